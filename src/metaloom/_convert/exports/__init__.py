"""The formats that are written from the summary. Each is one module, whose `write` gives the bytes."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from metaloom._full.remarks import Remark

# With the ending of a file of each.
FORMATS = {
    "datacite": ".json",
    "schema-org": ".jsonld",
    "dcat-ap": ".jsonld",
    "stac": ".json",
    "ogc-record": ".json",
    "html": ".html",
}


def export(record: dict[str, Any], format: str) -> tuple[bytes, list["Remark"]]:
    """A full ISO 19115-3 record in one of `FORMATS`. Raises InputError when it lacks what the format demands."""
    from metaloom._convert.exports.job import Job

    job = Job(record)
    data: bytes = import_module(f"{__name__}.{format.replace('-', '_')}").write(job)
    return data, list(dict.fromkeys(job.public.remarks + job.remarks))
