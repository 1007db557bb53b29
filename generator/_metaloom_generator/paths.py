"""Where the generator's inputs are, in a checkout and in an installed wheel."""

from pathlib import Path

from metaloom._base.xsd_folder import XSD_FOLDER

_PACKAGE = Path(__file__).parent
_INPUTS = _PACKAGE if (_PACKAGE / "schemas").is_dir() else _PACKAGE.parent.parent

SCHEMAS = _INPUTS / "schemas"
TEMPLATES = _INPUTS / "templates"
XSD_ENTRY = XSD_FOLDER / "iso-19139.xsd"
