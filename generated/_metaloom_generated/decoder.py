# Generated from schemas/iso/ and the ISO XSDs by `make generate`. Do not edit.
"""Reads ISO 19139 XML, valid or not, into a configuration."""

from typing import Any

from metaloom._base.xml.notes import Element
from metaloom._runtime.codec.reader import NIL, Found, Reader
from metaloom._runtime.hooks import conformance as conformance_hook
from metaloom._runtime.hooks import constraint as constraint_hook
from metaloom._runtime.hooks import dates as dates_hook
from metaloom._runtime.hooks import distribution as distribution_hook
from metaloom._runtime.hooks import extent as extent_hook
from metaloom._runtime.hooks import graphic as graphic_hook
from metaloom._runtime.hooks import reference_system as reference_system_hook
from metaloom._runtime.hooks import roles as roles_hook
from metaloom._runtime.hooks import transfer as transfer_hook
from metaloom._runtime.hooks import vertical as vertical_hook

ASSOCIATION_TYPE_CODES = frozenset(
    [
        "collectiveTitle",
        "crossReference",
        "dependency",
        "isComposedOf",
        "largerWorkCitation",
        "partOfSeamlessDatabase",
        "physicalReverseOf",
        "revisionOf",
        "series",
        "stereoMate",
    ]
)
CHARACTER_SET_CODES = frozenset(["utf8"])
DATE_TYPE_CODES = frozenset(
    [
        "adopted",
        "creation",
        "deprecated",
        "distribution",
        "expiry",
        "inForce",
        "lastRevision",
        "lastUpdate",
        "nextUpdate",
        "publication",
        "released",
        "revision",
        "superseded",
        "unavailable",
        "validityBegins",
        "validityExpires",
    ]
)
GMD_ABSTRACT = "{http://www.isotc211.org/2005/gmd}abstract"
GMD_ACCESS_CONSTRAINTS = "{http://www.isotc211.org/2005/gmd}accessConstraints"
GMD_ADDRESS = "{http://www.isotc211.org/2005/gmd}address"
GMD_ADMINISTRATIVE_AREA = "{http://www.isotc211.org/2005/gmd}administrativeArea"
GMD_AGGREGATE_DATA_SET_IDENTIFIER = "{http://www.isotc211.org/2005/gmd}aggregateDataSetIdentifier"
GMD_AGGREGATION_INFO = "{http://www.isotc211.org/2005/gmd}aggregationInfo"
GMD_AMENDMENT_NUMBER = "{http://www.isotc211.org/2005/gmd}amendmentNumber"
GMD_ASSOCIATION_TYPE = "{http://www.isotc211.org/2005/gmd}associationType"
GMD_AUTHORITY = "{http://www.isotc211.org/2005/gmd}authority"
GMD_CHARACTER_SET = "{http://www.isotc211.org/2005/gmd}characterSet"
GMD_CITATION = "{http://www.isotc211.org/2005/gmd}citation"
GMD_CITED_RESPONSIBLE_PARTY = "{http://www.isotc211.org/2005/gmd}citedResponsibleParty"
GMD_CITY = "{http://www.isotc211.org/2005/gmd}city"
GMD_CI_ADDRESS = "{http://www.isotc211.org/2005/gmd}CI_Address"
GMD_CI_CITATION = "{http://www.isotc211.org/2005/gmd}CI_Citation"
GMD_CI_CONTACT = "{http://www.isotc211.org/2005/gmd}CI_Contact"
GMD_CI_DATE = "{http://www.isotc211.org/2005/gmd}CI_Date"
GMD_CI_ONLINE_RESOURCE = "{http://www.isotc211.org/2005/gmd}CI_OnlineResource"
GMD_CI_RESPONSIBLE_PARTY = "{http://www.isotc211.org/2005/gmd}CI_ResponsibleParty"
GMD_CI_SERIES = "{http://www.isotc211.org/2005/gmd}CI_Series"
GMD_CI_TELEPHONE = "{http://www.isotc211.org/2005/gmd}CI_Telephone"
GMD_CODE = "{http://www.isotc211.org/2005/gmd}code"
GMD_CODE_SPACE = "{http://www.isotc211.org/2005/gmd}codeSpace"
GMD_CONTACT = "{http://www.isotc211.org/2005/gmd}contact"
GMD_CONTACT_INFO = "{http://www.isotc211.org/2005/gmd}contactInfo"
GMD_COUNTRY = "{http://www.isotc211.org/2005/gmd}country"
GMD_CREDIT = "{http://www.isotc211.org/2005/gmd}credit"
GMD_DATA_QUALITY_INFO = "{http://www.isotc211.org/2005/gmd}dataQualityInfo"
GMD_DATE = "{http://www.isotc211.org/2005/gmd}date"
GMD_DATE_STAMP = "{http://www.isotc211.org/2005/gmd}dateStamp"
GMD_DATE_TIME = "{http://www.isotc211.org/2005/gmd}dateTime"
GMD_DATE_TYPE = "{http://www.isotc211.org/2005/gmd}dateType"
GMD_DELIVERY_POINT = "{http://www.isotc211.org/2005/gmd}deliveryPoint"
GMD_DENOMINATOR = "{http://www.isotc211.org/2005/gmd}denominator"
GMD_DESCRIPTION = "{http://www.isotc211.org/2005/gmd}description"
GMD_DESCRIPTIVE_KEYWORDS = "{http://www.isotc211.org/2005/gmd}descriptiveKeywords"
GMD_DISTRIBUTION_FORMAT = "{http://www.isotc211.org/2005/gmd}distributionFormat"
GMD_DISTRIBUTION_INFO = "{http://www.isotc211.org/2005/gmd}distributionInfo"
GMD_DISTRIBUTOR = "{http://www.isotc211.org/2005/gmd}distributor"
GMD_DISTRIBUTOR_CONTACT = "{http://www.isotc211.org/2005/gmd}distributorContact"
GMD_DISTRIBUTOR_FORMAT = "{http://www.isotc211.org/2005/gmd}distributorFormat"
GMD_DISTRIBUTOR_TRANSFER_OPTIONS = "{http://www.isotc211.org/2005/gmd}distributorTransferOptions"
GMD_DQ_CONFORMANCE_RESULT = "{http://www.isotc211.org/2005/gmd}DQ_ConformanceResult"
GMD_DQ_DATA_QUALITY = "{http://www.isotc211.org/2005/gmd}DQ_DataQuality"
GMD_DQ_DOMAIN_CONSISTENCY = "{http://www.isotc211.org/2005/gmd}DQ_DomainConsistency"
GMD_DQ_SCOPE = "{http://www.isotc211.org/2005/gmd}DQ_Scope"
GMD_EAST_BOUND_LONGITUDE = "{http://www.isotc211.org/2005/gmd}eastBoundLongitude"
GMD_EDITION = "{http://www.isotc211.org/2005/gmd}edition"
GMD_ELECTRONIC_MAIL_ADDRESS = "{http://www.isotc211.org/2005/gmd}electronicMailAddress"
GMD_EQUIVALENT_SCALE = "{http://www.isotc211.org/2005/gmd}equivalentScale"
GMD_EXPLANATION = "{http://www.isotc211.org/2005/gmd}explanation"
GMD_EXTENT = "{http://www.isotc211.org/2005/gmd}extent"
GMD_EX_EXTENT = "{http://www.isotc211.org/2005/gmd}EX_Extent"
GMD_EX_GEOGRAPHIC_BOUNDING_BOX = "{http://www.isotc211.org/2005/gmd}EX_GeographicBoundingBox"
GMD_EX_GEOGRAPHIC_DESCRIPTION = "{http://www.isotc211.org/2005/gmd}EX_GeographicDescription"
GMD_EX_SPATIAL_TEMPORAL_EXTENT = "{http://www.isotc211.org/2005/gmd}EX_SpatialTemporalExtent"
GMD_EX_TEMPORAL_EXTENT = "{http://www.isotc211.org/2005/gmd}EX_TemporalExtent"
GMD_EX_VERTICAL_EXTENT = "{http://www.isotc211.org/2005/gmd}EX_VerticalExtent"
GMD_FILE_DECOMPRESSION_TECHNIQUE = "{http://www.isotc211.org/2005/gmd}fileDecompressionTechnique"
GMD_FILE_DESCRIPTION = "{http://www.isotc211.org/2005/gmd}fileDescription"
GMD_FILE_IDENTIFIER = "{http://www.isotc211.org/2005/gmd}fileIdentifier"
GMD_FILE_NAME = "{http://www.isotc211.org/2005/gmd}fileName"
GMD_FILE_TYPE = "{http://www.isotc211.org/2005/gmd}fileType"
GMD_FUNCTION = "{http://www.isotc211.org/2005/gmd}function"
GMD_GEOGRAPHIC_ELEMENT = "{http://www.isotc211.org/2005/gmd}geographicElement"
GMD_GEOGRAPHIC_IDENTIFIER = "{http://www.isotc211.org/2005/gmd}geographicIdentifier"
GMD_GRAPHIC_OVERVIEW = "{http://www.isotc211.org/2005/gmd}graphicOverview"
GMD_HIERARCHY_LEVEL = "{http://www.isotc211.org/2005/gmd}hierarchyLevel"
GMD_HIERARCHY_LEVEL_NAME = "{http://www.isotc211.org/2005/gmd}hierarchyLevelName"
GMD_IDENTIFICATION_INFO = "{http://www.isotc211.org/2005/gmd}identificationInfo"
GMD_IDENTIFIER = "{http://www.isotc211.org/2005/gmd}identifier"
GMD_INDIVIDUAL_NAME = "{http://www.isotc211.org/2005/gmd}individualName"
GMD_INITIATIVE_TYPE = "{http://www.isotc211.org/2005/gmd}initiativeType"
GMD_ISSUE_IDENTIFICATION = "{http://www.isotc211.org/2005/gmd}issueIdentification"
GMD_KEYWORD = "{http://www.isotc211.org/2005/gmd}keyword"
GMD_LANGUAGE = "{http://www.isotc211.org/2005/gmd}language"
GMD_LEVEL = "{http://www.isotc211.org/2005/gmd}level"
GMD_LINEAGE = "{http://www.isotc211.org/2005/gmd}lineage"
GMD_LINKAGE = "{http://www.isotc211.org/2005/gmd}linkage"
GMD_LI_LINEAGE = "{http://www.isotc211.org/2005/gmd}LI_Lineage"
GMD_LI_PROCESS_STEP = "{http://www.isotc211.org/2005/gmd}LI_ProcessStep"
GMD_LI_SOURCE = "{http://www.isotc211.org/2005/gmd}LI_Source"
GMD_MAINTENANCE_AND_UPDATE_FREQUENCY = "{http://www.isotc211.org/2005/gmd}maintenanceAndUpdateFrequency"
GMD_MAINTENANCE_NOTE = "{http://www.isotc211.org/2005/gmd}maintenanceNote"
GMD_MAXIMUM_VALUE = "{http://www.isotc211.org/2005/gmd}maximumValue"
GMD_MD_AGGREGATE_INFORMATION = "{http://www.isotc211.org/2005/gmd}MD_AggregateInformation"
GMD_MD_BROWSE_GRAPHIC = "{http://www.isotc211.org/2005/gmd}MD_BrowseGraphic"
GMD_MD_CONSTRAINTS = "{http://www.isotc211.org/2005/gmd}MD_Constraints"
GMD_MD_DATA_IDENTIFICATION = "{http://www.isotc211.org/2005/gmd}MD_DataIdentification"
GMD_MD_DIGITAL_TRANSFER_OPTIONS = "{http://www.isotc211.org/2005/gmd}MD_DigitalTransferOptions"
GMD_MD_DISTRIBUTION = "{http://www.isotc211.org/2005/gmd}MD_Distribution"
GMD_MD_DISTRIBUTOR = "{http://www.isotc211.org/2005/gmd}MD_Distributor"
GMD_MD_FORMAT = "{http://www.isotc211.org/2005/gmd}MD_Format"
GMD_MD_IDENTIFIER = "{http://www.isotc211.org/2005/gmd}MD_Identifier"
GMD_MD_KEYWORDS = "{http://www.isotc211.org/2005/gmd}MD_Keywords"
GMD_MD_LEGAL_CONSTRAINTS = "{http://www.isotc211.org/2005/gmd}MD_LegalConstraints"
GMD_MD_MAINTENANCE_INFORMATION = "{http://www.isotc211.org/2005/gmd}MD_MaintenanceInformation"
GMD_MD_REFERENCE_SYSTEM = "{http://www.isotc211.org/2005/gmd}MD_ReferenceSystem"
GMD_MD_REPRESENTATIVE_FRACTION = "{http://www.isotc211.org/2005/gmd}MD_RepresentativeFraction"
GMD_MD_RESOLUTION = "{http://www.isotc211.org/2005/gmd}MD_Resolution"
GMD_MD_SECURITY_CONSTRAINTS = "{http://www.isotc211.org/2005/gmd}MD_SecurityConstraints"
GMD_METADATA_CONSTRAINTS = "{http://www.isotc211.org/2005/gmd}metadataConstraints"
GMD_METADATA_MAINTENANCE = "{http://www.isotc211.org/2005/gmd}metadataMaintenance"
GMD_METADATA_STANDARD_NAME = "{http://www.isotc211.org/2005/gmd}metadataStandardName"
GMD_METADATA_STANDARD_VERSION = "{http://www.isotc211.org/2005/gmd}metadataStandardVersion"
GMD_MINIMUM_VALUE = "{http://www.isotc211.org/2005/gmd}minimumValue"
GMD_NAME = "{http://www.isotc211.org/2005/gmd}name"
GMD_NORTH_BOUND_LATITUDE = "{http://www.isotc211.org/2005/gmd}northBoundLatitude"
GMD_ONLINE_RESOURCE = "{http://www.isotc211.org/2005/gmd}onlineResource"
GMD_ON_LINE = "{http://www.isotc211.org/2005/gmd}onLine"
GMD_ORGANISATION_NAME = "{http://www.isotc211.org/2005/gmd}organisationName"
GMD_OTHER_CITATION_DETAILS = "{http://www.isotc211.org/2005/gmd}otherCitationDetails"
GMD_OTHER_CONSTRAINTS = "{http://www.isotc211.org/2005/gmd}otherConstraints"
GMD_PAGE = "{http://www.isotc211.org/2005/gmd}page"
GMD_PASS = "{http://www.isotc211.org/2005/gmd}pass"
GMD_PHONE = "{http://www.isotc211.org/2005/gmd}phone"
GMD_POINT_OF_CONTACT = "{http://www.isotc211.org/2005/gmd}pointOfContact"
GMD_POSITION_NAME = "{http://www.isotc211.org/2005/gmd}positionName"
GMD_POSTAL_CODE = "{http://www.isotc211.org/2005/gmd}postalCode"
GMD_PROCESSOR = "{http://www.isotc211.org/2005/gmd}processor"
GMD_PROCESS_STEP = "{http://www.isotc211.org/2005/gmd}processStep"
GMD_PROTOCOL = "{http://www.isotc211.org/2005/gmd}protocol"
GMD_PURPOSE = "{http://www.isotc211.org/2005/gmd}purpose"
GMD_RATIONALE = "{http://www.isotc211.org/2005/gmd}rationale"
GMD_REFERENCE_SYSTEM_IDENTIFIER = "{http://www.isotc211.org/2005/gmd}referenceSystemIdentifier"
GMD_REFERENCE_SYSTEM_INFO = "{http://www.isotc211.org/2005/gmd}referenceSystemInfo"
GMD_REPORT = "{http://www.isotc211.org/2005/gmd}report"
GMD_RESOURCE_CONSTRAINTS = "{http://www.isotc211.org/2005/gmd}resourceConstraints"
GMD_RESOURCE_FORMAT = "{http://www.isotc211.org/2005/gmd}resourceFormat"
GMD_RESOURCE_MAINTENANCE = "{http://www.isotc211.org/2005/gmd}resourceMaintenance"
GMD_RESULT = "{http://www.isotc211.org/2005/gmd}result"
GMD_ROLE = "{http://www.isotc211.org/2005/gmd}role"
GMD_RS_IDENTIFIER = "{http://www.isotc211.org/2005/gmd}RS_Identifier"
GMD_SCOPE = "{http://www.isotc211.org/2005/gmd}scope"
GMD_SERIES = "{http://www.isotc211.org/2005/gmd}series"
GMD_SOURCE = "{http://www.isotc211.org/2005/gmd}source"
GMD_SOURCE_CITATION = "{http://www.isotc211.org/2005/gmd}sourceCitation"
GMD_SOURCE_STEP = "{http://www.isotc211.org/2005/gmd}sourceStep"
GMD_SOUTH_BOUND_LATITUDE = "{http://www.isotc211.org/2005/gmd}southBoundLatitude"
GMD_SPATIAL_REPRESENTATION_TYPE = "{http://www.isotc211.org/2005/gmd}spatialRepresentationType"
GMD_SPATIAL_RESOLUTION = "{http://www.isotc211.org/2005/gmd}spatialResolution"
GMD_SPECIFICATION = "{http://www.isotc211.org/2005/gmd}specification"
GMD_STATEMENT = "{http://www.isotc211.org/2005/gmd}statement"
GMD_STATUS = "{http://www.isotc211.org/2005/gmd}status"
GMD_SUPPLEMENTAL_INFORMATION = "{http://www.isotc211.org/2005/gmd}supplementalInformation"
GMD_TEMPORAL_ELEMENT = "{http://www.isotc211.org/2005/gmd}temporalElement"
GMD_THESAURUS_NAME = "{http://www.isotc211.org/2005/gmd}thesaurusName"
GMD_TITLE = "{http://www.isotc211.org/2005/gmd}title"
GMD_TOPIC_CATEGORY = "{http://www.isotc211.org/2005/gmd}topicCategory"
GMD_TRANSFER_OPTIONS = "{http://www.isotc211.org/2005/gmd}transferOptions"
GMD_TRANSFER_SIZE = "{http://www.isotc211.org/2005/gmd}transferSize"
GMD_TYPE = "{http://www.isotc211.org/2005/gmd}type"
GMD_UNITS_OF_DISTRIBUTION = "{http://www.isotc211.org/2005/gmd}unitsOfDistribution"
GMD_USE_CONSTRAINTS = "{http://www.isotc211.org/2005/gmd}useConstraints"
GMD_VERSION = "{http://www.isotc211.org/2005/gmd}version"
GMD_VERTICAL_CRS = "{http://www.isotc211.org/2005/gmd}verticalCRS"
GMD_VERTICAL_ELEMENT = "{http://www.isotc211.org/2005/gmd}verticalElement"
GMD_VOICE = "{http://www.isotc211.org/2005/gmd}voice"
GMD_WEST_BOUND_LONGITUDE = "{http://www.isotc211.org/2005/gmd}westBoundLongitude"
GMI_LE_PROCESS_STEP = "{http://www.isotc211.org/2005/gmi}LE_ProcessStep"
GMI_LE_SOURCE = "{http://www.isotc211.org/2005/gmi}LE_Source"
GML_BEGIN = "{http://www.opengis.net/gml/3.2}begin"
GML_BEGIN_POSITION = "{http://www.opengis.net/gml/3.2}beginPosition"
GML_DOMAIN_OF_VALIDITY = "{http://www.opengis.net/gml/3.2}domainOfValidity"
GML_END = "{http://www.opengis.net/gml/3.2}end"
GML_END_POSITION = "{http://www.opengis.net/gml/3.2}endPosition"
GML_IDENTIFIER = "{http://www.opengis.net/gml/3.2}identifier"
GML_NAME = "{http://www.opengis.net/gml/3.2}name"
GML_REMARKS = "{http://www.opengis.net/gml/3.2}remarks"
GML_SCOPE = "{http://www.opengis.net/gml/3.2}scope"
GML_TIME_INSTANT = "{http://www.opengis.net/gml/3.2}TimeInstant"
GML_TIME_PERIOD = "{http://www.opengis.net/gml/3.2}TimePeriod"
GML_TIME_POSITION = "{http://www.opengis.net/gml/3.2}timePosition"
GML_USES_VERTICAL_CS = "{http://www.opengis.net/gml/3.2}usesVerticalCS"
GML_USES_VERTICAL_DATUM = "{http://www.opengis.net/gml/3.2}usesVerticalDatum"
GML_VERTICAL_CRS = "{http://www.opengis.net/gml/3.2}VerticalCRS"
GML_VERTICAL_CS = "{http://www.opengis.net/gml/3.2}verticalCS"
GML_VERTICAL_DATUM = "{http://www.opengis.net/gml/3.2}verticalDatum"
GMX_ML_VERTICAL_CRS = "{http://www.isotc211.org/2005/gmx}ML_VerticalCRS"
HIERARCHY_LEVEL_CODES = frozenset(
    [
        "aggregate",
        "application",
        "attribute",
        "attributeType",
        "collection",
        "collectionHardware",
        "collectionSession",
        "dataset",
        "dimensionGroup",
        "document",
        "feature",
        "featureType",
        "fieldSession",
        "initiative",
        "mapProduct",
        "metadata",
        "model",
        "nonGeographicDataset",
        "paperMapProduct",
        "product",
        "propertyType",
        "repository",
        "sample",
        "series",
        "service",
        "software",
        "tile",
        "webMapProduct",
    ]
)
INITIATIVE_TYPE_CODES = frozenset(
    [
        "campaign",
        "collection",
        "dataDictionary",
        "exercise",
        "experiment",
        "investigation",
        "mapLayer",
        "mission",
        "operation",
        "paperMap",
        "platform",
        "process",
        "program",
        "project",
        "sciencePaper",
        "sensor",
        "study",
        "task",
        "trial",
        "userGuide",
    ]
)
KEYWORD_TYPE_CODES = frozenset(
    [
        "dataCentre",
        "discipline",
        "featureType",
        "instrument",
        "place",
        "platform",
        "process",
        "product",
        "project",
        "service",
        "stratum",
        "subTopicCategory",
        "taxon",
        "temporal",
        "theme",
    ]
)
MAINTENANCE_FREQUENCY_CODES = frozenset(
    [
        "annually",
        "asNeeded",
        "biannually",
        "continual",
        "daily",
        "fortnightly",
        "irregular",
        "monthly",
        "notPlanned",
        "quarterly",
        "unknown",
        "weekly",
    ]
)
ONLINE_FUNCTION_CODES = frozenset(["download", "information", "offlineAccess", "order", "search"])
PROGRESS_CODES = frozenset(
    [
        "accepted",
        "completed",
        "deprecated",
        "final",
        "historicalArchive",
        "notAccepted",
        "obsolete",
        "onGoing",
        "pending",
        "planned",
        "proposed",
        "required",
        "retired",
        "superseded",
        "tentative",
        "underDevelopment",
        "valid",
        "withdrawn",
    ]
)
RESTRICTION_CODE_CODES = frozenset(
    [
        "SBU",
        "confidential",
        "copyright",
        "inConfidence",
        "intellectualPropertyRights",
        "licenceDistributor",
        "licenceEndUser",
        "licenceUnrestricted",
        "license",
        "otherRestrictions",
        "patent",
        "patentPending",
        "private",
        "restricted",
        "statutory",
        "trademark",
        "unrestricted",
    ]
)
ROLE_CODES = frozenset(
    [
        "author",
        "coAuthor",
        "collaborator",
        "contributor",
        "custodian",
        "distributor",
        "editor",
        "funder",
        "mediator",
        "originator",
        "owner",
        "pointOfContact",
        "principalInvestigator",
        "processor",
        "publisher",
        "resourceProvider",
        "rightsHolder",
        "sponsor",
        "stakeholder",
        "user",
    ]
)
SPATIAL_REPRESENTATION_TYPE_CODES = frozenset(
    ["grid", "stereoModel", "steroModel", "textTable", "tin", "vector", "video"]
)
SRV_EXTENT = "{http://www.isotc211.org/2005/srv}extent"
SRV_KEYWORDS = "{http://www.isotc211.org/2005/srv}keywords"
SRV_SV_SERVICE_IDENTIFICATION = "{http://www.isotc211.org/2005/srv}SV_ServiceIdentification"
TOPIC_CODES = frozenset(
    [
        "biota",
        "boundaries",
        "climatologyMeteorologyAtmosphere",
        "disaster",
        "economy",
        "elevation",
        "environment",
        "extraTerrestrial",
        "farming",
        "geoscientificInformation",
        "health",
        "imageryBaseMapsEarthCover",
        "inlandWaters",
        "intelligenceMilitary",
        "location",
        "oceans",
        "planningCadastre",
        "society",
        "structure",
        "transportation",
        "utilitiesCommunication",
    ]
)


