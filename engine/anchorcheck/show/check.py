"""The result of `check` as a document: the verdict, what needs attention, then the passport values."""

from collections import defaultdict

from anchorcheck.advise.whatif.sensitivity import Sensitivity
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Lang, Text, say
from anchorcheck.formula.gaps import Gap, Withheld
from anchorcheck.formula.notation import symbol_or_label
from anchorcheck.infer.assessment import Assessment, Result
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.requests import Request
from anchorcheck.render.document import Block, Document, Paragraph, Passage, Section, Table, headed
from anchorcheck.show.banner import banner_lines
from anchorcheck.show.describer import Describer
from anchorcheck.show.listed import by_rule, listed, open_requests, place_of
from anchorcheck.show.sensitivity import sensitivity_paragraph
from anchorcheck.show.value_table import safely_rounded, value_table

_MOST_IN_A_GROUP = 4
_MOST_NAMES = 6
_MOST_REQUESTS = 20


def document(
    assessment: Assessment, lang: Lang, everything: bool = False, readings: Sensitivity | None = None
) -> Document:
    view = CheckView(assessment, lang, everything)
    blocks = [view.findings(status) for status in ("doubt", "fail", "missing", "limited", "note")]
    blocks += [view.values(), view.claims(), view.basis()]
    blocks += [sensitivity_paragraph(assessment, readings, lang, everything)] if readings else []
    return Document(lang, f"{view.verdict()} · {view.heading()}", blocks, view.under_verdict())


def _holds_up_a_value(request: Request) -> bool:
    return any(one.node and one.node.rule and one.node.rule.sort == "derive" for one in request.findings)


class CheckView(Describer):
    def __init__(self, assessment: Assessment, lang: Lang, everything: bool = False) -> None:
        super().__init__(assessment, lang)
        self.most_names = None if everything else _MOST_NAMES
        self.most_lines = None if everything else _MOST_IN_A_GROUP

    def under_verdict(self) -> list[Block]:
        banner = [Paragraph(line, "warning") for line in banner_lines(self)]
        return [*banner, Paragraph(self.parts(": ")), Paragraph(self.tally(self.assessment.findings))]

    def findings(self, status: str) -> Block:
        heading = say(self.lang, "credibility.heading" if status == "doubt" else f"text.heading_{status}")
        asked = self.requests(open_requests(self.assessment)) if status == "missing" else []
        return Section(heading, [*map(self._group, by_rule(self, listed(self.assessment, status))), *asked])

    def _group(self, group: list[list[Finding]]) -> Block:
        first, lines, shown = group[0][0], [], group[: self.most_lines]
        for same in shown:
            names, place = self.names((one.subject for one in same), self.most_names), place_of(same)
            lines.append(f"{names}{f' ({place})' if place else ''}: {self.detail(same[0])}")
        if hidden := sum(map(len, group[len(shown) :])):
            lines.append(self.say("hidden", count=hidden))
        lines += dict.fromkeys(f"→ {remedy.say(self.lang)}" for same in shown if (remedy := same[0].remedy))
        return headed(f"{first.clause}  {first.title.say(self.lang)}".strip(), lines)

    def requests(self, requests: list[Request]) -> list[Block]:
        """Of very many, those that a passport value waits for stand in full, and the rest by name only."""
        facts = [request for request in requests if request.fact]
        brief = [one for one in facts if not _holds_up_a_value(one)] if self.most_lines else []
        brief = brief if len(brief) > _MOST_REQUESTS else []
        blocks: list[Block] = []
        by_place: dict[tuple[str, str], list[Request]] = defaultdict(list)
        for request in requests:
            kind = request.kind.declared
            names = self.names(request.subjects, self.most_names)
            if request.fact is None:
                blocks.append(Paragraph(self.say("awaited", names=names)))
            elif request not in brief:
                by_place[kind.key or "", "" if kind.single else names].append(request)
        for (key, names), asked in by_place.items():
            heading = "supply_for" if names else "supply_under" if key else "supply"
            blocks.append(headed(self.say(heading, key=key, names=names), map(self._asked, asked)))
        return blocks + self._briefly(brief)

    def _briefly(self, requests: list[Request]) -> list[Block]:
        by_key = grouped(requests, lambda request: request.kind.declared.key)
        lines = [f"{key}: " * bool(key) + ", ".join(str(one.fact) for one in same) for key, same in by_key.items()]
        return [headed(self.say("supply_many", count=len(requests)), lines)] if requests else []

    def _asked(self, request: Request) -> str:
        slot = request.kind.slots[request.fact or ""]
        clauses = self.clauses(request.findings)
        return f"{slot.name}: {self.asked(slot)}" + (f" ({clauses})" if clauses else "")

    def values(self) -> Block:
        columns, found = value_table(self)
        legend: dict[str, str] = {}
        rows = []
        for row in found:
            cells = [self._cell(row.cells[column], legend) if column in row.cells else "" for column in columns]
            rows.append([row.heading(self.lang), row.qualifier, *cells])
        head = ["", "", *(self.name(column) + " " for column in columns)]
        table = Table(rows, [head], figures_from=2, notes=[f"{mark} {meaning}" for meaning, mark in legend.items()])
        return Section(self.say("heading_values", title=self.values_title()), [table] if rows else [])

    def _cell(self, result: Result, legend: dict[str, str]) -> str:
        """The last character is a mark or a space, so that digits line up."""
        node = result.node
        if isinstance(node.value, Withheld):
            taken = sum(mark.startswith("—") for mark in legend.values())
            return legend.setdefault(self.gap(node.value), f"—({taken + 1})") + " "
        if isinstance(node.value, Gap):
            return legend.setdefault(self.say("legend_unknown"), "?") + " "
        text = (
            safely_rounded(node.value, result.value, self.lang) if isinstance(node.value, float) else self.value(node)
        )
        return text + (legend.setdefault(self.say("legend_provisional"), "*") if node.provisional else " ")

    def claims(self) -> Block:
        """Those not earned are among the findings above."""
        rows = [
            [self.name(claimed.subject), symbol_or_label(value.slot, self.lang), *map(self.value, (claimed, found))]
            for value, claimed, found, finding in self.assessment.claims
            if finding.status == "pass"
        ]
        head = ["", "", self.say("claimed"), self.say("earned")]
        return Section(self.say("heading_claims"), [Table(rows, [head], figures_from=2)] if rows else [])

    def basis(self) -> Block:
        assessment, assumed = self.assessment, []
        for words, nodes in self.assumptions(assessment.assumptions).items():
            names = [self.name(node.subject) for node in nodes if not node.subject.kind.declared.single]
            assumed.append(Paragraph(f"{words} — {self.some(names, 3)}" if names else words))
        blocks: list[Block] = [Section(self.say("heading_assumptions"), assumed)]
        if chosen := [f"{reading.id}={choice}" for reading, choice in self.readings()]:
            blocks.append(Paragraph(self.say("readings", readings=chosen)))
        if restored := [f"{rule.clause} {rule.declared.title.say(self.lang)}" for rule in assessment.restored_rules]:
            blocks.append(Paragraph(self.say("restored", rules=self.some(restored, self.most_lines, "; "))))
        return Passage([*blocks, Paragraph((assessment.pack.declared.caveat or Text()).say(self.lang), "prose")])
