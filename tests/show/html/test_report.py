import json
import os
import re
import shutil
import subprocess
import sys
from functools import cache
from html import unescape

import pytest
import yaml

from anchorcheck.base.problems import InputError
from anchorcheck.base.resources import RULES
from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from anchorcheck.pack.extras.report import report_layout
from anchorcheck.show.html.report import report_html
from assessed import assessed_example
from support import CASES, GOST, loads, series_of, small_dossier

HOSTILE = "<script>document.title='broken'</script> {{7*7}} <!-- \"&amp;"


@cache
def example(name, lang="en"):
    return report_html(assessed_example(name), lang)


def text_of(html):
    return " ".join(unescape(re.sub(r"<[^>]*>", "", html)).split())


def between(html, start, end):
    return html.partition(start)[2].partition(end)[0]


def stored(html):
    return json.loads(between(html, 'id="trace-data">', "</script>"))


def cell(html, name):
    return between(html, f'title="{name}"', "</a>")


def section(html, name):
    return next(one for one in html.split('<section class="subject"')[1:] if name in between(one, "<h3>", "</h3>"))


def cards(html):
    return [text_of(one) for one in re.findall(r"<article.*?</article>", html, re.DOTALL)]


def one_steel_test(name="Anchor", size="M10", strengths=(810, 820, 830, 840, 850)):
    return {
        "format": 1,
        "standard": GOST,
        "product": {"name": name, "anchor_type": "torque-controlled", "scheme": 4, "R_un": 800, "R_yn": 640},
        "sizes": [{"id": size, "d": 10, "h_ef": 60, "A_s": 58}],
        "tests": [{"series": "N1", "size": size, "specimens": [{"sigma_b": one} for one in strengths]}],
    }


def pack_copy(tmp_path, pack):
    return shutil.copytree(RULES / pack, tmp_path / pack)


@pytest.mark.parametrize(
    ("name", "lang"), [("three-failures", "en"), ("screw", "ru"), ("breakout", "en"), ("studs", "ru")]
)
def test_every_link_and_number_leads_somewhere_inside_the_file(name, lang):
    html = example(name, lang)
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'(?:href|src)="([^"]*)"', html)) <= {"data:,", *(f"#{one}" for one in ids)}
    assert not re.search(r'(?<!xmlns=")https?://|url\(|@import', html)
    trace = stored(html)
    reached = {int(one) for one in re.findall(r'data-n="(\d+)"', html)}
    reached |= {one for node in trace["nodes"] for one in node[-2] + node[-1]}
    assert reached == set(range(len(trace["nodes"])))
    for _, markup, *values in (line for node in trace["nodes"] for line in node[-3]):
        assert trace["texts"][markup].count("<mn></mn>") == len(values)


def test_the_matrix_marks_exactly_the_failing_series_with_a_sign():
    matrix = between(example("three-failures"), 'id="matrix"', "</table>")
    names = re.findall(r'title="([^"]+)"', matrix)
    assert {name for name in names if "✗" in cell(matrix, name)} == {"N1/M16", "N2/M10 B60", "F7/M12 B25"}


def test_findings_outside_the_series_mark_the_matrix_too():
    case = one_steel_test() | {"laboratory": {"drill_gauge_error": 0.2}}
    case["product"]["random_sampling"] = False
    rest = between(report_html(assess(load_case(case)), "en"), 'id="outside-cells"', "</table>")
    assert "✗" in cell(rest, "Product") and "✗" in cell(rest, "Laboratory")
    assert "?" in cell(rest, "M10") and "✗" not in cell(rest, "M10")


def test_a_series_that_was_not_run_never_looks_passed():
    html = example("half-finished")
    assert "?" in cell(html, "F7/M12 B25") and "0/5" in cell(html, "F7/M12 B25")
    assert "✓" not in cell(html, "V1/M12 B25") and "optional" in cell(html, "V1/M12 B25")


@pytest.mark.parametrize("absent", [("crack", "R_test"), ("crack",), ("R_test",), ("concrete",)])
def test_entered_loads_are_shown_while_their_series_is_undecided(absent):
    case = small_dossier()
    test = series_of(case, "F1")
    case["tests"].append(test | {"id": "complete", "specimens": loads(22.22, spread=0)})
    test["specimens"] = loads(17.77, spread=0)
    for fact in absent:
        del test[fact]
    series = between(report_html(assess(load_case(case)), "en"), 'id="chapter2"', 'id="trace-data"')
    shown = text_of("".join(re.findall(r'<table class="listed">.*?</table>', series, re.DOTALL)))
    assert shown.count("17.77") >= 5 and shown.count("22.22") >= 5


