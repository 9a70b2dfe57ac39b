"""Tidy made-up results look copied, and no fix is sought on data in doubt."""

from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess


def believed(case, rules=None):
    """Its assessment, with all that is improbable confirmed."""
    assessment = assess(load_case(case, rules))
    doubts = {one.rule for one in assessment.findings if one.is_open_doubt and one.credibility == "improbable"}
    if not doubts:
        return assessment
    confirmed = [{"rule": rule, "by": "Reviewer", "reason": "Made up for a test"} for rule in sorted(doubts)]
    return assess(load_case(case | {"confirmed": confirmed}, rules))
