"""Findings and values in words, shared by every view."""

from collections.abc import Iterable, Sequence
from functools import cache, partial
from itertools import islice

from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import DIGITS, digits_to_tell_apart, quantity_words
from anchorcheck.base.sentences import first_few
from anchorcheck.base.units import Unit, in_unit
from anchorcheck.formula.gaps import Gap, Unknown, Withheld
from anchorcheck.formula.notation import OPPOSITE_SIGNS, notation, symbol_or_label
from anchorcheck.formula.terms import Slot, Term
from anchorcheck.infer.acceptances import Acceptance
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Comparison, Node, Subject
from anchorcheck.pack.declarations import CREDIBILITY
from anchorcheck.pack.model import Reading
from anchorcheck.show.view import View

_MOST_NAMED = 3
_PLAINLY_APART = 10.0 ** (2 - DIGITS)  # a relative difference that the usual digits always show


def _has_notation(term: Term) -> bool:
    """False where the formula would tell a reader nothing more than its number does."""
    if term.op in ("const", "lookup", "if") or (term.op == "call" and term.data.name == "either"):
        return False
    over_subjects = any(part.type.item and part.type.item.kind for part in term.walk())
    return term.op != "var" and not over_subjects


def _is_of_peer(term: Term, subject: Subject | None) -> bool:
    """A value read through a link to another subject of the same kind, such as a reference series."""
    return (
        term.op == "attr"
        and term.args[0].op == "name"
        and bool(subject and term.args[0].type.kind == subject.kind.name)
    )


def with_unit(name: str, unit: Unit | None, lang: Lang) -> str:
    return f"{name}, {unit.say(lang)}" if unit else name


def verdict_words(verdict: str, accepted: int, confirmed: int, lang: Lang) -> str:
    words = say(lang, f"text.verdict_{verdict}")
    words = say(lang, "text.verdict_accepted", verdict=words, count=accepted) if accepted else words
    return say(lang, "credibility.verdict_confirmed", verdict=words, count=confirmed) if confirmed else words


def precision(compared: Comparison) -> tuple[Unit | None, int]:
    """The unit of both sides, and the digits that tell them apart."""
    unit = compared.left.type.unit or compared.right.type.unit
    return unit, _digits(compared.left_value, compared.right_value, unit)


def _digits(left: float, right: float, unit: Unit | None) -> int:
    if left == right or abs(left - right) > _PLAINLY_APART * max(abs(left), abs(right)):
        return DIGITS
    return digits_to_tell_apart([in_unit(left, unit), in_unit(right, unit)])


