"""What one test of steel, setting, edge distance or shear gives."""

import itertools
import math

from .arithmetic import UNKNOWN, at_least, at_most, either, every, greatest, least
from .pullout import compared, scale, scaled_loads
from .scatter import add_beta, add_statistics


def assess_steel(dossier, run):
    run.sound = run.require(at_least(least(*run.column("sigma_b")), run.size["R_un"]), "5.2.2")


def assess_over_torque(dossier, run):
    add_statistics(dossier, run, run.column("N_clamp"))
    run.require(at_most(run["characteristic"], run.size["R_yn"] * run.size["A_s"] / 1000), "5.2.5.5")


def overstrength(dossier, size):
    return dossier.run("N1", size).average("sigma_b") / size["R_un"]


def assess_wrench_setting(dossier, run):
    add_statistics(dossier, run, run.column("T_u"))
    add_beta(run)
    section = "5.3.6" if run.series == "F4" else "5.3.7"
    torque = run.size.get("T_inst", UNKNOWN)
    run.require(at_most(greatest(*run.column("T_set")), torque), f"{section}.6")
    nominal = 60 if run.series == "F5" and dossier.reading["f5-strength"] == "class" else 25
    scaling = scale("B15", run.average("R_test"), 0.5) if run.line.concrete == "B15" else None
    by_concrete = 2.1 * torque / (scaling or math.sqrt(nominal / run.average("R_test"))) / run["beta_cv"]
    by_steel = 1.5 * torque * overstrength(dossier, run.size) / run["beta_cv"]
    result = run["characteristic"]
    run.require(either(at_least(result, by_concrete), every(run.all_steel, at_least(result, by_steel))), f"{section}.7")


def assess_impact_setting(dossier, run):
    broken = [at for at, failure in enumerate(run.column("failure")) if failure == "steel"]
    excused = dossier.reading["f6-retest"] == "one-failure" and len(broken) == 1 and retested(run, broken[0])
    run.require(not broken or excused, "5.3.8.8")


def retested(run, broken):
    """Whether 30 more followed the first series, in which the one anchor broke. Tests are taken as they are listed."""
    ends = list(itertools.accumulate(len(test["specimens"]) for test in run.tests))
    start, end = max((at for at in ends if at <= broken), default=0), min(at for at in ends if at > broken)
    in_tests_of_their_own = start < 15 and ends[-1] >= max(end, 15) + 30
    return in_tests_of_their_own or (broken < 15 and end >= 15 + 30)


def add_statistics_outside_pull_out(dossier, run, results):
    add_statistics(dossier, run, results)
    if dossier.reading["scatter-scope"] == "all":
        add_beta(run)


def rated_value(run):
    return run["characteristic"] * run.values.get("beta_cv", 1)


def resists_splitting(dossier, run, base):
    controlled, uncontrolled = {"uncracked": (1.7, 2.1), "cracked": (1.3, 1.5)}[base]
    factor = controlled if dossier.product["expansion_control"] else uncontrolled
    return at_least(rated_value(run), factor * run.size.get("T_inst", UNKNOWN))


def assess_least_distances(dossier, run):
    add_statistics_outside_pull_out(dossier, run, run.column("T_u"))
    met = [resists_splitting(dossier, run, base) for base in dossier.bases]
    if run.require(either(*met), "5.5.3.3"):
        run.require(every(*met), "5.5.3.3", "limited")


def holds_in_corner(dossier, run):
    return at_least(compared(run)[0], 0.95 * compared(dossier.run("A1", run.size, run.line.concrete))[0])


def assess_corner(dossier, run):
    add_statistics(dossier, run, scaled_loads(dossier, run))
    run.require(holds_in_corner(dossier, run), "5.5.4.2")


def assess_shear(dossier, run):
    divisor = overstrength(dossier, run.size) if run.series == "V1" else 1
    add_statistics_outside_pull_out(dossier, run, [load / divisor for load in run.column("V_max")])
