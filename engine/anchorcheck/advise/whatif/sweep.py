"""How the values of a case follow one of its facts: every step is tried on the rules."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from anchorcheck.advise.whatif.sweep_range import Range, parse_range
from anchorcheck.base.language import LANGUAGES, Message, Text, Wording
from anchorcheck.base.numbers import Quantity
from anchorcheck.base.problems import InputError, Origin, Problem, refusal, refusing
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.case.model import Case, Given, Record
from anchorcheck.formula.gaps import Unknown, Withheld
from anchorcheck.infer.assessment import Assessment, assess
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.incremental.evaluator import evaluator_of
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.model import Fact, Pack, Value

_VARY, _ONLY, _VALUE = (Origin(flag) for flag in ("--vary", "--only", "--value"))
_STEP_DIGITS = 8


class Cell(NamedTuple):
    number: float | None = None
    reason: Wording | None = None  # why there is no number; None where the value does not apply
    provisional: bool = False


class Step(NamedTuple):
    number: float
    verdict: str  # of the whole case
    accepted: int  # the deviations that the verdict rests on
    confirmed: int  # likewise, the confirmations of data


@dataclass
class Series:
    value: Value
    identity: dict[str, Any]
    subject: Text
    cells: list[Cell] = field(default_factory=list)


class Sweep(NamedTuple):
    pack: Pack
    facts: list[Fact]
    steps: list[Step]
    series: list[Series]


def sweep(
    case: Case, vary: str, only: Sequence[str] = (), names: Sequence[str] = (), matcher: str | None = None
) -> Sweep:
    """`only` limits it to the subjects with these ids. Without `names`, the main values that change are kept."""
    with refusing(_VARY):
        span = parse_range(case.pack, vary)
    _refuse_unknown_values(case.pack, names)
    base = assess(case, matcher)
    chosen = _chosen_subjects(base, only)
    targets = [(record, fact) for fact in span.facts for record in _records_with(base, fact, chosen)]
    tops = {_top(base, subject) for subject in chosen}
    steps: list[Step] = []
    found: dict[tuple[Value, str], Series] = {}
    for position, number in enumerate(span.numbers):
        trial = _trial(base, span, targets, number)
        steps.append(Step(number, trial.verdict, len(trial.acceptances), len(trial.confirmations)))
        for value, node in trial.values:
            wanted = value.published_as in names if names else value.slot.type.name == "number"
            if wanted and (not tops or _top(trial, node.subject) in tops):
                identity = trial.namer.identity(node.subject)
                if (key := (value, repr(identity))) not in found:
                    subject = Text(*(trial.namer.name(node.subject, lang) for lang in LANGUAGES))
                    found[key] = Series(value, identity, subject, [Cell()] * len(span.numbers))
                found[key].cells[position] = _cell(trial, node)
    series = _in_order(list(found.values()), names) if names else _telling(list(found.values()))
    if not series:
        raise refusal(_VALUE if names else _VARY, "sweep.no_values")
    return Sweep(case.pack, span.facts, steps, series)


def _refuse_unknown_values(pack: Pack, names: Sequence[str]) -> None:
    values = (value for kind in pack.kinds.values() for value in kind.values.values())
    known = [value.published_as for value in values if value.published_as and value.slot.type.name == "number"]
    for name in names:
        if name not in known:
            raise refusal(_VALUE, "sweep.unknown_value", name=name, hint=suggestion(name, known))


def _chosen_subjects(base: Assessment, only: Sequence[str]) -> list[Subject]:
    ids = {
        subject: str(subject.record.facts["id"].value)
        for subjects in base.world.subjects.values()
        for subject in subjects
        if subject.record and "id" in subject.record.facts
    }
    chosen = []
    for name in only:
        named = [subject for subject, written in ids.items() if fold(written) == fold(name)]
        if not named:
            raise refusal(_ONLY, "sweep.unknown_subject", name=name, hint=suggestion(name, ids.values()))
        chosen += named
    return chosen


def _top(assessment: Assessment, subject: Subject) -> tuple[str, Any] | None:
    """The outermost part of a subject's identity, which is the same in every trial."""
    return next(iter(assessment.namer.identity(subject).items()), None)


def _records_with(base: Assessment, fact: Fact, chosen: list[Subject]) -> list[Record]:
    """Those within the chosen subjects that have a use for the fact; failing that, those around them."""
    name = fact.slot.name
    users = [
        subject
        for kind in (fact.home, *fact.holders)
        for subject in base.world.subjects[kind]
        if subject.nodes[name].role != "unused"
    ]
    if chosen:
        inside = [subject for subject in users if any(one in subject.around.values() for one in chosen)]
        users = inside or [subject for subject in users if any(subject in one.around.values() for one in chosen)]
    if not users:
        raise refusal(_VARY, "sweep.unused_fact", name=name)
    return [subject.record for subject in users if subject.record]


def _trial(base: Assessment, span: Range, targets: list[tuple[Record, Fact]], number: float) -> Assessment:
    change = Change()
    for record, fact in targets:
        change.facts.setdefault(record, {})[fact.slot.name] = Given(number, _VARY)
    try:
        return evaluator_of(base).trial(change).assessment
    except InputError as error:
        slot = span.facts[0].slot
        place = Message("sweep.at_step", name=slot.name, value=Quantity(number, slot.type.unit, _STEP_DIGITS))
        raise InputError([Problem(_VARY, place), *error.problems]) from None


def _cell(trial: Assessment, node: Node) -> Cell:
    if isinstance(node.value, Withheld):
        return Cell(reason=Message("result.withheld_because", reason=node.value.reason))
    if isinstance(node.value, Unknown):
        waits = trial.wait_order.sort(node.value.waits)
        facts = list(dict.fromkeys(fact for _, fact in waits if fact))
        return Cell(reason=Message("result.waits_for", wanted=facts) if facts else Message("sweep.awaits_results"))
    return Cell(node.value, provisional=node.provisional)


def _in_order(series: list[Series], names: Sequence[str]) -> list[Series]:
    return sorted(series, key=lambda one: list(names).index(one.value.published_as or ""))


def _telling(series: list[Series]) -> list[Series]:
    """The main values that change; else any that do; else the main ones, to show that they do not."""
    main = [one for one in series if one.value.passport]
    return [one for one in main if _changes(one)] or [one for one in series if _changes(one)] or main or series


def _changes(series: Series) -> bool:
    return len({cell.number for cell in series.cells}) > 1