class Describer(View):
    def __init__(self, assessment: Assessment, lang: Lang) -> None:
        super().__init__(assessment, lang)
        self.notation = cache(partial(notation, lang=lang))
        self._peers: dict[Term, list[Term]] = {}
        self._sides: dict[object, str] = {}
        self.gap = cache(self._gap)

    def value(self, node: Node) -> str:
        return self.words(node.value, node.own_slot.type)

    def asked(self, slot: Slot) -> str:
        """An absent fact: its label and unit."""
        return with_unit(slot.label.say(self.lang), slot.type.unit, self.lang)

    def some(self, names: Sequence[str], most: int | None = _MOST_NAMED, between: str = ", ") -> str:
        return first_few(names, self.lang, most, between)

    def names(self, subjects: Iterable[Subject], most: int | None = _MOST_NAMED) -> str:
        return self.some([self.name(one) for one in subjects], most)

    def clauses(self, findings: Iterable[Finding]) -> str:
        return self.some(list(dict.fromkeys(one.clause for one in findings if one.clause)))

    def parts(self, between: str) -> str:
        titles = self.assessment.pack.declared.parts
        return "; ".join(
            titles[part].title.say(self.lang) + between + self.part(part) for part in self.assessment.parts
        )

    def part(self, name: str) -> str:
        """Its verdict."""
        verdict = self.assessment.parts[name]
        area = "credibility" if name == CREDIBILITY and verdict != "fail" else "text"
        return say(self.lang, f"{area}.part_{verdict}")

    def verdict(self) -> str:
        """With what qualifies it. Every view shows the verdict in these words."""
        assessment = self.assessment
        words = verdict_words(assessment.verdict, len(assessment.acceptances), len(assessment.confirmations), self.lang)
        return say(self.lang, "text.verdict_provisional", verdict=words) if assessment.provisional else words

    def acceptance(self, acceptance: Acceptance) -> str:
        findings = acceptance.findings
        what = dict.fromkeys(f"{finding.clause} {finding.title.say(self.lang)}" for finding in findings)
        names = dict.fromkeys(self.name(finding.subject) for finding in findings)
        detail = f"{self.some(list(what), between='; ')} ({self.some(list(names))})"
        return self._decided(detail, acceptance.subject)

    def _decided(self, detail: str, decision: Subject) -> str:
        confirms = decision.kind.name == self.assessment.pack.declared.confirmations
        signed = {key: decision.nodes[key].value for key in ("by", "reason")}
        return say(self.lang, "credibility.confirmed" if confirms else "claims.accepted", detail=detail, **signed)

    def heading(self) -> str:
        """What was checked, and against what."""
        singles = (one for one in self.assessment.world.root.parts if one.kind.declared.single and one.kind.display)
        return " · ".join([*map(self.name, islice(singles, 1)), self.assessment.pack.declared.name.say(self.lang)])

    def values_title(self) -> str:
        title = self.assessment.pack.declared.values_title
        return title.say(self.lang) if title else say(self.lang, "text.values")

    def assumptions(self, nodes: Iterable[Node]) -> dict[str, list[Node]]:
        """Each assumption in words, with the nodes that make it."""
        alike: dict[str, list[Node]] = {}
        for node in nodes:
            by_rule = f"{node.rule.declared.title.say(self.lang)} ({node.rule.clause})" if node.rule else None
            alike.setdefault(by_rule or f"{node.own_slot.label.say(self.lang)}: {self.value(node)}", []).append(node)
        return alike

    def readings(self) -> list[tuple[Reading, str]]:
        """Those relied on, each with its choice."""
        return [
            (self.assessment.pack.readings[one.slot.name], one.value) for one in self.assessment.readings if one.slot
        ]

    def message(self, finding: Finding) -> str:
        return f"{finding.title.say(self.lang)}: {self.detail(finding)}"

    def detail(self, finding: Finding) -> str:
        """What was found, with its numbers."""
        detail = self._detail(finding)
        if decision := finding.decided_by:
            return self._decided(detail, decision)
        return say(self.lang, "result.advisory", detail=detail) if finding.advisory else detail

    def _detail(self, finding: Finding) -> str:
        if finding.detail is not None:
            return finding.detail.say(self.lang)
        if (gap := finding.gap) is not None:
            return self.gap(gap)
        assert finding.node is not None
        held, comparisons = finding.node.value, finding.node.comparisons
        deciding = [self.comparison(one, finding.subject) for one in comparisons if one.held is held]
        if len(deciding) > 1:
            return self.some([*dict.fromkeys(deciding)], between="; ")
        return deciding[0] if deciding else say(self.lang, "result.met" if held else "result.not_met")

    def comparison(self, compared: Comparison, subject: Subject | None = None) -> str:
        """The relation that is true, whether or not it is the one required."""
        unit, digits = precision(compared)
        left, symbol, right, left_value, right_value, held = compared
        sides, lang = self._sides, self.lang
        return (
            f"{sides[left] if left in sides else self._side(left, subject)}"
            f"{quantity_words(left_value, unit, digits, lang)} {symbol if held else OPPOSITE_SIGNS[symbol]} "
            f"{sides[right] if right in sides else self._side(right, subject)}"
            f"{quantity_words(right_value, unit, digits, lang)}"
        )

    def _side(self, term: Term, subject: Subject | None) -> str:
        """What stands before its number. It is kept under the term alone, unless it names the subject's peers."""
        if not _has_notation(term):
            return self._sides.setdefault(term, "")
        if term not in self._peers:
            self._peers[term] = [part.args[0] for part in term.walk() if _is_of_peer(part, subject)]
        links = self._peers[term]
        peers = {link: self.assessment.world.evaluate(link, subject) for link in links if subject}
        key = (term, *peers.values()) if links else term
        if key not in self._sides:
            self._sides[key] = f"{notation(term, self.lang, partial(self._named, peers))} = "
        return self._sides[key]

    def _named(self, peers: dict[Term, object], term: Term) -> str | None:
        """A value by its symbol, or else its label; that of a peer also says whose it is."""
        if term.op not in ("name", "attr") or not isinstance(term.data, Slot):
            return None
        name = symbol_or_label(term.data, self.lang)
        peer = peers.get(term.args[0]) if term.args else None
        return f"{name}[{self.name(peer)}]" if isinstance(peer, Subject) else name

    def _gap(self, gap: Gap) -> str:
        """Why there is no value."""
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
            names = places.setdefault(subject.kind.slots[fact].label.say(self.lang) if fact else None, [])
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
