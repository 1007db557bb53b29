"""The base of generated dataclasses."""
