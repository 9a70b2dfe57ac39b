"""The characteristic value of a run, and what its scatter costs (5.3.10, 5.3.18, 5.3.19)."""

from .arithmetic import at_most, every, k_factor, least, mean, over, variation


def add_statistics(dossier, run, results):
    centre, cv = mean(results), variation(results)
    k = k_factor(len(results), interpolate=dossier.reading["k-between"] == "interpolate")
    # The clamping force is a load on the steel, so its upper fractile governs.
    sign = 1 if run.series == "N2" else -1
    run.values |= {"mean": centre, "cv": cv, "K": k, "characteristic": centre * (1 + sign * k * cv / 100)}
    run.sound = every(
        run.require(over(run["characteristic"], 0), "5.3.10"),
        run.require(at_most(cv, 30), "5.3.19"),
    )


def add_beta(run):
    free = 15 if run.series in ("A1", "A2", "A3", "A4", "F4", "F5") else 20
    run.values["beta_cv"] = least(1, 1 / (1 + 0.03 * (run["cv"] - free)))
    if at_most(run["cv"], 30):
        run.require(at_most(run["cv"], free), "5.3.18", "limited")
