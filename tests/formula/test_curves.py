import math
import random

import pytest

from anchorcheck.base.curve import Curve
from anchorcheck.formula.curves import displacement_at, peak, plateau_load


def through(*points):
    return Curve([load for _, load in points], [displacement for displacement, _ in points])


def sampled(load_at, length, noise=0.0, seed=0, count=600):
    chance = random.Random(seed)
    steps = [length * step / count for step in range(count + 1)]
    return through(*((x + chance.gauss(0, noise / 2), 100 * (load_at(x) + chance.gauss(0, noise))) for x in steps))


def test_displacement_is_interpolated_on_the_first_rise():
    curve = through((0, 0), (1, 10), (2, 4), (4, 20), (9, 5))
    assert peak(curve) == 20
    assert [displacement_at(curve, load) for load in (0, 5, 10, 12, 20)] == pytest.approx([0, 0.5, 1, 3, 4])
    assert displacement_at(curve, 20 * (1 + 1e-12)) == pytest.approx(4)
    assert displacement_at(curve, 20.1) is None


@pytest.mark.parametrize("idle", [[0, 0, 0], [0.02, -0.03, 0], [0.1, 0.1, 0.1]])
def test_offset_and_idle_travel_do_not_count(idle):
    curve = through(*zip([70, 70.5, 71], idle, strict=True), (72, 10), (73, 20))
    assert displacement_at(curve, 15) == pytest.approx(1.5)


def test_a_load_below_the_start_of_the_record_has_no_displacement():
    assert displacement_at(through((0, 8), (1, 10), (2, 12)), 6) is None


SMOOTH = {
    "line": (lambda x: x, 1),
    "parabola": (lambda x: x * (2 - x), 1.6),
    "sine": (math.sin, 2.5),
    "exponential": (lambda x: 1 - math.exp(-x), 5),
    "tanh": (math.tanh, 3),
    "seating": (lambda x: 0.03 * x if x < 1 else 0.03 + math.sin(x - 1), 3),
    "s-shape": (lambda x: (1 - math.cos(x)) / 2, 4),
}


@pytest.mark.parametrize("noise", [0, 0.003])
@pytest.mark.parametrize("shape", SMOOTH.values(), ids=SMOOTH)
def test_a_smooth_curve_does_not_flatten_early(shape, noise):
    for seed in range(5):
        curve = sampled(*shape, noise, seed)
        assert plateau_load(curve) > 0.85 * peak(curve)


KNEES = {
    "bilinear": (lambda x: min(x, 0.6 + (x - 0.6) / 5), 2.6),
    "slip": (lambda x: min(x, 0.6) if x < 1 else x - 0.4, 1.4),
    "drop": (lambda x: x if x <= 0.6 else x - 0.3, 1.3),
    "slip after seating": (lambda x: max(0.02 * x, min(x - 0.5, 0.6), x - 1), 2),
}


@pytest.mark.parametrize("noise", [0, 0.003])
@pytest.mark.parametrize("shape", KNEES.values(), ids=KNEES)
def test_a_knee_is_found(shape, noise):
    for seed in range(5):
        assert plateau_load(sampled(*shape, noise, seed)) == pytest.approx(60, abs=2.5 if noise else 0.5)


def test_few_points():
    assert plateau_load(through((0, 0), (0.5, 18), (3, 18), (4, 30), (5, 10))) == 18
    assert plateau_load(through((0, 0), (1, 30), (5, 30), (6, 0))) == 30
