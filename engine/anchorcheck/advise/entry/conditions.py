"""When a rule will apply, asked of a case that is not yet filled in."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from anchorcheck.formula.gaps import NOT_APPLICABLE, Unknown
from anchorcheck.formula.terms import Term
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World

Place = tuple[Subject, str]  # a fact of one subject


class Condition(NamedTuple):
    """A blank choice or yes-or-no fact, and the answers to it that make something hold."""

    subject: Subject
    name: str
    answers: tuple[Any, ...]


def holders(subject: Subject, name: str) -> Iterator[Subject]:
    """Those that the subject may take this fact from, nearest first."""
    for kind in subject.kind.facts[name].holders:
        holder = subject.around.get(kind) or (subject.nodes[kind].value if kind in subject.kind.facts else None)
        if isinstance(holder, Subject):
            yield holder
            yield from holders(holder, name)  # it may name others that this subject cannot see
            return


def asked_of(subject: Subject, name: str) -> Subject:
    """A measurement that is lacking is asked once of the subject that may give it for all those inside it."""
    return next(holders(subject, name), subject) if subject.kind.facts[name].declared.measured else subject


def conjuncts(term: Term) -> Iterator[Term]:
    """The parts of `a and b`. `surely(x)` counts as x, which may yet turn out true."""
    if term.op == "and" or (term.op == "call" and term.data.name == "surely"):
        for part in term.args:
            yield from conjuncts(part)
    else:
        yield term


def outlook(world: World, terms: list[Term], subject: Subject) -> Condition | bool | None:
    """Whether all the terms hold; or the one blank fact that decides it; or None, where more than that is lacking."""
    values = [world.evaluate(term, subject) for term in terms]
    if any(value is False or value is NOT_APPLICABLE for value in values):
        return False
    if all(value is True for value in values):
        return True
    waits = {wait for value in values if isinstance(value, Unknown) for wait in value.waits}
    if not all(name in one.kind.facts for one, name in waits):
        return None
    places = {(asked_of(one, name), name) for one, name in waits if name}
    if len(places) != 1:
        return None
    ((asked, name),) = places
    wanted = asked.kind.facts[name].slot.type
    choices: list[Any] = [True, False] if wanted.name == "boolean" else list(wanted.choices or ())
    if not choices:
        return None
    blank = [one for one, _ in waits]
    answers = tuple(choice for choice in choices if _may_hold(world, terms, subject, blank, name, choice))
    return None if len(answers) == len(choices) else Condition(asked, name, answers) if answers else False


def _may_hold(world: World, terms: list[Term], subject: Subject, blank: list[Subject], name: str, answer: Any) -> bool:
    """The answer stands in the blank nodes only while these terms are worked out; no rule fires on it."""
    before = {one.nodes[name]: one.nodes[name].value for one in blank}
    try:
        for node in before:
            node.value = answer
        values = [world.evaluate(term, subject) for term in terms]
    finally:
        for node, value in before.items():
            node.value = value
    return not any(value is False or value is NOT_APPLICABLE for value in values)
