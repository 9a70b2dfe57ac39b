import statistics

import pytest

from anchorcheck.advise.explanation import explain
from anchorcheck.show.explain.opening import Opening
from believed import believed
from support import loads, series_of, small_dossier


def explained(specimens, lang="en", rule="large-hole"):
    case = small_dossier()
    series_of(case, "F1")["specimens"] = specimens
    assessment = believed(case)
    one = next(one for one in explain(assessment, rule) if one.finding and one.finding.status == "limited")
    return one, " ".join(Opening(assessment, lang).sentences(one)), one.remedy(assessment).say(lang)


def lowered(specimens, at, share, slip):
    specimens[at] |= {"N_1": share * specimens[at]["N_max"], "slip": slip}
    return specimens


def test_slip_is_called_slip_and_no_retest_with_the_same_scatter_is_offered():
    specimens = lowered(loads(19), 1, 0.7, slip=True)
    one, words, remedy = explained(specimens)
    peaks = [specimen["N_max"] for specimen in specimens]
    assert one.named.otherwise == pytest.approx(statistics.stdev(peaks) / statistics.mean(peaks))
    assert "The cause is slip, not scatter" in words and "specimen 2 slipped" in words
    assert "cause is scatter" not in words and "removes the slip" in remedy
    assert {fix.lever for fix in one.fixes} <= {"more-specimens"}


def test_flattening_is_not_called_slip():
    _, words, _ = explained(lowered(loads(19), 0, 0.55, slip=False), "ru")
    assert "Причина — ранний пологий участок" in words and "проскальз" not in words


def test_slip_that_only_adds_to_a_true_scatter_is_not_blamed_for_all_of_it():
    # At its peaks the series has 19 (1 - 3.4 * 0.12) = 11.2 kN, against the 0.8 * 18.6 kN that it needs.
    specimens = sorted(loads(19, 0.12), key=lambda one: one["N_max"])
    one, words, remedy = explained(lowered(specimens, 0, 0.8, slip=True))
    assert "The cause is scatter" in words and "Part of it is slip" in words and "slip" not in remedy
    assert "lower-scatter" in {fix.lever for fix in one.fixes}


def test_a_flattening_that_changes_no_load_is_no_cause():
    one, words, _ = explained(lowered(loads(19, 0.12), 0, 0.95, slip=False))
    assert one.named is None and "The cause is scatter" in words
