"""Text that is not Unicode. Charset detectors misread short Russian files, so the few likely pages are compared."""

import codecs
import re
from collections.abc import Iterable
from itertools import islice

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.base.units import find_unit

_CODE_PAGES = ("cp1251", "cp866", "cp1252", "cp1250", "iso8859_2", "cp852")
_EAST_ASIAN_PAGES = ("gbk", "cp950", "cp932", "euc_jp", "cp949")
_SAMPLED_WORDS = 5000
_SAMPLED_BYTES = 1_000_000
_HIGH_WORD = re.compile(rb"[A-Za-z]{0,30}[\x80-\xff][A-Za-z\x80-\xff]{0,60}")
_HIGH_BYTE = re.compile(rb"[\x80-\xff]")
_THOUSANDS_GAP = re.compile(rb"(?<=[0-9])[\xa0\xff][0-9]{3}")  # in one code page or another, it is a letter
_LETTER_IN_UTF8 = re.compile("[À-ÿЁА-яё]")
_LETTERS = re.compile(r"[^\W\d_²³]+")
_RUSSIAN = re.compile("[а-яё]+", re.IGNORECASE)
_UNSAYABLE = re.compile("^[ъыь]|[аеёиоуыэюяйъь][ъыь]|[^аеёиоуыэюя]{6}", re.IGNORECASE)
_JUMPING_CASE = re.compile("(?<![а-яё])[а-зй-яё][А-ЯЁ]|[а-яё][А-ЯЁ]$(?<!и.)")  # but "СНиП" and "АнкерПро" are words
_COMMON_RUSSIAN = frozenset("оеаинтсрвлкмдпу")
_WESTERN = frozenset("µßàáâãäåæçèéêëìíîïñòóôõöøùúûü")
_CENTRAL = frozenset("ßáâäăąçćčďđéëęěíîĺľłńňóôöőŕřśşšţťúüůűýźżž")
_SIGNS = frozenset("°²³·×±№«»“”„–—…\u00a0")


def in_likeliest_page(data: bytes, origin: Origin, known_words: Iterable[str]) -> str:
    sample = b" ".join(islice(_high_words(data), _SAMPLED_WORDS))
    known = {word for phrase in known_words for word in _LETTERS.findall(phrase.casefold()) if len(word) > 1}
    best = max(_CODE_PAGES, key=lambda page: _likelihood(sample.decode(page, "replace"), known))
    if _is_gibberish(sample.decode(best, "replace"), known) and _is_east_asian(data):
        first = _HIGH_BYTE.search(data)
        raise refusal(origin._replace(line=data.count(b"\n", 0, first.start() if first else 0) + 1), "read.code_page")
    return data.decode(best, "replace")


def _is_gibberish(text: str, known: set[str]) -> bool:
    """Whether a good part of what is not ASCII makes no words of Russian or of a language in Latin letters."""
    odd = sum(not (sign.isascii() or sign in _SIGNS) for sign in _LETTERS.sub("", text))
    for word in _LETTERS.findall(text):
        foreign = [letter for letter in word.lower() if not letter.isascii()]
        russian = _RUSSIAN.fullmatch(word) and not (_UNSAYABLE.search(word) or _JUMPING_CASE.search(word))
        if not (russian or _latin_weight(word, foreign) or word.casefold() in known or find_unit(word)):
            odd += len(foreign)
    return odd > 1 and 3 * odd > sum(not sign.isascii() for sign in text)


def _latin_weight(word: str, foreign: list[str]) -> float:
    """How well its accented letters suit a word in Latin letters. Where both kinds fit, the Western one wins."""
    if 2 * len(foreign) <= len(word) and _WESTERN.issuperset(foreign):
        return 1.0
    cased = word[1:].islower() or word.isupper()
    return 0.9 if 3 * len(foreign) <= 2 * len(word) and _CENTRAL.issuperset(foreign) and cased else 0.0


def _is_east_asian(data: bytes) -> bool:
    """Those code pages share their bytes, so one cannot be told from another; but all can be told from Russian."""
    for page in _EAST_ASIAN_PAGES:
        try:
            codecs.getincrementaldecoder(page)().decode(data[:_SAMPLED_BYTES])
        except UnicodeDecodeError:
            continue
        return True
    return False


def is_mostly_utf8(data: bytes) -> bool:
    text = data[:_SAMPLED_BYTES].decode("utf-8", "replace")
    return len(_LETTER_IN_UTF8.findall(text)) > max(2, text.count("\ufffd"))


def _high_words(data: bytes) -> Iterable[bytes]:
    end = 0
    while (high := _HIGH_BYTE.search(data, end)) and (word := _HIGH_WORD.search(data, max(end, high.start() - 30))):
        if not _THOUSANDS_GAP.match(data, word.start()):
            yield word.group()
        end = word.end()


def _likelihood(text: str, known: set[str]) -> float:
    """Known words decide. Without any, the reading that looks most like Russian or a European language does."""
    score = sum(1.0 if sign in _SIGNS else -3.0 for sign in _LETTERS.sub("", text) if not sign.isascii())
    for word in _LETTERS.findall(text):
        lower = word.casefold()
        foreign = [letter for letter in word.lower() if not letter.isascii()]
        if foreign and lower in known:
            score += 10 * len(word)
        if _RUSSIAN.fullmatch(word):
            score += sum(1.5 if letter in _COMMON_RUSSIAN else 0.5 for letter in lower)
        else:
            score += len(foreign) * (_latin_weight(word, foreign) or -1)
    return score
