"""A pack's folder read into validated declarations, each with its place."""

from dataclasses import dataclass, field, fields, is_dataclass
from functools import cache
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar, cast

from anchorcheck.base.language import Message
from anchorcheck.base.problems import BadValueError, InputError, Origin, Problem
from anchorcheck.base.spelling import suggestion
from anchorcheck.pack.contents import PACK_FILE, content_hash
from anchorcheck.pack.declarations import (
    PACK_FORMAT,
    RULE_SORTS,
    ClaimsDeclaration,
    FactDeclaration,
    KindDeclaration,
    PackDeclaration,
    ReadingDeclaration,
    TableDeclaration,
)
from anchorcheck.pack.repeats import repeated
from anchorcheck.read.decoding import decode
from anchorcheck.read.documents import read_yaml
from anchorcheck.read.tree import Fields, Items, origin_at

EXTRAS = "extras"
_SECTIONS = ("part", "kinds", "facts", "sets", "readings", "tables", "rules", "claims")

Model = TypeVar("Model")


@dataclass
class Entry(Generic[Model]):
    """A declaration, with the places that its keys stood in."""

    declared: Model
    fields: Fields

    def at(self, *path: str | int) -> Origin:
        return origin_at(self.fields, path)


class RuleEntry(NamedTuple):
    id: str
    sort: str
    entry: Entry[Any]
    file_part: str | None


@dataclass
class PackFiles:
    """All that a pack declares, before any formula is parsed."""

    folder: Path
    sha256: str
    header: Entry[PackDeclaration]
    kinds: dict[str, Entry[KindDeclaration]] = field(default_factory=dict)
    facts: dict[str, dict[str, Entry[FactDeclaration]]] = field(default_factory=dict)
    sets: dict[str, tuple[str, ...]] = field(default_factory=dict)
    readings: dict[str, Entry[ReadingDeclaration]] = field(default_factory=dict)
    tables: dict[str, Entry[TableDeclaration]] = field(default_factory=dict)
    rules: dict[str, RuleEntry] = field(default_factory=dict)
    claims: Entry[ClaimsDeclaration] | None = None


def read_tree(folder: Path, name: str, content: bytes, problems: list[Problem]) -> Fields:
    file = f"{folder.name}/{name}"
    return read_yaml(decode(content, Origin(file)), file, problems)


def read_pack_files(folder: Path, contents: dict[str, bytes]) -> PackFiles:
    problems: list[Problem] = []
    tree = read_tree(folder, PACK_FILE, contents[PACK_FILE], problems)
    header = validated(PackDeclaration, tree, tree.origin, problems)
    if header and header.declared.format != PACK_FORMAT:
        problems.append(Problem(header.at("format"), Message("pack.bad_format", known=PACK_FORMAT)))
    if header is None or problems:
        raise InputError(problems)
    reader = _SectionReader(PackFiles(folder, content_hash(contents), header), problems)
    for name, content in contents.items():
        if name != PACK_FILE and not name.startswith(f"{EXTRAS}/"):
            try:
                reader.add(read_tree(folder, name, content, problems))
            except InputError as error:
                problems.extend(error.problems)
    if problems:
        raise InputError(problems)
    return reader.files


@cache
def _adapter(model: Any) -> Any:
    from pydantic import TypeAdapter

    return TypeAdapter(model)


def keys_of(model: Any) -> list[str]:
    if is_dataclass(model):
        return [one.metadata.get("alias", one.name) for one in fields(model)]
    return [info.alias or name for name, info in model.model_fields.items()]


