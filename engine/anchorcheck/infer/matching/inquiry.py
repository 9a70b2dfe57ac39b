"""A matcher's session, asked turn by turn, with each answer checked."""

from collections.abc import Iterable, Iterator
from typing import Any

from anchorcheck.formula.terms import Slot
from anchorcheck.infer.matching.interface import Matcher
from anchorcheck.infer.matching.network import OPEN, StageNetwork

Choices = tuple[int | None, ...]  # a token for each input listened to; None for a choice that no rule allows
# Plain data, so that it can be kept. Rules go by their positions in the stage.
Answer = tuple[
    list[int],  # the tokens that were told
    list[int],  # the rules that fire
    list[tuple[int, int]],  # those ruled out, each with the position of its false condition
    list[tuple[str, str, dict[Any, int]]],  # the inputs to listen to next: kind, name, and a token for each choice
    bool,  # whether every rule is now decided
    dict[Choices, Any],  # the next answer, by what those inputs turn out to be
]


def opening(network: StageNetwork) -> Answer:
    """Before anything is told."""
    return [], [], [], _listens(network, _earlier(network)), not network.stage.rules, {}


def _earlier(network: StageNetwork) -> list[Slot]:
    return [slot for slot in network.chosen if slot not in network.givers]


def _listens(network: StageNetwork, slots: Iterable[Slot]) -> list[tuple[str, str, dict[Any, int]]]:
    return [(slot.kind, slot.name, network.chosen[slot]) for slot in slots if slot in network.chosen]


class Inquiry:
    def __init__(self, network: StageNetwork, matcher: Matcher, path: list[Answer]) -> None:
        """Goes on from the last of these answers."""
        self._network, self._begins = network, len(path) == 1
        self._pending = dict(enumerate(network.stage.rules))
        self._settled = _earlier(network)  # by the last turn
        for _, fires, skips, *_ in path[1:]:
            self._decide([*fires, *(at for at, _ in skips)])
        self._session = matcher.start()
        self._session.tell(token for told, *_ in path for token in told)

    def advance(self, choices: Choices) -> Answer:
        network = self._network
        told = [network.begun] if self._begins else []
        told += [network.settled[slot] for slot in self._settled if slot in network.settled]
        told += [token for token in choices if token is not None]
        fires = sorted(self._session.tell(told))
        watched = (slot for slot in self._settled if slot in network.chosen)
        skips = list(self._ruled_out(dict(zip(watched, choices, strict=True))))
        decided = {*fires, *(at for at, _ in skips)}
        if not decided or len(decided) != len(fires) + len(skips) or not decided <= self._pending.keys():
            raise RuntimeError(
                f"the matcher lost or repeated a rule among {[one.id for one in self._pending.values()]}"
            )
        self._begins = False
        self._decide(decided)
        return told, fires, skips, _listens(network, self._settled), not self._pending, {}

    def close(self) -> None:
        self._session.close()

    def _decide(self, positions: Iterable[int]) -> None:
        given = {self._pending.pop(at).slot for at in positions}
        given -= {rule.slot for rule in self._pending.values()}
        self._settled = [slot for slot in self._network.givers if slot in given]

    def _ruled_out(self, choices: dict[Slot, int | None]) -> Iterator[tuple[int, int]]:
        for at, rule in self._pending.items() if choices else ():
            for condition, slot, allowed in self._network.guards[rule]:
                if slot in choices:
                    tokens = self._network.chosen[slot]
                    if choices[slot] is None or all(tokens.get(one) != choices[slot] for one in (*allowed, OPEN)):
                        yield at, rule.when.conditions.index(condition)
                        break
