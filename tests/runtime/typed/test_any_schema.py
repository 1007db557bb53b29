"""Dataclasses for schemas that nobody wrote with Python in mind."""

import copy
import dataclasses
import importlib.util
import pickle
import subprocess
import sys
import typing

import pytest

from _metaloom_generator.errors import GenerationError
from _metaloom_generator.typed_model import render_dataclasses
from metaloom import InputError, InvalidRecordError
from metaloom._base.dates import Date
from metaloom._runtime.typed.model import NULL

TEXT = {"type": "string"}
NASTY = 'a """ \'\'\' \\ \\N{x} {{ 7*7 }}\nraise SystemExit\r\x00\u2028 "'
KEYS = [
    *("$schema", "class", "my-field", "my field", "my_field", "2nd", "to_dict", "from_dict", "date", "list", "str"),
    *("", "-", "_json_keys", "__init__", "self", "None", "Date", "Book", "größe", "名前", "\ufb01", "fi", NASTY),
    *(
        "camelCase",
        "mro",
        "field",
        "dataclass",
        "model_config",
        "\u0301x",
        "हिन्दी",
        "type",
        "properties",
        "$ref",
        "ClassVar",
    ),
]


def closed(properties, **more):
    return {"type": "object", "additionalProperties": False, "properties": properties, **more}


def ref(name):
    return {"$ref": f"#/definitions/{name}"}


BOOK = closed(
    {
        "title": TEXT,
        "kind": ref("kind"),
        "pages": {"type": "integer"},
        "price": {"type": ["number", "null"]},
        "dates": {"type": "object", "propertyNames": ref("event"), "additionalProperties": ref("date")},
        "rights": {"type": ["string", "array"], "items": {"type": "object"}},
        "author": closed(
            {"name": TEXT, "role": {"enum": ["writer", "editor"]}},
            anyOf=[{"required": ["name"]}, {"required": ["role"]}],
            allOf=[{"if": {"properties": {"role": {"const": "editor"}}}, "then": {"required": ["name"]}}],
            dependencies={"role": ["name"]},
            minProperties=1,
        ),
        "publisher": {"allOf": [ref("company"), {"properties": {"name": {"minLength": 2}}}]},
        "shop": {"allOf": [ref("company"), {"properties": {"town": TEXT}, "required": ["town"]}]},
        "parts": ref("parts"),
        "anything": {},
        "gaps": {"type": "array", "items": {"type": ["integer", "null"]}},
        "cover": {"oneOf": [ref("company"), closed({"colour": TEXT}), {"type": "boolean"}]},
        "level": {"enum": [1, 2, None]},
    },
    required=["title"],
    definitions={
        "kind": {"type": "string", "enum": ["novel", "poetry"], "x-unknown": {"a": 1}},
        "event": {"enum": ["written", "printed"]},
        "date": {"type": "string", "x-date": True},
        "company": {"type": "object", "properties": {"name": TEXT}, "required": ["name"]},
        "parts": {"type": "array", "items": ref("part")},
        "part": closed({"parts": ref("parts")}, description="A piece of a book."),
    },
)
AWKWARD = closed(
    {
        key: closed({key: {"enum": [NASTY, key], "title": NASTY}, "n": {"type": "array", "items": TEXT}}, title=NASTY)
        for key in KEYS
    },
    description=NASTY,
)


@pytest.fixture(scope="module")
def build(tmp_path_factory):
    folder, names = tmp_path_factory.mktemp("typed"), []

    def run(schema, root_name="Book"):
        names.append(f"typed_{len(names)}")
        path = folder / f"{names[-1]}.py"
        path.write_text(render_dataclasses(schema, root_name=root_name, source=NASTY), encoding="utf-8")
        spec = importlib.util.spec_from_file_location(path.stem, path)
        sys.modules[path.stem] = module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        return module

    yield run
    for name in names:
        sys.modules.pop(name, None)


@pytest.fixture(scope="module")
def books(build):
    return build(BOOK)


@pytest.fixture(scope="module")
def awkward(build):
    return build(AWKWARD)


def problems(cls, config):
    with pytest.raises(InvalidRecordError) as caught:
        cls.from_dict(config)
    return {problem.path: problem.message for problem in caught.value.report.problems}


def test_only_shapes_become_classes(books):
    assert books.__all__ == ["Author", "Book", "Company", "Cover", "Event", "Kind", "Level", "Part", "Role", "Shop"]
    hints = typing.get_type_hints(books.Book)
    assert hints["dates"] == dict[books.Event, Date] | None
    assert hints["rights"] == str | list[dict[str, typing.Any]] | None
    assert hints["publisher"] == books.Company | None
    assert typing.get_type_hints(books.Part)["parts"] == list[books.Part] | None
    assert books.Part.__doc__ == "A piece of a book."


def test_classes_have_slots_and_take_keywords_only(books):
    with pytest.raises(TypeError):
        books.Book("Ice")
    with pytest.raises(AttributeError):
        books.Book(title="Ice").titel = "Snow"


