"""extras/passport.yaml and extras/protocol.yaml. docs/authors/extras.md describes each key."""

from collections.abc import Mapping, Sequence
from typing import Annotated

from pydantic import BeforeValidator, Field

from anchorcheck.base.problems import BadValueError, InputError, Problem, refusal
from anchorcheck.base.units import UNITS
from anchorcheck.formula.terms import Slot, Term
from anchorcheck.pack.declarations import Words
from anchorcheck.pack.extras.layout_checker import LayoutChecker
from anchorcheck.pack.extras.loading import ExtraModel, load_extra
from anchorcheck.pack.files import EXTRAS
from anchorcheck.pack.model import ROOT, Pack
from anchorcheck.pack.vocabulary import located, one_of

DOCUMENTS = ("passport", "protocol")
_SORTS = ("text", "fields", "table", "grid", "curves", "pictures", "findings", "standard", "signatures", "body")
_STANDARD_BLOCKS = ("verdict", "symbols", "basis", "record", "caveat", "hashes")
Path = tuple[str | int, ...]


class Line(ExtraModel):
    text: Words
    when: str | None = None


class ItemLayout(ExtraModel):
    """A field, a column of a table, or a row of a grid."""

    value: str | None = None
    lines: list[Line] = Field(default_factory=list)
    label: Words | None = None
    symbol: Words | None = None
    unit: str | None = None
    decimals: int = Field(default=0, ge=0, le=6)
    when: str | None = None
    optional: bool = False
    required: bool = False
    # In a grid
    number: str = ""
    heading: Words | None = None
    kind: str | None = Field(default=None, alias="for")
    absent: Words | None = None


Item = Annotated[ItemLayout, BeforeValidator(lambda raw: {"value": raw} if isinstance(raw, str) else raw)]


class TableLayout(ExtraModel):
    over: str
    columns: list[Item]


class GridLayout(ExtraModel):
    over: str
    number: str | None = None
    title: Words
    corner: Words
    across: Words
    absent: Words | None = None
    rows: list[Item]


class CurvesLayout(ExtraModel):
    over: str
    curve: str
    marks: list[str] = Field(default_factory=list)
    caption: Words


class PicturesLayout(ExtraModel):
    files: str
    caption: Words


class FindingsLayout(ExtraModel):
    title: Words
    parts: list[str]
    of: list[str] = Field(default_factory=list)


class SignatureLayout(ExtraModel):
    role: Words
    position: str | None = None
    name: str | None = None


def _with_role(raw: object) -> object:
    return raw if isinstance(raw, Mapping) and "role" in raw else {"role": raw}


class Rewording(ExtraModel):
    was: Words
    now: Words


class BlockLayout(ExtraModel):
    kind: str | None = Field(default=None, alias="for")
    by: str | None = None
    annex: bool = False
    when: str | None = None
    heading: Words | None = None
    text: Words | None = None
    fields: list[Item] | None = None
    table: TableLayout | None = None
    grid: GridLayout | None = None
    curves: CurvesLayout | None = None
    pictures: PicturesLayout | None = None
    findings: FindingsLayout | None = None
    standard: str | None = None
    signatures: list[Annotated[SignatureLayout, BeforeValidator(_with_role)]] | None = None
    body: "list[BlockLayout] | None" = None


class Description(ExtraModel):
    title: Words
    subtitle: Words | None = None
    kind: str = Field(default=ROOT, alias="for")
    rated: bool = False
    number: str | None = None
    date: str | None = None
    letterhead: str | None = None
    issuer: list[Line] = Field(default_factory=list)
    formerly_absent: list[Words] = Field(default_factory=list)
    formerly: list[Rewording] = Field(default_factory=list)
    body: list[BlockLayout]


def described(pack: Pack) -> list[str]:
    return [name for name in DOCUMENTS if (pack.folder / EXTRAS / f"{name}.yaml").exists()]


def descriptions_of(pack: Pack) -> list[Description]:
    return [description_of(pack, name) for name in described(pack)]


