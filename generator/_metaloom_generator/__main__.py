"""`python -m _metaloom_generator`: what `make generate` and `make check` run."""

from pathlib import Path

import click

from _metaloom_generator import pipeline
from _metaloom_generator.paths import SCHEMAS, XSD_ENTRY
from _metaloom_generator.unpack_xsds import UnpackError, ensure_xsds
from metaloom._base.errors import MetaloomError

_FOLDER = click.Path(file_okay=False, path_type=Path)


@click.command()
@click.option("--schemas", type=_FOLDER, default=SCHEMAS, help="Folder of source schemas.")
@click.option("--out", type=_FOLDER, default="generated", help="Folder that holds the generated package.")
@click.option("--only", type=click.Choice(pipeline.PARTS), multiple=True, help="Generate just these parts.")
@click.option("--check", is_flag=True, help="Write nothing; fail if the folder is stale.")
def main(schemas: Path, out: Path, only: tuple[str, ...], check: bool) -> None:
    """Compile the source schemas and the ISO XSDs."""
    try:
        ensure_xsds(SCHEMAS / "xsd", XSD_ENTRY.parent)
        files = pipeline.generate(schemas, only or pipeline.PARTS)
    except (MetaloomError, UnpackError) as error:
        raise click.ClickException(str(error)) from None
    package = out / pipeline.PACKAGE
    stale = pipeline.stale_files(package, files, whole=not only)
    if not check:
        pipeline.update(package, files, stale)
        click.echo(f"{len(files)} files generated, {len(stale)} changed.", err=True)
    elif stale:
        raise click.ClickException(f"{package} is stale; run `make generate`:\n  " + "\n  ".join(stale))


if __name__ == "__main__":
    main()
