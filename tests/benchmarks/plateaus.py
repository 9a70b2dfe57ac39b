"""The rates of the search for slides and drops: python tests/benchmarks/plateaus.py [RECORDS] [FIRST SEED]"""

import sys
from collections import Counter, defaultdict
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from noisy_curves import ONSETS, is_right, record


def main(count=2000, first=0):
    for kind, measure in (*((kind, "found") for kind in ONSETS), ("smooth", "left alone")):
        tried, right = defaultdict(Counter), defaultdict(Counter)
        for seed in range(first, first + count):
            one = record(kind, seed)
            outcome = is_right(one)
            for trait, value in {"all": "", **one.traits}.items():
                tried[trait][value] += 1
                right[trait][value] += outcome
        print(f"{kind}: {right['all'][''] / count:.1%} of {count} {measure}")
        for trait in list(tried)[1:]:
            values = sorted(value for value in tried[trait] if value is not None)
            if values:
                print(f"  {trait}: " + ", ".join(f"{v} {right[trait][v] / tried[trait][v]:.1%}" for v in values))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
