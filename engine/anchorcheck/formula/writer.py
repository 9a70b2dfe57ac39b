"""A formula's tree as the source of one Python function of a frame (infer/compiler.py).

Only this module's own text becomes source. Every name, number and word of a pack is handed to the function as an
argument, so a pack cannot run code, and formulas of one shape share theirs.
"""

from collections.abc import Callable
from typing import Any

from anchorcheck.base.numbers import TOLERANCE
from anchorcheck.formula.terms import TRUE, Slot, Term

_ARITHMETIC = {"+": "operator.add", "-": "operator.sub", "*": "operator.mul", "/": "operator.truediv", "**": "math.pow"}
_CLOSE = f"isclose({{0}}, {{1}}, rel_tol={TOLERANCE})"
_NUMBER_TESTS = {
    "=": _CLOSE,
    "≠": f"not {_CLOSE}",
    "<": f"{{0}} < {{1}} and not {_CLOSE}",
    "≤": f"{{0}} <= {{1}} or {_CLOSE}",
    ">": f"{{0}} > {{1}} and not {_CLOSE}",
    "≥": f"{{0}} >= {{1}} or {_CLOSE}",
}
# The commonest functions, written out: `{0}` works the argument out and names it `{1}`; `{2}` is the function.
_OF_ONE = {
    "given": "({1} if type({0}) is Unknown else {1} is not NOT_APPLICABLE)",
    "known": "(type({0}) not in GAPS)",
    "surely": "({0} is True)",
    "len": "(float(len({1})) if type({0}) is list and GAPS.isdisjoint(map(type, {1})) else called({2}, {1}))",
}
_OF_TWO_NUMBERS = {"min": "{1} if {1} < {0} else {0}", "max": "{1} if {1} > {0} else {0}"}
_TEXT_TESTS = {"=": "{0} == {1}", "≠": "{0} != {1}"}
# Comparisons under these are the requirement itself; elsewhere they only choose a branch or filter a list.
_REPORTED_THROUGH = {"and", "or", "call"}
_MOST_NESTED = 30  # Python's parser takes 200 brackets; a deeper part becomes a function of its own
_OPENINGS = {"around": "around = frame.subject.around", "read": "reads = frame.reads"}


def _indented(*lines: str) -> str:
    return " " + "\n".join(lines).replace("\n", "\n ")


def _carries_result(term: Term, position: int) -> bool:
    branch = (term.op == "if" and position > 0) or (term.op in ("each", "flat") and position == 2)
    return term.type.name in ("boolean", "list") and (branch or term.op in _REPORTED_THROUGH)


