"""What `make_config` does with bad dates and partial content. Each test runs on the BAS library too."""

import re

import jsonschema
import pytest
from lxml import etree

import metaloom
from own_records import sea_ice
from standards.libraries import BAS, OURS, both

DOCUMENT = metaloom.encode(sea_ice())
NAMESPACES = OURS.iso["2"].Namespaces().nsmap()
DATE = "Date/datetime could not be parsed as an ISO date value"


def damaged(*paths, text=None):
    """The first element at each path is given the text, or else removed."""
    root = etree.fromstring(DOCUMENT)
    for element in (root.xpath(f"//{path}", namespaces=NAMESPACES)[0] for path in paths):
        if text is None:
            element.getparent().remove(element)
        else:
            element.text = text
    return etree.tostring(root)


@both
@pytest.mark.parametrize("text", ["04/03/2019", "2017-13-45", "soon"])
@pytest.mark.parametrize(
    ("path", "message"),
    [
        ("gmd:dateStamp/*", "Datestamp could not be parsed as an ISO date value"),
        ("gmd:citation//gmd:CI_Date/gmd:date/*", DATE),
        ("gmd:thesaurusName//gmd:CI_Date/gmd:date/*", DATE),
        ("gml:beginPosition", DATE),
        ("gml:endPosition", DATE),
    ],
)
def test_a_date_that_cannot_be_read_raises(library, path, message, text):
    with pytest.raises(RuntimeError) as caught:
        library.read(damaged(path, text=text))
    assert caught.value.args == (message,)
    assert library is BAS or text in caught.value.__notes__[0]


@pytest.mark.parametrize("text", ["2019-03-04T00:00:00+15:00", "2019-W10-1"])
def test_a_date_that_only_python_can_hold_is_dropped_and_logged(text, caplog):
    document = damaged("gml:endPosition", text=text)
    theirs, ours = (each.read(document)["identification"]["extents"][0]["temporal"]["period"] for each in (BAS, OURS))
    assert ("end" in theirs, "end" in ours, text in caplog.text) == (True, False, True)


@pytest.mark.parametrize(
    "paths",
    [
        ["gmd:geographicElement"],
        ["gmd:geographicElement", "gml:beginPosition"],
        ["gmd:westBoundLongitude"],
        ["gmd:distributorTransferOptions[last()]"],
        ["gmd:citation//gmd:RS_Identifier/gmd:code"],
        ["gmd:thesaurusName/*/gmd:title"],
    ],
    ids=" ".join,
)
def test_partial_content_is_kept_for_validate_to_report(paths):
    config = OURS.read(damaged(*paths))
    assert config == BAS.read(damaged(*paths))
    with pytest.raises(jsonschema.ValidationError, match="required"):
        OURS.Config(**config).validate()


@both
def test_a_format_whose_link_was_deleted_is_written_and_read_back(library):
    record = library.Record(configuration=library.loaded(sea_ice()))
    del record.attributes["distribution"][-1]["transfer_option"]
    assert library.read(record.generate_xml_document())["distribution"] == record.attributes["distribution"]


def test_a_format_and_a_link_with_no_ids_are_options_of_their_own():
    config = sea_ice()
    del config["distribution"][:-1]
    document = re.sub(rb' id="bml-\w+-(?:fmt|tfo)"', b"", metaloom.encode(config))
    options = OURS.read(document)["distribution"]
    assert options == BAS.read(document)["distribution"]
    assert [set(each) - {"distributor"} for each in options] == [{"format"}, {"transfer_option"}]


def test_a_citations_contact_may_have_several_roles():
    config = OURS.read(DOCUMENT)
    contact = {"organisation": {"name": "Register"}, "role": ["publisher", "author"]}
    config["identification"]["keywords"][0]["thesaurus"]["contact"] = contact
    assert OURS.read(OURS.xml(config)) == config
    with pytest.raises(ValueError, match="single role"):
        BAS.xml(config)
