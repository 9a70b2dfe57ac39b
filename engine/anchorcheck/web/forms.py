"""A form made from a pack's starter and fact declarations, and the case that its answers give."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress

from anchorcheck.advise.entry.needs import needs_in
from anchorcheck.base.language import Lang, Message, Wording, say
from anchorcheck.base.problems import InputError, Origin, Problem
from anchorcheck.case.loader import load_case
from anchorcheck.case.model import CASE_FORMAT, Case
from anchorcheck.case.starter import Facts, starter
from anchorcheck.infer.firing import fired
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.extras.starter import answerable, starter_guide
from anchorcheck.pack.model import ROOT, Kind, Pack
from anchorcheck.web import limits
from anchorcheck.web.fields import Field, Group, Section, at_field


class Form:
    def __init__(self, pack: Pack, answers: Mapping[str, str]) -> None:
        self.pack = pack
        self.guide = starter_guide(pack)
        self.answers = {name: text.strip() for name, text in answers.items()}
        self.errors: list[Problem] = []  # those that belong to no field
        self.sections: list[Section] = []
        for kind in self.guide.kinds:
            self.sections.append(self._section(kind))
        world = World(self._load())
        self._namer = Namer(world)
        self._apply_conditions(world)
        if is_for_planning(pack):  # a calculator lists what it lacks beside its form
            self._mark_needed(world)

    @property
    def fields(self) -> list[Field]:
        return [one for group in self._groups() for one in group.fields]

    def case(self, readings: Mapping[str, str]) -> Case:
        unread = [Problem(Origin(section.key), error) for section in self.sections for error in section.errors]
        case = self._load(readings)
        case.problems[:0] = unread
        return case

    def blame(self, problems: Iterable[Problem]) -> None:
        """Puts each problem beside the field that it comes from."""
        for section in self.sections:
            section.errors = []  # they are among the problems
        for problem in problems:
            place, cause = self.place_of(problem)
            if place is None:
                self.errors.append(problem)
            else:
                place.errors.append(cause)

    def place_of(self, problem: Problem) -> tuple[Field | Section | None, Wording]:
        """With the words that belong there: beside its field, a cause needs no name before it."""
        places: dict[str, Field | Section] = {one.path: one for one in self.fields}
        places |= {section.key: section for section in self.sections if section.shorthand}
        origin, message = problem
        path = origin.file if origin else ""
        details = message.args if isinstance(message, Message) else {}
        # A fact that is lacking is reported on its subject, and one value of a list on its own place.
        place = places.get(f"{path}.{details.get('key')}") or places.get(re.sub(r"\[\d+\]$", "", path))
        return place, at_field(message) if isinstance(place, Field) else message

    def subjects_in(self, world: World) -> Iterator[tuple[Group, Subject]]:
        """Of the groups that have one."""
        for section in self.sections:
            for group, subject in zip(section.groups, world.subjects[section.kind.name], strict=False):
                yield group, subject
                yield from ((inner, one) for inner in group.inner for one in subject.parts if one.kind is inner.kind)

    def blank(self, one: Field, lang: Lang) -> str:
        """What holds if the field is left empty."""
        wanted = one.fact.slot.type
        if one.implied is not None:
            return str(one.implied)
        if one.is_needed:
            return say(lang, "web.required")
        if one.fact.default is None:
            return say(lang, "web.optional") if one.fact.declared.optional else ""
        return say(lang, "web.by_default", value=self._namer.words(one.fact.default, wanted, lang))

    def _groups(self) -> Iterator[Group]:
        return (group for section in self.sections for top in section.groups for group in top.walk())

    def _load(self, readings: Mapping[str, str] | None = None) -> Case:
        case: Facts = {"format": CASE_FORMAT, "standard": self.pack.id}
        for section in self.sections:
            entries = [group.facts() for group in section.groups]
            if section.kind.name == ROOT:
                case |= entries[0]
            elif any(entries) or not section.kind.declared.single:
                case[section.key] = entries[0] if section.kind.declared.single else entries
        return load_case(case, self.pack.folder.parent, readings)

    def _section(self, kind: Kind) -> Section:
        key, shorthand = kind.declared.key or "", self.guide.shorthand
        if kind.declared.single:
            return Section(kind, [self._group(kind, key, key, {})])
        if shorthand and shorthand.kind == kind.name:
            return self._from_shorthand(Section(kind, [], shorthand, self.answers.get(key, "")))
        numbers = [number for number in range(limits.FORM_ITEMS) if f"{key}[{number}]" in self.answers] or [0]
        groups = [
            self._group(kind, f"{key}[{number}]", f"{key}[{at}]", {"id": str(number + 1)} if "id" in kind.facts else {})
            for at, number in enumerate(numbers)
        ]
        return Section(kind, groups)

    def _from_shorthand(self, section: Section) -> Section:
        assert section.shorthand is not None
        deciding = {name for form in section.shorthand.forms for name in form.unless}
        answers = {one.fact.slot.name: one.typed for one in self.fields if one.fact.slot.name in deciding}
        try:
            items = starter(self.pack, answers | {section.key: section.typed}).get(section.key, [])
        except InputError as error:
            section.errors = [problem.message for problem in error.problems]
            return section
        for at, item in enumerate(items):
            name = f"{section.key}[{item.get('id', at)}]"
            group = self._group(section.kind, name, f"{section.key}[{at}]", item)
            group.fields = [one for one in group.fields if one.fact.slot.name != "id"]
            section.groups.append(group)
        return section

    def _group(self, kind: Kind, name: str, path: str, implied: Facts) -> Group:
        questions = {one.fact: one for one in self.guide.questions if one.fact.slot.kind == kind.name}
        own = [fact for fact in answerable(kind).values() if fact.home == kind.name]
        offered = list(dict.fromkeys([*self.guide.shown.get(kind.name, own), *questions]))
        # A plan needs only the starter's facts, since the rest go into the workbook. A calculation may need any.
        in_sight, listed = (list(questions), offered) if is_for_planning(self.pack) else (offered, offered + own)
        fields = [
            Field(
                name=_joined(name, fact.slot.name),
                path=_joined(path, fact.slot.name),
                fact=fact,
                typed=self.answers.get(_joined(name, fact.slot.name), ""),
                hint=questions[fact].hint if fact in questions else fact.declared.hint,
                choices=questions[fact].choices if fact in questions else list(fact.slot.type.choices or ()),
                folded=fact not in in_sight,
                implied=implied.get(fact.slot.name),
            )
            for fact in dict.fromkeys(listed)
        ]
        singles = {key: child for key, child in kind.children.items() if child.declared.single and kind.name != ROOT}
        inner = [self._group(child, _joined(name, key), _joined(path, key), {}) for key, child in singles.items()]
        return Group(kind, name, fields, inner, implied)

    def _apply_conditions(self, world: World) -> None:
        for group, subject in self.subjects_in(world):
            for one in group.fields:
                if one.fact.when is not None:
                    holds = world.evaluate(one.fact.when, subject)
                    one.applies = holds if isinstance(holds, bool) else None

    def _mark_needed(self, world: World) -> None:
        with suppress(InputError):  # it is shown at its field when the form is sent
            needs = needs_in(fired(world.case))
            needed = {(subject.record, name) for (subject, name), condition in needs.items() if condition is None}
            for group, subject in self.subjects_in(world):
                for one in group.fields:
                    one.is_needed = one.fact.declared.optional and (subject.record, one.fact.slot.name) in needed


def _joined(path: str, key: str) -> str:
    return f"{path}.{key}" if path else key


def is_for_planning(pack: Pack) -> bool:
    """Whether its form leads to a programme of tests rather than to a report."""
    return pack.programme is not None and starter_guide(pack).default
