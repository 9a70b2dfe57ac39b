"""The result of `check` as text: the verdict, what needs attention, then the passport values."""

from collections import Counter, defaultdict

from anchorcheck.advise.whatif.sensitivity import Sensitivity
from anchorcheck.base.language import Lang, say
from anchorcheck.formula.gaps import Gap, Withheld
from anchorcheck.formula.notation import symbol_or_label
from anchorcheck.infer.assessment import Assessment, Result
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.requests import Request
from anchorcheck.pack.model import STATUSES
from anchorcheck.show.layout import page, paragraph, table
from anchorcheck.show.phrases import Phrases, only_waits
from anchorcheck.show.sensitivity import sensitivity_lines
from anchorcheck.show.value_table import safely_rounded, value_table

_MOST_IN_A_GROUP = 4
_MOST_NAMES = 6
_MOST_REQUESTS = 20


def check_text(
    assessment: Assessment, lang: Lang, everything: bool = False, readings: Sensitivity | None = None
) -> str:
    view = TextView(Phrases(assessment, lang), everything)
    return page(
        [
            view.verdict(),
            view.findings("fail"),
            view.missing(),
            view.findings("limited"),
            view.findings("note"),
            view.values(),
            view.claims(),
            view.basis(),
            sensitivity_lines(assessment, readings, lang, everything) if readings else [],
        ]
    )


def _holds_up_a_value(request: Request) -> bool:
    return any(one.node and one.node.rule and one.node.rule.sort == "derive" for one in request.findings)


