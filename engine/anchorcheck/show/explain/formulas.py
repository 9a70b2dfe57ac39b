"""Formulas for a reader who has not seen the pack: symbols and labels in place of its names."""

from collections.abc import Callable
from typing import Any

from anchorcheck.advise.why.steps import LOOPS
from anchorcheck.advise.why.working import Working
from anchorcheck.base.language import catalogue, say
from anchorcheck.base.numbers import Quantity
from anchorcheck.base.units import in_unit
from anchorcheck.formula.gaps import NOT_APPLICABLE
from anchorcheck.formula.notation import notation, plain_symbol, separator
from anchorcheck.formula.terms import NUMBER, Slot, Term, Type
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.show.view import View

_MOST_NUMBERS = 8


class Formulas(View):
    area = "explain"

    def label(self, slot: Slot) -> str:
        return slot.label.say(self.lang)

    def symbol(self, slot: Slot) -> str:
        return plain_symbol(slot, self.lang) if slot.symbol else self.say("quoted", text=self.label(slot))

    def of(self, node: Node, here: Subject) -> str:
        """The node's symbol, with its subject unless that is evident from `here`."""
        return self.symbol(node.own_slot) + self._whose(node, here, "[{}]")

    def titled(self, node: Node, here: Subject) -> str:
        """The same outside a formula, where a label needs no quotation marks."""
        return (
            self.of(node, here)
            if node.own_slot.symbol
            else self.label(node.own_slot) + self._whose(node, here, " ({})")
        )

    def _whose(self, node: Node, here: Subject, form: str) -> str:
        evident = (
            node.subject in here.around.values()
            or node.subject.kind.declared.single
            or any(around in node.subject.parts for around in here.around.values())
        )
        return "" if evident or self.name(node.subject) == self.name(here) else form.format(self.name(node.subject))

    def stated(self, node: Node, here: Subject) -> str:
        """`x = 5 mm`, or `Label: choice`."""
        if isinstance(node.value, float) and node.own_slot.symbol:
            return f"{self.of(node, here)} = {self.words(node.value, node.own_slot.type)}"
        if node.role == "reading":
            name = next(name for name, one in self.assessment.pack.readings.items() if one.slot is node.own_slot)
            return self.say("reading", name=name, choice=node.value)
        return f"{self.titled(node, here)}: {self.words(node.value, node.own_slot.type)}"

    def symbolic(self, working: Working, here: Subject) -> str:
        """The reduced formula in symbols."""
        term, nodes = working.formula, working.nodes
        assert term is not None
        tight = {part.args[1 if part.op == "/" else 0] for part in term.walk() if part.op in ("/", "**")}

        def whole(part: Term, slot: Slot | None, words: str) -> str:
            """A symbol that is itself a product or a ratio keeps together as a divisor or under a power."""
            compound = slot and slot.symbol and any(sign in self.symbol(slot) for sign in "·/")
            return f"({words})" if compound and part in tight else words

        def substitute(part: Term) -> str | None:
            if part in nodes:
                return whole(part, nodes[part].slot, self.of(nodes[part], here))
            if part.op in ("name", "attr") and isinstance(part.data, Slot):
                return whole(part, part.data, self.symbol(part.data))
            if part.op in ("around", "attr", "var", "find") and (kind := part.type.single.kind):
                return self.say("quoted", text=self.assessment.pack.kinds[kind].declared.title)
            if part.op == "var" and part.type.name == "number":
                return "x"
            if part.op in LOOPS:
                return notation(part.args[2], self.lang, substitute)
            return self._call(part, substitute) if _is_worded(part) else None

        return notation(term, self.lang, substitute)

    def numeric(self, working: Working) -> str:
        """The reduced formula with numbers put in."""
        formula, steps = working.formula, working.steps
        assert formula is not None
        powers = {part.args[0] for part in formula.walk() if part.op == "**"}

        def substitute(part: Term) -> str | None:
            step = steps.get(part)
            if step is not None and (step.node or part.op in (*LOOPS, "attr")):
                if isinstance(step.value, list):
                    return self._listed(step.value, part.type.single)
                words = self.words(step.value, part.type)
                bracket = words.startswith("-") or (part in powers and " " in words)
                return f"({words})" if bracket else words
            if step is not None and part.op == "/" and part.args[1].op == "unit" and part.args[0] in working.nodes:
                return self.words(step.value, NUMBER)  # a formula fitted to units takes the bare number
            if step is not None and (step.function == "len" or part.op == "find"):
                return self.words(step.value, part.type)
            return self._call(part, substitute) if _is_worded(part) else None

        return notation(formula, self.lang, substitute)

    def _listed(self, values: list[Any], kind: Type) -> str:
        values = [value for value in values if value is not NOT_APPLICABLE]
        if not values or not all(isinstance(value, float) for value in values):
            return self.words(values, Type("list", item=kind))
        numbers = [Quantity(in_unit(value, kind.unit)).say(self.lang) for value in values]
        if len(numbers) > _MOST_NUMBERS:
            ends = [Quantity(in_unit(pick(values), kind.unit)).say(self.lang) for pick in (min, max)]
            numbers = [" … ".join(dict.fromkeys(ends))]
        return separator(self.lang).join(numbers) + (f" {kind.unit.say(self.lang)}" if kind.unit else "")

    def _choice_label(self, key: Term, words: str) -> str:
        """A choice that a formula spells out, by its label in any fact that offers it."""
        if key.op != "const" or not isinstance(key.data, str):
            return words
        slots = (slot for kind in self.assessment.pack.kinds.values() for slot in kind.slots.values())
        labels = (label.say(self.lang) for slot in slots if (label := (slot.type.choices or {}).get(key.data)))
        return next(filter(None, labels), words)

    def _call(self, term: Term, substitute: Callable[[Term], str | None]) -> str:
        operands = [notation(one, self.lang, substitute) for one in term.args]
        joined = separator(self.lang).join(operands)
        if term.op == "call" and term.data.name == "either":
            return f" {say(self.lang, 'result.or')} ".join(operands)
        if term.op == "call":
            return self.say(f"function_{term.data.name}", of=joined)
        table = term.data[0]
        keys = [self._choice_label(key, words) for key, words in zip(term.args, operands, strict=True)]
        joined = separator(self.lang).join(keys)
        if table.number:
            return say(self.lang, "result.lookup", table=table.number, keys=joined)
        return f"{self.say('quoted', text=table.title)}[{joined}]"


def _is_worded(term: Term) -> bool:
    return term.op in ("lookup", "interpolate") or (
        term.op == "call" and (term.data.name == "either" or f"function_{term.data.name}" in catalogue("explain"))
    )
