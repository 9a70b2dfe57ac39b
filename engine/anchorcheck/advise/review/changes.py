"""What changed between two revisions: facts, findings, passport values and the verdict."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any, NamedTuple, TypeVar

from anchorcheck.advise.review.content import comparable, lasting_id, subject_key
from anchorcheck.advise.review.pairing import Pairing, in_effect, typed_facts
from anchorcheck.base.problems import Origin
from anchorcheck.case.measurements import measurements, places_results
from anchorcheck.case.model import Case, Record
from anchorcheck.infer.assessment import Assessment, Result
from anchorcheck.infer.decisions import decisions_of
from anchorcheck.infer.findings import LEFT_OUT, Finding
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.model import Fact, Pack

T = TypeVar("T")
Sides = tuple[T | None, T | None]  # old and new


class FactChange(NamedTuple):
    name: str
    subjects: Sides[Subject]  # None where the subject itself was added or removed
    values: Sides[Any]
    measured: bool  # also of setting a measured test aside
    is_whole: bool = False  # it came or went with its subject
    bears_on_results: bool = False  # a figure of their conditions, or what they are results of

    @property
    def subject(self) -> Subject:
        found = self.subjects[1] or self.subjects[0]
        assert found is not None
        return found

    @property
    def fact(self) -> Fact:
        return self.subject.kind.facts[self.name]

    @property
    def is_addition(self) -> bool:
        """Nothing that was there is gone or other than it was."""
        sets_aside = self.name == self.subject.kind.declared.set_aside_by
        return self.values[0] is None and not (sets_aside and self.subjects[0])

    @property
    def rewrites_a_measurement(self) -> bool:
        return (self.measured or self.bears_on_results) and not self.is_addition

    @property
    def withdraws_results(self) -> bool:
        """It sets them aside, or makes them results of something else."""
        kind = self.subject.kind
        return self.name == kind.declared.set_aside_by or self.name in kind.declared.id_from

    @property
    def place(self) -> Origin:
        typed = (one.record.facts.get(self.name) for one in self.subjects[::-1] if one and one.record)
        return next((given.origin for given in typed if given), self.subject.origin)


@dataclass
class Changes:
    old: Assessment
    new: Assessment
    facts: list[FactChange]  # altered and removed measurements first
    findings: list[Sides[Finding]]
    values: list[Sides[Result]]
    waivers: list[Sides[Record]]  # the dossier's own, added or withdrawn
    readings: dict[str, Sides[str]]  # likewise

    @property
    def is_empty(self) -> bool:
        return not (self.facts or self.findings or self.values or self.waivers or self.readings)


def changes_between(old: Assessment, new: Assessment, received: tuple[Case, Case]) -> Changes:
    """`received` are the two cases with their own decisions."""
    pairing = Pairing(old, new)
    facts = sorted(_facts(old, new, pairing), key=_rank)
    before, after = ({name: given.value for name, given in case.readings.items()} for case in received)
    readings = {name: (before.get(name), after.get(name)) for name in before | after}
    waivers = _differing(_waivers(received[0]), _waivers(received[1]), _written)
    findings = _findings(old, pairing.twins), _findings(new, {})
    return Changes(
        old,
        new,
        facts,
        [pair for pair in _differing(*findings, lambda one: one.status) if _matters(pair)],
        list(_differing(_values(old), _values(new), lambda one: comparable(one.node.value))),
        [side for old_one, new_one in waivers for side in ((old_one, None), (None, new_one)) if any(side)],
        {name: sides for name, sides in readings.items() if sides[0] != sides[1]},
    )


def _rank(change: FactChange) -> tuple[bool, ...]:
    rewrites = change.rewrites_a_measurement
    return not rewrites, rewrites and not change.measured, change.is_addition


def _waivers(case: Case) -> Iterator[tuple[Hashable, Record]]:
    return ((record.kind, record) for records in decisions_of(case).values() for record in records)


def _written(record: Record) -> list[tuple[str, str]]:
    return sorted((name, comparable(given.value)) for name, given in record.facts.items())


def _differing(
    olds: Iterable[tuple[Hashable, T]], news: Iterable[tuple[Hashable, T]], content: Callable[[T], object]
) -> Iterator[Sides[T]]:
    """Under each key, those of equal content cancel out, and the rest are paired in order. No content is as absent."""
    sides: dict[Hashable, tuple[list[T], list[T]]] = defaultdict(lambda: ([], []))
    for key, one in olds:
        sides[key][0].append(one)
    for key, one in news:
        gone, come = sides[key]
        same = next((at for at, other in enumerate(gone) if content(other) == content(one)), None)
        if same is None:
            come.append(one)
        else:
            del gone[same]
    for gone, come in sides.values():
        yield from (pair for pair in zip_longest(gone, come) if any(one and content(one) for one in pair))


def _findings(assessment: Assessment, twins: dict[Subject, Subject]) -> Iterator[tuple[Hashable, Finding]]:
    """An entered subject goes by its twin in the new revision, since it may be in another row there."""
    claims = {claim.finding for claim in assessment.claims}
    for one in assessment.findings:
        if one.rule != LEFT_OUT:  # of the files, not of the facts
            is_entered = one.subject.record and one not in claims
            where = twins.get(one.subject, one.subject) if is_entered else subject_key(assessment, one.subject)
            key: Hashable = one.rule, one.title.say("en"), where
            yield key, one


def _matters(pair: Sides[Finding]) -> bool:
    return any(one and one.status != "pass" for one in pair)


def _values(assessment: Assessment) -> Iterator[tuple[Hashable, Result]]:
    for one in assessment.values:
        if one.value.passport:
            yield (one.value.published_as, subject_key(assessment, one.node.subject)), one


def _facts(old: Assessment, new: Assessment, pairing: Pairing) -> Iterator[FactChange]:
    told_apart = {*(claimable.rule.kind for claimable in new.pack.claimables), *new.pack.decision_kinds}
    for sides in pairing.pairs:
        present = [one for one in sides if one]
        kind = present[0].kind
        if kind.name in told_apart:
            continue
        for name in dict.fromkeys(name for one in present for name in typed_facts(one)):
            if len(present) == 1 or _differs(pairing, present[0], present[1], name):
                before, after = (in_effect(one, name) if one else None for one in sides)
                measured = kind.facts[name].declared.measured
                sets_aside = name == kind.declared.set_aside_by and _holds_measurements(present[0])
                bears = len(present) == 2 and _bears_on_results(new.pack, pairing, present[0], name)
                yield FactChange(name, sides, (before, after), measured or sets_aside, len(present) == 1, bears)
    for was, now in _differing(_claims(old), _claims(new), lambda node: comparable(node.value)):
        subjects = was.subject if was else None, now.subject if now else None
        name = next(one.slot.name for one in (was, now) if one and one.slot)
        yield FactChange(name, subjects, (was.value if was else None, now.value if now else None), False)


def _claims(assessment: Assessment) -> Iterator[tuple[Hashable, Node]]:
    """One by one, since an entry may claim several values, and several entries the same one."""
    for one in assessment.claims:
        yield (one.value.published_as, subject_key(assessment, one.claimed.subject)), one.claimed


def _differs(pairing: Pairing, old: Subject, new: Subject, name: str) -> bool:
    if name == "id":
        return lasting_id(old) != lasting_id(new)
    if pairing.text(old, name) == pairing.text(new, name):
        return False
    holders = [one for one in (old, new) if name in typed_facts(one)]
    return len(holders) == 2 or not _is_only_moved(pairing, holders[0], name)


def _is_only_moved(pairing: Pairing, holder: Subject, name: str) -> bool:
    """Typed once in one revision, and in the other on each subject that takes it from there."""
    node = holder.nodes[name]
    takers = (one for one in pairing.twins if name in one.kind.facts and one.kind.facts[name].holders)
    heirs = [one for one in takers if one is not holder and one.nodes[name] is node]
    return bool(heirs) and all(pairing.text(one, name) == pairing.text(pairing.twins[one], name) for one in heirs)


def _bears_on_results(pack: Pack, pairing: Pairing, old: Subject, name: str) -> bool:
    """A test that has no results yet is only a plan, and a rig under a new name is the same rig."""
    named = old.nodes[name].value
    if isinstance(named, Subject) and pairing.twins.get(named) is pairing.twins[old].nodes[name].value:
        return False
    is_planned = bool(old.kind.children) and not _holds_measurements(old)
    return not is_planned and ((old.kind.name, name) in measurements(pack) or places_results(old.kind, name))


def _holds_measurements(subject: Subject) -> bool:
    within = (subject, *subject.inside())
    return any(one.kind.facts[name].declared.measured for one in within for name in typed_facts(one))
