"""A laboratory that fills a fresh workbook by its colours and targets alone, with synthetic results.

`python tests/workbook_filling.py` counts the cells typed for the dossier of four sizes.
"""

import datetime
import math
import random
import re
import statistics
import tempfile
from collections import Counter
from pathlib import Path

import openpyxl

import anchorcheck
from anchorcheck.case.loader import load_case
from anchorcheck.case.tables.conventions import marker
from anchorcheck.infer.assessment import assess
from anchorcheck.show.workbook.writer import plan_workbook
from credibility import honest
from credibility.physics import Anchor, Family
from reference.dossier import Dossier

YELLOW, GREEN, LILAC = "FFF8D6", "E6F3E1", "F1E9F7"
KEYS, FIRST = 4, 6  # rows of a table
STRENGTHS = {"B15": 16, "B25": 27, "B60": 65}
ASKED_BY_INIT = ("anchor_type", "scheme", "undercut_setting", "setting_tool", "constant_section", "R_un", "R_yn")
ASKED_BY_INIT += ("lowest_class", "id", "d", "h_ef", "d_drill", "T_inst")
# What no target tells.
USUAL = {"strength_method": "cubes", "loading": "continuous", "loading_rate": 1, "warm_days": 28}
USUAL |= {"internal_thread": False, "driven_sleeve": False, "headless": False, "through_fixing": False}
USUAL |= {"cast_on": honest.CAST, "temperature_min": 18, "temperature_max": 24, "humidity_max": 60, "loading_time": 2}
USUAL |= {"aggregate_min": 5, "aggregate_max": 20, "crack_at_setting": 0.05}


class SteadyAnchor(Anchor):
    def draws(self, centre, count, low=0.04, high=0.07):
        return super().draws(centre, count, low, high)

    def tension(self, series, strength, crack, count):
        return super().tension("A1", strength, crack, count)  # no way of setting weakens it


class OneMixLaboratory(honest.Laboratory):
    def batch(self, concrete, size):
        return {"id": concrete, "R_test": STRENGTHS[concrete]}


class Product:
    """A synthetic anchor with the results of its whole programme."""

    def __init__(self, anchor_type, scheme, diameters=(10,), seed=0, **more):
        rng = random.Random(seed)
        self.facts = {"anchor_type": anchor_type, "scheme": scheme, "R_un": 800, "R_yn": 640, "elongation": 12}
        self.facts |= {"constant_section": True} | more
        self.sizes = {f"M{d}": self._size(d) for d in diameters}
        family, laboratory = Family(rng, anchor_type), OneMixLaboratory(rng)
        family.overstrength, family.nut_factor, family.head_friction = 1.12, 0.3, 1.5
        laboratory.load_step, laboratory.displacement_step, laboratory.torque_step = 0.01, 0.001, 0.1
        anchors = {name: SteadyAnchor(rng, self.facts | size, family) for name, size in self.sizes.items()}
        self.tests = {}
        for row in Dossier({"product": self.facts, "sizes": list(self.sizes.values()), "tests": []}).rows():
            test = laboratory.test(row, anchors[row["size"]])
            del test["specimens"][row["count"] :]
            self.tests[row["series"], row["size"], row["concrete"] or None, row["crack"] or 0] = test

    def _size(self, d):
        kind, area = self.facts["anchor_type"], honest.THREAD_AREAS[d]
        outer = honest.SLEEVES[d] if kind in ("displacement-controlled", "undercut") else d
        h_ef = 4 * d if kind == "displacement-controlled" else 5 * d + 10
        size = {"id": f"M{d}", "d": d, "d_nom": outer, "d_drill": outer, "h_ef": h_ef, "A_s": area}
        size |= {"W_n": round(area**1.5 / (4 * math.sqrt(math.pi)), 1), "T_inst": round(0.04 * d * area)}
        size |= {"d_thread": d + 2.3, "d_thread_low": d + 2.1} if kind == "screw" else {}
        hole = d + (4 if kind == "screw" else 1 if d < 10 else 2)
        size |= {"hole_depth": h_ef + 20, "setting_depth": h_ef + 5, "thread_engaged": d, "d_f": hole}
        return size | {"plate_thickness": hole, "sleeve_height": outer + 2}

    def starter(self):
        """What `init` would have been told."""
        sizes = [{key: size[key] for key in size if key in ASKED_BY_INIT} for size in self.sizes.values()]
        product = {key: value for key, value in self.facts.items() if key in ASKED_BY_INIT}
        return {"standard": "gost-r-56731-2023", "product": product, "sizes": sizes}

    def of_test(self, test):
        """With what follows from the results of other series."""
        size, more = self.sizes[test["size"]], {}
        for other in (one for one in self.tests.values() if one["size"] == test["size"] and one["series"] == "G"):
            travels = "travel_reduced" if test["series"] == "F7" else "travel_standard"
            more["travel"] = round(statistics.mean(one[travels] for one in other["specimens"]), 1)
        if "N_cyc_max" in test:
            more |= {"N_cyc_max": round(1.3 * test["N_cyc_max"], 1), "N_cyc_min": round(0.5 * test["N_cyc_min"], 1)}
        if self.facts["anchor_type"] == "screw":  # the drill of F7 follows from the thread, which is not known at first
            more["unaided d_cut"] = test.get("d_cut")
        modes = Counter(one.get("failure") for one in test["specimens"])
        more |= {"date": datetime.date.fromisoformat(test["date"]), "failure": modes.most_common(1)[0][0]}
        return size | {key: test[key] for key in test.keys() - {"batch", "d_cut"}} | more


