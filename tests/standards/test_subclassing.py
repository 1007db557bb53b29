"""A standard of one's own on the four base classes, and extensions of the ISO classes."""

from datetime import date
from types import SimpleNamespace

import jsonschema
import pytest
from lxml import etree

import metaloom
from standards.libraries import BAS, OURS, both, plain

BUOY, XSI = "urn:example:buoy", "http://www.w3.org/2001/XMLSchema-instance"
DOCUMENT = f"""<?xml version='1.0' encoding='utf-8'?>
<buoy xmlns="{BUOY}" xmlns:xsi="{XSI}" xsi:schemaLocation="{BUOY} buoy.xsd">
  <name>\u00c5 &amp; B</name>
</buoy>
"""
XSD = f"""<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="{BUOY}" elementFormDefault="qualified">
<element name="buoy"><complexType><sequence><element name="name" type="NCName"/></sequence></complexType></element>
</schema>"""


def buoy_standard(library):
    class Namespaces(library.top.Namespaces):
        _schema_locations = {"b": "buoy.xsd"}  # noqa: RUF012

        def __init__(self):
            super().__init__(namespaces={"b": BUOY, "xsi": XSI}, root_namespace=BUOY)

    class Config(library.top.MetadataRecordConfig):
        def __init__(self, **kwargs):
            super().__init__(**kwargs)
            self.schema = {"required": ["name"], "properties": {"moored": {"type": "string"}}}

    class Name(library.top.MetadataRecordElement):
        def make_element(self):
            etree.SubElement(self.parent_element, f"{{{BUOY}}}name").text = self.element_attributes["name"]

        def make_config(self):
            return self.record.xpath(self.xpath, namespaces=Namespaces().nsmap(suppress_root_namespace=True))

    class Record(library.top.MetadataRecord):
        def make_element(self):
            location = {f"{{{XSI}}}schemaLocation": Namespaces().schema_locations()}
            root = etree.Element(f"{{{BUOY}}}buoy", location, Namespaces().nsmap())
            Name(record=root, attributes=self.attributes).make_element()
            return root

        def make_config(self):
            return Config(name=Name(self.record, self.attributes, xpath="string(/b:buoy/b:name)").make_config())

    return SimpleNamespace(Config=Config, Record=Record)


@both
def test_a_standard_of_ones_own(library, tmp_path):
    buoy = buoy_standard(library)
    configuration = buoy.Config(name="\u00c5 & B", moored=date(2020, 1, 2))
    assert buoy.Record(configuration=configuration).generate_xml_document() == DOCUMENT.encode()
    read = buoy.Record(record=DOCUMENT).make_config()
    assert read.dumps() == '{\n  "name": "\\u00c5 & B",\n  "$schema": ""\n}'
    read.dump(tmp_path / "buoy.json")
    configuration.load(tmp_path / "buoy.json")
    assert configuration.config == read.config
    with pytest.raises(jsonschema.ValidationError, match="name"):
        buoy.Record(configuration=buoy.Config())


def test_an_xsd_of_ones_own(tmp_path):
    buoy = buoy_standard(OURS)
    (tmp_path / "buoy.xsd").write_text(XSD)
    buoy.Record(configuration=buoy.Config(name="north")).validate(tmp_path / "buoy.xsd")
    for xsd, words in (("buoy.xsd", "line 3.*NCName"), ("absent.xsd", "cannot be used as an XSD")):
        with pytest.raises(metaloom.RecordValidationError, match=words):
            buoy.Record(configuration=buoy.Config(name="two words")).validate(tmp_path / xsd)


@both
def test_the_base_classes_as_they_are(library):
    top = library.top
    assert (top.Namespaces().nsmap(), top.Namespaces().schema_locations()) == ({}, "")
    record = top.MetadataRecord(configuration=top.MetadataRecordConfig(a=1))
    assert (record.record, record.make_element(), record.make_config().config) == (None, None, {"a": 1, "$schema": ""})
    element = top.MetadataRecordElement("root", {"a": 1}, element_attributes={})
    assert (element.parent_element, element.element_attributes, element.xpath) == ("root", {}, None)
    assert (element.make_element(), element.make_config(), element.ns.nsmap()) == (None, None, {})


def extended(library):
    class Config(library.Config):
        def __init__(self, **kwargs):
            super().__init__(**kwargs)
            self.schema["properties"]["dataset_uri"] = {"type": "string"}

    class Record(library.Record):
        def __init__(self, configuration):
            super().__init__(configuration=configuration)
            self.record.set("uuid", "early")

        def make_element(self):
            root = super().make_element()
            uri = etree.Element(f"{{{self.ns.gmd}}}dataSetURI")
            etree.SubElement(uri, f"{{{self.ns.gco}}}CharacterString").text = self.attributes["dataset_uri"]
            root.xpath("gmd:referenceSystemInfo|gmd:identificationInfo", namespaces=self.ns.nsmap())[0].addprevious(uri)
            return root

    return Record(Config(**plain(), dataset_uri="https://example.org/map"))


def test_an_iso_record_with_one_more_property():
    record = extended(OURS)
    record.validate()
    assert record.generate_xml_document() == extended(BAS).generate_xml_document()
    record.validate()
    assert record.generate_xml_document().count(b"<gmd:dataSetURI>") == 1


def test_a_code_that_only_a_subclass_allows_is_written():
    configuration = OURS.Config(**plain() | {"hierarchy_level": "chart"})
    configuration.schema["definitions"]["hierarchy_level"]["enum"].append("chart")
    assert b'codeListValue="chart"' in OURS.Record(configuration=configuration).generate_xml_document()
