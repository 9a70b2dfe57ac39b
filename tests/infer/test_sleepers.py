"""An evaluator of only some rules starts from the finished run. It must come to what a fresh run of them does."""

import random

import pytest

from anchorcheck.base.problems import InputError
from anchorcheck.case.loader import load_case
from anchorcheck.formula.gaps import Gap, Unknown
from anchorcheck.infer.assessment import assess
from anchorcheck.infer.incremental import rounds
from anchorcheck.infer.incremental.change import Change
from anchorcheck.infer.incremental.evaluator import Evaluator
from anchorcheck.infer.naming import state_of
from assessed import assessed_example
from random_edits import random_edit
from support import small_dossier, write_pack


def every_rule(pack):
    return frozenset(rule for stage in pack.stages for rule in stage.rules)


def is_told(finding):
    return not finding.credibility and finding.rule != "unused-fact"


def decisions_or_refusal(assessing):
    try:
        assessment = assessing()
    except InputError as error:
        return error.say("en")
    subjects = [one for listed in assessment.world.subjects.values() for one in listed]
    places = {one: at for at, one in enumerate([*subjects, *assessment.world.set_aside])}

    def plain(value):
        if isinstance(value, Unknown):
            return sorted((places.get(subject, -1), fact or "") for subject, fact in value.waits)
        if isinstance(value, list):
            return [*map(plain, value)]
        return state_of(value) if isinstance(value, Gap) else places.get(value, value)

    def applied(subject):
        return {rule.id: plain(node.value) for rule, node in subject.decisions.items() if node.role == "derived"}

    return (
        [*map(applied, subjects)],
        [(one.value.slot.name, places[one.node.subject], plain(one.node.value)) for one in assessment.values],
        [(one.rule, places.get(one.subject), one.status) for one in assessment.findings if is_told(one)],
    )


def follow_edits(assessment, seed, starts, edits):
    """Each start is a new evaluator, since an edit may wake it wholly. Gives how many edits found it asleep."""
    rng, asleep = random.Random(seed), 0
    checks = [one.node for one in assessment.findings if one.node and one.node.rule]
    for start in range(starts):
        evaluator, kept = Evaluator(assessment, every_rule(assessment.pack)), Change()
        for step in range(edits):
            if rng.random() < 0.3:  # a trial that is left half done
                check, half = rng.choice(checks), evaluator.trial(random_edit(rng, assessment.case))
                decisions_or_refusal(lambda: (half.meets(check.rule, check.subject), assessment)[1])  # noqa: B023
            change = kept | random_edit(rng, assessment.case)
            trial = evaluator.trial(change)
            got = decisions_or_refusal(lambda: trial.assessment)  # noqa: B023
            assert got == decisions_or_refusal(lambda: assess(trial.case, trial=True)), (start, step)  # noqa: B023
            if not (trial.is_whole_run or isinstance(got, str)):
                asleep += evaluator.entry.world.sleepers is not None
                kept = change if rng.random() < 0.7 else Change()
    return asleep


@pytest.mark.parametrize(("name", "starts"), [("breakout", 8), ("rebar", 8), ("studs", 8), ("small", 5)])
def test_after_any_edits_the_decisions_are_those_of_a_fresh_run(name, starts):
    assessment = assess(load_case(small_dossier())) if name == "small" else assessed_example(name)
    assert follow_edits(assessment, name, starts, edits=3) >= 3


def tiny(tmp_path, rules, items):
    assessment = assess(load_case({"standard": "tiny", "items": items}, write_pack(tmp_path, rules)))
    return Evaluator(assessment, every_rule(assessment.pack)), assessment.case.root.children["items"]


def statuses(trial):
    return [(one.rule, one.status) for one in trial.assessment.findings]


def test_only_what_a_change_reaches_fires(tmp_path, monkeypatch):
    rules = """
    - {derive: doubled, gives: doubled, clause: "1", for: item, value: 2 * x, title: Doubled}
    - {check: enough, clause: "1", for: item, require: doubled >= y, title: Enough}
    """
    evaluator, records = tiny(tmp_path, rules, [{"id": name, "x": 20, "y": 15} for name in "abc"])
    fired, decide = [], rounds.decide
    monkeypatch.setattr(rounds, "decide", lambda world, rule, on: fired.append(rule.id) or decide(world, rule, on))
    assert [status for _, status in statuses(evaluator.trial(Change({records[1]: {"x": 7.0}})))] == [
        "pass",
        "fail",
        "pass",
    ]
    assert fired == ["doubled", "enough"]


def test_a_rule_that_the_matcher_had_ruled_out_wakes(tmp_path):
    rules = """
    - {derive: large, gives: large, clause: "1", for: item, value: x > 10, title: Large}
    - {check: any, clause: "1", for: item, require: y > 0, title: Any}
    - {check: enough, clause: "1", for: item, when: large, require: y >= 20, title: Enough}
    """
    evaluator, records = tiny(tmp_path, rules, [{"id": "a", "x": 5, "y": 15}])
    assert statuses(evaluator.trial(Change({records[0]: {"x": 12.0}}))) == [("any", "pass"), ("enough", "fail")]


def test_a_search_wakes_when_a_key_changes_and_nothing_is_left_asleep(tmp_path):
    rules = """
    - {derive: spare, gives: spare, clause: "1", for: item, value: y - 1, title: Spare}
    - {derive: step, gives: step, clause: "1", for: item, value: x + 0 * spare, title: Step}
    - {check: alone, clause: "1", for: item, require: "len(find(item, step=step)) == 1", title: Alone}
    - {check: enough, clause: "1", for: item, require: spare >= 10, title: Enough}
    """
    evaluator, records = tiny(tmp_path, rules, [{"id": "a", "x": 1, "y": 15}, {"id": "b", "x": 2, "y": 15}])
    alike = statuses(evaluator.trial(Change({records[0]: {"x": 2.0}})))
    assert alike == [("alone", "fail")] * 2 + [("enough", "pass")] * 2
    short = statuses(evaluator.trial(Change({records[0]: {"x": 2.0, "y": 5.0}})))
    assert short[2:] == [("enough", "fail"), ("enough", "pass")]


def test_a_change_that_cannot_be_true_is_refused(tmp_path):
    rules = """
    - {validate: ordered, clause: "1", for: item, require: y <= x, blame: y, title: Ordered}
    - {check: any, clause: "1", for: item, require: y > 0, title: Any}
    """
    evaluator, records = tiny(tmp_path, rules, [{"id": name, "x": 20, "y": 15} for name in "ab"])
    assert evaluator.trial(Change({records[0]: {"y": 16.0}})).assessment.verdict == "pass"
    with pytest.raises(InputError, match="Ordered"):
        evaluator.trial(Change({records[1]: {"x": 7.0}})).assessment  # noqa: B018
