"""The `metaloom` command. Exit status: 0 fine, 1 some input is invalid, 2 wrong usage."""

from typing import Any


def __getattr__(name: str) -> Any:
    """`main` brings click with it, which `shortcut` does without."""
    if name != "main":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from metaloom._cli.commands import main

    return main
