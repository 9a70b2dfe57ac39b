"""The JSON Schema of a case, for editors. It is made from the same declarations as the reader."""

import math
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, WithJsonSchema, create_model

from anchorcheck.base.language import Lang, say
from anchorcheck.base.units import in_unit
from anchorcheck.case.model import CASE_FORMAT
from anchorcheck.case.tables.conventions import curve_parts
from anchorcheck.pack.model import ROOT, Fact, Kind, Pack
from anchorcheck.pack.vocabulary import spellings_of
from anchorcheck.show.describer import with_unit

Schema = dict[str, Any]
_TEXT: Schema = {"type": ["string", "number", "boolean"]}
_TABLE: Schema = {"type": "string", "pattern": r"\.[A-Za-z]{3,4}(#.+)?$"}


def case_schema(pack: Pack, lang: Lang) -> Schema:
    readings = {
        name: _field(
            name,
            {"enum": [*_typed(reading.declared.choices)]},
            reading.declared.title.say(lang),
            reading.declared.reason.say(lang),
        )
        for name, reading in pack.readings.items()
    }
    heading = [
        _field("format", {"const": CASE_FORMAT}, say(lang, "workbook.format").partition("|")[0]),
        _field("standard", {"const": pack.id}, say(lang, "workbook.standard"), required=True),
        (
            _model("readings", list(readings.values())) | None,
            Field(None, alias="readings", title=say(lang, "workbook.sheet_readings")),
        ),
    ]
    model = _model(ROOT, [*heading, *_fields(pack.kinds[ROOT], lang)])
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **_without_null_defaults(model.model_json_schema()),
        "title": pack.declared.name.say(lang),
        "description": pack.declared.title.say(lang),
    }


def _model(name: str, fields: list[tuple[Any, Any]]) -> type[BaseModel]:
    # Facts go by aliases, since their names may be Python's or pydantic's own.
    numbered: dict[str, Any] = {f"field_{position}": field for position, field in enumerate(fields)}
    return create_model(name, __config__=ConfigDict(extra="forbid"), **numbered)


def _field(name: str, schema: Schema, title: str, description: str = "", required: bool = False) -> tuple[Any, Any]:
    holds = Annotated[
        Any, WithJsonSchema(schema if required else {"anyOf": [*schema.get("anyOf", [schema]), {"type": "null"}]})
    ]
    return holds, Field(... if required else None, alias=name, title=title, description=description or title)


def _fields(kind: Kind, lang: Lang) -> list[tuple[Any, Any]]:
    fields = [
        _field(name, _fact(fact), fact.slot.label.say(lang), _description(fact, lang), fact.declared.required)
        for name, fact in kind.facts.items()
    ]
    table: Any = Annotated[str, WithJsonSchema(_TABLE | {"description": say(lang, "workbook.schema_table")})]
    for key, child in kind.children.items():
        one: Any = _model(child.name, _fields(child, lang)) | table
        holds = one if child.declared.single else list[one] | table
        fields.append((holds | None, Field(None, alias=key, title=child.declared.title.say(lang))))
    return fields


def _fact(fact: Fact) -> Schema:
    wanted = fact.slot.type.single
    one: list[Schema]
    if wanted.choices:
        one = [{"enum": _typed(wanted.choices)}, {"enum": _other_spellings(fact)}]
    elif wanted.name == "number":
        one = [_number(fact), {"type": "string", "pattern": "[0-9]"}]
    elif wanted.name == "boolean":
        one = [{"type": "boolean"}, {"enum": ["yes", "no", "да", "нет", 0, 1]}]
    elif wanted.name == "point":
        one = [
            {"type": "array", "items": {"type": ["number", "string"]}, "minItems": 2, "maxItems": 2},
            {"type": "string"},
        ]
    elif wanted.name == "curve":
        texts = {"anyOf": [_TEXT, {"type": "array", "items": _TEXT}]}
        parts = dict.fromkeys(curve_parts(fact), _TEXT) | {"displacement": texts}
        parts["file"] = texts if fact.declared.many else _TEXT
        one = [
            {"type": "string"},
            {"type": "object", "properties": parts, "required": ["file"], "additionalProperties": False},
        ]
    else:
        one = [_TEXT]
    one = [option for option in one if option.get("enum") != []]
    return {"anyOf": [*one, {"type": "array", "items": {"anyOf": one}}] if fact.declared.many else one}


def _number(fact: Fact) -> Schema:
    schema: Schema = {"type": "integer" if fact.declared.type == "integer" else "number"}
    if bounds := fact.range:
        unit = fact.slot.type.single.unit
        low, high = (
            "minimum" if bounds.low_included else "exclusiveMinimum",
            "maximum" if bounds.high_included else "exclusiveMaximum",
        )
        schema |= {
            key: in_unit(end, unit) for key, end in ((low, bounds.low), (high, bounds.high)) if math.isfinite(end)
        }
    return schema


def _typed(choices: Any) -> list[Any]:
    """An editor takes an unquoted 8.8 for a number and `yes` for true."""
    values: list[Any] = []
    for choice in choices:
        values.append(choice)
        if choice.replace(".", "", 1).isdecimal():
            values.append(float(choice) if "." in choice else int(choice))
        elif choice in ("yes", "no", "true", "false"):
            values.append(choice in ("yes", "true"))
    return values


def _other_spellings(fact: Fact) -> list[str]:
    choices = fact.declared.choices
    declared = choices.values() if isinstance(choices, dict) else ()
    words = (word for choice in declared for word in spellings_of(choice))
    return [word for word in dict.fromkeys(words) if word not in (choices or ())]


def _description(fact: Fact, lang: Lang) -> str:
    declared, unit = fact.declared, fact.slot.type.single.unit
    parts = [with_unit(fact.slot.label.say(lang), unit, lang)]
    parts += [declared.hint.say(lang).rstrip(".")] if declared.hint else []
    parts += [say(lang, "workbook.hint_default", value=declared.default)] if declared.default is not None else []
    parts += [say(lang, "workbook.hint_clause", clause=declared.clause)] if declared.clause else []
    return ". ".join(parts)


def _without_null_defaults(schema: Schema) -> Schema:
    """An editor would offer them as values."""
    for model in (schema, *schema.get("$defs", {}).values()):
        for entry in model.get("properties", {}).values():
            entry.pop("default", None)
    return schema
