"""The conclusion that the reviewer signs."""

import hashlib
from collections.abc import Iterator, Sequence

from anchorcheck.advise.review.register import Register
from anchorcheck.advise.review.rounds import Review
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Lang, Text, say
from anchorcheck.base.numbers import digits_to_tell_apart, format_number
from anchorcheck.base.units import in_unit
from anchorcheck.base.version import VERSION
from anchorcheck.formula.gaps import Gap, Unknown
from anchorcheck.infer.claims import Claim
from anchorcheck.render.document import Block, Cell, Content, Document, Paragraph, Row, Section, Table, joined, rich
from anchorcheck.render.symbols import label, symbol
from anchorcheck.show.banner import limit_lines
from anchorcheck.show.decisions import lapse_lines, source_lines
from anchorcheck.show.documents.standard_blocks import signing_table
from anchorcheck.show.review.listing import added_text, signed
from anchorcheck.show.review.notices import ReviewView
from anchorcheck.show.review.rows import number_of, register_of
from anchorcheck.show.value_table import outermost

_MOST_FILES = 6
_MOST_COLUMNS = 8
_MOST_CHANGES = 12


def conclusion_document(review: Review, lang: Lang) -> Document:
    view, register = _Conclusion(review, lang), register_of(review, lang)
    pack = review.assessment.pack.declared
    parts = {
        "reviewed": view.reviewed(),
        "completeness": view.completeness(),
        "claims": list(view.claims()),
        "decisions": view.decisions(register),
        "open": view.open_remarks(register),
    }
    headed = ((view.say(f"conclusion_{key}"), blocks) for key, blocks in parts.items() if blocks)
    sections = [Section(f"{number}. {heading}", blocks) for number, (heading, blocks) in enumerate(headed, 1)]
    verdict = say(lang, "documents.verdict", standard=pack.name, verdict=view.verdict())
    made_with = say(lang, "documents.made_with", version=VERSION, caveat=pack.caveat or Text())
    title = view.say("conclusion_title")
    opening = [Paragraph(view.heading(), "subtitle"), Paragraph(verdict, "verdict")]
    blocks: list[Block] = [*sections, Paragraph(made_with, "note"), view.signatures()]
    return Document(lang, title, blocks, opening, f"{title} · {view.heading()}", formal=True)


