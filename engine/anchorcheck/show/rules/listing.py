"""`rules list`: the packs, and one pack's clause map and readings, as text and as Markdown."""

from collections.abc import Iterable, Iterator

from anchorcheck.base.language import Lang, say
from anchorcheck.show.layout import page, paragraph, table
from anchorcheck.show.rules.records import Record


def packs_text(packs: Iterable[Record], lang: Lang) -> str:
    return page([_heading(pack, lang) for pack in packs])


def _heading(pack: Record, lang: Lang) -> list[str]:
    lines = (f"{pack['name']}. {pack['title']}", pack["caveat"], say(lang, "rules.pack_counts", **pack["counts"]))
    return [f"{pack['id']} {pack['version']}", *(line for text in lines if text for line in paragraph(text, 2, 0))]


def contents_text(pack: Record, lang: Lang) -> str:
    sections = [_heading(pack, lang)]
    for section in pack.get("coverage", ()):
        clauses = [clause for clause in pack["clauses"] if clause["section"] == section]
        width = max(len(clause["id"]) for clause in clauses) + 2
        lines = [say(lang, f"rules.section_{section}")]
        for clause in clauses:
            first, *rest = filter(None, (clause["title"], *_accounts(clause, lang)))
            lines += paragraph(clause["id"].ljust(width) + first, 2, width)
            lines += [line for text in rest for line in paragraph(text, width + 4)]
        sections.append(lines)
    if pack["readings"]:
        readings = (line for reading in pack["readings"] for line in _reading_lines(reading, lang))
        sections.append([say(lang, "rules.section_readings"), *readings])
    if pack.get("coverage"):
        sections.append(table(_coverage_rows(pack, lang), indent=0))
    return page(sections)


def _accounts(clause: Record, lang: Lang) -> Iterator[str]:
    for key, state in (("rules", "encoded"), ("attested", "attested")):
        if clause[key]:
            yield f"{say(lang, f'rules.state_{state}')}: {', '.join(rule['id'] for rule in clause[key])}"
    if clause["not_normative"]:
        yield f"{say(lang, 'rules.state_not_normative')}: {clause['not_normative']}"
    if clause["state"] == "unaccounted":
        yield say(lang, "rules.state_unaccounted")


def _coverage_rows(pack: Record, lang: Lang) -> list[list[str]]:
    coverage = pack["coverage"]
    states = [state for state in next(iter(coverage.values())) if any(one[state] for one in coverage.values())]
    head = ["", *(say(lang, f"rules.state_{state}") for state in states), say(lang, "rules.total")]
    rows = [
        [say(lang, f"rules.section_{section}"), *(str(counts[state]) for state in states), str(sum(counts.values()))]
        for section, counts in coverage.items()
    ]
    return [head, *rows]


def formula_numbers(record: Record) -> str:
    return ", ".join(f"({number})" for number in record["formula_numbers"])


def _reading_lines(reading: Record, lang: Lang) -> list[str]:
    where = " ".join(filter(None, (reading["clause"], formula_numbers(reading))))
    lines = paragraph(f"{reading['id']}, {where}: {reading['title']}", 2) + paragraph(reading["reason"], 4, 0)
    for choice, label in reading["choices"].items():
        mark = f" ({say(lang, 'rules.by_default')})" if choice == reading["default"] else ""
        lines += paragraph(f"- {choice}{mark}: {label}", 4)
    return lines


def contents_markdown(pack: Record, lang: Lang) -> str:
    blocks = []
    if pack.get("coverage"):
        blocks += [f"# {pack['name']}", _markdown_table(_coverage_rows(pack, lang))]
        for section in pack["coverage"]:
            clauses = (clause for clause in pack["clauses"] if clause["section"] == section)
            rows = [
                [one["id"], _escaped(one["title"] or ""), "<br>".join(map(_escaped, _accounts(one, lang)))]
                for one in clauses
            ]
            head = say(lang, "rules.clause_columns").split("|")
            blocks += [f"## {say(lang, f'rules.section_{section}')}", _markdown_table([head, *rows])]
    blocks.append(f"# {say(lang, 'rules.readings_title', name=pack['name'])}")
    if pack["caveat"]:
        blocks.append(pack["caveat"])
    blocks += _readings_markdown(pack, lang) if pack["readings"] else [say(lang, "rules.no_readings")]
    return "\n\n".join(blocks) + "\n"


def _readings_markdown(pack: Record, lang: Lang) -> list[str]:
    rows = [say(lang, "rules.reading_columns").split("|")]
    for reading in pack["readings"]:
        choices = {choice: f"`{choice}`: {_escaped(label)}" for choice, label in reading["choices"].items()}
        name = f"`{reading['id']}`<br>{_escaped(reading['title'])}"
        default, others = choices.pop(reading["default"]), "<br>".join(choices.values())
        rows.append([reading["clause"], formula_numbers(reading), name, _escaped(reading["reason"]), default, others])
    first = pack["readings"][0]
    example = {"reading": first["id"], "choice": list(first["choices"])[-1]}
    return [say(lang, "rules.readings_intro", pack=pack["id"], **example).strip(), _markdown_table(rows)]


def _escaped(text: str) -> str:
    return "".join("\\" + letter if letter in "\\|*<`" else letter for letter in " ".join(text.split()))


def _markdown_table(rows: list[list[str]]) -> str:
    head, *body = rows
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *body))
