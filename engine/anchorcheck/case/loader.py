"""A case from a file, a folder of tables or a mapping."""

import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from anchorcheck.base.language import LANGUAGES, Message
from anchorcheck.base.problems import InputError, Origin, Problem, refusal
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.case.identities import settle_identities
from anchorcheck.case.model import CASE_FORMAT, Case, Given, Misstated
from anchorcheck.case.records import RecordReader, key_named
from anchorcheck.case.tables.conventions import names_table
from anchorcheck.case.unread import Unread
from anchorcheck.pack.literals import as_text
from anchorcheck.pack.loader import find_pack, pack_folders
from anchorcheck.pack.model import ROOT, Kind, Pack
from anchorcheck.read.decoding import decode
from anchorcheck.read.documents import from_mapping, read_json, read_yaml
from anchorcheck.read.scalars import comma_if_shown
from anchorcheck.read.source import TABLE_SUFFIXES, Sources
from anchorcheck.read.tree import Fields, Items

if TYPE_CHECKING:
    from anchorcheck.case.tables.books import TableCase

CaseSource = str | os.PathLike[str] | Mapping[str, Any]
_CASE_TABLES = TABLE_SUFFIXES - {".txt", ".dat"}  # Notepad gives YAML the ending .txt
HEADER_KEYS = ("format", "standard", "readings")


def load_case(
    source: CaseSource,
    rules: Path | None = None,
    readings: Mapping[str, str] | None = None,
    confine: Path | None = None,
) -> Case:
    """`readings` override those of the case. With `confine`, the case can name no file outside that folder."""
    problems: list[Problem] = []
    unread = Unread()
    try:
        tree, sources, tables = _read_tree(source, rules, confine, problems)
        pack = _pack_for(tree, rules)
        _check_format(tree)
        if tables:
            tables.fill(pack, tree, problems, unread)
        else:
            _read_named_tables(pack, tree, sources, problems, unread)
    except InputError as error:
        raise InputError([*problems, *error.problems]) from None
    reader = RecordReader(pack, sources, problems, comma_if_shown(_numbers_typed(tree, pack)))
    root = reader.read(pack.kinds[ROOT], tree, HEADER_KEYS)
    settle_identities(pack, root, problems)
    if tables:
        tables.account_for_files(pack, problems, unread)
    before = len(problems)
    chosen = chosen_readings(pack, tree, {}, problems)
    misstated = [*reader.misstated, *(Misstated(None, None, [one]) for one in problems[before:])]
    chosen |= chosen_readings(pack, Fields(tree.origin), readings or {}, problems)
    return Case(pack, root, sources, chosen, problems, reader.curves.named, unread, misstated=misstated)


def names_no_standard(error: InputError) -> bool:
    """Whether `load_case` refused its source as no case at all, rather than as a faulty one."""
    return any(
        isinstance(one.message, Message) and one.message.key.startswith("case.no_standard") for one in error.problems
    )


def _read_tree(
    source: CaseSource, rules: Path | None, confine: Path | None, problems: list[Problem]
) -> tuple[Fields, Sources, "TableCase | None"]:
    """Of a case in tables, only the standard and the format are read at first."""
    if isinstance(source, Mapping):
        return from_mapping(source, problems), Sources(confine or Path(), confine), None
    path = Path(source)
    in_folder = os.path.isdir(path)  # noqa: PTH112 - never raises
    if in_folder:
        from anchorcheck.case.dossier.journal import working_case

        path, in_folder = (named := working_case(path)), named == path
    sources = Sources(path if in_folder else path.parent, confine, path)
    if in_folder or path.suffix.lower() in _CASE_TABLES:
        from anchorcheck.case.tables.books import TableCase

        tables = TableCase(sources, path)
        return tables.heading(pack_folders(rules)), sources, tables
    name = sources.name(path)
    text = decode(sources.read(path), Origin(name))
    read = read_json if path.suffix.lower() == ".json" else read_yaml
    return read(text, name, problems), sources, None


def _read_named_tables(pack: Pack, tree: Fields, sources: Sources, problems: list[Problem], unread: Unread) -> None:
    if places := list(_paths_for_lists(pack.kinds[ROOT], tree)):
        from anchorcheck.case.tables.named import NamedTables

        tables = NamedTables(pack, sources, problems, unread)
        for kind, fields, key, child in places:
            tables.expand(kind, fields, key, child)


def _paths_for_lists(kind: Kind, fields: Fields) -> Iterator[tuple[Kind, Fields, str, Kind]]:
    for key, value in fields.items() if kind.children else ():
        if isinstance(value, str | Items | Fields) and (child := kind.children.get(key_named(kind, key) or "")):
            items = value if isinstance(value, Items) else [value]
            if any(map(names_table, items)):
                yield kind, fields, key, child
            for item in items:
                if isinstance(item, Fields):
                    yield from _paths_for_lists(child, item)


def _pack_for(tree: Fields, rules: Path | None) -> Pack:
    standard = tree.get("standard")
    if not isinstance(standard, str):
        raise refusal(tree.origins.get("standard", tree.origin), "case.no_standard", known=list(pack_folders(rules)))
    return find_pack(standard, rules, tree.origins["standard"])


def _check_format(tree: Fields) -> None:
    written = tree.get("format")
    if written is not None and str(written).strip() not in (f"{CASE_FORMAT}", f"{CASE_FORMAT}.0"):
        raise refusal(tree.origins["format"], "case.bad_format", written=written, known=CASE_FORMAT)


def _numbers_typed(tree: Fields, pack: Pack) -> Iterator[object]:
    """Only numeric facts show a file's decimal mark: a clause number or a name says nothing about it."""
    facts = (fact for kind in pack.kinds.values() for fact in kind.facts.values())
    numeric = {fact.slot.name for fact in facts if fact.slot.type.single.name == "number"}
    pending: list[tuple[str, Any]] = [("", tree)]
    while pending:
        key, node = pending.pop()
        if isinstance(node, dict):
            pending.extend(node.items())
        elif isinstance(node, list):
            pending += [(key, item) for item in node if type(item) is not float]
        elif key in numeric and isinstance(node, str):
            yield node


def chosen_readings(pack: Pack, tree: Fields, given: Mapping[str, str], problems: list[Problem]) -> dict[str, Given]:
    written = tree.get("readings")
    asked = [(name, choice, Origin("--reading")) for name, choice in given.items()]
    if isinstance(written, Fields):
        asked[:0] = [(name, choice, written.origins[name]) for name, choice in written.items()]
    elif written is not None:
        problems.append(Problem(tree.origins["readings"], Message("case.expected_keys", key="readings")))
    chosen = {}
    for name, choice, origin in asked:
        if name not in pack.readings:
            problems.append(
                Problem(origin, Message("case.unknown_reading", id=name, hint=suggestion(name, pack.readings)))
            )
            continue
        choices = pack.readings[name].declared.choices
        text = as_text(choice) if str(choice).strip() else ""
        spellings = {fold(label.say(lang)): one for one, label in choices.items() for lang in LANGUAGES}
        if found := (spellings | {fold(one): one for one in choices}).get(fold(text)):
            chosen[name] = Given(found, origin)
        else:
            cause = Message("case.bad_choice", text=text, choices=list(choices), hint=suggestion(text, choices))
            problems.append(Problem(origin, Message("case.bad_fact", key=name, cause=cause)))
    return chosen
