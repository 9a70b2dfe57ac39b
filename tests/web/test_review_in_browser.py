"""The applicant and the reviewer, each in a tab of their own, through two rounds."""

import base64

import docx
import pytest
import yaml

from anchorcheck.case.dossier.tree import tree_of
from anchorcheck.case.loader import load_case
from keyboard import Keyboard, Keys
from parties import entered, fill
from support import CASES

_DROP = """
const transfer = new DataTransfer(), bytes = Uint8Array.from(atob(arguments[1]), (sign) => sign.charCodeAt(0));
transfer.items.add(new File([bytes], arguments[0]));
document.body.dispatchEvent(new DragEvent("drop", {dataTransfer: transfer, bubbles: true, cancelable: true}));
"""
_STATES = """
return Object.fromEntries([...document.querySelectorAll(".card")]
  .map((card) => [card.id, card.querySelector(".state").textContent]));
"""
STEEL, TIME = "tests/0/specimens/1/sigma_b", "laboratory/loading_time"


class Party(Keyboard):
    def __init__(self, browser, downloads, address):
        super().__init__(browser, downloads)
        browser.switch_to.new_window("tab")
        browser.get(address)
        self.window = browser.current_window_handle

    def takes_a_turn(self):
        self.browser.switch_to.window(self.window)

    def enter(self, selector):
        self.focus(selector)
        self.press(Keys.ENTER)

    def go(self, selector):
        page = self.find("html")
        self.enter(selector)
        self.until(lambda: self.find("html") != page and self.find("main"))

    def download(self, name, ending):
        self.enter(f'[id="{name}"]')
        path = self.until(lambda: next(self.downloads.glob(f"*{ending}"), None))
        return path.replace(self.downloads.parent / path.name)

    def drop(self, path):
        self.browser.execute_script(_DROP, path.name, base64.b64encode(path.read_bytes()).decode())

    def explain(self, reason):
        self.find("#why[open]")
        self.press(reason, Keys.ENTER)
        self.until(lambda: not self.find("#why").get_attribute("open"))

    def told(self, words):
        self.until(lambda: words in self.find("#moved").text)
        self.wait_until_saved()
        return self.find("#verdict").text, self.browser.execute_script(_STATES)

    def correct(self, dossier, record, at, value):
        self.browser.get(f"{dossier}/data?at={record}")
        self.browser.execute_script("arguments[0].select()", self.find(f'[data-at="{at}"]'))
        self.focus(f'[data-at="{at}"]')
        self.press(value, Keys.TAB)


@pytest.fixture
def parties(browser, start_server, tmp_path):
    (downloads := tmp_path / "downloads").mkdir()
    browser.execute_cdp_cmd("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(downloads)})
    browser.get("about:blank")  # the page of an earlier test would go on asking its server
    browser.get_log("browser")
    first = browser.current_window_handle
    with start_server(tmp_path, "--folder", tmp_path / "desk") as (_, address):
        both = [Party(browser, downloads, f"{address}?lang=en") for _ in range(2)]
        yield both
        errors = [entry["message"] for entry in browser.get_log("browser") if entry["level"] == "SEVERE"]
        for party in both:
            party.takes_a_turn()
            browser.close()
        browser.switch_to.window(first)
    assert errors == []


def submission(path):
    """One size of an example, with weak steel, and with hasty loading that the applicant waives."""
    tree = tree_of(load_case(CASES / "drop-in.yaml"))
    case = {key: tree[key] for key in ("standard", "product", "laboratory", "batches", "rigs")}
    case["sizes"] = [size for size in tree["sizes"] if size["id"] == "M10"]
    case["tests"] = [test for test in tree["tests"] if test["size"] == "M10"]
    case["tests"][0]["specimens"][1]["sigma_b"] = 498  # of 500
    case["laboratory"]["loading_time"] = 0.8  # 7.2.7 asks for a minute
    case["accepted"] = [{"clause": "7.2.7", "by": "Maker", "reason": "The press is fast"}]
    path.write_text(yaml.safe_dump(case, allow_unicode=True), encoding="utf-8")
    return path


def test_two_parties_over_two_rounds(parties, tmp_path):
    applicant, reviewer = parties
    applicant.takes_a_turn()
    applicant.drop(submission(tmp_path / "anchor.yaml"))
    applicant.find("#verdict")
    dossier = applicant.browser.current_url
    applicant.go('#tabs a[href$="/review"]')
    assert "not applied" in applicant.find("#request-1").text
    first = applicant.download("to-send", ".zip")

    reviewer.takes_a_turn()
    reviewer.go('.doors a[href="/review"]')
    reviewer.drop(first)
    reviewer.go("#send")
    assert "5.2.2" in reviewer.find("#remark-1").text and "7.2.7" in reviewer.find("#remark-2").text
    reviewer.reach("#request-1-agree", Keys.ENTER)
    reviewer.explain("Harmless at this rate")
    verdict, states = reviewer.told("R1 is recorded")
    assert (verdict[:4], states) == ("FAIL", {"request-1": "granted", "remark-1": "new", "remark-2": "accepted"})
    assert reviewer.browser.switch_to.active_element.get_attribute("id") == "request-1"
    remarks = reviewer.download("remarks.xlsx", "remarks.xlsx")
    assert entered(remarks)[2][1::2] == ("accept", "Harmless at this rate")

    applicant.takes_a_turn()
    fill(remarks, {1: ("Misread from the record",)})
    applicant.correct(dossier, "tests/0", STEEL, "548")
    applicant.explain("A slip in copying")
    applicant.wait_until_saved()
    applicant.correct(dossier, "laboratory", TIME, "0.6")
    applicant.wait_until_saved()
    assert "were withdrawn: 1" in applicant.find("#moved").text
    second = applicant.download("dossier.zip", ".zip")

    reviewer.takes_a_turn()
    reviewer.drop(second)
    verdict, states = reviewer.told("now under review")
    assert (verdict[:4], states) == ("FAIL", {"remark-1": "resolved", "remark-2": "open"})
    assert "has lapsed" in reviewer.find("#remark-2").text
    assert "498 MPa 548 MPa" in reviewer.find("#changes table").text
    assert "A slip in copying" in reviewer.find("#their-journal").text
    reviewer.find("#with-replies").send_keys(str(remarks))  # stands for the system's file dialog
    reviewer.told("Replies taken: 1")
    assert reviewer.find("#remark-1 .reply").text == "Misread from the record"
    reviewer.enter("#remark-2-agree")
    reviewer.explain("Still harmless")
    assert reviewer.told("2 is recorded")[0] == "PASS (accepted deviations: 1)"
    assert "As received: FAIL" in reviewer.find("#as-received").text
    assert "Still harmless" in docx.Document(reviewer.download("conclusion.docx", "conclusion.docx")).element.xml

    reviewer.drop(reviewer.download("passport.docx", "passport.docx"))
    assert "\nVERIFIED" in reviewer.find("#verified:not([hidden])").text
    reviewer.wait_until_saved()
    reviewer.enter("#remark-2-withdraw")
    assert reviewer.told("is withdrawn")[0].startswith("FAIL") and not reviewer.find("#verified").is_displayed()
    assert (tmp_path / "desk/Review of anchor/revisions/2-anchor.zip").read_bytes() == second.read_bytes()
