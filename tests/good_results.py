"""Small products of each type, and dossiers in which a given programme goes well. Nothing here comes from the rules."""

import math

from reference.dossier import Dossier
from reference.laboratory import cutting_diameter

TYPES = {
    "torque-controlled": {},
    "displacement-controlled": {},
    "undercut": {"undercut_setting": "torque"},
    "screw": {"setting_tool": "wrench"},
}
M10 = {"id": "M10", "d": 10, "d_nom": 10, "d_drill": 10, "h_ef": 60, "A_s": 58, "W_n": 62.3, "T_inst": 45}
M12 = {"id": "M12", "d": 12, "d_nom": 12, "d_drill": 12, "h_ef": 70, "A_s": 84.3, "W_n": 109, "T_inst": 60}
TIGHT = {"F9": {"c": 50, "s": 50, "h": 110}, "F10": {"c": 80, "h": 110}}
_STEPS = (-1, 0.4, 0, 1, -0.4)


def product(anchor_type="torque-controlled", sizes=(M10,), claims=(), tests=(), prices=(), **facts):
    usual = {"anchor_type": anchor_type, "constant_section": True, "expansion_control": True, "elongation": 12}
    facts = usual | {"R_un": 800, "R_yn": 640} | TYPES.get(anchor_type, {}) | facts
    if anchor_type == "screw":
        sizes = [size | {"d_thread": size["d"] + 2.3, "d_thread_low": size["d"] + 2.1} for size in sizes]
    lists = {"sizes": sizes, "claims": claims, "tests": tests, "prices": prices}
    case = {"standard": "gost-r-56731-2023", "product": {name: one for name, one in facts.items() if one is not None}}
    return case | {key: list(listed) for key, listed in lists.items()}


def rows_under(case, scheme):
    return Dossier(case | {"product": case["product"] | {"scheme": scheme}, "tests": []}).rows()


def anchors_of(row):
    return row["count"] * {"F9": 2, "V2": 4}.get(row["series"], 1)


def well_run(case, scheme, optional):
    """`optional` holds the layout, by series and size, of each optional row to run."""
    sizes = {size["id"]: size for size in case["sizes"]}
    tests = [
        good_test(row, sizes[row["size"]], optional.get((row["series"], row["size"])) or TIGHT.get(row["series"], {}))
        for row in rows_under(case, scheme)
        if row["need"] == "required" or (row["series"], row["size"]) in optional
    ]
    return case | {"product": case["product"] | {"scheme": scheme}, "tests": tests}


def good_test(row, size, layout):
    series, depth = row["series"], size["h_ef"]
    test = {"series": series, "size": size["id"]}
    strength = int(row["concrete"][1:]) if row["concrete"] else 25
    if row["concrete"]:
        test |= {"concrete": row["concrete"], "R_test": strength, "crack": row["crack"]} | layout
        test["d_cut"] = cutting_diameter(size, row["drill"])
    cone = 11.4 * math.sqrt(strength) * depth**1.5 / 1000
    load = cone * (0.7 if row["crack"] else 1) * (0.9 if series.startswith("A") else 0.92)
    steel = size["A_s"] * 0.85
    result = {
        "N1": {"sigma_b": 850},
        "N2": {"N_clamp": 0.4 * steel},
        "F4": {"T_u": 4.5 * size["T_inst"], "T_set": 0.5 * size["T_inst"], "failure": "concrete"},
        "F9": {"T_u": 3 * size["T_inst"]},
        "V1": {"V_max": 0.66 * steel, "failure": "steel", "delta_cont": 1.5},
        "V2": {"V_max": 4 * 2.5 * cone, "failure": "pryout"},
        "G": {"travel_standard": 12, "travel_reduced": 10},
    }.get("F4" if series == "F5" else series, {"N_max": load, "failure": "pullout", "delta_half": 0.3})
    result |= {"delta_cont": 0.35} if series.startswith("A") else {"stabilised": True} if series == "F3" else {}
    test |= {"N_cyc_max": 0.6 * load, "N_cyc_min": 0.2 * load} if series == "F3" else {}
    test |= {"s": 3 * depth, "c": 2 * depth} if series == "V2" else {}
    specimens = [
        {
            name: one if isinstance(one, bool | str) else one * (1 + 0.01 * _STEPS[at % 5])
            for name, one in result.items()
        }
        for at in range(row["count"])
    ]
    return test | {"specimens": specimens}
