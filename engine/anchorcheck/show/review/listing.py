"""The list of remarks: to read on a screen, to send, and to fill in."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import replace

from anchorcheck.advise.review.register import Entry, Register, Row
from anchorcheck.advise.review.rounds import Review
from anchorcheck.advise.review.workbook import choice_key, print_mark, refusal_key
from anchorcheck.base.language import Lang, say
from anchorcheck.render import document as model
from anchorcheck.render.document import Block, Cell, Document, Paragraph, Passage, Section, Table, flat, headed
from anchorcheck.render.formats import file_bytes
from anchorcheck.show.check import CheckView
from anchorcheck.show.review.notices import ReviewView
from anchorcheck.show.review.rows import number_of, register_of

_MOST_CHANGES = 30
_SHEET_LINE = 150
_COLUMNS = {
    "remark": ("number", "clause", "place", "required", "found", "remedy", "state", "reply"),
    "request": ("number", "clause", "place", "required", "found", "state", "reply"),
}
_TO_FILL = {"decision": 18, "by": 16, "reason": 26}
_WIDTHS = {"remark": (6, 10, 22, 27, 33, 27, 27, 24), "request": (7, 10, 22, 43, 43, 27, 24)}  # in characters


def remarks_file(review: Review, lang: Lang, form: str, register: Register | None = None) -> bytes:
    """`register` is that of `register_of`, perhaps with more entries."""
    register = register or register_of(review, lang)
    if form != "xlsx":
        return file_bytes(remarks_document(review, lang, register), form)
    from anchorcheck.render import xlsx

    return xlsx.write(*_sheets(ReviewView(review, lang), register))


def remarks_document(review: Review, lang: Lang, register: Register) -> Document:
    view = ReviewView(review, lang)
    remarks, requests = (_table(view, register, sort, to_fill=False) for sort in _COLUMNS)
    blocks = [
        *view.since_previous(_MOST_CHANGES),
        Section(view.say("heading_remarks"), [remarks] if remarks.rows else []),
        Section(view.say("heading_requests"), [requests] if requests.rows else []),
        Passage(view.set_aside()),
        Section(say(lang, "journal.rewritten_title"), view.journal(None)),
    ]
    opening = [
        Paragraph(f"{view.heading()} · {review.received.name}", "subtitle"),
        Paragraph(f"{view.verdict()}. {view.counts()}", "verdict"),
        *(Paragraph(line, "item") for line in view.notices()),
    ]
    title = view.say("remarks_title")
    return Document(lang, title, blocks, opening, f"{title} · {view.heading()}", landscape=True, formal=True)


def review_text(review: Review, lang: Lang) -> Document:
    view, register = ReviewView(review, lang), register_of(review, lang)
    blocks = [
        *view.since_previous(_MOST_CHANGES),
        Section(view.say("heading_remarks"), [_in_lines(register, row, lang) for row in register.rows("remark")]),
        Section(view.say("heading_added"), [Paragraph(added_text(cells)) for cells in register.added]),
        Section(view.say("heading_requests"), [_in_lines(register, row, lang) for row in register.rows("request")]),
        Passage(view.set_aside()),
        Section(say(lang, "journal.rewritten_title"), view.journal(None)),
        CheckView(review.assessment, lang).values(),
    ]
    opening = [
        *(Paragraph(line, "warning") for line in view.notices()),
        Paragraph(view.parts(": ")),
        Paragraph(view.counts()),
    ]
    return Document(lang, f"{view.verdict()} · {view.heading()}", blocks, opening)


def added_text(cells: dict[str, str]) -> str:
    return " — ".join(filter(None, cells.values()))


def _in_lines(register: Register, row: Row, lang: Lang) -> Block:
    printed, entry = row.printed, register.entry(row)
    state, *history = printed["state"].split("\n")
    names, _, origin = printed["place"].rpartition("\n")
    head = f"{number_of(row, lang)}. [{state}] {printed['clause']}  {f'{names} ({origin})' if names else origin}"
    lines = [*printed["required"].split("\n"), *printed["found"].split("\n"), *history]
    if row.result.get("state") in ("new", "open"):
        lines += [f"→ {printed['remedy']}", printed["decision"]]
    reply = f"{say(lang, 'review.column_reply')}: {entry.reply}" if entry.reply else ""
    return headed(head, filter(None, [*lines, reply, signed(row, entry, lang)]))


def signed(row: Row, entry: Entry, lang: Lang) -> str:
    said = ": ".join(filter(None, (entry.by, entry.reason)))
    is_kept = entry.agreed is False and row.result.get("state") in ("new", "open")
    return f"{say(lang, 'review.kept_open')} {said}".strip() if is_kept else said


def _table(view: ReviewView, register: Register, sort: str, to_fill: bool) -> Table:
    lang = view.lang
    widths = dict(zip(_COLUMNS[sort], _WIDTHS[sort], strict=True)) | (_TO_FILL if to_fill else {})
    renamed = ("required", "found") if sort == "request" else ()
    head = [Cell(say(lang, f"review.{'request_' * (key in renamed)}column_{key}"), centred=True) for key in widths]
    rows = [list(_cells(view, register.entry(row), row, list(widths), to_fill)) for row in register.rows(sort)]
    if sort == "remark":
        rows += [[Cell(cells.get(key, ""), choices=()) for key in widths] for cells in register.added]
    return Table(rows, [head], [*widths.values()], style="dense", sheet_widths=[*widths.values()])


def _cells(view: ReviewView, entry: Entry, row: Row, columns: Sequence[str], to_fill: bool) -> Iterator[Cell]:
    lang, printed = view.lang, dict(row.printed)
    choices = [say(lang, f"review.{key}") for key in (choice_key(row), refusal_key(row))]
    chosen = "" if entry.agreed is None else choices[not entry.agreed]
    typed = {"reply": entry.reply, "by": entry.by, "reason": entry.reason}
    if not to_fill:
        firm = printed["decision"] if row.result.get("state") in ("new", "open") else ""
        printed["remedy"] = "\n".join(filter(None, (printed.get("remedy"), firm)))
        printed["state"] = "\n".join(filter(None, (printed["state"], signed(row, entry, lang))))
    for key in columns:
        if key == "number":
            yield Cell(row.number if row.sort == "remark" else number_of(row, lang), centred=True)
        elif key in typed:
            yield Cell(typed[key], choices=())
        elif key == "decision" and row.answer:
            yield Cell(chosen, choices=choices)
        elif key in ("required", "found") and not to_fill:
            yield Cell(view.typeset(printed.get(key, "")))
        else:
            yield Cell((chosen if key == "decision" else "") or printed.get(key, ""))


def _sheets(view: ReviewView, register: Register) -> list[Document]:
    """The hidden one knows all that was printed, and so can tell what people have typed."""
    lang, review = view.lang, view.review
    remarks, requests = (_table(view, register, sort, to_fill=True) for sort in _COLUMNS)
    opening = Paragraph(f"{view.heading()} · {review.received.name} · {view.verdict()}")
    sheets = [
        Document(lang, view.say("remarks_title"), [remarks], [opening, Paragraph(view.say("how_to_fill"), "note")])
    ]
    if requests.rows:
        sheets.append(
            Document(lang, view.say("heading_requests"), [requests], [Paragraph(view.say("how_to_grant"), "note")])
        )
    blocks = [*map(Paragraph, (view.counts(), *view.notices())), *view.set_aside(), *view.since_previous(None)]
    blocks += view.journal(None)
    about = [piece for block in blocks for piece in _folded(block)]
    sheets.append(Document(lang, view.say("about_title"), about))
    stored = replace(register.stored, others=sorted({print_mark(text) for one in sheets for text in _printed(one)}))
    cells: list[model.Row] = [[text] for text in Register(stored).hidden_cells()]
    return [*sheets, Document(lang, "anchorcheck-remarks", [Table(cells[1:], cells[:1])], hidden=True)]


def _folded(block: Block) -> list[Block]:
    """A line of a sheet does not wrap."""
    if not isinstance(block, Paragraph):
        return [block]
    return [Paragraph(line) for line in textwrap.wrap(flat(block.content), _SHEET_LINE)]


def _printed(document: Document) -> Iterator[str]:
    yield document.title
    for block, _, _ in document.outline():
        if isinstance(block, Table):
            cells = (cell for row in (*block.head, *block.rows) for cell in model.cells(row))
            yield from (flat(cell.content) for cell in cells if cell.choices is None)
        elif isinstance(block, Section | Paragraph):
            yield flat(block.heading if isinstance(block, Section) else block.content)
