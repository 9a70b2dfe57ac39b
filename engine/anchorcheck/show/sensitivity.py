"""The effect of other readings, in words."""

from collections import defaultdict

from anchorcheck.advise.whatif.sensitivity import Effect, Sensitivity, ValueChange
from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import format_number
from anchorcheck.formula.notation import symbol_or_label
from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.model import Value
from anchorcheck.render.document import Paragraph, headed
from anchorcheck.show.describer import Describer

_PERCENT_DIGITS = 2


def sensitivity_paragraph(
    assessment: Assessment, found: Sensitivity, lang: Lang, everything: bool = False
) -> Paragraph:
    blocks = []
    for effect in found.differences:
        declared = effect.reading.declared
        name, choice = f"{effect.reading.id}={effect.alternative}", declared.choices[effect.alternative]
        heading = f"{name}  {declared.title.say(lang)} ({declared.clause}): {choice.say(lang)}"
        blocks.append(headed(heading, effect_sentences(assessment, effect, lang, everything)))
    heading = say(lang, "sensitivity.heading", tried=found.tried, count=len(found.differences))
    return Paragraph(heading, "subheading", blocks)


def effect_sentences(assessment: Assessment, effect: Effect, lang: Lang, everything: bool = False) -> list[str]:
    now, then = Describer(assessment, lang), Describer(effect.trial, lang)
    most = None if everything else 3
    sentences = []
    if effect.trial.verdict != assessment.verdict:
        sentences.append(say(lang, "sensitivity.verdict", before=now.verdict(), after=then.verdict()))
    for part, verdicts in effect.parts.items():
        before, after = (say(lang, f"text.part_{verdict}") if verdict else "—" for verdict in verdicts)
        sentences.append(f"{assessment.pack.declared.parts[part].title.say(lang)}: {before} → {after}")
    added = [then.name(row.subject) for row in effect.rows_added]
    removed = [now.name(row.subject) for row in effect.rows_removed]
    rows = {
        "rows_added": [name for name in added if name not in removed],
        "rows_removed": [name for name in removed if name not in added],
        "rows_changed": [name for name in added if name in removed],
    }
    sentences += [say(lang, f"sensitivity.{key}", names=now.some(names, most)) for key, names in rows.items() if names]
    by_value: dict[Value, list[str]] = defaultdict(list)
    for change in sorted(effect.values, key=lambda one: -abs((one.ratio or 0) - 1)):
        owner, result = change.owner, change.result
        by_value[result.value].append(f"{owner.namer.name(result.node.subject, lang)}: {_change(now, change)}")
    for value, changes in by_value.items():
        name = symbol_or_label(value.slot, lang)
        sentences.append(f"{name} — {now.some(changes, most, between='; ')}")
    return sentences


def _change(describer: Describer, change: ValueChange) -> str:
    before, after = (describer.value(side.node) if side else "—" for side in change.sides)
    if change.ratio is None:
        return f"{before} → {after}"
    percent = format_number(abs(change.ratio - 1) * 100, describer.lang, _PERCENT_DIGITS)
    return f"{before} → {after} ({'+' if change.ratio > 1 else '−'}{percent} %)"
