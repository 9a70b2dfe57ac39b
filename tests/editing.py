"""Editing a dossier as the page's script does, without a browser."""

import io
import json
import re

from anchorcheck.case.dossier.journal import read_journal
from support import GOST

SMALL = f"""# A synthetic case, with a comment that must not be lost.
standard: {GOST}
product: {{name: Small, anchor_type: torque-controlled, scheme: 4, R_un: 800, R_yn: 640}}
sizes: [{{id: M10, d: 10, h_ef: 60, T_inst: 45}}]
tests:
  - {{series: N1, size: M10, specimens: [{{sigma_b: 860}}, {{sigma_b: 841}}, {{sigma_b: 852}}]}}
  - {{series: A1, size: M10, concrete: B25, crack: 0, R_test: 25, specimens: [{{N_max: 21.5}}, {{N_max: 22.4}}]}}
"""
STRENGTH, LOAD = "tests/0/specimens/{}/sigma_b", "tests/1/specimens/{}/N_max"


class Tab:
    """One open page of a dossier. It knows of no edits but its own."""

    def __init__(self, visitor, address, by="Engineer", lang="en"):
        self.visitor, self.address, self.by, self.lang = visitor, address, by, lang
        self.seen = None
        self.send("regions")

    def get(self, route="", **query):
        return self.visitor.get(f"{self.address}/{route}".rstrip("/"), query_string={"lang": self.lang, **query})

    def send(self, route, files=None, **body):
        body = json.dumps({"seen": self.seen, "by": self.by, **body})
        sent = _parts(files or {})
        response = self.visitor.post(f"{self.address}/{route}?lang={self.lang}", {"edit": body, "files": sent})
        assert response.status_code == 200, response.text
        self.address, self.seen = response.json.get("address", self.address), response.json.get("seen", self.seen)
        return response.json

    def edit(self, *steps, **more):
        return self.send("edits", steps=steps, **more)

    def put(self, at, value, **more):
        return self.edit({"put": at, "value": value}, **more)

    def undo(self, **more):
        number = re.search(r'id="undo"[^>]* data-number="(\d+)"', self.send("regions")["html"])[1]
        return self.send("undo", number=int(number), **more)

    def cell(self, at):
        return re.search(r'data-saved="([^"]*)"', self.get("cell", at=at).text)[1]


def opened(visitor, files=None, **more):
    """Uploads the files, but spares the making of their report."""
    address = visitor.client.post("/check", data={"files": _parts(files or {"small.yaml": SMALL})}).location
    return Tab(visitor, address, **more)


def _parts(files):
    return [(io.BytesIO(one.encode() if isinstance(one, str) else one), name) for name, one in files.items()]


def changes(folder, number=-1):
    return [(one.at, one.fact, one.old, one.new) for one in read_journal(folder)[number].changes]
