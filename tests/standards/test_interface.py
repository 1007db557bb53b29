"""Every name is there, and is called in the same way."""

import inspect
import subprocess
import sys
from operator import attrgetter

import pytest

from standards.libraries import BAS, OURS

NAMES = {
    "top": "MetadataRecord MetadataRecordConfig MetadataRecordElement Namespaces RecordValidationError",
    "iso_19115_0": "MetadataRecord MetadataRecordConfigV4 Namespaces",
    "iso_19115_2": "MetadataRecord MetadataRecordConfigV4 Namespaces",
    "iso_19115_common": "Namespaces",
    "iso_19115_common.utils": "encode_date_string decode_date_string encode_config_for_json decode_config_from_json "
    "_encode_date_properties _decode_date_properties validate_config validate_profiles condense_contacts_roles "
    "condense_distribution_distributors flatten_distribution_distributors format_numbers_consistently "
    "format_distribution_option_consistently _sort_dict_by_keys _get_profile_keys",
    "magic_administration.v1": "AdministrationMetadata Permission",
    "magic_administration.v1.utils": "AdministrationKeys AdministrationWrapper get_admin set_admin get_kv set_kv "
    "AdministrationMetadataIntegrityError AdministrationMetadataSubjectMismatchError",
}


def parameters(function):
    found = inspect.signature(function).parameters.values()
    return [(it.name, it.kind, it.default is it.empty) for it in found]


@pytest.mark.parametrize(("module", "name"), [(module, name) for module in NAMES for name in NAMES[module].split()])
def test_members_and_signatures(module, name):
    theirs, ours = (getattr(it.top if module == "top" else it.standard(module), name) for it in (BAS, OURS))
    if not inspect.isclass(theirs):
        assert parameters(ours) == parameters(theirs)
    elif issubclass(theirs, Exception):
        assert issubclass(ours, Exception)
    else:
        for member in ["__init__", *(it for it in dir(theirs) if not it.startswith("_"))]:
            expected, found = map(attrgetter(member), (theirs, ours))
            if callable(expected):
                assert parameters(found) == parameters(expected), member
            else:
                assert found == expected, member


@pytest.mark.parametrize("part", "02")
def test_attributes_of_instances(part):
    theirs, ours = BAS.iso[part], OURS.iso[part]
    assert list(ours.Namespaces().nsmap().items()) == list(theirs.Namespaces().nsmap().items())
    assert ours.Namespaces().schema_locations() == theirs.Namespaces().schema_locations()
    expected, found = theirs.MetadataRecordConfigV4(a=1), ours.MetadataRecordConfigV4(a=1)
    assert (found.config, found.schema_uri) == (expected.config, expected.schema_uri)
    assert found.schema["$id"] == expected.schema["$id"]
    expected, found = theirs.MetadataRecord(), ours.MetadataRecord()
    assert (found.xpath, found.attributes, found.ns.nsmap()) == (expected.xpath, {}, expected.ns.nsmap())
    assert found.generate_xml_document() == expected.generate_xml_document()
    assert isinstance(found, OURS.top.MetadataRecord)
    assert isinstance(found.ns, OURS.top.Namespaces)
    assert isinstance(ours.MetadataRecordConfigV4(), OURS.top.MetadataRecordConfig)


def test_the_bas_library_and_its_jose_package_are_not_needed():
    imports = "; ".join(f"import metaloom.standards.{module}" for module in NAMES if module != "top")
    code = f"{imports}; import sys; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert {"bas_metadata_library", "jwskate", "cattrs", "authlib", "_metaloom_generator"}.isdisjoint(loaded)