def planned(source, path, lang="en"):
    path.write_bytes(plan_workbook(assess(load_case(source)), lang, path.parent))
    return path


def sheet_of(book, key):
    return next(sheet for sheet in book if marker(sheet["A1"].value) == key)


def rows_of(book, key):
    """Each row's cells by their keys; the target beside `x` is under `x target`."""
    sheet = sheet_of(book, key)
    keys = [cell.value for cell in sheet[KEYS]]
    keys = [f"{keys[at - 1]} target" if key == "#target" else key for at, key in enumerate(keys)]
    return [dict(zip(keys, row, strict=True)) for row in sheet.iter_rows(FIRST) if row[0].value or row[1].value]


def lines_of(book, key):
    """Of a form, in the shape of `rows_of`."""
    sheet = sheet_of(book, key)
    is_shared = key.endswith("+shared")
    for row in sheet.iter_rows(KEYS):
        value, _, name, target, ids = row[1 + is_shared : 6 + is_shared]
        if name.value:
            yield {name.value: value, f"{name.value} target": target} | ({"#applies_to": ids} if is_shared else {})


def colour(cell):
    return cell.fill.fgColor.rgb[2:]


class Filler:
    """Types into the cells of the given colours, and follows those that change colour with an answer."""

    def __init__(self, path, product, colours, answers=None, heeds_changes=True):
        self.path, self.product, self.colours, self.heeds_changes = path, product, colours, heeds_changes
        self.book, self.answers, self.typed = openpyxl.load_workbook(path), USUAL | (answers or {}), Counter()
        self.tests = {}
        for row in rows_of(self.book, "tests"):
            test = product.tests[*(row[key].value for key in ("series", "size", "concrete")), row["crack"].value or 0]
            self.tests[row["id"].value] = product.of_test(test)

    def fill(self):
        cells = [(cell, key, row, known) for row, known in self._rows() for key, cell in row.items() if key]
        changing = dict(self._changes())
        for cell, key, row, known in sorted(cells, key=lambda one: one[0] in changing):
            shown = colour(cell)
            if cell in changing and self._holds(cell, changing[cell].formula[0]):
                now = changing[cell].dxf.fill.bgColor.rgb[2:]
                shown = now if self.heeds_changes or now != "FFFFFF" else shown
            if shown in self.colours and cell.value is None:
                value = self._value(key, row, known)
                cell.value = ("yes" if value else "no") if isinstance(value, bool) else value
                self.typed[cell.parent.title] += 1
        self.book.save(self.path)
        return self

    def put_curves(self):
        """Gives the number of files."""
        rng, count = random.Random(0), 0
        for row in rows_of(self.book, "tests"):
            if row["#folder"].value and row["date"].value:
                (folder := self.path.parent / row["#folder"].value).mkdir(parents=True)
                for number, specimen in enumerate(self.tests[row["id"].value]["specimens"], 1):
                    (folder / f"{number}.csv").write_text(curve_of(specimen, rng), encoding="utf-8")
                    count += 1
        return count

    def _rows(self):
        book, facts = self.book, self.product.facts
        for key in ("product", "laboratory", "case+attestations"):
            yield from ((line, facts) for line in lines_of(book, key))
        for key in (marker(sheet["A1"].value) for sheet in book):
            if key.startswith("sizes"):
                yield from ((row, self.product.sizes[row["id"].value]) for row in rows_of(book, key))
        for row in (*rows_of(book, "batches"), *rows_of(book, "rigs")):
            tests = [self.tests[name] for name in row["#applies_to"].value.split("; ")]
            strength = STRENGTHS.get(tests[0].get("concrete"), 0)
            known = {"h": 250, "R_test": strength, "strengths": f"{strength - 1.2}; {strength + 0.3}; {strength + 0.9}"}
            known |= {"reinforced": any(test["series"] == "F8" for test in tests)}
            yield row, known | {"id": row["#scope"].value}
        yield from ((row, self.tests[row["id"].value]) for row in rows_of(book, "tests"))
        yield from (
            (line, self.tests[line["#applies_to"].value.split("; ")[0]]) for line in lines_of(book, "tests+shared")
        )
        for row in rows_of(book, "specimens"):
            specimen = self.tests[row["test.id"].value]["specimens"][row["number"].value - 1]
            yield row, specimen | {"T_max": round(1.1 * specimen.get("T_u", 0), 1)}

    def _value(self, key, row, known):
        if key in known or key in self.answers:
            return (known | self.answers)[key]
        target = row[f"{key} target"].value if f"{key} target" in row else None
        if numbers := [float(one) for one in re.findall(r"[\d.]+", target or "")]:
            return (
                math.ceil(numbers[0])
                if target.startswith("≥") and numbers[0] > 1
                else round(statistics.mean(numbers), 3)
            )
        if f"unaided {key}" in known:
            return known[f"unaided {key}"]
        fact = next(kind.facts[key] for kind in PACK.kinds.values() if key in kind.facts)
        assert fact.slot.type.name in ("boolean", "text"), f"nothing tells what to type for {key}"
        return {"boolean": True, "text": "Synthetic"}[fact.slot.type.name]

    def _changes(self):
        for sheet in self.book:
            for block in sheet.conditional_formatting:
                for rule in (rule for rule in block.rules if rule.formula[0].startswith("OR(")):
                    yield from ((sheet.cell(*place), rule) for one in block.sqref.ranges for place in one.cells)

    def _holds(self, cell, formula):
        for name, answer in re.findall(r'([$\w]+)="([^"]*)"', formula):
            if name.startswith("$"):
                other = cell.parent[f"{name[1:].rstrip('0123456789')}{cell.row}"]
            else:
                ((sheet, address),) = self.book.defined_names[name].destinations
                other = self.book[sheet][address]
            if other.value == answer or PLAIN_WORDS.get(other.value) == answer:
                return True
        return False


