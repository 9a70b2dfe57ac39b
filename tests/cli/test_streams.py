"""The program as a process, among pipes, full disks and odd names."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from anchorcheck.base.file_names import failure, windows_objection
from anchorcheck.cli import streams
from anchorcheck.cli.wildcards import expanded
from support import run

ITEM = (
    "standard: concrete-breakout\nitems:\n  - {id: %s, h_ef: 100, f_cube: 30, cracked: true, N_Ed: 900, gamma: 1.5}\n"
)
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs its devices and its names of any bytes")


def process(*words, stdout=subprocess.PIPE):
    command = [sys.executable, "-m", "anchorcheck", *map(str, words)]
    return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, check=False, env=os.environ | {"LANG": "C"})


@pytest.fixture
def case(tmp_path):
    (tmp_path / "case.yaml").write_text(ITEM % "угол", encoding="utf-8")
    return tmp_path / "case.yaml"


@pytest.mark.parametrize("many", [False, True])
def test_a_closed_pipe_is_no_verdict(case, many):
    reading, writing = os.pipe()
    os.close(reading)
    ended = process("check", case.parent if many else case, stdout=writing)
    os.close(writing)
    assert (ended.returncode, ended.stderr) == (141, b"")


@on_linux
def test_a_full_disk_behind_standard_output_is_named(case):
    with Path("/dev/full").open("wb") as full:
        ended = process("check", case, stdout=full)
    assert (ended.returncode, ended.stderr) == (
        2,
        b"The result could not be written out: there is no room on the disk.\n",
    )


def test_no_control_character_reaches_the_terminal_even_from_a_usage_error(case):
    ended = process("check", case, "--\x1b[2J\x9b\u202e")
    assert ended.returncode == 2
    assert ended.stderr.decode().replace("\n", "").replace("\r", "").isprintable()


def test_json_is_ascii_but_shows_its_letters_on_a_screen(case, monkeypatch):
    text = run("check", case, "--format", "json").stdout
    assert text.isascii()
    assert json.loads(text)["values"][0]["subject"] == {"item": "угол"}
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    tricky = {"a": "угол", "b": "\x9b2J", "c": "\\u0443"}
    assert streams.for_screen(json.dumps(tricky)) == r'{"a": "угол", "b": "\u009b2J", "c": "\\u0443"}'


@on_linux
@pytest.mark.parametrize("page", ["cp866", "cp1251"])
def test_names_in_an_old_code_page_are_found_and_shown(tmp_path, page):
    def unpacked(name):
        return tmp_path / os.fsdecode(name.encode(page))

    unpacked("анкеры.csv").write_text("id,h_ef\na,100\n", encoding="utf-8")
    unpacked("узел.yaml").write_text("standard: concrete-breakout\nitems: анкеры.csv\n", encoding="utf-8")
    result = json.loads(run("check", tmp_path, "--format", "json").stdout)
    assert (Path(result["case"]).name, list(result["record"]["inputs"])) == ("узел.yaml", ["узел.yaml", "анкеры.csv"])


def test_a_wildcard_or_a_folder_passes_over_lock_files_and_results(case, tmp_path):
    (tmp_path / "~$book.xlsx").write_bytes(b"\x05owner")
    for name in ("result.json", "result.xlsx"):
        run("check", case, "-o", tmp_path / name)
    (tmp_path / "shell.json").write_text((tmp_path / "result.json").read_text(encoding="utf-8"), encoding="utf-16")
    for words in ([tmp_path], expanded([str(tmp_path / "*")])):
        lines = run("check", *words, "--format", "json").stdout.splitlines()
        assert [json.loads(line)["case"] for line in lines] == [str(case)]


def test_percent_and_dollar_signs_are_taken_as_typed(monkeypatch):
    monkeypatch.setenv("B25", "other")
    words = ["%B25%.yaml", "$B25.yaml", "~$B25.xlsx"]
    assert expanded(words) == words


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("M10:B25.docx", "“:”"),
        (r"C:\out\why?.txt", "“?”"),
        ("aux.docx", "“aux”"),
        (r"COM1\a", "“COM1”"),
        ("a.", "a dot"),
    ],
)
def test_names_that_windows_forbids(name, said):
    assert said in windows_objection(name).say("en")


@pytest.mark.parametrize("name", [r"C:\Отчеты\console.docx", r"..\a.b.xlsx", r"\\server\share\a.txt", "NUL"])
def test_names_that_windows_allows(name):
    assert windows_objection(name) is None


def test_a_path_too_long_for_windows_is_named_as_such(monkeypatch):
    path, error = Path("/" + "folder/" * 40 + "a.txt"), FileNotFoundError(2, "No such file")
    monkeypatch.setattr(sys, "platform", "win32")
    assert "Windows takes fewer than 260" in failure(error, path).say("en")


def test_the_list_of_bad_values_is_capped(tmp_path):
    items = [{"id": f"a{number}", "h_ef": "deep"} for number in range(1200)]
    (tmp_path / "case.json").write_text(json.dumps({"standard": "concrete-breakout", "items": items}, indent=1))
    lines = run("check", tmp_path / "case.json").stderr.splitlines()
    assert (len(lines), lines[-1].strip()) == (1002, "Only the first 1000 problems are listed.")
