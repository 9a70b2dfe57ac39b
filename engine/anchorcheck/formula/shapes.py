"""Points in a plane, and the exact area that equal shapes around them cover together within straight edges."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from anchorcheck.base.language import Lang


class Point(NamedTuple):
    x: float
    y: float

    def __str__(self) -> str:
        """As it may be typed again."""
        return f"({self.x:.12g} {self.y:.12g})"

    def say(self, lang: Lang) -> str:
        return str(self).replace(".", ",") if lang == "ru" else str(self)


class Edges(NamedTuple):
    x_min: float = -math.inf
    x_max: float = math.inf
    y_min: float = -math.inf
    y_max: float = math.inf


class _Border(NamedTuple):
    """One side of a covered band within a vertical strip: its height in the middle, and its integrals over x."""

    height: float
    area: float  # of y dx
    moment: float  # of x y dx


def rectangles_area(centres: Sequence[Point], width: float, height: float, edges: Edges) -> float:
    if min(width, height) < 0:
        raise ValueError("negative side")
    area = 0.0
    for left, right in _strips((point.x + side * width / 2 for point in centres for side in (-1, 1)), edges):
        crossed = [point.y for point in centres if abs(point.x - (left + right) / 2) < width / 2]
        bands = [(_level(y - height / 2, left, right), _level(y + height / 2, left, right)) for y in crossed]
        area += sum(top.area - bottom.area for bottom, top in _merged(bands, left, right, edges))
    return area


def circles_area(centres: Sequence[Point], radius: float, edges: Edges) -> float:
    return _circles(centres, radius, edges)[0]


def circles_centroid(centres: Sequence[Point], radius: float, edges: Edges) -> Point:
    area, moment = _circles(centres, radius, edges)
    turned = Edges(edges.y_min, edges.y_max, edges.x_min, edges.x_max)
    _, turned_moment = _circles([Point(y, x) for x, y in centres], radius, turned)
    # A symmetric layout has its centroid on the axis, not a rounding error away from it.
    return Point(round(moment / area, 9) + 0.0, round(turned_moment / area, 9) + 0.0)


def _circles(centres: Sequence[Point], radius: float, edges: Edges) -> tuple[float, float]:
    """The area and its moment about the y axis. Outlines cross only between strips, so each is integrated whole."""
    if radius < 0:
        raise ValueError("negative radius")
    area = moment = 0.0
    for left, right in _strips(_crossings(centres, radius, edges), edges):
        crossed = [point for point in centres if abs(point.x - (left + right) / 2) < radius]
        bands = [(_arc(point, radius, -1, left, right), _arc(point, radius, 1, left, right)) for point in crossed]
        for bottom, top in _merged(bands, left, right, edges):
            area += top.area - bottom.area
            moment += top.moment - bottom.moment
    return area, moment


def _crossings(centres: Sequence[Point], radius: float, edges: Edges) -> Iterator[float]:
    for point in centres:
        # The centre too: an outline that only touches another must not do so in the middle of a strip.
        yield point.x
        for rise in (0.0, edges.y_min - point.y, edges.y_max - point.y):
            if abs(rise) < radius:
                reach = math.sqrt(radius**2 - rise**2)
                yield from (point.x - reach, point.x + reach)
    for one, other in combinations(centres, 2):
        distance = math.dist(one, other)
        if 0 < distance <= 2 * radius:
            shift = math.sqrt(radius**2 - (distance / 2) ** 2) * (other.y - one.y) / distance
            yield from ((one.x + other.x) / 2 - shift, (one.x + other.x) / 2 + shift)


def _strips(cuts: Iterable[float], edges: Edges) -> Iterator[tuple[float, float]]:
    return pairwise(sorted({min(max(cut, edges.x_min), edges.x_max) for cut in cuts}))


def _level(y: float, left: float, right: float) -> _Border:
    return _Border(y, y * (right - left), y * (right**2 - left**2) / 2)


def _arc(centre: Point, radius: float, side: int, left: float, right: float) -> _Border:
    def rise(x: float) -> float:
        return math.sqrt(max(0.0, radius**2 - (x - centre.x) ** 2))

    def swept(x: float) -> float:
        return ((x - centre.x) * rise(x) + radius**2 * math.atan2(x - centre.x, rise(x))) / 2

    base, area = _level(centre.y, left, right), swept(right) - swept(left)
    moment = centre.x * area - (rise(right) ** 3 - rise(left) ** 3) / 3
    return _Border(centre.y + side * rise((left + right) / 2), base.area + side * area, base.moment + side * moment)


def _merged(
    bands: list[tuple[_Border, _Border]], left: float, right: float, edges: Edges
) -> list[tuple[_Border, _Border]]:
    """The bands of a strip, cut by the edges and joined where they overlap."""
    floor, ceiling = _level(edges.y_min, left, right), _level(edges.y_max, left, right)
    merged: list[tuple[_Border, _Border]] = []
    for bottom, top in sorted((max(bottom, floor), min(top, ceiling)) for bottom, top in bands):
        if bottom.height >= top.height:
            continue
        if merged and bottom.height <= merged[-1][1].height:
            merged[-1] = (merged[-1][0], max(top, merged[-1][1]))
        else:
            merged.append((bottom, top))
    return merged
