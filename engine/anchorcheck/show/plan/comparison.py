"""The schemes side by side."""

from anchorcheck.advise.plan.comparison import Comparison, Option
from anchorcheck.advise.plan.programme import Totals
from anchorcheck.base.language import Lang
from anchorcheck.base.sentences import in_sentence
from anchorcheck.render.document import Block, Document, Paragraph, Section
from anchorcheck.show.plan.sections import requests, unpriced, warnings, with_basis
from anchorcheck.show.plan.view import PlanView, grid


def comparison_document(comparison: Comparison, lang: Lang) -> Document:
    options, slot = comparison.options, comparison.fact.slot
    plans = [option.plan for option in options]
    each = [PlanView(plan, lang) for plan in plans]
    view = next((one for one in each if one.plan.priced), each[0])
    names = [view.words(one.choice, slot.type) + "*" * one.chosen for one in options]
    header = [slot.label.say(lang), *names]
    claims = [
        [view.title(cells[0].column), *map(view.bare, cells)]
        for cells in zip(*(option.claims for option in options), strict=True)
    ]
    parts: list[Block] = [*dict.fromkeys(warning for one in each for warning in warnings(one))]
    if incomplete := next((one for one in each if not one.plan.complete), None):
        parts.append(requests(incomplete))
    chosen = [Paragraph(view.say("chosen"), "note")] if any(option.chosen for option in options) else []
    parts += [
        Section(view.say("heading_claims"), [grid(header, claims), *chosen, Paragraph(view.say("must_earn"), "note")]),
        Section(view.say("heading_work"), [grid(header, _work(view, options)), *unpriced(view, plans)]),
        Section(view.say("heading_lines"), [grid(header, _lines(options, lang))]),
    ]
    return with_basis(view, f"{view.say('heading_comparison')} · {view.heading()}", parts)


def _work(view: PlanView, options: list[Option]) -> list[list[str]]:
    rows = []
    for name in Totals._fields if any(option.plan.begun for option in options) else Totals._fields[:-1]:
        figures = [view.work(getattr(option.plan.totals, name)) for option in options]
        for measure, *cells in zip(view.measures(), *figures, strict=True):
            rows.append([f"{view.say(f'total_{name}')}: {in_sentence(measure)}", *cells])
    return rows


def _lines(options: list[Option], lang: Lang) -> list[list[str]]:
    counts: dict[str, list[str]] = {}
    for place, option in enumerate(options):
        for line, required in option.required.items():
            counts.setdefault(line.say(lang), ["·"] * len(options))[place] = str(required)
    return [[line, *cells] for line, cells in counts.items()]
