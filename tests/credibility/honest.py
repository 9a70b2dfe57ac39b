"""Seeded dossiers of a laboratory that makes no slip. Their anchors may still fail the standard."""

import datetime
import math
import random
import statistics

from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from reference.dossier import Dossier
from reference.laboratory import cutting_diameter

from .physics import Anchor, Family

ANCHOR_TYPES = ("torque-controlled", "displacement-controlled", "undercut", "screw")
THREAD_AREAS = {6: 20.1, 8: 36.6, 10: 58, 12: 84.3, 16: 157, 20: 245}
SLEEVES = {6: 8, 8: 10, 10: 12, 12: 16, 16: 20, 20: 24}
STEELS = ((500, 400), (600, 480), (700, 560), (800, 640), (1000, 850))
CUBES = {"B15": (14, 18), "B25": (25.5, 28.5), "B60": (61, 69)}
# The steps of loads (kN), displacements (mm), torques (N·m) and strengths (MPa); the usual set comes twice.
ROUNDINGS = (
    (0.1, 0.01, 1, 1),
    (0.1, 0.01, 1, 1),
    (0.01, 0.01, 0.1, 1),
    (0.01, 0.001, 0.5, 0.1),
    (0.1, 0.05, 1, 5),
    (0.5, 0.1, 2, 10),
)
CAST = datetime.date(2025, 2, 3)


def open_doubts(case):
    return [finding for finding in assess(load_case(case)).findings if finding.is_open_doubt]


def honest_dossier(seed):
    rng = random.Random(seed)
    product = make_product(rng, ANCHOR_TYPES[seed % len(ANCHOR_TYPES)])
    sizes = make_sizes(rng, product)
    case = {"format": 1, "standard": "gost-r-56731-2023", "product": product, "sizes": sizes, "tests": []}
    family = Family(rng, product["anchor_type"])
    laboratory = Laboratory(rng)
    anchors = {size["id"]: Anchor(rng, product | size, family) for size in sizes}
    for row in Dossier(case).rows():
        if row["need"] == "required" or rng.random() < 0.7:
            case["tests"].append(laboratory.test(row, anchors[row["size"]]))
    return case | {"batches": list(laboratory.batches.values())}


def make_product(rng, anchor_type):
    ultimate, yielding = rng.choice(STEELS[-2:] if anchor_type == "screw" else STEELS)
    product = {"name": "Synthetic anchor", "anchor_type": anchor_type, "scheme": rng.choice((1, 1, 2, 3, 4))}
    product |= {"R_un": ultimate, "R_yn": yielding, "elongation": rng.choice((8, 12, 16))}
    product |= {"expansion_control": True, "constant_section": anchor_type != "torque-controlled"}
    product |= {"internal_thread": anchor_type == "displacement-controlled"}
    if anchor_type == "undercut":
        product["undercut_setting"] = rng.choice(("torque", "displacement"))
    if anchor_type == "screw":
        product["setting_tool"] = rng.choice(("wrench", "both"))
    if rng.random() < 0.1:
        product["lowest_class"] = "B15"
    return product


def make_sizes(rng, product):
    kind, count = product["anchor_type"], rng.randint(2, 5)
    first = rng.randint(0, len(THREAD_AREAS) - count)
    depth = rng.uniform(3.8, 4.5) if kind == "displacement-controlled" else rng.uniform(5, 9)
    neck, torque = rng.uniform(0.67, 1), rng.uniform(0.25, 0.55) / (2 if kind == "displacement-controlled" else 1)
    sizes = []
    for d in list(THREAD_AREAS)[first : first + count]:
        area, outer = THREAD_AREAS[d], SLEEVES[d] if kind in ("displacement-controlled", "undercut") else d
        size = {"d": d, "d_nom": outer, "d_drill": outer, "A_s": area}
        if kind == "torque-controlled":
            size |= {"A_s": round(neck * area, 1), "A_s_shear": area}
        if kind == "screw":
            size |= {"A_s": round(0.66 * d * d, 1), "d_thread": d + 2.3, "d_thread_low": d + 2.1}
        size["W_n"] = round(size["A_s"] ** 1.5 / (4 * math.sqrt(math.pi)), 1)
        size["T_inst"] = max(rounded(torque * 0.2 * d * size["A_s"] * product["R_yn"] / 1000, 5 if d > 8 else 1), 3)
        for extra in (0, 2 * d) if count < 4 and rng.random() < 0.4 else (0,):
            h_ef = rounded(depth * d * (10 / d) ** 0.25 + extra, 5)
            sizes.append(size | {"id": f"{d}x{h_ef}", "h_ef": h_ef, "hole_depth": h_ef + 20, "setting_depth": h_ef + 5})
    return sizes


def rounded(number, step):
    return round(max(round(number / step), 1) * step, 6)


