"""Typed classes for an ISO record: `Record`, its parts, and a `Literal` for each code list.

A field that is None is absent from the JSON. Where JSON's null is allowed, `NULL` stands for it.
"""

from typing import TYPE_CHECKING

from _metaloom_generated import model as _generated
from _metaloom_generated.model import *  # noqa: F403
from metaloom._base.dates import Date as Date
from metaloom._runtime.typed.model import NULL as NULL
from metaloom._runtime.typed.model import Null as Null

# Type checkers follow the star import, but would take a computed list for the whole of the module.
if not TYPE_CHECKING:
    __all__ = ["NULL", "Date", "Null", *_generated.__all__]
