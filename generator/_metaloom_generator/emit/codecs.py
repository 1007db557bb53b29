"""The XML encoder and decoder, the lossless checks, and the table of standards."""

from _metaloom_generator.codec.checks import plan_checks
from _metaloom_generator.codec.compile import compile_mapping
from _metaloom_generator.codec.decoder import plan_decoder
from _metaloom_generator.codec.encoder import plan_encoder
from _metaloom_generator.load import Sources
from _metaloom_generator.render import render_python


def emit(sources: Sources) -> dict[str, str]:
    mapping = compile_mapping(sources)
    plans = {"encoder.py": plan_encoder, "decoder.py": plan_decoder, "checks.py": plan_checks}
    files = {name: render_python("codec.py.jinja", module=plan(mapping)) for name, plan in plans.items()}
    return files | {"standards.py": render_python("standards.py.jinja", standards=mapping.standards)}
