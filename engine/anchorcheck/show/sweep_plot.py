"""A sweep as plots, one for each unit."""

import math

from anchorcheck.advise.whatif.sweep import Series, Sweep
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import format_number
from anchorcheck.base.problems import Origin, refusal
from anchorcheck.base.units import Unit, in_unit
from anchorcheck.render.plot.model import ALONE, Axis, Line, Plot, axis_over
from anchorcheck.show.describer import with_unit
from anchorcheck.show.sweep_table import varied

_MOST_LINES = 12  # in one plot
_MOST_NUMBERED = 16  # points in one plot
_MOST_BARS = 8  # steps
_HEADROOM = 1.06  # for the numbers over the points


def sweep_plots(sweep: Sweep, lang: Lang) -> list[Plot]:
    by_unit = grouped(sweep.series, lambda series: series.value.slot.type.unit)
    if max(map(len, by_unit.values())) > _MOST_LINES:
        raise refusal(Origin("--value"), "sweep.too_many_lines", limit=_MOST_LINES)
    first, *others = (_plot(sweep, shown, unit, lang) for unit, shown in by_unit.items())
    return [first._replace(headed=True), *others]


def _plot(sweep: Sweep, shown: list[Series], unit: Unit | None, lang: Lang) -> Plot:
    fact = sweep.facts[0]
    xs = [in_unit(step.number, fact.slot.type.unit) for step in sweep.steps]
    x = axis_over(with_unit(varied(sweep, lang), fact.slot.type.unit, lang), xs, lang)
    if as_bars := fact.declared.type == "integer" and len(xs) <= _MOST_BARS:
        half = (xs[1] - xs[0] if len(xs) > 1 else 1) / 2
        x = Axis(x.label, xs[0] - half, xs[-1] + half, [(one, format_number(one, lang)) for one in xs])
    lines = []
    for series in shown:
        ys = [math.nan if cell.number is None else in_unit(cell.number, unit) for cell in series.cells]
        captions = [format_number(y, lang, 3) for y in ys] if len(xs) * len(shown) <= _MOST_NUMBERED else []
        points = list(zip(xs, ys, strict=True))
        lines.append(Line(_label(sweep, series, lang), points, "bars" if as_bars else "dotted", captions))
    heights = (y * _HEADROOM for line in lines for _, y in line.points if not math.isnan(y))
    y = axis_over(unit.say(lang) if unit else "", (0, *heights), lang)
    return Plot(sweep.pack.declared.name.say(lang), x, y, lines, size=ALONE)


def _label(sweep: Sweep, series: Series, lang: Lang) -> str:
    label = series.value.slot.label.say(lang)
    if any(other.identity != series.identity for other in sweep.series):
        label = f"{label}: {series.subject.say(lang)}"
    if any(cell.provisional for cell in series.cells):
        label = f"{label} ({say(lang, 'sweep.provisional')})"
    return label
