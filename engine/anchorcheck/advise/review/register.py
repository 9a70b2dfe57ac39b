"""What a workbook of remarks remembers from round to round: numbers, fingerprints, and what was entered."""

import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from typing import Any, Literal, NamedTuple

from anchorcheck.base.problems import Origin

REGISTER_FORMAT = 1
SIGNATURE = "anchorcheck remarks"  # the first cell of the hidden sheet
PRINTED = ("clause", "place", "required", "found", "remedy", "state", "decision")
TYPED = ("decision", "by", "reason", "reply")
_ALWAYS_PRINTED = {"clause", "place", "required", "found", "state", "decision"}
_PIECE = 8000  # characters in a cell

State = Literal["new", "open", "resolved", "accepted"]


class Entry(NamedTuple):
    """What people have put in a row."""

    agreed: bool | None = None  # accepted, confirmed or granted; False if kept open or refused
    by: str = ""
    reason: str = ""
    reply: str = ""
    origin: Origin | None = None

    @property
    def is_blank(self) -> bool:
        return self.agreed is None and not (self.by or self.reason or self.reply)


@dataclass
class Row:
    """A remark or a request, as it was written out."""

    sort: Literal["remark", "request"]
    number: int
    answer: Literal["accepted", "confirmed", "reading"] | None  # what agreeing to it means
    keys: list[str]
    marks: list[str]  # of the points that agreeing would close
    printed: dict[str, str]  # by column
    reading: tuple[str, str] | None = None  # its id and choice
    raised_on: str = ""  # the revision
    lapsed: tuple[str, str] | None = None  # by whom and why it was once closed
    result: dict[str, Any] = field(default_factory=dict)  # its JSON, for when its findings are gone


@dataclass
class Stored:
    format: int
    standard: str
    product: str
    rows: list[Row]
    others: list[str] = field(default_factory=list)  # a mark for each text that was printed, and so not typed
    revision: str = ""  # that it was written for


@dataclass
class Register:
    stored: Stored
    entries: dict[tuple[str, int], Entry] = field(default_factory=dict)  # by a row's sort and number
    added: list[dict[str, str]] = field(default_factory=list)  # rows that the reviewer wrote, by column

    def rows(self, sort: str) -> list[Row]:
        return [row for row in self.stored.rows if row.sort == sort]

    def entry(self, row: Row) -> Entry:
        return self.entries.get((row.sort, row.number), Entry())

    def last_own_number(self) -> int:
        """Among the rows that the reviewer wrote. No later remark may take it."""
        numbers = (cells["number"].rstrip(".") for cells in self.added)
        return max((int(number) for number in numbers if number.isdecimal() and len(number) < 6), default=0)

    def hidden_cells(self) -> Iterator[str]:
        """Bars keep a spreadsheet from trimming a piece, or taking it for a number."""
        text = json.dumps(asdict(self.stored), separators=(",", ":"))
        yield SIGNATURE
        yield from (f"|{text[at : at + _PIECE]}|" for at in range(0, len(text), _PIECE))


def stored_in(cells: list[Any]) -> Stored:
    """Raises ValueError where the cells are not what `hidden_cells` gave."""
    from pydantic import TypeAdapter

    stored = TypeAdapter(Stored).validate_json("".join(str(cell)[1:-1] for cell in cells[1:]))
    if len({(row.sort, row.number) for row in stored.rows}) < len(stored.rows):
        raise ValueError("repeated number")
    if any(not row.keys or not row.printed.keys() >= _ALWAYS_PRINTED for row in stored.rows):
        raise ValueError("incomplete row")
    return stored
