"""Named by modules that users generated."""

from metaloom._base.dates import Date

__all__ = ["Date"]
