"""Claims in words, and why some are out of reach."""

from collections.abc import Sequence

from anchorcheck.advise.plan.cheapest import Cheapest
from anchorcheck.advise.plan.layouts import Objection, Want
from anchorcheck.advise.plan.reach import Shortfall
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Lang
from anchorcheck.base.numbers import DIGITS, digits_to_tell_apart, round_to_safe_side
from anchorcheck.base.sentences import in_sentence
from anchorcheck.base.units import in_unit
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap, Unknown
from anchorcheck.formula.notation import symbol_or_label
from anchorcheck.infer.trace import Subject
from anchorcheck.show.describer import Describer

_MOST_WANTS = 6


class WantsView(Describer):
    area = "cheapest"

    def __init__(self, cheapest: Cheapest, lang: Lang) -> None:
        super().__init__(cheapest.assessment, lang)
        self.cheapest = cheapest
        self.claims = {(one.claimed.subject.record, one.value.slot.name): one for one in self.assessment.claims}
        entries = self.assessment.world.subjects[self.assessment.pack.claimables[0].rule.kind]
        self._entries = {entry.record: entry for entry in entries}

    def entry(self, want: Want) -> Subject:
        return self._entries[want[0]]

    def what(self, want: Want) -> str:
        if claim := self.claims.get(want):
            return f"{symbol_or_label(claim.value.slot, self.lang)} = {self.value(claim.claimed)}"
        return in_sentence(self.assessment.pack.rules[want[1]].declared.title.say(self.lang))

    def told(self, wants: Sequence[Want]) -> list[Want]:
        """A check on an entry is named and counted only where no value of that entry speaks for it."""
        valued = {want[0] for want in wants if want in self.claims}
        return [one for one in wants if one in self.claims or one[0] not in valued]

    def wants(self, wants: Sequence[Want]) -> str:
        alike = grouped(self.told(wants), self.what)
        named = [
            f"{what} ({self.some([self.name(self.entry(one)) for one in same], between='; ')})"
            for what, same in alike.items()
        ]
        return self.some(named, _MOST_WANTS, "; ")

    def scheme(self, choice: object) -> str:
        return self.words(choice, self.cheapest.fact.slot.type)

    def reason(self, shortfall: Shortfall) -> str:
        want, cause, earned, because, under = shortfall
        if isinstance(earned, Unknown):
            return self.say("undecided", wanted=self._wanted(earned))
        if cause == "conflict":
            return self.say("conflict", schemes=list(map(self.scheme, under)))
        if cause == "results":
            return self.say("denied", earned=self._earned(want, earned))
        if isinstance(because, Objection):
            return self.objection(because)
        if isinstance(earned, Gap) or earned is None:
            return (
                self.say("not_given") if earned in (NOT_APPLICABLE, None) else self.say("refused", why=self.gap(earned))
            )
        best = self.say("best", earned=self._earned(want, earned), clause=self.claims[want].finding.clause)
        return f"{best} {because.say(self.lang)}" if because else best

    def objection(self, objection: Objection) -> str:
        _, rule, limit, bound = objection
        slot, note = limit.measured.data, rule.declared.note
        demand = f"{symbol_or_label(slot, self.lang)} {limit.sign} {self.words(bound, slot.type)}"
        key = "cannot_be_built" if objection.is_final else "will_be_doubted"
        return " ".join([self.say(key, demand=demand), *([note.say(self.lang)] if note else [])])

    def _earned(self, want: Want, earned: object) -> str:
        """Rounded so that it could itself be claimed."""
        if isinstance(earned, Gap):
            return self.gap(earned)
        if want not in self.claims:
            return self.say("nothing")
        value, claimed = self.claims[want].value, self.claims[want].claimed.value
        if not isinstance(earned, float):
            return self.words(earned, value.slot.type)
        unit = value.slot.type.unit
        shown = in_unit(earned, unit)
        digits = max(DIGITS, digits_to_tell_apart([in_unit(claimed, unit), shown]))
        rounded = round_to_safe_side(shown, value.passport, digits)
        return self.words(earned * rounded / shown if shown else earned, value.slot.type, digits)

    def _wanted(self, gap: Unknown) -> str:
        facts = sorted({self.asked(subject.kind.slots[fact]) for subject, fact in gap.waits if fact})
        return "; ".join(facts) or self.say("more_results")
