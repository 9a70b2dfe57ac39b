"""Both matchers against a direct calculation, past each limit of durable-rules."""

import random
from concurrent.futures import ThreadPoolExecutor
from importlib.util import find_spec

import pytest

import anchorcheck
from anchorcheck.infer.matching import agenda, matcher
from reference import make_dossier
from support import small_dossier, write_pack

needs_durable = pytest.mark.skipif(not find_spec("durable_rules_engine"), reason="durable-rules does not run here")
both = pytest.mark.parametrize("name", ["plain", pytest.param("durable", marks=needs_durable)])


def one(*tokens):
    return frozenset(tokens)


def random_productions():
    rng = random.Random(7)
    return [tuple(one(*rng.sample(range(60), rng.randint(1, 6))) for _ in range(rng.randint(1, 5))) for _ in range(150)]


@both
@pytest.mark.parametrize(
    "productions",
    [
        pytest.param([(one(0),)] * 300, id="300 rules on one condition"),
        pytest.param([(one(0), one(1 + n % 3)) for n in range(100)], id="100 joins on one fact"),
        pytest.param([(one(n),) for n in range(600)], id="600 values"),
        pytest.param([tuple(one(n) for n in range(40))], id="40 patterns"),
        pytest.param([(one(*range(600)), one(600))], id="600 choices in a pattern"),
        pytest.param(random_productions(), id="random"),
    ],
)
def test_each_production_fires_once_when_complete(name, productions):
    tokens = sorted(frozenset().union(*(pattern for production in productions for pattern in production)))
    random.Random(1).shuffle(tokens)
    built = matcher.build_matcher(name, productions)
    built.start().close()
    session, told, fired = built.start(), set(), set()
    for start in range(0, len(tokens), 7):
        told.update(tokens[start : start + 7])
        complete = {at for at, production in enumerate(productions) if all(pattern & told for pattern in production)}
        assert session.tell(tokens[start : start + 7]) == complete - fired
        fired = complete
    session.close()
    assert len(fired) == len(productions)


@needs_durable
@pytest.mark.parametrize("seed", range(6))
def test_matchers_give_the_same_result_and_trace(seed):
    case = make_dossier(seed, diameters=1, depths=2)
    durable, plain = (anchorcheck.check(case, matcher=name, trace=True) for name in ("durable", "plain"))
    assert (durable.pop("matcher"), plain.pop("matcher")) == ("durable", "plain")
    assert durable == plain


@needs_durable
def test_durable_is_the_default():
    assert anchorcheck.check(small_dossier())["matcher"] == "durable"


def test_plain_stands_in_where_durable_is_absent(monkeypatch):
    monkeypatch.setattr(matcher, "find_spec", lambda _: None)
    assert anchorcheck.check(small_dossier())["matcher"] == "plain"
    with pytest.raises(anchorcheck.InputError, match="--matcher plain"):
        anchorcheck.check(small_dossier(), matcher="durable")


def test_rule_that_never_fires_is_an_error(tmp_path, monkeypatch):
    rules = write_pack(tmp_path, "- {check: c, clause: '1', for: item, require: x > 0, title: T}")
    monkeypatch.setattr(agenda, "build_matcher", lambda _name, _productions: matcher.PlainMatcher([]))
    with pytest.raises(RuntimeError, match="lost"):
        anchorcheck.check({"standard": "tiny", "items": [{"x": 1}]}, rules=rules)


def test_threads_get_their_own_results():
    cases = [make_dossier(seed, diameters=1, depths=1) for seed in range(100, 108)]
    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(anchorcheck.check, cases))
    assert [result["values"] for result in together] == [
        anchorcheck.check(one, matcher="plain")["values"] for one in cases
    ]


def test_kept_answers_spare_the_matcher_and_change_nothing(tmp_path, monkeypatch):
    monkeypatch.setenv("ANCHORCHECK_CACHE", str(tmp_path / "cache"))
    written = """
    - {check: a, clause: '1', for: item, when: kind == "a", require: x > 0, title: A}
    - {check: b, clause: '1', for: item, when: kind == "b", require: x > 1, title: B}
    """
    rules = write_pack(tmp_path, written, "x: {label: x}\nkind: {label: kind, type: text, choices: [a, b]}")
    built, build = [], matcher.build_matcher
    monkeypatch.setattr(agenda, "build_matcher", lambda *given: built.append(1) or build(*given))

    def in_a_new_process(kind):
        agenda.agenda_for.cache_clear()
        return anchorcheck.check({"standard": "tiny", "items": [{"x": 1, "kind": kind}]}, rules=rules, trace=True)

    first = in_a_new_process("a")
    assert in_a_new_process("a") == first and len(built) == 1
    assert (first["verdict"], in_a_new_process("b")["verdict"], len(built)) == ("pass", "fail", 2)
