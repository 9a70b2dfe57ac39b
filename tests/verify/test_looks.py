"""Edits that leave a passport's text as it is, and change what is seen of it."""

import pytest

from anchorcheck.verify.reading.files import read_shown
from anchorcheck.verify.shown import Line, Table
from passports import BODY, edited, kinds, verified, written

STYLES = "word/styles.xml"
FIGURE = '<w:r><w:t xml:space="preserve">34.4</w:t></w:r>'
BEFORE_FIGURE = f"(?=</w:pPr>{FIGURE})"
DRAWING = '<w:r><w:drawing><anchor xmlns="urn:drawing"/></w:drawing></w:r>'


def run(look, text="34.4"):
    return f"<w:r><w:rPr>{look}</w:rPr><w:t>{text}</w:t></w:r>"


def doubts(data):
    shown = read_shown(data, "passport")
    cells = [cell for one in shown.items if isinstance(one, Table) for row in one.rows for cell in row]
    blocks = [one for one in shown.items if isinstance(one, Line | Table)]
    return shown.doubts.union(*(one.doubts for one in (*blocks, *cells, *shown.headers, *shown.footers)))


@pytest.mark.parametrize(
    ("part", "pattern", "replacement", "doubt"),
    [
        (BODY, FIGURE, run('<w:color w:val="FEFEFE"/>'), "hidden"),
        (BODY, FIGURE, run('<w:color w:val="000000" w:themeColor="background1"/>'), "hidden"),
        (BODY, FIGURE, run('<w:sz w:val="2"/>'), "hidden"),
        (BODY, FIGURE, run('<w:highlight w:val="black"/>'), "hidden"),
        (BODY, FIGURE, run('<w:vanish/><w:vanish w:val="0"/>'), "ambiguous"),
        (BODY, FIGURE, run("<w:strike/>"), "struck"),
        (BODY, FIGURE, run('<w:spacing w:val="-90"/>'), "looks"),
        (BODY, FIGURE, run('<w:rFonts w:ascii="Wingdings"/>'), "looks"),
        (BODY, FIGURE, f"<w:del><w:r><w:delText>1</w:delText></w:r></w:del>{FIGURE}", "tracked"),
        (BODY, FIGURE, f'<w:fldSimple w:instr="QUOTE 44.4">{FIGURE}</w:fldSimple>', "field"),
        (BODY, FIGURE, f'<w:r><w:sym w:char="0031"/></w:r>{FIGURE}', "unknown"),
        (BODY, FIGURE, f'{FIGURE}<w:r><w:footnoteReference w:id="1"/></w:r>', "comment"),
        (BODY, FIGURE, FIGURE + DRAWING, "overlay"),
        (BODY, "<w:sectPr>", "<w:p><w:r><w:pict/></w:r></w:p><w:sectPr>", "overlay"),
        (BODY, "<w:sectPr>", "<w:altChunk/><w:sectPr>", "unknown"),
        (BODY, BEFORE_FIGURE, '<w:numPr><w:numId w:val="1"/></w:numPr>', "looks"),
        (BODY, BEFORE_FIGURE, '<w:ind w:left="1500"/>', "displaced"),
        (BODY, BEFORE_FIGURE, "<w:framePr/>", "overlay"),
        (BODY, "<w:tblLayout", "<w:tblpPr/><w:tblLayout", "overlay"),
        (BODY, "<w:cantSplit/>", '<w:trHeight w:val="20" w:hRule="exact"/>', "displaced"),
        (BODY, r'<w:tcW w:w="\d+"', '<w:tcW w:w="9000"', "displaced"),
        (BODY, "</w:tcPr>", "<w:vMerge/></w:tcPr>", "hidden"),
        (STYLES, '<w:rPr><w:sz w:val="18"/>', "<w:rPr><w:vanish/>", "hidden"),
        (STYLES, "(?=</w:style>\\s*</w:styles>)", "<w:tblStylePr><w:rPr><w:vanish/></w:rPr></w:tblStylePr>", "hidden"),
        ("word/header.xml", "</w:p>", f"{DRAWING}</w:p>", "overlay"),
    ],
)
def test_what_word_may_show_otherwise_is_doubted(part, pattern, replacement, doubt):
    assert doubt in doubts(edited(written("wedge", "docx"), pattern, replacement, part))


@pytest.mark.parametrize(
    ("pattern", "replacement", "doubt"),
    [
        (">34.4<", " hidden>34.4<", "hidden"),
        (">34.4<", '><span style="color: #fff">34.4</span><', "hidden"),
        (">34.4<", '><span style="font-size: 0">34.4</span><', "hidden"),
        (">34.4<", '><span class="screen-only">34.4</span><', "overlay"),
        (">34.4<", '><bdo dir="rtl">34.4</bdo><', "unknown"),
        (">34.4<", ">34.4<style style='display: inline'>9</style><", "hidden"),
        (">34.4<", "><!-->9<!-- -->34.4<", "ambiguous"),
        (">34.4<", '>34.4<img src="x.png"><', "picture"),
        ("</style>", 'tr:nth-child(2) td::before { content: "1" }</style>', "overlay"),
        ("</style>", "@media print { .centred { visibility: hidden } }</style>", "hidden"),
        ("</style>", ":root { --soft: #fff }</style>", "looks"),
        ("</style>", "@import 'other.css';</style>", "looks"),
        ("</style>", "p { orphans: url(/*); color: #fff; x: */ 1) }</style>", "looks"),
        ("</head>", '<link rel="stylesheet" href="other.css"></head>', "script"),
        ("</main>", "<script>1</script></main>", "script"),
        ("<body>", '<body onload="go()">', "script"),
        ("</main>", '<div style="position: absolute; background: #fff"></div></main>', "overlay"),
        ("<tbody>", "<tbody>text", "ambiguous"),
    ],
)
def test_what_a_browser_may_show_otherwise_is_doubted(pattern, replacement, doubt):
    assert doubt in doubts(edited(written("wedge", "html"), pattern, replacement))


def test_a_hidden_true_figure_does_not_cover_for_a_false_one():
    found = verified(edited(written("wedge", "docx"), FIGURE, run("<w:vanish/>") + run("", "44.4")))
    assert [(one.doubt or one.shown, one.size) for one in found.differences] == [("44.4", "M10"), ("hidden", "M10")]


def test_a_raised_digit_is_another_figure():
    raised = run("", "3") + run('<w:vertAlign w:val="superscript"/>', "4") + run("", ".4")
    assert kinds(verified(edited(written("wedge", "docx"), FIGURE, raised))) == {"figure"}


def test_a_footer_may_say_nothing_of_its_own():
    assert kinds(verified(edited(written("wedge", "docx"), "wedge", "screw", "word/footer.xml"))) == {"margin"}


def test_what_word_does_on_saving_changes_nothing():
    mark = '<w:bookmarkStart w:id="0" w:name="_GoBack"/><w:bookmarkEnd w:id="0"/><w:proofErr w:type="gramStart"/>'
    split = run('<w:lang w:val="en-US"/>', "3") + mark + "<w:r><w:lastRenderedPageBreak/><w:t>4.4</w:t></w:r>"
    data = edited(written("wedge", "docx"), FIGURE, split)
    data = edited(data, "<w:p>", '<w:p w:rsidR="00A1" w:rsidRDefault="00A1">', count=0)
    for part in (BODY, STYLES):
        data = edited(data, '"TableSmall"', '"a5"', part, count=0)
    data = edited(data, "Times New Roman", "Arial", STYLES, count=0)
    assert verified(data).differences == []
