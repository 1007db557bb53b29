"""Generated from schemas/exports by `make generate`. Do not edit."""

from typing import NamedTuple


class DateType(NamedTuple):
    "CI_DateTypeCode. A type that is not here is DataCite's Other, with the code as its information."

    event: str = ""
    datacite: str = ""


DATE_TYPES = {
    "creation": DateType(event="created", datacite="Created"),
    "publication": DateType(event="published", datacite="Issued"),
    "issued": DateType(event="published", datacite="Issued"),
    "released": DateType(event="released", datacite="Available"),
    "distribution": DateType(event="released", datacite="Available"),
    "revision": DateType(event="modified", datacite="Updated"),
    "lastRevision": DateType(event="modified", datacite="Updated"),
    "lastUpdate": DateType(event="modified", datacite="Updated"),
    "expiry": DateType(event="expires"),
    "adopted": DateType(datacite="Accepted"),
    "unavailable": DateType(datacite="Withdrawn"),
}


class FileType(NamedTuple):
    "File formats, by the name shown."

    media_type: str = ""
    extensions: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    eu: str = ""
    wrapper: bool = False


FILE_TYPES = {
    "CSV": FileType(media_type="text/csv", extensions=("csv",), names=("commaseparatedvalues",), eu="CSV"),
    "TSV": FileType(media_type="text/tab-separated-values", extensions=("tsv",), eu="TSV"),
    "Text": FileType(media_type="text/plain", extensions=("txt",), names=("plaintext",), eu="TXT", wrapper=True),
    "netCDF": FileType(
        media_type="application/x-netcdf",
        extensions=("nc", "nc4"),
        names=("netcdf3", "netcdf4", "netcdfcf"),
        eu="NETCDF",
    ),
    "HDF5": FileType(media_type="application/x-hdf5", extensions=("h5", "hdf5"), wrapper=True),
    "GeoPackage": FileType(
        media_type="application/geopackage+sqlite3", extensions=("gpkg",), names=("ogcgeopackage",), eu="GPKG"
    ),
    "GeoJSON": FileType(media_type="application/geo+json", extensions=("geojson",), eu="GEOJSON"),
    "GML": FileType(media_type="application/gml+xml", extensions=("gml",), names=("gmlxml",), eu="GML"),
    "KML": FileType(media_type="application/vnd.google-earth.kml+xml", extensions=("kml",), eu="KML"),
    "KMZ": FileType(media_type="application/vnd.google-earth.kmz", extensions=("kmz",), eu="KMZ"),
    "Shapefile": FileType(
        media_type="application/vnd.shp", extensions=("shp",), names=("esrishapefile", "esrishapefileshp"), eu="SHP"
    ),
    "TIFF": FileType(media_type="image/tiff", extensions=("tif", "tiff"), eu="TIFF", wrapper=True),
    "GeoTIFF": FileType(media_type="image/tiff; application=geotiff", names=("gtiff",), eu="GEOTIFF"),
    "JPEG": FileType(media_type="image/jpeg", extensions=("jpg", "jpeg"), eu="JPEG"),
    "JPEG 2000": FileType(media_type="image/jp2", extensions=("jp2",), eu="JPEG2000"),
    "PNG": FileType(media_type="image/png", extensions=("png",), eu="PNG"),
    "GIF": FileType(media_type="image/gif", extensions=("gif",), eu="GIF"),
    "SVG": FileType(media_type="image/svg+xml", extensions=("svg",), eu="SVG"),
    "WebP": FileType(media_type="image/webp", extensions=("webp",)),
    "PDF": FileType(media_type="application/pdf", extensions=("pdf",), names=("geopdf", "adobepdf"), eu="PDF"),
    "XLSX": FileType(
        media_type="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", extensions=("xlsx",), eu="XLSX"
    ),
    "Parquet": FileType(
        media_type="application/vnd.apache.parquet", extensions=("parquet",), names=("geoparquet",), eu="PARQUET"
    ),
    "JSON": FileType(media_type="application/json", extensions=("json",), eu="JSON", wrapper=True),
    "XML": FileType(media_type="application/xml", extensions=("xml",), eu="XML", wrapper=True),
    "HTML": FileType(media_type="text/html", extensions=("html", "htm"), eu="HTML"),
    "ZIP": FileType(media_type="application/zip", extensions=("zip",), eu="ZIP", wrapper=True),
    "gzip": FileType(media_type="application/gzip", extensions=("gz", "tgz"), eu="GZIP", wrapper=True),
}


class Frequency(NamedTuple):
    "MD_MaintenanceFrequencyCode."

    eu: str = ""


