"""Named by modules that users generated."""

from metaloom.runtime import Profile, Requirement

__all__ = ["Profile", "Requirement"]
