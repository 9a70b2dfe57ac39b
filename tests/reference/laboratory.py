"""Synthetic test results for one product: mostly sound, now and then poor."""

import math

from .pullout import BASIC, PULL_OUT

# Table В.1: a cutting diameter within the min, medium and max level, over the nominal one.
OVERSIZE = {6: (0.1, 0.25, 0.4), 8: (0.1, 0.3, 0.45), 10: (0.1, 0.3, 0.45), 12: (0.15, 0.3, 0.5)}
OVERSIZE |= {16: (0.15, 0.3, 0.5), 20: (0.15, 0.35, 0.5), 24: (0.15, 0.35, 0.5)}
CUBE_STRENGTH = {"B15": (12, 19), "B25": (25, 29), "B40": (40, 44), "B60": (60, 70)}


def cutting_diameter(size, drill):
    levels = dict(zip(("min", "medium", "max"), OVERSIZE[size["d_drill"]], strict=True))
    over = levels["max"] + size["d_thread"] - size["d_thread_low"] if drill == "special" else levels[drill]
    return round(size["d_drill"] + over, 2)


class Laboratory:
    def __init__(self, rng, product, sizes, trouble):
        self.rng, self.product, self.trouble = rng, product, trouble
        self.share_of_cone = {size["id"]: rng.uniform(0.65, 1.1) for size in sizes}
        self.exponent = {
            size["id"]: rng.uniform(-0.1, 0.1) if self.mishap() else rng.uniform(0.2, 0.6) for size in sizes
        }

    def mishap(self, weight=1):
        return self.rng.random() < weight * self.trouble

    def around(self, centre, count, cv=None, digits=2):
        if cv is None:
            cv = self.rng.uniform(0.14, 0.36) if self.mishap(0.7) else self.rng.uniform(0.02, 0.06)
        return [round(centre * max(self.rng.gauss(1, cv), 0.25), digits) for _ in range(count)]

    def cube_strength(self, concrete):
        return round(self.rng.uniform(*CUBE_STRENGTH[concrete]), 1)

    def test(self, row, size, count):
        series = row["series"]
        test = {"series": series, "size": size["id"]}
        if row["concrete"]:
            test |= {"concrete": row["concrete"], "R_test": self.cube_strength(row["concrete"]), "crack": row["crack"]}
            test["d_cut"] = cutting_diameter(size, row["drill"])
            if series in (*BASIC, "V2") and self.rng.random() < 0.25:
                test["R_prism"] = round(test["R_test"] * self.rng.uniform(0.7, 0.8), 1)
        measure = {
            "N1": self.steel,
            "N2": self.over_torque,
            **dict.fromkeys((*PULL_OUT, "F10"), self.pull_out),
            "F4": self.wrench_setting,
            "F5": self.wrench_setting,
            "F6": self.impact_setting,
            "F9": self.least_distances,
            "V1": self.shear,
            "V2": self.pry_out,
            "G": self.travel,
        }[series]
        test["specimens"] = measure(test, self.product | size, count)
        return test

    def steel(self, test, size, count):
        margin = 1.01 if self.mishap() else 1.09
        return [{"sigma_b": value} for value in self.around(margin * size["R_un"], count, 0.015, 0)]

    def over_torque(self, test, size, count):
        share = 0.9 if self.mishap() else 0.6
        return [{"N_clamp": value} for value in self.around(share * size["R_yn"] * size["A_s"] / 1000, count)]

    def resistance(self, test, size):
        cone = (9.3 if test["crack"] else 13.2) * math.sqrt(0.745 * 25) * size["h_ef"] ** 1.5 / 1000
        return cone * self.share_of_cone[size["id"]] * (test["R_test"] / 25) ** self.exponent[size["id"]]

    def pull_out(self, test, size, count):
        rng, series = self.rng, test["series"]
        centre = self.resistance(test, size)
        if series not in BASIC:
            centre *= rng.uniform(0.6, 0.95) if self.mishap(2) else rng.uniform(0.95, 1.12)
        failure = "cone" if self.share_of_cone[size["id"]] > 0.95 else "pullout"
        if series == "F7" and rng.random() < 0.3:
            failure = "steel"
        specimens = [{"N_max": load, "failure": failure} for load in self.around(centre, count)]
        if self.mishap():
            rng.choice(specimens)["failure"] = "splitting"
        for _ in range(2):
            if self.mishap():
                specimen = rng.choice(specimens)
                specimen |= {"N_1": round(specimen["N_max"] * rng.uniform(0.6, 0.92), 2), "slip": rng.random() < 0.5}
        if series == "F10":
            edge = round(size["h_ef"] * rng.uniform(1.5, 2.8))
            test |= {"c": edge, "h": round(size["h_ef"] * rng.uniform(2, 3)) + 20}
            return specimens
        displacements = self.around(rng.uniform(0.15, 0.9), count, 0.45 if self.mishap() else 0.08, 3)
        for specimen, displacement in zip(specimens, displacements, strict=True):
            specimen["delta_half"] = displacement
            if series in BASIC:
                specimen["delta_cont"] = round(displacement * rng.uniform(1, 1.2), 3)
            if series == "F3":
                specimen["stabilised"] = not self.mishap(0.2)
        return specimens

    def wrench_setting(self, test, size, count):
        rng, torque = self.rng, size.get("T_inst", 5 * size["d"])
        if test["series"] == "F5" and size["setting_tool"] == "both" and rng.random() < 0.5:
            test["tool"] = "impact"
        failure = rng.choice(("steel", "concrete"))
        margin = rng.uniform(1.7, 3.4) if self.mishap(3) else 4.3
        specimens = [
            {"T_u": value, "T_set": round(torque * rng.uniform(0.5, 0.8), 1), "failure": failure}
            for value in self.around(margin * torque, count, digits=1)
        ]
        if self.mishap(2):
            rng.choice(specimens)["failure"] = "concrete"
        if self.mishap():
            rng.choice(specimens)["T_set"] = round(1.05 * torque, 1)
        for specimen in specimens:
            specimen["T_set"] = min(specimen["T_set"], specimen["T_u"])
        return specimens

    def impact_setting(self, test, size, count):
        failures = ["none"] * count
        if self.mishap(2):
            failures[self.rng.randrange(count)] = "steel"
            failures += ["none"] * self.rng.choice((0, 30))
        return [{"failure": failure} for failure in failures]

    def least_distances(self, test, size, count):
        for name, low, high in (("c", 0.9, 2), ("s", 0.8, 2.5), ("h", 2.5, 3.5)):
            test[name] = round(size["h_ef"] * self.rng.uniform(low, high))
        margin = self.rng.uniform(1.4, 2.4) if self.mishap(3) else 2.9
        return [{"T_u": value} for value in self.around(margin * size["T_inst"], count, digits=1)]

    def shear(self, test, size, count):
        loads = self.around(0.62 * size["A_s"] * size["R_un"] / 1000, count)
        return [{"V_max": v, "failure": "steel", "delta_cont": round(self.rng.uniform(1, 2), 2)} for v in loads]

    def pry_out(self, test, size, count):
        test |= {"s": 3 * size["h_ef"], "c": 2 * size["h_ef"]}
        group = 4 * 13.2 * math.sqrt(0.745 * test["R_test"]) * size["h_ef"] ** 1.5 / 1000
        return [{"V_max": load, "failure": "pryout"} for load in self.around(self.rng.uniform(1.5, 2.6) * group, count)]

    def travel(self, test, size, count):
        travels = self.around(size["d"] + 4, count, 0.03)
        return [{"travel_standard": travel, "travel_reduced": round(0.8 * travel, 2)} for travel in travels]
