"""One remark for each cause."""

import pytest

from anchorcheck.advise.review.rounds import review
from anchorcheck.case.received import receive
from parties import laboratory, named, on_specimen, on_test, revision, without


def on_first(key, **facts):
    return lambda dossier: (dossier[key][0] if key == "sizes" else dossier[key]).update(facts)


def weakened(dossier):
    for specimen in named(dossier, "F9-M16")["specimens"]:
        specimen["T_u"] *= 0.6


def remarks(tmp_path, *edits):
    return review(receive(revision(tmp_path, *edits))).remarks


@pytest.mark.parametrize(
    ("edit", "cell"),
    [
        (without("A1-M10"), None),
        (lambda dossier: named(dossier, "A3-M10")["specimens"].pop(), None),
        (on_test("F1-M12", batch=None), None),
        (on_specimen("N1-M16", 3, sigma_b=788), "sigma_b"),
        (on_first("product", R_un=1000), "R_un"),
        (on_first("product", static_loads=False), "static_loads"),
        (on_first("sizes", h_ef=600), "h_ef"),
        (weakened, None),
    ],
)
def test_one_fault_is_one_remark(tmp_path, edit, cell):
    (remark,) = remarks(tmp_path, edit)
    assert (remark.cause.cell.slot.name if remark.cause.cell else None) == cell


def test_separate_faults_stay_apart_and_doubts_lead(tmp_path):
    slips = on_specimen("A3-M16", 2, N_max=288), on_specimen("A2-M16", 1, delta_cont=3)
    found = remarks(tmp_path, without("F7-M10"), without("F7-M12"), laboratory(loading_time=0.5), *slips)
    assert [(one.cause.first_finding.clause, one.cause.answer) for one in found] == [
        ("8.4", None),
        ("5.8.1", "confirmed"),
        ("7.2.7", "accepted"),
        ("Б.2", None),
        ("Б.2", None),
    ]


def test_a_sound_dossier_has_none(tmp_path):
    assert remarks(tmp_path) == []
