"""How one node of the trace came about, found by running its own formula again over the finished trace.

To put numbers into a formula:

    working = work_out(assessment, node)
    notation(working.formula, lang, lambda term: words(working.values[term]) if term in working.nodes else None)
"""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Literal

from anchorcheck.advise.why.steps import LOOPS, Step, watch
from anchorcheck.formula.gaps import GAPS, NOT_APPLICABLE, Gap, Withheld
from anchorcheck.formula.terms import Slot, Term
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.model import Rule

# What `Working.formula` is:
#   computed     the rule's value or requirement
#   refused      the condition, true, under which the rule withholds its value
#   undecided    a condition that is unknown, so that the result is unknown too
#   applied      the condition, true, under which a rule made a subject such as a row of the programme
#   not_applied  the part of a rule's or a fact's `when` that was false
# and where there is no formula:
#   entered      typed, assumed, absent, a reading or a list of subjects: see the node's role and origin
#   superseded   a rule that gave way to a typed fact, which is in `governing`
#   no_rule      no rule gave this value; `declined` says why each did not
#   claim        a claimed value against the earned one; `governing` holds the two, in that order
Outcome = Literal[
    "computed", "refused", "undecided", "applied", "not_applied", "entered", "superseded", "no_rule", "claim"
]


@dataclass(eq=False, repr=False, slots=True)
class Working:
    """The formula behind a node, and the value of each of its parts."""

    node: Node
    outcome: Outcome
    # Reduced to the branch taken: no `if`, `either` or `needed` is left outside loops, nor operands that do not apply.
    formula: Term | None = None
    # The next four are keyed by parts of `formula`. The body of a loop has no single value, so it is in none of them.
    values: dict[Term, Any] = field(default_factory=dict)
    nodes: dict[Term, Node] = field(default_factory=dict)  # what each name, attribute or reading read
    steps: dict[Term, Step] = field(default_factory=dict)  # `.contenders()` of a min or mean lists what went in
    winners: dict[Term, Step] = field(default_factory=dict)  # of each min and max; in a loop, `.item` says whose
    conditions: list[Step] = field(default_factory=list)  # those that chose the branch, true or false
    # The inputs that account for the value, each once, in the order read. Links and copies are passed through.
    governing: list[Node] = field(default_factory=list)
    declined: list["Working"] = field(default_factory=list)
    whole: Step | None = None  # the run of the formula as it is written

    @property
    def is_copy(self) -> bool:
        """Whether the rule only hands on another node's value."""
        return self.outcome == "computed" and self.formula in self.nodes


_NEVER_COPIES = ("+", "-", "*", "/", "**", "compare", "const")
_EXTREMES = ("min", "max")
_CHOOSING = frozenset(("if", "and", "or", "needed", "either", *_EXTREMES))  # operations and functions


def work_out(assessment: Assessment, node: Node, keep: bool = True) -> Working:
    """It is kept with the assessment, so it is cheap to ask again; or forgotten, by whoever goes through thousands."""
    working: Working = assessment.workings.pop(node, None) or _work_out(assessment, node)
    if keep:
        assessment.workings[node] = working
    return working


def decision_of(assessment: Assessment, rule: Rule, subject: Subject) -> Working:
    """What a rule did with a subject, even if the matcher ruled it out and so left no node."""
    return work_out(
        assessment, subject.decisions.get(rule) or Node("skipped", subject, rule.slot, NOT_APPLICABLE, rule)
    )


def source_of(assessment: Assessment, node: Node) -> Node:
    """The node that this one is a mere copy of, or else itself."""
    rule = node.rule
    if rule is None or node in assessment.originals:
        return assessment.originals.get(node, node)
    source = node
    if not (
        node.role == "derived" and rule.formula.op in _NEVER_COPIES and not (rule.makes or type(node.value) in GAPS)
    ):
        working = work_out(assessment, node)
        if working.formula and working.is_copy:
            source = source_of(assessment, working.nodes[working.formula])
    assessment.originals[node] = source
    return source


def part_of(step: Step, subject: Subject) -> Working:
    """One part of a formula, reduced in the same way. Its node is not in the trace, and it has no `governing`."""
    working = Working(Node("derived", subject, None, step.value), "computed", whole=step)
    working.formula = _reduce(step, working)
    return working


