"""No page, workbook or document shows a name that exists for the rule files and case files alone.

Names may stand only where somebody has to type them:
- a rule's id and the key `confirmed`, in the sentence that tells how to confirm a doubt in a case file;
- in the rules browser, an item's id above its heading, and its formula under "As written in the pack";
- commands, in backticks or from the word `anchorcheck` on, and the names of files.
"""

import io
import re
from contextlib import closing
from functools import cache

import openpyxl
import pytest

from anchorcheck.advise.whatif.forecast import outlook
from anchorcheck.audit.catalogue import Catalogue
from anchorcheck.base.language import LANGUAGES, say
from anchorcheck.pack.loader import find_pack, pack_folders
from anchorcheck.render.mathml import Typesetter
from anchorcheck.render.symbols import label
from anchorcheck.show.rules.wording import PackWording
from anchorcheck.web.app import create_app
from anchorcheck.web.routes import choosing
from anchorcheck.web.site import Site
from dropping import Drop, export
from editing import opened
from reviewing import ReviewTab, begin
from shown_words import in_docx, in_html, in_workbook
from support import GOST
from visitor import Visitor, words, zipped

PACKS = {name: find_pack(name) for name in pack_folders()}
CALCULATORS = {"sto-0062-2009": "studs", "concrete-breakout": "breakout", "rebar-anchorage": "rebar"}

# Synthetic, and in trouble in many ways. Its own words are in capitals, so that none is taken for a name.
TROUBLED = f"""standard: {GOST}
product: {{name: SMALL, anchor_type: torque-controlled, scheme: 4, R_un: 800, R_yn: 640, setting_tool: both,
  expansion_control: true, elongation: 12}}
readings: {{k-at-60: one, n1-count: three}}
sizes: [{{id: M10, d: 10, h_ef: 60, d_drill: 10, d_nom: 10, A_s: 43, W_n: 40, T_inst: 45}}]
laboratory: {{loading: continuous, loading_time: 0.5}}
claims: [{{size: M10, N_n_s: 40, c_min: 50}}]
tests:
  - {{series: N1, size: M10, specimens: [{{sigma_b: 860}}, {{sigma_b: 841}}, {{sigma_b: 852}}]}}
  - {{id: OLD, series: N1, size: M10, superseded: BATCH, specimens: [{{sigma_b: 790}}]}}
  - {{series: A1, size: M10, concrete: B25, crack: 0, R_test: 25, failure: pullout, d_cut: 10.9,
     specimens: [{{curve: 1.csv}}, {{N_max: 22.4}}, {{N_max: 24, N_1: 9, slip: true}}, {{N_max: 2.31}}, {{N_max: 20}}]}}
accepted: [{{clause: "7.2.7", by: MAKER, reason: THE PRESS IS FAST}}]
"""
FILES = {"1.yaml": TROUBLED, "1.csv": export(21.5, slide=9)}
EMPTY = f"standard: {GOST}\nproduct: {{anchor_type: screw}}\nsizes: [{{id: S8}}]\n"

_WORD = re.compile(r"[A-Za-z][\w-]*\w")
_KEY_PATH = re.compile(r"\b[a-z_]{4,}(?:\[\d+\]|(?<!originals)/\d+\b|\.[a-z_]{2,}\b)|\w*[A-Za-z]_\w+|\{[a-z]\w*[.}]")
_COMMAND_OR_FILE = r"`[^`]*`|anchorcheck [a-z][ -~]*|--[a-z-]+|[\w./*-]*\.(?:ya?ml|csv|xlsx|docx|html|json|zip)\b"
_MATHEMATICS = {"min", "max"}


@cache
def names_of(lang):
    """Those that no label of this language has as a word of its own: `scheme` is good English."""
    names, worded = set(), set(_MATHEMATICS)
    for pack in PACKS.values():
        slots = [slot for kind in pack.kinds.values() for slot in kind.slots.values()]
        slots += [reading.slot for reading in pack.readings.values()]
        names |= {*pack.kinds, *pack.rules, *pack.tables, *pack.sets, *(slot.name for slot in slots)}
        names |= {name for table in pack.tables.values() for name in (*table.keys, *table.columns)}
        for slot in slots:
            choices = (slot.type.item or slot.type).choices or {}
            names |= {choice for choice, label in choices.items() if label.say(lang)}
            worded |= {label.say(lang) for label in choices.values()}
            worded |= (
                set(_WORD.findall(slot.symbol.say(lang).replace("_", "").replace("^", ""))) if slot.symbol else set()
            )
    names |= {name.replace("_", "") for name in names}  # as it looks when it is typeset like a symbol
    names |= {"true", "false", "unknown", "withheld", "skipped", "self"}
    if lang == "en":
        names = {name for name in names if not re.fullmatch("[a-z]+(-[a-z]+)?", name)}
    return {name for name in names - worded if re.search("[a-z]{3}", name)}


