"""Python functions as data, for `templates/python/codec.py.jinja` to lay out."""

from dataclasses import dataclass, field

from _metaloom_generator.codec.mapping import Binding, Field, Unit


@dataclass(frozen=True)
class Block:
    head: str
    body: list["Statement"]


Statement = str | Block


@dataclass(frozen=True)
class Function:
    signature: str
    source: str
    body: list[Statement]


@dataclass
class Module:
    doc: str
    imports: list[str]
    functions: list[Function] = field(default_factory=list)
    constants: dict[str, str] = field(default_factory=dict)
    tail: list[str] = field(default_factory=list)

    def constant(self, name: str, value: str) -> str:
        """The name under which the module holds a value."""
        while self.constants.setdefault(name, value) != value:
            name += "_"
        return name

    def add(self, unit: Unit, signature: str, body: list[Statement]) -> None:
        self.functions.append(Function(signature, f"schemas/{unit.place.file}#{unit.place.pointer}".rstrip("#"), body))
        hook_import = f"from metaloom._runtime.hooks import {unit.hook_name} as {unit.hook_name}_hook"
        if unit.hook and hook_import not in self.imports:
            self.imports.append(hook_import)


def when(condition: str | None, body: list[Statement], otherwise: list[Statement] | None = None) -> list[Statement]:
    """The body under an `if`; with no condition, the body alone."""
    if condition is None or not body:
        return body
    inner = body[0]
    if len(body) == 1 and not otherwise and isinstance(inner, Block) and inner.head.startswith("if "):
        tests = (f"({test})" if " or " in test else test for test in (condition, inner.head.removeprefix("if ")))
        return [Block(f"if {' and '.join(tests)}", inner.body)]
    return [Block(f"if {condition}", body), *([Block("else", otherwise)] if otherwise else ())]


def literal(text: str) -> str:
    """Text that stays as it is inside an f-string."""
    return text.replace("{", "{{").replace("}", "}}")


def fetch(field: Field, *, trusted: bool) -> str:
    """The statement that takes a field out of its JSON object. Untrusted, a required one may be missing."""
    owner = field.group.variable if field.group else "given"
    if trusted and field.always:
        return f"{field.variable} = {owner}[{field.key!r}]"
    default = ", NOTHING" if field.shape == "group" else ", ABSENT" if field.nullable else ""
    default = ", ()" if field.is_slot and field.repeats else default
    return f"{field.variable} = {owner}.get({field.key!r}{default})"


def chosen(binding: Binding, value: str) -> str | None:
    """The condition that a value is this variant. None for a binding that takes every value."""
    return " and ".join(test.python(value) for test in binding.tests or ()) or None


def present(field: Field) -> str:
    """The condition that a fetched field has a value."""
    if field.is_slot and field.repeats:
        return field.variable
    return f"{field.variable} is not {'ABSENT' if field.nullable else 'None'}"
