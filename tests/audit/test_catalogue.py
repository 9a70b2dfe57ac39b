import json

import pytest

from anchorcheck.audit.catalogue import Catalogue
from anchorcheck.pack.loader import load_pack, pack_folders
from anchorcheck.render.text import write
from anchorcheck.show.rules.item import items_document
from anchorcheck.show.rules.records import Records


@pytest.fixture
def pack(tiny):
    tiny.table("{d: mm}", '["[6, 30]", 1.5]').rules(
        "derive: needed, gives: N_min, formula: '4', restored: true, unit: kN, symbol: N_0, "
        "value: 'k[d] * kN if reading.safe_side == \"upper\" else 0', examples: [{given: {d: 8}, then: 1.5}]",
        "check: strong, require: N >= N_min, remedy: {en: Replace it., ru: Замените.}",
        "check: dry, clause: '2', require: not wet",
    )
    return tiny.write(
        "extras/clauses.yaml",
        """\
        clauses:
          "1": {title: {en: Strength, ru: Прочность}}
          "2": {title: T, attested: [dry]}
          "3": {title: T, not_normative: {en: A definition., ru: Определение.}}
        formulas: {"4": {title: T}}
        tables: {"7": {title: T}}
        """,
    )


def shown(pack, name):
    return json.loads(pack.run("show", name, "--format", "json").output)["items"]


def test_the_list_accounts_for_each_clause(pack):
    (listed,) = json.loads(pack.run("list", "tiny", "--format", "json").output)["packs"]
    assert listed["counts"] == {"rules": 3, "examples": 1, "readings": 1}
    assert listed["coverage"]["clauses"] == {"encoded": 1, "attested": 1, "not_normative": 1, "unaccounted": 0}
    text = pack.run("list", "tiny").output
    for line in ("encoded: needed, strong, k", "attested: dry", "not normative: A definition.", "upper (default)"):
        assert line in text
    assert "без требований: Определение." in pack.run("list", "tiny", lang="ru").output
    assert "Rules 3, examples 1, readings 1." in pack.run("list").output


def test_a_reading_has_the_formula_numbers_of_its_rules(pack):
    row = "| 2 | (4) | `safe-side`<br>Side | Either \\| or | `upper`: above | `lower`: below |"
    assert row in pack.run("list", "tiny", "--readings", "--format", "markdown").output
    assert "| 2 | T | attested: dry |" in pack.run("list", "tiny", "--format", "markdown").output


def test_a_rule_is_shown_with_what_it_reads_and_feeds(pack):
    (rule,) = shown(pack, "needed")
    assert [one["id"] for one in rule["inputs"]] == ["bolt.d"]
    assert (rule["tables"], rule["readings"], rule["dependants"]) == (["k"], ["safe-side"], ["strong"])
    text = pack.run("show", "needed").output
    for part in ("needed †", "tiny/rules.yaml:2", "as written: k[d] * kN if", "{d: 8} → 1.5"):
        assert part in text
    assert "Замените." in pack.run("show", "strong", lang="ru").output


@pytest.mark.parametrize(
    ("name", "sorts"),
    [("1", ["clause"]), ("7", ["clause", "table"]), ("n_MIN", ["value"]), ("n", ["fact"]), ("safe_side", ["reading"])],
)
def test_anything_named_can_be_shown(pack, name, sorts):
    assert [item["sort"] for item in shown(pack, name)] == sorts


def test_a_slip_gets_a_suggestion(pack):
    result = pack.run("show", "strnog")
    assert result.exit_code == 2
    assert "Did you mean “strong”?" in result.output


def test_search_is_in_both_languages(pack):
    assert [item.name for item in Catalogue(load_pack(pack.folder)).search("диаметр")] == ["bolt.d"]


@pytest.mark.parametrize("name", pack_folders())
def test_everything_in_a_shipped_pack_can_be_shown(name):
    catalogue = Catalogue(load_pack(pack_folders()[name]))
    records = Records(catalogue, "ru")
    for item in catalogue.items:
        assert str(item.origin) in write(items_document([records.item(item)], "ru"))
