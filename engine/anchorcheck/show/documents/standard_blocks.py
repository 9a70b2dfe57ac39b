"""What any pack's document may say: the verdict, what the result rests on, and the record."""

from collections.abc import Iterable, Iterator, Sequence

from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Lang, Text, say
from anchorcheck.base.version import VERSION
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.documents import SignatureLayout
from anchorcheck.render.document import Block, Cell, Content, Paragraph, Row, Table, joined, rich
from anchorcheck.render.symbols import label, symbol
from anchorcheck.show.banner import banner_lines
from anchorcheck.show.documents.reader import Reader
from anchorcheck.show.indices import Indices

_MOST_FAILURES = 8


def standard_block(reader: Reader, name: str) -> Iterator[Block]:
    blocks = {"verdict": _verdict, "symbols": _symbols, "basis": _basis}
    return (blocks | {"caveat": _caveat, "hashes": _hashes, "record": _record})[name](reader)


def is_draft(reader: Reader) -> bool:
    return reader.rated and (reader.assessment.verdict != "pass" or reader.assessment.provisional)


def _verdict(reader: Reader) -> Iterator[Block]:
    assessment, pack = reader.assessment, reader.assessment.pack.declared
    yield Paragraph(reader.say("verdict", standard=pack.name, verdict=reader.verdict()), "verdict")
    for line in banner_lines(reader):
        yield Paragraph(line, "item")
    if assessment.verdict != "pass":
        yield Paragraph(reader.parts(" — ") + ".")
    if is_draft(reader):
        failed = (one for one in assessment.findings if one.status == "fail")
        failures = grouped(failed, lambda one: f"{one.clause} {one.title.say(reader.lang)}")
        for what, same in list(failures.items())[:_MOST_FAILURES]:
            yield Paragraph(reader.say("not_met", what=what, names=reader.names(one.subject for one in same)), "item")
        if len(failures) > _MOST_FAILURES:
            yield Paragraph(reader.say("more_not_met", count=len(failures) - _MOST_FAILURES), "item")
        yield Paragraph(reader.say("draft_because"))


def _symbols(reader: Reader) -> Iterator[Block]:
    meanings = {(slot.symbol.say(reader.lang), slot.label.say(reader.lang)) for slot in reader.symbols if slot.symbol}
    rows = [[Cell(symbol(written), centred=True), Cell(label(words))] for written, words in sorted(meanings)]
    return _table(reader, rows, symbol=15, meaning=85)


def _basis(reader: Reader) -> Iterator[Block]:
    assessment, lang = reader.assessment, reader.lang
    rows: list[Row] = [
        [words, reader.names((one.subject for one in nodes), 8)]
        for words, nodes in reader.assumptions(assessment.assumptions).items()
    ]
    yield from _table(reader, rows, reader.say("assumptions"), assumption=50, applies_to=50)
    rows, indices = [], Indices(assessment.pack, lang)
    for found, choice in reader.readings():
        reading = found.declared
        title, taken = (indices.in_pack_text(text.say(lang)) for text in (reading.title, reading.choices[choice]))
        rows.append(
            [reading.clause, title, joined([taken, reader.say("not_default") * (choice != reading.default)], " ")]
        )
    yield from _table(reader, rows, reader.say("readings"), clause=10, question=45, reading=45)


def _caveat(reader: Reader) -> Iterator[Block]:
    caveat = (reader.assessment.pack.declared.caveat or Text()).say(reader.lang)
    yield Paragraph(reader.say("made_with", version=VERSION, caveat=caveat))


def _hashes(reader: Reader) -> Iterator[Block]:
    pack, case = reader.assessment.pack, reader.assessment.case
    rows = [(reader.say("pack", id=pack.id, version=pack.declared.version), pack.sha256), *case.sources.hashes.items()]
    if case.imposed and case.imposed.file:
        rows.append((reader.say("decisions", file=case.imposed.file), case.imposed.sha256))
    yield from _table(reader, rows, source=35, hash=65)


def _record(reader: Reader) -> Iterator[Block]:
    yield from _caveat(reader)
    yield from _hashes(reader)


def signature_table(reader: Reader, signatures: Sequence[SignatureLayout], subject: Subject) -> Table:
    signers = []
    for one in signatures:
        role = rich(reader.stated_value(one.position, subject)) or label(one.role.say(reader.lang))
        signers.append((rich("\n") + role, reader.stated_value(one.name, subject)))
    return signing_table(signers, reader.lang)


def signing_table(signers: Iterable[tuple[Content, str]], lang: Lang) -> Table:
    """Each has a role, and a name if it is known."""

    def line(key: str, written: str = "") -> Cell:
        return Cell(f"\n{written or '_' * 18}\n{say(lang, f'documents.{key}')}", centred=True)

    rows: list[Row] = [[role, line("sign"), line("name", name), line("date")] for role, name in signers]
    return Table(rows, (), (31, 23, 23, 23), style="form")


def _table(reader: Reader, rows: Sequence[Row], caption: str = "", /, **widths: int) -> Iterator[Table]:
    """Each column is named by the message that heads it."""
    if rows:
        head = [Cell(reader.say(key), centred=True) for key in widths]
        yield Table(rows, [head], [*widths.values()], caption=caption, style="dense")
