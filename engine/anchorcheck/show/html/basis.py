"""What a result rests on besides its inputs: assumptions and readings."""

from typing import NamedTuple

from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.model import Reading
from anchorcheck.show.html.findings import FindingLists, Link


class Assumption(NamedTuple):
    words: str
    trace: int
    subjects: list[Link]


class ReadingUsed(NamedTuple):
    reading: Reading
    choice: str


def assumptions(lists: FindingLists) -> list[Assumption]:
    alike = lists.phrases.assumptions(lists.assessment.assumptions)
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
