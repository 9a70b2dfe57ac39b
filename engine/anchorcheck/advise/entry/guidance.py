"""For a case with blank subjects in it: which of their facts are asked for, and within what limits."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

from anchorcheck.advise.entry.conditions import Condition, asked_of, conjuncts, outlook
from anchorcheck.advise.entry.limits import Limit, limits_in
from anchorcheck.advise.entry.needs import needs_in
from anchorcheck.case.model import Case, Given, Record
from anchorcheck.formula.gaps import NOT_APPLICABLE
from anchorcheck.formula.terms import Term
from anchorcheck.infer.firing import fired
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Fact, Kind

Entry = tuple[Record, str]  # a fact of one record


class Ask(NamedTuple):
    is_optional: bool  # only subjects that may be left out need it
    condition: Condition | None = None  # it is needed only on these answers
    is_barred: bool = False  # on any other, it does not apply at all


class Guidance:
    def __init__(self, case: Case, optional: Collection[Record], matcher: str) -> None:
        """`optional` are the records of the root's lists that may be left out."""
        self._records: dict[Record, Record] = {}  # by its twin in any run
        plain = self._run(case, (), {}, matcher)
        self.world, self.namer = plain, Namer(plain)
        self.subjects = self._subjects_of(plain)
        self.limits: dict[Entry, list[Limit]] = {
            (self.record(subject), name): limits for (subject, name), limits in limits_in(plain).items()
        }
        # An optional fact that this case needs, such as a torque, brings other needs with it once it is typed.
        needs = self._needs(plain)
        stand_ins = {entry: value for entry in needs if (value := _stand_in(case.pack.kinds[entry[0].kind], entry[1]))}
        whole = self._run(case, (), stand_ins, matcher) if stand_ins else plain
        self._as_filled = self._subjects_of(whole)
        if stand_ins:
            needs |= self._needs(whole)
            for (subject, name), limits in limits_in(whole).items():  # only that there will be a limit is known
                self.limits.setdefault((self.record(subject), name), [Limit(clauses=limits[0].clauses)])
        self._least = self._run(case, optional, stand_ins, matcher) if optional else whole
        required = self._needs(self._least) if optional else needs
        found = {entry: (condition, entry not in required) for entry, condition in (needs | required).items()}
        self.asks = {
            entry: ask
            for entry, (condition, is_optional) in found.items()
            if (ask := self._ask(entry, condition, is_optional and entry not in stand_ins))
        }

    def record(self, subject: Subject) -> Record:
        return self._records[subject.own_record]

    def applies(self, record: Record, name: str) -> bool:
        return self._as_filled[record].nodes[name].role != "unused"

    def may_apply(self, fact: Fact) -> bool:
        """To a subject that is yet to be added."""
        kinds, root = self.world.pack.kinds, self.world.root
        kind = kinds[fact.slot.kind]
        if not set(kind.around) <= root.around.keys():
            return True
        return self.world.create(kind, root.around, root.origin).nodes[fact.slot.name].role != "unused"

    def lacks(self, record: Record, name: str) -> Entry | None:
        """Where the fact is looked for last, if nobody gives it."""
        node = self._as_filled[record].nodes[name]
        return (self.record(node.subject), name) if node.role == "absent" else None

    def may_be_claimed(self, fact: Fact) -> bool:
        """False of a claim on a value that this case's passport will not have."""
        for claimed, value, _ in self.world.pack.claimables:
            if claimed is fact.slot and (subjects := self.world.subjects[value.slot.kind]):
                return any(subject.nodes[value.slot.name].value is not NOT_APPLICABLE for subject in subjects)
        return True

    def readings(self) -> set[str]:
        """Those that may bear on this case."""
        decided = {
            node.rule
            for world in (self.world, self._least)
            for node in world.nodes
            if node.rule and node.role == "derived"
        }
        terms: Iterator[Term] = (part for rule in decided for term in rule.terms() for part in term.walk())
        return {*self.world.readings, *self._least.readings, *(term.data for term in terms if term.op == "reading")}

    def _run(self, case: Case, without: Collection[Record], more: Mapping[Entry, Any], matcher: str) -> World:
        copy, twins = case.copy()
        self._records |= {twin: record for record, twin in twins.items()}
        for key, records in copy.root.children.items():
            copy.root.children[key] = [one for one in records if self._records[one] not in without]
        for (record, name), value in more.items():
            twins[record].facts[name] = Given(value, record.origin)
        return fired(copy, matcher)

    def _subjects_of(self, world: World) -> dict[Record, Subject]:
        return {self.record(subject): subject for subject in (world.root, *world.root.inside())}

    def _needs(self, world: World) -> dict[Entry, Condition | None]:
        found = needs_in(world)
        counts = Counter(subject for subject, _ in found)
        holders = {(subject, name): asked_of(subject, name) for subject, name in found}
        # Each is asked for itself where some have answered, or where it would have nothing to show that it was tested.
        singly = {
            (holder, name)
            for (subject, name), holder in holders.items()
            if counts[subject] == 1 and subject.record and not subject.record.facts
        }
        pairs = {(holder, name) for (_, name), holder in holders.items()}
        singly |= {pair for pair in pairs if any(one.record and pair[1] in one.record.facts for one in pair[0].parts)}
        return {
            (
                self.record(subject if (holders[subject, name], name) in singly else holders[subject, name]),
                name,
            ): condition
            for (subject, name), condition in found.items()
        }

    def _ask(self, entry: Entry, condition: Condition | None, is_optional: bool) -> Ask | None:
        subject = self._as_filled[entry[0]]
        when = subject.kind.facts[entry[1]].when
        applies = outlook(subject.nodes.world, list(conjuncts(when)), subject) if when else True
        if not isinstance(applies, Condition):
            return Ask(is_optional, condition) if applies else None
        demanded = {limit.answer for limit in self.limits.get((self.record(applies.subject), applies.name), ())}
        return Ask(is_optional, applies, is_barred=demanded.isdisjoint(applies.answers))


def _stand_in(kind: Kind, name: str) -> float | None:
    """Any value will do: only the needs that follow from there being one are taken."""
    fact = kind.facts[name]
    if not fact.declared.optional or fact.slot.type.name != "number" or fact.range is None:
        return None
    return next((end for end in (fact.range.high, fact.range.low) if end and math.isfinite(end)), None)
