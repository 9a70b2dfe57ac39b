"""Which entered subject of one revision is which of another. Rows may be in any order, and ids may change."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterator
from typing import Any

from anchorcheck.advise.review.content import comparable_fact, id_stem, lasting_id
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Subject

Pair = tuple[Subject | None, Subject | None]
_MOST_WEIGHED = 250_000  # pairs; beyond that, what is left is paired in order


def typed_facts(subject: Subject) -> list[str]:
    """Less a set of curves, which has been handed to the subjects inside."""
    facts, typed = subject.kind.facts, subject.record.facts if subject.record else ()
    return [name for name in typed if not (facts[name].declared.type == "curve" and facts[name].declared.many)]


def in_effect(subject: Subject, name: str) -> Any:
    """A fact's value, whether typed here, taken from around, or assumed. None if it has none."""
    fact = subject.kind.facts[name]
    if subject.record and name in subject.record.facts:
        return subject.record.facts[name].value
    if fact.holders and (node := subject.nodes[name]).role == "given":
        return node.value
    return fact.default


class Pairing:
    def __init__(self, old: Assessment, new: Assessment) -> None:
        self._owners = {old.world.root: old, new.world.root: new}
        self._contents: dict[Subject, dict[str, str]] = {}
        self.pairs = list(self._within(old.world.root, new.world.root))
        self.twins = {one: other for pair in self.pairs for one, other in (pair, pair[::-1]) if one and other}

    def text(self, subject: Subject, name: str) -> str:
        owner = self._owners[subject.around[subject.kind.around[-1]] if subject.kind.around else subject]
        return comparable_fact(owner, subject, name, in_effect(subject, name))

    def _within(self, old: Subject | None, new: Subject | None) -> Iterator[Pair]:
        yield old, new
        kind = (old or new or next(iter(self._owners))).kind
        for child in kind.children.values():
            olds, news = ([part for part in one.parts if part.kind is child] if one else [] for one in (old, new))
            for pair in self._paired(olds, news):
                yield from self._within(*pair)

    def _paired(self, olds: list[Subject], news: list[Subject]) -> list[Pair]:
        twins: dict[Subject, Subject] = {}
        signs: list[Callable[[Subject], Hashable]] = [
            lambda one: (lasting_id(one), self._content(one)),
            lambda one: (id_stem(one), parts) if (parts := self._measured_parts(one)) else None,
            lasting_id,
            self._content,
            lambda one: id_stem(one) or None,
            lambda one: self._measured(one) or None,
        ]
        left, right = olds, news
        for sign in signs:
            waiting: dict[Hashable, deque[Subject]] = defaultdict(deque)
            for one in right if left else ():
                waiting[sign(one)].append(one)
            for one in left if right else ():
                if (key := sign(one)) is not None and waiting[key]:
                    twins[one] = waiting[key].popleft()
            taken = set(twins.values())
            left, right = [one for one in left if one not in twins], [one for one in right if one not in taken]
        unnamed = ([one for one in side if lasting_id(one) is None] for side in (left, right))
        twins |= self._likest(*unnamed)
        taken = set(twins.values())
        return [*((one, twins.get(one)) for one in olds), *((None, one) for one in news if one not in taken)]

    def _likest(self, olds: list[Subject], news: list[Subject]) -> dict[Subject, Subject]:
        if len(olds) * len(news) > _MOST_WEIGHED:
            return dict(zip(olds, news, strict=False))
        twins: dict[Subject, Subject] = {}
        taken = set()
        for old, new in sorted(((old, new) for old in olds for new in news), key=lambda pair: self._distance(*pair)):
            if old not in twins and new not in taken:
                twins[old] = new
                taken.add(new)
        return twins

    def _distance(self, old: Subject, new: Subject) -> tuple[int, bool, float]:
        differing = {name for name, _ in self._facts(old).items() ^ self._facts(new).items()}
        values = [(in_effect(old, name), in_effect(new, name)) for name in sorted(differing)]
        numbers = [(one, other) for one, other in values if isinstance(one, float) and isinstance(other, float)]
        apart = sum(abs(one - other) / (abs(one) + abs(other)) for one, other in numbers)
        return len(differing), old.nodes["number"].value != new.nodes["number"].value, apart

    def _facts(self, subject: Subject) -> dict[str, str]:
        if subject not in self._contents:
            inherited = [name for name, fact in subject.kind.facts.items() if fact.holders]
            texts = {name: self.text(subject, name) for name in (*typed_facts(subject), *inherited) if name != "id"}
            self._contents[subject] = {name: text for name, text in sorted(texts.items()) if text}
        return self._contents[subject]

    def _content(self, subject: Subject) -> Hashable:
        return tuple(self._facts(subject).items()), tuple(sorted(repr(self._content(one)) for one in subject.parts))

    def _measured(self, subject: Subject) -> tuple[tuple[str, str], ...]:
        facts = subject.kind.facts
        return tuple(pair for pair in self._facts(subject).items() if facts[pair[0]].declared.measured)

    def _measured_parts(self, subject: Subject) -> Hashable:
        return tuple(sorted(filter(None, map(self._measured, subject.parts))))
