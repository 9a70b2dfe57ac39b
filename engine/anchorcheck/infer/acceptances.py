"""A reviewer's decisions, each by a named person for a stated reason: deviations accepted, and data confirmed."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from anchorcheck.base.language import Message
from anchorcheck.base.problems import Problem
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.case.model import Address, Given, Record
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.declarations import ACCEPTANCE_FACTS
from anchorcheck.pack.model import Pack

# What gets typed to fill a cell, with all but its letters left out.
_FILLERS = (
    "na nd no none null nil nobody tbd tba todo unknown x xx xxx yes true false "
    "нд нет да никто неизвестно неуказано нетданных бн х хх ххх"
)


class Acceptance(NamedTuple):
    """An entry of `accepted` or of `confirmed`, with the findings that it made notes."""

    subject: Subject
    by: str
    reason: str
    findings: list[Finding]


class Decisions(NamedTuple):
    accepted: list[Acceptance]
    confirmed: list[Acceptance]
    problems: list[Problem]  # a decision that changes nothing is one


def apply_decisions(world: World, namer: Namer, findings: Iterable[Finding]) -> Decisions:
    """Turns the findings that a decision names into notes."""
    decisions, pack, imposed = Decisions([], [], []), world.pack, world.case.imposed
    entries = [(at, subject) for kind in pack.decision_kinds for at, subject in enumerate(world.subjects[kind])]
    unmet = Unmet(pack, namer, findings if entries else ())
    for position, entry in entries:
        confirms = entry.kind.name == pack.declared.confirmations
        named = unmet.at(imposed.covers[entry.kind.name][position]) if imposed else unmet.named(entry.own_record)
        allowed = [one for one in named if (one.credibility == "improbable" if confirms else is_waivable(pack, one))]
        problems = list(unsigned(entry.own_record.facts, confirms))
        if not allowed:
            problems.append(Problem(entry.origin, unmet.why_not(entry.own_record)))
        if problems:
            decisions.problems.extend(problems)
            continue
        made = Acceptance(entry, entry.nodes["by"].value, entry.nodes["reason"].value, allowed)
        (decisions.confirmed if confirms else decisions.accepted).append(made)
        for finding in allowed:
            finding.status, finding.remedy = "note", None
            finding.accepted_by, finding.confirmed_by = (None, entry) if confirms else (entry, None)
    return decisions


def unsigned(facts: Mapping[str, Given], confirms: bool) -> Iterator[Problem]:
    for key in ("by", "reason"):
        text, origin = facts[key]
        letters = "".join(filter(str.isalpha, text)).casefold()
        if len(letters) < (2 if confirms else 1) or letters in _FILLERS.split():
            cause = Message(f"credibility.no_{key}", text=text)
            yield Problem(origin, Message("case.bad_fact", key=key, cause=cause))


def is_waivable(pack: Pack, finding: Finding) -> bool:
    declared = pack.declared.acceptances
    if declared is None or finding.node is None or finding.node.rule is None:
        return False
    firm = any(f"{finding.clause}.".startswith(f"{section}.") for section in declared.never)
    return finding.part in declared.parts and not firm and not finding.credibility


def address_of(namer: Namer, finding: Finding) -> Address:
    subject = finding.subject
    return finding.rule, _check_of(finding), subject.kind.name, subject.origin, *namer.identity(subject).items()


def _check_of(finding: Finding) -> str:
    return finding.node.rule.id if finding.node and finding.node.rule else finding.rule


class Unmet:
    """The findings that a decision could be about."""

    def __init__(self, pack: Pack, namer: Namer, findings: Iterable[Finding]) -> None:
        self._pack, self._namer = pack, namer
        self._findings = [one for one in findings if one.status in ("fail", "missing", "limited") or one.credibility]
        self._by_name: dict[str, list[Finding]] = defaultdict(list)
        for finding in self._findings:
            for name in {fold(finding.rule), fold(_check_of(finding)), fold(finding.clause)}:
                self._by_name[name].append(finding)

    def at(self, addresses: frozenset[Address]) -> list[Finding]:
        return [one for one in self._findings if address_of(self._namer, one) in addresses]

    def named(self, decision: Record) -> list[Finding]:
        """Its other facts narrow the decision: each must equal that key of the finding's subject."""
        typed = {name: given.value for name, given in decision.facts.items()}
        names = [fold(typed[key]) for key in ("rule", "clause") if key in typed]
        narrowing = _folded({key: value for key, value in typed.items() if key not in ACCEPTANCE_FACTS})
        return [
            finding
            for finding in (self._by_name.get(names[0], []) if names else [])
            if fold(typed.get("clause", finding.clause)) == fold(finding.clause)
            and narrowing.items() <= _folded(self._namer.identity(finding.subject)).items()
        ]

    def why_not(self, decision: Record) -> Message:
        """Of one that closes nothing."""
        named, confirms = self.named(decision), decision.kind == self._pack.declared.confirmations
        if impossible := next((one for one in named if one.credibility == "impossible"), None):
            return Message("credibility.cannot_clear", rule=impossible.rule, place=f" ({impossible.place})")
        if named:
            first = named[0]
            key = "credibility.cannot_accept" if first.credibility else "claims.cannot_accept"
            return Message("credibility.cannot_confirm" if confirms else key, rule=first.rule, clause=first.clause)
        rule = decision.facts.get("rule")
        hint = suggestion(rule.value, self._pack.rules) if rule and rule.value not in self._pack.rules else ""
        return Message("credibility.confirms_nothing" if confirms else "claims.accepts_nothing", hint=hint)


def _folded(keys: dict[str, Any]) -> dict[str, Any]:
    return {key: fold(value) if isinstance(value, str) else value for key, value in keys.items()}
