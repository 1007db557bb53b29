"""ISO 19115:2003 records, whose root is gmd:MD_Metadata."""

from metaloom.standards._iso import IsoConfig, IsoNamespaces, IsoRecord

__all__ = ["MetadataRecord", "MetadataRecordConfigV4", "Namespaces"]

_STANDARD = "iso-19115-0-v4"


class Namespaces(IsoNamespaces, standard=_STANDARD):
    """The XML namespaces of ISO 19115."""


class MetadataRecordConfigV4(IsoConfig):
    """The configuration of an ISO 19115 record, with dates as Python values."""

    _standard = _STANDARD


class MetadataRecord(IsoRecord):
    """An ISO 19115 record, made from a configuration or read from XML."""

    _config_class = MetadataRecordConfigV4
    _namespaces_class = Namespaces
    xpath = "/gmd:MD_Metadata"
