"""What a name, an address or a protocol shows about a file's format, and about what a link leads to."""

from functools import lru_cache
from typing import Any, NamedTuple
from urllib.parse import unquote

from metaloom._base.patterns import lazily

# Each format's extensions, and then its other names, as words in a title or a media type.
_FORMATS = {
    "7z": ("7z", ""),
    "bzip2": ("bz2", "bzip2"),
    "csv": ("csv", "commaseparated"),
    "dwg": ("dwg", ""),
    "dxf": ("dxf", ""),
    "ecw": ("ecw", ""),
    "excel": ("xls xlsx", "excel spreadsheetml"),
    "geodatabase": ("gdb", "geodatabase fgdb filegdb"),
    "geojson": ("geojson", ""),
    "geopackage": ("gpkg", "geopackage"),
    "gif": ("gif", ""),
    "gml": ("gml", ""),
    "gpx": ("gpx", ""),
    "grib": ("grb grb2 grib grib2", ""),
    "gzip": ("gz tgz", "gzip"),
    "hdf": ("h5 hdf hdf4 hdf5 he5", ""),
    "html": ("htm html xhtml", ""),
    "jpeg": ("jpe jpeg jpg", ""),
    "jpeg2000": ("j2k jp2", "jpeg2000"),
    "json": ("json", ""),
    "kml": ("kml", ""),
    "kmz": ("kmz", ""),
    "las": ("las", ""),
    "laz": ("laz", ""),
    "matlab": ("mat", "matlab"),
    "mp4": ("mp4", ""),
    "netcdf": ("nc nc4", "netcdf netcdf3 netcdf4"),
    "ods": ("ods", ""),
    "parquet": ("parquet", "geoparquet"),
    "pdf": ("pdf", "geopdf"),
    "png": ("png", ""),
    "powerpoint": ("ppt pptx", "powerpoint"),
    "seg-y": ("segy sgy", ""),
    "shapefile": ("shp", "shapefile shapefiles"),
    "svg": ("svg", ""),
    "tar": ("tar", ""),
    "text": ("txt", "plain"),
    "tiff": ("tif tiff", "geotiff geotif gtiff cog"),
    "tsv": ("tsv", "tabseparated"),
    "webp": ("webp", ""),
    "word": ("doc docx", "msword wordprocessingml"),
    "xml": ("xml", ""),
    "zarr": ("zarr", ""),
    "zip": ("zip", ""),
}
_BY_EXTENSION = {ending: name for name, (endings, _) in _FORMATS.items() for ending in endings.split()}
_BY_WORD = _BY_EXTENSION | {word: name for name, (_, words) in _FORMATS.items() for word in words.split()}
ARCHIVES = frozenset({"7z", "bzip2", "gzip", "tar", "zip"})
# What other formats are written in, as GML is in XML.
_BASES = {"json": {"geojson"}, "text": {"csv", "tsv"}, "xml": {"gml", "gpx", "kml", "svg"}}

# Formats that share a name above, though a file is only ever of one in its group.
_EDITIONS = (
    ("doc", "docx"),
    ("ppt", "pptx"),
    ("xls", "xlsx"),
    ("grib1", "grib2 grb2"),
    ("hdf4 hdfeos2", "hdf5 hdfeos5 h5 he5"),
    ("netcdf3", "netcdf4 nc4"),
)

_JOINED = lazily(
    r"(?<=jpeg)\W(?=2000)|(?<=geo)\W(?=json|package)|(?<=shape)\W(?=file)|(?<=seg)\W(?=y\b)|\W(?=separated)"
)
_WORD = lazily(r"[a-z0-9]+")
_ADDRESS = lazily(r"(?:[a-z][a-z0-9+.-]*://(?P<host>[^/?#]*))?(?P<path>[^?#;]*)[^?#]*(?:\?(?P<query>[^#]*))?")
_ASKED_FOR = lazily(r"(?:^|&)(?:format|outputformat|f|file|fname|filename)=([^&]*)")
# GeoNetwork's protocols name a format after the word, as in WWW:DOWNLOAD:CSV.
_MEDIA_TYPE = lazily(r"\b(?:application|image|text)/[\w.+-]+|(?<=download:)[\w -]+$")
# A script's extension says nothing of what it serves.
_EXTENSION = lazily(r"\.(?!(?:php|aspx?|ashx|jsp|cgi|cfm|do|get|pl)$)[a-z][a-z0-9]{1,3}$")
_PAPERS = {"anleitung", "documentation", "dokumentation", "guide", "legend", "licence", "license", "manual", "readme"}
_PAPERS |= {"preview", "quicklook", "report", "thumbnail"}
_PAGE = lazily(r"\b(?:landing|home|web|project) ?page\b|\bweb ?site\b")
_NO_FILE = lazily(r"\b(?:wms|wmts|wfs|wcs|wps|csw|sos|opendap|api|service|paper|papier|hard ?copy|printed)\b")
_SERVICE = lazily(
    r"\b(?:ogc|esri|wms|wmts|wfs|wcs|wps|csw|sos|atom|opendap|dodsc?|mapserver|featureserver|imageserver)\b"
)
_THREDDS_SERVICE = lazily(r"/thredds/(?!fileserver/)\w+/")
_SERVICE_QUERY = lazily(r"(?:^|&)(?:service|request)=")
_RESOLVERS = ("doi.org", "hdl.handle.net")


