import pytest

from anchorcheck.base.spelling import fold, suggestion


@pytest.mark.parametrize(("typed", "meant"), [("А1", "A1"), (" в 25", "B25"), ("М10х60", "m10×60"), ("ёж", "ЕЖ")])
def test_look_alikes_are_equal(typed, meant):
    assert fold(typed) == fold(meant)


def test_different_names_stay_different():
    assert len({fold(name) for name in ("B25", "Б25", "V25", "N1", "Н1")}) == 5


def test_only_a_close_name_is_suggested():
    assert "N_max" in suggestion("Nmax", ["N_max", "failure"]).say("ru")
    assert suggestion("colour", ["N_max", "failure"]).say("en") == ""
