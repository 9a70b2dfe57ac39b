"""Reads from an assessment what a description names, and words it."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

from anchorcheck.base.language import Lang, Text
from anchorcheck.base.numbers import DIGITS, PASSPORT_DIGITS, format_number, round_to_safe_side
from anchorcheck.base.units import UNITS, Unit, in_unit
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap, Unknown
from anchorcheck.formula.terms import Slot, Type
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.extras.documents import ItemLayout, Line
from anchorcheck.render.document import BLANK, DASH, Rich, Run, joined, rich
from anchorcheck.render.symbols import label, symbol
from anchorcheck.show.layout_reader import LayoutReader

PROVISIONAL = Run("*")
_TYPED_DIGITS = 12


class Reader(LayoutReader):
    area = "documents"

    def __init__(self, assessment: Assessment, lang: Lang, rated: bool) -> None:
        super().__init__(assessment, lang)
        self.rated = rated
        self.stated: set[Node] = set()  # shown with the subject that holds them, so not again with those sharing them
        self.symbols: dict[Slot, None] = {}  # shown without their labels

    def holds(self, condition: str | None, subject: Subject) -> bool:
        """Nothing is stated on an unknown condition."""
        return condition is None or self.evaluate(condition, subject) is True

    def within(self, kind: str, subject: Subject) -> list[Subject]:
        """In the order entered, with those set aside. Where none can lie within `subject`, all of them."""
        if kind in subject.around:
            return [subject.around[kind]]
        declared = self.assessment.pack.kinds[kind].declared
        if declared.inside == subject.kind.name:
            return [one for one in subject.parts if one.kind.name == kind]
        if declared.groups == subject.kind.name:
            return [one for one in self.world.subjects[kind] if subject in one.parts]
        entered = declared.key and not declared.inside
        candidates = self.world.root.parts if entered else self.world.subjects[kind]
        own = subject.kind.name
        return [one for one in candidates if one.kind.name == kind and one.around.get(own, subject) is subject]

    def is_set_aside(self, subject: Subject) -> bool:
        return any(one in self.world.set_aside for one in subject.around.values())

    def slot(self, name: str, kind: str) -> Slot:
        slot: Slot = self.scope.formula(name, kind).data
        return slot

    def node(self, name: str, subject: Subject) -> Node | None:
        term = self.scope.formula(name, subject.kind.name)
        value, node = self.world.look_up(term, subject)
        if value is NOT_APPLICABLE:
            return self._typed_in_set_aside(term.data, subject)
        if node and self.rated:
            return self.assessment.rated(node)
        return node or Node("derived", subject, term.data, value)

    def _typed_in_set_aside(self, slot: Slot, subject: Subject) -> Node | None:
        """No rule runs on such a subject, so a fact may seem unused there; what was typed is still on record."""
        given = subject.record.facts.get(slot.name) if subject.record and slot.kind == subject.kind.name else None
        if given is None or slot.type.kind or not self.is_set_aside(subject):
            return None
        return Node("given", subject, slot, given.value, origin=given.origin)

    def filled(self, text: Text, subject: Subject) -> Rich:
        """What is unknown is a blank, and what does not apply is left out."""
        runs: list[Run] = []
        for value, kind in self.pieces(text, subject):
            if not isinstance(value, Gap):
                runs += rich(self.words(value, kind)) if kind else label(value)
            elif value is not NOT_APPLICABLE:
                runs += BLANK if isinstance(value, Unknown) else DASH
        return tuple(runs)

    def lines(self, lines: Sequence[Line], subject: Subject) -> Rich:
        return joined([self.filled(line.text, subject) for line in lines if self.holds(line.when, subject)], "\n")

    def stated_value(self, name: str | None, subject: Subject) -> str:
        """In words; empty where there is none."""
        node = self.node(name, subject) if name else None
        return "" if node is None or isinstance(node.value, Gap) else self.value(node)

    def files(self, name: str, subject: Subject) -> Iterator[tuple[str, Callable[[], bytes]]]:
        """Those that a fact names, each with the way to read it."""
        node, sources = self.node(name, subject), self.assessment.case.sources
        if node is not None and node.role == "given":
            for file in node.value if isinstance(node.value, list) else [node.value]:
                yield file, partial(sources.read, sources.locate(file, node.origin), node.origin)

    def marked_name(self, subject: Subject) -> str:
        return self.name(subject) + f" {self.say('set_aside')}" * (subject in self.world.set_aside)

    def words(self, value: Any, kind: Type, digits: int = DIGITS) -> str:
        """Unlike a finding, a document never cuts a list short."""
        if isinstance(value, list):
            return ", ".join(self.words(one, kind.single) for one in value)
        return super().words(value, kind, digits)

    def unit(self, item: ItemLayout, slot: Slot) -> Unit | None:
        return UNITS[item.unit] if item.unit else slot.type.unit or (slot.type.item and slot.type.item.unit) or None

    def caption(self, item: ItemLayout, subject: Subject, by_symbol: bool = False) -> Rich:
        """What an item is, with its unit."""
        slot = self.slot(item.value, subject.kind.name) if item.value else None
        unit = self.unit(item, slot) if slot else None
        if item.label or slot is None:
            name = self.filled(item.label or Text(), subject)
        elif by_symbol and slot.symbol:
            self.symbols[slot] = None
            name = symbol(slot.symbol.say(self.lang))
        else:
            name = label(slot.label.say(self.lang))
        return (*name, Run(f",\u00a0{unit.say(self.lang)}")) if unit else name

    def shown(self, item: ItemLayout, node: Node, decimals: int = 0) -> Rich:
        """Without its unit. A fact that was not given is a blank, and any other gap a dash."""
        if isinstance(node.value, Gap):
            never_derived = node.own_slot.name in node.subject.kind.values and self.is_set_aside(node.subject)
            return BLANK if node.role == "absent" and not never_derived else DASH
        values = node.value if isinstance(node.value, list) else [node.value]
        words = [
            self.number(item, node, one, decimals) if isinstance(one, float) else self.words(one, node.own_slot.type)
            for one in values
        ]
        return rich("; ".join(words)) + (PROVISIONAL,) * (node.provisional and node.role == "derived")

    def number(self, item: ItemLayout, node: Node, value: float, decimals: int = 0) -> str:
        number = in_unit(value, self.unit(item, node.own_slot))
        decimals = max(item.decimals, decimals)
        derived = node.subject.kind.values.get(node.own_slot.name)
        if derived and derived.passport:
            number = round_to_safe_side(number, derived.passport, PASSPORT_DIGITS)
            decimals = min(decimals, PASSPORT_DIGITS - len(str(int(abs(number)))))  # no zero feigns a further digit
        text = format_number(number, "en", DIGITS if node.role == "derived" else _TYPED_DIGITS)
        if len(text.partition(".")[2]) < decimals:
            text = f"{number:.{decimals}f}"
        return text.replace(".", ",") if self.lang == "ru" else text
