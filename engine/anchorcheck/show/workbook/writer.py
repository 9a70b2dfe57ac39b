"""A case and its programme as a workbook to fill in. `load_case` reads it back."""

from collections.abc import Callable
from pathlib import Path

from anchorcheck.advise.plan.programme import Plan, make_plan
from anchorcheck.base.language import Lang
from anchorcheck.base.sentences import first_few
from anchorcheck.case.entered import is_only_a_copy
from anchorcheck.case.tables.conventions import FOLDER, NUMBER, entered_kinds, is_form
from anchorcheck.case.tables.sheets import kind_key
from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.extras.workbook import WorkbookDeclaration, workbook_extra
from anchorcheck.pack.model import ROOT
from anchorcheck.read.own_results import COPY
from anchorcheck.render.workbook import Book
from anchorcheck.show.workbook.cells import CellMaker
from anchorcheck.show.workbook.columns import FactColumns, word
from anchorcheck.show.workbook.contents import Contents, Table
from anchorcheck.show.workbook.draft import draft_of
from anchorcheck.show.workbook.forms import Form, forms_of, readings_form
from anchorcheck.show.workbook.own_work import OwnWork
from anchorcheck.show.workbook.pages import pages_of
from anchorcheck.show.workbook.printed import draw_guide, draw_programme
from anchorcheck.show.workbook.shared_values import SharedValues
from anchorcheck.show.workbook.sheets import Painter, put_title

_MOST_NAMED = 3


def plan_workbook(
    assessment: Assessment,
    lang: Lang,
    folder: Path | None = None,
    is_original: bool = False,
    tell: Callable[[str], None] = lambda _: None,
    plan: Plan | None = None,
    expect: Callable[[str], None] = lambda _: None,
) -> bytes:
    """`folder` is where the workbook will be saved: the paths of curves and other files are made to hold from there.

    A workbook that `is_original` is the only home of its facts, so even untouched it is not replaced unasked.
    `tell` hears of each thing in the old workbook that the new one does not keep as it was.
    `expect` hears of each folder in which curves are expected.
    `plan`, which is of this assessment, says which rows to prepare; by default, all.
    """
    layout, preparation = workbook_extra(assessment.pack)
    plan = plan or make_plan(assessment)
    draft = draft_of(plan, preparation, lang)
    maker = CellMaker(draft, FactColumns(draft.case, lang, folder), assessment.matcher)
    own, book = OwnWork(draft.case, lang), Book(lang)
    pages = [own.with_own_columns(page) if isinstance(page, Table) else page for page in _pages(maker, layout)]
    guide = book.sheet(word(lang, "sheet_guide"), "guide")
    programme = book.sheet(word(lang, "sheet_programme"), "programme") if assessment.programme else None
    _draw_pages(book, pages, layout, own)
    if programme:
        draw_programme(programme, lang, plan)
    columns = [filled for page in pages if isinstance(page, Table) for filled in page.columns]
    folders = [cell.value for column, cells in columns if column.key == FOLDER for cell in cells if cell.value]
    draw_guide(
        guide, lang, assessment, {cell.look for _, cells in columns for cell in cells}, bool(draft.needs), bool(folders)
    )
    own.draw_sheets(book)
    for note in own.notes:
        tell(note)
    if taken := [name for name in folders if folder and any((folder / name).glob("*"))]:
        tell(word(lang, "curves_lie_there", names=first_few(taken, lang, _MOST_NAMED, ", ")))
    for name in folders:
        expect(name)
    if not is_original and is_only_a_copy(assessment.case):
        book.workbook.properties.category = COPY
    return book.saved()


def _pages(maker: CellMaker, layout: WorkbookDeclaration) -> list[Table | Form]:
    pack, preparation, contents = maker.pack, maker.draft.preparation, Contents(maker, layout.first)
    shared = SharedValues(maker, preparation.kind, contents.first_of(preparation.kind)).form() if preparation else None
    forms = list(forms_of(contents, layout))
    order = {key: position for position, key in enumerate(layout.order)}
    attested = max((order.get(key, len(order)) for key in layout.attested), default=0)
    placed: list[tuple[tuple[int, int], Table | Form]] = [
        ((attested, 1) if form.part else (order.get(form.key, len(order)), -1), form) for form in forms
    ]
    for kind in entered_kinds(pack.kinds[ROOT]):
        if not (kind.name == ROOT or is_form(pack, kind) or contents.is_inline(kind)):
            place = order.get(kind_key(kind), len(order)), kind.declared.optional
            placed += [(place, page) for page in pages_of(contents.table(kind), maker.lang)]
    if shared and (shared.lines or shared.offered):
        placed.append(((order.get(shared.key, len(order)), 2), shared))
    readings = readings_form(maker)
    return [*(page for _, page in sorted(placed, key=lambda one: one[0])), *[readings] * bool(readings.lines)]


def _draw_pages(book: Book, pages: list[Table | Form], layout: WorkbookDeclaration, own: OwnWork) -> None:
    lang, sheets = own.lang, []
    for page in pages:
        if isinstance(page, Form):
            key, title, part, note = page.key, page.title, page.part, page.note
        else:
            key, part = kind_key(page.kind), str(page.page) if page.page > 1 else ""
            title = page.kind.declared.title.say(lang)
            title, note = (f"{title} ({part})", word(lang, "continued_note", sheet=title)) if part else (title, "")
        says_only_which_standard = key == ROOT and not part and not own.case.pack.kinds[ROOT].facts
        sheets.append(book.sheet(title, f"{key} {part}".strip(), hidden=says_only_which_standard))
        put_title(sheets[-1], title, key, note or (layout.notes[key].say(lang) if key in layout.notes else ""), part)
    lists = book.sheet(word(lang, "sheet_lists"), "lists", hidden=True)
    put_title(lists, lists.name, "lists")
    painter = Painter(lang, lists)
    tables = [(sheet, page) for sheet, page in zip(sheets, pages, strict=True) if isinstance(page, Table)]
    for sheet, table in tables:
        painter.offer_ids(sheet, table)
    counts = {table.kind: len(table.records) for _, table in tables if table.page == 1}
    numbered = {table.kind for _, table in tables if table.page > 1 and table.columns[0].column.key == NUMBER}
    for sheet, page in zip(sheets, pages, strict=True):
        if isinstance(page, Table):
            painter.table(sheet, page, counts[page.kind] + 1 if page.kind in numbered else None)
        else:
            own.draw_beside_form(sheet, page, painter.form(sheet, page))
    painter.highlights.draw()
