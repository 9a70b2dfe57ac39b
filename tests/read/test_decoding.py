import pytest

from anchorcheck.base.problems import InputError, Origin
from anchorcheck.read.decoding import decode

FILE = Origin("f")
RUSSIAN = ["Нагрузка, кН;Перемещение, мм", "СЕРИЯ;РАЗМЕР", "N_max;да", "сила;ход", "series: А1, size: М10", "F, кН"]


@pytest.mark.parametrize("text", RUSSIAN)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp866"])
def test_russian_text_survives(text, encoding):
    assert decode(f"{text}\r\n1;2\r3;4\n".encode(encoding), FILE) == f"{text}\n1;2\n3;4\n"


@pytest.mark.parametrize("text", ["Prüfzeit;Höhe;N/mm²", "Weg [µm];20 °C", "Déplacement", "Größe"])
def test_western_text_is_not_taken_for_russian(text):
    assert decode(text.encode("cp1252"), FILE) == text


def test_known_words_settle_a_short_file():
    assert decode(b"\xe2\xe1", FILE, ["тс"]) == "тс"
    assert decode(b"\xe2\xe1", FILE, ["ВБ"]) == "вб"


def test_a_stray_byte_does_not_turn_utf8_into_a_code_page():
    with pytest.raises(InputError, match=r"f:2: the file is in utf-8"):
        decode(b"a\n\xff" + "Нагрузка".encode(), FILE)


def test_binary_data_is_refused():
    with pytest.raises(InputError, match="not a text file"):
        decode(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", FILE)


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("载荷,位移", "gbk"),
        ("載荷,位移", "big5"),
        ("荷重,変位", "cp932"),
        ("荷重,変位", "euc_jp"),
        ("하중,변위", "cp949"),
    ],
)
def test_east_asian_code_pages_are_refused(text, page):
    with pytest.raises(InputError, match=r"f:2: .* Save the file as UTF-8"):
        decode(f"a\n{text}\n".encode(page), Origin("f"))


@pytest.mark.parametrize("text", ["АнкерПро", "СтройТехМонтаж", "ООО ЦНИИСК", "СНиП", "МПа;кН", "ООО «ЭкоКреп» №1"])
def test_russian_names_are_not_taken_for_them(text):
    assert decode(text.encode("cp1251"), Origin("f")) == text
