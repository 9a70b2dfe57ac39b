"""Files with random damage give a result or a clear error, never another exception."""

import random

import pytest

from anchorcheck.base.problems import InputError, Origin
from anchorcheck.read.decoding import decode
from anchorcheck.read.documents import read_json, read_yaml

ROUNDS = 150
POINTS = [(i / 4, i * (12 - i) * 1.5) for i in range(10)]
TEXT = 'Опыт;"5"\nt;Ход;Сила\nс;мм;кН\n' + "".join(f"1;{d};{f}\n" for d, f in POINTS) + "Итого;1;2\n"
SIGNS = b"\n\t \"',;.:-0123456789eE[]{}&*!<>/\\#|\xff\0"


def damaged(data, chance):
    data = bytearray(data)
    for _ in range(chance.randint(1, 4)):
        at, other = chance.randrange(len(data)), chance.randrange(len(data))
        data[at : at + chance.choice([0, 1, 1, 5])] = chance.choice(
            [b"", bytes([chance.choice(SIGNS)]), data[other : other + 9]]
        )
    return bytes(data)


def survive(read, make, rounds):
    chance = random.Random(1)
    refused = 0
    for _ in range(rounds):
        try:
            read(make(chance))
        except InputError as error:
            refused += 1
            assert error.say("en").startswith("f")
            assert error.say("ru") != error.say("en")
    assert 0 < refused < rounds


@pytest.mark.parametrize("delimiter", ";, \t")
def test_text_tables(curve, grids, delimiter):
    for read in (curve, grids):
        survive(read, lambda chance: damaged(TEXT.replace(";", delimiter).encode("cp1251"), chance), ROUNDS)


@pytest.mark.parametrize(
    ("read", "text"),
    [
        (read_yaml, 'a: &x {b: 1, c: [2.5, "я"]}\nd:\n  - <<: *x\n    e: |\n      text\n'),
        (read_json, '{"a": {"b": 1, "c": [2.5e1, "я\\n", null]},\n "d": true}'),
    ],
    ids=["yaml", "json"],
)
def test_documents(read, text):
    survive(
        lambda data: read(decode(data, Origin("f")), "f", []), lambda chance: damaged(text.encode(), chance), ROUNDS
    )


def test_workbooks(curve, xlsx, ods):
    rows = [["Ход, мм", "Сила, кН"], *POINTS]
    survive(curve, lambda chance: xlsx(rows, rewrite=lambda xml: damaged(xml, chance)), ROUNDS // 3)
    cell = "<table:table-cell><text:p>{}</text:p></table:table-cell>"
    xml = "".join(f"<table:table-row>{cell.format(d)}{cell.format(f)}</table:table-row>" for d, f in rows).encode()
    survive(curve, lambda chance: ods(damaged(xml, chance).decode("utf-8", "replace")), ROUNDS)
