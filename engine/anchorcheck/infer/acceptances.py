"""A reviewer's decisions: deviations accepted by a named person for a stated reason."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

from anchorcheck.base.language import Message
from anchorcheck.base.problems import Problem
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.declarations import ACCEPTANCE_FACTS, AcceptancesDeclaration


class Acceptance(NamedTuple):
    subject: Subject
    by: str
    reason: str
    findings: list[Finding]


def accept_deviations(
    world: World, namer: Namer, findings: Iterable[Finding]
) -> tuple[list[Acceptance], list[Problem]]:
    """Turns the findings that a decision names into notes. A decision that changes nothing is a problem."""
    declared = world.pack.declared.acceptances
    if declared is None or not world.subjects[declared.kind]:
        return [], []
    unmet: dict[str, list[Finding]] = defaultdict(list)
    for finding in findings:
        if finding.status in ("fail", "missing", "limited"):
            unmet[fold(finding.rule)].append(finding)
            unmet[fold(finding.clause)].append(finding)
    acceptances, problems = [], []
    for subject in world.subjects[declared.kind]:
        named = _named_findings(namer, subject, unmet)
        allowed = [finding for finding in named if _may_be_accepted(declared, finding)]
        if not allowed:
            problems.append(Problem(subject.origin, _why_not(world, subject, named)))
            continue
        acceptance = Acceptance(subject, subject.nodes["by"].value, subject.nodes["reason"].value, allowed)
        acceptances.append(acceptance)
        for finding in allowed:
            finding.status, finding.remedy, finding.accepted_by = "note", None, subject
    return acceptances, problems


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


def _may_be_accepted(declared: AcceptancesDeclaration, finding: Finding) -> bool:
    is_check = finding.node is not None and finding.node.rule is not None
    firm = any(f"{finding.clause}.".startswith(f"{section}.") for section in declared.never)
    return is_check and finding.part in declared.parts and not firm


def _why_not(world: World, decision: Subject, named: list[Finding]) -> Message:
    if named:
        return Message("claims.cannot_accept", rule=named[0].rule, clause=named[0].clause)
    rule = decision.nodes["rule"].value
    misspelt = isinstance(rule, str) and rule not in world.pack.rules
    return Message("claims.accepts_nothing", hint=suggestion(rule, world.pack.rules) if misspelt else "")