def test_values_come_back_as_they_were_and_share_nothing(books):
    config = {
        "title": "Ice",
        "pages": 3.0,
        "price": 12,
        "dates": {"printed": "2024-03-01T10:00Z", "written": "2020"},
        "rights": [{"b": [None, {}], "a": 1.0}],
        "shop": {"name": "Books", "town": "Hull"},
        "parts": [{"parts": [{}]}],
        "anything": None,
        "gaps": [1, None],
        "cover": {"colour": "blue"},
        "level": None,
    }
    expected = repr(config)
    book = books.Book.from_dict(config)
    assert book.dates["written"].precision == "year"
    assert book.cover == books.Cover(colour="blue")
    config["rights"][0]["b"].clear()
    book.to_dict()["rights"][0]["b"].clear()
    assert repr(book.to_dict()) == expected
    assert pickle.loads(pickle.dumps(book)) == copy.deepcopy(book) == book


def test_null_differs_from_absent(books):
    assert books.Book.from_dict({"title": "Ice", "price": None}).price is NULL
    assert books.Book(title="Ice", price=NULL).to_dict() == {"title": "Ice", "price": None}
    assert books.Book(title="Ice", price=None).to_dict() == {"title": "Ice"}


def test_every_problem_is_reported_at_once(books):
    config = {
        "titel": "Ice",
        "kind": "novell",
        "pages": True,
        "price": float("nan"),
        "dates": {"writen": "2020", "printed": "2020-02-30"},
        "author": {"name": None},
        "rights": [{"a": {1}}],
        "level": True,
        "parts": "none",
    }
    assert problems(books.Book, config) == {
        "": 'The required property "title" is missing.',
        "/titel": '"titel" is not a known property. Did you mean "title"?',
        "/kind": '"novell" is not an allowed value. Did you mean "novel"?',
        "/pages": "Expected a whole number, but found true.",
        "/price": "Expected a number or null, but found NaN.",
        "/dates/writen": '"writen" is not a known property. Did you mean "written"?',
        "/dates/printed": '"2020-02-30" is not a date or time that exists.',
        "/author/name": "Expected text, but found null. Leave the property out instead.",
        "/rights/0/a": "A Python set is not a JSON value.",
        "/level": "true is not an allowed value. Use one of 1, 2.",
        "/parts": 'Expected a list, but found "none".',
    }
    assert problems(books.Book, []) == {"": "Expected an object, but found []."}


def test_a_decoded_record_may_lack_a_required_field(books):
    book = books.Book._from_decoded({"publisher": {}})
    assert (book.title, book.publisher.name, book.to_dict()) == (None, None, {"publisher": {}})
    with pytest.raises(InvalidRecordError):
        books.Book._from_decoded({"titel": "Ice"})


def test_endless_nesting_is_refused(books):
    config, part = {"parts": []}, books.Part(parts=[])
    config["parts"].append(config)
    part.parts.append(part)
    with pytest.raises(InputError, match="nested deeper"):
        books.Part.from_dict(config)
    with pytest.raises(InputError, match="nested deeper"):
        part.to_dict()


def test_any_key_and_any_text_survive(awkward):
    config = {key: {key: NASTY, "n": [key]} for key in KEYS}
    assert awkward.Book.from_dict(config).to_dict() == config
    names = [field.name for field in dataclasses.fields(awkward.Book)]
    assert names[:10] == [
        *("schema", "class_", "my_field_", "my_field__", "my_field"),
        *("field_2nd", "to_dict_", "from_dict_", "date", "list_"),
    ]
    assert "a \"\"\" ''' \\ \\N{x} {{ 7*7 }}" in awkward.Book.__doc__
    assert not [name for name in awkward.__all__ if name[-1].isdigit()]


def test_the_modules_pass_strict_mypy(books, awkward, mypy):
    assert mypy(books.__file__, awkward.__file__) == []


def test_the_module_passes_ruff(books):
    command = [sys.executable, "-m", "ruff", "check", "--isolated", "--select=B,E,F,RUF,UP", "--ignore=E501"]
    done = subprocess.run([*command, books.__file__], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout


def test_a_root_may_be_a_reference_and_have_a_name_that_is_taken(build):
    module = build({**ref("node"), "definitions": {"node": closed({"next": ref("node")})}}, root_name="Date")
    assert module.__all__ == ["Date_"]
    assert module.Date_.from_dict({"next": {}}).next == module.Date_()


@pytest.mark.parametrize(("target", "cause"), [("missing", "leads nowhere"), ("loop", "leads back to itself")])
def test_a_bad_reference_stops_generation(target, cause):
    schema = closed({"a": ref(target)}, definitions={"loop": ref("loop")})
    with pytest.raises(GenerationError, match=f"book.json.*{cause}"):
        render_dataclasses(schema, root_name="Book", source="book.json")
