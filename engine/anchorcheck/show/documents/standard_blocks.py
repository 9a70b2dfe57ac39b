"""What any pack's document may say: the verdict, what the result rests on, and the record."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from anchorcheck.base.language import Text, say
from anchorcheck.base.version import VERSION
from anchorcheck.formula.notation import plain_symbol
from anchorcheck.show.documents.model import Block, Cell, Paragraph, Rich, Run, Table, label, plain, symbol
from anchorcheck.show.documents.reader import Reader

_MOST_FAILURES = 8


def standard_block(reader: Reader, name: str) -> Iterator[Block]:
    return {"verdict": _verdict, "symbols": _symbols, "basis": _basis, "record": _record}[name](reader)


def is_draft(reader: Reader) -> bool:
    return reader.rated and (reader.assessment.verdict != "pass" or reader.assessment.provisional)


def _verdict(reader: Reader) -> Iterator[Block]:
    assessment, phrases, pack = reader.assessment, reader.phrases, reader.assessment.pack.declared
    yield Paragraph(reader.say("verdict", standard=pack.name, verdict=phrases.verdict()), "verdict")
    for acceptance in assessment.acceptances:
        yield Paragraph(plain(phrases.acceptance(acceptance)), "item")
    if assessment.verdict != "pass":
        parts = [
            f"{pack.parts[part].title.say(reader.lang)} — {say(reader.lang, f'text.part_{verdict}')}"
            for part, verdict in assessment.parts.items()
        ]
        yield Paragraph(plain("; ".join(parts) + "."))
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
        yield Table((15, 85), rows, _head(reader, "symbol", "meaning"), style="dense")


def _basis(reader: Reader) -> Iterator[Block]:
    assessment, lang = reader.assessment, reader.lang
    rows = [
        [Cell(plain(words)), Cell(plain(reader.phrases.some([reader.phrases.name(one.subject) for one in nodes], 8)))]
        for words, nodes in reader.phrases.assumptions(assessment.assumptions).items()
    ]
    if rows:
        yield Table((50, 50), rows, _head(reader, "assumption", "applies_to"), reader.say("assumptions"), style="dense")
    symbols = _symbols_by_plain_form(reader)
    rows = []
    for node in assessment.readings:
        assert node.slot is not None
        reading = assessment.pack.readings[node.slot.name].declared
        choice = _with_indices(reading.choices[node.value].say(lang), symbols)
        choice += () if node.value == reading.default else (Run(" "), *reader.say("not_default"))
        rows.append([Cell(plain(reading.clause)), Cell(_with_indices(reading.title.say(lang), symbols)), Cell(choice)])
    if rows:
        head = _head(reader, "clause", "question", "reading")
        yield Table((10, 45, 45), rows, head, reader.say("readings"), style="dense")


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
    hashes: list[tuple[Rich, str]] = [(reader.say("pack", id=pack.id, version=pack.declared.version), pack.sha256)]
    hashes += [(plain(name), digest) for name, digest in reader.assessment.case.sources.hashes.items()]
    rows = [[Cell(name), Cell(plain(digest))] for name, digest in hashes]
    yield Table((35, 65), rows, _head(reader, "source", "hash"), style="dense")


def signature_table(reader: Reader, roles: Sequence[Text]) -> Table:
    lines = [Cell(plain("\n" + "_" * 18 + "\n") + reader.say(key), centred=True) for key in ("sign", "name", "date")]
    rows = [[Cell(plain("\n") + label(role.say(reader.lang))), *lines] for role in roles]
    return Table((31, 23, 23, 23), rows, style="form")


def _head(reader: Reader, *keys: str) -> list[list[Cell]]:
    return [[Cell(reader.say(key), centred=True) for key in keys]]
