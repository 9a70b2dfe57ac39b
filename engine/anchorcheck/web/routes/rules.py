"""Browsing and searching the packs."""

from functools import lru_cache

from flask import Blueprint, abort, request
from markupsafe import Markup

from anchorcheck.audit.catalogue import Catalogue, Item
from anchorcheck.base.language import Lang, Text
from anchorcheck.formula.terms import TRUE, Slot, Term
from anchorcheck.pack.model import STATUSES, Pack
from anchorcheck.render.mathml import Typesetter
from anchorcheck.show.rules.records import Record, Records
from anchorcheck.show.rules.wording import PackWording
from anchorcheck.web.site import language, page, site

routes = Blueprint("rules", __name__, url_prefix="/rules")

_MOST_FOUND = 200
_catalogue = lru_cache(maxsize=16)(Catalogue)


@routes.get("")
def packs() -> str:
    text = request.args.get("q", "").strip()
    catalogues = [_catalogue(pack) for pack in site().packs()]
    searched = [one for one in catalogues if text and request.args.get("pack") in (None, "", one.pack.id)]
    found = [(one.pack, _sort(item), item) for one in searched for item in one.search(text)]
    summaries = [Records(one, language()).summary() for one in catalogues]
    return page("rules/packs", "rules", packs=summaries, text=text, found=found[:_MOST_FOUND], count=len(found))


@routes.get("/<name>")
def contents(name: str) -> str:
    return page("rules/contents", "rules", pack=Records(_catalogue(_pack(name)), language()).contents())


@routes.get("/<name>/<sort>/<path:key>")
def item(name: str, sort: str, key: str) -> str:
    shelf = _shelf(_pack(name), language())
    found = shelf.items.get((sort, key)) or abort(404)
    return page("rules/item", "rules", shelf=shelf, pack=shelf.pack, record=shelf.record(found), statuses=STATUSES)


def _pack(name: str) -> Pack:
    return site().pack(name) or abort(404)


def _sort(item: Item) -> str:
    """A clause and a formula may have the same number."""
    return str(item.thing.section) if item.sort == "clause" else item.sort


class _Shelf:
    """What the page of an item asks about its pack."""

    def __init__(self, pack: Pack, lang: Lang) -> None:
        catalogue = _catalogue(pack)
        self.pack, self.lang = pack, lang
        self.wording = PackWording(pack, lang)
        self.records = Records(catalogue, self.lang)
        self.items = {(_sort(item), item.name): item for item in catalogue.items}

    def find(self, name: str, *sorts: str) -> Item | None:
        if "fact" in sorts and (kind := self.pack.kinds.get(name.partition(".")[0])):
            fact = kind.facts.get(name.partition(".")[2])
            name = f"{fact.home}.{fact.slot.name}" if fact else name
        return next((self.items[sort, name] for sort in sorts if (sort, name) in self.items), None)

    def declaration(self, name: str) -> Text:
        """The label of what reads a fact and has no page: a kind's own formulas, or the earning of a claim."""
        earned = {one.rule.id: one.claimed.label for one in self.pack.claimables}
        kind = self.pack.kinds.get(name.partition(".")[0])
        return earned.get(name) or (kind.declared.title if kind else self.pack.declared.name)

    def named(self, entries: list[Record]) -> list[Item]:
        return [item for entry in entries if (item := self.find(entry["id"], "rule", "table"))]

    def record(self, item: Item) -> Record:
        return self.records.item(item) | {"thing": item.thing}

    def readings_on(self, record: Record) -> list[Item]:
        readings = (item for item in self.items.values() if item.sort == "reading")
        return [one for one in readings if record["section"] == "clauses" and one.thing.declared.clause == record["id"]]

    def math(self, term: Term | None, gives: Slot | None = None) -> Markup:
        if term is None or term is TRUE:
            return Markup()
        return Markup(Typesetter(self.pack.title_of, self.lang).line(term, gives).markup)


_shelf = lru_cache(maxsize=16)(_Shelf)
