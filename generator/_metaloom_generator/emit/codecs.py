"""For each version, the XML encoder and decoder and the lossless checks; and the table of standards."""

from _metaloom_generator.codec.checks import plan_checks, plan_screen
from _metaloom_generator.codec.compile import compile_versions
from _metaloom_generator.codec.decoder import plan_decoder
from _metaloom_generator.codec.encoder import plan_encoder
from _metaloom_generator.load import Sources
from _metaloom_generator.render import render_python
from _metaloom_generator.versions import versions_of

_PLANS = {"encoder.py": plan_encoder, "decoder.py": plan_decoder, "checks.py": plan_checks, "screen.py": plan_screen}


def emit(sources: Sources) -> dict[str, str]:
    versions = versions_of(sources)
    mappings = list(compile_versions(sources).values())
    standards = [standard for mapping in mappings for standard in mapping.standards]
    files = {"standards.py": render_python("standards.py.jinja", standards=standards, versions=versions)}
    for version, mapping in zip(versions, mappings, strict=True):
        for name, plan in _PLANS.items():
            files[version.folder + name] = render_python("codec.py.jinja", module=plan(mapping))
        if version.folder:
            files[f"{version.folder}__init__.py"] = f'"""Configuration version {version.number}. Do not edit."""\n'
    return files
