"""Measures, choices, polygons and translations, added to a copy of the source schemas in each natural spelling."""

import pytest

import metaloom
from schema_edits import NUMBER, TEXT, assert_whole, at, closed, example, listed, texts, tried

RESOLUTION = "gmd:spatialResolution/gmd:MD_Resolution"
RING = "gml:LinearRing/gml:posList"
PAIRS = listed(listed(NUMBER, minItems=2, maxItems=2), minItems=4)
UNIT = {"type": "string", "enum": ["m", "km"]}
GROUPS = "gmd:PT_FreeText/gmd:textGroup"
TRANSLATIONS = {
    "type": "object",
    "x-xml": {"element": "gmd:LocalisedCharacterString", "key": "@locale", "value": "."},
    "additionalProperties": TEXT,
}
COVERAGE = closed(
    "gmd:MD_CoverageDescription",
    ["kind", "attribute", "content"],
    kind={"const": "coverage"},
    attribute=at("gmd:attributeDescription"),
    content=at("gmd:contentType"),
)
IMAGE = {
    "$ref": "#/definitions/coverage",
    "x-xml": {"element": "gmd:MD_ImageDescription"},
    "properties": {"kind": {"const": "image"}, "cloud": at("gmd:cloudCoverPercentage", NUMBER | {"maximum": 100})},
}
CATALOGUE = closed(
    "gmd:MD_FeatureCatalogueDescription",
    ["included"],
    included=at("gmd:includedWithDataset", {"type": "boolean"}),
)
SQUARE = [[-70, 10.5], [-70, 11], [-69, 11], [-70, 10.5]]
AREA = "identification__extents__0__geographic"
CONTENT = [
    {"kind": "image", "attribute": "Brightness", "content": "image", "cloud": 12.5},
    {"included": False},
    {"kind": "coverage", "attribute": "Depth", "content": "physicalMeasurement"},
    {"kind": "image", "attribute": "Clear", "content": "image"},
]
KEPT = {
    "distance": example(identification__distance={"value": 30, "uom": "m"}, identification__spatial_resolution=...),
    "both": example(identification__distance={"value": 0.5, "uom": "km"}, identification__spatial_resolution=50000),
    "beside null": example(identification__distance={"value": 1, "uom": "m"}, identification__spatial_resolution=None),
    "polygon": example(**{AREA: {"polygon": {"outline": SQUARE, "holes": [SQUARE, SQUARE], "dimension": 2}}}),
    "point": example(**{AREA: {"polygon": {"point": [1e-7, 2]}}}),
    "content": example(content=CONTENT),
    "translated": example(
        identification__title={"value": "Sea ice", "translations": {"#FR": "Glace <de> mer", "#DE": "Meereis"}},
        identification__purpose="Routing",
        identification__purposes=[{"locale": "#FR", "text": "Routage"}],
        identification__keywords__0__terms=[{"term": "Ice", "href": "https://example.org/", "in": {"#FR": "Glace"}}],
        locales=[{"id": "FR", "language": "fre", "encoding": "utf8"}],
    ),
    "nothing new": example(),
}
MEASURE = {"value": 30, "uom": "m"}
# Other ways to write a distance: each is a later version's, with its properties and their values.
SPELLINGS = {
    "from the property": {
        "a": (
            at(f"{RESOLUTION}/gmd:distance", closed(None, MEASURE, value=at(".", NUMBER), uom=at("gco:Distance/@uom"))),
            MEASURE,
        )
    },
    "a list of resolutions": {
        "a": (
            at(
                "gmd:spatialResolution",
                listed(
                    closed(
                        "gmd:MD_Resolution",
                        MEASURE,
                        uom=at("gmd:distance/gco:Distance/@uom"),
                        value=at("gmd:distance", NUMBER),
                    )
                ),
            ),
            [MEASURE, MEASURE | {"uom": "urn:ogc:def:uom:EPSG::9001"}],
        )
    },
    "a list of measures": {
        "a": (
            at(
                f"{RESOLUTION}/gmd:distance",
                listed(closed("gco:Distance", MEASURE, value=at(".", NUMBER), uom=at("@uom"))),
            ),
            [MEASURE, MEASURE],
        )
    },
    "a fixed unit": {"a": (at(f"{RESOLUTION}/gmd:distance", listed(NUMBER), attributes={"uom": "m"}), [30, 2.5])},
    "two properties": {
        "a": (at(f"{RESOLUTION}/gmd:distance/gco:Distance/@uom"), "m"),
        "b": (at(f"{RESOLUTION}/gmd:distance", NUMBER), 30),
    },
}
URLS = {name: f"urn:test/iso-19115-2-v{version}.json" for version, name in enumerate(SPELLINGS, 5)}
KEPT |= {
    name: example(
        identification__spatial_resolution=50000,
        **{"$schema": URLS[name]},
        **{f"identification__{key}": value for key, (_, value) in properties.items()},
    )
    for name, properties in SPELLINGS.items()
}
REFUSED = {
    "no unit": (example(identification__distance={"value": 1}), "/identification/distance", "schema/required"),
    "wrong variant": (example(content=[CONTENT[0] | {"cloud": "x"}]), "/content/0/cloud", "schema/type"),
    "no variant": (example(content=[{"kind": "other"}]), "/content/0", "schema/anyOf"),
    "in a variant": (example(content=[CONTENT[2] | {"attribute": "\a"}]), "/content/0/attribute", "xml/character"),
    "two branches": (
        example(**{AREA: {"polygon": {"ring": {"flat": [1, 2], "corners": "1,2"}}}}),
        "/identification/extents/0/geographic/polygon/ring/corners",
        "xml/choice",
    ),
    "not a number": (
        example(**{AREA: {"polygon": {"outline": [*SQUARE, [1, "2"]]}}}),
        "/identification/extents/0/geographic/polygon/outline/4/1",
        "schema/type",
    ),
    "translation alone": (
        example(identification__purpose=..., identification__purposes=[{"locale": "#FR", "text": "x"}]),
        "/identification/purposes",
        "xml/alone",
    ),
    "in a key": (
        example(identification__title={"value": "x", "translations": {"#a/\0": "y"}}),
        "/identification/title/translations/#a~1\\x00",
        "xml/character",
    ),
}


