"""Times whole processes and single changes, and prints the table of docs/maintainers/speed.md. Linux only.

python tests/benchmarks/speed.py [CASE] [--rounds N] [--bulk N]
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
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


def measure(words, cores=None, **environment):
    """With `cores`, the time is that of the clock."""

    def pin():
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:cores])

    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    start = time.perf_counter()
    process = subprocess.Popen(words, env=os.environ | environment, preexec_fn=pin, **quiet)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):
        sys.exit(f"{words[:3]} ended with code {process.returncode}")
    return Cost(time.perf_counter() - start if cores else usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def medians(runs, count):
    """The runs take turns, so that a busy spell of the machine falls on all alike. The first round warms up."""
    rounds = [{name: run() for name, run in runs.items()} for _ in range(count + 1)][1:]
    return {name: Cost(*map(statistics.median, zip(*(one[name] for one in rounds), strict=True))) for name in runs}


def single(case, folder, rounds):
    check = [COMMAND, "check", "--format", "json"]
    costs = medians(
        {
            "floor": lambda: measure([sys.executable, Path(__file__).with_name("floor.py"), case]),
            "check": lambda: measure([*check, case]),
            "plain": lambda: measure([*check, case, "--matcher", "plain"]),
            "cold": lambda: measure([*check, case], ANCHORCHECK_CACHE="off"),
            "sensitivity": lambda: measure([*check, case, "--sensitivity"]),
            "report": lambda: measure([COMMAND, "check", "--format", "html", case]),
            "help": lambda: measure([COMMAND, "--help"]),
        },
        rounds,
    )
    floor, base = costs["floor"], costs["check"]
    yield "The floor", floor, ""
    for name, key in (
        ("`check --format json`", "check"),
        ("with `--matcher plain`", "plain"),
        ("with no cache", "cold"),
    ):
        yield name, costs[key], f"{costs[key].seconds / floor.seconds:.1f} × the floor"
    for name, key in (("with `--sensitivity`", "sensitivity"), ("The HTML report", "report")):
        yield name, costs[key], f"{costs[key].seconds / base.seconds:.1f} checks"
    yield "`--help`", costs["help"], ""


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


def forecast(case, folder):
    words = [COMMAND, "forecast", "--format", "json", save(untested_with_claims(), folder / "untested.yaml")]
    check = medians({"check": lambda: measure([COMMAND, "check", "--format", "json", case])}, 3)["check"]
    for name, cost in (("processor", measure(words)), ("clock, two cores", measure(words, cores=2))):
        yield f"A forecast of 1,000 draws with advice ({name})", cost, f"{cost.seconds / check.seconds:.0f} checks"


def bulk(case, folder, count):
    def archive(size):
        (folder / str(size)).mkdir()
        for number in range(size):
            (folder / str(size) / f"{number}.yaml").write_bytes(case.read_bytes())
        return [COMMAND, "check", folder / str(size), "--format", "json"]

    whole = archive(count)
    one, two = measure(whole, cores=1), measure(whole, cores=2)
    yield f"{count} dossiers, one core", one, ""
    yield f"{count} dossiers, two cores", two, f"{one.seconds / two.seconds:.2f} × as fast"
    tenth = measure(archive(count // 10), cores=2)
    yield f"{count // 10} dossiers, two cores", tenth, f"{tenth.megabytes / two.megabytes:.2f} × the memory"


def changes(case, rounds):
    from what_if import what_if

    yield from what_if(case, rounds)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", nargs="?", type=Path, help="by default a generated dossier of six sizes")
    parser.add_argument("--rounds", type=int, default=11, help="of each single run")
    parser.add_argument("--bulk", type=int, default=1000, help="dossiers in the bulk run; 0 leaves it out")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        os.environ["ANCHORCHECK_CACHE"] = str(folder / "cache")
        case = arguments.case or save(six_sizes(), folder / "case.yaml")
        print("| Measure | Cost | Ratio |\n|---|---|---|")
        rounds, many = arguments.rounds, bulk(case, folder, arguments.bulk) if arguments.bulk else ()
        # The changes come last, since a child's peak memory counts that of this process.
        for rows in (
            single(case, folder, rounds),
            growth(case, folder),
            forecast(case, folder),
            many,
            changes(case, rounds),
        ):
            for row in rows:
                print("| {} | {} | {} |".format(*row), flush=True)


if __name__ == "__main__":
    main()
