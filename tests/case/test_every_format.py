"""Any case keeps its verdict and its values through every format. Seeded."""

import csv
import json
import random

import openpyxl
import pytest
import yaml

import anchorcheck
from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from anchorcheck.show.workbook.writer import plan_workbook
from support import small_dossier

# Names that a table may take for something else: a summary, a remark, a heading, a number, a formula.
NAMES = [
    *("total", "total load", "Mean", "Среднее", "итого по оси А", "sum of loads", "max", "σ", "average load kN"),
    *("# 1", "#2", "id", "h_ef", "standard", "1", "007", "1,5", "1.10", "2026-03-14", "yes", "=A1", "+7", "a;b"),
    *('"q"', "№ 3", "mm", "Read me", "12 %", "то же", "n/a 2"),
]


def design_case(chance):
    def item(name):
        facts = {
            "h_ef": chance.choice([100, 100, 120.5, 200]),
            "f_cube": chance.choice([30, 30, 37.125]),
            "f_cyl": 25,
            "cracked": chance.random() < 0.5,
            "N_Ed": chance.choice([10, 20, 30, 400]),
            "gamma": 1.5,
        }
        return {"id": name} | {key: value for key, value in facts.items() if chance.random() < 0.9}

    return {"standard": "concrete-breakout", "items": [item(name) for name in chance.sample(NAMES, 9)]}


def dossier(chance):
    case, (size, *names) = small_dossier(), chance.sample(NAMES, 9)
    case["sizes"][0]["id"] = size
    for test, name in zip(case["tests"], names, strict=True):
        test |= {"id": name, "size": size}
        del test["specimens"][chance.randrange(3, 8) :]
    return case


def outcome(source):
    result = anchorcheck.check(source)
    values = {(one["name"], *one["subject"].values()): one["value"] for one in result["values"]}
    rounded = {key: f"{value:.9g}" if isinstance(value, float) else value for key, value in values.items()}
    return result["verdict"], rounded, result["left_out"]


def write_csv(path, rows, delimiter=";"):
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows(rows)
    return path


def saved_forms(case, folder, lang):
    (folder / "case.json").write_text(json.dumps(case), encoding="utf-8")
    (folder / "case.yaml").write_text(yaml.safe_dump(case, allow_unicode=True), encoding="utf-8")
    (folder / "case.xlsx").write_bytes(plan_workbook(assess(load_case(case)), lang))
    (folder / "sheets").mkdir()
    for sheet in openpyxl.load_workbook(folder / "case.xlsx", read_only=True):
        write_csv(folder / "sheets" / f"{sheet.title}.csv", sheet.values)
    return [folder / name for name in ("case.json", "case.yaml", "case.xlsx", "sheets")]


@pytest.mark.parametrize(("make", "seed"), [*((design_case, seed) for seed in range(6)), (dossier, 1)])
def test_a_case_is_the_same_in_every_format(tmp_path, make, seed):
    case = make(random.Random(seed))
    forms = saved_forms(case, tmp_path, ("en", "ru")[seed % 2])
    if "items" in case:  # also as a table of the user's own, with no mark of the plan's on any row
        keys = list(dict.fromkeys(key for item in case["items"] for key in item))
        rows = [["standard", case["standard"]], keys, *([item.get(key) for key in keys] for item in case["items"])]
        forms.append(write_csv(tmp_path / "own.csv", rows, ","))
    expected = outcome(case)
    for form in forms:
        assert outcome(form) == expected, form.name
