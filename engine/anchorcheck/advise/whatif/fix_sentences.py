"""A fix in sentences: the pack's words for the lever, and what follows from it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from anchorcheck.advise.whatif.aftermath import Aftermath, Consequence, Shift
from anchorcheck.advise.whatif.fix_odds import WANTED, Odds
from anchorcheck.advise.whatif.lever_travel import Travel
from anchorcheck.base.language import Lang, Wording, say
from anchorcheck.base.numbers import PASSPORT_DIGITS, Quantity, digits_to_tell_apart, round_to_safe_side
from anchorcheck.base.sentences import first_few, in_sentence
from anchorcheck.base.units import in_unit
from anchorcheck.formula.gaps import Gap
from anchorcheck.formula.notation import symbol_or_label
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.levers import MARK, Option
from anchorcheck.pack.model import Template

_MOST_NAMED = 3
_EXACT_DIGITS = 10  # a stop is a round number, and must be printed whole


@dataclass
class FixSentences:
    assessment: Assessment
    finding: Finding
    subject: Subject
    template: Template
    travel: Travel
    stop: Any
    aftermath: Aftermath | None = None
    broken: Sequence[Consequence] = ()
    still_failing: Sequence[Finding | Consequence] = ()  # other checks on the same series or item
    caveat: Wording | None = None
    odds: Odds | None = None
    repeats: bool = False  # an earlier fix of the finding has the same consequences, so they are not said again

    def say(self, lang: Lang) -> str:
        action = self._action(lang)
        if self.broken:
            return say(lang, "explain.blocked", action=action.rstrip("."), broken=_checks(self.broken, lang))
        if self.still_failing:
            failing = _some([_check(one, lang) for one in self.still_failing], lang)
            return say(lang, "explain.partial", action=action.rstrip("."), failing=failing)
        caveat = self.caveat.say(lang) if self.caveat else ""
        chance, surer = self._odds(self.odds, lang) if self.odds else ("", "")
        return " ".join(filter(None, (action, chance, caveat, "" if self.repeats else self.sequel(lang), surer)))

    def _odds(self, odds: Odds, lang: Lang) -> tuple[str, str]:
        key = "explain.chance_expected" if odds.is_expected else "explain.chance"
        words, wanted = say(lang, key, chance=round(100 * odds.chance)), round(100 * WANTED)
        if odds.surer is None:
            return words, say(lang, "explain.never_surer", wanted=wanted, most=odds.most)
        added = round(odds.surer - self.travel.old)
        return words, "" if odds.surer == self.stop else say(lang, "explain.surer", wanted=wanted, add=added)

    def sequel(self, lang: Lang) -> str:
        if self.aftermath is None:
            return ""
        new = self.aftermath.new
        limits, tests = [one for one in new if one.status == "limited"], [one for one in new if one.status != "limited"]
        tests = [one for one in tests if not one.awaits_results] or tests
        sequels = {
            "explain.then_values": self._shifts(self.aftermath.shifts, lang),
            "explain.then_limited": _checks(limits, lang),
            "explain.then_tests": _some([one.subject.say(lang) for one in tests], lang, most=2 * _MOST_NAMED),
        }
        return " ".join(say(lang, key, what=what) for key, what in sequels.items() if what)

    def _action(self, lang: Lang) -> str:
        pieces = self.assessment.namer.fill(self.template, self.subject).say(lang).split(MARK)
        return "".join(self._place(piece, lang) if at % 2 else piece for at, piece in enumerate(pieces))

    def _place(self, name: str, lang: Lang) -> str:
        if isinstance(self.stop, Option):
            return self.stop.label.say(lang)
        if not isinstance(self.stop, float):
            return self.assessment.namer.words(self.travel.old if name == "old" else self.stop, self.travel.type, lang)
        if name == "old":
            digits = digits_to_tell_apart([in_unit(one, self.travel.type.unit) for one in (self.travel.old, self.stop)])
            return Quantity(self.travel.old, self.travel.type.unit, digits).say(lang)
        number = self.stop if name == "new" else abs(self.stop - self.travel.old)
        return Quantity(number, self.travel.type.unit, _EXACT_DIGITS).say(lang)

    def _shifts(self, shifts: list[Shift], lang: Lang) -> str:
        """The first few on the finding's own subjects, forces first."""
        around = set(self.finding.subject.around.values())
        near = [one for one in shifts if _entered(one.before.node.subject) in around and not isinstance(one.after, Gap)]
        near.sort(key=lambda one: not ((unit := one.before.value.slot.type.unit) and unit.measures == "force"))
        return "; ".join(dict.fromkeys(self._shift(one, lang) for one in near[:_MOST_NAMED]))

    def _shift(self, shift: Shift, lang: Lang) -> str:
        value, subject, namer = shift.before.value, shift.before.node.subject, self.assessment.namer
        slot = value.slot
        name = symbol_or_label(slot, lang)
        if not slot.symbol:
            name = in_sentence(name)
        if subject not in self.finding.subject.around.values():
            name += f" ({namer.name(subject, lang)})"
        if not isinstance(shift.after, float):
            return f"{name}: {namer.words(shift.after, slot.type, lang)}"
        unit = slot.type.unit
        rounded = round_to_safe_side(in_unit(shift.after, unit), value.passport, PASSPORT_DIGITS)
        words = f"{name} = {Quantity(rounded * (unit.factor if unit else 1), unit).say(lang)}"
        return say(lang, "explain.provisionally", value=words) if shift.before.node.provisional else words


def _entered(subject: Subject) -> Subject:
    """The nearest subject that the case itself holds."""
    return subject if subject.record else _entered(subject.parent)


def _check(check: Finding | Consequence, lang: Lang) -> str:
    return say(lang, "explain.check_named", clause=check.clause, title=check.title)


def _checks(consequences: Sequence[Consequence], lang: Lang) -> str:
    subjects: dict[str, list[str]] = {}
    for one in consequences:
        subjects.setdefault(_check(one, lang), []).append(one.subject.say(lang))
    return _some([f"{what} ({_some(names, lang, most=1)})" for what, names in subjects.items()], lang)


def _some(names: list[str], lang: Lang, most: int = _MOST_NAMED) -> str:
    names = list(dict.fromkeys(names))
    between = "; " if any(", " in name for name in names) else ", "
    return first_few(names, lang, most, between)
