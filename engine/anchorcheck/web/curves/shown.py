"""A proposal in words and pictures, for templates/web/curves/delivery.html."""

import posixpath

from markupsafe import Markup

from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import Quantity
from anchorcheck.base.units import UNITS as ALL_UNITS
from anchorcheck.render.plot.svg import painted
from anchorcheck.render.plot.thumbnail import thumbnail
from anchorcheck.web import limits
from anchorcheck.web.curves.attaching import UNITS
from anchorcheck.web.curves.delivery import ROLES, Delivery
from anchorcheck.web.curves.proposal import Group, Proposal, Row
from anchorcheck.web.curves.targets import Target

_SPARE = 2  # numbers offered beyond those in sight


class Shown:
    roles, units = ROLES, UNITS

    def __init__(self, delivery: Delivery, proposal: Proposal, lang: Lang) -> None:
        self.delivery, self.proposal, self.lang = delivery, proposal, lang

    @property
    def groups(self) -> list[Group]:
        """Those that have ever had a question come first, and stay there, so that nothing moves under the hand."""
        asked, order = self.delivery.asked, {name: at for at, name in enumerate(self.proposal.targets)}
        if not self.proposal.answers:
            asked |= {one.key for one in self.proposal.groups if any(row.state == "asked" for row in one.rows)}
        return sorted(
            self.proposal.groups,
            key=lambda one: (one.key not in asked, order[one.reading.test.name] if one.reading.test else -1),
        )

    def title(self, target: Target) -> str:
        name = target.owner.name
        traits = [value for value in target.owner.traits.values() if value not in name]
        marks = [say(self.lang, "attach.set_aside")] * target.is_set_aside
        marks += [say(self.lang, "attach.planned")] * (not target.path)
        return f"{name} ({', '.join([*traits, *marks])})" if traits or marks else name

    def folder(self, group: Group) -> str:
        return posixpath.commonpath([posixpath.dirname(row.piece.source.file) for row in group.rows])

    def name(self, row: Row, group: Group) -> str:
        file, part, label = row.piece.source
        name = posixpath.relpath(file, self.folder(group) or ".")
        return f"{name} · {label or say(self.lang, 'attach.part', part=part)}" if part else name

    def force(self, load: float) -> str:
        return Quantity(load, ALL_UNITS["kN"]).say(self.lang)

    def pictures(self, group: Group) -> dict[Row, Markup]:
        """All to one scale."""
        read = [row for row in group.rows if row.piece.points]
        points = [point for row in read for point in row.piece.points] or [(0.0, 0.0)]
        corner, title = (max(x for x, _ in points), max(y for _, y in points)), say(self.lang, "report.curves")
        return {row: painted(thumbnail(title, row.piece.points, corner)) for row in read}

    def numbers(self, row: Row, group: Group) -> range:
        room = row.target.owner.room if row.target else 0
        most = max(room + min(len(group.rows), _SPARE), len(group.rows), row.number or 0, room + 1)
        return range(1, min(most, limits.ROWS_SKIPPED) + 1) if row.target else range(0)

    def lacking(self, target: Target) -> list[int]:
        """The specimens that would still have no curve."""
        coming = {row.number for row in self.proposal.having("ready") if row.target is target}
        return [number for number in range(1, target.owner.room + 1) if number not in {*coming, *target.curves}]

    @property
    def tests(self) -> tuple[int, int]:
        """Those that would get curves, and those of them that would be made."""
        targets = {row.target.owner.name: row.target for row in self.proposal.having("ready") if row.target}
        return len(targets), sum(not one.path for one in targets.values())
