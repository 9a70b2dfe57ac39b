"""A starter case as YAML, with a comment that explains each line."""

import re
import textwrap
from collections import defaultdict
from typing import Any

import yaml

from anchorcheck.base.language import Lang, say
from anchorcheck.case.model import CASE_FORMAT
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.pack.extras.starter import answerable, starter_guide
from anchorcheck.pack.literals import as_written
from anchorcheck.pack.model import ROOT, Fact, Kind
from anchorcheck.show.describer import with_unit
from anchorcheck.show.view import View

_WIDTH = 118
_COMMENT_COLUMN = 34
_PLAIN = re.compile(r"(?!null$)[^\W_][\w.-]*( [\w.-]+)*", re.IGNORECASE)


def starter_yaml(assessment: Assessment, lang: Lang) -> str:
    guide = starter_guide(assessment.pack)
    writer = _Writer(assessment, lang)
    lines = [
        *_comment(say(lang, "plan.starter_head", name=assessment.pack.declared.name)),
        f"format: {CASE_FORMAT}",
        f"standard: {assessment.pack.id}",
    ]
    for kind in guide.kinds:
        if section := writer.section(kind, guide.shown[kind.name]):
            lines += ["", *section]
    if guide.footer:
        lines += ["", *(f"# {line}".rstrip() for line in guide.footer.say(lang).splitlines())]
    return "\n".join(lines) + "\n"


def assumption_lines(assessment: Assessment, lang: Lang) -> list[str]:
    alike: dict[str, list[str]] = defaultdict(list)
    for node in _assumed_facts(assessment):
        assert node.rule is not None and node.slot is not None
        value = assessment.namer.words(node.value, node.slot.type, lang)
        alike[node.rule.declared.title.say(lang)].append(f"{assessment.namer.name(node.subject, lang)} — {value}")
    return [say(lang, "plan.assumed", what=what, values="; ".join(values)) for what, values in alike.items()]


def _assumed_facts(assessment: Assessment) -> list[Node]:
    """Facts of the starter that a rule stands in for."""
    return [
        node
        for node in assessment.assumptions
        if node.rule and node.slot and node.slot.name in node.subject.kind.facts and not isinstance(node.value, Gap)
        if node.subject.record is not None
    ]


def _comment(text: str) -> list[str]:
    return [f"# {line}" for line in textwrap.wrap(text, _WIDTH - 2)]


def _scalar(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_scalar, value))}]"
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, str) or _PLAIN.fullmatch(value):
        return str(value)
    return yaml.safe_dump(value, default_style='"', allow_unicode=True, width=float("inf")).strip()


def _aside(line: str, remark: str) -> list[str]:
    """A long remark goes on under itself."""
    first, *rest = textwrap.wrap(remark, _WIDTH - _COMMENT_COLUMN, break_on_hyphens=False) or [""]
    padded = line.ljust(_COMMENT_COLUMN - 2)
    return [f"{padded}  # {first}" if first else line, *(f"{'':{_COMMENT_COLUMN}}# {more}" for more in rest)]


class _Writer(View):
    area = "plan"

    def __init__(self, assessment: Assessment, lang: Lang) -> None:
        super().__init__(assessment, lang)
        self.assumed = set(_assumed_facts(assessment))
        self.questions = {question.fact: question for question in starter_guide(assessment.pack).questions}

    def section(self, kind: Kind, shown: list[Fact]) -> list[str]:
        subjects = self.assessment.world.subjects[kind.name]
        if kind.name == ROOT:
            return self._facts(subjects[0], shown, "", True)
        if not subjects:
            return [*_comment(self.say("starter_unlock")), *self._skeleton(kind, shown, "")]
        body = []
        for place, subject in enumerate(subjects):
            if kind.declared.single:
                body += self._facts(subject, shown, "  ", True)
            else:
                first, *rest = self._facts(subject, shown, "    ", place == 0) or ["    {}"]
                body += [f"  - {first[4:]}", *rest]
            for child in kind.children.values() if place == 0 else ():
                body += self._skeleton(child, list(child.facts.values()), "  " if kind.declared.single else "    ")
        return [*_aside(f"{kind.declared.key}:", kind.declared.title.say(self.lang)), *body] if body else []

    def _skeleton(self, kind: Kind, shown: list[Fact], indent: str) -> list[str]:
        """Commented out, because an item without its required facts would be refused."""
        lines = _aside(f"#{indent}{kind.declared.key}:", kind.declared.title.say(self.lang))
        required = [fact for fact in answerable(kind).values() if fact.declared.required]
        for place, fact in enumerate(dict.fromkeys([*required, *shown])):
            mark = "" if kind.declared.single else "  " if place else "- "
            lines += _aside(f"#{indent}  {mark}{fact.slot.name}:", self._explained(fact))
        return lines

    def _facts(self, subject: Subject, shown: list[Fact], indent: str, explain: bool) -> list[str]:
        given = subject.own_record.facts
        lines = []
        for fact in dict.fromkeys([*shown, *(subject.kind.facts[name] for name in given)]):
            name, node = fact.slot.name, subject.nodes[fact.slot.name]
            remark = self._explained(fact) if explain else ""
            if name in given:
                lines += _aside(f"{indent}{name}: {_scalar(as_written(given[name].value, fact.slot.type))}", remark)
            elif node.role != "unused":
                if node in self.assumed:
                    value = self.words(node.value, fact.slot.type)
                    remark = f"{self.say('starter_assumed', value=value)} {remark}"
                lines += _aside(f"{indent}{name}:", remark)
        return lines

    def _explained(self, fact: Fact) -> str:
        question = self.questions.get(fact)
        wanted = fact.slot.type.single
        labels = {choice: fact.offered(choice, self.lang) for choice in wanted.choices or ()}
        offered = question.choices if question and question.choices else labels
        choices = [one if labels[one] == one else f"{one} — {labels[one]}" for one in offered if one in labels]
        choices += ["true", "false"] if wanted.name == "boolean" else []
        text = with_unit(fact.slot.label.say(self.lang), wanted.unit, self.lang)
        text += f": {' | '.join(choices)}" if choices else ""
        hint = question.hint if question else fact.declared.hint
        sentences = [text, *([hint.say(self.lang).removesuffix(".")] if hint else [])]
        if fact.declared.default is not None:
            sentences.append(self.say("starter_default", value=fact.declared.default))
        elif fact.declared.required:
            sentences.append(self.say("starter_required"))
        return ". ".join(sentences)
