"""The journal of a working folder in words: for its author on the page, and for the reviewer."""

import datetime
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from anchorcheck.base.language import Lang, Text, say
from anchorcheck.base.sentences import first_few
from anchorcheck.case.dossier.changes import rewritten_among
from anchorcheck.case.dossier.journal import CASE_FILE, ORIGINALS, Change, Entry, changed_since
from anchorcheck.case.dossier.tree import READINGS, kind_at
from anchorcheck.case.tables.conventions import joined
from anchorcheck.pack.model import ROOT, Fact, Kind, Pack
from anchorcheck.render.document import Block, Cell, Row, Table
from anchorcheck.show.describer import with_unit
from anchorcheck.show.rule_titles import rule_titles

_MOST_NAMED = 5


class Told(NamedTuple):
    """One change."""

    where: str
    what: str
    old: str
    new: str


def typed_text(fact: Fact, value: Any, lang: Lang) -> str:
    """A value of a case's tree as one would type it. It reads back as the same value."""
    wanted = fact.slot.type.single
    if isinstance(value, dict):
        return str(value.get("file", ""))
    if isinstance(value, list):
        is_point = wanted.name == "point" and not any(isinstance(one, list) for one in value)
        return (" ".join if is_point else joined)(typed_text(fact, one, lang) for one in value)
    if isinstance(value, bool):
        return say(lang, "result.yes" if value else "result.no")
    if isinstance(value, int | float):
        return str(value).replace(".", "," if lang == "ru" else ".")
    if wanted.name == "date" and lang == "ru":
        with suppress(ValueError):
            return f"{datetime.date.fromisoformat(str(value)):%d.%m.%Y}"
    return "" if value is None else (wanted.choices or {}).get(value, Text()).say(lang) or str(value)


def moment(written: str, lang: Lang) -> str:
    try:
        time = datetime.datetime.fromisoformat(written)
    except ValueError:
        return written
    return f"{time:%d.%m.%Y %H:%M}" if lang == "ru" else f"{time:%Y-%m-%d %H:%M}"


def replaced_files(entry: Entry) -> list[str]:
    return [name for name in entry.kept if name in entry.files and name not in (entry.case, CASE_FILE)]


