"""MAGIC Administration metadata: access permissions, signed and encrypted inside an ISO record."""

from _metaloom_generated.admin_content import Permission
from metaloom.admin._access import Decision
from metaloom.admin._content import Content
from metaloom.admin._errors import (
    AdminError,
    AlgorithmError,
    AlteredTokenError,
    AudienceError,
    CompressedTokenError,
    ExpiryError,
    InvalidContentError,
    IssuerError,
    IssueUrlError,
    NotSealedError,
    NotYetValidError,
    OversizedTokenError,
    RecordMismatchError,
    SubjectError,
    UnsignedError,
    UnusableKeyError,
    WrongKeyError,
)
from metaloom.admin._keys import Keys
from metaloom.admin._magic_keys import MAGIC_ENCRYPTION_KEY, MAGIC_SIGNING_KEY
from metaloom.admin._records import open, seal
from metaloom.admin._rotation import reseal
from metaloom.admin._tokens import open_token, seal_token
from metaloom.admin._warnings import AdminWarning

__all__ = [
    "MAGIC_ENCRYPTION_KEY",
    "MAGIC_SIGNING_KEY",
    "AdminError",
    "AdminWarning",
    "AlgorithmError",
    "AlteredTokenError",
    "AudienceError",
    "CompressedTokenError",
    "Content",
    "Decision",
    "ExpiryError",
    "InvalidContentError",
    "IssueUrlError",
    "IssuerError",
    "Keys",
    "NotSealedError",
    "NotYetValidError",
    "OversizedTokenError",
    "Permission",
    "RecordMismatchError",
    "SubjectError",
    "UnsignedError",
    "UnusableKeyError",
    "WrongKeyError",
    "open",
    "open_token",
    "reseal",
    "seal",
    "seal_token",
]
