"""What a user means by `F1/M12`, `N_n_p/M12/cracked`, an id or a clause."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from anchorcheck.base.language import LANGUAGES, Lang, Message, Wording
from anchorcheck.base.problems import refusal
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.formula.notation import plain_symbol
from anchorcheck.formula.terms import Slot
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.model import Kind, Rule

_SEPARATORS = re.compile(r"/|,?\s+")
_MOST_HINTS = 4


@dataclass
class Meaning:
    subjects: list[Subject] = field(default_factory=list)
    nodes: list[Node] = field(default_factory=list)
    rules: dict[Rule, list[Subject]] = field(default_factory=dict)  # each with the subjects asked about
    # Rules that would have made what was named, each with a subject that it passed by and the row's name.
    absent: list[tuple[Rule, Subject, str]] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)  # those that no rule of the pack's files makes

    def __bool__(self) -> bool:
        return bool(self.subjects or self.nodes or self.rules or self.absent or self.findings)


def look_up(assessment: Assessment, what: str) -> Meaning:
    """Raises InputError, with the nearest name, if `what` names nothing."""
    finder = _Finder(assessment)
    words = finder.split(what)
    if words and (
        meaning := finder.by_id(what)
        or finder.claims(words)
        or finder.rules(words)
        or finder.subjects(words)
        or finder.values(words)
    ):
        return meaning
    raise refusal(None, "explain.names_nothing", what=what, hint=finder.hint(what, words))


class _Finder:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment, self.world, self.pack = assessment, assessment.world, assessment.pack
        self._tags: dict[Subject, dict[str, str]] = {}
        self._everyone = [one for listed in self.world.subjects.values() for one in listed]
        self._claims = [claim.finding for claim in assessment.claims]
        self._ids: dict[str, list[Subject]] = {}
        for subject in (*self._everyone, *self.world.set_aside):
            if subject.record and "id" in subject.record.facts:
                self._ids.setdefault(fold(subject.record.facts["id"].value), []).append(subject)

    def split(self, what: str) -> list[str]:
        """Split at slashes and spaces, except inside an id or a label that holds them."""
        known = {tag for subject in self._everyone for tag in self.tags(subject)}
        what = what.strip()
        cuts = list(_SEPARATORS.finditer(what))
        starts, ends = [0, *(cut.end() for cut in cuts)], [*(cut.start() for cut in cuts), len(what)]
        words, at = [], 0
        while at < len(starts):
            longer = (to for to in range(len(ends) - 1, at, -1) if fold(what[starts[at] : ends[to]]) in known)
            last = next(longer, at)
            words.append(what[starts[at] : ends[last]])
            at = last + 1
        return [word for word in words if word]

    def tags(self, subject: Subject) -> dict[str, str]:
        """The words that tell a subject from others, by their folded spelling."""
        if subject not in self._tags:
            kind = subject.kind
            words = [str(value) for value in self.assessment.namer.identity(subject).values()]
            for term in (*kind.identity.values(), *(kind.display.terms() if kind.display else ())):
                if term.type.choices and isinstance(value := self.world.evaluate(term, subject), str):
                    words += [value, *(term.type.choices[value].say(lang) for lang in LANGUAGES)]
            outer = self.tags(subject.parent) if kind.around else {}
            self._tags[subject] = outer | {fold(word): word for word in words if word}
        return self._tags[subject]

    def _matching(self, subjects: Iterable[Subject], words: list[str]) -> list[Subject]:
        wanted = set(map(fold, words))
        return [subject for subject in subjects if wanted <= self.tags(subject).keys()]

    def by_id(self, what: str) -> Meaning:
        return Meaning(subjects=self._ids.get(fold(what), []))

    def claims(self, words: list[str]) -> Meaning:
        """By the rule that a claim's finding names."""
        named = [one for one in self._claims if fold(one.rule) == fold(words[0])]
        return Meaning(findings=[one for one in named if self._matching([one.subject], words[1:])])

    def rules(self, words: list[str]) -> Meaning:
        name, rules = fold(words[0]).rstrip("."), self.pack.rules.values()
        named = [rule for rule in rules if fold(rule.id) == name]
        if not named and not (len(words) > 1 and name in self._ids):
            named = [rule for rule in rules if f"{fold(rule.clause)}.".startswith(f"{name}.")]
        asked = {rule: self._matching(self.world.subjects[rule.kind], words[1:]) for rule in named}
        return Meaning(rules={rule: subjects for rule, subjects in asked.items() if subjects or not words[1:]})

    def subjects(self, words: list[str]) -> Meaning:
        found = self._matching(self._everyone, words)
        matched = set(found)
        inner = {part for subject in found for part in subject.parts}
        widest = [one for one in found if one not in inner and len(matched.intersection(one.around.values())) == 1]
        made = any(one.maker and one.maker.sort == "row" for one in found)
        return Meaning(subjects=widest, absent=[] if made else list(self._absent(words)))

    def _absent(self, words: list[str]) -> Iterator[tuple[Rule, Subject, str]]:
        for rule in self.pack.rules.values():
            for subject in self.world.subjects[rule.kind] if rule.sort == "row" else ():
                wanted = set(map(fold, words)) - self.tags(subject).keys()
                names = self._would_be_named(rule, subject) if wanted else []
                if wanted and wanted <= set(map(fold, names)):
                    yield rule, subject, " ".join(names)
                    break

    def _would_be_named(self, rule: Rule, subject: Subject) -> list[str]:
        naming = {term.data.name for term in self.pack.kinds[rule.makes or ""].identity.values() if term.op == "name"}
        values = [self.world.evaluate(term, subject) for name, term in rule.fields.items() if name in naming]
        flat = [one for value in values for one in (value if isinstance(value, list) else [value])]
        return [value for value in flat if isinstance(value, str)]

    def values(self, words: list[str]) -> Meaning:
        nodes = [
            subject.nodes[slot.name]
            for slot in self._slots(words[0])
            for subject in self._matching(self.world.subjects[slot.kind], words[1:])
        ]
        nodes = list(dict.fromkeys(nodes))
        # A claim has the name of the value that it is about, and must never be taken for it.
        claimed = {one.claimed for one in self.pack.claimables}
        own = [node for node in nodes if node.slot not in claimed]
        live = [node for node in own if node.role not in ("skipped", "unused")]
        claims = [node for node in nodes if node.slot in claimed and node.role == "given"]
        return Meaning(nodes=[*(live or own[:1]), *claims] or nodes[:1])

    def _slots(self, word: str) -> list[Slot]:
        """`K` and `k` may be two values, so letter case is given up only if it finds nothing."""
        kinds = [kind for kind in self.pack.kinds.values() if kind.name not in self.pack.decision_kinds]
        names = [(name, slot) for kind in kinds for slot in _askable(kind) for name in _names(kind, slot)]
        found = [slot for name, slot in names if name == word] or [
            slot for name, slot in names if fold(name) == fold(word)
        ]
        return list(dict.fromkeys(found))

    def hint(self, what: str, words: list[str]) -> Wording:
        tags = {word for subject in self._everyone for word in self.tags(subject).values()}
        rules = {name for rule in self.pack.rules.values() for name in (rule.id, rule.clause)}
        rules |= {one.rule for one in self._claims}
        slots = {slot.name for kind in self.pack.kinds.values() for slot in _askable(kind)}
        known = sorted(tags | rules | slots)
        folded = set(map(fold, known))
        strange = [word for word in words if fold(word) not in folded and not self._slots(word)]
        if strange:
            mended = [getattr(suggestion(word, known), "args", {}).get("name") for word in strange]
            better = dict(zip(strange, mended, strict=True))
            if all(mended):
                return Message("base.did_you_mean", name="/".join(better.get(word) or word for word in words))
        # Every word is known, or nothing is near: say what there is for the longest start that names something.
        for length in range(len(words) - 1, 0, -1):
            meaning = self.subjects(words[:length]) or self.values(words[:length])
            there = [*meaning.subjects, *(node.subject for node in meaning.nodes)]
            if there:
                return Message("explain.there_is", what="/".join(words[:length]), names=_Names(self.assessment, there))
        return suggestion(what, known)


@dataclass
class _Names:
    assessment: Assessment
    subjects: list[Subject]

    def say(self, lang: Lang) -> str:
        names = list(dict.fromkeys(self.assessment.namer.name(subject, lang) for subject in self.subjects))
        return "; ".join(names[:_MOST_HINTS] + ["…"] * (len(names) > _MOST_HINTS))


def _askable(kind: Kind) -> list[Slot]:
    return [slot for slot in kind.slots.values() if not slot.type.single.kind]


def _names(kind: Kind, slot: Slot) -> set[str]:
    value = kind.values.get(slot.name)
    published = [value.published_as] if value and value.published_as else []
    return {slot.name, *published, *(plain_symbol(slot, lang) for lang in LANGUAGES)}
