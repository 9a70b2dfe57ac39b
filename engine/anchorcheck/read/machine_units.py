"""The units that machines write over their channels. They are more than a case may be typed in."""

import re

from anchorcheck.base.units import UNITS, Unit, find_unit

_KGF = UNITS["kgf"].factor
_RATIO = re.compile(r"(?:[mµμu]?m|in|мк?м|м)/(?:[mµμu]?m|in|мк?м|м)|[µμu](?:e|ε|strain)|strain|‰", re.IGNORECASE)
_WEIGHT = "weight"


def _listed(measures: str, factor: float, spellings: str, name: str = "") -> dict[str, Unit]:
    """The first two spellings are those shown in English and in Russian."""
    en, ru, *_ = words = spellings.split()
    return dict.fromkeys(words, Unit(name or en, measures, factor, en, ru, ""))


# Only the capitals tell a meganewton from a millinewton, and a nanometre from a newton metre.
_EXACT = (
    _listed("force", 1e6, "MN МН")
    | _listed("force", 1e-3, "mN мН")
    | _listed("force", 1e-2, "cN сН")
    | _listed("force", _KGF * 1e3, "Mp Мп")
    | _listed("force", _KGF, "kp кГ кГс kG")
)
_ANY_CASE = (
    _listed("force", _KGF / 1e3, "gf гс")
    | _listed("force", _KGF * 1e3, "tf тс tnf тнс")
    | _listed("force", UNITS["lbf"].factor, "lbf фунт-сила lbs")
    | _listed("force", UNITS["kip"].factor, "kip кип klbf klb")
    | _listed("force", 1e3, "kN кН kilonewton kilonewtons килоньютон")
    | _listed("length", 0.0254, "mil мил mils thou")
    | _listed("length", 1e-3, "µm мкм micron microns микрон")
    | _listed("length", 1.0, "mm мм millimeter millimeters millimetre millimetres")
    | _listed("signal", 1.0, "V В v в volt volts")
    | _listed("signal", 1.0, "mV мВ mv мв")
    | _listed("signal", 1.0, "mV/V мВ/В mv/v мв/в")
    | _listed("signal", 1.0, "mA мА ma ма")
    | _listed("signal", 1.0, "counts отсчёты digits adc ацп")
    | _listed("time", 1e-3, "ms мс")
)
_WEIGHTS = (
    _listed("force", _KGF / 1e3, "g г гр gram grams", _WEIGHT)
    | _listed("force", _KGF, "kg кг kgs", _WEIGHT)
    | _listed("force", _KGF * 1e3, "t т тн тонн тонны tonne tonnes", _WEIGHT)
)
_STRAIN = Unit("strain", "ratio", 1.0, "mm/mm", "мм/мм", "")


def channel_unit(spelling: str, measures: str | None = None) -> Unit | None:
    """Over a column that is known to hold a load, a unit of mass means its weight."""
    written = spelling.strip().rstrip(".")
    if written in _EXACT:
        return _EXACT[written]
    if measures == "force" and written.lower() in _WEIGHTS and (len(written) > 1 or written.islower()):
        return _WEIGHTS[written.lower()]
    if _RATIO.fullmatch(written):
        return _STRAIN
    return find_unit(spelling, measures) or _ANY_CASE.get(written.lower())


def is_weight(unit: Unit | None) -> bool:
    return unit is not None and unit.name == _WEIGHT
