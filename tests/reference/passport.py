"""The values of a size. Each function yields (name, value), or (name, value, the rest of the subject)."""

import math

from .arithmetic import UNKNOWN, at_least, at_most, either, every, greatest, least, only_if, over, under
from .other_series import holds_in_corner, rated_value, resists_splitting
from .pullout import BASIC, LOW_AND_HIGH, PULL_OUT, SLIP_LIMIT, alpha_limit, cone, evenly_stiff, exponent, gamma, psi


def control_load(dossier, resistance):
    if resistance <= 0:
        return math.nan
    return resistance / (1.4 * (1.15 if dossier.reading["gamma-bt"] == "printed" else 1.5))


def steel_values(dossier, size):
    n1, ultimate, yielding = dossier.run("N1", size), size["R_un"], size["R_yn"]
    strength = {"declared": ultimate, "lowest": least(*n1.column("sigma_b")), "mean": n1.average("sigma_b")}
    factor = greatest(1.2 * ultimate / yielding, 1.4)
    bending_stress = factor * yielding if dossier.reading["bending"] == "printed" else 1.2 * ultimate
    yield "gamma_Ns", factor
    yield "N_n_s", only_if(n1.sound, size["A_s"] * strength[dossier.reading["steel-strength"]] / 1000)
    yield "M0_n_s", only_if(n1.sound, size["W_n"] * bending_stress / 1000)


def reduction(dossier, runs):
    """Formula 5.12 without its base value."""
    scatter = least(*(run["beta_cv"] for run in runs))
    cycling = least(1, *(run["alpha_p"] for run in runs if run.series == "F3"))
    slip = least(1, *(run["alpha_1"] / SLIP_LIMIT[run.base] for run in runs if "alpha_1" in run.values))
    hole = least(1, *(run["alpha_F"] / alpha_limit(run) for run in runs if run.series in ("F1", "F2", "F3")))
    if dossier.reading["formula-5-12"] == "product":
        return scatter * cycling * slip * hole
    return scatter * least(cycling, slip, hole)


def base_resistance(dossier, size, base):
    low, high = LOW_AND_HIGH[base]
    value = dossier.run(low, size, "B25")["base_value"]
    if dossier.lines_of(high) and dossier.reading["base-value"] == "both-classes":
        return least(value, dossier.run(high, size)["base_value"] / psi(dossier, size, base, 60))
    return value


def pull_out_values(dossier, size):
    runs = dossier.bearing_on(size, *PULL_OUT)
    rated = every(*(run.sound for run in runs))
    reducing = runs + (dossier.bearing_on(size, "F4", "F5") if dossier.reading["scatter-scope"] == "all" else [])
    factor = reduction(dossier, [run for run in reducing if run.line.concrete != "B15"])
    yield "reduction", factor
    yield "gamma_Np", greatest(*map(gamma, dossier.bearing_on(size, "F7", "F8")))
    for base in dossier.bases:
        where, resistance = {"base": base}, base_resistance(dossier, size, base)
        yield "m", exponent(dossier, size, base), where
        for strength in range(30, 61, 5):
            yield "psi_c", psi(dossier, size, base, strength), where | {"concrete": f"B{strength}"}
        yield "N0_n_p", resistance, where
        yield "N_n_p", only_if(rated, resistance * factor), where
        yield "N_cont", control_load(dossier, resistance), where
        if dossier.in_b15:
            where, weak = where | {"concrete": "B15"}, dossier.run(LOW_AND_HIGH[base][0], size, "B15")["base_value"]
            yield "N0_n_p", weak, where
            yield "N_n_p", only_if(rated, least(weak * reduction(dossier, reducing), resistance * factor)), where
            yield "N_cont", control_load(dossier, weak), where