def _work_out(assessment: Assessment, node: Node) -> Working:
    rule, subject, world = node.rule, node.subject, assessment.world
    if rule is None:
        return _without_rule(assessment, node)
    if rule.sort == "row" and node.slot is not None and subject.made_by is not None:
        return _of(assessment, node, "computed", watch(world, rule.fields[node.slot.name], subject.made_by.subject))
    if node.role == "derived" and not (type(node.value) in GAPS or rule.makes or subject.presence is not None):
        # It has a value, so its condition held and nothing refused it.
        return _of(assessment, node, "computed", watch(world, rule.formula, subject))
    applies = watch(world, rule.when, subject)
    if applies.value is False or applies.value is NOT_APPLICABLE:
        return _of(assessment, node, "not_applied", applies)
    if node.role == "skipped":
        return Working(node, "superseded", governing=list(node.inputs))
    if applies.value is not True:
        return _of(assessment, node, "undecided", applies)
    if subject.presence is not None and subject.made_by is not None:
        return Working(node, "undecided", governing=[subject.made_by])
    if rule.makes:
        return _of(assessment, node, "applied", applies)
    refusals = [watch(world, refusal.when, subject) for refusal in rule.refusals]
    if refused := next((step for step in refusals if step.value is True), None):
        return _of(assessment, node, "refused", refused)
    result = watch(world, rule.formula, subject)
    doubts = [step for step in refusals if isinstance(step.value, Gap) and step.value is not NOT_APPLICABLE]
    if doubts and not isinstance(result.value, Gap):
        return _of(assessment, node, "undecided", doubts[0])
    return _of(assessment, node, "computed", result)


def _without_rule(assessment: Assessment, node: Node) -> Working:
    kind = node.subject.kind
    if node.slot is None:
        return Working(node, "claim", governing=[source_of(assessment, one) for one in node.inputs])
    if node.role == "unused" and (when := kind.facts[node.slot.name].when):
        return _of(assessment, node, "not_applied", watch(assessment.world, when, node.subject))
    if node.role == "skipped":
        rules = kind.values[node.slot.name].rules if node.slot.name in kind.values else []
        declined = [decision_of(assessment, rule, node.subject) for rule in rules]
        governing = dict.fromkeys(source for working in declined for source in working.governing)
        return Working(node, "no_rule", governing=list(governing), declined=declined)
    return Working(node, "entered")


def _of(assessment: Assessment, node: Node, outcome: Outcome, whole: Step) -> Working:
    working = Working(node, outcome, whole=whole)
    working.formula = _reduce(whole, working)
    found = _inputs(assessment, whole)
    if not found and not isinstance(node.value, Withheld):  # a constant, so whatever chose it governs
        found = [source for condition in working.conditions for source in _inputs(assessment, condition)]
    working.governing = list(dict.fromkeys(found))
    return working


def _inputs(assessment: Assessment, step: Step) -> list[Node]:
    found = []
    for part in step.walk_decisive() if step.parts else [step]:
        source = part.node
        if source is None:
            continue
        if source.rule is not None:
            source = source_of(assessment, source)
        if source.rule is None or not _is_link(source.role, source.slot, source.rule):
            found.append(source)
        elif isinstance(source.value, Gap) or part is step:
            found += work_out(assessment, source).governing
    return found


@lru_cache(maxsize=4096)
def _is_link(role: str, slot: Slot | None, rule: Rule) -> bool:
    return role == "derived" and slot is not None and (rule.sort in ("link", "group") or bool(slot.type.single.kind))


def _reduce(step: Step, working: Working) -> Term:
    term, kept = step.term, step.parts
    operands: tuple[Term, ...] = ()
    if term.op in LOOPS:
        operands = (_reduce(kept[0], working), *term.args[1:])
    elif kept:
        if term.op in _CHOOSING or step.function in _CHOOSING:
            if term.op == "if":
                working.conditions += kept[:-1]
            kept = _kept(step)
            if len(kept) == 1 and _hands_on(step, kept[0]):
                return _reduce(kept[0], working)
        for part in kept:
            operands += (_reduce(part, working),)
    reduced = _with_operands(term, operands)
    working.values[reduced], working.steps[reduced] = step.value, step
    if step.node is not None:
        working.nodes[reduced] = step.node
    elif step.function in _EXTREMES and (winner := step.winner()):
        working.winners[reduced] = winner
    return reduced


@lru_cache(maxsize=16384)
def _with_operands(term: Term, operands: tuple[Term, ...]) -> Term:
    """Subjects that took the same branches get the same formula, so a view need set it only once."""
    return Term(term.op, term.type, operands, term.data)


def _kept(step: Step) -> list[Step]:
    if step.function in _EXTREMES:
        return [part for part in step.parts if part.value is not NOT_APPLICABLE] or step.parts
    return step.parts if step.term.op == "needed" else step.decisive()


def _hands_on(step: Step, part: Step) -> bool:
    return step.function not in _EXTREMES or not (isinstance(part.value, list) or part.term.op in LOOPS)
