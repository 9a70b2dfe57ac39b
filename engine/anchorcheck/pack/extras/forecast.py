"""extras/forecast.yaml: what is drawn for the tests not yet run. docs/authors/extras.md describes each key."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from pydantic import Field

from anchorcheck.base.language import Text
from anchorcheck.base.problems import BadValueError, refusal, refusing
from anchorcheck.formula.terms import TRUE, Slot, Term
from anchorcheck.pack.declarations import Words
from anchorcheck.pack.extras.loading import ExtraModel, load_extra
from anchorcheck.pack.extras.planning import RemarkRule, planning_of
from anchorcheck.pack.extras.workbook import Preparation, workbook_extra
from anchorcheck.pack.files import Entry
from anchorcheck.pack.model import Kind, Pack
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import one_of


class _Given(ExtraModel):
    fact: str
    when: str | None = None
    value: str
    say: Words


class _ForClaims(ExtraModel):
    when: str
    earns: list[str]


class _Tests(ExtraModel):
    for_claims: list[_ForClaims] = Field(default_factory=list)
    conditions: list[_Given] = Field(default_factory=list)


class _Caution(ExtraModel):
    when: str
    text: Words


class _Expected(ExtraModel):
    entries: str
    rank: str
    mean: str
    cv: str
    chance: str = "None"
    cautions: list[_Caution] = Field(default_factory=list)


class _Default(ExtraModel):
    when: str | None = None
    mean: str | None = None
    follows: str | None = None
    share: str = "1"
    at_most: str | None = None
    cv: str | None = None
    chance: str | None = None
    why: Words | None = None


class _Result(ExtraModel):
    fact: str
    when: str | None = None
    main: bool = False
    entered: str | None = None
    to_nominal: str = "1"
    event: str | None = None
    otherwise: str | None = None
    defaults: list[_Default]


class _Advice(ExtraModel):
    when: str
    counts: list[int]


class _Forecast(ExtraModel):
    series: str
    row: str
    tests: _Tests
    expected: _Expected
    results: list[_Result]
    outcomes: list[_Given] = Field(default_factory=list)
    taken_as_met: list[str] = Field(default_factory=list)
    notes: list[Words] = Field(default_factory=list)
    advice: _Advice
    plotted: list[str] = Field(default_factory=list)


class Presumed(NamedTuple):
    """A fact that is taken to have one value, where the case gives none."""

    fact: str
    when: Term
    value: Term
    say: Text


class Default(NamedTuple):
    when: Term
    centre: Term  # the mean; the share of the mean of the series followed; or the chance of an event
    follows: Term | None
    at_most: Term | None
    cv: Term | None  # without it, that of the series followed
    why: Text | None


@dataclass(eq=False)
class Measure:
    """A fact of a specimen that is drawn."""

    slot: Slot
    when: Term
    main: bool
    entered: Term
    to_nominal: Term
    event: tuple[Term, Term] | None  # its value when the event happens, and otherwise
    defaults: list[Default]


class Expecting(NamedTuple):
    kind: str
    entries: Term
    rank: Term
    mean: Term
    cv: Term
    chance: Term
    cautions: list[RemarkRule]


@dataclass(eq=False)
class Forecasting:
    series: Kind
    test: Kind
    specimen: Kind
    preparation: Preparation
    row: Term
    for_claims: list[tuple[Term, list[str]]]
    conditions: list[Presumed]
    expected: Expecting
    measures: list[Measure]
    outcomes: list[Presumed]
    taken_as_met: list[str]
    notes: list[Text]
    may_grow: Term
    counts: list[int]
    plotted: list[str]


@lru_cache(maxsize=16)
def forecasting_of(pack: Pack) -> Forecasting | None:
    entry = load_extra(pack, "forecast", _Forecast)
    if entry is None:
        return None
    with refusing(entry.at()):
        if pack.programme is None or not planning_of(pack).amounts:
            raise BadValueError("pack.missing_key", key="planning.amounts")
        if (preparation := workbook_extra(pack)[1]) is None:
            raise BadValueError("pack.missing_key", key="workbook.prepared")
        return _Reader(pack, entry, pack.programme.kind, preparation).forecasting()


class _Reader:
    def __init__(self, pack: Pack, entry: Entry[_Forecast], row: str, preparation: Preparation) -> None:
        self.pack, self.scope, self.entry, self.row = pack, PackScope(pack), entry, row
        self.series = pack.kinds[self.scope.kind(entry.declared.series)]
        self.preparation, self.test = preparation, preparation.kind
        self.specimen = self.test.children[preparation.each]
        if self.series.declared.groups != self.test.name:
            raise BadValueError("pack.bad_value", key="series")

    def forecasting(self) -> Forecasting:
        declared, tests, series = self.entry.declared, self.entry.declared.tests, self.series.name
        published = {value.published_as or "" for kind in self.pack.kinds.values() for value in kind.values.values()}
        conditions = self.test.facts.keys() | self.specimen.facts.keys()
        return Forecasting(
            self.series,
            self.test,
            self.specimen,
            self.preparation,
            self._formula(declared.row, series, None, "row"),
            [
                (
                    self._when(one.when, self.row, "tests", "for_claims", at),
                    [one_of(name, published) for name in one.earns],
                )
                for at, one in enumerate(tests.for_claims)
            ],
            self._presumed(tests.conditions, self.row, conditions, "tests", "conditions"),
            self._expecting(declared.expected),
            [self._measure(one, "results", at) for at, one in enumerate(declared.results)],
            self._presumed(declared.outcomes, series, set(self.specimen.facts), "outcomes"),
            [one_of(part, self.pack.declared.parts) for part in declared.taken_as_met],
            list(declared.notes),
            self._when(declared.advice.when, series, "advice"),
            sorted(declared.advice.counts),
            [one_of(name, published) for name in declared.plotted],
        )

    def _formula(self, source: str, kind: str, expected: str | None, *path: str | int) -> Term:
        with refusing(self.entry.at(*path)):
            return self.scope.formula(source, kind, expected)

    def _when(self, source: str | None, kind: str, *path: str | int) -> Term:
        return self._formula(source, kind, "boolean", *path, "when") if source else TRUE

    def _presumed(self, listed: list[_Given], kind: str, facts: set[str], *path: str) -> list[Presumed]:
        return [
            Presumed(
                one_of(one.fact, sorted(facts)),
                self._when(one.when, kind, *path, at),
                self._formula(one.value, kind, None, *path, at, "value"),
                one.say,
            )
            for at, one in enumerate(listed)
        ]

    def _expecting(self, declared: _Expected) -> Expecting:
        entries = self._formula(declared.entries, self.row, "list", "expected", "entries")
        kind = entries.type.item.kind if entries.type.item else ""
        if not kind:
            raise BadValueError("pack.type_mismatch", source=declared.entries)
        rank, mean, cv, chance = (
            self._formula(getattr(declared, key), kind, "number", "expected", key)
            for key in ("rank", "mean", "cv", "chance")
        )
        cautions = [
            RemarkRule(self._when(one.when, kind, "expected", "cautions", at), self.scope.template(one.text, kind), [])
            for at, one in enumerate(declared.cautions)
        ]
        return Expecting(kind, entries, rank, mean, cv, chance, cautions)

    def _measure(self, declared: _Result, *path: str | int) -> Measure:
        slot, specimen = self.specimen.facts[one_of(declared.fact, self.specimen.facts)].slot, self.specimen.name
        event = None
        if declared.event or declared.otherwise or slot.type.name != "number":
            yes, no = (self._needed(declared, key, slot.type.name, *path) for key in ("event", "otherwise"))
            event = yes, no
        return Measure(
            slot,
            self._when(declared.when, self.series.name, *path),
            declared.main,
            self._formula(declared.entered or declared.fact, specimen, slot.type.name, *path, "entered"),
            self._formula(declared.to_nominal, specimen, "number", *path, "to_nominal"),
            event,
            [self._default(one, bool(event), *path, "defaults", at) for at, one in enumerate(declared.defaults)],
        )

    def _needed(self, declared: ExtraModel, key: str, expected: str | None, *path: str | int) -> Term:
        if (source := getattr(declared, key)) is None:
            raise refusal(self.entry.at(*path), "pack.missing_key", key=key)
        return self._formula(source, self.series.name, expected, *path, key)

    def _default(self, declared: _Default, is_event: bool, *path: str | int) -> Default:
        follows = self._needed(declared, "follows", None, *path) if declared.follows and not is_event else None
        if follows and follows.type.kind != self.series.name:
            raise BadValueError("pack.type_mismatch", source=declared.follows)
        return Default(
            self._when(declared.when, self.series.name, *path),
            self._needed(declared, "chance" if is_event else "share" if follows else "mean", "number", *path),
            follows,
            self._needed(declared, "at_most", "number", *path) if declared.at_most else None,
            self._needed(declared, "cv", "number", *path) if declared.cv or not (is_event or follows) else None,
            declared.why,
        )
