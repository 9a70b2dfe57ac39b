"""extras/workbook.yaml: the order of sheets and columns, the rows prepared for a plan, and what those share."""

from typing import NamedTuple

from pydantic import Field

from anchorcheck.base.problems import refusing
from anchorcheck.formula.terms import Term
from anchorcheck.pack.declarations import Words
from anchorcheck.pack.extras.loading import ExtraModel, load_extra
from anchorcheck.pack.model import ROOT, Kind, Pack, Template
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import one_of


class PreparedDeclaration(ExtraModel):
    """The formulas are on a row of the programme."""

    list: str  # the key under which a row's results are entered
    each: str  # the key, under that one, of what is counted
    count: str
    optional: str = "False"
    begun: str = "[]"  # what is entered for the row already; each subject or group needs the whole count


class SharingDeclaration(ExtraModel):
    """The formulas are on a subject of the prepared list. Those with the same name and limits share a cell."""

    facts: list[str]
    when: str = "True"
    name: Words


class SectionDeclaration(ExtraModel):
    title: Words
    clauses: list[str]  # each takes in those under it


class WorkbookDeclaration(ExtraModel):
    prepared: PreparedDeclaration | None = None
    order: list[str] = Field(default_factory=list)  # keys of the sheets that come first
    first: dict[str, list[str]] = Field(default_factory=dict)  # by key: the facts that come first
    notes: dict[str, Words] = Field(default_factory=dict)  # by key: a line under the sheet's title
    shared: list[SharingDeclaration] = Field(default_factory=list)  # for each fact, the first that applies counts
    attested: list[str] = Field(default_factory=list)  # keys of the forms whose yes-or-no facts go on one sheet
    sections: list[SectionDeclaration] = Field(default_factory=list)  # of the forms


class Sharing(NamedTuple):
    fact: str
    when: Term
    name: Template


class Preparation(NamedTuple):
    kind: Kind
    each: str
    asked: Term
    optional: Term
    begun: Term
    sharings: list[Sharing]


def workbook_extra(pack: Pack) -> tuple[WorkbookDeclaration, Preparation | None]:
    entry = load_extra(pack, "workbook", WorkbookDeclaration)
    if entry is None:
        return WorkbookDeclaration(), None
    declared, asked = entry.declared, entry.declared.prepared
    with refusing(entry.at()):
        kinds = {kind.declared.key: kind for kind in pack.kinds.values() if kind.declared.key}
        for key in (*declared.order, *declared.first, *declared.notes, *declared.attested):
            one_of(key, kinds)
            for name in declared.first.get(key, ()):
                one_of(name, kinds[key].facts)
        if asked is None or pack.programme is None:
            return declared, None
        lists, scope, row = pack.kinds[ROOT].children, PackScope(pack), pack.programme.kind
        kind = lists[one_of(asked.list, lists)]
        return declared, Preparation(
            kind,
            one_of(asked.each, kind.children),
            scope.formula(asked.count, row, "number"),
            scope.formula(asked.optional, row, "boolean"),
            scope.formula(asked.begun, row, "list"),
            [
                Sharing(
                    one_of(fact, kind.facts),
                    scope.formula(one.when, kind.name, "boolean"),
                    scope.template(one.name, kind.name),
                )
                for one in declared.shared
                for fact in one.facts
            ],
        )
