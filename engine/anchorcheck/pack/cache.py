"""Loaded packs kept on disk between runs, with their formulas compiled."""

import io
import pickle
from functools import partial
from typing import Any

from anchorcheck.base.cache import keep, kept
from anchorcheck.base.problems import Origin
from anchorcheck.base.units import UNITS, Unit
from anchorcheck.formula.code import Code, make_ready
from anchorcheck.formula.functions import FUNCTIONS, Function
from anchorcheck.formula.terms import TRUE, Term, Type
from anchorcheck.pack.model import Pack, Template


def _shared(name: str) -> Any:
    return TRUE if name == "TRUE" else FUNCTIONS[name[:-2]] if name.endswith("()") else UNITS[name]


class _Pickler(pickle.Pickler):
    def reducer_override(self, thing: Any) -> Any:
        """What the engine itself defines is stored by name."""
        if thing is TRUE:
            return _shared, ("TRUE",)
        if isinstance(thing, Function | Unit):
            return _shared, (thing.name + "()" * isinstance(thing, Function),)
        # The usual ways of these two take most of the time of loading.
        if isinstance(thing, Term):
            state = thing.ready and (None, {"ready": thing.ready})
            return Term, (thing.op, thing.type, thing.args, thing.data, thing.source), state
        if isinstance(thing, Type | Origin | Code | Template):
            return tuple.__new__, (type(thing), tuple(thing))
        return NotImplemented


def cached_pack(content_hash: str) -> Pack | None:
    payload = kept("pack", content_hash)
    pack: Pack | None = pickle.loads(payload) if payload else None
    return pack


def cache_pack(pack: Pack) -> None:
    keep("pack", pack.sha256, partial(_pickled, pack))


def _pickled(pack: Pack) -> bytes:
    _compile_formulas(pack)
    payload = io.BytesIO()
    _Pickler(payload, pickle.HIGHEST_PROTOCOL).dump(pack)
    return payload.getvalue()


def _compile_formulas(pack: Pack) -> None:
    """Those that any case runs. Messages are few in one case, and are compiled when they are needed."""
    for rule in (*pack.structure, *pack.rules.values()):
        for term in rule.terms():
            if term is not TRUE:
                make_ready(term, report=rule.sort == "check" and term is rule.formula)
    others = [rule.otherwise for rule in pack.rules.values()]
    others += [pack.programme.listed, *pack.programme.columns.values()] if pack.programme else []
    for kind in pack.kinds.values():
        others += [fact.when for fact in kind.facts.values()]
        others += [*kind.identity.values(), *(kind.display.terms() if kind.display else ())]
        others += [kind.advisory, kind.bears_on, kind.exists_when]
    for other in filter(None, others):
        if other is not TRUE and other.ready is None:
            make_ready(other, report=False)