PACK = load_case({"standard": "gost-r-56731-2023"}).pack
PLAIN_WORDS = {"pullout": "pull-out", "pryout": "pry-out"}


def curve_of(specimen, rng):
    """Half a sine wave to the peak, through the displacement at half load, and a fall after it."""
    peak = specimen.get("N_max") or specimen["V_max"]
    travel = 3 * specimen.get("delta_half", specimen.get("delta_cont", 1))
    points = [(step / 20, math.sin(math.pi / 40 * step)) for step in range(21)] + [(1.1, 0.9), (1.2, 0.75), (1.3, 0.5)]
    noisy = [(x * travel, y * peak * (1 - abs(rng.gauss(0, 0.001)) * (y < 1))) for x, y in points]
    return "Load, kN;Displacement, mm\n" + "".join(f"{load:.3f};{moved:.4f}\n" for moved, load in noisy)


def four_sizes(folder):
    """Scheme 1 of a wedge anchor, with its curves and without the optional series."""
    product = Product("torque-controlled", 1, (8, 10, 12, 16))
    filler = Filler(planned(product.starter(), folder / "tests.xlsx"), product, {YELLOW}).fill()
    return filler, filler.put_curves()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        filled, curves = four_sizes(Path(scratch))
        print(anchorcheck.check(filled.path)["verdict"], f"with {curves} curves")
        print(filled.typed.total(), "cells typed:", dict(filled.typed))
