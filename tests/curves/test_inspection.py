"""Each record is a sine that peaks at 30 kN and 3 mm, so half the peak is reached at exactly 1 mm."""

import math
import random

import pytest

from anchorcheck.curves.inspection import curves_in, inspection
from anchorcheck.formula.curves import displacement_at, flag_load, flag_travel, peak


def sound(count=90, top=30_000):
    rise = [(3 * at / count, top * math.sin(math.pi / 2 * at / count)) for at in range(count + 1)]
    return rise + [(3 + 3 * at / count, top * (1 - 1.5 * at / count)) for at in range(1, count // 3)]


def read(points):
    (curve,) = curves_in([load for _, load in points], [[move for move, _ in points]])
    return curve


def gauge_from(points, start, shown):
    first = next(at for at, (x, _) in enumerate(points) if x >= start)
    return points[:first] + [(shown(x), f) for x, f in points[first:]]


def kinds(curve):
    return [flag.kind for flag in inspection(curve).flags]


def is_right(curve):
    return (peak(curve), displacement_at(curve, 15_000)) == pytest.approx((30_000, 1), rel=0.03)


@pytest.fixture(params=[(90, 0, 1, 1), (90, 0, -1, 1), (900, 0.002, 1, -1), (300, 0.001, -1, -1)], ids=str)
def machine(request):
    """Records `spoil(points)` at some rate, with some noise, and with either channel running either way."""
    count, noise, load_sign, gauge_sign = request.param

    def record(spoil):
        chance = random.Random(1)
        points = [(x + chance.gauss(0, noise), f + chance.gauss(0, noise * 1e4)) for x, f in sound(count)]
        return read([(gauge_sign * x, load_sign * f) for x, f in spoil(points)])

    return record


def test_a_sound_record_has_no_flags(machine):
    curve = machine(lambda points: [(x + 50, f) for x, f in points])
    assert is_right(curve)
    assert kinds(curve) == []


@pytest.mark.parametrize("value", [99_999, -99_999, 9.9e37, 45_000, -9_999])
@pytest.mark.parametrize(("start", "stop"), [(3.6, 9), (1.5, 1.6), (3.5, 3.534)])
def test_markers_are_left_out(machine, value, start, stop):
    curve = machine(lambda points: [(x, value if start <= x < stop else f) for x, f in points])
    assert is_right(curve)
    assert (set(kinds(curve)), abs(flag_load(curve, "marker"))) == ({"marker"}, abs(value))


def test_spikes_and_lost_readings_all_along_the_record(machine):
    def spoilt(points):
        every = len(points) // 12
        return [
            (x, (0, f + 9000, 5 * f)[at // every % 3] if at % every == 7 else f) for at, (x, f) in enumerate(points)
        ]

    curve = machine(spoilt)
    assert is_right(curve)
    assert "slide" not in kinds(curve)


def test_a_long_hold_hides_no_slide():
    chance = random.Random(2)
    points = [(x + (x > 1.5), f) for x, f in sound()]
    points[10:10] = [(points[10][0] + chance.gauss(0, 0.002), points[10][1] + chance.gauss(0, 20)) for _ in range(9000)]
    assert (kinds(read(points)), flag_load(read(points), "slide")) == (["slide"], pytest.approx(21_213, rel=0.02))


def test_load_that_relaxes_while_the_pump_waits_is_no_drop():
    points = sound()
    points[41:41] = [(points[40][0], points[40][1] - 100 * step) for step in range(15)]
    assert kinds(read(points)) == []


def test_a_gauge_that_shows_only_noise():
    chance = random.Random(3)
    curve = read([(chance.gauss(0, 0.01), f) for _, f in sound()])
    assert (kinds(curve), displacement_at(curve, 15_000)) == (["gauge_lost"], None)


def test_a_marker_in_both_channels(machine):
    assert is_right(machine(lambda points: [*points, (9999, 99_999), (9999, 99_999)]))


@pytest.mark.parametrize("shown", [25_000, 99_999])
def test_a_cell_out_of_range_hides_the_peak(machine, shown):
    assert "saturated" in kinds(machine(lambda points: [(x, shown if f > 25_000 else f) for x, f in points]))


@pytest.mark.parametrize("step", [10, 100, 500])
def test_a_coarse_cell_is_not_saturated(machine, step):
    assert kinds(machine(lambda points: [(x, round(f / step) * step) for x, f in points])) == []


@pytest.mark.parametrize(("end", "kind"), [(1.4, "cut_short"), (2.3, "cut_short"), (3, "no_fall")])
def test_a_record_that_ends_early(machine, end, kind):
    assert kinds(machine(lambda points: [point for point in points if point[0] <= end])) == [kind]


def test_a_record_begun_under_load(machine):
    curve = machine(lambda points: [point for point in points if point[1] > 6000])
    assert (kinds(curve), flag_load(curve, "preload")) == (["preload"], pytest.approx(6200, abs=250))


@pytest.mark.parametrize("after", [-0.02, 0, 25, 9999, 2], ids=str)
def test_a_gauge_taken_off_keeps_its_direction(machine, after):
    curve = machine(lambda points: gauge_from(points, 2, lambda x: after))
    assert is_right(curve)
    assert (kinds(curve), flag_load(curve, "gauge_lost")) == (["gauge_lost"], pytest.approx(25_980, rel=0.04))
    assert displacement_at(curve, 28_000) is None


def test_a_gauge_taken_off_slowly(machine):
    curve = machine(lambda points: gauge_from(points, 2, lambda x: max(-1, 2 - 6 * (x - 2))))
    assert is_right(curve)
    assert kinds(curve) == ["gauge_lost"]


@pytest.mark.parametrize("offset", [-7, 7])
@pytest.mark.parametrize("at", [0.07, 0.6])
def test_a_gauge_zeroed_on_the_way(machine, offset, at):
    curve = machine(lambda points: [(x + offset, f) for x, f in gauge_from(points, at, lambda x: x - at - offset)])
    assert is_right(curve)
    assert kinds(curve) == ["gauge_jump"]


def test_a_leap_forward_is_the_specimens_own(machine):
    curve = machine(lambda points: [(x + 2 * (x > 1.5), f) for x, f in points])
    assert (kinds(curve), flag_travel(curve, "slide")) == (["slide"], pytest.approx(2, rel=0.05))


def test_a_stray_reading_at_half_load_is_bridged():
    points = sound()
    points[30] = (9999, points[30][1])
    assert is_right(read(points))
    assert kinds(read(points)) == ["gauge_stray"]


@pytest.mark.parametrize("creep", [0, 500])
def test_slack(machine, creep):
    lead = [(at / 25 - 2, creep * at / 50) for at in range(50)]
    curve = machine(lambda points: lead + [point for point in points if point[1] >= creep])
    assert (kinds(curve), flag_travel(curve, "slack")) == (["slack"], pytest.approx(2, rel=0.05))


@pytest.mark.parametrize("offsets", [(0, 0, 0), (40, 41, 39.5)])
def test_specimens_one_under_another(offsets):
    tops = (30_000, 22_000, 4_000)
    points = [(x + offset, f) for top, offset in zip(tops, offsets, strict=True) for x, f in sound(top=top)]
    curves = curves_in([-f for _, f in points], [[x for x, _ in points]])
    assert [(peak(curve), len(curve.loads), kinds(curve)) for curve in curves] == [(top, 120, []) for top in tops]


def test_specimens_on_a_gauge_that_runs_on():
    assert "second_rise" in kinds(read(sound(top=27_000) + [(x + 4, f) for x, f in sound()]))


def test_load_cycles_are_one_specimen(machine):
    def cycled(points):
        up = [point for point in points if point[0] < 1.3]
        return up + up[::-1] + points

    curve = machine(cycled)
    assert is_right(curve)
    assert kinds(curve) == ["cycles"]


def test_the_mean_of_gauges_that_run_opposite_ways():
    moves, loads = zip(*sound(), strict=True)
    (curve,) = curves_in(loads, [[1.4 * x + 3 for x in moves], [-0.6 * x if x < 2.5 else 0 for x in moves]])
    assert is_right(curve)
    assert kinds(curve) == ["gauge_lost"]


def test_any_numbers_can_be_inspected():
    chance = random.Random(0)
    for _ in range(300):
        values = chance.choice([(0, 1, 2), (0, 0, 0, 5, -5, 1e30), tuple(range(-50, 100))])
        loads, moves = (chance.choices(values, k=count) for count in [chance.choice((3, 7, 25, 130))] * 2)
        for curve in curves_in(loads, [moves]):
            assert all(0 <= flag.at < len(curve.loads) for flag in inspection(curve).flags)


def test_a_cell_that_saturates_with_noise(machine):
    chance = random.Random(2)
    curve = machine(lambda points: [(x, min(f, 25_000) + chance.gauss(0, 20)) for x, f in points])
    assert kinds(curve) == ["saturated"]


def test_a_long_top_that_is_reached_by_degrees_is_not_saturated():
    chance = random.Random(2)
    points = [(at / 50, 30_000 * math.tanh(at / 50) + chance.gauss(0, 30)) for at in range(500)]
    assert "saturated" not in kinds(read([*points, (10.1, 9000), (10.2, 0)]))


@pytest.mark.parametrize(("start", "stop", "load"), [(0, 0.6, 9270), (0.5, 1, 15_000)], ids=["late", "stuck"])
def test_a_gauge_that_stands_while_the_load_climbs(machine, start, stop, load):
    curve = machine(lambda points: [(x - min(max(x - start, 0), stop - start), f) for x, f in points])
    assert flag_load(curve, "gauge_still") == pytest.approx(load, abs=900)
    assert flag_travel(curve, "gauge_still") == pytest.approx(stop - start, rel=0.3)


def test_every_slide_is_found_once(machine):
    curve = machine(lambda points: [(x + (x > 0.6) + 0.5 * (x > 1.5), f) for x, f in points])
    assert kinds(curve) == ["slide", "later_slide"]
    assert flag_load(curve, "later_slide") == pytest.approx(21_200, abs=600)


def test_the_sags_of_a_hand_pump_are_no_drops():
    strokes = sound(18)
    assert kinds(read([(x, f * share) for x, f in strokes for share in (1, 0.97, 0.95, 0.94)])) == []
    assert kinds(read([*strokes[:9], *((strokes[8][0], f) for f in (18_000, 17_500)), *strokes[9:]])) == ["slide"]


def test_a_load_that_outlasts_the_failure_is_an_offset():
    shifted = [(x, f + 1200) for x, f in sound()]
    assert kinds(read(shifted)) == ["preload"]
    assert kinds(read(shifted + [(4, 1200)] * 5)) == ["preload", "offset"]
