"""Regular expressions that cost nothing until they are used. Compiling them all takes 5% of a short run."""

import re
from typing import Any, AnyStr, cast


class _Lazy:
    def __init__(self, source: str | bytes, flags: int) -> None:
        self._arguments: tuple[Any, int] = source, flags

    def __getattr__(self, name: str) -> Any:
        # From then on the attribute is found at once.
        self.__dict__[name] = value = getattr(re.compile(*self._arguments), name)
        return value


def lazily(source: AnyStr, flags: int = 0) -> re.Pattern[AnyStr]:
    """Stands for `re.compile`. Call the result's methods: the functions of `re` do not take it."""
    return cast("re.Pattern[AnyStr]", _Lazy(source, flags))
