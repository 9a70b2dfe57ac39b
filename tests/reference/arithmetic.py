"""Numbers and truths that may be unknown, and the statistics of 5.3.10.

An unknown or withheld number is NaN, so that formulas pass it on; an unknown truth is None.
"""

import math

UNKNOWN = math.nan

K_TABLE = {
    3: 5.310, 4: 3.957, 5: 3.400, 6: 3.091, 7: 2.894, 8: 2.755, 9: 2.649,
    10: 2.568, 15: 2.329, 20: 2.208, 25: 2.132, 30: 2.080, 40: 2.010, 50: 1.965,
}  # fmt: skip


def known(*numbers):
    return not any(map(math.isnan, numbers))


def least(*numbers):
    return min(numbers) if numbers and known(*numbers) else UNKNOWN


def greatest(*numbers):
    return max(numbers) if numbers and known(*numbers) else UNKNOWN


def at_least(value, limit):
    if not known(value, limit):
        return None
    return value >= limit or math.isclose(value, limit, rel_tol=1e-9)


def at_most(value, limit):
    return at_least(limit, value)


def over(value, limit):
    return negated(at_most(value, limit))


def under(value, limit):
    return negated(at_least(value, limit))


def negated(truth):
    return None if truth is None else not truth


def every(*truths):
    if False in truths:
        return False
    return None if None in truths else True


def either(*truths):
    return negated(every(*map(negated, truths)))


def only_if(truth, number):
    return number if truth else UNKNOWN


def mean(numbers):
    return math.fsum(numbers) / len(numbers) if numbers else UNKNOWN


def variation(numbers):
    """The coefficient of variation, in per cent."""
    if len(numbers) < 2:
        return UNKNOWN
    centre = mean(numbers)
    return 100 * math.sqrt(sum((x - centre) ** 2 for x in numbers) / (len(numbers) - 1)) / centre


def k_factor(count, interpolate):
    if count < 3:
        return UNKNOWN
    below = max(n for n in K_TABLE if n <= count)
    if not interpolate or count >= 50:
        return K_TABLE[below]
    above = min(n for n in K_TABLE if n > count)
    return K_TABLE[below] + (K_TABLE[above] - K_TABLE[below]) * (count - below) / (above - below)
