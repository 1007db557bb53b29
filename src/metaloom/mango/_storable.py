"""What iRODS would refuse, or would not give back as it was given."""

from collections.abc import Iterator
from typing import Any

from metaloom._base.problems import Problem, pointer, quote
from metaloom.mango._avus import AVU, flatten
from metaloom.mango._fields import Field
from metaloom.mango._scalars import LINE_BREAK

MAX_BYTES = 2700
TWICE = "The same value is given twice, and iRODS would keep only one."
_Steps = tuple[str | int, ...]


def plain_avus(root: Field, metadata: dict[str, Any], prefix: str) -> list[AVU] | None:
    """The AVUs of metadata that the schema accepts, if a quick look shows that there is nothing to say of them."""
    try:
        avus = flatten(root, metadata, prefix)
        names, values, _ = zip(*avus, strict=True)
        text = "".join(values)
        text.encode()
    except ValueError:  # No AVUs, an endless number, or half a surrogate pair.
        return None
    # A character takes at most four bytes, and units are never many times longer than their name.
    is_short = max(map(len, names + values)) <= MAX_BYTES // 4
    return avus if is_short and "\0" not in text and LINE_BREAK not in text else None


def storage_problems(
    composite: Field, metadata: Any, prefix: str, units: str | None = None, steps: _Steps = ()
) -> Iterator[tuple[AVU, Problem]]:
    """Each problem with the AVU that has it. What has the wrong shape is passed over, for the schema to report."""
    for name, value in metadata.items() if isinstance(metadata, dict) else ():
        if (child := composite.fields.get(name)) is None:
            continue
        spelt: dict[str, Any] = {}
        for index, item in enumerate(value if child.is_list and isinstance(value, list) else [value]):
            here = (*steps, name, index) if child.is_list else (*steps, name)
            if child.is_composite:
                inner = f"{units}.{index + 1}" if units else str(index + 1)
                yield from storage_problems(child, item, f"{prefix}{name}.", inner, here)
            elif isinstance(item, str | int | float) and item is not False:
                avu = AVU(prefix + name, child.spell(item), units)
                for fault in [*_faults(avu), *[TWICE] * (spelt.setdefault(avu.value, item) != item)]:
                    yield avu, Problem("error", "mango/irods", pointer(here), fault)
                if child.type == "textarea" and LINE_BREAK in str(item):
                    message = f"{quote(LINE_BREAK)} is how a line break is stored, so it will be read back as one."
                    yield avu, Problem("warning", "mango/line-break", pointer(here), message)


def _faults(avu: AVU) -> Iterator[str]:
    for part, text in zip(("attribute", "value", "units"), avu, strict=True):
        if text and (size := len(text.encode())) > MAX_BYTES:
            yield f"The AVU's {part} would take {size:,} bytes, and iRODS stores at most {MAX_BYTES:,}."
    if "\0" in avu.value:
        yield "The text holds a NUL character, which iRODS cannot store."
