"""Named by modules that users generated."""

from metaloom._runtime.typed.model import NULL, Model, Null

__all__ = ["NULL", "Model", "Null"]
