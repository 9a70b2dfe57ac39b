"""click's own words, in help and in usage errors, in Russian."""

import sys
from functools import partial

from anchorcheck.base.language import catalogue


def _plural(words: dict[str, str], one: str, many: str, count: int) -> str:
    return words.get(one if count == 1 else many, one if count == 1 else many)


def translate_click() -> None:
    """click takes translations only from compiled gettext files, so its look-up is replaced."""
    words = {entry["en"]: entry["ru"] for entry in catalogue("usage").values()}
    for name, module in list(sys.modules.items()):
        if name.startswith("click."):
            vars(module).update(_=lambda text: words.get(text, text), ngettext=partial(_plural, words))
