import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from anchorcheck.case.dossier.changes import changes_between, taken_back
from anchorcheck.case.dossier.tree import CONTROL, places, tree_of
from anchorcheck.case.dossier.yaml_text import yaml_text
from anchorcheck.case.loader import load_case
from anchorcheck.pack.literals import convert
from anchorcheck.pack.loader import find_pack
from anchorcheck.pack.model import ROOT
from anchorcheck.read.documents import read_yaml
from anchorcheck.show.journal import typed_text
from support import CASES, GOST

QUICK = settings(max_examples=60, derandomize=True, deadline=None, database=None)
SIGNS = st.text(" \t\n\"'\\#:,-[]{}&*!|>%@`~?=<.\xa0\u2028\ufeff01aeNulя😀", min_size=1, max_size=8)
SPECIMENS = st.lists(st.fixed_dictionaries({}, optional={"N_max": st.integers(1, 3)}), max_size=4)
TESTS = st.lists(
    st.fixed_dictionaries({"id": st.sampled_from("abcde"), "specimens": SPECIMENS}, optional={"h": st.integers(1, 2)}),
    unique_by=lambda test: test["id"],
)


def values(case):
    facts = (item for record in case.root.walk() for item in record.facts.items())
    return [(name, getattr(given.value, "loads", given.value)) for name, given in facts]


@pytest.mark.parametrize("name", ["wedge", "studs", "breakout-figure-7", "rebar"])
def test_a_case_that_is_written_reads_back_the_same(name, tmp_path):
    case = load_case(CASES / f"{name}.yaml")
    (tmp_path / "case.yaml").write_text(yaml_text(tree_of(case)), encoding="utf-8")
    for curve in case.curves:
        (tmp_path / curve.file).parent.mkdir(exist_ok=True)
        (tmp_path / curve.file).write_bytes((CASES / curve.file).read_bytes())
    again = load_case(tmp_path / "case.yaml")
    assert again.problems == [] and sorted(map(repr, values(again))) == sorted(map(repr, values(case)))


@pytest.mark.parametrize("name", ["drop-in", "breakout-figure-7"])
def test_what_a_cell_shows_can_be_typed_back(name):
    case = load_case(CASES / f"{name}.yaml")
    for _, kind, facts in places(case.pack.kinds[ROOT], tree_of(case)):
        for fact, value in ((kind.facts[key], one) for key, one in facts.items() if key in kind.facts):
            text = typed_text(fact, value, "ru")
            typed = text.split("; ") if fact.declared.many and fact.declared.type != "point" else text
            assert convert(fact, typed, ",") == convert(fact, value)


@QUICK
@given(SIGNS | st.sampled_from(["null", "NULL", "~", "<<", "1,5", "no", "- a"]))
def test_any_text_survives_yaml(text):
    assert not CONTROL.search(text)
    tree, problems = {"product": {"name": text}, "sizes": [{"id": text, "d": text}]}, []
    assert read_yaml(yaml_text(tree), "case.yaml", problems) == tree and problems == []


@QUICK
@given(TESTS, TESTS)
def test_the_changes_between_two_trees_lead_back(old, new):
    changes = changes_between(find_pack(GOST), {"tests": old}, {"tests": new})
    assert taken_back({"tests": new}, changes) == {"tests": old} and bool(changes) == (old != new)
