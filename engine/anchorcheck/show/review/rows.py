"""Remarks and requests as the rows that every form of the list shows, and that its workbook carries on."""

from dataclasses import replace

from anchorcheck.advise.review.causes import Cause
from anchorcheck.advise.review.register import REGISTER_FORMAT, Entry, Register, Row, Stored
from anchorcheck.advise.review.remarks import Remark
from anchorcheck.advise.review.requests import Request
from anchorcheck.advise.review.rounds import Review
from anchorcheck.base.language import Lang, say
from anchorcheck.infer.assessment import Assessment
from anchorcheck.show.describer import Describer
from anchorcheck.show.json_entries import finding_entry
from anchorcheck.show.review.cause import CauseView
from anchorcheck.show.review.changes import ChangeView
from anchorcheck.show.review.notices import ReviewView
from anchorcheck.show.sensitivity import effect_sentences


def register_of(review: Review, lang: Lang) -> Register:
    """Standing decisions, replies and the reviewer's own rows are carried forward."""
    maker, earlier = _RowMaker(review, lang), review.decisions.register
    made = [*map(maker.remark, review.remarks), *(maker.request(*one) for one in enumerate(review.requests, 1))]
    made += maker.withdrawn(len(review.requests) + 1)
    stored = Stored(REGISTER_FORMAT, review.assessment.pack.id, maker.product(), [row for row, _ in made])
    stored.revision = review.judgement.revision.digest
    entries: dict[tuple[str, int], Entry] = {(row.sort, row.number): entry for row, entry in made if not entry.is_blank}
    return Register(stored, entries, list(earlier.added) if earlier else [])


def number_of(row: Row, lang: Lang) -> str:
    return f"{say(lang, 'review.request_letter')}{row.number}" if row.sort == "request" else str(row.number)


