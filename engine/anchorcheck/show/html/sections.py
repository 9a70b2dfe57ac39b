"""The section of one subject: its facts, values, tables, findings and plots."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from markupsafe import Markup

from anchorcheck.advise.whatif.aftermath import UNMET
from anchorcheck.base.stopping import checkpoint
from anchorcheck.case.dossier.tree import is_within
from anchorcheck.formula.gaps import NOT_APPLICABLE
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.extras.report import ListTable, ReportLayout, SectionLayout, SideBySide
from anchorcheck.pack.model import Kind
from anchorcheck.render.plot.model import Plot
from anchorcheck.render.plot.svg import painted, svg
from anchorcheck.show.html.figures import Figure, Heading
from anchorcheck.show.html.findings import FindingLists, Group, Link, states
from anchorcheck.show.html.section_plots import curves_of, plots_of
from anchorcheck.show.listed import only_waits
from anchorcheck.show.sketches import sketch_of

_MOST_UNFOLDED = 8  # a report with no more sections than this folds none


class Line(NamedTuple):
    heading: Heading
    figure: Figure


class Row(NamedTuple):
    label: str
    cells: list[Figure | None]
    units: list[str]  # one for each cell, where the columns do not give it
    strong: bool = False


class Table(NamedTuple):
    title: str
    columns: list[Heading]
    rows: list[Row]


class Section(NamedTuple):
    anchor: str
    name: str
    about: str
    origins: list[str]
    states: list[str]
    see_also: list[Link]  # what lies within it, is told elsewhere, and fails or limits a value
    facts: list[Line]
    values: list[Line]
    side_by_side: list[Table]
    tables: list[Table]
    plots: list[Markup]
    curves: list[Markup]
    findings: list[Group]
    passed: list[Group]
    counts: Counter[str]  # of findings, by status
    records: dict[str, str]  # those that the page can edit: the name of each, by its path
    is_open: bool
    summary: list[Line]  # what stays in sight while it is folded
    sketch: tuple[Markup, str] | None  # with its note


class Sections:
    def __init__(self, lists: FindingLists, layout: ReportLayout) -> None:
        self.lists = lists
        self.figures = lists.figures
        self.lang = lists.lang
        self.traced_passes = layout.traced_passes
        self.layouts = layout.sections
        self.chosen = [self._chosen(one) for one in layout.sections]
        self.members: dict[Subject, list[Subject]] = {}
        self._layout_of: dict[Subject, SectionLayout] = {}
        for section, subjects in zip(self.layouts, self.chosen, strict=True):
            for subject in subjects:
                self._layout_of[subject] = section
                self.members[subject] = [subject, *self._included(section, subject)]
                lists.anchors[subject] = f"s{len(self.members)}"
        for subject, members in self.members.items():
            for member in members:
                lists.anchors.setdefault(member, lists.anchors[subject])
        self._by_anchor = {lists.anchors[subject]: subject for subject in self.members}
        self.folds = len(self.members) > _MOST_UNFOLDED

    def of(self, subject: Subject) -> Section | None:
        return self._section(self._layout_of[subject], subject) if subject in self._layout_of else None

    def holder(self, subject: Subject) -> Subject:
        """The subject whose section tells of it, or else itself."""
        return self._by_anchor.get(self.lists.anchors.get(subject, ""), subject)

    def findings(self, subject: Subject) -> list[Finding]:
        return self.lists.of(self.members.get(subject, [subject]))

    def chapters(self, order: dict[Subject, int]) -> list[tuple[str, list[Section]]]:
        """Subjects that have a place in `order` come first."""
        kinds = self.lists.assessment.pack.kinds
        return [
            (
                (layout.title or kinds[layout.kind].declared.title).say(self.lang),
                [self._section(layout, one) for one in sorted(subjects, key=lambda one: order.get(one, len(order)))],
            )
            for layout, subjects in zip(self.layouts, self.chosen, strict=True)
            if subjects
        ]

    def showing(self, paths: Collection[str]) -> list[Section]:
        """Those whose own records are, or hold, the records at these paths."""
        places = self.figures.places
        return [
            self._section(layout, subject)
            for layout, subjects in zip(self.layouts, self.chosen, strict=True)
            for subject in subjects
            if any(is_within(path, places.of_record(one)) for one in places.entered(subject) for path in paths)
        ]

    def singles(self) -> list[tuple[str, list[Line]]]:
        """The facts of each subject that a case has only one of, unless it has a section."""
        singles = (one for one in self.lists.assessment.world.root.parts if one.kind.declared.single)
        facts = {one: self._lines(_entered(one)) for one in singles if one not in self.members}
        return [(one.kind.declared.title.say(self.lang), lines) for one, lines in facts.items() if lines]

    def _chosen(self, layout: SectionLayout) -> list[Subject]:
        world = self.lists.assessment.world
        set_aside = [one for one in world.set_aside if one.kind.name == layout.kind]
        return [one for one in (*world.subjects[layout.kind], *set_aside) if self.figures.may_hold(layout.when, one)]

    def _included(self, layout: SectionLayout, subject: Subject) -> list[Subject]:
        if layout.includes is None:
            return list(subject.inside())
        return list(dict.fromkeys(one for source in layout.includes for one in self.figures.subjects(source, subject)))

    def _section(self, layout: SectionLayout, subject: Subject) -> Section:
        checkpoint()
        members, findings, places = self.members[subject], self.findings(subject), self.figures.places
        tables = _inner_lists(subject.kind) if layout.tables is None else layout.tables
        tabled = {one for table in tables for one in self.figures.subjects(table.over, subject)}
        told = [one for one in members if one not in tabled]
        compared = [one for one in layout.side_by_side if self.figures.may_hold(one.when, subject)]
        elsewhere = {
            self.figures.node(name, subject) for one in compared for row in one.rows for name in row.cells if name
        }
        facts = (node for one in told for node in _entered(one))
        values = (node for one in told for node in _derived(one) if node not in elsewhere)
        traced = (one for one in findings if self.traced_passes is None or one.part in self.traced_passes)
        within = [one for one in self.lists.unsettled_within(subject) if one.subject not in members]
        curves, sketch = curves_of(self.figures, layout, subject), sketch_of(self.figures.world, subject, self.lang)
        return Section(
            self.lists.anchors[subject],
            self.figures.name(subject),
            self.about(subject),
            [
                at
                for one in ([subject] if subject.record else subject.parts)
                if (at := self.figures.place_in_file(one.origin))
            ],
            states([*findings, *within]),
            [*map(self.lists.link, dict.fromkeys(one.subject for one in within if one.status in UNMET))],
            self._lines(facts if layout.facts is None else self._named(layout.facts, subject)),
            self._lines(values if layout.values is None else self._named(layout.values, subject)),
            [table for one in compared if (table := self._side_by_side(one, subject)).rows],
            [table for one in tables if (table := self._table(one, subject)).columns],
            [svg(plot) for plot in plots_of(self.figures, layout, subject, findings)],
            [svg(plot) for plot in curves],
            self.lists.groups([one for one in findings if one.status != "pass" and not only_waits(one)]),
            self.lists.groups([one for one in traced if one.status == "pass"]),
            Counter(one.status for one in findings),
            {places.of_record(one): self.figures.name(one) for one in places.entered(subject)},
            not self.folds or self._needs_a_look(layout, subject, findings, curves),
            self._lines(self._named(layout.summary, subject)),
            (painted(sketch.drawing), sketch.note) if sketch else None,
        )

    def _needs_a_look(self, layout: SectionLayout, subject: Subject, found: list[Finding], curves: list[Plot]) -> bool:
        """A limit does not, since its card tells of it; nor what is merely missing, which has its list."""
        own = (one for one in found if one.status != "pass" and self.holder(one.subject) is subject)
        return (
            any(one.status == "fail" or one.credibility or one.decided_by for one in own)
            or any(markers.sign == "cross" for plot in curves for markers in plot.markers)
            or (layout.open_when is not None and self.figures.evaluate(layout.open_when, subject) is True)
        )

    def about(self, subject: Subject) -> str:
        layout = self._layout_of.get(subject)
        other = self.figures.evaluate(layout.about, subject) if layout and layout.about else None
        rule = other.made_by.rule if isinstance(other, Subject) and other.made_by else None
        return str(rule.declared.title.say(self.lang)) if rule and rule.declared else ""

    def _named(self, names: list[str], subject: Subject) -> Iterator[Node]:
        return filter(None, (self.figures.node(name, subject) for name in names))

    def _lines(self, nodes: Iterable[Node]) -> list[Line]:
        return [Line(self.figures.heading_of(one.slot), self.figures.figure(one)) for one in nodes if one.slot]

    def _side_by_side(self, layout: SideBySide, subject: Subject) -> Table:
        found = [
            (row, [self.figures.node(name, subject) if name else None for name in row.cells]) for row in layout.rows
        ]
        kept = [at for at in range(len(layout.columns)) if any(nodes[at] for _, nodes in found)]
        rows = []
        for row, all_nodes in found:
            if any(nodes := [all_nodes[at] for at in kept]):
                units = [self.figures.heading_of(node.slot).unit if node and node.slot else "" for node in nodes]
                cells = [self.figures.figure(node) if node else None for node in nodes]
                rows.append(Row(row.label.say(self.lang), cells, units, row.strong))
        columns = [Heading("", layout.columns[at].say(self.lang), "") for at in kept]
        return Table(layout.title.say(self.lang) if layout.title else "", columns, rows)

    def _table(self, layout: ListTable, subject: Subject) -> Table:
        listed = self.figures.subjects(layout.over, subject)
        if not listed:
            return Table("", [], [])
        kind = listed[0].kind
        names = layout.columns or list(dict.fromkeys(_name(node) for one in listed for node in _own(one)))
        headings, columns = [], []
        for name in names:
            nodes = [self.figures.node(name, one) for one in listed]
            if slot := next((node.slot for node in nodes if node and node.role != "absent"), None):
                headings.append(self.figures.heading_of(slot))
                columns.append(self.figures.column(nodes))
        rows = [Row(label, [column[at] for column in columns], []) for at, label in enumerate(self._labels(listed))]
        return Table((layout.title or kind.declared.title).say(self.lang), headings, rows)

    def _labels(self, listed: list[Subject]) -> list[str]:
        """Plots know a subject by its position, so that comes first where the subject has only a number."""
        name = self.figures.name
        if not listed[0].kind.declared.inside or "id" in listed[0].kind.facts:
            return [*map(name, listed)]
        if all(one.nodes["number"].value == position for position, one in enumerate(listed, 1)):
            return [str(position) for position in range(1, len(listed) + 1)]
        return [f"{position} ({name(one)})" for position, one in enumerate(listed, 1)]


def _inner_lists(kind: Kind) -> list[ListTable]:
    return [ListTable(over=key) for key, child in kind.children.items() if not child.declared.single]


def _name(node: Node) -> str:
    return node.slot.name if node.slot else ""


def _own(subject: Subject) -> list[Node]:
    return [*_entered(subject), *_derived(subject)]


def _entered(subject: Subject) -> Iterator[Node]:
    """With the defaults that a rule relied on."""
    typed = subject.record.facts if subject.record else {}
    for name in subject.kind.facts:
        node = subject.nodes[name] if name in typed else subject.nodes.get(name)
        if name != "id" and node and node.subject is subject and node.role in ("given", "default"):
            yield node


def _derived(subject: Subject) -> Iterator[Node]:
    for name, value in subject.kind.values.items():
        node = subject.nodes.get(name)
        is_shown = value.slot.type.name == "number" or value.published_as
        if is_shown and node and node.role == "derived" and node.value is not NOT_APPLICABLE:
            yield node
