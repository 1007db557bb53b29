import json
import os
import shutil
import subprocess
import sys

import pytest

from outside import ROOT

# With None in sys.modules the import fails, as it does after `rm -r generated`.
_WITHOUT_GENERATED = (
    "import runpy, sys; sys.modules['_metaloom_generated'] = None;"
    "runpy.run_module('_metaloom_generator', run_name='__main__')"
)


class Workspace:
    """A copy of the source schemas, and a folder to generate into."""

    def __init__(self, folder):
        self.folder = folder
        self.schemas = shutil.copytree(ROOT / "schemas", folder / "schemas")
        self.out = folder / "generated"
        self.package = self.out / "_metaloom_generated"

    def add(self, file, definition, **properties):
        path = self.schemas / "iso" / file
        schema = json.loads(path.read_bytes())
        (schema["definitions"][definition] if definition else schema)["properties"].update(properties)
        path.write_text(json.dumps(schema))

    def write(self, file, schema):
        path = self.schemas / "iso" / file
        path.parent.mkdir(exist_ok=True)
        path.write_text(json.dumps(schema))

    def read(self, file):
        return json.loads((self.schemas / "iso" / file).read_bytes())

    def arguments(self, parts):
        return ["--schemas", str(self.schemas), "--out", str(self.out), *(f"--only={part}" for part in parts)]

    def generate(self, *parts, **environment):
        return self.python("-c", _WITHOUT_GENERATED, *self.arguments(parts), **environment)

    def build(self):
        """A whole package: what comes from schemas/iso is generated, and the rest is the checkout's."""
        shutil.copytree(ROOT / "generated", self.out, ignore=shutil.ignore_patterns("__pycache__"))
        done = self.generate("schemas", "codecs", "model")
        assert done.returncode == 0, done.stderr
        return self

    def python(self, *arguments, input=None, **environment):
        """Run Python in a new process, in which the generated package is this workspace's."""
        environment = os.environ | {"PYTHONPATH": str(self.out), "PYTHONDONTWRITEBYTECODE": "1"} | environment
        command = [sys.executable, *arguments]
        return subprocess.run(
            command, input=input, capture_output=True, encoding="utf-8", env=environment, cwd=self.folder
        )

    def output(self):
        return {path.relative_to(self.package): path.read_bytes() for path in self.package.rglob("*") if path.is_file()}


@pytest.fixture(scope="session")
def new_workspace(tmp_path_factory):
    return lambda: Workspace(tmp_path_factory.mktemp("workspace"))
