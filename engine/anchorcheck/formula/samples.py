"""How alike samples and records are, and how often chance alone would make them so."""

import hashlib
import math
import operator
from array import array
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from anchorcheck.base.curve import Curve

_FINEST_STEP = 1e-6  # of the greatest number; nobody rounds more finely
# Two draws from one normal law fall within a narrow window w of each other with the chance w / (2√π σ).
_TIE_WIDTH = 2 * math.sqrt(math.pi)
_ROUNDING_STEPS = 1.5  # by which a copy may miss its original, when either or both were rounded afterwards
_LEAST_POINTS, _GRAIN_POINTS = 30, 100
_FOURTH_DIFFERENCE = 0.6745 * math.sqrt(70)  # its median size in white noise of unit deviation
_ROUNDING_NOISE = 0.5  # of a step; rounding alone leaves 0.29


def resolution(numbers: Sequence[float]) -> float:
    """The greatest step of which all the numbers are multiples: how they were rounded, in whatever unit."""
    step = top = max(map(abs, numbers))
    finest = _FINEST_STEP * top
    for number in numbers:
        rest = abs(math.remainder(number, step))
        while rest > finest:
            step, rest = rest, abs(math.remainder(step, rest))
        step = top / round(top / step)  # sheds the error that the remainders have gathered
    return step


def repeats(*columns: Sequence[Any]) -> float:
    """How many rows say the same as an earlier one."""
    rows = list(zip(*columns, strict=True))
    return float(len(rows) - len(set(rows)))


class _Sample(NamedTuple):
    numbers: tuple[float, ...]
    ordered: tuple[float, ...]
    mean: float
    deviation: float
    step: float


@lru_cache(maxsize=1024)
def _sample(numbers: tuple[float, ...]) -> _Sample:
    mean = math.fsum(numbers) / len(numbers)
    deviation = math.sqrt(math.fsum((number - mean) ** 2 for number in numbers) / (len(numbers) - 1))
    return _Sample(numbers, tuple(sorted(numbers)), mean, deviation, resolution(numbers))


def chance_of_likeness(first: Sequence[float], second: Sequence[float]) -> float:
    """How often two independent samples of this scatter and rounding would be as alike as these.

    It is 1 unless one is the other: as it stands, with one number changed, scaled or shifted, in any order.
    """
    return _likeness(tuple(first), tuple(second)) if len(first) == len(second) >= 3 else 1.0


@lru_cache(maxsize=4096)  # after a change, a series is set against the same others again
def _likeness(first: tuple[float, ...], second: tuple[float, ...]) -> float:
    if min(*first, *second) <= 0:
        return 1.0
    one, other = _sample(first), _sample(second)
    if min(one.deviation / one.mean, other.deviation / other.mean) < 1e-12:
        return 1.0
    # In logarithms, since the number of orders of a long sample overflows.
    orders = ((other.numbers, one.numbers, 0.0), (other.numbers[::-1], one.numbers, math.log(4)))
    scales = [(scale, _tolerance(one, other, scale)) for scale in (1.0, one.mean / other.mean)]
    least = 0.0
    for theirs, ours, log_orders in (*orders, (other.ordered, one.ordered, math.lgamma(len(first) + 1))):
        for scale, tolerance in scales:
            if len(first) <= 4 or _starts_alike(ours, theirs, scale, tolerance):
                for log_chance in _log_chances(one, other, ours, theirs, scale):
                    least = min(least, log_chance + log_orders)
    return math.exp(least)


def _tolerance(one: _Sample, other: _Sample, scale: float) -> float:
    return _ROUNDING_STEPS * max(one.step, scale * other.step)


def _log_chances(
    one: _Sample, other: _Sample, ours: Sequence[float], theirs: Sequence[float], scale: float
) -> Iterator[float]:
    """For each way in which the numbers, paired and scaled as given, may have been made from one another."""
    count, fine = len(ours), _reading_step(one, other, scale)
    misses = [our - scale * their for our, their in zip(ours, theirs, strict=True)]
    width = _TIE_WIDTH * min(one.deviation, scale * other.deviation)
    spread = max(misses) - min(misses)
    if spread <= _tolerance(one, other, scale):
        yield math.log(count) + (count - 1) * math.log(max(spread, fine) / width)
    equal = sum(abs(miss) < fine / 1000 for miss in misses) if scale == 1 else 0
    if equal >= count - 1:
        yield (count - equal) * math.log(count) + equal * math.log(fine / width)


def _reading_step(one: _Sample, other: _Sample, scale: float) -> float:
    """An exact multiple has a step of its own, so one that both share is taken, unless ties show coarse readings."""
    if len(set(one.numbers)) <= min(3, len(one.numbers) - 2):
        return min(one.step, scale * other.step)
    return resolution((one.step, other.step)) * min(scale, 1)


def _starts_alike(ours: Sequence[float], theirs: Sequence[float], scale: float, tolerance: float) -> bool:
    """Whether one of the first two pairs rises alike in both. It dismisses most samples at once."""
    return (
        abs(ours[0] - ours[1] - scale * (theirs[0] - theirs[1])) <= tolerance
        or abs(ours[2] - ours[3] - scale * (theirs[2] - theirs[3])) <= tolerance
    )


class _Grain(NamedTuple):
    """The middle of a record and the noise in it, both as shares of the mean load there."""

    loads: list[float]
    noise: float


_fingerprints: WeakKeyDictionary[Curve, str] = WeakKeyDictionary()
_grains: WeakKeyDictionary[Curve, _Grain] = WeakKeyDictionary()


def fingerprint(curve: Curve) -> str:
    """The same for curves with the same points, whatever files they came from."""
    if curve not in _fingerprints:
        points = array("d", curve.loads).tobytes() + array("d", curve.displacements).tobytes()
        _fingerprints[curve] = hashlib.blake2b(points, digest_size=8).hexdigest()
    return _fingerprints[curve]


def same_noise(first: Curve, second: Curve) -> bool:
    """Whether the loads are in proportion down to their noise, which no two measurements share."""
    if len(first.loads) != len(second.loads) or len(first.loads) < _LEAST_POINTS:
        return False
    one, other = _grain(first), _grain(second)
    noise = min(one.noise, other.noise)
    # Independent noise would leave a median miss of 0.95 deviations.
    return noise > 0 and _median_size(map(operator.sub, one.loads, other.loads)) < 0.3 * noise


def _grain(curve: Curve) -> _Grain:
    """The noise is zero where the rounding of the loads, or the bends of a smooth line, explain it."""
    if curve not in _grains:
        start = max(len(curve.loads) - _GRAIN_POINTS, 0) // 2
        differences = loads = list(curve.loads[start : start + _GRAIN_POINTS])
        for _ in range(4):
            differences = [later - earlier for earlier, later in pairwise(differences)]
        noise = _median_size(differences) / _FOURTH_DIFFERENCE
        zigzags = sum(earlier * later < 0 for earlier, later in pairwise(differences))
        rough = 2 * zigzags > len(differences) and noise > _ROUNDING_NOISE * resolution(loads)
        size = math.fsum(map(abs, loads)) / len(loads)
        _grains[curve] = _Grain([load / size for load in loads], noise / size) if rough else _Grain([], 0.0)
    return _grains[curve]


def _median_size(numbers: Iterable[float]) -> float:
    sizes = sorted(map(abs, numbers))
    return sizes[len(sizes) // 2]