def read_record(element: Element, reader: Reader) -> dict[str, Any]:
    """From schemas/iso/iso-19115-0-v4.json."""
    reader.prepare(())
    file_identifier: Any = None
    hierarchy_level: Any = None
    metadata_language: Any = None
    metadata_character_set: Any = None
    metadata_date_stamp: Any = None
    metadata_maintenance: Any = None
    metadata_metadata_standard_name: Any = None
    metadata_metadata_standard_version: Any = None
    identification_title_value: Any = None
    identification_abstract: Any = None
    identification_purpose: Any = None
    identification_credit: Any = None
    identification_status: Any = None
    identification_edition: Any = None
    identification_series: Any = None
    identification_other_citation_details: Any = None
    identification_maintenance: Any = None
    identification_supplemental_information: Any = None
    identification_spatial_representation_type: Any = None
    identification_spatial_resolution: Any = None
    identification_character_set: Any = None
    identification_language: Any = None
    identification_lineage: Any = None
    metadata_contacts: list[Found] = []
    metadata_constraints: list[Found] = []
    reference_system_info: list[Found] = []
    identification_dates: list[Found] = []
    identification_identifiers: list[Found] = []
    identification_contacts: list[Found] = []
    identification_graphic_overviews: list[Found] = []
    identification_resource_formats: list[Found] = []
    identification_keywords: list[Found] = []
    identification_constraints: list[Found] = []
    identification_aggregations: list[Found] = []
    identification_topics: list[Found] = []
    identification_extents: list[Found] = []
    identification_domain_consistency: list[Found] = []
    distribution: list[Found] = []
    hierarchy_level_copies: list[Found] = []
    item: Any
    identification_seen = False
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_FILE_IDENTIFIER:
            if file_identifier is None:
                file_identifier = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_LANGUAGE:
            if metadata_language is None:
                metadata_language = reader.coded(e1, None)
            else:
                reader.repeated(e1)
        elif tag == GMD_CHARACTER_SET:
            if metadata_character_set is None:
                metadata_character_set = reader.coded(e1, CHARACTER_SET_CODES)
            else:
                reader.repeated(e1)
        elif tag == GMD_HIERARCHY_LEVEL:
            if hierarchy_level is None:
                hierarchy_level = reader.coded(e1, HIERARCHY_LEVEL_CODES)
            else:
                reader.repeated(e1)
        elif tag == GMD_HIERARCHY_LEVEL_NAME:
            if (item := reader.coded(e1, HIERARCHY_LEVEL_CODES)) is not None:
                hierarchy_level_copies.append((e1, item))
        elif tag == GMD_CONTACT:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_CI_RESPONSIBLE_PARTY:
                    if (item := read_contact(e2, reader)) is not None:
                        metadata_contacts.append((e2, item))
                else:
                    reader.skip(e2)
        elif tag == GMD_DATE_STAMP:
            if metadata_date_stamp is None:
                metadata_date_stamp = reader.day(reader.holder(e1))
            else:
                reader.repeated(e1)
        elif tag == GMD_METADATA_STANDARD_NAME:
            if metadata_metadata_standard_name is None:
                metadata_metadata_standard_name = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_METADATA_STANDARD_VERSION:
            if metadata_metadata_standard_version is None:
                metadata_metadata_standard_version = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_REFERENCE_SYSTEM_INFO:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_MD_REFERENCE_SYSTEM:
                    for e3 in reader.children(e2):
                        tag = e3.tag
                        if tag == GMD_REFERENCE_SYSTEM_IDENTIFIER:
                            for e4 in reader.children(e3):
                                tag = e4.tag
                                if tag == GMD_RS_IDENTIFIER:
                                    if (item := read_reference_system(e4, reader)) is not None:
                                        reference_system_info.append((e4, item))
                                else:
                                    reader.skip(e4)
                        else:
                            reader.skip(e3)
                else:
                    reader.skip(e2)
        elif tag == GMD_IDENTIFICATION_INFO:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag in (GMD_MD_DATA_IDENTIFICATION, SRV_SV_SERVICE_IDENTIFICATION):
                    if identification_seen:
                        reader.repeated(e2)
                    else:
                        identification_seen = True
                        reader.note_stand_in(e2, GMD_MD_DATA_IDENTIFICATION)
                        for e3 in reader.children(e2):
                            tag = e3.tag
                            if tag == GMD_CITATION:
                                for e4 in reader.children(e3):
                                    tag = e4.tag
                                    if tag == GMD_CI_CITATION:
                                        for e5 in reader.children(e4):
                                            tag = e5.tag
                                            if tag == GMD_TITLE:
                                                if identification_title_value is None:
                                                    identification_title_value = reader.filled_text(reader.holder(e5))
                                                else:
                                                    reader.repeated(e5)
                                            elif tag == GMD_DATE:
                                                if not len(e5) and reader.is_nil(e5):
                                                    identification_dates.append((e5, NIL))
                                                else:
                                                    for e6 in reader.children(e5):
                                                        tag = e6.tag
                                                        if tag == GMD_CI_DATE:
                                                            if (item := read_dates(e6, reader)) is not None:
                                                                identification_dates.append((e6, item))
                                                        else:
                                                            reader.skip(e6)
                                            elif tag == GMD_EDITION:
                                                if identification_edition is None:
                                                    identification_edition = reader.plain(e5)
                                                else:
                                                    reader.repeated(e5)
                                            elif tag == GMD_IDENTIFIER:
                                                if not len(e5) and reader.is_nil(e5):
                                                    identification_identifiers.append((e5, NIL))
                                                else:
                                                    for e6 in reader.children(e5):
                                                        tag = e6.tag
                                                        if tag in (GMD_RS_IDENTIFIER, GMD_MD_IDENTIFIER):
                                                            if (item := read_identifier(e6, reader)) is not None:
                                                                identification_identifiers.append((e6, item))
                                                        else:
                                                            reader.skip(e6)
                                            elif tag == GMD_SERIES:
                                                for e6 in reader.children(e5):
                                                    tag = e6.tag
                                                    if tag == GMD_CI_SERIES:
                                                        if identification_series is None:
                                                            identification_series = read_series(e6, reader)
                                                        else:
                                                            reader.repeated(e6)
                                                    else:
                                                        reader.skip(e6)
                                            elif tag == GMD_OTHER_CITATION_DETAILS:
                                                if identification_other_citation_details is None:
                                                    identification_other_citation_details = reader.plain(e5)
                                                else:
                                                    reader.repeated(e5)
                                            else:
                                                reader.skip(e5)
                                    else:
                                        reader.skip(e4)
                            elif tag == GMD_ABSTRACT:
                                if identification_abstract is None:
                                    identification_abstract = reader.filled_text(reader.holder(e3))
                                else:
                                    reader.repeated(e3)
                            elif tag == GMD_PURPOSE:
                                if identification_purpose is None:
                                    identification_purpose = reader.plain(e3)
                                else:
                                    reader.repeated(e3)
                            elif tag == GMD_CREDIT:
                                if identification_credit is None:
                                    identification_credit = reader.plain(e3)
                                else:
                                    reader.repeated(e3)
                            elif tag == GMD_STATUS:
                                if identification_status is None:
                                    identification_status = reader.coded(e3, PROGRESS_CODES)
                                else:
                                    reader.repeated(e3)
                            elif tag == GMD_POINT_OF_CONTACT:
                                for e4 in reader.children(e3):
                                    tag = e4.tag
                                    if tag == GMD_CI_RESPONSIBLE_PARTY:
                                        if (item := read_contact(e4, reader)) is not None:
                                            identification_contacts.append((e4, item))
                                    else:
                                        reader.skip(e4)
                            elif tag == GMD_RESOURCE_MAINTENANCE:
                                for e4 in reader.children(e3):
                                    tag = e4.tag
                                    if tag == GMD_MD_MAINTENANCE_INFORMATION:
                                        if identification_maintenance is None:
                                            identification_maintenance = read_maintenance(e4, reader)
                                        else:
                                            reader.repeated(e4)
                                    else:
                                        reader.skip(e4)
                            elif tag == GMD_GRAPHIC_OVERVIEW:
                                if not len(e3) and reader.is_nil(e3):
                                    identification_graphic_overviews.append((e3, NIL))
                                else:
                                    for e4 in reader.children(e3):
                                        tag = e4.tag
                                        if tag == GMD_MD_BROWSE_GRAPHIC:
                                            if (item := read_graphic_overview(e4, reader)) is not None:
                                                identification_graphic_overviews.append((e4, item))
                                        else:
                                            reader.skip(e4)
                            elif tag == GMD_RESOURCE_FORMAT:
                                if not len(e3) and reader.is_nil(e3):
                                    identification_resource_formats.append((e3, NIL))
                                else:
                                    for e4 in reader.children(e3):
                                        tag = e4.tag
                                        if tag == GMD_MD_FORMAT:
                                            if (item := read_format(e4, reader)) is not None:
                                                identification_resource_formats.append((e4, item))
                                        else:
                                            reader.skip(e4)
                            elif tag == GMD_DESCRIPTIVE_KEYWORDS:
                                if not len(e3) and reader.is_nil(e3):
                                    identification_keywords.append((e3, NIL))
                                else:
                                    for e4 in reader.children(e3):
                                        tag = e4.tag
                                        if tag == GMD_MD_KEYWORDS:
                                            if (item := read_keywords(e4, reader)) is not None:
                                                identification_keywords.append((e4, item))
                                        else:
                                            reader.skip(e4)
                            elif tag == GMD_RESOURCE_CONSTRAINTS:
                                if not len(e3) and reader.is_nil(e3):
                                    identification_constraints.append((e3, NIL))
                                else:
                                    for e4 in reader.children(e3):
                                        tag = e4.tag
                                        if tag in (
                                            GMD_MD_LEGAL_CONSTRAINTS,
                                            GMD_MD_CONSTRAINTS,
                                            GMD_MD_SECURITY_CONSTRAINTS,
                                        ):
                                            reader.note_stand_in(e4, GMD_MD_LEGAL_CONSTRAINTS)
                                            if (item := read_constraint(e4, reader)) is not None:
                                                identification_constraints.append((e4, item))
                                        else:
                                            reader.skip(e4)
                            elif tag == GMD_AGGREGATION_INFO:
                                for e4 in reader.children(e3):
                                    tag = e4.tag
                                    if tag == GMD_MD_AGGREGATE_INFORMATION:
                                        if (item := read_aggregation(e4, reader)) is not None:
                                            identification_aggregations.append((e4, item))
                                    else:
                                        reader.skip(e4)
                            elif tag == GMD_SPATIAL_REPRESENTATION_TYPE:
                                if identification_spatial_representation_type is None:
                                    identification_spatial_representation_type = reader.coded(
                                        e3, SPATIAL_REPRESENTATION_TYPE_CODES
                                    )
                                else:
                                    reader.repeated(e3)
                            elif tag == GMD_SPATIAL_RESOLUTION:
                                if identification_spatial_resolution is None and reader.is_nil(e3):
                                    identification_spatial_resolution = NIL
                                else:
                                    for e4 in reader.children(e3):
                                        tag = e4.tag
                                        if tag == GMD_MD_RESOLUTION:
                                            for e5 in reader.children(e4):
                                                tag = e5.tag
                                                if tag == GMD_EQUIVALENT_SCALE:
                                                    for e6 in reader.children(e5):
                                                        tag = e6.tag
                                                        if tag == GMD_MD_REPRESENTATIVE_FRACTION:
                                                            for e7 in reader.children(e6):
                                                                tag = e7.tag
                                                                if tag == GMD_DENOMINATOR:
                                                                    if not len(e7) and reader.is_placeholder(
                                                                        e7,
                                                                        {
                                                                            "{http://www.isotc211.org/2005/gco}nilReason": "missing"
                                                                        },
                                                                    ):
                                                                        continue
                                                                    else:
                                                                        if identification_spatial_resolution is None:
                                                                            identification_spatial_resolution = (
                                                                                reader.number(
                                                                                    reader.holder(e7), whole=True
                                                                                )
                                                                            )
                                                                        else:
                                                                            reader.repeated(e7)
                                                                else:
                                                                    reader.skip(e7)
                                                        else:
                                                            reader.skip(e6)
                                                else:
                                                    reader.skip(e5)
                                        else:
                                            reader.skip(e4)
                            elif tag == GMD_LANGUAGE:
                                if identification_language is None:
                                    identification_language = reader.coded(e3, None)
                                else:
                                    reader.repeated(e3)
                            elif tag == GMD_CHARACTER_SET:
                                if identification_character_set is None:
                                    identification_character_set = reader.coded(e3, CHARACTER_SET_CODES)
                                else:
                                    reader.repeated(e3)
                            elif tag == SRV_KEYWORDS:
                                for e4 in reader.children(e3):
                                    tag = e4.tag
                                    if tag == GMD_MD_KEYWORDS:
                                        if (item := read_keywords(e4, reader)) is not None:
                                            identification_keywords.append((e4, item))
                                    else:
                                        reader.skip(e4)
                            elif tag == GMD_TOPIC_CATEGORY:
                                if not len(e3) and reader.is_nil(e3):
                                    identification_topics.append((e3, NIL))
                                else:
                                    if (item := reader.coded(e3, TOPIC_CODES)) is not None:
                                        identification_topics.append((e3, item))
                            elif tag == SRV_EXTENT:
                                for e4 in reader.children(e3):
                                    tag = e4.tag
                                    if tag == GMD_EX_EXTENT:
                                        if (item := read_extent(e4, reader)) is not None:
                                            identification_extents.append((e4, item))
                                    else:
                                        reader.skip(e4)
                            elif tag == GMD_EXTENT:
                                for e4 in reader.children(e3):
                                    tag = e4.tag
                                    if tag == GMD_EX_EXTENT:
                                        if (item := read_extent(e4, reader)) is not None:
                                            identification_extents.append((e4, item))
                                    else:
                                        reader.skip(e4)
                            elif tag == GMD_SUPPLEMENTAL_INFORMATION:
                                if identification_supplemental_information is None:
                                    identification_supplemental_information = reader.plain(e3)
                                else:
                                    reader.repeated(e3)
                            else:
                                reader.skip(e3)
                else:
                    reader.skip(e2)
        elif tag == GMD_DISTRIBUTION_INFO:
            if not len(e1) and reader.is_nil(e1):
                distribution.append((e1, NIL))
            else:
                for e2 in reader.children(e1):
                    tag = e2.tag
                    if tag == GMD_MD_DISTRIBUTION:
                        if (item := read_distribution_option(e2, reader)) is not None:
                            distribution.append((e2, item))
                    else:
                        reader.skip(e2)
        elif tag == GMD_DATA_QUALITY_INFO:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_DQ_DATA_QUALITY:
                    for e3 in reader.children(e2):
                        tag = e3.tag
                        if tag == GMD_SCOPE:
                            for e4 in reader.children(e3):
                                tag = e4.tag
                                if tag == GMD_DQ_SCOPE:
                                    for e5 in reader.children(e4):
                                        tag = e5.tag
                                        if tag == GMD_LEVEL:
                                            if not len(e5) and reader.is_placeholder(e5, {}):
                                                continue
                                            else:
                                                if (item := reader.coded(e5, HIERARCHY_LEVEL_CODES)) is not None:
                                                    hierarchy_level_copies.append((e5, item))
                                        else:
                                            reader.skip(e5)
                                else:
                                    reader.skip(e4)
                        elif tag == GMD_REPORT:
                            if not len(e3) and reader.is_nil(e3):
                                identification_domain_consistency.append((e3, NIL))
                            else:
                                for e4 in reader.children(e3):
                                    tag = e4.tag
                                    if tag == GMD_DQ_DOMAIN_CONSISTENCY:
                                        for e5 in reader.children(e4):
                                            tag = e5.tag
                                            if tag == GMD_RESULT:
                                                if not len(e5) and reader.is_placeholder(
                                                    e5, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}
                                                ):
                                                    continue
                                                else:
                                                    for e6 in reader.children(e5):
                                                        tag = e6.tag
                                                        if tag == GMD_DQ_CONFORMANCE_RESULT:
                                                            if (
                                                                item := read_domain_consistency(e6, reader)
                                                            ) is not None:
                                                                identification_domain_consistency.append((e6, item))
                                                        else:
                                                            reader.skip(e6)
                                            else:
                                                reader.skip(e5)
                                    else:
                                        reader.skip(e4)
                        elif tag == GMD_LINEAGE:
                            for e4 in reader.children(e3):
                                tag = e4.tag
                                if tag == GMD_LI_LINEAGE:
                                    if identification_lineage is None:
                                        identification_lineage = read_lineage(e4, reader)
                                    else:
                                        reader.repeated(e4)
                                else:
                                    reader.skip(e4)
                        else:
                            reader.skip(e3)
                else:
                    reader.skip(e2)
        elif tag == GMD_METADATA_CONSTRAINTS:
            if not len(e1) and reader.is_nil(e1):
                metadata_constraints.append((e1, NIL))
            else:
                for e2 in reader.children(e1):
                    tag = e2.tag
                    if tag in (GMD_MD_LEGAL_CONSTRAINTS, GMD_MD_CONSTRAINTS, GMD_MD_SECURITY_CONSTRAINTS):
                        reader.note_stand_in(e2, GMD_MD_LEGAL_CONSTRAINTS)
                        if (item := read_constraint(e2, reader)) is not None:
                            metadata_constraints.append((e2, item))
                    else:
                        reader.skip(e2)
        elif tag == GMD_METADATA_MAINTENANCE:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_MD_MAINTENANCE_INFORMATION:
                    if metadata_maintenance is None:
                        metadata_maintenance = read_maintenance(e2, reader)
                    else:
                        reader.repeated(e2)
                else:
                    reader.skip(e2)
        else:
            reader.skip(e1)
    reader.compare(hierarchy_level_copies, hierarchy_level)
    found: dict[str, Any] = {}
    if file_identifier is not None:
        found["file_identifier"] = file_identifier
    if hierarchy_level is not None:
        found["hierarchy_level"] = hierarchy_level
    metadata: dict[str, Any] = {}
    if metadata_language is not None:
        metadata["language"] = metadata_language
    if metadata_character_set is not None:
        metadata["character_set"] = metadata_character_set
    if (
        metadata_contacts
        and (metadata_contacts_kept := reader.items(metadata_contacts, roles_hook.from_xml)) is not None
    ):
        metadata["contacts"] = metadata_contacts_kept
    if metadata_date_stamp is not None:
        metadata["date_stamp"] = metadata_date_stamp
    if metadata_maintenance is not None:
        metadata["maintenance"] = metadata_maintenance
    if (
        metadata_constraints
        and (metadata_constraints_kept := reader.items(metadata_constraints, constraint_hook.from_xml)) is not None
    ):
        metadata["constraints"] = metadata_constraints_kept
    metadata_metadata_standard: dict[str, Any] = {}
    if metadata_metadata_standard_name is not None:
        metadata_metadata_standard["name"] = metadata_metadata_standard_name
    if metadata_metadata_standard_version is not None:
        metadata_metadata_standard["version"] = metadata_metadata_standard_version
    if metadata_metadata_standard:
        metadata["metadata_standard"] = metadata_metadata_standard
    if metadata:
        found["metadata"] = metadata
    if (
        reference_system_info
        and (reference_system_info_kept := reader.first(reference_system_info, reference_system_hook.from_xml))
        is not None
    ):
        found["reference_system_info"] = reference_system_info_kept
    identification: dict[str, Any] = {}
    identification_title: dict[str, Any] = {}
    if identification_title_value is not None:
        identification_title["value"] = identification_title_value
    if identification_title:
        identification["title"] = identification_title
    if identification_abstract is not None:
        identification["abstract"] = identification_abstract
    if identification_purpose is not None:
        identification["purpose"] = identification_purpose
    if identification_credit is not None:
        identification["credit"] = identification_credit
    if identification_status is not None:
        identification["status"] = identification_status
    if (
        identification_dates
        and (identification_dates_kept := reader.entries(identification_dates, dates_hook.from_xml)) is not None
    ):
        identification["dates"] = identification_dates_kept
    if identification_edition is not None:
        identification["edition"] = identification_edition
    if identification_series is not None:
        identification["series"] = identification_series
    if identification_other_citation_details is not None:
        identification["other_citation_details"] = identification_other_citation_details
    if (
        identification_identifiers
        and (identification_identifiers_kept := reader.items(identification_identifiers)) is not None
    ):
        identification["identifiers"] = identification_identifiers_kept
    if (
        identification_contacts
        and (identification_contacts_kept := reader.items(identification_contacts, roles_hook.from_xml)) is not None
    ):
        identification["contacts"] = identification_contacts_kept
    if identification_maintenance is not None:
        identification["maintenance"] = identification_maintenance
    if (
        identification_graphic_overviews
        and (
            identification_graphic_overviews_kept := reader.items(
                identification_graphic_overviews, graphic_hook.from_xml
            )
        )
        is not None
    ):
        identification["graphic_overviews"] = identification_graphic_overviews_kept
    if (
        identification_resource_formats
        and (identification_resource_formats_kept := reader.items(identification_resource_formats)) is not None
    ):
        identification["resource_formats"] = identification_resource_formats_kept
    if identification_keywords and (identification_keywords_kept := reader.items(identification_keywords)) is not None:
        identification["keywords"] = identification_keywords_kept
    if (
        identification_constraints
        and (identification_constraints_kept := reader.items(identification_constraints, constraint_hook.from_xml))
        is not None
    ):
        identification["constraints"] = identification_constraints_kept
    if (
        identification_aggregations
        and (identification_aggregations_kept := reader.items(identification_aggregations)) is not None
    ):
        identification["aggregations"] = identification_aggregations_kept
    if identification_supplemental_information is not None:
        identification["supplemental_information"] = identification_supplemental_information
    if identification_spatial_representation_type is not None:
        identification["spatial_representation_type"] = identification_spatial_representation_type
    if identification_spatial_resolution is not None:
        identification["spatial_resolution"] = (
            None if identification_spatial_resolution is NIL else identification_spatial_resolution
        )
    if identification_character_set is not None:
        identification["character_set"] = identification_character_set
    if identification_language is not None:
        identification["language"] = identification_language
    if identification_topics and (identification_topics_kept := reader.items(identification_topics)) is not None:
        identification["topics"] = identification_topics_kept
    if (
        identification_extents
        and (identification_extents_kept := reader.items(identification_extents, extent_hook.from_xml)) is not None
    ):
        identification["extents"] = identification_extents_kept
    if identification_lineage is not None:
        identification["lineage"] = identification_lineage
    if (
        identification_domain_consistency
        and (
            identification_domain_consistency_kept := reader.items(
                identification_domain_consistency, conformance_hook.from_xml
            )
        )
        is not None
    ):
        identification["domain_consistency"] = identification_domain_consistency_kept
    if identification:
        identification.setdefault("dates", {})
        found["identification"] = identification
    if distribution and (distribution_kept := reader.items(distribution, distribution_hook.from_xml)) is not None:
        found["distribution"] = distribution_kept
    reader.require(
        element,
        found,
        (
            "/metadata",
            "/metadata/contacts",
            "/metadata/date_stamp",
            "/identification",
            "/identification/title",
            "/identification/title/value",
            "/identification/abstract",
            "/identification/language",
        ),
    )
    return found


