"""Compiles a profile schema: a document with `x-profile`, whose `allOf` lists its requirements."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from typing import Any

from _metaloom_generator.bundle import bundle
from _metaloom_generator.errors import GenerationError
from _metaloom_generator.load import Located, Sources
from _metaloom_generator.profiles.constants import claim_hrefs, prescribed_value
from _metaloom_generator.profiles.lint import INERT, lint
from _metaloom_generator.profiles.requirements import read_requirement
from metaloom._base.json_paths import merged
from metaloom._base.problems import quote
from metaloom._runtime.profiles.model import Profile, Requirement

_DRAFT_7 = "http://json-schema.org/draft-07/schema#"


@dataclass(frozen=True, slots=True)
class CompiledProfile:
    """A profile, with what only the generator and the website need to know about it."""

    profile: Profile
    file: str
    # Distinguishes the revisions of an edition: the profile's name, with the revision after it unless that is current.
    slug: str
    # The distribution schema, and its file name without `.json`.
    schema: dict[str, Any]
    schema_name: str

    @property
    def claimed_by(self) -> tuple[str, ...]:
        return self.profile.claimed_by


def compile_profiles(sources: Sources) -> list[CompiledProfile]:
    """Every profile under `profiles/`, by name, with the revision that new records use first."""
    documents = [d for d in sources.documents("profiles") if isinstance(d.value, dict) and "x-profile" in d.value]
    compiled = [compile_profile(sources, document) for document in documents]
    names = {each.profile.name for each in compiled}
    refuse_clashes(compiled)
    for each, document in zip(compiled, documents, strict=True):
        if each.profile.successor not in {None, *names}:
            raise document.child("x-profile", "successor").error("no profile has this name.")
    return sorted(compiled, key=lambda each: (each.profile.name, each.profile.status != "current", each.slug))


def refuse_clashes(compiled: list[CompiledProfile]) -> None:
    """Profiles that are published together need their own files, and their own claims."""
    owners: dict[tuple[str, str], CompiledProfile] = {}
    for each in compiled:
        for key in [("name and revision", each.slug), ("file name in $id", each.schema_name)]:
            if (other := owners.setdefault(key, each)) is not each:
                raise GenerationError(each.file, "/x-profile", f"{other.file} has the same {key[0]}.")
        for href in each.claimed_by:
            if (other := owners.setdefault(("href", href), each)).profile.name != each.profile.name:
                raise GenerationError(each.file, "/x-profile", f"{other.file} is claimed by the same href.")


def compile_profile(sources: Sources, document: Located) -> CompiledProfile:
    _check_frame(sources, document)
    declared = document.child("x-profile")
    requirements: dict[str, Requirement] = {}
    starts = []
    for entry in _entries(sources, document):
        if "x-requirement" in entry.value:
            requirement = read_requirement(sources, entry)
            if requirements.setdefault(requirement.number, requirement) is not requirement:
                raise entry.child("x-requirement", "number").error("an earlier requirement has this number.")
            starts.append(entry.value["x-requirement"].get("start", {}))
    conformance = _constant(sources, declared, "conformance")
    profile = Profile(
        name=declared.value["name"],
        title=document.value.get("title") or declared.value["name"],
        description=document.value.get("description", ""),
        edition=declared.value.get("edition"),
        revision=declared.value.get("revision"),
        status=declared.value.get("status", "current"),
        successor=declared.value.get("successor"),
        requirements=tuple(requirements.values()),
        conformance=conformance,
        claimed_by=claim_hrefs(sources, declared.child("conformance")) if conformance else (),
        contact=_constant(sources, declared, "contact"),
        start=reduce(merged, starts, {}),
    )
    earlier = profile.revision and profile.status != "current"
    slug = f"{profile.name}-{profile.revision}-revision" if earlier else profile.name
    published = re.search(r"(?:^|/)(\w[\w.-]{0,100})\.json#?\Z", document.value.get("$id", ""), re.ASCII)
    return CompiledProfile(
        profile=profile,
        file=document.file,
        slug=slug,
        schema=_distribution_schema(sources, document),
        schema_name=published[1] if published else slug,
    )


def _check_frame(sources: Sources, document: Located) -> None:
    """Every demand must belong to a requirement, or a report would have no number to give it."""
    if not isinstance(document.value, dict) or "x-profile" not in document.value:
        raise document.error(
            'this is not a profile schema: it has no "x-profile" with the name of the profile.'
            " For a distribution schema, give the source that it was generated from."
        )
    if document.value.get("$schema", _DRAFT_7).replace("https:", "http:").rstrip("#") != _DRAFT_7.rstrip("#"):
        raise document.child("$schema").error(f"a profile is written in draft 7, {_DRAFT_7}")
    reached = lint(sources, document)
    for keyword, value in document.value.items():
        if keyword not in INERT and keyword != "allOf" and (keyword, value) != ("type", "object"):
            raise document.child(keyword).error(f'{quote(keyword)} must stand inside a requirement in "allOf".')
    if "allOf" not in document.value:
        raise document.error('a profile lists its requirements in "allOf".')
    listed = {(entry.file, entry.pointer) for entry in _entries(sources, document)}
    for schema in reached:
        if "x-requirement" in schema.value and (schema.file, schema.pointer) not in listed:
            raise schema.error('a requirement must be an entry of the top "allOf", or what such an entry refers to.')


def _entries(sources: Sources, document: Located) -> Iterator[Located]:
    for index in range(len(document.value["allOf"])):
        entry = document.child("allOf", index)
        while not isinstance(entry.value, dict) or not entry.value.keys() & {"x-requirement", "x-base"}:
            if not isinstance(entry.value, dict) or "$ref" not in entry.value:
                raise entry.error('this needs an "x-requirement" with its number and level.')
            entry = sources.target(entry)
        yield entry


def _constant(sources: Sources, declared: Located, key: str) -> dict[str, Any] | None:
    if key not in declared.value:
        return None
    lint(sources, declared.child(key))
    value = prescribed_value(sources, declared.child(key))
    if not isinstance(value, dict):
        raise declared.child(key).error("this must prescribe an object.")
    return value


def _distribution_schema(sources: Sources, document: Located) -> dict[str, Any]:
    """Annotations are stripped, so the number and level of each requirement move to a comment."""
    schema = bundle(sources, document, published=True)
    schema.pop("$schema", None)
    kept = []
    for entry, published in zip(_entries(sources, document), schema["allOf"], strict=True):
        if not (declared := entry.value.get("x-requirement")):
            kept.append(published)
        elif declared["level"] != "recommended":
            kept.append({"$comment": f"Requirement {declared['number']}, {declared['level']}."} | published)
    return {"$schema": _DRAFT_7, **schema, "allOf": kept or [True]}
