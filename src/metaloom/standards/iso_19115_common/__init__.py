"""What the ISO 19115 standards share."""

from metaloom.standards._iso import IsoNamespaces

__all__ = ["Namespaces"]


class Namespaces(IsoNamespaces, standard="iso-19115-2-v4"):
    """The XML namespaces of ISO 19115-2, which include those of ISO 19115."""

    gmi: str
    gsr: str
    gss: str
    gts: str
