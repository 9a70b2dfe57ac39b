import hashlib
import io
import re

import openpyxl
import pytest

from editing import opened
from parties import entered, fill, result
from reviewing import SUBMITTED, ReviewTab, as_zip, begin
from support import run
from visitor import case_naming, curve, words

MENDED = SUBMITTED.replace("791", "841")
FASTER = SUBMITTED.replace("loading_time: 0.5", "loading_time: 0.2")


def filled(tab, folder, rows):
    (path := folder / "filled.xlsx").write_bytes(tab.download("remarks.xlsx"))
    fill(path, rows)
    return {"filled.xlsx": path.read_bytes()}


def cards(text):
    return {int(number): state for number, state in re.findall('Remark ([0-9]+) <span class="state">([^<]*)', text)}


def test_a_kept_review_outlives_its_server_and_the_command_line_agrees(restart, shelf):
    tab = ReviewTab(restart())
    hasty = tab.under("request-1")
    tab.decide("remark-1")
    steel = tab.telling("791 MPa")
    tab.decide("request-1")
    tab.decide("request-2")
    assert (tab.state("remark-1"), tab.state(hasty)) == ("data confirmed", "accepted")
    tab.send("files", as_zip(FASTER.replace("791", "841")))
    shown = cards(tab.text)
    assert "has lapsed" in tab.card(hasty) and tab.state(steel) == "resolved" and "791 MPa → 841 MPa" in tab.card(steel)
    tab.decide(hasty, "decline")
    assert cards(tab.text) == shown

    visitor, folder = restart(), shelf / "Review of small"
    assert f'href="{tab.address}"' in visitor.get("/").text
    tab = ReviewTab(visitor, tab.address)
    assert cards(tab.text) == shown and "has lapsed" in tab.card(hasty)
    old, new = sorted((folder / "revisions").iterdir())
    files = (new, "--previous", old, "--decisions", folder / "remarks.xlsx")
    assert run("review", *files, "--conclusion", "--format", "html").stdout == tab.download("conclusion.html").decode()
    assert hashlib.sha256(tab.download("decisions.xlsx")).hexdigest() in tab.download("passport.html").decode()
    assert run("diff", old, new, "--format", "html").stdout == tab.download("changes.html").decode()
    assert [one["state"] for one in result("review", *files)["requests"]] == ["open", "granted"]
    assert visitor.post(tab.address.replace("review", "case") + "/edits", {"edit": "{}"}).status_code == 410


def test_a_decision_does_not_age_or_renumber_the_other_remarks(visitor):
    second = "  - {id: more, series: F1, size: M10, concrete: B25, crack: 0, specimens: [{N_max: 30}]}\naccepted:"
    case = SUBMITTED.replace("accepted:", second)
    tab = ReviewTab(visitor, begin(visitor, as_zip(case)).request.path)
    tab.decide("request-1")
    tab.send("files", as_zip(case.replace("N_max: 30", "N_max: 30, loading_time: 0.1")))
    shown, lapsed = cards(tab.text), tab.telling("0.1 min &lt; 1 min")
    assert tab.state(lapsed) == "new"
    tab.decide("request-2", "decline")
    assert cards(tab.text) == shown
    assert "has lapsed" in tab.download("conclusion.html").decode()


def test_two_tabs_do_not_overwrite_each_other(visitor):
    first = ReviewTab(visitor)
    second, third = (ReviewTab(visitor, first.address) for _ in range(2))
    first.decide("remark-1", reason="First opinion")
    assert "another tab" in second.decide("remark-1", "decline", "Second opinion")
    assert "First opinion" in second.card("remark-1")
    assert "recorded" in third.decide("request-1") and "First opinion" in third.card("remark-1")
    first.send("files", as_zip(MENDED))
    assert "another tab" in third.decide("request-2")


def test_decisions_in_memory_are_warned_of_until_downloaded(visitor):
    tab = ReviewTab(visitor)
    assert "data-at-risk>" not in tab.text
    assert "is no reason" in tab.decide("remark-1", reason="n/a")
    assert "offers no such choice" in tab.decide(tab.telling("Required series"))
    tab.decide("remark-1", reason="=1+1 <img src=x>")
    assert "data-at-risk>" in tab.text and "<img src=x>" not in tab.text
    book = io.BytesIO(tab.download("remarks.xlsx"))
    assert entered(book)[1] == (None, "confirm the data", "Reviewer", "=1+1 <img src=x>")
    assert all(cell.data_type != "f" for row in openpyxl.load_workbook(book).active for cell in row)
    tab.send("regions")
    assert "data-at-risk>" not in tab.text
    tab.decide("remark-1", "withdraw")
    assert tab.state("remark-1") == "new"


