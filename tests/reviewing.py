"""Reviewing a dossier as the page's script does, without a browser."""

import html
import io
import json
import re

from support import GOST
from visitor import words, zipped

# Remark 1 is the superseded test, a doubt; the weak steel gets its own once that is settled.
SUBMITTED = f"""standard: {GOST}
product: {{name: Small, anchor_type: torque-controlled, scheme: 4, R_un: 800, R_yn: 640}}
readings: {{k-at-60: one}}
sizes: [{{id: M10, d: 10, h_ef: 60, T_inst: 45}}]
laboratory: {{loading: continuous, loading_time: 0.5}}
tests:
  - {{id: pull, series: A1, size: M10, concrete: B25, crack: 0, R_test: 25, specimens: [{{N_max: 21.5}}]}}
  - {{id: steel, series: N1, size: M10, specimens: [{{sigma_b: 860}}, {{sigma_b: 791}}, {{sigma_b: 852}}]}}
  - {{id: old, series: N1, size: M10, superseded: wrong batch, specimens: [{{sigma_b: 790}}]}}
accepted: [{{clause: "7.2.7", by: Maker, reason: The press is fast}}]
"""


def as_zip(case=SUBMITTED, **others):
    return {"small.zip": zipped({"small/case.yaml": case} | {f"small/{name}": one for name, one in others.items()})}


def _sent(files):
    return [(io.BytesIO(one.encode() if isinstance(one, str) else one), name) for name, one in files.items()]


def begin(visitor, files=None, **others):
    fields = {"files": files or as_zip(), **others}
    return visitor.post("/review", {name: _sent(one) for name, one in fields.items()})


class ReviewTab:
    """One open page of a review. It shows what it was last sent."""

    def __init__(self, visitor, address=None, lang="en"):
        self.visitor, self.lang = visitor, lang
        response = visitor.get(address, query_string={"lang": lang}) if address else begin(visitor)
        assert response.status_code == 200, words(response)
        self.address, self.text = response.request.path, response.text

    def card(self, name):
        return re.search(rf'(?s)<article id="{name}".*?</article>', self.text)[0]

    def state(self, name):
        return re.search('class="state">([^<]*)', self.card(name))[1]

    def telling(self, text):
        """The last card that holds it."""
        return re.findall('<article id="([^"]*)', self.text[: self.text.rindex(text)])[-1]

    def under(self, request):
        return re.search('href="#(remark-[0-9]+)', self.card(request))[1]

    def send(self, route, files=None, **body):
        data = {"edit": json.dumps({"by": "Reviewer", **body}), "files": _sent(files or {})}
        answer = self.visitor.post(f"{self.address}/{route}?lang={self.lang}", data).json
        self.text = answer["html"]
        told = re.search('id="moved" role="status">([^<]*)', self.text)[1]
        return html.unescape(told) or " ".join(problem["words"] for problem in answer.get("problems", ()))

    def decide(self, name, choice="agree", reason="Seen in the records", **more):
        row = re.search('data-row="([^"]*)', self.card(name))[1]
        return self.send("decide", row=row, choice=choice, reason=reason, **more)

    def download(self, name):
        return self.visitor.get(f"{self.address}/download/{name}", query_string={"lang": self.lang}).data
