"""`metaloom mango`: ManGO metadata schemas."""

import click

from metaloom._cli.mango import items, lifecycle, metadata, schemas


@click.group(commands=[*schemas.COMMANDS, *metadata.COMMANDS, *items.COMMANDS, *lifecycle.COMMANDS])
def mango() -> None:
    """Manage ManGO schemas, and the iRODS metadata that follows them.

    SCHEMA is the file of one version of a schema. REALM is the folder that holds schemas/.
    """
