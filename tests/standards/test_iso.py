import copy
import enum
import json
import pickle
from collections import OrderedDict
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal

import jsonschema
import jsonschema_rs
import pytest
from lxml import etree

import metaloom
from outside import example, shared, shared_names
from profile_records import GONE, changed, pointers
from standards.libraries import BAS, OURS, both, glacier_map, plain

BOX = "/identification/extents/0/geographic/bounding_box"
LINK = {"online_resource": {"href": "https://example.org/map.pdf"}}
DOWNLOAD = {"distributor": {"organisation": {"name": "Map Shop"}, "role": ["distributor"]}}


@pytest.mark.parametrize("name", shared_names("examples", "*.json"))
def test_examples(name, tmp_path, caplog):
    part = "0" if name.startswith("iso-19115-0") else "2"
    document = shared(f"examples/{name}").with_suffix(".xml").read_bytes()
    theirs, ours = BAS.loaded(example(name), part), OURS.loaded(example(name), part)
    assert (ours.config, ours.dumps()) == (theirs.config, theirs.dumps())
    ours.dump(tmp_path / "ours.json")
    theirs.dump(tmp_path / "theirs.json")
    assert (tmp_path / "ours.json").read_bytes() == (tmp_path / "theirs.json").read_bytes()
    ours.load(tmp_path / "theirs.json")
    record = OURS.iso[part].MetadataRecord(configuration=ours)
    assert record.generate_xml_document() == document
    record.validate()
    assert ours.config == theirs.config
    expected, found = (it.iso[part].MetadataRecord(record=document.decode()) for it in (BAS, OURS))
    assert found.make_config().config == expected.make_config().config
    assert found.generate_xml_document() == expected.generate_xml_document()
    assert caplog.records == []


@pytest.mark.parametrize("name", shared_names("foreign", "*.xml"))
def test_other_producers_records_are_read_and_the_losses_logged(name, caplog):
    document = shared(f"foreign/{name}").read_bytes()
    decoded = metaloom.decode(document)
    config = OURS.iso["0"].MetadataRecord(record=document).make_config().config
    assert config["identification"].get("title") == decoded.config["identification"].get("title")
    if not all(note.path in caplog.text for note in decoded.notes):
        # What was not lost here is partial content.
        with pytest.raises(jsonschema.ValidationError, match="required"):
            OURS.Config(**config).validate()


def test_whatever_bas_writes_is_written_and_in_the_same_bytes_where_those_are_sound(monkeypatch):
    # The same verdict as jsonschema's, in a hundredth of the time.
    schema = jsonschema_rs.Draft7Validator(BAS.Config().schema, validate_formats=False)
    monkeypatch.setattr(BAS.utils, "validate", lambda **_: None)
    complete = example("iso-19115-2-complete")
    one_of_each = {"".join(c for c in pointer if not c.isdigit()): pointer for pointer in pointers(complete)}
    compared = 0
    for number, pointer in enumerate(one_of_each.values()):
        # To be quick, the values that nearly every property takes have turns.
        for value in (None, 0, [], {}, (GONE, "", ' <&" ')[number % 3]):
            config = changed(complete, {pointer: value})
            if not schema.is_valid(config):
                continue
            try:
                given = BAS.loaded(config).config
                expected = BAS.xml(copy.deepcopy(given))
            except (KeyError, IndexError, TypeError, ValueError):
                continue
            if OURS.xml(given) == expected:
                compared += 1
            elif BAS.read(expected) == given:
                with pytest.raises(metaloom.RecordValidationError):
                    OURS.Record(record=expected).validate()
    assert compared > 100


def test_the_callers_dictionary_is_left_alone(tmp_path):
    given = OURS.loaded(glacier_map()).config
    del given["$schema"]
    before = copy.deepcopy(given)
    configuration = OURS.Config(**given)
    record = OURS.Record(configuration=configuration)
    for step in (configuration.dumps, record.make_element, record.generate_xml_document, record.make_config):
        step()
    record.validate()
    configuration.dump(tmp_path / "record.json")
    OURS.utils.validate_config(configuration.config, configuration.schema)
    assert repr(given) == repr(before)


@both
@pytest.mark.parametrize(
    ("changes", "keyword", "path"),
    [
        ({"/identification/title": GONE}, "required", ["identification"]),
        ({"/hierarchy_level": "map"}, "enum", ["hierarchy_level"]),
        ({"/colour": "blue"}, "additionalProperties", []),
        (
            {f"{BOX}/west_longitude": "1"},
            "type",
            ["identification", "extents", 0, *BOX.split("/")[-2:], "west_longitude"],
        ),
        ({"/identification/edition": GONE}, "required", ["identification"]),
    ],
)
def test_a_bad_configuration_or_a_broken_profile(library, changes, keyword, path):
    configuration = library.loaded(changed(glacier_map(), changes))
    for check in (
        configuration.validate,
        lambda: library.Record(configuration=configuration),
        lambda: library.utils.validate_config(configuration.config, configuration.schema),
    ):
        with pytest.raises(jsonschema.ValidationError) as caught:
            check()
        assert (caught.value.validator, list(caught.value.absolute_path)) == (keyword, path)


@pytest.mark.parametrize(
    "changes",
    [
        {"/file_identifier": "not-the-catalogue-identifier"},
        {"/$schema": "https://example.org/iso-19115-2-v3.json"},
        {"/identification/edition": " "},
    ],
)
def test_our_stricter_rules_do_not_apply(changes):
    config = changed(glacier_map(), changes)
    assert not metaloom.validate(config).ok
    assert OURS.xml(OURS.loaded(config).config) == BAS.xml(BAS.loaded(config).config)


