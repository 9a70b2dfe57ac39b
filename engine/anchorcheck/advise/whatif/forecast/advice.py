"""Where further specimens buy the most chance for the money. Every option is tried on the same draws."""

import math
from collections.abc import Callable, Sequence

from anchorcheck.advise.whatif.forecast.simulation import Draw, Job, Simulation

Option = tuple[int, int]  # a series' place in the model, and a number of further specimens
Run = Callable[[Job], list[Draw]]

SCREENING_DRAWS, SIZING_DRAWS = 100, 300
_SERIES_SIZED = 6
_LEAST_GAIN = 0.01  # of the chance
_ERRORS = 1.5  # standard errors, by which a gain must stand out


def choose_additions(simulation: Simulation, seed: int, screen: Run, size: Run) -> list[Option]:
    """The best first. They are chosen on draws of their own, so that luck in choosing does not flatter them."""
    series = simulation.model.series
    amounts = {at: tuple(series[at].additions) for at in simulation.reach}
    if len(amounts) > _SERIES_SIZED:
        middling = [(at, counts[len(counts) // 2]) for at, counts in amounts.items()]
        tried = tuple((at, (count,)) for at, count in middling)
        draws = screen(Job(seed, range(-SCREENING_DRAWS, 0), tried, only_if_broken=True))
        worth = _Pilot(simulation, draws, middling).worth_alone()
        amounts = {at: amounts[at] for at, _ in sorted(worth, key=lambda one: -worth[one])[:_SERIES_SIZED]}
    if not amounts:
        return []
    draws = size(Job(seed, range(-SCREENING_DRAWS - SIZING_DRAWS, -SCREENING_DRAWS), tuple(amounts.items())))
    return _Pilot(simulation, draws, [(at, count) for at, counts in amounts.items() for count in counts]).best()


class _Pilot:
    """Options are joined by what each mends and breaks alone. The forecast then runs the chosen ones together."""

    def __init__(self, simulation: Simulation, draws: Sequence[Draw], options: list[Option]) -> None:
        self._budget = simulation.model.budget
        self._costs = {(at, count): simulation.model.series[at].additions[count] for at, count in options}
        self._base = [draw.broken for draw in draws]
        self._with = {option: [draw.variants[at] for draw in draws] for at, option in enumerate(options)}
        hopeless = -1
        for draw in draws:
            for broken in (draw.broken, *draw.variants):
                hopeless &= broken
        self._groups = [group & ~hopeless for group in simulation.requirements.by_item()]

    def worth_alone(self) -> dict[Option, float]:
        """Of those that mend anything. One that mends a requirement counts, though another is broken beside it."""
        mended = {
            option: sum(
                (old & ~new).bit_count() - (new & ~old).bit_count() for old, new in zip(self._base, after, strict=True)
            )
            for option, after in self._with.items()
        }
        return {option: _per_cost(count, self._costs[option]) for option, count in mended.items() if count > 0}

    def best(self) -> list[Option]:
        chosen: dict[int, int] = {}
        while True:
            now, spent = self._joined(chosen), self._cost(chosen)
            worth = {}
            for at, count in self._costs:
                wider = chosen | {at: count}
                affordable = self._budget is None or self._cost(wider) <= self._budget
                if count > chosen.get(at, 0) and affordable and (gain := self._gain(now, self._joined(wider))):
                    worth[at, count] = _per_cost(gain, self._cost(wider) - spent)
            if not worth:
                return list(chosen.items())
            at, count = max(worth, key=worth.__getitem__)
            chosen[at] = count

    def _cost(self, chosen: dict[int, int]) -> float:
        return round(sum(self._costs[option] for option in chosen.items()), 2)

    def _joined(self, chosen: dict[int, int]) -> list[int]:
        joined = []
        for at, base in enumerate(self._base):
            still, newly = base, 0
            for option in chosen.items():
                still &= self._with[option][at]
                newly |= self._with[option][at] & ~base
            joined.append(still | newly)
        return joined

    def _gain(self, before: list[int], after: list[int]) -> float:
        """In the logarithm of the chance that nothing is broken; 0 where it is small, or may be luck."""
        gain, won, lost = 0.0, 0, 0
        for group in self._groups:
            pairs = [(not old & group, not new & group) for old, new in zip(before, after, strict=True)]
            up, down, kept = pairs.count((False, True)), pairs.count((True, False)), pairs.count((True, True))
            gain += math.log((kept + up + 1) / (kept + down + 1))
            won, lost = won + up, lost + down
        return gain if gain >= _LEAST_GAIN and won - lost > _ERRORS * math.sqrt(won + lost) else 0.0


def _per_cost(gain: float, cost: float) -> float:
    return gain / max(cost, 1e-6)  # a laboratory may give a test for nothing