class Laboratory:
    def __init__(self, rng):
        self.rng, self.batches, self.basic_loads, self.count = rng, {}, {}, 0
        self.load_step, self.displacement_step, self.torque_step, self.strength_step = rng.choice(ROUNDINGS)

    def batch(self, concrete, size):
        name = f"{concrete}-{size['id']}"
        if name not in self.batches:
            centre = self.rng.uniform(*CUBES[concrete])
            cubes = [round(centre * self.rng.gauss(1, 0.03), 1) for _ in range(3)]
            self.batches[name] = {"id": name, "cast_on": CAST.isoformat(), "warm_days": 28, "strengths": cubes}
            self.batches[name] |= {"R_test": round(statistics.mean(cubes), 1), "h": max(250, 2 * size["h_ef"] + 50)}
        return self.batches[name]

    def test(self, row, anchor):
        series, size = row["series"], anchor.size
        self.count += 1
        date = CAST + datetime.timedelta(days=30 + self.count // 2)
        test = {"id": f"T{self.count}", "series": series, "size": size["id"], "date": date.isoformat()}
        strength = None
        if row["concrete"]:
            batch = self.batch(row["concrete"], size)
            strength = batch["R_test"]
            test |= {"concrete": row["concrete"], "batch": batch["id"], "crack": row["crack"]}
            test["d_cut"] = cutting_diameter(size, row["drill"])
        count = row["count"] + (self.rng.choice((1, 5)) if self.rng.random() < 0.1 else 0)
        measure = {"N1": self.steel, "N2": self.clamping, "F6": self.impact, "G": self.travel}
        measure |= dict.fromkeys(("F4", "F5", "F9"), self.torque) | dict.fromkeys(("V1", "V2"), self.shear)
        specimens = measure.get(series, self.tension)(test, anchor, strength, count)
        return test | {"specimens": specimens}

    def steel(self, test, anchor, strength, count):
        return [{"sigma_b": rounded(one, self.strength_step)} for one in anchor.steel_draws(anchor.strength, count)]

    def clamping(self, test, anchor, strength, count):
        force = 1.3 * anchor.size["T_inst"] / (anchor.family.nut_factor * anchor.size["d"])
        breaking = anchor.size["A_s"] * anchor.strength / 1000
        return [{"N_clamp": rounded(min(one, breaking), self.load_step)} for one in anchor.draws(force, count)]

    def impact(self, test, anchor, strength, count):
        return [{"failure": "none"} for _ in range(count)]

    def travel(self, test, anchor, strength, count):
        share = self.rng.uniform(0.65, 0.9)
        travels = anchor.draws(1.2 * anchor.size["d"], count, 0.03, 0.08)
        return [{"travel_standard": rounded(one, 0.1), "travel_reduced": rounded(share * one, 0.1)} for one in travels]

    def torque(self, test, anchor, strength, count):
        size, rng = anchor.size, self.rng
        concrete = anchor.draws(size["T_inst"] * rng.uniform(2, 4.5) * math.sqrt(strength / 25), count)
        steel = anchor.steel_draws(anchor.twisting_off(), count)
        specimens = [{"T_u": rounded(min(pair), self.torque_step)} for pair in zip(concrete, steel, strict=True)]
        if test["series"] == "F9":
            test |= {name: rounded(size["h_ef"] * rng.uniform(0.9, 2), 5) + 10 for name in ("c", "s")}
            test["h"] = max(2 * size["h_ef"], 100)
            return specimens
        settings = anchor.draws(size["T_inst"] * rng.uniform(0.4, 0.7), count)
        for specimen, setting, crushing, breaking in zip(specimens, settings, concrete, steel, strict=True):
            specimen["T_set"] = rounded(setting, self.torque_step)
            specimen["failure"] = "concrete" if crushing < breaking else "steel"
        return specimens

    def shear(self, test, anchor, strength, count):
        size, group = anchor.size, test["series"] == "V2"
        results = anchor.shear(strength, 4 if group else 1, count)
        specimens = [{"V_max": rounded(load, self.load_step), "failure": mode} for load, mode in results]
        if group:
            test |= {"s": 3 * size["h_ef"], "c": 2 * size["h_ef"]}
            return specimens
        moves = anchor.draws(anchor.family.shear_movement * size["d"] * self.rng.uniform(0.7, 1.3), count, 0.05, 0.2)
        for specimen, moved in zip(specimens, moves, strict=True):
            specimen["delta_cont"] = rounded(moved, self.displacement_step)
        return specimens

    def tension(self, test, anchor, strength, count):
        series, size = test["series"], anchor.size
        results = anchor.tension(series, strength, test["crack"], count)
        specimens = [{"N_max": rounded(load, self.load_step), "failure": mode} for load, mode in results]
        if series == "F10":
            test |= {"c": rounded(size["h_ef"] * self.rng.uniform(1.5, 3), 5), "h": max(2 * size["h_ef"], 100)}
            return specimens
        mean = statistics.mean(load for load, _ in results)
        # The loads of the cycles and the control load follow from the first series run in this base.
        basic = self.basic_loads.setdefault((size["id"], bool(test["crack"])), mean)
        softness = (1.5 if test["crack"] else 1) * (0.75 if strength > 40 else 1)
        for specimen, moves in zip(specimens, anchor.displacements(0.9 * basic / mean, softness, count), strict=True):
            specimen["delta_half"] = rounded(moves[0], self.displacement_step)
            if series.startswith("A"):
                specimen["delta_cont"] = rounded(moves[1], self.displacement_step)
            if series == "F3":
                specimen["stabilised"] = True
            elif specimen["failure"] == "pullout" and self.rng.random() < 0.02:
                specimen["N_1"] = rounded(specimen["N_max"] * self.rng.uniform(0.5, 0.9), self.load_step)
        if series == "F3":
            test |= {"N_cyc_max": rounded(0.45 * basic, 0.1), "N_cyc_min": rounded(0.2 * basic, 0.1)}
        return specimens
