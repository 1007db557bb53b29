import ast
import os
import subprocess
import sys
from pathlib import Path

from _metaloom_generated import bindings

COMMITTED = Path(bindings.__file__).read_bytes()


def test_the_same_bytes_come_from_any_folder_with_nothing_on_the_path(tmp_path):
    command = [sys.executable, "-m", "_metaloom_generator", "--only", "bindings"]
    subprocess.run(command, cwd=tmp_path, env={**os.environ, "PATH": "", "PYTHONHASHSEED": "7"}, check=True)
    assert (tmp_path / "generated/_metaloom_generated/bindings.py").read_bytes() == COMMITTED


def test_no_documentation_of_the_xsds_and_no_path_is_copied():
    module = ast.parse(COMMITTED)
    assert [node for node in ast.walk(module) if isinstance(node, ast.Expr)] == module.body[:1]
    assert b'"doc"' not in COMMITTED
    assert b"file:/" not in COMMITTED
    assert b".xsd" not in COMMITTED
