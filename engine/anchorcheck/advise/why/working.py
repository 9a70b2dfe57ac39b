"""How one node of the trace came about, found by running its own formula again over the finished trace.

To put numbers into a formula:

    working = work_out(assessment, node)
    notation(working.formula, lang, lambda term: words(working.values[term]) if term in working.nodes else None)
"""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any, Literal

from anchorcheck.advise.why.reduction import Reduction, reduction_of
from anchorcheck.advise.why.steps import Step
from anchorcheck.advise.why.watching import Tape, record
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


class Working:
    """The formula behind a node, and the value of each of its parts."""

    declined: Sequence["Working"] = ()

    def __init__(
        self, node: Node, outcome: Outcome, governing: list[Node], run: tuple[Tape, Reduction] | None = None
    ) -> None:
        self.node, self.outcome, self.run = node, outcome, run
        # The inputs that account for the value, each once, in the order read. Links and copies are passed through.
        self.governing = governing
        # Reduced to the branch taken: no `if`, `either` or `needed` is left outside loops, nor operands that do not
        # apply.
        self.formula: Term | None = run[1].formula if run else None

    @property
    def whole(self) -> Step | None:
        """The run of the formula as it is written."""
        return self.run[0].steps[self.run[1].whole] if self.run else None

    @cached_property
    def steps(self) -> dict[Term, Step]:
        """By the parts of `formula`, as are `values` and `nodes`."""
        return {term: self.run[0].steps[at] for term, at in self.run[1].parts.items()} if self.run else {}

    @cached_property
    def values(self) -> dict[Term, Any]:
        return {term: step.value for term, step in self.steps.items()}

    def value_of(self, part: Term) -> Any:
        """Without building the steps."""
        assert self.run is not None
        return self.run[0].values[self.run[1].parts[part]]

    @cached_property
    def nodes(self) -> dict[Term, Node]:
        """What each name, attribute or reading read."""
        return {term: step.node for term, step in self.steps.items() if step.node}

    @property
    def conditions(self) -> list[Step]:
        """Those that chose the branch, true or false."""
        return [self.run[0].steps[at] for at in self.run[1].conditions] if self.run else []

    @property
    def copied(self) -> Node | None:
        """The node whose value the rule only hands on."""
        if self.run is None or self.outcome != "computed":
            return None
        tape, reduction = self.run
        return tape.nodes[reduction.reads[reduction.formula]] if reduction.formula in reduction.reads else None


_NEVER_COPIES = ("+", "-", "*", "/", "**", "compare", "const")


def work_out(assessment: Assessment, node: Node) -> Working:
    """It is kept with the assessment, so it is cheap to ask again."""
    known = assessment.workings
    working: Working = known.get(node) or known.setdefault(node, _work_out(assessment, node))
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
    is_arithmetic = rule.formula.op in _NEVER_COPIES and not (rule.makes or type(node.value) in GAPS)
    copied = None if is_arithmetic else work_out(assessment, node).copied
    source = assessment.originals[node] = source_of(assessment, copied) if copied else node
    return source


def part_of(step: Step, subject: Subject) -> Working:
    """One part of a formula, reduced in the same way. Its node is not in the trace, and it has no `governing`."""
    return Working(Node("derived", subject, None, step.value), "computed", [], (step.tape, Reduction(step)))


def _work_out(assessment: Assessment, node: Node) -> Working:
    rule, subject, world = node.rule, node.subject, assessment.world
    if rule is None:
        return _without_rule(assessment, node)
    if rule.sort == "row" and node.slot is not None and subject.made_by is not None:
        return _of(assessment, node, "computed", record(world, rule.fields[node.slot.name], subject.made_by.subject))
    if node.role == "derived" and not (type(node.value) in GAPS or rule.makes or subject.presence is not None):
        # It has a value, so its condition held and nothing refused it.
        return _of(assessment, node, "computed", record(world, rule.formula, subject))
    applies = record(world, rule.when, subject)
    if applies.value is False or applies.value is NOT_APPLICABLE:
        return _of(assessment, node, "not_applied", applies)
    if node.role == "skipped":
        return Working(node, "superseded", list(node.inputs))
    if applies.value is not True:
        return _of(assessment, node, "undecided", applies)
    if subject.presence is not None and subject.made_by is not None:
        return Working(node, "undecided", [subject.made_by])
    if rule.makes:
        return _of(assessment, node, "applied", applies)
    refusals = [record(world, refusal.when, subject) for refusal in rule.refusals]
    if refused := next((one for one in refusals if one.value is True), None):
        return _of(assessment, node, "refused", refused)
    result = record(world, rule.formula, subject)
    doubts = [one for one in refusals if isinstance(one.value, Gap) and one.value is not NOT_APPLICABLE]
    if doubts and not isinstance(result.value, Gap):
        return _of(assessment, node, "undecided", doubts[0])
    return _of(assessment, node, "computed", result)


def _without_rule(assessment: Assessment, node: Node) -> Working:
    kind = node.subject.kind
    if node.slot is None:
        return Working(node, "claim", [source_of(assessment, one) for one in node.inputs])
    if node.role == "unused" and (when := kind.facts[node.slot.name].when):
        return _of(assessment, node, "not_applied", record(assessment.world, when, node.subject))
    if node.role == "skipped":
        rules = kind.values[node.slot.name].rules if node.slot.name in kind.values else []
        declined = [decision_of(assessment, rule, node.subject) for rule in rules]
        working = Working(node, "no_rule", [*dict.fromkeys(source for one in declined for source in one.governing)])
        working.declined = declined
        return working
    return Working(node, "entered", [])


def _of(assessment: Assessment, node: Node, outcome: Outcome, tape: Tape) -> Working:
    reduction = reduction_of(tape, assessment.reductions)
    found = _inputs(assessment, tape, reduction.decisive)
    if not found and not isinstance(node.value, Withheld):  # a constant, so whatever chose it governs
        found = _inputs(assessment, tape, reduction.choosing)
    return Working(node, outcome, [*dict.fromkeys(found)], (tape, reduction))


def _inputs(assessment: Assessment, tape: Tape, reads: list[tuple[int, bool]]) -> list[Node]:
    found = []
    for at, is_alone in reads:
        source = tape.nodes[at]
        if source.rule is not None:
            source = assessment.originals.get(source) or source_of(assessment, source)
        if source.rule is None or not _is_link(source.role, source.slot, source.rule):
            found.append(source)
        elif is_alone or type(source.value) in GAPS:
            found += work_out(assessment, source).governing
    return found


@lru_cache(maxsize=4096)
def _is_link(role: str, slot: Slot | None, rule: Rule) -> bool:
    return role == "derived" and slot is not None and (rule.sort in ("link", "group") or bool(slot.type.single.kind))
