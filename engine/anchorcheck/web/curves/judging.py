"""One curve before the engineer: its plot, the judgement as it stands, and the steps that change it."""

import json
from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

from anchorcheck.base.curve import Curve
from anchorcheck.base.language import Lang
from anchorcheck.base.problems import refusal
from anchorcheck.base.units import in_unit
from anchorcheck.case.dossier.changes import node_at
from anchorcheck.case.dossier.tree import copied, joined, paths_of
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.curves import CurveGuide
from anchorcheck.render.plot.layout import Frame, frame_of
from anchorcheck.render.plot.model import Plot
from anchorcheck.show.curve_plots import MarkedCurve, close_plot, slides
from anchorcheck.show.html.editing import Places
from anchorcheck.show.journal import typed_text
from anchorcheck.show.layout_reader import LayoutReader
from anchorcheck.web.curves.doubts import confirmations_on, remarks_on_curves, with_curves
from anchorcheck.web.work.revisions import Revision
from anchorcheck.web.work.steps import Add, Put, Remove, Step


class Figure(NamedTuple):
    where: str
    label: str
    symbol: str


class Remark(NamedTuple):
    rule: str
    title: str
    detail: str
    advice: str
    is_open: bool
    can_be_confirmed: bool


class Judging:
    """Good only while its revision is the one last asked about. Raises KeyError unless `path` has a curve."""

    def __init__(self, revision: Revision, guide: CurveGuide, path: str, lang: Lang) -> None:
        self.guide, self.path, self.lang, self.assessment = guide, path, lang, revision.assessment
        self.reader, self.paths = LayoutReader(self.assessment, lang), paths_of(self.assessment.case)
        self.subject = {self.path_of(one): one for one in with_curves(self.assessment)}[path]
        self.curve: Curve = self.subject.nodes[guide.declared.curve].value
        self.entered = node_at(copied(revision.tree), path)
        judgement = guide.declared.judgement
        self.judgement = judgement if judgement and self.subject.nodes[judgement.load].role != "unused" else None
        self.fact = guide.member.facts[self.judgement.load] if self.judgement else None

    def path_of(self, subject: Subject) -> str:
        return self.paths[subject.record] if subject.record else ""

    @property
    def load(self) -> str:
        return typed_text(self.fact, self.entered.get(self.fact.slot.name), self.lang) if self.fact else ""

    @property
    def choice(self) -> str:
        """Empty until all that a choice sets has been said."""
        for key, choice in self.judgement.choices.items() if self.judgement else ():
            if choice.with_load == bool(self.load) and choice.sets.items() <= self.entered.items():
                return key
        return ""

    @cached_property
    def plot(self) -> Plot:
        declared = self.judgement.levels if self.judgement else []
        levels = {one.label.say(self.lang): self._number(one.value) for one in declared}
        marks = self.reader.numbers(self.guide.declared.peak.typed, self.subject)
        marked = MarkedCurve(self.reader.name(self.subject), self.curve, marks)
        return close_plot(marked, {label: load for label, load in levels.items() if load is not None}, self.lang)

    @property
    def frame(self) -> Frame:
        return frame_of(self.plot)

    @property
    def slides(self) -> list[list[float]]:
        """The ends of each, in per cent of the frame's width."""
        return [[round(min(self.plot.x.place(end, 0, 100), 100), 2) for end in one] for one in slides(self.curve)]

    @property
    def scale(self) -> str:
        """As JSON, for the script: the axes and the rise in the plot's units, and the loads in the fact's."""
        assert self.judgement and self.fact
        plot, unit, found = self.plot, self.fact.slot.type.unit, self._number(self.judgement.found)
        points = plot.lines[0].points
        top = max(range(len(points)), key=lambda at: points[at][1])
        peak = in_unit(max(self.curve.loads), unit)
        return json.dumps(
            {
                "x": [plot.x.low, plot.x.high],
                "y": [height * peak / points[top][1] for height in (plot.y.low, plot.y.high)],
                "rise": [[round(x, 4), round(y * peak / points[top][1], 5)] for x, y in points[: top + 1]],
                "peak": peak,
                "found": None if found is None else in_unit(found, unit),
            }
        )

    @cached_property
    def findings(self) -> list[Finding]:
        return remarks_on_curves(self.assessment).get(self.subject, [])

    def remarks(self) -> list[Remark]:
        return [
            Remark(
                one.rule,
                one.title.say(self.lang),
                self.reader.detail(one),
                note.say(self.lang) if one.node and one.node.rule and (note := one.node.rule.declared.note) else "",
                one.is_open_doubt,
                bool(self._confirming(one)),
            )
            for one in sorted(self.findings, key=lambda one: not one.is_open_doubt)
        ]

    def figures(self) -> dict[Figure, str]:
        """Of the specimen and of what it counts towards."""
        figures = {}
        for effect in self.guide.declared.effect:
            subject = self.assessment.world.evaluate(self.guide.terms[effect.of], self.subject)
            for name in effect.values if isinstance(subject, Subject) else ():
                if (found := self.reader.node(name, subject)) and (slot := found.slot):
                    node, symbol = self.assessment.rated(found), slot.symbol.say(self.lang) if slot.symbol else ""
                    words = "—" if isinstance(node.value, Gap) else self.reader.value(node)
                    figures[Figure(self.reader.name(subject), slot.label.say(self.lang), symbol)] = words
        return figures

    def steps(self, choice: str, load: str) -> list[Step]:
        """With no choice made, only the load is set. Raises InputError."""
        if self.judgement is None or self.fact is None:
            return []
        if choice and choice not in self.judgement.choices:
            raise refusal(None, "work.not_understood")
        chosen = self.judgement.choices.get(choice)
        if chosen and chosen.with_load and not any(map(str.isdecimal, load)):
            raise refusal(None, "judging.needs_load", label=self.fact.slot.label)
        facts: dict[str, Any] = {self.judgement.load: load if chosen is None or chosen.with_load else ""}
        facts |= chosen.sets if chosen else {}
        entered = self.entered | {self.judgement.load: self.load}
        changed = {name: value for name, value in facts.items() if value != entered.get(name)}
        stale = confirmations_on(self.assessment, self.subject, changed)
        puts = [Put(joined(self.path, name), value) for name, value in changed.items()]
        return [*puts, *(Remove(self.path_of(one)) for one in stale)]

    def confirmations(self, reasons: Mapping[str, str], by: str) -> list[Step]:
        """Of the open doubts that `reasons` name by their rules."""
        named = (one for one in self.findings if reasons.get(one.rule, "").strip())
        return [
            Add(step["add"], step["facts"] | {"by": by, "reason": reasons[finding.rule]})
            for finding in named
            for step in json.loads(self._confirming(finding) or "[]")
        ]

    def _confirming(self, finding: Finding) -> str:
        return Places(self.assessment, editable=True).confirmation([finding])

    def _number(self, source: str) -> float | None:
        value = self.assessment.world.evaluate(self.guide.terms[source], self.subject)
        return value if isinstance(value, float) else None
