"""What the path of one file says: the traits of its test, and the numbers that may be its specimen's."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from anchorcheck.case.matching.atoms import Atom, Spelling, Spellings, atoms_of, spelling_of


class Lexicon(NamedTuple):
    traits: Mapping[str, Mapping[str, Sequence[str]]]  # what tells tests apart: each value, with its looser names
    specimen: Sequence[str] = ()  # the number after such a word is the specimen's
    number: Sequence[str] = ()  # the number after such a word is like one that stands alone
    other: Sequence[str] = ()  # the number after such a word counts something else
    warning: Sequence[str] = ()  # the file may be a spoilt or a repeated record


class Mention(NamedTuple):
    trait: str
    values: frozenset[str]  # those that it may mean; none where it only looks like one, as M16 does beside M12
    exact: str | None  # the one that it spells in full
    written: Spelling


@dataclass
class Step:
    """A folder, the file, or a part of the file."""

    mentions: list[list[Mention]] = field(default_factory=list)  # each with all its meanings, the exact one first
    marked: list[int] = field(default_factory=list)  # numbers said to be a specimen's
    bare: list[int] = field(default_factory=list)
    rest: list[str] = field(default_factory=list)  # what was not understood
    names: set[str] = field(default_factory=set)  # of tests
    has_warning: bool = False


class NameReader:
    def __init__(self, words: Lexicon, names: Iterable[str] = ()) -> None:
        """`names` are the tests' own."""
        self._specimen, self._number, self._other, self._warning = map(Spellings, words[1:])
        self._exact = {trait: Spellings() for trait in words.traits}
        self._loose = {trait: Spellings() for trait in words.traits}
        self._with_factor: set[tuple[str, str]] = set()
        for trait, values in words.traits.items():
            for value, others in values.items():
                self._learn(trait, value, others)
        self._names = Spellings()
        self._names = Spellings([name for name in names if self._is_telling(name)])

    def _learn(self, trait: str, value: str, others: Sequence[str]) -> None:
        atoms = atoms_of(value)
        if len(value) == 1 and value.isalpha():  # it could be any initial
            return
        self._exact[trait].add(spelling := spelling_of(value), value)
        head = next((spelling[: at + 1] for at, atom in enumerate(atoms) if atom.is_number), spelling)
        for loose in (head, *map(spelling_of, others)):
            self._loose[trait].add(loose, value)
        if any(atom.is_factor for atom in atoms):
            self._with_factor.add((trait, value))

    def _is_telling(self, name: str) -> bool:
        """It says more than the test's traits do, and is more than a number."""
        step = self.step(name)
        return bool(step.rest or step.bare or step.marked) and any(map(str.isalpha, name))

    def step(self, name: str, with_names: bool = True) -> Step:
        atoms, step, at = atoms_of(name), Step(), 0
        while at < len(atoms):
            length = (with_names and self._name(atoms, at, step)) or self._take(atoms, at, step)
            at += length
        return step

    def _name(self, atoms: Sequence[Atom], at: int, step: Step) -> int:
        longest, names = self._names.longest(atoms, at)
        if not longest or any(atom.is_factor for atom in atoms[at + longest : at + longest + 1]):
            return 0
        step.names |= names
        return longest

    def _take(self, atoms: Sequence[Atom], at: int, step: Step) -> int:
        """Gives the number of atoms taken."""
        marks = self._specimen.longest(atoms, at)[0]
        other = self._other.longest(atoms, at)[0]
        lead = (marks or other) + self._number.longest(atoms, at + (marks or other))[0]
        if lead and self._stands_alone(atoms, at + lead):
            if other and not marks:
                step.rest.append(f"{atoms[at].text} {atoms[at + lead].text}")
            else:
                (step.marked if marks else step.bare).append(_number(atoms[at + lead]))
            return lead + 1
        if meanings := self._meanings(atoms, at):
            step.mentions.append(meanings)
            return len(meanings[0].written)
        if self._stands_alone(atoms, at):
            step.bare.append(_number(atoms[at]))
            return 1
        step.has_warning |= bool(self._warning.longest(atoms, at)[0])
        labels = not atoms[at].is_number and any(one.is_number and one.is_glued for one in atoms[at + 1 : at + 2])
        step.rest += [atom.text for atom in atoms[at : at + 1 + labels]]
        return 1 + labels

    def _stands_alone(self, atoms: Sequence[Atom], at: int) -> bool:
        """A number, unlike that of "3a", "70mm" or "12x80"."""
        if at >= len(atoms) or not atoms[at].is_number or atoms[at].is_factor:
            return False
        if at + 1 == len(atoms) or not (atoms[at + 1].is_glued or atoms[at + 1].is_factor):
            return True
        return atoms[at + 1].is_glued and bool(
            self._meanings(atoms, at + 1) or self._specimen.longest(atoms, at + 1)[0]
        )

    def _meanings(self, atoms: Sequence[Atom], at: int) -> list[Mention]:
        found = [one for trait in self._exact if (one := self._mention(trait, atoms, at))]
        found = [one for one in found if one.values] or found
        longest = max((len(one.written) for one in found), default=0)
        return sorted((one for one in found if len(one.written) == longest), key=lambda one: one.exact is None)

    def _mention(self, trait: str, atoms: Sequence[Atom], at: int) -> Mention | None:
        exact, spelt = self._exact[trait].longest(atoms, at)
        loose, values = self._loose[trait].longest(atoms, at)
        length = max(exact, loose) or 2 * self._looks_like(trait, atoms, at)
        if not length:
            return None
        end = next((end for end in range(at + length, len(atoms)) if not atoms[end].is_factor), len(atoms))
        written = tuple(atom.text for atom in atoms[at:end])
        if exact == len(written):
            only = next(iter(spelt)) if len(spelt) == 1 else None
            return Mention(trait, frozenset(spelt | values if loose == exact else spelt), only, written)
        if end > at + length and all((trait, value) in self._with_factor for value in values):
            values = set()  # M12x100 is not M12x80
        return Mention(trait, frozenset(values), None, written)

    def _looks_like(self, trait: str, atoms: Sequence[Atom], at: int) -> bool:
        numbered = any(atom.is_number and atom.is_glued for atom in atoms[at + 1 : at + 2])
        return numbered and any(len(head) == 2 for head, _ in self._loose[trait].begun_by(atoms[at]))


def _number(atom: Atom) -> int:
    return int(atom.text[:9])
