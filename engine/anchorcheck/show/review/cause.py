"""One cause in words: where it is, what is required, what was found, and what to do."""

from functools import partial

from anchorcheck.advise.review.causes import Cause
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Message, Wording
from anchorcheck.base.numbers import Quantity
from anchorcheck.base.problems import Origin
from anchorcheck.formula.notation import notation
from anchorcheck.formula.terms import Term
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Comparison, Node, Subject
from anchorcheck.show.describer import Describer, precision, with_unit
from anchorcheck.show.listed import only_waits

_MOST_LINES = 4
_MOST_NAMES = 6
_LONGEST_FORMULA = 160
_MIRRORED = str.maketrans("<>≤≥", "><≥≤")
_PLAIN_OPERATIONS = {
    "const",
    "unit",
    "name",
    "attr",
    "var",
    "compare",
    "and",
    "or",
    "not",
    "neg",
    "+",
    "-",
    "*",
    "/",
    "**",
}


class CauseView(Describer):
    area = "review"

    def origin(self, cause: Cause) -> Origin:
        if cause.awaited:
            return cause.awaited[0].origin
        return (cause.cell.origin if cause.cell else None) or cause.first_finding.subject.origin

    def place(self, cause: Cause) -> str:
        subjects = cause.awaited or list(dict.fromkeys(one.subject for one in cause.findings))
        return f"{self.names(subjects, _MOST_NAMES)}\n{self.origin(cause)}"

    def clause(self, cause: Cause) -> str:
        return self.clauses(cause.findings) or "—"

    def title(self, cause: Cause) -> str:
        point = cause.points[0]
        if not point.awaited:
            return cause.first_finding.title.say(self.lang)
        if point.fact is None:
            return self.say("results_required")
        slots = {one.awaited[0].kind.slots[one.fact]: None for one in cause.points if one.fact}
        labels = [with_unit(slot.label.say(self.lang), slot.type.unit, self.lang) for slot in slots]
        return self.say("fact_required", label=self.some(list(dict.fromkeys(labels)), _MOST_NAMES, "; "))

    def required(self, cause: Cause) -> str:
        if cause.awaited:
            return self.title(cause)
        lines = list(dict.fromkeys(map(self._requirement, cause.findings)))
        return "\n".join([self.some(lines, _MOST_LINES, "\n"), *[self.say("our_own_check")] * cause.is_doubt])

    def _requirement(self, finding: Finding) -> str:
        title, rule = finding.title.say(self.lang), finding.node.rule if finding.node else None
        if finding.node and rule is None:
            return self.say("claim_required", title=title)
        if finding.node is None or rule is None or rule.sort != "check" or finding.credibility:
            return title
        formula = self._notation(rule.formula) if _reads_plainly(rule.formula) else self._broken_limit(finding.node)
        return f"{title}: {formula}" if 0 < len(formula) <= _LONGEST_FORMULA and formula != title else title

    def _notation(self, term: Term) -> str:
        return notation(term, self.lang, partial(self._named, {}))

    def _broken_limit(self, node: Node) -> str:
        """Of a requirement too intricate to print: the one comparison in it that did not hold."""
        broken = {(one.left, one.right): one for one in node.comparisons if not one.held}
        if len(broken) != 1:
            return ""
        one = _limit_last(*broken.values())
        unit, digits = precision(one)
        sides = {one.left: one.left_value, one.right: one.right_value}
        left, right = (
            self._notation(term) if _reads_plainly(term) else Quantity(number, unit, digits).say(self.lang)
            for term, number in sides.items()
        )
        return f"{left} {one.symbol} {right}" if any(map(_reads_plainly, sides)) else ""

    def comparison(self, compared: Comparison, subject: Subject | None = None) -> str:
        return super().comparison(_limit_last(compared), subject)

    def finding_lines(self, cause: Cause) -> list[str]:
        """Those that read alike are told once."""
        if cause.awaited:
            return [self.say("not_given" if cause.points[0].fact else "no_results")]
        alike = grouped(cause.findings, self.detail)
        if len(alike) == 1:
            return list(alike)
        named = {detail: self.names(dict.fromkeys(one.subject for one in same)) for detail, same in alike.items()}
        return [f"{names}: {detail}" if len(set(named.values())) > 1 else detail for detail, names in named.items()]

    def found(self, cause: Cause, with_consequences: bool) -> str:
        lines = [self.some(self.finding_lines(cause), _MOST_LINES, "\n")]
        if not with_consequences:
            return lines[0]
        stated = [one for one in cause.follows if not only_waits(one)]
        if stated:
            told = [f"{one.clause} {one.title.say(self.lang)} ({self.name(one.subject)})" for one in stated]
            lines.append(self.say("follows", findings=self.some(list(dict.fromkeys(told)), _MOST_LINES, "; ")))
        if (waiting := sum(map(only_waits, (*cause.findings, *cause.follows)))) > 1:
            lines.append(self.say("waiting", count=waiting))
        return "\n".join(lines)

    def remedy(self, cause: Cause) -> str:
        if cause.awaited:
            return self.say("supply_fact" if cause.points[0].fact else "supply_results")
        own = (_for_the_applicant(one.remedy) for one in cause.findings)
        lines = list(dict.fromkeys(remedy.say(self.lang) for remedy in own if remedy))
        if not lines:
            lines = [self.say("meet_or_justify" if cause.answer else "meet")]
        return " ".join([*lines[:2], *[self.say("show_the_record")] * (cause.answer == "confirmed")])

    def why_firm(self, cause: Cause) -> str:
        """Of one that no decision can close."""
        firm = next((point.finding for point in cause.points if point.answer is None), cause.first_finding)
        declared = self.assessment.pack.declared
        if firm.credibility:
            return self.say("firm_impossible" if firm.credibility == "impossible" else "firm_pack")
        if cause.awaited:
            return self.say("firm_awaited")
        if declared.acceptances is None:
            return self.say("firm_pack")
        never = [one for one in declared.acceptances.never if f"{firm.clause}.".startswith(f"{one}.")]
        if firm.node and firm.node.rule is None:
            return self.say("firm_claim")
        if never:
            return self.say("firm_section", section=never[0])
        return self.say("firm_part", parts=[declared.parts[part].title for part in declared.acceptances.parts])


def _limit_last(compared: Comparison) -> Comparison:
    """The lower end of a range is written `1 ≤ t`, but a remark speaks of t."""
    if compared.left.op != "const":
        return compared
    return compared._replace(
        left=compared.right,
        right=compared.left,
        left_value=compared.right_value,
        right_value=compared.left_value,
        symbol=compared.symbol.translate(_MIRRORED),
    )


def _reads_plainly(formula: Term) -> bool:
    return formula.op not in ("const", "var") and all(
        term.op in _PLAIN_OPERATIONS or (term.op == "call" and term.data.name in ("min", "max", "abs"))
        for term in formula.walk()
    )


def _for_the_applicant(remedy: Wording | None) -> Wording | None:
    """Less the engine's advice to confirm a doubt oneself, or to settle one first: a list of remarks does both."""
    while isinstance(remedy, Message) and remedy.key in ("credibility.or_confirm", "credibility.only_then"):
        inner = remedy.args["remedy"]
        remedy = inner if isinstance(inner, Wording) else None
    return None if isinstance(remedy, Message) and remedy.key == "credibility.first_settle" else remedy
