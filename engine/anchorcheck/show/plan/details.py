"""The rows of a plan, laid out to read well for one size or for many."""

from collections import defaultdict
from collections.abc import Sequence

from anchorcheck.advise.plan.rows import Cell, PlanRow, Remark, by_line, grouped
from anchorcheck.formula.gaps import NOT_APPLICABLE
from anchorcheck.render.document import Block, Paragraph, Section
from anchorcheck.show.plan.describer import UNKNOWN, PlanWords, grid

_FINISHED = "✓"
_HeadAndRows = tuple[list[str], list[list[str]]]


def _items(words: PlanWords) -> list[str]:
    return list(dict.fromkeys(map(words.item, words.plan.rows)))


def _heading(words: PlanWords, row: PlanRow) -> str:
    return f"{words.lines([row])} · {row.purpose.say(words.lang)} ({row.source.clause})"


def _count_titles(words: PlanWords) -> list[str]:
    return [words.say(key) for key in ("tests", "anchors", *(("done", "left") if words.plan.begun else ()))]


def _counts(words: PlanWords, row: PlanRow) -> list[str]:
    return words.counts(row)[: 4 if words.plan.begun else 2]


def overview(words: PlanWords) -> Section:
    plan, items = words.plan, _items(words)
    if len(items) == 1:
        header = ["", *map(words.say, ("purpose", "clause", "need")), *_count_titles(words)]
        rows = [
            [words.lines([row]), row.purpose.say(words.lang), row.source.clause, words.need(row), *_counts(words, row)]
            for row in plan.rows
        ]
        return Section(f"{words.say('heading_overview')} · {items[0]}", [grid(header, rows, labels=4)])
    rows = []
    for line in by_line(plan.rows):
        glances: dict[str, list[str]] = {item: [] for item in items}
        for row in line:
            glances[words.item(row)].append(_glance(row))
        rows.append([words.lines(line), *(" + ".join(found) or "·" for found in glances.values())])
    legend = Paragraph(words.say("legend_overview_begun" if plan.begun else "legend_overview"), "note")
    return Section(words.say("heading_overview"), [grid(["", *items], rows), legend])


def _glance(row: PlanRow) -> str:
    if row.amounts is None:
        return UNKNOWN
    if row.finished:
        return _FINISHED
    return f"({row.amounts.left})" if row.amounts.skippable else str(row.amounts.left)


def details(words: PlanWords) -> Section:
    rows = words.plan.rows
    if len(_items(words)) > 1:
        shared = grouped(rows, lambda row: (_heading(words, row), *map(words.bare, _settings(words, row, True))))
        return Section(words.say("heading_rows"), [_line_section(words, same) for same in shared])
    cells = [[*_settings(words, row, True), *_settings(words, row, False)] for row in rows]
    names = [words.lines([row]) for row in rows]
    notes = [Paragraph(f"{words.lines([row])}: {words.remarks(row.notes)}") for row in rows if row.notes]
    return Section(words.say("heading_rows"), [grid(*_columns(words, names, cells)), *notes])


def _settings(words: PlanWords, row: PlanRow, heading: bool) -> list[Cell]:
    """Less the cells that the names of the line and of the item already show."""
    planning = words.plan.planning
    terms = planning.line.terms() if planning.line else []
    named = {part.data for term in terms for part in term.walk() if part.op == "name"}
    return [
        cell
        for cell in row.cells.values()
        if cell.column.heading == heading and cell.column is not planning.item
        if not (cell.column.terms[0].op == "name" and cell.column.terms[0].data in named)
    ]


def _columns(words: PlanWords, names: Sequence[str], cells: Sequence[Sequence[Cell]], first: str = "") -> _HeadAndRows:
    """Columns that apply to none of the rows are left out."""
    columns = [column for column in zip(*cells, strict=True) if any(cell.gap is not NOT_APPLICABLE for cell in column)]
    header = [first, *(words.title(column[0].column) for column in columns)]
    return header, [[name, *(words.marked(column[at]) for column in columns)] for at, name in enumerate(names)]


def _by_item(words: PlanWords, rows: Sequence[PlanRow], cells: Sequence[Sequence[Cell]]) -> _HeadAndRows:
    item = words.plan.planning.item
    return _columns(words, [words.item(row) for row in rows], cells, words.title(item) if item else "")


def _line_section(words: PlanWords, rows: Sequence[PlanRow]) -> Section:
    stated = [words.stated(cell) for cell in _settings(words, rows[0], True) if cell.gap is not NOT_APPLICABLE]
    header, figures = _by_item(words, rows, [_settings(words, row, False) for row in rows])
    needs = {words.need(row) for row in rows}
    header += _count_titles(words) + [words.say("need")] * (len(needs) > 1)
    for cells, row in zip(figures, rows, strict=True):
        cells += _counts(words, row) + [words.need(row)] * (len(needs) > 1)
    if len(figures) == len(_items(words)) > 1 and len({tuple(cells[1:]) for cells in figures}) == 1:
        figures = [[words.say("each"), *figures[0][1:]]]
    parts: list[Block] = [Paragraph(" · ".join(stated)), grid(header, figures)]
    parts += _remarks(words, [(row, note) for row in rows for note in row.notes])
    optional = needs == {words.say("optional")}
    return Section(_heading(words, rows[0]) + (f" · {words.say('optional')}" if optional else ""), parts)


def _remarks(words: PlanWords, remarks: Sequence[tuple[PlanRow, Remark]]) -> list[Block]:
    """Each text once, with the figures of all the items under it."""
    alike: dict[str, list[tuple[PlanRow, Remark]]] = defaultdict(list)
    for row, remark in remarks:
        alike[remark.text.say(words.lang)].append((row, remark))
    parts: list[Block] = []
    for text, same in alike.items():
        figures = {words.figures(remark) for _, remark in same}
        if len(figures) == 1:
            parts.append(Paragraph(words.remarks([same[0][1]])))
            continue
        parts += [Paragraph(text), grid(*_by_item(words, [row for row, _ in same], [one.cells for _, one in same]))]
        if any(cell.provisional and cell.gap is None for _, remark in same for cell in remark.cells):
            parts.append(Paragraph(words.say("legend_provisional"), "note"))
    return parts


def skipping(words: PlanWords) -> Section:
    parts: list[Block] = []
    for rows, saved in words.plan.savings:
        saving = words.say("saves", tests=saved.tests, anchors=saved.anchors)
        if words.plan.priced and saved.cost is not None:
            saving = words.say(
                "saves_cost", saving=saving, cost=f"{words.cost(saved)} {words.plan.currency or ''}".strip()
            )
        found = _remarks(words, [(row, remark) for row in rows for remark in row.skipping])
        where = words.say("everything") if len(rows) == len(_items(words)) > 1 else words.items(rows)
        parts.append(Section(_heading(words, rows[0]), [Paragraph(f"{saving} ({where})."), *found]))
    return Section(words.say("heading_skipping"), parts)
