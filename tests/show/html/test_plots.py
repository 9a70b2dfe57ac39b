import math
from xml.etree import ElementTree

import pytest

from anchorcheck.base.curve import Curve
from anchorcheck.show.plots.curves import MarkedCurve, curve_plots, first_reaching, thinned
from anchorcheck.show.plots.description import axis_over
from anchorcheck.show.plots.svg import plot_svg

TRIANGLE = Curve([0.0, 10_000.0, 20_000.0, 5_000.0], [0.0, 1.0, 3.0, 4.0])


def test_thinning_keeps_the_ends_and_a_spike_or_dip_of_one_point():
    loads = [1000 * math.sin(at / 4000) for at in range(10_000)]
    loads[1234], loads[7777] = 5000.0, -300.0
    points = thinned(Curve(loads, [float(at) for at in range(10_000)]))
    assert len(points) <= 400 and points == sorted(points)
    assert {(0.0, 0.0), (1234.0, 5000.0), (7777.0, -300.0), (9999.0, loads[-1])} <= set(points)


@pytest.mark.parametrize(
    ("load", "displacement"), [(5_000, 0.5), (15_000, 2.0), (20_000, 3.0), (21_000, 3.0), (0, 0.0)]
)
def test_a_mark_stands_where_its_load_is_first_reached(load, displacement):
    assert first_reaching(TRIANGLE, load) == (displacement, load)


def test_many_curves_are_split_evenly_on_one_scale():
    first, second = curve_plots([MarkedCurve(str(at), TRIANGLE, {}) for at in range(7)], "en")
    assert (len(first.lines), len(second.lines)) == (4, 3) and first.y == second.y


@pytest.mark.parametrize("numbers", [(0, 0), (5, 5), (0.31, 0.34), (-12, 7), (-0.01, 40), (799.9, 1e6), (-3, -3)])
def test_an_axis_takes_in_its_numbers(numbers):
    axis = axis_over("", numbers, "en")
    assert axis.low <= min(numbers) <= max(numbers) <= axis.high and 2 <= len(axis.ticks) <= 8


def test_one_description_is_drawn_as_svg():
    (plot,) = curve_plots([MarkedCurve("<1> $", TRIANGLE, {"N_1": 10_000.0, "N_max": 20_000.0})], "ru")
    assert [(one.label, one.points, one.hollow) for one in plot.markers] == [
        ("N_max", [(3.0, 20.0)], False),
        ("N_1", [(1.0, 10.0)], True),
    ]
    texts = ["".join(one.itertext()) for one in ElementTree.fromstring(plot_svg(plot)).iter("text")]
    assert {"<1> $", "Нагрузка, кН"} <= set(texts)
