"""A valid record under each built-in profile, and a way to break one."""

import json

from _metaloom_generated.profiles import magic_administration_v1, magic_discovery_v1, magic_discovery_v2_first_revision
from outside import ROOT

GONE = object()
OWN_PROFILE = ROOT / "examples/own-profile/coastal-archive-v1.json"
OWN_RECORD = ROOT / "examples/own-profile/tide-gauge.json"
CURRENT = json.loads((ROOT / "examples/glacier-map.json").read_bytes())
ID = CURRENT["file_identifier"]


def changed(config, changes):
    """A copy with a value set, appended (`-`) or removed (GONE) at each JSON Pointer."""
    config = json.loads(json.dumps(config))
    for pointer, value in changes.items():
        *way, last = (int(step) if step.isdigit() else step for step in pointer.split("/")[1:])
        parent = config
        for step in way:
            parent = parent[step]
        if value is GONE:
            del parent[last]
        elif last == "-":
            parent.append(json.loads(json.dumps(value)))
        else:
            parent[last] = json.loads(json.dumps(value))
    return config


def catalogue_identifier(host, identifier=ID):
    return {"identifier": identifier, "href": f"https://{host}/items/{identifier}", "namespace": host}


FIRST_REVISION = changed(
    CURRENT,
    {
        "/hierarchy_level": "product",
        "/metadata/constraints": GONE,
        "/metadata/maintenance": {"maintenance_frequency": "asNeeded", "progress": "completed"},
        "/identification/identifiers/0": catalogue_identifier("data.bas.ac.uk"),
        "/identification/domain_consistency/0": magic_discovery_v2_first_revision.CONFORMANCE,
    },
)
EDITION_1 = changed(
    FIRST_REVISION,
    {
        "/metadata/maintenance": GONE,
        "/identification/contacts/1": GONE,
        "/identification/other_citation_details": GONE,
        "/identification/domain_consistency/0": magic_discovery_v1.CONFORMANCE,
    },
)
ADMINISTRATION = changed(
    CURRENT,
    {
        "/identification/domain_consistency/0": magic_administration_v1.CONFORMANCE,
        "/identification/supplemental_information": '{"note": 1, "admin_metadata": "aGVhZA.a2V5.aXY.dGV4dA.dGFn"}',
    },
)
RECORDS = {"current": CURRENT, "first": FIRST_REVISION, "v1": EDITION_1, "admin": ADMINISTRATION}
NAMES = {
    "current": "magic-discovery-v2",
    "first": "magic-discovery-v2",
    "v1": "magic-discovery-v1",
    "admin": "magic-administration-v1",
}


def pointers(value, at=""):
    """The pointer of everything inside a JSON value."""
    if isinstance(value, dict | list):
        for step, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield f"{at}/{step}"
            yield from pointers(inner, f"{at}/{step}")
