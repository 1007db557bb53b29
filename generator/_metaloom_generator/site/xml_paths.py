"""The whole ISO 19139 path of a property, joined from the pieces in the codec's mapping."""

from collections.abc import Sequence

from _metaloom_generator.codec.mapping import Standard

_LINKS = {"link": "/gmx:Anchor/@xlink:href", "link-title": "/gmx:Anchor/@xlink:title"}


def xml_paths(standard: Standard, keys: Sequence[str]) -> list[str]:
    """Where the property under these keys is written, from the root element. Empty if it is written nowhere."""
    paths, fields = ["."], standard.record.fields
    for key in keys:
        field = next((each for each in fields if each.key == key and not each.is_slot), None)
        if field is None:
            return []
        paths = [_joined(start, path) for start in paths for path in field.xml_paths]
        if link := _LINKS.get(field.place.value.get("x-xml", {}).get("as")):
            paths = [path + link for path in paths]
        if field.unit:
            element = field.unit.root.name
            paths = [path if path.rpartition("/")[2] == element else _joined(path, element) for path in paths]
        if field.shape == "map":
            break  # Every key is written in the same kind of element.
        fields = field.unit.fields if field.unit else field.members
    return list(dict.fromkeys(paths))


def _joined(start: str, path: str) -> str:
    if start == "." or path.startswith("/"):
        return path.lstrip("/")
    return start if path == "." else f"{start}/{path}"
