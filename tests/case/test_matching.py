"""Names of files against tests and specimens. A wrong match is the fault; a question never is."""

import random
from functools import cache

import pytest

from anchorcheck.base.groups import grouped
from anchorcheck.case.matching.names import Lexicon
from anchorcheck.case.matching.numbers import specimen_numbers
from anchorcheck.case.matching.owners import Owner, Source, read_names
from anchorcheck.pack.extras.curves import curve_guide
from anchorcheck.pack.loader import find_pack
from support import GOST

LINES = ["A1 B25", "A2 B60", "A3 B25", "F1 B25", "F3 B25", "F3 B60", "F7 B25", "F10 B25", "V1 B25"]


def owner(series, size, concrete="B25", name=None, **more):
    traits = {"series": series, "size": size, "concrete": concrete}
    return Owner(name or f"{series}-{size}-{concrete}", traits, **{"room": 5} | more)


def programme(*sizes):
    return [owner(line.split()[0], size, line.split()[1]) for line in LINES for size in sizes]


USUAL = programme("M10", "M12", "M16")


@cache
def gost():
    return find_pack(GOST)


def matched(names, owners=USUAL):
    """For each name, "TEST NUMBER"; a doubt stands in place of what is not known."""
    pack = gost()
    guide, facts = curve_guide(pack).declared.names, pack.kinds["test"].facts
    traits = {trait: dict.fromkeys(facts[trait].slot.type.choices or (), ()) for trait in guide.traits}
    for size in {one.traits["size"] for one in owners}:
        diameter = size.lstrip("MМ").replace("х", "x").split("x")[0]
        traits["size"][size] = [form.format(d=diameter) for form in guide.traits["size"]]
    sources = [Source(name) if isinstance(name, str) else Source(*name) for name in names]
    readings = read_names(sources, owners, Lexicon(traits, guide.specimen, guide.number, guide.other, guide.warning))
    found = {one: one.doubt for one in readings}
    for same in grouped([one for one in readings if one.test], lambda one: one.test.name).values():
        numbers = specimen_numbers(same, same[0].test)
        found |= {one: f"{one.test.name} {number}" for one, number in zip(same, numbers, strict=True)}
    return list(found.values())


@pytest.mark.parametrize(
    "name",
    [
        "A1-M12-3.csv",
        "a1_m12_03.TXT",
        "А1 М12 обр. 3.csv",
        "а1м12обр3.csv",
        "A1M12B25_3.csv",
        "А1_M12_В25_образец_03.xlsx",
        "А1 М12 Б25 №3.csv",
        "Серия А1/М12/3.csv",
        "М12/А1/обр №3.csv",
        "A1/M12/3/data.csv",
        "A1/M12/Образец 3/export.csv",
        "Испытания 2025/Протокол 117/A1 M12/Specimen_RawData_3.csv",
        "3_A1_M12.csv",
        "3A1M12.csv",
        "A1-M12x80-3.csv",
        "А1 М12х100 3.csv",
        "A1 M12 × 80 #3.csv",
        "А-1 М-12 3.csv",
        "А1 Ф12 3.csv",
        "A1 Ø12 3.csv",
        "A1 d12 N3.csv",
        "A1.M12.3.csv",
        "A1.M12.3",
        "2025-03-17 A1 M12 3.csv",
        "A1_M12_3_17.03.2025.csv",
        "A1_M12_3_20250317_101503.csv",
        "вырыв А1 М12 h70 3 17.03.25 г.csv",
        "A1 M12 обр3 21,5кН.csv",
        "SeriesA1SizeM12Test3.csv",
        "A1 A2 A3/A1_M12_3.csv",
        "Анкер М500/A1/M12/A1-M12-3.csv",
        "A1 M12 (3).csv",
        "Протокол №2 А1 М12 3.csv",
        "Графики - копия/A1 M12 3.csv",
    ],
)
def test_a_name_as_a_tired_person_types_it(name):
    assert matched([name]) == ["A1-M12-B25 3"]


