"""`curves` on a test: which file goes to which specimen."""

import openpyxl
import pytest
import yaml

import anchorcheck
from anchorcheck.case.loader import load_case
from support import run, series_of, small_dossier

HEAD = "A, mm;B, mm;Force\n"
COLUMNS = {"load": "Force, kN", "displacement": ["A", "B"]}
NAMES = ["a1-1.csv", "A1-2.csv", "a1-3.txt", "a1-10.csv", "a1-11.csv"]
PEAKS = [21, 19, 22, 18, 20]


def record(top):
    return "".join(f"{0.5 * x};{1.5 * x};{top * share}\n" for x, share in [(0, 0), (0.5, 0.5), (1.2, 1), (2, 0.5)])


@pytest.fixture
def case(tmp_path):
    """Saves a dossier whose A1 takes `curves`, and gives its path."""
    folder = tmp_path / "rig [1]"
    folder.mkdir()
    for name, top in zip(NAMES, PEAKS, strict=True):
        (folder / name).write_text(HEAD + record(top))
    for name in ("Thumbs.db", "~$a1-1.xlsx", "a1-1.jpg"):
        (folder / name).write_bytes(b"\0")
    (tmp_path / "all.csv").write_text(HEAD + "".join(map(record, PEAKS)))

    def save(name, specimens=None):
        dossier = small_dossier()
        series_of(dossier, "A1").update(curves={"file": name, **COLUMNS}, specimens=specimens, failure="pullout")
        (tmp_path / "case.yaml").write_text(yaml.safe_dump(dossier))
        return tmp_path / "case.yaml"

    return save


def of_a1(path, name="N_max"):
    values = anchorcheck.check(path)["values"]
    return [one["value"] for one in values if one["name"] == name and one["subject"]["series"] == "A1"]


@pytest.mark.parametrize(
    "name", ["rig [1]", "rig [1]\\A1-*", "r*/a1-*.???", "all.csv", ["rig [1]/a1-?.*", "rig [1]/a1-1?.csv"]], ids=str
)
def test_files_in_natural_order_make_the_specimens(case, name):
    assert of_a1(case(name)) == PEAKS


def test_listed_specimens_keep_their_facts(case):
    assert of_a1(case("rig [1]", [{}, {"N_1": 10}, {}, {}, {}]), "N_test") == [21, 12, 22, 18, 20]


@pytest.mark.parametrize(
    ("name", "specimens", "cause"),
    [
        ("rig [1]", [{}] * 4, r"curves found: 5 \(.*a1-11.csv\); specimens listed: 4"),
        ("rig [1]/*.csv", [{}] * 5, "curves found: 4"),
        ("rig [1]/b*", None, "no file of curves fits"),
        ("rug", None, "rug"),
        ("all.csv", [{"curve": {"file": "all.csv", "part": 2, **COLUMNS}}] * 5, "Keep one of the two"),
    ],
    ids=range(5),
)
def test_a_misfit_is_never_guessed_at(case, name, specimens, cause):
    with pytest.raises(anchorcheck.InputError, match=cause):
        anchorcheck.check(case(name, specimens))


def test_a_confined_case_lists_no_other_folder(case, tmp_path):
    with pytest.raises(anchorcheck.InputError, match="outside"):
        raise anchorcheck.InputError(load_case(case("../*"), confine=tmp_path).problems)


def test_a_workbook_names_the_set_once(case, tmp_path):
    (tmp_path / "out").mkdir()
    book = tmp_path / "out/tests.xlsx"
    run("plan", case("rig [1]/a1-*", [{}, {"N_1": 10}, {}, {}, {}]), "-o", book)
    cells = [cell for sheet in openpyxl.load_workbook(book) for row in sheet.values for cell in row]
    assert [cell for cell in cells if "rig [1]" in str(cell)] == ["../rig [1]/a1-*"]
    assert of_a1(book, "N_test") == [21, 12, 22, 18, 20]
