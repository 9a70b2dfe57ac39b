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


# Holds back the answer to the next question until `release()`, as a busy server might.
_HOLD_ONE = """
const real = fetch;
fetch = async (address, {signal, ...rest}) => {
  fetch = real;
  const answer = await real(address, rest);
  await new Promise((resolve) => { window.release = resolve; });
  return answer;
};
"""


def test_a_calculator_follows_the_keys(user, address):
    browser = user.browser
    browser.get(f"{address.rstrip('/')}/form/concrete-breakout")
    depth, beside = user.find('[id="items[0].h_ef"]'), user.find(".beside")

    def shows(words):
        return user.until(lambda: words in beside.get_attribute("textContent"))

    user.reach('[id="items[0].h_ef"]', "1")  # under the least depth, but only half typed
    shows("waits for")
    assert not browser.find_elements("css selector", "[aria-invalid]")
    user.press(Keys.TAB)
    user.until(lambda: depth.get_attribute("aria-invalid"))

    user.press("C20")
    user.until(lambda: user.find('[id="items[0].f_cube"]').get_attribute("value") == "25")
    assert (
        "25" in user.find(".picker output").text and user.find('[id="items[0].f_cyl"]').get_attribute("value") == "20"
    )
    user.reach('[id="items[0].cracked"]', "y")
    depth.send_keys("00")
    shows("36†")  # 7.2 * sqrt(25) * 100 ** 1.5 N
    assert "= 100" in user.find(".beside svg").text and not depth.get_attribute("aria-invalid")

    browser.execute_script(_HOLD_ONE)
    depth.send_keys(Keys.BACKSPACE)
    user.until(lambda: browser.execute_script("return Boolean(window.release)"))
    depth.send_keys(Keys.BACKSPACE, Keys.BACKSPACE, "400")
    shows("288†")
    browser.execute_async_script("release(); setTimeout(arguments[0], 200)")
    assert "288†" in beside.text and browser.switch_to.active_element == depth

    user.find('[id="items[0].f_cube"]').send_keys(".5")
    assert user.find(".picker select").get_attribute("value") == ""
