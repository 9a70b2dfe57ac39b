"""Quick samples of what tests/benchmarks/doubts.py measures in full."""

import random

import pytest

from .honest import ANCHOR_TYPES, honest_dossier, open_doubts
from .spoiling import COPIED, EXAMPLES, NEVER_BETTER, Trial, gains, sample


@pytest.mark.parametrize("seed", range(len(ANCHOR_TYPES)))
def test_honest_dossier_is_not_doubted(seed):
    assert [finding.rule for finding in open_doubts(honest_dossier(seed))] == []


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_slip_of_scale_and_no_copy_gives_a_better_passport(name):
    trial, rng, slips = Trial(name), random.Random(name), sample(name, seed=2, each=1)
    chosen = [slip for kind in NEVER_BETTER for slip in rng.sample([one for one in slips if one.kind == kind], 2)]
    chosen += [rng.choice([one for one in slips if one.kind == kind]) for kind in ("kgf for kN", COPIED)]
    assert [slip for slip in chosen if trial.outcome(slip) == "better"] == []


def test_a_gain_is_a_move_of_over_five_per_cent_to_the_unsafe_side():
    before = {"N": (10, "lower"), "V": (10, "lower"), "c": (60, "higher"), "h": (60, "higher")}
    after = {"N": (10.6, "lower"), "V": (10.4, "lower"), "c": (50, "higher"), "h": (600, "higher")}
    assert gains(before, after) == ["N", "c"]
