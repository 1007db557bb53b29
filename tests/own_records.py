"""Records of our own, for tests that need nothing from outside the checkout."""

import json

from outside import ROOT

SEA_ICE = ROOT / "examples/sea-ice.json"


def sea_ice():
    return json.loads(SEA_ICE.read_bytes())


def smallest(**identification):
    """Only what the schema requires, with any more properties of the identification."""
    return {
        "$schema": sea_ice()["$schema"],
        "hierarchy_level": "dataset",
        "metadata": {
            "contacts": [{"organisation": {"name": "Data centre"}, "role": ["pointOfContact"]}],
            "date_stamp": "2026-05-12",
        },
        "identification": {
            "title": {"value": "Tides"},
            "abstract": "Hourly heights.",
            "dates": {"creation": "2025"},
            "language": "eng",
            **identification,
        },
    }
