"""The rows of a plan, laid out to read well for one size or for many."""

from collections.abc import Sequence

from anchorcheck.advise.plan.rows import Cell, PlanRow, Remark, by_line
from anchorcheck.base.groups import grouped
from anchorcheck.formula.gaps import NOT_APPLICABLE
from anchorcheck.render.document import Block, Paragraph, Section
from anchorcheck.show.plan.view import UNKNOWN, PlanView, grid

_FINISHED = "✓"
_HeadAndRows = tuple[list[str], list[list[str]]]


def _items(view: PlanView) -> list[str]:
    return list(dict.fromkeys(map(view.item, view.plan.rows)))


def _heading(view: PlanView, row: PlanRow) -> str:
    return f"{view.lines([row])} · {row.purpose.say(view.lang)} ({row.source.clause})"


def _count_titles(view: PlanView) -> list[str]:
    return [view.say(key) for key in ("tests", "anchors", *(("done", "left") if view.plan.begun else ()))]


def _counts(view: PlanView, row: PlanRow) -> list[str]:
    return view.counts(row)[: 4 if view.plan.begun else 2]


def overview(view: PlanView) -> Section:
    plan, items = view.plan, _items(view)
    if len(items) == 1:
        header = ["", *map(view.say, ("purpose", "clause", "need")), *_count_titles(view)]
        rows = [
            [view.lines([row]), row.purpose.say(view.lang), row.source.clause, view.need(row), *_counts(view, row)]
            for row in plan.rows
        ]
        return Section(f"{view.say('heading_overview')} · {items[0]}", [grid(header, rows, labels=4)])
    rows = []
    for line in by_line(plan.rows):
        glances: dict[str, list[str]] = {item: [] for item in items}
        for row in line:
            glances[view.item(row)].append(_glance(row))
        rows.append([view.lines(line), *(" + ".join(found) or "·" for found in glances.values())])
    legend = Paragraph(view.say("legend_overview_begun" if plan.begun else "legend_overview"), "note")
    return Section(view.say("heading_overview"), [grid(["", *items], rows), legend])


def _glance(row: PlanRow) -> str:
    if row.amounts is None:
        return UNKNOWN
    if row.finished:
        return _FINISHED
    return f"({row.amounts.left})" if row.amounts.skippable else str(row.amounts.left)


def details(view: PlanView) -> Section:
    rows = view.plan.rows
    if len(_items(view)) > 1:
        shared = grouped(rows, lambda row: (_heading(view, row), *map(view.bare, settings(view, row, True))))
        return Section(view.say("heading_rows"), [_line_section(view, same) for same in shared.values()])
    cells = [[*settings(view, row, True), *settings(view, row, False)] for row in rows]
    names = [view.lines([row]) for row in rows]
    notes = [Paragraph(f"{view.lines([row])}: {view.remarks(row.notes)}") for row in rows if row.notes]
    return Section(view.say("heading_rows"), [grid(*_columns(view, names, cells)), *notes])


def settings(view: PlanView, row: PlanRow, heading: bool) -> list[Cell]:
    """Less the cells that the names of the line and of the item already show."""
    planning = view.plan.planning
    terms = planning.line.terms() if planning.line else []
    named = {part.data for term in terms for part in term.walk() if part.op == "name"}
    return [
        cell
        for cell in row.cells.values()
        if cell.column.heading == heading and cell.column is not planning.item
        if not (cell.column.terms[0].op == "name" and cell.column.terms[0].data in named)
    ]


def _columns(view: PlanView, names: Sequence[str], cells: Sequence[Sequence[Cell]], first: str = "") -> _HeadAndRows:
    """Columns that apply to none of the rows are left out."""
    columns = [column for column in zip(*cells, strict=True) if any(cell.gap is not NOT_APPLICABLE for cell in column)]
    header = [first, *(view.title(column[0].column) for column in columns)]
    return header, [[name, *(view.marked(column[at]) for column in columns)] for at, name in enumerate(names)]


def _by_item(view: PlanView, rows: Sequence[PlanRow], cells: Sequence[Sequence[Cell]]) -> _HeadAndRows:
    item = view.plan.planning.item
    return _columns(view, [view.item(row) for row in rows], cells, view.title(item) if item else "")


def _line_section(view: PlanView, rows: Sequence[PlanRow]) -> Section:
    stated = [view.stated(cell) for cell in settings(view, rows[0], True) if cell.gap is not NOT_APPLICABLE]
    header, figures = _by_item(view, rows, [settings(view, row, False) for row in rows])
    needs = {view.need(row) for row in rows}
    header += _count_titles(view) + [view.say("need")] * (len(needs) > 1)
    for cells, row in zip(figures, rows, strict=True):
        cells += _counts(view, row) + [view.need(row)] * (len(needs) > 1)
    if len(figures) == len(_items(view)) > 1 and len({tuple(cells[1:]) for cells in figures}) == 1:
        figures = [[view.say("each"), *figures[0][1:]]]
    parts: list[Block] = [Paragraph(" · ".join(stated)), grid(header, figures)]
    parts += _remarks(view, [(row, note) for row in rows for note in row.notes])
    optional = needs == {view.say("optional")}
    return Section(_heading(view, rows[0]) + (f" · {view.say('optional')}" if optional else ""), parts)


def _remarks(view: PlanView, remarks: Sequence[tuple[PlanRow, Remark]]) -> list[Block]:
    """Each text once, with the figures of all the items under it."""
    alike = grouped(remarks, lambda pair: pair[1].text.say(view.lang))
    parts: list[Block] = []
    for text, same in alike.items():
        figures = {view.figures(remark) for _, remark in same}
        if len(figures) == 1:
            parts.append(Paragraph(view.remarks([same[0][1]])))
            continue
        parts += [Paragraph(text), grid(*_by_item(view, [row for row, _ in same], [one.cells for _, one in same]))]
        if any(cell.provisional and cell.gap is None for _, remark in same for cell in remark.cells):
            parts.append(Paragraph(view.say("legend_provisional"), "note"))
    return parts


def skipping(view: PlanView) -> Section:
    parts: list[Block] = []
    for rows, saved in view.plan.savings:
        saving = view.say("saves", tests=saved.tests, anchors=saved.anchors)
        if view.plan.priced and saved.cost is not None:
            saving = view.say(
                "saves_cost", saving=saving, cost=f"{view.cost(saved)} {view.plan.currency or ''}".strip()
            )
        found = _remarks(view, [(row, remark) for row in rows for remark in row.skipping])
        where = view.say("everything") if len(rows) == len(_items(view)) > 1 else view.items(rows)
        parts.append(Section(_heading(view, rows[0]), [Paragraph(f"{saving} ({where})."), *found]))
    return Section(view.say("heading_skipping"), parts)
