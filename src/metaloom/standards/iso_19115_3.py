"""ISO 19115-1:2014 records as ISO 19115-3 XML, whose root is mdb:MD_Metadata. The configuration is that of 19115-2."""

import logging

from lxml import etree

import metaloom
from metaloom._base.xml.parse import Element
from metaloom._full.standards import standard_named
from metaloom.standards._iso import IsoConfig, IsoNamespaces, IsoRecord

__all__ = ["MetadataRecord", "MetadataRecordConfigV4", "Namespaces"]

_URIS = {prefix: uri for prefix, uri in standard_named("iso-19115-3").namespaces.items() if prefix != "xml"}


class Namespaces(IsoNamespaces):
    """The XML namespaces of ISO 19115-3, with mdb 2.0."""

    _prefixes = tuple(_URIS)
    # mdt is the package that imports all the others.
    _schema_locations = {"mdb": "https://schemas.isotc211.org/19115/-3/mdt/2.0/mdt.xsd"}  # noqa: RUF012


for _prefix, _uri in _URIS.items():
    setattr(Namespaces, _prefix, _uri)


class MetadataRecordConfigV4(IsoConfig):
    """The configuration of an ISO 19115-3 record, with dates as Python values."""

    _standard = "iso-19115-2-v4"


class MetadataRecord(IsoRecord):
    """An ISO 19115-3 record, made from a configuration or read from XML. What has no place in it is logged."""

    _config_class = MetadataRecordConfigV4
    _namespaces_class = Namespaces
    xpath = "/mdb:MD_Metadata"

    def _write(self) -> bytes:
        converted = metaloom.convert(super()._write(), to="iso-19115-3")
        if notes := converted.notes:
            listed = "".join(f"\n  {note.path}: {note.message}" for note in notes)
            message = "The record differs from the configuration in %d place(s):%s"
            logging.getLogger("metaloom").warning(message, len(notes), listed)
        return converted.data

    def _new_tree(self) -> Element:
        if self.attributes:
            return super()._new_tree()
        return etree.Element(f"{{{_URIS['mdb']}}}MD_Metadata", nsmap=self.ns.nsmap())
