"""A plan as a document: totals first, then what to do when, how, and what may be left out."""

from collections import defaultdict
from collections.abc import Sequence

from anchorcheck.advise.plan.programme import Plan, Totals, Work
from anchorcheck.advise.plan.rows import PlanRow, by_line
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Lang, Text, say
from anchorcheck.base.sentences import in_sentence
from anchorcheck.formula.gaps import Withheld
from anchorcheck.render.document import Block, Document, Paragraph, Run, Section, Table, indented, rich
from anchorcheck.show.plan.details import details, overview, skipping
from anchorcheck.show.plan.table import flat_table
from anchorcheck.show.plan.view import NOTHING, PlanView, grid

_MOST_NAMES = 6


def plan_document(plan: Plan, lang: Lang) -> Document:
    view = PlanView(plan, lang)
    title = f"{say(lang, 'text.heading_programme')} · {view.heading()}"
    if plan.assessment.pack.programme is None:
        return Document(lang, title, [Paragraph(view.say("no_programme", name=plan.assessment.pack.declared.name))])
    parts: list[Block] = [*warnings(view), requests(view)]
    if not plan.rows:
        parts.append(Paragraph(view.say("no_rows")))
    elif plan.totals is None:
        parts.append(indented(flat_table(plan, lang)))
    else:
        parts += [_totals(view, plan.totals), *programme_blocks(view), skipping(view)]
    return with_basis(view, title, parts)


def programme_blocks(view: PlanView) -> list[Block]:
    return [overview(view), order_of_work(view), details(view)]


def warnings(view: PlanView) -> list[Paragraph]:
    texts = [view.remarks([caution]) for caution in view.plan.cautions]
    texts += [] if view.plan.complete else [view.say("incomplete")]
    return [Paragraph(text, "warning") for text in texts]


def requests(view: PlanView) -> Section:
    parts: list[Block] = []
    for request in view.plan.requests:
        kind = request.kind.declared
        names = view.names(request.subjects, _MOST_NAMES)
        if request.fact is None:
            parts.append(Paragraph(say(view.lang, "text.awaited", names=names)))
            continue
        asked = view.asked(request.kind.slots[request.fact]) + ("" if kind.single else f" ({names})")
        parts.append(Paragraph((Run(f"{request.fact}: ", "key"), *rich(asked))))
    return Section(view.say("heading_requests"), [*parts, *_withheld(view)])


def _withheld(view: PlanView) -> list[Paragraph]:
    items: dict[str, dict[str, None]] = defaultdict(dict)
    for row in view.plan.rows:
        for cell in row.cells.values():
            if isinstance(gap := cell.gap, Withheld):
                items[f"{view.title(cell.column)}: {view.gap(gap)}"][view.item(row)] = None
    return [Paragraph(f"{text} ({', '.join(names)})" if any(names) else text) for text, names in items.items()]


def with_basis(view: PlanView, title: str, blocks: Sequence[Block]) -> Document:
    assumed = [Paragraph(text) for text in view.assumptions(view.plan.assumptions)]
    caveat = (view.plan.assessment.pack.declared.caveat or Text()).say(view.lang)
    blocks = [*blocks, Section(say(view.lang, "text.heading_assumptions"), assumed), Paragraph(caveat, "note")]
    return Document(
        view.lang, title, [one._replace(spaced=True) if isinstance(one, Section) else one for one in blocks]
    )


def _totals(view: PlanView, totals: Totals) -> Section:
    plan = view.plan
    shown = Totals._fields if plan.begun else Totals._fields[:-1]
    measures = view.measures()
    rows = [[view.say(f"total_{name}"), *view.work(getattr(totals, name))] for name in shown]
    parts: list[Block] = [grid(["", *measures], rows), *unpriced(view, [plan])]
    for breakdown in plan.breakdowns:
        if len(breakdown.groups) > 1:
            header = [view.title(breakdown.column), *(view.say(f"total_{name}") for name in shown)]
            rows = [
                [view.bare(cell), *(_joined(view, getattr(sums, name)) for name in shown)]
                for cell, sums in breakdown.groups
            ]
            without = breakdown.column.absent.say(view.lang) if breakdown.column.absent else view.say("without")
            rows = [[without if row[0] == NOTHING else row[0], *row[1:]] for row in rows]
            parts.append(grid(header, rows))
    if len(parts) > 1 and isinstance(parts[-1], Table):
        parts.append(Paragraph(view.say("legend_cells", measures=" / ".join(map(in_sentence, measures))), "note"))
    if plan.begun:
        parts.append(Paragraph(view.say("counts_only"), "note"))
    return Section(view.say("heading_totals"), parts)


def _joined(view: PlanView, work: Work) -> str:
    return " / ".join(view.work(work)) if work.tests else NOTHING


def unpriced(view: PlanView, plans: Sequence[Plan]) -> list[Paragraph]:
    names = list(dict.fromkeys(view.bare(cell) for plan in plans for cell in plan.unpriced))
    return [Paragraph(view.say("unpriced", names=names), "warning")] if names else []


def order_of_work(view: PlanView) -> Section:
    steps = grouped((row for row in view.plan.rows if row.step is not None), lambda row: row.step or 0)
    sizes = {rows[0].line: len(rows) for rows in by_line(view.plan.rows)}

    def named(rows: Sequence[PlanRow]) -> str:
        """A line that is meant for only some of its items names them."""
        return ", ".join(
            view.lines(line) + ("" if len(line) == sizes[line[0].line] else f" ({view.items(line)})")
            for line in by_line(rows)
        )

    parts: list[Block] = []
    for step, rows in sorted(steps.items()):
        alike: dict[tuple[object, ...], list[PlanRow]] = defaultdict(list)
        for row in rows:
            reasons = tuple((view.lines(wait.rows), wait.because) for wait in row.waits)
            alike[bool(row.amounts and row.amounts.skippable), reasons].append(row)
        sentences: list[Block] = []
        for (optional, _), same in alike.items():
            text = view.say("optional_rows", rows=named(same)) if optional else named(same)
            after = [view.say("waits", earlier=view.lines(one.rows), because=one.because) for one in same[0].waits]
            sentences.append(Paragraph(" ".join([f"{text}.", *after])))
        parts.append(Section(view.say("first_step" if step == 1 else "later_step", step=step), sentences))
    if view.plan.complete and view.plan.totals and not view.plan.totals.remaining.tests:
        parts.insert(0, Paragraph(view.say("only_optional_left" if steps else "all_done")))
    return Section(view.say("heading_order"), parts)
