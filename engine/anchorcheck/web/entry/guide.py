"""The way through a dossier: its parts in the order of the pack's workbook, and what each still lacks."""

from typing import NamedTuple

from anchorcheck.case.dossier.tree import is_within, split
from anchorcheck.pack.model import ROOT, Kind
from anchorcheck.web.entry.desk import Desk
from anchorcheck.web.entry.sheets import inner_lists


class Stop(NamedTuple):
    path: str
    title: str
    size: int | None  # of its records, if it is a list
    lacking: int  # facts that checks wait for, and records that the programme asks for
    is_optional: bool


class Guide:
    def __init__(self, desk: Desk) -> None:
        self._desk, root = desk, desk.pack.kinds[ROOT]
        order = {key: position for position, key in enumerate(desk.layout.order)}
        stops = (self._stop(key, kind) for key, kind in root.children.items())
        self.stops = sorted(stops, key=lambda stop: (stop.is_optional, order.get(stop.path, len(order))))
        if root.facts:
            lacking = len(desk.wanted.get("", set()) & root.facts.keys())
            self.stops.insert(0, Stop(ROOT, root.declared.title.say(desk.lang), None, lacking, False))

    @property
    def first(self) -> Stop:
        return next((stop for stop in self.stops if stop.lacking), self.stops[0])

    def after(self, at: str) -> tuple[str, str] | None:
        """The path and the name of the next place that lacks something, going round."""
        desk, key = self._desk, at.partition("@")[0].partition("/")[0]
        if (kind := desk.pack.kinds[ROOT].children.get(key)) and not kind.declared.single and inner_lists(kind):
            members = desk.members(key)
            for path in members[members.index(at) + 1 :] if at in members else members:
                if any(is_within(one, path) for one in (*desk.wanted, *desk.asked_for)):
                    return path, desk.title(path)
        position = next((number for number, stop in enumerate(self.stops) if stop.path == key), 0)
        others = (*self.stops[position + 1 :], *self.stops[: position + (at != key)])
        return next(((stop.path, stop.title) for stop in others if stop.lacking), None)

    def _stop(self, key: str, kind: Kind) -> Stop:
        desk = self._desk
        size = None if kind.declared.single else sum(split(path)[0] == key for path in desk.entered)
        lacking = sum(len(names) for path, names in desk.wanted.items() if path and is_within(path, key))
        lacking += sum(is_within(path, key) for path in desk.asked_for)
        lacking += sum(record.kind == kind.name and need == "required" for record, need in desk.planned.items())
        is_empty = size == 0 and (key in desk.wanted.get("", ()) or kind in desk.starter.kinds)
        is_main = kind in desk.starter.kinds or (desk.preparation is not None and desk.preparation.kind is kind)
        asks_nothing = not kind.children and all(fact.declared.optional for fact in kind.facts.values())
        title = kind.declared.title.say(desk.lang)
        return Stop(
            key, title, size, lacking or int(is_empty), asks_nothing or (kind.declared.optional and not is_main)
        )
