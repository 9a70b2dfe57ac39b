"""The file format of a pack. docs/authors/pack-format.md describes each key.

These are plain dataclasses, which pydantic validates when a pack is built: a cached pack then loads without it.
"""

import pickle
import zlib
from collections.abc import Callable
from dataclasses import MISSING, dataclass, field, fields
from typing import Annotated, Any, Literal, dataclass_transform

from anchorcheck.base.language import LANGUAGES, Text

PACK_FORMAT = 1
CREDIBILITY = "credibility"  # the part that doubts about the data belong to
ACCEPTANCE_FACTS = ("rule", "clause", "by", "reason")


class _ReadBy:
    """Marks a type that pydantic is to make with this function alone."""

    def __init__(self, read: Callable[[Any], Any]) -> None:
        self.read = read

    def __get_pydantic_core_schema__(self, _source: Any, _handler: Any) -> Any:
        from pydantic_core import core_schema

        return core_schema.no_info_plain_validator_function(self.read)


def _text(raw: object) -> Text:
    if isinstance(raw, str):
        return Text(raw, raw)
    if isinstance(raw, dict) and raw and all(key in LANGUAGES and isinstance(raw[key], str) for key in raw):
        return Text(**raw)
    raise ValueError("pack.bad_text")


Words = Annotated[Text, _ReadBy(_text)]


class Examples:
    """A rule's examples as written. They are most of a pack, so in the cache they stay packed until asked for."""

    def __init__(self, written: Any = None, packed: bytes | None = None) -> None:
        self._written = written
        self._packed = packed

    @property
    def written(self) -> Any:
        if self._packed is not None:
            self._written, self._packed = pickle.loads(zlib.decompress(self._packed)), None
        return self._written

    def __reduce__(self) -> tuple[Any, ...]:
        return Examples, (None, zlib.compress(pickle.dumps(self.written, pickle.HIGHEST_PROTOCOL), level=1))


@dataclass_transform(kw_only_default=True, field_specifiers=(field,))
class Declaration:
    __pydantic_config__: Any = {"extra": "forbid"}  # noqa: RUF012

    def __init_subclass__(cls) -> None:
        # Writing an __init__ and a docstring for each class would take a thirtieth of a check, which needs neither.
        cls.__doc__ = cls.__doc__ or cls.__name__
        dataclass(init=False, kw_only=True, eq=False, repr=False)(cls)

    def __init__(self, **given: Any) -> None:
        for one in fields(self):  # type: ignore[arg-type]
            value = given.pop(one.name, one.default)
            if value is MISSING:
                if not callable(one.default_factory):
                    raise TypeError(f"{type(self).__name__} needs {one.name}")
                value = one.default_factory()
            setattr(self, one.name, value)
        if given:
            raise TypeError(f"{type(self).__name__} has no {', '.join(given)}")
        self.__post_init__()

    def __post_init__(self) -> None:
        """For defaults that hang on other fields."""

    def __getstate__(self) -> dict[str, Any]:
        """The class has the defaults, so the cache need not."""
        return {name: value for name, value in vars(self).items() if value is not getattr(type(self), name, MISSING)}


class PartDeclaration(Declaration):
    title: Words
    optional: bool = False  # left out of the result where it has no findings


class Withholding(Declaration):
    when: str
    because: Words
    clause: str | None = None


class ProgrammeDeclaration(Declaration):
    kind: str
    listed: str
    columns: dict[str, str]


class AcceptancesDeclaration(Declaration):
    kind: str  # it must have the ACCEPTANCE_FACTS
    parts: list[str]
    never: list[str] = field(default_factory=list)  # sections whose clauses cannot be waived


class SetAsideDeclaration(Declaration):
    kind: str
    repeats: str  # a formula on one that was set aside: those that stand in its place
    parts: list[str]  # in which a failure that it would have caused counts
    tolerance: float  # the share by which a passport value may have been worse
    shows: list[str] = field(default_factory=list)  # values of the groups that would have gathered it


class HeavyLimitsDeclaration(Declaration):
    share: float  # of a resistance
    factors: list[str]  # the values by which a limited subject multiplies or divides a resistance
    priced: list[str] = field(default_factory=list)  # limits that may take more than any factor shows
    told: list[str] = field(default_factory=list)  # notes that tell of such a loss in their own words


class ClaimsDeclaration(Declaration):
    kind: str
    part: str
    earned: dict[str, str]  # a passport value's name: a formula on the claim


