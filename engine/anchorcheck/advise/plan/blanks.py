"""Tests that are not yet run, as records that the rules can be run on."""

from collections.abc import Mapping
from typing import Any

from anchorcheck.case.model import Given, Record
from anchorcheck.case.tables.conventions import planned_facts
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.workbook import Preparation


def blank_test(assessment: Assessment, preparation: Preparation, row: Subject, facts: Mapping[str, Any]) -> Record:
    """The test that a row asks for, with its full count of specimens and no result."""
    pack, world, kind, origin = assessment.pack, assessment.world, preparation.kind, assessment.case.root.origin
    assert pack.programme is not None
    named = {name: world.evaluate(pack.programme.columns[name], row) for name in planned_facts(pack, kind)}
    count = world.evaluate(preparation.asked, row)
    specimens = [
        Record(kind.children[preparation.each].name, origin) for _ in range(0 if isinstance(count, Gap) else int(count))
    ]
    test = Record(kind.name, origin, children={preparation.each: specimens})
    enter(test, preparation, {**named, **facts})
    return test


def enter(test: Record, preparation: Preparation, facts: Mapping[str, Any]) -> None:
    """An unknown value is entered as it is, so that whatever rests on it waits for the same facts."""
    for name, value in facts.items():
        if value is not NOT_APPLICABLE:
            for record in [test] if name in preparation.kind.facts else test.children[preparation.each]:
                record.facts[name] = Given(value, test.origin)


def begun_on(assessment: Assessment, preparation: Preparation, row: Subject) -> list[Subject]:
    begun = assessment.world.evaluate(preparation.begun, row)
    return begun if isinstance(begun, list) else []


def tests_of(begun: Subject) -> list[Subject]:
    members = begun.kind.declared.members
    return list(begun.nodes[members].value) if members else [begun]