def read_contact(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/contact.json#/definitions/contact."""
    one_role: Any = None
    individual_name: Any = None
    individual_href: Any = None
    individual_title: Any = None
    organisation_name: Any = None
    organisation_href: Any = None
    organisation_title: Any = None
    position: Any = None
    phone: Any = None
    address_delivery_point: Any = None
    address_city: Any = None
    address_administrative_area: Any = None
    address_postal_code: Any = None
    address_country: Any = None
    email: Any = None
    online_resource: Any = None
    mark = len(reader.findings)
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_INDIVIDUAL_NAME:
            if individual_name is None:
                individual_name, individual_href, individual_title = reader.linked(e1, True, True)
            else:
                reader.repeated(e1)
        elif tag == GMD_ORGANISATION_NAME:
            if organisation_name is None:
                organisation_name, organisation_href, organisation_title = reader.linked(e1, True, True)
            else:
                reader.repeated(e1)
        elif tag == GMD_POSITION_NAME:
            if position is None:
                position = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_CONTACT_INFO:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_CI_CONTACT:
                    for e3 in reader.children(e2):
                        tag = e3.tag
                        if tag == GMD_PHONE:
                            for e4 in reader.children(e3):
                                tag = e4.tag
                                if tag == GMD_CI_TELEPHONE:
                                    for e5 in reader.children(e4):
                                        tag = e5.tag
                                        if tag == GMD_VOICE:
                                            if phone is None:
                                                phone = reader.plain(e5)
                                            else:
                                                reader.repeated(e5)
                                        else:
                                            reader.skip(e5)
                                else:
                                    reader.skip(e4)
                        elif tag == GMD_ADDRESS:
                            for e4 in reader.children(e3):
                                tag = e4.tag
                                if tag == GMD_CI_ADDRESS:
                                    for e5 in reader.children(e4):
                                        tag = e5.tag
                                        if tag == GMD_DELIVERY_POINT:
                                            if address_delivery_point is None:
                                                address_delivery_point = reader.plain(e5)
                                            else:
                                                reader.repeated(e5)
                                        elif tag == GMD_CITY:
                                            if address_city is None:
                                                address_city = reader.plain(e5)
                                            else:
                                                reader.repeated(e5)
                                        elif tag == GMD_ADMINISTRATIVE_AREA:
                                            if address_administrative_area is None:
                                                address_administrative_area = reader.plain(e5)
                                            else:
                                                reader.repeated(e5)
                                        elif tag == GMD_POSTAL_CODE:
                                            if address_postal_code is None:
                                                address_postal_code = reader.plain(e5)
                                            else:
                                                reader.repeated(e5)
                                        elif tag == GMD_COUNTRY:
                                            if address_country is None:
                                                address_country = reader.plain(e5)
                                            else:
                                                reader.repeated(e5)
                                        elif tag == GMD_ELECTRONIC_MAIL_ADDRESS:
                                            if not len(e5) and reader.is_placeholder(
                                                e5, {"{http://www.isotc211.org/2005/gco}nilReason": "unknown"}
                                            ):
                                                continue
                                            else:
                                                if email is None:
                                                    email = reader.plain(e5)
                                                else:
                                                    reader.repeated(e5)
                                        else:
                                            reader.skip(e5)
                                else:
                                    reader.skip(e4)
                        elif tag == GMD_ONLINE_RESOURCE:
                            for e4 in reader.children(e3):
                                tag = e4.tag
                                if tag == GMD_CI_ONLINE_RESOURCE:
                                    if online_resource is None:
                                        online_resource = read_online_resource(e4, reader)
                                    else:
                                        reader.repeated(e4)
                                else:
                                    reader.skip(e4)
                        else:
                            reader.skip(e3)
                else:
                    reader.skip(e2)
        elif tag == GMD_ROLE:
            if not len(e1) and reader.is_placeholder(e1, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}):
                continue
            else:
                if one_role is None:
                    one_role = reader.coded(e1, ROLE_CODES)
                else:
                    reader.repeated(e1)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if one_role is not None:
        found["one_role"] = one_role
    individual: dict[str, Any] = {}
    if individual_name is not None:
        individual["name"] = individual_name
    if individual_href is not None:
        individual["href"] = individual_href
    if individual_title is not None:
        individual["title"] = individual_title
    if individual:
        found["individual"] = individual
    organisation: dict[str, Any] = {}
    if organisation_name is not None:
        organisation["name"] = organisation_name
    if organisation_href is not None:
        organisation["href"] = organisation_href
    if organisation_title is not None:
        organisation["title"] = organisation_title
    if organisation:
        found["organisation"] = organisation
    if position is not None:
        found["position"] = position
    if phone is not None:
        found["phone"] = phone
    address: dict[str, Any] = {}
    if address_delivery_point is not None:
        address["delivery_point"] = address_delivery_point
    if address_city is not None:
        address["city"] = address_city
    if address_administrative_area is not None:
        address["administrative_area"] = address_administrative_area
    if address_postal_code is not None:
        address["postal_code"] = address_postal_code
    if address_country is not None:
        address["country"] = address_country
    if address:
        found["address"] = address
    if email is not None:
        found["email"] = email
    if online_resource is not None:
        found["online_resource"] = online_resource
    if not found and len(reader.findings) > mark:
        reader.drop(element, "holds nothing that can be kept")
        return None
    return found


