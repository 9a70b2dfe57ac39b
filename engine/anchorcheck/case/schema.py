"""The pydantic validators of a pack's facts, made from their declarations."""

from functools import lru_cache, partial
from typing import Annotated, Any

from pydantic import PlainValidator, TypeAdapter, ValidationInfo
from typing_extensions import TypedDict

from anchorcheck.base.problems import BadValueError
from anchorcheck.base.spelling import suggestion
from anchorcheck.case.model import CurveReference
from anchorcheck.pack.literals import as_text, convert
from anchorcheck.pack.model import Fact, Kind

_CURVE_KEYS = CurveReference._fields


@lru_cache(maxsize=64)
def facts_validator(kind: Kind) -> TypeAdapter[dict[str, Any]]:
    """Converts a subject's facts. Its context is the decimal mark that the file shows, if any."""
    fields = {name: Annotated[Any, PlainValidator(partial(_validate, fact))] for name, fact in kind.facts.items()}
    return TypeAdapter(TypedDict(kind.name, fields, total=False))  # type: ignore[operator]


def _validate(fact: Fact, raw: Any, info: ValidationInfo) -> Any:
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