@pytest.fixture(scope="module")
def workspace(new_workspace):
    workspace = new_workspace()
    measure = closed(None, ["value", "uom"], value=at(".", NUMBER | {"exclusiveMinimum": 0}), uom=at("@uom", UNIT))
    purposes = listed(closed("gmd:LocalisedCharacterString", ["locale", "text"], locale=at("@locale"), text=at(".")))
    workspace.add(
        "identification.json",
        "identification",
        distance=at(f"{RESOLUTION}/gmd:distance/gco:Distance", measure),
        purposes=at(f"gmd:purpose/{GROUPS}", purposes),
    )
    workspace.add("citation.json", "title", translations=at(GROUPS, TRANSLATIONS))
    workspace.add("identification.json", "term", **{"in": at(GROUPS, TRANSLATIONS)})
    polygon = closed(
        "gmd:EX_BoundingPolygon",
        outline=at(f"gmd:polygon/gml:Polygon/gml:exterior/{RING}", PAIRS),
        holes=at(f"gmd:polygon/gml:Polygon/gml:interior/{RING}", listed(PAIRS)),
        dimension=at("gmd:polygon/gml:Polygon/@srsDimension", {"type": "integer"}),
        point=at("gmd:polygon/gml:Point/gml:pos", listed(NUMBER)),
    )
    ring = closed("gml:LinearRing", flat=at("gml:posList", listed(NUMBER)), corners=at("gml:coordinates"))
    polygon["properties"]["ring"] = at("gmd:polygon/gml:Surface/gml:patches/gml:PolygonPatch/gml:exterior", ring)
    workspace.add("extent.json", "geographic_extent", polygon=at(".", polygon))
    locale = closed(
        "gmd:PT_Locale",
        ["id", "language", "encoding"],
        id=at("@id"),
        language=at("gmd:languageCode"),
        encoding=at("gmd:characterEncoding"),
    )
    choice = {"oneOf": [{"$ref": "content.json#/definitions/image"}, {"$ref": "content.json#/definitions/coverage"}]}
    choice["oneOf"].append(CATALOGUE)
    workspace.write("content.json", {"definitions": {"coverage": COVERAGE, "image": IMAGE}})
    workspace.add(
        "iso-19115-0-v4.json",
        None,
        content=at("gmd:contentInfo", listed(choice)),
        locales=at("gmd:locale", listed(locale)),
    )
    for index, (name, properties) in enumerate(SPELLINGS.items()):
        added = {"distance": False} | {key: schema for key, (schema, _) in properties.items()}
        standard = {"$id": URLS[name], "$ref": "iso-19115-2-v4.json"}
        workspace.write(f"{index}.json", standard | {"properties": {"identification": {"properties": added}}})
    return workspace.build()


