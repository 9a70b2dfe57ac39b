"""The synthetic series, and their answers in plain Python."""

import math
import random
import statistics
from decimal import Decimal, localcontext
from typing import NamedTuple

GAMMA_FROM = {Decimal("0.95"): 1.0, Decimal("0.8"): 1.2, Decimal("0.7"): 1.4}
K_OF_FIVE = Decimal("3.4")
JUST_UNDER = Decimal("0.999999")


class Pair(NamedTuple):
    reference: dict
    tested: dict
    on_limit: bool


class Answer(NamedTuple):
    mean: float
    cv: float
    K: float
    characteristic: float
    alpha_F: float
    gamma: float | None  # none under the table's last limit


def seeded_pairs(count):
    """Of every ten series, one is exactly on a limit of γ and one a millionth under it."""
    chance = random.Random(56731)

    def series(level, strength, exponent):
        return {
            "loads": [round(level * chance.uniform(0.92, 1.08), 2) for _ in range(5)],
            "R_test": round(strength * chance.uniform(1, 1.3), 1),
            "R_class": strength,
            "m": exponent,
        }

    pairs = []
    for number in range(count):
        level, strength, exponent = chance.uniform(10, 90), chance.choice((25, 60)), chance.randint(20, 50) / 100
        reference = series(level, strength, exponent)
        if number % 10 < 2:
            ratio = list(GAMMA_FROM)[number // 10 % 3] * JUST_UNDER ** (number % 10)
            tested = reference | {"loads": [float(ratio * _exact(load)) for load in reference["loads"]]}
        else:
            tested = series(level * chance.uniform(0.65, 1.15), strength, exponent)
        pairs.append(Pair(reference, tested, on_limit=number % 10 == 0))
    return pairs


def expected(pair):
    """Worked to 50 digits, so that rounding cannot decide the side of a limit."""
    with localcontext(prec=50):
        mean, cv, characteristic = _statistics(pair.tested)
        reference_mean, _, reference_characteristic = _statistics(pair.reference)
        alpha = round(min(mean / reference_mean, characteristic / reference_characteristic), 40)
    assert (alpha in GAMMA_FROM) == pair.on_limit
    gamma = next((gamma for limit, gamma in GAMMA_FROM.items() if alpha >= limit), None)
    return Answer(*map(float, (mean, 100 * cv, K_OF_FIVE, characteristic, alpha)), gamma)


def agree(one, other):
    numbers = zip(one[:-1], other[:-1], strict=True)
    return one.gamma == other.gamma and all(math.isclose(*both, rel_tol=1e-9) for both in numbers)


def _exact(number):
    return Decimal(str(number))


def _statistics(series):
    factor = (_exact(series["R_class"]) / _exact(series["R_test"])) ** _exact(series["m"])
    scaled = [_exact(load) * factor for load in series["loads"]]
    mean = statistics.mean(scaled)
    cv = statistics.stdev(scaled) / mean
    return mean, cv, mean * (1 - K_OF_FIVE * cv)
