"""A formula reduced to the branch that a run took. All runs of one course share it, so it names parts by place."""

from functools import lru_cache

from anchorcheck.advise.why.steps import EXTREMES, LOOPS, Step
from anchorcheck.advise.why.watching import Tape
from anchorcheck.formula.gaps import NOT_APPLICABLE
from anchorcheck.formula.terms import Term


class Reduction:
    def __init__(self, whole: Step) -> None:
        self.whole = whole.at
        # These two are keyed by parts of `formula`. The body of a loop has no single value, so it is in neither.
        self.parts: dict[Term, int] = {}
        self.reads: dict[Term, int] = {}  # each name, attribute or reading
        self.conditions: list[int] = []  # those that chose the branch
        self.formula = self._reduce(whole)
        self.decisive = _decisive_reads(whole)
        self.choosing = [read for at in self.conditions for read in _decisive_reads(whole.tape.steps[at])]

    def _reduce(self, step: Step) -> Term:
        term = step.term
        operands: tuple[Term, ...] = ()
        if term.op in LOOPS:
            operands = (self._reduce(step.parts[0]), *term.args[1:])
        elif step.parts:
            if term.op == "if":
                self.conditions += [part.at for part in step.parts[:-1]]
            kept = _kept(step)
            if len(kept) == 1 and _hands_on(step, kept[0]):
                return self._reduce(kept[0])
            operands = tuple(map(self._reduce, kept))
        reduced = _with_operands(term, operands)
        self.parts[reduced] = step.at
        if step.node is not None:
            self.reads[reduced] = step.at
        return reduced


def reduction_of(tape: Tape, known: dict[object, Reduction]) -> Reduction:
    course = tape.course()
    return known.get(course) or known.setdefault(course, Reduction(tape.steps[-1]))


def _decisive_reads(whole: Step) -> list[tuple[int, bool]]:
    """Each with whether it is all that `whole` consists of."""
    return [(step.at, step is whole) for step in whole.walk_decisive() if step.node is not None]


@lru_cache(maxsize=16384)
def _with_operands(term: Term, operands: tuple[Term, ...]) -> Term:
    """Subjects that took the same branches get the same formula, so a view need set it only once."""
    return Term(term.op, term.type, operands, term.data)


def _kept(step: Step) -> list[Step]:
    if step.term.op in ("if", "and", "or") or step.function == "either":
        return step.decisive()
    if step.function in EXTREMES:
        return [part for part in step.parts if part.value is not NOT_APPLICABLE] or step.parts
    return step.parts


def _hands_on(step: Step, part: Step) -> bool:
    alone = step.function in EXTREMES and not isinstance(part.value, list) and part.term.op not in LOOPS
    return alone or step.term.op in ("if", "and", "or", "needed") or step.function == "either"