@pytest.fixture(scope="module")
def seen(workspace):
    return tried(workspace, KEPT | {name: config for name, (config, _, _) in REFUSED.items()})


@pytest.mark.parametrize("name", KEPT)
def test_kept_whole(seen, name):
    assert_whole(seen[name], KEPT[name])


@pytest.mark.parametrize("name", REFUSED)
def test_refused_at_its_place(seen, name):
    assert seen[name].get("errors") == [list(REFUSED[name][1:])]


@pytest.mark.parametrize(
    ("name", "xpath", "expected"),
    [
        ("both", f"//{RESOLUTION}[count(*) = 1]//gco:*", ["50000", "0.5"]),
        ("both", "//gco:Distance/@uom", ["km"]),
        ("polygon", f"//gml:Polygon[@srsDimension = 2]/*/{RING}", ["-70 10.5 -70 11 -69 11 -70 10.5"] * 3),
        ("content", "//gmd:contentInfo/gmd:MD_ImageDescription/*/gco:RecordType", ["Brightness", "Clear"]),
        ("translated", f"//gmd:title[gco:CharacterString]/{GROUPS}/*[@locale = '#FR']", ["Glace <de> mer"]),
    ],
)
def test_written_as_iso_has_it(seen, name, xpath, expected):
    assert texts(seen[name], xpath) == expected


def test_a_record_without_them_keeps_its_bytes(seen):
    assert seen["nothing new"]["xml"].encode() == metaloom.encode(example())


def test_each_variant_is_a_class(seen):
    assert "Image(kind='image'" in seen["content"]["repr"] and "Coverage(kind='coverage'" in seen["content"]["repr"]


# A change to our XML, the words of a note, and a text that the configuration must then lack.
FOREIGN = {
    "unit": ("both", 'uom="km"', 'uom="ft"', '"ft"', "'distance'"),
    "unreadable": ("both", ">0.5<", ">half<", '"half"', "'distance'"),
    "heights": ("polygon", 'srsDimension="2"', 'srsDimension="4"', "positions of 2 numbers", "10.5]"),
    "odd": ("polygon", " 10.5</", "</", "positions of 2 numbers", "'outline'"),
    "word": ("point", "1e-07", "NaN", '"NaN"', "'point'"),
    "no locale": ("translated", ' locale="#DE"', "", "LocalisedCharacterString", "Meereis"),
}


def test_other_producers_values_are_dropped_with_a_note_or_kept_with_one(workspace, seen):
    documents = {name: seen[source]["xml"].replace(old, new) for name, (source, old, new, _, _) in FOREIGN.items()}
    results = tried(workspace, documents | {"negative": seen["both"]["xml"].replace(">0.5<", ">-1<")})
    for name, (*_, words, lacking) in FOREIGN.items():
        assert words in " ".join(results[name]["notes"]) and lacking not in repr(results[name]["typed"]), name
    assert results["negative"]["config"]["identification"]["distance"] == {"value": -1, "uom": "km"}
    assert "must be greater than 0" in results["negative"]["notes"][0]
