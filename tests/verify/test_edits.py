"""Edits to what a passport says. 34.4 kN is the steel of M10 in the wedge example: 43 mm² at 800 MPa."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest
import yaml
from PIL import Image

from anchorcheck.render.archives import archive
from assessed import assessed_example
from documents import assessed, document_bytes
from passports import edited, kinds, verified, written
from support import run, series_of, small_dossier

FORMATS = Path(__file__).parents[1] / "formats"
CELL = "<w:tc><w:p><w:r><w:t>9</w:t></w:r></w:p></w:tc>"
FORMS = pytest.mark.parametrize("form", ["docx", "html"])
ROW = r"<w:tr>(?:(?!</w:tr>).)*?{}.*?</w:tr>"
PARAGRAPH = r"<(?:w:p>|p )(?:(?!</(?:w:)?p>).)*?{}.*?</(?:w:)?p>"
TABLE = r"<w:tbl>(?:(?!</w:tbl>).)*?{}.*?</w:tbl>"


@pytest.mark.parametrize(("form", "lang"), [("docx", "ru"), ("html", "en")])
def test_an_untouched_passport_holds(form, lang):
    found = verified(written("wedge", form, lang))
    assert (found.differences, found.notes, found.lang) == ([], [], lang)
    assert found.figures == 3 * (10 + 24 + 9 + 6 + 3 + 3)  # sizes, by the rows of each table


@FORMS
def test_a_changed_digit_is_named_with_its_table_row_and_size(form):
    (one,) = verified(edited(written("wedge", form), ">34.4<", ">39.4<")).differences
    assert (one.kind, one.shown, one.earned, one.table, one.size) == ("figure", "39.4", "34.4", "Table А.2", "M10")
    assert one.row.startswith("1.1 Characteristic resistance of the steel, kN")


@pytest.mark.parametrize(
    ("pattern", "replacement", "expected"),
    [
        (">M10<(.*?)>M12<", r">M12<\1>M10<", {"figure", "size_order"}),
        (">Cracked base<.*?</w:tc>", r"\g<0>" + CELL * 2, {"text"}),
        (">M16<", ">M20<", {"size_added", "size_missing"}),
        (ROW.format(">B60<"), lambda row: row[0] + row[0].replace("B60", "B70"), {"row_added"}),
        (ROW.format("Least thickness"), "", {"row_missing"}),
        (">Cracked base<(.*?)>Uncracked base<", r">Uncracked base<\1>Cracked base<", {"text"}),
        ("\u00a0kN<", "\u00a0tf<", {"text"}),
        (">Example wedge anchor<", ">Another anchor<", {"text"}),
        (r"Static and quasi-static loads\. [^<]*", "", {"text_missing"}),
        (PARAGRAPH.format("damaged copy"), "", {"text_missing"}),
        (PARAGRAPH.format("safe side"), lambda one: one[0] + one[0].replace("Values", "Doubled"), {"text_added"}),
        (TABLE.format("34.4"), lambda table: table[0].replace("34.4", "44.4") + table[0], {"table_added", "figure"}),
        (TABLE.format("34.4"), "", {"table_missing"}),
        (">_{18}<", ">50 kN<", {"text"}),
        (">34.4<", ">\u202e34.4<", {"figure"}),
    ],
)
def test_an_edit_is_found(pattern, replacement, expected):
    assert kinds(verified(edited(written("wedge", "docx"), pattern, replacement))) >= expected


@FORMS
def test_a_draft_keeps_its_dashes_footnotes_and_mark(form):
    draft = assessed(small_dossier())
    data = document_bytes(draft, "passport", form, "en")
    assert verified(data, draft).holds
    first = verified(edited(data, ">—<", ">55<"), draft).differences[0]
    assert (first.kind, first.table, first.earned[0]) == ("figure", "Table А.1", "—")
    (lost,) = verified(edited(data, PARAGRAPH.format("does not cover cracked"), ""), draft).differences
    assert (lost.kind, lost.table) == ("text_missing", "Table А.1")
    unmarked = edited(data, PARAGRAPH.format("not for use in design"), "", "word/header.xml")
    assert kinds(verified(unmarked, draft)) == {"draft_missing"}
    first_page = ("<w:pgSz", "<w:titlePg/><w:pgSz") if form == "docx" else ("@top-center {.*?}", "")
    assert kinds(verified(edited(data, *first_page), draft)) <= {"draft_missing", "unprinted"}
    assert not verified(edited(data, *first_page), draft).holds


@FORMS
def test_a_number_a_date_and_names_may_be_written_in(form):
    data = edited(written("wedge", form), "No. _+ of _+", "No. 12/7 of 5 May 2025")
    found = verified(edited(edited(data, "_{18}", "A. N. Other", count=2), "_{18}", "05.05.2025"))
    assert found.holds and [one.kind for one in found.notes] == ["filled", "text"]


def test_a_decision_beside_the_verdict_cannot_be_taken_out():
    case = small_dossier() | {"accepted": [{"clause": "В.1", "by": "Reviewer", "reason": "On the safe side"}]}
    series_of(case, "A1")["d_cut"] = 10.6
    assessment = assessed(case)
    data = edited(document_bytes(assessment, "passport", "html", "en"), PARAGRAPH.format("accepted by Reviewer"), "")
    assert kinds(verified(data, assessment)) == {"text_missing"}


def test_a_letterhead_must_be_that_of_the_case(tmp_path):
    def with_letterhead(colour):
        Image.new("RGB", (300, 40), colour).save(tmp_path / "head.png")
        (tmp_path / "case.yaml").write_text(yaml.safe_dump(small_dossier() | {"documents": {"letterhead": "head.png"}}))
        return assessed(tmp_path / "case.yaml")

    data = document_bytes(with_letterhead("#202020"), "passport", "docx", "en")
    assert verified(data, with_letterhead("#222222")).holds
    assert kinds(verified(data, with_letterhead("white"))) == {"letterhead"}


def test_continued_tables_are_told_apart():
    case = small_dossier() | {"tests": []}
    case["sizes"] = [case["sizes"][0] | {"id": f"M10x{100 + at}", "h_ef": 100 + at} for at in range(14)]
    assessment = assessed(case)
    data = edited(document_bytes(assessment, "passport", "docx", "en"), ">113<", ">131<")
    assert [(one.table, one.size) for one in verified(data, assessment).differences] == [
        ("Table А.1, continued", "M10x113")
    ]


@pytest.mark.parametrize("name", ["passport-en.html", "passport-ru.docx", "passport-ru-libreoffice.docx"])
def test_a_passport_of_the_first_release_holds_until_it_is_edited(name):
    data, assessment = (FORMATS / name).read_bytes(), assessed(FORMATS / "case.yaml")
    assert verified(data, assessment).differences == []
    assert kinds(verified(edited(data, ">60<", ">50<"), assessment)) == {"figure"}


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_a_passport_holds_after_libreoffice_has_saved_it(tmp_path):
    (tmp_path / "true.docx").write_bytes(written("wedge", "docx", "ru"))
    (tmp_path / "forged.html").write_bytes(edited(written("wedge", "html"), ">34.4<", ">39.4<"))
    office = ["soffice", f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    convert = ["--convert-to", "docx:MS Word 2007 XML", "--outdir", "saved", "true.docx", "forged.html"]
    subprocess.run([*office, *convert], cwd=tmp_path, check=True, capture_output=True)
    assert verified((tmp_path / "saved" / "true.docx").read_bytes()).differences == []
    assert [one.shown for one in verified((tmp_path / "saved" / "forged.docx").read_bytes()).differences] == ["39.4"]


def test_the_command_exits_by_what_it_finds(tmp_path):
    case, passport = FORMATS / "case.yaml", tmp_path / "passport.html"
    assert run("passport", case, "-o", passport, "--lang", "en").exit_code == 0
    (tmp_path / "decisions.yaml").write_text("readings: {k-between: interpolate}")
    held = run("verify", passport, case, "--lang", "ru", "--decisions", tmp_path / "decisions.yaml")
    assert held.exit_code == 0 and "только проект" in held.output
    passport.write_bytes(edited(passport.read_bytes(), ">60<", ">50<"))
    failed = run("verify", passport, case, "--format", "json")
    result = json.loads(failed.output)
    assert (failed.exit_code, result["verified"], result["differences"][0]["size"]) == (1, False, "M10")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"", "neither"),
        (lambda: b"%PDF-1.7 <html>", "neither"),
        (lambda: archive({"content.xml": b""}), "neither"),
        (lambda: written("wedge", "docx")[:3000], "damaged"),
        (
            lambda: edited(written("wedge", "docx"), "<w:document", '<!DOCTYPE a [<!ENTITY a "b">]><w:document'),
            "damaged",
        ),
        (lambda: b"<html>" + b"<div>" * 5000, "damaged"),
        (lambda: document_bytes(assessed_example("wedge"), "check", "html", "en"), "no passport"),
    ],
)
def test_a_file_that_is_no_passport_is_refused(content, cause, tmp_path):
    (tmp_path / "file.docx").write_bytes(content())
    refused = run("verify", tmp_path / "file.docx", FORMATS / "case.yaml", "--lang", "en")
    assert refused.exit_code == 2 and cause in refused.output
