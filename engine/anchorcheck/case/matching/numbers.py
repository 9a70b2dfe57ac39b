"""The specimen that each curve of one test belongs to. One odd name puts the numbering of them all in doubt."""

from collections import Counter
from collections.abc import Sequence
from typing import Literal

from anchorcheck.base.groups import grouped
from anchorcheck.case.matching.owners import Owner, Reading

Doubt = Literal["no_number", "odd_numbering", "same_number", "warned"]


def specimen_numbers(readings: Sequence[Reading], owner: Owner) -> list[int | Doubt]:
    varying = _varying(readings, owner)
    numbers = [_of_part(one, readings) if one.source.part else _of_file(one, varying) for one in readings]
    known = [number for number in numbers if number is not None]
    is_odd = _is_odd(known, owner) or any(
        number is None and _is_first_of_copies(one, readings) for one, number in zip(readings, numbers, strict=True)
    )
    claims = Counter(known)

    def judged(reading: Reading, number: int | None) -> int | Doubt:
        if number is None:
            return "no_number"
        if is_odd:
            return "odd_numbering"
        if claims[number] > 1:
            return "same_number"
        return "warned" if any(step.has_warning for step in reading.steps) else number

    return list(map(judged, readings, numbers))


def _of_file(reading: Reading, varying: int | None) -> int | None:
    *folders, own = reading.steps
    marked = {number for step in reading.steps for number in step.marked}
    if marked:
        unexplained = [] if own.marked else [number for number in own.bare if number not in marked]
        return marked.pop() if len(marked) == 1 and not unexplained else None
    if len(own.bare) > 1:
        return None if varying is None else own.bare[varying]
    if own.bare:
        return own.bare[0]
    is_its_folder = folders and len(folders[-1].bare) == 1 and not (folders[-1].rest or own.mentions or own.names)
    return folders[-1].bare[0] if is_its_folder else None


def _varying(readings: Sequence[Reading], owner: Owner) -> int | None:
    """Which of several numbers counts the specimens, as in 117-1 … 117-5. In 3-1 and 3-2 it may count attempts."""
    rows = [one.steps[-1].bare for one in readings if not one.source.part and not one.steps[-1].marked]
    if len(rows) < 2 or len({len(row) for row in rows}) > 1:
        return None
    columns = [set(column) for column in zip(*rows, strict=True)]
    changing = [at for at, column in enumerate(columns) if len(column) > 1]
    if len(changing) != 1:
        return None
    is_whole = columns[changing[0]] >= set(range(1, max(owner.room, 3) + 1))
    is_alone = not any(min(column) <= owner.room for column in columns if len(column) == 1)
    return changing[0] if is_whole or is_alone else None


def _of_part(reading: Reading, readings: Sequence[Reading]) -> int | None:
    """By its own label; or else in order, from the range in the file's name or from 1."""
    files = grouped(readings, lambda one: one.source.file)
    parts, (own, *label) = files[reading.source.file], reading.own_steps
    said = [[number for step in one.own_steps[1:] for number in step.marked or step.bare] for one in parts]
    in_name = [*own.marked, *own.bare]
    is_range = len(in_name) == 2 and in_name[1] - in_name[0] + 1 == len(parts)
    if any(said):
        mine = said[parts.index(reading)]
        fits = len(mine) == 1 and (not is_range or in_name[0] <= mine[0] <= in_name[1])
        return mine[0] if fits else None
    if label and _counts_otherwise(parts):
        return None
    if is_range:
        return in_name[0] + parts.index(reading)
    return parts.index(reading) + 1 if len(files) == 1 and not in_name else None


def _counts_otherwise(parts: Sequence[Reading]) -> bool:
    """Sheets called Sheet2, Sheet1 or Sheet1, Sheet3 were moved or thinned out."""
    counted = [[word for step in one.own_steps[1:] for word in step.rest if word.isdecimal()] for one in parts]
    return any(counted) and counted != [[str(number)] for number in range(1, len(parts) + 1)]


def _is_odd(numbers: Sequence[int], owner: Owner) -> bool:
    """Counted from 0, or on from another series. Specimens may be added only after all the others have curves."""
    highest, covered = max(numbers, default=0), {*numbers, *owner.with_curves}
    return 0 in numbers or (highest > owner.room and sum(number <= highest for number in covered) < highest)


def _is_first_of_copies(reading: Reading, readings: Sequence[Reading]) -> bool:
    """After "a.csv", "a (1).csv" is the second."""
    stem = reading.source.file.rpartition(".")[0]
    return any(one.source.file.startswith(stem) and one.source.file != reading.source.file for one in readings)
