"""A quick sample of what tests/benchmarks/plateaus.py measures."""

import pytest

from noisy_curves import is_right, record


@pytest.mark.parametrize("kind", ["slide", "drop", "smooth"])
def test_at_least_97_percent_are_judged_right(kind):
    assert sum(is_right(record(kind, seed)) for seed in range(100)) >= 97
