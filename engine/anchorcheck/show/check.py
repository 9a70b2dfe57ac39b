"""The result of `check` as a document: the verdict, what needs attention, then the passport values."""

from collections import Counter, defaultdict

from anchorcheck.advise.whatif.sensitivity import Sensitivity
from anchorcheck.base.language import Lang, Text, say
from anchorcheck.base.problems import Origin
from anchorcheck.formula.gaps import Gap, Withheld
from anchorcheck.formula.notation import symbol_or_label
from anchorcheck.infer.assessment import Assessment, Result
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.requests import Request
from anchorcheck.pack.model import STATUSES
from anchorcheck.render.document import Block, Document, Paragraph, Passage, Section, Table, headed
from anchorcheck.show.banner import banner_lines
from anchorcheck.show.phrases import Phrases, only_waits
from anchorcheck.show.sensitivity import sensitivity_paragraph
from anchorcheck.show.value_table import safely_rounded, value_table

_MOST_IN_A_GROUP = 4
_MOST_NAMES = 6
_MOST_REQUESTS = 20


def document(
    assessment: Assessment, lang: Lang, everything: bool = False, readings: Sensitivity | None = None
) -> Document:
    view = CheckView(Phrases(assessment, lang), everything)
    blocks = [view.doubts(), view.findings("fail"), view.missing(), view.findings("limited"), view.findings("note")]
    blocks += [view.values(), view.claims(), view.basis()]
    blocks += [sensitivity_paragraph(assessment, readings, lang, everything)] if readings else []
    return Document(lang, f"{view.phrases.verdict()} · {view.phrases.heading()}", blocks, view.under_verdict())


def _holds_up_a_value(request: Request) -> bool:
    return any(one.node and one.node.rule and one.node.rule.sort == "derive" for one in request.findings)


