"""extras/clauses.yaml: the numbered parts of a standard, and how each is accounted for."""

from pydantic import Field

from anchorcheck.pack.declarations import Words
from anchorcheck.pack.extras.loading import ExtraModel, load_extra
from anchorcheck.pack.files import Entry
from anchorcheck.pack.model import Pack


class ClauseDeclaration(ExtraModel):
    title: Words
    rules: tuple[str, ...] = ()
    attested: tuple[str, ...] = ()
    not_normative: Words | None = None


class MapDeclaration(ExtraModel):
    clauses: dict[str, ClauseDeclaration] = Field(default_factory=dict)
    formulas: dict[str, ClauseDeclaration] = Field(default_factory=dict)
    tables: dict[str, ClauseDeclaration] = Field(default_factory=dict)
    figures: dict[str, ClauseDeclaration] = Field(default_factory=dict)


def declared_clauses(pack: Pack) -> Entry[MapDeclaration] | None:
    return load_extra(pack, "clauses", MapDeclaration)
