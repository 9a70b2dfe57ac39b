"""What moved between two trials."""

from collections.abc import Hashable
from typing import Any, NamedTuple

from anchorcheck.base.numbers import compare
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.assessment import Result
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.incremental.evaluator import Trial


class Moved(NamedTuple):
    """Each pair is before and after, with None on the side where there is no such thing."""

    verdict: tuple[str, str]
    findings: list[tuple[Finding | None, Finding | None]]  # whose status changed
    values: list[tuple[Result | None, Result | None]]


class Standing:
    """A trial's verdict, statuses and values. They keep when the evaluator goes on to another trial."""

    def __init__(self, trial: Trial) -> None:
        assessment = trial.assessment
        self.verdict = assessment.verdict
        self.findings = {(one.rule, one.part, one.title, trial.key(one.subject)): one for one in assessment.findings}
        self.values: dict[Hashable, Result] = {
            (one.value, trial.key(one.node.subject)): one for one in assessment.values
        }

    def since(self, earlier: "Standing") -> Moved:
        findings = ((earlier.findings.get(key), self.findings.get(key)) for key in self.findings | earlier.findings)
        values = ((earlier.values.get(key), self.values.get(key)) for key in self.values | earlier.values)
        return Moved(
            (earlier.verdict, self.verdict),
            [(old, new) for old, new in findings if not (old and new) or old.status != new.status],
            [(old, new) for old, new in values if not (old and new) or differ(old.node.value, new.node.value)],
        )


def differ(old: Any, new: Any) -> bool:
    """As a reader would see them: numbers beyond the tolerance, and gaps only by their sort."""
    if isinstance(old, float) and isinstance(new, float):
        return compare(old, new) != 0
    return type(old) is not type(new) if isinstance(old, Gap) else bool(old != new)