def internal_names(lines, lang):
    """Each with the first line that shows it."""
    confirming = say(lang, "credibility.or_confirm", remedy="", rule="RULE").strip()
    allowed = re.compile(re.escape(confirming).replace("RULE", r"[\w-]+") + "|" + _COMMAND_OR_FILE)
    found = {}
    for line in dict.fromkeys(lines):
        shown = allowed.sub(" ", line)
        for name in (*_KEY_PATH.findall(shown), *names_of(lang).intersection(_WORD.findall(shown))):
            found.setdefault(name, line)
    return found


def shown_at(visitor, address, lang):
    response = visitor.get(f"{address}{'&' if '?' in address else '?'}lang={lang}")
    assert response.status_code == 200, words(response)
    reader = {"docx": in_docx, "xlsx": in_workbook}.get(address.rpartition(".")[2])
    return reader(response.data) if reader else in_html(response.text)


def assert_none(visitor, addresses, lang):
    found = {address: internal_names(shown_at(visitor, address, lang), lang) for address in addresses}
    assert {address: names for address, names in found.items() if names} == {}


def once(search):
    """What it finds is the same in both languages."""
    found = []

    def remembered(*args, **options):
        found[:] = found or [search(*args, **options)]
        return found[0]

    return remembered


@pytest.fixture(scope="module")
def visitor():
    with closing(Site("en")) as site:
        yield Visitor(create_app(site))


@pytest.fixture(scope="module")
def troubled(visitor):
    tab = opened(visitor, FILES, by="ENGINEER")
    tab.put("tests/0/specimens/0/sigma_b", "861", reason="MISREAD")
    tab.put("product/constant_section", "true")
    tab.put("readings/k-between", "interpolate")
    tab.edit({"add": "rigs", "facts": {"id": "R1"}})
    doubt = {"rule": "set-aside", "test": "OLD", "by": "ENGINEER", "reason": "SEEN IN THE RECORDS"}
    assert tab.edit({"add": "confirmed", "facts": doubt})["state"] != "refused"
    return tab


@pytest.fixture(params=LANGUAGES)
def lang(request):
    return request.param


@pytest.mark.parametrize("line", ["scheme: 3", "Укажите T_inst", "N1row", "вариант five", "items[0]", "tests/3/id"])
def test_a_name_is_noticed(line):
    assert internal_names([line], "ru")


def test_first_pages_and_forms(visitor, lang):
    pages = ["/", "/check", "/plan", "/calculate", "/review", "/rules", "/rules?q=5.3"]
    assert_none(visitor, pages + [f"/form/{name}" for name in CALCULATORS], lang)


def test_pages_and_files_of_a_dossier(visitor, troubled, lang):
    parts = set(re.findall(rf'href="{troubled.address}(/data\?[^"#]*)', troubled.get("data").text))
    parts = {re.sub(r"&amp;lang=\w+|lang=\w+(&amp;)?", "", part).replace("&amp;", "&") for part in parts}
    pages = ["", "/plan", "/readings", "/journal", "/curves", *parts]
    files = [f"/download/{name}" for name in ("passport.docx", "protocol.docx", "workbook.xlsx")]
    assert len(parts) > 5
    assert_none(visitor, [troubled.address + one for one in (*pages, *files)], lang)


def test_the_cheapest_programme_its_order_and_its_forecast(visitor, monkeypatch):
    monkeypatch.setattr(outlook, "DRAWS", 2)
    for module, name in ((choosing, "find_cheapest"), (outlook, "forecast")):
        monkeypatch.setattr(module, name, once(getattr(module, name)))
    address = opened(visitor, {"1.yaml": TROUBLED.partition("tests:")[0]}).address
    for lang in LANGUAGES:
        assert_none(visitor, [address + one for one in ("/cheapest", "/cheapest/order.docx", "/forecast")], lang)


def test_a_dossier_that_lacks_nearly_everything(visitor, lang):
    address = opened(visitor, {"1.yaml": EMPTY}).address
    pages = ["", "/plan", "/compare", "/review", "/download/passport.html"]
    assert_none(visitor, [address + one for one in pages], lang)


