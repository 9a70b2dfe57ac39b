import json
from contextlib import ExitStack

import docx
import pytest

import anchorcheck
from anchorcheck.case.dossier.journal import read_journal
from anchorcheck.case.dossier.tree import tree_of
from anchorcheck.case.loader import load_case
from editing import LOAD, SMALL, STRENGTH
from keyboard import Keyboard, Keys
from support import CASES

_IN_SIGHT = """
return [...document.querySelectorAll(".cells table")].map((table) => [...table.tBodies[0].rows]
  .map((row) => [...row.querySelectorAll("[data-at]")].filter((cell) => cell.offsetParent))
  .filter((row) => row.length).map((row) => row.map((cell) => [cell.dataset.at, cell.value])));
"""


class Server:
    """On one folder and, after the first start, on one port."""

    def __init__(self, stack, start, temporary, folder):
        self.stack, self.begin = stack, lambda *words: start(temporary, "--folder", folder, "--lang", "ru", *words)
        self.process, self.address = stack.enter_context(self.begin())

    def kill(self):
        self.process.kill()
        self.process.wait()

    def restart(self):
        self.process, _ = self.stack.enter_context(self.begin("--port", self.address.rstrip("/").rpartition(":")[2]))


@pytest.fixture
def server(start_server, shelf, tmp_path):
    with ExitStack() as stack:
        yield Server(stack, start_server, tmp_path, shelf)


