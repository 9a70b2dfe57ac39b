"""The incremental evaluator against a fresh run of the changed case."""

import random

import pytest

from anchorcheck.base.problems import InputError
from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from anchorcheck.infer.incremental import rounds, shadows
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.incremental.cone import Cone
from anchorcheck.infer.incremental.evaluator import Evaluator
from anchorcheck.infer.incremental.standing import Standing
from anchorcheck.infer.naming import state_of
from anchorcheck.infer.partial import run_only
from anchorcheck.show.result import check_result
from assessed import assessed_example
from random_edits import random_edit
from reference import make_dossier
from support import small_dossier, write_pack


def result_or_refusal(assessing):
    try:
        return check_result(assessing(), "en", trace=True)
    except InputError as error:
        return error.say("en")


def follow_edits(assessment, seed, count):
    """Edits pile up, and now and then are dropped. Gives how many were followed without a whole run."""
    rng, evaluator, kept, followed = random.Random(seed), Evaluator(assessment), Change(), 0
    checks = [one.node for one in assessment.findings if one.node and one.node.rule]
    for step in range(count):
        change = kept | random_edit(rng, assessment.case)
        if rng.random() < 0.3:  # a trial that is left half done
            check = rng.choice(checks)
            half = evaluator.trial(random_edit(rng, assessment.case))
            result_or_refusal(lambda: (half.meets(check.rule, check.subject), assessment)[1])  # noqa: B023
        trial = evaluator.trial(change)
        got = result_or_refusal(lambda: trial.assessment)  # noqa: B023
        assert got == result_or_refusal(lambda: assess(trial.case, trial=True)), f"edit {step}"  # noqa: B023
        followed += not trial.is_whole_run
        if not trial.is_whole_run and isinstance(got, dict):
            kept = change if rng.random() < 0.85 else Change()
    return followed


@pytest.mark.parametrize(("name", "count"), [("breakout", 25), ("rebar", 25), ("studs", 25), ("small", 14)])
def test_after_any_edits_the_result_and_trace_are_those_of_a_fresh_run(name, count):
    assessment = assess(load_case(small_dossier())) if name == "small" else assessed_example(name)
    assert follow_edits(assessment, name, count) > count / 2


def specimens_of(assessment):
    records = (one.record for one in assessment.world.subjects["specimen"])
    return [one for one in records if "N_max" in one.facts and "N_1" not in one.facts]  # N_1 would bound the load


def test_a_change_stops_where_a_value_comes_out_the_same(tmp_path, monkeypatch):
    rules = """
    - {derive: capped, gives: capped, clause: "1", for: item, value: "min(x, 10)", title: Capped}
    - {derive: doubled, gives: doubled, clause: "1", for: item, value: 2 * capped, title: Doubled}
    - {check: enough, clause: "1", for: item, require: doubled >= y, title: Enough}
    """
    items = [{"id": "a", "x": 20, "y": 15}, {"id": "b", "x": 20, "y": 15}]
    assessment = assess(load_case({"standard": "tiny", "items": items}, write_pack(tmp_path, rules)))
    evaluator, record = Evaluator(assessment), assessment.case.root.children["items"][0]
    before = Standing(evaluator.trial(Change()))
    fired, decide = [], rounds.decide
    monkeypatch.setattr(rounds, "decide", lambda world, rule, on: fired.append(rule.id) or decide(world, rule, on))

    assert evaluator.trial(Change({record: {"x": 30.0}})).assessment.verdict == "pass"
    assert fired == ["capped"]
    moved = Standing(evaluator.trial(Change({record: {"x": 7.0}}))).since(before)
    assert fired == ["capped", "capped", "doubled", "enough"]
    assert moved.verdict == ("pass", "fail")
    assert [(old.status, new.status, new.rule) for old, new in moved.findings] == [("pass", "fail", "enough")]
    assert assessment.verdict == "pass" and record.facts["x"].value == 20


