"""The workbook as its user meets it: colours, targets, and no word from inside the program."""

import io
import re

import openpyxl
import pytest

import anchorcheck
from anchorcheck.case.loader import load_case
from anchorcheck.case.tables.conventions import entered_kinds
from anchorcheck.infer.assessment import assess
from anchorcheck.show.workbook.writer import plan_workbook
from shown_words import in_workbook
from support import CASES, write_pack
from workbook_filling import GREEN, LILAC, YELLOW, Filler, Product, colour, four_sizes, lines_of, planned, rows_of

OTHER_ANSWERS = {"internal_thread": True, "loading": "stepped", "loading_time": 18, "strength_method": "cores"}


def opened(source, lang="en", rules=None):
    return openpyxl.load_workbook(io.BytesIO(plan_workbook(assess(load_case(source, rules)), lang)))


def rules_of(result, status):
    return {finding["rule"] for finding in result["findings"] if finding["status"] == status}


@pytest.mark.parametrize(
    ("product", "colours", "answers"),
    [
        (Product("torque-controlled", 3), {YELLOW, GREEN, LILAC}, OTHER_ANSWERS),
        (Product("displacement-controlled", 4), {YELLOW, GREEN}, {}),
        (Product("undercut", 2, undercut_setting="displacement"), {YELLOW, GREEN}, {}),
        (Product("screw", 1, setting_tool="both"), {YELLOW, GREEN}, {}),
    ],
)
def test_the_coloured_cells_make_a_pass_and_all_apply(tmp_path, product, colours, answers):
    path = planned(product.starter(), tmp_path / "a.xlsx")
    filler = Filler(path, product, colours, answers, heeds_changes=False).fill()
    result = anchorcheck.check(path)
    assert (result["verdict"], rules_of(result, "missing")) == ("pass", set())
    assert "unused-fact" not in rules_of(result, "note")
    assert max(sheet.max_column for sheet in filler.book) <= 30


def test_four_sizes_with_curves_take_under_400_cells_and_no_path(tmp_path):
    filler, curves = four_sizes(tmp_path)
    result = anchorcheck.check(filler.path)
    assert (result["verdict"], result["left_out"], curves) == ("pass", [], 146)
    assert filler.typed.total() < 400


@pytest.fixture(scope="module")
def fresh():
    return opened(Product("torque-controlled", 1).starter())


def test_no_measurement_or_attestation_is_printed(fresh):
    def printed(rows):
        return {
            key for row in rows for key, cell in row.items() if cell.value is not None and not key.endswith("target")
        }

    assert printed(rows_of(fresh, "tests")) == {"id", "#plan", "series", "size", "concrete", "crack", "#folder"}
    assert printed(rows_of(fresh, "specimens")) == {"test.id", "number", "#plan"}
    assert printed([*rows_of(fresh, "rigs"), *rows_of(fresh, "batches")]) == {"#scope", "#applies_to"}
    assert printed([*lines_of(fresh, "laboratory"), *lines_of(fresh, "case+attestations")]) == set()
    assert printed(lines_of(fresh, "tests+shared")) == {"#applies_to"}


def test_an_optional_series_has_no_yellow_cell(fresh):
    rows = [row for key in ("tests", "specimens") for row in rows_of(fresh, key) if row["#plan"].value == "optional"]
    colours = {colour(cell) for row in rows for cell in row.values()}
    assert LILAC in colours
    assert YELLOW not in colours


def test_a_torque_not_yet_given_does_not_hide_what_follows_from_it():
    starter = Product("torque-controlled", 4).starter()
    del starter["sizes"][0]["T_inst"]
    (size,) = rows_of(opened(starter), "sizes")
    assert [colour(size[key]) for key in ("T_inst", "T_eased")] == [YELLOW, YELLOW]
    assert (size["T_inst"].value, size["T_eased target"].value) == (None, "not yet known")


def guidance_on(cell):
    """Its hint, and the formulas that colour it."""
    (hint,) = (one.prompt for one in cell.parent.data_validations.dataValidation if cell.coordinate in one)
    blocks = (block for block in cell.parent.conditional_formatting if cell.coordinate in block)
    return hint, " ".join(rule.formula[0] for block in blocks for rule in block.rules)


def test_a_hint_gives_the_limit_of_its_row(fresh):
    rigs = {row["#scope"].value: row for row in rows_of(fresh, "rigs")}
    assert guidance_on(rigs["Repeated load"]["frequency"])[0] == "The standard asks for 5–7 Hz. Clause 7.8.2"
    assert [rigs[name]["frequency target"].value for name in ("Repeated load", "Tension")] == ["5–7", None]
    assert {row["R_test target"].value for row in rows_of(fresh, "batches")} == {"25–29", "60–70"}


@pytest.mark.parametrize("limit", [7, 9])
def test_a_limit_changed_in_a_rule_moves_the_hint_the_target_and_the_colour(tmp_path, limit):
    write_pack(tmp_path, f"  - {{check: c, clause: '4.2', for: item, title: t, require: 'x < {limit}'}}\n")
    (row,) = rows_of(opened({"standard": "tiny", "items": [{"id": "a"}]}, rules=tmp_path), "items")
    hint, formula = guidance_on(row["x"])
    assert (hint, row["x target"].value) == (f"The standard asks for < {limit}. Clause 4.2", f"< {limit}")
    assert float(re.search(r">=([\d.]+)", formula)[1]) == pytest.approx(limit)


def internal_names(pack):
    """Those that are words: a symbol such as `d` is the standard's own."""
    kinds = list(entered_kinds(pack.kinds["case"]))
    names = {name for kind in kinds for name in (kind.name, kind.declared.key or "", *kind.facts)}
    names |= {choice for kind in kinds for fact in kind.facts.values() for choice in fact.spellings.values()}
    names |= {name for one in pack.readings.values() for name in (one.id, *one.declared.choices)}
    return {name for name in names if re.search("[a-z]{3}", name)}


@pytest.mark.parametrize("lang", ["ru", "en"])
@pytest.mark.parametrize("name", ["plan", "studs", "breakout", "rebar"])
def test_no_internal_name_is_visible_and_no_sheet_is_wide(name, lang):
    source = Product("screw", 1, setting_tool="both").starter() if name == "plan" else CASES / f"{name}.yaml"
    case, book = load_case(source), opened(source, lang)
    typed = {str(record.facts["id"].value) for record in case.root.walk() if "id" in record.facts}
    words = {word for text in set(in_workbook(book)) - typed for word in re.findall(r"[\w\[\]#+-]+", text)}
    assert {word for word in words if re.search(r"_|\[|#\w|\drow", word)} == set()
    assert words & internal_names(case.pack) == set() or lang == "en"
    assert max(sheet.max_column for sheet in book) <= 30
