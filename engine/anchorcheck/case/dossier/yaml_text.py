"""The tree of a case as YAML that is pleasant to edit by hand: a line for each fact, or for each short record."""

import json
import re
from collections.abc import Iterator
from typing import Any

from anchorcheck.case.dossier.tree import Tree

_WIDTH = 118
_PLAIN = re.compile(r"(?!null$)[^\W_][\w./-]*( [\w./-]+)*", re.IGNORECASE)
_LINE_BREAKS = str.maketrans({sign: f"\\u{ord(sign):04x}" for sign in "\x85\u2028\u2029\ufeff"})


def yaml_text(tree: Tree) -> str:
    sections = (
        "\n" * isinstance(value, dict | list) + "".join(_block({key: value}, "")) for key, value in tree.items()
    )
    return "".join(sections)


def in_one_line(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{{', '.join(f'{key}: {in_one_line(inner)}' for key, inner in value.items())}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(in_one_line, value))}]"
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, str) or _PLAIN.fullmatch(value):
        return str(value)
    return json.dumps(value, ensure_ascii=False).translate(_LINE_BREAKS)


def _block(facts: Tree, indent: str) -> Iterator[str]:
    for key, value in facts.items():
        if isinstance(value, dict) and value:
            yield f"{indent}{key}:\n"
            yield from _block(value, f"{indent}  ")
        elif _holds_records(value):
            yield f"{indent}{key}:\n"
            yield from (line for record in value for line in _item(record, f"{indent}  "))
        else:
            yield f"{indent}{key}: {in_one_line(value)}\n"


def _item(record: Tree, indent: str) -> Iterator[str]:
    if not any(map(_holds_records, record.values())) and len(line := f"{indent}- {in_one_line(record)}") <= _WIDTH:
        yield f"{line}\n"
        return
    first, *rest = _block(record, f"{indent}  ")
    yield f"{indent}- {first.lstrip()}"
    yield from rest


def _holds_records(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[0], dict)
