"""Names for the functions and variables of generated codecs."""

import builtins
import keyword
import re

from _metaloom_generator.codec.mapping import Field, Unit

# Names that the generated functions use for themselves.
_RESERVED = re.compile(
    r"at|check|depth|element|extras|found|given|index|item|mark|number|out|pointer|re|reader|spell|tag"
    r"|writer|(e|p|n|mark|first)\d+|.*_(hook|at|copies|seen|kept)|(read|write|check)_.*[^_]"
)


def identifier(text: str) -> str:
    name = re.sub(r"[^a-z0-9]+", "_", re.sub(r"(?<=[a-z])(?=[A-Z])", "_", text).lower()).strip("_")
    return name if name[:1].isalpha() else f"property_{name}"


def variable(unit: Unit, group: Field | None, key: str) -> str:
    name = identifier(f"{group.variable}_{key}" if group else key)
    used = {field.variable for field in unit.all_fields()}
    while name in used or keyword.iskeyword(name) or hasattr(builtins, name) or _RESERVED.fullmatch(name):
        name += "_"
    return name
