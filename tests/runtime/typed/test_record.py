"""The typed classes of an ISO record, as a user's program meets them."""

import dataclasses

import pytest

from _metaloom_generated import model as generated
from metaloom import model
from outside import example, shared_names

PROGRAM = """\
from metaloom.model import NULL, Contact, Date, Identification, Metadata, PartyName, Record, Role, Title

role: Role = "pointOfContact"
record = Record(
    hierarchy_level="dataset",
    metadata=Metadata(
        contacts=[Contact(organisation=PartyName(name="Polar Data Centre"), role=[role])],
        date_stamp=Date("2024-03-31"),
    ),
    identification=Identification(
        title=Title(value="Sea ice"),
        abstract="Extent of sea ice.",
        dates={"creation": Date("2024")},
        language="eng",
        spatial_resolution=NULL,
    ),
)
copy: Record = Record.from_dict(record.to_dict())
year: int = copy.identification.dates["creation"].year
"""
MISTAKES = {
    "field": ("abstract=", "abstrakt="),
    "attribute": ("copy.identification", "copy.identificaton"),
    "code": ('"dataset"', '"datset"'),
    "date_type": ('{"creation"', '{"created"'),
    "date_as_text": ('Date("2024")', '"2024"'),
    "null": ('language="eng"', "language=NULL"),
}


@pytest.mark.parametrize("name", shared_names("examples", "*.json"))
def test_examples_round_trip(name):
    config = example(name)
    again = model.Record.from_dict(config).to_dict()
    assert again == config
    assert list(again["identification"]["dates"]) == list(config["identification"]["dates"])


def test_every_generated_name_is_public():
    assert set(model.__all__) == {*generated.__all__, "Date", "NULL", "Null"}
    assert all(hasattr(model, name) for name in model.__all__)


def test_classes_have_real_names_and_descriptions():
    classes = [it for name in generated.__all__ if dataclasses.is_dataclass(it := getattr(model, name))]
    assert {model.Record, model.Constraint, model.Contact} <= set(classes)
    assert [it for it in classes if not it.__name__.isalpha() or it.__doc__.startswith("The properties of")] == []


def test_the_program_runs():
    scope = {}
    exec(PROGRAM, scope)
    assert scope["copy"] == scope["record"]
    assert scope["record"].to_dict()["identification"]["spatial_resolution"] is None


def test_mypy_passes_the_right_program_and_finds_each_mistake(tmp_path, mypy):
    (tmp_path / "right.py").write_text(PROGRAM)
    for name, (right, wrong) in MISTAKES.items():
        (tmp_path / f"{name}.py").write_text(PROGRAM.replace(right, wrong))
    errors = mypy(*tmp_path.glob("*.py"))
    assert {error.partition(".py:")[0].rpartition("/")[2] for error in errors} == MISTAKES.keys()