@pytest.fixture
def user(browser, server, tmp_path):
    browser.execute_cdp_cmd("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(tmp_path)})
    browser.get_log("browser")
    browser.get(f"{server.address}?lang=ru")
    yield Keyboard(browser, tmp_path)
    browser.get("about:blank")
    errors = [entry["message"] for entry in browser.get_log("browser") if entry["level"] == "SEVERE"]
    assert [message for message in errors if "net::ERR_" not in message] == []


def notebook():
    """What the laboratory has on paper: one size of an example."""
    tree = tree_of(load_case(CASES / "drop-in.yaml"))
    tests = [test for test in tree["tests"] if test["size"] == "M10"]
    kept = {key: tree[key] for key in ("standard", "product", "laboratory", "batches", "rigs")}
    return kept | {"sizes": [size for size in tree["sizes"] if size["id"] == "M10"], "tests": tests}


def written(notes, at):
    for step in at.split("/"):
        notes = (notes[int(step) :] or [{}])[0] if step.isdecimal() else notes.get(step, {})
    if isinstance(notes, bool):
        return "да" if notes else "нет"
    items = notes if isinstance(notes, list) else [] if notes == {} else [notes]
    return "; ".join(one if isinstance(one, str) else str(one).replace(".", ",") for one in items)


def copy_in(user, notes):
    """Pastes a block into each grid of the page, for as long as new cells come into sight."""
    for _ in range(6):
        grids = user.browser.execute_script(_IN_SIGHT)
        lacking = [grid for grid in grids if any(written(notes, at) and not text for row in grid for at, text in row)]
        if not lacking:
            return
        user.focus(f'[data-at="{lacking[0][0][0][0]}"]')
        user.paste([[text or written(notes, at) for at, text in row] for row in lacking[0]])
        user.wait_until_saved()
    pytest.fail(f"the page does not take these cells: {user.find('#paper').text}")


def go(user, selector):
    page = user.find("html")
    user.focus(selector)
    user.press(Keys.ENTER)
    user.until(lambda: user.find("html") != page and user.find("#footer"))


def test_from_an_empty_folder_to_a_passport_with_no_workbook_and_a_kill_on_the_way(user, server, shelf):
    notes, folder = notebook(), shelf / "Забивной анкер"
    user.reach("#new input", "Забивной анкер", Keys.ENTER)
    user.find("#desk")
    copy_in(user, notes)
    for part in ("sizes", "batches", "rigs"):
        go(user, f"#stop-{part}")
        copy_in(user, notes)
    go(user, "#stop-tests")
    user.focus("#begin-all")
    user.press(Keys.ENTER)
    user.wait_until_saved()
    on_paper = {(test["series"], test.get("concrete")): test for test in notes["tests"]}
    begun = tree_of(load_case(folder))["tests"]
    notes["tests"] = [on_paper[test["series"], test.get("concrete")] for test in begun]

    go(user, "#next")
    copy_in(user, notes)
    saved = tree_of(load_case(folder))
    server.kill()
    user.focus('[data-at="tests/0/date"]')
    user.browser.execute_script("document.activeElement.select()")
    user.press("11.03.2025", Keys.TAB)
    user.until(lambda: "не отвечает" in user.find("#trouble").text)
    assert tree_of(load_case(folder)) == saved and len(saved["tests"][0]["specimens"]) == 5
    server.restart()
    user.wait_until_saved()
    assert tree_of(load_case(folder))["tests"][0] == saved["tests"][0] | {"date": "2025-03-11"}

    for _ in range(3 * len(begun)):
        if "Дальше" not in user.find("#next").text:
            break
        go(user, "#next")
        copy_in(user, notes)
    assert user.find("#verdict").text == "СООТВЕТСТВУЕТ"
    user.focus('[id="passport.docx"]')
    assert notes["product"]["name"] in docx.Document(user.save("passport.docx")).element.xml

    entered, expected = anchorcheck.check(folder), anchorcheck.check(notes)
    passport = [
        [(one["name"], one["value"]) for one in result["values"] if "test" not in one["subject"]]
        for result in (entered, expected)
    ]
    assert entered["verdict"] == "pass" and passport[0] == passport[1]
    assert {path.name for path in folder.iterdir() if path.name[0] != "."} == {"case.yaml", "journal.jsonl"}


def test_the_report_is_corrected_in_place_by_keyboard(user, shelf):
    (folder := shelf / "small").mkdir()
    (folder / "small.yaml").write_text(SMALL)
    user.browser.refresh()
    go(user, "#shelf tbody a")
    user.browser.execute_script(
        "window.isTheSamePage = true; for (const one of document.querySelectorAll('details')) one.open = true"
    )
    fact = f'[data-fact="{STRENGTH.format(1)}"]'
    user.focus(fact)
    user.press(Keys.ENTER)
    user.find("#in-place input")
    user.press("7 пи", Keys.ENTER)
    assert "7 пи" in user.find("#in-place .error").text
    user.press(Keys.BACKSPACE * 3, "90,5", Keys.ENTER)
    assert "841" in user.find("#why[open]").text
    user.press("Ошибка при переносе", Keys.ENTER)
    user.until(lambda: user.browser.execute_script("return document.activeElement.matches(arguments[0])", fact))
    assert user.find(fact).text == "790,5" and "НЕ СООТВЕТСТВУЕТ" in user.find("#verdict[data-moved]").text
    assert "НЕ СООТВЕТСТВУЕТ" in user.find("#moved").text and user.find("#matrix .fail")

    user.focus('[data-record="tests/1"]')
    user.press(Keys.ENTER)
    user.focus(f'#sheet[open] [data-at="{LOAD.format(2)}"]')
    user.paste([["Тип разрушения", "Nmax, кгс"], ["конус", "2000"], ["вырыв", "много"]])
    user.until(lambda: "много" in user.find(f'[id="{LOAD.format(3)}@error"]').text)
    user.wait_until_saved()
    added = [change.new for change in read_journal(folder)[-1].changes]
    assert added == [{"N_max": 19.6133, "failure": "cone"}, {"failure": "pullout"}]
    user.focus(f'[data-at="{LOAD.format(3)}"]')
    user.press(Keys.ESCAPE, Keys.ESCAPE)

    user.find("html:not(.stale) #sheet:not([open])")
    user.browser.execute_script("document.querySelector('.finding.fail [data-n]').click()")
    assert "790,5" in user.find("#trace[open]").text and user.browser.execute_script("return window.isTheSamePage")
    assert json.loads((folder / "journal.jsonl").read_text().splitlines()[1])["reason"] == "Ошибка при переносе"
