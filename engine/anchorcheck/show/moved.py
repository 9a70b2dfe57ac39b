"""What an edit has moved, in words: the verdict, the findings and the main values."""

from collections import Counter
from typing import NamedTuple

from anchorcheck.base.language import Lang
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.assessment import Assessment
from anchorcheck.show.describer import Describer
from anchorcheck.show.listed import only_waits


class Shift(NamedTuple):
    what: str
    where: str
    old: str  # of a finding, its status; empty where there was none
    new: str


class Moved(NamedTuple):
    verdict: tuple[str, str] | None
    findings: list[Shift]
    values: list[Shift]
    waiting: tuple[int, int]  # the checks that cannot be judged yet


class Outlook:
    """It keeps only words, so it outlives its assessment, and compares across any change of the subjects."""

    def __init__(self, assessment: Assessment, lang: Lang) -> None:
        describer = Describer(assessment, lang)
        self.verdict = describer.verdict()
        self.waiting = sum(map(only_waits, assessment.findings))
        self.findings = Counter(
            (f"{one.clause} {one.title.say(lang)}".strip(), describer.name(one.subject), one.status)
            for one in assessment.findings
            if one.status != "pass" and not only_waits(one)
        )
        main = [one for one in assessment.values if one.value.passport] or assessment.values
        self.values = {
            (one.value.slot.label.say(lang), describer.name(node.subject)): describer.value(node)
            for one in main
            if not isinstance((node := assessment.rated(one.node)).value, Gap)
        }

    def since(self, earlier: "Outlook") -> Moved:
        gone = {(what, where): status for what, where, status in earlier.findings - self.findings}
        come = {(what, where): status for what, where, status in self.findings - earlier.findings}
        values = (
            Shift(*key, earlier.values.get(key, ""), self.values.get(key, "")) for key in self.values | earlier.values
        )
        return Moved(
            (earlier.verdict, self.verdict) if earlier.verdict != self.verdict else None,
            [Shift(*key, gone.get(key, ""), come.get(key, "")) for key in come | gone],
            [one for one in values if one.old != one.new],
            (earlier.waiting, self.waiting),
        )
