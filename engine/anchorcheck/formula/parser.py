"""A formula's text into a typed tree. Only the syntax with a method here is allowed; nothing is ever `eval`ed."""

import ast
import math
from collections.abc import Iterable
from typing import Protocol

from anchorcheck.base.language import Text
from anchorcheck.base.problems import BadValueError
from anchorcheck.base.spelling import suggestion
from anchorcheck.base.units import UNITS
from anchorcheck.formula.functions import FUNCTIONS
from anchorcheck.formula.tables import Table
from anchorcheck.formula.terms import BOOLEAN, NONE, NUMBER, TRUE, Term, Type, common_type, list_type, subject_type

_ARITHMETIC: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS: dict[type, str] = {ast.Eq: "=", ast.NotEq: "≠", ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥"}
_SPECIAL_FORMS = ("find", "needed", "typed", "interpolate")


class Scope(Protocol):
    """The names that a pack offers to its formulas."""

    def name(self, kind: str, name: str) -> Term | None: ...
    def names(self, kind: str) -> Iterable[str]: ...
    def reading(self, name: str) -> Term: ...
    def table(self, name: str) -> Table: ...
    def kind(self, name: str) -> str: ...


def parse(source: str, kind: str, scope: Scope) -> Term:
    """`source` as a formula on a subject of `kind`."""
    source = " ".join(source.split())
    try:
        tree = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, MemoryError):
        raise BadValueError("pack.bad_syntax", source=source) from None
    term = _Parser(kind, scope).term(tree)
    return Term(term.op, term.type, term.args, term.data, source)


def _unknown(name: str, known: Iterable[str]) -> BadValueError:
    return BadValueError("pack.unknown_name", name=name, hint=suggestion(name, known))


def _not_allowed(node: ast.AST) -> BadValueError:
    return BadValueError("pack.not_allowed", source=ast.unparse(node))


def _mismatch(node: ast.AST) -> BadValueError:
    return BadValueError("pack.type_mismatch", source=ast.unparse(node))


def _shown_in(symbol: str, left: Type, right: Type) -> Type:
    """The unit for display where it is plain to see. Dimensions proper are checked by `rules lint`."""
    if symbol in "+-":
        return left if left.unit else right
    plain_left, plain_right = (not one.unit or one.unit.measures == "ratio" for one in (left, right))
    if symbol != "**" and plain_right and not plain_left:
        return left
    return right if symbol == "*" and plain_left and not plain_right else NUMBER


