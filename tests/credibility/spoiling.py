"""Slips made in a passing dossier, one at a time, and what each does to the verdict and the passport."""

import copy
import random
from itertools import pairwise
from typing import NamedTuple

import yaml

from anchorcheck.base.problems import InputError
from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.incremental.evaluator import evaluator_of
from support import CASES

EXAMPLES = ("wedge", "screw", "undercut", "drop-in")
FORCES = ("N_max", "N_1", "V_max", "N_clamp", "N_cyc_max", "N_cyc_min")
NEVER_BETTER = ("× 10", "÷ 10", "× 1000")
COPIED = "series copied"
BETTER = 1.05


def swap_digits(number):
    """The first two neighbouring digits that differ."""
    letters = list(f"{number:g}")
    for left, right in pairwise([at for at, letter in enumerate(letters) if letter.isdigit()]):
        if letters[left] != letters[right]:
            letters[left], letters[right] = letters[right], letters[left]
            break
    return float("".join(letters))


CHANGES = {
    "× 10": lambda number: number * 10,
    "÷ 10": lambda number: number / 10,
    "× 1000": lambda number: number * 1000,
    "kgf for kN": lambda number: round(number * 1000 / 9.80665),
    "digits swapped": swap_digits,
}


class Slip(NamedTuple):
    kind: str
    fact: str
    paths: tuple  # of the cells that it changes
    source: tuple = ()  # of the specimens that are copied

    def made_in(self, case):
        spoilt = copy.deepcopy(case)
        for *way, last in self.paths:
            holder = at(spoilt, way)
            holder[last] = at(case, self.source) if self.source else round(CHANGES[self.kind](holder[last]), 9)
        return spoilt


def at(tree, path):
    for step in path:
        tree = tree[step]
    return tree


def example(name):
    """Without its claims, which would catch some slips and so flatter the count."""
    case = yaml.safe_load((CASES / f"{name}.yaml").read_text(encoding="utf-8"))
    case.pop("claims", None)
    for test in case["tests"]:
        for specimen in test["specimens"]:
            if "curve" in specimen:
                specimen["curve"] = str(CASES / specimen["curve"])
    return case


def numbers(tree, path=()):
    if isinstance(tree, dict | list):
        for key, branch in tree.items() if isinstance(tree, dict) else enumerate(tree):
            yield from numbers(branch, (*path, key))
    elif type(tree) in (int, float) and tree and path != ("format",):
        yield path


def slips_of(case, rng):
    """Every number outside the specimens; of each column of specimens, one cell and the whole; each series copied."""
    columns = {}
    for path in numbers(case):
        columns.setdefault((*path[:2], path[-1]) if "specimens" in path else path, []).append(path)
    for paths in columns.values():
        first = paths[0]
        name = next(step for step in reversed(first) if isinstance(step, str))
        fact = f"{case['tests'][first[1]]['series']}.{name}" if first[0] == "tests" else f"{first[0]}.{name}"
        for kind, change in CHANGES.items():
            cell = rng.choice(paths)
            if (kind != "kgf for kN" or name in FORCES) and change(at(case, cell)) != at(case, cell):
                yield Slip(kind, fact, (cell,))
                if len(paths) > 1 and kind != "digits swapped":
                    yield Slip(kind, f"{fact}, whole column", tuple(paths))
    yield from copies(case, rng)


def copies(case, rng):
    def columns(test):
        return len(test["specimens"]), list(test["specimens"][0])

    for index, test in enumerate(case["tests"]):
        sources = [
            place
            for place, other in enumerate(case["tests"])
            if columns(other) == columns(test)
            and other["specimens"] != test["specimens"]
            and (other["size"] == test["size"] or other["series"] == test["series"])
        ]
        if sources:
            source = ("tests", rng.choice(sources), "specimens")
            yield Slip(COPIED, test["series"], (("tests", index, "specimens"),), source)


def sample(name, seed, each):
    """Up to `each` slips of every kind in every fact of every series."""
    rng, groups = random.Random(seed), {}
    for slip in slips_of(example(name), rng):
        groups.setdefault((slip.kind, slip.fact), []).append(slip)
    return [slip for group in groups.values() for slip in rng.sample(group, min(each, len(group)))]


def passport(assessment):
    """Each number with its safe side, by name and subject."""
    sides = {}
    for result in assessment.values:
        node = result.node
        declared = node.subject.kind.values.get(node.slot.name)
        if declared and declared.passport in ("lower", "higher") and isinstance(node.value, float | bool):
            sides[node.slot.name, assessment.namer.name(node.subject, "en")] = float(node.value), declared.passport
    return sides


def gains(before, after):
    return [
        key
        for key, (new, side) in after.items()
        if key in before and (new > BETTER * before[key][0] if side == "lower" else BETTER * new < before[key][0])
    ]


class Trial:
    def __init__(self, name):
        self.case = example(name)
        self.original = assess(load_case(self.case))
        assert self.original.verdict == "pass"
        self.passport = passport(self.original)
        assert self.passport

    def change_to(self, spoilt):
        facts = {}
        for record, twin in zip(self.original.case.root.walk(), spoilt.root.walk(), strict=True):
            for name, given in twin.facts.items():
                if name != "curve" and given.value != record.facts[name].value:
                    facts.setdefault(record, {})[name] = given
        return Change(facts)

    def outcome(self, slip):
        """One of refused, doubted, stopped (by another part), harmless and better."""
        try:
            spoilt = load_case(slip.made_in(self.case))
            if spoilt.problems:
                return "refused"
            assessment = evaluator_of(self.original).trial(self.change_to(spoilt)).assessment
        except InputError:
            return "refused"
        if assessment.verdict == "pass":
            return "better" if gains(self.passport, passport(assessment)) else "harmless"
        return "stopped" if assessment.parts["credibility"] == "pass" else "doubted"
