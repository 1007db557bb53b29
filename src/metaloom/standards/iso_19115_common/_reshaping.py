"""The helpers that regroup contacts and distribution options. None changes its argument."""

import json
from copy import deepcopy
from typing import Any

_Object = dict[str, Any]


def condense_contacts_roles(contacts: list[_Object]) -> list[_Object]:
    """Merge neighbours that differ only in their roles."""
    merged: list[_Object] = []
    for contact in deepcopy(contacts):
        party = _without(contact, "role")
        if not merged or json.dumps(_without(merged[-1], "role")) != json.dumps(party):
            merged.append(party | {"role": []})
        merged[-1]["role"] += contact["role"]
    return merged


def condense_distribution_distributors(distributions: list[_Object]) -> list[_Object]:
    """Each distributor once, with its `distribution_options`, in the order of first appearance."""
    groups: dict[str, _Object] = {}
    for option in distributions:
        empty = {"distributor": option["distributor"], "distribution_options": []}
        group = groups.setdefault(json.dumps(option["distributor"]), empty)
        group["distribution_options"].append(deepcopy(_without(option, "distributor")))
    return list(groups.values())


def flatten_distribution_distributors(distributions: list[_Object]) -> list[_Object]:
    """The reverse of `condense_distribution_distributors`."""
    return [
        deepcopy(option) | {"distributor": group["distributor"]}
        for group in distributions
        for option in group["distribution_options"]
    ]


def format_numbers_consistently(number: int | float) -> int | float:
    """An int if the number is whole, and otherwise a float."""
    real = float(number)
    return int(real) if real.is_integer() else real


def format_distribution_option_consistently(distribution_option: _Object) -> _Object:
    """A copy with sorted keys and a consistent size, so that equal options have equal JSON."""
    option = _sort_dict_by_keys(deepcopy(distribution_option))
    if "magnitude" in (size := option.get("transfer_option", {}).get("size", {})):
        size["magnitude"] = format_numbers_consistently(size["magnitude"])
    return option


def _sort_dict_by_keys(dictionary: _Object) -> _Object:
    """Sorted at every depth, but not inside lists."""
    ordered = {key: dictionary[key] for key in sorted(dictionary)}
    return ordered | {key: _sort_dict_by_keys(inner) for key, inner in ordered.items() if isinstance(inner, dict)}


def _without(given: _Object, unwanted: str) -> _Object:
    return {key: value for key, value in given.items() if key != unwanted}