class _Parser:
    def __init__(self, kind: str, scope: Scope) -> None:
        self.kind = kind
        self.scope = scope
        self.variables: dict[str, Type] = {}

    def term(self, node: ast.expr, expected: str | None = None) -> Term:
        method = getattr(self, "_" + type(node).__name__.lower(), None)
        if method is None:
            raise _not_allowed(node)
        term: Term = method(node)
        if expected and term.type.name not in (expected, "none"):
            raise _mismatch(node)
        return term

    def _common(self, node: ast.expr, types: Iterable[Type]) -> Type:
        found = common_type(list(types))
        if found is None:
            raise _mismatch(node)
        return found

    def _constant(self, node: ast.Constant) -> Term:
        value = node.value
        if value is None or isinstance(value, bool):
            return Term("const", NONE if value is None else BOOLEAN, data=value)
        if isinstance(value, str):
            return Term("const", Type("text", choices={value: Text()}), data=value)
        if isinstance(value, int | float) and abs(value) < 1e300:
            return Term("const", NUMBER, data=float(value))
        raise _not_allowed(node)

    def _name(self, node: ast.Name) -> Term:
        name = node.id
        if name in self.variables:
            return Term("var", self.variables[name], data=name)
        if found := self.scope.name(self.kind, name):
            return found
        if name in UNITS:
            return Term("unit", Type("number", UNITS[name]), data=UNITS[name])
        if name == "pi":
            return Term("const", NUMBER, data=math.pi)
        raise _unknown(name, [*self.scope.names(self.kind), *self.variables, *UNITS])

    def _attribute(self, node: ast.Attribute) -> Term:
        if isinstance(node.value, ast.Name) and node.value.id == "reading":
            return self.scope.reading(node.attr)
        if isinstance(node.value, ast.Subscript):
            return self._subscript(node.value, node.attr)
        owner = self.term(node.value, "subject")
        found = self.scope.name(owner.type.kind, node.attr) if owner.type.kind else None
        if found is None or found.op not in ("name", "around"):
            raise _unknown(node.attr, self.scope.names(owner.type.kind or self.kind))
        return Term("attr", found.type, (owner,), found.data)

    def _subscript(self, node: ast.Subscript, column: str | None = None) -> Term:
        if not isinstance(node.value, ast.Name):
            raise _not_allowed(node)
        table = self.scope.table(node.value.id)
        keys = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
        if len(keys) != len(table.keys) or (column is None and len(table.columns) > 1):
            raise _mismatch(node)
        column = column or next(iter(table.columns))
        if column not in table.columns:
            raise _unknown(column, table.columns)
        terms = tuple(self.term(key, wanted.name) for key, wanted in zip(keys, table.keys.values(), strict=True))
        return Term("lookup", table.columns[column], terms, (table, column))

    def _binop(self, node: ast.BinOp) -> Term:
        symbol = _ARITHMETIC.get(type(node.op))
        if symbol is None:
            raise _not_allowed(node)
        left, right = self.term(node.left), self.term(node.right)
        if symbol == "+" and left.type.name == right.type.name == "list":
            return Term("concat", self._common(node, (left.type, right.type)), (left, right))
        if left.type.name != "number" or right.type.name != "number":
            raise _mismatch(node)
        if symbol == "*" and left.op == "const" and not left.type.unit and right.op == "unit":
            return Term("const", right.type, data=left.data * right.data.factor)
        return Term(symbol, _shown_in(symbol, left.type, right.type), (left, right))

    def _unaryop(self, node: ast.UnaryOp) -> Term:
        if isinstance(node.op, ast.Not):
            return Term("not", BOOLEAN, (self.term(node.operand, "boolean"),))
        if not isinstance(node.op, ast.USub):
            raise _not_allowed(node)
        operand = self.term(node.operand, "number")
        return Term("neg", operand.type, (operand,))

    def _boolop(self, node: ast.BoolOp) -> Term:
        operands = tuple(self.term(value, "boolean") for value in node.values)
        return Term("and" if isinstance(node.op, ast.And) else "or", BOOLEAN, operands)

    def _compare(self, node: ast.Compare) -> Term:
        operands = tuple(self.term(operand) for operand in (node.left, *node.comparators))
        if len(node.ops) == 1 and isinstance(node.ops[0], ast.In | ast.NotIn):
            value, options = operands
            if options.type.item is None:
                raise _mismatch(node)
            self._common(node, (value.type, options.type.item))
            self._check_literals(value, options.args if options.op == "list" else (options,))
            return Term("in", BOOLEAN, operands, isinstance(node.ops[0], ast.NotIn))
        if any(type(op) not in _COMPARISONS for op in node.ops):
            raise _not_allowed(node)
        symbols = tuple(_COMPARISONS[type(op)] for op in node.ops)
        compared = self._common(node, (operand.type for operand in operands))
        if compared.name not in ("number", "date") and not set(symbols) <= {"=", "≠"}:
            raise _mismatch(node)
        self._check_literals(operands[0], operands[1:])
        return Term("compare", BOOLEAN, operands, symbols)

    @staticmethod
    def _check_literals(value: Term, others: Iterable[Term]) -> None:
        """A misspelt choice would make a condition false for ever, so it is refused."""
        choices = value.type.choices
        if choices is None or value.op == "const":
            return
        for other in others:
            for literal in other.data[1] if other.op == "set" else [other.data] if other.op == "const" else []:
                if isinstance(literal, str) and literal not in choices:
                    raise _unknown(literal, choices)

    def _ifexp(self, node: ast.IfExp) -> Term:
        branches = self.term(node.body), self.term(node.orelse)
        result = self._common(node, (branch.type for branch in branches))
        return Term("if", result, (self.term(node.test, "boolean"), *branches))

    def _list(self, node: ast.List) -> Term:
        items = tuple(self.term(item) for item in node.elts)
        return Term("list", list_type(self._common(node, (item.type for item in items))), items)

    def _listcomp(self, node: ast.ListComp | ast.GeneratorExp, depth: int = 0) -> Term:
        loop = node.generators[depth]
        source = self.term(loop.iter, "list")
        if not isinstance(loop.target, ast.Name) or len(loop.ifs) > 1 or source.type.item is None:
            raise _not_allowed(node)
        if loop.target.id in self.variables:
            raise _not_allowed(node)
        self.variables[loop.target.id] = source.type.item
        condition = self.term(loop.ifs[0], "boolean") if loop.ifs else TRUE
        innermost = depth == len(node.generators) - 1
        element = self.term(node.elt) if innermost else self._listcomp(node, depth + 1)
        del self.variables[loop.target.id]
        result = list_type(element.type) if innermost else element.type
        return Term("each" if innermost else "flat", result, (source, condition, element), loop.target.id)

    _generatorexp = _listcomp

    def _call(self, node: ast.Call) -> Term:
        if not isinstance(node.func, ast.Name) or (node.keywords and node.func.id != "find"):
            raise _not_allowed(node)
        name = node.func.id
        if name == "find":
            return self._find(node)
        arguments = tuple(self.term(argument) for argument in node.args)
        if name in _SPECIAL_FORMS:
            return self._special_form(node, name, arguments)
        if name not in FUNCTIONS:
            raise _unknown(name, [*FUNCTIONS, *_SPECIAL_FORMS])
        result = FUNCTIONS[name].result_type([argument.type for argument in arguments])
        if result is None:
            raise _mismatch(node)
        return Term("call", result, arguments, FUNCTIONS[name])

    @staticmethod
    def _special_form(node: ast.Call, name: str, arguments: tuple[Term, ...]) -> Term:
        if len(arguments) != 1 or arguments[0].op != ("lookup" if name == "interpolate" else "name"):
            raise _mismatch(node)
        (inner,) = arguments
        if name != "interpolate":
            return Term(name, inner.type if name == "needed" else BOOLEAN, arguments)
        if [key.type.name for key in inner.args] != ["number"] or inner.type.name != "number":
            raise _mismatch(node)
        return Term(name, inner.type, inner.args, inner.data)

    def _find(self, node: ast.Call) -> Term:
        if len(node.args) != 1 or not isinstance(node.args[0], ast.Name):
            raise _mismatch(node)
        kind = self.scope.kind(node.args[0].id)
        keys = tuple(_Parser(kind, self.scope).term(ast.Name(keyword.arg or "")) for keyword in node.keywords)
        values = tuple(self.term(keyword.value) for keyword in node.keywords)
        for key, value in zip(keys, values, strict=True):
            self._common(node, (key.type, value.type))
            self._check_literals(key, (value,))
        return Term("find", list_type(subject_type(kind)), values, (kind, keys))
