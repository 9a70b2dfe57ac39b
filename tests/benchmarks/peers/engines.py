"""Each engine on the same series. Times are CPU seconds within the process, the best of several rounds."""

import gc
import json
import shutil
import subprocess
import sys
import time
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

import yaml
from piece import Answer

import anchorcheck
from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess

HERE = Path(__file__).parent
PUBLICODES = "1.10.3"
# The rounding of αF in each peer's rules, and what stands there without it.
ROUNDING = {"publicodes.yaml": ("  arrondi: 9 décimales\n", ""), "zen.yaml": ("round(alpha_F, 9)", "alpha_F")}


class Run(NamedTuple):
    name: str
    load: float  # from the rules' text to the first answer, because some compiling waits for the first use
    seconds: dict[str, float]  # by what was timed
    answers: list[Answer]


def best(work, rounds):
    times = []
    for _ in range(rounds):
        result = None  # freeing the last round's result is no part of this one
        gc.collect()
        start = time.process_time()
        result = work()
        times.append(time.process_time() - start)
    return min(times), result


def case_of(some):
    tests = []
    for number, pair in enumerate(some):
        tests.append({"id": f"R{number}", **pair.reference})
        tests.append({"id": f"T{number}", "reference": f"R{number}", **pair.tested})
    return {"standard": "peers", "tests": tests}


def run_anchorcheck(pairs, rounds, matcher, folder):
    def check(case, rules=HERE / "rules", trace=False):
        return anchorcheck.check(case, rules=rules, matcher=matcher, trace=trace)

    whole, singles = case_of(pairs), [case_of([pair]) for pair in pairs]
    # A process compiles each folder once, so every round gets a copy.
    copies = [shutil.copytree(HERE / "rules", folder / f"{matcher}-{number}") for number in range(rounds)]
    check(singles[0])  # imports are not timed for any engine
    load, _ = best(lambda: check(singles[0], copies.pop()), rounds)
    case = load_case(whole, HERE / "rules")
    seconds = {"evaluation": best(lambda: assess(case, matcher), rounds)[0]}
    seconds["with reading and result"], result = best(lambda: check(whole), rounds)
    values = {(one["subject"]["test"], one["name"]): one["value"] for one in result["values"]}
    answers = [Answer(*(values[f"T{number}", name] for name in Answer._fields)) for number in range(len(pairs))]
    del result, values
    seconds["and the trace exported"] = best(lambda: check(whole, trace=True), rounds)[0]
    seconds["and a case for each series"] = best(lambda: [check(one, trace=True) for one in singles], rounds)[0]
    return Run(f"anchorcheck {anchorcheck.__version__}, {matcher}", load, seconds, answers)


def run_zen(pairs, rounds, rounded=True):
    import zen

    def compiled():
        return zen.ZenEngine().create_decision(zen.ZenDecisionContent(graph))

    graph, traced = _rules_as_json("zen.yaml", rounded), {"trace": True}
    # It takes JSON text faster than a dict.
    contexts = [json.dumps({"series": [pair.reference, pair.tested]}) for pair in pairs]
    load, _ = best(lambda: compiled().evaluate(contexts[0], traced), rounds)
    decision = compiled()
    seconds, responses = best(lambda: [decision.evaluate(context, traced) for context in contexts], rounds)
    assert all(response["trace"] for response in responses)
    results = [response["result"] | response["result"]["series"][1] for response in responses]
    answers = [Answer(*map(result.get, Answer._fields)) for result in results]
    return Run(f"zen-engine {version('zen-engine')}", load, {"evaluation, trace on": seconds}, answers)


def traced_beside_zen(pairs, rounds):
    """Seconds with the trace exported, ours and then zen-engine's. The two take turns."""
    whole = case_of(pairs)

    def ours():
        return best(lambda: anchorcheck.check(whole, rules=HERE / "rules", trace=True), 1)[0]

    times = [(ours(), *run_zen(pairs, 1).seconds.values()) for _ in range(rounds)]
    return tuple(map(min, zip(*times, strict=True)))


def install_publicodes(folder):
    options = ["--no-save", "--no-package-lock", "--ignore-scripts", "--no-audit", "--no-fund"]
    _output([shutil.which("npm"), "install", "--prefix", folder, *options, f"publicodes@{PUBLICODES}"])
    shutil.copy(HERE / "publicodes.mjs", folder)


def run_publicodes(pairs, rounds, folder, rounded=True):
    def facts(name, series):
        loads = {f"{name} . load{number}": load for number, load in enumerate(series["loads"], 1)}
        return loads | {f"{name} . {key}": value for key, value in series.items() if key != "loads"}

    job = {
        "rules": _rules_as_json("publicodes.yaml", rounded),
        "situations": [facts("reference", pair.reference) | facts("tested", pair.tested) for pair in pairs],
        "wanted": ["tested . mean", "tested . cv", "tested . K", "tested . characteristic", "alpha_F", "gamma"],
        "rounds": rounds,
    }
    reply = json.loads(_output(["node", folder / "publicodes.mjs"], json.dumps(job)))
    answers = [Answer(*answer) for answer in reply["answers"]]
    name = f"Publicodes {PUBLICODES}, Node {reply['node']}"
    return Run(name, reply["load"], {"evaluation": reply["seconds"]}, answers)


def _rules_as_json(name, rounded):
    text = (HERE / name).read_text(encoding="utf-8")
    assert ROUNDING[name][0] in text
    return json.dumps(yaml.safe_load(text if rounded else text.replace(*ROUNDING[name])))


def _output(words, given=""):
    done = subprocess.run(words, input=given, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        sys.exit(f"{' '.join(map(str, words))} failed:\n{done.stderr}")
    return done.stdout
