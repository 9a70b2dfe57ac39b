"""Prints the figures of docs/users/credibility.md.

python tests/benchmarks/doubts.py honest [COUNT]
python tests/benchmarks/doubts.py spoilt [EACH]
"""

import sys
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from credibility.honest import honest_dossier, open_doubts
from credibility.spoiling import EXAMPLES, Trial, sample

FIRST_SEED = 1000  # the bounds were tried out on lower seeds
OUTCOMES = ("refused", "doubted", "stopped", "harmless", "better")


def honest(count=400):
    blocked, series = 0, 0
    for seed in range(FIRST_SEED, FIRST_SEED + count):
        case = honest_dossier(seed)
        doubts = open_doubts(case)
        blocked, series = blocked + bool(doubts), series + len(case["tests"])
        for finding in doubts:
            print(seed, finding.rule, finding.detail.say("en"), flush=True)
    print(f"{blocked} of {count} honest dossiers are blocked; they hold {series} series")


def spoilt(each=2):
    counts = {}
    for name in EXAMPLES:
        trial = Trial(name)
        for slip in sample(name, 1, each):
            outcome = trial.outcome(slip)
            counts.setdefault(slip.kind, Counter())[outcome] += 1
            if outcome == "better" or (outcome == "harmless" and slip.source):
                print(name, outcome, slip.kind, slip.fact, slip.paths[0], flush=True)
    print("slip", "tried", *OUTCOMES, sep=" | ")
    for kind, count in counts.items():
        print(kind, count.total(), *(count[outcome] for outcome in OUTCOMES), sep=" | ")


if __name__ == "__main__":
    {"honest": honest, "spoilt": spoilt}[sys.argv[1]](*map(int, sys.argv[2:]))
