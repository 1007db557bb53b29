# Generated from schemas/iso/ by `make generate`. Do not edit.
"""The standards that a configuration can name in `$schema`."""

URLS = {
    "iso-19115-0-v4": "https://metadata-resources.data.bas.ac.uk/bas-metadata-generator-configuration-schemas/v2/iso-19115-0-v4.json",
    "iso-19115-2-v4": "https://metadata-resources.data.bas.ac.uk/bas-metadata-generator-configuration-schemas/v2/iso-19115-2-v4.json",
}

FORMER_NAMES = {
    "iso-19115-1-v4": "iso-19115-0-v4",
}
