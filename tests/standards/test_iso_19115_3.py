import json

import pytest

import metaloom
from metaloom.standards import iso_19115_2, iso_19115_3
from metaloom.standards._base import RecordValidationError
from own_records import sea_ice
from xml_records_3 import PART_3, SERVICE, record_3


def configuration():
    config = iso_19115_3.MetadataRecordConfigV4()
    config.loads(json.dumps(sea_ice()))
    return config


def test_it_has_the_classes_of_19115_2():
    assert iso_19115_3.__all__ == iso_19115_2.__all__


def test_a_configuration_is_written_as_valid_19115_3_and_read_back():
    record = iso_19115_3.MetadataRecord(configuration=configuration())
    record.validate()
    xml = record.generate_xml_document()
    assert xml == metaloom.convert(sea_ice(), to="iso-19115-3").data
    read = iso_19115_3.MetadataRecord(record=xml).make_config()
    assert type(read) is iso_19115_3.MetadataRecordConfigV4
    assert json.loads(read.dumps()) == json.loads(configuration().dumps())


def test_the_tree_can_be_edited_by_its_namespaces():
    record = iso_19115_3.MetadataRecord(configuration=configuration())
    path = f"{record.xpath}/mdb:identificationInfo/*/mri:abstract/gco:CharacterString"
    (abstract,) = record.make_element().xpath(path, namespaces=record.ns.nsmap())
    abstract.text = "Edited."
    assert record.make_config().config["identification"]["abstract"] == "Edited."
    abstract.tag = f"{{{record.ns.gco}}}Text"
    with pytest.raises(RecordValidationError, match="gco:Text"):
        record.validate()


def test_an_empty_record_has_the_root_of_19115_3():
    assert iso_19115_3.MetadataRecord().make_element().tag == f"{{{PART_3}/mdb/2.0}}MD_Metadata"


def test_what_has_no_xsds_is_logged_and_not_refused(caplog):
    iso_19115_3.MetadataRecord(record=record_3(service=SERVICE, srv=f"{PART_3}/srv/2.1")).validate()
    assert "not checked against XSDs" in caplog.text
