"""A sweep as a table to read, as bare figures, or as JSON. Where there is no value there is a gap, never a zero."""

from typing import Any

from anchorcheck.advise.whatif.sweep import Cell, Series, Sweep
from anchorcheck.base.language import Lang, Text, say
from anchorcheck.base.numbers import format_number
from anchorcheck.base.units import Unit, in_unit, json_unit
from anchorcheck.render.document import Document, Paragraph, Row, Table, headed, indented
from anchorcheck.show.describer import verdict_words, with_unit
from anchorcheck.show.json_entries import Json
from anchorcheck.show.result import RESULT_FORMAT

_ALL_DIGITS = 12


def sweep_document(sweep: Sweep, lang: Lang) -> Document:
    unit = _unit(sweep)
    legend: dict[str, str] = {}
    head = [
        [with_unit(_fact_names(sweep), unit, lang), say(lang, "sweep.verdict")]
        + [with_unit(one.value.published_as or "", one.value.slot.type.unit, lang) + " " for one in sweep.series],
        ["", "", *(one.subject.say(lang) + " " for one in sweep.series)],
    ]
    rows = []
    for position, step in enumerate(sweep.steps):
        cells = [_text_cell(one, one.cells[position], legend, lang) for one in sweep.series]
        verdict = verdict_words(step.verdict, step.accepted, step.confirmed, lang)
        rows.append([format_number(in_unit(step.number, unit), lang, _ALL_DIGITS), verdict, *cells])
    meanings = {one.value.published_as: one.value.slot.label.say(lang) for one in sweep.series}
    notes = [f"{name}: {label}" for name, label in meanings.items()]
    notes += [f"{mark} {meaning}" for meaning, mark in legend.items()]
    caveat = Paragraph((sweep.pack.declared.caveat or Text()).say(lang), "prose")
    title = f"{varied(sweep, lang)} · {sweep.pack.declared.name.say(lang)}"
    return Document(lang, title, [indented(Table(rows, head, figures_from=2)), headed("", notes), caveat])


def _text_cell(series: Series, cell: Cell, legend: dict[str, str], lang: Lang) -> str:
    """The last character is a mark or a space, so that digits line up."""
    if cell.number is not None:
        mark = legend.setdefault(say(lang, "sweep.provisional"), "*") if cell.provisional else " "
        return format_number(in_unit(cell.number, series.value.slot.type.unit), lang) + mark
    taken = sum(mark.startswith("—") for mark in legend.values())
    return legend.setdefault(_reason(cell, lang), f"—({taken + 1})") + " "


def sweep_figures(sweep: Sweep, lang: Lang) -> Document:
    """For a spreadsheet: all digits, and no marks."""

    def number(value: float | None, unit: Unit | None) -> str:
        return "" if value is None else format_number(in_unit(value, unit), lang, _ALL_DIGITS)

    def heading(name: str, unit: Unit | None) -> str:
        return f"{name} [{unit.say(lang)}]" if unit else name

    names = [heading(f"{one.value.published_as} {one.subject.say(lang)}", _unit_of(one)) for one in sweep.series]
    head = [heading(_fact_names(sweep), _unit(sweep)), *names, "verdict", "accepted", "provisional"]
    confirms = any(step.confirmed for step in sweep.steps)
    head += ["confirmed"] * confirms
    rows: list[Row] = []
    for position, step in enumerate(sweep.steps):
        cells = [number(one.cells[position].number, _unit_of(one)) for one in sweep.series]
        provisional = sum(one.cells[position].provisional for one in sweep.series)
        counts = [step.accepted, provisional, *[step.confirmed] * confirms]
        rows.append([number(step.number, _unit(sweep)), *cells, step.verdict, *counts])
    return Document(lang, varied(sweep, lang), [Table(rows, [head])])


def sweep_result(sweep: Sweep, lang: Lang) -> Json:
    unit = _unit(sweep)
    steps = [
        {
            "at": in_unit(step.number, unit),
            "verdict": step.verdict,
            "accepted": step.accepted,
            "confirmed": step.confirmed,
            "values": [_json_value(one, one.cells[position], lang) for one in sweep.series],
        }
        for position, step in enumerate(sweep.steps)
    ]
    vary = {"facts": [fact.slot.name for fact in sweep.facts], "unit": json_unit(unit)}
    return {"format": RESULT_FORMAT, "standard": sweep.pack.id, "vary": vary, "steps": steps}


def _json_value(series: Series, cell: Cell, lang: Lang) -> Json:
    unit = _unit_of(series)
    entry: dict[str, Any] = {
        "name": series.value.published_as,
        "subject": series.identity,
        "value": None if cell.number is None else in_unit(cell.number, unit),
        "unit": json_unit(unit),
    }
    if cell.number is None:
        entry["reason"] = _reason(cell, lang)
    elif cell.provisional:
        entry["provisional"] = True
    return entry


def varied(sweep: Sweep, lang: Lang) -> str:
    return " = ".join(fact.slot.label.say(lang) for fact in sweep.facts)


def _fact_names(sweep: Sweep) -> str:
    return " = ".join(fact.slot.name for fact in sweep.facts)


def _unit(sweep: Sweep) -> Unit | None:
    return sweep.facts[0].slot.type.unit


def _unit_of(series: Series) -> Unit | None:
    return series.value.slot.type.unit


def _reason(cell: Cell, lang: Lang) -> str:
    return cell.reason.say(lang) if cell.reason else say(lang, "result.not_applicable")
