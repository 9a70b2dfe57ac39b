from datetime import date, datetime
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from anchorcheck.base.problems import BadValueError
from anchorcheck.base.units import UNITS
from anchorcheck.read.headers import split_header
from anchorcheck.read.scalars import BadCell, decimal_mark, parse_boolean, parse_date, parse_number

KN = UNITS["kN"]


@pytest.mark.parametrize(
    ("raw", "decimal", "newtons"),
    [
        *((raw, None, 25400) for raw in ("25.4", "25,4", " 25,4\u00a0кН ", "25 400 Н", "2,54E+01", "25.4кH", 25.4)),
        (Decimal("25.4"), None, 25400),
        ("2590 kgf", None, 25399.2235),
        ("2,5 тс", None, 24516.625),
        ("1.234,5 N", None, 1234.5),
        ("1,234.5 N", None, 1234.5),
        ("−0,123", None, -123),
        ("1.234", None, 1234),
        ("1,234", ",", 1234),
        ("1,234 N", ".", 1234),
    ],
)
def test_numbers_come_in_engine_units(raw, decimal, newtons):
    assert parse_number(raw, KN, decimal) == pytest.approx(newtons, rel=1e-12)


@pytest.mark.parametrize(
    ("raw", "decimal", "key"),
    [
        ("1,234", None, "ambiguous_number"),
        ("1.234", ",", "ambiguous_number"),
        *((raw, None, "not_a_number") for raw in ("nan", "inf", "", "25 4", "1_0", "1,2,3", "20-25", "20.12.2026")),
        *((raw, None, "not_a_number") for raw in (True, None, [1], ">25", "25±1")),
        *((raw, None, "not_finite") for raw in (float("nan"), "1e999", 1e308)),
        *((raw, None, "wrong_unit") for raw in ("25 мм", "25 кг", "25 mN", "25 кН·м", "25 %")),
        (datetime(2026, 4, 25), None, "date_for_number"),
        (BadCell(), None, "no_result"),
        (BadCell("#DIV/0!"), None, "error_cell"),
    ],
)
def test_doubtful_numbers_are_refused_by_name(raw, decimal, key):
    with pytest.raises(BadValueError) as caught:
        parse_number(raw, KN, decimal)
    assert caught.value.message.key == f"read.{key}"


@pytest.mark.parametrize(
    ("texts", "mark"),
    [
        (["1,234", "0,123"], ","),
        (["1,234", "25.4 kN"], "."),
        (["1,234", "1.234", "20.12.2026", "M10,5", 2.5], None),
        (["2,5", "2.5"], None),
        (["1.234,5"], ","),
    ],
)
def test_a_file_shows_its_decimal_mark(texts, mark):
    assert decimal_mark(texts) == mark


@settings(derandomize=True, max_examples=100, deadline=None, database=None)
@given(st.integers(-(10**10), 10**10), st.integers(1, 5), st.sampled_from(",."), st.sampled_from(["", " ", "\u00a0"]))
def test_any_local_spelling_gives_the_same_number(digits, places, mark, gap):
    number = digits / 10**places
    text = f"{number:_.{places}f}".replace(".", mark).replace("_", gap)
    assert parse_number(text, None, mark) == number


def test_yes_and_no():
    assert all(parse_boolean(raw) is True for raw in ("Да", " yes", "TRUE", "ИСТИНА", True, 1))
    assert all(parse_boolean(raw) is False for raw in ("НЕТ", "нeт", "no", "ЛОЖЬ", False, 0.0))
    for raw in ("maybe", "-", 2, None):
        with pytest.raises(BadValueError):
            parse_boolean(raw)


@pytest.mark.parametrize(
    "raw",
    [
        *("20.12.2026", "20.12.26", "20.12.2026 г.", "2026-12-20", "2026-12-20T10:00:00", "20/12/2026", "12/20/2026"),
        *("«20» декабря 2026 г.", "20 Dec 2026", "December 20, 2026", datetime(2026, 12, 20, 9), 46376),
    ],
)
def test_dates(raw):
    assert parse_date(raw) == date(2026, 12, 20)


@pytest.mark.parametrize("raw", ["01/02/2026", "31.02.2026", "20.12", 2026, "soon", True])
def test_doubtful_dates_are_refused(raw):
    with pytest.raises(BadValueError):
        parse_date(raw)


@pytest.mark.parametrize(
    ("header", "name", "unit"),
    [
        *((header, "Нагрузка", "kN") for header in ("Нагрузка, кН", "Нагрузка\n(кН)", "Нагрузка в кН", "Нагрузка кН")),
        ("Force [N]", "Force", "newton"),
        ("F/kN", "F", "kN"),
        ("R_un, Н/мм²", "R_un", "MPa"),
        ("Момент, Н·м", "Момент", "Nm"),
        *((header, header, None) for header in ("A_s", "d_min", "R_cm", "h", "N", "Stiffness, kN/mm", "F (dry)")),
    ],
)
def test_a_heading_is_split_into_name_and_unit(header, name, unit):
    assert split_header(header) == (name, UNITS.get(unit))


@pytest.mark.parametrize(
    ("raw", "unit", "number"),
    [
        ("3/8 in", "mm", 9.525),
        *((raw, "mm", 63.5) for raw in ("2-1/2 in", "2 1/2 in.", '2-1/2"', "2½ in", "2 ½ дюйма")),
        ("-1-1/4 in", "mm", -31.75),
        ("5/8", "inch", 15.875),
        *((raw, "Nm", 54232.7) for raw in ("40 ft-lb", "40 ft·lbf", "40 lb-ft", "480 in-lb")),
    ],
)
def test_american_lengths_and_torques(raw, unit, number):
    assert parse_number(raw, UNITS[unit]) == pytest.approx(number, rel=1e-6)


@pytest.mark.parametrize(
    ("raw", "unit"), [*((raw, "mm") for raw in ("3/8", "3/8 mm", "11/2 in", "1/0 in", "3/12 in")), ("3/8 in", "kN")]
)
def test_a_slash_that_may_mean_something_else_is_refused(raw, unit):
    with pytest.raises(BadValueError):
        parse_number(raw, UNITS[unit])
