"""A review as the web page shows it: a card for each request and each remark."""

from typing import NamedTuple

from anchorcheck.advise.review.entering import seen_as
from anchorcheck.advise.review.register import Row
from anchorcheck.advise.review.rounds import Review
from anchorcheck.advise.review.workbook import choice_key, refusal_key
from anchorcheck.base.language import Lang, say
from anchorcheck.render.document import Block
from anchorcheck.show.describer import Describer
from anchorcheck.show.journal import Journal, moment
from anchorcheck.show.review.changes import ChangeView
from anchorcheck.show.review.listing import added_text, signed
from anchorcheck.show.review.notices import ReviewView
from anchorcheck.show.review.rows import number_of, register_of, remarks_under

_MOST_CHANGES = 200
_TONES = {"accepted": "pass", "resolved": "pass", "granted": "pass", "fail": "fail", "open": "limited"}


class Card(NamedTuple):
    row: Row
    number: str
    reply: str
    seen: str  # names the row in a decision
    tone: str
    state: str
    history: list[str]  # a lapsed decision, or the measurements that were rewritten to resolve it
    decided: str  # by whom and why
    choices: dict[str, str]  # with their words
    firm: str  # why nothing can be decided
    remarks: list[int]  # that a request bears on


class CardsView(ReviewView):
    def __init__(self, review: Review, lang: Lang) -> None:
        super().__init__(review, lang)
        self.register = register_of(review, lang)
        self.as_received = Describer(review.as_received, lang)
        self.journal_words, self.moment = Journal(review.assessment.pack, lang), moment
        self.changes = ChangeView(review.changes, lang) if review.changes else None

    def remarks(self) -> list[Card]:
        cards = []
        for remark, row in zip(self.review.remarks, self.register.rows("remark"), strict=True):
            is_doubt = remark.is_open and remark.cause and remark.cause.is_doubt
            tone = "open" if is_doubt else row.result["status"] if remark.is_open else remark.state
            cards.append(self._card(row, tone, remark.is_open, []))
        return cards

    def requests(self) -> list[Card]:
        """Rows beyond the review's requests are those that have been withdrawn."""
        requests, rows = self.review.requests, self.register.rows("request")
        asked = zip(requests, rows, strict=False)
        cards = [self._card(row, one.state, True, remarks_under(self.review, one)) for one, row in asked]
        return cards + [self._card(row, "void", False, []) for row in rows[len(requests) :]]

    def added(self) -> list[str]:
        return [added_text(cells) for cells in self.register.added]

    def rewritten(self) -> list[Block]:
        return self.since_previous(_MOST_CHANGES)

    def other_changes(self) -> list[Block]:
        return self.changes.beside_measurements() if self.changes else []

    def _card(self, row: Row, tone: str, is_open: bool, remarks: list[int]) -> Card:
        entry, (state, *history) = self.register.entry(row), row.printed["state"].split("\n")
        choices = {}
        if row.answer and is_open and not entry.agreed:
            choices["agree"] = self.say(choice_key(row))
        if choices and entry.agreed is None:
            choices["decline"] = self.say(refusal_key(row))
        if entry.agreed is not None:
            choices["withdraw"] = say(self.lang, "reviewing.withdraw")
        firm = row.printed["decision"] if is_open and not row.answer else ""
        number, seen = number_of(row, self.lang), seen_as(self.register, row)
        tone, decided = _TONES.get(tone, "missing"), signed(row, entry, self.lang)
        return Card(row, number, entry.reply, seen, tone, state, history, decided, choices, firm, remarks)