class TextView:
    def __init__(self, phrases: Phrases, everything: bool = False) -> None:
        self.phrases = phrases
        self.assessment = phrases.assessment
        self.lang = phrases.lang
        self.most_names = None if everything else _MOST_NAMES
        self.most_lines = None if everything else _MOST_IN_A_GROUP

    def say(self, key: str, /, **args: object) -> str:
        return say(self.lang, f"text.{key}", **args)

    def verdict(self) -> list[str]:
        assessment = self.assessment
        counts = Counter(finding.status for finding in assessment.findings)
        titles = assessment.pack.declared.parts
        parts = [
            f"{titles[part].title.say(self.lang)}: {self.say(f'part_{v}')}" for part, v in assessment.parts.items()
        ]
        totals = [self.say(f"count_{status}", count=counts[status]) for status in STATUSES if counts[status]]
        accepted = [f"! {self.phrases.acceptance(acceptance)}" for acceptance in assessment.acceptances]
        lines = [f"{self.phrases.verdict()} · {self.phrases.heading()}", *accepted, "; ".join(parts), "; ".join(totals)]
        return [wrapped for line in lines for wrapped in paragraph(line)]

    def findings(self, status: str) -> list[str]:
        lines = self._groups([finding for finding in self.assessment.findings if finding.status == status])
        return [self.say(f"heading_{status}"), *lines] if lines else []

    def _groups(self, findings: list[Finding]) -> list[str]:
        groups: dict[tuple[str, str], list[Finding]] = defaultdict(list)
        for finding in findings:
            groups[finding.rule, finding.title.say(self.lang)].append(finding)
        return [line for group in groups.values() for line in self._group(group)]

    def _group(self, findings: list[Finding]) -> list[str]:
        first = findings[0]
        lines = paragraph(f"{first.clause}  {first.title.say(self.lang)}".strip(), 2)
        alike: dict[str, list[Finding]] = defaultdict(list)
        for finding in findings:
            alike[self.phrases.detail(finding)].append(finding)
        shown = list(alike.items())[: self.most_lines]
        for detail, same in shown:
            subject = same[0].subject
            names = self.phrases.some([self.phrases.name(one.subject) for one in same], self.most_names)
            entered = len(same) == 1 and (subject.record or subject.parts)
            lines += paragraph(f"{names} ({subject.origin}): {detail}" if entered else f"{names}: {detail}", 4)
        if hidden := len(findings) - sum(len(same) for _, same in shown):
            lines += paragraph(self.say("hidden", count=hidden), 4)
        remedies = (same[0].remedy for _, same in shown)
        for remedy in dict.fromkeys(remedy.say(self.lang) for remedy in remedies if remedy):
            lines += paragraph(f"→ {remedy}", 4)
        return lines

    def missing(self) -> list[str]:
        lacking = [finding for finding in self.assessment.findings if finding.status == "missing"]
        stated = [finding for finding in lacking if not only_waits(finding)]
        told = {finding.subject for finding in stated}
        requests = [
            one if one.fact else one._replace(subjects=[subject for subject in one.subjects if subject not in told])
            for one in self.assessment.requests
        ]
        lines = [*self._groups(stated), *self.requests([one for one in requests if one.subjects])]
        return [self.say("heading_missing"), *lines] if lines else []

    def requests(self, requests: list[Request]) -> list[str]:
        """Of very many, those that a passport value waits for stand in full, and the rest by name only."""
        facts = [request for request in requests if request.fact]
        brief = [one for one in facts if not _holds_up_a_value(one)] if self.most_lines else []
        brief = brief if len(brief) > _MOST_REQUESTS else []
        lines = []
        by_place: dict[tuple[str, str], list[Request]] = defaultdict(list)
        for request in requests:
            kind = request.kind.declared
            names = self.phrases.some([self.phrases.name(subject) for subject in request.subjects], self.most_names)
            if request.fact is None:
                lines += paragraph(self.say("awaited", names=names), 2)
            elif request not in brief:
                by_place[kind.key or "", "" if kind.single else names].append(request)
        for (key, names), asked in by_place.items():
            heading = "supply_for" if names else "supply_under" if key else "supply"
            lines += paragraph(self.say(heading, key=key, names=names), 2)
            lines += [line for request in asked for line in paragraph(self._asked(request), 4)]
        return lines + self._briefly(brief)

    def _briefly(self, requests: list[Request]) -> list[str]:
        by_key: dict[str | None, list[str | None]] = defaultdict(list)
        for request in requests:
            by_key[request.kind.declared.key].append(request.fact)
        lines = paragraph(self.say("supply_many", count=len(requests)), 2) if requests else []
        for key, facts in by_key.items():
            lines += paragraph(f"{key}: " * bool(key) + ", ".join(map(str, facts)), 4)
        return lines

    def _asked(self, request: Request) -> str:
        slot = request.kind.slots[request.fact or ""]
        clauses = self.phrases.some(list(dict.fromkeys(one.clause for one in request.findings if one.clause)))
        return self.phrases.asked(slot) + (f" ({clauses})" if clauses else "")

    def values(self) -> list[str]:
        columns, rows = value_table(self.phrases)
        if not rows:
            return []
        legend: dict[str, str] = {}
        cells = [["", "", *(self.phrases.name(column) + " " for column in columns)]]
        for row in rows:
            found = [self._cell(row.cells[column], legend) if column in row.cells else "" for column in columns]
            cells.append([row.heading(self.lang), row.qualifier, *found])
        notes = [line for meaning, mark in legend.items() for line in paragraph(f"{mark} {meaning}", 2)]
        return [self.say("heading_values", title=self.phrases.values_title()), *table(cells, labels=2), *notes]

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

    def claims(self) -> list[str]:
        """Those not earned are among the findings above."""
        earned = [claim for claim in self.assessment.claims if claim.finding.status == "pass"]
        rows = [["", "", self.say("claimed"), self.say("earned")]]
        for value, claimed, found, _ in earned:
            name = symbol_or_label(value.slot, self.lang)
            rows.append([self.phrases.name(claimed.subject), name, *map(self.phrases.value, (claimed, found))])
        return [self.say("heading_claims"), *table(rows, labels=2)] if earned else []

    def basis(self) -> list[str]:
        assessment = self.assessment
        alike = self.phrases.assumptions(assessment.assumptions)
        lines = [self.say("heading_assumptions")] if alike else []
        for words, nodes in alike.items():
            names = [self.phrases.name(node.subject) for node in nodes if not node.subject.kind.declared.single]
            lines += paragraph(f"{words} — {self.phrases.some(names, 3)}" if names else words, 2)
        chosen = [f"{node.slot.name}={node.value}" for node in assessment.readings if node.slot]
        if chosen:
            lines += paragraph(self.say("readings", readings=chosen))
        if restored := [f"{rule.clause} {rule.declared.title.say(self.lang)}" for rule in assessment.restored_rules]:
            lines += paragraph(self.say("restored", rules=self.phrases.some(restored, self.most_lines, "; ")))
        caveat = assessment.pack.declared.caveat
        return [*lines, *(paragraph(caveat.say(self.lang), hang=0) if caveat else [])]