def test_an_earlier_trial_can_be_asked_again():
    assessment = assess(load_case(small_dossier()))
    evaluator, record = Evaluator(assessment), specimens_of(assessment)[0]
    weak, same = evaluator.trial(Change({record: {"N_max": 9000.0}})), evaluator.trial(Change())
    first = check_result(weak.assessment, "en")
    assert check_result(same.assessment, "en") == check_result(assessment, "en") != first
    assert check_result(weak.assessment, "en") == first


def compare_draws(assessment, seed, count):
    rng, records = random.Random(seed), specimens_of(assessment)
    cone, evaluator, outcomes = Cone(assessment, [(one, "N_max") for one in records]), Evaluator(assessment), []
    for _ in range(count):
        scatter = rng.choice((0.01, 0.1, 0.25))
        loads = [one.facts["N_max"].value * rng.lognormvariate(0, scatter) for one in records]
        outcome = cone.run(loads)
        trial = evaluator.trial(Change({one: {"N_max": n} for one, n in zip(records, loads, strict=True)}), once=True)
        fresh = [trial.twin(subject).nodes[value.slot.name].value for subject, value in cone.results]
        assert [one if state_of(one) == "known" else state_of(one) for one in outcome.values] == [
            one if state_of(one) == "known" else state_of(one) for one in fresh
        ]
        assert outcome.claims == [claim.finding.status == "pass" for claim in trial.assessment.claims]
        biting = ("fail", "limited")
        assert [
            (one.rule, evaluator.key(one.subject), one.status) for one in outcome.unmet if one.status in biting
        ] == [
            (one.node.rule, trial.key(one.subject), one.status)
            for one in trial.assessment.findings
            if one.status in biting and one.node.rule
        ]
        outcomes.append(outcome)
    assert cone.whole_runs < count
    return outcomes


@pytest.mark.parametrize("seed", range(2))
def test_the_lean_mode_agrees_with_whole_runs(seed):
    case = make_dossier(seed, scheme=1 + 3 * seed, diameters=1, depths=1, trouble=0, gaps=0)
    case["claims"] = [{"size": case["sizes"][0]["id"], "gamma_Np": 1}]
    outcomes = compare_draws(assess(load_case(case)), seed, 6)
    assert {one.claims[0] for one in outcomes} == {True, False}
    assert any(one.unmet for one in outcomes)


def with_a_superseded_test():
    case = small_dossier()
    repeat = next(one for one in case["tests"] if one["series"] == "A1")
    weaker = [one | {"N_max": 0.9 * one["N_max"]} for one in repeat["specimens"]]
    case["tests"].append(repeat | {"id": "first", "superseded": "a loose grip", "specimens": weaker})
    return assess(load_case(case))


def test_a_superseded_test_is_judged_as_in_a_fresh_run():
    assert follow_edits(with_a_superseded_test(), "superseded", 5) > 2


def test_a_superseded_test_can_be_given_another_specimen():
    assessment = with_a_superseded_test()
    evaluator, model = Evaluator(assessment), assessment.case.root.children["tests"][-1].children["specimens"][0]
    for change in (Change(copies=[(model, {"N_max": 9000.0})]), Change()):
        trial = evaluator.trial(change)
        assert check_result(trial.assessment, "en", trace=True) == check_result(assess(trial.case), "en", trace=True)
        assert not trial.is_whole_run


def test_a_superseded_test_is_not_run_afresh_for_each_changed_load(monkeypatch):
    assessment, runs = with_a_superseded_test(), []
    monkeypatch.setattr(shadows, "run_only", lambda *given: runs.append(given) or run_only(*given))
    evaluator, told = Evaluator(assessment), set()
    repeat, *_, first = (one for one in assessment.case.root.children["tests"] if one.facts["series"].value == "A1")
    for test, load in ((repeat, 21_000.0), (repeat, 15_000.0), (first, 12_000.0), (first, 25_000.0)):
        trial = evaluator.trial(Change({test.children["specimens"][0]: {"N_max": load}}))
        findings = check_result(trial.assessment, "en")["findings"]
        assert findings == check_result(assess(trial.case), "en")["findings"]
        told |= {one["message"] for one in findings if one["rule"] == "set-aside"}
    assert len(runs) == 1 and len(told) > 2
