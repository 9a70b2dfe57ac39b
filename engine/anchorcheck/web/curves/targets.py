"""The tests of a dossier that can take curves, entered or only planned, and the words that their files may use."""

import re
from typing import NamedTuple

from anchorcheck.advise.plan.programme import make_plan
from anchorcheck.base.curve import Curve
from anchorcheck.case.dossier.tree import Tree, joined
from anchorcheck.case.matching.names import Lexicon
from anchorcheck.case.matching.owners import Owner
from anchorcheck.case.model import Case, Record
from anchorcheck.case.starter import written_facts
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.world import World
from anchorcheck.pack.extras.curves import CurveGuide
from anchorcheck.pack.extras.workbook import workbook_extra
from anchorcheck.pack.literals import as_text
from anchorcheck.show.workbook.prepared import with_prepared_rows

_PLACE = re.compile(r"\{(\w+)\}")


class Target(NamedTuple):
    owner: Owner
    path: str  # empty while it is only planned
    facts: Tree  # those that would make it
    peaks: dict[int, float]  # typed, by the number of the specimen
    curves: dict[int, Curve]
    is_set_aside: bool


def targets_in(assessment: Assessment, guide: CurveGuide) -> list[Target]:
    declared, outer, key = guide.declared, guide.owner.declared.key or "", guide.member.declared.key or ""
    case, needs = with_prepared_rows(make_plan(assessment), workbook_extra(assessment.pack)[1])
    probes = {record: Record(guide.member.name, record.origin) for record in case.root.children[outer]}
    for record, probe in probes.items():
        record.children.setdefault(key, []).append(probe)
    world = World(case)
    blanks = (one for owner in (*world.subjects[guide.owner.name], *world.set_aside) for one in owner.parts)
    takers = {one.record for one in blanks if one.kind is guide.member and one.nodes[declared.curve].role != "unused"}
    targets = []
    for position, record in enumerate(probes):
        if probes[record] not in takers:
            continue
        members = dict(enumerate(record.children[key][:-1], 1))
        curves = {at: one.facts[declared.curve].value for at, one in members.items() if declared.curve in one.facts}
        typed = ((at, one.facts.get(name)) for at, one in members.items() for name in declared.peak.typed)
        facts = written_facts(guide.owner, record)
        traits = {name: as_text(facts[name]) for name in declared.names.traits if name in facts}
        targets.append(
            Target(
                Owner(facts["id"], traits, len(members), frozenset(curves)),
                "" if record in needs else joined(outer, position),
                facts,
                {at: given.value for at, given in typed if given},
                curves,
                guide.owner.declared.set_aside_by in record.facts,
            )
        )
    return targets


def words_for(case: Case, guide: CurveGuide) -> Lexicon:
    names, traits = guide.declared.names, {}
    for trait, forms in names.traits.items():
        wanted = guide.owner.facts[trait].slot.type
        values: dict[str, list[str]] = {choice: [] for choice in wanted.choices or ()}
        for record in (one for one in case.root.walk() if one.kind == wanted.kind and "id" in one.facts):
            facts = written_facts(case.pack.kinds[record.kind], record)
            values[facts["id"]] = [_filled(form, facts) for form in forms if facts.keys() >= {*_PLACE.findall(form)}]
        traits[trait] = values
    return Lexicon(traits, names.specimen, names.number, names.other, names.warning)


def _filled(form: str, facts: Tree) -> str:
    return _PLACE.sub(lambda found: as_text(facts[found[1]]), form)
