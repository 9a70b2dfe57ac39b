"""`rules show`: one rule, value, fact, table, reading or clause, as text."""

from collections.abc import Callable, Iterable
from typing import Any

from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import format_number
from anchorcheck.show.layout import page, paragraph, table
from anchorcheck.show.rules.listing import formula_numbers
from anchorcheck.show.rules.records import Record

_IN_HEADING = ("pack", "sort", "id", "title", "action", "section", "state", "columns")
_CELL_DIGITS = 8


def items_text(records: Iterable[Record], lang: Lang) -> str:
    return page([_item(record, lang) for record in records])


def _item(record: Record, lang: Lang) -> list[str]:
    sort = say(lang, f"rules.sort_{record.get('action') or record.get('section') or record['sort']}")
    title = f": {record['title']}" if record["title"] else ""
    lines = paragraph(f"{sort} {record['id']}{' †' if record.get('restored') else ''}{title}")
    fields = {
        say(lang, f"rules.field_{key}"): (key, _texts(key, value, record, lang))
        for key, value in record.items()
        if value and key not in _IN_HEADING
    }
    width = max(map(len, fields)) + 4
    for label, (key, texts) in fields.items():
        body = [line for text in texts for line in ([" " * width + text] if key == "rows" else paragraph(text, width))]
        lines += [f"  {label}".ljust(width) + body[0][width:], *body[1:]]
    return lines


def _texts(key: str, value: Any, record: Record, lang: Lang) -> list[str]:
    def formula(one: Record) -> list[str]:
        written = [say(lang, "rules.as_written", source=one["written"])] * (one["written"] != one["symbols"])
        return [one["symbols"], *written]

    special: dict[str, Callable[[], list[str]]] = {
        "when": lambda: formula(value),
        "formula": lambda: formula(value),
        "formula_numbers": lambda: [formula_numbers(record)],
        "restored": lambda: [say(lang, "rules.restored")],
        "optional": lambda: [say(lang, "result.yes")],
        "gives": lambda: [_named(value)],
        "set": lambda: [f"{name}: {one['written']}" for name, one in value.items()],
        "withheld": lambda: [f"{one['when']['symbols']} — {one['because']}" for one in value],
        "choices": lambda: [f"{choice}: {label}" if label else choice for choice, label in value.items()],
        "examples": lambda: [_example(one) for one in value],
        "rows": lambda: _rows(record, lang),
    }
    if key in special:
        return special[key]()
    if isinstance(value, list):
        return list(map(_named, value)) if isinstance(value[0], dict) else [", ".join(value)]
    return [str(value).strip() or "—"]


def _named(thing: Record) -> str:
    marks = ", ".join(filter(None, (thing.get("symbol"), thing.get("unit"))))
    title = thing["title"] if thing["title"] != thing["id"].partition(".")[2] else None
    return "".join((thing["id"], f" ({marks})" if marks else "", f" — {title}" if title else ""))


def _example(example: Any) -> str:
    if isinstance(example, dict) and "then" in example:
        return f"{_flow(example.get('given') or {})} → {_flow(example['then'])}"
    return _flow(example)


def _flow(node: Any) -> str:
    if isinstance(node, dict):
        return "{" + ", ".join(f"{key}: {_flow(value)}" for key, value in node.items()) + "}"
    return "[" + ", ".join(map(_flow, node)) + "]" if isinstance(node, list) else "~" if node is None else str(node)


def _rows(record: Record, lang: Lang) -> list[str]:
    def cell(value: Any) -> str:
        if isinstance(value, bool):
            return say(lang, "result.yes" if value else "result.no")
        return format_number(value, lang, _CELL_DIGITS) if isinstance(value, float) else value or "—"

    head = [", ".join(filter(None, (column["id"], column["unit"]))) for column in record["columns"]]
    return table([head, *([cell(value) for value in row] for row in record["rows"])], indent=0, split=False)