class PackDeclaration(Declaration):
    format: int
    id: str
    version: str
    name: Words
    title: Words
    values_title: Words | None = None
    caveat: Words | None = None
    parts: dict[str, PartDeclaration]
    default_part: str
    programme: ProgrammeDeclaration | None = None
    acceptances: AcceptancesDeclaration | None = None
    confirmations: str | None = None  # the kind that holds them; it must have the ACCEPTANCE_FACTS
    set_aside: SetAsideDeclaration | None = None
    heavy_limits: HeavyLimitsDeclaration | None = None
    withheld: Withholding | None = None  # of every passport value


class KindDeclaration(Declaration):
    title: Words
    within: str | None = None
    identity: dict[str, str] = field(default_factory=dict)
    name: Words | None = None
    links: dict[str, str] = field(default_factory=dict)
    labels: dict[str, Words] = field(default_factory=dict)  # of links; without one, the title of what it leads to
    advisory: str | None = None
    bears_on: str | None = None
    # Subjects entered in the case
    key: str | None = None
    inside: str | None = None
    single: bool = False
    optional: bool = False
    id_from: list[str] = field(default_factory=list)
    set_aside_by: str | None = None
    # Subjects that gather others
    groups: str | None = None
    by: list[str] = field(default_factory=list)
    members: str | None = None
    # Subjects made for each combination of choices
    over: list[str] = field(default_factory=list)
    when: str | None = None


class ChoiceDeclaration(Declaration):
    en: str = ""
    ru: str = ""
    also: list[str] = field(default_factory=list)
    such_as: Words | None = None  # a familiar instance: offered beside the label and read, but never stated


class FactDeclaration(Declaration):
    like: str | None = None
    label: Words | None = None
    hint: Words | None = None
    symbol: Words | None = None
    also: list[str] = field(default_factory=list)
    type: str = "number"
    many: bool = False
    unit: str | None = None
    range: str | None = None
    choices: list[str] | dict[str, ChoiceDeclaration] | None = None
    default: str | None = None
    optional: bool = False
    required: bool = False
    when: str | None = None
    also_on: list[str] = field(default_factory=list)
    measured: bool = False
    clause: str | None = None


class ReadingDeclaration(Declaration):
    clause: str
    formula: str | None = None
    title: Words
    reason: Words
    default: str
    choices: dict[str, Words]


class TableDeclaration(Declaration):
    clause: str
    number: str | None = None
    title: Words
    keys: dict[str, str]
    columns: dict[str, str]
    labels: dict[str, Words] = field(default_factory=dict)  # of the keys and columns
    rows: list[list[str | None]]


class RuleDeclaration(Declaration):
    """What rules of every sort share."""

    clause: str
    formula: str | None = None
    kind: str = field(metadata={"alias": "for"})
    when: str | None = None
    title: Words
    note: Words | None = None
    restored: bool = False
    examples: Annotated[Examples, _ReadBy(Examples)] = field(default_factory=Examples)


class DeriveDeclaration(RuleDeclaration):
    derive: str
    gives: str
    value: str
    withheld: Withholding | None = None
    assumption: bool = False
    part: str | None = None
    # These describe the value, and stand on the first rule that gives it.
    label: Words | None = None
    symbol: Words | None = None
    unit: str | None = None
    choices: dict[str, Words] | None = None
    publish: str | None = None
    passport: Literal["lower", "higher", "exact"] | None = None


class CheckDeclaration(RuleDeclaration):
    check: str
    require: str
    otherwise: str = ""
    gives: str | None = None
    part: str | None = None
    message: Words | None = None
    remedy: Words | None = None
    doubts: str | None = None
    credibility: Literal["impossible", "improbable"] | None = None
    blame: str | list[str] | None = None

    def __post_init__(self) -> None:
        self.otherwise = self.otherwise or ("missing" if self.credibility else "fail")
        self.part = CREDIBILITY if self.credibility else self.part


class RowDeclaration(RuleDeclaration):
    row: str
    set: dict[str, str | None]


class ValidateDeclaration(RuleDeclaration):
    validate_: str = field(metadata={"alias": "validate"})
    require: str
    blame: str
    message: Words | None = None


RULE_SORTS: dict[str, type[RuleDeclaration]] = {
    "derive": DeriveDeclaration,
    "check": CheckDeclaration,
    "row": RowDeclaration,
    "validate": ValidateDeclaration,
}
