"""`rules show`: one rule, value, fact, table, reading or clause."""

from collections.abc import Callable, Iterable
from typing import Any

from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import format_number
from anchorcheck.render.document import Block, Document, Paragraph, Passage, Table
from anchorcheck.show.rules.listing import formula_numbers
from anchorcheck.show.rules.records import Record

_IN_HEADING = ("pack", "sort", "id", "title", "action", "section", "state", "columns")
_CELL_DIGITS = 8


def items_document(records: Iterable[Record], lang: Lang) -> Document:
    return Document(lang, "", [_item(record, lang) for record in records])


def _item(record: Record, lang: Lang) -> Block:
    def field(key: str, value: Any) -> Block:
        blocks = [_rows(record, lang)] if key == "rows" else map(Paragraph, _texts(key, value, record, lang))
        return Paragraph(say(lang, f"rules.field_{key}"), under=list(blocks))

    sort = say(lang, f"rules.sort_{record.get('action') or record.get('section') or record['sort']}")
    title = f": {record['title']}" if record["title"] else ""
    fields = Passage([field(*item) for item in record.items() if item[1] and item[0] not in _IN_HEADING], as_terms=True)
    return Paragraph(f"{sort} {record['id']}{' †' if record.get('restored') else ''}{title}", "subheading", [fields])


def _texts(key: str, value: Any, record: Record, lang: Lang) -> list[str]:
    def formula(one: Record) -> list[str]:
        written = [say(lang, "rules.as_written", source=one["written"])] * (one["written"] != one["symbols"])
        return [one["symbols"], *written]

    special: dict[str, Callable[[], list[str]]] = {
        "when": lambda: formula(value),
        "formula": lambda: formula(value),
        "formula_numbers": lambda: [formula_numbers(record)],
        "credibility": lambda: [say(lang, f"credibility.ours_{value}")],
        "restored": lambda: [say(lang, "rules.restored")],
        "optional": lambda: [say(lang, "result.yes")],
        "gives": lambda: [_named(value)],
        "set": lambda: [f"{name}: {one['written']}" for name, one in value.items()],
        "withheld": lambda: [f"{one['when']['symbols']} — {one['because']}" for one in value],
        "choices": lambda: [f"{choice}: {label}" if label else choice for choice, label in value.items()],
        "examples": lambda: [_example(one) for one in value],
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


def _rows(record: Record, lang: Lang) -> Table:
    def cell(value: Any) -> str:
        if isinstance(value, bool):
            return say(lang, "result.yes" if value else "result.no")
        return format_number(value, lang, _CELL_DIGITS) if isinstance(value, float) else value or "—"

    head = [", ".join(filter(None, (column["id"], column["unit"]))) for column in record["columns"]]
    return Table([[cell(value) for value in row] for row in record["rows"]], [head], figures_from=1)
