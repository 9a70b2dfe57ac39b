"""Forward chaining: one short matcher session for each subject and stage.

Only tokens enter a session, so subjects that give the same tokens get the same answers. The answers are kept as a
tree of turns, and the matcher is asked only where a subject leaves the paths already known.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap
from anchorcheck.formula.terms import Slot
from anchorcheck.infer.matching.interface import Matcher, Session
from anchorcheck.infer.matching.matcher import build_matcher
from anchorcheck.infer.matching.network import OPEN, StageNetwork
from anchorcheck.infer.trace import Skip, Subject
from anchorcheck.pack.model import Pack, Rule, Stage

Choices = tuple[int | None, ...]  # a token for each watched input; None for a choice that no rule allows


@dataclass(eq=False, slots=True)
class Turn:
    before: "Turn | None"
    told: tuple[int, ...]
    fires: tuple[Rule, ...]
    skips: tuple[Skip, ...]
    pending: tuple[Rule, ...]
    settles: tuple[Slot, ...]  # complete once this turn's rules have fired
    watched: tuple[Slot, ...]  # those of them whose choice matters
    listens: tuple[tuple[str, str, dict[Any, int]], ...]  # for each of those: its kind, its name and its tokens
    following: dict[Choices, "Turn"] = field(default_factory=dict)


class StageAgenda:
    """Its network and matcher are built for the first subject, since a case has none of many kinds."""

    def __init__(self, stage: Stage, matcher_name: str) -> None:
        self.kind = stage.kind
        self._stage, self._matcher_name = stage, matcher_name

    @cached_property
    def network(self) -> StageNetwork:
        return StageNetwork(self._stage)

    @cached_property
    def matcher(self) -> Matcher:
        return build_matcher(self._matcher_name, self.network.productions)

    @cached_property
    def first(self) -> Turn:
        earlier = tuple(slot for slot in self.network.chosen if slot not in self.network.givers)
        return Turn(None, (), (), (), self._stage.rules, earlier, earlier, self._listens(earlier))

    def turns(self, subject: Subject) -> Iterator[Turn]:
        """The rules of each turn must have fired before the next is asked for."""
        turn, session, around = self.first, None, subject.around
        try:
            while turn.pending:
                choices: Choices = ()
                for kind, name, tokens in turn.listens:
                    value = around[kind].nodes[name].value
                    choices += (tokens.get(OPEN if isinstance(value, Gap) and value is not NOT_APPLICABLE else value),)
                following = turn.following.get(choices)
                if following is None:
                    session = session or self._resume(turn)
                    following = turn.following[choices] = self._advance(turn, choices, session)
                elif session is not None:  # another thread has been this way
                    session.tell(following.told)
                turn = following
                yield turn
        finally:
            if session is not None:
                session.close()

    def _listens(self, slots: Iterable[Slot]) -> tuple[tuple[str, str, dict[Any, int]], ...]:
        return tuple((slot.kind, slot.name, self.network.chosen[slot]) for slot in slots)

    def _resume(self, turn: Turn | None) -> Session:
        path = []
        while turn is not None:
            path.append(turn.told)
            turn = turn.before
        session = self.matcher.start()
        session.tell(token for told in reversed(path) for token in told)
        return session

    def _advance(self, turn: Turn, choices: Choices, session: Session) -> Turn:
        network = self.network
        told = [network.begun] if turn.before is None else []
        told += [network.settled[slot] for slot in turn.settles if slot in network.settled]
        told += [token for token in choices if token is not None]
        fires = tuple(network.stage.rules[position] for position in sorted(session.tell(told)))
        skips = tuple(self._ruled_out(turn.pending, dict(zip(turn.watched, choices, strict=True))))
        decided = {*fires, *(skip.rule for skip in skips)}
        if not decided or len(decided) != len(fires) + len(skips) or not decided <= set(turn.pending):
            raise RuntimeError(f"the matcher lost or repeated a rule among {[rule.id for rule in turn.pending]}")
        pending = tuple(rule for rule in turn.pending if rule not in decided)
        settles = tuple(
            slot for slot, givers in network.givers.items() if givers & decided and givers.isdisjoint(pending)
        )
        watched = tuple(slot for slot in settles if slot in network.chosen)
        return Turn(turn, tuple(told), fires, skips, pending, settles, watched, self._listens(watched))

    def _ruled_out(self, rules: Iterable[Rule], choices: dict[Slot, int | None]) -> Iterable[Skip]:
        for rule in rules if choices else ():
            for condition, slot, allowed in self.network.guards[rule]:
                if slot in choices:
                    tokens = self.network.chosen[slot]
                    if choices[slot] is None or all(tokens.get(one) != choices[slot] for one in (*allowed, OPEN)):
                        yield Skip(rule, condition)
                        break


@cache
def agenda_for(pack: Pack, matcher_name: str) -> list[StageAgenda]:
    """Kept for the life of the process, because durable-rules never frees a compiled ruleset."""
    return [StageAgenda(stage, matcher_name) for stage in pack.stages]
