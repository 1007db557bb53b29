# Generated from schemas/iso/ and the ISO XSDs by `make generate`. Do not edit.
"""Writes a valid configuration as ISO 19139 XML."""

from typing import Any

from metaloom._runtime.codec import spell
from metaloom._runtime.codec.writer import ABSENT, INDENTS, NOTHING, Writer
from metaloom._runtime.hooks import constraint as constraint_hook
from metaloom._runtime.hooks import distribution as distribution_hook
from metaloom._runtime.hooks import graphic as graphic_hook
from metaloom._runtime.hooks import roles as roles_hook


def write_record(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/iso-19115-0-v4.json."""
    file_identifier = given.get("file_identifier")
    hierarchy_level = given.get("hierarchy_level")
    metadata = given["metadata"]
    metadata_language = metadata.get("language")
    metadata_character_set = metadata.get("character_set")
    metadata_contacts = metadata["contacts"]
    metadata_date_stamp = metadata["date_stamp"]
    metadata_maintenance = metadata.get("maintenance")
    metadata_constraints = metadata.get("constraints")
    metadata_metadata_standard = metadata.get("metadata_standard", NOTHING)
    metadata_metadata_standard_name = metadata_metadata_standard.get("name")
    metadata_metadata_standard_version = metadata_metadata_standard.get("version")
    reference_system_info = given.get("reference_system_info")
    identification = given["identification"]
    identification_title = identification["title"]
    identification_title_value = identification_title["value"]
    identification_abstract = identification["abstract"]
    identification_purpose = identification.get("purpose")
    identification_credit = identification.get("credit")
    identification_status = identification.get("status")
    identification_dates = identification["dates"]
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
    identification_spatial_representation_type = identification.get("spatial_representation_type")
    identification_spatial_resolution = identification.get("spatial_resolution", ABSENT)
    identification_character_set = identification.get("character_set")
    identification_language = identification["language"]
    identification_topics = identification.get("topics")
    identification_extents = identification.get("extents")
    identification_lineage = identification.get("lineage")
    identification_domain_consistency = identification.get("domain_consistency")
    distribution = given.get("distribution")
    out = writer.out
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    p3 = INDENTS[depth + 3]
    p4 = INDENTS[depth + 4]
    p5 = INDENTS[depth + 5]
    p6 = INDENTS[depth + 6]
    p7 = INDENTS[depth + 7]
    p8 = INDENTS[depth + 8]
    if file_identifier is not None:
        out.append(
            f"{p1}<gmd:fileIdentifier>{p2}<gco:CharacterString>{spell.text(file_identifier)}</gco:CharacterString>{p1}</gmd:fileIdentifier>"
        )
    if metadata_language is not None:
        out.append(
            f'{p1}<gmd:language>{p2}<gmd:LanguageCode codeList="http://www.loc.gov/standards/iso639-2/php/code_list.php" codeListValue="{spell.quoted(metadata_language)}">{spell.text(metadata_language)}</gmd:LanguageCode>{p1}</gmd:language>'
        )
    if metadata_character_set is not None:
        out.append(
            f'{p1}<gmd:characterSet>{p2}<gmd:MD_CharacterSetCode codeList="http://standards.iso.org/ittf/PubliclyAvailableStandards/ISO_19139_Schemas/resources/codelist/gmxCodelists.xml#MD_CharacterSetCode" codeListValue="{metadata_character_set}">{metadata_character_set}</gmd:MD_CharacterSetCode>{p1}</gmd:characterSet>'
        )
    if hierarchy_level is not None:
        out.append(
            f'{p1}<gmd:hierarchyLevel>{p2}<gmd:MD_ScopeCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#MD_ScopeCode" codeListValue="{hierarchy_level}">{hierarchy_level}</gmd:MD_ScopeCode>{p1}</gmd:hierarchyLevel>'
        )
    if hierarchy_level is not None:
        out.append(
            f"{p1}<gmd:hierarchyLevelName>{p2}<gco:CharacterString>{hierarchy_level}</gco:CharacterString>{p1}</gmd:hierarchyLevelName>"
        )
    for item in roles_hook.to_xml(metadata_contacts, writer):
        out.append(f"{p1}<gmd:contact>")
        write_contact(item, writer, depth + 2)
        out.append(f"{p1}</gmd:contact>")
    out.append(f"{p1}<gmd:dateStamp>{p2}{spell.date_or_time(metadata_date_stamp)}{p1}</gmd:dateStamp>")
    if metadata_metadata_standard_name is not None:
        out.append(
            f"{p1}<gmd:metadataStandardName>{p2}<gco:CharacterString>{spell.text(metadata_metadata_standard_name)}</gco:CharacterString>{p1}</gmd:metadataStandardName>"
        )
    if metadata_metadata_standard_version is not None:
        out.append(
            f"{p1}<gmd:metadataStandardVersion>{p2}<gco:CharacterString>{spell.text(metadata_metadata_standard_version)}</gco:CharacterString>{p1}</gmd:metadataStandardVersion>"
        )
    if reference_system_info is not None:
        out.append(f"{p1}<gmd:referenceSystemInfo>{p2}<gmd:MD_ReferenceSystem>{p3}<gmd:referenceSystemIdentifier>")
        write_reference_system(reference_system_info, writer, depth + 4)
        out.append(f"{p3}</gmd:referenceSystemIdentifier>{p2}</gmd:MD_ReferenceSystem>{p1}</gmd:referenceSystemInfo>")
    out.append(
        f"{p1}<gmd:identificationInfo>{p2}<gmd:MD_DataIdentification>{p3}<gmd:citation>{p4}<gmd:CI_Citation>{p5}<gmd:title>{p6}<gco:CharacterString>{spell.text(identification_title_value)}</gco:CharacterString>{p5}</gmd:title>"
    )
    for item in writer.entries(identification_dates):
        out.append(f"{p5}<gmd:date>")
        write_dates(item, writer, depth + 6)
        out.append(f"{p5}</gmd:date>")
    if not identification_dates:
        out.append(f'{p5}<gmd:date gco:nilReason="inapplicable"/>')
    if identification_edition is not None:
        out.append(
            f"{p5}<gmd:edition>{p6}<gco:CharacterString>{spell.text(identification_edition)}</gco:CharacterString>{p5}</gmd:edition>"
        )
    if identification_identifiers is not None:
        for item in identification_identifiers:
            out.append(f"{p5}<gmd:identifier>")
            write_identifier(item, writer, depth + 6)
            out.append(f"{p5}</gmd:identifier>")
        if not identification_identifiers:
            out.append(f'{p5}<gmd:identifier gco:nilReason="inapplicable"/>')
    if identification_series is not None:
        out.append(f"{p5}<gmd:series>")
        write_series(identification_series, writer, depth + 6)
        out.append(f"{p5}</gmd:series>")
    if identification_other_citation_details is not None:
        out.append(
            f"{p5}<gmd:otherCitationDetails>{p6}<gco:CharacterString>{spell.text(identification_other_citation_details)}</gco:CharacterString>{p5}</gmd:otherCitationDetails>"
        )
    out.append(
        f"{p4}</gmd:CI_Citation>{p3}</gmd:citation>{p3}<gmd:abstract>{p4}<gco:CharacterString>{spell.text(identification_abstract)}</gco:CharacterString>{p3}</gmd:abstract>"
    )
    if identification_purpose is not None:
        out.append(
            f"{p3}<gmd:purpose>{p4}<gco:CharacterString>{spell.text(identification_purpose)}</gco:CharacterString>{p3}</gmd:purpose>"
        )
    if identification_credit is not None:
        out.append(
            f"{p3}<gmd:credit>{p4}<gco:CharacterString>{spell.text(identification_credit)}</gco:CharacterString>{p3}</gmd:credit>"
        )
    if identification_status is not None:
        out.append(
            f'{p3}<gmd:status>{p4}<gmd:MD_ProgressCode codeList="http://standards.iso.org/ittf/PubliclyAvailableStandards/ISO_19139_Schemas/resources/codelist/gmxCodelists.xml#MD_ProgressCode" codeListValue="{identification_status}">{identification_status}</gmd:MD_ProgressCode>{p3}</gmd:status>'
        )
    if identification_contacts is not None:
        for item in roles_hook.to_xml(identification_contacts, writer):
            out.append(f"{p3}<gmd:pointOfContact>")
            write_contact(item, writer, depth + 4)
            out.append(f"{p3}</gmd:pointOfContact>")
    if identification_maintenance is not None:
        out.append(f"{p3}<gmd:resourceMaintenance>")
        write_maintenance(identification_maintenance, writer, depth + 4)
        out.append(f"{p3}</gmd:resourceMaintenance>")
    if identification_graphic_overviews is not None:
        for item in graphic_hook.to_xml(identification_graphic_overviews, writer):
            out.append(f"{p3}<gmd:graphicOverview>")
            write_graphic_overview(item, writer, depth + 4)
            out.append(f"{p3}</gmd:graphicOverview>")
        if not identification_graphic_overviews:
            out.append(f'{p3}<gmd:graphicOverview gco:nilReason="inapplicable"/>')
    if identification_resource_formats is not None:
        for item in identification_resource_formats:
            out.append(f"{p3}<gmd:resourceFormat>")
            write_format(item, writer, depth + 4)
            out.append(f"{p3}</gmd:resourceFormat>")
        if not identification_resource_formats:
            out.append(f'{p3}<gmd:resourceFormat gco:nilReason="inapplicable"/>')
    if identification_keywords is not None:
        for item in identification_keywords:
            out.append(f"{p3}<gmd:descriptiveKeywords>")
            write_keywords(item, writer, depth + 4)
            out.append(f"{p3}</gmd:descriptiveKeywords>")
        if not identification_keywords:
            out.append(f'{p3}<gmd:descriptiveKeywords gco:nilReason="inapplicable"/>')
    if identification_constraints is not None:
        for item in constraint_hook.to_xml(identification_constraints, writer):
            out.append(f"{p3}<gmd:resourceConstraints>")
            write_constraint(item, writer, depth + 4)
            out.append(f"{p3}</gmd:resourceConstraints>")
        if not identification_constraints:
            out.append(f'{p3}<gmd:resourceConstraints gco:nilReason="inapplicable"/>')
    if identification_aggregations is not None:
        for item in identification_aggregations:
            out.append(f"{p3}<gmd:aggregationInfo>")
            write_aggregation(item, writer, depth + 4)
            out.append(f"{p3}</gmd:aggregationInfo>")
    if identification_spatial_representation_type is not None:
        out.append(
            f'{p3}<gmd:spatialRepresentationType>{p4}<gmd:MD_SpatialRepresentationTypeCode codeList="http://standards.iso.org/ittf/PubliclyAvailableStandards/ISO_19139_Schemas/resources/codelist/gmxCodelists.xml#MD_SpatialRepresentationTypeCode" codeListValue="{identification_spatial_representation_type}">{identification_spatial_representation_type}</gmd:MD_SpatialRepresentationTypeCode>{p3}</gmd:spatialRepresentationType>'
        )
    if identification_spatial_resolution is not ABSENT:
        if identification_spatial_resolution is None:
            out.append(f'{p3}<gmd:spatialResolution gco:nilReason="inapplicable"/>')
        else:
            out.append(
                f"{p3}<gmd:spatialResolution>{p4}<gmd:MD_Resolution>{p5}<gmd:equivalentScale>{p6}<gmd:MD_RepresentativeFraction>{p7}<gmd:denominator>{p8}<gco:Integer>{spell.integer(identification_spatial_resolution)}</gco:Integer>{p7}</gmd:denominator>{p6}</gmd:MD_RepresentativeFraction>{p5}</gmd:equivalentScale>{p4}</gmd:MD_Resolution>{p3}</gmd:spatialResolution>"
            )
    out.append(
        f'{p3}<gmd:language>{p4}<gmd:LanguageCode codeList="http://www.loc.gov/standards/iso639-2/php/code_list.php" codeListValue="{spell.quoted(identification_language)}">{spell.text(identification_language)}</gmd:LanguageCode>{p3}</gmd:language>'
    )
    if identification_character_set is not None:
        out.append(
            f'{p3}<gmd:characterSet>{p4}<gmd:MD_CharacterSetCode codeList="http://standards.iso.org/ittf/PubliclyAvailableStandards/ISO_19139_Schemas/resources/codelist/gmxCodelists.xml#MD_CharacterSetCode" codeListValue="{identification_character_set}">{identification_character_set}</gmd:MD_CharacterSetCode>{p3}</gmd:characterSet>'
        )
    if identification_topics is not None:
        for item in identification_topics:
            out.append(
                f"{p3}<gmd:topicCategory>{p4}<gmd:MD_TopicCategoryCode>{item}</gmd:MD_TopicCategoryCode>{p3}</gmd:topicCategory>"
            )
        if not identification_topics:
            out.append(f'{p3}<gmd:topicCategory gco:nilReason="inapplicable"/>')
    if identification_extents is not None:
        for item in identification_extents:
            out.append(f"{p3}<gmd:extent>")
            write_extent(item, writer, depth + 4)
            out.append(f"{p3}</gmd:extent>")
    if identification_supplemental_information is not None:
        out.append(
            f"{p3}<gmd:supplementalInformation>{p4}<gco:CharacterString>{spell.text(identification_supplemental_information)}</gco:CharacterString>{p3}</gmd:supplementalInformation>"
        )
    out.append(f"{p2}</gmd:MD_DataIdentification>{p1}</gmd:identificationInfo>")
    if distribution is not None:
        for item in distribution_hook.to_xml(distribution, writer):
            out.append(f"{p1}<gmd:distributionInfo>")
            write_distribution_option(item, writer, depth + 2)
            out.append(f"{p1}</gmd:distributionInfo>")
        if not distribution:
            out.append(f'{p1}<gmd:distributionInfo gco:nilReason="inapplicable"/>')
    if (
        hierarchy_level is not None
        or identification_domain_consistency is not None
        or identification_lineage is not None
    ):
        out.append(f"{p1}<gmd:dataQualityInfo>")
        if (
            hierarchy_level is not None
            or identification_domain_consistency is not None
            or identification_lineage is not None
        ):
            out.append(f"{p2}<gmd:DQ_DataQuality>{p3}<gmd:scope>{p4}<gmd:DQ_Scope>")
            if hierarchy_level is not None:
                out.append(
                    f'{p5}<gmd:level>{p6}<gmd:MD_ScopeCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#MD_ScopeCode" codeListValue="{hierarchy_level}">{hierarchy_level}</gmd:MD_ScopeCode>{p5}</gmd:level>'
                )
            else:
                out.append(f"{p5}<gmd:level/>")
            out.append(f"{p4}</gmd:DQ_Scope>{p3}</gmd:scope>")
            if identification_domain_consistency is not None:
                for item in identification_domain_consistency:
                    out.append(f"{p3}<gmd:report>{p4}<gmd:DQ_DomainConsistency>{p5}<gmd:result>")
                    write_domain_consistency(item, writer, depth + 6)
                    out.append(f"{p5}</gmd:result>{p4}</gmd:DQ_DomainConsistency>{p3}</gmd:report>")
                if not identification_domain_consistency:
                    out.append(f'{p3}<gmd:report gco:nilReason="inapplicable"/>')
            if identification_lineage is not None:
                out.append(f"{p3}<gmd:lineage>")
                write_lineage(identification_lineage, writer, depth + 4)
                out.append(f"{p3}</gmd:lineage>")
            out.append(f"{p2}</gmd:DQ_DataQuality>")
        out.append(f"{p1}</gmd:dataQualityInfo>")
    if metadata_constraints is not None:
        for item in constraint_hook.to_xml(metadata_constraints, writer):
            out.append(f"{p1}<gmd:metadataConstraints>")
            write_constraint(item, writer, depth + 2)
            out.append(f"{p1}</gmd:metadataConstraints>")
        if not metadata_constraints:
            out.append(f'{p1}<gmd:metadataConstraints gco:nilReason="inapplicable"/>')
    if metadata_maintenance is not None:
        out.append(f"{p1}<gmd:metadataMaintenance>")
        write_maintenance(metadata_maintenance, writer, depth + 2)
        out.append(f"{p1}</gmd:metadataMaintenance>")


def write_contact(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/contact.json#/definitions/contact."""
    one_role = given.get("one_role")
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
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    p3 = INDENTS[depth + 3]
    p4 = INDENTS[depth + 4]
    p5 = INDENTS[depth + 5]
    p6 = INDENTS[depth + 6]
    out.append(f"{p0}<gmd:CI_ResponsibleParty>")
    if individual_name is not None:
        out.append(
            f"{p1}<gmd:individualName>{p2}{spell.linked(individual_name, individual_href, individual_title)}{p1}</gmd:individualName>"
        )
    if organisation_name is not None:
        out.append(
            f"{p1}<gmd:organisationName>{p2}{spell.linked(organisation_name, organisation_href, organisation_title)}{p1}</gmd:organisationName>"
        )
    if position is not None:
        out.append(
            f"{p1}<gmd:positionName>{p2}<gco:CharacterString>{spell.text(position)}</gco:CharacterString>{p1}</gmd:positionName>"
        )
    if (
        phone is not None
        or address_delivery_point is not None
        or address_city is not None
        or address_administrative_area is not None
        or address_postal_code is not None
        or address_country is not None
        or email is not None
        or online_resource is not None
    ):
        out.append(f"{p1}<gmd:contactInfo>")
        if (
            phone is not None
            or address_delivery_point is not None
            or address_city is not None
            or address_administrative_area is not None
            or address_postal_code is not None
            or address_country is not None
            or email is not None
            or online_resource is not None
        ):
            out.append(f"{p2}<gmd:CI_Contact>")
            if phone is not None:
                out.append(
                    f"{p3}<gmd:phone>{p4}<gmd:CI_Telephone>{p5}<gmd:voice>{p6}<gco:CharacterString>{spell.text(phone)}</gco:CharacterString>{p5}</gmd:voice>{p4}</gmd:CI_Telephone>{p3}</gmd:phone>"
                )
            if (
                address_delivery_point is not None
                or address_city is not None
                or address_administrative_area is not None
                or address_postal_code is not None
                or address_country is not None
                or email is not None
            ):
                out.append(f"{p3}<gmd:address>")
                if (
                    address_delivery_point is not None
                    or address_city is not None
                    or address_administrative_area is not None
                    or address_postal_code is not None
                    or address_country is not None
                    or email is not None
                ):
                    out.append(f"{p4}<gmd:CI_Address>")
                    if address_delivery_point is not None:
                        out.append(
                            f"{p5}<gmd:deliveryPoint>{p6}<gco:CharacterString>{spell.text(address_delivery_point)}</gco:CharacterString>{p5}</gmd:deliveryPoint>"
                        )
                    if address_city is not None:
                        out.append(
                            f"{p5}<gmd:city>{p6}<gco:CharacterString>{spell.text(address_city)}</gco:CharacterString>{p5}</gmd:city>"
                        )
                    if address_administrative_area is not None:
                        out.append(
                            f"{p5}<gmd:administrativeArea>{p6}<gco:CharacterString>{spell.text(address_administrative_area)}</gco:CharacterString>{p5}</gmd:administrativeArea>"
                        )
                    if address_postal_code is not None:
                        out.append(
                            f"{p5}<gmd:postalCode>{p6}<gco:CharacterString>{spell.text(address_postal_code)}</gco:CharacterString>{p5}</gmd:postalCode>"
                        )
                    if address_country is not None:
                        out.append(
                            f"{p5}<gmd:country>{p6}<gco:CharacterString>{spell.text(address_country)}</gco:CharacterString>{p5}</gmd:country>"
                        )
                    if email is not None:
                        out.append(
                            f"{p5}<gmd:electronicMailAddress>{p6}<gco:CharacterString>{spell.text(email)}</gco:CharacterString>{p5}</gmd:electronicMailAddress>"
                        )
                    else:
                        out.append(f'{p5}<gmd:electronicMailAddress gco:nilReason="unknown"/>')
                    out.append(f"{p4}</gmd:CI_Address>")
                out.append(f"{p3}</gmd:address>")
            if online_resource is not None:
                out.append(f"{p3}<gmd:onlineResource>")
                write_online_resource(online_resource, writer, depth + 4)
                out.append(f"{p3}</gmd:onlineResource>")
            out.append(f"{p2}</gmd:CI_Contact>")
        out.append(f"{p1}</gmd:contactInfo>")
    if one_role is not None:
        out.append(
            f'{p1}<gmd:role>{p2}<gmd:CI_RoleCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#CI_RoleCode" codeListValue="{one_role}">{one_role}</gmd:CI_RoleCode>{p1}</gmd:role>'
        )
    else:
        out.append(f'{p1}<gmd:role gco:nilReason="missing"/>')
    out.append(f"{p0}</gmd:CI_ResponsibleParty>")


def write_online_resource(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/contact.json#/definitions/online_resource."""
    href = given["href"]
    title = given.get("title")
    description = given.get("description")
    protocol = given.get("protocol")
    function = given.get("function")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(
        f"{p0}<gmd:CI_OnlineResource>{p1}<gmd:linkage>{p2}<gmd:URL>{spell.text(href)}</gmd:URL>{p1}</gmd:linkage>"
    )
    if protocol is not None:
        out.append(
            f"{p1}<gmd:protocol>{p2}<gco:CharacterString>{spell.text(protocol)}</gco:CharacterString>{p1}</gmd:protocol>"
        )
    if title is not None:
        out.append(f"{p1}<gmd:name>{p2}<gco:CharacterString>{spell.text(title)}</gco:CharacterString>{p1}</gmd:name>")
    if description is not None:
        out.append(
            f"{p1}<gmd:description>{p2}<gco:CharacterString>{spell.text(description)}</gco:CharacterString>{p1}</gmd:description>"
        )
    if function is not None:
        out.append(
            f'{p1}<gmd:function>{p2}<gmd:CI_OnLineFunctionCode codeList="http://standards.iso.org/ittf/PubliclyAvailableStandards/ISO_19139_Schemas/resources/codelist/gmxCodelists.xml#CI_OnLineFunctionCode" codeListValue="{function}">{function}</gmd:CI_OnLineFunctionCode>{p1}</gmd:function>'
        )
    out.append(f"{p0}</gmd:CI_OnlineResource>")


def write_maintenance(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/metadata.json#/definitions/maintenance."""
    maintenance_frequency = given.get("maintenance_frequency")
    progress = given.get("progress")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(f"{p0}<gmd:MD_MaintenanceInformation>")
    if maintenance_frequency is not None:
        out.append(
            f'{p1}<gmd:maintenanceAndUpdateFrequency>{p2}<gmd:MD_MaintenanceFrequencyCode codeList="http://standards.iso.org/ittf/PubliclyAvailableStandards/ISO_19139_Schemas/resources/codelist/gmxCodelists.xml#MD_MaintenanceFrequencyCode" codeListValue="{maintenance_frequency}">{maintenance_frequency}</gmd:MD_MaintenanceFrequencyCode>{p1}</gmd:maintenanceAndUpdateFrequency>'
        )
    else:
        out.append(f'{p1}<gmd:maintenanceAndUpdateFrequency gco:nilReason="missing"/>')
    if progress is not None:
        out.append(
            f'{p1}<gmd:maintenanceNote>{p2}<gmd:MD_ProgressCode codeList="http://standards.iso.org/ittf/PubliclyAvailableStandards/ISO_19139_Schemas/resources/codelist/gmxCodelists.xml#MD_ProgressCode" codeListValue="{progress}">{progress}</gmd:MD_ProgressCode>{p1}</gmd:maintenanceNote>'
        )
    out.append(f"{p0}</gmd:MD_MaintenanceInformation>")


def write_constraint(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/constraint.json#/definitions/constraint."""
    access = given.get("access", ())
    usage = given.get("usage", ())
    explanations = given.get("explanations", ())
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    tag = spell.attribute("id", given.get("@id"))
    out.append(f"{p0}<gmd:MD_LegalConstraints{tag}>")
    n0 = len(out)
    for item in access:
        out.append(
            f'{p1}<gmd:accessConstraints>{p2}<gmd:MD_RestrictionCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#MD_RestrictionCode" codeListValue="{item}">{item}</gmd:MD_RestrictionCode>{p1}</gmd:accessConstraints>'
        )
    for item in usage:
        out.append(
            f'{p1}<gmd:useConstraints>{p2}<gmd:MD_RestrictionCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#MD_RestrictionCode" codeListValue="{item}">{item}</gmd:MD_RestrictionCode>{p1}</gmd:useConstraints>'
        )
    for item in explanations:
        write_explanation(item, writer, depth + 1)
    writer.close(n0, f"{p0}</gmd:MD_LegalConstraints>")


def write_explanation(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/constraint.json#/definitions/constraint/x-xml/slots/explanations/items."""
    text = given["text"]
    href = given.get("href")
    href_title = given.get("href_title")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    out.append(f"{p0}<gmd:otherConstraints>{p1}{spell.linked(text, href, href_title)}{p0}</gmd:otherConstraints>")


def write_reference_system(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/metadata.json#/definitions/reference_system."""
    code = given["code"]
    code_value = code["value"]
    code_href = code.get("href")
    version = given.get("version")
    authority = given.get("authority")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(f"{p0}<gmd:RS_Identifier>")
    if authority is not None:
        out.append(f"{p1}<gmd:authority>")
        write_authority(authority, writer, depth + 2)
        out.append(f"{p1}</gmd:authority>")
    out.append(f"{p1}<gmd:code>{p2}{spell.linked(code_value, code_href, None)}{p1}</gmd:code>")
    if version is not None:
        out.append(
            f"{p1}<gmd:version>{p2}<gco:CharacterString>{spell.text(version)}</gco:CharacterString>{p1}</gmd:version>"
        )
    out.append(f"{p0}</gmd:RS_Identifier>")


def write_authority(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/authority."""
    title = given.get("title", NOTHING)
    title_value = title.get("value")
    dates = given.get("dates")
    contact = given.get("contact")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(f"{p0}<gmd:CI_Citation>")
    if title_value is not None:
        out.append(
            f"{p1}<gmd:title>{p2}<gco:CharacterString>{spell.text(title_value)}</gco:CharacterString>{p1}</gmd:title>"
        )
    else:
        out.append(f'{p1}<gmd:title gco:nilReason="missing"/>')
    if dates is not None:
        for item in writer.entries(dates):
            out.append(f"{p1}<gmd:date>")
            write_dates(item, writer, depth + 2)
            out.append(f"{p1}</gmd:date>")
        if not dates:
            out.append(f'{p1}<gmd:date gco:nilReason="inapplicable"/>')
    else:
        out.append(f'{p1}<gmd:date gco:nilReason="missing"/>')
    if contact is not None:
        for item in roles_hook.to_xml([contact], writer):
            out.append(f"{p1}<gmd:citedResponsibleParty>")
            write_contact(item, writer, depth + 2)
            out.append(f"{p1}</gmd:citedResponsibleParty>")
    out.append(f"{p0}</gmd:CI_Citation>")


def write_dates(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/dates."""
    key = given["key"]
    value = given["value"]
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(
        f'{p0}<gmd:CI_Date>{p1}<gmd:date>{p2}{spell.date_or_time(value)}{p1}</gmd:date>{p1}<gmd:dateType>{p2}<gmd:CI_DateTypeCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#CI_DateTypeCode" codeListValue="{key}">{key}</gmd:CI_DateTypeCode>{p1}</gmd:dateType>{p0}</gmd:CI_Date>'
    )


def write_series(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/series."""
    name = given.get("name")
    page = given.get("page")
    edition = given.get("edition")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(f"{p0}<gmd:CI_Series>")
    n0 = len(out)
    if name is not None:
        out.append(f"{p1}<gmd:name>{p2}<gco:CharacterString>{spell.text(name)}</gco:CharacterString>{p1}</gmd:name>")
    if edition is not None:
        out.append(
            f"{p1}<gmd:issueIdentification>{p2}<gco:CharacterString>{spell.text(edition)}</gco:CharacterString>{p1}</gmd:issueIdentification>"
        )
    if page is not None:
        out.append(f"{p1}<gmd:page>{p2}<gco:CharacterString>{spell.text(page)}</gco:CharacterString>{p1}</gmd:page>")
    writer.close(n0, f"{p0}</gmd:CI_Series>")


def write_identifier(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/identifier."""
    identifier = given["identifier"]
    href = given.get("href")
    namespace = given.get("namespace")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(f"{p0}<gmd:RS_Identifier>{p1}<gmd:code>{p2}{spell.linked(identifier, href, None)}{p1}</gmd:code>")
    if namespace is not None:
        out.append(
            f"{p1}<gmd:codeSpace>{p2}<gco:CharacterString>{spell.text(namespace)}</gco:CharacterString>{p1}</gmd:codeSpace>"
        )
    out.append(f"{p0}</gmd:RS_Identifier>")


def write_graphic_overview(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/identification.json#/definitions/graphic_overview."""
    file_type = given.get("file_type")
    identifier = given["identifier"]
    href = given["href"]
    description = given.get("description")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    tag = spell.attribute("id", identifier)
    out.append(
        f"{p0}<gmd:MD_BrowseGraphic{tag}>{p1}<gmd:fileName>{p2}<gco:CharacterString>{spell.text(href)}</gco:CharacterString>{p1}</gmd:fileName>"
    )
    if description is not None:
        out.append(
            f"{p1}<gmd:fileDescription>{p2}<gco:CharacterString>{spell.text(description)}</gco:CharacterString>{p1}</gmd:fileDescription>"
        )
    if file_type is not None:
        out.append(
            f"{p1}<gmd:fileType>{p2}<gco:CharacterString>{spell.text(file_type)}</gco:CharacterString>{p1}</gmd:fileType>"
        )
    out.append(f"{p0}</gmd:MD_BrowseGraphic>")


def write_format(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/distribution.json#/definitions/format."""
    format_ = given["format"]
    href = given.get("href")
    version = given.get("version")
    amendment_number = given.get("amendment_number")
    specification = given.get("specification")
    file_decompression_technique = given.get("file_decompression_technique")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    tag = spell.attribute("id", given.get("@id"))
    out.append(f"{p0}<gmd:MD_Format{tag}>{p1}<gmd:name>{p2}{spell.linked(format_, href, None)}{p1}</gmd:name>")
    if version is not None:
        out.append(
            f"{p1}<gmd:version>{p2}<gco:CharacterString>{spell.text(version)}</gco:CharacterString>{p1}</gmd:version>"
        )
    else:
        out.append(f'{p1}<gmd:version gco:nilReason="missing"/>')
    if amendment_number is not None:
        out.append(
            f"{p1}<gmd:amendmentNumber>{p2}<gco:CharacterString>{spell.text(amendment_number)}</gco:CharacterString>{p1}</gmd:amendmentNumber>"
        )
    if specification is not None:
        out.append(
            f"{p1}<gmd:specification>{p2}<gco:CharacterString>{spell.text(specification)}</gco:CharacterString>{p1}</gmd:specification>"
        )
    if file_decompression_technique is not None:
        out.append(
            f"{p1}<gmd:fileDecompressionTechnique>{p2}<gco:CharacterString>{spell.text(file_decompression_technique)}</gco:CharacterString>{p1}</gmd:fileDecompressionTechnique>"
        )
    out.append(f"{p0}</gmd:MD_Format>")


def write_keywords(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/identification.json#/definitions/keywords."""
    terms = given["terms"]
    type_ = given.get("type")
    thesaurus = given.get("thesaurus")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(f"{p0}<gmd:MD_Keywords>")
    for item in terms:
        write_term(item, writer, depth + 1)
    if not terms:
        out.append(f'{p1}<gmd:keyword gco:nilReason="inapplicable"/>')
    if type_ is not None:
        out.append(
            f'{p1}<gmd:type>{p2}<gmd:MD_KeywordTypeCode codeList="http://standards.iso.org/ittf/PubliclyAvailableStandards/ISO_19139_Schemas/resources/codelist/gmxCodelists.xml#MD_KeywordTypeCode" codeListValue="{type_}">{type_}</gmd:MD_KeywordTypeCode>{p1}</gmd:type>'
        )
    if thesaurus is not None:
        out.append(f"{p1}<gmd:thesaurusName>")
        write_thesaurus(thesaurus, writer, depth + 2)
        out.append(f"{p1}</gmd:thesaurusName>")
    out.append(f"{p0}</gmd:MD_Keywords>")


def write_term(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/identification.json#/definitions/term."""
    term = given["term"]
    href = given.get("href")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    out.append(f"{p0}<gmd:keyword>{p1}{spell.linked(term, href, None)}{p0}</gmd:keyword>")


def write_thesaurus(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/thesaurus."""
    title = given["title"]
    title_value = title["value"]
    title_href = title.get("href")
    dates = given["dates"]
    edition = given.get("edition")
    contact = given.get("contact")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(f"{p0}<gmd:CI_Citation>{p1}<gmd:title>{p2}{spell.linked(title_value, title_href, None)}{p1}</gmd:title>")
    for item in writer.entries(dates):
        out.append(f"{p1}<gmd:date>")
        write_dates(item, writer, depth + 2)
        out.append(f"{p1}</gmd:date>")
    if not dates:
        out.append(f'{p1}<gmd:date gco:nilReason="inapplicable"/>')
    if edition is not None:
        out.append(
            f"{p1}<gmd:edition>{p2}<gco:CharacterString>{spell.text(edition)}</gco:CharacterString>{p1}</gmd:edition>"
        )
    if contact is not None:
        for item in roles_hook.to_xml([contact], writer):
            out.append(f"{p1}<gmd:citedResponsibleParty>")
            write_contact(item, writer, depth + 2)
            out.append(f"{p1}</gmd:citedResponsibleParty>")
    out.append(f"{p0}</gmd:CI_Citation>")


def write_aggregation(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/identification.json#/definitions/aggregation."""
    association_type = given["association_type"]
    initiative_type = given.get("initiative_type")
    identifier = given["identifier"]
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(f"{p0}<gmd:MD_AggregateInformation>{p1}<gmd:aggregateDataSetIdentifier>")
    write_identifier(identifier, writer, depth + 2)
    out.append(
        f'{p1}</gmd:aggregateDataSetIdentifier>{p1}<gmd:associationType>{p2}<gmd:DS_AssociationTypeCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#DS_AssociationTypeCode" codeListValue="{association_type}">{association_type}</gmd:DS_AssociationTypeCode>{p1}</gmd:associationType>'
    )
    if initiative_type is not None:
        out.append(
            f'{p1}<gmd:initiativeType>{p2}<gmd:DS_InitiativeTypeCode codeList="https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#DS_InitiativeTypeCode" codeListValue="{initiative_type}">{initiative_type}</gmd:DS_InitiativeTypeCode>{p1}</gmd:initiativeType>'
        )
    out.append(f"{p0}</gmd:MD_AggregateInformation>")


def write_extent(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/extent."""
    identifier = given["identifier"]
    geographic = given["geographic"]
    temporal = given.get("temporal")
    vertical = given.get("vertical")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    tag = spell.attribute("id", identifier)
    out.append(f"{p0}<gmd:EX_Extent{tag}>")
    write_geographic_extent(geographic, writer, depth + 1)
    if temporal is not None:
        out.append(f"{p1}<gmd:temporalElement>")
        write_temporal_extent(temporal, writer, depth + 2)
        out.append(f"{p1}</gmd:temporalElement>")
    if vertical is not None:
        out.append(f"{p1}<gmd:verticalElement>")
        write_vertical_extent(vertical, writer, depth + 2)
        out.append(f"{p1}</gmd:verticalElement>")
    out.append(f"{p0}</gmd:EX_Extent>")


def write_geographic_extent(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/geographic_extent."""
    bounding_box = given.get("bounding_box")
    identifier = given.get("identifier")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(f"{p0}<gmd:geographicElement>")
    n0 = len(out)
    if bounding_box is not None:
        write_bounding_box(bounding_box, writer, depth + 1)
    if identifier is not None:
        out.append(f"{p1}<gmd:EX_GeographicDescription>{p2}<gmd:geographicIdentifier>")
        write_identifier(identifier, writer, depth + 3)
        out.append(f"{p2}</gmd:geographicIdentifier>{p1}</gmd:EX_GeographicDescription>")
    writer.close(n0, f"{p0}</gmd:geographicElement>")


def write_bounding_box(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/bounding_box."""
    west_longitude = given["west_longitude"]
    east_longitude = given["east_longitude"]
    south_latitude = given["south_latitude"]
    north_latitude = given["north_latitude"]
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(
        f"{p0}<gmd:EX_GeographicBoundingBox>{p1}<gmd:westBoundLongitude>{p2}<gco:Decimal>{spell.decimal(west_longitude)}</gco:Decimal>{p1}</gmd:westBoundLongitude>{p1}<gmd:eastBoundLongitude>{p2}<gco:Decimal>{spell.decimal(east_longitude)}</gco:Decimal>{p1}</gmd:eastBoundLongitude>{p1}<gmd:southBoundLatitude>{p2}<gco:Decimal>{spell.decimal(south_latitude)}</gco:Decimal>{p1}</gmd:southBoundLatitude>{p1}<gmd:northBoundLatitude>{p2}<gco:Decimal>{spell.decimal(north_latitude)}</gco:Decimal>{p1}</gmd:northBoundLatitude>{p0}</gmd:EX_GeographicBoundingBox>"
    )


def write_temporal_extent(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/temporal_extent."""
    period = given.get("period")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    out.append(f"{p0}<gmd:EX_TemporalExtent>")
    if period is not None:
        out.append(f"{p1}<gmd:extent>")
        write_period(period, writer, depth + 2)
        out.append(f"{p1}</gmd:extent>")
    else:
        out.append(f'{p1}<gmd:extent gco:nilReason="missing"/>')
    out.append(f"{p0}</gmd:EX_TemporalExtent>")


def write_period(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/period."""
    start = given.get("start")
    end = given.get("end")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    tag = writer.gml_id()
    out.append(f"{p0}<gml:TimePeriod{tag}>")
    if start is not None:
        out.append(f"{p1}<gml:beginPosition>{spell.date(start)}</gml:beginPosition>")
    else:
        out.append(f'{p1}<gml:beginPosition indeterminatePosition="unknown"/>')
    if end is not None:
        out.append(f"{p1}<gml:endPosition>{spell.date(end)}</gml:endPosition>")
    else:
        out.append(f'{p1}<gml:endPosition indeterminatePosition="unknown"/>')
    out.append(f"{p0}</gml:TimePeriod>")


def write_vertical_extent(given: dict[str, Any], writer: Writer, depth: int) -> None:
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
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    p3 = INDENTS[depth + 3]
    out.append(f"{p0}<gmd:EX_VerticalExtent>")
    if minimum is not None:
        out.append(f"{p1}<gmd:minimumValue>{p2}<gco:Real>{spell.real(minimum)}</gco:Real>{p1}</gmd:minimumValue>")
    else:
        out.append(f'{p1}<gmd:minimumValue gco:nilReason="missing"/>')
    if maximum is not None:
        out.append(f"{p1}<gmd:maximumValue>{p2}<gco:Real>{spell.real(maximum)}</gco:Real>{p1}</gmd:maximumValue>")
    else:
        out.append(f'{p1}<gmd:maximumValue gco:nilReason="missing"/>')
    if (
        identifier is not None
        or code is not None
        or name is not None
        or remarks is not None
        or domain_of_validity is not None
        or scope is not None
        or vertical_cs is not None
        or vertical_datum is not None
    ):
        out.append(f"{p1}<gmd:verticalCRS>")
        if (
            identifier is not None
            or code is not None
            or name is not None
            or remarks is not None
            or domain_of_validity is not None
            or scope is not None
            or vertical_cs is not None
            or vertical_datum is not None
        ):
            tag = spell.attribute("gml:id", identifier)
            out.append(f"{p2}<gml:VerticalCRS{tag}>")
            n2 = len(out)
            if code is not None:
                out.append(f'{p3}<gml:identifier codeSpace="OGP">{spell.text(code)}</gml:identifier>')
            if name is not None:
                out.append(f"{p3}<gml:name>{spell.text(name)}</gml:name>")
            if remarks is not None:
                out.append(f"{p3}<gml:remarks>{spell.text(remarks)}</gml:remarks>")
            if domain_of_validity is not None:
                write_reference(domain_of_validity, writer, depth + 3)
            if scope is not None:
                out.append(f"{p3}<gml:scope>{spell.text(scope)}</gml:scope>")
            if vertical_cs is not None:
                write_reference_in_vertical_cs(vertical_cs, writer, depth + 3)
            if vertical_datum is not None:
                write_reference_in_vertical_datum(vertical_datum, writer, depth + 3)
            writer.close(n2, f"{p2}</gml:VerticalCRS>")
        out.append(f"{p1}</gmd:verticalCRS>")
    else:
        out.append(f'{p1}<gmd:verticalCRS gco:nilReason="missing"/>')
    out.append(f"{p0}</gmd:EX_VerticalExtent>")


def write_reference(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/reference."""
    href = given.get("href")
    out = writer.out
    p0 = INDENTS[depth]
    tag = spell.attribute("xlink:href", href)
    out.append(f"{p0}<gml:domainOfValidity{tag}/>")


def write_reference_in_vertical_cs(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/reference."""
    href = given.get("href")
    out = writer.out
    p0 = INDENTS[depth]
    tag = spell.attribute("xlink:href", href)
    out.append(f"{p0}<gml:verticalCS{tag}/>")


def write_reference_in_vertical_datum(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/extent.json#/definitions/reference."""
    href = given.get("href")
    out = writer.out
    p0 = INDENTS[depth]
    tag = spell.attribute("xlink:href", href)
    out.append(f"{p0}<gml:verticalDatum{tag}/>")


def write_lineage(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/quality.json#/definitions/lineage."""
    statement = given.get("statement")
    process_steps = given.get("process_steps")
    sources = given.get("sources")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(f"{p0}<gmd:LI_Lineage>")
    n0 = len(out)
    if statement is not None:
        out.append(
            f"{p1}<gmd:statement>{p2}<gco:CharacterString>{spell.text(statement)}</gco:CharacterString>{p1}</gmd:statement>"
        )
    if process_steps is not None:
        for item in process_steps:
            out.append(f"{p1}<gmd:processStep>")
            write_process_step(item, writer, depth + 2)
            out.append(f"{p1}</gmd:processStep>")
        if not process_steps:
            out.append(f'{p1}<gmd:processStep gco:nilReason="inapplicable"/>')
    if sources is not None:
        for item in sources:
            out.append(f"{p1}<gmd:source>")
            write_source(item, writer, depth + 2)
            out.append(f"{p1}</gmd:source>")
        if not sources:
            out.append(f'{p1}<gmd:source gco:nilReason="inapplicable"/>')
    writer.close(n0, f"{p0}</gmd:LI_Lineage>")


def write_process_step(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/quality.json#/definitions/process_step."""
    description = given["description"]
    rationale = given.get("rationale")
    date = given.get("date")
    processors = given.get("processors")
    sources = given.get("sources")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(
        f"{p0}<gmd:LI_ProcessStep>{p1}<gmd:description>{p2}<gco:CharacterString>{spell.text(description)}</gco:CharacterString>{p1}</gmd:description>"
    )
    if rationale is not None:
        out.append(
            f"{p1}<gmd:rationale>{p2}<gco:CharacterString>{spell.text(rationale)}</gco:CharacterString>{p1}</gmd:rationale>"
        )
    if date is not None:
        out.append(f"{p1}<gmd:dateTime>{p2}<gco:DateTime>{spell.date(date)}</gco:DateTime>{p1}</gmd:dateTime>")
    if processors is not None:
        for item in roles_hook.to_xml(processors, writer):
            out.append(f"{p1}<gmd:processor>")
            write_contact(item, writer, depth + 2)
            out.append(f"{p1}</gmd:processor>")
        if not processors:
            out.append(f'{p1}<gmd:processor gco:nilReason="inapplicable"/>')
    if sources is not None:
        for item in sources:
            out.append(f"{p1}<gmd:source>")
            write_source(item, writer, depth + 2)
            out.append(f"{p1}</gmd:source>")
        if not sources:
            out.append(f'{p1}<gmd:source gco:nilReason="inapplicable"/>')
    out.append(f"{p0}</gmd:LI_ProcessStep>")


def write_source(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/quality.json#/definitions/source."""
    description = given.get("description")
    title = given["title"]
    title_value = title["value"]
    dates = given["dates"]
    edition = given.get("edition")
    identifiers = given.get("identifiers")
    contact = given.get("contact")
    source_steps = given.get("source_steps")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    p3 = INDENTS[depth + 3]
    p4 = INDENTS[depth + 4]
    out.append(f"{p0}<gmd:LI_Source>")
    if description is not None:
        out.append(
            f"{p1}<gmd:description>{p2}<gco:CharacterString>{spell.text(description)}</gco:CharacterString>{p1}</gmd:description>"
        )
    out.append(
        f"{p1}<gmd:sourceCitation>{p2}<gmd:CI_Citation>{p3}<gmd:title>{p4}<gco:CharacterString>{spell.text(title_value)}</gco:CharacterString>{p3}</gmd:title>"
    )
    for item in writer.entries(dates):
        out.append(f"{p3}<gmd:date>")
        write_dates(item, writer, depth + 4)
        out.append(f"{p3}</gmd:date>")
    if not dates:
        out.append(f'{p3}<gmd:date gco:nilReason="inapplicable"/>')
    if edition is not None:
        out.append(
            f"{p3}<gmd:edition>{p4}<gco:CharacterString>{spell.text(edition)}</gco:CharacterString>{p3}</gmd:edition>"
        )
    if identifiers is not None:
        for item in identifiers:
            out.append(f"{p3}<gmd:identifier>")
            write_identifier(item, writer, depth + 4)
            out.append(f"{p3}</gmd:identifier>")
        if not identifiers:
            out.append(f'{p3}<gmd:identifier gco:nilReason="inapplicable"/>')
    if contact is not None:
        for item in roles_hook.to_xml([contact], writer):
            out.append(f"{p3}<gmd:citedResponsibleParty>")
            write_contact(item, writer, depth + 4)
            out.append(f"{p3}</gmd:citedResponsibleParty>")
    out.append(f"{p2}</gmd:CI_Citation>{p1}</gmd:sourceCitation>")
    if source_steps is not None:
        for item in source_steps:
            out.append(f"{p1}<gmd:sourceStep>")
            write_process_step(item, writer, depth + 2)
            out.append(f"{p1}</gmd:sourceStep>")
        if not source_steps:
            out.append(f'{p1}<gmd:sourceStep gco:nilReason="inapplicable"/>')
    out.append(f"{p0}</gmd:LI_Source>")


def write_domain_consistency(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/quality.json#/definitions/domain_consistency."""
    specification = given.get("specification")
    explanation = given.get("explanation")
    result = given.get("result")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(f"{p0}<gmd:DQ_ConformanceResult>")
    if specification is not None:
        out.append(f"{p1}<gmd:specification>")
        write_specification(specification, writer, depth + 2)
        out.append(f"{p1}</gmd:specification>")
    else:
        out.append(f'{p1}<gmd:specification gco:nilReason="missing"/>')
    if explanation is not None:
        out.append(
            f"{p1}<gmd:explanation>{p2}<gco:CharacterString>{spell.text(explanation)}</gco:CharacterString>{p1}</gmd:explanation>"
        )
    else:
        out.append(f'{p1}<gmd:explanation gco:nilReason="missing"/>')
    if result is not None:
        out.append(f"{p1}<gmd:pass>{p2}<gco:Boolean>{spell.boolean(result)}</gco:Boolean>{p1}</gmd:pass>")
    else:
        out.append(f'{p1}<gmd:pass gco:nilReason="missing"/>')
    out.append(f"{p0}</gmd:DQ_ConformanceResult>")


def write_specification(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/citation.json#/definitions/specification."""
    title = given["title"]
    title_value = title["value"]
    title_href = title.get("href")
    dates = given["dates"]
    edition = given.get("edition")
    contact = given.get("contact")
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    out.append(f"{p0}<gmd:CI_Citation>{p1}<gmd:title>{p2}{spell.linked(title_value, title_href, None)}{p1}</gmd:title>")
    for item in writer.entries(dates):
        out.append(f"{p1}<gmd:date>")
        write_dates(item, writer, depth + 2)
        out.append(f"{p1}</gmd:date>")
    if not dates:
        out.append(f'{p1}<gmd:date gco:nilReason="inapplicable"/>')
    if edition is not None:
        out.append(
            f"{p1}<gmd:edition>{p2}<gco:CharacterString>{spell.text(edition)}</gco:CharacterString>{p1}</gmd:edition>"
        )
    if contact is not None:
        for item in roles_hook.to_xml([contact], writer):
            out.append(f"{p1}<gmd:citedResponsibleParty>")
            write_contact(item, writer, depth + 2)
            out.append(f"{p1}</gmd:citedResponsibleParty>")
    out.append(f"{p0}</gmd:CI_Citation>")


def write_distribution_option(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/distribution.json#/definitions/distribution_option."""
    distributors = given.get("distributors", ())
    formats = given.get("formats", ())
    transfers = given.get("transfers", ())
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    out.append(f"{p0}<gmd:MD_Distribution>")
    n0 = len(out)
    for item in formats:
        out.append(f"{p1}<gmd:distributionFormat>")
        write_format(item, writer, depth + 2)
        out.append(f"{p1}</gmd:distributionFormat>")
    for item in distributors:
        out.append(f"{p1}<gmd:distributor>")
        write_distributor(item, writer, depth + 2)
        out.append(f"{p1}</gmd:distributor>")
    for item in transfers:
        out.append(f"{p1}<gmd:transferOptions>")
        write_transfer_option(item, writer, depth + 2)
        out.append(f"{p1}</gmd:transferOptions>")
    writer.close(n0, f"{p0}</gmd:MD_Distribution>")


def write_distributor(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/distribution.json#/definitions/distribution_option/x-xml/slots/distributors/items."""
    contact = given.get("contact")
    formats = given.get("formats", ())
    transfers = given.get("transfers", ())
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    out.append(f"{p0}<gmd:MD_Distributor>")
    if contact is not None:
        for item in roles_hook.to_xml([contact], writer):
            out.append(f"{p1}<gmd:distributorContact>")
            write_contact(item, writer, depth + 2)
            out.append(f"{p1}</gmd:distributorContact>")
    else:
        out.append(f'{p1}<gmd:distributorContact gco:nilReason="missing"/>')
    for item in formats:
        out.append(f"{p1}<gmd:distributorFormat>")
        write_format(item, writer, depth + 2)
        out.append(f"{p1}</gmd:distributorFormat>")
    for item in transfers:
        out.append(f"{p1}<gmd:distributorTransferOptions>")
        write_transfer_option(item, writer, depth + 2)
        out.append(f"{p1}</gmd:distributorTransferOptions>")
    out.append(f"{p0}</gmd:MD_Distributor>")


def write_transfer_option(given: dict[str, Any], writer: Writer, depth: int) -> None:
    """From schemas/iso/distribution.json#/definitions/transfer_option."""
    size = given.get("size", NOTHING)
    size_unit = size.get("unit")
    size_magnitude = size.get("magnitude")
    online_resource = given["online_resource"]
    out = writer.out
    p0 = INDENTS[depth]
    p1 = INDENTS[depth + 1]
    p2 = INDENTS[depth + 2]
    tag = spell.attribute("id", given.get("@id"))
    out.append(f"{p0}<gmd:MD_DigitalTransferOptions{tag}>")
    if size_unit is not None:
        out.append(
            f"{p1}<gmd:unitsOfDistribution>{p2}<gco:CharacterString>{spell.text(size_unit)}</gco:CharacterString>{p1}</gmd:unitsOfDistribution>"
        )
    if size_magnitude is not None:
        out.append(
            f"{p1}<gmd:transferSize>{p2}<gco:Real>{spell.real(size_magnitude)}</gco:Real>{p1}</gmd:transferSize>"
        )
    out.append(f"{p1}<gmd:onLine>")
    write_online_resource(online_resource, writer, depth + 2)
    out.append(f"{p1}</gmd:onLine>{p0}</gmd:MD_DigitalTransferOptions>")


# For each standard: the opening and closing of its document, and what writes the rest.
ROOTS = {
    "iso-19115-0-v4": (
        '<?xml version=\'1.0\' encoding=\'utf-8\'?>\n<gmd:MD_Metadata xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:gmx="http://www.isotc211.org/2005/gmx" xmlns:srv="http://www.isotc211.org/2005/srv" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.isotc211.org/2005/gmd https://standards.iso.org/ittf/PubliclyAvailableStandards/ISO_19139_Schemas/gmd/gmd.xsd http://www.isotc211.org/2005/gco https://standards.iso.org/ittf/PubliclyAvailableStandards/ISO_19139_Schemas/gco/gco.xsd http://www.isotc211.org/2005/gmx https://standards.iso.org/ittf/PubliclyAvailableStandards/ISO_19139_Schemas/gmx/gmx.xsd http://www.isotc211.org/2005/srv https://standards.iso.org/iso/19119/srv/srv.xsd">',
        "\n</gmd:MD_Metadata>\n",
        write_record,
    ),
    "iso-19115-2-v4": (
        '<?xml version=\'1.0\' encoding=\'utf-8\'?>\n<gmi:MI_Metadata xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:gmx="http://www.isotc211.org/2005/gmx" xmlns:srv="http://www.isotc211.org/2005/srv" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:gmi="http://www.isotc211.org/2005/gmi" xmlns:gss="http://www.isotc211.org/2005/gss" xmlns:gsr="http://www.isotc211.org/2005/gsr" xmlns:gts="http://www.isotc211.org/2005/gts" xsi:schemaLocation="http://www.isotc211.org/2005/gmd https://standards.iso.org/ittf/PubliclyAvailableStandards/ISO_19139_Schemas/gmd/gmd.xsd http://www.isotc211.org/2005/gco https://standards.iso.org/ittf/PubliclyAvailableStandards/ISO_19139_Schemas/gco/gco.xsd http://www.isotc211.org/2005/gmx https://standards.iso.org/ittf/PubliclyAvailableStandards/ISO_19139_Schemas/gmx/gmx.xsd http://www.isotc211.org/2005/srv https://standards.iso.org/iso/19119/srv/srv.xsd http://www.isotc211.org/2005/gmi https://standards.iso.org/iso/19115/-2/gmi/1.0/gmi.xsd http://www.isotc211.org/2005/gss https://standards.iso.org/iso/19139/Schemas/gss/gss.xsd http://www.isotc211.org/2005/gsr https://standards.iso.org/iso/19139/Schemas/gsr/gsr.xsd http://www.isotc211.org/2005/gts https://standards.iso.org/iso/19139/Schemas/gts/gts.xsd">',
        "\n</gmi:MI_Metadata>\n",
        write_record,
    ),
}
