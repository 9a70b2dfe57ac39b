"""How much a channel's readings scatter, and the smoothing that takes the scatter out."""

from collections.abc import Sequence
from itertools import pairwise

_SAMPLE = 120
_FEWEST = 10  # with fewer points, a bend cannot be told from noise
_MEDIAN_BEND = 0.826  # the median distance of a point from the middle of its neighbours, in standard deviations
_STAIRS = 5


def median(numbers: Sequence[float]) -> float:
    return sorted(numbers)[len(numbers) // 2] if numbers else 0.0


def _spread_over(start: int, stop: int) -> range:
    return range(start, stop, (stop - start) // _SAMPLE + 1) if stop > start else range(0)


def noise(values: Sequence[float], stop: int | None = None, reach: int = 1) -> float:
    """The standard deviation of a reading about the trend of the channel, up to the index `stop`.

    Filtered noise drifts, and shows in full only against neighbours that are some points away, within `reach`.
    """
    stop = len(values) if stop is None else stop
    if stop < _FEWEST * reach:
        return 0.0
    bends = [
        abs(values[at] - (values[at - reach] + values[at + reach]) / 2) for at in _spread_over(reach, stop - reach)
    ]
    return median(bends) / _MEDIAN_BEND


def noise_against(values: Sequence[float], other: Sequence[float], reach: int = 1) -> float:
    """The same about the curve itself. It holds the noise of both channels, but not the unevenness of the steps."""
    if len(values) < _FEWEST * reach:
        return 0.0
    bends = []
    for at in _spread_over(reach, len(values) - reach):
        before, after = at - reach, at + reach
        span = other[after] - other[before]
        share = min(1.0, max(0.0, (other[at] - other[before]) / span)) if span else 0.5
        bends.append(abs(values[at] - values[before] - share * (values[after] - values[before])))
    return median(bends) / _MEDIAN_BEND


def resolution(values: Sequence[float]) -> float:
    """The step of a channel that moves by stairs, being coarse or slowly sampled; 0 for one that moves freely."""
    repeated = {values[at] for at in _spread_over(1, len(values)) if values[at] == values[at - 1]}
    if len(repeated) < _STAIRS:
        return 0.0
    distinct = sorted(set(values[:: len(values) // (20 * _SAMPLE) + 1]) | repeated)
    gaps = sorted(high - low for low, high in pairwise(distinct))
    return gaps[3 * len(gaps) // 4]


def averaged(values: Sequence[float], length: int) -> list[float]:
    """The mean of each `length` readings."""
    if length == 1:
        return list(values)
    return [sum(part := values[at : at + length]) / len(part) for at in range(0, len(values), length)]


def despiked(values: list[float]) -> list[float]:
    """Each reading as the middle one of itself and its neighbours."""
    middles = [sorted(three)[1] for three in zip(values, values[1:], values[2:], strict=False)]
    return [values[0], *middles, values[-1]]


def never_falling(values: Sequence[float]) -> list[float]:
    """The nearest sequence that never falls, by least squares: neighbours that are out of order share their mean."""
    pools: list[tuple[float, int]] = []
    for value in values:
        mean, count = value, 1
        while pools and pools[-1][0] > mean:
            earlier, more = pools.pop()
            mean, count = (mean * count + earlier * more) / (count + more), count + more
        pools.append((mean, count))
    return [mean for mean, count in pools for _ in range(count)]
