"""Where the unpacked ISO XSDs are."""

from pathlib import Path

XSD_FOLDER = Path(__file__).parent.parent / "_iso_xsd"
