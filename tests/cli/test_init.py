"""`init`, and `plan` on what it writes."""

import json
import os
import subprocess
import sys

import pytest
from click.testing import CliRunner

import anchorcheck
from anchorcheck.case.loader import load_case
from anchorcheck.cli.main import anchorcheck as command
from anchorcheck.pack.loader import pack_folders
from anchorcheck.render.text import WIDTH

WEDGE = ("--type", "КМ", "--scheme=1", "--size", "M10x60", "--set", "T_inst=45", "--set", "d_drill=10")
SHELF = """
kinds:
  shelf: {title: Shelves, key: shelves, identity: {shelf: id}}
  trial: {title: Trials, within: shelf}
facts:
  shelf:
    id: {type: text, required: true, label: Shelf}
    wood: {label: Wood, choices: [oak, pine], required: %s}
    span: {unit: mm, label: Span}
  trial:
    count: {type: integer, label: Boards}
rules: %s
"""


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "en_US.UTF-8")


def call(*words, typed=None, code=0):
    result = CliRunner().invoke(command, words, input=typed, catch_exceptions=False)
    assert result.exit_code == code, result.output
    return result.output


def shelf_pack(folder, programme=False, required=False):
    pack = folder / "rules" / "shelf"
    pack.mkdir(parents=True)
    header = "{format: 1, id: shelf, version: '1', name: Shelf, title: S, parts: {a: {title: A}}, default_part: a%s}"
    listing = ", programme: {kind: trial, listed: count > 0, columns: {count: count}}"
    rules = "[{row: bend, clause: '4', for: shelf, set: {count: 7}, title: Bending}]" if programme else "[]"
    (pack / "pack.yaml").write_text(header % (listing if programme else ""))
    (pack / "shelf.yaml").write_text(SHELF % (str(required).lower(), rules))
    return "--rules", "rules"


@pytest.mark.parametrize(("file", "lang"), [("a.yaml", "en"), ("a.yaml", "ru"), ("a.json", "en"), ("a.xlsx", "ru")])
def test_the_starter_plans_at_once_with_its_assumptions(file, lang):
    call("init", "-o", file, "--lang", lang, *WEDGE)
    result = anchorcheck.plan(file)
    assert result["plan"]["totals"]["required"]["tests"] == 10 * 5 + 2 * 3  # V1 too, while the section is not stated
    assert {"A_s", "W_n"} <= {one["name"] for one in result["assumptions"]}


def test_the_written_file_marks_what_is_assumed():
    lines = call("init", *WEDGE).splitlines()
    assert [line.split("#")[0].strip() for line in lines if "ASSUMED" in line] == ["A_s:", "W_n:"]


@pytest.mark.parametrize("name", ['a: "b" # c', "null", "~", "- [x", "1e3", "no", "два\nслова", "=1+1"])
def test_a_name_stays_as_typed(name):
    call("init", "-o", "a.yaml", f"--name={name}")
    assert load_case("a.yaml").root.children["product"][0].facts["name"].value == name


def test_a_file_is_replaced_only_with_force(tmp_path):
    (tmp_path / "a.yaml").write_text("mine")
    assert "--force" in call("init", "-o", "a.yaml", *WEDGE, code=2)
    assert (tmp_path / "a.yaml").read_text() == "mine"
    call("init", "-o", "a.yaml", "--force", *WEDGE)
    assert "M10x60" in (tmp_path / "a.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("--shceme", "1"), "Did you mean “--scheme”"),
        (("--type",), "needs a value"),
        (("--scheme", "1", "--set", "scheme=2"), "given twice"),
        (("--set", "scheme"), "FACT=VALUE"),
        (("--standard", "none"), "--standard"),
        (("--size", "M10x60", "--set", "R_un=400", "--set", "R_yn=640"), "above the tensile strength"),
        (("--ask",), "input ended"),
    ],
)
def test_a_bad_call_writes_nothing(tmp_path, words, message):
    assert message in " ".join(call("init", "-o", "a.yaml", *words, code=2).split())
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251"])
def test_questions_follow_the_answers_and_are_asked_again(tmp_path, encoding):
    typed = "\r\n".join(
        ["nine", "", "Шуруп", "4", "2", "7", "3", "", "400", "640", "8,5x50", "8.5x50", "320", "8", "", ""]
    )
    output = call("init", "--ask", "-o", "a.json", typed=typed.encode(encoding))
    case = json.loads((tmp_path / "a.json").read_text(encoding="utf-8"))
    assert case["product"] == {
        "name": "Шуруп",
        "anchor_type": "screw",
        "setting_tool": "impact",
        "scheme": 3,
        "R_un": 400,
        "R_yn": 320,
    }
    assert case["sizes"] == [{"id": "8.5x50", "d": 8.5, "h_ef": 50, "d_drill": 8}]
    assert output.count("  ! ") == 4


