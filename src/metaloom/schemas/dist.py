"""`importlib.resources.files("metaloom.schemas.dist")` holds `iso_19115_2_v4.json` and the other schemas."""

import sys

from _metaloom_generated import dist

# Resources are found through the module, so it must be the generated package whose folder holds the files.
sys.modules[__name__] = dist
