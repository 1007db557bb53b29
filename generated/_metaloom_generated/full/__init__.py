"""Generated from the ISO XSDs by `make generate`. Do not edit."""

# The name of each standard's tables, by its `$schema`.
NAMES = {
    "urn:metaloom:full:iso-19139:v1": "iso-19139",
    "urn:metaloom:full:iso-19115-3:v1": "iso-19115-3",
    "urn:metaloom:full:iso-19115-3-mdb-1.0:v1": "iso-19115-3-mdb-1.0",
}