@pytest.mark.parametrize(
    ("name", "found"),
    [
        ("Ф7 М16 2.csv", "F7-M16-B25 2"),
        ("В1_М10_В25_4.csv", "V1-M10-B25 4"),
        ("F10-M10-1.csv", "F10-M10-B25 1"),
        ("F1-M10-1.csv", "F1-M10-B25 1"),
        ("Ф10 М10 1.csv", "F10-M10-B25 1"),
        ("А1 Ф10 1.csv", "A1-M10-B25 1"),
        ("Ф3/В60/М12/5.csv", "F3-M12-B60 5"),
        ("Ф10/1.csv", "contradictory"),
        ("F3 M12 1.csv", "several_tests"),
        ("A1 3.csv", "several_tests"),
        ("A1_12_3.csv", "several_tests"),
        ("M12 3.csv", "unnamed"),
        ("3.csv", "unnamed"),
        ("A1 M20 3.csv", "no_such_test"),
        ("A1 M120 3.csv", "no_such_test"),
        ("A11 M12 3.csv", "no_such_test"),
        ("A1 M12 B60 3.csv", "no_such_test"),
        ("B1 M12 3.csv", "no_such_test"),
        ("F9 M12 3.csv", "no_such_test"),
        ("N1 M12 3.csv", "unnamed"),
        ("A2/A1 M12 3.csv", "contradictory"),
        ("M10/A1 M12 3.csv", "contradictory"),
        ("M12/A1 M20 3.csv", "contradictory"),
        ("A1 M12 3 v2.csv", "contradictory"),
        ("A1 M12.csv", "A1-M12-B25 no_number"),
        ("A1 M12 3а.csv", "A1-M12-B25 no_number"),
        ("A1 M12 ch2.csv", "A1-M12-B25 no_number"),
        ("A1 M12 3 (2).csv", "A1-M12-B25 no_number"),
        ("A1 M12/обр 3/1.csv", "A1-M12-B25 no_number"),
        ("Партия 2/A1 M12.csv", "A1-M12-B25 no_number"),
        ("A1 M12 117.csv", "A1-M12-B25 odd_numbering"),
        ("A1 M12 3 повтор.csv", "A1-M12-B25 warned"),
        ("A1 M12 датчик 2.csv", "A1-M12-B25 no_number"),
        ("A1 M12 3 - Copy.csv", "A1-M12-B25 warned"),
    ],
)
def test_what_is_told_and_what_is_asked(name, found):
    assert matched([name]) == [found]


@pytest.mark.parametrize(
    ("sizes", "name", "found"),
    [
        (["M12"], "A1_3.csv", "A1-M12-B25 3"),
        (["M12"], "A1_M16_3.csv", "no_such_test"),
        (["M12"], "A1_16_3.csv", "stray_numbers"),
        (["M12"], "A1/16/3.csv", "stray_numbers"),
        (["M12"], "A1_16x100_3.csv", "stray_numbers"),
        (["M12x80", "M16x100"], "A1 M12 3.csv", "A1-M12x80-B25 3"),
        (["M12x80", "M16x100"], "A1 M12x100 3.csv", "no_such_test"),
        (["M12x80", "M16x100"], "A1-M12-100-3.csv", "stray_numbers"),
        (["M12x80", "M12x100"], "A1 M12 3.csv", "several_tests"),
        (["M12x80", "M12x100"], "A1-M12-100-3.csv", "A1-M12x100-B25 3"),
        (["M12x80", "M12x100"], "M12/А1 М12Х80 3.csv", "A1-M12x80-B25 3"),
        (["M12", "M12x100"], "A1 M12 3.csv", "several_tests"),
        (["M12", "M12x100"], "A1 M12x110 3.csv", "several_tests"),
        (["М12х80"], "a1 m12x80 3.csv", "A1-М12х80-B25 3"),
        (["8x60", "10x80"], "A1 10x80 3.csv", "A1-10x80-B25 3"),
        (["8x60", "10x80"], "A1 d8 3.csv", "A1-8x60-B25 3"),
        (["6", "8"], "A1 8 обр 4.csv", "A1-8-B25 4"),
        (["6", "8"], "A1 8 6.csv", "contradictory"),
    ],
)
def test_sizes(sizes, name, found):
    assert matched([name], programme(*sizes)) == [found]


def test_two_lengths_are_not_one_size():
    assert matched(["A1 M12x80 1.csv", "A1 M12x100 2.csv"]) == ["mixed", "mixed"]


def test_the_short_name_is_taken_once_the_longer_has_its_own_files():
    twins = [owner("A3", "M12", name="A3-M12-first"), owner("A3", "M12", name="A3-M12")]
    assert matched(["A3-M12-1.csv"], twins) == ["several_tests"]
    assert matched(["A3-M12-1.csv", "A3-M12-first-1.csv"], twins) == ["A3-M12 1", "A3-M12-first 1"]
    found = matched(["A1 M12 1.csv", "A1 M12x100 1.csv"], programme("M12", "M12x100"))
    assert found == ["A1-M12-B25 1", "A1-M12x100-B25 1"]
    assert matched(["F3 M12 1.csv", "F3 M12 B60 1.csv"]) == ["several_tests", "F3-M12-B60 1"]


def test_a_tests_own_name():
    owners = [owner("A1", "M12", name="A1-M12"), owner("A1", "M12", name="A1-M12-2"), owner("A2", "M12", name="Т-17")]
    names = ["T17_4.csv", "A1-M12-2-3.csv", "A1 T17 1.csv"]
    assert matched(names, owners) == ["Т-17 4", "A1-M12-2 3", "no_such_test"]
    assert matched(["A1-M12-2.csv"], owners) == ["several_tests"]
    assert set(matched(["A1-M12-1.csv", "A1-M12-2.csv", "A1-M12-2 (1).csv"], owners)) == {"several_tests"}


