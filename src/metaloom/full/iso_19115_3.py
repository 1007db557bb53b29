"""A TypedDict for each class of ISO 19115-3, and `Record` for the whole."""

from _metaloom_generated.full.iso_19115_3 import *  # noqa: F403
