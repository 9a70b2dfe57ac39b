import math
from io import BytesIO
from xml.etree import ElementTree

import pytest
from PIL import Image

from anchorcheck.base.curve import Curve
from anchorcheck.render.plot.layout import lay_out
from anchorcheck.render.plot.model import Axis, Line, Plot, axis_over
from anchorcheck.render.plot.png import png
from anchorcheck.render.plot.shapes import Label, Stroke
from anchorcheck.render.plot.svg import svg
from anchorcheck.show.curve_plots import MarkedCurve, curve_plots, first_reaching, thinned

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
    assert [("".join(run.text for run in one.label), one.points, one.sign) for one in plot.markers] == [
        ("Nmax", [(3.0, 20.0)], "dot"),
        ("N1", [(1.0, 10.0)], "diamond"),
    ]
    texts = ["".join(one.itertext()) for one in ElementTree.fromstring(svg(plot)).iterfind(".//{*}text")]
    assert {"<1> $", "Нагрузка, кН"} <= set(texts)


TENS = Axis("", 0, 10, [])


def strokes_of(line):
    """Those of the data: the frame comes before them, and the legend's key after."""
    return [shape for shape in lay_out([Plot("", TENS, TENS, [line])]).shapes if isinstance(shape, Stroke)][1:-1]


def test_a_line_is_broken_where_it_has_no_value():
    line = Line("1", [(0, 1), (1, 2), (2, math.nan), (3, 4), (4, 5), (5, 6)])
    assert [len(stroke.points) for stroke in strokes_of(line)] == [2, 3]


def test_png_paints_a_bar_where_the_layout_put_it():
    line = Line("1", [(5, 8)], "bars")
    (bar,) = strokes_of(line)
    plot = Plot("", TENS, TENS, [line])
    image = Image.open(BytesIO(png(plot))).convert("RGB")
    scale = image.width / plot.size[0]
    x, top = (bar.points[1][0] + bar.points[2][0]) / 2 * scale, bar.points[1][1] * scale
    assert "#{:02x}{:02x}{:02x}".format(*image.getpixel((x, top + 5))) == bar.fill
    assert image.getpixel((x, top - 5)) == (255, 255, 255)


def test_long_labels_stand_above_the_plot_and_apart():
    lines = [Line(f"label {at} " * 4, [(0, 0), (10, 10)]) for at in range(4)]
    shapes = lay_out([Plot("", TENS, TENS, lines)]).shapes
    heights = [shape.at[1] for shape in shapes if isinstance(shape, Label) and "label" in shape.content]
    top = min(y for _, y in next(shape for shape in shapes if isinstance(shape, Stroke)).points)
    assert len(set(heights)) == 4 and max(heights) < top
