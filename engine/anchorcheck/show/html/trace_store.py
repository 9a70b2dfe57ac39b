"""The part of the trace that a page can reach, for its trace.js. Each node and each text is stored once."""

import json
from collections import defaultdict
from functools import cache, lru_cache
from itertools import count
from operator import attrgetter, itemgetter
from typing import Any

from markupsafe import Markup

from anchorcheck.advise.why.steps import LOOPS
from anchorcheck.advise.why.working import Working, source_of, work_out
from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import DIGITS, compare, quantity_words
from anchorcheck.base.stopping import checkpoint
from anchorcheck.base.units import Unit
from anchorcheck.formula.gaps import GAPS, NOT_APPLICABLE, applicable
from anchorcheck.formula.notation import separator
from anchorcheck.formula.terms import BOOLEAN, Slot, Term, Type
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Comparison, Node, Subject
from anchorcheck.render.html import symbol_html
from anchorcheck.render.mathml import Math, Typesetter
from anchorcheck.show.describer import Describer, precision

_MOST_PUT_IN = 12
_MAY_BE_PUT_IN = frozenset(("call", "lookup", "interpolate", "typed", *LOOPS))
_ENTERED = ("given", "absent")
_SLOT, _SECOND = attrgetter("slot"), itemgetter(1)
_NOT_IN_SCRIPT = {"<": r"\u003c", ">": r"\u003e", "&": r"\u0026"}


