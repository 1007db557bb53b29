import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from click.testing import CliRunner
from lxml import html

from _metaloom_generator.site.__main__ import main
from outside import ROOT

SUB_PATH = "some/sub path"


@pytest.fixture(scope="session")
def build_site():
    def build(folder, *options):
        arguments = [folder, "--examples", ROOT / "examples", *options]
        return CliRunner().invoke(main, [str(each) for each in arguments], catch_exceptions=False)

    return build


@pytest.fixture(scope="session")
def web_root(tmp_path_factory):
    return tmp_path_factory.mktemp("www")


@pytest.fixture(scope="session")
def site(build_site, web_root):
    result = build_site(web_root / SUB_PATH)
    assert result.exit_code == 0, result.output
    return web_root / SUB_PATH


@pytest.fixture(scope="session")
def read_page():
    return lambda path: html.fromstring(path.read_text(encoding="utf-8"))


class _Bucket(SimpleHTTPRequestHandler):
    """Like an S3 bucket, it serves files and nothing for a folder."""

    def send_head(self):
        return self.send_error(404) if self.path.partition("?")[0].endswith("/") else super().send_head()

    def log_message(self, *arguments):
        pass


@pytest.fixture(scope="session")
def site_url(site, web_root):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Bucket, directory=web_root)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{SUB_PATH.replace(' ', '%20')}/"
        server.shutdown()