FREQUENCIES = {
    "continual": Frequency(eu="CONT"),
    "daily": Frequency(eu="DAILY"),
    "weekly": Frequency(eu="WEEKLY"),
    "fortnightly": Frequency(eu="BIWEEKLY"),
    "semimonthly": Frequency(eu="MONTHLY_2"),
    "monthly": Frequency(eu="MONTHLY"),
    "quarterly": Frequency(eu="QUARTERLY"),
    "biannually": Frequency(eu="ANNUAL_2"),
    "annually": Frequency(eu="ANNUAL"),
    "biennially": Frequency(eu="BIENNIAL"),
    "asNeeded": Frequency(eu="AS_NEEDED"),
    "irregular": Frequency(eu="IRREG"),
    "notPlanned": Frequency(eu="NOT_PLANNED"),
    "periodic": Frequency(eu="OTHER"),
    "unknown": Frequency(eu="UNKNOWN"),
}


class Language(NamedTuple):
    "Languages with a two-letter code in ISO 639-1, which is their BCP 47 tag."

    name: str = ""
    codes: tuple[str, ...] = ()


LANGUAGES = {
    "aa": Language(name="Afar", codes=("aar",)),
    "ab": Language(name="Abkhazian", codes=("abk",)),
    "ae": Language(name="Avestan", codes=("ave",)),
    "af": Language(name="Afrikaans", codes=("afr",)),
    "ak": Language(name="Akan", codes=("aka",)),
    "am": Language(name="Amharic", codes=("amh",)),
    "an": Language(name="Aragonese", codes=("arg",)),
    "ar": Language(name="Arabic", codes=("ara",)),
    "as": Language(name="Assamese", codes=("asm",)),
    "av": Language(name="Avaric", codes=("ava",)),
    "ay": Language(name="Aymara", codes=("aym",)),
    "az": Language(name="Azerbaijani", codes=("aze",)),
    "ba": Language(name="Bashkir", codes=("bak",)),
    "be": Language(name="Belarusian", codes=("bel",)),
    "bg": Language(name="Bulgarian", codes=("bul",)),
    "bh": Language(name="Bihari languages", codes=("bih",)),
    "bi": Language(name="Bislama", codes=("bis",)),
    "bm": Language(name="Bambara", codes=("bam",)),
    "bn": Language(name="Bengali", codes=("ben",)),
    "bo": Language(name="Tibetan", codes=("bod", "tib")),
    "br": Language(name="Breton", codes=("bre",)),
    "bs": Language(name="Bosnian", codes=("bos",)),
    "ca": Language(name="Catalan", codes=("cat",)),
    "ce": Language(name="Chechen", codes=("che",)),
    "ch": Language(name="Chamorro", codes=("cha",)),
    "co": Language(name="Corsican", codes=("cos",)),
    "cr": Language(name="Cree", codes=("cre",)),
    "cs": Language(name="Czech", codes=("ces", "cze")),
    "cu": Language(name="Church Slavic", codes=("chu",)),
    "cv": Language(name="Chuvash", codes=("chv",)),
    "cy": Language(name="Welsh", codes=("cym", "wel")),
    "da": Language(name="Danish", codes=("dan",)),
    "de": Language(name="German", codes=("deu", "ger")),
    "dv": Language(name="Divehi", codes=("div",)),
    "dz": Language(name="Dzongkha", codes=("dzo",)),
    "ee": Language(name="Ewe", codes=("ewe",)),
    "el": Language(name="Greek", codes=("ell", "gre")),
    "en": Language(name="English", codes=("eng",)),
    "eo": Language(name="Esperanto", codes=("epo",)),
    "es": Language(name="Spanish", codes=("spa",)),
    "et": Language(name="Estonian", codes=("est",)),
    "eu": Language(name="Basque", codes=("eus", "baq")),
    "fa": Language(name="Persian", codes=("fas", "per")),
    "ff": Language(name="Fulah", codes=("ful",)),
    "fi": Language(name="Finnish", codes=("fin",)),
    "fj": Language(name="Fijian", codes=("fij",)),
    "fo": Language(name="Faroese", codes=("fao",)),
    "fr": Language(name="French", codes=("fra", "fre")),
    "fy": Language(name="Western Frisian", codes=("fry",)),
    "ga": Language(name="Irish", codes=("gle",)),
    "gd": Language(name="Gaelic", codes=("gla",)),
    "gl": Language(name="Galician", codes=("glg",)),
    "gn": Language(name="Guarani", codes=("grn",)),
    "gu": Language(name="Gujarati", codes=("guj",)),
    "gv": Language(name="Manx", codes=("glv",)),
    "ha": Language(name="Hausa", codes=("hau",)),
    "he": Language(name="Hebrew", codes=("heb",)),
    "hi": Language(name="Hindi", codes=("hin",)),
    "ho": Language(name="Hiri Motu", codes=("hmo",)),
    "hr": Language(name="Croatian", codes=("hrv",)),
    "ht": Language(name="Haitian", codes=("hat",)),
    "hu": Language(name="Hungarian", codes=("hun",)),
    "hy": Language(name="Armenian", codes=("hye", "arm")),
    "hz": Language(name="Herero", codes=("her",)),
    "ia": Language(name="Interlingua", codes=("ina",)),
    "id": Language(name="Indonesian", codes=("ind",)),
    "ie": Language(name="Interlingue", codes=("ile",)),
    "ig": Language(name="Igbo", codes=("ibo",)),
    "ii": Language(name="Sichuan Yi", codes=("iii",)),
    "ik": Language(name="Inupiaq", codes=("ipk",)),
    "io": Language(name="Ido", codes=("ido",)),
    "is": Language(name="Icelandic", codes=("isl", "ice")),
    "it": Language(name="Italian", codes=("ita",)),
    "iu": Language(name="Inuktitut", codes=("iku",)),
    "ja": Language(name="Japanese", codes=("jpn",)),
    "jv": Language(name="Javanese", codes=("jav",)),
    "ka": Language(name="Georgian", codes=("kat", "geo")),
    "kg": Language(name="Kongo", codes=("kon",)),
    "ki": Language(name="Kikuyu", codes=("kik",)),
    "kj": Language(name="Kuanyama", codes=("kua",)),
    "kk": Language(name="Kazakh", codes=("kaz",)),
    "kl": Language(name="Kalaallisut", codes=("kal",)),
    "km": Language(name="Central Khmer", codes=("khm",)),
    "kn": Language(name="Kannada", codes=("kan",)),
    "ko": Language(name="Korean", codes=("kor",)),
    "kr": Language(name="Kanuri", codes=("kau",)),
    "ks": Language(name="Kashmiri", codes=("kas",)),
    "ku": Language(name="Kurdish", codes=("kur",)),
    "kv": Language(name="Komi", codes=("kom",)),
    "kw": Language(name="Cornish", codes=("cor",)),
    "ky": Language(name="Kirghiz", codes=("kir",)),
    "la": Language(name="Latin", codes=("lat",)),
    "lb": Language(name="Luxembourgish", codes=("ltz",)),
    "lg": Language(name="Ganda", codes=("lug",)),
    "li": Language(name="Limburgan", codes=("lim",)),
    "ln": Language(name="Lingala", codes=("lin",)),
    "lo": Language(name="Lao", codes=("lao",)),
    "lt": Language(name="Lithuanian", codes=("lit",)),
    "lu": Language(name="Luba-Katanga", codes=("lub",)),
    "lv": Language(name="Latvian", codes=("lav",)),
    "mg": Language(name="Malagasy", codes=("mlg",)),
    "mh": Language(name="Marshallese", codes=("mah",)),
    "mi": Language(name="Maori", codes=("mri", "mao")),
    "mk": Language(name="Macedonian", codes=("mkd", "mac")),
    "ml": Language(name="Malayalam", codes=("mal",)),
    "mn": Language(name="Mongolian", codes=("mon",)),
    "mr": Language(name="Marathi", codes=("mar",)),
    "ms": Language(name="Malay", codes=("msa", "may")),
    "mt": Language(name="Maltese", codes=("mlt",)),
    "my": Language(name="Burmese", codes=("mya", "bur")),
    "na": Language(name="Nauru", codes=("nau",)),
    "nb": Language(name="Norwegian Bokmål", codes=("nob",)),
    "nd": Language(name="North Ndebele", codes=("nde",)),
    "ne": Language(name="Nepali", codes=("nep",)),
    "ng": Language(name="Ndonga", codes=("ndo",)),
    "nl": Language(name="Dutch", codes=("nld", "dut")),
    "nn": Language(name="Norwegian Nynorsk", codes=("nno",)),
    "no": Language(name="Norwegian", codes=("nor",)),
    "nr": Language(name="South Ndebele", codes=("nbl",)),
    "nv": Language(name="Navajo", codes=("nav",)),
    "ny": Language(name="Chichewa", codes=("nya",)),
    "oc": Language(name="Occitan", codes=("oci",)),
    "oj": Language(name="Ojibwa", codes=("oji",)),
    "om": Language(name="Oromo", codes=("orm",)),
    "or": Language(name="Oriya", codes=("ori",)),
    "os": Language(name="Ossetian", codes=("oss",)),
    "pa": Language(name="Panjabi", codes=("pan",)),
    "pi": Language(name="Pali", codes=("pli",)),
    "pl": Language(name="Polish", codes=("pol",)),
    "ps": Language(name="Pushto", codes=("pus",)),
    "pt": Language(name="Portuguese", codes=("por",)),
    "qu": Language(name="Quechua", codes=("que",)),
    "rm": Language(name="Romansh", codes=("roh",)),
    "rn": Language(name="Rundi", codes=("run",)),
    "ro": Language(name="Romanian", codes=("ron", "rum")),
    "ru": Language(name="Russian", codes=("rus",)),
    "rw": Language(name="Kinyarwanda", codes=("kin",)),
    "sa": Language(name="Sanskrit", codes=("san",)),
    "sc": Language(name="Sardinian", codes=("srd",)),
    "sd": Language(name="Sindhi", codes=("snd",)),
    "se": Language(name="Northern Sami", codes=("sme",)),
    "sg": Language(name="Sango", codes=("sag",)),
    "si": Language(name="Sinhala", codes=("sin",)),
    "sk": Language(name="Slovak", codes=("slk", "slo")),
    "sl": Language(name="Slovenian", codes=("slv",)),
    "sm": Language(name="Samoan", codes=("smo",)),
    "sn": Language(name="Shona", codes=("sna",)),
    "so": Language(name="Somali", codes=("som",)),
    "sq": Language(name="Albanian", codes=("sqi", "alb")),
    "sr": Language(name="Serbian", codes=("srp",)),
    "ss": Language(name="Swati", codes=("ssw",)),
    "st": Language(name="Sotho, Southern", codes=("sot",)),
    "su": Language(name="Sundanese", codes=("sun",)),
    "sv": Language(name="Swedish", codes=("swe",)),
    "sw": Language(name="Swahili", codes=("swa",)),
    "ta": Language(name="Tamil", codes=("tam",)),
    "te": Language(name="Telugu", codes=("tel",)),
    "tg": Language(name="Tajik", codes=("tgk",)),
    "th": Language(name="Thai", codes=("tha",)),
    "ti": Language(name="Tigrinya", codes=("tir",)),
    "tk": Language(name="Turkmen", codes=("tuk",)),
    "tl": Language(name="Tagalog", codes=("tgl",)),
    "tn": Language(name="Tswana", codes=("tsn",)),
    "to": Language(name="Tonga", codes=("ton",)),
    "tr": Language(name="Turkish", codes=("tur",)),
    "ts": Language(name="Tsonga", codes=("tso",)),
    "tt": Language(name="Tatar", codes=("tat",)),
    "tw": Language(name="Twi", codes=("twi",)),
    "ty": Language(name="Tahitian", codes=("tah",)),
    "ug": Language(name="Uighur", codes=("uig",)),
    "uk": Language(name="Ukrainian", codes=("ukr",)),
    "ur": Language(name="Urdu", codes=("urd",)),
    "uz": Language(name="Uzbek", codes=("uzb",)),
    "ve": Language(name="Venda", codes=("ven",)),
    "vi": Language(name="Vietnamese", codes=("vie",)),
    "vo": Language(name="Volapük", codes=("vol",)),
    "wa": Language(name="Walloon", codes=("wln",)),
    "wo": Language(name="Wolof", codes=("wol",)),
    "xh": Language(name="Xhosa", codes=("xho",)),
    "yi": Language(name="Yiddish", codes=("yid",)),
    "yo": Language(name="Yoruba", codes=("yor",)),
    "za": Language(name="Zhuang", codes=("zha",)),
    "zh": Language(name="Chinese", codes=("zho", "chi")),
    "zu": Language(name="Zulu", codes=("zul",)),
}


