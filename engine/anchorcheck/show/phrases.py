"""Findings in words, shared by every view."""

from collections.abc import Sequence
from functools import partial
from itertools import islice

from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import Quantity, digits_to_tell_apart
from anchorcheck.base.units import Unit, in_unit
from anchorcheck.formula.gaps import Gap, Unknown, Withheld
from anchorcheck.formula.notation import notation, plain_symbol
from anchorcheck.formula.terms import Slot, Term
from anchorcheck.infer.acceptances import Acceptance
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Comparison, Node, Subject

_OPPOSITES = {"=": "≠", "≠": "=", "<": "≥", "≤": ">", ">": "≤", "≥": "<"}
_MOST_NAMED = 3


class Phrases:
    def __init__(self, assessment: Assessment, lang: Lang) -> None:
        self.assessment = assessment
        self.lang = lang
        self._notations: dict[Term, str] = {}
        self._linked: dict[Term, bool] = {}
        self._gaps: dict[Gap, str] = {}

    def name(self, subject: Subject) -> str:
        return self.assessment.namer.name(subject, self.lang)

    def value(self, node: Node) -> str:
        assert node.slot is not None
        return self.assessment.namer.words(node.value, node.slot.type, self.lang)

    def some(self, names: Sequence[str], most: int | None = _MOST_NAMED, between: str = ", ") -> str:
        """The first few, and how many more there are."""
        if most is None or len(names) <= most + 1:
            return between.join(names)
        return say(self.lang, "result.and_more", names=between.join(names[:most]), count=len(names) - most)

    def verdict(self) -> str:
        """With what qualifies it. Every view shows the verdict in these words."""
        assessment = self.assessment
        words = say(self.lang, f"text.verdict_{assessment.verdict}")
        if assessment.acceptances:
            words = say(self.lang, "text.verdict_accepted", verdict=words, count=len(assessment.acceptances))
        return say(self.lang, "text.verdict_provisional", verdict=words) if assessment.provisional else words

    def acceptance(self, acceptance: Acceptance) -> str:
        findings = acceptance.findings
        what = dict.fromkeys(f"{finding.clause} {finding.title.say(self.lang)}" for finding in findings)
        names = dict.fromkeys(self.name(finding.subject) for finding in findings)
        detail = f"{self.some(list(what), between='; ')} ({self.some(list(names))})"
        return say(self.lang, "claims.accepted", detail=detail, by=acceptance.by, reason=acceptance.reason)

    def heading(self) -> str:
        """What was checked, and against what."""
        singles = (one for one in self.assessment.world.root.parts if one.kind.declared.single and one.kind.display)
        return " · ".join([*map(self.name, islice(singles, 1)), self.assessment.pack.declared.name.say(self.lang)])

    def message(self, finding: Finding) -> str:
        return f"{finding.title.say(self.lang)}: {self.detail(finding)}"

    def detail(self, finding: Finding) -> str:
        """What was found, with its numbers."""
        detail = self._detail(finding)
        if decision := finding.accepted_by:
            by, reason = decision.nodes["by"].value, decision.nodes["reason"].value
            return say(self.lang, "claims.accepted", detail=detail, by=by, reason=reason)
        return say(self.lang, "result.advisory", detail=detail) if finding.advisory else detail

    def _detail(self, finding: Finding) -> str:
        if finding.detail is not None:
            return finding.detail.say(self.lang)
        if (gap := finding.gap) is not None:
            return self.gap(gap)
        assert finding.node is not None
        held = finding.node.value
        deciding = dict.fromkeys(
            self.comparison(one, finding.subject) for one in finding.node.comparisons if one.held is held
        )
        return self.some(list(deciding), between="; ") or say(self.lang, "result.met" if held else "result.not_met")

    def comparison(self, compared: Comparison, subject: Subject | None = None) -> str:
        """The relation that is true, whether or not it is the one required."""
        unit = compared.left.type.unit or compared.right.type.unit
        digits = digits_to_tell_apart([in_unit(compared.left_value, unit), in_unit(compared.right_value, unit)])
        left = self._side(compared.left, compared.left_value, unit, digits, subject)
        right = self._side(compared.right, compared.right_value, unit, digits, subject)
        return f"{left} {compared.symbol if compared.held else _OPPOSITES[compared.symbol]} {right}"

    def _side(self, term: Term, number: float, unit: Unit | None, digits: int, subject: Subject | None) -> str:
        quantity = Quantity(number, unit, digits).say(self.lang)
        if term.op in ("const", "lookup", "if") or (term.op == "call" and term.data.name == "either"):
            return quantity
        if term not in self._linked:
            self._linked[term] = any(part.op == "attr" for part in term.walk())
        if subject is None or not self._linked[term]:
            return f"{self.notation(term)} = {quantity}"
        return f"{notation(term, self.lang, partial(self._of_linked, subject))} = {quantity}"

    def _of_linked(self, subject: Subject, term: Term) -> str | None:
        """Another subject's value goes by its symbol, with that subject's name if it is a peer."""
        if term.op != "attr" or not isinstance(term.data, Slot):
            return None
        symbol, owner = plain_symbol(term.data, self.lang), term.args[0]
        if owner.op == "name" and owner.type.kind == subject.kind.name:
            peer = self.assessment.world.evaluate(owner, subject)
            return f"{symbol}({self.name(peer)})" if isinstance(peer, Subject) else symbol
        return symbol

    def notation(self, term: Term) -> str:
        if term not in self._notations:
            self._notations[term] = notation(term, self.lang)
        return self._notations[term]

    def gap(self, gap: Gap) -> str:
        """Why there is no value."""
        if gap not in self._gaps:
            self._gaps[gap] = self._gap(gap)
        return self._gaps[gap]

    def _gap(self, gap: Gap) -> str:
        if isinstance(gap, Withheld):
            reason = gap.reason.say(self.lang)
            return say(
                self.lang, "result.withheld_because", reason=f"{reason} ({gap.clause})" if gap.clause else reason
            )
        if not isinstance(gap, Unknown):
            return say(self.lang, "result.not_applicable")
        if not gap.waits:
            return say(self.lang, "result.over_nothing")
        places: dict[str | None, list[str]] = {}
        for subject, fact in self.assessment.wait_order.sort(gap.waits):
            names = places.setdefault(fact, [])
            names += [] if fact and subject.kind.declared.single else [self.name(subject)]
        wanted = [
            say(self.lang, "result.results_of", names=self.some(names))
            if fact is None
            else f"{fact} ({self.some(names)})"
            if names
            else fact
            for fact, names in places.items()
        ]
        return say(self.lang, "result.waits_for", wanted=self.some(wanted, between="; "))
