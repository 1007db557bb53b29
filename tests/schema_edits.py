"""Pieces of source schema, and a way to try records on what is generated from them."""

import copy
import json

from lxml import etree

from metaloom._base.xml.namespaces import NAMESPACES
from outside import ROOT

TEXT = {"type": "string"}
NUMBER = {"type": "number"}
_PROBE = """
import json, sys, metaloom

def tried(config, version):
    if isinstance(config, str):
        xml = config.encode()
    elif errors := metaloom.validate(config).errors:
        try:
            metaloom.encode(config)
        except metaloom.InvalidRecordError as refusal:
            assert refusal.report.errors == errors
            return {"errors": [[each.path, each.rule] for each in errors]}
        raise AssertionError(f"Encoded in spite of {errors}")
    else:
        xml = metaloom.encode(config)
    decoded = metaloom.decode(xml, version=version)
    checked = metaloom.validate(decoded.config if isinstance(config, str) else config, xsd=True)
    return {
        "xml": xml.decode(),
        "problems": [[each.path, each.rule] for each in checked.problems],
        "notes": [each.message for each in decoded.notes],
        "config": decoded.config,
        "typed": decoded.record.to_dict(),
        "repr": repr(decoded.record),
    }

json.dump({name: tried(*given) for name, given in json.load(sys.stdin).items()}, sys.stdout)
"""


def at(path, schema=TEXT, **annotation):
    return schema | {"x-xml": schema.get("x-xml", {}) | {"path": path, **annotation}}


def listed(items, **keywords):
    return {"type": "array", "items": items, **keywords}


def closed(element=None, required=(), **properties):
    """An object, with an element of its own if one is given."""
    schema = {"type": "object", "additionalProperties": False, "required": list(required), "properties": properties}
    return schema | ({"x-xml": {"element": element}} if element else {})


def example(**changes):
    """The example record. Each key is a JSON Pointer with `__` for `/`; the value `...` removes what is there."""
    config = json.loads((ROOT / "examples/sea-ice.json").read_bytes())
    for place, value in changes.items():
        *steps, last = (int(step) if step.isdigit() else step for step in place.split("__"))
        holder = config
        for step in steps:
            holder = holder[step]
        if value is ...:
            holder.pop(last, None)
        else:
            holder[last] = copy.deepcopy(value)
    return config


def tried(workspace, configs):
    """What becomes of each configuration, decoded as its own version, or of each text of XML, decoded as version 4."""
    given = {name: (it, 4 if isinstance(it, str) else int(it["$schema"][-6])) for name, it in configs.items()}
    done = workspace.python("-c", _PROBE, input=json.dumps(given))
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def assert_whole(seen, config):
    """The XML passes the XSDs, and both the configuration and the typed record come back as they were."""
    remarks = [seen.get(key) for key in ("errors", "problems", "notes")]
    assert remarks == [None, [], []], remarks
    assert seen["config"] == seen["typed"] == config, seen["config"]


def texts(seen, xpath):
    found = etree.fromstring(seen["xml"].encode()).xpath(xpath, namespaces=NAMESPACES)
    return [getattr(each, "text", each) for each in found]
