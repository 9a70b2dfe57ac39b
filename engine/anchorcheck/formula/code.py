"""A formula as a Python function, which a cached pack can keep."""

import marshal
import math
import operator
from collections.abc import Callable
from functools import lru_cache
from types import CodeType, FunctionType
from typing import Any, NamedTuple

from anchorcheck.formula import operators
from anchorcheck.formula.gaps import GAPS, NOT_APPLICABLE, Unknown
from anchorcheck.formula.terms import Term
from anchorcheck.formula.writer import UntracedWriter, Writer

Run = Callable[[Any], Any]

_GLOBALS = vars(operators) | {
    "math": math,
    "operator": operator,
    "isclose": math.isclose,
    "new": tuple.__new__,
    "GAPS": GAPS,
    "Unknown": Unknown,
    "NOT_APPLICABLE": NOT_APPLICABLE,
}


class Code(NamedTuple):
    """It can be pickled, and so kept with its pack."""

    compiled: bytes
    constants: tuple[Any, ...]

    def function(self) -> Run:
        return FunctionType(_loaded(self.compiled), _GLOBALS, "formula", self.constants)

    def __call__(self, frame: Any) -> Any:
        return self.function()(frame)


def function_of(term: Term, report: bool = False) -> Run:
    """Of a whole formula."""
    ready: Code | None = term.ready[1] if term.ready and term.ready[0] is report else None
    return (ready or code_of(term, report)).function()


def make_ready(term: Term, report: bool) -> None:
    """Keeps the formula's code on it, so that a cached pack need not compile it again."""
    term.ready = report, code_of(term, report)


def code_of(term: Term, report: bool = False, operand: Callable[[Term, bool], Run] | None = None) -> Code:
    """With `operand`, only the outermost operation is written, and calls what that gives for each of its operands."""
    return _written(Writer(operand or code_of, whole=operand is None), term, report)


def untraced_code_of(term: Term, report: bool = False) -> Code:
    return _written(UntracedWriter(untraced_code_of), term, report)


def _written(writer: Writer, term: Term, report: bool) -> Code:
    return Code(_compiled(writer.source(term, report)), tuple(writer.constants))


@lru_cache(maxsize=4096)
def _compiled(source: str) -> bytes:
    module = compile(source, "<formula>", "exec")
    return marshal.dumps(next(one for one in module.co_consts if isinstance(one, CodeType)))


@lru_cache(maxsize=4096)
def _loaded(compiled: bytes) -> CodeType:
    code: CodeType = marshal.loads(compiled)
    return code
