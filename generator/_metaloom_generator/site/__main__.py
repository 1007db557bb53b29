"""`python -m _metaloom_generator.site FOLDER`: what `make site` runs."""

from pathlib import Path

import click

from _metaloom_generator.paths import SCHEMAS
from _metaloom_generator.site.build import resources_site
from _metaloom_generator.site.folder import write_folder
from metaloom._base.errors import MetaloomError

_EXISTING_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


@click.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path))
@click.option("--schemas", type=_EXISTING_FOLDER, default=SCHEMAS, help="Folder of source schemas.")
@click.option("--examples", type=_EXISTING_FOLDER, default="examples", help="The checkout's folder of examples.")
def main(folder: Path, schemas: Path, examples: Path) -> None:
    """Build the resources website in FOLDER."""
    records = [examples / "sea-ice.json", examples / "glacier-map.json", *sorted(examples.glob("site/*.json"))]
    try:
        write_folder(folder, resources_site(schemas, records))
    except MetaloomError as error:
        raise click.ClickException(str(error)) from None
    click.echo(f"Built the site. Open {folder / 'index.html'}", err=True)


if __name__ == "__main__":
    main()
