"""The full record's schemas and their reference pages."""

import json

import pytest
from lxml import etree

from metaloom._base.xsd_folder import XSD_FOLDER
from outside import ROOT

NAMES = ["full-iso-19139-v1", "full-iso-19115-3-v1", "full-iso-19115-3-mdb-1.0-v1"]


@pytest.fixture(scope="module")
def pages(site, read_page):
    return {name: read_page(site / f"reference/{name}.html") for name in NAMES}


@pytest.mark.parametrize("name", NAMES)
def test_the_schema_is_published_and_each_of_its_properties_has_a_row(site, pages, name):
    served = (site / f"schemas/{name}.json").read_bytes()
    assert served == (ROOT / f"generated/_metaloom_generated/schemas/{name}.json").read_bytes()
    schema = json.loads(served)
    assert json.loads((site / "manifest.json").read_bytes())["schemas"][schema["$id"]] == f"schemas/{name}.json"
    assert schema["$id"].startswith("urn:metaloom:")
    declared = {
        f"{kind}.{key.removeprefix('_')}"
        for kind, definition in schema["definitions"].items()
        if definition.get("properties", {}).get("$type") == {"const": kind}
        for key in definition["properties"]
        if not key.startswith("$")
    }
    assert declared == {row.get("id") for row in pages[name].find_class("member")}


@pytest.mark.parametrize(
    ("anchor", "said"),
    [
        ("CI_Citation.title", "title text required _title holds translations gmd:title/gco:CharacterString"),
        ("CI_Citation.date", "date list of objects required CI_Date gmd:date"),
        ("CI_Date.dateType", "dateType text required CI_DateTypeCode gmd:dateType"),
        ("MD_Resolution.distance", "distance number conditional _distance holds @uom gmd:distance/gco:Distance"),
        ("TimePeriod.duration", "duration text optional gml:duration"),
        ("MD_Metadata.contentInfo", "$type says which."),
        ("CI_DateTypeCode", "Used in CI_Date.dateType Codes creation publication revision"),
    ],
)
def test_what_a_row_says(pages, anchor, said):
    assert said in " ".join(pages[NAMES[0]].get_element_by_id(anchor).text_content().split())


def test_no_sentence_of_the_xsds_is_on_the_site(site):
    published = " ".join(" ".join(path.read_text("utf-8").split()) for path in site.rglob("*19115-3-v1*"))
    published += " ".join((site / "reference/full-iso-19139-v1.html").read_text("utf-8").split())
    words = published.split()
    runs = set(zip(*(words[start:] for start in range(6)), strict=False))
    notes = [note for path in XSD_FOLDER.rglob("*.xsd") for note in etree.parse(path).iter("{*}documentation")]
    openings = {tuple((note.text or "").split()[:6]) for note in notes}
    assert len(openings) > 500
    assert openings & runs == set()
