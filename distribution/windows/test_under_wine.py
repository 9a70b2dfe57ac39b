"""The bundle gives under Wine what the checkout gives here. Run by `make test-windows`."""

import json
import subprocess
import sys
import zipfile
from urllib.request import ProxyHandler, build_opener

import pytest

from anchorcheck import __version__

WEDGE = "Проба 1/wedge.yaml"


def here(windows, *words):
    return subprocess.run([sys.executable, "-m", "anchorcheck", *words], capture_output=True, cwd=windows.home)


def comparable(thing):
    """The last bits of a number depend on the system's mathematical library."""
    if isinstance(thing, dict):
        return {key: comparable(value) for key, value in thing.items() if key not in ("matcher", "python")}
    if isinstance(thing, list):
        return list(map(comparable, thing))
    if isinstance(thing, str):
        return thing.replace("\\", "/")
    return float(f"{thing:.9g}") if isinstance(thing, float) else thing


@pytest.mark.parametrize(
    "words",
    [
        ("check", WEDGE, "--lang", "ru"),
        ("check", "Проба 1/half-finished.yaml"),
        ("plan", "Проба 1/half-finished.yaml"),
        ("review", "Проба 1/three-failures.yaml"),
        ("forecast", "Проба 1/half-finished.yaml", "--draws", "200", "--seed", "1"),
        ("check", "Проба 1"),
    ],
    ids=" ".join,
)
def test_same_result(windows, words):
    expected, got = here(windows, *words, "--format", "json"), windows.run(*words, "--format", "json")
    assert expected.returncode != 2, expected.stderr.decode()
    assert got.returncode == expected.returncode, got.stderr
    results = [[comparable(json.loads(line)) for line in one.stdout.splitlines()] for one in (got, expected)]
    assert results[0] == results[1] != []


@pytest.mark.parametrize("command", ["passport", "protocol"])
def test_same_document(windows, command):
    part = "word/document.xml"
    assert here(windows, command, WEDGE, "--lang", "ru", "-o", f"{command} here.docx").returncode == 0
    got = windows.run(command, WEDGE, "--lang", "ru", "-o", f"{command} там.docx")
    assert got.returncode == 0, got.stderr
    documents = [zipfile.ZipFile(windows.home / f"{command} {where}.docx").read(part) for where in ("here", "там")]
    assert documents[0] == documents[1]


def test_a_workbook_written_there_is_read_there(windows):
    assert windows.run("plan", WEDGE, "-o", "Проба 1/книга.xlsx").returncode == 0
    got = windows.run("check", "Проба 1/книга.xlsx", "--format", "json")
    (windows.home / "Проба 1/книга.xlsx").unlink()
    assert json.loads(got.stdout)["verdict"] == "pass"


def test_the_programs_own_folder_cannot_be_written_and_that_is_said(windows):
    got = windows.run("check", WEDGE, "-o", f"C:\\Мои программы\\anchorcheck-{__version__}\\report.html")
    assert (got.returncode, "report.html" in got.stderr, "Traceback" in got.stderr) == (2, True, False)


def test_the_launcher_serves_a_page_and_a_second_start_finds_it(windows):
    first = windows.start("Start anchorcheck.cmd", "--no-browser")
    address = first.stdout.readline().decode().strip()
    assert address.startswith("http://127.0.0.1:")
    with build_opener(ProxyHandler({})).open(address, timeout=60) as page:
        assert "anchorcheck" in page.read().decode("utf-8")
    assert len(list(windows.drive.glob("users/*/Documents/anchorcheck"))) == 1
    second = windows.start("Start anchorcheck.cmd", "--no-browser")
    assert second.communicate(timeout=120)[0].decode().strip() == address
    assert first.poll() is None
