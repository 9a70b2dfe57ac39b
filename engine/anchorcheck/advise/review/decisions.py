"""The reviewer's decisions, from a file of their own: YAML, or the filled workbook of remarks."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from anchorcheck.advise.review.points import Answer
from anchorcheck.advise.review.register import Register
from anchorcheck.advise.review.workbook import read_register
from anchorcheck.base.language import Message
from anchorcheck.base.problems import InputError, Origin, Problem, refusal
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.case.loader import chosen_readings
from anchorcheck.case.model import Given, Record
from anchorcheck.case.records import RecordReader
from anchorcheck.infer.acceptances import unsigned
from anchorcheck.infer.doubts import PROVISIONAL_VALUE
from anchorcheck.infer.findings import NOTHING_TO_JUDGE, SET_ASIDE
from anchorcheck.pack.model import Kind, Pack
from anchorcheck.read.documents import read_yaml
from anchorcheck.read.grids import read_content
from anchorcheck.read.source import Sources
from anchorcheck.read.tree import Fields, Items

_FINGERPRINT = "fingerprint"


@dataclass(eq=False)
class Decision:
    answer: Answer
    by: str
    reason: str
    origin: Origin
    marks: frozenset[str] | None  # of the points that it was about; None where it was written without them
    written: Record | None = None  # as in a case, where it names its findings by rule, clause and subject


@dataclass
class Decisions:
    """With no file, nothing is decided."""

    file: str = ""
    sha256: str = ""
    entries: list[Decision] = field(default_factory=list)
    readings: dict[str, Given] = field(default_factory=dict)
    register: Register | None = None


def kinds_by_answer(pack: Pack) -> dict[Answer, Kind]:
    confirmations = pack.declared.confirmations
    return {"confirmed" if name == confirmations else "accepted": pack.kinds[name] for name in pack.decision_kinds}


def read_decisions(path: Path, pack: Pack) -> Decisions:
    sources = Sources(path.parent)
    content = read_content(sources, path, (), None)
    ((file, sha256),) = sources.hashes.items()
    if isinstance(content, str):
        return _from_yaml(content, Decisions(file, sha256), pack, sources)
    if not (grids := [grid for grid in content if grid.rows]):
        raise refusal(Origin(file), "review.not_remarks")
    return from_register(read_register(grids), pack, file, sha256)


def from_register(register: Register, pack: Pack, file: str, sha256: str) -> Decisions:
    if register.stored.standard != pack.id:
        raise refusal(Origin(file), "review.other_standard", theirs=register.stored.standard, ours=pack.id)
    decisions, problems = Decisions(file, sha256, register=register), list[Problem]()
    readings = Fields(Origin(file))
    kept = {mark: row for row in register.rows("remark") if register.entry(row).agreed is False for mark in row.marks}
    for row in register.stored.rows:
        entry = register.entry(row)
        if not entry.agreed or row.answer is None:
            continue
        origin = entry.origin or Origin(file)
        if row.answer != "reading":
            signed = {"by": Given(entry.by, origin), "reason": Given(entry.reason, origin)}
            problems += _unsigned_row(signed, row.answer == "confirmed")
            if clash := next((kept[mark] for mark in row.marks if mark in kept), None):
                problems.append(Problem(origin, Message("review.granted_but_kept", number=clash.number)))
            decisions.entries.append(Decision(row.answer, entry.by, entry.reason, origin, frozenset(row.marks)))
        elif row.reading:
            name, choice = row.reading
            if readings.get(name, choice) != choice:
                problems.append(Problem(origin, Message("review.two_readings", first=readings.origins[name])))
            readings.put(name, choice, origin)
    tree = Fields(Origin(file))
    tree.put("readings", readings, Origin(file))
    decisions.readings = chosen_readings(pack, tree, {}, problems)
    if problems:
        raise InputError(problems)
    return decisions


def _unsigned_row(signed: dict[str, Given], confirms: bool) -> list[Problem]:
    blank = [
        Problem(given.origin, Message("review.unfilled", heading=Message(f"review.column_{key}")))
        for key, given in signed.items()
        if not given.value
    ]
    return blank or list(unsigned(signed, confirms))


def _from_yaml(text: str, decisions: Decisions, pack: Pack, sources: Sources) -> Decisions:
    if not any(line.strip() and not line.lstrip().startswith("#") for line in text.splitlines()):
        return decisions
    problems: list[Problem] = []
    tree = read_yaml(text, decisions.file, problems)
    lists = {kind.declared.key or "": (answer, kind) for answer, kind in kinds_by_answer(pack).items()}
    known = [*lists, "readings"]
    if unknown := next((key for key in tree if key not in (*known, "format", "standard")), None):
        raise refusal(tree.origins[unknown], "review.not_decisions", key=unknown, known=known)
    if fold(str(tree.get("standard", pack.id))) != fold(pack.id):
        raise refusal(tree.origins["standard"], "review.other_standard", theirs=tree["standard"], ours=pack.id)
    if str(tree.get("format", 1)) != "1":
        raise refusal(tree.origins["format"], "review.later_format")
    reader = RecordReader(pack, sources, problems, None)
    for key, (answer, kind) in lists.items():
        items = tree.get(key) or Items(tree.origin)
        if not isinstance(items, Items) or not all(isinstance(item, Fields) for item in items):
            raise refusal(tree.origins[key], "review.expected_entries", key=key)
        for item in items:
            record = reader.read(kind, item, (_FINGERPRINT,))
            if {"by", "reason"} <= record.facts.keys():
                problems += [*unsigned(record.facts, answer == "confirmed"), *_unnamed(pack, record)]
                by, reason = (record.facts[name].value for name in ("by", "reason"))
                marks = _marks(item.get(_FINGERPRINT))
                decisions.entries.append(Decision(answer, by, reason, record.origin, marks, record))
    decisions.readings = chosen_readings(pack, tree, {}, problems)
    if problems:
        raise InputError(problems)
    return decisions


def _marks(written: Any) -> frozenset[str] | None:
    items = written if isinstance(written, list) else [written or ""]
    return frozenset(mark for item in items for mark in str(item).casefold().split()) or None


def _unnamed(pack: Pack, record: Record) -> list[Problem]:
    """A finding may be gone, but a rule or a clause that never was is a slip."""
    rules = [*pack.rules.values(), *(claimable.rule for claimable in pack.claimables)]
    known = {
        "rule": [*(rule.id for rule in rules), SET_ASIDE, PROVISIONAL_VALUE, NOTHING_TO_JUDGE],
        "clause": list({rule.clause: None for rule in rules}),
    }
    named = {key: record.facts[key] for key in known if key in record.facts}
    if not named:
        return [Problem(record.origin, Message("review.names_nothing"))]
    return [
        Problem(given.origin, Message(f"review.no_{key}", text=given.value, hint=suggestion(given.value, known[key])))
        for key, given in named.items()
        if fold(given.value) not in map(fold, [*known[key], *known["clause"]])
    ]
