"""The plot of load-displacement curves."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from anchorcheck.base.curve import Curve, Flag
from anchorcheck.base.groups import even_batches, grouped
from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import Quantity, compare, format_number
from anchorcheck.base.sentences import first_few
from anchorcheck.base.units import UNITS
from anchorcheck.render.plot.model import DISTINCT_LINES, SCREEN, Level, Line, Markers, Plot, Point, axis_over
from anchorcheck.render.symbols import label

_STRETCHES, _CLOSE_STRETCHES = 100, 400
_CLOSE = (760, 320)
_FORCE, _LENGTH = UNITS["kN"], UNITS["mm"]


class MarkedCurve(NamedTuple):
    label: str
    curve: Curve
    marks: Mapping[str, float]  # a symbol, and its load in newtons


def curve_plots(curves: Sequence[MarkedCurve], lang: Lang, size: tuple[int, int] = SCREEN) -> list[Plot]:
    """As few plots as leave each curve a style of its own, all to one scale."""
    if not curves:
        return []
    lines = [Line(one.label, [_shown(point) for point in thinned(one.curve)]) for one in curves]
    marks = [{name: _shown(first_reaching(one.curve, load)) for name, load in one.marks.items()} for one in curves]
    points = [(0.0, 0.0), *(point for line in lines for point in line.points)]
    points += [point for marked in marks for point in marked.values()]
    x = axis_over(f"{say(lang, 'report.displacement')}, {_LENGTH.say(lang)}", (x for x, _ in points), lang)
    y = axis_over(f"{say(lang, 'report.load')}, {_FORCE.say(lang)}", (y * 1.02 for _, y in points), lang)
    # The highest load gets the filled marker.
    names = list(dict.fromkeys(name for marked in marks for name in marked))
    names.sort(key=lambda name: -max(marked[name][1] for marked in marks if name in marked))
    plots = []
    for batch in even_batches(len(curves), DISTINCT_LINES):
        markers = [
            Markers(label(name), [one[name] for one in marks[batch] if name in one], "diamond" if position else "dot")
            for position, name in enumerate(names)
        ]
        shown = [*(one for one in markers if one.points), *_flag_markers(curves[batch], lang)]
        plots.append(Plot(say(lang, "report.curves"), x, y, lines[batch], shown, size=size))
    return plots


def _flag_markers(curves: Sequence[MarkedCurve], lang: Lang) -> Iterator[Markers]:
    """What the inspection found. All share one sign, so the legend says on which curves each kind lies."""
    found: dict[str, dict[str, list[Point]]] = {}
    for name, curve, _ in curves:
        for flag in _flags(curve):
            if flag.kind != "mass_unit":  # it belongs to no point
                point = _shown((curve.displacements[flag.at], curve.loads[flag.at]))
                found.setdefault(flag.kind, {}).setdefault(name, []).append(point)
    for kind, points in found.items():
        legend = f"{say(lang, f'curves.flag_{kind}')}: {', '.join(points)}"
        yield Markers(legend, [point for some in points.values() for point in some], "cross")


def close_plot(marked: MarkedCurve, levels: Mapping[str, float], lang: Lang) -> Plot:
    """One curve, large and in detail, with a line at each of `levels`. Each flag is told with its load."""
    plot, curve = curve_plots([marked], lang, _CLOSE)[0], marked.curve
    flags = grouped((flag for flag in _flags(curve) if flag.kind != "mass_unit"), lambda flag: flag.kind)
    markers = [one for one in plot.markers if one.sign != "cross"]
    for kind, same in flags.items():
        loads = first_few([Quantity(flag.load, _FORCE).say(lang) for flag in same], lang, 3, "; ")
        points = [_shown((curve.displacements[flag.at], curve.loads[flag.at])) for flag in same]
        markers.append(Markers(f"{say(lang, f'curves.flag_{kind}')}: {loads}", points, "cross"))
    return plot._replace(
        lines=[Line(marked.label, [_shown(point) for point in thinned(curve, _CLOSE_STRETCHES)])],
        markers=markers,
        levels=[
            Level(f"{name} {format_number(load / _FORCE.factor, lang)}", load / _FORCE.factor)
            for name, load in levels.items()
        ],
    )


def slides(curve: Curve) -> list[tuple[float, float]]:
    """The displacements between which the anchor was found to slide, in a plot's unit."""
    found = ((curve.displacements[one.at], one.travel) for one in _flags(curve) if one.kind.endswith("slide"))
    return [(start / _LENGTH.factor, (start + travel) / _LENGTH.factor) for start, travel in found]


def thinned(curve: Curve, stretches: int = _STRETCHES) -> list[Point]:
    """The ends, and the extremes of load and of displacement in each stretch: no peak, dip or slip is lost."""
    count = len(curve.loads)
    length = math.ceil(count / stretches)
    kept = {0, count - 1}
    for start in range(0, count, length):
        for column in (curve.loads, curve.displacements):
            stretch = column[start : start + length]
            kept |= {start + stretch.index(min(stretch)), start + stretch.index(max(stretch))}
    return [(curve.displacements[at], curve.loads[at]) for at in sorted(kept)]


def first_reaching(curve: Curve, load: float) -> Point:
    """Where the record first reaches `load`. A typed load that it never reaches stands above its peak."""
    loads, displacements = curve.loads, curve.displacements
    top = max(loads)
    if compare(load, top) >= 0:
        return displacements[loads.index(top)], load
    after = next(at for at, reached in enumerate(loads) if reached >= load)
    if after == 0:
        return displacements[0], load
    share = (load - loads[after - 1]) / (loads[after] - loads[after - 1])
    return displacements[after - 1] + share * (displacements[after] - displacements[after - 1]), load


def _shown(point: Point) -> Point:
    return point[0] / _LENGTH.factor, point[1] / _FORCE.factor


def _flags(curve: Curve) -> Sequence[Flag]:
    from anchorcheck.curves.inspection import inspection  # a case without curves does without all of that

    return inspection(curve).flags
