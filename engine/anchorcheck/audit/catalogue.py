"""A pack as things to browse: what each is, what it reads and what reads it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

from anchorcheck.audit.clauses import SECTIONS, STATES, Clause, clause_map, numbers_in
from anchorcheck.audit.formulas import formulas_of, readings_read, rule_formulas, slots_read, tables_read
from anchorcheck.base.language import LANGUAGES, Text
from anchorcheck.base.problems import Origin, refusal
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.formula.tables import Table
from anchorcheck.formula.terms import Slot
from anchorcheck.pack.contents import clause_order
from anchorcheck.pack.model import Pack, Reading, Rule


class Item(NamedTuple):
    sort: str  # rule, value, fact, table, reading or clause
    name: str
    title: Text
    origin: Origin
    thing: Any  # the Rule, Value, Fact, Table, Reading or Clause
    aliases: tuple[str, ...] = ()


class Inputs(NamedTuple):
    slots: list[Slot]
    tables: list[Table]
    readings: list[str]


class Catalogue:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack

    @cached_property
    def clauses(self) -> list[Clause]:
        return clause_map(self.pack)

    @cached_property
    def counts(self) -> dict[str, dict[str, int]]:
        """By section of the clause map, then by how its entries are accounted for."""
        found = Counter((clause.section, clause.state) for clause in self.clauses)
        counts = {section: {state: found[section, state] for state in STATES} for section in SECTIONS}
        return {section: by_state for section, by_state in counts.items() if any(by_state.values())}

    @property
    def example_count(self) -> int:
        written = (rule.declared.examples.written for rule in self.pack.rules.values())
        return sum(len(examples) for examples in written if isinstance(examples, list))

    @property
    def readings(self) -> list[Reading]:
        return sorted(self.pack.readings.values(), key=lambda reading: clause_order(reading.declared.clause))

    def formula_numbers(self, reading: Reading) -> list[str]:
        """Those that it names; else those of the rules that turn on it."""
        rules = [self.pack.rules[name] for name in self.dependants(reading.id) if name in self.pack.rules]
        of_rules = {number for rule in rules for number in numbers_in(rule.declared.formula)}
        return numbers_in(reading.declared.formula) or sorted(of_rules, key=clause_order)

    def inputs(self, rule: Rule) -> Inputs:
        terms = [formula.term for formula in rule_formulas(self.pack, rule)]
        return Inputs(slots_read(terms), tables_read(terms), readings_read(terms))

    def dependants(self, read: Slot | Table | str | None) -> list[str]:
        """The rules and declarations that read a fact or value, a table, or a reading given by its id."""
        if isinstance(read, Slot) and (fact := self.pack.kinds[read.kind].facts.get(read.name)):
            kinds = (self.pack.kinds[name] for name in (fact.home, *fact.declared.also_on))
            return list({name: None for kind in kinds for name in self._readers[kind.slots[read.name]]})
        return list(self._readers[read])

    @cached_property
    def _readers(self) -> dict[object, dict[str, None]]:
        readers: dict[object, dict[str, None]] = defaultdict(dict)
        for term, _, owner, _ in formulas_of(self.pack):
            for read in (*slots_read([term]), *tables_read([term]), *readings_read([term])):
                readers[read][owner] = None
        return readers

    @cached_property
    def items(self) -> list[Item]:
        return list(self._items())

    def _items(self) -> Iterator[Item]:
        for clause in self.clauses:
            yield Item("clause", clause.number, clause.title, clause.origin, clause)
        for rule in self.pack.rules.values():
            yield Item("rule", rule.id, rule.declared.title, rule.origin, rule)
        for kind in self.pack.kinds.values():
            for name, fact in kind.facts.items():
                if fact.home == kind.name:
                    yield Item("fact", f"{kind.name}.{name}", fact.slot.label, fact.origin, fact, (name,))
            for name, value in kind.values.items():
                aliases = (name, value.published_as or name)
                yield Item("value", f"{kind.name}.{name}", value.slot.label, value.rules[0].origin, value, aliases)
        for table in self.pack.tables.values():
            yield Item("table", table.name, table.title, table.origin, table, (table.number or table.name,))
        for reading in self.pack.readings.values():
            in_formulas = reading.id.replace("-", "_")
            aliases = (in_formulas, f"reading.{in_formulas}")
            yield Item("reading", reading.id, reading.declared.title, reading.origin, reading, aliases)

    def search(self, text: str) -> list[Item]:
        """The items with every word of `text` in their name or title, in either language."""
        words = [fold(word) for word in text.split()]
        return [item for item in self.items if all(word in _searched(item) for word in words)]


def _searched(item: Item) -> str:
    return "|".join(map(fold, (item.name, *item.aliases, *(item.title.say(lang) for lang in LANGUAGES))))


def look_up(catalogues: Iterable[Catalogue], name: str) -> list[tuple[Catalogue, Item]]:
    """All that goes by `name`. Case matters only where it tells names apart, as for `k` and `K`."""
    named = [(one, item, (item.name, *item.aliases)) for one in catalogues for item in one.items]
    found = [(one, item) for one, item, names in named if name in names]
    found = found or [(one, item) for one, item, names in named if fold(name) in map(fold, names)]
    if not found:
        known = (known for _, _, names in named for known in names)
        raise refusal(None, "rules.not_found", name=name, hint=suggestion(name, known))
    return found
