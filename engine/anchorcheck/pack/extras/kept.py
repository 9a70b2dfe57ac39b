"""Extras that every report needs, kept on disk as the pack is: importing pydantic takes a quarter of a check."""

import pickle
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from anchorcheck.base.cache import keep, kept
from anchorcheck.pack.declarations import Declaration
from anchorcheck.pack.files import EXTRAS, Entry
from anchorcheck.pack.model import Pack

T = TypeVar("T")
Plain = TypeVar("Plain", bound=Declaration)


def kept_extra(pack: Pack, name: str, model: type[Plain]) -> Entry[Plain] | None:
    """What `load_extra` gives."""

    def load() -> Entry[Plain] | None:
        from anchorcheck.pack.extras.loading import load_extra

        return load_extra(pack, name, model)

    return kept_for(pack, name, load) if (pack.folder / EXTRAS / f"{name}.yaml").exists() else None


def kept_for(pack: Pack, name: str, make: Callable[[], T]) -> T:
    """`make` must rest on the pack's files alone, and give nothing that refers to the pack."""
    key = f"{pack.id} {pack.sha256} {name}"
    stored = kept("extra", key)
    made: T = pickle.loads(stored) if stored else make()
    if not stored:
        keep("extra", key, partial(pickle.dumps, made, pickle.HIGHEST_PROTOCOL))
    return made
