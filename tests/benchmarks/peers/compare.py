"""Times anchorcheck, Publicodes and zen-engine on scaling, statistics, αF and γ, and checks that they agree."""

import argparse
import os
import platform
import shutil
import sys
import tempfile
from importlib.util import find_spec
from itertools import combinations
from pathlib import Path

from engines import install_publicodes, run_anchorcheck, run_publicodes, run_zen
from piece import agree, expected, seeded_pairs


def require_peers():
    absent = []
    if not (shutil.which("node") and shutil.which("npm")):
        absent.append("Publicodes needs node and npm: install Node.js 18 or later.")
    if not find_spec("zen"):
        absent.append('zen-engine is not installed: run pip install -e ".[bench]" in the checkout.')
    if absent:
        sys.exit("\n".join(absent))


def require_agreement(answers):
    for (name, ours), (other, theirs) in combinations(answers.items(), 2):
        for number, (one, two) in enumerate(zip(ours, theirs, strict=True)):
            if not agree(one, two):
                sys.exit(f"The answers differ on series {number}:\n{name}: {one}\n{other}: {two}")


def print_table(runs, publicodes, zen, count):
    print(f"| Engine | Load, ms | Timed | {count} series, ms | Time ÷ Publicodes | Time ÷ zen-engine |")
    print("|---|--:|---|--:|--:|--:|")
    bases = [*publicodes.seconds.values(), *zen.seconds.values()]
    for run in runs:
        heading = f"{run.name} | {run.load * 1000:.1f}"
        for timed, seconds in run.seconds.items():
            ratios = " | ".join(f"{seconds / base:.3g}" for base in bases)
            print(f"| {heading} | {timed} | {seconds * 1000:.0f} | {ratios} |")
            heading = "|"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--series", type=int, default=1000, help="each has a reference series of its own")
    parser.add_argument("--rounds", type=int, default=3, help="the best one counts")
    arguments = parser.parse_args()
    count, rounds = arguments.series, arguments.rounds
    if min(count, rounds) < 1:
        parser.error("--series and --rounds must be at least 1")
    require_peers()
    matchers = ["durable", "plain"] if find_spec("durable_rules_engine") else ["plain"]
    os.environ["ANCHORCHECK_CACHE"] = "off"  # the peers compile from text too
    pairs = seeded_pairs(count)
    on_limit = [pair for pair in pairs if pair.on_limit]
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        install_publicodes(folder)
        runs = [run_anchorcheck(pairs, rounds, matcher, folder) for matcher in matchers]
        runs += [run_publicodes(pairs, rounds, folder), run_zen(pairs, rounds)]
        unrounded = {
            "Publicodes": run_publicodes(on_limit, 1, folder, rounded=False),
            "zen-engine": run_zen(on_limit, 1, rounded=False),
        }
    require_agreement({"plain Python": list(map(expected, pairs))} | {run.name: run.answers for run in runs})

    print_table(runs, *runs[-2:], count)
    print(f"\nCPU time, best of {rounds}, Python {platform.python_version()}. Load runs from the rules' text to the")
    print("first answer. anchorcheck always keeps its trace, and takes all series as one case except in its last row.")
    print("All answers agree with each other and with plain Python: γ exactly, the rest to 1 part in 10⁹.")
    print(f"Series exactly on a limit of γ: {len(on_limit)}. The peers' rules round αF to 9 decimals; without that,")
    wrong = {
        name: sum(answer.gamma != expected(pair).gamma for answer, pair in zip(run.answers, on_limit, strict=True))
        for name, run in unrounded.items()
    }
    print("γ differs on " + " and ".join(f"{number} of them in {name}" for name, number in wrong.items()) + ".")
    if "durable" not in matchers:
        print("durable-rules is not installed, so its matcher was not timed.")


if __name__ == "__main__":
    main()
