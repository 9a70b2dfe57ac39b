import hashlib
import shutil
import zipfile

import docx
import openpyxl
import pytest

from parties import backwards, entered, fill, laboratory, on_specimen, result, revision, states, top, without
from support import CASES, run, value

HASTY = laboratory(loading_time=0.5)  # 7.2.7 asks for a minute, of every loaded test
WEAK = on_specimen("N1-M16", 3, sigma_b=788)
ODD = on_specimen("A2-M16", 1, delta_cont=3)
WAIVER = {"clause": "7.2.7", "by": "Maker", "reason": "ok"}
ACCEPT = ("It was a fast press", "accept", "Reviewer", "The rate is harmless")
CONFIRM = (None, "confirm", "Reviewer", "Seen in the journal")


def decisions(folder, text):
    (folder / "decisions.yaml").write_text(text, encoding="utf-8")
    return folder / "decisions.yaml"


@pytest.fixture(scope="module")
def first_round(tmp_path_factory):
    """Remark 1 is the doubt, 2 the weak steel, 3 the loading time."""
    folder = tmp_path_factory.mktemp("round")
    case = revision(folder / "first", HASTY, WEAK, ODD, top(accepted=[WAIVER], readings={"k-at-60": "one"}))
    assert run("review", case, "-o", folder / "remarks.xlsx").exit_code == 1
    return case, folder / "remarks.xlsx"


@pytest.fixture
def book(first_round, tmp_path):
    return shutil.copy(first_round[1], tmp_path / "remarks.xlsx")


def test_the_dossiers_own_decisions_are_only_requests(tmp_path):
    case = revision(tmp_path, HASTY, top(accepted=[WAIVER, WAIVER | {"clause": "5.2.2"}], readings={"k-at-60": "one"}))
    review = result("review", case)
    assert (review["verdict"], review["accepted"], value(review, "k", size="M10")["value"]) == ("fail", [], 2)
    waiver, void, reading = review["requests"]
    assert (waiver["verdict"], waiver["remarks"], len(waiver["findings"])) == ("pass", [1], 29)
    assert void["state"] == "void"
    assert reading["values"] == [{"name": "k", "subject": {"size": "M10"}, "old": 2, "new": 1}]
    own = run("check", revision(tmp_path, HASTY, top(accepted=[WAIVER])))
    assert own.exit_code == 0
    assert "the dossier's own, not a reviewer's" in own.stdout


def test_two_parties_over_three_rounds(first_round, book, tmp_path):
    fill(book, {1: CONFIRM, 2: ("We shall test again",), 3: ACCEPT})
    fill(book, {"R2": (None, "grant")}, sheet=1)
    second = revision(tmp_path / "second", HASTY, ODD, without("F7-M12"), backwards)
    review = result("review", second, "--decisions", book, "--previous", first_round[0])
    assert states(review) == {
        1: ("5.8.1", "accepted"),
        2: ("5.2.2", "resolved"),
        3: ("7.2.7", "accepted"),
        4: ("Б.2", "new"),
    }
    assert review["record"]["decisions"]["sha256"] == hashlib.sha256(book.read_bytes()).hexdigest()
    assert value(review, "k", size="M10")["value"] == 1
    run("review", second, "--decisions", book, "--previous", first_round[0], "-o", carried := tmp_path / "2.xlsx")
    assert entered(carried)[3] == ACCEPT
    assert entered(carried)[2][0] == "We shall test again"
    assert "By altering or removing measurements" in str([*openpyxl.load_workbook(carried).active.values])

    third = revision(tmp_path / "third", laboratory(loading_time=0.2), ODD, WEAK, without("F7-M12"))
    review = result("review", third, "--decisions", carried)
    assert states(review) == {1: ("5.8.1", "accepted"), 2: ("5.2.2", "open"), 3: ("7.2.7", "open"), 4: ("Б.2", "open")}
    assert review["remarks"][2]["lapsed"] == {"by": "Reviewer", "reason": "The rate is harmless"}
    assert value(review, "k", size="M10")["value"] == 1
    assert "has lapsed" in run("check", third, "--decisions", carried).stdout
    # Nobody has saved this workbook, yet it holds decisions.
    assert "would lack" in run("review", third, "-o", carried).stderr


