"""Why a condition came out as it did, told through what is true."""

from anchorcheck.advise.why.steps import Step
from anchorcheck.advise.why.working import Working, part_of, work_out
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import say
from anchorcheck.base.numbers import digits_to_tell_apart
from anchorcheck.base.sentences import first_few
from anchorcheck.base.units import in_unit
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap, Unknown, Withheld
from anchorcheck.formula.terms import TRUE, Type
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.show.explain.formulas import Formulas

_MOST_REASONS = 3


class Reasons(Formulas):
    def some(self, words: list[str], between: str = "; ", most: int = _MOST_REASONS) -> str:
        return first_few(list(dict.fromkeys(filter(None, words))), self.lang, most, between)

    def why(self, working: Working, levels: int = 0) -> str:
        """Of the working's own condition. `levels` says how many derived yes-or-no values to look behind."""
        if working.whole is None:
            return self.some([self.why(one, levels) for one in working.declined], most=1)
        return self.reason(working.whole, working.node.subject, levels)

    def reason(self, step: Step, here: Subject, levels: int = 0, bare: bool = False) -> str:
        """With `bare`, the derived values on the way are left out and only what lies behind them is told."""
        op = step.term.op
        if step.term is TRUE or op in ("const", "set"):
            return ""
        if step.node is not None:
            return self._of_node(step.node, here, levels, bare)
        if op == "compare" and all(isinstance(part.value, float) for part in step.parts):
            return self._comparison(step, here)
        if op in ("compare", "in") and not isinstance(step.value, Gap):
            return self._choice(step, here, levels)
        if step.function == "given" and not isinstance(step.value, Gap) and (node := _first_node(step)):
            if step.value is False and node.role not in ("absent", "unused"):
                return self._of_node(node, here, levels, bare)
            return self.say("is_given" if step.value else "not_given", name=self.titled(node, here))
        parts = step.parts if op == "if" else step.decisive() or step.parts
        most = 1 if step.function in ("all", "any") and any(part.item for part in parts) else _MOST_REASONS
        told = [self.reason(part, here, levels, bare) for part in parts]
        # A value that a comparison already states is not stated again.
        return self.some([one for one in told if not any(other.startswith(f"{one} ") for other in told)], most=most)

    def _of_node(self, node: Node, here: Subject, levels: int, bare: bool) -> str:
        stated = self.stated(node, here)
        if levels and node.role == "derived" and (isinstance(node.value, bool) or node.value is NOT_APPLICABLE):
            working = work_out(self.assessment, node)
            behind = working.whole and self.reason(working.whole, here, levels - 1, bare=True)
            if behind:
                return behind if bare else f"{stated} ({behind})"
        return stated

    def _comparison(self, step: Step, here: Subject) -> str:
        unit = next((part.term.type.unit for part in step.parts if part.term.type.unit), None)
        digits = digits_to_tell_apart([in_unit(part.value, unit) for part in step.parts])
        sides = []
        for part in step.parts:
            number = self.words(part.value, Type("number", unit), digits)
            while part.term.op in ("if", "needed") or part.function == "either":
                part = part.decisive()[0]
            fixed = part.term.op in ("const", "lookup") or not any(one.node for one in part.walk())
            sides.append([number] if fixed else [self.symbolic(part_of(part, here), here), number])
        signs = [step.sign(at) for at in range(len(sides) - 1)]
        if signs == ["="]:
            return " = ".join([*sides[0][:-1], *sides[1]])
        words = [" = ".join(side) for side in sides]
        return words[0] + "".join(f" {sign} {side}" for sign, side in zip(signs, words[1:], strict=True))

    def _choice(self, step: Step, here: Subject, levels: int) -> str:
        """A value set against fixed ones: the value, and what it would have had to be."""
        found, wanted = step.parts[0], step.parts[-1]
        stated = self.reason(found, here, levels)
        is_among = step.value is (step.term.data is False or step.term.data == ("=",))
        if is_among or (found.node and found.node.role == "reading"):
            return stated
        options = wanted.value if isinstance(wanted.value, list) else [wanted.value]
        words = [self.words(one, found.term.type) for one in options]
        either = self.some(words, f" {say(self.lang, 'result.or')} " if len(words) <= 2 else ", ", most=4)
        return self.say("not_among", stated=stated, options=either)

    def gap(self, gap: Gap) -> str:
        if isinstance(gap, Withheld):
            reason = gap.reason.say(self.lang)
            return f"{reason} ({gap.clause})" if gap.clause else reason
        if not isinstance(gap, Unknown) or not gap.waits:
            return say(self.lang, "result.over_nothing")
        waits = self.assessment.wait_order.sort(gap.waits)
        places = grouped(waits, lambda wait: (wait[0].kind.name if wait[1] else "", wait[1]))
        wanted = [self._wanted(fact, [subject for subject, _ in same]) for (_, fact), same in places.items()]
        return say(self.lang, "result.waits_for", wanted=self.some(wanted))

    def _wanted(self, fact: str | None, subjects: list[Subject]) -> str:
        if fact is None:
            return say(self.lang, "result.results_of", names=self.some(list(map(self.name, subjects)), ", ", most=6))
        first = subjects[0]
        if not first.kind.around or first.kind.declared.single:
            return self.say("wanted_once", label=self.label(first.kind.slots[fact]), key=fact, place=first.origin)
        names = self.some([self.placed(subject) for subject in subjects], ", ", most=1)
        return self.say("wanted", label=self.label(first.kind.slots[fact]), key=fact, names=names)

    def placed(self, subject: Subject) -> str:
        return f"{self.name(subject)} ({subject.origin})"

    def entered(self, node: Node, here: Subject) -> str:
        """A typed or assumed fact, with where it came from."""
        where = str(node.origin) if node.origin else self.say(f"role_{node.role}")
        return f"{self.stated(node, here)} ({where})"


def _first_node(step: Step) -> Node | None:
    return next((part.node for part in step.walk() if part.node), None)
