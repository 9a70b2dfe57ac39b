import math
import random

import pytest

from anchorcheck.formula.shapes import Edges, Point, circles_area, circles_centroid, rectangles_area

ORIGIN = [Point(0, 0)]


def test_rectangles_count_their_overlap_once():
    assert rectangles_area([Point(0, 0), Point(100, 100)], 300, 200, Edges()) == 2 * 300 * 200 - 200 * 100
    assert rectangles_area([Point(0, 0), Point(1000, 0)], 300, 300, Edges(x_min=-50, y_max=100)) == (200 + 300) * 250


def test_circles_against_closed_forms():
    lens = 2 * 100**2 * math.acos(0.5) - 50 * math.sqrt(200**2 - 100**2)
    assert circles_area([Point(0, 0), Point(60, 80)], 100, Edges()) == pytest.approx(2 * math.pi * 100**2 - lens)
    assert circles_area([Point(0, 0), Point(0, 200)], 100, Edges(y_min=-100)) == pytest.approx(2 * math.pi * 100**2)
    assert circles_area(ORIGIN, 100, Edges(x_min=0, y_max=0)) == pytest.approx(math.pi * 100**2 / 4)
    assert circles_centroid(ORIGIN, 100, Edges(y_min=0)) == pytest.approx((0, 400 / (3 * math.pi)))


@pytest.mark.parametrize("seed", range(5))
def test_areas_against_counted_cells(seed):
    draw = random.Random(seed)
    points = [Point(draw.randrange(0, 60), draw.randrange(0, 60)) for _ in range(5)]
    edges = Edges(-draw.randrange(30), 60 + draw.randrange(30), -draw.randrange(30), 60 + draw.randrange(30))
    cells = [(x + 0.5, y + 0.5) for x in range(edges.x_min, edges.x_max) for y in range(edges.y_min, edges.y_max)]
    in_rectangles = [c for c in cells if any(abs(c[0] - p.x) < 20 and abs(c[1] - p.y) < 15 for p in points)]
    in_circles = [c for c in cells if any(math.dist(c, p) < 25 for p in points)]
    assert rectangles_area(points, 40, 30, edges) == len(in_rectangles)
    assert circles_area(points, 25, edges) == pytest.approx(len(in_circles), rel=0.01)
    centroid = [sum(axis) / len(in_circles) for axis in zip(*in_circles, strict=True)]
    assert circles_centroid(points, 25, edges) == pytest.approx(centroid, abs=0.2)


def test_a_hundred_circles_far_from_the_origin():
    # On a square grid with a pitch over r·√2, only neighbours in a row or column overlap: 180 lenses.
    points = [Point(90_000 + 150 * x, 150 * y) for x in range(10) for y in range(10)]
    lens = 2 * 100**2 * math.acos(0.75) - 75 * math.sqrt(200**2 - 150**2)
    assert circles_area(points, 100, Edges()) == pytest.approx(100 * math.pi * 100**2 - 180 * lens)
    assert circles_centroid(points, 100, Edges()) == (90_675, 675)


def test_edges_that_lie_wholly_inside_the_circles():
    points, edges = [Point(0, 0), Point(10, 5), Point(10, 5)], Edges(-20, 30, -10, 40)
    assert circles_area(points, 500, edges) == pytest.approx(50 * 50)
    assert circles_centroid(points, 500, edges) == pytest.approx((5, 15))
