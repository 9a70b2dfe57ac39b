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
