"""Keys, records and hand-made tokens for the envelope's tests. Every key is made afresh in each run."""

import json
import time
from dataclasses import dataclass

from joserfc import jwe, jws
from joserfc.jwk import ECKey

SCHEMAS = "https://metadata-resources.data.bas.ac.uk/bas-metadata-generator-configuration-schemas/v2/"
CONTENT_SCHEMA = SCHEMAS + "magic-administration-content-v1.json"
FOR_EVER = "9999-12-31T23:59:59.999999+00:00"
ID = "5d0b7a52-6c1e-4f0a-9a37-0e4c8d21b6f3"
MISSING = object()


@dataclass
class Pair:
    """A signing key and an encryption key, as private JWKs."""

    signing: dict
    encryption: dict

    @classmethod
    def named(cls, name):
        return cls(jwk("ES256", f"{name}-signing"), jwk("ECDH-ES+A128KW", f"{name}-encryption"))

    @property
    def to_seal(self):
        return {"signing_key": self.signing, "encryption_key": public(self.encryption)}

    @property
    def to_open(self):
        return {"signing_key": public(self.signing), "encryption_key": self.encryption}


def jwk(algorithm, kid, curve="P-256"):
    return ECKey.generate_key(curve, {"alg": algorithm, "kid": kid}).as_dict(private=True)


def public(key):
    return {name: value for name, value in key.items() if name != "d"}


def options(keys, folder, prefix=""):
    """Command-line options for keys, each written to a file."""
    arguments = []
    for name, key in keys.items():
        path = folder / f"{prefix}{name}-{len(list(folder.iterdir()))}.jwk"
        path.write_text(json.dumps(key))
        arguments += [f"--{prefix}{name.replace('_', '-')}", path]
    return arguments


def content(**changes):
    staff = {"directory": "~nerc", "group": "~bas-staff", "expiry": "2090-01-01T00:00:00+00:00", "comment": "Caf\u00e9"}
    return {
        "$schema": CONTENT_SCHEMA,
        "id": ID,
        "gitlab_issues": ["https://gitlab.example.org/maps/sea-ice/-/issues/7"],
        "metadata_permissions": [{"directory": "*", "group": "*", "expiry": FOR_EVER}],
        "resource_permissions": [staff],
        **changes,
    }


def record(**identification):
    return {
        "$schema": SCHEMAS + "iso-19115-2-v4.json",
        "file_identifier": ID,
        "metadata": {
            "contacts": [{"organisation": {"name": "Polar Data Office"}, "role": ["pointOfContact"]}],
            "date_stamp": "2025-03-04",
        },
        "identification": {
            "title": {"value": "Fast ice near Troms\u00f8"},
            "dates": {"creation": "2025-03"},
            "abstract": "Outlines of fast ice.",
            "language": "eng",
            **identification,
        },
    }


def carrying(token):
    return record(supplemental_information=json.dumps({"admin_metadata": token}))


def token_in(config):
    return json.loads(config["identification"]["supplemental_information"])["admin_metadata"]


def claims(**changes):
    usual = {"iss": "magic.data.bas.ac.uk", "aud": "data.bas.ac.uk", "sub": ID, "exp": int(time.time()) + 3600}
    merged = {**usual, "pyd": json.dumps(content()), **changes}
    return {name: value for name, value in merged.items() if value is not MISSING}


def signed(keys, payload):
    header = {"alg": "ES256", "kid": keys.signing["kid"]}
    return jws.serialize_compact(header, json.dumps(payload), ECKey.import_key(keys.signing))


def encrypted(keys, plaintext, **header):
    header = {"alg": "ECDH-ES+A128KW", "enc": "A256GCM", "cty": "JWT", "kid": keys.encryption["kid"], **header}
    key = ECKey.import_key({name: value for name, value in keys.encryption.items() if name != "alg"})
    return jwe.encrypt_compact(header, plaintext, key, algorithms=[header["alg"], header["enc"], "DEF"])


def minted(keys, **changes):
    return encrypted(keys, signed(keys, claims(**changes)))


def inside(keys, token):
    """The outer header, the inner header and the claims, read without metaloom."""
    outer = jwe.decrypt_compact(token, ECKey.import_key(keys.encryption), algorithms=["ECDH-ES+A128KW", "A256GCM"])
    inner = jws.deserialize_compact(outer.plaintext, ECKey.import_key(keys.signing))
    return outer.protected, inner.protected, json.loads(inner.payload)
