import re
import shutil
from html.parser import HTMLParser
from io import BytesIO
from zipfile import ZipFile

import docx
import pytest
import yaml
from PIL import Image

from anchorcheck.base.problems import InputError
from anchorcheck.pack.extras.documents import described, description_of, descriptions_of
from anchorcheck.render.document import BLANK, Figure, Photograph, flat, rich
from anchorcheck.render.document import cells as cells_of
from anchorcheck.render.photographs import photograph
from assessed import assessed_example
from documents import assessed, blocks, built, cells, document_bytes, rows, tables, under, words
from support import CASES, run, series_of, small_dossier, write_pack

HOSTILE = '<script>alert(1)</script> {{7*7}} </style> "a_b" &amp;'


class Page(HTMLParser):
    def __init__(self, data):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(data.decode())

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)

    def handle_data(self, data):
        self.text += data


@pytest.fixture(scope="module")
def wedge():
    return assessed_example("wedge")


@pytest.fixture(scope="module")
def hostile():
    assessment = assessed(small_dossier(name=HOSTILE))
    assessment.world.root.around["product"].nodes["name"].value += "\x00\x1b\uffff"
    return assessment


@pytest.fixture
def wedge_case(tmp_path):
    """The passing example, to change and then assess."""
    shutil.copytree(CASES / "curves", tmp_path / "curves")
    case = yaml.load((CASES / "wedge.yaml").read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))

    def assess_it():
        (tmp_path / "case.yaml").write_text(yaml.safe_dump(case), encoding="utf-8")
        return assessed(tmp_path / "case.yaml")

    return case, assess_it


def test_values_round_to_the_safe_side_in_the_units_of_the_form():
    case = small_dossier(R_un=500, R_yn=420)
    case["sizes"][0] |= {"d": 12, "d_nom": 12, "d_drill": 12, "A_s": 84.39, "W_n": 109.2}
    document = built(case)
    assert cells(document, "А.2", "1.1") == ["42,1"]  # 84.39 · 500 = 42.195 kN
    assert cells(document, "А.2", "1.2") == ["1,43"]  # 1.2 · 500 / 420 = 1.4286
    assert cells(document, "А.3", "1.2") == ["—1)"]  # scheme 4 does not cover shear
    case["product"]["scheme"] = 3
    assert cells(built(case), "А.3", "1.2") == ["0,0655"]  # 1.4286 · 109.2 · 420 = 0.06552 kN·m
    assert cells(built(small_dossier(R_un=800, R_yn=660), lang="en"), "А.2", "1.2") == ["1.46"]  # 1.4545


def test_every_passport_value_of_the_pack_has_a_row(wedge):
    grids = [block.grid for block in description_of(wedge.pack, "passport").body if block.grid]
    shown = {(row.kind or grid.over, row.value) for grid in grids for row in grid.rows}
    kinds = wedge.pack.kinds.values()
    assert {(kind.name, name) for kind in kinds for name, value in kind.values.items() if value.passport} <= shown


def test_each_base_has_its_own_values(wedge):
    document = built(wedge, lang="en")
    for base in ("cracked", "uncracked"):
        subjects = (one for one in wedge.world.subjects["size_base"] if one.nodes["base"].value == base)
        earned = [one.nodes["N_n_p"].value / 1000 for one in subjects]
        printed = map(float, cells(document, "А.2", f"— {base} B25"))
        assert all(exact - 0.1 < shown <= exact for shown, exact in zip(printed, earned, strict=True))


def test_withheld_unknown_and_uncovered_values_are_dashes_with_reasons():
    case = small_dossier()
    series_of(case, "N1")["specimens"][0]["sigma_b"] = 700
    case["tests"].remove(series_of(case, "F1"))
    document = built(case, lang="en")
    notes = [flat(note) for note in tables(document, "А.2")[0].notes]
    for mark, (row, reason) in enumerate(
        (("1.1", "5.2.2"), ("— uncracked B25", "F1"), ("— cracked B25", "scheme 4")), 1
    ):
        assert cells(document, "А.2", row) == [f"—{mark})"]
        assert notes[mark - 1].startswith(f"{mark})") and reason in notes[mark - 1]


