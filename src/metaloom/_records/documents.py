"""Finds the ISO 19139 records in an XML document, or says what else the document is."""

from collections.abc import Iterator

from _metaloom_generated.decoder import ROOTS
from metaloom._base.errors import InputError
from metaloom._base.problems import quote
from metaloom._base.xml.namespaces import iso_type, qualified, split
from metaloom._base.xml.notes import Element

# ISO 19139-2 was published with a namespace of its own for gmi, which few records use.
_OTHER_ROOTS = {"{http://standards.iso.org/iso/19115/-2/gmi/1.0}MI_Metadata": qualified("gmi:MI_Metadata")}
_BY_ISO_TYPE = {split(tag)[1]: tag for tag in ROOTS}
# The elements of CSW and OAI-PMH whose children are records.
_CARRIERS = {"SearchResults", "GetRecordByIdResponse", "metadata"}
_KINDS = (
    ("standards.iso.org/iso/19115/-3", "an ISO 19115-3 record"),
    ("schemas.isotc211.org/19115", "an ISO 19115-3 record"),
    ("isotc211.org/2005/gfc", "an ISO 19110 feature catalogue"),
    ("openarchives.org/OAI/2.0/oai_dc", "a Dublin Core record"),
    ("openarchives.org/OAI", "an OAI-PMH response"),
    ("opengis.net/cat/csw", "a CSW response"),
    ("opengis.net/ows", "an OGC service's error report"),
    ("datacite.org", "a DataCite record"),
    ("gcmd.gsfc.nasa.gov", "a GCMD DIF record"),
    ("ecoinformatics.org", "an EML record"),
    ("purl.org/dc", "a Dublin Core record"),
    ("22-rdf-syntax-ns", "an RDF document"),
    ("w3.org/1999/xhtml", "a web page"),
    ("w3.org/2005/Atom", "an Atom feed"),
)


def root_tag(element: Element) -> str | None:
    """The root that an element is read as, if it is a record. National profiles rename it, and say so in isoType."""
    if element.tag in ROOTS:
        return str(element.tag)
    return _OTHER_ROOTS.get(element.tag) or _BY_ISO_TYPE.get(iso_type(element)[1])


def find_records(root: Element) -> tuple[list[Element], list[Element]]:
    """The records in a document, and the things of other kinds that a response holds beside them."""
    found = list(_search(root))
    records = [element for element in found if root_tag(element)]
    others = [element for element in found if not root_tag(element)]
    if records:
        return records, others
    if split(root.tag)[1] == "ExceptionReport" or (
        split(root.tag)[1] == "OAI-PMH" and root.find("{*}error") is not None
    ):
        holding = f", which says {quote(' '.join(''.join(root.itertext()).split()), 200)}"
    else:
        holding = f" that holds {describe(others[0])}" if others else ""
    if not holding and describe(root).endswith(" response"):
        raise InputError(f"Line {root.sourceline}: this is {describe(root)} that holds no records.")
    needed = "Only ISO 19139 records, gmd:MD_Metadata and gmi:MI_Metadata, are read."
    raise InputError(f"Line {root.sourceline}: this is {describe(root)}{holding}. {needed}")


def _search(element: Element) -> Iterator[Element]:
    if root_tag(element):
        yield element
        return
    uri, local = split(element.tag)
    carries = local in _CARRIERS and ("/cat/csw" in uri or "openarchives.org" in uri)
    for child in element:
        inside = list(_search(child))
        yield from inside or ([child] if carries else [])


def describe(element: Element) -> str:
    uri, local = split(element.tag)
    if "/cat/csw" in uri and local in ("Record", "SummaryRecord", "BriefRecord"):
        return "a Dublin Core record"
    if local == "metadata" and not uri:
        if element.find("Esri") is not None or element.find("dataIdInfo") is not None:
            return "an ArcGIS metadata record"
        if element.find("idinfo") is not None:
            return "an FGDC CSDGM record"
    if local.lower() == "html":
        return "a web page"
    known = next((kind for fragment, kind in _KINDS if fragment in uri), None)
    return (
        known
        or f"an XML document whose root is {local}, in {f'the namespace {quote(uri, 200)}' if uri else 'no namespace'}"
    )
