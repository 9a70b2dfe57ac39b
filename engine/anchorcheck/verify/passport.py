"""Verifies a passport. Every line, table and picture that it shows must be accounted for."""

import hashlib
from collections import Counter
from collections.abc import Iterator, Sequence

from anchorcheck.base.language import LANGUAGES, Lang
from anchorcheck.base.problems import Origin, refusal
from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.extras.documents import Description, description_of
from anchorcheck.show.documents.builder import build
from anchorcheck.verify.alignment import aligned, paired_tables
from anchorcheck.verify.differences import Difference, Verification
from anchorcheck.verify.earned import Earned, EarnedLine, EarnedTable, earned_items
from anchorcheck.verify.leeway import Leeway
from anchorcheck.verify.margins import Margins
from anchorcheck.verify.reading.files import read_shown
from anchorcheck.verify.shown import Item, Line, Picture, Shown, Table, row_text
from anchorcheck.verify.tables import TableCheck

_MOVED_SINCE = ("heading", "caveat", "signatures")
_MOST_OF_ONE_DOUBT = 5
_MOST_ROWS = 20_000  # and lines; a passport of a hundred sizes has under a thousand


def verify_passport(data: bytes, name: str, assessment: Assessment) -> Verification:
    """`data` is the file called `name`. Raises InputError if it is no passport in DOCX or HTML."""
    description = description_of(assessment.pack, "passport")
    shown = read_shown(data, name)
    size = sum(len(one.rows) if isinstance(one, Table) else 1 for one in shown.items)
    if size > _MOST_ROWS or (lang := _language(shown, description)) is None:
        raise refusal(Origin(name), "verify.no_passport", title=description.title)
    shown.items = [_reworded(one, description, lang) for one in shown.items]
    document, sorts = build(assessment, description, lang)
    found = Verification(name, hashlib.sha256(data).hexdigest(), lang, bool(document.draft))
    margins = Margins(document, shown)
    found.differences += margins.differences()
    _Comparison(list(earned_items(document, sorts)), shown, assessment, description, found).run(margins)
    found.notes = list(dict.fromkeys(found.notes))
    return found


def _language(shown: Shown, description: Description) -> Lang | None:
    titles = [description.title, *(block.grid.title for block in description.body if block.grid)]
    lines = [one.text for one in shown.items if isinstance(one, Line)]
    hits = {lang: sum(any(line.endswith(one.say(lang)) for line in lines) for one in titles) for lang in LANGUAGES}
    return max(hits, key=hits.__getitem__) if any(hits.values()) else None


def _reworded(item: Item, description: Description, lang: Lang) -> Item:
    def today(text: str) -> str:
        for phrase in description.formerly:
            text = text.replace(phrase.was.say(lang), phrase.now.say(lang))
        return text

    if isinstance(item, Table):
        return item._replace(rows=[[cell._replace(text=today(cell.text)) for cell in row] for row in item.rows])
    return item._replace(text=today(item.text)) if isinstance(item, Line) else item


