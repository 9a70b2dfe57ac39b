"""Forward chaining: one short matcher session for each subject and stage.

Only tokens enter a session, so subjects that give the same tokens get the same answers. The answers are kept as a
tree of turns, in the cache too, and the matcher is asked only where a subject leaves the paths already known.
"""

import marshal
from collections.abc import Iterator
from functools import cache, cached_property
from typing import Any

from anchorcheck.base.cache import keep, kept
from anchorcheck.infer.matching.inquiry import Answer, Choices, Inquiry, opening
from anchorcheck.infer.matching.interface import Matcher
from anchorcheck.infer.matching.matcher import build_matcher
from anchorcheck.infer.matching.network import OPEN, OPEN_TYPES, StageNetwork
from anchorcheck.infer.trace import Skips, Subject
from anchorcheck.pack.model import Pack, Stage

_MOST_KEPT_BYTES = 1_000_000  # more would take longer to read than the matcher takes to answer


class Turn:
    """An answer with its rules looked up."""

    __slots__ = ("answer", "before", "fires", "following", "is_last", "listens", "skips")

    def __init__(self, stage: Stage, answer: Answer, before: "Turn | None") -> None:
        self.answer, self.before = answer, before
        _, fires, skips, self.listens, self.is_last, _ = answer
        self.fires = [*map(stage.rules.__getitem__, fires)]
        self.skips = Skips(stage.rules, skips) if skips else None
        self.following: dict[Choices, Turn] = {}

    def path(self) -> list[Answer]:
        return [*(self.before.path() if self.before else ()), self.answer]


class StageAgenda:
    """Its network and its matcher are built only if it has to ask."""

    def __init__(self, stage: Stage, matcher_name: str, answers: Answer | None) -> None:
        self.kind = stage.kind
        self.answers = answers
        self.has_learnt = False
        self._stage, self._matcher_name = stage, matcher_name

    @cached_property
    def network(self) -> StageNetwork:
        return StageNetwork(self._stage)

    @cached_property
    def _matcher(self) -> Matcher:
        return build_matcher(self._matcher_name, self.network.productions)

    @cached_property
    def _first(self) -> Turn:
        self.answers = self.answers or opening(self.network)
        return Turn(self._stage, self.answers, None)

    def turns(self, subject: Subject) -> Iterator[Turn]:
        """The rules of each turn must have fired before the next is asked for."""
        turn, inquiry, around = self._first, None, subject.around
        try:
            while not turn.is_last:
                choices: Choices = ()
                for kind, name, tokens in turn.listens:
                    value = around[kind].nodes[name].value
                    choices += (tokens.get(OPEN if type(value) in OPEN_TYPES else value),)
                following = turn.following.get(choices)
                if following is None or inquiry:
                    known: dict[Choices, Any] = turn.answer[-1]
                    if inquiry or choices not in known:
                        inquiry = inquiry or Inquiry(self.network, self._matcher, turn.path())
                        known.setdefault(choices, inquiry.advance(choices))  # another thread may have been quicker
                        self.has_learnt = True
                    following = turn.following[choices] = Turn(self._stage, known[choices], turn)
                turn = following
                yield turn
        finally:
            if inquiry is not None:
                inquiry.close()


class Agenda(list[StageAgenda]):
    def __init__(self, pack: Pack, matcher_name: str) -> None:
        self._key = f"{pack.sha256} {matcher_name}"
        stored = kept("answers", self._key) or b""
        self._has_room = len(stored) < _MOST_KEPT_BYTES
        answers = marshal.loads(stored) if stored else [None] * len(pack.stages)
        self += [StageAgenda(stage, matcher_name, one) for stage, one in zip(pack.stages, answers, strict=True)]

    def keep_answers(self) -> None:
        if self._has_room and any(stage.has_learnt for stage in self):
            for stage in self:
                stage.has_learnt = False
            keep("answers", self._key, self._marshalled)

    def _marshalled(self) -> bytes:
        stored = marshal.dumps([stage.answers for stage in self])
        self._has_room = len(stored) < _MOST_KEPT_BYTES
        return stored


@cache
def agenda_for(pack: Pack, matcher_name: str) -> Agenda:
    """Kept for the life of the process, because durable-rules never frees a compiled ruleset."""
    return Agenda(pack, matcher_name)
