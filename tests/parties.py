"""The two parties of a review: one writes revisions of a dossier, the other fills in the workbook of remarks."""

import copy
import json
import shutil
from functools import cache

import openpyxl
import yaml

from support import CASES, run


def revision(folder, *edits, case="wedge"):
    """The path of a shipped example in a folder of its own, after each of `edits` has changed it."""
    dossier = copy.deepcopy(_example(case))
    for edit in edits:
        edit(dossier)
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copytree(CASES / "curves", folder / "curves", dirs_exist_ok=True)
    path = folder / "dossier.yaml"
    path.write_text(yaml.dump(dossier, Dumper=yaml.CSafeDumper, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


@cache
def _example(name):
    return yaml.load((CASES / f"{name}.yaml").read_text(encoding="utf-8"), yaml.CSafeLoader)


def named(dossier, name):
    return next(test for test in dossier["tests"] if test["id"] == name)


def top(**keys):
    return lambda dossier: dossier.update(keys)


def laboratory(**facts):
    return lambda dossier: dossier["laboratory"].update(facts)


def on_test(name, **facts):
    return lambda dossier: named(dossier, name).update(facts)


def on_specimen(name, number, **facts):
    return lambda dossier: named(dossier, name)["specimens"][number - 1].update(facts)


def without(name):
    return lambda dossier: dossier["tests"].remove(named(dossier, name))


def backwards(dossier):
    for rows in (
        *(test["specimens"] for test in dossier["tests"]),
        *(dossier[key] for key in ("tests", "sizes", "claims")),
    ):
        rows.reverse()


def result(*words):
    return json.loads(run(*words, "--format", "json").stdout)


def states(review):
    return {remark["number"]: (remark["clause"], remark["state"]) for remark in review["remarks"]}


def fill(path, rows, sheet=0):
    """`rows` gives, for a row's number, its reply, decision, name and reason: the last four columns."""
    book = openpyxl.load_workbook(path)
    for cells in book.worksheets[sheet].iter_rows():
        for cell, text in zip(cells[-4:], rows.get(cells[0].value, ()), strict=False):
            cell.value = text
    book.save(path)


def entered(path, sheet=0):
    rows = openpyxl.load_workbook(path).worksheets[sheet].iter_rows(values_only=True)
    return {row[0]: row[-4:] for row in rows}