def test_a_superseded_test_shows_its_loads_apart_from_the_series():
    case = small_dossier()
    first = {"id": "first-try", "superseded": "The jack leaked", "specimens": loads(17.77, spread=0)}
    case["tests"].append(series_of(case, "F1") | first)
    html = report_html(assess(load_case(case)), "en")
    own = text_of(section(html, "first-try").partition("</section>")[0])
    assert own.count("17.77pull-out") == 5 and "The jack leaked" in own
    assert "17.77" not in section(html, "F1/M10")


def test_a_size_shows_the_failures_of_its_tests():
    heading = section(example("three-failures"), " M12 ")
    assert "✗" in between(heading, "<h3>", "</h3>") and "F7/M12 B25" in heading


def test_a_failure_comes_with_its_cause_fix_and_cost():
    told = cards(example("three-failures"))
    assert len(told) == 3
    cause, loss, remedy = re.split("Loss|Remedy", next(one for one in told if one.startswith("✗ F7/M12 B25")))
    assert "The cause is scatter" in cause and "withheld" in loss and "7 specimens" in remedy


def test_doubts_lead_and_a_series_that_slips_has_one_card_that_says_so_once():
    case = yaml.safe_load((CASES / "three-failures.yaml").read_text("utf-8"))
    tests = {test["id"]: test for test in case["tests"]}
    for specimen in tests["F1-M10"]["specimens"][:2]:
        specimen |= {"N_1": round(0.65 * specimen["N_max"], 1), "slip": True}
    tests["A1-M16"]["specimens"][0]["N_max"] *= 10
    html = report_html(assess(load_case(case)), "en")
    places = [html.index(f'id="{part}"') for part in ("verdict", "doubts", "fix", "matrix", "values")]
    assert places == sorted(places)
    (card,) = [one for one in cards(html) if "F1/M10" in one[:20]]
    assert card.count("The cause is slip") == 1 and "cause is scatter" not in card
    assert "5.3.3.7" in card and "5.3.17" in card


def test_series_that_break_one_condition_share_a_card():
    case = yaml.safe_load((CASES / "three-failures.yaml").read_text("utf-8"))
    for test in case["tests"]:
        if test["series"] == "A1":
            test["d_cut"] += 0.4
    (shared,) = [one for one in cards(report_html(assess(load_case(case)), "en")) if "A1/" in one[:20]]
    assert all(f"A1/{size}" in shared.partition("Why")[0] for size in ("M10", "M12", "M16"))


def test_only_what_needs_a_look_is_unfolded():
    case = yaml.safe_load((CASES / "three-failures.yaml").read_text("utf-8"))
    specimen = next(test for test in case["tests"] if test["id"] == "A1-M10")["specimens"][0]
    specimen |= {"N_1": round(0.95 * specimen["N_max"], 1), "slip": False}
    html = report_html(assess(load_case(case)), "en")
    unfolded = {
        text_of(one).split()[1] for one in re.findall(r'class="fold" open><summary>(.*?)</h3>', html, re.DOTALL)
    }
    assert unfolded == {"N1/M16", "N2/M10", "F7/M12", "A1/M10"}
    assert 'class="fold">' not in example("breakout") and "<svg" in section(example("breakout"), "single")


def test_a_folded_series_opens_by_its_cell_and_all_open_for_a_full_print(page):
    shown = page(example("three-failures"))
    closed = "return document.querySelectorAll('details.fold:not([open])').length"
    before = shown.execute_script(closed)
    shown.find_element("css selector", '#matrix a[title="F1/M12 B25"]').click()
    assert shown.find_element("css selector", ":target .listed").is_displayed()
    shown.execute_script(
        f"print = () => {{ window.left = (() => {{ {closed} }})(); dispatchEvent(new Event('afterprint')) }}"
    )
    shown.find_element("id", "print-all").send_keys("\n")
    assert shown.execute_script("return left") == 0 and shown.execute_script(closed) == before - 1


def test_a_withheld_value_is_a_dash_with_its_reason():
    values = between(example("three-failures"), '<section id="values"', "</section>")
    # 800 MPa on 43 and 62.2 mm², rounded down; M16 has a weak specimen.
    assert re.search(r"34\.4 49\.7 —1\)", text_of(values))
    assert "1) no value, because the steel is weaker than declared" in text_of(values)
    assert "draft" in values


def test_an_accepted_deviation_stands_beside_the_verdict():
    header = between(example("screw", "ru"), "<header", "</header>")
    assert "принятых отклонений: 1" in header and "Every specimen failed in steel" in header


def test_each_missing_fact_is_asked_for_once():
    html = report_html(assess(load_case(one_steel_test())), "en")
    assert between(html, 'id="wanted"', "</table>").count("Section modulus") == 1


def test_the_limit_on_a_plot_follows_the_rule(tmp_path):
    rules = pack_copy(tmp_path, GOST)
    steel = rules / "05-assessment/5.2-steel.yaml"
    steel.write_text(steel.read_text("utf-8").replace("sigma_b >= R_un", "sigma_b >= 1.05 * R_un"), "utf-8")
    plot = text_of(between(report_html(assess(load_case(one_steel_test(), tmp_path)), "en"), "<svg", "</svg>"))
    # The mean is 830, and 830 - 3.4 * 15.811 = 776.2.
    assert all(level in plot for level in ("= 830", "= 776.2", "limit = 840"))


