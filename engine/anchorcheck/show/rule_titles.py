"""The rules that a decision may name, by their titles."""

from anchorcheck.base.language import Lang, say
from anchorcheck.infer.doubts import PROVISIONAL_VALUE
from anchorcheck.infer.findings import SET_ASIDE
from anchorcheck.pack.model import Fact, Pack


def rule_titles(pack: Pack, fact: Fact, lang: Lang) -> dict[str, str]:
    """By id. Empty unless the fact is the `rule` of an acceptance or a confirmation."""
    if fact.slot.name != "rule" or fact.slot.kind not in pack.decision_kinds:
        return {}
    accepted, checks = pack.declared.acceptances, [rule for rule in pack.rules.values() if rule.sort == "check"]
    if accepted and accepted.kind == fact.slot.kind:
        return {one.id: f"{one.clause} {one.declared.title.say(lang)}" for one in checks if one.part in accepted.parts}
    titles = {one.id: one.declared.title.say(lang) for one in checks if one.credibility == "improbable"}
    titles[PROVISIONAL_VALUE] = say(lang, "sweep.provisional").capitalize()
    if pack.set_aside:
        kind = pack.kinds[pack.set_aside.declared.kind]
        titles[SET_ASIDE] = kind.slots[kind.declared.set_aside_by or ""].label.say(lang)
    return dict(sorted(titles.items(), key=lambda item: item[1]))
