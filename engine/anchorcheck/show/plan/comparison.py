"""The outline of the schemes side by side."""

from anchorcheck.advise.plan.comparison import Comparison, Option
from anchorcheck.advise.plan.programme import Totals
from anchorcheck.base.language import Lang
from anchorcheck.base.sentences import in_sentence
from anchorcheck.show.plan.outline import Grid, Part, Section, Sentence
from anchorcheck.show.plan.sections import basis, requests, unpriced, warnings
from anchorcheck.show.plan.words import PlanWords


def comparison_outline(comparison: Comparison, lang: Lang) -> Section:
    options, slot = comparison.options, comparison.fact.slot
    plans = [option.plan for option in options]
    each = [PlanWords(plan, lang) for plan in plans]
    words = next((one for one in each if one.plan.priced), each[0])
    names = [comparison.assessment.namer.words(one.choice, slot.type, lang) + "*" * one.chosen for one in options]
    header = [slot.label.say(lang), *names]
    claims = [
        [words.title(cells[0].column), *map(words.bare, cells)]
        for cells in zip(*(option.claims for option in options), strict=True)
    ]
    parts: list[Part] = [*dict.fromkeys(warning for one in each for warning in warnings(one))]
    if incomplete := next((one for one in each if not one.plan.complete), None):
        parts.append(requests(incomplete))
    chosen = [Sentence(words.say("chosen"), "quiet")] if any(option.chosen for option in options) else []
    parts += [
        Section(
            words.say("heading_claims"), [Grid(header, claims), *chosen, Sentence(words.say("must_earn"), "quiet")]
        ),
        Section(words.say("heading_work"), [Grid(header, _work(words, options)), *unpriced(words, plans)]),
        Section(words.say("heading_lines"), [Grid(header, _lines(options, lang))]),
    ]
    return Section(f"{words.say('heading_comparison')} · {words.phrases.heading()}", [*parts, *basis(words)])


def _work(words: PlanWords, options: list[Option]) -> list[list[str]]:
    rows = []
    for name in Totals._fields if any(option.plan.begun for option in options) else Totals._fields[:-1]:
        figures = [words.work(getattr(option.plan.totals, name)) for option in options]
        for measure, *cells in zip(words.measures(), *figures, strict=True):
            rows.append([f"{words.say(f'total_{name}')}: {in_sentence(measure)}", *cells])
    return rows


def _lines(options: list[Option], lang: Lang) -> list[list[str]]:
    counts: dict[str, list[str]] = {}
    for place, option in enumerate(options):
        for line, required in option.required.items():
            counts.setdefault(line.say(lang), ["·"] * len(options))[place] = str(required)
    return [[line, *cells] for line, cells in counts.items()]
