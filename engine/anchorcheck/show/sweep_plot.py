"""A sweep as a picture, with a panel for each unit."""

import io
import math
import textwrap
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from anchorcheck.advise.whatif.sweep import Series, Sweep
from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import format_number
from anchorcheck.base.problems import Origin, refusal
from anchorcheck.base.units import Unit, in_unit
from anchorcheck.render.text import printable_line
from anchorcheck.show.phrases import with_unit
from anchorcheck.show.sweep_table import varied

_DASHES = ("-", "--", "-.", ":")
_MOST_LINES = 12  # in one panel
_MOST_NUMBERED = 16  # points in one panel
_MOST_BARS = 8  # steps
_TICK_DIGITS = 8
_LINE_LENGTH = 80
# Users' text is never read as mathematics, and the same sweep gives the same bytes.
_STYLE: Any = {"text.parse_math": False, "svg.hashsalt": "sweep", "svg.fonttype": "none", "font.size": 9}
_UNSIGNED = {"png": {"Software": None}, "svg": {"Date": None, "Creator": None}}


def sweep_plot(sweep: Sweep, lang: Lang, form: str) -> bytes:
    panels: dict[Unit | None, list[Series]] = {}
    for series in sweep.series:
        panels.setdefault(series.value.slot.type.unit, []).append(series)
    if max(map(len, panels.values())) > _MOST_LINES:
        raise refusal(Origin("--value"), "sweep.too_many_lines", limit=_MOST_LINES)
    with matplotlib.rc_context(_STYLE):
        figure = Figure(figsize=(7.5, 1 + 3.2 * len(panels)), layout="constrained")
        figure.suptitle(sweep.pack.declared.name.say(lang))
        for position, shown in enumerate(panels.values(), 1):
            _draw(figure.add_subplot(len(panels), 1, position), sweep, shown, lang)
        picture = io.BytesIO()
        figure.savefig(picture, format=form, dpi=130, metadata=_UNSIGNED[form])
    return picture.getvalue()


def _draw(axes: Axes, sweep: Sweep, shown: list[Series], lang: Lang) -> None:
    fact, unit = sweep.facts[0], shown[0].value.slot.type.unit
    xs = [in_unit(step.number, fact.slot.type.unit) for step in sweep.steps]
    as_bars = fact.declared.type == "integer" and len(xs) <= _MOST_BARS
    width = 0.8 * (xs[1] - xs[0] if len(xs) > 1 else 1) / len(shown)
    numbered = len(xs) * len(shown) <= _MOST_NUMBERED
    for position, series in enumerate(shown):
        ys = [math.nan if cell.number is None else in_unit(cell.number, unit) for cell in series.cells]
        places = [x + width * (position - (len(shown) - 1) / 2) for x in xs] if as_bars else xs
        label = _label(sweep, series, lang)
        if as_bars:
            axes.bar(places, ys, width, label=label)
        else:
            axes.plot(
                xs, ys, _DASHES[position % len(_DASHES)], marker=".", markersize=6 if numbered else 3, label=label
            )
        for x, y in zip(places, ys, strict=True):
            if numbered and not math.isnan(y):
                axes.annotate(format_number(y, lang, 3), (x, y), (0, 4), textcoords="offset points", ha="center")
    if as_bars:
        axes.set_xticks(xs)
    else:  # the whole range, so that a gap at either end shows
        axes.update_datalim([(xs[0], 0), (xs[-1], 0)])
    axes.margins(y=0.1)
    if not any(cell.number is not None and cell.number < 0 for series in shown for cell in series.cells):
        axes.set_ylim(bottom=0)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda tick, _: format_number(round(tick, 10), lang, _TICK_DIGITS)))
    axes.set_xlabel(textwrap.fill(with_unit(varied(sweep, lang), fact.slot.type.unit, lang), _LINE_LENGTH))
    axes.set_ylabel(unit.say(lang) if unit else "")
    axes.set_axisbelow(True)
    axes.grid(alpha=0.3)
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), frameon=False)


def _label(sweep: Sweep, series: Series, lang: Lang) -> str:
    label = series.value.slot.label.say(lang)
    if any(other.identity != series.identity for other in sweep.series):
        label = f"{label}: {series.subject.say(lang)}"
    if any(cell.provisional for cell in series.cells):
        label = f"{label} ({say(lang, 'sweep.provisional')})"
    return textwrap.fill(printable_line(label), _LINE_LENGTH)
