import os
import subprocess
import sys
from contextlib import closing, contextmanager

import pytest

from anchorcheck.web.app import create_app
from anchorcheck.web.dossiers import Dossiers
from anchorcheck.web.site import Site
from browser import browser  # noqa: F401
from visitor import Visitor


@pytest.fixture
def site():
    with closing(Site("en")) as site:
        yield site


@pytest.fixture
def app(site):
    return create_app(site)


@pytest.fixture
def visitor(app):
    return Visitor(app)


@pytest.fixture(scope="session")
def start_server():
    """The real command, with its temporary files under `folder`. Gives the process and its address."""

    @contextmanager
    def start(folder, *words):
        command = [sys.executable, "-m", "anchorcheck", "serve", "--port", "0", "--no-browser", *words]
        env = os.environ | {"TMPDIR": str(folder), "LC_ALL": "C"}
        with subprocess.Popen(command, env=env, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
            try:
                yield process, process.stdout.readline().strip()
            finally:
                process.terminate()

    return start


@pytest.fixture
def shelf(tmp_path):
    (folder := tmp_path / "dossiers").mkdir()
    return folder


@pytest.fixture
def restart(shelf):
    """Gives a visitor of a server that has just been started on the shelf."""
    with closing(Site("en", folder=shelf)) as site:
        visitor = Visitor(create_app(site))

        def start():
            site.dossiers = Dossiers(shelf)
            return visitor

        yield start


@pytest.fixture
def keeper(restart):
    return restart()
