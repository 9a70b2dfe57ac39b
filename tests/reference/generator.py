"""Seeded synthetic dossiers."""

import random

from .calculation import calculate
from .dossier import Dossier
from .laboratory import Laboratory
from .programme import DROP_IN, SCREW, UNDERCUT, WEDGE

ANCHOR_TYPES = (WEDGE, DROP_IN, UNDERCUT, SCREW)
STEELS = ((400, 240), (500, 400), (600, 510), (700, 500), (800, 640), (800, 720), (1000, 900))
THREADS = {  # d: least h_ef, A_s, W_n, T_inst
    6: (40, 20.1, 12.7, 8),
    8: (50, 36.6, 31.2, 20),
    10: (60, 58, 62.3, 45),
    12: (70, 84.3, 109.2, 60),
    16: (90, 157, 277.5, 110),
    20: (110, 245, 540.9, 200),
    24: (130, 353, 935.5, 250),
}


def make_dossier(
    seed,
    anchor_type=None,
    scheme=None,
    readings=None,
    *,
    diameters=None,
    depths=None,
    b15=None,
    trouble=None,
    gaps=None,
) -> dict:
    """A case that fills its programme under `readings`. Whatever is not given is drawn from the seed.

    `diameters` and `depths` are counts. `trouble` is about the chance of each kind of poor result in a test, and
    `gaps` the chance that a required test is absent, and again that it is short.
    """
    rng = random.Random(seed)
    product = make_product(rng, anchor_type or rng.choice(ANCHOR_TYPES), scheme or rng.randint(1, 4))
    if b15 or (b15 is None and rng.random() < 0.25):
        product["lowest_class"] = "B15"
    depths = depths or rng.choice((1, 1, 1, 2, 2, 3))
    sizes = make_sizes(rng, product, diameters or rng.randint(1, 5 // depths), depths)
    case = {"format": 1, "standard": "gost-r-56731-2023", "product": product, "sizes": sizes, "tests": []}
    if readings:
        case["readings"] = dict(readings)
    laboratory = Laboratory(rng, product, sizes, rng.choice((0.02, 0.05, 0.12)) if trouble is None else trouble)
    fill_programme(rng, case, laboratory, rng.choice((0, 0, 0.04)) if gaps is None else gaps)
    add_unneeded_tests(rng, case, laboratory)
    set_repeated_loads(rng, case, laboratory)
    return case


def make_product(rng, anchor_type, scheme):
    ultimate, yielding = rng.choice(STEELS)
    product = {"name": "Synthetic anchor", "anchor_type": anchor_type, "scheme": scheme}
    product |= {"expansion_control": rng.random() < 0.5, "constant_section": rng.random() < 0.5}
    product |= {"R_un": ultimate, "R_yn": yielding, "elongation": rng.choice((7, 8, 12))}
    if anchor_type == UNDERCUT:
        product["undercut_setting"] = rng.choice(("torque", "displacement"))
    if anchor_type == SCREW:
        product["setting_tool"] = rng.choice(("wrench", "impact", "both", "both"))
    return product


def make_sizes(rng, product, diameters, depths):
    sizes = []
    first = rng.randint(0, min(3, len(THREADS) - diameters))
    for d in list(THREADS)[first : first + diameters]:
        least_depth, area, modulus, torque = THREADS[d]
        common = {"d": d, "d_nom": d, "d_drill": d, "A_s": area, "W_n": modulus, "T_inst": torque}
        if product["anchor_type"] == SCREW:
            common |= {"d_thread": round(d + 2.3, 1), "d_thread_low": round(d + 2.1, 1)}
            if rng.random() < 0.25:
                del common["T_inst"]
        if d % 4:
            common["A_s_shear"] = round(1.2 * area, 1)
        if rng.random() < 0.15:
            common["R_un"], common["R_yn"] = rng.choice(STEELS)
        for depth in range(least_depth, least_depth + 20 * depths, 20):
            sizes.append({"id": f"M{d}x{depth}" if depths > 1 else f"M{d}", "h_ef": depth, **common})
    return sizes


def record(case, test):
    name = "-".join(test[key] for key in ("series", "size", "concrete") if key in test)
    earlier = sum(other["id"].split(".")[0] == name for other in case["tests"])
    case["tests"].append({"id": f"{name}.{earlier + 1}" if earlier else name, **test})


def fill_programme(rng, case, laboratory, gaps):
    sizes = {size["id"]: size for size in case["sizes"]}
    for index, row in enumerate(Dossier(case).rows()):
        size, count = sizes[row["size"]], row["count"]
        # Earlier results can make a row of F6 or F7 optional.
        need = Dossier(case).rows()[index]["need"] if row["series"] in ("F6", "F7") else row["need"]
        if rng.random() < (0.4 if need == "optional" else gaps):
            continue
        if rng.random() < gaps:
            count = rng.randint(2, count - 1)
        elif rng.random() < 0.15:
            count += rng.randint(1, 13)
        if rng.random() < 0.04:
            record(case, laboratory.test(row, size, count) | {"superseded": "The load cell was out of calibration"})
        test = laboratory.test(row, size, count)
        for part in split(rng, laboratory, test) if rng.random() < 0.08 else [test]:
            record(case, part)
        while row["series"] in ("F9", "F10") and rng.random() < 0.3:
            record(case, laboratory.test(row, size, count))


def split(rng, laboratory, test):
    """The same specimens as two tests, in slabs of different strength."""
    cut = rng.randint(1, len(test["specimens"]) - 1)
    second = test | {"specimens": test["specimens"][cut:]}
    if "R_test" in test:
        second["R_test"] = laboratory.cube_strength(test["concrete"])
    if "R_prism" in test:
        second["R_prism"] = round(test["R_prism"] * second["R_test"] / test["R_test"], 1)
    return [test | {"specimens": test["specimens"][:cut]}, second]


def add_unneeded_tests(rng, case, laboratory):
    """Tests of a line on sizes that do not need them, which count, and tests of no line, which do not."""
    dossier = Dossier(case)
    setting_in_b15 = [line for line in dossier.lines_of("F4", "F5") if line.concrete == "B15"]
    for line in dossier.lines_of("F1", "F2", "F3", "F7", "F8") + setting_in_b15:
        for size in case["sizes"]:
            if line in setting_in_b15 and "T_inst" not in size:
                continue
            if size["id"] not in line.sizes and rng.random() < 0.12:
                record(case, laboratory.test(vars(line), size, line.count))
    surplus = (("A1", "B40", 0), ("A2", "B60", 0), ("A3", "B25", 0.3), ("F1", "B25", 0.3), ("V1", "B25", 0))
    for series, concrete, crack in surplus:
        on_a_line = any((line.concrete, line.crack) == (concrete, crack) for line in dossier.lines_of(series))
        if not on_a_line and rng.random() < 0.12:
            row = {"series": series, "concrete": concrete, "crack": crack, "drill": "medium"}
            record(case, laboratory.test(row, rng.choice(case["sizes"]), 5))


def set_repeated_loads(rng, case, laboratory):
    """The loads of F3 follow from the basic tests, so they are set last."""
    required = {(value["name"], value["subject"].get("test")): value["value"] for value in calculate(case)["values"]}
    sizes = {size["id"]: size for size in case["sizes"]}
    loads = {}
    tests = [test for test in case["tests"] if test["series"] == "F3"]
    for test in sorted(tests, key=lambda test: "superseded" in test):
        upper, lower = (required.get((name, test["id"])) for name in ("N_cyc_max_required", "N_cyc_min_required"))
        if upper is None or upper < 1:
            upper = lower = 0.45 * laboratory.resistance(test, sizes[test["size"]])
        share = rng.uniform(0.75, 0.97) if laboratory.mishap(3) else rng.uniform(0.985, 1.02)
        drawn = {"N_cyc_max": round(share * upper, 2), "N_cyc_min": round(min(lower, 0.7 * upper), 2)}
        test.update(loads.setdefault((test["size"], test["concrete"]), drawn))
