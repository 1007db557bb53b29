"""The namespaces for what sealing adds to a record: those of the record's own edition."""

from collections.abc import Iterable

from metaloom._base.xml.namespaces import NAMESPACES, prefix_in_19115_3

_HOST_2023 = "https://schemas.isotc211.org/"
_IN_2023 = {
    "cit": f"{_HOST_2023}19115/-1/cit/1.3",
    "gco": f"{_HOST_2023}19103/-/gco/1.2",
    "gcx": f"{_HOST_2023}19103/-/gcx/1.2",
    "mcc": f"{_HOST_2023}19115/-1/mcc/1.3",
    "mdb": f"{_HOST_2023}19115/-1/mdb/1.3",
    "mdq": f"{_HOST_2023}19157/-/mdq/1.2",
    "mri": f"{_HOST_2023}19115/-1/mri/1.3",
}


def namespaces_for(standard: str, used: Iterable[str], declared: Iterable[str] = ()) -> dict[str, str]:
    """By prefix. A namespace that is only declared counts where there are no XSDs to say better."""
    if standard == "iso-19139":
        return NAMESPACES
    from metaloom._full.standards import standard_named

    own = _by_prefix(used)
    if own.get("mdb", "").startswith(_HOST_2023):
        return _IN_2023 | _by_prefix(uri for uri in declared if uri.startswith(_HOST_2023)) | own
    return {prefix: standard_named(standard).namespaces[prefix] for prefix in _IN_2023} | own


def _by_prefix(uris: Iterable[str]) -> dict[str, str]:
    """The first for each package that sealing writes in."""
    named = ((prefix_in_19115_3(uri), uri) for uri in reversed(dict.fromkeys(uris)))
    return {prefix: uri for prefix, uri in named if prefix in _IN_2023}
