"""Named by modules that users generated."""

from metaloom.runtime import Catalogue, CatalogueIdentifier, SchemaCheck, SealedToken

__all__ = ["Catalogue", "CatalogueIdentifier", "SchemaCheck", "SealedToken"]
