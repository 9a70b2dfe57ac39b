"""Times whole processes and single changes, and prints the table of docs/maintainers/speed.md. Linux only.

python tests/benchmarks/speed.py [CASE] [--rounds N] [--long] [--bulk N]
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import yaml
from dossiers import multiplied, pooled, save, six_sizes, untested_with_claims

COMMAND = str(Path(sys.executable).with_name("anchorcheck"))


class Cost(NamedTuple):
    seconds: float  # of the processor, unless the clock is asked for
    megabytes: float  # the peak of the largest process

    def __str__(self):
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def measure(words, cores=None, by_clock=False, **environment):
    def pin():
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:cores])

    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    start = time.perf_counter()
    process = subprocess.Popen(words, env=os.environ | environment, preexec_fn=pin, **quiet)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):
        sys.exit(f"{words[:3]} ended with code {process.returncode}")
    return Cost(time.perf_counter() - start if by_clock else usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def in_turns(runs, count):
    """The runs take turns, so that a busy spell of the machine falls on all alike. The first round warms up."""
    rounds = [{name: run() for name, run in runs.items()} for _ in range(count + 1)][1:]
    return {name: [one[name] for one in rounds] for name in runs}


def median(costs):
    return Cost(*map(statistics.median, zip(*costs, strict=True)))


def times_as_long(costs, others):
    """Each is set against the other of its own round."""
    return statistics.median(cost.seconds / other.seconds for cost, other in zip(costs, others, strict=True))


def single(case, folder, rounds, long):
    check = [COMMAND, "check", "--format", "json"]
    runs = {
        "floor": lambda: measure([sys.executable, Path(__file__).with_name("floor.py"), case]),
        "`check --format json`": lambda: measure([*check, case]),
        "with `--matcher plain`": lambda: measure([*check, case, "--matcher", "plain"]),
        "with no cache": lambda: measure([*check, case], ANCHORCHECK_CACHE="off"),
        "with `--sensitivity`": lambda: measure([*check, case, "--sensitivity"]),
        "The HTML report": lambda: measure([COMMAND, "check", "--format", "html", case]),
        "`--help`": lambda: measure([COMMAND, "--help"]),
    }
    if not long:
        del runs["with `--matcher plain`"], runs["with no cache"]
    costs = in_turns(runs, rounds)
    floor, base = costs.pop("floor"), costs["`check --format json`"]
    yield "The floor", median(floor), ""
    for name, cost in costs.items():
        if name in ("with `--sensitivity`", "The HTML report"):
            yield name, median(cost), f"{times_as_long(cost, base):.2f} checks"
        else:
            yield name, median(cost), f"{times_as_long(cost, floor):.2f} × the floor"
    yield from forecast(folder, median(base))


def growth(case, folder):
    entered = yaml.safe_load(case.read_text(encoding="utf-8"))
    for name, small, large in (
        ("Ten times the sizes and specimens", entered, multiplied(entered, 10)),
        ("3,000 tests in one pool, against 300", pooled(entered, 300), pooled(entered, 3000)),
    ):
        paths = [save(one, folder / f"{number}.yaml") for number, one in enumerate((small, large))]
        base, cost = (measure([COMMAND, "check", "--format", "json", path]) for path in paths)
        yield (
            name,
            cost,
            f"{cost.seconds / base.seconds:.1f} × the time, {cost.megabytes / base.megabytes:.1f} × the memory",
        )


def forecast(folder, check):
    words = [COMMAND, "forecast", "--format", "json", save(untested_with_claims(), folder / "untested.yaml")]
    start = time.perf_counter()
    summed = measure(words, cores=2)
    clock = summed._replace(seconds=time.perf_counter() - start)
    for name, cost in (("clock, two cores", clock), ("both cores summed", summed)):
        yield f"A forecast of 1,000 draws with advice ({name})", cost, f"{cost.seconds / check.seconds:.0f} checks"


def bulk(case, folder, count):
    def archive(size):
        (folder / str(size)).mkdir()
        for number in range(size):
            (folder / str(size) / f"{number}.yaml").write_bytes(case.read_bytes())
        return [COMMAND, "check", folder / str(size), "--format", "json"]

    whole = archive(count)
    one, two = (measure(whole, cores, by_clock=True) for cores in (1, 2))
    yield f"{count} dossiers, one core", one, ""
    yield f"{count} dossiers, two cores", two, f"{one.seconds / two.seconds:.2f} × as fast"
    tenth = measure(archive(count // 10), 2, by_clock=True)
    yield f"{count // 10} dossiers, two cores", tenth, f"{tenth.megabytes / two.megabytes:.2f} × the memory"


def changes(case, rounds):
    from what_if import what_if

    yield from what_if(case, rounds)


def peers(rounds):
    if not find_spec("zen"):
        yield "The peers' benchmark", "", "not timed: zen-engine is not installed"
        return
    sys.path.insert(0, str(Path(__file__).with_name("peers")))
    from engines import traced_beside_zen
    from piece import seeded_pairs

    ours, zen = traced_beside_zen(seeded_pairs(1000), rounds)
    yield "The peers' benchmark, trace exported", f"{ours * 1000:.0f} ms", f"{ours / zen:.2f} × zen-engine"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", nargs="?", type=Path, help="by default a generated dossier of six sizes")
    parser.add_argument("--rounds", type=int, default=15, help="of each single run")
    parser.add_argument("--long", action="store_true", help="also the other matcher, no cache, and large cases")
    parser.add_argument("--bulk", type=int, default=0, metavar="N", help="also an archive of so many dossiers")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        os.environ["ANCHORCHECK_CACHE"] = str(folder / "cache")
        case = arguments.case or save(six_sizes(), folder / "case.yaml")
        print("| Measure | Cost | Ratio |\n|---|---|---|")
        rounds, many = arguments.rounds, bulk(case, folder, arguments.bulk) if arguments.bulk else ()
        # The changes come last, since a child's peak memory counts that of this process.
        for rows in (
            single(case, folder, rounds, arguments.long),
            growth(case, folder) if arguments.long else (),
            many,
            changes(case, rounds),
            peers(rounds),
        ):
            for row in rows:
                print("| {} | {} | {} |".format(*row), flush=True)


if __name__ == "__main__":
    main()