class KnownLicence(NamedTuple):
    "Licences that are recognised, by SPDX identifier."

    name: str = ""
    url: str = ""
    names: tuple[str, ...] = ()


LICENCES = {
    "CC-BY-4.0": KnownLicence(
        name="Creative Commons Attribution 4.0 International",
        url="https://creativecommons.org/licenses/by/4.0/",
        names=(
            "http://dcat-ap.de/def/licenses/cc-by/4.0",
            "http://publications.europa.eu/resource/authority/licence/CC_BY_4_0",
        ),
    ),
    "CC-BY-SA-4.0": KnownLicence(
        name="Creative Commons Attribution-ShareAlike 4.0 International",
        url="https://creativecommons.org/licenses/by-sa/4.0/",
        names=("http://dcat-ap.de/def/licenses/cc-by-sa/4.0",),
    ),
    "CC-BY-ND-4.0": KnownLicence(
        name="Creative Commons Attribution-NoDerivatives 4.0 International",
        url="https://creativecommons.org/licenses/by-nd/4.0/",
    ),
    "CC-BY-NC-4.0": KnownLicence(
        name="Creative Commons Attribution-NonCommercial 4.0 International",
        url="https://creativecommons.org/licenses/by-nc/4.0/",
    ),
    "CC-BY-NC-SA-4.0": KnownLicence(
        name="Creative Commons Attribution-NonCommercial-ShareAlike 4.0 International",
        url="https://creativecommons.org/licenses/by-nc-sa/4.0/",
    ),
    "CC-BY-NC-ND-4.0": KnownLicence(
        name="Creative Commons Attribution-NonCommercial-NoDerivatives 4.0 International",
        url="https://creativecommons.org/licenses/by-nc-nd/4.0/",
    ),
    "CC-BY-3.0": KnownLicence(
        name="Creative Commons Attribution 3.0 Unported", url="https://creativecommons.org/licenses/by/3.0/"
    ),
    "CC-BY-SA-3.0": KnownLicence(
        name="Creative Commons Attribution-ShareAlike 3.0 Unported",
        url="https://creativecommons.org/licenses/by-sa/3.0/",
    ),
    "CC-BY-ND-3.0": KnownLicence(
        name="Creative Commons Attribution-NoDerivs 3.0 Unported", url="https://creativecommons.org/licenses/by-nd/3.0/"
    ),
    "CC-BY-NC-3.0": KnownLicence(
        name="Creative Commons Attribution-NonCommercial 3.0 Unported",
        url="https://creativecommons.org/licenses/by-nc/3.0/",
    ),
    "CC-BY-NC-SA-3.0": KnownLicence(
        name="Creative Commons Attribution-NonCommercial-ShareAlike 3.0 Unported",
        url="https://creativecommons.org/licenses/by-nc-sa/3.0/",
    ),
    "CC-BY-NC-ND-3.0": KnownLicence(
        name="Creative Commons Attribution-NonCommercial-NoDerivs 3.0 Unported",
        url="https://creativecommons.org/licenses/by-nc-nd/3.0/",
    ),
    "CC-BY-2.5": KnownLicence(
        name="Creative Commons Attribution 2.5 Generic", url="https://creativecommons.org/licenses/by/2.5/"
    ),
    "CC-BY-SA-2.5": KnownLicence(
        name="Creative Commons Attribution-ShareAlike 2.5 Generic",
        url="https://creativecommons.org/licenses/by-sa/2.5/",
    ),
    "CC-BY-ND-2.5": KnownLicence(
        name="Creative Commons Attribution-NoDerivs 2.5 Generic", url="https://creativecommons.org/licenses/by-nd/2.5/"
    ),
    "CC-BY-NC-2.5": KnownLicence(
        name="Creative Commons Attribution-NonCommercial 2.5 Generic",
        url="https://creativecommons.org/licenses/by-nc/2.5/",
    ),
    "CC-BY-NC-SA-2.5": KnownLicence(
        name="Creative Commons Attribution-NonCommercial-ShareAlike 2.5 Generic",
        url="https://creativecommons.org/licenses/by-nc-sa/2.5/",
    ),
    "CC-BY-NC-ND-2.5": KnownLicence(
        name="Creative Commons Attribution-NonCommercial-NoDerivs 2.5 Generic",
        url="https://creativecommons.org/licenses/by-nc-nd/2.5/",
    ),
    "CC-BY-2.0": KnownLicence(
        name="Creative Commons Attribution 2.0 Generic", url="https://creativecommons.org/licenses/by/2.0/"
    ),
    "CC-BY-SA-2.0": KnownLicence(
        name="Creative Commons Attribution-ShareAlike 2.0 Generic",
        url="https://creativecommons.org/licenses/by-sa/2.0/",
    ),
    "CC-BY-ND-2.0": KnownLicence(
        name="Creative Commons Attribution-NoDerivs 2.0 Generic", url="https://creativecommons.org/licenses/by-nd/2.0/"
    ),
    "CC-BY-NC-2.0": KnownLicence(
        name="Creative Commons Attribution-NonCommercial 2.0 Generic",
        url="https://creativecommons.org/licenses/by-nc/2.0/",
    ),
    "CC-BY-NC-SA-2.0": KnownLicence(
        name="Creative Commons Attribution-NonCommercial-ShareAlike 2.0 Generic",
        url="https://creativecommons.org/licenses/by-nc-sa/2.0/",
    ),
    "CC-BY-NC-ND-2.0": KnownLicence(
        name="Creative Commons Attribution-NonCommercial-NoDerivs 2.0 Generic",
        url="https://creativecommons.org/licenses/by-nc-nd/2.0/",
    ),
    "CC-BY-2.5-AU": KnownLicence(
        name="Creative Commons Attribution 2.5 Australia", url="https://creativecommons.org/licenses/by/2.5/au/"
    ),
    "CC-BY-3.0-AU": KnownLicence(
        name="Creative Commons Attribution 3.0 Australia", url="https://creativecommons.org/licenses/by/3.0/au/"
    ),
    "CC-BY-3.0-AT": KnownLicence(
        name="Creative Commons Attribution 3.0 Austria", url="https://creativecommons.org/licenses/by/3.0/at/"
    ),
    "CC-BY-3.0-DE": KnownLicence(
        name="Creative Commons Attribution 3.0 Germany", url="https://creativecommons.org/licenses/by/3.0/de/"
    ),
    "CC-BY-3.0-NL": KnownLicence(
        name="Creative Commons Attribution 3.0 Netherlands", url="https://creativecommons.org/licenses/by/3.0/nl/"
    ),
    "CC-BY-3.0-US": KnownLicence(
        name="Creative Commons Attribution 3.0 United States", url="https://creativecommons.org/licenses/by/3.0/us/"
    ),
    "CC-BY-3.0-IGO": KnownLicence(
        name="Creative Commons Attribution 3.0 IGO", url="https://creativecommons.org/licenses/by/3.0/igo/"
    ),
    "CC0-1.0": KnownLicence(
        name="Creative Commons Zero 1.0 Universal",
        url="https://creativecommons.org/publicdomain/zero/1.0/",
        names=(
            "CC0",
            "CC Zero",
            "CC0 1.0 Public Domain Dedication",
            "CC0 Public Domain Dedication",
            "Creative Commons CC0 1.0",
            "Creative Commons CC0",
            "http://dcat-ap.de/def/licenses/cc-zero",
            "http://publications.europa.eu/resource/authority/licence/CC0",
        ),
    ),
    "CC-PDM-1.0": KnownLicence(
        name="Creative Commons Public Domain Mark 1.0 Universal",
        url="https://creativecommons.org/publicdomain/mark/1.0/",
        names=("Public Domain Mark 1.0",),
    ),
    "OGL-UK-3.0": KnownLicence(
        name="Open Government Licence v3.0",
        url="https://www.nationalarchives.gov.uk/doc/open-government-licence/version/3/",
        names=("Open Government Licence 3", "UK Open Government Licence 3.0", "OGL 3.0", "OGL 3"),
    ),
    "OGL-UK-2.0": KnownLicence(
        name="Open Government Licence v2.0",
        url="https://www.nationalarchives.gov.uk/doc/open-government-licence/version/2/",
    ),
    "OGL-UK-1.0": KnownLicence(
        name="Open Government Licence v1.0",
        url="https://www.nationalarchives.gov.uk/doc/open-government-licence/version/1/",
    ),
    "OGL-Canada-2.0": KnownLicence(
        name="Open Government Licence - Canada",
        url="https://open.canada.ca/en/open-government-licence-canada",
        names=(
            "Licence du gouvernement ouvert - Canada",
            "https://ouvert.canada.ca/fr/licence-du-gouvernement-ouvert-canada",
        ),
    ),
    "ODbL-1.0": KnownLicence(
        name="Open Data Commons Open Database License v1.0",
        url="https://opendatacommons.org/licenses/odbl/1-0/",
        names=(
            "ODbL",
            "Open Database License",
            "Open Database License 1.0",
            "Open Data Commons Open Database License",
            "https://opendatacommons.org/licenses/odbl/1.0/",
            "https://opendatacommons.org/licenses/odbl/",
        ),
    ),
    "ODC-By-1.0": KnownLicence(
        name="Open Data Commons Attribution License v1.0",
        url="https://opendatacommons.org/licenses/by/1-0/",
        names=("https://opendatacommons.org/licenses/by/1.0/",),
    ),
    "PDDL-1.0": KnownLicence(
        name="Open Data Commons Public Domain Dedication and License 1.0",
        url="https://opendatacommons.org/licenses/pddl/1-0/",
        names=("https://opendatacommons.org/licenses/pddl/1.0/",),
    ),
    "DL-DE-BY-2.0": KnownLicence(
        name="Datenlizenz Deutschland - Namensnennung - Version 2.0",
        url="https://www.govdata.de/dl-de/by-2-0",
        names=(
            "dl-by-de/2.0",
            "dl-de/by-2-0",
            "http://dcat-ap.de/def/licenses/dl-by-de/2.0",
            "Data licence Germany - attribution - version 2.0",
        ),
    ),
    "DL-DE-ZERO-2.0": KnownLicence(
        name="Datenlizenz Deutschland - Zero - Version 2.0",
        url="https://www.govdata.de/dl-de/zero-2-0",
        names=("dl-zero-de/2.0", "dl-de/zero-2-0", "http://dcat-ap.de/def/licenses/dl-zero-de/2.0"),
    ),
    "etalab-2.0": KnownLicence(
        name="Licence Ouverte 2.0",
        url="https://www.etalab.gouv.fr/wp-content/uploads/2017/04/ETALAB-Licence-Ouverte-v2.0.pdf",
        names=(
            "Licence Ouverte Etalab 2.0",
            "Licence Ouverte 2.0 Etalab",
            "Etalab Open License 2.0",
            "Licence Ouverte / Open Licence 2.0",
        ),
    ),
    "NLOD-2.0": KnownLicence(
        name="Norwegian Licence for Open Government Data 2.0",
        url="https://data.norge.no/nlod/en/2.0",
        names=("https://data.norge.no/nlod/no/2.0",),
    ),
    "NLOD-1.0": KnownLicence(
        name="Norwegian Licence for Open Government Data 1.0",
        url="https://data.norge.no/nlod/en/1.0",
        names=("https://data.norge.no/nlod/no/1.0",),
    ),
    "Apache-2.0": KnownLicence(name="Apache License 2.0", url="https://www.apache.org/licenses/LICENSE-2.0"),
    "BSD-3-Clause": KnownLicence(
        name="BSD 3-Clause License",
        url="https://opensource.org/license/bsd-3-clause",
        names=("https://opensource.org/licenses/BSD-3-Clause",),
    ),
}


