"""Using the web page without a browser."""

import html
import io
import re
import zipfile

from support import GOST


class Visitor:
    def __init__(self, app):
        self.client = app.test_client()

    def get(self, address, **options):
        return _checked(self.client.get(address, follow_redirects=True, **options))

    def post(self, address, data, **options):
        return _checked(self.client.post(address, data=data, follow_redirects=True, **options))

    def upload(self, files, **fields):
        sent = [(io.BytesIO(_as_bytes(content)), name) for name, content in files.items()]
        return self.post("/check", {"files": sent, **fields})


def _checked(response):
    assert b"Traceback" not in response.data
    return response


def _as_bytes(content):
    return content.encode() if isinstance(content, str) else content


def words(response):
    """The text of the page, without its markup."""
    body = re.sub(r"<(script|style)\b.*?</\1>", "", response.text, flags=re.S)
    body = re.sub(r"</?(i|sub|sup|span|a|b)\b[^>]*>", "", body)
    return " ".join(html.unescape(re.sub("<[^>]+>", " ", body)).split())


def zipped(files):
    """A key may be a ZipInfo."""
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def curve(peak):
    return "Load, kN;Displacement, mm\n" + "".join(f"{peak * step / 10:.3f};{step / 10}\n" for step in range(11))


def case_naming(*curves):
    specimens = ", ".join(f"{{curve: '{name}'}}" for name in curves)
    return (
        f"standard: {GOST}\nproduct: {{anchor_type: torque-controlled, scheme: 4}}\nsizes: [{{id: M10, d: 10}}]\n"
        f"tests: [{{series: A1, size: M10, concrete: B25, crack: 0, R_test: 25, specimens: [{specimens}]}}]\n"
    )


def fastening(h_ef, name="one"):
    return (
        f"standard: concrete-breakout\nitems: [{{id: {name}, method: etag, h_ef: {h_ef}, f_cube: 25, cracked: true}}]\n"
    )
