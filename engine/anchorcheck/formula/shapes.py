"""Points in a plane, and the exact area that equal shapes around them cover together within straight edges."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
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


Span = tuple[float, float]


class _Moments(NamedTuple):
    """The integrals of 1, x and y over an area."""

    area: float
    of_x: float
    of_y: float


def rectangles_area(centres: Sequence[Point], width: float, height: float, edges: Edges) -> float:
    if min(width, height) < 0:
        raise ValueError("negative side")
    sides = {min(max(x + side * width / 2, edges.x_min), edges.x_max) for x, _ in centres for side in (-1, 1)}
    area = 0.0
    for left, right in pairwise(sorted(sides)):
        bands = [(y - height / 2, y + height / 2) for x, y in centres if abs(x - (left + right) / 2) < width / 2]
        area += (right - left) * sum(top - bottom for bottom, top in _merged(bands, edges.y_min, edges.y_max))
    return area


def circles_area(centres: Sequence[Point], radius: float, edges: Edges) -> float:
    return _circles(centres, radius, edges).area


def circles_centroid(centres: Sequence[Point], radius: float, edges: Edges) -> Point:
    # Measured from the middle, so that a layout far from the origin loses no digits.
    x, y = (math.fsum(axis) / len(centres) for axis in zip(*centres, strict=True))
    moved = Edges(edges.x_min - x, edges.x_max - x, edges.y_min - y, edges.y_max - y)
    area, of_x, of_y = _circles([Point(one.x - x, one.y - y) for one in centres], radius, moved)
    # A symmetric layout has its centroid on the axis, not a rounding error away from it.
    return Point(round(x + of_x / area, 9) + 0.0, round(y + of_y / area, 9) + 0.0)


def _circles(centres: Sequence[Point], radius: float, edges: Edges) -> _Moments:
    """By Green's theorem, as integrals over y around the outline; the level edges add nothing to those."""
    if radius < 0:
        raise ValueError("negative radius")
    centres = list(dict.fromkeys(centres)) if radius else []
    pieces = [
        _along_arc(centre, radius, start, end)
        for centre in centres
        for start, end in _open_arcs(centre, centres, radius, edges)
    ]
    for edge, upward in ((edges.x_min, -1), (edges.x_max, 1)):
        halves = [(y, math.sqrt(radius**2 - (edge - x) ** 2)) for x, y in centres if abs(edge - x) < radius]
        for bottom, top in _merged([(y - half, y + half) for y, half in halves], edges.y_min, edges.y_max):
            strip = upward * edge * (top - bottom)
            pieces.append(_Moments(strip, strip * edge / 2, strip * (bottom + top) / 2))
    return _Moments(*(math.fsum(piece[at] for piece in pieces) for at in range(3)))


def _open_arcs(centre: Point, centres: Sequence[Point], radius: float, edges: Edges) -> Iterator[Span]:
    """The angles at which this circle is the outline: neither inside another nor beyond an edge."""
    x, y = centre
    # Each cuts the circle along a straight line: the direction to that line, and how far away it is.
    cuts = [(0.0, edges.x_max - x), (math.pi / 2, edges.y_max - y), (math.pi, x - edges.x_min)]
    cuts.append((-math.pi / 2, y - edges.y_min))
    cuts += [(math.atan2(one.y - y, one.x - x), math.dist(one, centre) / 2) for one in centres if one != centre]
    hidden: list[Span] = []
    for direction, distance in cuts:
        if distance < radius:
            half = math.acos(max(distance / radius, -1.0))
            hidden += [(direction - half + turn, direction + half + turn) for turn in (0.0, math.tau)]
    reached = 0.0
    for start, end in [*_merged(hidden, 0.0, math.tau), (math.tau, math.tau)]:
        if start > reached:
            yield reached, start
        reached = end


def _along_arc(centre: Point, radius: float, start: float, end: float) -> _Moments:
    """The integrals of x dy, x²/2 dy and x y dy, anticlockwise."""

    def up_to(angle: float) -> tuple[float, float, float]:
        x, y = centre
        across, rise = radius * math.cos(angle), radius * math.sin(angle)
        swept = (radius**2 * angle + across * rise) / 2
        area = x * rise + swept
        of_x = x**2 * rise / 2 + x * swept + (radius**2 * rise - rise**3 / 3) / 2
        return area, of_x, y * area + x * rise**2 / 2 - across**3 / 3

    return _Moments(*(last - first for first, last in zip(up_to(start), up_to(end), strict=True)))


def _merged(spans: Iterable[Span], low: float, high: float) -> list[Span]:
    """Cut to the limits, and joined where they overlap."""
    merged: list[Span] = []
    for start, end in sorted((max(start, low), min(end, high)) for start, end in spans):
        if start >= end:
            continue
        if merged and start <= merged[-1][1]:
            merged[-1] = (merged[-1][0], max(end, merged[-1][1]))
        else:
            merged.append((start, end))
    return merged