class _RowMaker(ReviewView):
    def __init__(self, review: Review, lang: Lang) -> None:
        super().__init__(review, lang)
        self._views: dict[Assessment, CauseView] = {}

    def remark(self, remark: Remark) -> tuple[Row, Entry]:
        cause, entry, marks = remark.cause, remark.entry, remark.marks
        if cause is None:
            assert remark.row is not None
            row = replace(remark.row, printed=dict(remark.row.printed), result=dict(remark.row.result))
        else:
            row = self._of_cause(remark, cause)
        if remark.state == "resolved" and remark.row and entry.agreed:
            marks = remark.row.marks  # the decision stays with the data that it was taken on
            row.answer = remark.row.answer
        elif cause and cause.decision:
            entry = entry._replace(agreed=True, by=cause.decision.by, reason=cause.decision.reason)
        elif entry.agreed:
            entry = Entry(reply=entry.reply)
        row.keys, row.marks, row.lapsed = remark.keys, marks, remark.lapsed
        if not remark.is_open:
            row.printed["remedy"] = ""
        row.printed["state"] = self._state(remark)
        row.result |= {"number": remark.number, "state": remark.state}
        return row, entry

    def _of_cause(self, remark: Remark, cause: Cause) -> Row:
        view = self._views.setdefault(cause.assessment, CauseView(cause.assessment, self.lang))
        printed = {
            "clause": view.clause(cause),
            "place": view.place(cause),
            "required": view.required(cause),
            "found": view.found(cause, with_consequences=remark.is_open),
            "remedy": view.remedy(cause),
            "decision": "" if cause.answer else view.why_firm(cause),
        }
        found = view.some(view.finding_lines(cause), between="; ")
        result = {
            "number": remark.number,
            **finding_entry(cause.assessment, cause.first_finding),
            "status": cause.first_finding.status,
            "message": f"{view.title(cause)}: {found}",
            "place": str(view.origin(cause)),
        }
        return Row("remark", remark.number, cause.answer, [], [], printed, raised_on=remark.raised_on, result=result)

    def _state(self, remark: Remark) -> str:
        confirmed = remark.state == "accepted" and remark.cause and remark.cause.is_doubt
        lines = [self.say("state_confirmed" if confirmed else f"state_{remark.state}")]
        if remark.lapsed:
            lines.append(self.say("lapsed", by=remark.lapsed[0], reason=remark.lapsed[1]))
        if (rewritten := self.review.rewritten_under(remark)) and self.review.changes:
            view = ChangeView(self.review.changes, self.lang)
            lines.append(self.say("by_rewriting", changes=self.some(list(map(view.line, rewritten)), 2, "; ")))
        elif remark.state == "resolved" and remark.row and remark.row.result.get("state") == "resolved":
            lines += remark.row.printed.get("state", "").split("\n")[1:]  # how it was resolved stays on record
        return "\n".join(lines)

    def request(self, number: int, request: Request) -> tuple[Row, Entry]:
        words = self._misstated if request.faults else self._reading if request.reading else self._waiver
        clause, asked, change = words(request)
        printed = {
            "clause": clause or "—",
            "place": str(request.origin or "—"),
            "required": asked,
            "found": change,
            "state": self.say(f"request_{request.state}" if request.origin else "request_unasked"),
            "decision": self.say("nothing_to_grant") if request.state == "void" else "",
        }
        entry, answer = request.entry, None if request.state == "void" else request.answer
        if request.reading and request.state == "granted":
            entry = entry._replace(agreed=True)
        elif request.state == "granted":  # its remarks now hold the decision, and one place is enough to withdraw it
            entry, answer = Entry(reply=entry.reply), None
            printed["decision"] = self.say("see_remarks")
        elif entry.agreed:
            entry = Entry(reply=entry.reply)
        marks = list(dict.fromkeys(point.mark for point in request.points))
        return Row("request", number, answer, [request.key], marks, printed, request.reading), entry

    def withdrawn(self, first: int) -> list[tuple[Row, Entry]]:
        """Those that are asked no more, but hold a refusal or a reply."""
        earlier, asked = self.review.decisions.register, {request.key for request in self.review.requests}
        gone = (
            [(row, earlier.entry(row)) for row in earlier.rows("request") if asked.isdisjoint(row.keys)]
            if earlier
            else []
        )
        kept = [(row, Entry(reply=entry.reply) if entry.agreed else entry) for row, entry in gone]
        state = {"state": self.say("request_withdrawn"), "decision": self.say("nothing_to_grant")}
        return [
            (replace(row, number=number, answer=None, marks=[], printed=row.printed | state), entry)
            for number, (row, entry) in enumerate((one for one in kept if not one[1].is_blank), first)
        ]

    def _misstated(self, request: Request) -> tuple[str, str, str]:
        facts = {name: str(given.value) for name, given in request.written.facts.items()} if request.written else {}
        asked = [self.say(f"misstated_{request.answer}"), "; ".join(facts.values())]
        why = " ".join(one.message.say(self.lang) for one in request.faults)
        return facts.get("clause", ""), ": ".join(filter(None, asked)), self.say("cannot_grant", why=why)

    def _reading(self, request: Request) -> tuple[str, str, str]:
        assert request.reading is not None
        name, choice = request.reading
        declared = self.assessment.pack.readings[name].declared
        asked = self.say("asks_reading", title=declared.title, choice=declared.choices[choice])
        if request.effect is None:
            return declared.clause, asked, self.say("in_force" if request.state == "granted" else "is_default")
        changes = effect_sentences(self.assessment, request.effect, self.lang)
        if changes and request.state == "granted":
            return declared.clause, asked, self.say("without_it", changes="; ".join(changes))
        return declared.clause, asked, "\n".join(changes) or self.say("changes_nothing")

    def _waiver(self, request: Request) -> tuple[str, str, str]:
        assert request.written is not None
        facts = {name: given.value for name, given in request.written.facts.items()}
        findings = list(dict.fromkeys(point.finding for point in request.points))
        titles = list(dict.fromkeys(one.title.say(self.lang) for one in findings))
        what = self.some(titles, between="; ") or " ".join(
            str(facts[key]) for key in facts if key not in ("by", "reason")
        )
        asked = self.say(f"asks_{request.answer}", what=what, by=facts["by"], reason=facts["reason"])
        if request.why_not:
            return facts.get("clause", ""), asked, self.say("cannot_grant", why=request.why_not)
        view = Describer(self.review.judgement.undecided.assessment, self.lang)
        names = view.names(dict.fromkeys(one.subject for one in findings))
        lines = [self.say("would_close", count=len(findings), names=names, numbers=remarks_under(self.review, request))]
        if request.state != "granted":
            before, after = (
                say(self.lang, f"text.verdict_{one}") for one in (self.assessment.verdict, request.verdict)
            )
            lines.append(
                say(self.lang, "sensitivity.verdict", before=before, after=after)
                if before != after
                else self.say("same_verdict")
            )
        return self.clauses(findings), asked, "\n".join(lines)


def remarks_under(review: Review, request: Request) -> list[int]:
    """The numbers of those that hold its findings."""
    findings = {point.finding for point in request.points}
    live = ((one.number, one.cause) for one in review.remarks if one.cause and one.state != "resolved")
    return sorted(number for number, cause in live if not findings.isdisjoint((*cause.findings, *cause.follows)))
