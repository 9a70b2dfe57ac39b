"""The lines of table Б.2 that apply to a product."""

from dataclasses import dataclass, replace

WEDGE, DROP_IN, UNDERCUT, SCREW = "torque-controlled", "displacement-controlled", "undercut", "screw"


@dataclass(frozen=True)
class Line:
    series: str
    concrete: str | None
    crack: float | None
    sizes: tuple[str, ...]
    drill: str | None = "medium"
    count: int = 5


class Range:
    """The selections of sizes that the table names."""

    def __init__(self, product, sizes):
        self.sizes = sizes
        diameters = sorted({size["d"] for size in sizes})
        middle = product.get("middle_d", diameters[len(diameters) // 2])
        self.all = self.where(lambda size: True)
        self.m = self.where(lambda size: size["d"] == middle)
        self.sm = self.where(lambda size: size["d"] in (diameters[0], middle))
        self.sml = self.where(lambda size: size["d"] in (diameters[0], middle, diameters[-1]))
        self.shallowest = self.where(lambda size: size["h_ef"] == min(self.depths(size)))
        self.deepest = self.where(lambda size: size["h_ef"] == max(self.depths(size)))
        self.end_depths = self.where(lambda size: size["id"] in self.shallowest + self.deepest)
        self.up_to_80 = self.where(lambda size: size["h_ef"] <= 80)
        self.with_torque = self.where(lambda size: "T_inst" in size)
        self.without_torque = self.where(lambda size: "T_inst" not in size)

    def where(self, condition):
        return tuple(size["id"] for size in self.sizes if condition(size))

    def depths(self, size):
        return [other["h_ef"] for other in self.sizes if other["d"] == size["d"]]


def both(these, those):
    return tuple(size for size in these if size in those)


def programme_lines(product, sizes, reading):
    sizes = Range(product, sizes)
    lines = [
        *basic_lines(product, sizes, reading),
        *special_lines(product, sizes, reading),
        *screw_setting_lines(product, sizes, reading),
        *poor_setting_lines(product, sizes, reading),
        Line("F9", "B25", 0, sizes.with_torque),
        Line("F10", "B25", 0, sizes.all, count=4),
    ]
    if product["scheme"] in (1, 3):
        lines += [Line("V1", "B25", 0, sizes.all), Line("V2", "B25", 0, sizes.all)]
    if product["anchor_type"] == DROP_IN:
        lines.append(Line("G", "B60", 0, sizes.all))
    return list(extended_to_b15(lines, reading)) if product.get("lowest_class") == "B15" else lines


def basic_lines(product, sizes, reading):
    kind, scheme = product["anchor_type"], product["scheme"]
    yield Line("N1", None, None, sizes.all, None, 5 if reading["n1-count"] == "five" else 3)
    if kind != SCREW:
        yield Line("N2", "B60", 0, sizes.all)
    yield Line("A1", "B25", 0, sizes.all)
    if scheme in (1, 3):
        yield Line("A2", "B60", 0, sizes.all)
    if scheme in (1, 2):
        yield Line("A3", "B25", 0.3, sizes.all)
    if scheme == 1 or (scheme == 2 and kind == WEDGE and reading["a4-scheme-2"] == "required"):
        yield Line("A4", "B60", 0.3, sizes.all)


def special_lines(product, sizes, reading):
    kind, scheme = product["anchor_type"], product["scheme"]
    crack, tested = (0.5, sizes.all) if scheme in (1, 2) else (0, sizes.sml)
    yield Line("F1", "B25", crack, tested, "max")
    yield Line("F2", "B60", crack, tested, "min")
    yield Line("F3", "B25", 0, sizes.all) if kind == SCREW else Line("F3", "B25", 0, sizes.m, count=3)
    if kind in (WEDGE, DROP_IN) and scheme in {"both": (1, 3, 4), "table": (1, 3), "text": (3, 4)}[reading["f3-b60"]]:
        yield Line("F3", "B60", 0, sizes.m, count=3)
    if kind in (UNDERCUT, SCREW) and scheme in (1, 2):
        tested = both(sizes.sm if reading["f8-sizes"] == "table" else sizes.all, sizes.up_to_80)
        yield Line("F8", "B25", 0.3, tested, "max" if kind == SCREW else "medium")


def screw_setting_lines(product, sizes, reading):
    if product["anchor_type"] != SCREW:
        return
    tool, f6_stands_in = product["setting_tool"], reading["no-torque"] == "f6"
    if tool != "impact":
        yield Line("F4", "B25", 0, both(sizes.shallowest, sizes.with_torque), "max", 10)
        yield Line("F5", "B60", 0, both(sizes.deepest, sizes.with_torque if f6_stands_in else sizes.all), "min", 10)
    by_impact = sizes.all if tool != "wrench" else sizes.without_torque if f6_stands_in else ()
    if by_impact:
        yield Line("F6", "B25", 0, both(sizes.shallowest, by_impact), "max", 15)
        yield Line("F6", "B60", 0, both(sizes.deepest, by_impact), "min", 15)


def poor_setting_lines(product, sizes, reading):
    kind, scheme = product["anchor_type"], product["scheme"]
    if scheme == 2 and reading["f7-scheme-2"] == "omitted":
        return
    drill = {UNDERCUT: "max", SCREW: "special"}.get(kind, "medium")
    if scheme in (3, 4):
        line = Line("F7", "B25", 0, both(sizes.sml, sizes.end_depths), drill)
    else:
        line = Line("F7", "B60" if kind == WEDGE else "B25", 0.3, sizes.end_depths, drill)
    yield line
    if kind == WEDGE and scheme in (1, 2) and reading["f7-km-uncracked"] == "text":
        yield replace(line, concrete="B25", crack=0)
    if kind == UNDERCUT and product["undercut_setting"] == "torque":
        yield replace(line, concrete="B60")


def extended_to_b15(lines, reading):
    """A line in B15 that names no size asks for nothing, but what is run on it counts."""
    in_b25 = {(line.series, line.crack) for line in lines if line.concrete == "B25"}
    for line in lines:
        moved = line.series in ("F9", "F10", "V1")
        if not moved:
            yield line
        if line.concrete == "B25":
            asked = moved or line.series in ("A1", "A3") or reading["b15-scope"] == "all"
            yield replace(line, concrete="B15", sizes=line.sizes if asked else ())
        elif line.series in ("N2", "F2", "F5", "F7") and (line.series, line.crack) not in in_b25:
            yield replace(line, concrete="B15", sizes=())
