"""What holds for the project as a whole."""

import ast
import re
import subprocess
import sys

import pytest

from anchorcheck.pack.loader import find_pack, pack_folders
from support import ROOT

PAGES = sorted([*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md")])
RUSSIAN = ROOT / "docs" / "ru"


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def strings_in_code(source):
    tree = ast.parse(source.read_text(encoding="utf-8"))
    docstrings = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    return {node.value for node in ast.walk(tree) if isinstance(node, ast.Constant) and id(node) not in docstrings}


def test_engine_names_nothing_of_a_standard():
    known = set()
    for pack in map(find_pack, pack_folders()):
        known |= {pack.id, *pack.rules, *(name for members in pack.sets.values() for name in members)}
        known |= {rule.clause for rule in pack.rules.values() if "." in rule.clause}
        slots = (slot for kind in pack.kinds.values() for slot in kind.slots.values())
        known |= {slot.name for slot in slots if slot.symbol and "_" in slot.name}
    distinctive = {name for name in known if len(name) > 2 and not name.isalpha()} | {"F3", "F7", "V1", "screw"}
    found = {source.name: strings_in_code(source) & distinctive for source in (ROOT / "engine").rglob("*.py")}
    assert {name: words for name, words in found.items() if words} == {}


def test_every_page_has_a_russian_twin():
    pages = {page.relative_to(ROOT / "docs").as_posix() for page in (ROOT / "docs").rglob("*.md")}
    russian = {page for page in pages if page.startswith("ru/")}
    assert {f"ru/{page}" for page in pages - russian} == russian


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    prose = re.sub(r"(?s)```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"))
    for file, heading in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)", prose):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not heading or heading in anchors_of(target), f"{file}#{heading}"


def test_the_english_manual_is_under_18000_words():
    english = [ROOT / "README.md", *(page for page in (ROOT / "docs").rglob("*.md") if RUSSIAN not in page.parents)]
    assert sum(len(page.read_text(encoding="utf-8").split()) for page in english) < 18_000


def test_help_does_not_load_the_engine():
    code = "import sys; from anchorcheck.cli.main import main; sys.argv[1:] = ['--help']; main(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, encoding="utf-8").stdout.split()
    assert "check" in loaded
    assert {"pydantic", "jinja2", "anchorcheck.infer"}.isdisjoint(loaded)


def test_usage_errors_are_in_russian_too():
    words = [sys.executable, "-m", "anchorcheck", "check", "--lang", "ru", "--formt"]
    finished = subprocess.run(words, capture_output=True, encoding="utf-8")
    assert (finished.returncode, "Нет параметра '--formt'" in finished.stderr) == (2, True)