def displacement_values(dossier, size):
    runs = dossier.bearing_on(size, *PULL_OUT)
    even = [either(evenly_stiff(run), under(greatest(*run.column("delta_half")), 0.4)) for run in runs]
    yield "group_use", every(*even)
    for base in dossier.bases:
        short_term = greatest(*(run.average("delta_cont") for run in runs if run.series in BASIC and run.base == base))
        yield "delta_N0", short_term, {"base": base}
        yield "delta_N_inf", 1.5 * short_term, {"base": base}


def least_proven(runs, proofs, distance, stand_in):
    """The least distance that the runs prove, and the thickness of the slab that it was proven in."""
    if not runs:
        return stand_in
    proofs = [every(run.sound, proof) for run, proof in zip(runs, proofs, strict=True)]
    if None in proofs or True not in proofs:
        return UNKNOWN, UNKNOWN
    proven = [run for run, proof in zip(runs, proofs, strict=True) if proof]
    # Of equal distances, the one with the least partner distance stands in the passport, and so does its slab.
    partner = {"c": "s", "s": "c"}[distance] if runs[0].series == "F9" else distance
    best = min(proven, key=lambda run: (run.average(distance), run.average(partner), run.average("h")))
    return best.average(distance), best.average("h")


def distance_values(dossier, size):
    depth = size["h_ef"]
    f9, f10 = (dossier.own(dossier.lines_of(series)[0], size) for series in ("F9", "F10"))
    proofs = [holds_in_corner(dossier, run) for run in f10]
    critical, corner_slab = least_proven(f10, proofs, "c", (3 * depth, 4 * depth))
    yield "c_cr_sp", critical
    yield "s_cr_sp", 2 * critical
    slabs = []
    for base in dossier.bases:
        proofs = [resists_splitting(dossier, run, base) for run in f9]
        for name, multiple in (("c", 3), ("s", 6)):
            distance, slab = least_proven(f9, proofs, name, (multiple * depth, 4 * depth))
            slabs.append(slab)
            yield f"{name}_min", distance, {"base": base}
    # Where F9 proves one base and not the other, the standard does not settle h_min.
    if len({math.isnan(slab) for slab in slabs}) == 1:
        yield "h_min", greatest(corner_slab, *slabs)


def shear_factor(dossier, size):
    ratio, ordinary = size["R_yn"] / size["R_un"], at_most(size["R_un"], 800)
    formula = greatest(1 / ratio, 1.25)
    printed = formula if ordinary and at_least(ratio, 0.8) else 1.5
    european = formula if ordinary and at_most(ratio, 0.8) else 1.5
    choices = {"printed": printed, "european": european, "stricter": max(printed, european)}
    return only_if(ordinary is not None, choices[dossier.reading["gamma-vs"]])


def pry_out_factor(dossier, size):
    depth = size["h_ef"]
    runs = [run for line in dossier.lines_of("V2") for run in dossier.own(line, size)]
    if not runs:
        return 1.0 if depth < 60 or (depth == 60 and dossier.reading["k-at-60"] == "one") else 2.0
    groups = [cone(run) * (run.average("s") + 3 * depth) ** 2 / (9 * depth**2) for run in runs]
    return least(*(only_if(run.sound, rated_value(run) / group) for run, group in zip(runs, groups, strict=True)))


def shear_values(dossier, size):
    if dossier.scheme not in (1, 3):
        return
    resistance = 0.5 * size.get("A_s_shear", size["A_s"]) * size["R_un"] / 1000
    for run in dossier.own(dossier.lines_of("V1")[0], size):
        resistance = only_if(run.sound, rated_value(run))
        yield "delta_V0", run.average("delta_cont")
        yield "delta_V_inf", 1.5 * run.average("delta_cont")
    resistance = only_if(dossier.run("N1", size).sound, resistance)
    yield "V0_n_s", resistance
    yield "V_cont", control_load(dossier, resistance)
    yield "gamma_Vs", shear_factor(dossier, size)
    yield "lambda_s", {True: 1.0, False: 0.8, None: UNKNOWN}[over(size["elongation"], 8)]
    yield "k", pry_out_factor(dossier, size)


GROUPS = (steel_values, pull_out_values, displacement_values, distance_values, shear_values)
