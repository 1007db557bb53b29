"""Which standard a configuration's `$schema` names."""

import re
from typing import Any

from _metaloom_generated.standards import FORMER_NAMES, URLS
from metaloom._base.problems import Problem, quote, suggestion

DEFAULT_STANDARD = "iso-19115-2-v4"

_BY_URL = {url: name for name, url in URLS.items()}


def standard_of(config: Any) -> tuple[str, Problem | None]:
    """The standard to check against, and the problem with `$schema` if it names none."""
    url = config.get("$schema") if isinstance(config, dict) else None
    if not isinstance(url, str):
        return DEFAULT_STANDARD, None
    if url in _BY_URL:
        return _BY_URL[url], None
    # The schemas have moved between hosts, so only the file's name counts.
    name = url.removesuffix("#").rpartition("/")[2].removesuffix(".json")
    name = FORMER_NAMES.get(name, name)
    if name in URLS:
        return name, None
    if retired := re.fullmatch(r"iso-19115-[012]-v([123])", name):
        rule, cause = "schema/retired", f"Configuration version {retired[1]} is retired, and only version 4 is read."
        cause += " Decode the record's XML to get a version 4 configuration."
    elif re.match(r"iec-(pas-)?61174", name):
        rule, cause = "schema/retired", "IEC 61174 configurations are retired, and only ISO 19115 is read."
    elif name.startswith("magic-administration-content"):
        rule, cause = "schema/other", "This is administration content, not a record. `metaloom admin seal` takes it."
    else:
        hint = suggestion(name, URLS) or f" Use {URLS[DEFAULT_STANDARD]}."
        rule, cause = "schema/unknown", f"{quote(url, 200)} names no standard that is known.{hint}"
    return DEFAULT_STANDARD, Problem("error", rule, "/$schema", cause)
