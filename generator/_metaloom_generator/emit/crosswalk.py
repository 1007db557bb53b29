"""The crosswalk's rules, once they have been checked against both sets of XSDs."""

import json

from _metaloom_generator.crosswalk.table import RULES, crosswalk_rows
from _metaloom_generator.load import Sources


def emit(sources: Sources) -> dict[str, str]:
    crosswalk_rows(sources)
    origin = {"description": f"Generated from schemas/{RULES} by `make generate`. Do not edit."}
    return {"full/crosswalk.json": json.dumps(sources.document(RULES).value | origin, indent=1) + "\n"}