@lru_cache(maxsize=256)
def named_in(text: str) -> frozenset[str]:
    """The formats that a name or a media type speaks of. "Zipped CSV (ZIP)" and gml+xml are each one."""
    words = _WORD.findall(_JOINED.sub("", text.lower()))
    names = {_BY_WORD[word] for word in words if word in _BY_WORD}
    names -= {base for base, built in _BASES.items() if names & built}
    return frozenset(names - ARCHIVES or names)


def is_archive(href: str) -> bool:
    return _BY_EXTENSION.get(_parts(href)[1].rpartition(".")[2]) in ARCHIVES


def of_address(href: str) -> frozenset[str]:
    """The format that an address shows, by its extension or else by what its query asks for."""
    host, path, query = _parts(href)
    if host.endswith(_RESOLVERS):
        return frozenset()
    if by_ending := _of_file(path):
        return by_ending
    asked = (_of_file(value) or named_in(value) for value in map(unquote, _ASKED_FOR.findall(query)))
    return frozenset().union(*asked)


def _parts(href: str) -> tuple[str, str, str]:
    parts = _ADDRESS.match(href.strip().lower())
    assert parts  # Every part is optional.
    return parts["host"] or "", parts["path"], parts["query"] or ""


def _of_file(path: str) -> frozenset[str]:
    """levels.csv.gz is CSV."""
    names = [_BY_EXTENSION.get(ending) for ending in path.rpartition("/")[2].split(".")[:0:-1]]
    inner = next((name for name in names if name not in ARCHIVES), None)
    return frozenset(filter(None, [inner] if inner else names[:1]))


def could_be(shown: frozenset[str], named: frozenset[str]) -> bool:
    """Whether a file that shows one format may be of the one named."""
    return shown <= ARCHIVES or shown == named or any(named and named <= _BASES.get(each, set()) for each in shown)


def is_other_edition(href: str, format_: dict[str, Any]) -> bool:
    """Whether the address shows another edition than the one named, as a.xls does beside XLSX."""
    endings = set(_parts(href)[1].rpartition("/")[2].split(".")[1:])
    words = _WORD.findall(format_["format"].lower())
    # The number may stand apart, as in netCDF-3, or be the version.
    numbers = [*words, *_WORD.findall(format_.get("version", ""))[:1]]
    stems = (*words, "".join(words[:2]))
    said = {*stems, *(stem + number for stem in stems for number in numbers if number.isdecimal())}
    for group in _EDITIONS:
        shown, named = ({each for each in group if given.intersection(each.split())} for given in (endings, said))
        if shown and named and shown.isdisjoint(named):
            return True
    return False


def names_no_file(name: str) -> bool:
    """Whether a format is only a kind of service, or paper."""
    return not named_in(name) and bool(_NO_FILE.search(name.lower()))


def is_about_the_data(link: dict[str, Any]) -> bool:
    """Whether its title or its file's name says that it only goes with the data, as a manual does."""
    names = (link.get("title", "").lower(), _parts(link["href"])[1].rpartition("/")[2])
    return any(words[:1] == ["metadata"] or _PAPERS.intersection(words) for words in map(_WORD.findall, names))


def speaks_against(link: dict[str, Any], named: frozenset[str]) -> bool:
    """Whether there is a sign, too weak to give a link a format, that it has not this one."""
    in_words = named_in(link.get("title", "")) or named_in(link.get("description", ""))
    if is_about_the_data(link) or not (in_words & named or could_be(in_words, named)):
        return True
    has_odd_extension = _EXTENSION.search(_parts(link["href"])[1]) and not of_address(link["href"])
    return bool(named and has_odd_extension)


class Link(NamedTuple):
    formats: frozenset[str]  # What its address or its media type shows.
    is_download: bool | None  # None if nothing shows what it is.


def examine(link: dict[str, Any]) -> Link:
    host, path, query = _parts(link["href"])
    protocol, function = link.get("protocol", "").lower(), link.get("function")
    by_address = of_address(link["href"])
    # A service's address often ends in the name of the file behind it.
    in_path = _THREDDS_SERVICE.search(path) or (not by_address and _SERVICE.search(path))
    if in_path or _SERVICE.search(protocol) or _SERVICE_QUERY.search(query):
        return Link(frozenset(), False)
    by_type = named_in(" ".join(_MEDIA_TYPE.findall(protocol)))
    formats = by_type if by_type and could_be(by_address, by_type) else by_address | by_type
    is_ftp = "ftp" in protocol or link["href"].startswith("ftp")
    is_index = path[-1:] in ("", "/") and not query and not is_ftp
    is_page = "html" in formats or is_index or (not formats and _PAGE.search(link.get("title", "").lower()))
    if is_page or host.endswith(_RESOLVERS) or function not in (None, "download"):
        return Link(formats, False)
    if formats or is_ftp or "download" in protocol:
        return Link(formats, True)
    return Link(formats, False if "link" in protocol else True if function else None)