class CheckView:
    def __init__(self, phrases: Phrases, everything: bool = False) -> None:
        self.phrases = phrases
        self.assessment = phrases.assessment
        self.lang = phrases.lang
        self.most_names = None if everything else _MOST_NAMES
        self.most_lines = None if everything else _MOST_IN_A_GROUP

    def say(self, key: str, /, **args: object) -> str:
        return say(self.lang, f"text.{key}", **args)

    def under_verdict(self) -> list[Block]:
        assessment = self.assessment
        counts = Counter(finding.status for finding in assessment.findings)
        titles = assessment.pack.declared.parts
        parts = [
            f"{titles[part].title.say(self.lang)}: {self.say(f'part_{v}')}" for part, v in assessment.parts.items()
        ]
        totals = [self.say(f"count_{status}", count=counts[status]) for status in STATUSES if counts[status]]
        banner = [Paragraph(line, "warning") for line in banner_lines(self.phrases)]
        return [*banner, Paragraph("; ".join(parts)), Paragraph("; ".join(totals))]

    def doubts(self) -> Block:
        found = [finding for finding in self.assessment.findings if finding.is_open_doubt]
        return Section(say(self.lang, "credibility.heading"), self._groups(found))

    def findings(self, status: str) -> Block:
        found = [finding for finding in self.assessment.findings if finding.status == status]
        return Section(self.say(f"heading_{status}"), self._groups(found))

    def _groups(self, findings: list[Finding]) -> list[Block]:
        groups: dict[tuple[str, str], list[Finding]] = defaultdict(list)
        for finding in findings:
            groups[finding.rule, finding.title.say(self.lang)].append(finding)
        return [self._group(group) for group in groups.values()]

    def _group(self, findings: list[Finding]) -> Block:
        first, lines = findings[0], []
        alike: dict[tuple[str, Origin | None], list[Finding]] = defaultdict(list)
        for finding in findings:
            alike[self.phrases.detail(finding), finding.place].append(finding)
        shown = list(alike.items())[: self.most_lines]
        for (detail, cell), same in shown:
            subject = same[0].subject
            names = self.phrases.some([self.phrases.name(one.subject) for one in same], self.most_names)
            place = cell or (len(same) == 1 and (subject.record or subject.parts) and subject.origin)
            lines.append(f"{names} ({place}): {detail}" if place else f"{names}: {detail}")
        if hidden := len(findings) - sum(len(same) for _, same in shown):
            lines.append(self.say("hidden", count=hidden))
        remedies = (same[0].remedy for _, same in shown)
        lines += dict.fromkeys(f"→ {remedy.say(self.lang)}" for remedy in remedies if remedy)
        return headed(f"{first.clause}  {first.title.say(self.lang)}".strip(), lines)

    def missing(self) -> Block:
        lacking = [one for one in self.assessment.findings if one.status == "missing" and not one.is_open_doubt]
        stated = [finding for finding in lacking if not only_waits(finding)]
        told = {finding.subject for finding in stated}
        requests = [
            one if one.fact else one._replace(subjects=[subject for subject in one.subjects if subject not in told])
            for one in self.assessment.requests
        ]
        asked = self.requests([one for one in requests if one.subjects])
        return Section(self.say("heading_missing"), [*self._groups(stated), *asked])

    def requests(self, requests: list[Request]) -> list[Block]:
        """Of very many, those that a passport value waits for stand in full, and the rest by name only."""
        facts = [request for request in requests if request.fact]
        brief = [one for one in facts if not _holds_up_a_value(one)] if self.most_lines else []
        brief = brief if len(brief) > _MOST_REQUESTS else []
        blocks: list[Block] = []
        by_place: dict[tuple[str, str], list[Request]] = defaultdict(list)
        for request in requests:
            kind = request.kind.declared
            names = self.phrases.some([self.phrases.name(subject) for subject in request.subjects], self.most_names)
            if request.fact is None:
                blocks.append(Paragraph(self.say("awaited", names=names)))
            elif request not in brief:
                by_place[kind.key or "", "" if kind.single else names].append(request)
        for (key, names), asked in by_place.items():
            heading = "supply_for" if names else "supply_under" if key else "supply"
            blocks.append(headed(self.say(heading, key=key, names=names), map(self._asked, asked)))
        return blocks + self._briefly(brief)

    def _briefly(self, requests: list[Request]) -> list[Block]:
        by_key: dict[str | None, list[str | None]] = defaultdict(list)
        for request in requests:
            by_key[request.kind.declared.key].append(request.fact)
        lines = [f"{key}: " * bool(key) + ", ".join(map(str, facts)) for key, facts in by_key.items()]
        return [headed(self.say("supply_many", count=len(requests)), lines)] if requests else []

    def _asked(self, request: Request) -> str:
        slot = request.kind.slots[request.fact or ""]
        clauses = self.phrases.some(list(dict.fromkeys(one.clause for one in request.findings if one.clause)))
        return self.phrases.asked(slot) + (f" ({clauses})" if clauses else "")

    def values(self) -> Block:
        columns, found = value_table(self.phrases)
        legend: dict[str, str] = {}
        rows = []
        for row in found:
            cells = [self._cell(row.cells[column], legend) if column in row.cells else "" for column in columns]
            rows.append([row.heading(self.lang), row.qualifier, *cells])
        head = ["", "", *(self.phrases.name(column) + " " for column in columns)]
        table = Table(rows, [head], figures_from=2, notes=[f"{mark} {meaning}" for meaning, mark in legend.items()])
        return Section(self.say("heading_values", title=self.phrases.values_title()), [table] if rows else [])

    def _cell(self, result: Result, legend: dict[str, str]) -> str:
        """The last character is a mark or a space, so that digits line up."""
        node = result.node
        if isinstance(node.value, Withheld):
            taken = sum(mark.startswith("—") for mark in legend.values())
            return legend.setdefault(self.phrases.gap(node.value), f"—({taken + 1})") + " "
        if isinstance(node.value, Gap):
            return legend.setdefault(self.say("legend_unknown"), "?") + " "
        text = safely_rounded(result, self.lang) if isinstance(node.value, float) else self.phrases.value(node)
        return text + (legend.setdefault(self.say("legend_provisional"), "*") if node.provisional else " ")

    def claims(self) -> Block:
        """Those not earned are among the findings above."""
        rows = [
            [self.phrases.name(claimed.subject), symbol_or_label(value.slot, self.lang)]
            + [self.phrases.value(node) for node in (claimed, found)]
            for value, claimed, found, finding in self.assessment.claims
            if finding.status == "pass"
        ]
        head = ["", "", self.say("claimed"), self.say("earned")]
        return Section(self.say("heading_claims"), [Table(rows, [head], figures_from=2)] if rows else [])

    def basis(self) -> Block:
        assessment, assumed = self.assessment, []
        for words, nodes in self.phrases.assumptions(assessment.assumptions).items():
            names = [self.phrases.name(node.subject) for node in nodes if not node.subject.kind.declared.single]
            assumed.append(Paragraph(f"{words} — {self.phrases.some(names, 3)}" if names else words))
        blocks: list[Block] = [Section(self.say("heading_assumptions"), assumed)]
        if chosen := [f"{node.slot.name}={node.value}" for node in assessment.readings if node.slot]:
            blocks.append(Paragraph(self.say("readings", readings=chosen)))
        if restored := [f"{rule.clause} {rule.declared.title.say(self.lang)}" for rule in assessment.restored_rules]:
            blocks.append(Paragraph(self.say("restored", rules=self.phrases.some(restored, self.most_lines, "; "))))
        return Passage([*blocks, Paragraph((assessment.pack.declared.caveat or Text()).say(self.lang), "prose")])
