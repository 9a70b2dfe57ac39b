"""The expansion of arguments that Windows shells leave to the program.

click's own would take `case[1].yaml` for `case1.yaml`, and put the names of files in place of a pattern of rules.
"""

import glob
import os
import re
from collections.abc import Sequence

_TAKES_PATTERN = "--only"
_IN_HOME = re.compile(r"~(?:$|[/\\])")  # not "~$book.xlsx", which is a lock file


def expanded(words: Sequence[str]) -> list[str]:
    """Only `*` and `?` are wildcards, since no Windows file has them in its name. What matches nothing is kept."""
    found = []
    for before, written in zip(("", *words), words, strict=False):
        word = os.path.expanduser(written) if _IN_HOME.match(written) else written  # noqa: PTH111 - it may be no path
        is_pattern = before != _TAKES_PATTERN and ("*" in word or "?" in word)
        matches = glob.glob(word.replace("[", "[[]"), recursive=True) if is_pattern else []  # noqa: PTH207
        found += sorted(matches) or [word]
    return found
