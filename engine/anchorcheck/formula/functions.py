"""The functions that formulas may call. All are general: none knows a standard."""

import datetime
import math
from collections.abc import Callable
from itertools import pairwise
from typing import Any, NamedTuple

from anchorcheck.base.units import UNITS
from anchorcheck.formula import curves, samples, shapes, slips
from anchorcheck.formula.gaps import GAPS, NOT_APPLICABLE, Gap, Unknown, Withheld, applicable, gap_among
from anchorcheck.formula.positions import index_in
from anchorcheck.formula.terms import BOOLEAN, NONE, NUMBER, Type, common_type


class Function(NamedTuple):
    name: str
    # Each argument's type; `any` takes every type, and a final `...` repeats the one before it.
    takes: str
    # The result's type; or `same`, that of the arguments; or `item`, that of their elements; or `slip`.
    gives: Type | str
    run: Callable[..., Any]

    def result_type(self, arguments: list[Type]) -> Type | None:
        """None where the arguments do not fit."""
        wanted = self.takes.split()
        if wanted[-1] == "...":
            wanted = wanted[:-1] + wanted[-2:-1] * (len(arguments) - len(wanted) + 1)
        if len(wanted) != len(arguments) or not all(map(_fits, wanted, arguments)):
            return None
        if self.gives == "slip":
            return Type("slip", next((one.unit for one in arguments if one.unit), None))
        if isinstance(self.gives, Type):
            return self.gives
        return common_type([one.single if self.gives == "item" else one for one in arguments])


def _fits(wanted: str, given: Type) -> bool:
    name = f"list[{given.item.name}]" if given.item else given.name
    return wanted == "any" or given.name == "none" or bool({name, given.name} & set(wanted.split("|")))


def _elements(arguments: tuple[Any, ...]) -> list[Any]:
    return [item for argument in arguments for item in (argument if isinstance(argument, list) else (argument,))]


def _strict(run: Callable[..., Any]) -> Callable[..., Any]:
    """Needs every argument, and every element of a list."""

    def call(*arguments: Any) -> Any:
        for argument in arguments:
            if type(argument) in GAPS or (type(argument) is list and not GAPS.isdisjoint(map(type, argument))):
                return NOT_APPLICABLE if argument is NOT_APPLICABLE else gap_among(_elements(arguments))
        return run(*arguments)

    return call


def _extreme(pick: Callable[[list[Any]], Any]) -> Callable[..., Any]:
    def call(*arguments: Any) -> Any:
        numbers = arguments[0] if len(arguments) == 1 and type(arguments[0]) is list else _elements(arguments)
        if not GAPS.isdisjoint(map(type, numbers)):
            numbers = applicable(numbers)
            if (gap := gap_among(numbers)) is not None:
                return gap
        return pick(numbers) if numbers else NOT_APPLICABLE

    return call


def _quantifier(deciding: bool, of_nothing: Any) -> Callable[..., Any]:
    def call(answers: Any) -> Any:
        if type(answers) in GAPS:
            return answers
        if deciding in answers:
            return deciding
        if not GAPS.isdisjoint(map(type, answers)):
            answers = applicable(answers)
            if (gap := gap_among(answers)) is not None:
                return gap
        return not deciding if answers else of_nothing

    return call


def _mean(numbers: list[float]) -> Any:
    # fsum is exact, so the order of the numbers cannot change the result.
    return math.fsum(numbers) / len(numbers) if numbers else NOT_APPLICABLE


def _stdev(numbers: list[float]) -> Any:
    if not numbers:
        return NOT_APPLICABLE
    mean = _mean(numbers)
    return math.sqrt(math.fsum([(number - mean) ** 2 for number in numbers]) / (len(numbers) - 1))


