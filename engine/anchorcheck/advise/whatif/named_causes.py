"""Whether something that the pack can name, such as slip, lies behind a finding. The rules are run without it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from anchorcheck.advise.whatif.aftermath import UNMET, Runner
from anchorcheck.advise.whatif.believing import believing_evaluator
from anchorcheck.advise.why.causes import Spread
from anchorcheck.base.numbers import compare
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.incremental.evaluator import Evaluator, evaluator_of
from anchorcheck.infer.trace import Node, Subject, upstream
from anchorcheck.pack.extras.causes import Cause, causes_of

_TRIALS = 1000  # never reached: a finding takes two
_WORTH_TELLING = 0.9  # a scatter falls to this share of itself, or less


class NamedCause(NamedTuple):
    struck: dict[Subject, Cause]
    decides: bool  # without it the check would be met; else it only adds to the trouble
    statistic: Node | None  # the scatter or the mean that it works through
    otherwise: float | None  # what that would be without it

    @property
    def causes(self) -> list[Cause]:
        return list({id(cause): cause for cause in self.struck.values()}.values())


def named_cause(assessment: Assessment, finding: Finding, spreads: Sequence[Spread]) -> NamedCause | None:
    """It is sought first among the members of the statistic that governs, then in all that the check rests on."""
    is_unmet = finding.status in UNMET or (finding.is_open_doubt and bool(spreads))
    if not is_unmet or finding.node is None or not (struck := dict(_struck(assessment, finding.node))):
        return None
    evaluator = believing_evaluator(assessment) if finding.status in UNMET else evaluator_of(assessment)
    spread, runner = spreads[0] if spreads else None, Runner(assessment, _TRIALS, evaluator)
    members = {one.item: struck[one.item] for one in spread.members if one.item in struck} if spread else {}
    partly = None
    if spread and members:
        change = _without(assessment, members)
        decides, otherwise = runner.meets([finding], change, runs=0), _supposing(evaluator, spread.node, change)
        partly = NamedCause(members, decides, spread.node, otherwise)
        if decides:
            return partly
        if otherwise is None or not _is_better(spread, otherwise):
            partly = None
    if struck != members and runner.meets([finding], _without(assessment, struck), runs=0):
        return NamedCause(struck, True, None, None)
    return partly


def _struck(assessment: Assessment, check: Node) -> Iterator[tuple[Subject, Cause]]:
    world, read = assessment.world, upstream([check])
    for cause in causes_of(assessment.pack):
        for subject in world.subjects[cause.declared.kind]:
            if subject.nodes.get(cause.declared.lowers) in read and world.evaluate(cause.when, subject) is True:
                yield subject, cause


def _without(assessment: Assessment, struck: dict[Subject, Cause]) -> Change:
    evaluate = assessment.world.evaluate
    return Change(
        supposed={(one, cause.declared.lowers): evaluate(cause.otherwise, one) for one, cause in struck.items()}
    )


def _supposing(evaluator: Evaluator, node: Node, change: Change) -> float | None:
    twin = evaluator.trial(change).twin(node.subject)
    value = twin.nodes[node.slot.name].value if twin and node.slot else None
    return value if isinstance(value, float) else None


def _is_better(spread: Spread, otherwise: float) -> bool:
    now = spread.node.value
    if spread.function == "stdev":
        return isinstance(now, float) and otherwise <= _WORTH_TELLING * now
    return isinstance(now, float) and compare(otherwise, now) > 0
