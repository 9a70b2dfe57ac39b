"""The outline of a plan: totals first, then what to do when, how, and what may be left out."""

from collections import defaultdict
from collections.abc import Sequence

from anchorcheck.advise.plan.programme import Plan, Totals, Work
from anchorcheck.advise.plan.rows import PlanRow, by_line
from anchorcheck.base.language import Lang, say
from anchorcheck.base.sentences import in_sentence
from anchorcheck.formula.gaps import Withheld
from anchorcheck.show.plan.details import details, overview, skipping
from anchorcheck.show.plan.outline import Grid, Part, Section, Sentence
from anchorcheck.show.plan.table import flat_table
from anchorcheck.show.plan.words import NOTHING, PlanWords

_MOST_NAMES = 6


def plan_outline(plan: Plan, lang: Lang) -> Section:
    words = PlanWords(plan, lang)
    title = f"{say(lang, 'text.heading_programme')} · {words.phrases.heading()}"
    if plan.assessment.pack.programme is None:
        return Section(title, [Sentence(words.say("no_programme", name=plan.assessment.pack.declared.name))])
    parts: list[Part] = [*warnings(words), requests(words)]
    if not plan.rows:
        parts.append(Sentence(words.say("no_rows")))
    elif plan.totals is None:
        header, *rows = flat_table(plan, lang)
        parts.append(Grid(header, rows, labels=len(header)))
    else:
        parts += [_totals(words, plan.totals), overview(words), _order(words), details(words), skipping(words)]
    return Section(title, [*parts, *basis(words)])


def warnings(words: PlanWords) -> list[Sentence]:
    texts = [words.remarks([caution]) for caution in words.plan.cautions]
    texts += [] if words.plan.complete else [words.say("incomplete")]
    return [Sentence(text, "warning") for text in texts]


def requests(words: PlanWords) -> Section:
    parts: list[Part] = []
    for request in words.plan.requests:
        kind = request.kind.declared
        names = words.phrases.some([words.phrases.name(subject) for subject in request.subjects], _MOST_NAMES)
        if request.fact is None:
            parts.append(Sentence(say(words.lang, "text.awaited", names=names)))
            continue
        asked = words.phrases.asked(request.kind.slots[request.fact])
        parts.append(Sentence(asked if kind.single else f"{asked} ({names})"))
    return Section(words.say("heading_requests"), [*parts, *_withheld(words)])


def _withheld(words: PlanWords) -> list[Sentence]:
    items: dict[str, dict[str, None]] = defaultdict(dict)
    for row in words.plan.rows:
        for cell in row.cells.values():
            if isinstance(gap := cell.gap, Withheld):
                items[f"{words.title(cell.column)}: {words.phrases.gap(gap)}"][words.item(row)] = None
    return [Sentence(f"{text} ({', '.join(names)})" if any(names) else text) for text, names in items.items()]


def basis(words: PlanWords) -> list[Part]:
    assessment, lang = words.plan.assessment, words.lang
    assumed = words.phrases.assumptions(words.plan.assumptions)
    parts: list[Part] = [Section(say(lang, "text.heading_assumptions"), [Sentence(text) for text in assumed])]
    caveat = assessment.pack.declared.caveat
    return parts + ([Sentence(caveat.say(lang), "quiet")] if caveat else [])


def _totals(words: PlanWords, totals: Totals) -> Section:
    plan = words.plan
    shown = Totals._fields if plan.begun else Totals._fields[:-1]
    measures = words.measures()
    rows = [[words.say(f"total_{name}"), *words.work(getattr(totals, name))] for name in shown]
    parts: list[Part] = [Grid(["", *measures], rows), *unpriced(words, [plan])]
    for breakdown in plan.breakdowns:
        if len(breakdown.groups) > 1:
            header = [words.title(breakdown.column), *(words.say(f"total_{name}") for name in shown)]
            rows = [
                [words.bare(cell), *(_joined(words, getattr(sums, name)) for name in shown)]
                for cell, sums in breakdown.groups
            ]
            without = breakdown.column.absent.say(words.lang) if breakdown.column.absent else words.say("without")
            rows = [[without if row[0] == NOTHING else row[0], *row[1:]] for row in rows]
            parts.append(Grid(header, rows))
    if len(parts) > 1 and isinstance(parts[-1], Grid):
        parts.append(Sentence(words.say("legend_cells", measures=" / ".join(map(in_sentence, measures))), "quiet"))
    if plan.begun:
        parts.append(Sentence(words.say("counts_only"), "quiet"))
    return Section(words.say("heading_totals"), parts)


def _joined(words: PlanWords, work: Work) -> str:
    return " / ".join(words.work(work)) if work.tests else NOTHING


def unpriced(words: PlanWords, plans: Sequence[Plan]) -> list[Sentence]:
    names = list(dict.fromkeys(words.bare(cell) for plan in plans for cell in plan.unpriced))
    return [Sentence(words.say("unpriced", names=names), "warning")] if names else []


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

    parts: list[Part] = []
    for step, rows in sorted(steps.items()):
        alike: dict[tuple[object, ...], list[PlanRow]] = defaultdict(list)
        for row in rows:
            reasons = tuple((words.lines(wait.rows), wait.because) for wait in row.waits)
            alike[bool(row.amounts and row.amounts.skippable), reasons].append(row)
        sentences: list[Part] = []
        for (optional, _), same in alike.items():
            text = words.say("optional_rows", rows=named(same)) if optional else named(same)
            after = [words.say("waits", earlier=words.lines(one.rows), because=one.because) for one in same[0].waits]
            sentences.append(Sentence(" ".join([f"{text}.", *after])))
        parts.append(Section(words.say("first_step" if step == 1 else "later_step", step=step), sentences))
    if words.plan.complete and words.plan.totals and not words.plan.totals.remaining.tests:
        parts.insert(0, Sentence(words.say("only_optional_left" if steps else "all_done")))
    return Section(words.say("heading_order"), parts)
