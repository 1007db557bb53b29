"""What programs and scripts can rely on in the metaloom that is imported, as short facts about each name.

`python tests/surface.py` prints them in the form of tests/release/0.1.0/surface.json.
"""

import dataclasses
import inspect
import json
import pkgutil
import typing
from enum import Enum
from importlib import import_module

import click

import metaloom
from metaloom._cli import main

# The one kind of fact that a later release may drop and may not add.
NEEDS = "needs "


def surface():
    return {name: sorted(set(facts)) for name, facts in [*_modules(metaloom), *_commands("$ metaloom", main)]}


def broken(released, current):
    """A line for each thing that a caller could do with `released` and cannot with `current`."""
    for name, facts in released.items():
        if name not in current:
            yield f"{name} is gone"
            continue
        yield from (f"{name} no longer {f}" for f in facts if f not in current[name] and not f.startswith(NEEDS))
        yield from (f"{name} now {f}" for f in current[name] if f not in facts and f.startswith(NEEDS))


def _modules(module):
    yield module.__name__, [f"exports {name}" for name in getattr(module, "__all__", ())]
    for name in {*getattr(module, "__all__", ()), *filter(_is_public, dir(module))}:
        value = getattr(module, name)
        if name in getattr(module, "__all__", ()):
            yield from describe(f"{module.__name__}.{name}", value)
        elif module.__name__ == "metaloom.bindings":
            yield f"{module.__name__}.{name}", [f"has {member}" for member in _members(value)]
    for child in pkgutil.iter_modules(getattr(module, "__path__", ())):
        if _is_public(child.name):
            yield from _modules(import_module(f"{module.__name__}.{child.name}"))


def describe(name, value):
    if typing.get_origin(value) is typing.Literal:
        yield name, [f"allows {code!r}" for code in typing.get_args(value)]
    elif inspect.isclass(value):
        yield name, _class_facts(value)
        for member in _members(value):
            if inspect.isfunction(method := getattr(value, member, None)) or inspect.ismethod(method):
                yield f"{name}.{member}", _parameter_facts(method)
    else:
        yield name, _parameter_facts(value) if inspect.isfunction(value) else []


def _class_facts(cls):
    yield from (f"has {member}" for member in _members(cls))
    for base in cls.__mro__[1:-1]:
        if base.__name__ in metaloom.__all__ or issubclass(base, Exception):
            yield f"is a {base.__name__}"
    if issubclass(cls, tuple):
        yield f"unpacks to {', '.join(cls._fields)}"
    if not issubclass(cls, Enum) and any(map(inspect.isfunction, (cls.__init__, cls.__new__))):
        yield from _parameter_facts(cls)


def _members(cls):
    fields = [field.name for field in dataclasses.fields(cls)] if dataclasses.is_dataclass(cls) else []
    ours = [base for base in cls.__mro__ if "metaloom" in base.__module__]
    return sorted(filter(_is_public, {*fields, *(name for base in ours for name in vars(base))}))


def _parameter_facts(function):
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    for place, each in enumerate(parameters):
        if each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            yield f"takes any {each.kind.description}"
            continue
        if each.kind is not each.KEYWORD_ONLY:
            yield f"takes {each.name} at {place}"
        if each.kind is not each.POSITIONAL_ONLY:
            yield f"takes {each.name}="
        if each.default is each.empty:
            yield NEEDS + each.name
        elif isinstance(each.default, str | int | float):
            yield f"defaults {each.name} to {each.default!r}"


def _commands(name, command):
    yield name, _command_facts(command)
    if isinstance(command, click.Group):
        context = click.Context(command)
        for word in command.list_commands(context):
            yield from _commands(f"{name} {word}", command.get_command(context, word))


def _command_facts(command):
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    for each in command.params:
        for word in [f"argument {arguments.index(each)}"] if each in arguments else each.opts + each.secondary_opts:
            yield f"takes {word}" if getattr(each, "is_flag", False) else f"takes {word} with a value"
            if each.multiple or each.nargs == -1:
                yield f"repeats {word}"
            if each.required:
                yield NEEDS + word
            if isinstance(each.default, str):
                yield f"defaults {word} to {each.default!r}"
            yield from (f"allows {word} {choice}" for choice in getattr(each.type, "choices", ()))


def _is_public(name):
    return not name.startswith("_")


if __name__ == "__main__":
    print("{\n" + ",\n".join(f"{json.dumps(k)}: {json.dumps(v)}" for k, v in sorted(surface().items())) + "\n}")
