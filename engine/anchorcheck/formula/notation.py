"""A formula as an engineer writes it, in plain text."""

import math
from collections.abc import Callable

from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import Quantity
from anchorcheck.formula.terms import TRUE, Slot, Term

_ATOM = 9
PRECEDENCE = {
    **{"each": 0, "flat": 0, "if": 0, "or": 1, "and": 2, "not": 3, "compare": 4, "in": 4},
    **{"+": 5, "-": 5, "concat": 5, "*": 6, "/": 6, "neg": 7, "**": 8},
}
SIGNS = {"+": "+", "concat": "+", "-": "−", "*": "·", "/": "/"}
# The sign that is true where a comparison does not hold.
OPPOSITE_SIGNS = {"=": "≠", "≠": "=", "<": "≥", "≤": ">", ">": "≤", "≥": "<"}
_CONSTANT_DIGITS = 8
_WORDED = ("len", "distinct", "peak", "plateau_load")  # unlike min or ln, these are not signs of mathematics


def plain_symbol(slot: Slot, lang: Lang) -> str:
    """`N^0_n,p` as `N⁰n,p`; a slot without a symbol goes by its name."""
    return slot.symbol.say(lang).replace("^0", "⁰").replace("_", "") if slot.symbol else slot.name


def symbol_or_label(slot: Slot, lang: Lang) -> str:
    return plain_symbol(slot, lang) if slot.symbol else slot.label.say(lang)


def needs_brackets(parent: Term, position: int) -> bool:
    inner = parent.args[position]
    outer_rank, inner_rank = PRECEDENCE[parent.op], PRECEDENCE.get(inner.op, _ATOM)
    if inner.op == "const" and inner.type.unit and parent.op == "**":
        return True
    binds_tighter = parent.op in ("**", "compare", "if") or (parent.op in ("-", "/") and position > 0)
    return inner_rank < outer_rank or (inner_rank == outer_rank and binds_tighter)


def notation(term: Term, lang: Lang, substitute: Callable[[Term], str | None] = lambda _: None) -> str:
    """The formula in symbols. Where `substitute` gives text for a part of it, that text stands instead."""
    replacement = substitute(term)
    if replacement is not None:
        return replacement
    op, data = term.op, term.data
    parts = [notation(argument, lang, substitute) for argument in term.args]
    if op in PRECEDENCE and op not in ("each", "flat"):
        parts = [
            f"({part})" if needs_brackets(term, position) and substitute(term.args[position]) is None else part
            for position, part in enumerate(parts)
        ]
    match op:
        case "const":
            return _constant(term, lang)
        case "unit":
            return str(data.say(lang))
        case "set":
            return "{" + ", ".join(data[1]) + "}"
        case "name":
            return plain_symbol(data, lang)
        case "attr":
            name = plain_symbol(data, lang) if isinstance(data, Slot) else data
            return name if term.args[0].op == "var" else f"{name}[{parts[0]}]"
        case "around" | "var" | "reading":
            return str(data)
        case "+" | "-" | "*" | "/" | "concat":
            return f" {SIGNS[op]} ".join(parts)
        case "**":
            return "^".join(parts)
        case "neg":
            return "−" + parts[0]
        case "and" | "or":
            return f" {say(lang, f'result.{op}')} ".join(parts)
        case "not":
            return f"{say(lang, 'result.not')} {parts[0]}"
        case "compare":
            return parts[0] + "".join(f" {symbol} {part}" for symbol, part in zip(data, parts[1:], strict=True))
        case "in":
            return f"{parts[0]} {'∉' if data else '∈'} {parts[1]}"
        case "if":
            return say(lang, "result.if", condition=parts[0], then=parts[1], otherwise=parts[2])
        case "list":
            return "{" + separator(lang).join(parts) + "}"
        case "each" | "flat":
            key = "result.each" if term.args[1] is TRUE else "result.each_where"
            return say(lang, key, source=parts[0], condition=parts[1], element=parts[2])
        case "lookup" | "interpolate":
            return say(lang, "result.lookup", table=data[0].number or data[0].name, keys=separator(lang).join(parts))
        case "find":
            return f"{data[0]}({separator(lang).join(parts)})"
        case "needed":
            return parts[0]
        case _:
            name = data.name if op == "call" else op
            name = say(lang, f"result.function_{name}") if name in _WORDED else name
            return f"{'√' if name == 'sqrt' else name}({separator(lang).join(parts)})"


def separator(lang: Lang) -> str:
    """Between numbers: a comma would be taken for the decimal mark in Russian."""
    return "; " if lang == "ru" else ", "


def _constant(term: Term, lang: Lang) -> str:
    value = term.data
    if value is None:
        return "—"
    if isinstance(value, bool):
        return say(lang, "result.yes" if value else "result.no")
    if isinstance(value, str):
        return value
    return "π" if value == math.pi else Quantity(value, term.type.unit, _CONSTANT_DIGITS).say(lang)
