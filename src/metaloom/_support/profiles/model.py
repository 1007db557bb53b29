"""Named by modules that users generated."""

from metaloom._runtime.profiles.model import Profile, Requirement

__all__ = ["Profile", "Requirement"]
