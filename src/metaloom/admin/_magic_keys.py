"""The public keys in appendices 3 and 4 of the MAGIC Administration profile. Nothing uses them unless asked to."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Final

MAGIC_SIGNING_KEY: Final[Mapping[str, str]] = MappingProxyType(
    {
        "kty": "EC",
        "kid": "magic_metadata_signing_key",
        "alg": "ES256",
        "crv": "P-256",
        "x": "Ksei1ZoTIBRQrJZeNRzdch9910T7hqKjRSqq0wkNxRQ",
        "y": "SykdLryiLm3xNHEiC_OYmB6jzaU1ZtyRv8WfxMIRdJ4",
    }
)
MAGIC_ENCRYPTION_KEY: Final[Mapping[str, str]] = MappingProxyType(
    {
        "kty": "EC",
        "kid": "magic_metadata_encryption_key",
        "alg": "ECDH-ES+A128KW",
        "crv": "P-256",
        "x": "n_SWT2v7lyte0Kgdozc8CO_cJNEjW-s7cRR3plMK_wo",
        "y": "e2TioKjehKX_IgGHZ-Zl0q70jv6cANHWToHWQ507e5U",
    }
)
