"""ISO 19115-2:2009 records, whose root is gmi:MI_Metadata."""

from metaloom.standards._iso import IsoConfig, IsoRecord
from metaloom.standards.iso_19115_common import Namespaces

__all__ = ["MetadataRecord", "MetadataRecordConfigV4", "Namespaces"]


class MetadataRecordConfigV4(IsoConfig):
    """The configuration of an ISO 19115-2 record, with dates as Python values."""

    _standard = "iso-19115-2-v4"


class MetadataRecord(IsoRecord):
    """An ISO 19115-2 record, made from a configuration or read from XML."""

    _config_class = MetadataRecordConfigV4
    _namespaces_class = Namespaces
    xpath = "/gmi:MI_Metadata"
