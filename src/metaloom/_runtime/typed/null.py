"""JSON's null, for places where None already means absent."""

from enum import Enum
from typing import Final, Literal


class Null(Enum):
    """The type of `NULL`, which is JSON's null in a field, where None means that the property is absent."""

    NULL = "null"

    def __bool__(self) -> Literal[False]:
        return False

    def __repr__(self) -> str:
        return "NULL"


NULL: Final = Null.NULL
