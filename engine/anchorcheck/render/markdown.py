"""A document as Markdown."""

import re
from collections.abc import Iterator

from anchorcheck.render.document import Content, Document, Figure, Paragraph, Section, rich

_RUNS = {"code": "`{}`", "italic": "*{}*", "sub": "<sub>{}</sub>", "sup": "<sup>{}</sup>"}
_MARKUP = re.compile(r"[\\|*<`]|(?<=\])\(")


def write(document: Document) -> str:
    return "\n\n".join(filter(None, _passages(document))) + "\n"


def _passages(document: Document) -> Iterator[str]:
    yield from (_text(document.draft), document.title and f"# {_text(document.title)}")
    for block, depth, indent in document.outline():
        if isinstance(block, Section):
            yield f"{'#' * (depth + 2)} {_text(block.heading)}"
        elif isinstance(block, Paragraph):
            yield "> " * indent + "- " * (block.style == "item") + _text(block.content)
        elif isinstance(block, Figure):
            yield _text(block.caption)
        elif rows := [[_text(one).replace("\n", "<br>") for one in row] for row in block.grid()]:
            head = rows.pop(0) if block.head else [""] * len(rows[0])
            table = "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *rows))
            yield from (_text(block.caption), table, *map(_text, block.notes))


def _text(content: Content | int) -> str:
    return "".join(_RUNS.get(run.style, "{}").format(_MARKUP.sub(r"\\\g<0>", run.text)) for run in rich(content))
