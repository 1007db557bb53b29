"""Compares two JSON Schemas by the documents that they accept."""

from metaloom._schema_diff.changes import VERDICTS, Change, compare
from metaloom._schema_diff.reading import Schema, read_schema

__all__ = ["VERDICTS", "Change", "Schema", "compare", "read_schema"]
