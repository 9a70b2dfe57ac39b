import contextlib
import json
import re

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import anchorcheck
from anchorcheck.base.problems import InputError
from anchorcheck.case.loader import load_case
from anchorcheck.read import limits
from support import GOST

CASE = f"""
standard: {GOST}
readings: {{k-between: interpolate}}
product: {{anchor_type: torque-controlled, scheme: 4, R_un: 800, R_yn: 640, constant_section: true}}
sizes: [{{id: M10, d: 10, h_ef: 60, A_s: 58}}]
tests:
  - {{series: A1, size: M10, concrete: B25, crack: 0, R_test: 27.5,
     specimens: [{{N_max: 21.5}}, {{N_max: 22}}, {{N_max: 24.25}}]}}
"""
TABLES = {
    "case": f"standard;{GOST}\nformat;1",
    "readings": "k-between;interpolate",
    "Анкер": "Тип анкера;КМ\nСхема;4\nR_un;0,8;ГПа\nR_yn, МПа;640\nconstant_section;да",
    "sizes": "id;d;h_ef, см;A_s, см?\nM10;10;6;0,58",
    "tests": "series;size;concrete;crack;R_test\nA1;M10;В25;0;27,5",
    "specimens": "series;size;N_max\nA1;M10;21,5\n;;22\n;;24,25",
}


def outcome(case):
    return {key: value for key, value in anchorcheck.check(case).items() if key != "record"}


def as_sheets(tables):
    return {name: [line.split(";") for line in text.splitlines()] for name, text in tables.items()}


@pytest.fixture
def folder(save, tmp_path):
    def write(tables):
        for name, text in tables.items():
            save(text, f"tables/{name}.csv")
        return tmp_path / "tables"

    return write


def test_every_form_of_a_case_gives_one_result(save, folder):
    expected = outcome(save(CASE, "case.yaml"))
    tables = folder(TABLES)
    named = {"standard": GOST, "readings": {"k-between": "interpolate"}, "product": "tables/Анкер.csv"}
    named |= {"sizes": "tables/sizes.csv", "tests": "t.xlsx"}
    in_one_sheet = "series;size;concrete;crack;R_test;N_max\nA1;M10;B25;0;27,5;21,5\n;;;;;22\n;;;;;24,25"
    across = "anchor_type;scheme;R_un;R_yn;constant_section\nКМ;4;800;640;yes"
    flattened = {name: text for name, text in TABLES.items() if name != "tests"} | {"specimens": in_one_sheet}
    forms = [
        save(json.dumps(yaml.safe_load(CASE)), "case.json"),
        save(as_sheets(TABLES | {"# notes": "anything"})),
        save(as_sheets(flattened | {"Анкер": across}), "flat.xlsx"),
        save(json.dumps(named), "named.json"),
        tables,
    ]
    assert [outcome(form) == expected for form in forms] == [True] * len(forms)


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"speciments": "N_max\n25"}, "“speciments” is none of the tables"),
        ({"Образцы": TABLES["specimens"]}, "a second table of “specimens”"),
        ({"case": "format;1"}, "standard"),
        ({"case": f"standard;{GOST}\nformat;2"}, "format “2” is not known"),
        ({"Анкер": "scheme;4\nshceme;3"}, "unknown item “shceme”"),
        ({"Анкер": "scheme;4\nСхема;3"}, "“3” differs from “4”"),
        ({"Анкер": "scheme;4\nR_un;800;mm"}, "no unit that fits"),
        ({"Анкер": "Item;Value\nscheme;4;3"}, "outside the column of values"),
        ({"specimens": "test;N_max\nA9;25"}, "there is no “A9” under “tests”"),
        ({"specimens": "series;size;N_max\nF1;M10;25"}, "but fits 0"),
    ],
)
def test_nothing_is_dropped_in_silence(save, folder, loaded, changes, said):
    for path in (save(as_sheets(TABLES | changes)), folder(TABLES | changes)):
        with pytest.raises(InputError, match=re.escape(said)):
            loaded(path)


@pytest.mark.parametrize(
    "text",
    [
        'standard;concrete-breakout\n\nid;h_ef;anchors, cm;x_min\na;100;0 0;\nb;120;"0 0; 15,5 0";-90\n',
        'id,standard,h_ef,anchors,edges.x_min\na,concrete-breakout,100,0 0,\nb,,120,"[0, 0], [155, 0]",-90\n',
    ],
)
def test_one_table_of_items(save, loaded, text):
    first, second = loaded(save(text)).root.children["items"]
    assert (first.facts["h_ef"].value, first.children["edges"][0].facts) == (100, {})
    assert second.facts["anchors"].value == [(0, 0), (155, 0)]
    assert second.children["edges"][0].facts["x_min"].value == -90


def test_a_confined_case_names_no_table_outside(save, tmp_path):
    save(TABLES["sizes"], "sizes.csv")
    case = load_case(save(f"standard: {GOST}\nsizes: ../sizes.csv", "inner/case.yaml"), confine=tmp_path / "inner")
    assert [problem.message.key for problem in case.problems] == ["read.outside_folder"]


def test_a_table_counts_towards_the_limit_each_time_it_is_named(save, with_tests, monkeypatch):
    monkeypatch.setattr(limits, "TABLE_VALUES", 25)
    save("N_max\n" + "25\n" * 9)
    test = {"series": "A1", "size": "M10", "specimens": "t.csv"}
    assert len(with_tests([dict(test), dict(test)])) == 2
    with pytest.raises(InputError, match="more than 25 values"):
        with_tests([dict(test), dict(test), dict(test)])


_QUICK = settings(max_examples=40, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
_WORDS = ["", "", "N_max", "series", "size", "id", "№", "kN", "A1", "M10", "25,4", "1", "mean", "-", "»", "#", "Value"]


@_QUICK
@given(
    st.sampled_from(sorted(TABLES)), st.lists(st.lists(st.sampled_from(_WORDS), max_size=5), max_size=6), st.booleans()
)
def test_any_table_is_read_or_refused(folder, name, rows, appended):
    text = "\n".join([TABLES[name]] * appended + [";".join(row) for row in rows])
    with contextlib.suppress(InputError):
        assert load_case(folder(TABLES | {name: text})).pack.id == GOST


@_QUICK
@given(
    st.lists(st.integers(50, 999), min_size=1, max_size=6),
    st.permutations(range(4)),
    st.sampled_from([";", "\t"]),
    st.sampled_from([("кН", 10), ("N", 0.01), ("daN", 0.1)]),
    st.booleans(),
    st.booleans(),
)
def test_the_layout_of_a_table_does_not_change_its_loads(flat, tenths, order, delimiter, unit, once, summed):
    name, divisor = unit
    rows = [["Серия", "size", "№", f"N_max [{name}]"]]
    for number, load in enumerate(tenths, 1):
        keys = ["", ""] if once and number > 1 else ["A1", "M10"]
        rows.append([*keys, str(number), f"{load / divisor:.1f}".replace(".", ",")])
    rows += [["", "", "Среднее", "12,3"]] * summed
    text = "Title\n\n" + "\n".join(delimiter.join(row[at] for at in order) for row in rows)
    assert flat(text) == [({"series": "A1", "size": "M10"}, pytest.approx([load / 10 for load in tenths]))]
