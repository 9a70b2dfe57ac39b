"""Ids of records, and the references between them."""

from collections import defaultdict

from anchorcheck.base.language import Message
from anchorcheck.base.problems import Problem
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.case.model import Given, Record
from anchorcheck.pack.literals import as_text
from anchorcheck.pack.model import Pack


def settle_identities(pack: Pack, root: Record, problems: list[Problem]) -> None:
    """Refuses repeated ids and dangling references, spells each reference as its id, and makes absent ids."""
    records = list(root.walk())
    named: dict[str, dict[str, Given]] = defaultdict(dict)
    for record in records:
        if given := record.facts.get("id"):
            first = named[record.kind].setdefault(fold(given.value), given)
            if first is not given:
                problems.append(Problem(given.origin, Message("case.repeated_id", id=given.value, first=first.origin)))
    for record in records:
        _resolve_references(pack, record, named, problems)
    repeats: dict[str, int] = defaultdict(int)
    for record in records:
        if (parts := pack.kinds[record.kind].declared.id_from) and "id" not in record.facts:
            stem = made = "-".join(as_text(record.facts[part].value) for part in parts if part in record.facts)
            while fold(made) in named[record.kind]:
                repeats[stem] += 1
                made = f"{stem}-{repeats[stem] + 1}"
            record.facts["id"] = named[record.kind][fold(made)] = Given(made, record.origin)


def _resolve_references(
    pack: Pack, record: Record, named: dict[str, dict[str, Given]], problems: list[Problem]
) -> None:
    facts = pack.kinds[record.kind].facts
    for name, given in list(record.facts.items()):
        if not (target := facts[name].slot.type.kind):
            continue
        if found := named[target].get(fold(given.value)):
            record.facts[name] = Given(found.value, given.origin)
            continue
        del record.facts[name]
        hint = suggestion(given.value, (one.value for one in named[target].values()))
        declared, key = pack.kinds[target].declared, facts[name].name_at(given.origin)
        where = declared.key if given.origin.sheet is None else declared.title
        message = Message("case.unknown_reference", key=key, id=given.value, where=where, hint=hint)
        problems.append(Problem(given.origin, message))
