"""A node's working as lines of a page: the formula, the same in numbers, what was compared, and the conditions."""

from collections.abc import Iterator, Mapping
from functools import cache
from operator import attrgetter
from typing import Any

from anchorcheck.advise.why.reduction import Reduction
from anchorcheck.advise.why.steps import LOOPS
from anchorcheck.advise.why.watching import Tape
from anchorcheck.advise.why.working import Working
from anchorcheck.base.language import Lang
from anchorcheck.base.numbers import DIGITS, compare, quantity_words
from anchorcheck.base.units import Unit
from anchorcheck.formula.gaps import GAPS, applicable
from anchorcheck.formula.notation import separator
from anchorcheck.formula.terms import Term, Type
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Comparison, Node, Subject
from anchorcheck.render.mathml import Math, Typesetter
from anchorcheck.show.describer import precision
from anchorcheck.show.view import View

Line = tuple[int, ...]  # the numbers of its texts: a caption, the markup, and what fills that

_MOST_PUT_IN = 12
_SLOT = attrgetter("slot")


class _Pattern:
    """What the lines share on all nodes whose rule took one course."""

    def __init__(self, working: Working, reduction: Reduction) -> None:
        node, formula = working.node, reduction.formula
        is_value = working.outcome == "computed" and node.slot is not None and not is_check(node)
        self.reduction = reduction
        self.caption = "formula" if is_value else "requirement" if working.outcome == "computed" else working.outcome
        self.gives = node.slot if is_value and node.slot and node.slot.symbol else None
        # The parts that stand as their values, and the place of each.
        self.put = {
            one: at for one, at in reduction.parts.items() if one in reduction.reads or _is_put_in(one, formula)
        }
        self.has_result = is_value and formula not in self.put
        self.has_lists = any(one.type.item for one in self.put)
        self.conditions = [(step.term, step.value) for step in working.conditions if isinstance(step.value, bool)]
        self.unowned: list[Line] = []  # its lines in symbols, where none needs an owner
        self.numeric: dict[tuple[Any, ...], list[Line]] = {}  # those in numbers, by what is put into them


class TraceLines(View):
    area = "report"

    def __init__(self, assessment: Assessment, lang: Lang, texts: Mapping[str, int]) -> None:
        """`texts` gives any text its number."""
        super().__init__(assessment, lang)
        self._text = texts.__getitem__
        self._caption = cache(lambda line: texts[self.say(f"line_{line}")])
        self._typesetter = Typesetter(assessment.pack.title_of, lang)
        self._patterns: dict[tuple[object, ...], _Pattern] = {}

    def of(self, working: Working, result: str) -> list[Line]:
        if working.run is None:
            return []
        node, (tape, reduction) = working.node, working.run
        key = reduction, node.rule, node.slot, working.outcome
        pattern = self._patterns.get(key) or self._patterns.setdefault(key, _Pattern(working, reduction))
        if owners := self._owners(reduction, tape, node.subject):
            symbolic = [*self._symbolic(pattern, owners)]
        else:
            symbolic = pattern.unowned = pattern.unowned or [*self._symbolic(pattern, {})]
        values = [*map(tape.values.__getitem__, pattern.put.values())]
        ending = result if pattern.has_result and type(node.value) not in GAPS else None
        if pattern.has_lists:
            numeric = self._numeric(pattern, values, node, ending)
        else:
            filling = ending, *values, *node.comparisons
            known = pattern.numeric
            numeric = known.get(filling) or known.setdefault(filling, self._numeric(pattern, values, node, ending))
        return [symbolic[0], *numeric, *symbolic[1:]]

    def _symbolic(self, pattern: _Pattern, owners: dict[Term, str]) -> Iterator[Line]:
        """The formula, and then the conditions that chose it."""
        line = self._typesetter.line
        yield self._line(pattern.caption, line(pattern.reduction.formula, pattern.gives, owners=owners))
        for condition, held in pattern.conditions:
            yield self._line("true" if held else "false", line(condition, owners=owners))

    def _numeric(self, pattern: _Pattern, values: list[Any], node: Node, ending: str | None) -> list[Line]:
        lines, precisions = [], [*map(precision, node.comparisons)]
        digits = max(DIGITS, *[shown for _, shown in precisions]) if precisions else DIGITS
        if values:
            words = {
                term: quantity_words(value, term.type.unit, digits, self.lang)
                if type(value) is float
                else self._put_in(value, term.type, digits)
                for term, value in zip(pattern.put, values, strict=True)
            }
            filled = self._typesetter.line(pattern.reduction.formula, pattern.gives, ending, words)
            lines.append(self._line("numbers", filled))
        if precisions:
            found = separator(self.lang).join(dict.fromkeys(map(self._compared, node.comparisons, precisions)))
            lines.append(self._line("result", Math("<math><mn></mn></math>", [found])))
        return lines

    def _line(self, caption: str, math: Math) -> Line:
        return self._caption(caption), self._text(math.markup), *map(self._text, math.values)

    def _compared(self, compared: Comparison, shown_as: tuple[Unit | None, int]) -> str:
        """The two sides worked out, in the relation that is true of them."""
        left, right = compared.left_value, compared.right_value
        sign = "<=>"[compare(left, right) + 1]
        return f"{quantity_words(left, *shown_as, self.lang)} {sign} {quantity_words(right, *shown_as, self.lang)}"

    def _owners(self, reduction: Reduction, tape: Tape, own: Subject) -> dict[Term, str]:
        """Whose value a symbol stands for, where it could be taken for another's."""
        owners, slots = {}, None
        for term, at in reduction.reads.items():
            node = tape.nodes[at]
            if node.subject is not own:
                slots = slots or [*map(_SLOT, set(map(tape.nodes.__getitem__, reduction.reads.values())))]
                if node.subject.kind is own.kind or slots.count(node.slot) > 1:
                    owners[term] = self.name(node.subject)
        return owners

    def _put_in(self, value: Any, kind: Type, digits: int) -> str:
        if isinstance(value, list):
            items, single = applicable(value), kind.single
            put = self._put_in if single.item else self.words
            shown = [put(one, single, digits) for one in items[:_MOST_PUT_IN]]
            return separator(self.lang).join(shown + ["…"] * (len(items) > _MOST_PUT_IN)) or "—"
        return self.assessment.namer.words(value, kind, self.lang)


def is_check(node: Node) -> bool:
    return node.rule is not None and node.rule.sort == "check"


def _is_put_in(term: Term, whole: Term) -> bool:
    """A function of subjects or of a curve stands as its value, since its arguments are not numbers."""
    if term.op == "call":
        return any(one.type.single.name in ("subject", "curve") for one in term.args)
    if term.op in ("lookup", "interpolate"):
        return bool(term.args) and term is not whole
    return term.op == "typed" or term.op in LOOPS
