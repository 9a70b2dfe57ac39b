"""A user of the web page in a real browser."""

import pytest

pytest.importorskip("selenium", reason="browser tests need selenium")

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait

_MOST_TABS = 400
_PASTE = """
const clipboardData = new DataTransfer();
clipboardData.setData("text/plain", arguments[0]);
document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
"""


class Keyboard:
    """A user with no mouse."""

    def __init__(self, browser, downloads):
        self.browser, self.downloads = browser, downloads

    def until(self, condition):
        return WebDriverWait(self.browser, 60, 0.05).until(lambda _: condition())

    def find(self, selector):
        return self.until(lambda: self.browser.find_element("css selector", selector))

    def press(self, *keys):
        ActionChains(self.browser, duration=0).send_keys(*keys).perform()

    def reach(self, selector, *keys):
        self.find(selector)
        for _ in range(_MOST_TABS):
            if self.browser.execute_script("return document.activeElement.matches(arguments[0])", selector):
                return self.press(*keys)
            self.press(Keys.TAB)
        pytest.fail(f"Tab never reaches {selector}")

    def save(self, name):
        self.reach(f'[id="{name}"]', Keys.ENTER)
        return self.until(lambda: next(self.downloads.glob(f"*{name}"), None))

    def focus(self, selector):
        """In place of many presses of Tab."""
        self.browser.execute_script("arguments[0].focus()", self.find(selector))

    def paste(self, rows):
        """As Excel puts a block on the clipboard."""
        self.browser.execute_script(_PASTE, "".join("\t".join(row) + "\r\n" for row in rows))

    def wait_until_saved(self):
        self.browser.execute_async_script("dossier.idle().then(arguments[0])")
        self.until(lambda: self.browser.execute_script("return !dossier.isBusy && !document.querySelector('[inert]')"))
