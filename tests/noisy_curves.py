"""Seeded synthetic records with known shapes, for measuring the search for slides and drops."""

import math
import random
from typing import NamedTuple

from anchorcheck.curves.inspection import curves_in, inspection
from anchorcheck.formula.curves import plateau_load

# The share of the peak load at each share of the travel to the peak.
SHAPES = {
    "line": lambda x: x,
    "parabola": lambda x: x * (2 - x),
    "sine": lambda x: math.sin(math.pi / 2 * x),
    "exponential": lambda x: (1 - math.exp(-4 * x)) / (1 - math.exp(-4)),
    "tanh": lambda x: math.tanh(2.5 * x) / math.tanh(2.5),
    "power": lambda x: x**0.6,
    "hyperbola": lambda x: 1.25 * x / (0.25 + x),
    "seating": lambda x: math.sin(math.pi / 2 * x**1.3),
}
POINTS = (40, 100, 300, 1000, 5000)  # on the rise
LOAD_NOISE = (0, 0.001, 0.003, 0.006)  # standard deviation, as a share of the peak
GAUGE_NOISE = (0, 0.002, 0.005, 0.015)  # as a share of the smooth travel to the peak
STEPS = (0, 0.002, 0.005, 0.01)  # of either channel's readings, likewise
PACES = ("displacement", "load", "uneven")
ONSETS = {"slide": (0.06, 0.78), "drop": (0.12, 0.78), "saturated": (0.6, 0.9), "late": (0.2, 0.6)}
_FAULTS = {"saturated": {"saturated"}, "late": {"gauge_still", "gauge_lost"}}
_FINE = 600


class Record(NamedTuple):
    loads: list[float]
    displacements: list[float]
    onset: float | None  # the load at which it slides or drops
    traits: dict
    kind: str


def record(kind, seed):
    """`kind` is smooth, slide (10–150 % of the smooth travel) or drop (5–25 % of the peak), at 6–78 % of the peak.

    Or saturated, with the cell cut off at 60–90 % of the peak; or late, with the gauge still up to 20–60 % of it.
    """
    chance = random.Random(f"{kind} {seed}")
    traits = {
        "shape": chance.choice(list(SHAPES)),
        "points": chance.choice(POINTS),
        "load noise": chance.choice(LOAD_NOISE),
        "gauge noise": chance.choice(GAUGE_NOISE),
        "step": chance.choice(STEPS),
        "pace": chance.choice(PACES if kind != "drop" else PACES[::2]),
        "noise kind": chance.choice(("white", "filtered")),
    }
    onset = None if kind == "smooth" else chance.uniform(*ONSETS[kind])
    traits["onset"] = onset and f"{int(onset * 5) * 20}–{int(onset * 5) * 20 + 20} %"
    path = _path(SHAPES[traits["shape"]], kind, onset, chance)
    points = _sampled(path, traits["points"], traits["pace"], chance)
    points += [(path[-1][0] + 0.03 * step, 1 - 0.05 * step) for step in range(1, 9)]
    if kind == "saturated":
        points = [(x, min(y, onset)) for x, y in points]
    if kind == "late":
        contact = next(x for x, y in path if y >= onset)
        points = [(max(0, x - contact), y) for x, y in points]
    peak, travel = chance.uniform(5e3, 120e3), chance.uniform(0.8, 8)
    moves, loads = (
        _measured(channel, traits[name], traits, chance)
        for channel, name in zip(zip(*points, strict=True), ("gauge noise", "load noise"), strict=True)
    )
    loads, moves = [peak * load for load in loads], [travel * move for move in moves]
    return Record(loads, moves, onset and onset * peak, traits, kind)


def is_right(one):
    """A slide or drop must be placed within 6 % of the peak. A smooth record must get no flag of any kind."""
    curve, *others = curves_in(one.loads, [one.displacements])
    if others:
        return False
    if one.onset is None:
        return not inspection(curve).flags
    if one.kind in _FAULTS:
        return any(flag.kind in _FAULTS[one.kind] for flag in inspection(curve).flags)
    return abs(plateau_load(curve) - one.onset) <= 0.06 * max(one.loads)


def _path(shape, kind, onset, chance):
    path = [(step / _FINE, shape(step / _FINE)) for step in range(_FINE + 1)]
    if kind not in ("slide", "drop"):
        return path
    at = next(at for at, (_, load) in enumerate(path) if load >= onset)
    start, load = path[at]
    if kind == "slide":
        length = math.exp(chance.uniform(math.log(0.1), math.log(1.5)))
        regained = load + chance.choice((0, 0, 0.01, 0.02))
        at = next(at for at, point in enumerate(path) if point[1] >= regained)
        return [point for point in path if point[0] <= start] + [(x + length, y) for x, y in path[at:]]
    low = load - min(chance.uniform(0.05, 0.25), 0.6 * load)
    again = next(at for at, point in enumerate(path) if point[1] >= low)
    shift = start - path[again][0] + chance.uniform(0.005, 0.1)
    return path[: at + 1] + [(x + shift, y) for x, y in path[again:]]


def _sampled(path, count, pace, chance):
    clock = [y + 1e-6 * x if pace == "load" else x for x, y in path]
    steps = [chance.uniform(0.4, 1.6) if pace == "uneven" else 1 for _ in range(count)]
    points, at, now, scale = [path[0]], 1, 0, clock[-1] / sum(steps)
    for step in steps:
        now += step * scale
        while at < len(path) - 1 and clock[at] < now:
            at += 1
        share = min(1, (now - clock[at - 1]) / (clock[at] - clock[at - 1]))
        points.append(tuple(a + share * (b - a) for a, b in zip(path[at - 1], path[at], strict=True)))
    return points


def _measured(values, noise, traits, chance):
    memory = 0.6 if traits["noise kind"] == "filtered" else 0
    error, readings = 0, []
    for value in values:
        error = memory * error + math.sqrt(1 - memory**2) * chance.gauss(0, noise)
        readings.append(round((value + error) / traits["step"]) * traits["step"] if traits["step"] else value + error)
    return readings