def test_dropped_curves_and_refused_edits(troubled, lang):
    troubled.lang = lang
    lines = [*in_html(Drop(troubled, {"A1-M10-2.csv": export(22.4), "2.csv": "1;2\n2;3\n"}).html)]
    for at, typed in (
        ("sizes/0/h_ef", "-1"),
        ("product/R_yn", "900"),
        ("product/anchor_type", "?"),
        ("sizes/0/id", ""),
    ):
        lines += [problem["words"] for problem in troubled.put(at, typed)["problems"]]
    assert internal_names(lines, lang) == {}


def test_a_review_with_its_documents(visitor, troubled, lang):
    earlier = {"1.zip": zipped(FILES | {"1.yaml": TROUBLED.replace("R_un: 800", "R_un: 810, constant_section: no")})}
    address = begin(visitor, {"2.zip": troubled.get("dossier.zip").data}, previous=earlier).request.path
    tab = ReviewTab(visitor, address, lang)
    tab.decide("request-1", by="REVIEWER", reason="SEEN IN THE RECORDS")
    tab.send("verify", {"1.docx": troubled.get("download/passport.docx", lang=lang).data})
    assert internal_names(in_html(tab.text), lang) == {}
    files = ("remarks.xlsx", "remarks.docx", "conclusion.docx", "changes.docx")
    assert_none(visitor, [f"{address}/download/{name}" for name in files], lang)


@pytest.mark.parametrize("name", CALCULATORS)
def test_calculators_and_their_errors(visitor, name, lang):
    facts = PACKS[name].kinds["item"].facts
    numbers = [fact for fact, one in facts.items() if one.slot.type.name == "number"]
    lines = []
    for answers in (dict.fromkeys(facts, "?"), dict.fromkeys(numbers, "20"), {"id": "1"}):
        typed = {f"items[{at}].{fact}": text for fact, text in answers.items() for at in range(1 + ("id" in answers))}
        for ending in ("/fields", ""):
            visitor.get(f"/?lang={lang}")
            lines += in_html(visitor.post(f"/form/{name}{ending}", {"items[0]": "", "items[1]": "", **typed}).text)
    assert internal_names(lines, lang) == {}


def test_the_errors_of_a_workbook(visitor, lang):
    book = openpyxl.Workbook()
    book.active.append(["standard", GOST])
    for title, rows in {
        "sizes": [["id", "h_ef", "R_un", "R_yn"], ["M10", "?", 800, 900], [None, 60]],
        "tests": [["series", "size"], ["A1", "M12"]],
    }.items():
        sheet = book.create_sheet(PACKS[GOST].kinds["case"].children[title].declared.title.say(lang))
        for row in rows:
            sheet.append(row)
    book.save(content := io.BytesIO())
    visitor.get(f"/?lang={lang}")
    lines = [*in_html(visitor.upload({"1.xlsx": content.getvalue()}).text)]
    assert any("«?»" in line or "“?”" in line for line in lines)
    assert internal_names(lines, lang) == {}


@pytest.mark.parametrize("name", PACKS)
def test_the_rules_browser(visitor, name, lang):
    """Every table, and a sample of the rest. The next test has what the other pages would add."""
    items = Catalogue(PACKS[name]).items
    shown = [item for at, item in enumerate(items) if item.sort == "table" or at % 100 == 0]
    pages = [f"/{item.thing.section if item.sort == 'clause' else item.sort}/{item.name}" for item in shown]
    assert_none(visitor, [f"/rules/{name}{one}" for one in ("", *pages)], lang)


def texts_of(pack, lang):
    """Whatever a finding, a trace or the rules browser can show of the pack, whether or not some case leads to it."""
    wording, typesetter = PackWording(pack, lang), Typesetter(pack.title_of, lang)
    texts = [slot.label.say(lang) for kind in pack.kinds.values() for slot in kind.slots.values()]
    for reading in pack.readings.values():
        texts += [one.say(lang) for one in (reading.declared.reason, *reading.declared.choices.values())]
    for rule in pack.rules.values():
        texts += [one.say(lang) for one in (rule.declared.title, rule.declared.note) if one]
        texts += [wording.text(one) for one in (rule.message, rule.remedy) if one]
        texts += [words for example in wording.examples(rule) for words in (*example.given, example.then)]
    yield from ("".join(run.text for run in label(text)) for text in set(texts))
    for rule in (*pack.rules.values(), *pack.structure):
        for term in filter(None, (*rule.terms(), rule.otherwise)):
            yield re.sub("<[^>]*>", " ", typesetter.line(term).markup)


@pytest.mark.parametrize("name", PACKS)
def test_all_that_a_pack_can_show(name, lang):
    assert internal_names(texts_of(PACKS[name], lang), lang) == {}
