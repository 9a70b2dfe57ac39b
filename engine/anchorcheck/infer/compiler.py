"""Formulas ready to run, and the frame that they run in."""

from collections.abc import Sequence
from typing import Any, Protocol

from anchorcheck.formula.code import Run as Run
from anchorcheck.formula.code import code_of, function_of, untraced_code_of
from anchorcheck.formula.operators import Comparison
from anchorcheck.formula.terms import Term
from anchorcheck.infer.trace import Node, Subject


class Surroundings(Protocol):
    def reading(self, name: str) -> Node: ...
    def find(self, kind: str, keys: tuple[Term, ...], values: Sequence[Any]) -> Any: ...


class Frame:
    """One evaluation on one subject."""

    __slots__ = ("comparisons", "reads", "subject", "variables", "world")

    def __init__(self, world: Surroundings, subject: Subject) -> None:
        self.world = world
        self.subject = subject
        self.reads: list[Node] = []
        self.comparisons: list[Comparison] = []
        self.variables: dict[str, Any] = {}


class Compiler:
    """A function for each part of a formula, so that a subclass may wrap `compile` to see the value of every one."""

    def compile(self, term: Term, report: bool = False) -> Run:
        return code_of(term, report, self.compile).function()


class Compiled(dict[Term, Run]):
    """Each whole formula's function, made on first use."""

    def __init__(self, report: bool = False) -> None:
        self.report = report

    def __missing__(self, term: Term) -> Run:
        run = self[term] = function_of(term, self.report)
        return run


class Untraced(Compiled):
    """For runs that keep no trace."""

    def __missing__(self, term: Term) -> Run:
        run = self[term] = untraced_code_of(term).function()
        return run