class Journal:
    def __init__(self, pack: Pack, lang: Lang) -> None:
        self.pack, self.lang = pack, lang

    def say(self, key: str, /, **args: object) -> str:
        return say(self.lang, f"journal.{key}", **args)

    def author(self, entry: Entry) -> str:
        return entry.by or self.say("nobody")

    def action(self, entry: Entry) -> str:
        files = [name.rpartition("/")[2] if name.startswith(ORIGINALS) else name for name in entry.files]
        return self.say(f"action_{entry.action}", number=entry.undoes, files=self._some(files))

    def remarks(self, entry: Entry) -> Iterator[str]:
        if entry.kept:
            yield self.say("replaced", folder=f"{ORIGINALS}/{entry.number}", files=self._some(entry.kept))
        if entry.left_out:
            yield self.say("left_out", texts="; ".join(entry.left_out))

    def told(self, change: Change) -> Told:
        """A journal from elsewhere may name what this pack does not have; that is shown as it is written."""
        with suppress(LookupError, TypeError, AttributeError):
            if change.at == READINGS:
                reading = self.pack.readings[change.fact or ""].declared
                choices = (reading.choices[one or reading.default].say(self.lang) for one in (change.old, change.new))
                return Told(self.say("readings"), reading.title.say(self.lang), next(choices), next(choices))
            kind, where = kind_at(self.pack, change.at), self._place(change)
            if change.fact is None:
                what = self.say("record_removed" if change.new is None else "record_added")
                return Told(where, what, self._record(kind, change.old), self._record(kind, change.new))
            fact = kind.facts[change.fact]
            return Told(where, self._label(fact), self._text(fact, change.old), self._text(fact, change.new))
        old, new = ("" if one is None else str(one) for one in (change.old, change.new))
        return Told(change.at, change.fact or "", old, new)

    def summary(self, entries: Sequence[Entry], hashes: Mapping[str, str]) -> list[str]:
        """`hashes` are those of the files that the case has now."""
        count = sum(len(self.rewritten(entry)) for entry in entries)
        first, last = moment(entries[0].time, self.lang), moment(entries[-1].time, self.lang)
        lines = [self.say("summary", entries=len(entries), first=first, last=last, rewritten=count)]
        if changed := changed_since(entries, hashes):
            lines.append(self.say("not_as_left", files=self._some(list(changed))))
        if [entry.number for entry in entries] != list(range(1, len(entries) + 1)):
            lines.append(self.say("has_gaps"))
        return lines

    def measurements(self, entry: Entry) -> list[Change]:
        return rewritten_among(self.pack, entry.changes)

    def rewritten(self, entry: Entry) -> list[Told]:
        """The measurements that it changed or removed, and the files that it replaced."""
        told, files = [*map(self.told, self.measurements(entry))], replaced_files(entry)
        if entry.action == "outside" and entry.number > 1:  # where its changes are known, they speak for the case
            files = [name for name in entry.files if name != entry.case or not entry.changes]
        return told + [Told(name, self.say("file"), "", self.say("file_replaced")) for name in files]

    def rewritten_table(self, entries: Sequence[Entry], most: int | None) -> list[Block]:
        """For the reviewer. First entries are only counted; the journal's own file has them all."""
        rows: list[Row] = [
            [entry.number, moment(entry.time, self.lang), self.author(entry), *told, self._why(entry)]
            for entry in entries
            for told in self.rewritten(entry)
        ]
        head = [Cell(self.say(key)) for key in ("number", "when", "who", "where", "what", "old", "new", "reason")]
        notes = [self.say("first_shown", count=most)] if most and len(rows) > most else []
        widths = (1.4, 3.4, 3, 5, 5, 3.5, 3, 6)
        return [Table(rows[:most], [head], widths, notes=[*notes, self.say("own_account")], style="dense")] * bool(rows)

    def _why(self, entry: Entry) -> str:
        return ". ".join(filter(None, (self.action(entry) if entry.action != "edit" else "", entry.reason)))

    def _some(self, names: Iterable[str]) -> str:
        return first_few(list(names), self.lang, _MOST_NAMED, ", ")

    def _label(self, fact: Fact) -> str:
        return with_unit(fact.slot.label.say(self.lang), fact.slot.type.single.unit, self.lang)

    def _text(self, fact: Fact, value: Any) -> str:
        if title := rule_titles(self.pack, fact, self.lang).get(str(value)):
            return title
        columns = [str(one) for key, one in value.items() if key != "file"] if isinstance(value, dict) else []
        return typed_text(fact, value, self.lang) + (f" ({'; '.join(columns)})" if columns else "")

    def _place(self, change: Change) -> str:
        kind, names = self.pack.kinds[ROOT], iter(change.names)
        words: list[str] = []
        for key in (step for step in change.at.split("/") if step and not step.isdecimal()):
            kind = kind.children[key]
            title, name = kind.declared.title.say(self.lang), "" if kind.declared.single else next(names, "")
            numbered = name.isdecimal()
            words.append(self.say("listed", title=title, name=name) if numbered else name if words else title)
            words += [name] if name and not numbered and len(words) == 1 else []
        return " › ".join(words[1:] if len(words) > 2 else words)

    def _record(self, kind: Kind, facts: Mapping[str, Any] | None) -> str:
        parts = []
        for name, value in (facts or {}).items():
            if name in kind.children:
                inner = value if isinstance(value, list) else [value]
                parts += [f"[{self._record(kind.children[name], one)}]" for one in inner]
            elif name != "id":
                parts.append(f"{self._label(kind.facts[name])}: {self._text(kind.facts[name], value)}")
        return "; ".join(parts)