class Relation(NamedTuple):
    "DS_AssociationTypeCode, and the relations that other properties imply. A code that is not here is a crossReference."

    label: str = ""
    datacite: str = ""
    schema_org: str = ""
    dcat: str = ""
    rel: str = ""


RELATIONS = {
    "crossReference": Relation(
        label="See also", datacite="References", schema_org="citation", dcat="dct:relation", rel="related"
    ),
    "largerWorkCitation": Relation(
        label="Part of", datacite="IsPartOf", schema_org="isPartOf", dcat="dct:isPartOf", rel="related"
    ),
    "partOfSeamlessDatabase": Relation(
        label="Part of", datacite="IsPartOf", schema_org="isPartOf", dcat="dct:isPartOf", rel="related"
    ),
    "parentMetadata": Relation(
        label="Part of", datacite="IsPartOf", schema_org="isPartOf", dcat="dct:isPartOf", rel="related"
    ),
    "isComposedOf": Relation(
        label="Has part", datacite="HasPart", schema_org="hasPart", dcat="dct:hasPart", rel="related"
    ),
    "revisionOf": Relation(
        label="Revision of",
        datacite="IsNewVersionOf",
        schema_org="prov:wasRevisionOf",
        dcat="prov:wasRevisionOf",
        rel="predecessor-version",
    ),
    "source": Relation(
        label="Derived from", datacite="IsDerivedFrom", schema_org="isBasedOn", dcat="dct:source", rel="derived_from"
    ),
    "additionalDocumentation": Relation(
        label="Documentation", datacite="IsDocumentedBy", schema_org="subjectOf", dcat="foaf:page", rel="describedby"
    ),
    "operatesOn": Relation(
        label="Serves", datacite="References", schema_org="citation", dcat="dcat:servesDataset", rel="related"
    ),
}


