"""The domain consistency element by which a record claims the Administration profile."""

import json
from typing import Any

from _metaloom_generated.profiles.magic_administration_v1 import CONFORMANCE
from metaloom._base.xml.namespaces import qualified
from metaloom._base.xml.parse import Element, parse_xml

HREF: str = CONFORMANCE["specification"]["title"]["href"]

_AS_JSON = json.dumps(CONFORMANCE)
# The encoder writes only whole records. This is the least of one, of which the quality section is the last part.
_LEAST_RECORD = {
    "metadata": {"contacts": [], "date_stamp": "2000"},
    "identification": {
        "title": {"value": ""},
        "abstract": "",
        "dates": {},
        "language": "",
        "domain_consistency": [CONFORMANCE],
    },
}


def element() -> Any:
    """A copy of the element, for a configuration."""
    return json.loads(_AS_JSON)


def quality_section(hierarchy_level: str | None) -> Element:
    """A `gmd:dataQualityInfo` with a scope and one report, as the encoder writes it."""
    from metaloom._records.encode import write_xml

    config = _LEAST_RECORD | ({"hierarchy_level": "dataset"} if hierarchy_level else {})
    section = parse_xml(write_xml(config, "iso-19115-0-v4"))[-1]
    if hierarchy_level:
        # Set on the tree: the encoder takes only the codes of our schema, and other producers have their own.
        for code in section.iter(qualified("gmd:MD_ScopeCode")):
            code.text = code.attrib["codeListValue"] = hierarchy_level
    return section
