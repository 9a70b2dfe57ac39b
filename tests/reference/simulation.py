"""A second forecast: whole dossiers are drawn, and each goes through the second calculation."""

import math
import random
import statistics

from .calculation import calculate
from .dossier import Dossier
from .pullout import BASIC, PULL_OUT, STRENGTH, reference_of

TENSION = (*PULL_OUT, "F10")
RESULT = {"N1": "sigma_b", "N2": "N_clamp", "V1": "V_max", "V2": "V_max", "G": "travel_standard"}
RESULT |= dict.fromkeys(TENSION, "N_max") | dict.fromkeys(("F4", "F5", "F9"), "T_u")
LOWER_IS_SAFE = {"N_n_p": True, "N_n_s": True, "V0_n_s": True, "gamma_Np": False}


def planned(case):
    """The case with a test on every required row. A specimen still to come is an empty dict."""
    tests = [test | {"specimens": list(test["specimens"])} for test in case.get("tests", [])]
    for row in Dossier(case).rows():
        place = {key: row[key] for key in ("series", "size", "concrete", "crack") if row[key] is not None}
        begun = [test for test in tests if place.items() <= test.items()]
        if not begun and row["need"] == "required":
            begun = [place | {"R_test": STRENGTH.get(row["concrete"]), "N_cyc_max": 1e6, "specimens": []}]
            tests += begun
        if begun:
            begun[-1]["specimens"] += [{}] * (row["count"] - sum(len(test["specimens"]) for test in begun))
    return case | {"tests": tests}


def expectation(case, run):
    place = {"series": run.series, "size": run.size["id"], "concrete": run.line.concrete}
    fitting = [one for one in case.get("expected", []) if all(one.get(key, place[key]) == place[key] for key in place)]
    return max(fitting, key=lambda one: ("size" in one, "concrete" in one), default=None)


def to_nominal(run, specimen):
    """With the exponent 0.5, so results that are not at the nominal strength belong in schemes 2 and 4."""
    return math.sqrt(STRENGTH[run.line.concrete] / specimen["R_test"]) if run.series in TENSION else 1


class Truths(dict):
    """The true mean and deviation of each run in one draw. Only series in tension have defaults here."""

    def __init__(self, case, dossier, rng):
        self.case, self.dossier, self.rng = case, dossier, rng

    def of(self, run):
        if id(run) not in self:
            self[id(run)] = self.drawn(run)
        return self[id(run)]

    def drawn(self, run):
        if stated := expectation(self.case, run):
            return stated["mean"], stated["mean"] * stated["cv"] / 100
        fact = RESULT[run.series]
        results = [one[fact] * to_nominal(run, one) for one in run.specimens if fact in one]
        if (count := len(results)) >= 3:
            chi_square = sum(self.rng.normalvariate(0, 1) ** 2 for _ in range(count - 1))
            deviation = math.sqrt((count - 1) * statistics.variance(results) / chi_square)
            return self.rng.normalvariate(statistics.mean(results), deviation / math.sqrt(count)), deviation
        steel = 1.1 * run.size["A_s"] * run.size["R_un"] / 1000
        if (run.series, run.line.concrete) == ("A1", "B25"):
            mean = min(13.2 * math.sqrt(0.745 * 25) * run.size["h_ef"] ** 1.5 / 1000, steel)
            return mean, 0.08 * mean
        assert run.series in TENSION
        if run.series in BASIC:
            cracked_in_another_class = run.base == "cracked" and run.line.concrete != "B25"
            leader = self.dossier.run("A3" if cracked_in_another_class else "A1", run.size, "B25")
        else:
            leader = reference_of(self.dossier, run)[0]
        share = math.sqrt(STRENGTH[run.line.concrete] / STRENGTH[leader.line.concrete])
        lead, deviation = self.of(leader)
        mean = min(lead * share * (0.7 if run.base != leader.base else 1), max(steel, lead))
        return mean, deviation * mean / lead


def drawn_case(case, dossier, rng):
    truths, tests = Truths(case, dossier, rng), []
    for run in dossier.runs:
        for test in run.tests:
            tests.append(test | {"specimens": [one or specimen(run, test, truths) for one in test["specimens"]]})
    return case | {"tests": tests}


def specimen(run, test, truths):
    if run.series == "F6":
        breaks = truths.rng.random() < expectation(truths.case, run)["broken"] / 100
        return {"failure": "steel" if breaks else "none"}
    result = max(truths.rng.normalvariate(*truths.of(run)), 0.001) / to_nominal(run, test)
    return {RESULT[run.series]: result, "delta_half": 0.2, "delta_cont": 0.3, "stabilised": True, "T_set": 1}


def simulate(case, draws, seed=0):
    """For each draw: whether no test fails, whether each claim is earned, and the values by name, size and base."""
    rng, case = random.Random(seed), planned(case)
    dossier, outcomes = Dossier(case), []
    for _ in range(draws):
        result = calculate(drawn_case(case, dossier, rng))
        values = {
            (one["name"], one["subject"].get("size"), one["subject"].get("base")): one["value"]
            for one in result["values"]
            if "concrete" not in one["subject"]
        }
        claims = {
            (name, claim["size"], claim.get("base")): earned(
                name, claim[name], values[name, claim["size"], claim.get("base")]
            )
            for claim in case.get("claims", [])
            for name in LOWER_IS_SAFE
            if name in claim
        }
        outcomes.append((all(one["status"] != "fail" for one in result["findings"]), claims, values))
    return outcomes


def earned(name, claimed, value):
    return value is not None and (value >= claimed if LOWER_IS_SAFE[name] else value <= claimed)
