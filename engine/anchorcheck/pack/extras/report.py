"""extras/report.yaml: what the report of a pack shows. docs/authors/extras.md describes each key."""

from collections.abc import Iterable
from dataclasses import field
from functools import cached_property

from anchorcheck.base.problems import BadValueError, InputError, Problem
from anchorcheck.formula.terms import Slot, Term
from anchorcheck.pack.declarations import Declaration, Words
from anchorcheck.pack.extras.kept import kept_extra
from anchorcheck.pack.extras.layout_checker import LayoutChecker
from anchorcheck.pack.model import Pack
from anchorcheck.pack.vocabulary import located, one_of


class SideBySideRow(Declaration):
    label: Words
    cells: list[str | None]
    strong: bool = False


class SideBySide(Declaration):
    title: Words | None = None
    when: str | None = None
    columns: list[Words]
    rows: list[SideBySideRow]


class ListTable(Declaration):
    title: Words | None = None
    over: str
    columns: list[str] | None = None


class Limit(Declaration):
    checks: list[str]
    times: str | None = None
    label: Words | None = None


class PointPlot(Declaration):
    over: str
    value: str
    levels: list[str] = field(default_factory=list)
    limits: list[Limit] = field(default_factory=list)


class CurvePlot(Declaration):
    over: str
    curve: str
    marks: list[str] = field(default_factory=list)


class SectionLayout(Declaration):
    kind: str = field(metadata={"alias": "for"})
    title: Words | None = None
    when: str | None = None
    about: str | None = None
    includes: list[str] | None = None
    facts: list[str] | None = None
    values: list[str] | None = None
    summary: list[str] = field(default_factory=list)
    open_when: str | None = None
    side_by_side: list[SideBySide] = field(default_factory=list)
    tables: list[ListTable] | None = None
    plots: list[PointPlot] = field(default_factory=list)
    curves: list[CurvePlot] = field(default_factory=list)


class MatrixLayout(Declaration):
    kind: str = field(metadata={"alias": "for"})
    title: Words | None = None
    when: str | None = None
    row: Words
    column: str
    sections: str
    text: Words | None = None
    untested: Words | None = None
    legend: Words | None = None


class ReportLayout(Declaration):
    traced_passes: list[str] | None = None
    sections: list[SectionLayout] = field(default_factory=list)
    matrix: MatrixLayout | None = None


def report_layout(pack: Pack) -> ReportLayout:
    """Raises InputError unless every formula in it parses and has the type that its place needs."""
    entry = kept_extra(pack, "report", ReportLayout)
    layout = entry.declared if entry else ReportLayout()
    if entry and (problems := _Checker(pack, entry).check()):
        raise InputError(problems)
    if not layout.sections:
        lists = (kind for kind in pack.kinds.values() if kind.declared.key and not kind.declared.inside)
        kinds = [kind.name for kind in lists if not kind.declared.single and kind.name not in pack.decision_kinds]
        layout.sections = [SectionLayout(kind=kind) for kind in kinds]
    return layout


class _Checker(LayoutChecker[ReportLayout]):
    @cached_property
    def _checks(self) -> list[str]:
        return [rule.id for rule in self.pack.rules.values() if rule.sort == "check"]

    def check(self) -> list[Problem]:
        layout = self.entry.declared
        with located(self.entry.at("traced_passes"), self.problems):
            for part in layout.traced_passes or ():
                one_of(part, self.pack.declared.parts)
        for position, section in enumerate(layout.sections):
            with located(self.entry.at("sections", position), self.problems):
                self._section(section, position)
        if layout.matrix:
            with located(self.entry.at("matrix"), self.problems):
                self._matrix(layout.matrix)
        return self.problems

    def _section(self, section: SectionLayout, position: int) -> None:
        kind = self.scope.kind(section.kind)
        self._formula(section.when, kind, "boolean")
        self._formula(section.open_when, kind, "boolean")
        self._formula(section.about, kind, "subject")
        for source in section.includes or ():
            self._listed_kind(source, kind)
        self._names([*(section.facts or ()), *(section.values or ()), *section.summary], kind)
        for key in ("side_by_side", "tables", "plots", "curves"):
            for number, block in enumerate(getattr(section, key) or ()):
                with located(self.entry.at("sections", position, key, number), self.problems):
                    self._block(block, kind)

    def _block(self, block: SideBySide | ListTable | PointPlot | CurvePlot, kind: str) -> None:
        match block:
            case SideBySide():
                self._formula(block.when, kind, "boolean")
                for row in block.rows:
                    if len(row.cells) != len(block.columns):
                        raise BadValueError("report.cell_count", label=row.label, count=len(block.columns))
                    self._names(row.cells, kind)
            case ListTable():
                self._names(block.columns or (), self._listed_kind(block.over, kind))
            case PointPlot():
                self._names([block.value], self._listed_kind(block.over, kind), "number")
                self._names(block.levels, kind, "number")
                for limit in block.limits:
                    self._formula(limit.times, kind, "number")
                    for check in limit.checks:
                        one_of(check, self._checks)
            case CurvePlot():
                listed = self._listed_kind(block.over, kind)
                self._names([block.curve], listed, "curve")
                self._names(block.marks, listed, "number")

    def _matrix(self, matrix: MatrixLayout) -> None:
        kind = self.scope.kind(matrix.kind)
        self._formula(matrix.when, kind, "boolean")
        self._formula(matrix.column, kind, "subject")
        self._listed_kind(matrix.sections, kind)
        self._parse(kind, None, matrix.row, matrix.text, matrix.untested)

    def _formula(self, source: str | None, kind: str, expected: str | None) -> Term | None:
        return None if source is None else self.scope.formula(source, kind, expected)

    def _listed_kind(self, source: str, kind: str) -> str:
        item = self.scope.formula(source, kind, "list").type.item
        if item is None or not item.kind:
            raise BadValueError("pack.type_mismatch", source=source)
        return item.kind

    def _names(self, sources: Iterable[str | None], kind: str, expected: str | None = None) -> None:
        for source in sources:
            term = self._formula(source, kind, expected)
            if term and not (term.op in ("name", "attr") and isinstance(term.data, Slot)):
                raise BadValueError("report.not_a_name", source=source)
