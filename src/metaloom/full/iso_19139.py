"""A TypedDict for each class of ISO 19139, and `Record` for the whole."""

from _metaloom_generated.full.iso_19139 import *  # noqa: F403