def read_online_resource(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/contact.json#/definitions/online_resource."""
    href: Any = None
    title: Any = None
    description: Any = None
    protocol: Any = None
    function: Any = None
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_LINKAGE:
            if href is None:
                href = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_PROTOCOL:
            if protocol is None:
                protocol = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_NAME:
            if title is None:
                title = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_DESCRIPTION:
            if description is None:
                description = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_FUNCTION:
            if function is None:
                function = reader.coded(e1, ONLINE_FUNCTION_CODES)
            else:
                reader.repeated(e1)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if href is not None:
        found["href"] = href
    if title is not None:
        found["title"] = title
    if description is not None:
        found["description"] = description
    if protocol is not None:
        found["protocol"] = protocol
    if function is not None:
        found["function"] = function
    if "href" not in found:
        return reader.incomplete(found, ("href",), [element])
    return found


def read_maintenance(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/metadata.json#/definitions/maintenance."""
    maintenance_frequency: Any = None
    progress: Any = None
    mark = len(reader.findings)
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_MAINTENANCE_AND_UPDATE_FREQUENCY:
            if not len(e1) and reader.is_placeholder(e1, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}):
                continue
            else:
                if maintenance_frequency is None:
                    maintenance_frequency = reader.coded(e1, MAINTENANCE_FREQUENCY_CODES)
                else:
                    reader.repeated(e1)
        elif tag == GMD_MAINTENANCE_NOTE:
            if progress is None:
                progress = reader.coded(e1, PROGRESS_CODES)
            else:
                reader.repeated(e1)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if maintenance_frequency is not None:
        found["maintenance_frequency"] = maintenance_frequency
    if progress is not None:
        found["progress"] = progress
    if not found and len(reader.findings) > mark:
        reader.drop(element, "holds nothing that can be kept")
        return None
    return found


def read_constraint(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/constraint.json#/definitions/constraint."""
    access: list[Found] = []
    usage: list[Found] = []
    explanations: list[Found] = []
    item: Any
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_ACCESS_CONSTRAINTS:
            if (item := reader.coded(e1, RESTRICTION_CODE_CODES)) is not None:
                access.append((e1, item))
        elif tag == GMD_USE_CONSTRAINTS:
            if (item := reader.coded(e1, RESTRICTION_CODE_CODES)) is not None:
                usage.append((e1, item))
        elif tag == GMD_OTHER_CONSTRAINTS:
            if (item := read_explanation(e1, reader)) is not None:
                explanations.append((e1, item))
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    found["access"] = access
    found["usage"] = usage
    found["explanations"] = explanations
    return found


def read_explanation(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/constraint.json#/definitions/constraint/x-xml/slots/explanations/items."""
    text: Any = None
    href: Any = None
    href_title: Any = None
    text, href, href_title = reader.linked(element, True, True)
    found: dict[str, Any] = {}
    if text is not None:
        found["text"] = text
    if href is not None:
        found["href"] = href
    if href_title is not None:
        found["href_title"] = href_title
    if "text" not in found:
        return reader.incomplete(found, ("text",), [element])
    return found


def read_reference_system(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/metadata.json#/definitions/reference_system."""
    code_value: Any = None
    code_href: Any = None
    version: Any = None
    authority: Any = None
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_AUTHORITY:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_CI_CITATION:
                    if authority is None:
                        authority = read_authority(e2, reader)
                    else:
                        reader.repeated(e2)
                else:
                    reader.skip(e2)
        elif tag == GMD_CODE:
            if code_value is None:
                code_value, code_href, _ = reader.linked(e1, True, False)
            else:
                reader.repeated(e1)
        elif tag == GMD_VERSION:
            if version is None:
                version = reader.plain(e1)
            else:
                reader.repeated(e1)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    code: dict[str, Any] = {}
    if code_value is not None:
        code["value"] = code_value
    if code_href is not None:
        code["href"] = code_href
    if code:
        found["code"] = code
    if version is not None:
        found["version"] = version
    if authority is not None:
        found["authority"] = authority
    if "code" not in found:
        return reader.incomplete(found, ("code",), [element])
    return found


def read_authority(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/citation.json#/definitions/authority."""
    title_value: Any = None
    dates: list[Found] = []
    contact: list[Found] = []
    item: Any
    mark = len(reader.findings)
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_TITLE:
            if not len(e1) and reader.is_placeholder(e1, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}):
                continue
            else:
                if title_value is None:
                    title_value = reader.filled_text(reader.holder(e1))
                else:
                    reader.repeated(e1)
        elif tag == GMD_DATE:
            if not len(e1) and reader.is_placeholder(e1, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}):
                continue
            elif not len(e1) and reader.is_nil(e1):
                dates.append((e1, NIL))
            else:
                for e2 in reader.children(e1):
                    tag = e2.tag
                    if tag == GMD_CI_DATE:
                        if (item := read_dates(e2, reader)) is not None:
                            dates.append((e2, item))
                    else:
                        reader.skip(e2)
        elif tag == GMD_CITED_RESPONSIBLE_PARTY:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_CI_RESPONSIBLE_PARTY:
                    if (item := read_contact(e2, reader)) is not None:
                        contact.append((e2, item))
                else:
                    reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    title: dict[str, Any] = {}
    if title_value is not None:
        title["value"] = title_value
    if title:
        found["title"] = title
    if dates and (dates_kept := reader.entries(dates, dates_hook.from_xml)) is not None:
        found["dates"] = dates_kept
    if contact and (contact_kept := reader.first(contact, roles_hook.from_xml)) is not None:
        found["contact"] = contact_kept
    if not found and len(reader.findings) > mark:
        reader.drop(element, "holds nothing that can be kept")
        return None
    return found


def read_dates(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/citation.json#/definitions/dates."""
    key: Any = None
    value: Any = None
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_DATE:
            if value is None:
                value = reader.date(reader.holder(e1))
            else:
                reader.repeated(e1)
        elif tag == GMD_DATE_TYPE:
            if key is None:
                key = reader.coded(e1, DATE_TYPE_CODES)
            else:
                reader.repeated(e1)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if key is not None:
        found["key"] = key
    if value is not None:
        found["value"] = value
    if "key" not in found or "value" not in found:
        return reader.incomplete(found, ("key", "value"), [element])
    return found


def read_series(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/citation.json#/definitions/series."""
    name: Any = None
    page: Any = None
    edition: Any = None
    mark = len(reader.findings)
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_NAME:
            if name is None:
                name = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_ISSUE_IDENTIFICATION:
            if edition is None:
                edition = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_PAGE:
            if page is None:
                page = reader.plain(e1)
            else:
                reader.repeated(e1)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if name is not None:
        found["name"] = name
    if page is not None:
        found["page"] = page
    if edition is not None:
        found["edition"] = edition
    if not found and len(reader.findings) > mark:
        reader.drop(element, "holds nothing that can be kept")
        return None
    return found


def read_identifier(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/citation.json#/definitions/identifier."""
    identifier: Any = None
    href: Any = None
    namespace: Any = None
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_CODE:
            if identifier is None:
                identifier, href, _ = reader.linked(e1, True, False)
            else:
                reader.repeated(e1)
        elif tag == GMD_CODE_SPACE:
            if namespace is None:
                namespace = reader.plain(e1)
            else:
                reader.repeated(e1)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if identifier is not None:
        found["identifier"] = identifier
    if href is not None:
        found["href"] = href
    if namespace is not None:
        found["namespace"] = namespace
    if "identifier" not in found:
        return reader.incomplete(found, ("identifier",), [element])
    return found


def read_graphic_overview(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/identification.json#/definitions/graphic_overview."""
    file_type: Any = None
    identifier: Any = None
    href: Any = None
    description: Any = None
    identifier = element.get("id")
    for e1 in reader.children(element, ("id",)):
        tag = e1.tag
        if tag == GMD_FILE_NAME:
            if href is None:
                href = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_FILE_DESCRIPTION:
            if description is None:
                description = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_FILE_TYPE:
            if file_type is None:
                file_type = reader.plain(e1)
            else:
                reader.repeated(e1)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if file_type is not None:
        found["file_type"] = file_type
    if identifier is not None:
        found["identifier"] = identifier
    if href is not None:
        found["href"] = href
    if description is not None:
        found["description"] = description
    if "href" not in found:
        return reader.incomplete(found, ("href",), [element])
    return found


def read_format(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/distribution.json#/definitions/format."""
    format_: Any = None
    href: Any = None
    version: Any = None
    amendment_number: Any = None
    specification: Any = None
    file_decompression_technique: Any = None
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_NAME:
            if format_ is None:
                format_, href, _ = reader.linked(e1, True, False)
            else:
                reader.repeated(e1)
        elif tag == GMD_VERSION:
            if not len(e1) and reader.is_placeholder(e1, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}):
                continue
            else:
                if version is None:
                    version = reader.plain(e1)
                else:
                    reader.repeated(e1)
        elif tag == GMD_AMENDMENT_NUMBER:
            if amendment_number is None:
                amendment_number = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_SPECIFICATION:
            if specification is None:
                specification = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_FILE_DECOMPRESSION_TECHNIQUE:
            if file_decompression_technique is None:
                file_decompression_technique = reader.plain(e1)
            else:
                reader.repeated(e1)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if format_ is not None:
        found["format"] = format_
    if href is not None:
        found["href"] = href
    if version is not None:
        found["version"] = version
    if amendment_number is not None:
        found["amendment_number"] = amendment_number
    if specification is not None:
        found["specification"] = specification
    if file_decompression_technique is not None:
        found["file_decompression_technique"] = file_decompression_technique
    if "format" not in found:
        return reader.incomplete(found, ("format",), [element])
    return found


def read_keywords(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/identification.json#/definitions/keywords."""
    type_: Any = None
    thesaurus: Any = None
    terms: list[Found] = []
    item: Any
    mark = len(reader.findings)
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_KEYWORD:
            if not len(e1) and reader.is_nil(e1):
                terms.append((e1, NIL))
            else:
                if (item := read_term(e1, reader)) is not None:
                    terms.append((e1, item))
        elif tag == GMD_TYPE:
            if type_ is None:
                type_ = reader.coded(e1, KEYWORD_TYPE_CODES)
            else:
                reader.repeated(e1)
        elif tag == GMD_THESAURUS_NAME:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_CI_CITATION:
                    if thesaurus is None:
                        thesaurus = read_thesaurus(e2, reader)
                    else:
                        reader.repeated(e2)
                else:
                    reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if terms and (terms_kept := reader.items(terms)) is not None:
        found["terms"] = terms_kept
    if type_ is not None:
        found["type"] = type_
    if thesaurus is not None:
        found["thesaurus"] = thesaurus
    if not found and len(reader.findings) > mark:
        reader.drop(element, "holds nothing that can be kept")
        return None
    found.setdefault("terms", [])
    return found


def read_term(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/identification.json#/definitions/term."""
    term: Any = None
    href: Any = None
    term, href, _ = reader.linked(element, True, False)
    found: dict[str, Any] = {}
    if term is not None:
        found["term"] = term
    if href is not None:
        found["href"] = href
    if "term" not in found:
        return reader.incomplete(found, ("term",), [element])
    return found


def read_thesaurus(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/citation.json#/definitions/thesaurus."""
    title_value: Any = None
    title_href: Any = None
    edition: Any = None
    dates: list[Found] = []
    contact: list[Found] = []
    item: Any
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_TITLE:
            if title_value is None:
                title_value, title_href, _ = reader.linked(e1, True, False)
            else:
                reader.repeated(e1)
        elif tag == GMD_DATE:
            if not len(e1) and reader.is_nil(e1):
                dates.append((e1, NIL))
            else:
                for e2 in reader.children(e1):
                    tag = e2.tag
                    if tag == GMD_CI_DATE:
                        if (item := read_dates(e2, reader)) is not None:
                            dates.append((e2, item))
                    else:
                        reader.skip(e2)
        elif tag == GMD_EDITION:
            if edition is None:
                edition = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_CITED_RESPONSIBLE_PARTY:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_CI_RESPONSIBLE_PARTY:
                    if (item := read_contact(e2, reader)) is not None:
                        contact.append((e2, item))
                else:
                    reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    title: dict[str, Any] = {}
    if title_value is not None:
        title["value"] = title_value
    if title_href is not None:
        title["href"] = title_href
    if title:
        found["title"] = title
    if dates and (dates_kept := reader.entries(dates, dates_hook.from_xml)) is not None:
        found["dates"] = dates_kept
    if edition is not None:
        found["edition"] = edition
    if contact and (contact_kept := reader.first(contact, roles_hook.from_xml)) is not None:
        found["contact"] = contact_kept
    found.setdefault("dates", {})
    if "title" not in found:
        return reader.incomplete(found, ("title",), [element])
    return found


def read_aggregation(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/identification.json#/definitions/aggregation."""
    association_type: Any = None
    initiative_type: Any = None
    identifier: Any = None
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_AGGREGATE_DATA_SET_IDENTIFIER:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag in (GMD_RS_IDENTIFIER, GMD_MD_IDENTIFIER):
                    if identifier is None:
                        identifier = read_identifier(e2, reader)
                    else:
                        reader.repeated(e2)
                else:
                    reader.skip(e2)
        elif tag == GMD_ASSOCIATION_TYPE:
            if association_type is None:
                association_type = reader.coded(e1, ASSOCIATION_TYPE_CODES)
            else:
                reader.repeated(e1)
        elif tag == GMD_INITIATIVE_TYPE:
            if initiative_type is None:
                initiative_type = reader.coded(e1, INITIATIVE_TYPE_CODES)
            else:
                reader.repeated(e1)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if association_type is not None:
        found["association_type"] = association_type
    if initiative_type is not None:
        found["initiative_type"] = initiative_type
    if identifier is not None:
        found["identifier"] = identifier
    if "association_type" not in found or "identifier" not in found:
        return reader.incomplete(found, ("association_type", "identifier"), [element])
    return found


def read_extent(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/extent.json#/definitions/extent."""
    identifier: Any = None
    geographic: list[Found] = []
    temporal: list[Found] = []
    vertical: list[Found] = []
    item: Any
    identifier = element.get("id")
    for e1 in reader.children(element, ("id",)):
        tag = e1.tag
        if tag == GMD_GEOGRAPHIC_ELEMENT:
            if (item := read_geographic_extent(e1, reader)) is not None:
                geographic.append((e1, item))
        elif tag == GMD_TEMPORAL_ELEMENT:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag in (GMD_EX_TEMPORAL_EXTENT, GMD_EX_SPATIAL_TEMPORAL_EXTENT):
                    if (item := read_temporal_extent(e2, reader)) is not None:
                        temporal.append((e2, item))
                else:
                    reader.skip(e2)
        elif tag == GMD_VERTICAL_ELEMENT:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_EX_VERTICAL_EXTENT:
                    if (item := read_vertical_extent(e2, reader)) is not None:
                        vertical.append((e2, item))
                else:
                    reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if identifier is not None:
        found["identifier"] = identifier
    found["geographic"] = geographic
    found["temporal"] = temporal
    found["vertical"] = vertical_hook.from_xml(vertical, reader)
    return found


def read_geographic_extent(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/extent.json#/definitions/geographic_extent."""
    bounding_box: Any = None
    identifier: Any = None
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_EX_GEOGRAPHIC_BOUNDING_BOX:
            if bounding_box is None:
                bounding_box = read_bounding_box(e1, reader)
            else:
                reader.repeated(e1)
        elif tag == GMD_EX_GEOGRAPHIC_DESCRIPTION:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_GEOGRAPHIC_IDENTIFIER:
                    if not len(e2) and reader.is_placeholder(
                        e2, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}
                    ):
                        continue
                    else:
                        for e3 in reader.children(e2):
                            tag = e3.tag
                            if tag in (GMD_RS_IDENTIFIER, GMD_MD_IDENTIFIER):
                                if identifier is None:
                                    identifier = read_identifier(e3, reader)
                                else:
                                    reader.repeated(e3)
                            else:
                                reader.skip(e3)
                else:
                    reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if bounding_box is not None:
        found["bounding_box"] = bounding_box
    if identifier is not None:
        found["identifier"] = identifier
    if not found:
        reader.drop(element, "holds nothing that can be kept")
        return None
    return found


def read_bounding_box(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/extent.json#/definitions/bounding_box."""
    west_longitude: Any = None
    east_longitude: Any = None
    south_latitude: Any = None
    north_latitude: Any = None
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_WEST_BOUND_LONGITUDE:
            if west_longitude is None:
                west_longitude = reader.number(reader.holder(e1), minimum=-180, maximum=180)
            else:
                reader.repeated(e1)
        elif tag == GMD_EAST_BOUND_LONGITUDE:
            if east_longitude is None:
                east_longitude = reader.number(reader.holder(e1), minimum=-180, maximum=180)
            else:
                reader.repeated(e1)
        elif tag == GMD_SOUTH_BOUND_LATITUDE:
            if south_latitude is None:
                south_latitude = reader.number(reader.holder(e1), minimum=-90, maximum=90)
            else:
                reader.repeated(e1)
        elif tag == GMD_NORTH_BOUND_LATITUDE:
            if north_latitude is None:
                north_latitude = reader.number(reader.holder(e1), minimum=-90, maximum=90)
            else:
                reader.repeated(e1)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if west_longitude is not None:
        found["west_longitude"] = west_longitude
    if east_longitude is not None:
        found["east_longitude"] = east_longitude
    if south_latitude is not None:
        found["south_latitude"] = south_latitude
    if north_latitude is not None:
        found["north_latitude"] = north_latitude
    if (
        "west_longitude" not in found
        or "east_longitude" not in found
        or "south_latitude" not in found
        or "north_latitude" not in found
    ):
        return reader.incomplete(
            found, ("west_longitude", "east_longitude", "south_latitude", "north_latitude"), [element]
        )
    return found


def read_temporal_extent(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/extent.json#/definitions/temporal_extent."""
    period: Any = None
    mark = len(reader.findings)
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_EXTENT:
            if not len(e1) and reader.is_placeholder(e1, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}):
                continue
            else:
                for e2 in reader.children(e1):
                    tag = e2.tag
                    if tag in (GML_TIME_PERIOD, GML_TIME_INSTANT):
                        reader.note_stand_in(e2, GML_TIME_PERIOD)
                        if period is None:
                            period = read_period(e2, reader)
                        else:
                            reader.repeated(e2)
                    else:
                        reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if period is not None:
        found["period"] = period
    if not found and len(reader.findings) > mark:
        reader.drop(element, "holds nothing that can be kept")
        return None
    return found


def read_period(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/extent.json#/definitions/period."""
    start: Any = None
    end: Any = None
    mark = len(reader.findings)
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GML_BEGIN_POSITION:
            if not len(e1) and reader.is_placeholder(e1, {"indeterminatePosition": "unknown"}):
                continue
            else:
                if start is None:
                    start = reader.date(reader.bare(e1, ()))
                else:
                    reader.repeated(e1)
        elif tag == GML_TIME_POSITION:
            if start is None and end is None:
                start = end = reader.date(reader.bare(e1, ()))
            else:
                reader.repeated(e1)
        elif tag == GML_BEGIN:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GML_TIME_INSTANT:
                    for e3 in reader.children(e2):
                        tag = e3.tag
                        if tag == GML_TIME_POSITION:
                            if start is None:
                                start = reader.date(reader.bare(e3, ()))
                            else:
                                reader.repeated(e3)
                        else:
                            reader.skip(e3)
                else:
                    reader.skip(e2)
        elif tag == GML_END_POSITION:
            if not len(e1) and reader.is_placeholder(e1, {"indeterminatePosition": "unknown"}):
                continue
            else:
                if end is None:
                    end = reader.date(reader.bare(e1, ()))
                else:
                    reader.repeated(e1)
        elif tag == GML_END:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GML_TIME_INSTANT:
                    for e3 in reader.children(e2):
                        tag = e3.tag
                        if tag == GML_TIME_POSITION:
                            if end is None:
                                end = reader.date(reader.bare(e3, ()))
                            else:
                                reader.repeated(e3)
                        else:
                            reader.skip(e3)
                else:
                    reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if start is not None:
        found["start"] = start
    if end is not None:
        found["end"] = end
    if not found and len(reader.findings) > mark:
        reader.drop(element, "holds nothing that can be kept")
        return None
    return found


def read_vertical_extent(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/extent.json#/definitions/vertical_extent."""
    minimum: Any = None
    maximum: Any = None
    identifier: Any = None
    code: Any = None
    name: Any = None
    remarks: Any = None
    scope: Any = None
    domain_of_validity: Any = None
    vertical_cs: Any = None
    vertical_datum: Any = None
    mark = len(reader.findings)
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_MINIMUM_VALUE:
            if not len(e1) and reader.is_placeholder(e1, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}):
                continue
            else:
                if minimum is None:
                    minimum = reader.number(reader.holder(e1))
                else:
                    reader.repeated(e1)
        elif tag == GMD_MAXIMUM_VALUE:
            if not len(e1) and reader.is_placeholder(e1, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}):
                continue
            else:
                if maximum is None:
                    maximum = reader.number(reader.holder(e1))
                else:
                    reader.repeated(e1)
        elif tag == GMD_VERTICAL_CRS:
            if not len(e1) and reader.is_placeholder(e1, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}):
                continue
            else:
                for e2 in reader.children(e1):
                    tag = e2.tag
                    if tag in (GML_VERTICAL_CRS, GMX_ML_VERTICAL_CRS):
                        if identifier is None:
                            identifier = e2.get("{http://www.opengis.net/gml/3.2}id")
                        else:
                            reader.repeated(e2, "{http://www.opengis.net/gml/3.2}id")
                        for e3 in reader.children(e2, ("{http://www.opengis.net/gml/3.2}id",)):
                            tag = e3.tag
                            if tag == GML_IDENTIFIER:
                                reader.expect(e3, "codeSpace", "OGP")
                                if code is None:
                                    code = reader.text(reader.bare(e3, ("codeSpace",)))
                                else:
                                    reader.repeated(e3)
                            elif tag == GML_NAME:
                                if name is None:
                                    name = reader.text(reader.bare(e3, ()))
                                else:
                                    reader.repeated(e3)
                            elif tag == GML_REMARKS:
                                if remarks is None:
                                    remarks = reader.text(reader.bare(e3, ()))
                                else:
                                    reader.repeated(e3)
                            elif tag == GML_DOMAIN_OF_VALIDITY:
                                if domain_of_validity is None:
                                    domain_of_validity = read_reference(e3, reader)
                                else:
                                    reader.repeated(e3)
                            elif tag == GML_SCOPE:
                                if scope is None:
                                    scope = reader.text(reader.bare(e3, ()))
                                else:
                                    reader.repeated(e3)
                            elif tag in (GML_VERTICAL_CS, GML_USES_VERTICAL_CS):
                                if vertical_cs is None:
                                    vertical_cs = read_reference_in_vertical_cs(e3, reader)
                                else:
                                    reader.repeated(e3)
                            elif tag in (GML_VERTICAL_DATUM, GML_USES_VERTICAL_DATUM):
                                if vertical_datum is None:
                                    vertical_datum = read_reference_in_vertical_datum(e3, reader)
                                else:
                                    reader.repeated(e3)
                            else:
                                reader.skip(e3)
                    else:
                        reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if minimum is not None:
        found["minimum"] = minimum
    if maximum is not None:
        found["maximum"] = maximum
    if identifier is not None:
        found["identifier"] = identifier
    if code is not None:
        found["code"] = code
    if name is not None:
        found["name"] = name
    if remarks is not None:
        found["remarks"] = remarks
    if scope is not None:
        found["scope"] = scope
    if domain_of_validity is not None:
        found["domain_of_validity"] = domain_of_validity
    if vertical_cs is not None:
        found["vertical_cs"] = vertical_cs
    if vertical_datum is not None:
        found["vertical_datum"] = vertical_datum
    if not found and len(reader.findings) > mark:
        reader.drop(element, "holds nothing that can be kept")
        return None
    return found


def read_reference(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/extent.json#/definitions/reference."""
    href: Any = None
    mark = len(reader.findings)
    href = element.get("{http://www.w3.org/1999/xlink}href")
    for e1 in reader.children(element, ("{http://www.w3.org/1999/xlink}href",)):
        reader.skip(e1)
    found: dict[str, Any] = {}
    if href is not None:
        found["href"] = href
    if not found and len(reader.findings) > mark:
        reader.drop(element, "holds nothing that can be kept")
        return None
    return found


def read_reference_in_vertical_cs(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/extent.json#/definitions/reference."""
    href: Any = None
    mark = len(reader.findings)
    href = element.get("{http://www.w3.org/1999/xlink}href")
    for e1 in reader.children(element, ("{http://www.w3.org/1999/xlink}href",)):
        reader.skip(e1)
    found: dict[str, Any] = {}
    if href is not None:
        found["href"] = href
    if not found and len(reader.findings) > mark:
        reader.drop(element, "holds nothing that can be kept")
        return None
    return found


def read_reference_in_vertical_datum(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/extent.json#/definitions/reference."""
    href: Any = None
    mark = len(reader.findings)
    href = element.get("{http://www.w3.org/1999/xlink}href")
    for e1 in reader.children(element, ("{http://www.w3.org/1999/xlink}href",)):
        reader.skip(e1)
    found: dict[str, Any] = {}
    if href is not None:
        found["href"] = href
    if not found and len(reader.findings) > mark:
        reader.drop(element, "holds nothing that can be kept")
        return None
    return found


def read_lineage(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/quality.json#/definitions/lineage."""
    statement: Any = None
    process_steps: list[Found] = []
    sources: list[Found] = []
    item: Any
    mark = len(reader.findings)
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_STATEMENT:
            if statement is None:
                statement = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_PROCESS_STEP:
            if not len(e1) and reader.is_nil(e1):
                process_steps.append((e1, NIL))
            else:
                for e2 in reader.children(e1):
                    tag = e2.tag
                    if tag in (GMD_LI_PROCESS_STEP, GMI_LE_PROCESS_STEP):
                        if (item := read_process_step(e2, reader)) is not None:
                            process_steps.append((e2, item))
                    else:
                        reader.skip(e2)
        elif tag == GMD_SOURCE:
            if not len(e1) and reader.is_nil(e1):
                sources.append((e1, NIL))
            else:
                for e2 in reader.children(e1):
                    tag = e2.tag
                    if tag in (GMD_LI_SOURCE, GMI_LE_SOURCE):
                        if (item := read_source(e2, reader)) is not None:
                            sources.append((e2, item))
                    else:
                        reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if statement is not None:
        found["statement"] = statement
    if process_steps and (process_steps_kept := reader.items(process_steps)) is not None:
        found["process_steps"] = process_steps_kept
    if sources and (sources_kept := reader.items(sources)) is not None:
        found["sources"] = sources_kept
    if not found and len(reader.findings) > mark:
        reader.drop(element, "holds nothing that can be kept")
        return None
    return found


def read_process_step(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/quality.json#/definitions/process_step."""
    description: Any = None
    rationale: Any = None
    date: Any = None
    processors: list[Found] = []
    sources: list[Found] = []
    item: Any
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_DESCRIPTION:
            if description is None:
                description = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_RATIONALE:
            if rationale is None:
                rationale = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_DATE_TIME:
            if date is None:
                date = reader.date(reader.holder(e1))
            else:
                reader.repeated(e1)
        elif tag == GMD_PROCESSOR:
            if not len(e1) and reader.is_nil(e1):
                processors.append((e1, NIL))
            else:
                for e2 in reader.children(e1):
                    tag = e2.tag
                    if tag == GMD_CI_RESPONSIBLE_PARTY:
                        if (item := read_contact(e2, reader)) is not None:
                            processors.append((e2, item))
                    else:
                        reader.skip(e2)
        elif tag == GMD_SOURCE:
            if not len(e1) and reader.is_nil(e1):
                sources.append((e1, NIL))
            else:
                for e2 in reader.children(e1):
                    tag = e2.tag
                    if tag in (GMD_LI_SOURCE, GMI_LE_SOURCE):
                        if (item := read_source(e2, reader)) is not None:
                            sources.append((e2, item))
                    else:
                        reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if description is not None:
        found["description"] = description
    if rationale is not None:
        found["rationale"] = rationale
    if date is not None:
        found["date"] = date
    if processors and (processors_kept := reader.items(processors, roles_hook.from_xml)) is not None:
        found["processors"] = processors_kept
    if sources and (sources_kept := reader.items(sources)) is not None:
        found["sources"] = sources_kept
    if "description" not in found:
        return reader.incomplete(found, ("description",), [element])
    return found


def read_source(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/quality.json#/definitions/source."""
    description: Any = None
    title_value: Any = None
    edition: Any = None
    dates: list[Found] = []
    identifiers: list[Found] = []
    contact: list[Found] = []
    source_steps: list[Found] = []
    item: Any
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_DESCRIPTION:
            if description is None:
                description = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_SOURCE_CITATION:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_CI_CITATION:
                    for e3 in reader.children(e2):
                        tag = e3.tag
                        if tag == GMD_TITLE:
                            if title_value is None:
                                title_value = reader.filled_text(reader.holder(e3))
                            else:
                                reader.repeated(e3)
                        elif tag == GMD_DATE:
                            if not len(e3) and reader.is_nil(e3):
                                dates.append((e3, NIL))
                            else:
                                for e4 in reader.children(e3):
                                    tag = e4.tag
                                    if tag == GMD_CI_DATE:
                                        if (item := read_dates(e4, reader)) is not None:
                                            dates.append((e4, item))
                                    else:
                                        reader.skip(e4)
                        elif tag == GMD_EDITION:
                            if edition is None:
                                edition = reader.plain(e3)
                            else:
                                reader.repeated(e3)
                        elif tag == GMD_IDENTIFIER:
                            if not len(e3) and reader.is_nil(e3):
                                identifiers.append((e3, NIL))
                            else:
                                for e4 in reader.children(e3):
                                    tag = e4.tag
                                    if tag in (GMD_RS_IDENTIFIER, GMD_MD_IDENTIFIER):
                                        if (item := read_identifier(e4, reader)) is not None:
                                            identifiers.append((e4, item))
                                    else:
                                        reader.skip(e4)
                        elif tag == GMD_CITED_RESPONSIBLE_PARTY:
                            for e4 in reader.children(e3):
                                tag = e4.tag
                                if tag == GMD_CI_RESPONSIBLE_PARTY:
                                    if (item := read_contact(e4, reader)) is not None:
                                        contact.append((e4, item))
                                else:
                                    reader.skip(e4)
                        else:
                            reader.skip(e3)
                else:
                    reader.skip(e2)
        elif tag == GMD_SOURCE_STEP:
            if not len(e1) and reader.is_nil(e1):
                source_steps.append((e1, NIL))
            else:
                for e2 in reader.children(e1):
                    tag = e2.tag
                    if tag in (GMD_LI_PROCESS_STEP, GMI_LE_PROCESS_STEP):
                        if (item := read_process_step(e2, reader)) is not None:
                            source_steps.append((e2, item))
                    else:
                        reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if description is not None:
        found["description"] = description
    title: dict[str, Any] = {}
    if title_value is not None:
        title["value"] = title_value
    if title:
        found["title"] = title
    if dates and (dates_kept := reader.entries(dates, dates_hook.from_xml)) is not None:
        found["dates"] = dates_kept
    if edition is not None:
        found["edition"] = edition
    if identifiers and (identifiers_kept := reader.items(identifiers)) is not None:
        found["identifiers"] = identifiers_kept
    if contact and (contact_kept := reader.first(contact, roles_hook.from_xml)) is not None:
        found["contact"] = contact_kept
    if source_steps and (source_steps_kept := reader.items(source_steps)) is not None:
        found["source_steps"] = source_steps_kept
    found.setdefault("dates", {})
    if "title" not in found:
        return reader.incomplete(found, ("title",), [element])
    return found


def read_domain_consistency(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/quality.json#/definitions/domain_consistency."""
    specification: Any = None
    explanation: Any = None
    result: Any = None
    mark = len(reader.findings)
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_SPECIFICATION:
            if not len(e1) and reader.is_placeholder(e1, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}):
                continue
            else:
                for e2 in reader.children(e1):
                    tag = e2.tag
                    if tag == GMD_CI_CITATION:
                        if specification is None:
                            specification = read_specification(e2, reader)
                        else:
                            reader.repeated(e2)
                    else:
                        reader.skip(e2)
        elif tag == GMD_EXPLANATION:
            if not len(e1) and reader.is_placeholder(e1, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}):
                continue
            else:
                if explanation is None:
                    explanation = reader.plain(e1)
                else:
                    reader.repeated(e1)
        elif tag == GMD_PASS:
            if not len(e1) and reader.is_placeholder(e1, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}):
                continue
            else:
                if result is None:
                    result = reader.boolean(reader.holder(e1))
                else:
                    reader.repeated(e1)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if specification is not None:
        found["specification"] = specification
    if explanation is not None:
        found["explanation"] = explanation
    if result is not None:
        found["result"] = result
    if not found and len(reader.findings) > mark:
        reader.drop(element, "holds nothing that can be kept")
        return None
    return found


def read_specification(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/citation.json#/definitions/specification."""
    title_value: Any = None
    title_href: Any = None
    edition: Any = None
    dates: list[Found] = []
    contact: list[Found] = []
    item: Any
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_TITLE:
            if title_value is None:
                title_value, title_href, _ = reader.linked(e1, True, False)
            else:
                reader.repeated(e1)
        elif tag == GMD_DATE:
            if not len(e1) and reader.is_nil(e1):
                dates.append((e1, NIL))
            else:
                for e2 in reader.children(e1):
                    tag = e2.tag
                    if tag == GMD_CI_DATE:
                        if (item := read_dates(e2, reader)) is not None:
                            dates.append((e2, item))
                    else:
                        reader.skip(e2)
        elif tag == GMD_EDITION:
            if edition is None:
                edition = reader.plain(e1)
            else:
                reader.repeated(e1)
        elif tag == GMD_CITED_RESPONSIBLE_PARTY:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_CI_RESPONSIBLE_PARTY:
                    if (item := read_contact(e2, reader)) is not None:
                        contact.append((e2, item))
                else:
                    reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    title: dict[str, Any] = {}
    if title_value is not None:
        title["value"] = title_value
    if title_href is not None:
        title["href"] = title_href
    if title:
        found["title"] = title
    if dates and (dates_kept := reader.entries(dates, dates_hook.from_xml)) is not None:
        found["dates"] = dates_kept
    if edition is not None:
        found["edition"] = edition
    if contact and (contact_kept := reader.first(contact, roles_hook.from_xml)) is not None:
        found["contact"] = contact_kept
    found.setdefault("dates", {})
    if "title" not in found:
        return reader.incomplete(found, ("title",), [element])
    return found


def read_distribution_option(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/distribution.json#/definitions/distribution_option."""
    distributors: list[Found] = []
    formats: list[Found] = []
    transfers: list[Found] = []
    item: Any
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_DISTRIBUTION_FORMAT:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_MD_FORMAT:
                    if (item := read_format(e2, reader)) is not None:
                        formats.append((e2, item))
                else:
                    reader.skip(e2)
        elif tag == GMD_DISTRIBUTOR:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_MD_DISTRIBUTOR:
                    if (item := read_distributor(e2, reader)) is not None:
                        distributors.append((e2, item))
                else:
                    reader.skip(e2)
        elif tag == GMD_TRANSFER_OPTIONS:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_MD_DIGITAL_TRANSFER_OPTIONS:
                    if (item := read_transfer_option(e2, reader)) is not None:
                        transfers.append((e2, item))
                else:
                    reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    found["distributors"] = distributors
    found["formats"] = formats
    found["transfers"] = transfer_hook.from_xml(transfers, reader)
    return found


def read_distributor(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/distribution.json#/definitions/distribution_option/x-xml/slots/distributors/items."""
    contact: list[Found] = []
    formats: list[Found] = []
    transfers: list[Found] = []
    item: Any
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_DISTRIBUTOR_CONTACT:
            if not len(e1) and reader.is_placeholder(e1, {"{http://www.isotc211.org/2005/gco}nilReason": "missing"}):
                continue
            else:
                for e2 in reader.children(e1):
                    tag = e2.tag
                    if tag == GMD_CI_RESPONSIBLE_PARTY:
                        if (item := read_contact(e2, reader)) is not None:
                            contact.append((e2, item))
                    else:
                        reader.skip(e2)
        elif tag == GMD_DISTRIBUTOR_FORMAT:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_MD_FORMAT:
                    if (item := read_format(e2, reader)) is not None:
                        formats.append((e2, item))
                else:
                    reader.skip(e2)
        elif tag == GMD_DISTRIBUTOR_TRANSFER_OPTIONS:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_MD_DIGITAL_TRANSFER_OPTIONS:
                    if (item := read_transfer_option(e2, reader)) is not None:
                        transfers.append((e2, item))
                else:
                    reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    if contact and (contact_kept := reader.first(contact, roles_hook.from_xml)) is not None:
        found["contact"] = contact_kept
    found["formats"] = formats
    found["transfers"] = transfer_hook.from_xml(transfers, reader)
    return found


def read_transfer_option(element: Element, reader: Reader) -> dict[str, Any] | None:
    """From schemas/iso/distribution.json#/definitions/transfer_option."""
    size_unit: list[Found] = []
    size_magnitude: list[Found] = []
    online_resource: list[Found] = []
    item: Any
    for e1 in reader.children(element, ()):
        tag = e1.tag
        if tag == GMD_UNITS_OF_DISTRIBUTION:
            if (item := reader.plain(e1)) is not None:
                size_unit.append((e1, item))
        elif tag == GMD_TRANSFER_SIZE:
            if (item := reader.number(reader.holder(e1))) is not None:
                size_magnitude.append((e1, item))
        elif tag == GMD_ON_LINE:
            for e2 in reader.children(e1):
                tag = e2.tag
                if tag == GMD_CI_ONLINE_RESOURCE:
                    if (item := read_online_resource(e2, reader)) is not None:
                        online_resource.append((e2, item))
                else:
                    reader.skip(e2)
        else:
            reader.skip(e1)
    found: dict[str, Any] = {}
    size: dict[str, Any] = {}
    size["unit"] = size_unit
    size["magnitude"] = size_magnitude
    if size:
        found["size"] = size
    found["online_resource"] = online_resource
    return found


# For each root element: its `$schema`, and what reads it.
ROOTS = {
    "{http://www.isotc211.org/2005/gmd}MD_Metadata": (
        "https://metadata-resources.data.bas.ac.uk/bas-metadata-generator-configuration-schemas/v2/iso-19115-0-v4.json",
        read_record,
    ),
    "{http://www.isotc211.org/2005/gmi}MI_Metadata": (
        "https://metadata-resources.data.bas.ac.uk/bas-metadata-generator-configuration-schemas/v2/iso-19115-2-v4.json",
        read_record,
    ),
}