def description_of(pack: Pack, name: str) -> Description:
    """Raises InputError unless the pack has this document and every formula in it fits its place."""
    entry = load_extra(pack, name, Description) if name in DOCUMENTS else None
    if entry is None:
        raise refusal(None, "documents.not_in_pack", pack=pack.id, name=name)
    if problems := _Checker(pack, entry).check():
        raise InputError(problems)
    return entry.declared


class _Checker(LayoutChecker[Description]):
    def check(self) -> list[Problem]:
        description = self.entry.declared
        with located(self.entry.at("for"), self.problems):
            kind = one_of(description.kind, [ROOT, *(k for k, one in self.pack.kinds.items() if one.declared.single)])
            self._blocks(description.body, kind, ())
            for key in ("number", "date", "letterhead"):
                with located(self.entry.at(key), self.problems):
                    if source := getattr(description, key):
                        (self._files if key == "letterhead" else self._name)(source, kind)
            with located(self.entry.at("issuer"), self.problems):
                for line in description.issuer:
                    self._parse(kind, line.when, line.text)
        return self.problems

    def _blocks(self, blocks: Sequence[BlockLayout], kind: str, path: Path) -> None:
        for position, block in enumerate(blocks):
            with located(self.entry.at(*path, "body", position), self.problems):
                self._block(block, self.scope.kind(block.kind or kind), (*path, "body", position))

    def _block(self, block: BlockLayout, kind: str, path: Path) -> None:
        if sum(getattr(block, sort) is not None for sort in _SORTS) != 1:
            raise BadValueError("documents.one_sort", sorts=_SORTS)
        if block.by:
            self._name(block.by, kind)
        self._parse(kind, block.when, block.heading, block.text)
        self._items(block.fields or (), kind, (*path, "fields"))
        self._blocks(block.body or (), kind, path)
        if table := block.table:
            self._items(table.columns, self.scope.kind(table.over), (*path, "table", "columns"))
        if grid := block.grid:
            self._parse(kind, None, grid.title, grid.corner, grid.across)
            self._parse(self.scope.kind(grid.over), None, grid.absent)
            self._items(grid.rows, grid.over, (*path, "grid", "rows"), in_grid=True)
        if curves := block.curves:
            self._parse(kind, None, curves.caption)
            self._name(curves.curve, self.scope.kind(curves.over), "curve")
            for mark in curves.marks:
                self._name(mark, curves.over, "number")
        if pictures := block.pictures:
            self._parse(kind, None, pictures.caption)
            self._files(pictures.files, kind)
        for signature in block.signatures or ():
            for source in filter(None, (signature.position, signature.name)):
                self._name(source, kind, "text")
        if findings := block.findings:
            for part in findings.parts:
                one_of(part, self.pack.declared.parts)
            for source in findings.of:
                self.scope.formula(source, kind, "subject")
        if block.standard is not None:
            one_of(block.standard, _STANDARD_BLOCKS)

    def _items(self, items: Sequence[ItemLayout], kind: str, path: Path, in_grid: bool = False) -> None:
        for position, item in enumerate(items):
            with located(self.entry.at(*path, position), self.problems):
                if not in_grid and (item.kind or item.heading or item.absent or item.number):
                    raise BadValueError("documents.only_in_grid")
                if not (item.value or item.heading or item.label):
                    raise BadValueError("documents.empty_item")
                self._item(item, kind)

    def _item(self, item: ItemLayout, around: str) -> None:
        kind = self.scope.kind(item.kind or around)
        self._parse(around, None, item.absent)
        self._parse(kind, item.when, item.label)
        for line in item.lines:
            self._parse(kind, line.when, line.text)
        own = self._name(item.value, kind).type.unit if item.value else None
        if item.unit and UNITS[one_of(item.unit, UNITS)].measures != (own and own.measures):
            raise BadValueError("pack.type_mismatch", source=item.unit)

    def _files(self, source: str, kind: str) -> None:
        files = self._name(source, kind).type
        if files.single.name != "file":
            raise BadValueError("pack.type_mismatch", source=source)

    def _name(self, source: str, kind: str, expected: str | None = None) -> Term:
        term = self.scope.formula(source, kind, expected)
        if term.op not in ("name", "attr") or not isinstance(term.data, Slot):
            raise BadValueError("documents.not_a_name", source=source)
        return term
