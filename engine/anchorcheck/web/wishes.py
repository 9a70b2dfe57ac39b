"""Plain questions, answered by a case's claims and prices; and the edits that a new answer comes to."""

from collections.abc import Mapping
from typing import Any

from anchorcheck.base.problems import refusal
from anchorcheck.case.dossier.tree import Tree, joined
from anchorcheck.formula.terms import Slot
from anchorcheck.pack.extras.planning import planning_of
from anchorcheck.pack.extras.questions import Figure, Questions, YesOrNo
from anchorcheck.pack.model import Kind, Pack
from anchorcheck.web.work.steps import Add, Put, Remove, Step


def path_of_single(pack: Pack, slot: Slot) -> str:
    """Of a fact of a kind that a case has one of."""
    return joined(pack.kinds[slot.kind].declared.key or "", slot.name)


class Wishes:
    def __init__(self, pack: Pack, questions: Questions, tree: Tree) -> None:
        item_kind, currency = pack.kinds[questions.claims.around[0]], planning_of(pack).currency
        self.currency = currency.data if currency and isinstance(currency.data, Slot) else None
        self._pack = pack
        self.questions, self._tree, self._item = questions, tree, item_kind.name
        self.items: list[str] = [one["id"] for one in tree.get(item_kind.declared.key or "", ())]

    def says_yes(self, question: YesOrNo) -> bool:
        return bool(self._affirming(question))

    def figure(self, question: Figure, item: str) -> Any:
        return self._value(self.questions.claims, {self._item: item, **question.where}, question.value)

    def price(self, name: str, fact: str) -> Any:
        return self._value(self.questions.prices, {self.questions.priced_by: name}, fact)

    def other_claims(self) -> int:
        """The claimed values that no question shows."""
        kind, shown = (
            self.questions.claims,
            [self.figure(one, item) for one in self.questions.figures for item in self.items],
        )
        implied = {name for one in self.questions.yes_or_no for name in one.set}
        claimed = [name for entry in self._entries(kind).values() for name in self._values_of(kind, entry)]
        return sum(name not in implied for name in claimed) - sum(one is not None for one in shown)

    def steps(self, asked: Any, typed: Any) -> list[Step]:
        """`asked` is as the page names a field."""
        questions = self.questions
        match asked:
            case ["yes", int(at)] if at in range(len(questions.yes_or_no)):
                return self._agree(questions.yes_or_no[at]) if typed else self._decline(questions.yes_or_no[at])
            case ["figure", int(at), str(item)] if at in range(len(questions.figures)):
                figure = questions.figures[at]
                return self._put(questions.claims, {self._item: item, **figure.where}, figure.value, typed)
            case ["price", str(name), str(fact)] if fact in questions.price_facts:
                return self._put(questions.prices, {questions.priced_by: name}, fact, typed)
            case ["currency"] if self.currency:
                return [Put(path_of_single(self._pack, self.currency), typed)]
        raise refusal(None, "work.not_understood")

    def _entries(self, kind: Kind) -> dict[str, Tree]:
        key = kind.declared.key or ""
        return {joined(key, at): entry for at, entry in enumerate(self._tree.get(key, ()))}

    def _values_of(self, kind: Kind, entry: Tree) -> set[str]:
        """Less the facts that only say what the entry is about."""
        return entry.keys() - {self._item, *kind.identity}

    def _about(self, kind: Kind, where: Mapping[str, str]) -> dict[str, Tree]:
        return {
            path: entry
            for path, entry in self._entries(kind).items()
            if {name: entry[name] for name in entry.keys() - self._values_of(kind, entry)} == where
        }

    def _value(self, kind: Kind, where: Mapping[str, str], fact: str) -> Any:
        return next((entry[fact] for entry in self._about(kind, where).values() if fact in entry), None)

    def _put(self, kind: Kind, where: Mapping[str, str], fact: str, typed: Any) -> list[Step]:
        about = self._about(kind, where)
        holding = [path for path, entry in about.items() if fact in entry]
        if not str(typed or "").strip():
            return [step for path in holding[:1] for step in self._clear(kind, path, about[path], {fact})]
        if path := next(iter(holding or about), None):
            return [Put(joined(path, fact), typed)]
        return [Add(kind.declared.key or "", {**where, fact: typed})]

    def _clear(self, kind: Kind, path: str, entry: Tree, facts: set[str]) -> list[Step]:
        """An entry that is left with nothing goes, unless its being there is itself a yes."""
        is_answer = any(not one.values and one.where.items() <= entry.items() for one in self.questions.yes_or_no)
        if self._values_of(kind, entry) <= facts and not is_answer:
            return [Remove(path)]
        return [Put(joined(path, fact), None) for fact in sorted(facts & entry.keys())]

    def _affirming(self, question: YesOrNo) -> dict[str, Tree]:
        return {
            path: entry
            for path, entry in self._entries(self.questions.claims).items()
            if question.where.items() <= entry.items() and (not question.values or entry.keys() & question.values)
        }

    def _agree(self, question: YesOrNo) -> list[Step]:
        have, key = (
            {entry[self._item] for entry in self._affirming(question).values()},
            self.questions.claims.declared.key,
        )
        lacking = [item for item in self.items if item not in have]
        return [Add(key or "", {self._item: item, **question.where, **question.set}) for item in lacking]

    def _decline(self, question: YesOrNo) -> list[Step]:
        kind, affirming = self.questions.claims, self._affirming(question)
        if not question.values:
            return [Remove(path) for path in affirming]
        return [
            step for path, entry in affirming.items() for step in self._clear(kind, path, entry, {*question.values})
        ]
