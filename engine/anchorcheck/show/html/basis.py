"""What a result rests on besides its inputs: assumptions, readings and restored rules."""

from collections import defaultdict
from typing import NamedTuple

from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.trace import Node
from anchorcheck.pack.model import Reading, Rule
from anchorcheck.show.html.findings import FindingLists, Link
from anchorcheck.show.html.trace_store import is_restored


class Assumption(NamedTuple):
    words: str
    trace: int
    subjects: list[Link]


class ReadingUsed(NamedTuple):
    reading: Reading
    choice: str


def assumptions(lists: FindingLists) -> list[Assumption]:
    alike: dict[str, list[Node]] = defaultdict(list)
    for node in lists.assessment.assumptions:
        assert node.slot is not None
        by_rule = f"{node.rule.declared.title.say(lists.lang)} ({node.rule.clause})" if node.rule else None
        alike[by_rule or f"{node.slot.label.say(lists.lang)}: {lists.phrases.value(node)}"].append(node)
    return [
        Assumption(
            words,
            lists.figures.store.number(nodes[0]),
            [lists.link(node.subject) for node in nodes if not node.subject.kind.declared.single],
        )
        for words, nodes in alike.items()
    ]


def readings(assessment: Assessment) -> list[ReadingUsed]:
    return [ReadingUsed(assessment.pack.readings[one.slot.name], one.value) for one in assessment.readings if one.slot]


def restored_rules(assessment: Assessment) -> list[Rule]:
    """Those that applied to this case."""
    applied = {node.rule for node in assessment.world.nodes if node.role == "derived"}
    return [rule for rule in assessment.pack.rules.values() if rule in applied and is_restored(rule)]
