import dataclasses
import sys
import types

import pytest

from mango.samples import composite, document, field
from metaloom.mango import Schema


@pytest.fixture
def module_for(monkeypatch):
    def load(schema):
        module = types.ModuleType("generated_from_mango")
        monkeypatch.setitem(sys.modules, module.__name__, module)
        exec(schema.python_module(), module.__dict__)
        return module

    return load


def test_typed_objects_go_to_avus_and_come_back(core, metadata, module_for):
    module = module_for(core)
    typed = module.Core.from_dict(metadata)
    assert typed.section[1] == module.Section(top=0.98, pieces=3, quality="fractured", notes="Broke in the barrel.")
    avus = core.to_avus(typed)
    assert set(avus) == set(core.to_avus(metadata))
    assert module.Core.from_dict(core.from_avus(avus, as_json=True)) == dataclasses.replace(typed, storage="Freezer A")


def test_an_empty_composite_and_a_repeated_choice_give_classes(module_for):
    schema = Schema(document({"none": composite({}), "pick": field("select", values=["a", "a", "b "])}))
    assert schema.to_avus(module_for(schema).S.from_dict({"none": {}, "pick": "b "})) == [("mgs.s.pick", "b", None)]


def test_text_from_a_schema_stays_text(module_for):
    text = '"""\nraise SystemExit("ran")\n\'\'\' \\N{ {{ 1 }} \\'
    names = ["class", "my field", "my-field", "1st", "to_dict", "$ref", "properties", '"); raise SystemExit #']
    fields = {name: field("select", values=[text], title=text, help=text) for name in names}
    schema = Schema(document({"group": composite(fields, title=text)}, schema_name="9-lives", title=text))
    module = module_for(schema)
    classes = [getattr(module, name) for name in module.__all__ if dataclasses.is_dataclass(getattr(module, name))]
    (root,) = [each for each in classes if len(dataclasses.fields(each)) == 1]
    metadata = {"group": dict.fromkeys(names, text)}
    assert schema.convert(root.from_dict(metadata)) == metadata
