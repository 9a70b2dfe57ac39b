"""Reads from an assessment what a pack's layout of a report or a document names."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from anchorcheck.base.curve import Curve
from anchorcheck.base.language import Lang, Text
from anchorcheck.formula.gaps import NOT_APPLICABLE, Unknown
from anchorcheck.formula.terms import Type
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.scope import PackScope
from anchorcheck.show.curve_plots import MarkedCurve
from anchorcheck.show.describer import Describer


class LayoutReader(Describer):
    def __init__(self, assessment: Assessment, lang: Lang) -> None:
        super().__init__(assessment, lang)
        self.world, self.scope = assessment.world, PackScope(assessment.pack)
        self._formula, self._template = cache(self.scope.formula), cache(self.scope.template)

    def evaluate(self, source: str, subject: Subject) -> Any:
        return self.world.evaluate(self._formula(source, subject.kind.name), subject)

    def may_hold(self, condition: str | None, subject: Subject) -> bool:
        value = True if condition is None else self.evaluate(condition, subject)
        return value is True or isinstance(value, Unknown)

    def node(self, name: str, subject: Subject) -> Node | None:
        """None where the name does not apply."""
        term = self._formula(name, subject.kind.name)
        if term.op == "name":
            owner, key = subject.around[term.data.kind], term.data.name
            own = owner.nodes[key] if key in owner.kind.facts else owner.nodes.get(key)  # else no rule gave it
            return None if own is None or own.value is NOT_APPLICABLE else own
        value, node = self.world.look_up(term, subject)
        return None if value is NOT_APPLICABLE else node

    def pieces(self, text: Text, subject: Subject) -> Iterator[tuple[Any, Type | None]]:
        """The pack's own words, which have no type, and the values between them."""
        for piece in self._template(text, subject.kind.name).pieces[self.lang]:
            yield (piece, None) if isinstance(piece, str) else (self.world.evaluate(piece, subject), piece.type)

    def numbers(self, names: Iterable[str], subject: Subject) -> dict[str, float]:
        """Those that are known, by symbol."""
        known = (node for name in names if (node := self.node(name, subject)) and isinstance(node.value, float))
        return {(node.slot.symbol or node.slot.label).say(self.lang): node.value for node in known if node.slot}

    def curves(self, name: str, marks: Iterable[str], subjects: Iterable[Subject]) -> Iterator[MarkedCurve]:
        for position, one in enumerate(subjects, 1):
            if (node := self.node(name, one)) and isinstance(node.value, Curve):
                yield MarkedCurve(str(position), node.value, self.numbers(marks, one))
