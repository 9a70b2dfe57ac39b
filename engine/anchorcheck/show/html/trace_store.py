"""The part of the trace that a page can reach, for its trace.js. Each node and each text is stored once."""

import json
from collections import defaultdict
from functools import cache, lru_cache, partial
from itertools import count
from typing import Any

from markupsafe import Markup

from anchorcheck.advise.why.working import Working, source_of, work_out
from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import DIGITS, quantity_words
from anchorcheck.base.stopping import checkpoint
from anchorcheck.formula.gaps import GAPS, NOT_APPLICABLE
from anchorcheck.formula.terms import BOOLEAN, Slot
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.render.html import symbol_html
from anchorcheck.show.describer import Describer
from anchorcheck.show.html.trace_lines import TraceLines, is_check

_ENTERED = ("given", "absent")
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
        self._place = cache(lambda origin: self._texts[self.place_in_file(origin)])
        self._lines = TraceLines(assessment, lang, self._texts)

    def as_json(self) -> Markup:
        """Safe inside a script element. Ask for it last: it holds the nodes numbered so far, and all their inputs."""
        entries = [*map(self._entry, self._numbers.nodes)]  # the list grows as it goes
        compact = partial(json.dumps, ensure_ascii=False, separators=(",", ":"), check_circular=False)
        texts = compact(list(self._texts))
        for sign, escaped in _NOT_IN_SCRIPT.items():
            texts = texts.replace(sign, escaped)
        return Markup(f'{{"nodes":{compact(entries)},"texts":{texts}}}')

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
        working = work_out(self.assessment, node)
        if type(value) in GAPS and value is not NOT_APPLICABLE:
            remarks = [*remarks, texts[self.gap(value)]]
        if working.formula and working.formula.op == "call" and working.formula.data.name == "len":
            remarks = [*remarks, *map(texts.__getitem__, self._counted(working.value_of(working.formula.args[0])))]
        return *head, remarks, self._lines.of(working, result), *self._inputs(working)

    def _heading(self, node: Node) -> tuple[int, int, list[int]]:
        """The symbol, the label and the remarks that all nodes of its rule or fact share."""
        slot, texts = node.slot, self._texts
        symbol = str(symbol_html(slot.symbol.say(self.lang))) if slot and slot.symbol and not is_check(node) else ""
        return texts[symbol], texts[self._label(node)], [texts[one] for one in self._remarks(node)]

    def _label(self, node: Node) -> str:
        if node.role == "reading" and node.slot:
            return self.say("reading", title=self.assessment.pack.readings[node.slot.name].declared.title)
        if node.slot and not is_check(node):
            return node.slot.label.say(self.lang)
        return node.rule.declared.title.say(self.lang) if node.rule and node.rule.declared else self.say("claim")

    def _result(self, node: Node) -> str:
        if type(node.value) is float and node.slot:
            return quantity_words(node.value, node.slot.type.unit, DIGITS, self.lang)
        if isinstance(node.value, bool) and (node.slot is None or is_check(node)):
            return say(self.lang, "result.met" if node.value else "result.not_met")
        if node.role == "reading" and node.slot:
            return self.assessment.pack.readings[node.slot.name].declared.choices[node.value].say(self.lang)
        return self.assessment.namer.words(node.value, node.slot.type if node.slot else BOOLEAN, self.lang)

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

    def _inputs(self, working: Working) -> tuple[list[int], list[int]]:
        """Those that account for the value, and the others that were read."""
        if not working.node.inputs and not working.governing:
            return [], []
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


@lru_cache(maxsize=4096)
def _sort_of(slot: Slot | None) -> str:
    """A list of subjects counts as a subject."""
    return "" if slot is None else "subject" if slot.type.single.kind else slot.type.name
