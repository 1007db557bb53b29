"""Named by modules that users generated."""

from metaloom.runtime import NULL, Model, Null

__all__ = ["NULL", "Model", "Null"]
