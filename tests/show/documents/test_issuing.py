"""Documents ready to issue: their details, their order, and a protocol by series."""

import re
from io import BytesIO
from xml.etree import ElementTree
from zipfile import ZipFile

import docx
import pytest
import yaml
from PIL import Image

from anchorcheck.base.language import Text
from anchorcheck.pack.extras.documents import description_of
from anchorcheck.render.document import Section, flat
from anchorcheck.show.documents.builder import build_document
from assessed import assessed_example
from documents import assessed, blocks, built, document_bytes, rows, tables, under, words
from support import series_of, small_dossier

DETAILS = {
    "protocol_number": "17/25",
    "protocol_date": "2025-04-21",
    "passport_number": "P-3",
    "passport_date": "2025-04-25",
    "customer": "Customer_one",
    "laboratory_head": "Head of testing",
    "approved_by": "Approver",
    "approver_position": "Director",
    "letterhead": "head.png",
}


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issued")
    Image.new("RGB", (2000, 1000)).save(folder / "head.png")
    rig = {"id": "jack", "certificate": "C-77", "calibrated_until": "2025-12-01"}
    case = small_dossier() | {"documents": DETAILS, "laboratory": {"accreditation": "RU.00"}, "rigs": [rig]}
    (folder / "case.yaml").write_text(yaml.safe_dump(case))
    return assessed(folder / "case.yaml")


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("passport", ["№ P-3 от 25.04.2025", "Протокол испытаний № 17/25 от 21.04.2025", "Director", "Approver"]),
        ("protocol", ["№ 17/25 от 21.04.2025", "Head of testing", "C-77", "01.12.2025"]),
    ],
)
def test_details_are_shown_under_a_letterhead(issued, name, shown):
    document = built(issued, name)
    assert [one for one in (*shown, "Customer_one", "RU.00", "head.png") if one not in words(document)] == []
    assert document.footer.startswith(shown[0].partition(" от")[0])
    (picture,) = docx.Document(BytesIO(document_bytes(issued, name, "docx", "ru"))).inline_shapes
    assert (round(picture.width.mm), round(picture.height.mm)) == (70, 35)
    page = document_bytes(issued, name, "html", "ru").decode()
    assert page.index("<img") < page.index("<h1")


def test_the_caveat_is_signed_and_readings_and_hashes_follow_in_an_annex(issued):
    document = built(issued, lang="en")
    *signed, annex = document.blocks
    assert annex.new_page and flat(signed[-1].heading) == "Signatures"
    assert "damaged copy" in flat(signed[-2].content)
    annexed = words(document._replace(blocks=[annex]))
    assert issued.pack.sha256 in annexed and "Specimens in N1" in annexed


def test_a_document_dated_before_its_tests_is_doubted():
    case = small_dossier() | {"documents": {"passport_date": "2025-03-01"}}
    series_of(case, "F1")["date"] = "2025-03-02"
    (doubt,) = (one for one in assessed(case).findings if one.is_open_doubt and one.rule == "passport-after-tests")
    assert "F1-M10-B25" in doubt.detail.say("en") and "passport_date" in str(doubt.place)


def headings(table):
    return [flat(cell.content).replace("\u00a0", " ") for cell in table.head[-1]]


def said_of(document, name):
    """What the tables of a section say of one test or size, as pairs of a label and a value."""
    said = []
    for table in tables(document):
        head = headings(table) if table.head else []
        if not head:
            said += map(tuple, rows(table))
        elif name in head:
            said += [(row[0], row[head.index(name) - len(head)]) for row in rows(table)]
        elif head[0] != "What differs":
            own = [row for row in rows(table) if head[0] != "Tests" or name in row[0].split(", ")]
            said += [(f"{at} {label}", row[column]) for at, row in enumerate(own) for column, label in enumerate(head)]
    return set(said)


@pytest.mark.parametrize("example", ["wedge", "screw"])
def test_gathering_tests_by_series_loses_no_value(example):
    assessment = assessed_example(example)
    description = description_of(assessment.pack, "protocol")
    results = next(block for block in description.body if block.body and block.body[-1].by)
    gathered = build_document(assessment, description, "en")
    # The same items with a section for each test, and nothing stated beforehand for a size.
    results.body[-1].by, results.body[-1].heading = None, Text("Test {id}")
    grid = description.body[1].body[0].body[1].grid
    grid.rows = grid.rows[:1]
    apart = build_document(assessment, description, "en")
    sections = [one for one in blocks(apart) if isinstance(one, Section) and flat(one.heading)[:5] == "Test "]
    sizes = gathered._replace(blocks=tables(gathered, "Dimensions"))
    tests = {flat(one.heading)[5:]: said_of(apart._replace(blocks=[one]), None) for one in sections[1:]}
    assert len(tests) > 20
    for name, before in tests.items():
        facts = dict(before)
        series = under(gathered, f"Series {facts['Kind of test'].partition(',')[0]}")
        assert len(before) > 8 and before - said_of(series, name) - said_of(sizes, facts["Size"]) == set()


def test_a_test_that_differs_from_its_series_shows_its_own_conditions():
    case = small_dossier() | {"laboratory": {"hole_cleaning": "Blown out"}}
    first = series_of(case, "A1")
    case["tests"] += [first | {"id": f"more-{at}"} for at in range(7)]
    case["tests"][-1] |= {"hole_cleaning": "Brushed", "d_cut": 10.3}
    series = under(built(case, "protocol", "en"), "Series A1")
    assert words(series).count("Cube strength") == 1
    cleaning, drill = "Cleaning of the hole", "Measured drill diameter, mm"
    assert {(cleaning, "Brushed"), (drill, "10.3")} <= said_of(series, "more-6")
    assert {(cleaning, "Blown out"), (drill, "_" * 8)} <= said_of(series, "more-0")
    assert (cleaning, "Brushed") not in said_of(series, "more-0")


# The children that we write, in the order that the schema of WordprocessingML prescribes.
SEQUENCES = {
    "pPr": "pStyle keepNext pageBreakBefore numPr pBdr shd tabs spacing ind jc outlineLvl",
    "rPr": "rStyle rFonts b i color sz shd vertAlign lang",
    "tblPr": "tblStyle tblW tblBorders tblLayout tblCellMar",
    "tcPr": "tcW gridSpan vMerge vAlign",
    "style": "name basedOn next qFormat pPr rPr tblPr",
    "lvl": "start numFmt pStyle lvlText lvlJc pPr",
    "settings": "zoom compat",
}


def test_the_parts_of_a_docx_keep_to_the_schema(issued):
    archive = ZipFile(BytesIO(document_bytes(issued, "protocol", "docx", "en")))
    parts = {name: archive.read(name).decode() for name in archive.namelist() if re.fullmatch(r"word/\w+\.xml", name)}
    for element in (one for xml in parts.values() for one in ElementTree.fromstring(xml).iter()):
        if order := SEQUENCES.get(element.tag.partition("}")[2]):
            places = [order.split().index(child.tag.partition("}")[2]) for child in element]
            assert places == sorted(set(places))
    assert '<w:zoom w:percent="100"/>' in parts["word/settings.xml"]
    named = re.findall(r'<w:(?:\w+Style|basedOn|next) w:val="(\w+)"', "".join(parts.values()))
    assert "Item" in named and set(named) <= set(re.findall(r'w:styleId="(\w+)"', parts["word/styles.xml"]))
