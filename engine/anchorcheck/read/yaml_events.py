"""YAML by its events, because loaders turn `5.10` into 5.1, `no` into false and `[12,5]` into two numbers."""

import re
import sys
from typing import Any, NamedTuple

import yaml

from anchorcheck.base.language import Message
from anchorcheck.base.problems import InputError, Origin, Problem, refusal
from anchorcheck.read import limits
from anchorcheck.read.building import DISCARD, MERGE, Builder
from anchorcheck.read.tree import Fields, Items

_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_TAGS = frozenset(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq", "timestamp"))
_CONTROL = "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]"
# What the parser's complaint usually means to someone who typed the file.
_ADVICE = (
    ("mapping values are not allowed", "read.yaml_colon"),
    ("expected ':'", "read.yaml_no_colon"),
    ("',' or", "read.yaml_bracket"),
    ("escape", "read.yaml_backslash"),
    ("hexdecimal", "read.yaml_backslash"),
    ("end of stream", "read.yaml_quote"),
    ("cannot start any token", "read.yaml_character"),
    ("tab character", "read.yaml_character"),
)


class _Anchored(NamedTuple):
    value: Any
    values: int = 0
    height: int = 0


def build(text: str, builder: Builder) -> None:
    if control := _control_in(text):
        origin = Origin(builder.file, text.count("\n", 0, control.start()) + 1)
        raise refusal(origin, "read.control_character", code=f"U+{ord(control.group()):04X}")
    parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)(text)
    try:
        _follow(parser, builder)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, builder.file) from None
    except (yaml.YAMLError, ValueError, OverflowError) as error:
        raise refusal(Origin(builder.file), "read.yaml_syntax", advice="", detail=error) from None
    finally:
        parser.dispose()


def _control_in(text: str) -> re.Match[str] | None:
    """Most texts are printable, and the pattern is slow to compile."""
    return None if text.replace("\n", "").isprintable() else re.search(_CONTROL, text)


def _follow(parser: Any, builder: Builder) -> None:
    anchors: dict[str, _Anchored] = {}
    opened: list[tuple[str | None, int, int]] = []
    origin = Origin(builder.file, 1)
    previous = None
    started = False
    for event in iter(parser.get_event, None):
        kind = type(event)
        if kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            anchor, values, deepest = opened.pop()
            inside = builder.values - values
            node = builder.close()
            if anchor:
                anchors[anchor] = _Anchored(node, inside, builder.deepest - builder.depth)
            builder.deepest = max(builder.deepest, deepest)
            continue
        if (line := event.start_mark.line + 1) != origin.line:
            origin = Origin(builder.file, line)
        if (tag := getattr(event, "tag", None)) and tag not in _TAGS:
            builder.report(origin, "read.yaml_tag", tag=tag)
        if kind is yaml.ScalarEvent:
            value: Any = event.value if event.style else _plain(event, previous, builder, origin)
            if event.style == '"' and _control_in(value):
                raise refusal(
                    origin, "read.yaml_syntax", advice=Message("read.yaml_backslash"), detail=repr(value[:60])
                )
            previous = event
            builder.add(value, origin)
            if event.anchor:
                anchors[event.anchor] = _Anchored(event.value if value is MERGE or value is DISCARD else value)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            opened.append((event.anchor, builder.values, builder.deepest))
            builder.deepest = 0
            builder.open(Fields(origin) if kind is yaml.MappingStartEvent else Items(origin))
        elif kind is yaml.AliasEvent:
            if (target := anchors.get(event.anchor)) is None:
                raise refusal(origin, "read.yaml_alias", name=event.anchor)
            builder.reach(builder.depth + target.height, origin)
            builder.values += target.values
            builder.add(target.value, origin)
        elif kind is yaml.DocumentStartEvent:
            if started:
                raise refusal(origin, "read.yaml_second_document")
            started = True


def _plain(event: Any, previous: Any, builder: Builder, origin: Origin) -> object:
    """The meaning of an unquoted scalar."""
    text = sys.intern(event.value)  # a pack says the same names thousands of times, and its cache then holds each once
    if text in _NULLS:
        return text if text and builder.wants_key else None
    # A list within a list is a point or a table's row. Its length is fixed, so a split number cannot slip through.
    if text[0].isdigit() and previous is not None and not builder.in_inner_list and _split_by_comma(previous, event):
        written = f"{previous.value},{text}"
        builder.report(origin, "read.yaml_split_number", written=written, point=f"{previous.value}.{text}")
        return DISCARD if builder.wants_key else text
    return MERGE if text == "<<" and builder.wants_key else text


def _split_by_comma(left: Any, right: Any) -> bool:
    # Only a comma can stand alone between two plain scalars.
    end, start = left.end_mark, right.start_mark
    return bool(end.column + 1 == start.column and end.line == start.line and left.value[-1:].isdigit())


def _syntax_error(error: yaml.MarkedYAMLError, file: str) -> InputError:
    detail = error.problem or ""
    if "nesting depth" in detail:  # libyaml looks ahead, and may meet its own limit first
        return refusal(
            Origin(file, error.problem_mark.line + 1 if error.problem_mark else None),
            "read.too_deep",
            limit=limits.NESTING,
        )
    advice = next((key for sign, key in _ADVICE if sign in detail), "read.yaml_indent")
    # An unclosed bracket or quote, or a key without its colon, is noticed only some lines later.
    noticed_late = advice in ("read.yaml_bracket", "read.yaml_quote", "read.yaml_no_colon")
    mark = (noticed_late and error.context_mark) or error.problem_mark
    message = Message("read.yaml_syntax", advice=Message(advice), detail=detail)
    return InputError([Problem(Origin(file, mark.line + 1 if mark else None), message)])
