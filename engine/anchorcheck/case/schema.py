"""The pydantic validators of a pack's facts, made from their declarations."""

from functools import lru_cache, partial
from typing import Any

from pydantic_core import SchemaValidator, core_schema

from anchorcheck.case.curves import curve_reference, set_references
from anchorcheck.pack.literals import convert
from anchorcheck.pack.model import Fact, Kind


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
    if fact.declared.type == "curve":
        return set_references(raw) if fact.declared.many else curve_reference(raw)
    return convert(fact, raw, info.context)