def test_a_test_added_later_is_not_covered(book, tmp_path):
    run("review", revision(tmp_path / "first", HASTY, without("F7-M12")), "-o", book, "--force")
    fill(book, {1: ACCEPT})
    review = result("review", revision(tmp_path / "second", HASTY), "--decisions", book)
    assert states(review) == {1: ("7.2.7", "accepted"), 2: ("Б.2", "resolved"), 3: ("7.2.7", "new")}
    assert review["remarks"][1]["subject"]["test"] == "F7-M12"


def test_a_granted_request_closes_its_remarks(first_round, book):
    fill(book, {"R1": (None, "grant", "Reviewer", "The rate is harmless")}, sheet=1)
    review = result("review", first_round[0], "--decisions", book)
    assert (states(review)[3], review["requests"][0]["state"]) == (("7.2.7", "accepted"), "granted")


def test_only_what_can_be_closed_offers_a_choice(first_round):
    sheet = openpyxl.load_workbook(first_round[1]).active
    lists = {
        sheet.cell(one.sqref.ranges.copy().pop().min_row, 1).value: one.formula1
        for one in sheet.data_validations.dataValidation
    }
    assert lists == {1: '"confirm the data,keep open"', 3: '"accept,keep open"'}
    assert entered(first_round[1])[2][1] == "Cannot be accepted: section 5 allows no deviation."


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ({2: ACCEPT}, "section 5 allows no deviation"),
        ({1: ACCEPT}, "not among the choices"),
        ({3: ACCEPT[:3]}, "needs its “Reason”"),
        ({3: (None, "accept", "n/a", "Harmless")}, "names nobody"),
    ],
)
def test_a_bad_entry_is_refused_at_its_cell(first_round, book, rows, words):
    fill(book, rows)
    outcome = run("check", first_round[0], "--decisions", book)
    assert outcome.exit_code == 2
    assert words in " ".join(outcome.stderr.split())
    assert "remarks.xlsx:List of remarks!I" in outcome.stderr


@pytest.mark.parametrize("first_column", [0, 1])
def test_rows_may_be_sorted_but_only_whole(first_round, book, first_column):
    fill(book, {3: ACCEPT})
    workbook = openpyxl.load_workbook(book)
    rows = [cells[first_column:] for cells in workbook.active.iter_rows() if cells[0].value in (1, 3)]
    for one, other in zip(*rows, strict=True):
        one.value, other.value = other.value, one.value
    workbook.save(book)
    outcome = run("check", first_round[0], "--decisions", book)
    assert (
        ("only some columns sorted" in outcome.stderr) if first_column else ("accepted by Reviewer" in outcome.stdout)
    )


def test_a_filled_workbook_is_kept(first_round, book, tmp_path):
    fill(book, {2: ("We shall test again",)})
    before = book.read_bytes()
    assert "would lack" in run("review", first_round[0], "-o", book).stderr
    assert run("review", first_round[0], "--decisions", book, "-o", book, "--force").exit_code == 2
    assert book.read_bytes() == before
    twin = shutil.copy(book, tmp_path / "twin.xlsx")
    assert run("review", first_round[0], "--decisions", twin, "-o", book, "--lang", "ru").exit_code == 1


def test_decisions_written_by_hand(tmp_path):
    entry = "{clause: 7.2.7, by: Reviewer, reason: Harmless"
    file = decisions(tmp_path, f"accepted:\n- {entry}}}\n- {{clause: 6.2.4, by: Reviewer, reason: Mended since}}\n")
    first, second = revision(tmp_path / "1", HASTY), revision(tmp_path / "2", laboratory(loading_time=0.2))
    assert "no fingerprint: 1" in run("check", second, "--decisions", file).stdout
    review = result("review", second, "--decisions", file, "--previous", first)
    assert (review["verdict"], len(review["decisions"]["lapsed"])) == ("fail", 1)
    decisions(tmp_path, f"accepted:\n- {entry}, fingerprint: {review['remarks'][0]['fingerprint']}}}\n")
    assert [run("check", case, "--decisions", file).exit_code for case in (first, second)] == [1, 0]
    run("passport", second, "--decisions", file, "-o", tmp_path / "passport.html")
    assert hashlib.sha256(file.read_bytes()).hexdigest() in (tmp_path / "passport.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("accepted: [{clause: 5.2.2, by: Reviewer, reason: Harmless}]", "cannot be waived"),
        ("accepted: [{rule: steel-strenght, by: Reviewer, reason: Harmless}]", "steel-strength"),
        ("accepted: [{by: Reviewer, reason: Harmless}]", "must name a rule or a clause"),
        ("sizes: []", "no place in a decisions file"),
    ],
)
def test_a_bad_decisions_file(tmp_path, text, words):
    outcome = run("check", CASES / "three-failures.yaml", "--decisions", decisions(tmp_path, text))
    assert outcome.exit_code == 2
    assert words in " ".join(outcome.stderr.split())


