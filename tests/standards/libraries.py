"""The two libraries behind one face, so that a test can run the same program on both."""

import json
from importlib import import_module

import pytest

from outside import ROOT


class Library:
    def __init__(self, name):
        self.name = name
        self.top = import_module(name)
        self.iso = {part: self.standard(f"iso_19115_{part}") for part in "02"}
        self.Config, self.Record = self.iso["2"].MetadataRecordConfigV4, self.iso["2"].MetadataRecord
        self.utils = self.standard("iso_19115_common.utils")
        self.admin = self.standard("magic_administration.v1")
        self.admin_utils = self.standard("magic_administration.v1.utils")

    def standard(self, name):
        return import_module(f"{self.name}.standards.{name}")

    def loaded(self, config, part="2"):
        configuration = self.iso[part].MetadataRecordConfigV4()
        configuration.loads(json.dumps(config))
        return configuration

    def xml(self, python_config):
        return self.Record(configuration=self.Config(**python_config)).generate_xml_document()

    def read(self, document):
        return self.Record(record=document.decode()).make_config().config


BAS, OURS = Library("bas_metadata_library"), Library("metaloom")
# For what a test says of both: its run on the BAS library shows that the expectation is right.
both = pytest.mark.parametrize("library", [BAS, OURS], ids=lambda library: library.name)


def glacier_map():
    """A JSON configuration that claims MAGIC Discovery, at a level that the BAS library can write."""
    return json.loads((ROOT / "examples/glacier-map.json").read_bytes()) | {"hierarchy_level": "product"}


def plain():
    """A Python configuration that claims no profile."""
    config = glacier_map()
    del config["identification"]["domain_consistency"]
    return BAS.loaded(config).config
