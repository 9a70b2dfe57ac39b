"""YAML, JSON and Python mappings as trees. What can be read past is added to `problems`; the rest is raised."""

import re
from collections.abc import Mapping
from functools import partial
from typing import Any

from anchorcheck.base.problems import Origin, Problem, refusal
from anchorcheck.read import limits, yaml_events
from anchorcheck.read.building import Builder
from anchorcheck.read.tree import Fields, Items

MAPPING = "<mapping>"
_SCALARS = (str, float, int, bool)
_origin = partial(tuple.__new__, Origin)  # twice as quick as its constructor, and there is one for every number
_JSON_TOKEN = r'"(?:[^"\\]++|\\.)*+"|[{}\[\]\n]|[^\s,:{}\[\]"]+'
_JSON_WORDS = {"true": True, "false": False, "null": None}
_SURROGATE = "[\ud800-\udfff]"


def read_yaml(text: str, file: str, problems: list[Problem]) -> Fields:
    _check_size(text, file)
    builder = Builder(file, problems)
    yaml_events.build(text, builder)
    return builder.result()


def read_json(text: str, file: str, problems: list[Problem]) -> Fields:
    """Whole numbers stay text, as in YAML; those with a fraction or an exponent are floats."""
    import json

    _check_size(text, file)
    if not text.strip():
        raise refusal(Origin(file), "read.empty_file")
    # The standard parser judges the syntax but keeps no lines, so the tree is built from the tokens afterwards.
    try:
        json.loads(text, parse_int=len, object_pairs_hook=len)
    except json.JSONDecodeError as error:
        raise refusal(Origin(file, error.lineno), "read.json_syntax", column=error.colno, detail=error.msg) from None
    except RecursionError:
        raise refusal(Origin(file), "read.too_deep", limit=limits.NESTING) from None
    builder = Builder(file, problems)
    line = 1
    origin = Origin(file, line)
    for match in re.finditer(_JSON_TOKEN, text):
        token = match.group()
        if token == "\n":
            line += 1
            continue
        if origin.line != line:
            origin = Origin(file, line)
        if token in ("{", "["):
            builder.open(Fields(origin) if token == "{" else Items(origin))
        elif token in ("}", "]"):
            builder.close()
        elif token[0] == '"':
            builder.add(re.sub(_SURROGATE, "\ufffd", json.loads(token)) if "\\" in token else token[1:-1], origin)
        elif token in _JSON_WORDS:
            builder.add(_JSON_WORDS[token], origin)
        else:
            builder.add(token if token.lstrip("-").isdigit() else float(token), origin)
    return builder.result()


def from_mapping(mapping: Mapping[Any, Any], problems: list[Problem]) -> Fields:
    """A copy of a Python caller's data, with paths of keys for origins."""
    builder = Builder(MAPPING, problems)
    _copy(mapping, Origin(MAPPING), builder)
    return builder.result()


def _copy(value: object, origin: Origin, builder: Builder) -> None:
    if type(value) in _SCALARS:
        builder.add(value, origin)
    elif isinstance(value, (list, tuple)):
        builder.open(Items(origin))
        for index, entry in enumerate(value):
            _copy(entry, _origin((f"{origin.file}[{index}]", None, None, None)), builder)
        builder.close()
    elif isinstance(value, Mapping):
        path = f"{origin.file}." if builder.depth else ""
        builder.open(Fields(origin))
        for key, entry in value.items():
            inner = _origin((f"{path}{key}" or MAPPING, None, None, None))
            builder.add(str(key), inner)
            _copy(entry, inner, builder)
        builder.close()
    else:
        builder.add(value, origin)


def _check_size(text: str, file: str) -> None:
    if len(text) > limits.DOCUMENT_BYTES:
        raise refusal(Origin(file), "read.document_too_large", limit=limits.DOCUMENT_BYTES // limits.MEGABYTE)
