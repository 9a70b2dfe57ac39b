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
        self._ranks: dict[Node, int] = {}

    def gravest(self, node: "Node") -> "Finding | None":
        """Of the findings that doubt this node or anything that it rests on."""
        if not self.any:
            return None
        ranks, sources, clear = self._ranks, self._sources, len(self._doubting)
        pending = [node]
        while pending:
            one = pending.pop()
            if one in ranks:
                continue
            rank, unranked = sources.get(one, clear), []
            for source in one.inputs:
                found = ranks.get(source)
                if found is None:
                    unranked.append(source)
                elif found < rank:
                    rank = found
            if unranked:
                pending += (one, *unranked)
            elif one.role == "given" and one.subject in sources and is_measured(one):
                ranks[one] = min(rank, sources[one.subject])
            else:
                ranks[one] = rank
        return self._doubting[ranks[node]] if ranks[node] < clear else None

    def disbelief(self, node: "Node") -> "Finding | None":
        """The same, where it is an open doubt about credibility."""
        finding = self.gravest(node)
        return finding if finding and finding.is_open_doubt else None
