"""Units. Inside the engine every number is in newtons, millimetres and seconds, so formulas need no factors."""

from bisect import bisect
from typing import NamedTuple

from anchorcheck.base.language import Lang

_KGF = 9.80665
_LBF = 4.4482216152605
_INCH = 25.4
_POWERS = [float(f"1e{power}") for power in range(-7, 14)]
_SCALES = [float(10**power) for power in range(21, 0, -1)]  # each gives 14 whole digits to a number under that power


class Unit(NamedTuple):
    name: str  # as formulas and declarations spell it
    measures: str
    factor: float  # engine units in one of this unit
    en: str
    ru: str
    pint: str
    spellings: tuple[str, ...] = ()

    def say(self, lang: Lang) -> str:
        return self.ru if lang == "ru" else self.en


def _pound_times(length: str) -> tuple[str, ...]:
    return f"{length}-lb", f"{length}-lbs", f"{length}-lbf", f"lb-{length}", f"lbs-{length}"


UNITS = {
    unit.name: unit
    for unit in (
        Unit("mm", "length", 1.0, "mm", "мм", "mm"),
        Unit("um", "length", 1e-3, "µm", "мкм", "micrometer", ("μm",)),
        Unit("cm", "length", 10.0, "cm", "см", "cm"),
        Unit("metre", "length", 1e3, "m", "м", "m"),
        Unit("inch", "length", _INCH, "in", "дюйм", "inch", ("inches", "дюйма", "дюймов")),
        Unit("mm2", "area", 1.0, "mm²", "мм²", "mm**2"),
        Unit("cm2", "area", 1e2, "cm²", "см²", "cm**2"),
        Unit("inch2", "area", _INCH**2, "in²", "дюйм²", "inch**2"),
        Unit("mm3", "volume", 1.0, "mm³", "мм³", "mm**3"),
        Unit("cm3", "volume", 1e3, "cm³", "см³", "cm**3"),
        Unit("newton", "force", 1.0, "N", "Н", "N"),
        Unit("daN", "force", 10.0, "daN", "даН", "daN"),
        Unit("kN", "force", 1e3, "kN", "кН", "kN"),
        Unit("kgf", "force", _KGF, "kgf", "кгс", "kgf"),
        Unit("tf", "force", _KGF * 1e3, "tf", "тс", "tf"),
        Unit("lbf", "force", _LBF, "lbf", "фунт-сила", "lbf", ("lb",)),
        Unit("kip", "force", _LBF * 1e3, "kip", "кип", "kip", ("kips",)),
        Unit("MPa", "stress", 1.0, "MPa", "МПа", "MPa", ("N/mm²", "Н/мм²")),
        Unit("GPa", "stress", 1e3, "GPa", "ГПа", "GPa"),
        Unit("kgf_mm2", "stress", _KGF, "kgf/mm²", "кгс/мм²", "kgf/mm**2"),
        Unit("kgf_cm2", "stress", _KGF / 1e2, "kgf/cm²", "кгс/см²", "kgf/cm**2"),
        Unit("psi", "stress", _LBF / _INCH**2, "psi", "psi", "psi"),
        Unit("ksi", "stress", 1e3 * _LBF / _INCH**2, "ksi", "ksi", "ksi"),
        Unit("Nm", "moment", 1e3, "N·m", "Н·м", "N*m"),
        Unit("kNm", "moment", 1e6, "kN·m", "кН·м", "kN*m"),
        Unit("kgfm", "moment", _KGF * 1e3, "kgf·m", "кгс·м", "kgf*m"),
        Unit("lbf_ft", "moment", _LBF * 12 * _INCH, "lbf·ft", "фунт-фут", "lbf*ft", _pound_times("ft")),
        Unit("lbf_in", "moment", _LBF * _INCH, "lbf·in", "фунт-дюйм", "lbf*inch", _pound_times("in")),
        Unit("percent", "ratio", 1e-2, "%", "%", "percent"),
        Unit("second", "time", 1.0, "s", "с", "s", ("sec", "сек")),
        Unit("minute", "time", 60.0, "min", "мин", "min"),
        Unit("hour", "time", 3600.0, "h", "ч", "hour"),
        Unit("day", "time", 86400.0, "days", "сут", "day", ("дн", "дней", "суток")),
        Unit("Hz", "frequency", 1.0, "Hz", "Гц", "Hz"),
        Unit("mm_min", "speed", 1 / 60, "mm/min", "мм/мин", "mm/min"),
        Unit("kg", "mass", 1e-3, "kg", "кг", "kg"),
        Unit("kg_m3", "density", 1e-12, "kg/m³", "кг/м³", "kg/m**3"),
        Unit("degC", "temperature", 1.0, "°C", "°С", "delta_degC"),
        Unit("degree", "angle", 1.0, "°", "°", "degree", ("deg", "град")),
        Unit("ampere", "current", 1.0, "A", "А", "A"),
    )
}

_MARKS = str.maketrans("²³", "23", " \u00a0·⋅∙•*×.-^")
_LOOK_ALIKES = str.maketrans("авекмнорстх", "abekmhopctx")


def _key(spelling: str) -> str:
    # Look-alike letters are not folded here: Latin "H" (hours) is not Cyrillic "Н" (newtons).
    return spelling.casefold().translate(_MARKS)


_BY_SPELLING = {
    _key(spelling): unit for unit in UNITS.values() for spelling in (unit.name, *unit[3:5], *unit.spellings)
}
_BY_LOOK = {(unit.measures, key.translate(_LOOK_ALIKES)): unit for key, unit in _BY_SPELLING.items()}


def find_unit(spelling: str, measures: str | None = None) -> Unit | None:
    """Where it is known what the unit `measures`, letters of the other alphabet are understood too: "kH" for "кН"."""
    key = _key(spelling)
    return (_BY_LOOK.get((measures, key.translate(_LOOK_ALIKES))) if measures else None) or _BY_SPELLING.get(key)


def json_unit(unit: Unit | None) -> str | None:
    """A unit as every JSON result spells it, in either language."""
    return unit.en if unit else None


def in_unit(number: float, unit: Unit | None) -> float:
    """An engine number as the user counts it, less the float noise that the two conversions add."""
    number = number / unit.factor if unit else number
    if 1e-8 < number < 1e13:  # the same digits without the text, unless the last one is too close to call
        scale = _SCALES[bisect(_POWERS, number)]
        scaled = number * scale
        digits = (scaled + 0.5) // 1
        if -0.48 < scaled - digits < 0.48:
            return digits / scale
    return float(f"{number:.14g}")