class Level(str, enum.Enum):  # noqa: UP042 (this kind formats as its name, which is the point)
    SERIES = "series"


@pytest.mark.parametrize(
    "changes",
    [
        {"/hierarchy_level": Level.SERIES},
        {"/identification/abstract": etree.XML("<a>b &amp; c</a>").xpath("text()")[0]},
        {"/identification/title": OrderedDict(value="A title")},
        {f"{BOX}/west_longitude": Decimal("-70.25"), f"{BOX}/east_longitude": Decimal("-60")},
        {
            "/distribution": [
                DOWNLOAD | {"transfer_option": LINK | {"size": {"unit": "MB", "magnitude": Decimal("1.5")}}}
            ]
        },
        {"/identification/dates/creation": {"date": date(2020, 5, 6), "date_precision": "month"}},
        {"/identification/dates/creation": {"date": datetime(2020, 5, 6, 7, 8, 9, 500)}},
        {"/identification/dates/creation": {"date": date(2020, 5, 6), "date_precision": None}},
    ],
)
def test_python_values_that_json_lacks(changes):
    config = plain()
    for pointer, value in changes.items():
        *steps, last = pointer.split("/")[1:]
        parent = config
        for step in steps:
            parent = parent[int(step) if step.isdigit() else step]
        parent[last] = value
    assert OURS.xml(config) == BAS.xml(config)


@pytest.mark.parametrize("offset", [timedelta(seconds=-75), timedelta(hours=15)])
def test_a_zone_that_xml_lacks_is_written_as_utc(offset):
    config = plain()
    config["identification"]["dates"]["creation"] = {"date": datetime(1840, 1, 2, tzinfo=timezone(offset))}
    OURS.Record(configuration=OURS.Config(**config)).validate()
    assert OURS.read(OURS.xml(config)) == config
    assert OURS.Config(**config).dumps() == BAS.Config(**config).dumps()


@both
@pytest.mark.parametrize("character", ["\x00", "\x0b", "\ud800", "\uffff"])
def test_a_character_that_xml_lacks_is_a_value_error(library, character):
    config = plain()
    config["identification"]["abstract"] = f"a{character}"
    with pytest.raises(ValueError, match="/identification/abstract" if library is OURS else None):
        library.xml(config)


@both
def test_a_change_after_validation_is_written(library):
    configuration = library.Config(**plain())
    record = library.Record(configuration=configuration)
    configuration.config["file_identifier"] = "later"
    assert library.read(record.generate_xml_document())["file_identifier"] == "later"


@pytest.mark.parametrize(
    ("pointer", "value"), [("/hierarchy_level", '"><a/>'), (f"{BOX}/west_longitude", "<a/>"), ("/metadata", GONE)]
)
def test_a_change_after_validation_cannot_break_the_markup(pointer, value):
    record = OURS.Record(configuration=OURS.Config(**plain()))
    record.attributes = changed(json.loads(OURS.Config(**plain()).dumps()), {pointer: value})
    with pytest.raises(ValueError, match=pointer[1:]):
        record.generate_xml_document()


@both
def test_the_tree(library):
    root = library.Record(configuration=library.Config(**plain())).make_element()
    expected = BAS.Record(configuration=BAS.Config(**plain())).make_element()
    assert etree.tostring(root) == etree.tostring(expected)
    record = library.Record(configuration=library.Config(**plain()))
    record.record.set("uuid", "mine")
    assert etree.fromstring(record.generate_xml_document()).get("uuid") == "mine"
    assert record.make_config().config == plain()


def test_generating_twice_gives_the_same_document():
    record = OURS.Record(configuration=OURS.Config(**plain()))
    assert record.generate_xml_document() == record.generate_xml_document() == BAS.xml(plain())
    record.make_element()
    assert record.generate_xml_document() == BAS.xml(plain())


def test_an_invalid_record():
    record = OURS.Record(record=BAS.xml(plain()).decode().replace("gmd:abstract", "gmd:summary"))
    with pytest.raises(metaloom.RecordValidationError, match=r"Record validation failed: .*line \d+.*gmd:summary"):
        record.validate()


@both
def test_errors_of_reading_and_writing(library, tmp_path):
    with pytest.raises(etree.XMLSyntaxError):
        library.Record(record="<a>")
    with pytest.raises(json.JSONDecodeError):
        library.Config().loads("{")
    with pytest.raises(ValueError, match="isoformat"):
        library.loaded(changed(glacier_map(), {"/identification/dates/creation": "spring"}))
    with pytest.raises(FileNotFoundError):
        library.Config().load(tmp_path / "absent.json")
    with pytest.raises(FileNotFoundError):
        library.Config().dump(tmp_path / "absent" / "record.json")


@both
def test_a_configuration_can_be_pickled_and_has_its_own_schema(library):
    configuration = pickle.loads(pickle.dumps(library.Config(**plain())))
    assert configuration.config == plain()
    configuration.schema["required"].append("colour")
    with pytest.raises(jsonschema.ValidationError, match="colour"):
        configuration.validate()
    library.Config(**plain()).validate()


@pytest.mark.parametrize("value", ["invalid", [None], {"a": 1}, float("nan"), object(), date(2020, 1, 1), b"1"])
@pytest.mark.parametrize("key", ["spatial_resolution", "title", "dates", "contacts"])
def test_a_bad_value_set_through_attributes_fails_validation(key, value):
    record = OURS.Record(configuration=OURS.Config(**plain()))
    record.attributes["identification"][key] = value
    with pytest.raises(metaloom.RecordValidationError, match=f"^Record validation failed: .*/identification/{key}"):
        record.validate()
