"""The standard's limits on each fact of a case, as its checks set them. Doubts and mere advice set none."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from anchorcheck.advise.entry.bounds import Bound, BoundReader
from anchorcheck.advise.entry.conditions import Condition, Place, conjuncts, holders, outlook
from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import DIGITS, compare, format_number, round_to_safe_side
from anchorcheck.base.units import Unit, in_unit
from anchorcheck.formula.terms import Term
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Pack, Rule


@dataclass(frozen=True)
class Limit:
    """Numbers are in engine units."""

    low: float | None = None
    high: float | None = None
    low_is_met: bool = True  # a value right on the bound complies
    high_is_met: bool = True
    answer: bool | None = None  # of a yes-or-no fact
    clauses: tuple[str, ...] = ()
    condition: Condition | None = None  # under which it holds

    @property
    def is_pending(self) -> bool:
        """It follows from facts that are not yet entered."""
        return self.low is None and self.high is None and self.answer is None

    def words(self, unit: Unit | None, lang: Lang) -> str:
        """In the unit given, which is not named. Rounded inwards, so that whatever meets the words meets the rule."""
        if self.answer is not None:
            return say(lang, "result.yes" if self.answer else "result.no")
        low, high = _shown(self.low, unit, "higher", lang), _shown(self.high, unit, "lower", lang)
        if self.low is not None and self.high is not None and self.low_is_met and self.high_is_met:
            if (order := compare(self.low, self.high)) == 0:
                return say(lang, "workbook.exactly", value=_shown(self.low, unit, None, lang))
            if order < 0 <= self.low:
                return f"{low}–{high}"
        sides = (("≥" if self.low_is_met else ">", low), ("≤" if self.high_is_met else "<", high))
        return "; ".join(f"{sign} {text}" for sign, text in sides if text) or say(lang, "workbook.pending")


def limits_in(world: World) -> dict[Place, list[Limit]]:
    """For a world whose rules have fired, such as `assessment.world`. A fact has one limit for each condition.

    A subject that gives a fact for others, as a rig does for its tests, has the limits of all of them.
    """
    found: dict[Place, dict[Condition | None, Limit]] = defaultdict(dict)
    reader = BoundReader(world)
    for rule, terms in _limiting(world.pack):
        for subject in world.subjects[rule.kind]:
            applies = outlook(world, terms, subject)
            if applies is False or (rule.otherwise and world.evaluate(rule.otherwise, subject) in ("note", "missing")):
                continue
            condition = applies if isinstance(applies, Condition) else None
            for bound in reader.bounds(rule.formula, subject):
                for giver in _givers(bound.subject, bound.name):
                    limits = found[giver, bound.name]
                    limits[condition] = _narrowed(limits.get(condition, Limit(condition=condition)), bound, rule.clause)
    return {place: list(limits.values()) for place, limits in found.items()}


@lru_cache(maxsize=16)
def _limiting(pack: Pack) -> list[tuple[Rule, list[Term]]]:
    """The checks, each with what it takes to apply once the facts that it judges are typed."""
    return [
        (rule, [term for term in conjuncts(rule.when) if not _waits_for_what_it_judges(term, rule)])
        for rule in pack.rules.values()
        if rule.sort == "check" and not (rule.credibility or rule.only_advises)
    ]


def _waits_for_what_it_judges(term: Term, rule: Rule) -> bool:
    if term.op != "call" or term.data.name not in ("given", "known") or term.args[0].op != "name":
        return False
    slot = term.args[0].data
    return slot.kind == rule.kind and any(part.data is slot for part in rule.formula.walk())


def _givers(subject: Subject, name: str) -> Iterator[Subject]:
    for one in (subject, *holders(subject, name)) if subject.nodes[name].role != "unused" else ():
        yield one
        if one.record and name in one.record.facts:
            return


def _narrowed(limit: Limit, bound: Bound, clause: str) -> Limit:
    value, is_met = bound.value, bound.sign in "≤≥="
    if clause not in limit.clauses:
        limit = replace(limit, clauses=(*limit.clauses, clause))
    if value is None or isinstance(value, bool):
        return limit if value is None else replace(limit, answer=value)
    if bound.sign in ">≥=" and (limit.low is None or (compare(value, limit.low), not is_met) > (0, False)):
        limit = replace(limit, low=value, low_is_met=is_met)
    if bound.sign in "<≤=" and (limit.high is None or (compare(limit.high, value), not is_met) > (0, False)):
        limit = replace(limit, high=value, high_is_met=is_met)
    return limit


def _shown(number: float | None, unit: Unit | None, side: str | None, lang: Lang) -> str:
    return "" if number is None else format_number(round_to_safe_side(in_unit(number, unit), side, DIGITS), lang)
