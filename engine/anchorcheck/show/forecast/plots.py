"""The chance of earning each value, as curves: one plot for each size, or whatever a pack's outermost subjects are."""

from collections.abc import Iterator

from anchorcheck.advise.whatif.forecast.outlook import Spread
from anchorcheck.base.groups import grouped
from anchorcheck.base.units import in_unit
from anchorcheck.formula.notation import symbol_or_label
from anchorcheck.render.document import Figure
from anchorcheck.render.plot.model import PAGE, Line, Markers, Plot, Point, axis_over
from anchorcheck.show.describer import with_unit
from anchorcheck.show.forecast.view import ForecastView
from anchorcheck.show.value_table import outermost

_POINTS = 100


def figures(view: ForecastView) -> Iterator[Figure]:
    plotted = view.model.forecasting.plotted
    shown = [one for one in view.forecast.values if one.value.published_as in plotted and one.chance]
    for (item, unit), spreads in grouped(shown, lambda one: (outermost(one.subject), one.value.slot.type.unit)).items():
        lines = [Line(_label(view, one), _curve(one)) for one in spreads]
        claims = [
            (in_unit(claim.claimed.value, unit), 100 * chance)
            for claim, chance in view.forecast.claims
            if claim.value.published_as in plotted
            and (outermost(claim.claimed.subject), claim.value.slot.type.unit) == (item, unit)
        ]
        values = [x for points in (*(line.points for line in lines), claims) for x, _ in points]
        x = axis_over(with_unit(view.say("plot_value"), unit, view.lang), (0, *values), view.lang)
        y = axis_over(view.say("plot_chance"), (0, 100), view.lang)
        caption = view.say("plot_caption", name=view.name(item))
        markers = [Markers(view.say("plot_claims"), claims, "diamond")] if claims else []
        yield Figure(Plot(caption, x, y, lines, markers, size=PAGE), caption)


def _label(view: ForecastView, spread: Spread) -> str:
    name = symbol_or_label(spread.value.slot, view.lang)
    return name if outermost(spread.subject) is spread.subject else f"{name}, {view.name(spread.subject)}"


def _curve(spread: Spread) -> list[Point]:
    """The share of the draws that give this value or a better one."""
    points = []
    for step in range(_POINTS):
        share = (step + 0.5) / _POINTS
        if (value := spread.at(share)) is not None:
            chance = share if spread.value.passport == "higher" else 1 - share
            points.append((in_unit(value, spread.value.slot.type.unit), 100 * chance))
    return points
