import io
import os
import shutil
import stat
import sys

import docx
import openpyxl
import pytest
from openpyxl.comments import Comment
from PIL import Image

from support import ROOT, run

ITEM = "standard: concrete-breakout\nitems:\n  - {id: a, h_ef: %d, f_cube: 30, f_cyl: 25, N_Ed: 10, gamma: 1.5}\n"
ANCHOR = """standard: gost-r-56731-2023
product: {anchor_type: torque-controlled, scheme: 4}
sizes: [{id: M10, d: 10, h_ef: %d}]
"""


@pytest.fixture
def case(tmp_path):
    def write(text=ITEM, depth=100):
        (tmp_path / "case.yaml").write_text(text % depth, encoding="utf-8")
        return tmp_path / "case.yaml"

    return write


def edit(path, change):
    book = openpyxl.load_workbook(path)
    change(book)
    book.save(path)


def items(book):
    return next(sheet for sheet in book if sheet["A1"].value.endswith("[items]"))


def column(sheet, key):
    return next(cell.column for cell in sheet[4] if cell.value == key)


def assert_kept(target, *words):
    before = target.read_bytes()
    result = run(*words, "-o", target)
    assert (result.exit_code, target.read_bytes()) == (2, before)
    assert "--force" in result.stderr
    assert [path.name for path in target.parent.glob(".*")] == []
    return result.stderr


def test_a_filled_workbook_is_replaced_only_by_force(case, tmp_path):
    target, anchor = tmp_path / "tests.xlsx", case(ANCHOR, 70)
    run("plan", anchor, "-o", target)
    edit(target, lambda book: book["Specimens"].cell(6, column(book["Specimens"], "sigma_b"), 830))
    assert "entries that the new file would lack" in assert_kept(target, "check", anchor)
    assert run("check", anchor, "-o", target, "--force").exit_code == 3
    assert openpyxl.load_workbook(target).sheetnames[0] == "Results"


@pytest.mark.parametrize(
    "change",
    [
        lambda book: book.create_sheet("# Log").append(["drilled on Monday"]),
        lambda book: setattr(items(book)["A6"], "comment", Comment("ask the designer", "")),
        lambda book: [items(book).cell(row, 60, text) for row, text in ((3, "# Checked"), (6, "twice"))],
        *(lambda book, typed=typed: items(book).cell(6, column(items(book), "h_ef"), typed) for typed in (110, "11o")),
    ],
    ids=["sheet", "comment", "column", "value", "mistyped value"],
)
def test_planning_again_wipes_no_entry(case, tmp_path, change):
    run("plan", case(), "-o", tmp_path / "x.xlsx")
    edit(tmp_path / "x.xlsx", change)
    assert_kept(tmp_path / "x.xlsx", "plan", case())


def test_an_unfilled_plan_is_written_again(case, tmp_path):
    target = tmp_path / "x.xlsx"
    assert [run("plan", case(depth=depth), "-o", target).exit_code for depth in (100, 120)] == [0, 0]
    edit(target, lambda book: None)  # opened and saved, with nothing typed
    assert run("plan", case(depth=120), "-o", target, "--lang", "ru").exit_code == 0


def test_an_untouched_workbook_may_be_the_only_home_of_its_data(case, tmp_path):
    run("plan", case(), "-o", tmp_path / "first.xlsx")
    assert [run("plan", tmp_path / "first.xlsx", "-o", tmp_path / "next.xlsx").exit_code for _ in "12"] == [0, 0]
    assert_kept(tmp_path / "next.xlsx", "plan", case(depth=120))
    assert_kept(shutil.copy(ROOT / "tests/formats/case-ru.xlsx", tmp_path / "released.xlsx"), "plan", case())


@pytest.mark.parametrize(
    "command",
    ["check txt", "check json", "check html", "check xlsx", "explain txt", "explain json", "plan txt", "plan html"],
)
def test_a_result_is_written_again_in_another_language(case, tmp_path, command):
    name, suffix = command.split()
    target = tmp_path / f"out.{suffix}"
    run(name, case(), "-o", target)
    before = target.read_bytes()
    assert run(name, case(depth=120), "-o", target, "--lang", "ru").exit_code != 2
    assert target.read_bytes() != before


def saved(document, *how):
    document.save(stream := io.BytesIO(), *how)
    return stream.getvalue()