def test_numbers_hold_through_revisions_alone(tmp_path):
    edits = [(WEAK, HASTY), (HASTY, without("F7-M12")), (without("F7-M12"), ODD)]
    *earlier, last = (revision(tmp_path / str(at), *one) for at, one in enumerate(edits))
    review = result("review", last, *(word for path in earlier for word in ("--previous", path)))
    assert [*states(review).items()] == [
        (4, ("5.8.1", "new")),
        (3, ("Б.2", "open")),
        (1, ("5.2.2", "resolved")),
        (2, ("7.2.7", "resolved")),
    ]


def test_nothing_in_a_zip_decides(tmp_path):
    case = revision(tmp_path / "комплект", HASTY)
    decisions(case.parent, "accepted: [{clause: 7.2.7, by: Reviewer, reason: Harmless}]")
    archive = shutil.make_archive(tmp_path / "sent", "zip", tmp_path, "комплект")
    for sent in (archive, case.parent):
        review = result("review", sent)
        assert (review["verdict"], review["requests"]) == ("fail", [])
        assert any(name.endswith("decisions.yaml") for name in review["unread_files"])
    with zipfile.ZipFile(archive, "a") as more:
        more.writestr("../beside.csv", "1")
    assert "leads out" in run("review", archive).stderr


@pytest.mark.parametrize("name", ["../outside.csv", "link.csv", "{absolute}"])
def test_nothing_outside_the_folder_is_read(tmp_path, name):
    outside = shutil.copy(CASES / "curves" / "a1-m12-1.csv", tmp_path / "outside.csv")
    case = revision(tmp_path / "sent", on_specimen("A1-M12", 1, curve=name.format(absolute=outside)))
    (case.parent / "link.csv").symlink_to(outside)
    for words in (["review", case], ["review", CASES / "wedge.yaml", "--previous", case], ["diff", case, case]):
        outcome = run(*words)
        assert (outcome.exit_code, "outside" in outcome.stderr) == (2, True)


def test_the_documents(first_round, book, tmp_path):
    fill(book, {3: ("<b>x_1</b>", *ACCEPT[1:])})
    texts = []
    for flags in ([], ["--conclusion"]):
        run("review", first_round[0], "--decisions", book, *flags, "-o", tmp_path / "out.docx", "--lang", "ru")
        document = docx.Document(tmp_path / "out.docx")
        cells = (cell for table in document.tables for row in table.rows for cell in row.cells)
        texts.append("\n".join(part.text for part in (*document.paragraphs, *cells)))
    remarks, conclusion = texts
    assert all(words in remarks for words in ("Ведомость замечаний", "<b>x_1</b>", "σв = 788 МПа"))
    hashes = [hashlib.sha256(file.read_bytes()).hexdigest() for file in (book, first_round[0])]
    assert all(words in conclusion for words in (*hashes, "The rate is harmless", "93 / — (!)", "подпись"))


def test_the_reviewers_own_row_keeps_its_number(first_round, book, tmp_path):
    workbook = openpyxl.load_workbook(book)
    workbook.active.append([4, "8.1", None, "Sign the protocol"])
    workbook.save(book)
    run("review", revision(tmp_path, without("F7-M12")), "--decisions", book, "-o", carried := tmp_path / "2.xlsx")
    rows = {str(row[0]): row[1] for row in openpyxl.load_workbook(carried).active.values}
    assert (rows["4"], rows["5"]) == ("8.1", "Б.2")