def test_restored_formulas_are_flagged_with_what_rests_on_them():
    html = example("breakout")
    assert "restored without a copy" in between(html, "<header", "</header>")
    assert "†" in between(html, "Utilisation by ETAG 001", "</tr>")
    assert "†" not in example("three-failures").partition("<dialog")[0]


def test_a_pack_without_the_extra_gets_a_section_for_each_item(tmp_path):
    rules = pack_copy(tmp_path, "concrete-breakout")
    (rules / "extras" / "report.yaml").unlink()
    told = text_of(section(report_html(assess(load_case(CASES / "breakout.yaml", tmp_path)), "en"), "single"))
    # 7.2 * sqrt(30) * 150 ** 1.5 = 72 449 N
    assert "hef150mm" in told and "72.45†kN" in told


@pytest.mark.parametrize(
    ("layout", "complaint"),
    [
        ({"for": "itme"}, "item"),
        ({"for": "item", "values": ["h_ef * 2"]}, "does no arithmetic"),
        (
            {"for": "item", "side_by_side": [{"columns": ["a", "b"], "rows": [{"label": "x", "cells": ["h_ef"]}]}]},
            "2 col",
        ),
    ],
)
def test_a_wrong_extra_is_refused_with_its_place(tmp_path, layout, complaint):
    rules = pack_copy(tmp_path, "concrete-breakout")
    (rules / "extras" / "report.yaml").write_text(yaml.safe_dump({"sections": [layout]}))
    with pytest.raises(InputError, match=rf"report\.yaml:\d+: .*{complaint}"):
        report_layout(load_case(CASES / "breakout.yaml", tmp_path).pack)


def test_another_process_writes_the_same_bytes():
    command = [sys.executable, "-m", "anchorcheck", "check", str(CASES / "three-failures.yaml"), "--format", "html"]
    done = subprocess.run([*command, "--lang", "en"], capture_output=True, env=os.environ | {"PYTHONHASHSEED": "7"})
    assert done.stdout.decode().splitlines() == example("three-failures").splitlines()


def test_a_cell_leads_to_its_section_and_a_number_unfolds_down_to_its_line(page):
    shown = page(example("three-failures"))
    shown.find_element("css selector", '#matrix a[title="F7/M12 B25"]').click()
    target = shown.find_element("css selector", ":target")
    assert "F7/M12 B25" in target.find_element("tag name", "h3").text
    target.find_element("xpath", ".//tr[th='Mean load']//a").click()
    trace = shown.find_element("id", "trace")
    assert "Clause 5.3.10" in trace.text
    assert shown.execute_script("return document.querySelector('#trace math') instanceof MathMLElement")
    opened = shown.find_element("id", "trace-body")
    for _ in ("the scaled load", "the failure load"):
        opened = opened.find_element("xpath", "./details")
        opened.find_element("tag name", "summary").click()
        settle(shown)
    ((load, line),) = re.findall(r"Peak tension: .* = ([\d.]+) kN .*three-failures\.yaml:(\d+)", opened.text)
    assert f"N_max: {load}" in (CASES / "three-failures.yaml").read_text("utf-8").splitlines()[int(line) - 1]


def settle(shown):
    shown.execute_async_script("requestAnimationFrame(() => setTimeout(arguments[0]))")


def test_the_trace_opens_unfolds_and_closes_by_keyboard(page):
    shown = page(example("three-failures"))
    keys = pytest.importorskip("selenium.webdriver").Keys
    number = shown.find_element("css selector", "#values a")
    number.send_keys(keys.ENTER)
    trace = shown.find_element("id", "trace")
    assert "43 mm²·800 MPa" in trace.get_attribute("textContent")
    shown.switch_to.active_element.send_keys(keys.TAB)
    shown.switch_to.active_element.send_keys(keys.ENTER)
    assert trace.find_elements("css selector", "details[open]")
    shown.switch_to.active_element.send_keys(keys.ESCAPE)
    assert not trace.is_displayed() and shown.switch_to.active_element == number


def test_users_text_appears_as_typed(page):
    size = "<b>M_10</b>"
    html = report_html(assess(load_case(one_steel_test(HOSTILE, size, (700, 820, 830)))), "en")
    assert HOSTILE in stored(html)["texts"]
    shown = page(html)
    assert HOSTILE in shown.title and HOSTILE in shown.find_element("tag name", "h1").text
    assert size in shown.find_element("css selector", "#matrix thead").text
    assert size in shown.find_element("css selector", ".finding").text
    shown.find_element("css selector", ".finding [data-n]").click()
    assert size in shown.find_element("id", "trace").text
    assert len(shown.find_elements("tag name", "script")) == 3
