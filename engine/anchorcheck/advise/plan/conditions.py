"""What the checks will ask of each test still to be run. They are fired on blank tests, and their limits are read."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from anchorcheck.advise.entry.limits import Limit, limits_in
from anchorcheck.advise.plan.blanks import blank_test
from anchorcheck.advise.plan.layouts import arrangement_of, entered_layout
from anchorcheck.advise.plan.programme import Plan
from anchorcheck.advise.plan.rows import PlanRow
from anchorcheck.base.groups import grouped
from anchorcheck.case.model import Given, Record, with_lists
from anchorcheck.formula.terms import Slot
from anchorcheck.infer.firing import fired
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.extras.order import Ordering
from anchorcheck.pack.extras.workbook import Preparation
from anchorcheck.pack.model import Fact


class Demand(NamedTuple):
    fact: Fact
    limit: Limit


class Conditions(NamedTuple):
    demands: list[Demand]
    results: list[Fact]  # to be measured on each specimen
    layout: dict[Slot, Any]
    is_settled: bool  # else the layout merely stands in, until the customer chooses one


def conditions_of(
    plan: Plan, rows: list[PlanRow], ordering: Ordering, preparation: Preparation
) -> dict[PlanRow, Conditions]:
    """A row's demands include those on all that its test lies within or names, such as the laboratory or a rig."""
    world, records = _with_blank_tests(plan, rows, preparation)
    limits = grouped(limits_in(world).items(), lambda item: item[0][0])
    tests = {one.record: one for one in world.subjects[preparation.kind.name]}
    spoilt = cache(lambda subject, name: _spoilt_by(world, subject, name))

    def demands(row: Subject, test: Subject) -> Iterator[Demand]:
        for subject in _concerned(test):
            for (_, name), listed in limits.get(subject, ()):
                fact, unsaid = subject.kind.facts[name], ordering.left_out.get(name)
                is_asked = fact.home == subject.kind.name and not fact.declared.measured
                if is_asked and not (unsaid and plan.assessment.world.evaluate(unsaid, row) is True):
                    bears = spoilt(subject, name)
                    yield from (Demand(fact, limit) for limit in listed if bears is None or test in bears)

    return {
        row: Conditions([*demands(row.source.subject, tests[record])], _results(tests[record]), *_layout(plan, row))
        for row, record in records.items()
    }


def _with_blank_tests(plan: Plan, rows: list[PlanRow], preparation: Preparation) -> tuple[World, dict[PlanRow, Record]]:
    """Each names a blank rig and so on of its own, so that their limits are those of one row."""
    assessment, kind, root = plan.assessment, preparation.kind, plan.assessment.case.root
    links = {name: fact.slot.type.kind for name, fact in kind.facts.items()}
    named = {name: assessment.pack.kinds[other] for name, other in links.items() if other not in ("", *kind.around)}
    ids = {row: f"\0{number}" for number, row in enumerate(rows)}  # nobody can type these
    tests = {
        row: blank_test(assessment, preparation, row.source.subject, dict.fromkeys(named, ids[row])) for row in rows
    }
    added = {kind.declared.key: list(tests.values())}
    for other in named.values():
        added[other.declared.key] = [
            Record(other.name, root.origin, {"id": Given(one, root.origin)}) for one in ids.values()
        ]
    lists = {key: [*root.children.get(key, ()), *records] for key, records in added.items() if key}
    return fired(with_lists(assessment.case, lists), assessment.matcher), tests


def _concerned(test: Subject) -> list[Subject]:
    named = (test.nodes[name].value for name, fact in test.kind.facts.items() if fact.slot.type.kind)
    others = (one for one in named if isinstance(one, Subject))
    return list(dict.fromkeys([*test.around.values(), *test.parts[:1], *others]))


def _spoilt_by(world: World, subject: Subject, name: str) -> set[Subject] | None:
    """The tests that a breach of this fact's limit would put in doubt; None where its checks do not list them."""
    slot = subject.kind.slots[name]
    doubted = [
        world.evaluate(rule.doubts, subject) if rule.doubts else None
        for rule in subject.decisions
        if rule.sort == "check" and not rule.credibility and any(part.data is slot for part in rule.formula.walk())
    ]
    if not doubted or not all(isinstance(one, list) for one in doubted):
        return None
    return {test for listed in doubted for test in listed or ()}


def _results(test: Subject) -> list[Fact]:
    return [
        fact
        for specimen in test.parts[:1]
        for name, fact in specimen.kind.facts.items()
        if fact.declared.measured and not fact.declared.optional and specimen.nodes[name].role != "unused"
    ]


def _layout(plan: Plan, row: PlanRow) -> tuple[dict[Slot, Any], bool]:
    assessment, rehearsing, subject = plan.assessment, plan.planning.rehearsing, row.source.subject
    arrangement = arrangement_of(assessment, rehearsing, subject) if rehearsing else None
    if rehearsing is None or arrangement is None:
        return {}, True
    if row.pick is None and (entered := entered_layout(assessment, rehearsing, subject)):
        return entered, True
    return dict(arrangement.values), arrangement.is_claimed
