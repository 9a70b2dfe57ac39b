"""Takes the manual's pictures of the web page, in both languages, into docs/images/. All their data is synthetic.

python tests/screenshots.py [FOLDER]
"""

import base64
import io
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

from PIL import Image

from browser import start_browser
from dropping import export
from keyboard import Keyboard, Keys
from support import CASES, ROOT

_WIDTH = 1100
_MARGIN = 8
_COLOURS = 96
_HEADINGS = {"en": "Load, kN;Displacement, mm\n", "ru": "Нагрузка, кН;Перемещение, мм\n"}
_ANCHOR = """standard: gost-r-56731-2023
product: {name: A-1, anchor_type: torque-controlled, scheme: 2, R_un: 800, R_yn: 640}
sizes:
  - {id: M10, d: 10, d_nom: 10, d_drill: 10, h_ef: 60, A_s: 43, W_n: 62.3, T_inst: 45}
  - {id: M12, d: 12, d_nom: 12, d_drill: 12, h_ef: 70, A_s: 62.2, W_n: 109, T_inst: 60}
"""
_WANTED = f"{_ANCHOR}claims: [{{size: M10, base: cracked, N_n_p: 9}}, {{size: M12, base: cracked, N_n_p: 12}}]"


class Photographer(Keyboard):
    def __init__(self, browser, address, lang, scratch, album):
        super().__init__(browser, scratch)
        self.address, self.lang, self.scratch, self.album = address, lang, scratch, album

    def open(self, route):
        self.browser.get(f"{self.address}{route}?lang={self.lang}")

    def upload(self, route, case):
        self.open(route)
        self.find("input[type=file]").send_keys(str(case))
        self.find("#send").click()
        self.find("#verdict")

    def drop(self, folder):
        data = {"items": [], "files": [str(folder)], "dragOperationsMask": 1}
        for step in ("dragEnter", "dragOver", "drop"):
            self.browser.execute_cdp_cmd("Input.dispatchDragEvent", {"type": step, "x": 300, "y": 300, "data": data})

    def take(self, name, first, last):
        """A strip of the page, from one element to another."""
        self.browser.execute_script("document.activeElement.blur(); scrollTo(0, 0)")
        upper, lower = self.find(first).rect, self.find(last).rect
        top = max(0, upper["y"] - _MARGIN)
        height = lower["y"] + lower["height"] + _MARGIN - top
        clip = {"x": 0, "y": top, "width": _WIDTH, "height": height, "scale": 1}
        shot = self.browser.execute_cdp_cmd("Page.captureScreenshot", {"clip": clip})
        picture = Image.open(io.BytesIO(base64.b64decode(shot["data"]))).convert("RGB")
        ending = ".ru.png" if self.lang == "ru" else ".png"
        picture.quantize(_COLOURS, Image.Quantize.FASTOCTREE).save(self.album / f"{name}{ending}", optimize=True)


def report(user):
    user.open("case/three-failures")
    user.take("web", "body", ".card")


def review(user):
    user.upload("review", CASES / "screw.yaml")
    user.take("review", "h1", "#remark-1")


def cheapest(user):
    (case := user.scratch / "wanted.yaml").write_text(_WANTED, encoding="utf-8")
    user.upload("check", case)
    user.find('#tabs a[href$="/cheapest"]').click()
    user.find("#start-forecast")
    user.take("cheapest", "#tabs", "#figures")


def curves(user):
    (case := user.scratch / "anchor.yaml").write_text(_ANCHOR, encoding="utf-8")
    (folder := user.scratch / "curves/A1/M10").mkdir(parents=True)
    for number, peak in enumerate((21.4, 20.3, 22.1, 23.2, 21.8), 1):
        record = export(peak, _HEADINGS[user.lang], slide=12 if number == 2 else None)
        (folder / f"{number}.csv").write_text(record, encoding="utf-8")
    user.upload("check", case)
    user.drop(user.scratch / "curves")
    user.find("#attach")
    user.take("attach", "h1", "#attach")
    user.focus("#attach")
    user.press(Keys.ENTER)
    user.find(".grip")
    user.take("judge", "#queue", "#verdicts")


@contextmanager
def server(folder):
    command = [sys.executable, "-m", "anchorcheck", "serve", "--port", "0", "--no-browser", "--folder", folder]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process.stdout.readline().strip()
        finally:
            process.terminate()


def main(album):
    with tempfile.TemporaryDirectory() as scratch, start_browser(Path(scratch, "chromium")) as browser:
        # Taller than any picture, so that the bar at the foot of the window stays out of it.
        window = {"width": _WIDTH, "height": 2000, "deviceScaleFactor": 1, "mobile": False}
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", window)
        browser.execute_cdp_cmd("Emulation.setScrollbarsHidden", {"hidden": True})
        for lang in ("en", "ru"):
            (shelf := Path(scratch, lang, "dossiers")).mkdir(parents=True)
            with server(shelf) as address:
                for scene in (report, review, cheapest, curves):
                    scene(Photographer(browser, address, lang, shelf.parent, album))


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "docs" / "images")
