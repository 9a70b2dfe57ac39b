"""A curve too small for axes: its shape, and its highest point."""

from collections.abc import Sequence

from anchorcheck.render.plot.model import Point
from anchorcheck.render.plot.shapes import Dot, Drawing, Stroke

_WIDTH, _HEIGHT, _MARGIN = 180, 64, 4
_LINE, _FRAME = "#17558b", "#b4bec6"


def thumbnail(title: str, points: Sequence[Point], corner: Point) -> Drawing:
    """From zero to `corner`, so that several can share a scale."""
    left, bottom = min(0, *(x for x, _ in points)), min(0, *(y for _, y in points))

    def placed(x: float, y: float) -> Point:
        across, up = (x - left) / (corner[0] - left or 1), (y - bottom) / (corner[1] - bottom or 1)
        return _MARGIN + across * (_WIDTH - 2 * _MARGIN), _HEIGHT - _MARGIN - up * (_HEIGHT - 2 * _MARGIN)

    frame = Stroke([placed(left, corner[1]), placed(left, bottom), placed(corner[0], bottom)], _FRAME)
    peak = Dot(placed(*max(points, key=lambda point: point[1])), 2.2)
    return Drawing(title, _WIDTH, _HEIGHT, [frame, Stroke([placed(*point) for point in points], _LINE, 1.4), peak])