def numbered(*stems, **more):
    sources = [f"A1 M12/{one}.csv" if isinstance(one, str) else (f"A1 M12/{one[0]}.xlsx", *one[1:]) for one in stems]
    return " ".join(one.split()[-1] for one in matched(sources, [owner("A1", "M12", **more)]))


@pytest.mark.parametrize(
    ("stems", "found"),
    [
        (["5", "1", "3"], "5 1 3"),
        (["1", "2", "3", "4", "5", "6", "7"], "1 2 3 4 5 6 7"),
        (["117-1", "117-2"], "1 2"),
        (["1-1", "1-2", "1-3", "1-4", "1-5"], "1 2 3 4 5"),
        (["3-1", "3-2"], "no_number no_number"),
        (["0.3", "0.5"], "no_number no_number"),
        (["1", "брак/2"], "1 warned"),
        (["0", "1", "2"], "odd_numbering " * 3),
        (["2", "3", "4", "5", "6"], "odd_numbering " * 5),
        (["6", "7"], "odd_numbering " * 2),
        (["curve", "curve (1)", "curve (2)"], "no_number odd_numbering odd_numbering"),
        (["1", "2", "02"], "1 same_number same_number"),
        (["1", "2", "итог"], "1 2 no_number"),
        ([("all", 1), ("all", 2), ("all", 3)], "1 2 3"),
        ([("обр 4-5", 1), ("обр 4-5", 2), ("1-3", 1), ("1-3", 2), ("1-3", 3)], "4 5 1 2 3"),
        ([("all", 1, "Обр. 3"), ("all", 2, "Обр. 1")], "3 1"),
        ([("all", 1, "Лист1"), ("all", 2, "Лист2")], "1 2"),
        ([("all", 1, "Лист2"), ("all", 2, "Лист1")], "no_number no_number"),
        ([("3", 1), ("3", 2)], "no_number no_number"),
        ([("a", 1), ("a", 2), ("b", 1), ("b", 2)], "no_number " * 4),
        ([("all", 1), ("all", 2), "1"], "no_number no_number 1"),
    ],
)
def test_numbering(stems, found):
    assert numbered(*stems) == found.strip()


def test_a_specimen_is_added_only_after_the_others_have_curves():
    assert numbered("6", with_curves=frozenset(range(1, 6))) == "6"
    assert numbered("6", with_curves=frozenset(range(1, 5))) == "odd_numbering"


def test_sheets_may_name_their_tests():
    sheets = [("M12.xlsx", 1, "A1 обр 2"), ("M12.xlsx", 2, "A3 обр 1")]
    assert matched(sheets) == ["A1-M12-B25 2", "A3-M12-B25 1"]


def typed(test, number, style, chance):
    """`style` is the same for the files of one laboratory, and `chance` is each file's own."""
    series, size, concrete = test.traits.values()
    between, mark = style.choice(["-", "_", " ", ". "]), style.choice(["", "обр. ", "образец_0", "№", "sp", "0"])
    parts = [series, size + style.choice(["", "x80", "х110"]), concrete]
    style.shuffle(parts)
    parts = [one.translate(str.maketrans("AMBFV", "АМВФВ")) if chance.random() < 0.5 else one for one in parts]
    parts = [one.lower() if chance.random() < 0.3 else one for one in parts]
    depth, tail = style.randrange(4), style.choice(["", " 17.03.2025", "_raw", " вырыв"])
    stem = between.join([*parts[depth:], f"{mark}{number}"]) + tail
    return "/".join([style.choice(["Графики", "2025", "lab 7"]), *parts[:depth], f"{stem}.csv"])


@pytest.mark.parametrize("seed", range(5))
def test_whole_drops_are_matched_and_spoilt_ones_never_misplaced(seed):
    chance = random.Random(seed)
    truth = {
        typed(test, number, random.Random(seed), chance): f"{test.name} {number}"
        for test in USUAL
        for number in range(1, 6)
    }
    assert matched(truth) == list(truth.values())

    # Some tests are not in the dossier, and some names have lost a word.
    owners = chance.sample(USUAL, 20)
    spoilt = {}
    for name, right in truth.items():
        lost = chance.choice(["", "", "B25", "В25", "B60", "b60"])
        spoilt[name.replace(lost, "", 1).replace("//", "/") if lost and "F3" not in right else name] = right
    pairs = [(found, right) for found, right in zip(matched(spoilt, owners), spoilt.values(), strict=True)]
    placed = [(found, right) for found, right in pairs if found[-1].isdecimal()]
    assert len(placed) == 100 and all(found == right for found, right in placed)
