"""A catalogue as plain data in one language: the JSON output, from which the other views are laid out."""

from typing import Any

from anchorcheck.audit.catalogue import Catalogue, Item
from anchorcheck.audit.clauses import Clause, numbers_in
from anchorcheck.audit.keys import key_text
from anchorcheck.base.language import Lang, Text
from anchorcheck.base.units import in_unit
from anchorcheck.formula.notation import notation, plain_symbol
from anchorcheck.formula.tables import Table
from anchorcheck.formula.terms import TRUE, Slot, Term, Type
from anchorcheck.pack.model import Fact, Reading, Rule, Value

Record = dict[str, Any]


class Records:
    def __init__(self, catalogue: Catalogue, lang: Lang) -> None:
        self.catalogue = catalogue
        self.pack = catalogue.pack
        self.lang = lang

    def summary(self) -> Record:
        pack = self.pack
        return {
            "id": pack.id,
            "version": pack.declared.version,
            "name": self._say(pack.declared.name),
            "title": self._say(pack.declared.title),
            "caveat": self._say(pack.declared.caveat),
            "counts": {
                "rules": len(pack.rules),
                "examples": self.catalogue.example_count,
                "readings": len(pack.readings),
            },
        }

    def contents(self, readings_only: bool = False) -> Record:
        clauses = {"coverage": self.catalogue.counts, "clauses": list(map(self._clause, self.catalogue.clauses))}
        readings = list(map(self._reading, self.catalogue.readings))
        return self.summary() | ({} if readings_only else clauses) | {"readings": readings}

    def item(self, item: Item) -> Record:
        head = {"pack": self.pack.id, "sort": item.sort, "id": item.name, "title": self._say(item.title)}
        details: Record = getattr(self, f"_{item.sort}")(item.thing)
        return head | {"place": str(item.origin)} | details

    def _say(self, text: Text | None) -> str | None:
        return text.say(self.lang) or None if text else None

    def _formula(self, term: Term | None) -> Record | None:
        if term is None or term is TRUE:
            return None
        return {"symbols": notation(term, self.lang), "written": term.source or "~"}

    def _unit(self, kind: Type) -> str | None:
        unit = kind.single.unit
        return unit.say(self.lang) if unit else None

    def _slot(self, slot: Slot) -> Record:
        return {
            "id": f"{slot.kind}.{slot.name}",
            "title": self._say(slot.label),
            "symbol": plain_symbol(slot, self.lang) if slot.symbol else None,
            "unit": self._unit(slot.type),
        }

    def _titled(self, names: tuple[str, ...]) -> list[Record]:
        rules, tables = self.pack.rules, self.pack.tables
        titles = (
            rules[name].declared.title if name in rules else tables[name].title if name in tables else None
            for name in names
        )
        return [{"id": name, "title": self._say(title)} for name, title in zip(names, titles, strict=True)]

    def _clause(self, clause: Clause) -> Record:
        return {
            "section": clause.section,
            "id": clause.number,
            "title": self._say(clause.title),
            "state": clause.state,
            "rules": self._titled(clause.rules),
            "attested": self._titled(clause.attested),
            "not_normative": self._say(clause.not_normative),
        }

    def _rule(self, rule: Rule) -> Record:
        declared, inputs = rule.declared, self.catalogue.inputs(rule)
        return {
            "action": rule.sort,
            "clause": rule.clause,
            "formula_numbers": numbers_in(declared.formula),
            "restored": declared.restored,
            "credibility": rule.credibility,
            "for": rule.kind,
            "gives": self._slot(rule.slot) if rule.slot else None,
            "when": self._formula(rule.when),
            "formula": self._formula(rule.formula),
            "set": {name: self._formula(term) for name, term in rule.fields.items()},
            "withheld": [{"when": self._formula(one.when), "because": self._say(one.because)} for one in rule.refusals],
            "otherwise": getattr(declared, "otherwise", None),
            "note": self._say(declared.note),
            "message": self._say(rule.message and rule.message.text),
            "remedy": self._say(rule.remedy and rule.remedy.text),
            "inputs": list(map(self._slot, inputs.slots)),
            "tables": [table.name for table in inputs.tables],
            "readings": inputs.readings,
            "dependants": [name for name in self.catalogue.dependants(rule.slot) if name != rule.id],
            "examples": declared.examples.written if isinstance(declared.examples.written, list) else [],
        }

    def _value(self, value: Value) -> Record:
        written = [rule for rule in value.rules if rule.declared]
        return self._slot(value.slot) | {
            "formula": None if written else self._formula(value.rules[0].formula),
            "rules": self._titled(tuple(rule.id for rule in written)),
            "dependants": self.catalogue.dependants(value.slot),
        }

    def _fact(self, fact: Fact) -> Record:
        declared, kind = fact.declared, fact.slot.type.single
        return self._slot(fact.slot) | {
            "clause": declared.clause,
            "type": "text" if kind.choices else declared.type,
            "range": declared.range,
            "choices": {choice: self._say(label) for choice, label in (kind.choices or {}).items()},
            "default": declared.default,
            "optional": declared.optional,
            "when": self._formula(fact.when),
            "note": self._say(declared.hint),
            "dependants": self.catalogue.dependants(fact.slot),
        }

    def _table(self, table: Table) -> Record:
        def cell(value: Any, kind: Type) -> Any:
            return in_unit(value, kind.unit) if isinstance(value, float) else value

        rows = [
            [key_text(key, kind.unit) for key, kind in zip(row.keys, table.keys.values(), strict=True)]
            + [cell(row.cells[name], kind) for name, kind in table.columns.items()]
            for row in table.rows
        ]
        return {
            "clause": table.clause,
            "number": table.number,
            "columns": [
                {"id": name, "unit": self._unit(kind)} for name, kind in (*table.keys.items(), *table.columns.items())
            ],
            "rows": rows,
            "dependants": self.catalogue.dependants(table),
        }

    def _reading(self, reading: Reading) -> Record:
        declared = reading.declared
        return {
            "id": reading.id,
            "title": self._say(declared.title),
            "clause": declared.clause,
            "formula_numbers": self.catalogue.formula_numbers(reading),
            "reason": self._say(declared.reason),
            "default": declared.default,
            "choices": {choice: self._say(label) for choice, label in declared.choices.items()},
            "dependants": self.catalogue.dependants(reading.id),
        }
