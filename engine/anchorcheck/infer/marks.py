"""Which nodes rest on data in doubt. It is worked out on asking, so a change costs nothing for what nobody looks at."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from anchorcheck.infer.findings import Finding
    from anchorcheck.infer.trace import Node, Subject


def is_measured(node: "Node") -> bool:
    return node.role == "given" and node.slot is not None and node.subject.kind.facts[node.slot.name].declared.measured


class Marks:
    def __init__(self, doubting: "list[Finding]", sources: "dict[Node | Subject, int]") -> None:
        """`doubting` has the gravest first. `sources` gives the place in it of the gravest that doubts each.

        Of a subject, the measured facts are doubted.
        """
        self._doubting, self._sources = doubting, sources
        self.any = bool(sources)
        self._seen: set[Node] = set()
        self._ranks: dict[Node, int] = {}  # of those seen that are in doubt

    def gravest(self, node: "Node") -> "Finding | None":
        """Of the findings that doubt this node or anything that it rests on."""
        if not self.any:
            return None
        seen, ranks, sources = self._seen, self._ranks, self._sources
        pending = [] if node in seen else [node]
        while pending:
            one = pending.pop()
            if not seen.issuperset(one.inputs):
                pending.append(one)
                pending += set(one.inputs).difference(seen)
                continue
            seen.add(one)
            if one in sources or one.subject in sources or not ranks.keys().isdisjoint(one.inputs):
                self._rank(one)
        return self._doubting[ranks[node]] if node in ranks else None

    def _rank(self, node: "Node") -> None:
        found = [*map(self._ranks.get, node.inputs), self._sources.get(node)]
        found += [self._sources.get(node.subject)] if is_measured(node) else []
        if ranks := [rank for rank in found if rank is not None]:
            self._ranks[node] = min(ranks)

    def disbelief(self, node: "Node") -> "Finding | None":
        """The same, where it is an open doubt about credibility."""
        finding = self.gravest(node)
        return finding if finding and finding.is_open_doubt else None