def validated(model: type[Model], raw: object, origin: Origin, problems: list[Problem]) -> Entry[Model] | None:
    """`raw` as a declaration; or None, with what is wrong added to `problems`."""
    from pydantic import ValidationError

    if not isinstance(raw, Fields):
        problems.append(Problem(origin, Message("pack.expected_keys")))
        return None
    try:
        return Entry(_adapter(cast(Any, model)).validate_python(raw), raw)
    except ValidationError as error:
        known = keys_of(model)
        for detail in error.errors():
            key = str(detail["loc"][-1])
            if detail["type"] in ("extra_forbidden", "unexpected_keyword_argument"):
                message = Message("pack.unknown_key", key=key, hint=suggestion(key, known))
            elif detail["type"] == "missing":
                message = Message("pack.missing_key", key=key)
            else:
                message = Message("pack.bad_text" if detail["type"] == "value_error" else "pack.bad_value", key=key)
            problems.append(Problem(origin_at(raw, detail["loc"]), message))
        return None


class _SectionReader:
    def __init__(self, files: PackFiles, problems: list[Problem]) -> None:
        self.files = files
        self.problems = problems

    def add(self, tree: Fields) -> None:
        for key in tree:
            if key not in _SECTIONS:
                self._refuse(tree.origins[key], "pack.unknown_key", key=key, hint=suggestion(key, _SECTIONS))
        self._add_named(self._section(tree, "kinds"), KindDeclaration, self.files.kinds)
        self._add_named(self._section(tree, "readings"), ReadingDeclaration, self.files.readings)
        self._add_named(self._section(tree, "tables"), TableDeclaration, self.files.tables)
        facts = self._section(tree, "facts")
        for kind in facts:
            self._add_named(self._section(facts, kind), FactDeclaration, self.files.facts.setdefault(kind, {}))
        self._add_sets(self._section(tree, "sets"))
        if "claims" in tree:
            if self.files.claims:
                self._refuse(tree.origins["claims"], "pack.declared_twice", name="claims")
            self.files.claims = validated(ClaimsDeclaration, tree["claims"], tree.origins["claims"], self.problems)
        rules = tree.get("rules", Items(tree.origin))
        if not isinstance(rules, Items):
            self._refuse(tree.origins["rules"], "pack.bad_value", key="rules")
            return
        for raw, origin in zip(rules, rules.origins, strict=True):
            try:
                for one in repeated(raw):
                    self._add_rule(one, origin, str(tree["part"]) if "part" in tree else None)
            except BadValueError as error:
                self.problems.append(Problem(origin, error.message))

    def _refuse(self, origin: Origin, message: str, /, **args: object) -> None:
        self.problems.append(Problem(origin, Message(message, **args)))

    def _section(self, tree: Fields, key: str) -> Fields:
        section = tree.get(key)
        if isinstance(section, Fields):
            return section
        if key in tree:
            self._refuse(tree.origins[key], "pack.expected_keys")
        return Fields(tree.origin)

    def _add_named(self, section: Fields, model: type[Model], found: dict[str, Entry[Model]]) -> None:
        for name, raw in section.items():
            if name in found:
                self._refuse(section.origins[name], "pack.declared_twice", name=name)
            elif entry := validated(model, raw, section.origins[name], self.problems):
                found[name] = entry

    def _add_sets(self, section: Fields) -> None:
        for name, values in section.items():
            if name in self.files.sets:
                self._refuse(section.origins[name], "pack.declared_twice", name=name)
            elif isinstance(values, Items) and all(isinstance(value, str) for value in values):
                self.files.sets[name] = tuple(values)
            else:
                self._refuse(section.origins[name], "pack.bad_value", key=name)

    def _add_rule(self, raw: object, origin: Origin, part: str | None) -> None:
        sort = next((sort for sort in RULE_SORTS if sort in raw), None) if isinstance(raw, Fields) else None
        if sort is None:
            self._refuse(origin, "pack.no_sort", sorts=list(RULE_SORTS))
        elif entry := validated(RULE_SORTS[sort], raw, origin, self.problems):
            rule_id = entry.fields[sort]
            if rule_id in self.files.rules:
                self._refuse(origin, "pack.declared_twice", name=rule_id)
            self.files.rules[rule_id] = RuleEntry(rule_id, sort, entry, part)
