"""`rules list`: the packs, and one pack's clause map and readings, as a list to read and as tables to publish."""

from collections.abc import Iterable, Iterator

from anchorcheck.base.language import Lang, say
from anchorcheck.render.document import (
    Block,
    Document,
    Paragraph,
    Passage,
    Rich,
    Row,
    Run,
    Section,
    Table,
    headed,
    joined,
)
from anchorcheck.show.rules.records import Record


def packs_document(packs: Iterable[Record], lang: Lang) -> Document:
    return Document(lang, "", [_heading(pack, lang) for pack in packs])


def _heading(pack: Record, lang: Lang) -> Section:
    lines = (f"{pack['name']}. {pack['title']}", pack["caveat"], say(lang, "rules.pack_counts", **pack["counts"]))
    return Section(f"{pack['id']} {pack['version']}", [Paragraph(text, "prose") for text in lines if text])


def contents_document(pack: Record, lang: Lang) -> Document:
    blocks: list[Block] = [_heading(pack, lang)]
    for heading, clauses in _sections(pack, lang):
        terms = []
        for clause in clauses:
            first, *rest = filter(None, (clause["title"], *_accounts(clause, lang)))
            terms.append(Paragraph(clause["id"], under=[headed(first, rest)._replace(style="prose")]))
        blocks.append(Section(heading, [Passage(terms, as_terms=True)]))
    blocks.append(Section(say(lang, "rules.section_readings"), [_reading(one, lang) for one in pack["readings"]]))
    return Document(lang, "", [*blocks, _coverage(pack, lang)] if pack.get("coverage") else blocks)


def _sections(pack: Record, lang: Lang) -> Iterator[tuple[str, list[Record]]]:
    for section in pack.get("coverage", ()):
        yield say(lang, f"rules.section_{section}"), [one for one in pack["clauses"] if one["section"] == section]


def _accounts(clause: Record, lang: Lang) -> Iterator[str]:
    for key, state in (("rules", "encoded"), ("attested", "attested")):
        if clause[key]:
            yield f"{say(lang, f'rules.state_{state}')}: {', '.join(rule['id'] for rule in clause[key])}"
    if clause["not_normative"]:
        yield f"{say(lang, 'rules.state_not_normative')}: {clause['not_normative']}"
    if clause["state"] == "unaccounted":
        yield say(lang, "rules.state_unaccounted")


def _coverage(pack: Record, lang: Lang) -> Table:
    coverage = pack["coverage"]
    states = [state for state in next(iter(coverage.values())) if any(one[state] for one in coverage.values())]
    head = ["", *(say(lang, f"rules.state_{state}") for state in states), say(lang, "rules.total")]
    rows = [
        [say(lang, f"rules.section_{section}"), *(str(counts[state]) for state in states), str(sum(counts.values()))]
        for section, counts in coverage.items()
    ]
    return Table(rows, [head], figures_from=1)


def formula_numbers(record: Record) -> str:
    return ", ".join(f"({number})" for number in record["formula_numbers"])


def _reading(reading: Record, lang: Lang) -> Paragraph:
    where = " ".join(filter(None, (reading["clause"], formula_numbers(reading))))
    under = [Paragraph(reading["reason"], "prose")]
    for choice, label in reading["choices"].items():
        mark = f" ({say(lang, 'rules.by_default')})" if choice == reading["default"] else ""
        under.append(Paragraph(f"{choice}{mark}: {label}", "item"))
    return Paragraph(f"{reading['id']}, {where}: {reading['title']}", under=under)


def contents_tables(pack: Record, lang: Lang) -> Iterator[Document]:
    if pack.get("coverage"):
        blocks: list[Block] = [_coverage(pack, lang)]
        for heading, clauses in _sections(pack, lang):
            rows = [
                [one["id"], _one_line(one["title"] or ""), "\n".join(map(_one_line, _accounts(one, lang)))]
                for one in clauses
            ]
            blocks.append(Section(heading, [Table(rows, _rows(lang, "clause_columns"))]))
        yield Document(lang, pack["name"], blocks)
    readings = _readings(pack, lang) if pack["readings"] else [Paragraph(say(lang, "rules.no_readings"))]
    yield Document(
        lang, say(lang, "rules.readings_title", name=pack["name"]), [Paragraph(pack["caveat"] or ""), *readings]
    )


def _readings(pack: Record, lang: Lang) -> list[Block]:
    rows: list[Row] = []
    for one in pack["readings"]:
        choices = {key: (Run(key, "code"), Run(f": {_one_line(label)}")) for key, label in one["choices"].items()}
        name = (Run(one["id"], "code"), Run("\n" + _one_line(one["title"])))
        default, others = choices.pop(one["default"]), joined(list(choices.values()), "\n")
        rows.append([one["clause"], formula_numbers(one), name, _one_line(one["reason"]), default, others])
    first = pack["readings"][0]
    head, *ways = _rows(lang, "reading_ways", reading=first["id"], choice=list(first["choices"])[-1])
    texts = (say(lang, f"rules.readings_{key}", pack=pack["id"]) for key in ("intro", "advice", "command"))
    intro, *advice = (Paragraph(_with_code(text)) for text in texts)
    return [intro, Table(ways, [head]), *advice, Table(rows, _rows(lang, "reading_columns"))]


def _rows(lang: Lang, key: str, **args: object) -> list[Row]:
    return [list(map(_with_code, line.split("|"))) for line in say(lang, f"rules.{key}", **args).splitlines()]


def _with_code(text: str) -> Rich:
    return tuple(Run(part, "code" if at % 2 else "plain") for at, part in enumerate(text.split("`")))


def _one_line(text: str) -> str:
    return " ".join(text.split())
