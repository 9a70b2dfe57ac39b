import re

import pytest

from anchorcheck.case.loader import load_case
from anchorcheck.pack.scope import PackScope
from anchorcheck.render.html import label_html
from anchorcheck.render.mathml import Typesetter
from anchorcheck.render.symbols import pieces
from anchorcheck.show.indices import Indices
from support import CASES


@pytest.fixture(scope="module")
def pack():
    return load_case(CASES / "three-failures.yaml").pack


@pytest.mark.parametrize(
    ("symbol", "expected"),
    [
        ("N^0_n,p", [("N", "n,p", "0")]),
        ("N_n^0", [("N", "n", "0")]),
        ("c(s_min)", [("c", "", ""), ("(", "", ""), ("s", "min", ""), (")", "", "")]),
        ("γ_f·γ_bt", [("γ", "f", ""), ("·", "", ""), ("γ", "bt", "")]),
        ("R_25/60", [("R", "25/60", "")]),
        ("A_an/A_a", [("A", "an", ""), ("/", "", ""), ("A", "a", "")]),
    ],
)
def test_a_symbol_is_taken_apart(symbol, expected):
    assert list(pieces(symbol)) == expected


def test_only_the_symbols_of_a_label_are_typeset():
    assert label_html("a <b> N_n, kN") == 'a &lt;b&gt; <span class="symbol"><i>N</i><sub>n</sub></span>, kN'


def test_a_word_or_series_that_looks_like_a_symbol_stays_as_it_is(pack):
    typeset = Indices(pack, "en").typeset("Run N1 again: N1/M10 has σв < Run")
    assert typeset.startswith("Run N1 again: N1/M10 has ") and re.findall("<sub>(.*?)</sub>", typeset) == ["в", "un"]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2 * (3 - 1)", "2·(3−1)"),
        ("2 - (3 - 1)", "2−(3−1)"),
        ("(1 + 2) / (3 * 4)", "<mfrac>1+23·4</mfrac>"),
        ("(1 / 2) ** 3", "<msup>(<mfrac>12</mfrac>)3</msup>"),
        ("sqrt(2) < abs(3)", "<msqrt>2</msqrt>&lt;|3|"),
    ],
)
def test_brackets_stand_where_the_meaning_needs_them(pack, formula, expected):
    markup = Typesetter(pack.title_of, "en").line(PackScope(pack).formula(formula, "size")).markup
    assert re.sub(r"</?(math|mrow|mo|mtext)\b[^>]*>", "", markup) == expected


def test_a_value_with_a_unit_or_a_sign_is_bracketed_under_a_power(pack):
    term = PackScope(pack).formula("h_ef ** 2", "size")
    for value in ("60 mm", "-3"):
        math = Typesetter(pack.title_of, "en").line(term, values={term.args[0]: value})
        assert math.values == [value] and "(</mo><mn></mn>" in math.markup