class Writer:
    """Each operation is one expression: a quick path for plain values, and else a call into operators.py.

    Reading a name records its node.
    """

    def __init__(self, apart: Callable[[Term, bool], object], whole: bool = True) -> None:
        """`apart` makes a function of a part: of one that lies too deep, or of each operand unless `whole`."""
        self._apart, self._whole = apart, whole
        self.constants: list[Any] = []
        self._statements: list[str] = []  # the loops, as functions, that the expression being written calls
        self._uses: set[str] = set()
        self._variables: dict[Any, str] = {}
        self._names = self._depth = 0

    def source(self, term: Term, report: bool) -> str:
        """With `report`, the numeric comparisons that decide the result are kept in the frame."""
        value = self._operation(term, report)
        opening = [line for use, line in _OPENINGS.items() if use in self._uses]
        names = "".join(f", k{at}" for at in range(len(self.constants)))
        return f"def formula(frame{names}):\n" + _indented(*opening, *self._statements, f"return {value}")

    def _operation(self, term: Term, report: bool) -> str:
        write: Callable[[Term, bool], str] = getattr(self, _WRITTEN_BY.get(term.op) or f"_{term.op}")
        self._depth += 1
        written = write(term, report)
        self._depth -= 1
        return written

    def _part(self, term: Term, position: int, report: bool = False) -> str:
        part, report = term.args[position], report and _carries_result(term, position)
        if self._whole and self._depth < _MOST_NESTED:
            return self._operation(part, report)
        self._uses.add("calls")
        return f"{self._constant(self._apart(part, report))}(frame)"

    def _parts(self, term: Term, report: bool = False) -> str:
        return "".join(f"{self._part(term, at, report)}, " for at in range(len(term.args)))

    def _constant(self, value: Any) -> str:
        self.constants.append(value)
        return f"k{len(self.constants) - 1}"

    def _fresh(self) -> str:
        self._names += 1
        return f"v{self._names}"

    def _is_literal(self, term: Term) -> bool:
        return self._whole and (term.op == "unit" or (term.op == "const" and term.data is not None))

    def _operands(self, term: Term, wanted: str) -> tuple[list[str], str]:
        """A name for each, and a test that works all out and tells whether they are of the wanted type."""
        names, types = [], []
        for at, part in enumerate(term.args):
            if self._is_literal(part) and (part.op == "unit" or type(part.data).__name__ == wanted):
                names.append(self._operation(part, False))
            else:
                names.append(self._fresh())
                types.append(f"type({names[-1]} := {self._part(term, at)})")
        if len(types) > 2:  # a chain of `is` would stop short of the later ones
            return names, f"({', '.join(types)}) == ({f'{wanted}, ' * len(types)})"
        return names, " is ".join([*types, wanted]) if types else "True"

    def _read(self, node: str) -> str:
        self._uses.add("read")
        return f"(reads.append(node := {node}) or node.value)"

    def _subject(self, kind: str) -> str:
        self._uses.add("around")
        return f"around[{self._constant(kind)}]"

    def _const(self, term: Term, _report: bool) -> str:
        return "NOT_APPLICABLE" if term.data is None else self._constant(term.data)

    def _unit(self, term: Term, _report: bool) -> str:
        return self._constant(term.data.factor)

    def _set(self, term: Term, _report: bool) -> str:
        return self._constant(list(term.data[1]))

    def _reading(self, term: Term, _report: bool) -> str:
        return self._read(f"frame.world.reading({self._constant(term.data)})")

    def _name(self, term: Term, _report: bool) -> str:
        return self._read(f"{self._subject(term.data.kind)}.nodes[{self._constant(term.data.name)}]")

    def _around(self, term: Term, _report: bool) -> str:
        return self._subject(term.data)

    def _var(self, term: Term, _report: bool) -> str:
        return self._variables.get(term.data) or f"frame.variables[{self._constant(term.data)}]"

    def _attr(self, term: Term, _report: bool) -> str:
        is_item = self._whole and term.args[0].op == "var"
        item = self._variables.get(term.args[0].data) if is_item else None  # a loop has passed over the gaps
        owner, slot = item or self._fresh(), term.data if isinstance(term.data, Slot) else None
        kind = slot.kind if slot else term.data
        subject = owner if kind == term.args[0].type.kind else f"{owner}.around[{self._constant(kind)}]"
        value = self._read(f"{subject}.nodes[{self._constant(slot.name)}]") if slot else subject
        return value if item else f"({owner} if type({owner} := {self._part(term, 0)}) in GAPS else {value})"

    def _arithmetic(self, term: Term, _report: bool) -> str:
        calculate = _ARITHMETIC[term.op]
        if term.op == "**":
            return f"arithmetic({calculate}, {self._parts(term)})"
        (left, right), plain = self._operands(term, "float")
        plain += f" and {right}" if term.op == "/" else ""
        finite = f"-1e999 < (result := {left} {term.op} {right}) < 1e999"
        return f"(result if {plain} and {finite} else arithmetic({calculate}, {left}, {right}))"

    def _unary(self, term: Term, _report: bool) -> str:
        value, sign = self._fresh(), "not " if term.op == "not" else "-"
        return f"({value} if type({value} := {self._part(term, 0)}) in GAPS else {sign}{value})"

    def _concat(self, term: Term, _report: bool) -> str:
        return f"joined({self._parts(term)})"

    def _compare(self, term: Term, report: bool) -> str:
        is_number = term.args[0].type.name == "number"
        kept = "frame.comparisons" if report and is_number else "None"
        tests = _NUMBER_TESTS if is_number else _TEXT_TESTS if term.args[0].type.name == "text" else {}
        if not tests.keys() >= set(term.data):
            return f"compared({self._constant(term)}, ({self._parts(term)}), {kept})"
        names, plain = self._operands(term, "float" if is_number else "str")
        links = []
        for at, symbol in enumerate(term.data):
            left, right = names[at : at + 2]
            held = f"({tests[symbol].format(left, right)})"
            if report and is_number:
                sides = ", ".join(map(self._constant, (term.args[at], symbol, term.args[at + 1])))
                held = f"({kept}.append(new(Comparison, ({sides}, {left}, {right}, held := {held}))) or held)"
            links.append(held)
        return f"({' & '.join(links)} if {plain} else compared({self._constant(term)}, ({', '.join(names)}), {kept}))"

    def _in(self, term: Term, _report: bool) -> str:
        options, negated = term.args[1], bool(term.data)
        words = options.op == "list" and all(one.op == "const" and isinstance(one.data, str) for one in options.args)
        if not self._whole or not (words or options.op == "set"):
            return f"among({self._parts(term)}{negated})"
        listed = self._constant(frozenset([one.data for one in options.args] if words else options.data[1]))
        wanted, test = self._fresh(), "not in" if negated else "in"
        plain = f"type({wanted} := {self._part(term, 0)}) is str"
        return f"({wanted} {test} {listed} if {plain} else among({wanted}, {listed}, {negated}))"

    def _connective(self, term: Term, report: bool) -> str:
        """`false and unknown` is false, and `true or unknown` is true."""
        deciding, names = term.op == "or", [self._fresh() for _ in term.args]
        if not names:
            return str(not deciding)
        decided = " or ".join(
            f"({name} := {self._part(term, at, report)}) is {deciding}" for at, name in enumerate(names)
        )
        rest = f"{not deciding} if {' is '.join(names)} is {not deciding}"
        return f"({deciding} if {decided} else {rest} else undecided({deciding}, ({', '.join(names)},)))"

    def _if(self, term: Term, report: bool) -> str:
        chosen = self._fresh()
        condition, then, otherwise = (self._part(term, at, report) for at in range(3))
        return f"({then} if ({chosen} := {condition}) is True else {otherwise} if {chosen} is False else {chosen})"

    def _list(self, term: Term, _report: bool) -> str:
        return f"[{self._parts(term)}]"

    def _loop(self, term: Term, report: bool) -> str:
        """An item that may or may not belong stays in the list as a gap, so that no aggregate overlooks it."""
        source, loop, item = self._part(term, 0), self._fresh(), self._fresh()
        outer = self._statements, self._variables
        self._statements, self._variables = [], self._variables | {term.data: item}
        condition = "True" if term.args[1] is TRUE else self._part(term, 1)
        element = self._part(term, 2, report)
        inner, (self._statements, self._variables) = self._statements, outer
        taken = [f"value = {element}", *_JOIN] if term.op == "flat" else [f"results.append({element})"]
        each = [
            *([f"frame.variables[{self._constant(term.data)}] = {item}"] if "calls" in self._uses else []),
            f"kept = {item} if type({item}) in GAPS else {condition}",
            "if kept is True:",
            _indented(*taken),
            "elif kept is not False and kept is not NOT_APPLICABLE: results.append(kept)",
        ]
        opening = ["if type(items) in GAPS: return items", *inner, "results = []", f"for {item} in items:"]
        self._statements += [f"def {loop}(items):", _indented(*opening, _indented(*each), "return results")]
        return f"{loop}({source})"

    def _call(self, term: Term, report: bool) -> str:
        name, arguments = term.data.name, [one.type.name for one in term.args]
        if name in _OF_ONE:
            value, run = self._fresh(), self._run(term) if "{2}" in _OF_ONE[name] else ""
            return _OF_ONE[name].format(f"({value} := {self._part(term, 0, report)})", value, run)
        if name == "either":  # the later ones are read even where they are not needed
            names = [self._fresh() for _ in arguments]
            every = ", ".join(f"{one} := {self._part(term, at, report)}" for at, one in enumerate(names))
            first = " ".join(f"{one} if {one} is not NOT_APPLICABLE else" for one in names[:-1])
            return f"(({every}) and ({first} {names[-1]}))"
        if name in _OF_TWO_NUMBERS and arguments == ["number", "number"]:
            (left, right), plain = self._operands(term, "float")
            chosen = _OF_TWO_NUMBERS[name].format(left, right)
            return f"(({chosen}) if {plain} else called({self._run(term)}, {left}, {right}))"
        return f"called({self._run(term)}, {self._parts(term, report)})"

    def _run(self, call: Term) -> str:
        return f"{self._constant(call.data)}.run"

    def _needed(self, term: Term, _report: bool) -> str:
        slot, value = term.args[0].data, self._fresh()
        asked = f"Unknown([({self._subject(slot.kind)}, {self._constant(slot.name)})])"
        return f"({asked} if ({value} := {self._part(term, 0)}) is NOT_APPLICABLE else {value})"

    def _typed(self, term: Term, _report: bool) -> str:
        return f"({self._parts(term)}frame.reads[-1].role == 'given')[1]"

    def _lookup(self, term: Term, _report: bool) -> str:
        table, column = map(self._constant, term.data)
        method = "look_up" if term.op == "lookup" else "interpolate"
        return f"looked_up({table}.{method}, ({self._parts(term)}), {column})"

    def _find(self, term: Term, _report: bool) -> str:
        kind, keys = map(self._constant, term.data)
        return f"frame.world.find({kind}, {keys}, ({self._parts(term)}))"


class UntracedWriter(Writer):
    """Its function gives the same value, and records nothing."""

    def _read(self, node: str) -> str:
        return f"{node}.value"

    def _typed(self, term: Term, _report: bool) -> str:
        slot = term.args[0].data
        return f"({self._subject(slot.kind)}.nodes[{self._constant(slot.name)}].role == 'given')"


_JOIN = ["if isinstance(value, list): results += value", "elif value is not NOT_APPLICABLE: results.append(value)"]
_WRITTEN_BY = {
    **dict.fromkeys(_ARITHMETIC, "_arithmetic"),
    **dict.fromkeys(("neg", "not"), "_unary"),
    **dict.fromkeys(("and", "or"), "_connective"),
    **dict.fromkeys(("each", "flat"), "_loop"),
    "interpolate": "_lookup",
}
