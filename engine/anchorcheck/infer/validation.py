"""Facts that cannot be true together: the pack's `validate` rules."""

from collections.abc import Iterator

from anchorcheck.base.language import Message
from anchorcheck.base.problems import InputError, Problem
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.world import World


def refuse_bad_input(world: World, namer: Namer) -> None:
    """Raises the problems of reading together with those of the validations, in the order of the file."""
    problems = [*world.case.problems, *_contradictions(world, namer)]
    if problems:
        raise InputError(sorted(problems, key=_position))


def _position(problem: Problem) -> tuple[str, str, int]:
    origin = problem.origin
    return (origin.file, origin.sheet or "", origin.line or 0) if origin else ("", "", 0)


def _contradictions(world: World, namer: Namer) -> Iterator[Problem]:
    for rule in world.pack.rules.values():
        if rule.sort != "validate":
            continue
        for subject in world.subjects[rule.kind]:
            if world.evaluate(rule.when, subject) is True and world.evaluate(rule.formula, subject) is False:
                blamed = rule.declared.blame
                cause = namer.fill(rule.message, subject) if rule.message else rule.declared.title
                origin = subject.nodes[blamed].origin or subject.origin
                yield Problem(origin, Message("case.bad_fact", key=blamed, cause=cause))