def test_an_anchor_out_of_scope_gets_no_values_and_no_conditions_of_use():
    document = built(small_dossier(static_loads=False), lang="en")
    assert cells(document, "А.2", "1.1") == ["—1)"]
    assert "Heavy concrete" not in words(document)


def test_the_single_anchor_restriction_names_its_sizes():
    case = small_dossier()
    assert "Single anchors only" not in words(built(case, lang="en"))
    for specimen, displacement in zip(series_of(case, "A1")["specimens"], (0.3, 0.6, 1, 1.5, 2), strict=True):
        specimen["delta_half"] = displacement
    assert "Single anchors only, no groups (5.8.3): M10." in words(built(case, lang="en"))


@pytest.mark.parametrize(("count", "landscape", "parts"), [(1, False, 1), (12, True, 1), (20, True, 2)])
def test_every_size_gets_a_column(count, landscape, parts):
    case = small_dossier() | {"tests": []}
    case["sizes"] = [case["sizes"][0] | {"id": f"M10x{100 + at}", "h_ef": 100 + at} for at in range(count)]
    document = built(case)
    assert (document.landscape, len(tables(document, "А.1"))) == (landscape, parts)
    assert cells(document, "А.1", "Эффективная") == [str(100 + at) for at in range(count)]


def test_only_a_pass_is_free_of_the_draft_mark(wedge, hostile):
    for assessment, is_draft in ((wedge, False), (hostile, True)):
        file = docx.Document(BytesIO(document_bytes(assessment, "passport", "docx", "ru")))
        assert ("ПРОЕКТ" in "".join(one.text for one in file.sections[0].header.paragraphs)) == is_draft
        page = document_bytes(assessment, "passport", "html", "ru").decode()
        assert ('@top-center { content: "ПРОЕКТ' in page) == ('class="watermark"' in page) == is_draft


def test_a_broken_condition_makes_values_provisional_until_it_is_accepted(wedge_case):
    case, assess_it = wedge_case
    del case["claims"]
    series_of(case, "A1")["d_cut"] = 10.6
    assessment = assess_it()
    document = built(assessment, lang="en")
    assert document.draft
    assert cells(document, "А.2", "— uncracked B25")[0].endswith("*")
    assert "* Provisional" in words(document)
    assert "В.1" in words(under(built(assessment, "protocol", "en"), "Series A1"))

    key = assessment.pack.kinds["acceptance"].declared.key
    case[key] = [{"clause": "В.1", "by": "Reviewer", "reason": "On the safe side"}]
    document = built(assess_it(), lang="en")
    verdict = next(at for at, one in enumerate(blocks(document)) if getattr(one, "style", "") == "verdict")
    assert "accepted deviations: 1" in flat(blocks(document)[verdict].content)
    assert "On the safe side" in flat(blocks(document)[verdict + 1].content)
    assert not document.draft


@pytest.mark.parametrize("name", ["passport", "protocol"])
def test_users_text_stays_text(name, hostile):
    page = Page(document_bytes(hostile, name, "html", "en"))
    assert "script" not in page.tags
    assert HOSTILE + "\ufffd" * 3 in page.text
    file = docx.Document(BytesIO(document_bytes(hostile, name, "docx", "en")))
    assert file.tables[0].cell(0, 1).text == HOSTILE + "\ufffd" * 3