def test_the_applicants_workbook_decides_nothing(visitor, tmp_path):
    tab = ReviewTab(visitor)
    book = filled(tab, tmp_path, {1: ("It was another batch", "confirm", "Reviewer", "Typed by the applicant")})
    assert "Not taken" in tab.send("files", book | as_zip(FASTER))
    assert tab.state("remark-1") == "open" and "It was another batch" in tab.card("remark-1")
    inside = ReviewTab(visitor, begin(visitor, as_zip(**{"remarks.xlsx": book["filled.xlsx"]})).request.path)
    assert inside.state("remark-1") == "new"

    tab.send("workbook", book, own_workbook=True)
    assert tab.state("remark-1") == "data confirmed"
    tab.decide("remark-1", "withdraw")
    tab.decide("remark-1", "decline", "Not shown")
    assert "decided otherwise" in tab.send("workbook", book, own_workbook=True)
    both = begin(visitor, as_zip(FASTER), previous={"small.yaml": SUBMITTED}, remarks=book)
    assert cards(both.text)[1] == "data confirmed" and "What has changed" in words(both)


def test_a_workbook_saved_in_the_folder_is_read_and_kept(keeper, shelf):
    tab = ReviewTab(keeper)
    tab.decide("request-2")
    fill(path := shelf / "Review of small" / "remarks.xlsx", {1: (None, "confirm", "Colleague", "Seen on paper")})
    by_hand = path.read_bytes()
    assert "another tab" in tab.decide("remark-1", "decline")
    tab.decide("request-1")
    assert "Colleague" in tab.card("remark-1")
    assert [one.read_bytes() for one in (path.parent / "originals").iterdir()] == [by_hand]


def test_a_failed_save_changes_nothing(keeper, shelf, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    tab = ReviewTab(keeper)
    tab.decide("remark-1")
    before = {path: path.read_bytes() for path in shelf.rglob("*") if path.is_file()}
    monkeypatch.setattr("os.fsync", full_disk)
    assert "remarks.xlsx" in tab.decide("remark-1", "withdraw") and tab.state("remark-1") == "data confirmed"
    assert "2-small.zip" in tab.send("files", as_zip(MENDED))
    assert {path: path.read_bytes() for path in shelf.rglob("*") if path.is_file()} == before


def test_a_wrong_revision_is_refused_or_taken_back(visitor):
    tab = ReviewTab(visitor)
    before = cards(tab.text)
    assert "under review already" in tab.send("files", {"again.yaml": SUBMITTED})
    assert "curves/1.csv" in tab.send("files", {"case.yaml": case_naming("curves/1.csv")})
    tab.send("files", {"case.yaml": case_naming("curves/1.csv"), "1.csv": curve(23.45)})
    assert "taken back" in tab.send("take-back", revision="2-case.zip") and cards(tab.text) == before
    assert "another tab" in tab.send("take-back", revision="1-small.zip")


@pytest.mark.parametrize(
    ("fields", "told"),
    [
        ({"files": as_zip() | {"later.zip": b""}}, "one revision at a time"),
        ({"files": {"small.zip": b"PK"}}, "archive is damaged"),
        ({"remarks": {"notes.xlsx": b"text"}}, "one workbook of remarks is needed"),
        ({"files": as_zip(case_naming("../../outside.csv"))}, "outside.csv"),
    ],
)
def test_what_cannot_be_reviewed_is_explained_and_not_kept(keeper, shelf, fields, told):
    response = begin(keeper, **fields)
    assert (response.status_code, list(shelf.iterdir())) == (422, []) and told in words(response)


def test_every_route_of_a_review_is_guarded(app, visitor):
    rules = [rule for rule in app.url_map.iter_rules() if rule.endpoint.startswith("review.")]
    for rule in rules:
        method = "POST" if "POST" in rule.methods else "GET"
        address = re.sub(r"<\w+>", "x", rule.rule)
        assert visitor.client.open(address, method=method, headers={"Origin": "null"}).status_code == 403
    assert len(rules) > 10


def test_the_applicant_sees_requests_and_no_buttons(visitor):
    page = opened(visitor, {"small.yaml": SUBMITTED}).get("review")
    assert "The press is fast" in words(page) and "not applied" in words(page) and "data-choice=" not in page.text
    assert "Files uploaded: small.yaml" in words(page)
    sent = visitor.get("/case/rebar/dossier.zip").data
    pages = begin(visitor, {"rebar.zip": sent}), visitor.get("/case/rebar/review")
    assert len({re.search('id="verdict">([^<]+)', one.text)[1] for one in pages}) == 1
