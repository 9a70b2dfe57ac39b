"""A plan as a document: totals first, then what to do when, how, and what may be left out."""

from collections import defaultdict
from collections.abc import Sequence

from anchorcheck.advise.plan.programme import Plan, Totals, Work
from anchorcheck.advise.plan.rows import PlanRow, by_line
from anchorcheck.base.language import Lang, Text, say
from anchorcheck.base.sentences import in_sentence
from anchorcheck.formula.gaps import Withheld
from anchorcheck.render.document import Block, Document, Paragraph, Section, Table, indented
from anchorcheck.show.plan.describer import NOTHING, PlanWords, grid
from anchorcheck.show.plan.details import details, overview, skipping
from anchorcheck.show.plan.table import flat_table

_MOST_NAMES = 6


def plan_document(plan: Plan, lang: Lang) -> Document:
    words = PlanWords(plan, lang)
    title = f"{say(lang, 'text.heading_programme')} · {words.phrases.heading()}"
    if plan.assessment.pack.programme is None:
        return Document(lang, title, [Paragraph(words.say("no_programme", name=plan.assessment.pack.declared.name))])
    parts: list[Block] = [*warnings(words), requests(words)]
    if not plan.rows:
        parts.append(Paragraph(words.say("no_rows")))
    elif plan.totals is None:
        parts.append(indented(flat_table(plan, lang)))
    else:
        parts += [_totals(words, plan.totals), overview(words), _order(words), details(words), skipping(words)]
    return with_basis(words, title, parts)


def warnings(words: PlanWords) -> list[Paragraph]:
    texts = [words.remarks([caution]) for caution in words.plan.cautions]
    texts += [] if words.plan.complete else [words.say("incomplete")]
    return [Paragraph(text, "warning") for text in texts]


def requests(words: PlanWords) -> Section:
    parts: list[Block] = []
    for request in words.plan.requests:
        kind = request.kind.declared
        names = words.phrases.some([words.phrases.name(subject) for subject in request.subjects], _MOST_NAMES)
        if request.fact is None:
            parts.append(Paragraph(say(words.lang, "text.awaited", names=names)))
            continue
        asked = words.phrases.asked(request.kind.slots[request.fact])
        parts.append(Paragraph(asked if kind.single else f"{asked} ({names})"))
    return Section(words.say("heading_requests"), [*parts, *_withheld(words)])


def _withheld(words: PlanWords) -> list[Paragraph]:
    items: dict[str, dict[str, None]] = defaultdict(dict)
    for row in words.plan.rows:
        for cell in row.cells.values():
            if isinstance(gap := cell.gap, Withheld):
                items[f"{words.title(cell.column)}: {words.phrases.gap(gap)}"][words.item(row)] = None
    return [Paragraph(f"{text} ({', '.join(names)})" if any(names) else text) for text, names in items.items()]


def with_basis(words: PlanWords, title: str, blocks: Sequence[Block]) -> Document:
    assumed = [Paragraph(text) for text in words.phrases.assumptions(words.plan.assumptions)]
    caveat = (words.plan.assessment.pack.declared.caveat or Text()).say(words.lang)
    blocks = [*blocks, Section(say(words.lang, "text.heading_assumptions"), assumed), Paragraph(caveat, "note")]
    return Document(
        words.lang, title, [one._replace(spaced=True) if isinstance(one, Section) else one for one in blocks]
    )


def _totals(words: PlanWords, totals: Totals) -> Section:
    plan = words.plan
    shown = Totals._fields if plan.begun else Totals._fields[:-1]
    measures = words.measures()
    rows = [[words.say(f"total_{name}"), *words.work(getattr(totals, name))] for name in shown]
    parts: list[Block] = [grid(["", *measures], rows), *unpriced(words, [plan])]
    for breakdown in plan.breakdowns:
        if len(breakdown.groups) > 1:
            header = [words.title(breakdown.column), *(words.say(f"total_{name}") for name in shown)]
            rows = [
                [words.bare(cell), *(_joined(words, getattr(sums, name)) for name in shown)]
                for cell, sums in breakdown.groups
            ]
            without = breakdown.column.absent.say(words.lang) if breakdown.column.absent else words.say("without")
            rows = [[without if row[0] == NOTHING else row[0], *row[1:]] for row in rows]
            parts.append(grid(header, rows))
    if len(parts) > 1 and isinstance(parts[-1], Table):
        parts.append(Paragraph(words.say("legend_cells", measures=" / ".join(map(in_sentence, measures))), "note"))
    if plan.begun:
        parts.append(Paragraph(words.say("counts_only"), "note"))
    return Section(words.say("heading_totals"), parts)


def _joined(words: PlanWords, work: Work) -> str:
    return " / ".join(words.work(work)) if work.tests else NOTHING


def unpriced(words: PlanWords, plans: Sequence[Plan]) -> list[Paragraph]:
    names = list(dict.fromkeys(words.bare(cell) for plan in plans for cell in plan.unpriced))
    return [Paragraph(words.say("unpriced", names=names), "warning")] if names else []


def _order(words: PlanWords) -> Section:
    steps: dict[int, list[PlanRow]] = defaultdict(list)
    for row in words.plan.rows:
        if row.step is not None:
            steps[row.step].append(row)
    sizes = {rows[0].line: len(rows) for rows in by_line(words.plan.rows)}

    def named(rows: Sequence[PlanRow]) -> str:
        """A line that is meant for only some of its items names them."""
        return ", ".join(
            words.lines(line) + ("" if len(line) == sizes[line[0].line] else f" ({words.items(line)})")
            for line in by_line(rows)
        )

    parts: list[Block] = []
    for step, rows in sorted(steps.items()):
        alike: dict[tuple[object, ...], list[PlanRow]] = defaultdict(list)
        for row in rows:
            reasons = tuple((words.lines(wait.rows), wait.because) for wait in row.waits)
            alike[bool(row.amounts and row.amounts.skippable), reasons].append(row)
        sentences: list[Block] = []
        for (optional, _), same in alike.items():
            text = words.say("optional_rows", rows=named(same)) if optional else named(same)
            after = [words.say("waits", earlier=words.lines(one.rows), because=one.because) for one in same[0].waits]
            sentences.append(Paragraph(" ".join([f"{text}.", *after])))
        parts.append(Section(words.say("first_step" if step == 1 else "later_step", step=step), sentences))
    if words.plan.complete and words.plan.totals and not words.plan.totals.remaining.tests:
        parts.insert(0, Paragraph(words.say("only_optional_left" if steps else "all_done")))
    return Section(words.say("heading_order"), parts)