class Restriction(NamedTuple):
    "MD_RestrictionCode."

    access: str = ""
    licence: bool = False
    pointer: bool = False


RESTRICTIONS = {
    "unrestricted": Restriction(access="open"),
    "restricted": Restriction(access="restricted"),
    "private": Restriction(access="restricted"),
    "confidential": Restriction(access="restricted"),
    "in-confidence": Restriction(access="restricted"),
    "SBU": Restriction(access="restricted"),
    "sensitiveButUnclassified": Restriction(access="restricted"),
    "licence": Restriction(licence=True, pointer=True),
    "license": Restriction(licence=True, pointer=True),
    "licenceUnrestricted": Restriction(licence=True),
    "licenceEndUser": Restriction(licence=True),
    "licenceDistributor": Restriction(licence=True),
    "otherRestrictions": Restriction(pointer=True),
}


class Role(NamedTuple):
    "CI_RoleCode. A role that is not here is DataCite's Other."

    creator: int = 0
    datacite: str = ""
    stac: str = ""
    inspire: bool = False


ROLES = {
    "author": Role(creator=1, stac="producer", inspire=True),
    "coAuthor": Role(creator=1, stac="producer"),
    "originator": Role(creator=1, datacite="Producer", stac="producer", inspire=True),
    "principalInvestigator": Role(creator=2, datacite="ProjectLeader", stac="producer", inspire=True),
    "pointOfContact": Role(datacite="ContactPerson", inspire=True),
    "custodian": Role(datacite="DataManager", inspire=True),
    "distributor": Role(datacite="Distributor", stac="host", inspire=True),
    "editor": Role(datacite="Editor"),
    "owner": Role(datacite="RightsHolder", stac="licensor", inspire=True),
    "rightsHolder": Role(datacite="RightsHolder", stac="licensor"),
    "processor": Role(stac="processor", inspire=True),
    "publisher": Role(inspire=True),
    "resourceProvider": Role(inspire=True),
    "sponsor": Role(datacite="Sponsor"),
    "user": Role(inspire=True),
}


