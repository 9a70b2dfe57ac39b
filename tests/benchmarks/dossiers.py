"""Dossiers to time."""

import copy
import random
import sys
from pathlib import Path

import yaml

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from reference import make_dossier


def six_sizes():
    """A wedge anchor with the whole of scheme 1: about 75 tests and 370 specimens."""
    return make_dossier(1, "torque-controlled", 1, diameters=6, depths=1, b15=False, trouble=0.02, gaps=0)


def untested_with_claims():
    """A wedge anchor of three sizes in scheme 1, before any test. Its claims are within reach, but not sure."""
    case = make_dossier(1, "torque-controlled", 1, diameters=3, depths=1, b15=False, trouble=0, gaps=0)
    claims = [
        {"size": size["id"], "base": base, "N_n_p": round(share * size["h_ef"] ** 1.5, 1), "gamma_Np": 1.0}
        for size in case["sizes"]
        for base, share in (("uncracked", 0.025), ("cracked", 0.018))  # under half the cone
    ]
    return case | {"tests": [], "claims": claims}


def multiplied(case, times):
    """Every size with its tests `times` over, each copy a little deeper and with loads of its own."""
    larger = {**case, "sizes": [], "tests": []}
    for number in range(times):
        for size in case["sizes"]:
            larger["sizes"].append(size | {"id": f"{size['id']}-{number}", "h_ef": size["h_ef"] + number / 100})
        for test in copy.deepcopy(case["tests"]):
            test["size"] += f"-{number}"
            if "id" in test:
                test["id"] += f"-{number}"
            for specimen in test["specimens"]:
                for name in specimen.keys() & {"N_max", "V_max", "N_clamp", "T_u", "sigma_b"}:
                    specimen[name] = round(specimen[name] + number / 100, 2)
            larger["tests"].append(test)
    return larger


def pooled(case, count):
    """With `count` more tests, of two specimens each, that repeat its first test in tension."""
    model, chance = next(test for test in case["tests"] if "N_max" in test["specimens"][0]), random.Random(1)

    def repeat(number):
        specimens = [one | {"N_max": round(one["N_max"] * chance.gauss(1, 0.05), 2)} for one in model["specimens"][:2]]
        return copy.deepcopy(model) | {"id": f"repeat-{number}", "specimens": specimens}

    return case | {"tests": [*case["tests"], *map(repeat, range(count))]}


def save(case, path):
    path.write_text(yaml.safe_dump(case, default_flow_style=None, sort_keys=False, width=200), encoding="utf-8")
    return path
