"""The sheets with one fact a row: those of single subjects, the attestations, and the readings."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Lang
from anchorcheck.base.spelling import fold
from anchorcheck.case.model import CASE_FORMAT
from anchorcheck.case.tables.conventions import ATTESTATIONS, READINGS, entered_kinds, is_form
from anchorcheck.case.tables.sheets import kind_key
from anchorcheck.pack.extras.workbook import SectionDeclaration, WorkbookDeclaration
from anchorcheck.pack.model import ROOT
from anchorcheck.show.workbook.cells import Cell, CellMaker
from anchorcheck.show.workbook.columns import Column, word
from anchorcheck.show.workbook.contents import Contents


class Line(NamedTuple):
    kind: str
    column: Column
    cell: Cell
    section: str = ""
    scope: str = ""  # of a shared value: what its subjects are called, and their ids
    ids: str = ""


class Form(NamedTuple):
    key: str
    title: str
    owner: str  # under which the reader notes the laboratory's own columns
    lines: list[Line]
    part: str = ""
    note: str = ""
    offered: tuple[Column, ...] = ()  # left out, but there to be added


def forms_of(contents: Contents, layout: WorkbookDeclaration) -> Iterator[Form]:
    pack, lang = contents.pack, contents.lang
    attested: list[Line] = []
    for kind in (kind for kind in entered_kinds(pack.kinds[ROOT]) if kind.name == ROOT or is_form(pack, kind)):
        key, first, lines = kind_key(kind), contents.first_of(kind), []
        if kind.name == ROOT:
            lines.append(Line(ROOT, Column("standard", word(lang, "standard")), Cell(pack.id, "printed")))
            lines.append(Line(ROOT, Column("format", word(lang, "format"), "number"), Cell(CASE_FORMAT, "printed")))
        shown, offered = contents.facts_of(kind)
        rest: list[Line] = []
        for column, (cell,) in shown:
            is_attested = key in layout.attested and column.fact and column.fact.slot.type.name == "boolean"
            (lines if column.key in first else attested if is_attested else rest).append(Line(kind.name, column, cell))
        if lines := [*lines, *_in_sections(rest, layout.sections, lang)]:
            yield Form(key, kind.declared.title.say(lang), kind.name, lines, offered=tuple(offered))
    if attested:
        lines = _in_sections(attested, layout.sections, lang)
        title, note = word(lang, f"sheet_{ATTESTATIONS}"), word(lang, "attestations_note")
        yield Form(ROOT, title, ATTESTATIONS, lines, ATTESTATIONS, note)


def _in_sections(lines: Iterable[Line], sections: list[SectionDeclaration], lang: Lang) -> list[Line]:
    """Those that no section takes come first."""

    def position(line: Line) -> int:
        clause = f"{line.column.fact.declared.clause if line.column.fact else ''}."
        found = (
            (len(one), at)
            for at, section in enumerate(sections)
            for one in section.clauses
            if clause.startswith(f"{one}.")
        )
        return max(found, default=(0, -1))[1]

    return [
        line._replace(section=sections[at].title.say(lang) if at >= 0 else "")
        for at, group in sorted(grouped(lines, position).items(), key=lambda item: item[0])
        for line in group
    ]


def readings_form(maker: CellMaker) -> Form:
    lang, chosen, lines = maker.lang, maker.draft.case.readings, []
    bearing = maker.guidance.readings()
    for name, reading in (
        (name, one) for name, one in maker.pack.readings.items() if name in bearing or name in chosen
    ):
        declared = reading.declared
        labels = {choice: text.say(lang) for choice, text in declared.choices.items()}
        if len(set(map(fold, labels.values()))) < len(labels):
            labels = {choice: choice for choice in labels}
        hint = ". ".join(
            [
                word(lang, "hint_default", value=labels[declared.default]),
                word(lang, "hint_clause", clause=declared.clause),
            ]
        )
        column = Column(name, declared.title.say(lang), hint=hint, choices=tuple(labels.values()))
        lines.append(Line(READINGS, column, Cell(labels[chosen[name].value] if name in chosen else None, "free")))
    return Form(READINGS, word(lang, "sheet_readings"), READINGS, lines, note=word(lang, "readings_note"))
