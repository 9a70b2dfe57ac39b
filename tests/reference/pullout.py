"""What one pull-out test gives (5.3, 5.4, 5.5.1, 5.5.2)."""

import math

from .arithmetic import (
    UNKNOWN,
    at_least,
    at_most,
    either,
    every,
    greatest,
    known,
    least,
    mean,
    only_if,
    over,
    variation,
)
from .programme import WEDGE
from .scatter import add_beta, add_statistics

BASIC = ("A1", "A2", "A3", "A4")
PULL_OUT = (*BASIC, "F1", "F2", "F3", "F7", "F8")
LOW_AND_HIGH = {"uncracked": ("A1", "A2"), "cracked": ("A3", "A4")}
SLIP_LIMIT = {"uncracked": 0.8, "cracked": 0.7}
STRENGTH = {"B15": 15, "B25": 25, "B60": 60}
ALPHA_CLAUSE = {"F1": "5.3.3.7", "F2": "5.3.4.7", "F3": "5.3.5.9", "F7": "5.5.1.9", "F8": "5.5.2.6"}
STIFFNESS_CLAUSE = dict.fromkeys(BASIC, "5.3.2.6") | {"F1": "5.3.3.6", "F2": "5.3.4.6", "F3": "5.3.5.8"}
GAMMA_STEPS = {"F7": ((0.95, 1.0), (0.8, 1.2), (0.7, 1.4)), "F8": ((0.85, 1.0), (0.7, 1.2), (0.6, 1.4))}


def failure_load(specimen, base):
    peak, bend = specimen.get("N_max", UNKNOWN), specimen.get("N_1")
    if bend is None:
        return peak
    if specimen.get("slip"):
        return bend
    if at_least(bend, SLIP_LIMIT[base] * peak) is False:
        return bend * (1.3 if base == "cracked" else 1.2)
    return peak


def unscaled_mean(run):
    return mean([failure_load(specimen, run.base) for specimen in run.specimens])


def exponent(dossier, size, base):
    if dossier.scheme in (2, 4):
        return 0.5
    low = dossier.run(LOW_AND_HIGH[base][0], size, "B25")
    high = dossier.run(LOW_AND_HIGH[base][1], size, "B60")
    gain = math.log(unscaled_mean(high) / unscaled_mean(low))
    return least(0.5, gain / math.log(high.average("R_test") / low.average("R_test")))


def scale(concrete, strength, m):
    if concrete == "B15":
        return least(1, math.sqrt(15 / strength))
    return only_if(known(m), (STRENGTH[concrete] / strength) ** m)


def scaled_loads(dossier, run):
    m = exponent(dossier, run.size, run.base)
    return [failure_load(s, run.base) * scale(run.line.concrete, s.get("R_test", UNKNOWN), m) for s in run.specimens]


def compared(run):
    """The mean and the characteristic load as they enter a ratio: in B15 they are scaled upward too."""
    if run.line.concrete != "B15":
        return run["mean"], run["characteristic"]
    loads = [failure_load(s, run.base) * math.sqrt(15 / s.get("R_test", UNKNOWN)) for s in run.specimens]
    return mean(loads), mean(loads) * (1 - run["K"] * variation(loads) / 100)


def psi(dossier, size, base, strength):
    return (strength / 25) ** exponent(dossier, size, base) if dossier.scheme in (1, 3) else 1


def prism_strength(run):
    measured, cube = run.average("R_prism"), run.average("R_test")
    return measured if known(measured) else cube * greatest(0.77 - 0.001 * cube, 0.72)


def cone(run):
    return (9.3 if run.base == "cracked" else 13.2) * math.sqrt(prism_strength(run)) * run.size["h_ef"] ** 1.5 / 1000


