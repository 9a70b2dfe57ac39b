import json
import os
import re
import subprocess
import sys

import pytest

import anchorcheck
from support import CASES, run

EXIT_CODES = {"wedge": 0, "drop-in": 0, "undercut": 0, "screw": 0, "half-finished": 3, "three-failures": 1}


@pytest.mark.parametrize(("name", "code"), EXIT_CODES.items())
def test_example(name, code):
    assert run("check", CASES / f"{name}.yaml").exit_code == code


def test_failures_are_on_the_first_screen_with_numbers_and_remedies():
    screen = "\n".join(run("check", CASES / "three-failures.yaml").stdout.splitlines()[:20])
    assert screen.startswith("FAIL")
    assert re.findall(r"^  (\d[\d.]+)  ", screen, re.MULTILINE)[:3] == ["5.2.2", "5.2.5.5", "5.5.1.9"]
    assert "σв = 788 MPa < Run = 800 MPa" in screen
    assert screen.count("→") >= 3


def test_passport_values_are_rounded_to_the_safe_side():
    # M12: 62.2 mm² · 800 MPa = 49.76 kN, which ordinary rounding would raise to 49.8.
    (line,) = [one for one in run("check", CASES / "wedge.yaml").stdout.splitlines() if one.startswith("  Nn,s, kN")]
    assert line.split()[-2] == "49.7"


def test_languages_differ_in_words_only():
    def bare(node):
        if isinstance(node, dict):
            return {key: bare(part) for key, part in node.items() if key not in ("message", "remedy", "reason")}
        return [bare(part) for part in node] if isinstance(node, list) else node

    english, russian = (anchorcheck.check(CASES / "three-failures.yaml", lang=lang) for lang in ("en", "ru"))
    assert bare(english) == bare(russian)
    assert all(re.search("[а-я]{3}", finding["message"]) for finding in russian["findings"])


def test_same_input_gives_the_same_bytes_whatever_the_console():
    def output(**environment):
        words = [
            sys.executable,
            "-m",
            "anchorcheck",
            "check",
            CASES / "half-finished.yaml",
            "--format",
            "json",
            "--lang",
            "ru",
        ]
        return subprocess.run(words, capture_output=True, env=os.environ | environment).stdout

    first = output(PYTHONHASHSEED="1")
    assert json.loads(first)["verdict"] == "incomplete"
    assert first == output(PYTHONHASHSEED="2", PYTHONIOENCODING="cp1251")


def test_format_follows_the_name_of_the_output(tmp_path):
    result = run("check", CASES / "three-failures.yaml", "-o", tmp_path / "result.json")
    assert (result.exit_code, result.stdout) == (1, "")
    assert json.loads((tmp_path / "result.json").read_text(encoding="utf-8")) == anchorcheck.check(
        CASES / "three-failures.yaml"
    )


def test_workbook_planned_into_another_folder_still_finds_its_curves(tmp_path):
    assert run("plan", CASES / "wedge.yaml", "-o", tmp_path / "wedge.xlsx").exit_code == 0
    assert run("check", tmp_path / "wedge.xlsx").exit_code == 0
