"""How national profiles and catalogue software say things that ISO leaves open."""

import pytest

from export_records import (
    area,
    box,
    exported,
    extent,
    legal,
    link,
    notes,
    organisation,
    period,
    polygon,
    record,
    responsible,
    summary,
)

GRANT = "This dataset is licensed under CC BY 4.0."


def with_links(*links):
    return record(root={"distributionInfo": [{"transferOptions": [{"onLine": list(links)}]}]})


def rights(**members):
    return summary(record(resourceConstraints=[legal(**members)])).rights


@pytest.mark.parametrize(
    "role",
    [
        {"role": "RI_423", "_role": {"label": "author; auteur"}},
        {"role": "Author"},
    ],
)
def test_a_code_is_read_in_a_producer_s_spelling(role):
    source = record(pointOfContact=[{"party": [organisation("Survey")], **role}])
    assert [each["name"] for each in exported(source, "datacite")["creators"]] == ["Survey"]


def test_a_point_of_contact_in_another_role_is_the_contact():
    source = record(pointOfContact=[responsible("custodian", organisation("Survey"))])
    assert "Survey" in str(exported(source, "dcat-ap")["dcat:contactPoint"])
    cited = record(citation={"citedResponsibleParty": [responsible("custodian", organisation("Survey"))]})
    assert "dcat:contactPoint" not in exported(cited, "dcat-ap")


def test_an_organisation_s_name_in_place_of_a_person_s_makes_no_person():
    source = record(pointOfContact=[responsible("author", organisation("Survey", individual=[{"name": "Survey"}]))])
    assert [each["nameType"] for each in exported(source, "datacite")["creators"]] == ["Organizational"]


@pytest.mark.parametrize(
    ("text", "spdx"),
    [
        (f"© Example Survey 2020. {GRANT}", ["CC-BY-4.0"]),
        (f"{GRANT} Please cite the Example Survey.", ["CC-BY-4.0"]),
        (f"{GRANT} Photographs are excluded.", []),
        (f"{GRANT} Commercial use needs permission.", []),
        (f"Embargoed until 2030. {GRANT}", []),
    ],
)
def test_a_grant_among_other_sentences_counts_unless_they_take_it_back(text, spdx):
    found = rights(useLimitation=[text])
    assert ([each.spdx for each in found.licences], [each.value for each in found.use]) == (spdx, [text])


@pytest.mark.parametrize(
    ("text", "licences"),
    [
        ("Survey Data Licence (https://example.org/l)", [("Survey Data Licence", "https://example.org/l", "")]),
        ("Survey Data Licence", [("Survey Data Licence", "", "")]),
        ("None", []),
        ("No licence is needed", []),
    ],
)
def test_only_a_name_becomes_a_licence_of_one_s_own(text, licences):
    assert rights(useConstraints=["licence"], otherConstraints=[text]).licences == licences


@pytest.mark.parametrize(
    ("given", "kind"),
    [
        (link("https://example.org/a.csv", description="Dataset;CSV;eng"), "download"),
        (link("https://example.org/data/", description="Dataset;CSV;eng,fra"), "access"),
        (link("https://example.org/a.csv", description="Supporting Document;CSV;eng"), "page"),
        (link("https://example.org/api", description="Web Service;ESRI REST;eng"), "service"),
        (link("https://example.org/feed", description="accessPoint"), "service"),
        (link("https://example.org/rest/services/Rivers/MapServer/0"), "service"),
        (link("https://example.org/ows?request=GetCapabilities"), "service"),
        (link("https://example.org/order.html?id=1", function="download"), "access"),
    ],
)
def test_the_kind_of_a_link(given, kind):
    assert [each.kind for each in summary(with_links(given)).links] == [kind]


def test_geonetwork_s_link_to_the_record_is_the_landing_page_if_it_is_the_only_one():
    own = [link(f"https://example.org/{name}", protocol="WWW:LINK-1.0-http--metadata-URL") for name in "ab"]
    assert summary(with_links(own[0])).landing_page == "https://example.org/a"
    assert summary(with_links(*own)).landing_page == ""


def test_an_extent_s_description_names_a_place_only_where_there_is_no_period():
    for times, names in (((), ["The Rhine"]), ([period("2020", "2021")], [])):
        source = record(extent=[extent(box(4, 50, 6, 52), times=times)[0] | {"description": "The Rhine"}])
        places = exported(source, "datacite")["geoLocations"]
        assert [each["geoLocationPlace"] for each in places if "geoLocationPlace" in each] == names


def test_stac_s_extent_holds_a_shape_beyond_the_box():
    source = record(extent=extent(box(4, 50, 6, 52), area(polygon([10, 10, 11, 10, 11, 11, 10, 10]))))
    assert exported(source, "stac")["extent"]["spatial"]["bbox"][0] == [4, 10, 11, 52]


def test_the_record_s_date_is_when_it_was_updated():
    source = record(root={"dateInfo": [{"date": "2024-03-01", "dateType": "creation"}]})
    assert exported(source, "stac")["updated"] == "2024-03-01T00:00:00Z"
    assert exported(source, "ogc-record")["properties"]["updated"] == "2024-03-01T00:00:00Z"


@pytest.mark.parametrize("format", ["stac", "dcat-ap"])
def test_the_purpose_describes_a_resource_with_no_abstract(format):
    source = record(abstract=None, purpose="To warn of floods.")
    found = exported(source, format)
    assert "To warn of floods." in str(found.get("description") or found["dct:description"])
    assert "so it is the purpose" in notes(source, format)


def test_the_scope_picks_the_dataset_from_beside_its_service():
    dataset = record()["identificationInfo"][0]
    service = {"$type": "SV_ServiceIdentification", "citation": {"title": "A viewer"}}
    source = record(root={"identificationInfo": [service, dataset], "metadataScope": [{"resourceScope": "dataset"}]})
    assert summary(source).title.value == "River levels"
