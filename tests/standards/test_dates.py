import copy
import json
from datetime import UTC, date, datetime

import pytest

from outside import example
from profile_records import changed
from standards.libraries import BAS, OURS, both, glacier_map

TEXTS = ["2012", "2012-04", "2012-04-14", "2012-04-14T06", "2012-04-14T06:30", "2012-04-14T06:30:42.5Z"]


@pytest.mark.parametrize("text", TEXTS)
def test_one_date(text):
    decoded = OURS.utils.decode_date_string(text)
    assert decoded == BAS.utils.decode_date_string(text)
    arguments = decoded["date"], decoded.get("date_precision")
    assert OURS.utils.encode_date_string(*arguments) == BAS.utils.encode_date_string(*arguments)


def test_a_time_after_a_space_is_kept():
    loaded = OURS.utils.decode_config_from_json(
        {"identification": {"dates": {"creation": "2026-05-12 09:30:00+00:00"}}}
    )
    assert loaded["identification"]["dates"]["creation"] == {"date": datetime(2026, 5, 12, 9, 30, tzinfo=UTC)}


@both
@pytest.mark.parametrize("text", ["", "soon", "2012-13", "2012-02-30", "14/04/2012"])
def test_what_is_not_a_date(library, text):
    with pytest.raises(ValueError, match=r"isoformat|must be in|out of range"):
        library.utils.decode_date_string(text)


@pytest.mark.parametrize("text", TEXTS)
@pytest.mark.parametrize(
    ("decode", "encode"),
    [("decode_config_from_json", "encode_config_for_json"), ("_decode_date_properties", "_encode_date_properties")],
)
def test_configurations_are_converted_in_place(decode, encode, text):
    places = ["dates/creation", "extents/0/temporal/period/start", "lineage/process_steps/0/date", "edition"]
    ours = changed(example("iso-19115-2-complete"), {f"/identification/{place}": text for place in places})
    theirs = copy.deepcopy(ours)
    for name in (decode, encode):
        assert getattr(OURS.utils, name)(ours) is ours
        assert ours == getattr(BAS.utils, name)(theirs)


@both
def test_a_part_of_a_configuration(library):
    decode, encode = library.utils._decode_date_properties, library.utils._encode_date_properties
    assert decode({"creation": "2012-04-14"}, parent_keys=["dates"]) == {"creation": {"date": date(2012, 4, 14)}}
    assert decode({"creation": "2012"}) == {"creation": "2012"}
    assert encode({"date_stamp": date(2012, 4, 14)}) == {"date_stamp": "2012-04-14"}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("20120414", date(2012, 4, 14)),
        ("2012-04", {"date": date(2012, 4, 1), "date_precision": "month"}),
        ("2012-04-14T06:00:00Z", datetime(2012, 4, 14, 6, tzinfo=UTC)),
    ],
)
def test_a_date_stamp_keeps_its_precision(text, value):
    config = OURS.loaded(changed(glacier_map(), {"/metadata/date_stamp": text})).config
    assert config["metadata"]["date_stamp"] == value
    assert OURS.loaded(json.loads(OURS.Config(**config).dumps())).config == config
    OURS.Record(configuration=OURS.Config(**config)).validate()
