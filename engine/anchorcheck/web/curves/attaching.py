"""The engineer's answers about dropped curves, and the edit that attaches them."""

import posixpath
from collections.abc import Iterator
from itertools import count

from anchorcheck.base.groups import grouped
from anchorcheck.case.dossier.tree import Tree, joined, paths_of
from anchorcheck.case.model import CurveReference
from anchorcheck.read.curves.columns import DISPLACEMENT, LOAD
from anchorcheck.read.curves.layouts import Picked
from anchorcheck.read.machine_units import channel_unit
from anchorcheck.read.uploads import Files
from anchorcheck.web import limits
from anchorcheck.web.curves.delivery import Delivery
from anchorcheck.web.curves.doubts import confirmations_on
from anchorcheck.web.curves.proposal import LEAVE_OUT, Proposal
from anchorcheck.web.work.steps import Add, Put, Remove, Step
from anchorcheck.web.work.storage import Storage
from anchorcheck.web.work.workspace import Workspace

UNITS = {
    role.option: [unit for name in names.split() if (unit := channel_unit(name, role.measures))]
    for role, names in ((LOAD, "N kN kgf tf lbf"), (DISPLACEMENT, "mm µm cm m in"))
}
_FOLDER = "curves"


def choose_columns(delivery: Delivery, name: str, value: str) -> None:
    """`name` is "columns ROLE LAYOUT" or "unit ROLE LAYOUT". Raises LookupError or ValueError."""
    what, role, number = name.split()
    bundle = delivery.bundles[int(number)]
    if what == "unit":
        picked = bundle.picked[role]._replace(unit={unit.en: unit.en for unit in UNITS[role]}[value] if value else "")
    else:  # a unit said of one column says nothing of another
        places = tuple(column.place for column in bundle.layout.at([*map(int, value.split())]))
        is_kept = {*places} & {*bundle.picked[role].places}
        picked = Picked(places[:1] if role == LOAD.option else places, bundle.picked[role].unit if is_kept else "")
    delivery.pick(bundle, role, picked)


def answer(proposal: Proposal, name: str, value: str) -> None:
    """Raises LookupError or ValueError. A specimen's number is said of one test, and goes with it."""
    what, key = name.split()
    answers = proposal.answers
    if what in ("group", "order"):
        rows = {group.key: group.rows for group in proposal.groups}[key]
    elif what in ("test", "number"):
        rows = [{row.piece.key: row for row in proposal.rows}[key]]
    else:
        raise KeyError(what)
    if what == "order":
        listed = [row for row in rows if row.state != "left" and not answers.get(f"test {row.piece.key}")]
        answers |= {f"place {row.piece.key}": str(number) for number, row in enumerate(listed, 1)}
        return
    if what == "number" and value not in ("", LEAVE_OUT) and not 0 < int(value) <= limits.ROWS_SKIPPED:
        raise ValueError(value)
    for row in rows if what in ("group", "test") else ():
        answers.pop(f"place {row.piece.key}", None)
        if answers.get(f"number {row.piece.key}") != LEAVE_OUT:
            answers.pop(f"number {row.piece.key}", None)
    answers[name] = value


def earlier_choices(workspace: Workspace) -> list[tuple[CurveReference, bytes]]:
    """With the workspace held: one attached file for each choice of columns."""
    chosen = [one for one in workspace.revision.case.curves.values() if one.load or one.displacement]
    samples = (same[0] for same in grouped(chosen, lambda one: (one.load, one.displacement)).values())
    return [(one, workspace.storage.read(one.file) or b"") for one in samples]


def edit_for(proposal: Proposal, delivery: Delivery, workspace: Workspace) -> tuple[list[Step], Files]:
    """With the workspace held. What was confirmed of a curve does not pass to the one that replaces it."""
    guide, ready, assessment = proposal.guide, proposal.having("ready"), workspace.revision.assessment
    fact, key = guide.declared.curve, guide.member.declared.key or ""
    names = _stored_names(
        {row.piece.source.file: delivery.files[row.piece.source.file] for row in ready}, workspace.storage
    )
    paths = paths_of(assessment.case)
    subjects = {paths[one.record]: one for one in assessment.world.subjects[guide.member.name] if one.record}
    steps: list[Step] = []
    for target in proposal.targets.values():
        rows = {row.number: row for row in ready if row.target is target and row.number}
        curves = {number: _written(row.piece.reference, names) for number, row in sorted(rows.items())}
        if curves and not target.path:
            members = [{fact: curves[at]} if at in curves else {} for at in range(1, max(curves) + 1)]
            steps.append(Add(guide.owner.declared.key or "", target.facts | {key: members}))
            continue
        for number, curve in curves.items():
            steps.append(Put(joined(place := joined(target.path, key, number - 1), fact), curve))
            stale = confirmations_on(assessment, subjects[place], [fact]) if place in subjects else ()
            steps += [Remove(paths[one.record]) for one in stale if one.record]
    return steps, {stored: delivery.files[name] for name, stored in names.items()}


def _written(reference: CurveReference, names: dict[str, str]) -> Tree:
    """Always a mapping: a bare name would keep the columns of the file that it replaces."""
    parts = reference._replace(file=names[reference.file])._asdict()
    return {key: [*part] if isinstance(part, tuple) else part for key, part in parts.items() if part}


def _stored_names(files: Files, storage: Storage) -> dict[str, str]:
    """Each keeps its name, unless another file has it: none that the dossier holds is overwritten or copied."""
    present, names = {name.casefold(): name for name in storage.names()}, {}
    taken: set[str] = set()
    for name, content in files.items():
        for stored in (name,) if storage.read(name) == content else _names_for(name):
            held = present.get(stored.casefold())
            if stored.casefold() not in taken and (held is None or storage.read(held) == content):
                names[name] = held or stored
                taken.add(stored.casefold())
                break
    return names


def _names_for(name: str) -> Iterator[str]:
    name = name.partition("/")[2] if name.casefold().startswith(f"{_FOLDER}/") else name
    yield f"{_FOLDER}/{name}"
    stem, ending = posixpath.splitext(name)
    yield from (f"{_FOLDER}/{stem} ({number}){ending}" for number in count(2))
