"""A drawing to scale: views one under another, which share their scale and their x. Heights count upwards."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from anchorcheck.render.document import Content
from anchorcheck.render.plot.model import Point
from anchorcheck.render.plot.shapes import INK, Drawing, Label, Shape, Stroke, runs_of

_WIDTH, _TALLEST, _SIDE = 440, 320, 56  # the views together are at most so tall, without their sizes
_LANE, _CAPTION, _LETTER_WIDTH, _TICK, _ARROW_HEAD = 17, 22, 5.8, 3, 8
_SOFT, _FAINT, _FORCE = "#55616b", "#b9c1c8", "#17558b"
_LOOKS: dict[str, Stroke] = {
    "concrete": Stroke((), "#eceff2", 0.5, fill="#eceff2"),
    "zone": Stroke((), "#17558b", 1, fill="#d3e3f2"),
    "steel": Stroke((), "#39434c", 0.6, fill="#39434c"),
    "part": Stroke((), "#39434c", 0.8, fill="#aab4bd"),
    "edge": Stroke((), INK, 1.6),
    "dashed": Stroke((), "#b3541e", 1.1, (5, 3)),
}


class Part(NamedTuple):
    """The copies of one shape. Filled ones that overlap are drawn as one."""

    outlines: Sequence[Sequence[Point]]
    look: str
    closed: bool
    thickness: float = 0  # of a line that stands for a bar or a sheet


class Arrow(NamedTuple):
    start: Point
    end: Point
    label: Content


class Size(NamedTuple):
    start: Point
    end: Point
    side: str
    label: Content

    @property
    def axis(self) -> int:
        return int(self.side in ("left", "right"))


class View(NamedTuple):
    title: str
    items: Sequence[Part | Arrow | Size]

    def points(self) -> Iterator[Point]:
        for item in self.items:
            if isinstance(item, Part):
                yield from (point for outline in item.outlines for point in outline)
            else:
                yield from (item.start, item.end)


def lay_out_sketch(title: str, views: Sequence[View]) -> Drawing:
    xs = [x for view in views for x, _ in view.points()]
    tall = sum(max(ys) - min(ys) for ys in ([y for _, y in view.points()] for view in views))
    scale = 1 / (max((max(xs) - min(xs)) / (_WIDTH - 2 * _SIDE), tall / _TALLEST) or 1)
    shapes: list[Shape] = []
    top = 0.0
    for view in views:
        panel = _Panel(view, scale, _WIDTH / 2 - scale * (max(xs) + min(xs)) / 2, top)
        shapes += [Label((0, top + 13), view.title, colour=_SOFT), *panel.shapes()]
        top = panel.end
    return Drawing(title, _WIDTH, math.ceil(top), shapes)


class _Panel:
    def __init__(self, view: View, scale: float, x_zero: float, start: float) -> None:
        self.view, self.scale, self.x_zero = view, scale, x_zero
        xs, ys = zip(*view.points(), strict=True)
        self.lanes = self._lanes([one for one in view.items if isinstance(one, Size)])
        top = start + _CAPTION + _LANE * len(self.lanes["above"]) + 4 * bool(self.lanes["above"])
        self.y_zero = top + scale * max(ys)
        (left, bottom), (right, _) = self._at((min(xs), min(ys))), self._at((max(xs), 0))
        self.borders = {"above": top, "below": bottom, "left": left, "right": right}
        self.end = bottom + _LANE * len(self.lanes["below"]) + 12

    def _at(self, point: Point) -> Point:
        return self.x_zero + self.scale * point[0], self.y_zero - self.scale * point[1]

    def _lanes(self, sizes: list[Size]) -> dict[str, list[list[Size]]]:
        """The short ones stand nearest, and none covers another's line or words."""
        lanes: dict[str, list[list[Size]]] = {"above": [], "below": [], "left": [], "right": []}
        for size in sorted(sizes, key=lambda one: abs(one.end[one.axis] - one.start[one.axis])):
            low, high = self._room(size)
            free = (
                lane
                for lane in lanes[size.side]
                if all(end <= low + 0.01 or start >= high - 0.01 for start, end in map(self._room, lane))
            )
            if lane := next(free, None):
                lane.append(size)
            else:
                lanes[size.side].append([size])
        return lanes

    def _room(self, size: Size) -> tuple[float, float]:
        low, high = sorted(self.scale * point[size.axis] for point in (size.start, size.end))
        spare = max(_LETTER_WIDTH * sum(len(run.text) for run in runs_of(size.label)) - (high - low), 0) / 2
        return low - spare, high + spare

    def shapes(self) -> Iterator[Shape]:
        for item in self.view.items:
            if isinstance(item, Part):
                yield from self._part(item)
            elif isinstance(item, Arrow):
                yield from self._arrow(item)
        placed = [(size, at) for lanes in self.lanes.values() for at, lane in enumerate(lanes) for size in lane]
        drawn = [shape for size, at in placed for shape in self._size(size, at)]
        yield from sorted(drawn, key=lambda shape: shape.colour != _FAINT)  # no extension line crosses over words

    def _part(self, part: Part) -> Iterator[Stroke]:
        look = _LOOKS[part.look]
        outlines = [[self._at(point) for point in outline] for outline in part.outlines]
        if not (part.closed and look.fill):
            width = self.scale * part.thickness or look.width
            for points in outlines:
                yield look._replace(points=points + points[: part.closed], width=max(width, look.width), fill=None)
        elif len(outlines) == 1 or look.fill == look.colour:
            yield from (look._replace(points=points) for points in outlines)
        else:  # the fills hide the inner half of each outline, and all of it inside a neighbour
            yield from (look._replace(points=points, width=2 * look.width) for points in outlines)
            yield from (Stroke(points, look.fill, 0, fill=look.fill) for points in outlines)

    def _arrow(self, arrow: Arrow) -> Iterator[Shape]:
        start, (x, y) = self._at(arrow.start), self._at(arrow.end)
        angle = math.atan2(y - start[1], x - start[0])
        barbs = [(x - _ARROW_HEAD * math.cos(angle + by), y - _ARROW_HEAD * math.sin(angle + by)) for by in (-0.3, 0.3)]
        yield Stroke([start, (x, y)], _FORCE, 1.4)
        yield Stroke([(x, y), *barbs], _FORCE, fill=_FORCE)
        middle = (start[0] + x) / 2, (start[1] + y) / 2
        if abs(x - start[0]) > abs(y - start[1]):
            yield Label((middle[0], middle[1] - 7), arrow.label, "middle", _FORCE)
        else:
            yield Label((middle[0] + 6, middle[1] + 2), arrow.label, "start", _FORCE)

    def _size(self, size: Size, lane: int) -> Iterator[Shape]:
        # Words stand over their line, or to its left, so on two sides the first lane needs more room.
        outwards = -(6 + _LANE * lane) if size.side in ("above", "left") else 2 + _LANE * (lane + 1)
        level = self.borders[size.side] + outwards
        points = [self._at(size.start), self._at(size.end)]
        ends = [(level, y) if size.axis else (x, level) for x, y in points]
        for point, (x, y) in zip(points, ends, strict=True):
            yield Stroke([point, (x, y)], _FAINT, 0.6)
            yield Stroke([(x - _TICK, y + _TICK), (x + _TICK, y - _TICK)], _SOFT)
        yield Stroke(ends, _SOFT, 0.7)
        x, y = ((one + other) / 2 for one, other in zip(*ends, strict=True))
        yield Label((x - 5, y) if size.axis else (x, y - 5), size.label, "middle", upright=bool(size.axis))


def clipped(outline: Sequence[Point], corner: Point, opposite: Point) -> list[Point]:
    """The part of a convex outline inside a box."""
    points = list(outline)
    for axis in (0, 1):
        low, high = sorted((corner[axis], opposite[axis]))
        for bound, inwards in ((low, 1), (high, -1)):
            kept = []
            for one, following in zip(points, points[1:] + points[:1], strict=True):
                here, there = (inwards * (point[axis] - bound) for point in (one, following))
                if here >= 0:
                    kept.append(one)
                if here * there < 0:
                    share = here / (here - there)
                    kept.append((one[0] + share * (following[0] - one[0]), one[1] + share * (following[1] - one[1])))
            points = kept
    return points
