"""A community's own rules, in ISO Schematron."""

from metaloom._records.schematron.rules import Rules, resolve

__all__ = ["Rules", "resolve"]
