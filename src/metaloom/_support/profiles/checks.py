"""Named by modules that users generated."""

from metaloom._runtime.profiles.checks import Catalogue, CatalogueIdentifier, Finding, SchemaCheck, SealedToken

__all__ = ["Catalogue", "CatalogueIdentifier", "Finding", "SchemaCheck", "SealedToken"]