class _Comparison:
    def __init__(
        self,
        earned: Sequence[Earned],
        shown: Shown,
        assessment: Assessment,
        description: Description,
        found: Verification,
    ) -> None:
        self.earned, self.shown, self.found = earned, shown, found
        tables = [one for one in shown.items if isinstance(one, Table)]
        self.pairs = paired_tables([one for one in earned if isinstance(one, EarnedTable)], tables)
        order = [self.pairs[id(one)].sort for one in tables if id(one) in self.pairs]
        annexes = {one.text for one in earned if isinstance(one, EarnedLine) and one.sort == "annex"}
        has_annex = any(isinstance(one, Line) and one.text in annexes for one in shown.items)
        is_earlier = order[-2:] == ["hashes", "signatures"] and not has_annex
        self.leeway = Leeway(assessment, found.lang, description, found.is_draft, is_earlier)

    def run(self, margins: Margins) -> None:
        doubts = [Difference("unreadable", doubt=doubt) for doubt in sorted(self.shown.doubts)]
        for item in self.shown.items:
            if isinstance(item, Line):
                doubts += [Difference("unreadable", item.text or None, doubt=doubt) for doubt in sorted(item.doubts)]
            elif isinstance(item, Table) and id(item) in self.pairs:
                check = TableCheck(self.pairs[id(item)], item, self.leeway, self.found)
                check.run()
                doubts += check.doubts()
        self._sequence([one for one in self.shown.items if not margins.holds(one)])
        self.found.differences += _first_of_each(doubts)

    def _sequence(self, shown: list[Item]) -> None:
        """Lines, and the order of lines and tables: a caption or a footnote means something only in its place."""
        earned = list(self.earned)
        self._adopt_wordings(shown)
        for one in [one for one in earned if self.leeway.is_earlier and one.sort in _MOVED_SINCE]:
            keys = [*map(self._shown_key, shown)]
            if _earned_key(one) in keys:
                del shown[keys.index(_earned_key(one))]
                earned.remove(one)
        keys, wanted = [*map(self._shown_key, shown)], [*map(_earned_key, earned)]
        earned = [one for one in earned if _earned_key(one) in keys or not self._may_lack(one)]
        shown = [one for one in shown if self._shown_key(one) in wanted or not self._may_add(one)]
        for expected, item in aligned(earned, shown, _earned_key, self._shown_key):
            if expected is None or item is None or _earned_key(expected) != self._shown_key(item):
                self.found.differences += self._mismatch(expected, item)

    def _adopt_wordings(self, shown: list[Item]) -> None:
        """Puts the earned line in place of one that says the same."""
        texts = {one.text for one in shown if isinstance(one, Line)}
        lines = [one for one in self.earned if isinstance(one, EarnedLine)]
        settled = {one.text for one in lines}  # so that no line is taken twice
        for line in (one for one in lines if one.text not in texts):
            for at, item in enumerate(shown):
                if isinstance(item, Line) and item.text not in settled and self.leeway.allows_wording(line, item.text):
                    self.found.notes.append(Difference("text", item.text, line.text))
                    shown[at] = Line(line.text)
                    break

    def _may_lack(self, earned: Earned) -> bool:
        if isinstance(earned, EarnedTable):
            allowed, text = earned.sort == "particulars", "; ".join(map(row_text, earned.rows))
        else:
            allowed, text = self.leeway.allows_absence(earned), earned.text
        self.found.notes += [Difference("not_shown", earned=text)] * (allowed and earned.sort != "annex")
        return allowed

    def _may_add(self, shown: Item) -> bool:
        if isinstance(shown, Line) and self.leeway.allows_addition(shown.text):
            self.found.notes.append(Difference("text_added", shown.text))
            return True
        return False

    def _shown_key(self, item: Item) -> object:
        return item.text if isinstance(item, Line) else id(self.pairs.get(id(item), item))

    def _mismatch(self, earned: Earned | None, shown: Item | None) -> Iterator[Difference]:
        if isinstance(earned, EarnedLine) and isinstance(shown, Line):
            yield Difference("text", shown.text, earned.text, earned.table)
            return
        if isinstance(earned, EarnedLine):
            yield Difference("text_missing", None, earned.text, earned.table)
        elif earned is not None:
            is_moved = any(one is earned for one in self.pairs.values())
            yield Difference(
                "table_moved" if is_moved else "table_missing", None, row_text(earned.rows[0]), earned.name
            )
        if isinstance(shown, Line):
            yield Difference("text_added", shown.text)
        elif isinstance(shown, Picture):
            yield Difference("unreadable", doubt="picture")
        elif shown is not None and id(shown) not in self.pairs:
            yield from self._added_table(shown)

    def _added_table(self, table: Table) -> Iterator[Difference]:
        """If it is a second copy of one, its figures are named too."""
        original = paired_tables([one for one in self.earned if isinstance(one, EarnedTable)], [table]).get(id(table))
        yield Difference("table_added", "; ".join(map(row_text, table.rows[:3])), table=original and original.name)
        if original:
            of_copy = Verification("", "", self.found.lang, self.found.is_draft)
            TableCheck(original, table, self.leeway, of_copy).run()
            yield from (one for one in of_copy.differences if one.kind == "figure")


def _earned_key(earned: Earned) -> object:
    return earned.text if isinstance(earned, EarnedLine) else id(earned)


def _first_of_each(doubts: Sequence[Difference]) -> Iterator[Difference]:
    """One style can put every cell in doubt."""
    seen: Counter[str | None] = Counter()
    for one in dict.fromkeys(doubts):
        seen[one.doubt] += 1
        yield from [one] * (seen[one.doubt] <= _MOST_OF_ONE_DOUBT)
