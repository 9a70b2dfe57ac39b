"""The pydantic validators of a pack's facts, made from their declarations."""

from functools import lru_cache, partial
from typing import Any

from pydantic_core import SchemaValidator, core_schema

from anchorcheck.base.problems import BadValueError
from anchorcheck.base.spelling import suggestion
from anchorcheck.case.model import CurveReference
from anchorcheck.pack.literals import as_text, convert
from anchorcheck.pack.model import Fact, Kind

_CURVE_KEYS = CurveReference._fields


@lru_cache(maxsize=64)
def facts_validator(kind: Kind) -> SchemaValidator:
    """Converts a subject's facts. Its context is the decimal mark that the file shows, if any."""
    # Built from pydantic's core schemas: a model with a hundred annotated fields takes ten times as long to make.
    plain = core_schema.with_info_plain_validator_function
    fields = {
        name: core_schema.typed_dict_field(plain(partial(_validate, fact)), required=False)
        for name, fact in kind.facts.items()
    }
    return SchemaValidator(core_schema.typed_dict_schema(fields))


def _validate(fact: Fact, raw: Any, info: core_schema.ValidationInfo) -> Any:
    return _curve_reference(raw) if fact.slot.type.name == "curve" else convert(fact, raw, info.context)


def _curve_reference(raw: Any) -> CurveReference:
    parts = raw if isinstance(raw, dict) else {"file": raw}
    for key, value in parts.items():
        if key not in _CURVE_KEYS:
            raise BadValueError("case.unknown_key", key=key, hint=suggestion(key, _CURVE_KEYS))
        if isinstance(value, dict | list):
            raise BadValueError("case.expected_single")
    if parts.get("file") is None:
        raise BadValueError("case.required", key="file")
    return CurveReference(**{key: as_text(value) for key, value in parts.items() if value is not None})
