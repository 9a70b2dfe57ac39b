"""Where each dropped curve would go: by its name, by an answer, or nowhere until a question is answered."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Literal

from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Message, Wording
from anchorcheck.case.matching.numbers import specimen_numbers
from anchorcheck.case.matching.owners import Reading, read_names
from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.extras.curves import CurveGuide
from anchorcheck.web.curves.delivery import Delivery, Piece
from anchorcheck.web.curves.targets import Target, targets_in, words_for
from anchorcheck.web.work.storage import sha256

LEAVE_OUT = "-"
State = Literal["ready", "asked", "left", "attached", "unread"]


@dataclass(eq=False)
class Row:
    piece: Piece
    reading: Reading
    target: Target | None = None
    number: int | None = None  # also one that is only suggested
    state: State = "ready"
    remark: Wording | None = None
    is_answered: bool = False

    def ask(self, why: str, **args: object) -> None:
        self.state, self.remark = "asked", Message(f"attach.{why}", **args)

    @property
    def typed(self) -> float | None:
        return self.target.peaks.get(self.number or 0) if self.target else None

    @property
    def replaces(self) -> bool:
        return self.target is not None and self.number in self.target.curves


@dataclass(eq=False)
class Group:
    """Curves that seem to be of one test. They stay together on the page, whatever is answered."""

    key: str
    rows: list[Row]
    target: Target | None = None
    is_left_out: bool = False

    @property
    def reading(self) -> Reading:
        return self.rows[0].reading


class Proposal:
    """An answer is under "group KEY" or "test KEY" for the test, and under "number KEY" for the specimen.

    "place KEY" is a number given by counting off a group. It is checked as one from a name is.
    """

    def __init__(
        self, delivery: Delivery, assessment: Assessment, guide: CurveGuide, read: Callable[[str], bytes | None]
    ) -> None:
        self.answers, self.guide = delivery.answers, guide
        bounds = (assessment.world.evaluate(term, assessment.world.root) for term in guide.peak_bounds)
        self._same, self._near = (bound if isinstance(bound, float) else 0 for bound in bounds)
        self.targets = {one.owner.name: one for one in targets_in(assessment, guide)}
        pieces, owners = delivery.pieces, [one.owner for one in self.targets.values()]
        readings = read_names([one.source for one in pieces], owners, words_for(assessment.case, guide))
        self.rows = list(map(Row, pieces, readings))
        kin = grouped(self.rows, lambda row: row.reading.kin).values()
        self.groups = [self._group(rows) for rows in kin]
        digest = cache(lambda file: sha256(read(file) or b""))
        self._attached = {
            (digest(curve.file), curve.part): (target, number)
            for target in self.targets.values()
            for number, curve in target.curves.items()
        }
        self._settle()

    def having(self, state: State) -> list[Row]:
        return [row for row in self.rows if row.state == state]

    @property
    def stamp(self) -> str:
        """Of all that attaching would do, so that only what was shown is done."""
        placed = [
            (row.piece.reference, row.target and row.target.owner.name, row.number, row.replaces)
            for row in self.having("ready")
        ]
        return sha256(repr(placed).encode())

    def differs(self, row: Row, number: int | None = None, bound: float | None = None) -> bool:
        """From the peak that was typed for its specimen, or for another."""
        typed = row.target.peaks.get(number or row.number or 0) if row.target else None
        bound = self._same if bound is None else bound
        return typed is not None and abs(typed - row.piece.peak) > bound * row.piece.peak

    def _group(self, rows: list[Row]) -> Group:
        group, named = Group(rows[0].piece.key, rows), rows[0].reading.test
        answer = self.answers.get(f"group {group.key}", named.name if named else "")
        group.target, group.is_left_out = self.targets.get(answer), answer == LEAVE_OUT
        for row in rows:
            own = self.answers.get(f"test {row.piece.key}")
            row.target = self.targets.get(own) if own else group.target
            if group.is_left_out and not own:
                row.state = "left"
        return group

    def _settle(self) -> None:
        for row in self.rows:
            answer = self.answers.get(f"number {row.piece.key}", "")
            if answer == LEAVE_OUT:
                row.state = "left"
            elif answer.isdecimal() and row.target:
                row.number, row.is_answered = int(answer), True
        bound = [row for row in self.rows if row.target and row.state != "left"]
        for rows in grouped(bound, lambda row: id(row.target)).values():
            self._number(rows)
        for row in self.rows:
            if row.state != "left":
                self._judge(row)
        self._ask_about_twins()

    def _number(self, rows: Sequence[Row]) -> None:
        """Answered curves count too: to answer for one must not make its neighbours look any surer."""
        assert rows[0].target
        for row, found in zip(rows, specimen_numbers([one.reading for one in rows], rows[0].target.owner), strict=True):
            if row.is_answered:
                continue
            if place := self.answers.get(f"place {row.piece.key}"):
                row.number = int(place)
            elif isinstance(found, int):
                row.number = found
            else:
                row.ask(found)

    def _judge(self, row: Row) -> None:
        piece = row.piece
        if piece.trouble:
            row.state, row.remark = "unread", piece.trouble
        elif earlier := self._attached.get((piece.digest, piece.reference.part)):
            target, number = earlier
            is_there = target is row.target and number == row.number
            is_same = is_there and abs(max(target.curves[number].loads) - piece.peak) < 1e-9 * piece.peak
            if is_same or not (row.is_answered or is_there):
                row.state = "attached"
            elif not row.is_answered:
                row.ask("has_curve", number=number, file=target.curves[number].file)
                return
            row.remark = Message("attach.attached_to", test=target.owner.name, number=number)
        elif row.target is None:
            row.state = "asked"
        elif row.state == "ready" and not row.is_answered:
            self._doubt(row, row.target)

    def _doubt(self, row: Row, target: Target) -> None:
        fitting = [number for number in target.peaks if not self.differs(row, number)]
        if self.differs(row) and fitting:
            row.ask("fits_another", number=row.number, others=fitting)
        elif self.differs(row, bound=self._near):
            row.ask("other_peak", number=row.number)
        elif row.number in target.curves:
            row.ask("has_curve", number=row.number, file=target.curves[row.number].file)

    def _ask_about_twins(self) -> None:
        live = [row for row in self.rows if row.state in ("ready", "asked")]
        for rows in grouped(live, lambda row: (row.piece.digest, row.piece.source.part)).values():
            for row in rows if len(rows) > 1 else ():
                if not row.is_answered:
                    row.ask("same_content", file=next(one for one in rows if one is not row).piece.source.file)
        for rows in grouped(self.having("ready"), lambda row: (id(row.target), row.number)).values():
            for row in rows if len(rows) > 1 else ():
                row.ask("same_number")
