import docx
import openpyxl
import pytest

from keyboard import Keyboard, Keys
from visitor import case_naming, curve

_DROP = """
const transfer = new DataTransfer();
for (const [name, text] of Object.entries(arguments[0])) transfer.items.add(new File([text], name));
document.body.dispatchEvent(new DragEvent("drop", {dataTransfer: transfer, bubbles: true, cancelable: true}));
"""


@pytest.fixture(scope="module")
def address(browser, start_server, tmp_path_factory):
    with start_server(tmp_path_factory.mktemp("server")) as (_, address):
        yield address


@pytest.fixture
def user(browser, address, tmp_path):
    browser.execute_cdp_cmd("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(tmp_path)})
    browser.get_log("browser")
    browser.get(f"{address}?lang=en")
    yield Keyboard(browser, tmp_path)
    assert [entry["message"] for entry in browser.get_log("browser") if entry["level"] == "SEVERE"] == []


def enter(sheet, key, values):
    """Into the first rows under the heading, which is followed by a row of units."""
    heading = next(cell for row in sheet.iter_rows() for cell in row if cell.value == key)
    for below, value in enumerate(values, 2):
        sheet.cell(heading.row + below, heading.column, value)


def test_plan_workbook_check_explain_passport_by_keyboard(user):
    user.reach('a[href="/plan"]', Keys.ENTER)
    user.reach('[id="product.name"]', "Walker")
    user.reach('[id="product.anchor_type"]', Keys.DOWN)
    user.reach('[id="product.scheme"]', "4")
    user.reach('[id="product.R_un"]', "800")
    user.reach("#sizes", "M10x60")
    user.reach('[id="sizes[M10x60].T_inst"]', "45", Keys.ENTER)

    book = openpyxl.load_workbook(path := user.save("workbook.xlsx"))
    enter(book["Specimens"], "sigma_b", [810, 820, 791, 830, 840])
    book.save(path)

    user.reach('a[href="/check"]', Keys.ENTER)
    user.reach("#files", "")
    user.find("#files").send_keys(str(path))  # stands for the system's file dialog
    user.reach("#send", Keys.ENTER)
    assert "FAIL" in user.find("#verdict").text

    user.reach(".finding.fail [data-n]", Keys.ENTER)
    explanation = user.find("#trace[open]").text
    assert "791" in explanation and "800" in explanation and "Specimens!" in explanation
    user.press(Keys.ESCAPE)

    user.browser.execute_script("document.querySelector('.skip').focus()")  # in place of Shift+Tab to the top
    passport = docx.Document(user.save("passport.docx"))
    assert "Walker" in passport.element.xml


def test_a_form_follows_its_answers_and_survives_a_change_of_language(user):
    user.find('a[href="/plan"]').click()
    tool = user.find('[id="product.setting_tool"]')
    assert not tool.is_displayed()
    user.find('[id="product.anchor_type"] [value=screw]').click()
    user.until(tool.is_displayed)
    user.find('[id="product.R_un"]').send_keys("8,5")
    user.find("#language").click()
    user.find("html[lang=ru] #proceed")
    assert user.find('[id="product.R_un"]').get_attribute("value") == "8,5"
    assert user.find('[id="product.setting_tool"]').is_displayed()


def test_dropped_files_are_checked(user):
    user.browser.execute_script(_DROP, {"case.yaml": case_naming("curves/1.csv"), "1.csv": curve(23.45)})
    user.find("#verdict")
    assert "23.45" in user.find("main").text
