"""One error for each reason to refuse. No message holds key material."""

from metaloom._base.errors import InvalidRecordError, MetaloomError


class AdminError(MetaloomError, ValueError):
    """Base of every refusal to seal or open administration metadata."""


class UnusableKeyError(AdminError):
    """What was given is not a key for the job: not a JWK, the wrong kind, or public where a private key is needed."""


class NotSealedError(AdminError):
    """The record holds no administration metadata."""


class WrongKeyError(AdminError):
    """The token was encrypted to another key, or signed with another key."""


class AlteredTokenError(AdminError):
    """The token is malformed, or has changed since it was sealed."""


class AlgorithmError(AdminError):
    """The token uses an algorithm that the profile does not name."""


class UnsignedError(AdminError):
    """The token decrypts, but what is inside is not a signed JWT."""


class CompressedTokenError(AdminError):
    """The token is compressed."""


class OversizedTokenError(AdminError):
    """The token is longer than the limit."""


class IssuerError(AdminError):
    """The `iss` claim is wrong or missing."""


class AudienceError(AdminError):
    """The `aud` claim is wrong or missing."""


class ExpiryError(AdminError):
    """The `exp` claim is missing, is not a time, or has passed."""


class NotYetValidError(AdminError):
    """The `nbf` or `iat` claim lies in the future, or is not a time."""


class SubjectError(AdminError):
    """The `sub` claim differs from the content's `id`."""


class RecordMismatchError(AdminError):
    """The content's `id` differs from the record's file identifier."""


class InvalidContentError(InvalidRecordError, AdminError):
    """The content breaks its schema. `report` holds every problem."""


class IssueUrlError(InvalidContentError):
    """The content is valid but for an issue URL that is not GitLab's."""
