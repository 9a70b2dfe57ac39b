"""The opening sentences of an explanation: what happened, by how much, and because of which input."""

from collections.abc import Callable, Iterator
from itertools import islice

from anchorcheck.advise.explanation import Explanation, explain_finding
from anchorcheck.advise.whatif.aftermath import UNMET
from anchorcheck.advise.whatif.named_causes import NamedCause
from anchorcheck.advise.why.causes import Contest, Spread
from anchorcheck.advise.why.steps import Step
from anchorcheck.advise.why.working import Working, part_of, work_out
from anchorcheck.base.language import say
from anchorcheck.base.numbers import percent
from anchorcheck.base.sentences import in_sentence
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap, Withheld
from anchorcheck.formula.terms import Type
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.model import STATUSES
from anchorcheck.show.explain.reasons import Reasons

_LEVELS = 3  # of derived yes-or-no values that a reason looks behind
_MOST_LISTED = 4
_MOST_UNDECIDED = 2


class Opening(Reasons):
    def sentences(self, explanation: Explanation) -> list[str]:
        return list(getattr(self, f"_of_{explanation.topic}_topic")(explanation))

    def of_finding(self, finding: Finding) -> list[str]:
        """The first sentence says what happened, the rest why."""
        return self.sentences(explain_finding(self.assessment, finding))

    def _of_finding_topic(self, explanation: Explanation) -> Iterator[str]:
        finding = explanation.finding
        assert finding is not None
        yield self.headline(finding)
        if explanation.related:
            yield self.say("likewise", names=self.some([self.name(one.subject) for one in explanation.related], ", "))
        if explanation.cost:
            yield self.say("cost", cost=explanation.cost)
        yield from self._causes(explanation)

    def headline(self, finding: Finding) -> str:
        if finding.is_open_doubt:
            where = {"subject": self.name(finding.subject), "place": finding.place}
            words = say(
                self.lang, "credibility.status_doubt", title=finding.title, detail=self.detail(finding), **where
            )
            return words if words.endswith(("?", "?)")) else f"{words}."
        status = "accepted" if finding.accepted_by else finding.status
        check = self.say("check_named", clause=finding.clause, title=finding.title).strip()
        words = self.say(
            f"status_{status}", subject=self.name(finding.subject), check=check, detail=self.detail(finding)
        )
        if decision := finding.decided_by:
            by, reason = decision.nodes["by"].value, decision.nodes["reason"].value
            return (
                f"{words} {self.say('confirmed_by' if finding.confirmed_by else 'accepted_by', by=by, reason=reason)}"
            )
        return words

    def detail(self, finding: Finding) -> str:
        if finding.detail is not None:
            return finding.detail.say(self.lang).rstrip(".")
        if (gap := finding.gap) is not None:
            return self.gap(gap)
        assert finding.node is not None
        working = work_out(self.assessment, finding.node)
        met = say(self.lang, "result.met" if finding.node.value else "result.not_met")
        alone = working.formula is not None and working.formula.op == "compare" and finding.status != "missing"
        return (self.why(working, 1 if working.copied else 0) or met) + (self._margin(finding.node) if alone else "")

    def _margin(self, check: Node) -> str:
        """By how much, where one comparison decided. A share of a percentage would only confuse."""
        deciding = [one for one in check.comparisons if one.held is check.value]
        if len(deciding) != 1 or check.value is not False or deciding[0].symbol in "=≠":
            return ""
        found, limit, unit = deciding[0].left_value, deciding[0].right_value, deciding[0].left.type.unit
        if found == limit or limit <= 0 or (unit and unit.measures == "ratio"):
            return ""
        return self.say("under" if found < limit else "over", share=percent(abs(found / limit - 1)).say(self.lang))

    def _causes(self, explanation: Explanation) -> Iterator[str]:
        yield from self.root_causes(explanation)
        yield from self.circumstances(explanation)

    def root_causes(self, explanation: Explanation) -> Iterator[str]:
        """Those of which it has been shown that they decide, or add to what does."""
        named, is_scatter = explanation.named, explanation.scatter_is_cause
        if is_scatter and not (named and named.decides):
            yield self._spreads(explanation.spreads, is_cause=True)
        if named:
            yield self._named_cause(named, is_scatter)

    def _named_cause(self, named: NamedCause, looks_like_scatter: bool) -> str:
        key = "named_adds" if not named.decides else "named_not_scatter" if looks_like_scatter else "named_cause"
        fill, node = self.assessment.namer.fill, named.statistic
        struck = [fill(cause.say, one).say(self.lang) for one, cause in named.struck.items()]
        names = [cause.declared.name for cause in named.causes]
        words = self.say(key, name=names, struck=self.some(struck, between="; "))
        if node is None or node.slot is None or named.otherwise is None:
            return words
        now, otherwise = (self.words(value, node.slot.type, 3) for value in (node.value, named.otherwise))
        label = in_sentence(self.label(node.slot))
        return f"{words} {self.say('named_without', label=label, now=now, otherwise=otherwise)}"

    def circumstances(self, explanation: Explanation) -> Iterator[str]:
        here = explanation.subject or explanation.workings[0].node.subject
        yield from (self._contest(contest, here) for contest in explanation.contests if _has_names(contest))
        if explanation.spreads and not (explanation.scatter_is_cause or explanation.named):
            yield self._spreads(explanation.spreads, is_cause=False)
        if explanation.entered:
            yield self.say("entered", facts=self.some([self.entered(node, here) for node in explanation.entered]))

    def _contest(self, contest: Contest, here: Subject) -> str:
        node = contest.node
        slot = node.slot if isinstance(node.value, float) else None
        is_whole = slot is not None and contest.otherwise == contest.runner_up.value
        kind = slot.type if slot and is_whole else contest.choice.term.type
        steps = [_innermost(contest.winner), _innermost(contest.runner_up)]
        terms = [self._term(step, node.subject, kind) for step in steps]
        labels = [self._common_label(step) for step in steps]
        if all(labels) and labels[0] != labels[1]:
            terms = [self.say("term", label=label, formula=term) for label, term in zip(labels, terms, strict=True)]
        words = {"winner": terms[0], "rival": terms[1]}
        if slot is None:
            return self.say(f"{contest.choice.function}_in_check", **words)
        if contest.is_bound:
            return self.say("held_at", name=self.of(node, here), **words)
        if is_whole:
            return self.say("governs", name=self.of(node, here), **words)
        would = self.words(contest.otherwise, slot.type)
        return self.say("governs_inside", name=self.of(node, here), would=would, **words)

    def _term(self, step: Step, here: Subject, kind: Type) -> str:
        """A contender in symbols, in numbers, and its value."""
        part = part_of(step, here)
        if part.formula in part.nodes:
            return self.stated(part.nodes[part.formula], here)
        forms = [self.symbolic(part, here), self.numeric(part)] if part.nodes else []
        return " = ".join(dict.fromkeys((*forms, self.words(step.value, kind))))

    def _common_label(self, step: Step) -> str:
        """Of a term such as a ratio, all of whose numbers are one quantity on different subjects."""
        slots = [part.node.slot for part in step.walk() if part.node and isinstance(part.value, float)]
        slot = slots[0] if len(slots) > 1 and len(set(slots)) == 1 else None
        return in_sentence(self.label(slot)) if slot and slot.symbol else ""

    def _spreads(self, spreads: list[Spread], is_cause: bool) -> str:
        first = spreads[0]
        driver, measured = first.driver, first.measurement
        assert first.node.slot is not None and measured is not None
        values = [
            self.say(
                "value_in",
                value=self.words(one.node.value, first.node.slot.type, 3),
                subject=self.name(one.node.subject),
            )
            for one in spreads[:2]
        ]
        statistic = self.say("against", first=values[0], second=values[1]) if values[1:] else values[0]
        key = "scatter_cause" if is_cause else "scatter"
        words = self.say(key, label=self.label(first.node.slot), statistic=statistic)
        if not first.deviation or abs(first.deviation) < 5e-4:
            return words
        side = "lowest" if first.function != "stdev" else "farthest_under" if first.deviation < 0 else "farthest_over"
        fact = self.stated(measured, driver.item) if isinstance(measured.value, float) else ""
        place = ", ".join(filter(None, (fact, str(measured.origin))))
        share, scaled = percent(abs(first.deviation)).say(self.lang), self._as_counted(first)
        return f"{words} {self.say(side, name=self.name(driver.item), place=place, share=share, scaled=scaled)}"

    def _as_counted(self, spread: Spread) -> str:
        """The share is of the value that entered the statistic, which need not be the one measured."""
        driver, measured = spread.driver, spread.measurement
        if driver.node is None or measured is None or driver.value == measured.value:
            return ""
        return self.say("counted_as", value=self.stated(driver.node, driver.item))

    def _of_value_topic(self, explanation: Explanation) -> Iterator[str]:
        node = explanation.node
        assert node is not None and node.slot is not None
        label = self.label(node.slot) + (f" {self.symbol(node.slot)}" if node.slot.symbol else "")
        name = f"{label} ({self.name(node.subject)})"
        if any(one.claimed is node.slot for one in self.assessment.pack.claimables):
            name = self.say("as_claimed", name=name)
        yield self._value(work_out(self.assessment, node), name)
        for key, findings in (("provisional", explanation.doubts), ("bears", explanation.related)):
            yield from (self.say(key, headline=self.headline(one)) for one in findings[:_MOST_LISTED])
        if not isinstance(node.value, Gap):
            yield from self._causes(explanation)

    def _value(self, working: Working, name: str) -> str:
        node = working.node
        if node.role == "absent":
            return self.say("value_absent", name=name, key=node.own_slot.name, place=node.subject.origin)
        if node.value is NOT_APPLICABLE:
            reason = self.why(working, _LEVELS) or self.say("no_rule")
            return self.say("value_not_applicable", name=name, reason=reason)
        if isinstance(node.value, Gap):
            key = "value_withheld" if isinstance(node.value, Withheld) else "value_unknown"
            return self.say(key, name=name, reason=self.gap(node.value))
        source = self.say("by_clause", clause=node.rule.clause) if node.rule and node.rule.clause else node.origin
        source = source or self.say(f"role_{node.role}")
        return self.say("value_known", name=name, value=self.words(node.value, node.own_slot.type), source=source)

    def _of_row_topic(self, explanation: Explanation) -> Iterator[str]:
        row, rule = explanation.subject, explanation.rule
        assert row is not None
        line = self.say("check_named", clause=rule.clause, title=rule.declared.title) if rule and rule.declared else ""
        key = {True: "row_listed", False: "row_unlisted", None: "row_unknown"}[explanation.listed]
        yield self.say(key, name=self.name(row), line=line)
        for working in explanation.workings:
            node = working.node
            if node.slot is None:
                if reason := working.whole and self.reason(working.whole, row, _LEVELS, bare=True):
                    yield self.say("row_line", reason=reason)
            else:
                reasons = [self.reason(step, row, _LEVELS) for step in working.conditions]
                yield self.say("row_need", stated=self._plain(node), reason=self.some(reasons) or self.why(working))
        if explanation.listed and explanation.values:
            told = {working.node for working in explanation.workings}
            yield "; ".join(self._plain(node) for node in explanation.values if node not in told) + "."
        missing = [one for one in explanation.related if one.status == "missing"]
        yield from map(self.headline, missing[:_MOST_UNDECIDED])
        if len(missing) > _MOST_UNDECIDED:
            yield self.say("more_undecided", count=len(missing) - _MOST_UNDECIDED)

    def _plain(self, node: Node) -> str:
        return f"{self.label(node.own_slot)}: {self.words(node.value, node.own_slot.type)}"

    def _of_rule_topic(self, explanation: Explanation) -> Iterator[str]:
        rule, workings = explanation.rule, explanation.workings
        assert rule is not None
        title = self.say("check_named", clause=rule.clause, title=rule.declared.title)
        if not workings:
            yield self.say("rule_on_input" if rule.sort == "validate" else "rule_no_subject", rule=title)
        elif workings[0].outcome in ("not_applied", "superseded"):
            key = "line_absent" if explanation.absent else "rule_not_applied"
            reason = self.why(workings[0], _LEVELS) or self.say("typed_instead")
            yield self.say(
                key, rule=title, name=explanation.absent, subject=self.name(workings[0].node.subject), reason=reason
            )
        elif rule.sort == "check":
            yield f"{title}: {self._counts(explanation.related)}."
            others = [one for one in explanation.related if one.status not in UNMET]
            yield from self._briefly(others, lambda one: self.name(one.subject))
        elif rule.slot is not None:
            kind = rule.slot.type
            nodes = [one.node for one in workings]
            results = [
                f"{self.name(one.subject)}: {self.words(one.value, kind)}{'*' * _is_provisional(one)}" for one in nodes
            ]
            symbol = f", {self.symbol(rule.slot)}" if rule.slot.symbol else ""
            yield f"{title}{symbol} — {self.some(results, most=_MOST_LISTED)}."
            if any(map(_is_provisional, nodes)):
                yield self.say("starred")
        else:
            names = self.some([self.name(one.node.subject) for one in workings], ", ")
            yield self.say("line_present", rule=title, names=names, reason=self.why(workings[0], _LEVELS))

    def _counts(self, findings: list[Finding]) -> str:
        return self.tally(findings) or self.say("no_findings")

    def _briefly(self, findings: list[Finding], name: Callable[[Finding], str]) -> Iterator[str]:
        """Those that are not passes first, and each name once."""
        ordered = sorted(findings, key=lambda one: STATUSES.index(one.status))
        firsts = {name(one): one for one in reversed(ordered)}
        for one in [one for one in ordered if firsts[name(one)] is one][:_MOST_LISTED]:
            status = "accepted" if one.accepted_by else "doubt" if one.is_open_doubt else one.status
            yield f"{name(one)} — {self.say(f'brief_{status}')}: {self.detail(one)}."

    def _of_subject_topic(self, explanation: Explanation) -> Iterator[str]:
        subject = explanation.subject
        assert subject is not None
        yield f"{self.placed(subject)}: {self._counts(explanation.related)}."
        if explanation.values:
            stated = [self.stated(node, subject) + "*" * _is_provisional(node) for node in explanation.values]
            values = self.some(stated, most=3 * _MOST_LISTED)
            yield f"{values}. {self.say('starred')}" if any(map(_is_provisional, explanation.values)) else f"{values}."
        if subject.kind.around and not any(one.status in UNMET for one in explanation.related):
            main = self.assessment.pack.declared.default_part
            shown = [one for one in explanation.related if one.part == main or one.status != "pass"]
            shown.sort(key=lambda one: (one.node is not explanation.node, one.part != main))
            named = {one: self.say("check_named", clause=one.clause, title=one.title) for one in shown}
            yield from self._briefly([one for one in shown if one.part == main], named.__getitem__)
            yield from islice(self._briefly([one for one in shown if one.part != main], named.__getitem__), 2)
            yield from self._causes(explanation)


def _is_provisional(node: Node) -> bool:
    return node.provisional and not isinstance(node.value, Gap)


def _has_names(contest: Contest) -> bool:
    """Two bare numbers tell the reader nothing."""
    return any(part.node for step in (contest.winner, contest.runner_up) for part in step.walk())


def _innermost(step: Step) -> Step:
    """The term that won, through any min or max that it stands in."""
    inner = step.winner()
    return _innermost(inner) if inner else step
