"""One record at a time, in a running process, beside bas-metadata-library and OWSLib."""

import json
import shutil
from collections.abc import Iterator
from typing import Any

from bas_metadata_library.standards.iso_19115_2 import MetadataRecord, MetadataRecordConfigV4
from lxml import etree
from owslib.iso import MD_Metadata

import metaloom
from samples import SHARED, TYPICAL, Sample, complete
from timing import Contender, Row, race


def rows() -> Iterator[Row]:
    for sample in (TYPICAL, *complete()):
        yield from _beside_bas(sample)
    yield from _beside_owslib()


def bas_configuration(text: str) -> Any:
    configuration = MetadataRecordConfigV4()
    configuration.loads(text)
    return configuration


def bas_encode(configuration: Any) -> bytes:
    return MetadataRecord(configuration=configuration).generate_xml_document()


def _beside_bas(sample: Sample) -> Iterator[Row]:
    """Both sides start from the text of the JSON, or of the XML."""
    if bas_encode(bas_configuration(sample.json(0))) != sample.xml(0):
        raise AssertionError("The contenders write different XML, so their times cannot be compared.")
    floor = Contender(sample.xml, etree.fromstring)
    yield race(
        f"read, validate and encode, {sample.name}",
        45,
        Contender(sample.json, lambda text: metaloom.encode(json.loads(text))),
        Contender(sample.json, lambda text: bas_encode(bas_configuration(text))),
        floor,
    )
    yield race(
        f"decode with notes, {sample.name}",
        10,
        Contender(sample.xml, metaloom.decode),
        Contender(lambda serial: sample.xml(serial).decode(), lambda xml: MetadataRecord(record=xml).make_config()),
        floor,
    )
    if not shutil.which("xmllint"):
        print("Left out the XSD check, for which the BAS library needs xmllint (in Debian, libxml2-utils).")
        return
    yield race(
        f"read, encode and check the XSDs, {sample.name}",
        30,
        Contender(sample.json, lambda text: metaloom.validate(json.loads(text), xsd=True)),
        Contender(sample.json, lambda text: MetadataRecord(configuration=bas_configuration(text)).validate()),
        floor,
    )


def _beside_owslib() -> Iterator[Row]:
    documents = [path.read_bytes() for path in sorted((SHARED / "foreign").glob("*.xml"))]
    if not documents:
        print("Left out OWSLib, which needs ../shared/foreign.")
        return

    def varied(serial: int) -> list[bytes]:
        return [document + b"<!-- %d -->" % serial for document in documents]

    def owslib(xml: bytes) -> object:
        return [MD_Metadata(record) for record in etree.fromstring(xml).iter("{*}MD_Metadata", "{*}MI_Metadata")]

    def over_all(work: Any) -> Contender:
        return Contender(varied, lambda given: [work(xml) for xml in given])

    work = f"decode {len(documents)} foreign records, beside OWSLib"
    yield race(work, 2, over_all(metaloom.decode_all), over_all(owslib), over_all(etree.fromstring))
