"""A TypedDict for each class of ISO 19115-3 with mdb 1.0, and `Record` for the whole."""

from _metaloom_generated.full.iso_19115_3_mdb_1_0 import *  # noqa: F403
