"""What any pack's document may say: the verdict, what the result rests on, and the record."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from anchorcheck.base.language import Text, say
from anchorcheck.base.version import VERSION
from anchorcheck.formula.notation import plain_symbol
from anchorcheck.render.document import Block, Cell, Paragraph, Rich, Row, Run, Table, rich
from anchorcheck.render.symbols import label, symbol
from anchorcheck.show.banner import banner_lines
from anchorcheck.show.documents.reader import Reader

_MOST_FAILURES = 8


def standard_block(reader: Reader, name: str) -> Iterator[Block]:
    return {"verdict": _verdict, "symbols": _symbols, "basis": _basis, "record": _record}[name](reader)


def is_draft(reader: Reader) -> bool:
    return reader.rated and (reader.assessment.verdict != "pass" or reader.assessment.provisional)


def _verdict(reader: Reader) -> Iterator[Block]:
    assessment, phrases, pack = reader.assessment, reader.phrases, reader.assessment.pack.declared
    yield Paragraph(reader.say("verdict", standard=pack.name, verdict=phrases.verdict()), "verdict")
    for line in banner_lines(phrases):
        yield Paragraph(line, "item")
    if assessment.verdict != "pass":
        parts = [
            f"{pack.parts[part].title.say(reader.lang)} — {say(reader.lang, f'text.part_{verdict}')}"
            for part, verdict in assessment.parts.items()
        ]
        yield Paragraph("; ".join(parts) + ".")
    if is_draft(reader):
        failures: dict[str, list[str]] = defaultdict(list)
        for one in assessment.findings:
            if one.status == "fail":
                failures[f"{one.clause} {one.title.say(reader.lang)}"].append(phrases.name(one.subject))
        for what, names in list(failures.items())[:_MOST_FAILURES]:
            yield Paragraph(reader.say("not_met", what=what, names=phrases.some(names)), "item")
        if len(failures) > _MOST_FAILURES:
            yield Paragraph(reader.say("more_not_met", count=len(failures) - _MOST_FAILURES), "item")
        yield Paragraph(reader.say("draft_because"))


def _symbols(reader: Reader) -> Iterator[Block]:
    meanings = {(slot.symbol.say(reader.lang), slot.label.say(reader.lang)) for slot in reader.symbols if slot.symbol}
    rows = [[Cell(symbol(written), centred=True), Cell(label(words))] for written, words in sorted(meanings)]
    if rows:
        yield _table(reader, rows, symbol=15, meaning=85)


def _basis(reader: Reader) -> Iterator[Block]:
    assessment, lang = reader.assessment, reader.lang
    rows = [
        [Cell(words), Cell(reader.phrases.some([reader.phrases.name(one.subject) for one in nodes], 8))]
        for words, nodes in reader.phrases.assumptions(assessment.assumptions).items()
    ]
    if rows:
        yield _table(reader, rows, assumption=50, applies_to=50)._replace(caption=reader.say("assumptions"))
    symbols = _symbols_by_plain_form(reader)
    rows = []
    for node in assessment.readings:
        assert node.slot is not None
        reading = assessment.pack.readings[node.slot.name].declared
        choice = _with_indices(reading.choices[node.value].say(lang), symbols)
        choice += () if node.value == reading.default else (Run(" "), *reader.say("not_default"))
        rows.append([Cell(reading.clause), Cell(_with_indices(reading.title.say(lang), symbols)), Cell(choice)])
    if rows:
        yield _table(reader, rows, clause=10, question=45, reading=45)._replace(caption=reader.say("readings"))


def _symbols_by_plain_form(reader: Reader) -> dict[str, str]:
    """Less those that read like a choice, which would be given an index that it does not have."""
    slots = [slot for kind in reader.assessment.pack.kinds.values() for slot in kind.slots.values()]
    choices = {choice for slot in slots for choice in slot.type.choices or ()}
    symbols = {plain_symbol(slot, reader.lang): slot.symbol.say(reader.lang) for slot in slots if slot.symbol}
    return {plain_form: written for plain_form, written in symbols.items() if plain_form not in choices}


def _with_indices(words: str, symbols: Mapping[str, str]) -> Rich:
    """A reading is worded for plain text, where `h_ef` is written `hef`."""
    indexed = sorted((one for one, written in symbols.items() if one != written), key=len, reverse=True)
    parts = re.split(rf"(?<![^\W\d])({'|'.join(map(re.escape, indexed)) or '(?!)'})(?!\w|,\w)", words)
    return tuple(run for at, part in enumerate(parts) for run in (symbol(symbols[part]) if at % 2 else label(part)))


def _record(reader: Reader) -> Iterator[Block]:
    pack = reader.assessment.pack
    caveat = (pack.declared.caveat or Text()).say(reader.lang)
    yield Paragraph(reader.say("made_with", version=VERSION, caveat=caveat))
    rules = (reader.say("pack", id=pack.id, version=pack.declared.version), pack.sha256)
    yield _table(reader, [rules, *reader.assessment.case.sources.hashes.items()], source=35, hash=65)


def signature_table(reader: Reader, roles: Sequence[Text]) -> Table:
    lines = [Cell(rich("\n" + "_" * 18 + "\n") + reader.say(key), centred=True) for key in ("sign", "name", "date")]
    rows = [[Cell(rich("\n") + label(role.say(reader.lang))), *lines] for role in roles]
    return Table(rows, (), (31, 23, 23, 23), style="form")


def _table(reader: Reader, rows: Sequence[Row], **widths: int) -> Table:
    """Each column is named by the message that heads it."""
    return Table(rows, [[Cell(reader.say(key), centred=True) for key in widths]], [*widths.values()], style="dense")
