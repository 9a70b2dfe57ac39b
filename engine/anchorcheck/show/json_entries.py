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
    entry: Json = {"name": name, "subject": assessment.namer.identity(subject).copy()}
    for key in figures:
        entry[key] = assessment.namer.plain(figures[key], kind)
    entry["unit"] = json_unit(kind.unit)
    return entry
