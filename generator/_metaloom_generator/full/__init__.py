"""The full record: tables, a JSON Schema and types for each standard, derived from its XSDs alone."""
