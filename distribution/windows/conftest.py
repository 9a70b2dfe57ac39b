"""The built bundle under Wine, in a read-only folder with spaces and Cyrillic in its path."""

import os
import subprocess
import tempfile
import zipfile
from pathlib import Path

import pytest

from anchorcheck import __version__

BUNDLE = Path(__file__).parents[2] / "dist" / f"anchorcheck-{__version__}-windows.zip"
NOBODY = 65534
# Wine 8 lacks this library, which extensions written in Rust ask for their random numbers.
FORWARDER = "LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n"


class Windows:
    def __init__(self, home):
        self.home = home
        self.drive = home / "prefix" / "drive_c"
        self.folder = self.drive / "Мои программы" / f"anchorcheck-{__version__}"
        settings = {
            "WINEPREFIX": str(home / "prefix"),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,propsys=",
        }
        environment = {"PATH": os.environ["PATH"], "HOME": str(home), "LANG": "C.UTF-8", **settings}
        # Nothing is read-only to root.
        user = {"user": NOBODY, "group": NOBODY, "extra_groups": []} if os.geteuid() == 0 else {}
        self.options = {"env": environment, "stdin": subprocess.DEVNULL, "cwd": home, **user}
        if user:
            os.chown(home, NOBODY, NOBODY)

    def quietly(self, *words):
        """With pipes, Wine's first start can hang."""
        subprocess.run(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True, **self.options)

    def start(self, launcher, *words):
        path = "C:\\" + "\\".join((self.folder / launcher).relative_to(self.drive).parts)
        # Not through `call`, which under Wine turns every exit code but 0 into 1.
        return subprocess.Popen(["wine", path, *words], stdout=subprocess.PIPE, stderr=subprocess.PIPE, **self.options)

    def run(self, *words):
        process = self.start("anchorcheck.cmd", *words)
        printed, complaints = process.communicate(timeout=600)
        return subprocess.CompletedProcess(words, process.returncode, printed, complaints.decode("utf-8"))


@pytest.fixture(scope="session")
def windows():
    with tempfile.TemporaryDirectory() as home:
        windows = Windows(Path(home))
        windows.quietly("mkdir", "prefix")
        windows.quietly("wineserver", "--persistent")  # or else every command starts Wine anew
        windows.quietly("wineboot", "-i")
        windows.quietly("wine", "winecfg", "-v", "win10")
        (windows.home / "forwarder.def").write_text(FORWARDER)
        library = windows.drive / "windows/system32/bcryptprimitives.dll"
        if not library.exists():
            windows.quietly("x86_64-w64-mingw32-ld", "--shared", "--entry=0", "-o", library, "forwarder.def")
        with zipfile.ZipFile(BUNDLE) as bundle:
            bundle.extractall(windows.folder.parent)
        windows.quietly("cp", "-r", windows.folder / "examples", "Проба 1")
        subprocess.run(["chmod", "-R", "a-w", windows.folder], check=True)
        yield windows
        subprocess.run(["wineserver", "-k"], **windows.options)
