import json

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from anchorcheck.base.problems import InputError, Origin
from anchorcheck.read import limits
from anchorcheck.read.documents import from_mapping, read_json, read_yaml
from anchorcheck.read.tree import origin_at


@pytest.fixture(params=["libyaml", "python"])
def either_parser(request, monkeypatch):
    if request.param == "python":
        monkeypatch.delattr(yaml, "CBaseLoader", raising=False)


def test_scalars_stay_text_with_their_lines(either_parser):
    tree = read_yaml("a: 5.10\nb: no\nc:\n  - ~\n  - 'null'\n  - {d: }\ne: 25,4\n", "f", problems := [])
    assert tree == {"a": "5.10", "b": "no", "c": [None, "null", {"d": None}], "e": "25,4"}
    assert origin_at(tree, ["c", 2, "d"]) == Origin("f", 6)
    assert not problems


def test_own_keys_win_over_merged_ones_and_earlier_merges_over_later(either_parser):
    tree = read_yaml("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}\nd: *a", "f", problems := [])
    assert (tree["c"], tree["d"], problems) == ({"x": "3", "y": "1", "z": "2"}, {"x": "1", "y": "1"}, [])


def test_recoverable_problems_are_listed_together(either_parser):
    text = "a: {N: 25,4}\nb: {имя: ж, N: 25,4 кН, c: 1}\nc: [12,5]\na: 1\nd: [12, 5]\ne: !x y\nf: ['1','2']\n"
    tree = read_yaml(text, "f", problems := [])
    assert [(problem.origin.line, problem.message.key) for problem in problems] == [
        *((line, "read.yaml_split_number") for line in (1, 2, 3)),
        (4, "read.duplicate_key"),
        (6, "read.yaml_tag"),
    ]
    assert list(tree["b"]) == ["имя", "N", "c"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a: 1\nb: [1, 2\nc: 3\nd: 4", "f:2: .*bracket"),
        ("a: 1\nb: 'x\nc: 3", "f:2: .*quote"),
        ("a:\n\tb: 1", "f:2: .*tabs"),
        ('a: 1\nb: "curves\\c.csv"', "f:2: .*backslash"),
        ('a: 1\nb: "curves\\a1.csv"', "f:2: .*backslash"),
        ("a: 1\n---\nb: 2", "f:2: a second document"),
        ("a: &a [*a]", "f:1: .*refers to nothing"),
        ("a: 1\nb: \x07", "f:2: .*U\\+0007"),
        ("# nothing", "empty"),
        ("- 1", "name: value"),
        ("a: " + "[" * 5000, "nested"),
        ("a0: &a0 []\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(60)), "nested"),
        ("a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30)), "aliases repeat"),
    ],
    ids=range(13),
)
def test_broken_yaml_names_its_line(text, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read_yaml(text, "f", [])
    assert caught.value.say("ru") != caught.value.say("en")


def test_json_keeps_lines_and_reports_duplicates():
    tree = read_json('{"a": [1,2.5,\n true, null, "\\u0436\\""],\n"a": 0}', "f", problems := [])
    assert tree == {"a": ["1", 2.5, True, None, 'ж"']}
    assert origin_at(tree, ["a", 2]).line == 2
    assert [problem.origin.line for problem in problems] == [3]


@pytest.mark.parametrize(("text", "cause"), [('{\n"a": 1,5}', "f:2: broken JSON"), ("[" * 100_000, "nested")], ids="ab")
def test_broken_json(text, cause):
    with pytest.raises(InputError, match=cause):
        read_json(text, "f", [])


@pytest.mark.parametrize("read", [read_yaml, read_json])
def test_document_size_is_limited(monkeypatch, read):
    monkeypatch.setattr(limits, "DOCUMENT_BYTES", 5)
    with pytest.raises(InputError, match="larger than the limit"):
        read('{"a": 1}', "f", [])


def test_a_mapping_has_key_paths_for_origins_and_cannot_hold_itself():
    tree = from_mapping({"tests": ({"specimens": [{}, {"N_max": 2.5}]},)}, [])
    assert origin_at(tree, ["tests", 0, "specimens", 1, "N_max"]) == Origin("tests[0].specimens[1].N_max")
    looped = {}
    looped["a"] = looped
    with pytest.raises(InputError, match="nested"):
        from_mapping(looped, [])


WORDS = st.text('aя1,.:"\\ #-[{', min_size=1, max_size=5)
TREES = st.recursive(WORDS, lambda inner: st.lists(inner) | st.dictionaries(WORDS, inner), max_leaves=8)


@settings(derandomize=True, max_examples=50, deadline=None, database=None)
@given(st.dictionaries(WORDS, TREES, max_size=3))
def test_what_a_library_writes_is_read_back(tree):
    assert read_yaml(yaml.safe_dump(tree, allow_unicode=True), "f", []) == tree
    assert read_json(json.dumps(tree, indent=1), "f", []) == tree


def test_points_need_no_space_after_the_comma():
    problems = []
    assert read_yaml("anchors: [[0,0],[150,0]]", "case.yaml", problems) == {"anchors": [["0", "0"], ["150", "0"]]}
    assert problems == []
