"""A name cut into words and numbers, whatever its alphabet and its separators."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from anchorcheck.base.spelling import fold

Spelling = tuple[str, ...]

_SOUND_ALIKES = str.maketrans("абвгдезиклмнопрстуф", "abvgdeziklmnoprstuf")
_DATE = re.compile(
    r"(?<![^\W_])(?:20\d\d([-._]?)[01]\d\1[0-3]\d|[0-3]\d([-._])[01]\d(?:\2)20\d\d|[0-3]\d\.[01]\d\.\d\d)"
    r"(?:[ _T-]+[0-2]\d([-._]?)[0-5]\d\3[0-5]\d)?(?!\d)"
)
_TIMES = re.compile(r"(?<=[0-9]) ?[xXхХ×*] ?(?=[0-9])")
_ATOM = re.compile(r"[0-9]+|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[А-ЯЁ]+(?![а-яё])|[А-ЯЁ]?[а-яё]+|[^\W\d_]")


class Atom(NamedTuple):
    text: str  # a word as it looks, or a number with no leading zeros
    sound: str  # a Russian word in Latin letters: «Ф» is F, and «В» may be V as well as B
    is_glued: bool  # to the one before it
    is_factor: bool  # it follows a multiplication sign, like the 80 of M12x80

    @property
    def is_number(self) -> bool:
        return self.text.isdecimal()

    def reads_as(self, text: str) -> bool:
        return text in (self.text, self.sound)


def atoms_of(name: str) -> list[Atom]:
    """Dates and times are left out."""
    name = _TIMES.sub("×", _DATE.sub(" ", unicodedata.normalize("NFC", name)))
    atoms, end = [], -1
    for found in _ATOM.finditer(name):
        text = (found[0].lstrip("0") or "0") if found[0].isdecimal() else found[0].casefold()
        is_factor = found.start() == end + 1 > 0 and name[end] == "×"
        atoms.append(Atom(fold(text), text.translate(_SOUND_ALIKES), found.start() == end, is_factor))
        end = found.end()
    return atoms


def spelling_of(name: str) -> Spelling:
    return tuple(atom.text for atom in atoms_of(name))


class Spellings:
    """Each with the things that it may mean."""

    def __init__(self, words: Iterable[str] = ()) -> None:
        self._by_first: dict[str, dict[Spelling, set[str]]] = {}
        for word in words:
            self.add(spelling_of(word), word)

    def add(self, spelling: Spelling, meaning: str) -> None:
        if spelling:
            self._by_first.setdefault(spelling[0], {}).setdefault(spelling, set()).add(meaning)

    def begun_by(self, atom: Atom) -> list[tuple[Spelling, set[str]]]:
        return [pair for text in {atom.text, atom.sound} for pair in self._by_first.get(text, {}).items()]

    def longest(self, atoms: Sequence[Atom], at: int) -> tuple[int, set[str]]:
        """How many atoms it takes from `at` on, and what it may mean."""
        begun = self.begun_by(atoms[at]) if at < len(atoms) else []
        fitting = [
            pair for pair in begun if len(pair[0]) <= len(atoms) - at and all(map(Atom.reads_as, atoms[at:], pair[0]))
        ]
        length = max((len(spelling) for spelling, _ in fitting), default=0)
        return length, {meaning for spelling, meanings in fitting if len(spelling) == length for meaning in meanings}
