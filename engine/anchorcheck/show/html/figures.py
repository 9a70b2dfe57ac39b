"""Values as a page shows them: words that lead to their trace."""

from collections.abc import Sequence
from functools import cache, cached_property
from typing import NamedTuple

from anchorcheck.base.language import Lang, Text
from anchorcheck.base.numbers import DIGITS, format_number
from anchorcheck.base.units import in_unit
from anchorcheck.formula.gaps import GAPS, Gap, Unknown, Withheld
from anchorcheck.formula.terms import Slot
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.render.html import traced_html
from anchorcheck.show.html.editing import Places
from anchorcheck.show.html.trace_store import TraceStore
from anchorcheck.show.layout_reader import LayoutReader

PROVISIONAL, RESTORED = "*", "†"


class Figure(NamedTuple):
    text: str
    trace: int | None
    marks: str = ""
    is_number: bool = True
    place: str = ""  # of an entered fact, where the page can edit it

    def __html__(self) -> str:
        """A page has thousands, which is too many for a macro."""
        return traced_html(self.text, self.trace, self.marks, self.place)


class Heading(NamedTuple):
    """What a value is."""

    symbol: str
    label: str
    unit: str


class Figures(LayoutReader):
    """Reads what extras/report.yaml names, and numbers each value's trace."""

    def __init__(self, assessment: Assessment, lang: Lang, editable: bool = False) -> None:
        super().__init__(assessment, lang)
        self.places = Places(assessment, editable)
        self.store = TraceStore(assessment, lang)
        self.heading_of = cache(self._heading_of)
        self._details: dict[Finding, str] = {}

    def detail(self, finding: Finding) -> str:
        """A page asks twice: to group the findings, and to show them."""
        return self._details.get(finding) or self._details.setdefault(finding, super().detail(finding))

    def subjects(self, source: str, subject: Subject) -> list[Subject]:
        """Where a named list is unknown, those of its kind inside `subject`: what was entered is shown all the same."""
        term = self.scope.formula(source, subject.kind.name)
        listed = self.world.evaluate(term, subject)
        if isinstance(listed, Unknown) and term.op == "name" and term.type.item:
            return [one for one in subject.inside() if one.kind.name == term.type.item.kind]
        return [one for one in listed if isinstance(one, Subject)] if isinstance(listed, list) else []

    def filled(self, template: Text | None, subject: Subject) -> str:
        """What has no value is left out."""
        pieces = self.pieces(template, subject) if template else ()
        words = (self.words(value, kind) if kind else value for value, kind in pieces if not isinstance(value, Gap))
        return " ".join("".join(words).split())

    def _heading_of(self, slot: Slot) -> Heading:
        symbol, unit = (words.say(self.lang) if words else "" for words in (slot.symbol, slot.type.unit))
        return Heading(symbol, slot.label.say(self.lang), unit)

    def figure(self, node: Node, text: str | None = None) -> Figure:
        """A number comes without its unit."""
        if text is None:
            text = self._number(node) if isinstance(node.value, float) else self._other_value(node)
        is_gap = type(node.value) in GAPS
        marks = PROVISIONAL * (not is_gap and node.provisional) + self.restored_mark(node)
        is_number = is_gap or type(node.value) is float
        return Figure(text, self.store.number(node), marks, is_number, self.places.of_fact(node))

    def column(self, nodes: Sequence[Node | None]) -> list[Figure | None]:
        """With the same decimals throughout, so that the digits line up."""
        numbers = {node: _in_own_unit(node) for node in nodes if node and isinstance(node.value, float)}
        decimals = max((len(format_number(one, "en").partition(".")[2]) for one in numbers.values()), default=0)
        mark = "," if self.lang == "ru" else "."
        texts = {node: f"{number:.{decimals}f}".replace(".", mark) for node, number in numbers.items()}
        return [self.figure(node, texts.get(node)) if node else None for node in nodes]

    def trace(self, node: Node | None) -> int | None:
        return self.store.number(node) if node else None

    def restored_mark(self, node: Node | None) -> str:
        return RESTORED if node in self._resting_on_restored else ""

    @cached_property
    def _resting_on_restored(self) -> set[Node]:
        found: set[Node] = set()
        if self.assessment.restored_rules:
            for node in self.world.nodes:
                if node.role == "derived" and ((node.rule and node.rule.restored) or not found.isdisjoint(node.inputs)):
                    found.add(node)
        return found

    def _number(self, node: Node) -> str:
        # A typed number appears with all its digits.
        return format_number(_in_own_unit(node), self.lang, 2 * DIGITS if node.role == "given" else DIGITS)

    def _other_value(self, node: Node) -> str:
        if isinstance(node.value, Gap):
            return "?" if isinstance(node.value, Unknown) else "—" if isinstance(node.value, Withheld) else "–"
        return self.value(node)


def _in_own_unit(node: Node) -> float:
    return in_unit(node.value, node.slot.type.unit if node.slot else None)
