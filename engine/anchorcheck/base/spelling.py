"""Names as people type them: look-alike letters, case, stray spaces, slips."""

from collections.abc import Iterable
from functools import lru_cache

from anchorcheck.base.language import Message, Text, Wording

_LOOK_ALIKES = str.maketrans("авекмнорстухё×", "abekmhopctyxex")


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A key under which spellings that look the same are equal."""
    return "".join(name.casefold().translate(_LOOK_ALIKES).split())


def suggestion(name: str, known: Iterable[str]) -> Wording:
    """A "did you mean" to append to a message, or nothing where no known name is close."""
    import difflib

    by_key = {fold(candidate): candidate for candidate in known}
    close = difflib.get_close_matches(fold(name)[:80], by_key, n=1, cutoff=0.6)
    return Message("base.did_you_mean", name=by_key[close[0]]) if close else Text()
