"""Putting entries into a register: one decision at a time, or what another copy of the workbook holds."""

from typing import NamedTuple

from anchorcheck.advise.review.content import digest
from anchorcheck.advise.review.register import Entry, Register, Row


class Taken(NamedTuple):
    replies: int
    decisions: int
    left: list[Row]  # of the other copy, with something that was not taken


def seen_as(register: Register, row: Row) -> str:
    """Another one tells that the revision, the row's data or its decision is not what somebody was looking at."""
    entry = register.entry(row)
    about = register.stored.revision, row.sort, row.number, row.keys, row.marks, row.answer
    return digest((about, entry.agreed, entry.by, entry.reason))


def decide(register: Register, row: Row, agreed: bool | None, by: str, reason: str) -> None:
    """None withdraws the decision. The applicant's reply stays."""
    signed = () if agreed is None else (agreed, by, reason)
    register.entries[row.sort, row.number] = Entry(*signed)._replace(reply=register.entry(row).reply)


def take_entries(register: Register, other: Register, with_decisions: bool) -> Taken:
    """Nothing is overwritten: a reply is added to, and a decision goes only to an undecided row with the same data."""
    replies = decisions = 0
    left = []
    for theirs in other.stored.rows:
        entry, row = other.entry(theirs), _twin(register, theirs)
        if row is None:
            left += [theirs] * bool(entry.reply or entry.agreed is not None)
            continue
        own = register.entry(row)
        if entry.reply not in own.reply:
            reply = entry.reply if own.reply in entry.reply else f"{own.reply}\n{entry.reply}"
            register.entries[row.sort, row.number] = own._replace(reply=reply)
            replies += 1
        if entry.agreed is None or entry[:3] == own[:3]:
            continue
        if with_decisions and own.agreed is None and (row.answer, {*row.marks}) == (theirs.answer, {*theirs.marks}):
            register.entries[row.sort, row.number] = entry._replace(reply=register.entry(row).reply)
            decisions += 1
        else:
            left.append(theirs)
    if with_decisions:
        decisions += _take_added(register, other)
    return Taken(replies, decisions, left)


def _twin(register: Register, theirs: Row) -> Row | None:
    """Requests are numbered anew in each round, and a workbook from elsewhere may number remarks otherwise."""
    alike = [row for row in register.rows(theirs.sort) if not set(row.keys).isdisjoint(theirs.keys)]
    alike = [row for row in alike if row.number == theirs.number] or alike
    return alike[0] if len(alike) == 1 else None


def _take_added(register: Register, other: Register) -> int:
    """One whose number has gone to a remark meanwhile loses it, or it would be read as that remark."""
    numbers = {str(row.number) for row in register.rows("remark")}
    rows = [cells | {"number": ""} if cells["number"].rstrip(".") in numbers else cells for cells in other.added]
    new = [cells for cells in rows if cells not in register.added]
    register.added += new
    return len(new)
