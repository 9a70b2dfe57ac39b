"""The likeness of samples and of curves."""

import math
import random

import pytest

from anchorcheck.base.curve import Curve
from anchorcheck.formula.samples import chance_of_likeness, fingerprint, repeats, resolution, same_noise

LOADS = [22.9, 21.4, 24.4, 20.8, 25.1]


@pytest.mark.parametrize(
    ("numbers", "step"),
    [(LOADS, 0.1), ([20.5, 22, 19], 0.5), ([850, 870, 860], 10), ([0, 0.39, 0.4], 0.01), ([-0.2, 0.6], 0.2)],
)
def test_resolution_in_any_unit(numbers, step):
    for factor in (1, 1000, 9806.65):
        assert resolution([number * factor for number in numbers]) == pytest.approx(step * factor)


def test_unrounded_numbers_have_a_very_fine_resolution():
    assert resolution([math.pi, math.e, math.sqrt(2)]) < 1e-4


def test_repeats_counts_whole_rows():
    assert repeats([1, 1, 1, 2], [5, 5, 6, 5]) == 1


@pytest.mark.parametrize(
    "copy",
    [
        LOADS,
        LOADS[::-1],
        [round(load * 0.87, 1) for load in LOADS],
        [round(load * 1.13, 2) for load in LOADS],
        [load * 1.1 for load in sorted(LOADS)],
        [round(load + 1.5, 1) for load in LOADS],
        [23.3, *LOADS[1:]],
        [*LOADS[:4], 23.3],
    ],
)
def test_copies_are_unlikely_whichever_came_first(copy):
    assert chance_of_likeness(LOADS, copy) == pytest.approx(chance_of_likeness(copy, LOADS), rel=0.5)
    assert chance_of_likeness(LOADS, copy) < 1e-5


def test_nothing_is_said_of_unlike_short_or_constant_samples():
    assert chance_of_likeness(LOADS, [23.5, 22.0, 21.1, 24.9, 22.7]) == 1
    assert chance_of_likeness(LOADS, LOADS[:4]) == chance_of_likeness([1, 2], [1, 2]) == 1
    assert chance_of_likeness([5, 5, 5], [5, 5, 5]) == 1


def test_long_samples_do_not_overflow():
    rng = random.Random(1)
    long = [round(rng.gauss(20, 2), 1) for _ in range(2000)]
    assert chance_of_likeness(long, long) == 0


def test_chance_is_about_as_often_as_it_happens():
    rng = random.Random(1)
    samples = [[round(rng.gauss(20, 1), 1) for _ in range(4)] for _ in range(200)]
    chances = [chance_of_likeness(one, other) for at, one in enumerate(samples) for other in samples[:at]]
    assert 0 < sum(chance < 0.001 for chance in chances) / len(chances) < 0.003


def record(seed, scale=1.0, noise=40):
    rng = random.Random(seed)
    loads = [round(scale * (24000 * math.sin(step / 100) + rng.gauss(0, noise)), -1) for step in range(200)]
    return Curve(loads, [step / 100 for step in range(200)], file=f"{seed}-{scale}.csv")


def test_curve_is_known_by_its_points_and_by_its_noise():
    assert fingerprint(record(1)) == fingerprint(record(1, 1)) != fingerprint(record(2))
    assert same_noise(record(1), record(1, 1.07))
    assert not same_noise(record(1), record(2))
    assert not same_noise(record(1, noise=0), record(1, 1.07, noise=0))
