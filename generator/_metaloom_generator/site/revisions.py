"""What tells apart the revisions of one edition of a profile, which share a name."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from _metaloom_generator.site.catalogue import Entry, Family
from metaloom._runtime.profiles.model import Profile

# Each word of a text, and whether another revision's text lacks it.
Marked = list[tuple[str, bool]]


class Comparison(NamedTuple):
    """`claims` and each of `requirements`, by number and title, have one text for each of the `revisions`."""

    name: str
    revisions: list[Entry]
    claims: list[Marked]
    requirements: dict[str, list[Marked]]


def comparisons(family: Family) -> Iterator[Comparison]:
    editions: dict[str, dict[Entry, Profile]] = {}
    for entry in family.versions:
        if entry.profile:
            editions.setdefault(entry.profile.name, {})[entry] = entry.profile
    for name, revisions in editions.items():
        if len(revisions) > 1:
            profiles = list(revisions.values())
            claims = [(profile.conformance or {}).get("explanation", "") for profile in profiles]
            yield Comparison(name, list(revisions), _marked(claims), dict(_differences(profiles)))


def _differences(profiles: list[Profile]) -> Iterator[tuple[str, list[Marked]]]:
    said = [{f"{each.number} {each.title}": each.description for each in profile.requirements} for profile in profiles]
    for heading in sorted({heading for descriptions in said for heading in descriptions}):
        texts = [descriptions.get(heading, "Not required.") for descriptions in said]
        if len(set(texts)) > 1:
            yield heading, _marked(texts)


def _marked(texts: list[str]) -> list[Marked]:
    def shared(words: list[str], other: list[str]) -> set[int]:
        blocks = SequenceMatcher(None, words, other, autojunk=False).get_matching_blocks()
        return {block.a + offset for block in blocks for offset in range(block.size)}

    split = [text.split() for text in texts]
    common = [set.intersection(*(shared(words, other) for other in split)) for words in split]
    return [
        [(word, at not in same) for at, word in enumerate(words)] for words, same in zip(split, common, strict=True)
    ]
