"""The result as a table with a row for each item or size: its status and its values, ready for a spreadsheet."""

from collections import defaultdict
from collections.abc import Iterator

from anchorcheck.base.language import Lang, say
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.assessment import Assessment, Result, verdict_of
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.model import ROOT, Kind, Value
from anchorcheck.render.document import Document, Row, Table
from anchorcheck.show.describer import Describer
from anchorcheck.show.summary import first_cause
from anchorcheck.show.unread import file_lines
from anchorcheck.show.value_table import outermost, safely_rounded, value_table

_DIGITS = 6
_TRAILING = ("cause", "accepted", "remarks", "provisional")
Column = tuple[Value, str]


class ItemTable(Describer):
    area = "bulk"

    def __init__(self, assessment: Assessment, lang: Lang) -> None:
        super().__init__(assessment, lang)
        self.kinds = _listed_kinds(assessment)
        self.results: dict[Subject, dict[Column, Result]] = {
            subject: {} for kind in self.kinds for subject in assessment.world.subjects[kind.name]
        } or {assessment.world.root: {}}
        main = [(row.qualifier, *cell) for row in value_table(self).rows for cell in row.cells.items()]
        others = [("", one.node.subject, one) for one in assessment.values if not one.value.passport]
        self.columns: dict[Column, None] = {}
        for qualifier, subject, result in (*main, *others):
            if subject in self.results:
                self.results[subject][result.value, qualifier] = result
                self.columns[result.value, qualifier] = None

    def document(self) -> Document:
        head = ["id", self.say("status"), *map(self._heading, self.columns), *map(self.say, _TRAILING)]
        table = Table(list(self._rows()), [head], figures_from=2)
        return Document(self.lang, self.say("results"), [table], landscape=True)

    def legend(self) -> Document:
        rows = [
            (self._heading(column), column[0].slot.label.say(self.lang), column[0].rules[0].clause)
            for column in self.columns
        ]
        head = [self.say(key) for key in ("column", "meaning", "clause")]
        return Document(self.lang, self.say("legend"), [Table(rows, [head])])

    def _name(self, column: Column) -> str:
        return f"{column[0].published_as} {column[1]}".strip()

    def _heading(self, column: Column) -> str:
        unit = column[0].slot.type.unit
        return f"{self._name(column)} [{unit.say(self.lang)}]" if unit else self._name(column)

    def _rows(self) -> Iterator[Row]:
        """What is wrong with the case as a whole, such as a rig or the product's data, counts against every row."""
        own, shared = self._findings()
        notes = "; ".join(file_lines(self.assessment.case, self.lang))
        for item, results in self.results.items():
            findings = [*own[item], *shared]
            yield (
                self.name(item),
                say(self.lang, f"text.part_{verdict_of(findings)}"),
                *(self._cell(results.get(column)) for column in self.columns),
                first_cause(self, findings, ("fail", "missing", "limited")),
                "; ".join(dict.fromkeys(self._decision(one) for one in findings if one.decided_by)),
                notes,
                "; ".join(self._name(column) for column, one in results.items() if one.node.provisional),
            )

    def _findings(self) -> tuple[dict[Subject, list[Finding]], list[Finding]]:
        identity = self.assessment.namer.identity
        keys = list(dict.fromkeys(key for kind in self.kinds for key in kind.identity))
        items = {tuple(map(identity(item).get, keys)): item for item in self.results}
        own: dict[Subject, list[Finding]] = defaultdict(list)
        shared: list[Finding] = []
        for finding in self.assessment.findings:
            if finding.status != "pass":
                item = outermost(finding.subject)
                about = item if item in self.results else items.get(tuple(map(identity(finding.subject).get, keys)))
                (own[about] if about else shared).append(finding)
        return own, shared

    def _decision(self, finding: Finding) -> str:
        assert finding.decided_by is not None
        return f"{finding.clause} {finding.title.say(self.lang)} ({finding.decided_by.nodes['by'].value})"

    def _cell(self, result: Result | None) -> str:
        """Empty where there is no value: never a zero."""
        if result is None or isinstance(self.assessment.rated(result.node).value, Gap):
            return ""
        if not isinstance(result.node.value, float):
            return self.value(result.node)
        return safely_rounded(result.node.value, result.value, self.lang, _DIGITS)


def _listed_kinds(assessment: Assessment) -> list[Kind]:
    """The lists of a case that hold the subjects of its main values; in a pack with none, those it cannot lack."""
    kinds = assessment.pack.kinds
    lists = [kind for kind in kinds[ROOT].children.values() if not kind.declared.single]
    valued = (kind for kind in kinds.values() if any(value.passport for value in kind.values.values()))
    chains = [[name for name in (kind.name, *kind.around) if kinds[name] in lists] for kind in valued]
    holders = {chain[-1] for chain in chains if chain}
    return [kind for kind in lists if kind.name in holders] or [kind for kind in lists if not kind.declared.optional]
