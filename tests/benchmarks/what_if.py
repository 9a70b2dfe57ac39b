"""What a change costs within one process, in processor time."""

import gc
import random
import time

from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.incremental.cone import Cone
from anchorcheck.infer.incremental.evaluator import Evaluator

LOADS = ("N_max", "V_max")
CHANGED, DRAWS = 30, 20


def least_seconds(works, rounds):
    """The works take turns, so that a busy spell of the machine falls on all alike."""
    times = {name: [] for name in works}
    for _ in range(rounds):
        for name, work in works.items():
            gc.collect()
            gc.disable()
            start = time.process_time()
            work()
            times[name].append(time.process_time() - start)
            gc.enable()
    return {name: min(seconds) for name, seconds in times.items()}


def what_if(path, rounds):
    case, chance = load_case(path), random.Random(1)
    assessment = assess(case)
    specimens = assessment.world.subjects["specimen"]
    entered = [(one, name) for one in specimens for name in LOADS if one.nodes[name].role == "given"]
    loads = {(one.record, name): one.nodes[name].value for one, name in entered}
    evaluator, cone = Evaluator(assessment), Cone(assessment, list(loads))
    chosen = chance.sample(list(loads), min(CHANGED, len(loads)))

    def change_loads():
        # Each change comes on top of the last, as edits do, and is followed to the findings and the verdict.
        change = Change()
        for record, name in chosen:
            change |= Change({record: {name: loads[record, name] * chance.uniform(0.97, 1.03)}})
            assert evaluator.trial(change).assessment.verdict

    def draw():
        for _ in range(DRAWS):
            cone.run([chance.gauss(load, 0.05 * load) for load in loads.values()])

    works = {
        "whole": lambda: assess(case),
        "first": lambda: Evaluator(assessment).trial(Change()).assessment,
        "reset": lambda: evaluator.trial(Change()).assessment,
        "loads": change_loads,
        "draws": draw,
    }
    seconds = least_seconds(works, rounds)
    whole, one, drawn = seconds["whole"], seconds["loads"] / len(chosen), seconds["draws"] / DRAWS
    yield "A whole run, the case already read", f"{whole * 1000:.0f} ms", ""
    yield (
        "The evaluator's first trial",
        f"{seconds['first'] * 1000:.0f} ms",
        f"{seconds['first'] / whole:.1f} whole runs",
    )
    yield "One changed load", f"{one * 1000:.1f} ms", f"1/{whole / one:.0f} of a whole run"
    yield f"A lean draw of all {len(loads)} loads", f"{drawn * 1000:.1f} ms", f"1/{whole / drawn:.0f} of a whole run"
