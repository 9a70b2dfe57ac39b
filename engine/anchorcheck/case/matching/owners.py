"""The test that each file's name points to. Where the name leaves any doubt, it says why and gives none."""

import posixpath
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import Literal, NamedTuple

from anchorcheck.base.groups import grouped
from anchorcheck.case.matching.names import Lexicon, Mention, NameReader, Step

Doubt = Literal["unnamed", "contradictory", "no_such_test", "several_tests", "stray_numbers", "mixed"]
_COPY = re.compile(r"\([0-9]+\)$")


class Owner(NamedTuple):
    name: str
    traits: Mapping[str, str]
    room: int  # the specimens that it has, or that the programme asks for
    with_curves: frozenset[int] = frozenset()  # their numbers


class Source(NamedTuple):
    """One curve."""

    file: str
    part: int = 0  # in a file of several, from 1
    label: str = ""  # what that file calls it


@dataclass(eq=False)
class Reading:
    source: Source
    steps: list[Step]  # the folders, the file, and the label of a part
    mentions: list[Mention]
    candidates: list[Owner]  # to offer first, even where there is a doubt
    doubt: Doubt | None = None

    @property
    def test(self) -> Owner | None:
        return None if self.doubt else self.candidates[0]

    @property
    def own_steps(self) -> list[Step]:
        return self.steps[self.source.file.count("/") :]

    @property
    def kin(self) -> tuple[object, ...]:
        """The same for the files that seem to be of one test."""
        names = frozenset(name for step in self.steps for name in step.names)
        said = frozenset((one.trait, one.values or one.written, one.written[2:]) for one in self.mentions)
        if self.test:
            return (self.test.name,)
        words = tuple(word for word in self.own_steps[0].rest if not word.isdecimal()) if not said else ()
        return posixpath.dirname(self.source.file), self.source.part and self.source.file, names, said, words


def read_names(sources: Sequence[Source], tests: Sequence[Owner], words: Lexicon) -> list[Reading]:
    reader = NameReader(words, [test.name for test in tests])
    readings = [_reading(reader, source, tests, list(words.traits)) for source in sources]
    shared = takewhile(
        lambda names: len({*names}) == 1, zip(*(one.file.split("/")[:-1] for one in sources), strict=False)
    )
    depth = len([*shared])
    for step in (step for one in readings for step in one.steps[:depth] if not step.mentions):
        step.has_warning = False  # whatever the dropped folder is called, it was meant
    claimed = {one.test.name for one in readings if one.test}
    for one in readings:
        if one.doubt == "several_tests" and (plain := _plainly_named(reader, one)):
            others = [test for test in one.candidates if test is not plain]
            is_left = all(test.name in claimed or len(test.with_curves) >= test.room > 0 for test in others)
            is_left = is_left and plain.name not in claimed and len(plain.with_curves) < plain.room
            one.candidates, one.doubt = ([plain], None) if is_left else ([plain, *others], one.doubt)
    for one in readings:
        if one.test and _has_stray_numbers(one):
            one.doubt = "stray_numbers"
    for same in grouped([one for one in readings if one.test], lambda one: one.kin).values():
        tails = {(one.trait, one.written[2:]) for reading in same for one in reading.mentions if one.written[2:]}
        if len(tails) > len(dict(tails)):  # M12x80 and M12x100 cannot both be M12
            for one in same:
                one.doubt = "mixed"
    return readings


def _reading(reader: NameReader, source: Source, tests: Sequence[Owner], traits: Sequence[str]) -> Reading:
    *folders, file = source.file.split("/")
    stem, ending = posixpath.splitext(file)
    own = [stem if ending[1:2].isalpha() else file, *filter(None, [source.label])]
    steps = [reader.step(name) for name in (*folders, *own)]
    named = steps[len(folders)]
    if named.names and not (source.part or named.marked or len(named.bare) > bool(_COPY.search(own[0]))):
        unnamed = reader.step(own[0], with_names=False)  # the 2 of "A1-M12-2" or "A1-M12-2 (1)" may be the specimen's
        is_number = len(unnamed.bare) + len(unnamed.marked) > len(named.bare)
        steps[len(folders)] = unnamed if is_number else named
    settled = _settled(steps)
    mentions = [one for step in settled or () for one in step]
    allowed = None if settled is None else _allowed(settled, len(folders))
    if allowed is None:
        return Reading(source, steps, mentions, [], "contradictory")
    names = [step.names for step in steps if step.names]
    fitting = [
        test
        for test in tests
        if all(test.traits.get(trait) in values for trait, values in allowed.items())
        and all(test.name in some for some in names)
    ]
    doubt: Doubt | None = None if len(fitting) == 1 else "several_tests" if fitting else "no_such_test"
    if fitting and not names and traits[0] not in allowed:
        doubt, fitting = "unnamed", fitting if allowed else []
    return Reading(source, steps, mentions, fitting, doubt)


def _settled(steps: Sequence[Step]) -> list[list[Mention]] | None:
    """One meaning for each mention: «Ф10» is a series beside a size, and a diameter beside another series."""
    plain = [meanings[0] for step in steps for meanings in step.mentions if len(meanings) == 1]

    def meant(first: Mention, *others: Mention) -> Mention | None:
        if not first.values or all(any(one.trait == other.trait for one in plain) for other in others):
            return first
        is_taken = any(one.trait == first.trait and one.values and not one.values & first.values for one in plain)
        return others[0] if is_taken and len(others) == 1 else None

    settled = [[meant(*meanings) for meanings in step.mentions] for step in steps]
    return None if any(None in step for step in settled) else [[*filter(None, step)] for step in settled]


def _allowed(steps: Sequence[Sequence[Mention]], folders: int) -> dict[str, frozenset[str]] | None:
    """The values that each trait may have; None if the name contradicts itself. A folder may list several."""
    allowed: dict[str, frozenset[str]] = {}
    for depth, step in reversed(list(enumerate(steps))):
        for trait, same in grouped(step, lambda one: one.trait).items():
            said = [one.values for one in same]
            for values in said if depth >= folders else [frozenset().union(*said)]:
                if trait not in allowed:
                    allowed[trait] = values
                elif values or depth >= folders:  # an outer folder may be called anything
                    allowed[trait] &= values
                    if not allowed[trait]:
                        return None
    return allowed


def _plainly_named(reader: NameReader, reading: Reading) -> Owner | None:
    """The candidate that is spelt in full, where the others' names only begin so."""
    spelt = {(one.trait, one.exact) for one in reading.mentions}
    exact = [test for test in reading.candidates if all((one, test.traits[one]) in spelt for one, _ in spelt)]
    if len(exact) > 1:
        own = [(test, reader.step(test.name)) for test in exact]
        exact = [
            test
            for test, step in own
            if step.mentions and not step.names and all((one.trait, one.exact) in spelt for one, *_ in step.mentions)
        ]
    return exact[0] if len(exact) == 1 else None


def _has_stray_numbers(reading: Reading) -> bool:
    """A number beside the specimen's may be what the name fails to spell: the 16 of "A1_16_3"."""
    if reading.test is None or any(step.names for step in reading.steps):
        return False
    first = next(at for at, step in enumerate(reading.steps) if step.mentions)
    steps = reading.steps[min(first, len(reading.steps) - len(reading.own_steps)) :]
    numbers = sum(len(step.bare) + len(step.marked) + sum(map(str.isdecimal, step.rest)) for step in steps)
    sure = {one.trait for one in reading.mentions if one.exact and len(one.values) == 1}
    telling = list(reading.test.traits)[:2]
    return numbers > (3 if reading.source.part else 1) and not sure.issuperset(telling)
