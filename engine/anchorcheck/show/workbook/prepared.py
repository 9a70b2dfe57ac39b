"""Rows prepared for the tests that the programme still asks for."""

from typing import Any

from anchorcheck.advise.plan.blanks import begun_on, tests_of
from anchorcheck.advise.plan.programme import Plan
from anchorcheck.base.spelling import fold
from anchorcheck.case.model import Case, Given, Record
from anchorcheck.case.tables.conventions import planned_facts
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.assessment import ProgrammeRow
from anchorcheck.pack.extras.workbook import Preparation
from anchorcheck.pack.literals import as_text
from anchorcheck.pack.model import Kind


def with_prepared_rows(plan: Plan, preparation: Preparation | None) -> tuple[Case, dict[Record, str]]:
    """A copy of the case with a blank record for all that remains, and for each whether it is required or optional."""
    assessment = plan.assessment
    case, twins = assessment.case.copy()
    needs: dict[Record, str] = {}
    if preparation is None:
        return case, needs
    kind, each = preparation.kind, preparation.each
    entered = case.root.children.setdefault(kind.declared.key or "", [])
    taken = {fold(record.facts["id"].value) for record in entered if "id" in record.facts}
    terms = (preparation.asked, preparation.optional)
    for row, pick in ((one.source, one.pick) for one in plan.rows):
        count, optional = (assessment.world.evaluate(term, row.subject) for term in terms)
        begun = begun_on(assessment, preparation, row.subject)
        if isinstance(count, Gap):
            continue
        groups = [[twins[test.record] for test in tests_of(one) if test.record] for one in begun]
        # An optional row that is begun must be finished.
        need = "optional" if optional is True and not (pick or any(groups)) else "required"
        if pick or not any(groups):
            record = _blank_record(case, kind, row, taken)
            entered.append(record)
            needs[record] = need
            groups.append([record])
        for group in filter(None, groups):
            for _ in range(int(count) - sum(len(record.children.get(each, ())) for record in group)):
                child = Record(kind.children[each].name, case.root.origin)
                group[-1].children.setdefault(each, []).append(child)
                needs[child] = need
    entered.sort(key=lambda record: needs.get(record) == "optional")
    for record in list(case.root.walk()):
        for key, children in record.children.items():
            record.children[key] = _with_gaps_filled(children, needs)
    return case, needs


def _with_gaps_filled(records: list[Record], needs: dict[Record, str]) -> list[Record]:
    """Blank rows go back where they stood, so that the filled ones keep their numbers."""
    if not any(record.blanks_before for record in records):
        return records
    blanks = [record for record in records if record in needs]
    listed: list[Record] = []
    for record in (record for record in records if record not in needs):
        for _ in range(record.blanks_before):
            listed.append(blanks.pop() if blanks else Record(record.kind, record.origin))
            needs.setdefault(listed[-1], "optional")
        record.blanks_before = 0
        listed.append(record)
    return listed + blanks


def _blank_record(case: Case, kind: Kind, row: ProgrammeRow, taken: set[str]) -> Record:
    facts: dict[str, Any] = {name: row.cells[name] for name in planned_facts(case.pack, kind)}
    facts = {name: value for name, value in facts.items() if value is not None and not isinstance(value, Gap)}
    if "id" in kind.facts:
        stem = made = "-".join(as_text(facts[part]) for part in kind.declared.id_from if part in facts) or kind.name
        repeat = 1
        while fold(made) in taken:
            repeat += 1
            made = f"{stem}-{repeat}"
        taken.add(fold(made))
        facts["id"] = made
    origin = case.root.origin
    return Record(kind.name, origin, {name: Given(value, origin) for name, value in facts.items()})
