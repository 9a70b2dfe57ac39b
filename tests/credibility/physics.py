"""How one synthetic anchor behaves: the weakest of cone, grip and steel fails, each with a scatter of its own.

The cone is the mean of the concrete capacity method, in cube strength. No figure here comes from the rules.
"""

import math

CONE_FACTOR = {"torque-controlled": 13.5, "displacement-controlled": 13.5, "undercut": 15.5, "screw": 13.0}
GRIP = {  # the pull-out load in B25, as a share of the cone
    "torque-controlled": (0.4, 1.1),
    "displacement-controlled": (0.7, 1.4),
    "undercut": (1.2, 2.0),
    "screw": (0.6, 1.2),
}
SERIES_EFFECT = {"F1": (0.7, 1.0), "F2": (0.8, 1.15), "F3": (0.95, 1.15), "F7": (0.7, 1.03), "F8": (0.65, 1.0)}


class Family:
    """What the sizes of one product share."""

    def __init__(self, rng, anchor_type):
        self.cone_factor = CONE_FACTOR[anchor_type] * rng.uniform(0.85, 1.15)
        self.grip = rng.uniform(*GRIP[anchor_type])
        self.crack_factor = rng.uniform(0.55, 0.85)
        self.exponent = rng.uniform(0.05, 0.5)
        self.overstrength = rng.choice((rng.uniform(1.05, 1.2), rng.uniform(1.05, 1.5)))
        self.shear_share = rng.uniform(0.48, 0.72)
        self.pry_out = rng.uniform(1.5, 2.8)
        self.movement = rng.uniform(0.2, 1.1)
        self.shear_movement = rng.uniform(0.08, 0.3)  # of the diameter
        self.bend = rng.uniform(1, 1.5)
        self.nut_factor = rng.uniform(0.16, 0.45)
        self.head_friction = rng.uniform(1, 1.6)


class Anchor:
    """One size. Loads are in kN, torques in N·m."""

    def __init__(self, rng, size, family):
        self.rng, self.size, self.family = rng, size, family
        self.strength = size["R_un"] * min(max(family.overstrength * rng.gauss(1, 0.04), 1.07), 1.5)
        self.grip = family.grip * rng.uniform(0.82, 1.18)
        self.movement = family.movement * (size["d"] / 10) ** 0.5 * rng.uniform(0.7, 1.3)

    def draws(self, centre, count, low=0.03, high=0.15):
        scatter = self.rng.uniform(low, high)
        return [centre * max(self.rng.gauss(1, scatter), 0.3) for _ in range(count)]

    def steel_draws(self, centre, count):
        return self.draws(centre, count, 0.01, 0.03)

    def cone(self, strength, crack=0):
        uncracked = self.family.cone_factor * math.sqrt(strength) * self.size["h_ef"] ** 1.5 / 1000
        return uncracked * (self.family.crack_factor if crack else 1) * self.rng.gauss(1, 0.04)

    def tension(self, series, strength, crack, count):
        effect = self.rng.uniform(*SERIES_EFFECT.get(series, (1, 1)))
        pull_out = self.grip * self.cone(25, crack) * (strength / 25) ** self.family.exponent
        cone = self.cone(strength, crack)
        mode = "pullout" if pull_out < cone else "splitting" if series == "F10" else "cone"
        steel = self.steel_draws(self.size["A_s"] * self.strength / 1000, count)
        return weakest(self.draws(effect * min(cone, pull_out), count), mode, steel)

    def shear(self, strength, anchors, count):
        area = self.size.get("A_s_shear", self.size["A_s"])
        steel = self.steel_draws(anchors * self.family.shear_share * area * self.strength / 1000, count)
        pry_out = anchors * self.family.pry_out * self.cone(strength) * (1 if self.size["h_ef"] >= 60 else 0.7)
        return weakest(self.draws(pry_out, count), "pryout", steel)

    def displacements(self, load_share, softness, count):
        """At half the failure load, and at `load_share` of that."""
        centre, scatter = self.movement * softness * self.rng.uniform(0.75, 1.3), self.rng.uniform(0.05, 0.3)
        halves = [centre * self.rng.lognormvariate(0, scatter) for _ in range(count)]
        return [(half, half * load_share**self.family.bend * self.rng.gauss(1, 0.03)) for half in halves]

    def twisting_off(self):
        return 0.65 * self.strength * math.pi * self.size["d"] ** 3 / 12 / 1000 * self.family.head_friction


def weakest(loads, mode, steel):
    return [(load, mode) if load < limit else (limit, "steel") for load, limit in zip(loads, steel, strict=True)]
