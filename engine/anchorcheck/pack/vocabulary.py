"""Kinds, facts, readings and tables: everything that formulas may name, built from the declarations."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from anchorcheck.base.language import LANGUAGES, Text, say
from anchorcheck.base.problems import BadValueError, InputError, Origin, Problem
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.base.units import UNITS, Unit
from anchorcheck.formula.tables import Interval, Row, Table, parse_interval
from anchorcheck.formula.terms import NUMBER, Slot, Type, list_type, subject_type
from anchorcheck.pack.declarations import ChoiceDeclaration, FactDeclaration, KindDeclaration, TableDeclaration
from anchorcheck.pack.files import Entry, PackFiles
from anchorcheck.pack.literals import convert
from anchorcheck.pack.model import ROOT, SET_ASIDE_LIST, Fact, Kind, Pack, Reading
from anchorcheck.read.scalars import parse_boolean, parse_number

_PLAIN_TYPES = ("boolean", "text", "date", "curve", "file")
_COPIED_BY_LIKE = {"label", "hint", "symbol", "also", "type", "many", "unit", "range", "choices"}


@contextmanager
def located(origin: Origin, problems: list[Problem]) -> Iterator[None]:
    """Records a bad value at `origin` and carries on, so that all problems are listed together."""
    try:
        yield
    except BadValueError as error:
        problems.append(Problem(origin, error.message))


def one_of(name: str, known: Iterable[str]) -> str:
    known = list(known)
    if name not in known:
        raise BadValueError("pack.unknown_name", name=name, hint=suggestion(name, known))
    return name


def unit_named(name: str | None) -> Unit | None:
    return UNITS[one_of(name, UNITS)] if name else None


def build_vocabulary(files: PackFiles) -> Pack:
    pack = Pack(files.header.declared, files.folder, files.sha256, sets=files.sets)
    problems: list[Problem] = []
    for step in (_add_kinds, _add_facts, _add_readings, _add_tables):
        step(pack, files, problems)
        if problems:
            raise InputError(problems)
    return pack


def _add_kinds(pack: Pack, files: PackFiles, problems: list[Problem]) -> None:
    root = KindDeclaration(title=Text("Case", "Исходные данные"), single=True)
    pack.kinds[ROOT] = Kind(ROOT, root, files.header.at())
    pack.kinds |= {name: Kind(name, entry.declared, entry.at()) for name, entry in files.kinds.items()}
    for name in files.kinds:
        kind = pack.kinds[name]
        with located(kind.origin, problems):
            kind.around = _kinds_around(pack, kind)
            if kind.declared.groups:
                one_of(kind.declared.groups, files.kinds)
            if key := kind.declared.key:
                parent = pack.kinds[kind.declared.inside or ROOT]
                parent.children[key] = kind
                kind.slots["number"] = Slot(name, "number", NUMBER, Text("number", "номер"))
                if not kind.declared.single:
                    for listed in (key, SET_ASIDE_LIST.format(key=key)) if kind.declared.set_aside_by else (key,):
                        parent.slots[listed] = Slot(
                            parent.name, listed, list_type(subject_type(name)), kind.declared.title
                        )
                elif kind.declared.inside:
                    parent.slots[key] = Slot(parent.name, key, subject_type(name), kind.declared.title)


def _kinds_around(pack: Pack, kind: Kind) -> tuple[str, ...]:
    chain: list[str] = []
    while kind.name != ROOT:
        kind = pack.kinds[one_of(kind.declared.inside or kind.declared.within or ROOT, pack.kinds)]
        if kind.name in chain:
            raise BadValueError("pack.cycle", names=chain)
        chain.append(kind.name)
    return tuple(chain)


def _add_facts(pack: Pack, files: PackFiles, problems: list[Problem]) -> None:
    for home, entries in files.facts.items():
        for name, entry in entries.items():
            with located(entry.at(), problems):
                declared = _with_likeness(entry, files)
                holders = [one_of(kind, pack.kinds) for kind in (home, *declared.also_on)]
                for position, holder in enumerate(holders):
                    kind = pack.kinds[holder]
                    if name in kind.slots:
                        raise BadValueError("pack.declared_twice", name=name)
                    fact = _fact(pack, holder, name, declared, entry.at())
                    fact.holders, fact.home = tuple(holders[position + 1 :]), home
                    kind.facts[name], kind.slots[name] = fact, fact.slot
    for kind in pack.kinds.values():
        with located(kind.origin, problems):
            _check_named_facts(pack, kind)


def _check_named_facts(pack: Pack, kind: Kind) -> None:
    declared = kind.declared
    named = [*declared.id_from, *declared.over, *filter(None, [declared.set_aside_by])]
    if declared.key and declared.within and not pack.kinds[declared.within].declared.single:
        named.append(declared.within)
    for name in named:
        one_of(name, kind.facts)
    for name in declared.over:
        if not kind.facts[name].slot.type.choices:
            raise BadValueError("pack.bad_value", key="over")


def _with_likeness(entry: Entry[FactDeclaration], files: PackFiles) -> FactDeclaration:
    declared = entry.declared
    if declared.like is None:
        return declared
    known = [f"{kind}.{name}" for kind, facts in files.facts.items() for name in facts]
    kind, _, name = one_of(declared.like, known).partition(".")
    model = files.facts[kind][name].declared
    return replace(declared, **{key: getattr(model, key) for key in _COPIED_BY_LIKE - entry.fields.keys()})


def _fact(pack: Pack, kind: str, name: str, declared: FactDeclaration, origin: Origin) -> Fact:
    if declared.label is None:
        raise BadValueError("pack.missing_key", key="label")
    unit = unit_named(declared.unit)
    spellings: dict[str, str] = {}
    offers: dict[str, Text] = {}
    if declared.choices:
        listed = declared.choices
        choices = listed if isinstance(listed, dict) else dict.fromkeys(listed, ChoiceDeclaration())
        one = Type("text", choices={value: Text(choice.en, choice.ru) for value, choice in choices.items()})
        for value, choice in choices.items():
            offers[value] = _offer(choice)
            spellings |= {fold(word): value for word in spellings_of(choice)}
        spellings |= {fold(value): value for value in choices}
    elif declared.type in ("number", "integer"):
        one = Type("number", unit)
    elif declared.type == "point":
        one = Type("point", unit)
    elif declared.type in _PLAIN_TYPES:
        one = Type(declared.type)
    else:
        one = subject_type(one_of(declared.type, [*pack.kinds, "number", "integer", "point", *_PLAIN_TYPES]))
    slot = Slot(kind, name, list_type(one) if declared.many else one, declared.label, declared.symbol)
    fact = Fact(slot, declared, origin, parse_interval(declared.range, unit) if declared.range else None, spellings)
    fact.offers = offers
    if declared.default is not None:
        fact.default = convert(fact, declared.default, ".")
    return fact


def _offer(choice: ChoiceDeclaration) -> Text:
    label = Text(choice.en, choice.ru)
    if choice.such_as is None:
        return label
    return Text(*(say(lang, "pack.such_as", label=label, instance=choice.such_as) for lang in LANGUAGES))


def spellings_of(choice: ChoiceDeclaration) -> list[str]:
    texts = (choice, _offer(choice), choice.such_as or Text())
    return [word for word in (*(one for text in texts for one in (text.en, text.ru)), *choice.also) if word]


def _add_readings(pack: Pack, files: PackFiles, problems: list[Problem]) -> None:
    for name, entry in files.readings.items():
        declared = entry.declared
        with located(entry.at("default"), problems):
            one_of(declared.default, declared.choices)
        slot = Slot(ROOT, name, Type("text", choices=declared.choices), declared.title)
        pack.readings[name] = Reading(name, slot, declared, entry.at())


def _add_tables(pack: Pack, files: PackFiles, problems: list[Problem]) -> None:
    for name, entry in files.tables.items():
        with located(entry.at(), problems):
            pack.tables[name] = _table(name, entry, problems)


def _table(name: str, entry: Entry[TableDeclaration], problems: list[Problem]) -> Table:
    declared = entry.declared
    keys = {key: _column_type(holds) for key, holds in declared.keys.items()}
    columns = {column: _column_type(holds) for column, holds in declared.columns.items()}
    rows = []
    for position, cells in enumerate(declared.rows):
        origin = entry.at("rows", position)
        with located(origin, problems):
            if len(cells) != len(keys) + len(columns):
                raise BadValueError("pack.row_length", count=len(keys) + len(columns))
            values = map(_cell, cells[len(keys) :], columns.values())
            rows.append(Row(tuple(map(_key, cells, keys.values())), dict(zip(columns, values, strict=True)), origin))
    labels = {one_of(column, keys | columns): label for column, label in declared.labels.items()}
    return Table(name, declared.clause, declared.number, declared.title, keys, columns, rows, entry.at(), labels)


def _column_type(holds: str) -> Type:
    return Type(holds) if holds in ("number", "text", "boolean") else Type("number", unit_named(holds))


def _cell(text: str | None, wanted: Type) -> Any:
    if text is None or wanted.name == "text":
        return text
    return parse_boolean(text) if wanted.name == "boolean" else parse_number(text, wanted.unit, ".")


def _key(text: str | None, wanted: Type) -> Any:
    if wanted.name != "number":
        return _cell(text, wanted)
    if text is None or text.startswith(("[", "(")):
        return parse_interval(text or "", wanted.unit)
    number = _cell(text, wanted)
    return Interval(number, number)
