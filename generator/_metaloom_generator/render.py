"""Renders Python modules from templates and formats them."""

import subprocess
import sys
from functools import cache
from typing import Any

import jinja2

from _metaloom_generator.paths import TEMPLATES


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES / "python"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["repr"] = repr
    return environment


def render_python(template: str, **context: Any) -> str:
    """Render `templates/python/<template>`. Text from a schema must pass through the `repr` filter."""
    return format_python(_environment().get_template(template).render(context))


def format_python(source: str) -> str:
    """Drop unused imports, sort the rest and format, the same way in any working folder."""
    first_party = "lint.isort.known-first-party=['metaloom','_metaloom_generated']"
    source = _ruff(source, "check", "--fix-only", "--select=F401,F541,I", f"--config={first_party}")
    return _ruff(source, "format")


def _ruff(source: str, *arguments: str) -> str:
    options = ["--isolated", "--no-cache", "--quiet", "--line-length=120", "--target-version=py311", "-"]
    command = [sys.executable, "-m", "ruff", *arguments, *options]
    done = subprocess.run(command, input=source, capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        raise RuntimeError(f"ruff refused generated code:\n{done.stderr}")
    return done.stdout
