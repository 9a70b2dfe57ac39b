"""A formula's tree as MathML.

Values stay out of the markup: each leaves an empty element, to be filled in order. So a formula is stored once for all
the subjects that it ran on, and users' text never becomes markup.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import cache, lru_cache
from html import escape
from typing import NamedTuple

from anchorcheck.base.language import Lang, Text, catalogue, say
from anchorcheck.formula.notation import SIGNS, needs_brackets, notation, separator
from anchorcheck.formula.terms import TRUE, Slot, Term
from anchorcheck.render.symbols import Piece, pieces

_HOLE = "<mn></mn>"
_EQUALS = '<mo form="infix">=</mo>'
Titles = Callable[[str, str], Text]  # of a `kind`, a `reading` or a `choice`, by name


class Math(NamedTuple):
    markup: str
    values: list[str]


class Typesetter:
    def __init__(self, title_of: Titles, lang: Lang) -> None:
        self.title_of, self.lang = title_of, lang
        self._set: dict[Hashable, tuple[str, list[Term]]] = {}

    def line(
        self,
        term: Term,
        gives: Slot | None = None,
        result: str | None = None,
        values: Mapping[Term, str] | None = None,
        owners: Mapping[Term, str] | None = None,
    ) -> Math:
        """`gives = term = result`. `values` stand for parts of the formula; `owners` say whose value a symbol is."""
        values, owners = values or {}, owners or {}
        key = (term, gives, result is None, *owners, None, *values, *map(_outline, values.values()))
        if key not in self._set:
            setting = _Setting(self.title_of, self.lang, values, owners)
            self._set[key] = setting.line(term, gives, result is not None), setting.holes
        markup, holes = self._set[key]
        filling = [*map({**owners, **values}.__getitem__, holes)] if holes else []
        return Math(markup, filling if result is None else [*filling, result])


@lru_cache(maxsize=4096)
def _outline(value: str) -> tuple[bool, bool]:
    """All of a value that the markup hangs on: it may need brackets for its sign or its unit."""
    return value.startswith("-"), " " in value


class _Setting:
    def __init__(self, title_of: Titles, lang: Lang, values: Mapping[Term, str], owners: Mapping[Term, str]) -> None:
        self.title_of, self.lang = title_of, lang
        self.value_of, self.owners = values.get, owners
        self.holes: list[Term] = []

    def line(self, term: Term, gives: Slot | None, has_result: bool) -> str:
        parts = [f"{self.slot(gives)}{_EQUALS}"] if gives else []
        if term.op in ("and", "or") and self.value_of(term) is None:
            word = self._word(f"result.{term.op}")
            parts += [word * (at > 0) + self._operand(term, at) for at in range(len(term.args))]
        else:
            parts.append(self.term(term))
        if has_result:
            parts.append(_EQUALS + _HOLE)
        # A line can break only between math elements.
        return "".join(f'<math displaystyle="true">{part}</math>' for part in parts)

    def slot(self, slot: Slot) -> str:
        if slot.symbol:
            return _symbol(slot.symbol.say(self.lang))
        return _quoted(slot.label.say(self.lang))

    def term(self, term: Term) -> str:
        if self.value_of(term) is not None:
            return self._hole(term)
        op, data = term.op, term.data
        match op:
            case "const" if isinstance(data, str):
                return self._choice(data)
            case "set":
                return self._choices(data[1])
            case "const" | "unit":
                return _text(notation(term, self.lang))
            case "name" | "attr" if isinstance(data, Slot):
                symbol = self.slot(data)
                return _row(symbol, _fenced(self._hole(term))) if term in self.owners else symbol
            case "around" | "attr":
                return self._kind(data)
            case "var":
                return self._kind(term.type.kind) if term.type.kind else "<mi>x</mi>"
            case "reading":
                return _quoted(self.title_of("reading", data).say(self.lang))
            case "+" | "-" | "*" | "concat":
                return _row(self._operand(term, 0), f"<mo>{SIGNS[op]}</mo>", self._operand(term, 1))
            case "/":
                return f"<mfrac>{self.term(term.args[0])}{self.term(term.args[1])}</mfrac>"
            case "**":
                return f"<msup>{self._operand(term, 0)}{self.term(term.args[1])}</msup>"
            case "neg":
                return _row("<mo>−</mo>", self._operand(term, 0))
            case "and" | "or":
                return _row(self._word(f"result.{op}").join(self._operand(term, at) for at in range(len(term.args))))
            case "not":
                return _row(_text(say(self.lang, "result.not") + "\u00a0"), self._operand(term, 0))
            case "compare" | "in":
                return self._relation(term)
            case "if":
                then, condition, otherwise = (self._operand(term, at) for at in (1, 0, 2))
                return _row(then, self._word("report.if"), condition, self._word("report.else"), otherwise)
            case "list":
                return _fenced(self._listed(term.args), "{}")
            case "each" | "flat":
                element = self.term(term.args[2])
                return (
                    element
                    if term.args[1] is TRUE
                    else _row(element, self._word("report.where"), self.term(term.args[1]))
                )
            case "lookup" | "interpolate":
                table = data[0]
                name = (
                    say(self.lang, "report.table", number=table.number) if table.number else table.title.say(self.lang)
                )
                return _row(_text(name), _fenced(self._listed(term.args), "[]"))
            case "find":
                return _row(self._kind(data[0]), _fenced(self._listed(term.args)))
            case "needed":
                return self.term(term.args[0])
            case _:
                return self._call(data.name if op == "call" else op, self._listed(term.args))

    def _hole(self, term: Term) -> str:
        self.holes.append(term)
        return _HOLE

    def _kind(self, kind: str) -> str:
        return _quoted(self.title_of("kind", kind).say(self.lang))

    def _choice(self, choice: str, of: Term | None = None) -> str:
        """By the labels of the value that it is a choice `of`. It may also be a finding's status or a curve's flag."""
        own = (of.type.choices or {}).get(choice) if of else None
        words = (own or Text()).say(self.lang) or self.title_of("choice", choice).say(self.lang)
        for area, key in (("report", f"state_{choice}"), ("curves", f"flag_{choice}")):
            if not words and key in catalogue(area):
                words = say(self.lang, f"{area}.{key}")
        return _quoted(words) if words else _text(choice)

    def _choices(self, choices: Iterable[str], of: Term | None = None) -> str:
        return _fenced(self._parted(self._choice(one, of) for one in choices), "{}")

    def _word(self, key: str) -> str:
        return _text(f"\u00a0{say(self.lang, key)}\u00a0")

    def _listed(self, terms: Iterable[Term]) -> str:
        return self._parted(map(self.term, terms))

    def _parted(self, parts: Iterable[str]) -> str:
        return f'<mo separator="true">{separator(self.lang).strip()}</mo>'.join(parts)

    def _operand(self, parent: Term, position: int) -> str:
        inner = parent.args[position]
        if (value := self.value_of(inner)) is not None:
            signed = value.startswith("-") and parent.op in ("+", "-", "*", "**", "neg")
            bracketed = signed or (parent.op == "**" and " " in value)
        else:
            bracketed = needs_brackets(parent, position) and (inner.op != "/" or parent.op == "**")
        return _fenced(self.term(inner)) if bracketed else self.term(inner)

    def _relation(self, term: Term) -> str:
        signs = term.data if term.op == "compare" else ["∉" if term.data else "∈"]
        parts = [self._operand(term, 0)]
        for position, sign in enumerate(signs, 1):
            other = term.args[position]
            if _is_choice(other):
                side = self._choice(other.data, term.args[0])
            elif other.op == "list" and all(map(_is_choice, other.args)):
                side = self._choices([one.data for one in other.args], term.args[0])
            else:
                side = self._operand(term, position)
            parts += [f"<mo>{escape(sign)}</mo>", side]
        return _row(*parts)

    def _call(self, name: str, arguments: str) -> str:
        if name == "sqrt":
            return f"<msqrt>{arguments}</msqrt>"
        if name == "abs":
            return _fenced(arguments, "||")
        worded = f"function_{name}" in catalogue("report")
        return _row(_text(say(self.lang, f"report.function_{name}") if worded else name), _fenced(arguments))


def _is_choice(term: Term) -> bool:
    return term.op == "const" and isinstance(term.data, str)


def _row(*parts: str) -> str:
    return f"<mrow>{''.join(parts)}</mrow>"


def _fenced(inner: str, fences: str = "()") -> str:
    # Only what is taller than a line gets tall brackets: some fonts widen a stretched bracket a lot.
    opening = "<mo>" if "<mfrac>" in inner else '<mo stretchy="false">'
    return f"<mrow>{opening}{fences[0]}</mo>{inner}{opening}{fences[1]}</mo></mrow>"


def _text(words: str) -> str:
    return f"<mtext>{escape(words)}</mtext>"


def _quoted(label: str) -> str:
    return f'<mtext class="named">{escape(label)}</mtext>'


@cache
def _symbol(symbol: str) -> str:
    return _row(*map(_piece, pieces(symbol)))


def _piece(piece: Piece) -> str:
    base = f"<mi>{escape(piece.base)}</mi>" if piece.base.isalpha() else _text(piece.base.replace(" ", "\u00a0"))
    tag = {(True, True): "msubsup", (True, False): "msub", (False, True): "msup"}.get(
        (bool(piece.below), bool(piece.above))
    )
    indices = "".join(_text(index) for index in (piece.below, piece.above) if index)
    return f"<{tag}>{base}{indices}</{tag}>" if tag else base