class _Conclusion(ReviewView):
    def table(self, rows: Sequence[Row], /, **widths: int) -> list[Block]:
        head = [Cell(self.say(f"column_{key}"), centred=True) for key in widths]
        return [Table(rows, [head], [*widths.values()], style="dense")] if rows else []

    def reviewed(self) -> list[Block]:
        review, pack = self.review, self.assessment.pack
        received, hashes = review.received, list(self.assessment.case.sources.hashes.items())
        rows: list[Row] = [[received.name, received.archive_sha256]] if received.archive_sha256 else []
        listed = hashes if len(hashes) <= _MOST_FILES else hashes[: _MOST_FILES // 2]
        rows += listed
        if listed != hashes:
            rows.append([self.say("all_files", count=len(hashes)), joint_hash(dict(hashes))])
        if review.previous:
            earlier = review.previous.case.sources.hashes
            rows.append([self.say("previous_files", name=review.previous.name), joint_hash(earlier)])
        if review.decisions.file:
            rows.append([self.say("decisions_file", file=review.decisions.file), review.decisions.sha256])
        rows.append([say(self.lang, "documents.pack", id=pack.id, version=pack.declared.version), pack.sha256])
        joint = [Paragraph(self.say("joint_hash"), "note")] if listed != hashes or review.previous else []
        return [
            *self.table(rows, source=36, hash=64),
            *joint,
            *_items(self.file_notices()),
            *self.journal(_MOST_CHANGES),
            *self.since_previous(_MOST_CHANGES),
        ]

    def completeness(self) -> list[Block]:
        assessment = self.assessment
        passed = sum(one.status == "pass" for one in assessment.findings)
        lines = [f"{self.parts(' — ')}.", self.say("checks", count=passed)]
        rows = [
            row
            for row in assessment.programme
            if row.cells.get("need") == "required" or _is_done(row.cells.get("done"), 1.0)
        ]
        if rows and all({"count", "done"} <= row.cells.keys() for row in rows):
            short = [row.subject for row in rows if not _is_done(row.cells["done"], row.cells["count"])]
            lines.append(self.say("programme_done", done=len(rows) - len(short), count=len(rows)))
            lines[-1] += f" {self.say('programme_short', names=self.names(short, 8))}" * bool(short)
        limited = grouped((one for one in assessment.findings if one.status == "limited"), lambda one: one.rule)
        limits = [
            f"{same[0].clause} {same[0].title.say(self.lang)} ({self.names(one.subject for one in same)})"
            for same in limited.values()
        ]
        items = [self.say("limited", limits=self.some(limits, 6, "; "))] * bool(limits) + limit_lines(self)
        return [Paragraph(" ".join(lines)), *_items(items), *self.set_aside()]

    def claims(self) -> Iterator[Block]:
        claims = self.assessment.claims
        if not claims:
            yield from [Paragraph(self.say("no_claims"))] * bool(self.assessment.pack.claimables)
            return
        earned = sum(one.finding.status == "pass" for one in claims)
        yield Paragraph(self.say("claims_earned", earned=earned, count=len(claims)))
        columns = list(dict.fromkeys(outermost(one.claimed.subject) for one in claims))
        for start in range(0, len(columns), _MOST_COLUMNS):
            shown = columns[start : start + _MOST_COLUMNS]
            rows: list[Row] = []
            for same in grouped(
                (one for one in claims if outermost(one.claimed.subject) in shown), self._row_name
            ).items():
                cells = grouped(same[1], lambda one: outermost(one.claimed.subject))
                rows.append([same[0], *(self._claimed(cells.get(column, [])) for column in shown)])
            head = [Cell(text, centred=True) for text in (self.say("column_value"), *map(self.name, shown))]
            yield Table(
                rows, [head], (26, *[74 / len(shown)] * len(shown)), notes=[self.say("claims_legend")], style="dense"
            )

    def _row_name(self, claim: Claim) -> Content:
        slot, subject = claim.value.slot, claim.claimed.subject
        name = symbol(slot.symbol.say(self.lang)) if slot.symbol else label(slot.label.say(self.lang))
        narrowing = [subject.nodes[key] for key in subject.kind.identity if key in subject.kind.facts]
        words = [self.value(node) for node in narrowing if not isinstance(node.value, Gap)]
        return joined([name, slot.type.unit.say(self.lang) if slot.type.unit else "", *words], ", ")

    def _claimed(self, claims: list[Claim]) -> Cell:
        lines = []
        for claim in claims:
            earned, kind = self.assessment.rated(claim.earned), claim.value.slot.type
            values = [claim.claimed.value, earned.value]
            digits = digits_to_tell_apart([in_unit(one, kind.unit) for one in values if isinstance(one, float)])
            sides = [
                format_number(in_unit(one, kind.unit), self.lang, digits)
                if isinstance(one, float)
                else "?"
                if isinstance(one, Unknown)
                else "—"
                if isinstance(one, Gap)
                else self.words(one, kind)
                for one in values
            ]
            provisional = "*" * (earned.provisional and not isinstance(earned.value, Gap))
            lines.append(" / ".join(sides) + provisional + " (!)" * (claim.finding.status != "pass"))
        return Cell("\n".join(lines), centred=True, strong=any(one.finding.status != "pass" for one in claims))

    def decisions(self, register: Register) -> list[Block]:
        rows: list[Row] = []
        for row in register.stored.rows:
            if row.sort == "request" or row.result["state"] == "accepted":
                what = row.result.get("message") or row.printed["required"]
                names = row.printed["place"].rpartition("\n")[0]
                outcome = (row.printed["state"], signed(row, register.entry(row), self.lang))
                about = f"{names}. {what}" if names else what
                rows.append(
                    [
                        number_of(row, self.lang),
                        row.printed["clause"],
                        self.typeset(about),
                        "\n".join(filter(None, outcome)),
                    ]
                )
        table = self.table(rows, number=5, clause=10, what=53, decision=32)
        own = any(request.reading and request.state == "granted" for request in self.review.requests)
        defaults = [self.say("other_readings_default" if own else "readings_default")] * bool(self.assessment.readings)
        notices = [*lapse_lines(self), *source_lines(self)[bool(self.review.decisions.file) :]]
        return [*table, *_items(notices), Paragraph(" ".join([self.say("no_decisions")] * (not rows) + defaults))]

    def open_remarks(self, register: Register) -> list[Block]:
        rows: list[Row] = []
        for row in register.rows("remark"):
            if row.result["state"] in ("new", "open"):
                lapse = row.printed["state"].split("\n")[1:]
                told = filter(None, (row.result["message"], *lapse, signed(row, register.entry(row), self.lang)))
                rows.append([row.number, row.printed["clause"], row.printed["place"], self.typeset("\n".join(told))])
        added = [self.say("added_by_reviewer", text=added_text(cells)) for cells in register.added]
        resolved = (row for row in register.rows("remark") if row.result["state"] == "resolved")
        histories = {row.number: row.printed["state"].partition("\n")[2] for row in resolved}
        added_and_resolved = added + [
            self.say("resolved_so", number=number, how=how) for number, how in histories.items() if how
        ]
        counts = [self.say("none_open")] * (not rows and not added) + [self.counts()] * bool(self.review.remarks)
        return [
            Paragraph(" ".join(counts)),
            *self.table(rows, number=5, clause=10, place=27, found=58),
            *_items(added_and_resolved),
        ]

    def signatures(self) -> Table:
        return signing_table([(rich(f"\n{self.say('reviewer')}"), "")], self.lang)


def joint_hash(hashes: dict[str, str]) -> str:
    """Of the list that `sha256sum` prints for the files, taken in the order of their names."""
    listing = "".join(f"{hashes[name]}  {name}\n" for name in sorted(hashes))
    return hashlib.sha256(listing.encode(errors="replace")).hexdigest()


def _is_done(done: object, count: object) -> bool:
    return isinstance(done, float) and isinstance(count, float) and done >= count


def _items(lines: Sequence[str]) -> list[Block]:
    return [Paragraph(line, "item") for line in lines]
