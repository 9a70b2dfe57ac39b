"""Dropping curves on a dossier's page, and judging them, without a browser."""

import html
import re
from itertools import pairwise

import lxml.html

from support import GOST

PLANNED = f"""standard: {GOST}
product: {{name: Small, anchor_type: torque-controlled, scheme: 4, R_un: 800, R_yn: 640}}
sizes: [{{id: M10, d: 10, h_ef: 60, A_s: 58}}, {{id: M12, d: 12, h_ef: 70, A_s: 84.3}}]
"""


def with_test(*specimens):
    test = "id: A1-M10, series: A1, size: M10, concrete: B25, crack: 0, R_test: 25, failure: pullout"
    return f"{PLANNED}tests: [{{{test}, specimens: [{', '.join(specimens)}]}}]\n"


def points(peak, slide=None, start=0):
    """In kN and mm. With `slide`, the anchor travels a millimetre at that load."""
    middle = [(slide, 0.6), (slide, 1.6)] if slide else [(0.6 * peak, 0.6)]
    corners = [(start, 0), *middle, (0.9 * peak, middle[-1][1] + 0.45), (peak, 2.5), (0.6 * peak, 4)]
    between = ((a, b, step / 8) for a, b in pairwise(corners) for step in range(8))
    return [(a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share) for a, b, share in between]


def export(peak, heading="Нагрузка, кН;Перемещение, мм\n", row="{load:.3f};{travel:.3f}\n", **shape):
    return heading + "".join(
        row.format(load=y, travel=x, newtons=y * 1e3, twice=x * 2) for y, x in points(peak, **shape)
    )


class Drop:
    """The page that confirms dropped files."""

    def __init__(self, tab, files=None, **body):
        """With no files, it asks for those that the dossier holds and does not use."""
        self.tab, self.taken = tab, tab.send("curves/dropped" if files else "curves/dropped/loose", files, **body)
        if "page" in self.taken:
            self.route = self.taken["page"].removeprefix(f"{tab.address}/")
            self.html = tab.get(self.route).text

    def find(self, path):
        return lxml.html.fromstring(self.html).xpath(path)

    def tile(self, name):
        return self.find(f"//li[span[@class='file' and contains(concat(@title, '|', .), '{name}')]]")[0]

    @property
    def states(self):
        return [tile.get("class").split()[1] for tile in self.find("//li[contains(@class, 'tile')]")]

    def answer(self, name, value=""):
        self.html = self.tab.send(f"{self.route}/answer", name=name, value=value)["html"]

    def say(self, what, name, value=""):
        """`what` is number or test for the file itself, and group or order for its kin."""
        tile = self.tile(name)
        holder = next(tile.iterancestors("section")) if what in ("group", "order") else tile
        self.answer(f"{what} {holder.get('id').partition('-')[2]}", value)

    def attach(self, **more):
        return self.tab.send(f"{self.route}/attach", stamp=self.find("//*[@id='attach']/@data-stamp")[0], **more)


def text_of(markup):
    plain = re.sub(r"<(script|style|svg)\b.*?</\1>|</?(i|sub|sup|span|a|b|s)\b[^>]*>", "", markup, flags=re.S)
    return " ".join(html.unescape(re.sub("<[^>]+>", " ", plain)).split())
