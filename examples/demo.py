"""Encode a record, check the XML against the ISO XSDs, and decode it again."""

import json
import sys
from pathlib import Path

import metaloom

source = Path(__file__).with_name("sea-ice.json")
config = json.loads(source.read_bytes())

xml = metaloom.encode(config)
lines = xml.decode().splitlines()
print(f"1. Encoded {source.name} as {len(lines)} lines of ISO 19139 XML, which begin:\n")
print(*(f"   {line[:100]}" for line in lines[:11]), "   ...\n", sep="\n")

report = metaloom.validate(xml, xsd=True)
print(f"2. Checked the XML against the ISO XSDs: {'valid' if report.ok else 'INVALID'}.")
for problem in report.problems:
    print(f"   {problem}")

decoded = metaloom.decode(xml)
same = decoded.config == config
print(f"3. Decoded it again: {'the same' if same else 'a DIFFERENT'} configuration, with {len(decoded.notes)} notes.")
identification = decoded.record.identification
print(f"   Title: {identification.title.value}")
print(f"   Created: {identification.dates['creation']}")

sys.exit(0 if report.ok and same else 1)
