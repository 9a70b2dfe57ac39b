import pytest

from anchorcheck.case.dossier.journal import read_journal
from anchorcheck.case.dossier.tree import tree_of
from anchorcheck.case.loader import load_case
from dropping import export, text_of, with_test
from editing import Tab, opened

SLID, PRELOADED = "tests/0/specimens/1", "tests/0/specimens/3"
CURVES = [export(21), export(20, slide=12), export(22), export(23, start=3), export(24)]


@pytest.fixture
def tab(keeper):
    case = with_test(*(f"{{curve: {number}.csv}}" for number in range(5)))
    return opened(keeper, {"small.yaml": case} | {f"{number}.csv": one for number, one in enumerate(CURVES)})


@pytest.fixture
def saved(shelf):
    def read():
        tree = tree_of(load_case(shelf / "small"))
        judged = {name: value for name, value in tree["tests"][0]["specimens"][1].items() if name != "curve"}
        return judged, [(one["rule"], one["specimen"], one["by"], one["reason"]) for one in tree.get("confirmed", ())]

    return read


def effect(tab, choice, load):
    answer = tab.send("curves/effect", at=SLID, choice=choice, load=load)
    return text_of(answer["html"]) if "html" in answer else answer["problems"][0]["words"]


def test_the_report_leads_to_the_queue_and_the_queue_through_the_curves(tab):
    report = tab.get().text
    assert "Curves that wait to be judged: 2" in text_of(report) and f'data-curve="{PRELOADED}"' in report
    page = tab.get("curves").text
    assert f'data-path="{SLID}"' in page and "slide or drop found: 12 kN" in page and "limit 16" in page
    assert f'id="next" class="button" href="{tab.address}/curves?at={PRELOADED}#curves"' in page
    tab.send("curves/judge", at=SLID, choice="slip", load="12")
    assert 'data-load="12" data-choice="slip"' in tab.get("curves", at=SLID).text
    assert f'data-path="{PRELOADED}"' in tab.get("curves").text
    tab.send("curves/judge", at=PRELOADED, reasons={"record-starts-unloaded": "a seating load"})
    assert "No curve waits" in tab.get("curves").text and "wait to be judged" not in tab.get().text


def test_the_effect_is_shown_before_anything_is_saved(tab, shelf):
    # 5.3.14 gives 1.2 * 12; the other four peaks add up to 90.
    flattening, slip = effect(tab, "flattening", "12"), effect(tab, "slip", "12")
    assert "20 kN 14.4 kN" in flattening and "22 kN 20.88 kN" in flattening
    assert "20 kN 12 kN" in slip and "22 kN 20.4 kN" in slip
    assert "above the specimen's peak" in effect(tab, "slip", "20.5")
    assert "mark it on the curve" in effect(tab, "slip", "")
    assert len(read_journal(shelf / "small")) == 1 and "14.4" not in text_of(tab.get("curves").text)


def test_overruling_is_signed_and_holds_only_for_what_was_signed(tab, saved):
    rule, typed = "curve-rises-to-the-limit", "typed-flattening-matches-curve"
    assert "say why" in effect(tab, "neither", "") and "say why" not in effect(tab, "slip", "12")
    assert tab.send("curves/judge", at=SLID, choice="neither", reasons={rule: "n/a"})["state"] == "refused"
    tab.send("curves/judge", at=SLID, choice="neither", reasons={rule: "the grip settled"})
    assert saved() == ({"slip": False}, [(rule, 2, "Engineer", "the grip settled")])
    tab.send("curves/judge", at=SLID, choice="flattening", load="14", reasons={typed: "by the tangent"})
    assert saved() == ({"N_1": 14, "slip": False}, [(typed, 2, "Engineer", "by the tangent")])
    assert "say why" in effect(tab, "flattening", "17")
    assert tab.send("curves/judge", at=SLID, choice="flattening", load="17")["state"] == "reason"
    tab.send("curves/judge", at=SLID, choice="flattening", load="17", reason="looked again")
    assert saved() == ({"N_1": 17, "slip": False}, [])
    tab.undo()
    assert saved() == ({"N_1": 14, "slip": False}, [(typed, 2, "Engineer", "by the tangent")])


def test_a_stale_tab_and_a_wrong_request_change_nothing(tab, keeper, saved):
    other = Tab(keeper, tab.address, lang="ru")
    other.send("curves/judge", at=SLID, choice="slip", load="11,9")
    assert tab.send("curves/judge", at=SLID, choice="neither", reason="no slip")["state"] == "overtaken"
    for wrong in ({"at": "tests/9"}, {"at": SLID, "choice": "other"}, {"at": SLID, "choice": "slip", "load": "1x"}):
        assert tab.send("curves/judge", **wrong)["state"] == "refused"
    assert saved() == ({"N_1": 11.9, "slip": True}, [])
    assert keeper.get("/case/rebar/curves").status_code == 404
