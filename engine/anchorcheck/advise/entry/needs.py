"""The facts that stand between a case and a verdict, each on the subject that is to give it."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from anchorcheck.advise.entry.conditions import Condition, Place, conjuncts, outlook
from anchorcheck.formula.gaps import Unknown
from anchorcheck.formula.terms import Term
from anchorcheck.infer.findings import FindingMaker
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Pack, Rule

Needs = dict[Place, Condition | None]  # with the condition under which each is needed, if it has one


def needs_in(world: World) -> Needs:
    needs: Needs = {}
    maker = FindingMaker(world, Namer(world))
    for rule, terms in _binding(world.pack):
        for subject in (one for one in world.subjects[rule.kind] if not maker.is_advisory(one)):
            decision = subject.decisions.get(rule)
            has_applied = decision is not None and decision.role == "derived"
            if has_applied and decision is not None and not isinstance(decision.value, Unknown):
                continue
            # A check that cannot tell whether it applies has not yet asked for what it judges.
            applies = outlook(world, terms, subject)
            if isinstance(applies, Condition) or (has_applied and applies is None):
                for place in _lacking(world.evaluate(rule.formula, subject)):
                    _add(needs, place, applies if isinstance(applies, Condition) else None)
    for finding in maker.make():
        needs |= dict.fromkeys(_lacking(finding.gap) if finding.status == "missing" else ())
    return needs


@lru_cache(maxsize=16)
def _binding(pack: Pack) -> list[tuple[Rule, list[Term]]]:
    checks = (rule for rule in pack.rules.values() if rule.sort == "check")
    return [(rule, list(conjuncts(rule.when))) for rule in checks if not (rule.credibility or rule.only_advises)]


def _lacking(value: Any) -> Iterator[Place]:
    waits = value.waits if isinstance(value, Unknown) else ()
    return ((subject, name) for subject, name in waits if name and subject.record and name in subject.kind.facts)


def _add(needs: Needs, place: Place, condition: Condition | None) -> None:
    earlier = needs.setdefault(place, condition)
    if earlier and condition and earlier[:2] == condition[:2]:
        needs[place] = earlier._replace(answers=tuple(dict.fromkeys(earlier.answers + condition.answers)))
    else:
        needs[place] = None
