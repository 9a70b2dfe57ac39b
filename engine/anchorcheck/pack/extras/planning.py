"""extras/planning.yaml: what a pack tells `plan` about its programme. docs/authors/extras.md describes each key."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from pydantic import Field

from anchorcheck.base.language import Text
from anchorcheck.base.problems import BadValueError, refusal, refusing
from anchorcheck.formula.terms import Slot, Term
from anchorcheck.pack.declarations import Words
from anchorcheck.pack.extras.cheapest import CheapestDeclaration, CheapestReader, Rehearsing, derivation, single_fact
from anchorcheck.pack.extras.loading import ExtraModel, load_extra
from anchorcheck.pack.extras.questions import Questions, QuestionsDeclaration, read_questions
from anchorcheck.pack.files import Entry
from anchorcheck.pack.literals import convert
from anchorcheck.pack.model import ROOT, Fact, Pack, Template
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import one_of


class _Column(ExtraModel):
    title: Words
    value: str | None = None
    rule: str | None = None  # in place of `value`: this derivation's formula, whether or not the rule can give it yet
    to: str | None = None
    heading: bool = False
    absent: Words | None = None


class _Remark(ExtraModel):
    when: str
    text: Words
    values: dict[str, _Column] = Field(default_factory=dict)


class _Wait(ExtraModel):
    when: str
    rows: str
    because: Words


class _Comparison(ExtraModel):
    fact: str
    choices: list[str]
    claims: dict[str, _Column]


class _Planning(ExtraModel):
    columns: dict[str, _Column]
    line: Words
    item: str
    amounts: dict[str, str]
    totals_by: list[str] = Field(default_factory=list)
    priced: str | None = None
    priced_by: str | None = None
    currency: str | None = None
    waits: list[_Wait] = Field(default_factory=list)
    notes: list[_Remark] = Field(default_factory=list)
    skipping: list[_Remark] = Field(default_factory=list)
    cautions: list[_Remark] = Field(default_factory=list)
    compare: _Comparison | None = None
    cheapest: CheapestDeclaration | None = None
    questions: QuestionsDeclaration | None = None


_AMOUNTS = {"count": "number", "done": "number", "anchors": "number", "optional": "boolean", "price": "number"}


class Column(NamedTuple):
    key: str
    title: Text
    terms: tuple[Term, ...]  # one value, or the two ends of a range
    heading: bool = False  # the same for every item of a line, so text and pages say it once
    absent: Text | None = None  # in totals, the name of the rows that it does not apply to


class RemarkRule(NamedTuple):
    when: Term
    text: Template
    values: list[Column]


class WaitRule(NamedTuple):
    when: Term
    rows: Term
    because: Text


class Alternatives(NamedTuple):
    fact: Fact
    choices: list[Any]
    claims: list[Column]


@dataclass
class Planning:
    """For a pack without the extra, only the columns of its programme."""

    columns: list[Column]
    line: Template | None = None
    item: Column | None = None
    amounts: dict[str, Term] = field(default_factory=dict)
    totals_by: list[Column] = field(default_factory=list)
    priced: Term | None = None
    priced_by: Column | None = None
    currency: Term | None = None
    waits: list[WaitRule] = field(default_factory=list)
    notes: list[RemarkRule] = field(default_factory=list)
    skipping: list[RemarkRule] = field(default_factory=list)
    cautions: list[RemarkRule] = field(default_factory=list)
    alternatives: Alternatives | None = None
    rehearsing: Rehearsing | None = None
    questions: Questions | None = None


@lru_cache(maxsize=16)
def planning_of(pack: Pack) -> Planning:
    entry = load_extra(pack, "planning", _Planning)
    if entry is None:
        terms = pack.programme.columns if pack.programme else {}
        return Planning([Column(key, _label(key, term), (term,)) for key, term in terms.items()])
    with refusing(entry.at()):
        if pack.programme is None:
            raise BadValueError("pack.missing_key", key="programme")
        return _Reader(pack, entry, pack.programme.kind).planning()


def _label(key: str, term: Term) -> Text:
    return term.data.label if isinstance(term.data, Slot) else Text(key)


class _Reader:
    def __init__(self, pack: Pack, entry: Entry[_Planning], kind: str) -> None:
        self.scope = PackScope(pack)
        self.entry = entry
        self.kind = kind

    def planning(self) -> Planning:
        declared = self.entry.declared
        columns = {column.key: column for column in self._columns(declared.columns, self.kind, "columns")}
        for key in _AMOUNTS.keys() - {"price"} - declared.amounts.keys():
            raise BadValueError("pack.missing_key", key=f"amounts.{key}")
        return Planning(
            list(columns.values()),
            self.scope.template(declared.line, self.kind),
            columns[one_of(declared.item, columns)],
            {
                key: self._formula(source, self.kind, _AMOUNTS[one_of(key, _AMOUNTS)], "amounts", key)
                for key, source in declared.amounts.items()
            },
            [columns[one_of(key, columns)] for key in declared.totals_by],
            self._formula(declared.priced, ROOT, "boolean", "priced") if declared.priced else None,
            columns[one_of(declared.priced_by, columns)] if declared.priced_by else None,
            self._formula(declared.currency, ROOT, "text", "currency") if declared.currency else None,
            [self._wait(wait, "waits", at) for at, wait in enumerate(declared.waits)],
            self._remarks("notes", self.kind),
            self._remarks("skipping", self.kind),
            self._remarks("cautions", ROOT),
            self._alternatives(declared.compare) if declared.compare else None,
            self._rehearsing(declared.cheapest) if declared.cheapest else None,
            read_questions(self.scope.pack, declared.questions, declared.priced_by) if declared.questions else None,
        )

    def _formula(self, source: str, kind: str, expected: str | None, *path: str | int) -> Term:
        with refusing(self.entry.at(*path)):
            return self.scope.formula(source, kind, expected)

    def _columns(self, declared: dict[str, _Column], kind: str, *path: str | int) -> list[Column]:
        return [
            Column(key, one.title, self._terms(one, kind, *path, key), one.heading, one.absent)
            for key, one in declared.items()
        ]

    def _terms(self, declared: _Column, kind: str, *path: str | int) -> tuple[Term, ...]:
        if declared.value is not None:
            return tuple(self._formula(source, kind, None, *path) for source in (declared.value, declared.to) if source)
        if declared.rule is None:
            raise refusal(self.entry.at(*path), "pack.missing_key", key="value")
        return (derivation(self.scope, kind, declared.rule),)

    def _rehearsing(self, declared: CheapestDeclaration) -> Rehearsing:
        with refusing(self.entry.at("cheapest")):
            return CheapestReader(self.scope, self.kind).read(declared)

    def _wait(self, declared: _Wait, *path: str | int) -> WaitRule:
        rows = self._formula(declared.rows, self.kind, "list", *path, "rows")
        if rows.type.item is None or rows.type.item.kind != self.kind:
            raise BadValueError("pack.type_mismatch", source=declared.rows)
        return WaitRule(self._formula(declared.when, self.kind, "boolean", *path, "when"), rows, declared.because)

    def _remarks(self, section: str, kind: str) -> list[RemarkRule]:
        return [
            RemarkRule(
                self._formula(one.when, kind, "boolean", section, at, "when"),
                self.scope.template(one.text, kind),
                self._columns(one.values, kind, section, at, "values"),
            )
            for at, one in enumerate(getattr(self.entry.declared, section))
        ]

    def _alternatives(self, declared: _Comparison) -> Alternatives:
        fact = single_fact(self.scope, declared.fact)
        claims = self._columns(declared.claims, fact.slot.kind, "compare", "claims")
        return Alternatives(fact, [convert(fact, choice, ".") for choice in declared.choices], claims)
