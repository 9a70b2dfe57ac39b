"""What must hold for any dossier."""

import copy
import json
import random

import pytest
import yaml

import anchorcheck
from anchorcheck.pack.loader import find_pack
from reference import make_dossier
from support import CASES, GOST

KINDS = find_pack(GOST).kinds


def keyed(entries, name):
    return {(entry[name], json.dumps(entry["subject"], sort_keys=True)): entry for entry in entries}


def values_without_order(result):
    """A pool goes by its first test's id and a specimen by its position, so neither is part of the key."""
    rows = []
    for entry in result["values"]:
        subject = {key: part for key, part in entry["subject"].items() if key not in ("test", "specimen")}
        rows.append(json.dumps([entry["name"], subject, entry["value"], entry.get("provisional")], sort_keys=True))
    return sorted(rows)


@pytest.mark.parametrize("seed", range(4))
def test_order_changes_no_value(seed):
    case = make_dossier(seed, diameters=2, depths=1 + seed % 2)
    shuffled, rng = copy.deepcopy(case), random.Random(seed)
    for items in (shuffled["sizes"], shuffled["tests"], *(test["specimens"] for test in shuffled["tests"])):
        rng.shuffle(items)
    first, second = anchorcheck.check(case), anchorcheck.check(shuffled)
    assert values_without_order(first) == values_without_order(second)
    assert first["parts"] == second["parts"]


def removable_facts(case):
    """Each fact that is not optional by declaration, with one place for each series where it stands."""
    places = {}
    for key, kind in KINDS["case"].children.items():
        entered = case.get(key, [])
        for record in [entered] if isinstance(entered, dict) else entered:
            for holder, facts in [
                (record, kind.facts),
                *((one, KINDS["specimen"].facts) for one in record.get("specimens", [])),
            ]:
                for name in holder.keys() & facts.keys():
                    declared = facts[name].declared
                    overrides = name in case["product"] and key == "sizes"
                    if not (declared.optional or declared.required or declared.default or overrides):
                        places.setdefault((key, record.get("series", ""), name), []).append(holder)
    return sorted(places.items(), key=lambda item: item[0])


def assert_removal_helps_nothing(case, rng, count):
    before = anchorcheck.check(case)
    findings, values = keyed(before["findings"], "rule"), keyed(before["values"], "name")
    for (_, _, name), holders in rng.sample(removable_facts(case), count):
        holder = rng.choice(holders)
        removed = holder.pop(name)
        after = anchorcheck.check(case)
        holder[name] = removed
        assert after["verdict"] != "pass" or before["verdict"] == "pass", name
        # A doubt goes with the number that it doubts; another part then asks for that number.
        for part in after["parts"].keys() - {"credibility"}:
            assert after["parts"][part] != "pass" or before["parts"][part] == "pass", (name, part)
        for key, finding in keyed([one for one in after["findings"] if one["part"] != "credibility"], "rule").items():
            assert finding["status"] != "pass" or findings.get(key, finding)["status"] == "pass", (name, key)
        for key, entry in keyed(after["values"], "name").items():
            assert entry["value"] is None or values.get(key, entry)["value"] == entry["value"], (name, key)


@pytest.mark.parametrize("seed", range(4))
def test_removing_a_fact_makes_nothing_pass_and_changes_no_number(seed):
    case = make_dossier(seed, diameters=1, depths=1, trouble=0.15, b15=False)
    for test in case["tests"]:
        test.setdefault("id", f"{test['series']}-{id(test)}")
    assert_removal_helps_nothing(case, random.Random(seed), 10)


def test_removing_a_fact_from_a_failing_example_makes_nothing_pass():
    case = yaml.safe_load((CASES / "three-failures.yaml").read_text(encoding="utf-8"))
    assert_removal_helps_nothing(case, random.Random(0), 15)


def test_trace_is_a_graph_that_ends_in_the_case_file():
    trace = anchorcheck.check(CASES / "three-failures.yaml", trace=True)["trace"]
    assert all(source < node["id"] for node in trace for source in node["inputs"])
    (failed,) = [node for node in trace if node.get("rule") == "steel-strength" and node["value"] is False]
    (measured,) = [trace[source] for source in failed["inputs"] if trace[source]["name"] == "sigma_b"]
    file, line = measured["origin"].split(":")
    assert f"sigma_b: {measured['value']}" in (CASES / file).read_text(encoding="utf-8").splitlines()[int(line) - 1]
    assert all(node["unmet"] for node in trace if node["role"] == "skipped" and "rule" in node)
