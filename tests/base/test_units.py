import math
import random

import pint
import pytest

from anchorcheck.base.units import UNITS, find_unit, in_unit


def test_factors_agree_with_pint():
    registry = pint.UnitRegistry()
    engine = {"[length]": "mm", "[mass]": "tonne", "[time]": "s", "[temperature]": "K", "[current]": "A"}  # t·mm/s² = N
    for unit in UNITS.values():
        one = registry.Quantity(1, unit.pint)
        target = registry.Unit("degree" if unit.measures == "angle" else "")
        for dimension, power in one.dimensionality.items():
            target *= registry.Unit(engine[dimension]) ** power
        assert unit.factor == pytest.approx(one.to(target).magnitude, rel=1e-12, abs=0), unit.name


def test_no_spelling_is_claimed_by_two_units():
    for unit in UNITS.values():
        for spelling in (unit.name, unit.en, unit.ru, *unit.spellings):
            assert find_unit(spelling) is unit
            assert find_unit(spelling, unit.measures) is unit


def test_look_alikes_count_only_where_the_kind_is_known():
    assert find_unit("H") is UNITS["hour"]
    assert find_unit("H", "force") is UNITS["newton"]
    assert find_unit("H*м", "moment") is UNITS["Nm"]
    assert find_unit("N·mm", "moment") is None


def test_conversion_noise_is_removed():
    assert in_unit(0.07 * UNITS["percent"].factor, UNITS["percent"]) == 0.07


def test_a_converted_number_has_exactly_the_digits_that_printing_would_give():
    rng = random.Random(1)
    numbers = [10 ** rng.uniform(-9, 14) for _ in range(3000)]
    numbers += [float(f"{rng.randrange(10**13, 10**14)}5e{rng.randint(-22, -2)}") for _ in range(1000)]  # on a tie
    numbers += [math.nextafter(10.0**power, towards) for power in range(-9, 15) for towards in (0, math.inf)]
    assert [in_unit(one, None) for one in numbers] == [float(f"{one:.14g}") for one in numbers]
