import re

import pytest

from anchorcheck.web import limits
from anchorcheck.web.app import create_app
from anchorcheck.web.dossiers import Dossiers, Upload
from visitor import Visitor, fastening, words


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "localhost.other.example"},
        {"Host": "127.0.0.1.other.example:80"},
        {"Origin": "http://other.example"},
        {"Origin": "http://localhost:9"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "iframe"},
        {"Sec-Fetch-Site": "same-site", "Sec-Fetch-Dest": "script"},
    ],
)
def test_strangers_are_refused(visitor, headers):
    assert visitor.get("/check", headers=headers).status_code == 403
    assert visitor.post("/form/rebar-anchorage", {}, headers=headers).status_code == 403


def test_another_site_may_link_but_not_post(visitor):
    linked = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}
    assert visitor.get("/check", headers=linked).status_code == 200
    assert visitor.post("/check", {}, headers=linked).status_code == 403


@pytest.mark.parametrize("address", ["/", "/nowhere", "/case/unknown", "/case/rebar/download/report.html"])
def test_every_answer_is_sealed(visitor, address):
    headers = visitor.get(address).headers
    policy = dict(part.split(" ", 1) for part in headers["Content-Security-Policy"].split("; "))
    assert headers["Cache-Control"] == "no-store"
    assert policy["default-src"] == policy["frame-ancestors"] == "'none'"
    assert re.fullmatch(r"('sha256-\S+' ?)+", policy["script-src"])


def test_an_upload_has_a_random_id_and_can_be_forgotten(visitor, site):
    first, second = (visitor.upload({"case.yaml": fastening(100)}).request.path for _ in range(2))
    assert re.fullmatch("/case/[0-9a-f]{32}", first) and first != second
    assert list(site.scratch.folder.iterdir()) == []
    visitor.post(f"{first}/forget", {})
    assert [visitor.get(address).status_code for address in (first, second)] == [410, 200]


@pytest.mark.parametrize(("limit", "value"), [("KEPT_DOSSIERS", 2), ("KEPT_BYTES", 25)])
def test_the_dossier_unopened_for_longest_is_dropped(monkeypatch, limit, value):
    monkeypatch.setattr(limits, limit, value)
    dossiers = Dossiers()
    keys = [dossiers.keep(Upload({"a": bytes(10)})) for _ in range(2)]
    dossiers.find(keys[0])
    keys.append(dossiers.keep(Upload({"a": bytes(10)})))
    assert [dossiers.find(key) is not None for key in keys] == [True, False, True]


def test_an_upload_over_the_cap_is_explained(site, monkeypatch):
    monkeypatch.setattr(limits, "UPLOAD_BYTES", 2**20)
    response = Visitor(create_app(site)).upload({"big.csv": bytes(2**20)})
    assert response.status_code == 413 and "up to 1 MB" in words(response)


def test_a_fault_of_our_own_shows_nothing_of_itself(visitor, monkeypatch, caplog):
    def broken(case):
        raise RuntimeError("inner detail")

    monkeypatch.setattr("anchorcheck.web.opening.assess", broken)
    response = visitor.get("/case/rebar")
    assert response.status_code == 500 and "There is no result" in words(response)
    assert "inner detail" not in response.text and "inner detail" in caplog.text


def test_users_text_stays_text(visitor):
    marked = "<img src=x>"
    pages = [
        visitor.upload({f"{marked}.yaml": fastening(100, f"'{marked}'"), f"{marked}.png": b""}),
        visitor.upload({"case.yaml": fastening(f"'{marked}'")}),
        visitor.post("/form/concrete-breakout", {"items[0].h_ef": f'">{marked}', "items[0].cracked": marked}),
        visitor.get("/rules", query_string={"q": f'">{marked}'}),
    ]
    for page in pages:
        assert marked not in page.text and "&lt;img src=x&gt;" in page.text
