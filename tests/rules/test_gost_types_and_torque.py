"""The familiar names of anchor types, and the torque of an anchor that is set by torque."""

import re
from contextlib import closing

import pytest

import anchorcheck
from anchorcheck.web.app import create_app
from anchorcheck.web.site import Site
from documents import built, words
from shown_words import in_workbook
from support import GOST, run, statuses
from visitor import Visitor

BY_TORQUE = [{"anchor_type": "torque-controlled"}, {"anchor_type": "undercut", "undercut_setting": "torque"}]
OTHERS = [{"anchor_type": "displacement-controlled"}, {"anchor_type": "undercut", "undercut_setting": "displacement"}]


def untorqued(**product):
    return {"standard": GOST, "product": {"scheme": 4, **product}, "sizes": [{"id": "M12", "d": 12, "h_ef": 70}]}


@pytest.fixture(scope="module")
def visitor():
    with closing(Site("ru")) as site:
        yield Visitor(create_app(site))


@pytest.mark.parametrize(
    ("typed", "stated"),
    [
        ("Клиновой", "с контролем момента затяжки"),
        ("wedge", "с контролем момента затяжки"),
        ("забивной анкер", "с контролем перемещения"),
        ("с контролем перемещения (например, забивной)", "с контролем перемещения"),
    ],
)
def test_a_familiar_name_is_read_but_the_passport_states_the_standards_type(typed, stated):
    assert f"Тип анкера: | {stated}\n" in words(built(untorqued(anchor_type=typed)))


def test_the_familiar_names_are_offered(visitor, tmp_path):
    run("init", "--lang", "ru", "-o", book := tmp_path / "a.xlsx")
    for offered in (
        visitor.get("/plan").text,
        run("init", "--lang", "ru").stdout,
        " ".join(in_workbook(book.read_bytes())),
    ):
        assert "клиновой" in offered
        assert "забивной" in offered


@pytest.mark.parametrize("product", BY_TORQUE + OTHERS)
def test_only_an_anchor_set_by_torque_must_state_it(visitor, product):
    is_required, result = product in BY_TORQUE, anchorcheck.check(untorqued(**product))
    assert result["verdict"] == "incomplete"
    assert ("missing" in statuses(result, "torque-declared")) == is_required
    assert any(row["series"] == "F9" for row in result["programme"]) == is_required


@pytest.mark.parametrize(("kind", "is_required"), [("torque-controlled", True), ("screw", False)])
def test_the_form_and_init_ask_for_it(visitor, kind, is_required):
    answers = {"product.anchor_type": kind, "product.scheme": "4", "product.setting_tool": "impact", "sizes": "12x70"}
    field = re.search(r'<input[^>]* name="[^"]*T_inst"[^>]*>', visitor.post(f"/form/{GOST}/fields", answers).text)[0]
    assert ('aria-required="true"' in field, 'placeholder="обязательно"' in field) == (is_required, is_required)
    told = run("init", "--type", kind, "--scheme", "4", "--size", "12x70", "--lang", "en").stderr
    assert ("not given yet: Setting torque" in told) == is_required
