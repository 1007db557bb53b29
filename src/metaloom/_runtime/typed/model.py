"""The base of every generated dataclass, and its conversion to and from JSON-style values."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, Self

from metaloom._base.dates import Date
from metaloom._base.errors import InputError
from metaloom._base.limits import TOO_DEEP
from metaloom._runtime.typed.loading import json_keys, load
from metaloom._runtime.typed.null import NULL, Null

__all__ = ["NULL", "Model", "Null"]


@dataclass(slots=True)
class Model:
    """A typed JSON object."""

    _json_keys: ClassVar[dict[str, str]] = {}
    """The JSON key of each field whose name differs from it."""

    def to_dict(self) -> dict[str, Any]:
        """A JSON-style copy that shares nothing with this object. Fields that are None are left out."""
        try:
            return _dump_model(self)
        except RecursionError:
            raise InputError(TOO_DEEP) from None

    @classmethod
    def from_dict(cls, config: Mapping[str, Any]) -> Self:
        """Build from a JSON-style mapping, which is copied.

        Raises InvalidRecordError with every unknown key, missing property, wrong type, wrong code and bad date. Other
        rules of the schema, such as ranges, are left to validation.
        """
        return load(cls, config, complete=True)

    @classmethod
    def _from_decoded(cls, config: Mapping[str, Any]) -> Self:
        """Like `from_dict`, but a missing required field is None: records of other producers can lack one."""
        return load(cls, config, complete=False)


def _dump_model(model: Any) -> dict[str, Any]:
    return {
        key: value if type(value) is str else _dump(value)
        for name, key in json_keys(model.__class__).items()
        if (value := getattr(model, name)) is not None
    }


def _dump(value: Any) -> Any:
    # Goes by the value and not by the annotation, so that a wrong one reaches validation, which says where it is.
    if isinstance(value, Model):
        return _dump_model(value)
    if isinstance(value, list | tuple):
        return [_dump(item) for item in value]
    if isinstance(value, Date):
        return str(value)
    if isinstance(value, Mapping):
        return {key: _dump(item) for key, item in value.items()}
    return None if value is NULL else value