def test_an_open_pipe_is_not_waited_for():
    reading, writing = os.pipe()
    try:
        done = subprocess.run(
            [sys.executable, "-m", "anchorcheck", "init"], stdin=reading, capture_output=True, timeout=60
        )
    finally:
        os.close(reading)
        os.close(writing)
    assert (done.returncode, b"format: 1" in done.stdout) == (0, True)


@pytest.mark.parametrize("standard", pack_folders())
def test_every_shipped_pack_has_a_starter(standard):
    told = call("init", "--standard", standard, "-o", "a.yaml")
    assert ("anchorcheck plan" if standard == "gost-r-56731-2023" else "anchorcheck check") in told
    assert anchorcheck.plan("a.yaml")["standard"] == standard


def test_a_pack_with_no_extras_and_no_programme(tmp_path):
    rules = shelf_pack(tmp_path)
    call("init", *rules, "--ask", "-o", "a.json", typed="2\n1,2 m\n")
    assert json.loads((tmp_path / "a.json").read_text())["shelves"] == [{"id": "1", "wood": "pine", "span": 1200}]
    assert "no programme" in call("plan", "a.json", *rules)
    assert "no schemes" in call("plan", "a.json", "--compare", *rules, code=2)


def test_a_programme_with_no_extra_is_a_plain_table(tmp_path):
    rules = shelf_pack(tmp_path, programme=True)
    call("init", *rules, "-o", "a.yaml", "--set", "shelves=top,low")
    assert [line.split() for line in call("plan", "a.yaml", *rules).splitlines()[2:]] == [
        ["Boards", "Purpose", "Clause"],
        *[["7", "Bending", "4"]] * 2,
    ]


def test_an_item_that_lacks_a_required_fact_is_commented_out(tmp_path):
    rules = shelf_pack(tmp_path, required=True)
    call("init", *rules, "-o", "a.yaml")
    assert "#    wood:" in (tmp_path / "a.yaml").read_text()
    call("plan", "a.yaml", *rules)
    assert "--set" in call("init", *rules, "--set", "span=900", code=2)


TWELVE = ",".join(f"M{d}x{k * d}" for d in (6, 8, 10, 12, 16, 20) for k in (5, 8))


@pytest.mark.parametrize(
    ("sizes", "lang"), [("M10x60", "en"), ("M10x60", "ru"), pytest.param(TWELVE, "ru", id="twelve")]
)
def test_text_fits_the_page_and_shows_each_setting(sizes, lang):
    call("init", "-o", "a.yaml", "--type=КМ", "--scheme=1", "--sizes", sizes, *WEDGE[-4:])
    text = call("plan", "a.yaml", "--lang", lang)
    assert max(map(len, (text + call("plan", "a.yaml", "--compare", "--lang", lang)).splitlines())) <= WIDTH
    assert ("без бетона" if lang == "ru" else "no concrete") in text
    for figure in ("10.4–10.45", "60–70", "22.5", "0.5"):
        assert (figure.replace(".", ",") if lang == "ru" else figure) in text


@pytest.mark.parametrize("more", [(), ("--compare",)])
def test_pages_keep_a_name_as_text(more):
    call("init", "-o", "a.yaml", "--name", "<script>x</script>", *WEDGE)
    page = call("plan", "a.yaml", "--format", "html", *more)
    assert "&lt;script&gt;x" in page and "<script>" not in page


def test_the_command_and_the_library_agree():
    call("init", "-o", "a.yaml", *WEDGE)
    assert json.loads(call("plan", "a.yaml", "--format", "json", "--compare")) == anchorcheck.plan(
        "a.yaml", compare=True
    )


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("--format", "xlsx"), "-o plan.xlsx"),
        (("--compare", "-o", "b.xlsx"), "not with xlsx"),
        (("-o", "a.yaml"), "a.yaml"),
    ],
)
def test_plan_refuses_what_it_cannot_write(words, message):
    call("init", "-o", "a.yaml", *WEDGE)
    assert message in call("plan", "a.yaml", *words, code=2)
