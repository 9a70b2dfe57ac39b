"""Findings gathered for a page: by rule, with those that read alike told once."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup, escape

from anchorcheck.base.language import say
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.model import STATUSES
from anchorcheck.show.html.figures import Figures, Heading
from anchorcheck.show.html.plain_symbols import PlainSymbols
from anchorcheck.show.phrases import only_waits


class Link(NamedTuple):
    name: str
    anchor: str  # empty where the subject is in no section


class Suggestion(NamedTuple):
    words: Markup
    works: bool  # otherwise it says why an obvious change is no fix


Suggestions = Mapping[Finding, tuple[Suggestion, ...]]


class Entry(NamedTuple):
    findings: list[Finding]
    subjects: list[Link]
    origin: str
    detail: Markup
    trace: int | None
    marks: str
    suggestions: tuple[Suggestion, ...]
    causes: list[Markup]


class Group(NamedTuple):
    status: str
    clause: str
    title: str
    entries: list[Entry]
    remedies: list[Markup]


class Wanted(NamedTuple):
    """One absent fact; or, without a heading, results that are awaited."""

    heading: Heading | None
    name: str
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
        self.phrases = figures.phrases
        self.assessment = figures.assessment
        self.lang = figures.lang
        self.anchors: dict[Subject, str] = {}
        self._by_subject: dict[Subject, list[Finding]] = defaultdict(list)
        self._unsettled: dict[Subject, list[Finding]] = defaultdict(list)
        self._symbols = PlainSymbols(self.assessment.pack, self.lang)
        for finding in self.assessment.findings:
            self._by_subject[finding.subject].append(finding)
            for outer in finding.subject.around.values() if finding.status not in ("pass", "note") else ():
                self._unsettled[outer].append(finding)

    def of(self, subjects: Iterable[Subject]) -> list[Finding]:
        return [finding for subject in subjects for finding in self._by_subject.get(subject, ())]

    def unsettled_within(self, subject: Subject) -> list[Finding]:
        return self._unsettled.get(subject, [])

    def typeset(self, sentence: str) -> Markup:
        return self._symbols.typeset(sentence)

    def link(self, subject: Subject) -> Link:
        return Link(self.phrases.name(subject), self.anchors.get(subject, ""))

    def with_status(self, status: str) -> list[Group]:
        return self.groups(
            [
                one
                for one in self.assessment.findings
                if one.status == status and not (only_waits(one) or one.is_open_doubt)
            ]
        )

    def doubts(self) -> list[Group]:
        return self.groups([one for one in self.assessment.findings if one.is_open_doubt])

    def groups(self, findings: Sequence[Finding], suggestions: Suggestions | None = None) -> list[Group]:
        by_rule: dict[tuple[str, str, str], list[Finding]] = defaultdict(list)
        for finding in sorted(findings, key=lambda one: STATUSES.index(one.status)):
            by_rule[finding.status, finding.rule, finding.title.say(self.lang)].append(finding)
        return [self._group(same, title, suggestions or {}) for (_, _, title), same in by_rule.items()]

    def _group(self, findings: list[Finding], title: str, suggestions: Suggestions) -> Group:
        alike: dict[tuple[str, tuple[Suggestion, ...], object], list[Finding]] = defaultdict(list)
        for finding in findings:
            alike[self.phrases.detail(finding), suggestions.get(finding, ()), finding.place].append(finding)
        remedies = dict.fromkeys(finding.remedy.say(self.lang) for finding in findings if finding.remedy)
        entries = [self._entry(same, detail, tried) for (detail, tried, _), same in alike.items()]
        return Group(findings[0].status, findings[0].clause, title, entries, [*map(self.typeset, remedies)])

    def _entry(self, findings: list[Finding], detail: str, suggestions: tuple[Suggestion, ...]) -> Entry:
        subject, node = findings[0].subject, findings[0].node
        is_entered = len(findings) == 1 and bool(subject.record or subject.parts)
        return Entry(
            findings,
            [self.link(finding.subject) for finding in findings],
            str(findings[0].place or (subject.origin if is_entered else "")),
            # Without a node, or once decided, a finding quotes what the user wrote.
            self.typeset(detail) if node and not findings[0].decided_by else escape(detail),
            self.figures.trace(node),
            self.figures.restored_mark(node),
            suggestions,
            [],
        )

    def wanted(self) -> dict[str, list[Wanted]]:
        """By the place in the case where they belong."""
        told = {one.subject for one in self.assessment.findings if one.status == "missing" and not only_waits(one)}
        places: dict[str, list[Wanted]] = defaultdict(list)
        for request in self.assessment.requests:
            declared = request.kind.declared
            subjects = request.subjects if request.fact else [one for one in request.subjects if one not in told]
            if not subjects:
                continue
            slot = request.kind.slots[request.fact] if request.fact else None
            clauses = self.phrases.some(list(dict.fromkeys(one.clause for one in request.findings if one.clause)))
            links = [] if declared.single or not request.kind.around else [*map(self.link, subjects)]
            place = declared.title.say(self.lang) if slot else say(self.lang, "report.awaited")
            heading = self.figures.heading(slot) if slot else None
            places[place].append(Wanted(heading, request.fact or "", clauses, links, len(request.findings)))
        return places
