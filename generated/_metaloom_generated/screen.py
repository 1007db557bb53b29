# Generated from schemas/iso/ and the ISO XSDs by `make generate`. Do not edit.
"""Finds only the losses that the encoder would not notice, and the IDs in use."""

from typing import Any

from metaloom._runtime.codec.checker import Checker
from metaloom._runtime.codec.writer import ABSENT, NOTHING
from metaloom._runtime.hooks import constraint as constraint_hook
from metaloom._runtime.hooks import distribution as distribution_hook
from metaloom._runtime.hooks import roles as roles_hook


def check_record(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/iso-19115-0-v4.json."""
    metadata = given.get("metadata", NOTHING)
    metadata_contacts = metadata.get("contacts")
    metadata_date_stamp = metadata.get("date_stamp")
    metadata_constraints = metadata.get("constraints")
    metadata_metadata_standard = metadata.get("metadata_standard", NOTHING)
    reference_system_info = given.get("reference_system_info")
    identification = given.get("identification", NOTHING)
    identification_contacts = identification.get("contacts")
    identification_graphic_overviews = identification.get("graphic_overviews")
    identification_keywords = identification.get("keywords")
    identification_constraints = identification.get("constraints")
    identification_spatial_resolution = identification.get("spatial_resolution", ABSENT)
    identification_extents = identification.get("extents")
    identification_lineage = identification.get("lineage")
    identification_domain_consistency = identification.get("domain_consistency")
    distribution = given.get("distribution")
    for index, item in enumerate(metadata_contacts or ()):
        if item is not None:
            check_contact(item, check, f"{at}/metadata/contacts/{index}", depth + 2)
    if metadata_date_stamp is not None:
        check.date(metadata_date_stamp, f"{at}/metadata/date_stamp", needs="day")
    for index, item in enumerate(metadata_constraints or ()):
        if item is not None:
            check_constraint(item, check, f"{at}/metadata/constraints/{index}", depth + 2)
    if metadata_metadata_standard is not NOTHING and not metadata_metadata_standard:
        check.lost_if_empty(f"{at}/metadata/metadata_standard")
    if reference_system_info is not None:
        check_reference_system(reference_system_info, check, f"{at}/reference_system_info", depth + 4)
    for index, item in enumerate(identification_contacts or ()):
        if item is not None:
            check_contact(item, check, f"{at}/identification/contacts/{index}", depth + 4)
    for index, item in enumerate(identification_graphic_overviews or ()):
        if item is not None:
            check_graphic_overview(item, check, f"{at}/identification/graphic_overviews/{index}", depth + 4)
    for index, item in enumerate(identification_keywords or ()):
        if item is not None:
            check_keywords(item, check, f"{at}/identification/keywords/{index}", depth + 4)
    for index, item in enumerate(identification_constraints or ()):
        if item is not None:
            check_constraint(item, check, f"{at}/identification/constraints/{index}", depth + 4)
    if identification_spatial_resolution is not None and identification_spatial_resolution is not ABSENT:
        check.number(
            identification_spatial_resolution, f"{at}/identification/spatial_resolution", whole=True, at_least=1
        )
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


def check_contact(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/contact.json#/definitions/contact."""
    address = given.get("address", NOTHING)
    if address is not NOTHING and not address:
        check.lost_if_empty(f"{at}/address")
    roles_hook.check(given, check, at)


def check_constraint(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/constraint.json#/definitions/constraint."""
    constraint_hook.check(given, check, at)


def check_reference_system(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/metadata.json#/definitions/reference_system."""
    authority = given.get("authority")
    if authority is not None:
        check_authority(authority, check, f"{at}/authority", depth + 2)


def check_authority(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/authority."""
    contact = given.get("contact")
    if contact is not None:
        check_contact(contact, check, f"{at}/contact", depth + 2)


def check_graphic_overview(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/identification.json#/definitions/graphic_overview."""
    identifier = given.get("identifier")
    if identifier is not None:
        check.xml_id(identifier, f"{at}/identifier")


def check_keywords(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/identification.json#/definitions/keywords."""
    thesaurus = given.get("thesaurus")
    if thesaurus is not None:
        check_thesaurus(thesaurus, check, f"{at}/thesaurus", depth + 2)


def check_thesaurus(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/thesaurus."""
    contact = given.get("contact")
    if contact is not None:
        check_contact(contact, check, f"{at}/contact", depth + 2)


def check_extent(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/extent."""
    identifier = given.get("identifier")
    geographic = given.get("geographic")
    vertical = given.get("vertical")
    if identifier is not None:
        check.xml_id(identifier, f"{at}/identifier")
    if geographic is not None:
        check_geographic_extent(geographic, check, f"{at}/geographic", depth + 1)
    if vertical is not None:
        check_vertical_extent(vertical, check, f"{at}/vertical", depth + 2)


def check_geographic_extent(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/geographic_extent."""
    bounding_box = given.get("bounding_box")
    if bounding_box is not None:
        check_bounding_box(bounding_box, check, f"{at}/bounding_box", depth + 1)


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


def check_vertical_extent(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/vertical_extent."""
    minimum = given.get("minimum")
    maximum = given.get("maximum")
    identifier = given.get("identifier")
    if minimum is not None and not -1e308 < minimum < 1e308:
        check.number(minimum, f"{at}/minimum")
    if maximum is not None and not -1e308 < maximum < 1e308:
        check.number(maximum, f"{at}/maximum")
    if identifier is not None:
        check.xml_id(identifier, f"{at}/identifier")


def check_lineage(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/quality.json#/definitions/lineage."""
    process_steps = given.get("process_steps")
    sources = given.get("sources")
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
    processors = given.get("processors")
    sources = given.get("sources")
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
    contact = given.get("contact")
    source_steps = given.get("source_steps")
    if contact is not None:
        check_contact(contact, check, f"{at}/contact", depth + 4)
    for index, item in enumerate(source_steps or ()):
        if item is not None:
            check_process_step(item, check, f"{at}/source_steps/{index}", depth + 2)


def check_domain_consistency(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/quality.json#/definitions/domain_consistency."""
    specification = given.get("specification")
    if specification is not None:
        check_specification(specification, check, f"{at}/specification", depth + 2)


def check_specification(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/specification."""
    contact = given.get("contact")
    if contact is not None:
        check_contact(contact, check, f"{at}/contact", depth + 2)


def check_distribution_option(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/distribution.json#/definitions/distribution_option."""
    distributor = given.get("distributor")
    transfer_option = given.get("transfer_option")
    if distributor is not None:
        check_contact(distributor, check, f"{at}/distributor", depth + 4)
    if transfer_option is not None:
        check_transfer_option(transfer_option, check, f"{at}/transfer_option", depth + 4)
    distribution_hook.check(given, check, at)


def check_transfer_option(given: dict[str, Any], check: Checker, at: str, depth: int) -> None:
    """From schemas/iso/distribution.json#/definitions/transfer_option."""
    size = given.get("size", NOTHING)
    size_magnitude = size.get("magnitude")
    if size_magnitude is not None:
        check.number(size_magnitude, f"{at}/size/magnitude", at_least=0)


ROOTS = {"iso-19115-0-v4": check_record, "iso-19115-2-v4": check_record}
