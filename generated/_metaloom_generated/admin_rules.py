"""Generated from schemas/admin/magic-administration-content-v1.json. Do not edit."""

from typing import Any, Final

from metaloom._base.schema import SchemaChecker

SCHEMA_URI: Final = "https://metadata-resources.data.bas.ac.uk/bas-metadata-generator-configuration-schemas/v2/magic-administration-content-v1.json"
FORMER_SCHEMA_URIS: Final = (
    "https://metadata-resources.data.bas.ac.uk/bas-metadata-generator-configuration-schemas/v2/magic-admin-v1.json",
)
NO_EXPIRY: Final = "9999-12-31T23:59:59.999999+00:00"
PERMISSION_LISTS: Final = ("metadata_permissions", "resource_permissions")

SCHEMA: Final[dict[str, Any]] = {
    "$schema": "http://json-schema.org/draft-07/schema#",
    "$id": "https://metadata-resources.data.bas.ac.uk/bas-metadata-generator-configuration-schemas/v2/magic-administration-content-v1.json",
    "title": "MAGIC Administration content, edition 1",
    "description": "What a record's sealed token says: who may read the record and the resource, and where both were discussed.",
    "type": "object",
    "required": ["$schema", "id"],
    "properties": {
        "$schema": {
            "description": "Names this edition of the content.",
            "type": "string",
            "const": "https://metadata-resources.data.bas.ac.uk/bas-metadata-generator-configuration-schemas/v2/magic-administration-content-v1.json",
            "x-former-values": [
                "https://metadata-resources.data.bas.ac.uk/bas-metadata-generator-configuration-schemas/v2/magic-admin-v1.json"
            ],
        },
        "id": {
            "description": "The file identifier of the record that carries this content.",
            "type": "string",
            "minLength": 1,
        },
        "gitlab_issues": {
            "description": "Addresses of issues about the resource, on any GitLab instance.",
            "type": "array",
            "items": {
                "type": "string",
                "pattern": "^https?://(?!(?:www\\.)?github\\.com/)[^/?#\\s]+/[^?#\\s]+/-/issues/[0-9]+(?:[/?#]\\S*)?$",
                "x-message": {
                    "pattern": "{value} is not the URL of a GitLab issue, which has the form https://HOST/PROJECT/-/issues/NUMBER."
                },
            },
        },
        "metadata_permissions": {
            "description": "Who may read the record.",
            "type": "array",
            "items": {"$ref": "#/definitions/permission"},
        },
        "resource_permissions": {
            "description": "Who may read the resource that the record describes.",
            "type": "array",
            "items": {"$ref": "#/definitions/permission"},
        },
    },
    "definitions": {
        "permission": {
            "title": "Permission",
            "description": "Lets one group of one directory read, until a set time.",
            "type": "object",
            "required": ["directory", "group", "expiry"],
            "additionalProperties": False,
            "properties": {
                "directory": {
                    "description": "An identity provider: its identifier, an alias such as ~nerc, or * for any.",
                    "type": "string",
                    "minLength": 1,
                    "pattern": "^$|\\S",
                    "x-message": {"pattern": "{value} is blank, and so matches nobody."},
                },
                "group": {
                    "description": "A group of that directory: its identifier, an alias such as ~bas-staff, or * for anyone.",
                    "type": "string",
                    "minLength": 1,
                    "pattern": "^$|\\S",
                    "x-message": {"pattern": "{value} is blank, and so matches nobody."},
                },
                "expiry": {
                    "description": "The first instant at which the permission no longer holds.",
                    "type": "string",
                    "default": "9999-12-31T23:59:59.999999+00:00",
                    "x-date": True,
                },
                "comment": {
                    "description": "Why the permission was given. It has no effect on access.",
                    "type": "string",
                },
            },
        }
    },
}
CHECKER: Final = SchemaChecker(SCHEMA)
