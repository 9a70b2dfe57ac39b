"""Switching readings on the page: what there is to choose from, and what a switch has changed."""

from typing import NamedTuple

from anchorcheck.advise.whatif.sensitivity import effect_of, sensitivity
from anchorcheck.base.language import Lang
from anchorcheck.infer.assessment import assess
from anchorcheck.pack.model import Reading
from anchorcheck.show.sensitivity import effect_sentences
from anchorcheck.web.opening import Opened, loaded


class Switch(NamedTuple):
    reading: Reading
    before: str
    after: str
    changes: list[str]


class Alternatives(NamedTuple):
    reading: Reading
    own: str  # the dossier's choice, which needs no switch
    used: str
    changes: dict[str, list[str]]  # by choice, where they were tried and there are any


def switches(one: Opened, lang: Lang) -> list[Switch]:
    """Each is made on top of those before it, so together they lead from the dossier's own result to the one shown."""
    if not one.visit.readings:
        return []
    case, _ = one.assessment.case.copy()
    with loaded(one.visit._replace(readings={})) as (_, own, _):
        case.readings = own.case.readings
    state, found = assess(case, trial=True), []
    for name in one.visit.readings:
        reading, after = case.pack.readings[name], one.assessment.case.readings[name].value
        before = case.readings[name].value if name in case.readings else reading.declared.default
        if before != after:
            effect = effect_of(state, reading, before, after)
            found.append(Switch(reading, before, after, effect_sentences(state, effect, lang, everything=True)))
            state = effect.trial
    return found


def alternatives(one: Opened, switched: list[Switch], lang: Lang, tried: bool) -> list[Alternatives]:
    """Of the readings that the result relies on, and those that were switched. Any with an effect come first."""
    assessment = one.assessment
    used = {node.slot.name: node.value for node in assessment.readings if node.slot}
    used |= {switch.reading.id: switch.after for switch in switched}
    own = used | {switch.reading.id: switch.before for switch in switched}
    found = {name: Alternatives(assessment.pack.readings[name], own[name], used[name], {}) for name in used}
    for effect in sensitivity(assessment).differences if tried else ():
        found[effect.reading.id].changes[effect.alternative] = effect_sentences(assessment, effect, lang)
    return sorted(found.values(), key=lambda entry: not entry.changes)