class TraceStore(Describer):
    area = "report"

    def __init__(self, assessment: Assessment, lang: Lang) -> None:
        super().__init__(assessment, lang)
        self._numbers = _Numbers()
        self.number = self._numbers.__getitem__
        self._texts: dict[str, int] = defaultdict(count(1).__next__, {"": 0})
        self._headings: dict[tuple[object, ...], tuple[int, int, list[int]]] = {}
        self._names: dict[Subject, int] = {}
        self._caption = cache(lambda line: self._texts[self.say(f"line_{line}")])
        self._place = cache(lambda origin: self._texts[self.place_in_file(origin)])
        self._typesetter = Typesetter(assessment.pack.title_of, lang)

    def as_json(self) -> Markup:
        """Safe inside a script element. Ask for it last: it holds the nodes numbered so far, and all their inputs."""
        entries = [*map(self._entry, self._numbers.nodes)]  # the list grows as it goes
        stored = json.dumps(
            {"nodes": entries, "texts": list(self._texts)},
            ensure_ascii=False,
            separators=(",", ":"),
            check_circular=False,
        )
        for sign, escaped in _NOT_IN_SCRIPT.items():
            stored = stored.replace(sign, escaped)
        return Markup(stored)

    def _entry(self, node: Node) -> tuple[Any, ...]:
        """In the order that trace.js reads."""
        texts, subject, value = self._texts, node.subject, node.value
        key = node.rule, node.slot, node.role, self.assessment.world.marks.gravest(node) is None
        symbol, label, remarks = self._headings.get(key) or self._headings.setdefault(key, self._heading(node))
        if (name := self._names.get(subject)) is None:
            name = self._names[subject] = texts[self.name(subject) if subject.kind.around else ""]
        result = self._result(node)
        head = symbol, label, name, texts[result], self._place(node.origin)
        if node.role in _ENTERED:
            return *head, remarks, (), (), ()
        checkpoint()
        working = work_out(self.assessment, node, keep=False)
        if type(value) in GAPS and value is not NOT_APPLICABLE:
            remarks = [*remarks, texts[self.gap(value)]]
        if working.formula is None:
            return *head, remarks, (), *self._inputs(working)
        if working.steps[working.formula].function == "len":
            remarks = [*remarks, *map(texts.__getitem__, self._counted(working.values[working.formula.args[0]]))]
        return *head, remarks, self._lines(working, working.formula, result), *self._inputs(working)

    def _heading(self, node: Node) -> tuple[int, int, list[int]]:
        """The symbol, the label and the remarks that all nodes of its rule or fact share."""
        slot, texts = node.slot, self._texts
        symbol = str(symbol_html(slot.symbol.say(self.lang))) if slot and slot.symbol and not _is_check(node) else ""
        return texts[symbol], texts[self._label(node)], [texts[one] for one in self._remarks(node)]

    def _label(self, node: Node) -> str:
        if node.role == "reading" and node.slot:
            return self.say("reading", title=self.assessment.pack.readings[node.slot.name].declared.title)
        if node.slot and not _is_check(node):
            return node.slot.label.say(self.lang)
        return node.rule.declared.title.say(self.lang) if node.rule and node.rule.declared else self.say("claim")

    def _result(self, node: Node) -> str:
        if type(node.value) is float and node.slot:
            return quantity_words(node.value, node.slot.type.unit, DIGITS, self.lang)
        if isinstance(node.value, bool) and (node.slot is None or _is_check(node)):
            return say(self.lang, "result.met" if node.value else "result.not_met")
        if node.role == "reading" and node.slot:
            return self.assessment.pack.readings[node.slot.name].declared.choices[node.value].say(self.lang)
        return self.words(node.value, node.slot.type if node.slot else BOOLEAN)

    def _remarks(self, node: Node) -> list[str]:
        rule, remarks = node.rule, []
        if rule and rule.declared:
            numbered = self.say("formula", number=rule.declared.formula) if rule.declared.formula else ""
            place = self.say("clause", number=rule.clause) if rule.clause else ""
            remarks.append(" · ".join(filter(None, (place, numbered, rule.declared.title.say(self.lang)))))
            remarks += [rule.declared.note.say(self.lang)] if rule.declared.note else []
        if rule and rule.restored:
            remarks.append(f"† {self.say('restored_rule')}")
        if node.role in ("default", "absent"):
            remarks.append(self.say(f"role_{node.role}"))
        elif node.role == "reading" and node.slot:
            remarks.append(self.assessment.pack.readings[node.slot.name].declared.reason.say(self.lang))
        if node.provisional:
            remarks.append(say(self.lang, "text.legend_provisional"))
        return remarks

    def _counted(self, items: Any) -> list[str]:
        """A count has no numbers for inputs, so it ends at the places of what was counted."""
        subjects = [one for one in items if isinstance(one, Subject)] if isinstance(items, list) else []
        return [f"{self.name(one)} ({self.place_in_file(one.origin)})".removesuffix(" ()") for one in subjects]

    def _lines(self, working: Working, formula: Term, result: str) -> list[tuple[int, ...]]:
        node, line = working.node, self._typesetter.line
        is_value = working.outcome == "computed" and node.slot is not None and not _is_check(node)
        gives = node.slot if is_value and node.slot and node.slot.symbol else None
        caption = "formula" if is_value else "requirement" if working.outcome == "computed" else working.outcome
        owners = self._owners(working)
        lines = [self._line(caption, line(formula, gives, owners=owners))]
        precisions = [*map(precision, node.comparisons)]
        if values := self._values(working, max([DIGITS, *map(_SECOND, precisions)])):
            has_result = is_value and formula not in values and type(node.value) not in GAPS
            lines.append(self._line("numbers", line(formula, gives, result if has_result else None, values)))
        if precisions:
            found = separator(self.lang).join(dict.fromkeys(map(self._compared, node.comparisons, precisions)))
            lines.append(self._line("result", Math("<math><mn></mn></math>", [found])))
        for step in working.conditions:
            if isinstance(step.value, bool):
                lines.append(self._line("true" if step.value else "false", line(step.term, owners=owners)))
        return lines

    def _line(self, caption: str, math: Math) -> tuple[int, ...]:
        return self._caption(caption), self._texts[math.markup], *map(self._texts.__getitem__, math.values)

    def _compared(self, compared: Comparison, shown_as: tuple[Unit | None, int]) -> str:
        """The two sides worked out, in the relation that is true of them."""
        left, right = compared.left_value, compared.right_value
        sign = "<=>"[compare(left, right) + 1]
        return f"{quantity_words(left, *shown_as, self.lang)} {sign} {quantity_words(right, *shown_as, self.lang)}"

    def _owners(self, working: Working) -> dict[Term, str]:
        """Whose value a symbol stands for, where it could be taken for another's."""
        own, owners = working.node.subject, {}
        for term, node in working.nodes.items():
            if node.subject is own:
                continue
            if node.subject.kind is own.kind or [*map(_SLOT, set(working.nodes.values()))].count(node.slot) > 1:
                owners[term] = self.name(node.subject)
        return owners

    def _values(self, working: Working, digits: int) -> dict[Term, str]:
        """The words for each part of the formula that is replaced by its value."""
        nodes, words = working.nodes, {}
        for term, value in working.values.items():
            if term in nodes or (term.op in _MAY_BE_PUT_IN and _is_put_in(term, term is working.formula)):
                if type(value) is float:
                    words[term] = quantity_words(value, term.type.unit, digits, self.lang)
                else:
                    words[term] = self._put_in(value, term.type, digits)
        return words

    def _put_in(self, value: Any, kind: Type, digits: int) -> str:
        if isinstance(value, list):
            items, single = applicable(value), kind.single
            put = self._put_in if single.item else self.words
            shown = [put(one, single, digits) for one in items[:_MOST_PUT_IN]]
            return separator(self.lang).join(shown + ["…"] * (len(items) > _MOST_PUT_IN)) or "—"
        return self.assessment.namer.words(value, kind, self.lang)

    def _inputs(self, working: Working) -> tuple[list[int], list[int]]:
        """Those that account for the value, and the others that were read."""
        governing, own = dict.fromkeys(working.governing, False), working.node.subject.around.values()
        first, others = [], []
        for one in dict.fromkeys(working.node.inputs):
            sort = _sort_of(one.slot)
            if sort == "subject":
                continue
            source = one if one.rule is None or one in governing else source_of(self.assessment, one)
            if source in governing:
                first.append(one)
                governing[source] = True
            # Not the texts by which a loop picked its subjects: there are many, and they only repeat those names.
            elif one.value is not NOT_APPLICABLE and (sort != "text" or one.subject in own):
                others.append(one)
        if False in governing.values():
            first += [one for one, is_shown in governing.items() if not is_shown and _sort_of(one.slot) != "subject"]
        return [*map(self.number, first)], [*map(self.number, others)]


class _Numbers(dict[Node, int]):
    def __init__(self) -> None:
        self.nodes: list[Node] = []

    def __missing__(self, node: Node) -> int:
        number = self[node] = len(self.nodes)
        self.nodes.append(node)
        return number


def _is_check(node: Node) -> bool:
    return node.rule is not None and node.rule.sort == "check"


@lru_cache(maxsize=4096)
def _sort_of(slot: Slot | None) -> str:
    """A list of subjects counts as a subject."""
    return "" if slot is None else "subject" if slot.type.single.kind else slot.type.name


@lru_cache(maxsize=4096)
def _is_put_in(term: Term, is_whole: bool) -> bool:
    """A function of subjects or of a curve stands as its value, since its arguments are not numbers."""
    if term.op == "call":
        return any(one.type.single.name in ("subject", "curve") for one in term.args)
    return bool(term.args) and not (is_whole and term.op in ("lookup", "interpolate"))
