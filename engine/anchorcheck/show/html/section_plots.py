"""The descriptions of a section's plots."""

from collections.abc import Iterator, Sequence

from anchorcheck.base.language import say
from anchorcheck.base.numbers import format_number
from anchorcheck.base.units import Unit, in_unit
from anchorcheck.formula.terms import Slot
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.report import Limit, PointPlot, SectionLayout
from anchorcheck.render.plot.model import Level, Markers, Plot, axis_over, counting_axis
from anchorcheck.render.symbols import label as typeset
from anchorcheck.show.curve_plots import curve_plots
from anchorcheck.show.html.figures import Figures


def plots_of(figures: Figures, layout: SectionLayout, subject: Subject, findings: Sequence[Finding]) -> list[Plot]:
    return [plot for points in layout.plots for plot in _point_plot(figures, points, subject, findings)]


def curves_of(figures: Figures, layout: SectionLayout, subject: Subject) -> list[Plot]:
    marked = (figures.curves(one.curve, one.marks, figures.subjects(one.over, subject)) for one in layout.curves)
    return [plot for curves in marked for plot in curve_plots(list(curves), figures.lang)]


def _point_plot(figures: Figures, layout: PointPlot, subject: Subject, findings: Sequence[Finding]) -> Iterator[Plot]:
    lang, listed = figures.lang, figures.subjects(layout.over, subject)
    nodes = {at: figures.node(layout.value, one) for at, one in enumerate(listed, 1)}
    known = {at: node for at, node in nodes.items() if node and isinstance(node.value, float)}
    slot = next((node.slot for node in known.values()), None)
    if slot is None:
        return
    unit, heading = slot.type.unit, figures.heading_of(slot)
    points = [(float(at), in_unit(node.value, unit)) for at, node in known.items()]
    levels = [_level(figures, name, number, unit) for name, number in figures.numbers(layout.levels, subject).items()]
    for limit in layout.limits:
        limits = _limits(figures, limit, subject, findings)
        levels += [_level(figures, label, number, unit)._replace(is_limit=True) for label, number in limits]
    heights = [*(height for _, height in points), *(level.height for level in levels)]
    margin = (max(heights) - min(heights)) / 20
    y_label = ", ".join(filter(None, (_symbol(figures, slot), heading.unit)))
    y = axis_over(typeset(y_label), (min(heights) - margin, max(heights) + margin), lang)
    x = counting_axis(listed[0].kind.declared.title.say(lang), len(listed))
    yield Plot(heading.label, x, y, markers=[Markers("", points)], levels=levels)


def _level(figures: Figures, label: str, number: float, unit: Unit | None) -> Level:
    height = in_unit(number, unit)
    return Level(typeset(f"{label} = {format_number(height, figures.lang)}"), height)


def _limits(figures: Figures, limit: Limit, subject: Subject, findings: Sequence[Finding]) -> list[tuple[str, float]]:
    """Taken from the checks themselves, so that a limit changed in a rule moves its line."""
    factor = figures.evaluate(limit.times, subject) if limit.times else 1.0
    nodes = (one.node for one in findings if one.rule in limit.checks and one.node)
    sides = {compared.right_value: compared.right for node in nodes for compared in node.comparisons}
    if not isinstance(factor, float):
        return []
    label = limit.label.say(figures.lang) if limit.label else say(figures.lang, "report.limit")
    return [
        (_symbol(figures, side.data) if len(sides) > 1 and isinstance(side.data, Slot) else label, number * factor)
        for number, side in sides.items()
    ]


def _symbol(figures: Figures, slot: Slot) -> str:
    return (slot.symbol or slot.label).say(figures.lang)
