"""One Russian term for one thing: the glossary on the rule authors' page holds for all that users read."""

import re

import pytest

from support import ROOT

GLOSSARY = ROOT / "docs" / "ru" / "authors" / "rules.md"
_ROW = re.compile(r"(?m)^\| ([^|]+) \| ((?:\*[^*|]+\*(?:, )?)+) \|$")
# Earlier wording that is still read, a figure's title in the standard, Excel's own charts, and a programmer's index.
_KEPT = re.compile(r"(?<=\w)\|[^}\n]*|also: \[[^]]*]|was: .*|(Трансформированные|Рисунки,) диаграммы|хеш-индекс")
ROWS = _ROW.findall(GLOSSARY.read_text(encoding="utf-8"))


def in_any_case(phrase):
    stems = (re.sub("(ая|ое|ый|ий|ие|ия|[аеьяы])$", "", word) for word in phrase.split())
    endings = "(?:[аеиуыьюя]|ая|ую|[ео][вйм]|[аяы]ми?|[аяы]х|[иы][ейюя]|ием|ия[мх]и?|[ео](?:го|му|е)|и[имх])?"
    return r"\b" + r"\s+".join(stem + endings for stem in stems) + r"\b"


@pytest.fixture(scope="module")
def texts():
    files = [ROOT / "README.ru.md", *(ROOT / "cases").glob("*.*ml"), *(ROOT / "docs" / "ru").rglob("*.md")]
    files += [*(ROOT / "rules").rglob("*.yaml"), *(ROOT / "templates" / "messages").glob("*.yaml")]
    whole = {str(file.relative_to(ROOT)): _ROW.sub("", file.read_text(encoding="utf-8")) for file in files}
    return {name: " ".join(re.findall("[а-яё]+", _KEPT.sub("", text).lower())) for name, text in whole.items()}


def test_the_glossary_is_found_and_words_are_known_in_any_case():
    assert ("толкование", "*прочтение*") in ROWS
    assert all(re.search(in_any_case("прочтение"), word) for word in ("прочтений", "прочтениями", "прочтению"))
    assert not re.search(in_any_case("кривая"), "кривизна")


def test_no_other_word_stands_for_a_term(texts):
    banned = re.compile("|".join(in_any_case(one) for _, others in ROWS for one in re.findall(r"\*(.+?)\*", others)))
    assert {name: found for name, text in texts.items() if (found := banned.findall(text))} == {}