def test_docx_is_made_for_editing_and_repeats_byte_for_byte(wedge):
    data = document_bytes(wedge, "protocol", "docx", "ru")
    assert data == document_bytes(assessed(CASES / "wedge.yaml"), "protocol", "docx", "ru")
    archive = ZipFile(BytesIO(data))
    assert {entry.date_time[0] for entry in archive.infolist()} == {2000}
    body, styles = (archive.read(f"word/{part}.xml").decode() for part in ("document", "styles"))
    assert set(re.findall(r'Style w:val="(\w+)"', body)) <= set(re.findall(r'w:styleId="(\w+)"', styles))
    assert '"subscript"' in body and "<w:tblHeader/>" in body and '"ru-RU"' in styles
    file = docx.Document(BytesIO(data))
    assert "NUMPAGES" in file.sections[0].footer._element.xml
    assert "Серия A1" in [one.text for one in file.paragraphs if one.style.name == "Heading 2"]
    assert len(file.inline_shapes) == 1


def test_a_whole_dossier_has_no_blanks_and_gives_shared_facts_once(wedge):
    document = built(wedge, "protocol", "en")
    assert not [
        row for one in tables(document) for row in one.rows if any(BLANK[0] in rich(c.content) for c in cells_of(row))
    ]
    assert words(document).count("Blown out twice") == 1
    assert "Reason: The crack gauge" in words(under(document, "Series A3"))


def test_every_fact_of_section_8_has_a_place(wedge):
    description = (wedge.pack.folder / "extras" / "protocol.yaml").read_text(encoding="utf-8")
    facts = (item for kind in wedge.pack.kinds.values() for item in kind.facts.items())
    wanted = {name for name, fact in facts if (fact.declared.clause or "").startswith("8.")}
    assert "hole_depth" in wanted and wanted <= set(re.findall(r"\w+", description))


def test_a_test_shows_its_own_facts_specimens_and_statistics():
    case = small_dossier() | {"laboratory": {"hole_cleaning": "Blown out"}}
    series_of(case, "F1")["hole_cleaning"] = "Brushed"
    case["tests"] = [series_of(case, "A1"), series_of(case, "F1")]
    series_of(case, "A1")["specimens"][0]["N_max"] = 21.3  # else F1 would be doubted as a scaled copy
    document = built(case, "protocol", "en")
    assert "Cleaning of the hole" not in words(under(document, "Series A1"))
    facts, specimens, statistics = map(rows, tables(under(document, "Series F1")))
    assert ["Cleaning of the hole", "Brushed"] in facts
    assert ["Date of the test", flat(BLANK)] in facts
    assert [row[3] for row in specimens] == ["18.62", "18.62", "19.00", "19.38", "19.38"]
    assert statistics == [["F1-M10-B25", "5", "19", "19", "2", "3.400", "17.71"]]  # 19 · (1 − 3.4 · 0.02)


def test_a_short_test_says_why_its_statistics_are_provisional():
    case = small_dossier()
    series_of(case, "F1")["specimens"].pop()
    document = built(case, "protocol", "en")
    assert "Б.2" in words(under(document, "Series F1"))
    assert "Б.2" not in words(under(document, "Series A1"))


def test_curves_carry_their_marks(tmp_path):
    (tmp_path / "one.csv").write_text("load kN,displacement mm\n0,0\n10,0.2\n17,1\n20,2\n15,3\n")
    case = small_dossier()
    series_of(case, "A1")["specimens"][0] = {"curve": "one.csv", "N_1": 17, "failure": "pullout"}
    (tmp_path / "case.yaml").write_text(yaml.safe_dump(case))
    (figure,) = (one for one in blocks(built(tmp_path / "case.yaml", "protocol")) if isinstance(one, Figure))
    assert {flat(one.label): one.points for one in figure.picture.markers} == {"Nmax": [(2, 20)], "N1": [(1, 17)]}


