"""The changes that a reviewer makes on the page. Each needs the review held, and gives what to tell of it."""

from collections.abc import Mapping, Sequence
from typing import Any

from flask import abort

from anchorcheck.advise.review.decisions import from_register
from anchorcheck.advise.review.entering import decide, seen_as, take_entries
from anchorcheck.advise.review.register import Register
from anchorcheck.base.language import Lang, Message, say
from anchorcheck.base.problems import InputError, Origin, Problem, refusal
from anchorcheck.show.review.listing import remarks_file
from anchorcheck.show.review.rows import number_of, register_of
from anchorcheck.web.review.files import DECISIONS_FILE
from anchorcheck.web.review.intake import Sent, as_revision, is_remarks, only_workbook, register_in
from anchorcheck.web.review.kept import KeptReview
from anchorcheck.web.work.workspace import Author

_CHOICES = {"agree": True, "decline": False, "withdraw": None}


def decide_on_row(kept: KeptReview, asked: Mapping[str, Any], author: Author, lang: Lang) -> str:
    """The page names the row by all that it showed of it, so nothing is decided or overwritten unseen."""
    register, choice = register_of(kept.review, lang), str(asked.get("choice"))
    if choice not in _CHOICES:
        abort(400)
    row = next((row for row in register.stored.rows if seen_as(register, row) == asked.get("row")), None)
    if row is None:
        raise refusal(None, "reviewing.overtaken")
    if choice != "withdraw" and row.answer is None:
        raise refusal(None, "review.no_choice", number=number_of(row, lang), why=row.printed["decision"])
    if choice != "withdraw" and not author.reason:
        raise refusal(None, "review.unfilled", heading=Message("review.column_reason"))
    decide(register, row, _CHOICES[choice], author.by, author.reason)
    _save(kept, register, lang)
    return say(lang, "reviewing.withdrawn" if choice == "withdraw" else "reviewing.saved", number=number_of(row, lang))


def take_workbook(kept: KeptReview, sent: Sequence[Sent], with_decisions: bool, lang: Lang) -> str:
    workbook = only_workbook(sent)
    register, other = register_of(kept.review, lang), register_in(workbook)
    if other.stored.standard != register.stored.standard:
        theirs, ours = other.stored.standard, register.stored.standard
        raise refusal(Origin(workbook[0]), "review.other_standard", theirs=theirs, ours=ours)
    if other.stored.product != register.stored.product and other.stored.revision not in _digests(kept):
        raise refusal(Origin(workbook[0]), "review.other_product", name=other.stored.product)
    taken = take_entries(register, other, with_decisions)
    if taken.replies or taken.decisions:
        _save(kept, register, lang)
    told = [say(lang, "reviewing.took_replies", count=taken.replies)]
    told += [say(lang, "reviewing.took_decisions", count=taken.decisions)] * with_decisions
    if numbers := [number_of(row, lang) for row in taken.left]:
        told.append(say(lang, "reviewing.left_own" if with_decisions else "reviewing.left_replies", numbers=numbers))
    return " ".join(told)


def take_files(kept: KeptReview, sent: Sequence[Sent], lang: Lang) -> str:
    """The next revision, the applicant's replies, or both."""
    told, rest = [], [file for file in sent if not is_remarks(file)]
    if rest or not sent:
        kept.add_revision(*as_revision(rest))
        told.append(say(lang, "reviewing.took_revision", name=kept.review.received.name))
    if len(rest) < len(sent):
        told.append(take_workbook(kept, [*filter(is_remarks, sent)], False, lang))
    return " ".join(told)


def take_back(kept: KeptReview, name: object, lang: Lang) -> str:
    if name != kept.review.received.name or not kept.can_take_back:
        raise refusal(None, "reviewing.overtaken")
    kept.take_back()
    return say(lang, "reviewing.taken_back", name=name)


def _digests(kept: KeptReview) -> list[str]:
    return [revision.digest for revision in kept.review.revisions]


def _save(kept: KeptReview, register: Register, lang: Lang) -> None:
    try:
        from_register(register, kept.review.assessment.pack, DECISIONS_FILE, "")
    except InputError as error:
        raise InputError(map(_on_the_page, error.problems)) from None
    kept.decide(remarks_file(kept.review, lang, "xlsx", register))


def _on_the_page(problem: Problem) -> Problem:
    """Less the key of the fact, and the place in a file that is not written yet."""
    origin, message = problem
    if isinstance(message, Message) and message.key == "case.bad_fact":
        message = Message("work.cause", cause=message.args["cause"])
    return Problem(origin if origin and origin.file != DECISIONS_FILE else None, message)
