import pytest

from anchorcheck.base.numbers import Quantity, compare, digits_to_tell_apart, format_number
from anchorcheck.base.units import UNITS


def test_a_value_on_its_limit_meets_it():
    assert compare(0.1 + 0.2, 0.3) == 0
    assert (compare(0.949999, 0.95), compare(0.950001, 0.95), compare(1e-12, 0)) == (-1, 1, 1)


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (14.3149, "14.31"),
        (123456.7, "123457"),
        (100.0, "100"),
        (0.00012345678, "0.0001235"),
        (-0.0, "0"),
        (9.99996, "10"),
    ],
)
def test_printing(number, text):
    assert (format_number(number, "en"), format_number(number, "ru")) == (text, text.replace(".", ","))


def test_different_numbers_never_print_alike():
    assert digits_to_tell_apart([0.949999, 0.95]) == 6
    assert digits_to_tell_apart([0.1 + 0.2, 0.3]) == 4


def test_a_quantity_is_shown_in_its_unit():
    assert Quantity(25400, UNITS["kN"]).say("ru") == "25,4 кН"
