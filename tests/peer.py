"""bas-metadata-library, as an oracle."""

import json

from bas_metadata_library.standards import iso_19115_0, iso_19115_2


def _standard(schema_url):
    return iso_19115_0 if "19115-0" in schema_url else iso_19115_2


def bas_encode(config):
    standard = _standard(config["$schema"])
    configuration = standard.MetadataRecordConfigV4()
    configuration.loads(json.dumps(config))
    return standard.MetadataRecord(configuration=configuration).generate_xml_document()


def bas_decode(xml, schema_url):
    return json.loads(_standard(schema_url).MetadataRecord(record=xml.decode()).make_config().dumps())
