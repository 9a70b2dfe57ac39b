"""A case with its live tests pooled and filed under the lines of the programme."""

from dataclasses import dataclass, field

from .arithmetic import UNKNOWN, mean
from .programme import Line, programme_lines
from .readings import choose


@dataclass
class Run:
    """One series run on one size. Each specimen also holds the facts of its test."""

    id: str | None
    line: Line
    size: dict
    specimens: list = field(default_factory=list)
    tests: list = field(default_factory=list)
    values: dict = field(default_factory=dict)
    findings: list = field(default_factory=list)
    sound: bool | None = None  # whether the results may be rated at all

    @property
    def series(self):
        return self.line.series

    @property
    def base(self):
        return "cracked" if self.line.crack else "uncracked"

    @property
    def all_steel(self):
        return bool(self.specimens) and all(specimen.get("failure") == "steel" for specimen in self.specimens)

    def __getitem__(self, name):
        return self.values.get(name, UNKNOWN)

    def column(self, fact):
        return [specimen.get(fact, UNKNOWN) for specimen in self.specimens]

    def average(self, fact):
        return mean(self.column(fact))

    def require(self, holds, clause, otherwise="fail"):
        if holds is False:
            self.findings.append({"clause": clause, "status": otherwise, "subject": {"test": self.id}})
        return holds


class Dossier:
    def __init__(self, case, readings=None):
        self.reading = choose({**(case.get("readings") or {}), **(readings or {})})
        self.product = case["product"]
        self.scheme = self.product["scheme"]
        self.bases = ("uncracked", "cracked") if self.scheme in (1, 2) else ("uncracked",)
        self.in_b15 = self.product.get("lowest_class") == "B15"
        steel = {fact: self.product.get(fact, UNKNOWN) for fact in ("R_un", "R_yn", "elongation")}
        self.sizes = {size["id"]: steel | size for size in case["sizes"]}
        self.lines = programme_lines(self.product, case["sizes"], self.reading)
        self.runs = self._pool(test for test in case.get("tests", []) if not test.get("superseded"))

    def _pool(self, tests):
        """Tests that belong to no line change no result, so they are left out."""
        lines = {(line.series, line.concrete, line.crack): line for line in self.lines}
        runs = {}
        for test in tests:
            line = lines.get((test["series"], test.get("concrete"), test.get("crack")))
            if line is None:
                continue
            geometry = tuple(map(test.get, "csh")) if line.series in ("F9", "F10") else None
            name = test.get("id") or "-".join(filter(None, (line.series, test["size"], line.concrete)))
            run = runs.setdefault((line, test["size"], geometry), Run(name, line, self.sizes[test["size"]]))
            run.specimens += [test | specimen for specimen in test["specimens"]]
            run.tests.append(test)
        return list(runs.values())

    def lines_of(self, *series):
        return [line for line in self.lines if line.series in series]

    def runs_on(self, line, size):
        return [run for run in self.runs if run.line is line and run.size is size]

    def own(self, line, size):
        """The size's runs on this line; for a required row with no test, an empty run whose values are unknown."""
        runs = self.runs_on(line, size)
        if not runs and size["id"] in line.sizes and self.need(line, size) == "required":
            return [Run(None, line, size)]
        return runs

    def run(self, series, size, concrete=None):
        """The one run of a series that every size needs; None if the programme has no such line."""
        lines = [line for line in self.lines_of(series) if concrete in (None, line.concrete)]
        return self.own(lines[0], size)[0] if lines else None

    def bearing_on(self, size, *series):
        """The runs that rate a size: its own, or on a line that does not test it, those of other sizes."""
        runs = []
        for line in self.lines_of(*series):
            own = self.own(line, size)
            if own or (line.series == "F8" and size["h_ef"] > 80):
                runs += own
                continue
            others = [run for other in self.sizes.values() for run in self.own(line, other)]
            if self.reading["untested-sizes"] == "neighbours":
                others = nearest(others, size["d"])
            runs += [run for run in others if run.size["d"] == size["d"]] or others
        return runs

    def need(self, line, size):
        return "optional" if self._optional(line, size) else "required"

    def _optional(self, line, size):
        depths = sorted((s for s in self.sizes.values() if s["d"] == size["d"]), key=lambda s: s["h_ef"])
        if line.series in ("F9", "F10"):
            return not self.in_b15
        if line.series == "V1":
            return self.product.get("constant_section") and not self.in_b15
        if line.series == "F7":
            whole = [run for run in self.runs_on(line, depths[0]) if len(run.column("failure")) >= line.count]
            return size is not depths[0] and any(run.all_steel for run in whole)
        if line.series == "F6":
            f5 = [run for run in self.runs if run.series == "F5" and run.size["d"] == size["d"]]
            f5 = [run for run in f5 if run.line.concrete == "B60"]
            whole = [run for run in f5 if len(run.column("tool")) >= 10]
            return bool(f5) and all(
                run in whole and run.all_steel and set(run.column("tool")) == {"impact"} for run in f5
            )
        return line.series == "V2"

    def rows(self):
        return [
            {
                "series": line.series,
                "size": size,
                "concrete": line.concrete,
                "crack": line.crack,
                "drill": line.drill,
                "count": line.count,
                "need": self.need(line, self.sizes[size]),
            }
            for line in self.lines
            for size in line.sizes
        ]


def nearest(runs, diameter):
    """The runs on this diameter, or else on the next tested one on either side."""
    tested = {run.size["d"] for run in runs}
    below = max((d for d in tested if d <= diameter), default=None)
    above = min((d for d in tested if d >= diameter), default=None)
    return [run for run in runs if run.size["d"] in (below, above)]
