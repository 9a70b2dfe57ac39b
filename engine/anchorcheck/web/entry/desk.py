"""The cells of a dossier: what each holds, whether it applies, and whether a check is waiting for it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from anchorcheck.advise.entry.limits import Limit, limits_in
from anchorcheck.advise.plan.programme import make_plan
from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import format_number
from anchorcheck.base.units import in_unit
from anchorcheck.case.dossier.tree import Tree, joined, paths_of, places, split
from anchorcheck.case.model import Record
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.blame import entered_behind
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.extras.starter import starter_guide
from anchorcheck.pack.extras.workbook import workbook_extra
from anchorcheck.pack.literals import as_written
from anchorcheck.pack.model import ROOT, Fact, Kind
from anchorcheck.show.describer import Describer
from anchorcheck.show.html.editing import Places
from anchorcheck.show.journal import typed_text
from anchorcheck.show.rule_titles import rule_titles
from anchorcheck.show.workbook.prepared import with_prepared_rows
from anchorcheck.web.fields import options_of
from anchorcheck.web.work.revisions import Revision


class Cell(NamedTuple):
    at: str
    fact: Fact
    text: str  # of a choice, its key
    options: dict[str, str]
    otherwise: str  # what holds while it is empty
    is_wanted: bool
    is_stray: bool  # it is entered, but does not apply
    is_doubted: bool
    limit: str  # that the standard sets


class Desk:
    """Beside the entered records it has blank ones: those that the programme asks for, or else one in each list."""

    def __init__(self, revision: Revision, lang: Lang, is_hurried: bool = False) -> None:
        self._revision, self._is_hurried = revision, is_hurried
        self.lang, self.pack, self.assessment = lang, revision.pack, revision.assessment
        self.describer = Describer(self.assessment, lang)
        self.starter = starter_guide(self.pack)
        self.layout, self.preparation = workbook_extra(self.pack)
        self.entered: dict[str, Tree] = {one.path: one.facts for one in places(self.pack.kinds[ROOT], revision.tree)}
        self.judged = _by_path(self.assessment.world)
        self._options: dict[Fact, dict[str, str]] = {}
        case, needs = with_prepared_rows(make_plan(self.assessment), self.preparation)
        self.planned = {record: need for record, need in needs.items() if record.facts}
        lists = [(key, kind) for key, kind in self.pack.kinds[ROOT].children.items() if not kind.declared.single]
        for key, kind in lists:
            records = [record for record in case.root.children[key] if record not in self.planned]
            case.root.children[key] = [*records, self._blank(kind)]
            for record in records:
                self._add_inner_blanks(kind, record, needs)
        self.records = {path: record for record, path in paths_of(case).items()}
        self.asked_for = {path for path, record in self.records.items() if record in needs}
        self._subjects = _by_path(World(case))

    @cached_property
    def wanted(self) -> dict[str, set[str]]:
        """By the path of a record: the facts and lists that some check waits for."""
        paths = {subject: path for path, subject in self.judged.items()}
        wanted: dict[str, set[str]] = defaultdict(set)
        for request in (*self.assessment.requests, *self.assessment.programme_requests):
            for subject in request.subjects if request.fact else ():
                if subject in paths:
                    wanted[paths[subject]].add(request.fact or "")
        return dict(wanted)

    def kind(self, path: str) -> Kind:
        return self.pack.kinds[self.records[path].kind]

    def title(self, path: str) -> str:
        """Of a record in a list."""
        return str(self.entered.get(path, {}).get("id", int(split(path)[1]) + 1))

    def members(self, path: str) -> list[str]:
        """Of a list, blank ones included."""
        outer, key = split(path)
        return [joined(path, at) for at in range(len(self.records[outer].children.get(key, ())))]

    def cell_at(self, at: str) -> Cell | None:
        path, name = split(at)
        return self.cell(path, name) if path in self.records and name in self.kind(path).facts else None

    def owner_of(self, at: str) -> str:
        """A fact may be shown beside a subject that only takes it from another."""
        subject = self.judged.get(split(at)[0])
        if subject is None:
            return ""
        return " › ".join(dict.fromkeys((subject.kind.declared.title.say(self.lang), self.describer.name(subject))))

    def cell(self, path: str, name: str) -> Cell | None:
        """None where the fact does not apply."""
        fact, value = self.kind(path).facts[name], self.entered.get(path, {}).get(name)
        node = self._subjects[path].nodes[name] if path in self._subjects else None
        unused = node is not None and node.role == "unused"
        if unused and value is None:
            return None
        options = self._options_of(fact)
        otherwise = "" if value is not None else self._otherwise(path, fact, node)
        is_result = path in self.asked_for and fact.declared.measured and not fact.declared.optional
        wanted = name in self.wanted.get(path, ()) or (is_result and not otherwise)
        text = _key(value) if options else typed_text(fact, value, self.lang)
        return Cell(
            joined(path, name),
            fact,
            text,
            options,
            otherwise,
            wanted and value is None,
            unused,
            joined(path, name) in self._doubted,
            self._limit(path, fact),
        )

    @cached_property
    def _doubted(self) -> set[str]:
        """The cell that each open doubt points to."""
        doubts = (one for one in self.assessment.findings if one.is_open_doubt)
        blamed = (next(filter(None, map(entered_behind, one.blamed)), None) for one in doubts)
        return set(map(Places(self.assessment, editable=True).of_fact, filter(None, blamed)))

    @cached_property
    def _limits(self) -> Mapping[str, Sequence[Limit]]:
        """They take as long as the edit itself, so its answer has those of before, and the idle page asks again."""
        revision = self._revision
        if revision.limits is None or not self._is_hurried:
            paths = {subject: path for path, subject in self.judged.items()}
            revision.limits = {
                joined(paths[subject], name): [one for one in found if not (one.condition or one.is_pending)]
                for (subject, name), found in limits_in(self.assessment.world).items()
                if subject in paths
            }
        return revision.limits

    def _limit(self, path: str, fact: Fact) -> str:
        """Of a number that is chosen or set. Beside a result or a statement it would be a prompt."""
        if fact.declared.measured or fact.slot.type.name != "number":
            return ""
        found = self._limits.get(joined(path, fact.slot.name), ())
        return "; ".join(one.words(fact.slot.type.unit, self.lang) for one in found)

    def _otherwise(self, path: str, fact: Fact, plain: Node | None) -> str:
        """Worked out by a rule, taken from around, or assumed."""
        judged = self.judged[path].nodes.get(fact.slot.name) if path in self.judged else None
        node = judged if judged and judged.role == "derived" else plain
        if node is None or isinstance(node.value, Gap):
            return ""
        if isinstance(node.value, float) and node.role == "derived":
            return format_number(in_unit(node.value, fact.slot.type.unit), self.lang)
        if fact.slot.type.kind or fact.declared.type == "curve":
            return self.describer.value(node)
        return typed_text(fact, as_written(node.value, fact.slot.type), self.lang)

    def _options_of(self, fact: Fact) -> dict[str, str]:
        if fact not in self._options:
            if target := fact.slot.type.kind:
                ids = (facts.get("id") for path, facts in self.entered.items() if self.kind(path).name == target)
                self._options[fact] = {one: one for one in ids if one} or {"": say(self.lang, "work.none_yet")}
            elif titles := rule_titles(self.assessment.pack, fact, self.lang):
                named = (facts.get("rule") for path, facts in self.entered.items() if self.kind(path).name == fact.home)
                self._options[fact] = titles | {one: one for one in named if one and one not in titles}
            else:
                self._options[fact] = options_of(fact, list(fact.slot.type.choices or ()), self.lang)
        return self._options[fact]

    def _blank(self, kind: Kind) -> Record:
        inner = {key: [self._blank(child)] * child.declared.single for key, child in kind.children.items()}
        return Record(kind.name, self.assessment.case.root.origin, children=inner)

    def _add_inner_blanks(self, kind: Kind, record: Record, needs: dict[Record, str]) -> None:
        for key, child in kind.children.items():
            listed = record.children.setdefault(key, [])
            if not child.declared.single and not any(one in needs for one in listed):
                listed.append(self._blank(child))


def _key(value: Any) -> str:
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _by_path(world: World) -> dict[str, Subject]:

    paths = paths_of(world.case)
    return {paths[one.record]: one for one in (world.root, *world.root.inside()) if one.record}
