"""The examples beside a rule, and what the rule makes of each."""

import datetime
import math
from typing import Any, NamedTuple

from anchorcheck.audit.mocks import MockWorld, literal
from anchorcheck.base.language import Message, Wording
from anchorcheck.base.problems import BadValueError, InputError, Origin, Problem, refusal
from anchorcheck.base.units import in_unit
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap, Unknown
from anchorcheck.formula.terms import Type
from anchorcheck.infer.compiler import Compiled
from anchorcheck.infer.findings import FindingMaker
from anchorcheck.infer.firing import fire
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.model import STATUSES, Pack, Rule
from anchorcheck.pack.vocabulary import one_of
from anchorcheck.read.tree import Fields, Items

SKIPPED = "skipped"
_PRECISION = 1e-4
_NOISE = 1e-12  # what subtraction leaves of a zero


class Example(NamedTuple):
    given: Fields
    then: Any  # as written
    origin: Origin


class Outcome(NamedTuple):
    value: Any  # a status, a value with ids for its subjects, or a list of rows
    held: bool | None = None  # of a requirement that was decided
    waits: tuple[str, ...] = ()  # the names whose absence made it unknown


def examples_of(rule: Rule) -> list[Example]:
    written = rule.declared.examples.written
    if written is None:
        return []
    if not isinstance(written, Items):
        raise refusal(rule.origin, "rules.bad_examples")
    examples = []
    for raw, origin in zip(written, written.origins, strict=True):
        if not isinstance(raw, Fields) or set(raw) - {"given"} != {"then"}:
            raise refusal(origin, "rules.bad_examples")
        given = raw.get("given") or Fields(origin)
        if not isinstance(given, Fields):
            raise refusal(origin, "rules.bad_examples")
        examples.append(Example(given, raw["then"], origin))
    return examples


def run_example(pack: Pack, rule: Rule, example: Example, closures: Compiled | None = None) -> Outcome:
    """`closures` keeps the formulas of a changed rule out of the pack's own cache."""
    world = MockWorld(pack, rule.kind, example.given)
    if closures is not None:
        world.formulas = world.requirements = closures
    subject = world.subject
    if rule.sort == "validate":
        if world.evaluate(rule.when, subject) is not True:
            return Outcome(SKIPPED)
        held = world.evaluate(rule.formula, subject)
        return Outcome("fail" if held is False else "pass", _decided(held), _waits(held))
    fire(world, [rule], subject)
    node = subject.decisions[rule]
    if node.role == "skipped":
        return Outcome(SKIPPED)
    if rule.sort == "check":
        finding = FindingMaker(world, Namer(world)).of_check(rule, subject)
        return Outcome(finding.status if finding else SKIPPED, _decided(node.value), _waits(node.value))
    if rule.sort == "derive" or isinstance(node.value, Gap):
        return Outcome(_labelled(world, node.value), waits=_waits(node.value))
    made = [one for one in world.subjects[rule.makes or ""] if one.made_by is node]
    return Outcome([{name: _labelled(world, one.nodes[name].value) for name in rule.fields} for one in made])


def _decided(value: Any) -> bool | None:
    return value if isinstance(value, bool) else None


def _waits(value: Any) -> tuple[str, ...]:
    return tuple(sorted({name for _, name in value.waits if name})) if isinstance(value, Unknown) else ()


def _labelled(world: MockWorld, value: Any) -> Any:
    if isinstance(value, list):
        return [_labelled(world, item) for item in value]
    if isinstance(value, Subject):
        return world.labels.get(value, "self" if value is world.subject else f"<{value.kind.name}>")
    return value


def expectation(pack: Pack, rule: Rule, example: Example) -> Any:
    """`then`, in the form of an outcome's value."""
    try:
        return _expected(pack, rule, example.then)
    except BadValueError as error:
        raise refusal(example.origin, "rules.bad_given", name="then", cause=error.message) from None


