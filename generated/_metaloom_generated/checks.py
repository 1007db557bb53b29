# Generated from schemas/iso/ and the ISO XSDs by `make generate`. Do not edit.
"""Finds what the schema accepts but XML would lose, or the ISO XSDs would refuse."""

from typing import Any

from metaloom._runtime.codec.checker import Checker
from metaloom._runtime.codec.writer import ABSENT, NOTHING
from metaloom._runtime.hooks import constraint as constraint_hook
from metaloom._runtime.hooks import distribution as distribution_hook
from metaloom._runtime.hooks import roles as roles_hook


def check_record(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/iso-19115-0-v4.json."""
    file_identifier = given.get("file_identifier")
    metadata = given.get("metadata", NOTHING)
    metadata_language = metadata.get("language")
    metadata_contacts = metadata.get("contacts")
    metadata_date_stamp = metadata.get("date_stamp")
    metadata_maintenance = metadata.get("maintenance")
    metadata_constraints = metadata.get("constraints")
    metadata_metadata_standard = metadata.get("metadata_standard", NOTHING)
    metadata_metadata_standard_name = metadata_metadata_standard.get("name")
    metadata_metadata_standard_version = metadata_metadata_standard.get("version")
    reference_system_info = given.get("reference_system_info")
    identification = given.get("identification", NOTHING)
    identification_title = identification.get("title", NOTHING)
    identification_title_value = identification_title.get("value")
    identification_abstract = identification.get("abstract")
    identification_purpose = identification.get("purpose")
    identification_credit = identification.get("credit")
    identification_dates = identification.get("dates")
    identification_edition = identification.get("edition")
    identification_series = identification.get("series")
    identification_other_citation_details = identification.get("other_citation_details")
    identification_identifiers = identification.get("identifiers")
    identification_contacts = identification.get("contacts")
    identification_maintenance = identification.get("maintenance")
    identification_graphic_overviews = identification.get("graphic_overviews")
    identification_resource_formats = identification.get("resource_formats")
    identification_keywords = identification.get("keywords")
    identification_constraints = identification.get("constraints")
    identification_aggregations = identification.get("aggregations")
    identification_supplemental_information = identification.get("supplemental_information")
    identification_spatial_resolution = identification.get("spatial_resolution", ABSENT)
    identification_language = identification.get("language")
    identification_topics = identification.get("topics")
    identification_extents = identification.get("extents")
    identification_lineage = identification.get("lineage")
    identification_domain_consistency = identification.get("domain_consistency")
    distribution = given.get("distribution")
    if file_identifier is not None and not file_identifier.isprintable():
        check.text(file_identifier, f"{at}/file_identifier")
    if metadata_language is not None:
        check.free_code(metadata_language, f"{at}/metadata/language")
    for index, item in enumerate(metadata_contacts or ()):
        if item is not None:
            check_contact(item, check, f"{at}/metadata/contacts/{index}", depth + 2)
    if metadata_date_stamp is not None:
        check.date(metadata_date_stamp, f"{at}/metadata/date_stamp", needs="day")
    if metadata_maintenance is not None:
        check_maintenance(metadata_maintenance, check, f"{at}/metadata/maintenance", depth + 2)
    for index, item in enumerate(metadata_constraints or ()):
        if item is not None:
            check_constraint(item, check, f"{at}/metadata/constraints/{index}", depth + 2)
    if metadata_metadata_standard is not NOTHING and not metadata_metadata_standard:
        check.lost_if_empty(f"{at}/metadata/metadata_standard")
    if metadata_metadata_standard_name is not None and not metadata_metadata_standard_name.isprintable():
        check.text(metadata_metadata_standard_name, f"{at}/metadata/metadata_standard/name")
    if metadata_metadata_standard_version is not None and not metadata_metadata_standard_version.isprintable():
        check.text(metadata_metadata_standard_version, f"{at}/metadata/metadata_standard/version")
    if reference_system_info is not None:
        check_reference_system(reference_system_info, check, f"{at}/reference_system_info", depth + 4)
    if identification_title_value is not None and not identification_title_value.isprintable():
        check.text(identification_title_value, f"{at}/identification/title/value")
    if identification_abstract is not None and not identification_abstract.isprintable():
        check.text(identification_abstract, f"{at}/identification/abstract")
    if identification_purpose is not None and not identification_purpose.isprintable():
        check.text(identification_purpose, f"{at}/identification/purpose")
    if identification_credit is not None and not identification_credit.isprintable():
        check.text(identification_credit, f"{at}/identification/credit")
    if identification_dates is not None:
        check_dates(identification_dates, check, f"{at}/identification/dates", depth + 6)
    if identification_edition is not None and not identification_edition.isprintable():
        check.text(identification_edition, f"{at}/identification/edition")
    if identification_series is not None:
        check_series(identification_series, check, f"{at}/identification/series", depth + 6)
    if identification_other_citation_details is not None and not identification_other_citation_details.isprintable():
        check.text(identification_other_citation_details, f"{at}/identification/other_citation_details")
    for index, item in enumerate(identification_identifiers or ()):
        if item is not None:
            check_identifier(item, check, f"{at}/identification/identifiers/{index}", depth + 6)
    for index, item in enumerate(identification_contacts or ()):
        if item is not None:
            check_contact(item, check, f"{at}/identification/contacts/{index}", depth + 4)
    if identification_maintenance is not None:
        check_maintenance(identification_maintenance, check, f"{at}/identification/maintenance", depth + 4)
    for index, item in enumerate(identification_graphic_overviews or ()):
        if item is not None:
            check_graphic_overview(item, check, f"{at}/identification/graphic_overviews/{index}", depth + 4)
    for index, item in enumerate(identification_resource_formats or ()):
        if item is not None:
            check_format(item, check, f"{at}/identification/resource_formats/{index}", depth + 4)
    for index, item in enumerate(identification_keywords or ()):
        if item is not None:
            check_keywords(item, check, f"{at}/identification/keywords/{index}", depth + 4)
    for index, item in enumerate(identification_constraints or ()):
        if item is not None:
            check_constraint(item, check, f"{at}/identification/constraints/{index}", depth + 4)
    for index, item in enumerate(identification_aggregations or ()):
        if item is not None:
            check_aggregation(item, check, f"{at}/identification/aggregations/{index}", depth + 4)
    if (
        identification_supplemental_information is not None
        and not identification_supplemental_information.isprintable()
    ):
        check.text(identification_supplemental_information, f"{at}/identification/supplemental_information")
    if identification_spatial_resolution is not None and identification_spatial_resolution is not ABSENT:
        check.number(
            identification_spatial_resolution, f"{at}/identification/spatial_resolution", whole=True, at_least=1
        )
    if identification_language is not None:
        check.free_code(identification_language, f"{at}/identification/language")
    for index, item in enumerate(identification_topics or ()):
        if item is not None and item in ("disaster", "extraTerrestrial"):
            check.code_not_in_xsd(item, f"{at}/identification/topics/{index}")
    for index, item in enumerate(identification_extents or ()):
        if item is not None:
            check_extent(item, check, f"{at}/identification/extents/{index}", depth + 4)
    if identification_lineage is not None:
        check_lineage(identification_lineage, check, f"{at}/identification/lineage", depth + 4)
    for index, item in enumerate(identification_domain_consistency or ()):
        if item is not None:
            check_domain_consistency(item, check, f"{at}/identification/domain_consistency/{index}", depth + 6)
    for index, item in enumerate(distribution or ()):
        if item is not None:
            check_distribution_option(item, check, f"{at}/distribution/{index}", depth + 2)
    if identification_dates is not None and not identification_dates:
        check.required(f"{at}/identification/dates", "gmd:date", nil=True)


def check_contact(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/contact.json#/definitions/contact."""
    individual = given.get("individual", NOTHING)
    individual_name = individual.get("name")
    individual_href = individual.get("href")
    individual_title = individual.get("title")
    organisation = given.get("organisation", NOTHING)
    organisation_name = organisation.get("name")
    organisation_href = organisation.get("href")
    organisation_title = organisation.get("title")
    position = given.get("position")
    phone = given.get("phone")
    address = given.get("address", NOTHING)
    address_delivery_point = address.get("delivery_point")
    address_city = address.get("city")
    address_administrative_area = address.get("administrative_area")
    address_postal_code = address.get("postal_code")
    address_country = address.get("country")
    email = given.get("email")
    online_resource = given.get("online_resource")
    if individual_name is not None and not individual_name.isprintable():
        check.text(individual_name, f"{at}/individual/name")
    if individual_href is not None:
        check.uri(individual_href, f"{at}/individual/href")
    if individual_title is not None and not individual_title.isprintable():
        check.text(individual_title, f"{at}/individual/title")
    if organisation_name is not None and not organisation_name.isprintable():
        check.text(organisation_name, f"{at}/organisation/name")
    if organisation_href is not None:
        check.uri(organisation_href, f"{at}/organisation/href")
    if organisation_title is not None and not organisation_title.isprintable():
        check.text(organisation_title, f"{at}/organisation/title")
    if position is not None and not position.isprintable():
        check.text(position, f"{at}/position")
    if phone is not None and not phone.isprintable():
        check.text(phone, f"{at}/phone")
    if address is not NOTHING and not address:
        check.lost_if_empty(f"{at}/address")
    if address_delivery_point is not None and not address_delivery_point.isprintable():
        check.text(address_delivery_point, f"{at}/address/delivery_point")
    if address_city is not None and not address_city.isprintable():
        check.text(address_city, f"{at}/address/city")
    if address_administrative_area is not None and not address_administrative_area.isprintable():
        check.text(address_administrative_area, f"{at}/address/administrative_area")
    if address_postal_code is not None and not address_postal_code.isprintable():
        check.text(address_postal_code, f"{at}/address/postal_code")
    if address_country is not None and not address_country.isprintable():
        check.text(address_country, f"{at}/address/country")
    if email is not None:
        check.email(email, f"{at}/email")
    if online_resource is not None:
        check_online_resource(online_resource, check, f"{at}/online_resource", depth + 4)
    roles_hook.check(given, check, at)


def check_online_resource(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/contact.json#/definitions/online_resource."""
    href = given.get("href")
    title = given.get("title")
    description = given.get("description")
    protocol = given.get("protocol")
    if href is not None:
        check.uri(href, f"{at}/href")
    if title is not None and not title.isprintable():
        check.text(title, f"{at}/title")
    if description is not None and not description.isprintable():
        check.text(description, f"{at}/description")
    if protocol is not None and not protocol.isprintable():
        check.text(protocol, f"{at}/protocol")


def check_maintenance(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/metadata.json#/definitions/maintenance."""
    maintenance_frequency = given.get("maintenance_frequency")
    if maintenance_frequency is None:
        check.required(f"{at}/maintenance_frequency", "gmd:maintenanceAndUpdateFrequency", nil=True)


def check_constraint(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/constraint.json#/definitions/constraint."""
    statement = given.get("statement")
    href = given.get("href")
    if statement is not None and not statement.isprintable():
        check.text(statement, f"{at}/statement")
    if href is not None:
        check.uri(href, f"{at}/href")
    constraint_hook.check(given, check, at)


def check_reference_system(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/metadata.json#/definitions/reference_system."""
    code = given.get("code", NOTHING)
    code_value = code.get("value")
    code_href = code.get("href")
    version = given.get("version")
    authority = given.get("authority")
    if code_value is not None and not code_value.isprintable():
        check.text(code_value, f"{at}/code/value")
    if code_href is not None:
        check.uri(code_href, f"{at}/code/href")
    if version is not None and not version.isprintable():
        check.text(version, f"{at}/version")
    if authority is not None:
        check_authority(authority, check, f"{at}/authority", depth + 2)


def check_authority(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/authority."""
    title = given.get("title", NOTHING)
    title_value = title.get("value")
    dates = given.get("dates")
    contact = given.get("contact")
    if title_value is not None and not title_value.isprintable():
        check.text(title_value, f"{at}/title/value")
    if dates is not None:
        check_dates(dates, check, f"{at}/dates", depth + 2)
    if contact is not None:
        check_contact(contact, check, f"{at}/contact", depth + 2)
    if title_value is None:
        check.required(f"{at}/title/value", "gmd:title", nil=True)
    if dates is not None and not dates:
        check.required(f"{at}/dates", "gmd:date", nil=True)
    if dates is None:
        check.required(f"{at}/dates", "gmd:date", nil=True)


def check_dates(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/dates."""
    for key, value in given.items():
        check.date(value, f"{at}/{key}")


def check_series(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/series."""
    name = given.get("name")
    page = given.get("page")
    edition = given.get("edition")
    if name is not None and not name.isprintable():
        check.text(name, f"{at}/name")
    if page is not None and not page.isprintable():
        check.text(page, f"{at}/page")
    if edition is not None and not edition.isprintable():
        check.text(edition, f"{at}/edition")


def check_identifier(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/identifier."""
    identifier = given.get("identifier")
    href = given.get("href")
    namespace = given.get("namespace")
    if identifier is not None and not identifier.isprintable():
        check.text(identifier, f"{at}/identifier")
    if href is not None:
        check.uri(href, f"{at}/href")
    if namespace is not None and not namespace.isprintable():
        check.text(namespace, f"{at}/namespace")


def check_graphic_overview(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/identification.json#/definitions/graphic_overview."""
    identifier = given.get("identifier")
    href = given.get("href")
    description = given.get("description")
    if identifier is not None:
        check.xml_id(identifier, f"{at}/identifier")
    if href is not None:
        check.uri(href, f"{at}/href")
    if description is not None and not description.isprintable():
        check.text(description, f"{at}/description")


def check_format(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/distribution.json#/definitions/format."""
    format_ = given.get("format")
    href = given.get("href")
    version = given.get("version")
    amendment_number = given.get("amendment_number")
    specification = given.get("specification")
    file_decompression_technique = given.get("file_decompression_technique")
    if format_ is not None and not format_.isprintable():
        check.text(format_, f"{at}/format")
    if href is not None:
        check.uri(href, f"{at}/href")
    if version is not None and not version.isprintable():
        check.text(version, f"{at}/version")
    if amendment_number is not None and not amendment_number.isprintable():
        check.text(amendment_number, f"{at}/amendment_number")
    if specification is not None and not specification.isprintable():
        check.text(specification, f"{at}/specification")
    if file_decompression_technique is not None and not file_decompression_technique.isprintable():
        check.text(file_decompression_technique, f"{at}/file_decompression_technique")


def check_keywords(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/identification.json#/definitions/keywords."""
    terms = given.get("terms")
    thesaurus = given.get("thesaurus")
    for index, item in enumerate(terms or ()):
        if item is not None:
            check_term(item, check, f"{at}/terms/{index}", depth + 1)
    if thesaurus is not None:
        check_thesaurus(thesaurus, check, f"{at}/thesaurus", depth + 2)
    if terms is not None and not terms:
        check.required(f"{at}/terms", "gmd:keyword", nil=True)


def check_term(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/identification.json#/definitions/term."""
    term = given.get("term")
    href = given.get("href")
    if term is not None and not term.isprintable():
        check.text(term, f"{at}/term")
    if href is not None:
        check.uri(href, f"{at}/href")


def check_thesaurus(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/thesaurus."""
    title = given.get("title", NOTHING)
    title_value = title.get("value")
    title_href = title.get("href")
    dates = given.get("dates")
    edition = given.get("edition")
    contact = given.get("contact")
    if title_value is not None and not title_value.isprintable():
        check.text(title_value, f"{at}/title/value")
    if title_href is not None:
        check.uri(title_href, f"{at}/title/href")
    if dates is not None:
        check_dates(dates, check, f"{at}/dates", depth + 2)
    if edition is not None and not edition.isprintable():
        check.text(edition, f"{at}/edition")
    if contact is not None:
        check_contact(contact, check, f"{at}/contact", depth + 2)
    if dates is not None and not dates:
        check.required(f"{at}/dates", "gmd:date", nil=True)


def check_aggregation(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/identification.json#/definitions/aggregation."""
    identifier = given.get("identifier")
    if identifier is not None:
        check_identifier(identifier, check, f"{at}/identifier", depth + 2)


def check_extent(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/extent."""
    identifier = given.get("identifier")
    geographic = given.get("geographic")
    temporal = given.get("temporal")
    vertical = given.get("vertical")
    if identifier is not None:
        check.xml_id(identifier, f"{at}/identifier")
    if geographic is not None:
        check_geographic_extent(geographic, check, f"{at}/geographic", depth + 1)
    if temporal is not None:
        check_temporal_extent(temporal, check, f"{at}/temporal", depth + 2)
    if vertical is not None:
        check_vertical_extent(vertical, check, f"{at}/vertical", depth + 2)


def check_geographic_extent(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/geographic_extent."""
    bounding_box = given.get("bounding_box")
    identifier = given.get("identifier")
    if bounding_box is not None:
        check_bounding_box(bounding_box, check, f"{at}/bounding_box", depth + 1)
    if identifier is not None:
        check_identifier(identifier, check, f"{at}/identifier", depth + 3)


def check_bounding_box(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/bounding_box."""
    west_longitude = given.get("west_longitude")
    east_longitude = given.get("east_longitude")
    south_latitude = given.get("south_latitude")
    north_latitude = given.get("north_latitude")
    if west_longitude is not None and not -1e308 < west_longitude < 1e308:
        check.number(west_longitude, f"{at}/west_longitude")
    if east_longitude is not None and not -1e308 < east_longitude < 1e308:
        check.number(east_longitude, f"{at}/east_longitude")
    if south_latitude is not None and not -1e308 < south_latitude < 1e308:
        check.number(south_latitude, f"{at}/south_latitude")
    if north_latitude is not None and not -1e308 < north_latitude < 1e308:
        check.number(north_latitude, f"{at}/north_latitude")
    check.ordered(given, at, "south_latitude", "north_latitude")


def check_temporal_extent(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/temporal_extent."""
    period = given.get("period")
    if period is not None:
        check_period(period, check, f"{at}/period", depth + 2)
    if period is None:
        check.required(f"{at}/period", "gmd:extent", nil=True)


def check_period(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/period."""
    start = given.get("start")
    end = given.get("end")
    if start is not None:
        check.date(start, f"{at}/start")
    if end is not None:
        check.date(end, f"{at}/end")
    check.ordered(given, at, "start", "end")


def check_vertical_extent(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/vertical_extent."""
    minimum = given.get("minimum")
    maximum = given.get("maximum")
    identifier = given.get("identifier")
    code = given.get("code")
    name = given.get("name")
    remarks = given.get("remarks")
    scope = given.get("scope")
    domain_of_validity = given.get("domain_of_validity")
    vertical_cs = given.get("vertical_cs")
    vertical_datum = given.get("vertical_datum")
    if minimum is not None and not -1e308 < minimum < 1e308:
        check.number(minimum, f"{at}/minimum")
    if maximum is not None and not -1e308 < maximum < 1e308:
        check.number(maximum, f"{at}/maximum")
    if identifier is not None:
        check.xml_id(identifier, f"{at}/identifier")
    if code is not None and not code.isprintable():
        check.text(code, f"{at}/code")
    if name is not None and not name.isprintable():
        check.text(name, f"{at}/name")
    if remarks is not None and not remarks.isprintable():
        check.text(remarks, f"{at}/remarks")
    if scope is not None and not scope.isprintable():
        check.text(scope, f"{at}/scope")
    if domain_of_validity is not None:
        check_reference(domain_of_validity, check, f"{at}/domain_of_validity", depth + 3)
    if vertical_cs is not None:
        check_reference_in_vertical_cs(vertical_cs, check, f"{at}/vertical_cs", depth + 3)
    if vertical_datum is not None:
        check_reference_in_vertical_datum(vertical_datum, check, f"{at}/vertical_datum", depth + 3)
    if minimum is None:
        check.required(f"{at}/minimum", "gmd:minimumValue", nil=True)
    if maximum is None:
        check.required(f"{at}/maximum", "gmd:maximumValue", nil=True)
    if (
        identifier is None
        and code is None
        and name is None
        and remarks is None
        and domain_of_validity is None
        and scope is None
        and vertical_cs is None
        and vertical_datum is None
    ):
        check.required(at, "gmd:verticalCRS", nil=True)
    if identifier is None and (
        code is not None
        or name is not None
        or remarks is not None
        or domain_of_validity is not None
        or scope is not None
        or vertical_cs is not None
        or vertical_datum is not None
    ):
        check.required(f"{at}/identifier", "gml:id on gml:VerticalCRS", nil=False)
    if code is None and (
        identifier is not None
        or name is not None
        or remarks is not None
        or domain_of_validity is not None
        or scope is not None
        or vertical_cs is not None
        or vertical_datum is not None
    ):
        check.required(f"{at}/code", "gml:identifier", nil=False)
    if scope is None and (
        identifier is not None
        or code is not None
        or name is not None
        or remarks is not None
        or domain_of_validity is not None
        or vertical_cs is not None
        or vertical_datum is not None
    ):
        check.required(f"{at}/scope", "gml:scope", nil=False)
    if vertical_cs is None and (
        identifier is not None
        or code is not None
        or name is not None
        or remarks is not None
        or domain_of_validity is not None
        or scope is not None
        or vertical_datum is not None
    ):
        check.required(f"{at}/vertical_cs", "gml:verticalCS", nil=False)
    if vertical_datum is None and (
        identifier is not None
        or code is not None
        or name is not None
        or remarks is not None
        or domain_of_validity is not None
        or scope is not None
        or vertical_cs is not None
    ):
        check.required(f"{at}/vertical_datum", "gml:verticalDatum", nil=False)
    check.ordered(given, at, "minimum", "maximum")


def check_reference(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/reference."""
    href = given.get("href")
    if href is not None:
        check.uri(href, f"{at}/href")


def check_reference_in_vertical_cs(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/reference."""
    href = given.get("href")
    if href is not None:
        check.uri(href, f"{at}/href")


def check_reference_in_vertical_datum(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/reference."""
    href = given.get("href")
    if href is not None:
        check.uri(href, f"{at}/href")


def check_lineage(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/quality.json#/definitions/lineage."""
    statement = given.get("statement")
    process_steps = given.get("process_steps")
    sources = given.get("sources")
    if statement is not None and not statement.isprintable():
        check.text(statement, f"{at}/statement")
    for index, item in enumerate(process_steps or ()):
        if item is not None:
            check_process_step(item, check, f"{at}/process_steps/{index}", depth + 2)
    for index, item in enumerate(sources or ()):
        if item is not None:
            check_source(item, check, f"{at}/sources/{index}", depth + 2)


def check_process_step(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/quality.json#/definitions/process_step."""
    if depth > 91:
        check.too_deep(at)
        return
    description = given.get("description")
    rationale = given.get("rationale")
    date = given.get("date")
    processors = given.get("processors")
    sources = given.get("sources")
    if description is not None and not description.isprintable():
        check.text(description, f"{at}/description")
    if rationale is not None and not rationale.isprintable():
        check.text(rationale, f"{at}/rationale")
    if date is not None:
        check.date(date, f"{at}/date", needs="time")
    for index, item in enumerate(processors or ()):
        if item is not None:
            check_contact(item, check, f"{at}/processors/{index}", depth + 2)
    for index, item in enumerate(sources or ()):
        if item is not None:
            check_source(item, check, f"{at}/sources/{index}", depth + 2)


def check_source(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/quality.json#/definitions/source."""
    if depth > 89:
        check.too_deep(at)
        return
    description = given.get("description")
    title = given.get("title", NOTHING)
    title_value = title.get("value")
    dates = given.get("dates")
    edition = given.get("edition")
    identifiers = given.get("identifiers")
    contact = given.get("contact")
    source_steps = given.get("source_steps")
    if description is not None and not description.isprintable():
        check.text(description, f"{at}/description")
    if title_value is not None and not title_value.isprintable():
        check.text(title_value, f"{at}/title/value")
    if dates is not None:
        check_dates(dates, check, f"{at}/dates", depth + 4)
    if edition is not None and not edition.isprintable():
        check.text(edition, f"{at}/edition")
    for index, item in enumerate(identifiers or ()):
        if item is not None:
            check_identifier(item, check, f"{at}/identifiers/{index}", depth + 4)
    if contact is not None:
        check_contact(contact, check, f"{at}/contact", depth + 4)
    for index, item in enumerate(source_steps or ()):
        if item is not None:
            check_process_step(item, check, f"{at}/source_steps/{index}", depth + 2)
    if dates is not None and not dates:
        check.required(f"{at}/dates", "gmd:date", nil=True)


def check_domain_consistency(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/quality.json#/definitions/domain_consistency."""
    specification = given.get("specification")
    explanation = given.get("explanation")
    result = given.get("result")
    if specification is not None:
        check_specification(specification, check, f"{at}/specification", depth + 2)
    if explanation is not None and not explanation.isprintable():
        check.text(explanation, f"{at}/explanation")
    if specification is None:
        check.required(f"{at}/specification", "gmd:specification", nil=True)
    if explanation is None:
        check.required(f"{at}/explanation", "gmd:explanation", nil=True)
    if result is None:
        check.required(f"{at}/result", "gmd:pass", nil=True)


def check_specification(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/specification."""
    title = given.get("title", NOTHING)
    title_value = title.get("value")
    title_href = title.get("href")
    dates = given.get("dates")
    edition = given.get("edition")
    contact = given.get("contact")
    if title_value is not None and not title_value.isprintable():
        check.text(title_value, f"{at}/title/value")
    if title_href is not None:
        check.uri(title_href, f"{at}/title/href")
    if dates is not None:
        check_dates(dates, check, f"{at}/dates", depth + 2)
    if edition is not None and not edition.isprintable():
        check.text(edition, f"{at}/edition")
    if contact is not None:
        check_contact(contact, check, f"{at}/contact", depth + 2)
    if dates is not None and not dates:
        check.required(f"{at}/dates", "gmd:date", nil=True)


def check_distribution_option(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/distribution.json#/definitions/distribution_option."""
    distributor = given.get("distributor")
    format_ = given.get("format")
    transfer_option = given.get("transfer_option")
    if distributor is not None:
        check_contact(distributor, check, f"{at}/distributor", depth + 4)
    if format_ is not None:
        check_format(format_, check, f"{at}/format", depth + 4)
    if transfer_option is not None:
        check_transfer_option(transfer_option, check, f"{at}/transfer_option", depth + 4)
    distribution_hook.check(given, check, at)


def check_transfer_option(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/distribution.json#/definitions/transfer_option."""
    size = given.get("size", NOTHING)
    size_unit = size.get("unit")
    size_magnitude = size.get("magnitude")
    online_resource = given.get("online_resource")
    if size_unit is not None and not size_unit.isprintable():
        check.text(size_unit, f"{at}/size/unit")
    if size_magnitude is not None:
        check.number(size_magnitude, f"{at}/size/magnitude", at_least=0)
    if online_resource is not None:
        check_online_resource(online_resource, check, f"{at}/online_resource", depth + 2)


ROOTS = {"iso-19115-0-v4": check_record, "iso-19115-2-v4": check_record}
