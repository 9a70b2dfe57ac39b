"""A reviewer's decisions, each by a named person for a stated reason: deviations accepted, and data confirmed."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from anchorcheck.base.language import Message
from anchorcheck.base.problems import Problem
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.declarations import ACCEPTANCE_FACTS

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
    decisions = Decisions([], [], [])
    entries = [subject for kind in world.pack.decision_kinds for subject in world.subjects[kind]]
    unmet: dict[str, list[Finding]] = defaultdict(list)
    for finding in findings if entries else ():
        if finding.status in ("fail", "missing", "limited") or finding.credibility:
            check = finding.node.rule.id if finding.node and finding.node.rule else finding.rule
            for name in {fold(finding.rule), fold(check), fold(finding.clause)}:
                unmet[name].append(finding)
    for entry in entries:
        confirms = entry.kind.name == world.pack.declared.confirmations
        named = _named_findings(namer, entry, unmet)
        allowed = [one for one in named if (one.credibility == "improbable" if confirms else _waivable(world, one))]
        problems = list(_unsigned(entry, least_letters=2 if confirms else 1))
        if not allowed:
            problems.append(Problem(entry.origin, _why_not(world, entry, named, confirms)))
        if problems:
            decisions.problems.extend(problems)
            continue
        made = Acceptance(entry, entry.nodes["by"].value, entry.nodes["reason"].value, allowed)
        (decisions.confirmed if confirms else decisions.accepted).append(made)
        for finding in allowed:
            finding.status, finding.remedy = "note", None
            finding.accepted_by, finding.confirmed_by = (None, entry) if confirms else (entry, None)
    return decisions


def _unsigned(entry: Subject, least_letters: int) -> Iterator[Problem]:
    for key in ("by", "reason"):
        node = entry.nodes[key]
        letters = "".join(filter(str.isalpha, node.value)).casefold()
        if len(letters) < least_letters or letters in _FILLERS.split():
            cause = Message(f"credibility.no_{key}", text=node.value)
            yield Problem(node.origin, Message("case.bad_fact", key=key, cause=cause))


def _named_findings(namer: Namer, decision: Subject, unmet: dict[str, list[Finding]]) -> list[Finding]:
    """Its other facts narrow the decision: each must equal that key of the finding's subject."""
    assert decision.record is not None
    typed = {name: given.value for name, given in decision.record.facts.items()}
    names = [fold(typed[key]) for key in ("rule", "clause") if key in typed]
    narrowing = _folded({key: value for key, value in typed.items() if key not in ACCEPTANCE_FACTS})
    return [
        finding
        for finding in (unmet.get(names[0], []) if names else [])
        if fold(typed.get("clause", finding.clause)) == fold(finding.clause)
        and narrowing.items() <= _folded(namer.identity(finding.subject)).items()
    ]


def _folded(keys: dict[str, Any]) -> dict[str, Any]:
    return {key: fold(value) if isinstance(value, str) else value for key, value in keys.items()}


def _waivable(world: World, finding: Finding) -> bool:
    declared = world.pack.declared.acceptances
    assert declared is not None
    is_check = finding.node is not None and finding.node.rule is not None
    firm = any(f"{finding.clause}.".startswith(f"{section}.") for section in declared.never)
    return is_check and finding.part in declared.parts and not firm and not finding.credibility


def _why_not(world: World, decision: Subject, named: list[Finding], confirms: bool) -> Message:
    if impossible := next((one for one in named if one.credibility == "impossible"), None):
        return Message("credibility.cannot_clear", rule=impossible.rule, place=f" ({impossible.place})")
    if named:
        first = named[0]
        key = "credibility.cannot_accept" if first.credibility else "claims.cannot_accept"
        return Message("credibility.cannot_confirm" if confirms else key, rule=first.rule, clause=first.clause)
    rule = decision.nodes["rule"].value
    misspelt = isinstance(rule, str) and rule not in world.pack.rules
    hint = suggestion(rule, world.pack.rules) if misspelt else ""
    return Message("credibility.confirms_nothing" if confirms else "claims.accepts_nothing", hint=hint)