def assess_pull_out(dossier, run):
    add_statistics(dossier, run, scaled_loads(dossier, run))
    add_beta(run)
    add_slip(run)
    add_stiffness(dossier, run)
    if run.series in BASIC:
        run.values["base_value"] = base_value(dossier, run)
        return
    reference, factor = reference_of(dossier, run)
    ratios = [own * factor / basic for own, basic in zip(compared(run), compared(reference), strict=True)]
    run.values["alpha_F"] = only_if(over(compared(reference)[1], 0), least(*ratios))
    if run.series in GAMMA_STEPS:
        rated = run.require(at_least(run["alpha_F"], GAMMA_STEPS[run.series][-1][0]), ALPHA_CLAUSE[run.series])
        run.require(at_most(gamma(run), 1), ALPHA_CLAUSE[run.series], "limited")
        run.sound = every(run.sound, rated)
    else:
        run.require(at_least(run["alpha_F"], alpha_limit(run)), ALPHA_CLAUSE[run.series], "limited")
    if run.series == "F3":
        add_repeated_load(dossier, run, reference["base_value"])


def add_slip(run):
    ratios = [specimen["N_1"] / specimen["N_max"] for specimen in run.specimens if specimen.get("slip")]
    if ratios:
        run.values["alpha_1"] = min(ratios)
        run.require(at_least(min(ratios), SLIP_LIMIT[run.base]), "5.3.17", "limited")


def evenly_stiff(run):
    return at_most(run["cv_delta"], 25 if run.series in BASIC else 40)


def add_stiffness(dossier, run):
    run.values["cv_delta"] = variation(run.column("delta_half"))
    if run.series in STIFFNESS_CLAUSE:
        status = "fail" if dossier.reading["stiffness-scatter"] == "fail" else "limited"
        small = at_most(run.average("delta_half"), 0.4)
        run.require(either(evenly_stiff(run), small), STIFFNESS_CLAUSE[run.series], status)


def base_value(dossier, run):
    reaches_cone = at_least(unscaled_mean(run), 0.95 * cone(run))
    if not reaches_cone:
        return only_if(reaches_cone is False, run["characteristic"])
    value = cone(run) * scale(run.line.concrete, run.average("R_test"), 0.5)
    return least(value, run["characteristic"]) if dossier.reading["cone"] == "lower" else value


def reference_of(dossier, run):
    """The basic test that a special one is set against, and the factor that its own loads take first."""
    low, high = LOW_AND_HIGH[run.base]
    if run.line.concrete != "B60":
        return dossier.run(low, run.size, run.line.concrete), 1
    stand_in = dossier.run(low, run.size, "B25")
    if run.series == "F7" and dossier.product["anchor_type"] != WEDGE:
        by_class = dossier.reading["f7-undercut-b60"] == "psi-c"
        return stand_in, 1 / psi(dossier, run.size, run.base, 60) if by_class else 1
    if dossier.lines_of(high):
        return dossier.run(high, run.size), 1
    scaled = run.series == "F7" or dossier.reading["b60-reference"] == "scaled"
    return stand_in, math.sqrt(25 / 60) if scaled else 1


def alpha_limit(run):
    return 1.0 if run.series == "F3" or (run.series == "F2" and run.base == "uncracked") else 0.8


def gamma(run):
    return next((value for bound, value in GAMMA_STEPS[run.series] if at_least(run["alpha_F"], bound)), UNKNOWN)


def add_repeated_load(dossier, run, resistance):
    area = run.size["A_s"]
    upper = least(0.6 * resistance, 0.8 * area * run.size["R_yn"] / 1000)
    applied = least(*run.column("N_cyc_max"))
    tolerance = 0.98 if dossier.reading["f3-tolerance"] == "two-percent" else 1
    reached = run.require(at_least(applied, tolerance * upper), "5.3.5.6", "limited")
    run.values |= {
        "N_cyc_max_required": upper,
        "N_cyc_min_required": greatest(0.25 * resistance, upper - area * 120 / 1000),
        "alpha_p": 1 if reached else applied / (0.6 * resistance),
    }
    survived = run.require(every(*(specimen.get("stabilised") for specimen in run.specimens)), "5.3.5.6")
    run.sound = every(run.sound, survived)
