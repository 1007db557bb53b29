"""Groups the standards in `schemas/iso` by version. Each version has its own codecs and typed model."""

import re
from dataclasses import dataclass

from _metaloom_generator.bundle import file_name
from _metaloom_generator.load import Located, Sources
from metaloom._base.errors import InputError


@dataclass(frozen=True)
class Version:
    number: int
    standards: list[Located]
    is_default: bool

    @property
    def folder(self) -> str:
        """Where its modules go in the generated package."""
        return "" if self.is_default else f"v{self.number}/"


def versions_of(sources: Sources) -> list[Version]:
    """Oldest first. The oldest is the default, so that a new one changes nothing for programs that do not ask."""
    by_number: dict[int, list[Located]] = {}
    owners: dict[str, str] = {}
    for document in sources.documents("iso"):
        if "$id" not in document.value:
            continue
        numbered = re.fullmatch(r"(.+-v([1-9][0-9]*))\.json", file_name(document))
        if not numbered:
            raise document.child("$id").error("the $id of a standard must end in its version, as in -v5.json.")
        names = [(numbered[1], document.child("$id"))]
        names += ((name, document.child("x-former-names")) for name in document.value.get("x-former-names", ()))
        for name, place in names:
            if owners.setdefault(name, document.file) != document.file:
                raise place.error(f"the name {name} already belongs to {owners[name]}.")
        by_number.setdefault(int(numbered[2]), []).append(document)
    if not by_number:
        raise InputError(f"{sources.folder / 'iso'} holds no standard, which is a schema with an $id.")
    return [Version(number, by_number[number], number == min(by_number)) for number in sorted(by_number)]