def _upper_median(numbers: list[float]) -> Any:
    return sorted(numbers)[len(numbers) // 2] if numbers else NOT_APPLICABLE


def _only(items: list[Any]) -> Any:
    if len(items) > 1:
        raise ValueError("several items")
    return items[0] if items else NOT_APPLICABLE


def _first(items: Any) -> Any:
    return items if isinstance(items, Gap) else items[0] if items else NOT_APPLICABLE


def _repeats(*columns: Any) -> Any:
    """A cell that is not applicable equals any other such."""
    gap = gap_among((*columns, *applicable(_elements(columns))))
    return samples.repeats(*columns) if gap is None else gap


def _either(*options: Any) -> Any:
    for option in options:
        if option is not NOT_APPLICABLE:
            return option
    return NOT_APPLICABLE


def _if_any(run: Callable[..., Any]) -> Callable[..., Any]:
    """What a curve does not show is not applicable."""
    return _strict(lambda *arguments: NOT_APPLICABLE if (found := run(*arguments)) is None else found)


def _within_edges(run: Callable[..., Any]) -> Callable[..., Any]:
    """The last four arguments are x_min, x_max, y_min and y_max; one that is not applicable is no edge."""

    def call(*arguments: Any) -> Any:
        bounds = list(map(_either, arguments[-4:], shapes.Edges()))
        gap = gap_among(_elements((*arguments[:-4], *bounds)))
        return run(*arguments[:-4], shapes.Edges(*bounds)) if gap is None else gap

    return call


def _steps(numbers: list[float]) -> list[float]:
    """The differences between neighbours, once the numbers are in order."""
    return [later - earlier for earlier, later in pairwise(sorted(numbers))]


def _in_future(date: datetime.date) -> bool:
    """Not yet begun in any time zone. Only yes or no is given, so that today's date reaches no result."""
    return date > (datetime.datetime.now(datetime.UTC) + datetime.timedelta(hours=14)).date()


_FORCE, _LENGTH, _AREA, _TIME = (Type("number", UNITS[name]) for name in ("kN", "mm", "mm2", "day"))
_EDGES = "number number number number"
_NUMBERS = "list[number]"

FUNCTIONS = {
    function.name: function
    for function in (
        Function("abs", "number", "same", _strict(abs)),
        Function("sqrt", "number", NUMBER, _strict(math.sqrt)),
        Function("ln", "number", NUMBER, _strict(math.log)),
        Function("exp", "number", NUMBER, _strict(math.exp)),
        Function("min", f"number|{_NUMBERS} ...", "item", _extreme(min)),
        Function("max", f"number|{_NUMBERS} ...", "item", _extreme(max)),
        Function("sum", _NUMBERS, "item", _strict(math.fsum)),
        Function("mean", _NUMBERS, "item", _strict(_mean)),
        Function("stdev", _NUMBERS, "item", _strict(_stdev)),
        Function("upper_median", _NUMBERS, "item", _strict(_upper_median)),
        Function("len", "list", NUMBER, _strict(lambda items: float(len(items)))),
        Function("distinct", "list", "same", _strict(lambda items: list(dict.fromkeys(items)))),
        Function("index_in", "subject list", NUMBER, index_in),
        Function("only", "list", "item", _strict(_only)),
        Function("first", "list", "item", _first),
        Function("sorted", _NUMBERS, "same", _strict(sorted)),
        Function("resolution", _NUMBERS, "item", _strict(samples.resolution)),
        Function("repeats", f"{_NUMBERS} ...", NUMBER, _repeats),
        Function("chance_of_likeness", f"{_NUMBERS} {_NUMBERS}", NUMBER, _strict(samples.chance_of_likeness)),
        Function("fingerprint", "curve", Type("text"), _strict(samples.fingerprint)),
        Function("same_noise", "curve curve", BOOLEAN, _strict(samples.same_noise)),
        Function("all", "list[boolean]", BOOLEAN, _quantifier(False, NOT_APPLICABLE)),
        Function("any", "list[boolean]", BOOLEAN, _quantifier(True, False)),
        Function("either", "any any ...", "same", _either),
        Function("given", "any", BOOLEAN, lambda x: x if isinstance(x, Unknown) else x is not NOT_APPLICABLE),
        Function("withheld", "any", BOOLEAN, lambda x: x if isinstance(x, Unknown) else isinstance(x, Withheld)),
        Function("known", "any", BOOLEAN, lambda x: not isinstance(x, Gap)),
        Function("surely", "boolean", BOOLEAN, lambda x: x is True),
        Function("pending", "subject", NONE, _strict(lambda subject: Unknown([(subject, None)]))),
        Function("elapsed", "date date", _TIME, _strict(lambda start, end: (end - start).total_seconds())),
        Function("in_future", "date", BOOLEAN, _strict(_in_future)),
        Function("peak", "curve", _FORCE, _strict(curves.peak)),
        Function("plateau_load", "curve", _FORCE, _strict(curves.plateau_load)),
        Function("displacement_at", "curve number", _LENGTH, _if_any(curves.displacement_at)),
        Function("stiffest_displacement", "curve number", _LENGTH, _if_any(curves.stiffest_displacement)),
        Function("marker", "curve", Type("text"), _if_any(curves.marker)),
        Function("flagged", "curve text", BOOLEAN, _strict(curves.flagged)),
        Function("flag_load", "curve text", _FORCE, _if_any(curves.flag_load)),
        Function("flag_travel", "curve text", _LENGTH, _if_any(curves.flag_travel)),
        Function("steps", _NUMBERS, "same", _strict(_steps)),
        Function("slip", "number number ...", "slip", slips.slip),
        Function("series_slip", "number number ...", "slip", slips.series_slip),
        Function("x_of", "point", _LENGTH, _strict(lambda point: point.x)),
        Function("y_of", "point", _LENGTH, _strict(lambda point: point.y)),
        # Centres, then the width and height or the radius of each shape, then the edges: all are lengths.
        Function(
            "rectangles_area", f"list[point] number number {_EDGES}", _AREA, _within_edges(shapes.rectangles_area)
        ),
        Function("circles_area", f"list[point] number {_EDGES}", _AREA, _within_edges(shapes.circles_area)),
        Function(
            "circles_centroid", f"list[point] number {_EDGES}", Type("point"), _within_edges(shapes.circles_centroid)
        ),
    )
}
