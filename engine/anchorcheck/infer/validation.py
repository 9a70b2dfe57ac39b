"""Facts that cannot be true together: the pack's `validate` rules."""

from functools import lru_cache, partial

from anchorcheck.base.language import Message
from anchorcheck.base.problems import InputError, Problem
from anchorcheck.formula.terms import TRUE
from anchorcheck.infer.compiler import Frame
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Pack, Rule


def refuse_bad_input(world: World, namer: Namer) -> None:
    """Raises the problems of reading together with those of the validations, in the order of the file."""
    problems = list(world.case.problems)
    for rule in _validations(world.pack):
        problems += world.gathered(rule, rule.kind, partial(_contradiction, world, namer, rule))
    if problems:
        raise InputError(sorted(problems, key=_position))


@lru_cache(maxsize=16)
def _validations(pack: Pack) -> list[Rule]:
    return [rule for rule in pack.rules.values() if rule.sort == "validate"]


def _position(problem: Problem) -> tuple[str, str, int]:
    origin = problem.origin
    return (origin.file, origin.sheet or "", origin.line or 0) if origin else ("", "", 0)


def _contradiction(world: World, namer: Namer, rule: Rule, subject: Subject) -> Problem | None:
    frame = Frame(world, subject)
    applies = rule.when is TRUE or world.formulas[rule.when](frame)
    if applies is not True or world.formulas[rule.formula](frame) is not False:
        return None
    blamed = rule.declared.blame
    cause = namer.fill(rule.message, subject) if rule.message else rule.declared.title
    origin, fact = subject.nodes[blamed].origin or subject.origin, subject.kind.facts.get(blamed)
    return Problem(origin, Message("case.bad_fact", key=fact.name_at(origin) if fact else blamed, cause=cause))
