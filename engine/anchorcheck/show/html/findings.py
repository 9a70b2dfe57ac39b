"""Findings gathered for a page: by rule, with those that read alike told once."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from markupsafe import Markup

from anchorcheck.base.groups import grouped
from anchorcheck.base.language import say
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.model import STATUSES
from anchorcheck.show.html.figures import Figure, Figures, Heading
from anchorcheck.show.indices import Indices
from anchorcheck.show.listed import by_rule, listed, open_requests, place_of


class Link(NamedTuple):
    name: str
    anchor: str  # empty where the subject is in no section


class Entry(NamedTuple):
    findings: list[Finding]
    subjects: list[Link]
    origin: str
    detail: Figure
    confirmation: str  # where the page can confirm it
    curve: str  # where the page shows its curve


class Group(NamedTuple):
    status: str
    clause: str
    title: str
    entries: list[Entry]
    remedies: list[Markup]


class Wanted(NamedTuple):
    """One absent fact; or, without a heading, results that are awaited."""

    heading: Heading | None
    clauses: str
    subjects: list[Link]
    waiting: int


def states(findings: Iterable[Finding]) -> list[str]:
    """Worst first. A pass is named only where nothing qualifies it, and never where nothing was judged."""
    present = {finding.status for finding in findings}
    if present & {"fail", "missing", "limited"}:
        present -= {"pass", "note"}
    return sorted(present, key=lambda status: (status == "note", STATUSES.index(status))) or ["none"]


class FindingLists:
    def __init__(self, figures: Figures) -> None:
        self.figures = figures
        self.assessment = figures.assessment
        self.lang = figures.lang
        self.anchors: dict[Subject, str] = {}
        self._by_subject = grouped(self.assessment.findings, lambda finding: finding.subject)
        self._unsettled: dict[Subject, list[Finding]] = defaultdict(list)
        self.typeset = cache(Indices(self.assessment.pack, self.lang).typeset)
        for finding in self.assessment.findings:
            for outer in finding.subject.around.values() if finding.status not in ("pass", "note") else ():
                self._unsettled[outer].append(finding)

    def of(self, subjects: Iterable[Subject]) -> list[Finding]:
        return [finding for subject in subjects for finding in self._by_subject.get(subject, ())]

    def unsettled_within(self, subject: Subject) -> list[Finding]:
        return self._unsettled.get(subject, [])

    def link(self, subject: Subject) -> Link:
        return Link(self.figures.name(subject), self.anchors.get(subject, ""))

    def under(self, heading: str) -> list[Group]:
        return self.groups(listed(self.assessment, heading))

    def groups(self, findings: Sequence[Finding]) -> list[Group]:
        groups = []
        for group in by_rule(self.figures, sorted(findings, key=lambda one: STATUSES.index(one.status))):
            first, entries = group[0][0], [*map(self._entry, group)]
            advice = dict.fromkeys(one.remedy.say(self.lang) for same in group for one in same if one.remedy)
            remedies = [self.typeset(words) for words in advice]
            groups.append(Group(first.status, first.clause, first.title.say(self.lang), entries, remedies))
        return groups

    def _entry(self, findings: list[Finding]) -> Entry:
        detail, node = self.figures.detail(findings[0]), findings[0].node
        # Without a node, or once decided, a finding quotes what the user wrote.
        words = self.typeset(detail) if node and not findings[0].decided_by else detail
        return Entry(
            findings,
            [self.link(finding.subject) for finding in findings],
            self.figures.place_in_file(place_of(findings)),
            Figure(words, self.figures.trace(node), self.figures.restored_mark(node), is_number=False),
            self.figures.places.confirmation(findings),
            self.figures.places.curve(findings),
        )

    def wanted(self) -> dict[str, list[Wanted]]:
        """By the place in the case where they belong."""
        places: dict[str, list[Wanted]] = defaultdict(list)
        for request in open_requests(self.assessment):
            declared, clauses = request.kind.declared, self.figures.clauses(request.findings)
            links = [] if declared.single or not request.kind.around else [*map(self.link, request.subjects)]
            place = declared.title.say(self.lang) if request.fact else say(self.lang, "report.awaited")
            heading = self.figures.heading_of(request.kind.slots[request.fact]) if request.fact else None
            places[place].append(Wanted(heading, clauses, links, len(request.findings)))
        return places

    def assumptions(self) -> Iterator[tuple[Figure, list[Link]]]:
        """Each in words, with its trace and its subjects."""
        for words, nodes in self.figures.assumptions(self.assessment.assumptions).items():
            links = [self.link(node.subject) for node in nodes if not node.subject.kind.declared.single]
            yield Figure(words, self.figures.trace(nodes[0]), is_number=False), links
