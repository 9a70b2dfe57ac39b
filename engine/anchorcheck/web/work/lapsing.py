"""A confirmation or an accepted deviation goes with the data that it was given for, as a reviewer's decision does."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping

from anchorcheck.advise.review.fingerprints import fingerprint
from anchorcheck.case.dossier.tree import paths_of
from anchorcheck.infer.assessment import Assessment

Grounds = Mapping[str, Counter[str]]  # by all that a decision says: the fingerprints of the findings that it settles


def grounds_of(assessment: Assessment, removed: Collection[str] = ()) -> Grounds:
    """One that is removed by its path may be given anew in the same words."""
    return {said: settled for path, said, settled in _decisions(assessment) if path not in removed}


def outdated(assessment: Assessment, before: Grounds) -> list[str]:
    """The paths of those that would now settle a finding which their author has not seen."""
    standing = _decisions(assessment) if before else ()
    return [path for path, said, settled in standing if said in before and settled - before[said]]


def idle(assessment: Assessment) -> list[str]:
    """The paths of those with nothing left to decide, which `check` would refuse."""
    used = {one.subject for one in (*assessment.acceptances, *assessment.confirmations)}
    kinds, subjects = assessment.pack.decision_kinds, assessment.world.subjects
    unused = [one for kind in kinds for one in subjects[kind] if one not in used]
    paths = paths_of(assessment.case) if unused else {}
    return [paths[one.record] for one in unused if one.record]


def _decisions(assessment: Assessment) -> Iterator[tuple[str, str, Counter[str]]]:
    decisions = (*assessment.acceptances, *assessment.confirmations)
    paths = paths_of(assessment.case) if decisions else {}
    for one in decisions:
        if record := one.subject.record:
            said = ascii((record.kind, sorted((name, given.value) for name, given in record.facts.items())))
            yield paths[record], said, Counter(fingerprint(assessment, finding) for finding in one.findings)
