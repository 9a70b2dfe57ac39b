"""A case and its programme as a workbook to fill in. `load_case` reads it back."""

from collections.abc import Callable
from pathlib import Path

from anchorcheck.advise.plan.programme import Plan, make_plan
from anchorcheck.base.language import Lang
from anchorcheck.case.entered import is_only_a_copy
from anchorcheck.case.model import Case
from anchorcheck.case.tables.conventions import READINGS
from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.extras.workbook import workbook_extra
from anchorcheck.pack.model import ROOT
from anchorcheck.read.own_results import COPY
from anchorcheck.render.workbook import Book, Sheet
from anchorcheck.show.workbook.columns import Column, FactColumns, word
from anchorcheck.show.workbook.contents import Cell, Contents, Table
from anchorcheck.show.workbook.own_work import OwnWork
from anchorcheck.show.workbook.prepared import with_prepared_rows
from anchorcheck.show.workbook.printed import draw_guide, draw_programme
from anchorcheck.show.workbook.sheets import Painter, put_title


def plan_workbook(
    assessment: Assessment,
    lang: Lang,
    folder: Path | None = None,
    is_original: bool = False,
    tell: Callable[[str], None] = lambda _: None,
    plan: Plan | None = None,
) -> bytes:
    """`folder` is where the workbook will be saved: the paths of curves and other files are made to hold from there.

    A workbook that `is_original` is the only home of its facts, so even untouched it is not replaced unasked.
    `tell` hears of each thing in the old workbook that the new one does not keep as it was.
    `plan`, which is of this assessment, says which rows to prepare; by default, all.
    """
    layout, preparation = workbook_extra(assessment.pack)
    plan = plan or make_plan(assessment)
    case, needs = with_prepared_rows(plan, preparation)
    order = {key: position for position, key in enumerate(layout.order)}
    own = OwnWork(case, lang)
    tables = sorted(
        map(own.with_own_columns, Contents(FactColumns(case, lang, folder), needs, layout.first).tables()),
        key=lambda table: (
            order.get(_key(table), len(order)),
            _key(table) == ROOT and not table.kind.facts,
            table.kind.declared.optional,
        ),
    )
    book = Book(lang)
    guide = book.sheet(word(lang, "sheet_guide"), "guide")
    programme = book.sheet(word(lang, "sheet_programme"), "programme") if assessment.programme else None
    sheets = [(book.sheet(table.kind.declared.title.say(lang), _key(table)), table) for table in tables]
    readings = book.sheet(word(lang, "sheet_readings"), READINGS) if case.pack.readings else None
    lists = book.sheet(word(lang, "sheet_lists"), "lists", hidden=True)
    painter = Painter(lang, lists)
    put_title(lists, lists.name, "lists")
    for sheet, table in sheets:
        painter.offer_ids(sheet, table)
    for sheet, table in sheets:
        note = layout.notes[_key(table)].say(lang) if _key(table) in layout.notes else ""
        put_title(sheet, table.kind.declared.title.say(lang), _key(table), note)
        if table.is_form:
            painter.form(sheet, zip(table.columns, table.rows[0], strict=True))
            own.draw_beside_form(sheet, table.kind.name, [column.key for column in table.columns])
        else:
            painter.table(sheet, table)
    if readings:
        _draw_readings(painter, readings, case)
        own.draw_beside_form(readings, READINGS, list(case.pack.readings))
    if programme:
        draw_programme(programme, lang, plan)
    draw_guide(guide, lang, assessment.pack, bool(needs))
    own.draw_sheets(book)
    for note in own.notes:
        tell(note)
    if not is_original and is_only_a_copy(assessment.case):
        book.workbook.properties.category = COPY
    return book.saved()


def _key(table: Table) -> str:
    return table.kind.declared.key or ROOT


def _draw_readings(painter: Painter, sheet: Sheet, case: Case) -> None:
    lang, lines = painter.lang, []
    for name, reading in case.pack.readings.items():
        declared = reading.declared
        meanings = [f"{choice}: {text.say(lang).rstrip('.')}" for choice, text in declared.choices.items()]
        hint = ". ".join([word(lang, "hint_default", value=declared.default), *meanings])
        column = Column(
            name, f"{declared.title.say(lang)} ({declared.clause})", hint=hint, choices=(*declared.choices,)
        )
        lines.append((column, Cell(case.readings[name].value if name in case.readings else None, "free")))
    put_title(sheet, sheet.name, READINGS, word(lang, "readings_note"))
    painter.form(sheet, lines)