class Scope(NamedTuple):
    "MD_ScopeCode. A scope that is not here is DataCite's Other."

    datacite: str = ""
    whole: bool = False


SCOPES = {
    "dataset": Scope(datacite="Dataset", whole=True),
    "nonGeographicDataset": Scope(datacite="Dataset", whole=True),
    "series": Scope(datacite="Collection", whole=True),
    "service": Scope(datacite="Service", whole=True),
    "collection": Scope(datacite="Collection"),
    "aggregate": Scope(datacite="Collection"),
    "tile": Scope(datacite="Dataset"),
    "coverage": Scope(datacite="Dataset"),
    "feature": Scope(datacite="Dataset"),
    "featureType": Scope(datacite="Dataset"),
    "software": Scope(datacite="Software"),
    "application": Scope(datacite="Software"),
    "model": Scope(datacite="Model"),
    "document": Scope(datacite="Text"),
    "sample": Scope(datacite="PhysicalObject"),
    "fieldSession": Scope(datacite="Event"),
    "collectionSession": Scope(datacite="Event"),
    "collectionHardware": Scope(datacite="Instrument"),
}


class Service(NamedTuple):
    "Kinds of service, by the name shown."

    words: tuple[str, ...] = ()
    standard: str = ""


SERVICES = {
    "WMS": Service(words=("wms",), standard="http://www.opengis.net/def/serviceType/ogc/wms"),
    "WMTS": Service(words=("wmts",), standard="http://www.opengis.net/def/serviceType/ogc/wmts"),
    "WFS": Service(words=("wfs",), standard="http://www.opengis.net/def/serviceType/ogc/wfs"),
    "WCS": Service(words=("wcs",), standard="http://www.opengis.net/def/serviceType/ogc/wcs"),
    "WPS": Service(words=("wps",), standard="http://www.opengis.net/def/serviceType/ogc/wps"),
    "CSW": Service(words=("csw",), standard="http://www.opengis.net/def/serviceType/ogc/csw"),
    "SOS": Service(words=("sos",), standard="http://www.opengis.net/def/serviceType/ogc/sos"),
    "OGC API": Service(words=("ogcapi", "ogc api", "oaf")),
    "ArcGIS REST": Service(words=("esri rest", "arcgis rest", "arcgis mapserver", "arcgis featureserver")),
    "OPeNDAP": Service(words=("opendap", "dods")),
    "ERDDAP": Service(words=("erddap",)),
    "THREDDS": Service(words=("thredds",)),
    "Atom": Service(words=("atom",), standard="https://tools.ietf.org/html/rfc4287"),
}


class SizeUnit(NamedTuple):
    "Units that producers give in unitsOfDistribution for a transferSize."

    size: int = 0
    names: tuple[str, ...] = ()


SIZE_UNITS = {
    "bytes": SizeUnit(size=1, names=("b", "byte", "octet")),
    "kB": SizeUnit(size=1000, names=("ko", "kilobyte", "kbyte")),
    "MB": SizeUnit(size=1000000, names=("mo", "megabyte", "mbyte")),
    "GB": SizeUnit(size=1000000000, names=("go", "gigabyte", "gbyte")),
    "TB": SizeUnit(size=1000000000000, names=("to", "terabyte")),
    "KiB": SizeUnit(size=1024),
    "MiB": SizeUnit(size=1048576),
    "GiB": SizeUnit(size=1073741824),
}