def _expected(pack: Pack, rule: Rule, raw: Any) -> Any:
    if raw == SKIPPED:
        return raw
    if rule.sort in ("check", "validate"):
        return one_of(str(raw), [*(STATUSES if rule.sort == "check" else ("pass", "fail")), SKIPPED])
    if rule.sort == "derive":
        assert rule.slot is not None
        return literal(raw, rule.slot.type)
    if raw in ("unknown", "withheld"):
        return literal(raw, Type("text"))
    rows = raw if isinstance(raw, list) else [raw]
    if not all(isinstance(row, Fields) and set(row) == set(rule.fields) for row in rows):
        raise BadValueError("rules.expected_row", fields=list(rule.fields))
    slots = pack.kinds[rule.makes or ""].slots
    return [{name: literal(row[name], slots[name].type) for name in rule.fields} for row in rows]


def matches(expected: Any, got: Any) -> bool:
    if isinstance(expected, Gap) or type(expected) is not type(got):
        return type(expected) is type(got)
    if isinstance(expected, float):
        return math.isclose(expected, got, rel_tol=_PRECISION, abs_tol=0 if expected else _NOISE)
    if isinstance(expected, list | tuple):
        return len(expected) == len(got) and all(map(matches, expected, got))
    if isinstance(expected, dict):
        return all(matches(value, got[name]) for name, value in expected.items())
    return bool(expected == got)


def as_written(value: Any, types: Type | dict[str, Type]) -> str:
    """An outcome's value as an example would state it."""
    if isinstance(value, Gap):
        return "~" if value is NOT_APPLICABLE else "unknown" if isinstance(value, Unknown) else "withheld"
    if isinstance(value, list | tuple):
        item = types.item or types if isinstance(types, Type) else types
        return "[" + ", ".join(as_written(one, item) for one in value) + "]"
    if isinstance(value, dict) and isinstance(types, dict):
        return "{" + ", ".join(f"{name}: {as_written(one, types[name])}" for name, one in value.items()) + "}"
    if isinstance(value, float) and isinstance(types, Type):
        return f"{in_unit(value, types.unit):.7g}"
    if isinstance(value, datetime.date):
        return value.isoformat()
    return str(value).lower() if isinstance(value, bool) else str(value)


class Trial(NamedTuple):
    """A rule against its examples."""

    passed: list[tuple[Example, Any]]  # each with its expectation
    examples: int
    problems: list[Problem]


def try_rule(pack: Pack, rule: Rule) -> Trial:
    try:
        examples = examples_of(rule)
    except InputError as error:
        return Trial([], 0, [_of_rule(rule, *problem) for problem in error.problems])
    passed, problems, seen = [], [], set()
    for example in examples:
        try:
            expected, outcome = expectation(pack, rule, example), run_example(pack, rule, example)
        except InputError as error:
            problems += [_of_rule(rule, *problem) for problem in error.problems]
            continue
        if matches(expected, outcome.value):
            passed.append((example, expected))
            seen.add(outcome.held)
        else:
            problems.append(_of_rule(rule, example.origin, _mismatch(pack, rule, expected, outcome)))
    if not examples:
        problems.append(_of_rule(rule, rule.origin, Message("rules.no_examples")))
    elif rule.sort in ("check", "validate") and not problems:
        lacking = [key for held, key in ((True, "rules.never_holds"), (False, "rules.never_fails")) if held not in seen]
        problems += [_of_rule(rule, rule.origin, Message(key)) for key in lacking]
    return Trial(passed, len(examples), problems)


def _of_rule(rule: Rule, origin: Origin | None, message: Wording) -> Problem:
    return Problem(origin, Message("rules.of", name=rule.id, what=message))


def _mismatch(pack: Pack, rule: Rule, expected: Any, outcome: Outcome) -> Message:
    slots = pack.kinds[rule.makes or rule.kind].slots
    types = rule.slot.type if rule.slot else {name: slots[name].type for name in rule.fields}
    waits = Message("rules.not_given", names=outcome.waits) if outcome.waits else ""
    return Message(
        "rules.mismatch", expected=as_written(expected, types), got=as_written(outcome.value, types), waits=waits
    )
