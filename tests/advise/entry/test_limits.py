"""The figures are those of the standard's clauses, worked out for an M10 anchor 70 mm deep, set at 45 N·m."""

import pytest

from anchorcheck.advise.entry.limits import limits_in
from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from support import series_of, small_dossier, write_pack


def worded(case, rules=None):
    world, words = assess(load_case(case, rules)).world, {}
    for (subject, name), limits in limits_in(world).items():
        named = subject.record.facts.get("id")
        unit = subject.kind.facts[name].slot.type.unit
        words[named.value if named else subject.kind.name, name] = [limit.words(unit, "en") for limit in limits]
    return words


@pytest.fixture(scope="module")
def limits():
    case = small_dossier() | {"rigs": [{"id": "pulsator"}]}
    series_of(case, "F3")["rig"] = "pulsator"
    series_of(case, "F1")["d_cut"] = 10.1  # a breach keeps its limit
    return worded(case)


@pytest.mark.parametrize(
    ("subject", "name", "words"),
    [
        ("F3-M10-B25", "frequency", ["5–7"]),
        ("pulsator", "frequency", ["5–7"]),
        ("A1-M10-B25", "d_cut", ["10.25–10.35"]),
        ("F1-M10-B25", "d_cut", ["10.4–10.45"]),
        ("A1-M10-B25", "T_applied", ["42.75–47.25"]),
        ("F7-M10-B25", "T_applied", ["21.38–23.62"]),
        ("N2-M10-B60", "T_applied", ["55.58–58.5"]),
        ("A1-M10-B25", "R_test", ["25–29"]),
        ("M10", "edge_distance", ["≥ 121.3"]),
        ("M10", "d_f", ["exactly 12"]),
        ("M10", "R_un", None),
        ("A1-M10-B25", "temperature", ["10–40"]),
        ("laboratory", "loading_time", ["1–3", "15–20"]),
        ("laboratory", "used_once", ["yes"]),
    ],
)
def test_a_fact_has_the_limit_of_its_row(limits, subject, name, words):
    assert limits.get((subject, name)) == words


def test_a_limit_follows_its_rule(tmp_path):
    rule = "  - {check: c, clause: '1', for: item, title: t, require: '2 < x <= 3 * y'}\n"
    case = {"standard": "tiny", "items": [{"id": "a", "y": 4}, {"id": "b"}]}
    assert worded(case, write_pack(tmp_path, rule)) == {("a", "x"): ["> 2; ≤ 12"], ("b", "x"): ["> 2"]}
