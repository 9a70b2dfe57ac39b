"""What stands on the page for one list or one record: its grids, what is planned in it, and what was found."""

import json
from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from anchorcheck.base.language import say
from anchorcheck.case.dossier.tree import is_within, joined, split
from anchorcheck.case.starter import written_facts
from anchorcheck.infer.findings import Finding
from anchorcheck.pack.model import ROOT, STATUSES, Kind
from anchorcheck.show.html.editing import Places
from anchorcheck.show.indices import Indices
from anchorcheck.show.listed import only_waits
from anchorcheck.web import limits
from anchorcheck.web.entry.desk import Desk
from anchorcheck.web.entry.grids import Grid, Member, lines_of, overview_lines

_MOST_COLUMNS = 9  # of records that stand side by side
_FEW_FACTS = 14  # which fit in a row
_MOST_FINDINGS = 12


class Planned(NamedTuple):
    """A record that the programme asks for and that is not begun."""

    name: str
    is_required: bool
    step: dict[str, object]


class Remark(NamedTuple):
    status: str
    where: str
    words: Markup
    confirmation: str


class Sheet(NamedTuple):
    at: str
    title: str
    grids: list[Grid]
    remarks: list[Remark]
    planned: list[Planned]
    neighbours: dict[str, tuple[str, str]]  # back, previous, next: the path and the name

    @staticmethod
    def steps(planned: list[Planned]) -> str:
        return json.dumps([one.step for one in planned], ensure_ascii=False)


def sheet_at(desk: Desk, at: str) -> Sheet | None:
    """`at` is a record, or a list at the top; a long list takes the position to start from: "items@100"."""
    path, _, start = at.partition("@")
    kind = desk.pack.kinds[ROOT].children.get(path)
    if kind and not kind.declared.single:
        return _list(desk, at, kind, int(start) if start.isdecimal() and len(start) < 9 else 0)
    path = "" if path == ROOT else path
    return _record(desk, at, path) if path in desk.entered else None


def inner_lists(kind: Kind) -> dict[str, Kind]:
    return {key: child for key, child in kind.children.items() if not child.declared.single and kind.name != ROOT}


def _list(desk: Desk, at: str, kind: Kind, start: int) -> Sheet:
    key, page = kind.declared.key or "", limits.ROWS_SHOWN
    everyone = desk.members(key)
    paths, is_long = everyone[start : start + page], len(kind.facts) > _FEW_FACTS
    if inner_lists(kind):
        grid = Grid(key, "", "rows", _members(desk, paths), overview_lines(desk, kind, paths), has_pages=True)
    else:
        shape = "columns" if is_long and len(everyone) <= _MOST_COLUMNS else "rows"
        grid = Grid(key, "", shape, _members(desk, paths), lines_of(desk, kind, paths), is_long and shape == "rows")
    starts = {"previous": start - page, "next": start + page}
    neighbours = {way: (f"{key}@{to}", f"{to + 1}…") for way, to in starts.items() if 0 <= to < len(everyone)}
    title = kind.declared.title.say(desk.lang)
    return Sheet(at, title, [grid], _remarks(desk, key), list(_planned(desk, kind)), neighbours)


def _record(desk: Desk, at: str, path: str) -> Sheet:
    kind, (listed, position) = desk.kind(path), split(path)
    title, neighbours, grids = kind.declared.title.say(desk.lang), {}, []
    if not kind.declared.single:
        beside = {"previous": joined(listed, int(position) - 1), "next": joined(listed, int(position) + 1)}
        neighbours = {way: (one, desk.title(one)) for way, one in beside.items() if one in desk.entered}
        neighbours, title = neighbours | {"back": (listed, title)}, desk.title(path)
    for key, child in inner_lists(kind).items():
        paths, heading = desk.members(joined(path, key)), child.declared.title.say(desk.lang)
        grids.append(Grid(joined(path, key), heading, "rows", _members(desk, paths), lines_of(desk, child, paths)))
    heading = say(desk.lang, "work.shared") if grids else ""
    grids.append(Grid(path, heading, "form", [Member(path, title, False)], lines_of(desk, kind, [path])))
    return Sheet(at, title, grids, _remarks(desk, path), [], neighbours)


def _members(desk: Desk, paths: list[str]) -> list[Member]:
    members = []
    for path in paths:
        name, facts = desk.title(path), desk.entered.get(path)
        key = next(iter(inner_lists(desk.kind(path))), None)
        if facts is None or key is None:
            members.append(Member(path, name, facts is None))
            continue
        done = len(facts.get(key, ()))
        asked = sum(one in desk.asked_for for one in desk.members(joined(path, key)))
        is_lacking = asked > 0 or any(is_within(one, path) for one in desk.wanted)
        members.append(Member(path, name, False, f"{done}/{done + asked}", is_lacking))
    return members


def _planned(desk: Desk, kind: Kind) -> Iterator[Planned]:
    for record, need in desk.planned.items():
        if record.kind == kind.name:
            facts = written_facts(kind, record)
            name = str(facts.get("id", "-".join(map(str, facts.values()))))
            yield Planned(name, need == "required", {"add": kind.declared.key, "facts": facts})


def _remarks(desk: Desk, path: str) -> list[Remark]:
    """On the records within `path`, and on the groups that they belong to. What is only missing shows in its cell."""
    own = {subject for at, subject in desk.judged.items() if is_within(at, path)}
    found: list[Finding] = [
        one
        for one in desk.assessment.findings
        if one.status in ("fail", "limited") or (one.is_open_doubt and not only_waits(one))
        if one.subject in own or (one.subject.record is None and not own.isdisjoint(one.subject.parts))
    ]
    found.sort(key=lambda one: (not one.is_open_doubt, STATUSES.index(one.status)))
    words, places = desk.describer, Places(desk.assessment, editable=True)
    typeset = Indices(desk.pack, desk.lang).typeset if found else Markup.escape
    return [
        Remark(
            one.status,
            words.name(one.subject),
            typeset(f"{one.clause} {words.message(one)}"),
            places.confirmation([one]),
        )
        for one in found[:_MOST_FINDINGS]
    ]
