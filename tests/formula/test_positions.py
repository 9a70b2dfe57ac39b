import anchorcheck
from anchorcheck.formula.gaps import NOT_APPLICABLE
from anchorcheck.formula.positions import index_in
from support import loads, series_of, small_dossier


def test_a_list_that_has_changed_is_searched_anew():
    first, second, stranger = object(), object(), object()
    items = [first, second]
    assert [index_in(one, items) for one in (first, second, stranger)] == [1, 2, NOT_APPLICABLE]
    items.reverse()
    assert index_in(first, items) == 2


def test_specimens_are_counted_on_through_their_pool():
    case = small_dossier()
    case["tests"].append(series_of(case, "F1") | {"id": "more", "specimens": loads(19.1)[:2]})
    subjects = (
        one["subject"] for one in anchorcheck.check(case, trace=True)["trace"] if one["subject"].get("series") == "F1"
    )
    assert {(one["test"], one["specimen"]) for one in subjects if "specimen" in one} == {
        ("F1-M10-B25", number) for number in range(1, 8)
    }