def test_photographs_are_shown_once_and_a_bad_one_leaves_a_placeholder(tmp_path):
    Image.new("RGB", (3300, 1100)).save(tmp_path / "rig.jpg")
    (tmp_path / "cut.jpg").write_bytes((tmp_path / "rig.jpg").read_bytes()[:900])
    case = small_dossier() | {"rigs": [{"id": "jack", "figures": ["rig.jpg", "cut.jpg"]}]}
    series_of(case, "A1")["figures"] = ["rig.jpg"]
    (tmp_path / "case.yaml").write_text(yaml.safe_dump(case))
    assessment = assessed(tmp_path / "case.yaml")
    document = built(assessment, "protocol", "en")
    good, bad = (one.picture for one in blocks(document) if isinstance(one, Figure))
    assert isinstance(good, Photograph) and Image.open(BytesIO(good.data)).size == (1600, 533)
    assert "cut.jpg cannot be shown" in flat(bad)
    assert "rig.jpg: see figure 1." in words(document)
    assert len(docx.Document(BytesIO(document_bytes(assessment, "protocol", "docx", "en"))).inline_shapes) == 1
    assert Page(document_bytes(assessment, "protocol", "html", "en")).tags.count("img") == 1


def test_a_photograph_is_turned_upright_and_a_clear_background_becomes_white():
    turned = Image.Exif()
    turned[0x0112] = 6
    Image.new("RGB", (40, 20)).save(camera := BytesIO(), "JPEG", exif=turned)
    assert Image.open(BytesIO(photograph(camera.getvalue()).data)).size == (20, 40)
    Image.new("RGBA", (4, 4)).save(drawing := BytesIO(), "PNG")
    assert Image.open(BytesIO(photograph(drawing.getvalue()).data)).getpixel((0, 0)) == (255, 255, 255)


@pytest.mark.parametrize("name", ["passport", "protocol"])
def test_the_commands_write_a_failing_dossier_and_refuse_other_endings(name, tmp_path):
    assert run(name, CASES / "three-failures.yaml", "-o", tmp_path / "out.DOCX").exit_code == 0
    assert docx.Document(tmp_path / "out.DOCX").tables
    refused = run(name, CASES / "three-failures.yaml", "-o", tmp_path / "out.pdf")
    assert refused.exit_code == 2 and ".docx or .html" in refused.output
    lacking = run(name, CASES / "rebar.yaml", "-o", tmp_path / "out.html")
    assert lacking.exit_code == 2 and "describe no document" in " ".join(lacking.output.split())
    assert [path.name for path in tmp_path.iterdir()] == ["out.DOCX"]


def tiny(tmp_path, body):
    rules = write_pack(tmp_path, "- {check: small, clause: '1', for: item, require: x < 5, title: Small}")
    (rules / "tiny" / "extras").mkdir()
    (rules / "tiny" / "extras" / "protocol.yaml").write_text(f"title: Sheet\nbody:\n  - {body}\n")
    return assessed({"format": 1, "standard": "tiny", "items": [{"id": "a", "x": 1.5}]}, rules)


def test_any_pack_may_describe_a_document(tmp_path):
    assessment = tiny(tmp_path, "table: {over: item, columns: [id, x, y]}")
    assert (described(assessment.pack), built(assessment, "protocol").title) == (["protocol"], "Sheet")
    assert rows(tables(built(assessment, "protocol"))[0]) == [["a", "1,5", flat(BLANK)]]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("table: {over: item, columns: [z]}", "z"),
        ("table: {over: item, columns: [x * 2]}", "no arithmetic"),
        ("table: {over: item, columns: [{value: x, unit: kN}]}", "kN"),
        ("{text: Words, standard: verdict}", "exactly one"),
    ],
)
def test_a_faulty_description_is_refused_with_its_line(tmp_path, body, cause):
    with pytest.raises(InputError, match=rf"protocol\.yaml:3: .*{cause}"):
        descriptions_of(tiny(tmp_path, body).pack)


@pytest.mark.parametrize("absent", [("crack", "R_test"), ("concrete",)])
def test_the_protocol_shows_entered_loads_while_their_series_is_undecided(absent):
    case = small_dossier()
    test = series_of(case, "F1")
    test["specimens"][0]["N_max"] = 17.77
    for fact in absent:
        del test[fact]
    assert "17.77" in words(built(case, "protocol", "en"))
