"""Records and their facts as a grid. What is entered, usual or waited for is in sight; the rest is spare."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from anchorcheck.base.language import Text
from anchorcheck.case.dossier.tree import joined
from anchorcheck.pack.model import ROOT, Fact, Kind
from anchorcheck.web.entry.desk import Cell, Desk


class Line(NamedTuple):
    """One fact across the records."""

    key: str
    fact: Fact
    cells: list[Cell | None]
    is_spare: bool
    hint: Text | None


class Member(NamedTuple):
    path: str
    name: str
    is_blank: bool
    tally: str = ""  # of what lies inside it
    is_lacking: bool = False


class Grid(NamedTuple):
    path: str
    title: str
    shape: str  # form, columns or rows: how its records stand
    members: list[Member]
    lines: list[Line]
    has_pages: bool = False  # each of its records has one

    @property
    def hides_required(self) -> bool:
        return any(line.is_spare and line.fact.declared.required for line in self.lines)

    @property
    def spare(self) -> int:
        return sum(line.is_spare for line in self.lines)


def lines_of(desk: Desk, kind: Kind, paths: Sequence[str], only: Sequence[str] | None = None) -> list[Line]:
    usual, lines = _usual(desk, kind), []
    hints = {one.fact: one.hint for one in desk.starter.questions}
    is_begun = any(path in desk.entered for path in paths)
    for inner, name, fact in _facts(kind, usual) if only is None else (("", name, kind.facts[name]) for name in only):
        cells = [desk.cell(joined(path, inner), name) for path in paths]
        # A blank record cannot tell yet which of the conditional facts it will have.
        if any(cell for path, cell in zip(paths, cells, strict=True) if path in desk.entered or not is_begun):
            in_sight = bool(inner) or name in usual or any(one.text or one.is_wanted for one in cells if one)
            lines.append(Line(joined(inner, name), fact, cells, not in_sight, hints.get(fact, fact.declared.hint)))
    return lines


def overview_lines(desk: Desk, kind: Kind, paths: Sequence[str]) -> list[Line]:
    """Of records that each have a page. In sight is what most of them need and their ids do not tell."""
    told = [*(name for name, fact in kind.facts.items() if fact.declared.required), *kind.declared.id_from]
    names = dict.fromkeys(["id", *told, *desk.layout.first.get(kind.declared.key or "", ())])
    return [
        line._replace(is_spare=line.key != "id" and (line.key in told or not _is_common(line)))
        for line in lines_of(desk, kind, paths, [name for name in names if name in kind.facts])
    ]


def _is_common(line: Line) -> bool:
    return 3 * sum(bool(one.text or one.is_wanted) for one in line.cells if one) >= len(line.cells)


def _usual(desk: Desk, kind: Kind) -> list[str]:
    """The facts that the pack's workbook and starter put first; where they name none, all of the kind's own."""
    named = [*desk.layout.first.get(kind.declared.key or "", ())]
    named += [fact.slot.name for fact in desk.starter.shown.get(kind.name, ())]
    named = named or [name for name, fact in kind.facts.items() if fact.home == kind.name]
    required = [name for name, fact in kind.facts.items() if fact.declared.required or name == "id"]
    return list(dict.fromkeys([*sorted(required, key=lambda name: name != "id"), *named]))


def _facts(kind: Kind, usual: list[str]) -> Iterator[tuple[str, str, Fact]]:
    """With those of the single records inside a listed one, each under its key."""
    yield from (("", name, kind.facts[name]) for name in dict.fromkeys([*usual, *kind.facts]))
    for key, child in kind.children.items() if kind.name != ROOT else ():
        yield from ((key, name, fact) for name, fact in child.facts.items() if child.declared.single)
