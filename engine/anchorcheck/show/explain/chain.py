"""One link of a chain in words: its clause and title, then the formula, the numbers and the result."""

from anchorcheck.advise.why.causes import Link
from anchorcheck.advise.why.working import Working
from anchorcheck.base.language import say
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.show.explain.reasons import Reasons


class Chain(Reasons):
    def heading(self, link: Link, above: Subject | None) -> str:
        """The subject is named where it differs from that of the link `above`."""
        node = link.working.node
        rule = node.rule if node.rule and node.rule.declared else None
        if rule is None:
            words = self.label(node.slot) if node.slot else self.say("claim")
        else:
            number = f"({rule.declared.formula})" if rule.declared.formula else ""
            title = self.label(node.slot) if rule.sort == "row" and node.slot else rule.declared.title.say(self.lang)
            words = " ".join(filter(None, (rule.clause, number, title)))
        return (
            words
            if node.subject is above or node.subject.kind.declared.single
            else f"{words} · {self.name(node.subject)}"
        )

    def calculation(self, link: Link) -> str:
        return self._alias(link, link.working.node) + self._calculation(link.working)

    def _alias(self, link: Link, node: Node) -> str:
        """The symbol under which the formula above knows this value, if it is another."""
        copy = link.copies[node].slot if node in link.copies else None
        if copy and copy.symbol and node.slot and self.symbol(copy) != self.symbol(node.slot):
            return f"{self.symbol(copy)} = " if isinstance(node.value, float) else ""
        return ""

    def _calculation(self, working: Working) -> str:
        node, formula = working.node, working.formula
        result = self.words(node.value, node.slot.type) if node.slot else ""
        if working.outcome == "claim":
            claimed, earned = (self.stated(one, node.subject) for one in working.governing)
            return self.say("claimed", claimed=claimed, earned=earned)
        if formula is None or working.outcome != "computed":
            reason = self.why(working) or self.some([self.stated(one, node.subject) for one in working.governing])
            return self._since(result, reason)
        if formula.type.name == "boolean":
            is_check = node.rule is not None and node.rule.sort == "check" and not isinstance(node.value, Gap)
            outcome = say(self.lang, "result.met" if node.value else "result.not_met") if is_check else result
            return self._since(outcome, self.why(working))
        forms = [self.symbolic(working, node.subject)] if formula.type.name == "number" else []
        if forms and not isinstance(node.value, Gap):
            forms.append(self.numeric(working))
        symbol = [self.symbol(node.slot)] if node.slot and node.slot.symbol else []
        words = " = ".join(dict.fromkeys((*symbol, *forms, result)))
        # A constant says nothing by itself, so what chose it is told.
        constant = not working.nodes or not forms
        reason = self.some([self.reason(step, node.subject) for step in working.conditions]) if constant else ""
        return self._since(words, reason)

    def _since(self, words: str, reason: str) -> str:
        return self.say("since", words=words, reason=reason) if words and reason else words or reason

    def sources(self, link: Link, most: int | None) -> str:
        here = link.working.node.subject
        facts = [self._alias(link, node) + self.entered(node, here) for node in link.entered]
        if most and len({node.slot for node in link.entered}) == 1:
            most = 1
        return self.some(facts, most=most or len(facts))
