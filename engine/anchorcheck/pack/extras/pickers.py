"""extras/pickers.yaml: classes of concrete or steel that fill fields of a form. docs/authors/extras.md describes it."""

from functools import lru_cache

from pydantic import Field

from anchorcheck.base.problems import BadValueError, InputError, Problem
from anchorcheck.pack.declarations import Words
from anchorcheck.pack.extras.loading import ExtraModel, load_extra
from anchorcheck.pack.extras.starter import answerable
from anchorcheck.pack.literals import convert
from anchorcheck.pack.model import Pack
from anchorcheck.pack.vocabulary import located, one_of


class Picker(ExtraModel):
    kind: str = Field(alias="for")
    title: Words
    source: Words  # of the values; shown under the picker
    fills: list[str] = Field(min_length=1)
    classes: dict[str, list[str]]  # as they would be typed, in the order of `fills`


class _Pickers(ExtraModel):
    pickers: list[Picker]


@lru_cache(maxsize=16)
def pickers_of(pack: Pack) -> list[Picker]:
    entry = load_extra(pack, "pickers", _Pickers)
    if entry is None:
        return []
    problems: list[Problem] = []
    for at, picker in enumerate(entry.declared.pickers):
        with located(entry.at("pickers", at), problems):
            facts = answerable(pack.kinds[one_of(picker.kind, pack.kinds)])
            for name, values in picker.classes.items():
                if len(values) != len(picker.fills):
                    raise BadValueError("report.cell_count", label=name, count=len(picker.fills))
                for fact, value in zip(picker.fills, values, strict=True):
                    convert(facts[one_of(fact, facts)], value, ".")
    if problems:
        raise InputError(problems)
    return entry.declared.pickers
