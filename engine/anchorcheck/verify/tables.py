"""One shown table against the one that is earned."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from anchorcheck.verify.alignment import aligned
from anchorcheck.verify.differences import Difference, Verification
from anchorcheck.verify.earned import EarnedTable
from anchorcheck.verify.leeway import Leeway, is_hash_row, is_signature
from anchorcheck.verify.shown import Cell, Row, Table, row_text, tidy

_LABELS = 2  # the columns of a grid before its sizes: the words and the symbol
_ROW_NUMBER = re.compile(r"\d+(\.\d+)*(?= )")


def _labels(row: Row) -> tuple[str, ...]:
    return tuple(cell.text for cell in row[:_LABELS] if cell.text)


def _first(row: Row) -> str:
    return row[0].text if row else ""


def _row_names(rows: list[Row], with_symbol: bool) -> dict[int, str]:
    """By the id of a row. One that begins with a dash is known by the numbered row above it."""
    names, number = {}, ""
    for row in rows:
        label = _first(row)
        number = found[0] if (found := _ROW_NUMBER.match(label)) else number
        symbol = row[1].text if with_symbol and len(row) > _LABELS else ""
        names[id(row)] = tidy(f"{number * label.startswith('—')} {label.rstrip(':')} {symbol and f'({symbol})'}")
    return names


@dataclass
class TableCheck:
    earned: EarnedTable
    shown: Table
    leeway: Leeway
    found: Verification

    def run(self) -> None:
        if self._is_grid:
            self._grid()
        elif self.earned.sort in ("fields", "particulars"):
            self._fields()
        else:
            self._listing()

    @property
    def _is_grid(self) -> bool:
        return self.earned.sort == "grid" and self.earned.head > 0

    def _differs(self, kind: str, shown: str | None, earned: str | None, *place: str | None) -> None:
        self.found.differences.append(Difference(kind, shown, earned, self.earned.name, *place))

    def _note(self, kind: str, shown: str | None, earned: str | None) -> None:
        self.found.notes.append(Difference(kind, shown, earned, self.earned.name))

    def _sizes(self, rows: list[Row]) -> list[Cell]:
        return [cell for row in rows[self.earned.head - 1 : self.earned.head] for cell in row if cell.text]

    def doubts(self) -> Iterator[Difference]:
        names = _row_names(self.shown.rows, self._is_grid)
        sizes = {cell.start: cell.text for cell in self._sizes(self.shown.rows)} if self._is_grid else {}
        for doubt in sorted(self.shown.doubts):
            yield Difference("unreadable", table=self.earned.name, doubt=doubt)
        for row in self.shown.rows:
            for cell in row:
                place = (self.earned.name, names[id(row)] or None, sizes.get(cell.start))
                yield from (Difference("unreadable", None, None, *place, doubt) for doubt in sorted(cell.doubts))

    def _grid(self) -> None:
        head = self.earned.head
        wanted, body = self.earned.rows[head:], self.shown.rows[head:]
        earned_head, shown_head = (
            " | ".join(map(row_text, rows[: head - 1])) for rows in (self.earned.rows, self.shown.rows)
        )
        if shown_head != earned_head:
            self._differs("text", shown_head, earned_head)
        columns, names = self._columns(), _row_names(wanted, True) | _row_names(body, True)
        for earned, shown in aligned(wanted, body, _labels, _labels):
            if shown is None and earned and self.leeway.allows_missing_row(earned):
                self._note("not_shown", None, row_text(earned))
            elif shown is None or earned is None or (len(earned) == 1 and row_text(shown[1:])):
                self._row_differs(earned, shown)
            else:
                if _labels(shown) != _labels(earned):
                    self._differs("text", row_text(shown[:_LABELS]), row_text(earned[:_LABELS]), names[id(earned)])
                self._figures(earned[_LABELS:], shown[_LABELS:], columns, names[id(earned)])

    def _columns(self) -> dict[int, Cell]:
        """By a size's column in the earned table: the heading of that size in the shown one."""
        wanted, shown = self._sizes(self.earned.rows), self._sizes(self.shown.rows)
        columns = {}
        for size in wanted:
            if heading := next((one for one in shown if one.text == size.text), None):
                columns[size.start] = heading
            else:
                self._differs("size_missing", None, size.text, None, size.text)
        for heading in shown:
            if heading not in columns.values():
                self._differs("size_added", heading.text, None, None, heading.text)
        if (order := sorted(columns.values(), key=lambda one: one.start)) != list(columns.values()):
            self._differs("size_order", row_text(order), row_text(list(columns.values())))
        return columns

    def _figures(self, earned: Row, shown: Row, columns: dict[int, Cell], row: str) -> None:
        """A figure belongs to the size whose heading stands exactly above it."""
        under = {(cell.start, cell.span): cell.text for cell in shown}
        for cell in earned:
            if heading := columns.get(cell.start):
                self.found.figures += 1
                if (text := under.get((heading.start, heading.span), "")) != cell.text:
                    self._differs("figure", text, cell.text, row, heading.text)
        headed = {(one.start, one.span) for one in self._sizes(self.shown.rows)}
        for place, text in under.items():
            if text and place not in headed:
                self._differs("text_added", text, None, row)

    def _fields(self) -> None:
        for earned, shown in aligned(self.earned.rows, self.shown.rows, _first, _first):
            if shown is None and self.earned.sort == "particulars":
                self._note("not_shown", None, row_text(earned or []))
            elif earned is None or shown is None or len(shown) != len(earned) or _first(shown) != _first(earned):
                self._row_differs(earned, shown)
            elif shown[1].text != earned[1].text:
                # Only the lines that differ are named; the whole field if they were merely moved.
                rest, lacking = f" {shown[1].text} ", []
                for line in self.earned.lines[earned[1].text]:
                    lacking += [] if f" {line} " in rest else [line]
                    rest = rest.replace(f" {line} ", " ", 1)
                own, lost = (
                    (tidy(rest), " ".join(lacking)) if tidy(rest) or lacking else (shown[1].text, earned[1].text)
                )
                kind = "text" if own and lost else "text_added" if own else "text_missing"
                self._differs(kind, own or None, lost or None, _first(earned).rstrip(":"))

    def _listing(self) -> None:
        sort = self.earned.sort
        for earned, shown in aligned(self.earned.rows, self.shown.rows, row_text, row_text):
            texts = [row_text(row) if row else None for row in (shown, earned)]
            if texts[0] == texts[1]:
                continue
            if sort == "signatures" and (not shown or is_signature(shown, self.earned.rows)):
                self._note("filled" if shown else "not_shown", texts[0], None if shown else texts[1])
            elif sort in ("hashes", "record") and (not shown or is_hash_row(shown, self.earned.rows)):
                self._note("other_source", _first(shown or earned or []), None)
            elif sort == "basis" and self.leeway.allows_basis(shown, earned):
                self._note("text" if shown else "not_shown", *texts)
            else:
                self._row_differs(earned, shown)

    def _row_differs(self, earned: Row | None, shown: Row | None) -> None:
        kind = "row_missing" if shown is None else "row_added" if earned is None else "text"
        texts = (None if row is None else row_text(row) for row in (shown, earned))
        self.found.differences.append(
            Difference(kind, next(texts), next(texts), self.earned.name, _first(earned or shown or []) or None)
        )