OTHERS = {
    "other.yaml": lambda: (ITEM % 50).encode(),
    "other.json": lambda: b'{"format": 1, "standard": "concrete-breakout", "verdict": "pass"}\n',
    "curve.txt": lambda: b"s, mm\tF, kN\n0\t0\n1\t10\n",
    "filled.csv": lambda: "Серия;N_max\nA1;31,2\n".encode("cp1251"),
    "notes.txt": lambda: b"Ring the laboratory about M12.\n",
    "titled.txt": lambda: "Опыт 1 · анкер М10\n  s F\n  0 0\n  1 2.5\n".encode(),
    "titled.csv": lambda: "Серия A1 · М10\nN_max;Примечание\n20;конус\n".encode(),
    "commas.csv": lambda: "A1 · M10\nid,failure\nfirst,cone\n".encode(),
    "tests.yaml": lambda: "# A1 · M10\n- {series: A1}\n".encode(),
    "notes.md": lambda: "# Заметки\n\nПовторить серию (п. 5.3).\n".encode(),
    "letter.html": lambda: b'<!DOCTYPE html>\n<html lang="en"><style></style>Dear Sirs</html>',
    "letter.docx": lambda: saved(docx.Document()),
    "photo.png": lambda: saved(Image.new("RGB", (4, 3)), "png"),
}


@pytest.mark.parametrize("name", OTHERS)
def test_what_is_not_ours_is_kept(case, tmp_path, name):
    (tmp_path / name).write_bytes(OTHERS[name]())
    assert_kept(tmp_path / name, "check", case())


def test_a_document_is_ours_until_somebody_saves_it(case, tmp_path):
    target = tmp_path / "passport.docx"
    assert [run("passport", case(ANCHOR, depth), "-o", target).exit_code for depth in (70, 80)] == [0, 0]
    edited = docx.Document(target)
    edited.add_paragraph("Approved")
    edited.save(target)
    assert_kept(target, "passport", case(ANCHOR, 80))


def test_not_even_force_replaces_an_input(case):
    path = case()
    result = run("check", path, "-o", path.parent / ".." / path.parent.name / path.name, "--force")
    assert "is an input" in result.stderr
    assert path.read_text(encoding="utf-8") == ITEM % 100


@pytest.mark.skipif(sys.platform == "win32", reason="needs modes and links")
def test_a_replaced_file_keeps_its_permissions_and_its_links(case, tmp_path):
    target, link = tmp_path / "out.json", tmp_path / "link.json"
    target.touch(0o640)
    link.symlink_to(target)
    run("check", case(), "-o", link)
    assert (stat.S_IMODE(target.stat().st_mode), link.is_symlink()) == (0o640, True)
    assert target.read_bytes().startswith(b'{"format"')


def test_a_full_disk_is_named_and_loses_nothing(case, tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    run("check", case(), "-o", tmp_path / "out.txt")
    before = (tmp_path / "out.txt").read_bytes()
    monkeypatch.setattr(os, "fsync", full)
    result = run("check", case(depth=120), "-o", tmp_path / "out.txt", "--lang", "ru")
    assert (result.exit_code, (tmp_path / "out.txt").read_bytes()) == (2, before)
    assert "на диске нет места" in result.stderr


def test_a_drawing_is_kept_and_a_plot_is_drawn_again(case, tmp_path):
    target, sweep = tmp_path / "plot.svg", ("sweep", case(), "--vary", "h_ef=60:80:20")
    assert [run(*sweep, "-o", target, "--lang", lang).exit_code for lang in ("en", "ru")] == [0, 0]
    target.write_text('<svg xmlns="http://www.w3.org/2000/svg" width="9"><path d="M0 0h9"/></svg>')
    assert_kept(target, *sweep)


def test_a_russian_summary_of_the_first_release_is_replaced(case, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Файл", "Первая причина"])
    book.save(tmp_path / "summary.xlsx")
    assert run("check", case(), "-o", tmp_path / "summary.xlsx").exit_code != 2


def test_the_list_of_rules_is_written_again_in_another_language(tmp_path):
    command = ("rules", "list", "concrete-breakout", "-o", tmp_path / "rules.md")
    assert [run(*command, "--lang", lang).exit_code for lang in ("en", "ru")] == [0, 0]
