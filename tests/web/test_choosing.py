"""The page that turns plain questions into claims, and those into a programme."""

import io
import zipfile

import pytest
import yaml

from anchorcheck.advise.whatif.forecast import outlook
from editing import opened
from good_results import M10, product

CRACKED, SHEAR, EDGE = ["yes", 0], ["yes", 1], ["figure", 4, "M10"]


@pytest.fixture
def tab(keeper):
    case = product(sizes=[M10], claims=[{"size": "M10", "N_n_s": 46}], name="Wedge")
    return opened(keeper, {"anchor.yaml": yaml.safe_dump(case)}, lang="ru")


def saved(shelf, key):
    return yaml.safe_load(next(shelf.glob("*/case.yaml")).read_text(encoding="utf-8")).get(key, [])


def test_answers_become_claims_and_are_taken_back(tab, shelf):
    for asked, typed in ((CRACKED, "yes"), (SHEAR, "yes"), (EDGE, "62,5"), (["price", "F9", "per_test"], "1 500")):
        assert tab.send("wishes", asked=asked, typed=typed)["state"] == "saved"
    assert saved(shelf, "claims") == [
        {"size": "M10", "N_n_s": 46, "c_min": 62.5},
        {"size": "M10", "base": "cracked"},
        {"size": "M10", "gamma_Vc": 1},
    ]
    assert saved(shelf, "prices") == [{"series": "F9", "per_test": 1500}]
    text = tab.get("cheapest").text
    assert "Схема 1: испытаний — 56, анкеров — 61, стоимость — ≥ 7" in text  # 9 × 5 + 2 × 3, and five pairs of F9
    assert ('value="62,5"' in text, "учтены: 1." in text) == (True, True)
    order = zipfile.ZipFile(io.BytesIO(tab.get("cheapest/order.docx").data)).read("word/document.xml").decode()
    assert ("F9 B25" in order, "F10 B25" in order) == (True, False)
    for asked in (CRACKED, SHEAR, EDGE, ["price", "F9", "per_test"]):
        tab.send("wishes", asked=asked, typed="")
    assert (saved(shelf, "claims"), saved(shelf, "prices")) == ([{"size": "M10", "N_n_s": 46}], [])


@pytest.mark.parametrize(
    ("asked", "typed"),
    [(EDGE, "near"), (["figure", 4, "M99"], "60"), (None, "1")],
)
def test_a_bad_answer_is_refused(tab, asked, typed):
    answer = tab.send("wishes", asked=asked, typed=typed)
    assert answer["state"] == "refused"
    assert answer["problems"][0]["words"]


def test_the_forecast_is_of_the_chosen_scheme_and_tells_its_progress(tab, monkeypatch):
    told, forecast = [], outlook.forecast

    def watched(assessment, draws, progress):
        progress(0.25)
        told.append(tab.get("forecast/progress", job="mine").json["share"])
        return forecast(assessment, 20, budget=0, progress=progress)

    monkeypatch.setattr(outlook, "forecast", watched)
    assert "Nn,s" in tab.get("forecast", job="mine").text
    assert (told, tab.get("forecast/progress", job="mine").json["share"]) == ([0.25], None)
