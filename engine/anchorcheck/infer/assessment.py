"""The assessment of a case: everything that any view may show."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import compress, count, repeat
from operator import attrgetter, ne, not_
from typing import Any, NamedTuple

from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Message
from anchorcheck.base.problems import InputError
from anchorcheck.case.model import Case
from anchorcheck.formula.gaps import NOT_APPLICABLE, Unknown, Withheld
from anchorcheck.infer.acceptances import Decisions, apply_decisions
from anchorcheck.infer.claims import Claim, audit_claims
from anchorcheck.infer.doubts import doubts_in_notes, mark_provisional, put_doubts_first
from anchorcheck.infer.findings import Finding, FindingMaker
from anchorcheck.infer.firing import fire_all
from anchorcheck.infer.matching.matcher import choose_matcher
from anchorcheck.infer.naming import Named, Namer
from anchorcheck.infer.partial import Rerun, afresh
from anchorcheck.infer.requests import Request, WaitOrder, gather_requests
from anchorcheck.infer.set_aside import judge_set_aside
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.validation import refuse_bad_input
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Rule, Value

_STATUS, _IS_PLAIN = attrgetter("status"), attrgetter("is_plain")


class Result(NamedTuple):
    """A value that the pack publishes."""

    value: Value
    node: Node


class _Unrated(Node):
    """A dash is final, whatever it rests on."""

    __slots__ = ()
    provisional = False


class ProgrammeRow(NamedTuple):
    subject: Subject
    cells: dict[str, Any]
    clause: str


def assess(case: Case, matcher: str | None = None, trial: bool = False) -> "Assessment":
    """Raises InputError with every problem of the case.

    A `trial` is a changed copy of a case, in which a reviewer's decision may rightly be left with nothing to accept.
    """
    matcher = choose_matcher(matcher)
    world = World(case)
    namer = Namer(world)
    refuse_bad_input(world, namer)
    fire_all(world, matcher)
    return conclude(world, namer, matcher, trial)


def conclude(world: World, namer: Namer, matcher: str, trial: bool, rerun: Rerun = afresh) -> "Assessment":
    """All that follows once the rules have fired. The incremental evaluator calls it again after each change."""
    findings = FindingMaker(world, namer).make()
    # What follows rewrites findings, and the world may be keeping them.
    if any(world.subjects[kind] for kind in world.pack.decision_kinds):
        rewritten = map(ne, map(_STATUS, findings), repeat("pass"))
    else:
        rewritten = map(not_, map(_IS_PLAIN, findings))
    unmet = []
    for at in compress(count(), rewritten):
        findings[at] = findings[at].copy()
        unmet.append(findings[at])
    judge_set_aside(world, namer, matcher, unmet, rerun)
    more = list(doubts_in_notes(world, unmet))
    claims = list(audit_claims(world))
    more += [claim.finding for claim in claims]
    findings += more
    unmet += more
    decisions = apply_decisions(world, namer, findings)
    if decisions.problems and not trial:
        raise InputError(decisions.problems)
    mark_provisional(world, unmet)
    put_doubts_first(findings, unmet, world.marks)
    return Assessment(world, namer, matcher, findings, claims, decisions)


def written_position(subject: Subject) -> int:
    """Of the rule that made it. For a row, that is its place in the programme."""
    return subject.nodes.world.pack.positions.get(subject.maker, 0) if subject.maker else 0


def verdict_of(findings: Iterable[Finding]) -> str:
    statuses = set(map(_STATUS, findings))
    return "fail" if "fail" in statuses else "incomplete" if "missing" in statuses else "pass"


class Assessment:
    def __init__(
        self,
        world: World,
        namer: Namer,
        matcher: str,
        findings: list[Finding],
        claims: list[Claim],
        decisions: Decisions,
    ) -> None:
        self.world = world
        self.case = world.case
        self.pack = world.pack
        self.namer = namer
        self.matcher = matcher
        self.findings = findings
        self.claims = claims
        self.acceptances = decisions.accepted
        self.confirmations = decisions.confirmed
        self.evaluator: Any = None  # kept here by incremental.evaluator, for the next "what if"
        self.narrow_evaluators: dict[frozenset[Rule], Any] = {}  # likewise, those that fire only some rules
        self.workings: dict[Node, Any] = {}  # kept here by advise.why.working
        self.originals: dict[Node, Node] = {}  # likewise, the node that each is a copy of
        self.reductions: dict[object, Any] = {}  # and each formula as its runs reduce it
        self._refusals: dict[Finding, Withheld] = {}
        self.verdict = verdict_of(findings)
        # Taken now: a view that evaluates a formula later must not add to what the result relied on.
        self._relied_on = world.nodes_so_far()

    def dismantle(self) -> None:
        """Its last use. Unlinked, it is freed at once, which is quicker than the garbage collector's search."""
        self.world.dismantle()
        vars(self).clear()

    @cached_property
    def readings(self) -> list[Node]:
        used = {node.slot: node for node in self._presumed if node.role == "reading"}
        return [used[reading.slot] for reading in self.pack.readings.values() if reading.slot in used]

    @cached_property
    def assumptions(self) -> list[Node]:
        return [
            node
            for node in self._presumed
            if node.role == "default" or (node.role != "reading" and node.value is not NOT_APPLICABLE)
        ]

    @cached_property
    def _presumed(self) -> list[Node]:
        """Readings, defaults, and the decisions of rules that assume."""
        assuming = {rule for rule in self.pack.rules.values() if rule.sort == "derive" and rule.declared.assumption}
        return [node for node in self._relied_on() if node.rule in assuming or node.role in {"default", "reading"}]

    @cached_property
    def parts(self) -> dict[str, str]:
        by_part = grouped(self.findings, attrgetter("part"))
        declared = self.pack.declared.parts.items()
        return {
            name: verdict_of(by_part.get(name, ())) for name, part in declared if name in by_part or not part.optional
        }

    @cached_property
    def values(self) -> list[Result]:
        return list(self._published())

    def _published(self) -> Iterator[Result]:
        for kind in self.pack.kinds.values():
            published = [(name, value) for name, value in kind.values.items() if value.published_as]
            for subject in self.world.subjects[kind.name] if published else ():
                for name, value in published:
                    node = subject.nodes.get(name)
                    if node is not None and node.role == "derived" and node.value is not NOT_APPLICABLE:
                        yield Result(value, node)

    def rated(self, node: Node) -> Node:
        """The node as a passport gives it: with no value, where it rests on data that cannot be true."""
        doubt = self.world.marks.disbelief(node)
        unrated = node.role != "derived" or node.value is NOT_APPLICABLE or isinstance(node.value, Unknown)
        if doubt is None or doubt.credibility != "impossible" or unrated:
            return node
        if doubt not in self._refusals:
            subject = Named(self.namer, doubt.subject)
            reason = Message("credibility.impossible", title=doubt.title, subject=subject, place=doubt.place)
            self._refusals[doubt] = Withheld(reason)
        return _Unrated("derived", node.subject, node.slot, self._refusals[doubt], node.rule, node.inputs)

    @cached_property
    def provisional(self) -> bool:
        """Whether any passport value is provisional."""
        return self.world.marks.any and any(one.node.provisional for one in self.values if one.value.passport)

    @cached_property
    def restored_rules(self) -> list[Rule]:
        """Those that applied to this case."""
        restored = [rule for rule in self.pack.rules.values() if rule.restored]
        applied = {node.rule for node in self.world.nodes if node.role == "derived"} if restored else set()
        return [rule for rule in restored if rule in applied]

    @cached_property
    def _listing(self) -> list[tuple[Subject, Any]]:
        programme = self.pack.programme
        if programme is None:
            return []
        subjects = sorted(self.world.subjects[programme.kind], key=written_position)
        return [(subject, self.world.evaluate(programme.listed, subject)) for subject in subjects]

    @cached_property
    def programme(self) -> list[ProgrammeRow]:
        columns = self.pack.programme.columns if self.pack.programme else {}
        return [
            ProgrammeRow(
                subject,
                {name: self.world.evaluate(term, subject) for name, term in columns.items()},
                subject.maker.clause if subject.maker else "",
            )
            for subject, listed in self._listing
            if listed is True and subject.presence is None
        ]

    @cached_property
    def wait_order(self) -> WaitOrder:
        return WaitOrder(self.world)

    @cached_property
    def requests(self) -> list[Request]:
        return gather_requests(self.wait_order, self.findings)

    @cached_property
    def programme_requests(self) -> list[Request]:
        """The facts without which rows may be lacking from the programme."""
        gaps = [gap for subject, listed in self._listing for gap in (listed, subject.presence)]
        if self.pack.programme:
            for name in self.pack.kinds[self.pack.programme.kind].around:
                key = self.pack.kinds[name].declared.key or ""
                gaps += [self.world.root.nodes[key].value] if key in self.world.root.nodes else []
        waits = (wait for gap in gaps if isinstance(gap, Unknown) for wait in gap.waits)
        return gather_requests(self.wait_order, (), waits)
