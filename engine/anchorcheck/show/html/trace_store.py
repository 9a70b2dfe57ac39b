"""The part of the trace that a page can reach, for its trace.js. Each node and each text is stored once."""

import json
from collections import defaultdict
from functools import cache, lru_cache
from itertools import count
from typing import Any

from markupsafe import Markup

from anchorcheck.advise.why.steps import LOOPS
from anchorcheck.advise.why.working import Working, source_of, work_out
from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import DIGITS, Quantity, compare
from anchorcheck.base.stopping import checkpoint
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap, applicable
from anchorcheck.formula.notation import separator
from anchorcheck.formula.terms import BOOLEAN, Slot, Term, Type
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Comparison, Node, Subject
from anchorcheck.render.html import symbol_html
from anchorcheck.render.mathml import Math, Typesetter
from anchorcheck.show.describer import Describer, precision

_MOST_PUT_IN = 12
_NOT_IN_SCRIPT = {"<": r"\u003c", ">": r"\u003e", "&": r"\u0026"}


class TraceStore(Describer):
    area = "report"

    def __init__(self, assessment: Assessment, lang: Lang) -> None:
        super().__init__(assessment, lang)
        self._numbers: dict[Node, int] = {}
        self._nodes: list[Node] = []
        self._texts: dict[str, int] = defaultdict(count(1).__next__, {"": 0})
        self._headings: dict[tuple[object, ...], tuple[int, int, list[int]]] = {}
        self._names: dict[Subject, int] = {}
        self._caption = cache(lambda line: self.say(f"line_{line}"))
        self._typesetter = Typesetter(assessment.pack.title_of, lang)

    def number(self, node: Node) -> int:
        if node not in self._numbers:
            self._numbers[node] = len(self._nodes)
            self._nodes.append(node)
        return self._numbers[node]

    def as_json(self) -> Markup:
        """Safe inside a script element. Ask for it last: it holds the nodes numbered so far, and all their inputs."""
        entries: list[list[Any]] = []
        while len(entries) < len(self._nodes):
            checkpoint()
            entries.append(self._entry(self._nodes[len(entries)]))
        stored = json.dumps(
            {"nodes": entries, "texts": list(self._texts)},
            ensure_ascii=False,
            separators=(",", ":"),
            check_circular=False,
        )
        for sign, escaped in _NOT_IN_SCRIPT.items():
            stored = stored.replace(sign, escaped)
        return Markup(stored)

    def _entry(self, node: Node) -> list[Any]:
        """In the order that trace.js reads."""
        texts, subject = self._texts, node.subject
        if (heading := self._headings.get(key := (node.rule, node.slot, node.role, node.provisional))) is None:
            heading = self._headings[key] = self._heading(node)
        if (name := self._names.get(subject)) is None:
            name = self._names[subject] = texts[self.name(subject) if subject.kind.around else ""]
        symbol, label, remarks = heading
        entry = [symbol, label, name, texts[self._result(node)], texts[self.place_in_file(node.origin)]]
        if node.role == "given":
            return [*entry, remarks, [], [], []]
        working = work_out(self.assessment, node)
        if isinstance(node.value, Gap) and node.value is not NOT_APPLICABLE and node.role != "absent":
            remarks = [*remarks, texts[self.gap(node.value)]]
        stored = texts.__getitem__
        remarks = [*remarks, *map(stored, self._counted(working))]
        lines = [[texts[caption], texts[markup], *map(stored, put)] for caption, (markup, put) in self._lines(working)]
        return [*entry, remarks, lines, *self._inputs(working)]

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

    def _counted(self, working: Working) -> list[str]:
        """A count has no numbers for inputs, so it ends at the places of what was counted."""
        if not (working.formula and working.steps[working.formula].function == "len"):
            return []
        items = working.values[working.formula.args[0]]
        subjects = [one for one in items if isinstance(one, Subject)] if isinstance(items, list) else []
        return [f"{self.name(one)} ({self.place_in_file(one.origin)})".removesuffix(" ()") for one in subjects]

    def _lines(self, working: Working) -> list[tuple[str, Math]]:
        formula, node, line = working.formula, working.node, self._typesetter.line
        if formula is None:
            return []
        is_value = working.outcome == "computed" and node.slot is not None and not _is_check(node)
        gives = node.slot if is_value and node.slot and node.slot.symbol else None
        caption = "formula" if is_value else "requirement" if working.outcome == "computed" else working.outcome
        owners = self._owners(working)
        lines = [(self._caption(caption), line(formula, gives, owners=owners))]
        if values := self._values(working):
            result = (
                self._result(node) if is_value and formula not in values and not isinstance(node.value, Gap) else None
            )
            filled = line(formula, gives, result, values)
            lines.append((self._caption("numbers"), filled))
        if node.comparisons:
            found = separator(self.lang).join(dict.fromkeys(map(self._compared, node.comparisons)))
            lines.append((self._caption("result"), Math("<math><mn></mn></math>", [found])))
        for step in working.conditions:
            if isinstance(step.value, bool):
                lines.append((self._caption("true" if step.value else "false"), line(step.term, owners=owners)))
        return lines

    def _compared(self, compared: Comparison) -> str:
        """The two sides worked out, in the relation that is true of them."""
        unit, digits = precision(compared)
        sides = (compared.left_value, compared.right_value)
        return f" {'<=>'[compare(*sides) + 1]} ".join(Quantity(side, unit, digits).say(self.lang) for side in sides)

    def _owners(self, working: Working) -> dict[Term, str]:
        """Whose value a symbol stands for, where it could be taken for another's."""
        own = working.node.subject
        others = {term: node for term, node in working.nodes.items() if node.subject is not own}
        if not others:
            return {}
        uses = [node.slot for node in set(working.nodes.values())]
        return {
            term: self.name(node.subject)
            for term, node in others.items()
            if node.subject.kind is own.kind or uses.count(node.slot) > 1
        }

    def _values(self, working: Working) -> dict[Term, str]:
        """The words for each part of the formula that is replaced by its value."""
        digits, nodes = DIGITS, working.nodes
        for compared in working.node.comparisons:
            digits = max(digits, precision(compared)[1])
        return {
            term: self._put_in(value, term.type, digits)
            for term, value in working.values.items()
            if term in nodes or (term.args and _is_put_in(term, working))
        }

    def _put_in(self, value: Any, kind: Type, digits: int) -> str:
        if isinstance(value, list):
            items, single = applicable(value), kind.single
            shown = [self._put_in(one, single, digits) for one in items[:_MOST_PUT_IN]]
            return separator(self.lang).join(shown + ["…"] * (len(items) > _MOST_PUT_IN)) or "—"
        return self.words(value, kind, digits)

    def _inputs(self, working: Working) -> tuple[list[int], list[int]]:
        """Those that account for the value, and the others that were read."""
        node, governing = working.node, set(working.governing)
        first, others, reached = [], [], set()
        for one in dict.fromkeys(node.inputs):
            if _is_about_subjects(one.slot):
                continue
            source = one if one.rule is None or one in governing else source_of(self.assessment, one)
            if source in governing:
                first.append(one)
                reached.add(source)
            elif _is_worth_showing(one, node):
                others.append(one)
        first += [one for one in working.governing if one not in reached and not _is_about_subjects(one.slot)]
        return [*map(self.number, first)], [*map(self.number, others)]


def _is_check(node: Node) -> bool:
    return node.rule is not None and node.rule.sort == "check"


@lru_cache(maxsize=4096)
def _is_about_subjects(slot: Slot | None) -> bool:
    return slot is not None and bool(slot.type.single.kind)


def _is_worth_showing(node: Node, reader: Node) -> bool:
    """Not the texts by which a loop picked its subjects: there are many, and they only repeat those subjects' names."""
    is_text = node.slot is not None and node.slot.type.name == "text"
    return node.value is not NOT_APPLICABLE and (not is_text or node.subject in reader.subject.around.values())


def _is_put_in(term: Term, working: Working) -> bool:
    """A function of subjects or of a curve stands as its value, since its arguments are not numbers."""
    if term.op == "call":
        return any(one.type.single.name in ("subject", "curve") for one in term.args)
    if term.op in ("lookup", "interpolate"):
        return term is not working.formula
    return term.op == "typed" or term.op in LOOPS
