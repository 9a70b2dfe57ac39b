"""How every JSON result names a finding and a value."""

from typing import Any

from anchorcheck.base.units import json_unit
from anchorcheck.formula.terms import Type
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject

Json = dict[str, Any]


def finding_entry(assessment: Assessment, finding: Finding) -> Json:
    return {"rule": finding.rule, "clause": finding.clause, "subject": dict(assessment.namer.identity(finding.subject))}


def value_entry(assessment: Assessment, name: str | None, subject: Subject, kind: Type, /, **figures: Any) -> Json:
    """The figures are given in engine units."""
    plain = {key: assessment.namer.plain(figure, kind) for key, figure in figures.items()}
    return {"name": name, "subject": dict(assessment.namer.identity(subject)), **plain, "unit": json_unit(kind.unit)}
