import html
import io
import re
import shutil
from contextlib import closing

import openpyxl
import pytest

from anchorcheck.base.resources import RULES
from anchorcheck.web.app import create_app
from anchorcheck.web.dossiers import examples
from anchorcheck.web.site import Site
from support import CASES, GOST, write_pack
from visitor import Visitor, fastening, words

PLAN = {"product.anchor_type": "torque-controlled", "product.scheme": "4", "sizes": "М10х60"}
FASTENING = {"items[0]": "", "items[0].h_ef": "100", "items[0].f_cube": "25,0", "items[0].cracked": "true"}


def typed(response):
    found = re.findall(r'<input [^>]*name="([^"]+)"[^>]* value="([^"]+)"', response.text)
    return {name: html.unescape(value) for name, value in found}


def shown_fields(response):
    return set(re.findall(r'data-field="([^"]+)">', response.text))


def test_each_example_is_a_case_of_its_standard():
    for example in examples().values():
        assert f"\nstandard: {example.standard}\n" in (CASES / example.file).read_text(encoding="utf-8")


def test_the_language_is_switched_and_remembered(visitor):
    assert "Check a dossier" in words(visitor.get("/check"))
    assert "Проверить комплект документов" in words(visitor.get("/check?lang=ru"))
    assert "Сопротивление" in words(visitor.get(f"/rules/{GOST}/clauses/5.3.9"))


def test_a_plan_leads_to_the_schemes_and_a_workbook(visitor):
    plan = visitor.post(f"/form/{GOST}", PLAN | {"sizes[М10х60].T_inst": "45"})
    base = plan.request.path.removesuffix("/plan")
    assert "Totals" in words(plan)
    assert "1 2 3 4*" in words(visitor.get(f"{base}/compare"))
    book = openpyxl.load_workbook(io.BytesIO(visitor.get(f"{base}/download/workbook.xlsx").data))
    assert {"М10х60", 10, 60, 45} <= {cell for row in book["Sizes"].values for cell in row}


@pytest.mark.parametrize(
    ("name", "slip"), [("product.R_un", "8OO"), ("sizes", "M10x60, ten"), ("sizes[М10х60].T_inst", "-4")]
)
def test_a_slip_is_marked_on_its_field_and_nothing_typed_is_lost(visitor, name, slip):
    answers = PLAN | {"product.name": "Клин", "sizes[М10х60].d_drill": "10", name: slip}
    response = visitor.post(f"/form/{GOST}", answers)
    assert response.status_code == 422
    assert re.findall(r'name="([^"]+)"[^>]*aria-invalid', response.text) == [name]
    assert response.text.count('<span class="error">') == 1
    assert typed(response).items() >= {name: slip, "product.name": "Клин", "sizes[М10х60].d_drill": "10"}.items()
    assert '<option value="4" selected>' in response.text


def test_a_workbook_error_names_its_sheet_and_cell(visitor):
    book = openpyxl.Workbook()
    book.active.title = "case"
    book.active.append(["standard", "concrete-breakout"])
    items = book.create_sheet("items")
    items.append(["id", "h_ef"])
    items.append(["one", "deep"])
    book.save(saved := io.BytesIO())
    assert "File Sheet Cell What is wrong book.xlsx items B2 Effective embedment depth" in words(
        visitor.upload({"book.xlsx": saved.getvalue()})
    )


def test_a_form_calculates_and_takes_inner_subjects(visitor):
    # 7.2 · √25 · 100^1.5 = 36 kN. An edge at 75 mm leaves 225/300 of the cone, and ψ = 0.7 + 0.3 · 75/150.
    assert ">36<" in visitor.post("/form/concrete-breakout", FASTENING).text
    assert ">22.95<" in visitor.post("/form/concrete-breakout", FASTENING | {"items[0].edges.x_min": "-75"}).text


