"""The clause map: how each numbered part of a standard is accounted for."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from anchorcheck.base.language import Message, Text
from anchorcheck.base.problems import Origin, Problem
from anchorcheck.base.spelling import suggestion
from anchorcheck.pack.contents import clause_order
from anchorcheck.pack.extras.clauses import ClauseDeclaration, declared_clauses
from anchorcheck.pack.model import Pack

SECTIONS = ("clauses", "formulas", "tables", "figures")
STATES = ("encoded", "attested", "not_normative", "unaccounted")


class Clause(NamedTuple):
    """A clause, formula, table or figure."""

    section: str
    number: str
    title: Text
    rules: tuple[str, ...]  # ids of rules and names of tables, less the attestations
    attested: tuple[str, ...]
    not_normative: Text | None
    origin: Origin
    mapped: bool  # False where only a rule names it

    @property
    def state(self) -> str:
        reasons = (self.rules, self.attested, self.not_normative, True)
        return next(state for state, reason in zip(STATES, reasons, strict=True) if reason)


def numbers_in(reference: str | None) -> list[str]:
    return [number for part in (reference or "").split(",") if (number := part.strip())]


def _references(pack: Pack) -> Iterator[tuple[str, str | None, str, Origin]]:
    for rule in pack.rules.values():
        if rule.credibility:  # it is ours: its clause only says whose data it guards
            continue
        yield "clauses", rule.clause, rule.id, rule.origin
        yield "formulas", rule.declared.formula, rule.id, rule.origin
    for table in pack.tables.values():
        yield "clauses", table.clause, table.name, table.origin
        yield "tables", table.number, table.name, table.origin


def clause_map(pack: Pack) -> list[Clause]:
    """The entries of extras/clauses.yaml, and after them whatever else the rules name."""
    entry = declared_clauses(pack)
    written: dict[str, dict[str, ClauseDeclaration]]
    written = {section: getattr(entry.declared, section) if entry else {} for section in SECTIONS}
    named: dict[tuple[str, str], dict[str, Origin]] = defaultdict(dict)
    for section, reference, name, origin in _references(pack):
        for number in numbers_in(reference):
            # A rule may give a table as its clause, where the table stands in no numbered clause.
            is_table = section == "clauses" and number not in written[section] and number in written["tables"]
            named["tables" if is_table else section, number][name] = origin
    clauses = []
    for section in SECTIONS:
        for number, one in written[section].items():
            assert entry is not None
            names = dict.fromkeys((*named.pop((section, number), ()), *one.rules))
            rules = tuple(name for name in names if name not in one.attested)
            origin = entry.at(section, number)
            clauses.append(Clause(section, number, one.title, rules, one.attested, one.not_normative, origin, True))
        for number in sorted((number for its, number in named if its == section), key=clause_order):
            users = named[section, number]
            clauses.append(Clause(section, number, Text(), tuple(users), (), None, next(iter(users.values())), False))
    return clauses


def clause_problems(pack: Pack) -> Iterator[Problem]:
    if declared_clauses(pack) is None:
        return
    known = [*pack.rules, *pack.tables]
    for clause in clause_map(pack):
        for message in _faults(pack, clause, known):
            yield Problem(clause.origin, message)


def _faults(pack: Pack, clause: Clause, known: list[str]) -> Iterator[Message]:
    what = Message(f"rules.one_of_{clause.section}", number=clause.number)
    if not clause.mapped:
        yield Message("rules.unmapped", what=what, rules=clause.rules)
    elif clause.state == "unaccounted":
        yield Message("rules.unaccounted", what=what)
    elif clause.not_normative and clause.state != "not_normative":
        yield Message("rules.normative_after_all", what=what, rules=(*clause.rules, *clause.attested))
    for name in (*clause.rules, *clause.attested):
        if name not in known:
            yield Message("rules.unknown_rule", what=what, name=name, hint=suggestion(name, known))
        elif name in clause.attested and (name not in pack.rules or pack.rules[name].sort != "check"):
            yield Message("rules.not_a_check", what=what, name=name)
