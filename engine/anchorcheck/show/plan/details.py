"""The rows of a plan, laid out to read well for one size or for many."""

from collections import defaultdict
from collections.abc import Sequence

from anchorcheck.advise.plan.rows import Cell, PlanRow, Remark, by_line, grouped
from anchorcheck.formula.gaps import NOT_APPLICABLE
from anchorcheck.show.plan.outline import Grid, Part, Section, Sentence
from anchorcheck.show.plan.words import UNKNOWN, PlanWords

_FINISHED = "✓"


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
        return Section(f"{words.say('heading_overview')} · {items[0]}", [Grid(header, rows, labels=4)])
    rows = []
    for line in by_line(plan.rows):
        glances: dict[str, list[str]] = {item: [] for item in items}
        for row in line:
            glances[words.item(row)].append(_glance(row))
        rows.append([words.lines(line), *(" + ".join(found) or "·" for found in glances.values())])
    legend = Sentence(words.say("legend_overview_begun" if plan.begun else "legend_overview"), "quiet")
    return Section(words.say("heading_overview"), [Grid(["", *items], rows), legend])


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
    notes = [Sentence(f"{words.lines([row])}: {words.remarks(row.notes)}") for row in rows if row.notes]
    return Section(words.say("heading_rows"), [_grid(words, [words.lines([row]) for row in rows], cells), *notes])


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


def _grid(words: PlanWords, names: Sequence[str], cells: Sequence[Sequence[Cell]], first: str = "") -> Grid:
    """Columns that apply to none of the rows are left out."""
    columns = [column for column in zip(*cells, strict=True) if any(cell.gap is not NOT_APPLICABLE for cell in column)]
    header = [first, *(words.title(column[0].column) for column in columns)]
    return Grid(header, [[name, *(words.marked(column[at]) for column in columns)] for at, name in enumerate(names)])


def _by_item(words: PlanWords, rows: Sequence[PlanRow], cells: Sequence[Sequence[Cell]]) -> Grid:
    item = words.plan.planning.item
    return _grid(words, [words.item(row) for row in rows], cells, words.title(item) if item else "")


def _merged(words: PlanWords, grid: Grid) -> Grid:
    """Where every item has the same figures, one row says so."""
    if len(grid.rows) == len(_items(words)) > 1 and len({tuple(row[1:]) for row in grid.rows}) == 1:
        return grid._replace(rows=[[words.say("each"), *grid.rows[0][1:]]])
    return grid


def _line_section(words: PlanWords, rows: Sequence[PlanRow]) -> Section:
    stated = [words.stated(cell) for cell in _settings(words, rows[0], True) if cell.gap is not NOT_APPLICABLE]
    grid = _by_item(words, rows, [_settings(words, row, False) for row in rows])
    needs = {words.need(row) for row in rows}
    grid.header.extend(_count_titles(words) + [words.say("need")] * (len(needs) > 1))
    for cells, row in zip(grid.rows, rows, strict=True):
        cells += _counts(words, row) + [words.need(row)] * (len(needs) > 1)
    parts: list[Part] = [Sentence(" · ".join(stated))] if stated else []
    parts.append(_merged(words, grid))
    parts += _remarks(words, [(row, note) for row in rows for note in row.notes])
    optional = needs == {words.say("optional")}
    return Section(_heading(words, rows[0]) + (f" · {words.say('optional')}" if optional else ""), parts)


def _remarks(words: PlanWords, remarks: Sequence[tuple[PlanRow, Remark]]) -> list[Part]:
    """Each text once, with the figures of all the items under it."""
    alike: dict[str, list[tuple[PlanRow, Remark]]] = defaultdict(list)
    for row, remark in remarks:
        alike[remark.text.say(words.lang)].append((row, remark))
    parts: list[Part] = []
    for text, same in alike.items():
        figures = {words.figures(remark) for _, remark in same}
        if len(figures) == 1:
            parts.append(Sentence(words.remarks([same[0][1]])))
            continue
        parts += [Sentence(text), _by_item(words, [row for row, _ in same], [remark.cells for _, remark in same])]
        if any(cell.provisional and cell.gap is None for _, remark in same for cell in remark.cells):
            parts.append(Sentence(words.say("legend_provisional"), "quiet"))
    return parts


def skipping(words: PlanWords) -> Section:
    parts: list[Part] = []
    for rows, saved in words.plan.savings:
        saving = words.say("saves", tests=saved.tests, anchors=saved.anchors)
        if words.plan.priced and saved.cost is not None:
            saving = words.say(
                "saves_cost", saving=saving, cost=f"{words.cost(saved)} {words.plan.currency or ''}".strip()
            )
        found = _remarks(words, [(row, remark) for row in rows for remark in row.skipping])
        where = words.say("everything") if len(rows) == len(_items(words)) > 1 else words.items(rows)
        parts.append(Section(_heading(words, rows[0]), [Sentence(f"{saving} ({where})."), *found]))
    return Section(words.say("heading_skipping"), parts)
