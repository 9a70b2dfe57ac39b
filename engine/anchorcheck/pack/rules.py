"""The rules that authors write, with their formulas parsed."""

from functools import partial

from anchorcheck.base.language import Text
from anchorcheck.base.problems import BadValueError, InputError, Origin, Problem, refusing
from anchorcheck.formula.terms import BOOLEAN, NONE, Slot, Term, Type, common_type
from anchorcheck.pack.declarations import Withholding
from anchorcheck.pack.files import PackFiles, RuleEntry
from anchorcheck.pack.literals import convert
from anchorcheck.pack.model import STATUSES, Kind, Refusal, Rule, Template, Value
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import located, one_of, unit_named

_DESCRIBING = {"label", "symbol", "unit", "choices", "publish", "passport"}


class RuleBuilder:
    def __init__(self, scope: PackScope, files: PackFiles, problems: list[Problem]) -> None:
        self.scope = scope
        self.pack = scope.pack
        self.files = files
        self.problems = problems

    def promise_values(self) -> None:
        """Creates the rules, still without formulas, and makes the names of their values known."""
        givers: dict[tuple[str, str], list[Rule]] = {}
        for written in self.files.rules.values():
            declared = written.entry.declared
            with located(written.entry.at("for"), self.problems):
                kind = self.scope.kind(declared.kind)
                rule = Rule(written.id, written.sort, kind, written.entry.at(), declared, declared.clause)
                part = getattr(declared, "part", None) or written.file_part or self.pack.declared.default_part
                rule.part = one_of(part, self.pack.declared.parts)
                self.pack.rules[rule.id] = rule
                if gives := getattr(declared, "gives", None):
                    givers.setdefault((kind, gives), []).append(rule)
        for (kind, name), rules in givers.items():
            with located(rules[0].origin, self.problems):
                owner = self.pack.kinds[kind]
                if name in owner.facts:
                    self._add_value(owner, owner.slots[name], rules)
                else:
                    self.scope.promise(kind, name, partial(self._value_slot, owner, name, rules))

    def _value_slot(self, kind: Kind, name: str, rules: list[Rule]) -> Slot:
        declared = self._describing(rules).declared
        found = common_type([self._value_type(rule) for rule in rules])
        if found is None:
            raise BadValueError("pack.type_mismatch", source=name)
        if found.name == "number":
            found = Type("number", unit_named(declared.unit))
        elif labels := getattr(declared, "choices", None):
            found = Type("text", choices={one_of(choice, labels): labels[choice] for choice in found.choices or labels})
        label = getattr(declared, "label", None) or declared.title
        slot = Slot(kind.name, name, found, label, getattr(declared, "symbol", None))
        self._add_value(kind, slot, rules)
        return slot

    def _value_type(self, rule: Rule) -> Type:
        return self._formula(rule, "value").type if rule.sort == "derive" else BOOLEAN

    def _describing(self, rules: list[Rule]) -> Rule:
        describing = [rule for rule in rules if _DESCRIBING & self.files.rules[rule.id].entry.fields.keys()]
        if len(describing) > 1:
            raise BadValueError("pack.described_twice", rules=[rule.id for rule in describing])
        return (describing or rules)[0]

    def _add_value(self, kind: Kind, slot: Slot, rules: list[Rule]) -> None:
        declared = self._describing(rules).declared
        passport, publish = getattr(declared, "passport", None), getattr(declared, "publish", None)
        published_as = slot.name if publish == "true" or (passport and not publish) else publish
        kind.values[slot.name] = Value(slot, rules, None if publish == "false" else published_as, passport)
        for rule in rules:
            rule.slot = slot

    def _at(self, rule: Rule, *path: str) -> Origin:
        return self.files.rules[rule.id].entry.at(*path)

    def _parsed(self, source: str, rule: Rule, origin: Origin, expected: str | None = None) -> Term:
        """A formula that another one mentions may be parsed first, so its error must carry its own place."""
        with refusing(origin):
            return self.scope.formula(source, rule.kind, expected)

    def _formula(self, rule: Rule, key: str, expected: str | None = None) -> Term:
        return self._parsed(getattr(rule.declared, key), rule, self._at(rule, key), expected)

    def _template(self, rule: Rule, text: Text | None) -> Template | None:
        return self.scope.template(text, rule.kind) if text else None

    def complete(self) -> None:
        for rule in self.pack.rules.values():
            try:
                with located(rule.origin, self.problems):
                    if rule.declared.when:
                        rule.when = self._formula(rule, "when", "boolean")
                    if gives := getattr(rule.declared, "gives", None):
                        self.scope.slot(rule.kind, gives)
                    getattr(self, f"_complete_{rule.sort}")(rule, self.files.rules[rule.id])
            except InputError as error:
                self.problems.extend(error.problems)

    def _complete_derive(self, rule: Rule, written: RuleEntry) -> None:
        assert rule.slot is not None
        rule.formula = self._formula(rule, "value", rule.slot.type.name)
        withholdings: list[tuple[Withholding | None, Origin]] = [(rule.declared.withheld, written.entry.at("withheld"))]
        if self.pack.kinds[rule.kind].values[rule.slot.name].passport:
            withholdings.insert(0, (self.pack.declared.withheld, self.files.header.at("withheld")))
        rule.refusals = tuple(
            Refusal(self._parsed(one.when, rule, origin, "boolean"), one.because, one.clause or rule.clause)
            for one, origin in withholdings
            if one
        )

    def _complete_check(self, rule: Rule, written: RuleEntry) -> None:
        declared = rule.declared
        rule.formula = self._formula(rule, "require", "boolean")
        source = f'"{declared.otherwise}"' if declared.otherwise.isalpha() else declared.otherwise
        rule.otherwise = self._parsed(source, rule, written.entry.at("otherwise"), "text")
        for status in rule.otherwise.type.choices or [declared.otherwise]:
            one_of(status, ("missing", "note") if declared.credibility else STATUSES[:-1])
        if declared.credibility and not declared.note:
            raise BadValueError("pack.missing_key", key="note")
        rule.credibility = declared.credibility
        rule.blame = self._blame(rule) if declared.blame else None
        rule.doubts = self._formula(rule, "doubts") if declared.doubts else None
        if rule.doubts and rule.doubts.type.single.name != "subject":
            raise BadValueError("pack.type_mismatch", source=declared.doubts)
        rule.message, rule.remedy = self._template(rule, declared.message), self._template(rule, declared.remedy)

    def _blame(self, rule: Rule) -> Term:
        """A list here may hold facts of different types, which a list in a formula may not."""
        source = rule.declared.blame
        if isinstance(source, str):
            return self._formula(rule, "blame")
        return Term("list", NONE, tuple(self._parsed(one, rule, self._at(rule, "blame")) for one in source))

    def _complete_validate(self, rule: Rule, _written: RuleEntry) -> None:
        rule.formula = self._formula(rule, "require", "boolean")
        rule.message = self._template(rule, rule.declared.message)
        one_of(rule.declared.blame, self.pack.kinds[rule.kind].facts)

    def _complete_row(self, rule: Rule, written: RuleEntry) -> None:
        programme = self.pack.declared.programme
        if programme is None:
            raise BadValueError("pack.missing_key", key="programme")
        made = self.pack.kinds[self.scope.kind(programme.kind)]
        one_of(rule.kind, made.around[:1])
        rule.makes = made.name
        for name, source in rule.declared.set.items():
            fact = made.facts[one_of(name, made.facts)]
            try:
                value = None if source is None else convert(fact, source, ".")
                term = Term("const", NONE if value is None else fact.slot.type, data=value, source=source or "")
            except BadValueError:
                term = self._parsed(source, rule, written.entry.at("set", name))
            if common_type([term.type.single, fact.slot.type]) is None:
                raise BadValueError("pack.type_mismatch", source=source)
            rule.fields[name] = term
