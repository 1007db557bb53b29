"""What `metaloom generate` writes for profiles of one's own."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from _metaloom_generator.emit.profiles import own_profile_files
from _metaloom_generator.profiles.compile import refuse_clashes
from _metaloom_generator.profiles.own import compile_file
from _metaloom_generator.site.build import own_site, site_files
from _metaloom_generator.site.folder import with_manifest, write_folder
from _metaloom_generator.site.misspellings import unknown_properties
from _metaloom_generator.site.pages import Site
from metaloom._base.problems import printable


def generate(profiles: Sequence[Path], examples: Sequence[Path], folder: Path) -> tuple[list[str], list[str]]:
    """Write the folder. The result is the names of its main files, and warnings about the profiles."""
    compiled = [compile_file(path) for path in profiles]
    refuse_clashes(compiled)
    site = own_site(compiled, examples)
    main = [(name, text.encode()) for each in compiled for name, text in own_profile_files(each).items()]
    in_site = [(f"site/{name}", content) for name, content in site_files(site).items()]
    write_folder(folder, with_manifest("profile-files", main + in_site))
    return [*(name for name, _ in main), "site/index.html"], list(_unknown_properties(site))


def _unknown_properties(site: Site) -> Iterator[str]:
    for entry, tree in site.trees.items():
        if entry.compiled:
            yield from (printable(f"{entry.compiled.file}: warning: {each}") for each in unknown_properties(tree))
