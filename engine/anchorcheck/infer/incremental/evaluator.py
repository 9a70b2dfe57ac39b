"""Changes tried on an assessment. Only the rules whose inputs changed fire again.

    evaluator = Evaluator(assessment)
    trial = evaluator.trial(Change({record: {"N_max": 21_000.0}}))
    trial.assessment.verdict

The original assessment is never altered. The evaluator keeps a world of its own, which it moves from one trial to
the next; a change that makes or removes subjects gets a whole run instead. Neither may be shared between threads.
"""

from collections.abc import Hashable
from functools import cached_property
from typing import Any

from anchorcheck.base.stopping import checkpoint
from anchorcheck.formula.terms import Term
from anchorcheck.infer.assessment import Assessment, assess
from anchorcheck.infer.incremental.change import Change, Reviser
from anchorcheck.infer.incremental.entry import Entry, can_enter
from anchorcheck.infer.incremental.live import LiveWorld
from anchorcheck.infer.incremental.reach import rules_before
from anchorcheck.infer.incremental.rounds import ReshapedError
from anchorcheck.infer.incremental.shadows import Shadows
from anchorcheck.infer.incremental.twins import Twins
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Rule


class Evaluator:
    def __init__(self, assessment: Assessment, only: frozenset[Rule] | None = None) -> None:
        """With `only`, as `rules_needed` gives them, a trial may lack whatever other rules would give, and its trace.

        Such an evaluator starts much sooner, since it fires no rule that a change has not reached.
        """
        self.assessment, self._only = assessment, only
        self.reviser = Reviser(assessment.case)
        self.key = Twins(assessment.world).key  # of an original subject; a trial gives its twin the same
        self.shadows = Shadows()
        self.holds: Trial | None = None  # the trial that the live world stands at

    def trial(self, change: Change, once: bool = False) -> "Trial":
        """Each change is from the original; join two with `|`. For only `once`, a whole run is the quicker."""
        checkpoint()
        return Trial(self, change, whole=once or not can_enter(self.assessment.pack, change))

    @cached_property
    def entry(self) -> Entry:
        world = self.assessment.world
        run = None if isinstance(world, LiveWorld) else world  # a trial's world moves on
        return Entry(LiveWorld(self.assessment.case, self.assessment.matcher, only=self._only, run=run))


def evaluator_of(assessment: Assessment, only: frozenset[Rule] | None = None) -> Evaluator:
    """One that all who ask share, since its first trial costs a few whole runs. It lives as long as the assessment."""
    if only is not None:
        narrow: dict[frozenset[Rule], Evaluator] = assessment.narrow_evaluators
        return narrow.get(only) or narrow.setdefault(only, Evaluator(assessment, only))
    evaluator: Evaluator = assessment.evaluator or Evaluator(assessment)
    assessment.evaluator = evaluator
    return evaluator


class Trial:
    """Nothing fires until it is asked a question. Any question may raise InputError, where the case is refused.

    Its assessment and subjects are good until another trial of the evaluator is asked. Asking this one again brings
    them back.
    """

    def __init__(self, evaluator: Evaluator, change: Change, whole: bool) -> None:
        self._evaluator, self._change = evaluator, change
        self.case, self._renewed = evaluator.reviser.revised(change)
        self.is_whole_run = whole
        self._assessment: Assessment | None = None

    @property
    def assessment(self) -> Assessment:
        """The same as a fresh assessment of `case`, except that a reviewer's decision may have nothing to accept."""
        if not self.is_whole_run:
            world = self._entered()
            if self._assessment is None:
                world.validate()
                if self._world()[0] is world:
                    self._assessment = world.assessment(self._evaluator.shadows)
        if self.is_whole_run:
            return self._whole_run[0]
        assert self._assessment is not None
        return self._assessment

    def twin(self, original: Subject) -> Subject | None:
        return self._world()[1].find(original.kind.name, self._evaluator.key(original))

    def key(self, subject: Subject) -> Hashable:
        """Of one of this trial's subjects: the key that the evaluator gives its original."""
        return self._world()[1].key(subject)

    def evaluate(self, term: Term, original: Subject) -> Any:
        """A formula's value on the twin, or None without one. No finding is made for it."""
        twin = self.twin(original)
        return twin and self._world()[0].evaluate(term, twin)

    def meets(self, rule: Rule, original: Subject) -> bool:
        """Whether a check holds on the twin, or no longer applies to it. Only the rules that it rests on fire."""
        twin = self._world(as_far_as=rule)[1].find(original.kind.name, self._evaluator.key(original))
        node: Node | None = twin.decisions.get(rule) if twin else None
        return twin is not None and (node is None or node.value is True or node.role == "skipped")

    def _entered(self) -> LiveWorld:
        evaluator = self._evaluator
        entry = evaluator.entry
        if evaluator.holds is not self:
            find = entry.world.twins.find
            supposed = {
                (twin, name): value
                for (subject, name), value in self._change.supposed.items()
                if (twin := find(subject.kind.name, evaluator.key(subject)))
            }
            entry.enter(self.case, self._renewed, supposed)
            evaluator.holds, self._assessment = self, None
        return entry.world

    def _world(self, as_far_as: Rule | None = None) -> tuple[World, Twins]:
        if not self.is_whole_run:
            world = self._entered()
            try:
                if self._assessment is None and as_far_as is not None:
                    world.settle_only(*rules_before(world.pack, as_far_as))
                elif self._assessment is None:
                    world.settle()
                return world, world.twins
            except ReshapedError:
                self.is_whole_run = True
        assessment, twins = self._whole_run
        return assessment.world, twins

    @cached_property
    def _whole_run(self) -> tuple[Assessment, Twins]:
        matcher, key = self._evaluator.assessment.matcher, self._evaluator.key
        if not self._change.supposed:
            assessment = assess(self.case, matcher, trial=True)
            return assessment, Twins(assessment.world, self._renewed)
        supposed = {(key(subject), name): value for (subject, name), value in self._change.supposed.items()}
        world = LiveWorld(self.case, matcher, self._renewed, supposed)
        world.validate()
        return world.assessment(), world.twins
