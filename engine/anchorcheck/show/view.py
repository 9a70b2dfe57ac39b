"""What every view of an assessment starts from."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import DIGITS, quantity_words
from anchorcheck.base.problems import Origin
from anchorcheck.formula.terms import Type
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.model import STATUSES


class View:
    area = "text"  # the file of templates/messages/ that `say` reads

    def __init__(self, assessment: Assessment, lang: Lang) -> None:
        self.assessment, self.lang = assessment, lang

    def say(self, key: str, /, **args: object) -> str:
        return say(self.lang, f"{self.area}.{key}", **args)

    def name(self, subject: Subject) -> str:
        return self.assessment.namer.name(subject, self.lang)

    def place_in_file(self, origin: Origin | None) -> str:
        return self.assessment.case.place_in_file(origin)

    def words(self, value: Any, kind: Type, digits: int = DIGITS) -> str:
        if isinstance(value, float):
            return quantity_words(value, kind.unit, digits, self.lang)
        return self.assessment.namer.words(value, kind, self.lang)

    def tally(self, findings: Iterable[Finding]) -> str:
        found = Counter(finding.status for finding in findings)
        return "; ".join(say(self.lang, f"text.count_{one}", count=found[one]) for one in STATUSES if found[one])