def test_items_are_added_and_removed(visitor):
    added = visitor.post("/form/concrete-breakout", FASTENING | {"@add": "items"})
    assert {"items[0].h_ef", "items[1].h_ef"} <= shown_fields(added)
    removed = visitor.post(
        "/form/concrete-breakout", FASTENING | {"items[1]": "", "items[1].h_ef": "x", "@remove": "items[0]"}
    )
    assert "items[0].h_ef" not in shown_fields(removed) and typed(removed) == {"items[1].h_ef": "x"}
    refused = visitor.post("/form/concrete-breakout", {"items[1]": "", "items[1].h_ef": "x"})
    assert re.findall(r'name="([^"]+)"[^>]*aria-invalid', refused.text) == ["items[1].h_ef"]


def test_fields_follow_their_conditions_and_hidden_answers_are_left_out(visitor):
    answers = {"items[0].kind": "welding", "items[0].f_ck": "not a number"}
    shown = shown_fields(visitor.post("/form/sto-0062-2009/fields", answers))
    assert "items[0].current" in shown and "items[0].f_ck" not in shown
    assert visitor.post("/form/sto-0062-2009", answers).status_code == 200
    assert re.findall(r'name="([^"]+)"[^>]*aria-invalid', visitor.post("/form/sto-0062-2009", {}).text) == [
        "items[0].kind"
    ]


def test_a_switched_reading_shows_what_changes_and_reaches_the_downloads(visitor):
    # The bond strength is proportional to the coefficient: 2.5 / 2.25 is 11 % more.
    assert "(+11 %)" in words(visitor.get("/case/rebar/readings?effects=all"))
    switched = visitor.get("/case/rebar?reading.en-bond=paper&reading.snb-bent-cover=")
    assert "(+11 %)" in words(switched)
    link = re.search(r'id="report.html" href="([^"]+)"', switched.text)[1]
    assert "2.5, for comparison only <b>" in visitor.get(link).text
    assert "other readings" not in words(visitor.get("/case/rebar"))
    assert visitor.get("/case/rebar?reading.en-bond=other").status_code == 422


def test_rules_are_found_and_shown_with_formulas_examples_and_readings(visitor):
    found = visitor.get("/rules?q=en-bond")
    reading = visitor.get(re.search(r'href="(/rules/[^"]+/reading/en-bond)"', found.text)[1])
    assert "2.5, for comparison only" in words(reading)
    rule = visitor.get(re.search(r'href="(/rules/[^"]+/rule/[^"]+)"', reading.text)[1])
    assert "<math" in rule.text and "Given Result" in words(rule) and "/reading/en-bond" in rule.text


def test_every_link_of_a_packs_pages_leads_somewhere(tmp_path):
    shutil.copytree(RULES / "rebar-anchorage", tmp_path / "rebar-anchorage")
    with closing(Site("ru", tmp_path)) as site:
        visitor, seen, pending = Visitor(create_app(site)), set(), {"/rules"}
        while pending:
            seen.add(address := pending.pop())
            response = visitor.get(address)
            assert response.status_code == 200, address
            pending |= set(re.findall(r'href="(/rules/[^"?]+)"', response.text)) - seen
    assert {address.split("/")[3] for address in seen if address.count("/") > 2} >= {
        "clauses",
        "rule",
        "fact",
        "value",
        "reading",
    }


def test_a_pack_with_no_extras_gets_a_form_and_pages(tmp_path):
    write_pack(tmp_path, "- {check: ordered, clause: '1', for: item, require: x < y, title: Ordered}")
    with closing(Site("en", tmp_path)) as site:
        visitor = Visitor(create_app(site))
        assert "/form/tiny" in visitor.get("/plan").text
        assert "FAIL" in words(visitor.post("/form/tiny", {"items[0].x": "2", "items[0].y": "1"}))
        assert "Ordered" in words(visitor.get("/rules/tiny/clauses/1"))
        assert visitor.upload({"case.yaml": fastening(100)}).status_code == 422
