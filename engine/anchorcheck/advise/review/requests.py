"""The dossier's own waivers, confirmations and readings, each with what granting it would change."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from anchorcheck.advise.review.content import comparable, digest
from anchorcheck.advise.review.decisions import Decisions, kinds_by_answer
from anchorcheck.advise.review.judging import Judgement
from anchorcheck.advise.review.points import Point
from anchorcheck.advise.review.register import Entry
from anchorcheck.advise.whatif.sensitivity import Effect, effect_of
from anchorcheck.base.language import Wording
from anchorcheck.base.problems import Origin, Problem
from anchorcheck.base.spelling import fold
from anchorcheck.case.model import Record
from anchorcheck.infer.assessment import verdict_of
from anchorcheck.pack.declarations import ACCEPTANCE_FACTS


@dataclass
class Request:
    """Among them stand the readings that the reviewer chose unasked, so that a workbook can carry those on."""

    answer: Literal["accepted", "confirmed", "reading"]
    key: str
    origin: Origin | None  # None where the dossier does not ask for it
    state: Literal["open", "granted", "refused", "void"]
    verdict: str  # were it granted
    written: Record | None = None
    points: list[Point] = field(default_factory=list)  # that it would close
    why_not: Wording | None = None  # where there are none
    faults: list[Problem] = field(default_factory=list)  # for which it cannot be read
    reading: tuple[str, str] | None = None
    effect: Effect | None = None  # of a reading; of one that is in force, that of going back to the default
    entry: Entry = field(default_factory=Entry)


def requests_of(judgement: Judgement, decisions: Decisions) -> list[Request]:
    register = decisions.register
    rows = register.rows("request") if register else []
    entries = {key: register.entry(row) for row in rows for key in row.keys} if register else {}
    requests = [*_waivers(judgement), *_readings(judgement), *_misstated(judgement)]
    for request in requests:
        request.entry = entries.get(request.key, Entry())
        if request.state == "open" and request.entry.agreed is False:
            request.state = "refused"
    return requests


def _waivers(judgement: Judgement) -> Iterator[Request]:
    case, now = judgement.revision.case, judgement.undecided
    still_open = [point for point in now.points if point not in judgement.closed]
    misstated = {one.record for one in case.misstated}
    for answer, kind in kinds_by_answer(case.pack).items():
        for written in case.root.children.get(kind.declared.key or "", ()):
            if written in misstated:
                continue
            points = [point for point in now.named_by(written) if point.answer == answer]
            closing = set(points)
            verdict = verdict_of(point.finding for point in still_open if point not in closing)
            request = Request(answer, _key(answer, written), written.origin, "open", verdict, written, points)
            if not points:
                request.state, request.why_not = "void", now.unmet.why_not(written)
            elif all(point in judgement.closed for point in points):
                request.state = "granted"
            yield request


def _misstated(judgement: Judgement) -> Iterator[Request]:
    """None can be granted: with a mistyped key left out, it would reach further than was asked."""
    case = judgement.revision.case
    answers = {kind.name: answer for answer, kind in kinds_by_answer(case.pack).items()}
    for kind, written, faults in case.misstated:
        answer: Literal["accepted", "confirmed", "reading"] = answers[kind] if kind else "reading"
        key = digest((written and _key(answer, written), [one.message.say("en") for one in faults]))
        origin = written.origin if written else faults[0].origin
        yield Request(answer, key, origin, "void", judgement.assessment.verdict, written, faults=faults)


def _key(answer: str, written: Record) -> str:
    signed = ACCEPTANCE_FACTS[2:]
    facts = sorted((name, fold(comparable(one.value))) for name, one in written.facts.items() if name not in signed)
    return digest((answer, facts))


def _readings(judgement: Judgement) -> Iterator[Request]:
    assessment = judgement.assessment
    asked, in_force = judgement.revision.case.readings, assessment.case.readings
    places: dict[tuple[str, str], Origin | None] = {(name, one.value): one.origin for name, one in asked.items()}
    places |= {(name, one.value): None for name, one in in_force.items() if (name, one.value) not in places}
    for (name, choice), origin in places.items():
        reading = assessment.pack.readings[name]
        used = in_force[name].value if name in in_force else reading.declared.default
        request = Request("reading", digest((name, choice)), origin, "open", assessment.verdict, reading=(name, choice))
        if choice == used:
            request.state = "granted" if name in in_force else "void"
            if choice != reading.declared.default:
                request.effect = effect_of(assessment, reading, choice, reading.declared.default)
        else:
            request.effect = effect_of(assessment, reading, used, choice)
            request.verdict = request.effect.trial.verdict
        yield request
