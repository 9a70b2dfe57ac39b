"""What must be supplied: each absent fact once, with the findings that wait for it."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from anchorcheck.formula.gaps import Unknown, Wait
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Kind


class Request(NamedTuple):
    kind: Kind
    fact: str | None  # None: the results of these subjects are awaited
    subjects: list[Subject]  # where it is absent
    findings: list[Finding]


class WaitOrder:
    """Waits are kept in sets; this puts them in the order of the pack and the case, the same in every run."""

    def __init__(self, world: World) -> None:
        everyone = [subject for subjects in world.subjects.values() for subject in subjects]
        self._subjects = {subject: position for position, subject in enumerate(everyone)}
        names = [(kind, name) for kind in world.pack.kinds.values() for name in (*kind.slots, None)]
        self._names = {key: position for position, key in enumerate(names)}

    def sort(self, waits: Iterable[Wait]) -> list[Wait]:
        return sorted(waits, key=lambda wait: (self._names[wait[0].kind, wait[1]], self._subjects.get(wait[0], -1)))


def gather_requests(order: WaitOrder, findings: Iterable[Finding], more: Iterable[Wait] = ()) -> list[Request]:
    waits = set(more)
    waiting: dict[tuple[Kind, str | None], dict[Finding, None]] = defaultdict(dict)
    for finding in findings:
        if finding.status == "missing" and isinstance(gap := finding.gap, Unknown):
            waits |= gap.waits
            for subject, fact in gap.waits:
                waiting[subject.kind, fact][finding] = None
    requests: dict[tuple[Kind, str | None], Request] = {}
    for subject, fact in order.sort(waits):
        key = (subject.kind, fact)
        if key not in requests:
            requests[key] = Request(*key, [], list(waiting[key]))
        requests[key].subjects.append(subject)
    return list(requests.values())
