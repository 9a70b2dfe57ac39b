"""A run of only some of the rules, on a case that is made up to answer one question."""

from collections.abc import Callable, Hashable

from anchorcheck.base.stopping import checkpoint
from anchorcheck.case.model import Case
from anchorcheck.infer.firing import fire
from anchorcheck.infer.matching.agenda import agenda_for
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Rule

# What `run_only` gives. The first argument is the same whenever a case is made up in the same way.
Rerun = Callable[[Hashable, Case, frozenset[Rule], str], World]


def afresh(_key: Hashable, case: Case, rules: frozenset[Rule], matcher: str) -> World:
    return run_only(case, rules, matcher)


def run_only(case: Case, rules: frozenset[Rule], matcher: str) -> World:
    """`rules` are as `rules_needed` gives them. The case is not validated, and no finding is made."""
    world = World(case)
    agenda = agenda_for(case.pack, matcher)
    for planned, stage in zip(case.pack.stages, agenda, strict=True):
        checkpoint()
        for one in () if rules.isdisjoint(planned.rules) else world.subjects[stage.kind]:
            for turn in stage.turns(one):
                fire(world, filter(rules.__contains__, turn.fires), one)
    agenda.keep_answers()
    return world
