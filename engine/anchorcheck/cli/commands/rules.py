"""`anchorcheck rules`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from anchorcheck.base.problems import Origin, refusal
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.cli.common import EXIT_CODES, Settings, help_text, result_options, with_settings
from anchorcheck.cli.output import deliver

if TYPE_CHECKING:
    from anchorcheck.pack.model import Pack

_pack_argument = click.argument("pack", required=False)


@click.group(help=help_text("rules"))
def rules() -> None:
    pass


def _folders(settings: Settings, name: str | None) -> list[Path]:
    from anchorcheck.pack.loader import pack_folders

    folders = pack_folders(settings.rules)
    chosen = [folder for known, folder in folders.items() if name is None or fold(known) == fold(name)]
    if name is not None and not chosen:
        raise refusal(None, "pack.unknown_pack", name=name, known=list(folders), hint=suggestion(name, folders))
    return chosen


def _packs(settings: Settings, name: str | None) -> list["Pack"]:
    from anchorcheck.pack.loader import load_pack

    return [load_pack(folder) for folder in _folders(settings, name)]


@rules.command("list", help=help_text("rules_list"))
@_pack_argument
@click.option("--readings", "readings_only", is_flag=True, help=help_text("rules_readings"))
@result_options("text", "json", "markdown")
@with_settings(evaluates=False)
def list_packs(settings: Settings, pack: str | None, readings_only: bool, form: str, output: Path | None) -> None:
    from anchorcheck.audit.catalogue import Catalogue
    from anchorcheck.render import markdown, text
    from anchorcheck.show.result import as_json
    from anchorcheck.show.rules.listing import contents_document, contents_tables, packs_document
    from anchorcheck.show.rules.records import Records

    lang = settings.lang
    in_full = pack is not None or readings_only or form not in ("text", "json")
    packs = [Records(Catalogue(one), lang) for one in _packs(settings, pack)]
    records = [one.contents(readings_only) if in_full else one.summary() for one in packs]
    if form == "json":
        content = as_json({"packs": records})
    elif form == "markdown":
        content = "\n".join(markdown.write(tables) for one in records for tables in contents_tables(one, lang))
    elif in_full:
        content = "\n".join(text.write(contents_document(one, lang)) for one in records)
    else:
        content = text.write(packs_document(records, lang))
    deliver(content, output, [path for one in packs for path in one.pack.folder.rglob("*.y*ml")])


@rules.command("show", help=help_text("rules_show"))
@click.argument("name", metavar="ID")
@click.option("--pack", metavar="PACK", help=help_text("rules_pack"))
@click.option("--format", "form", type=click.Choice(("text", "json")), help=help_text("rules_format"))
@with_settings(evaluates=False)
def show_item(settings: Settings, name: str, pack: str | None, form: str | None) -> None:
    from anchorcheck.audit.catalogue import Catalogue, look_up
    from anchorcheck.show.rules.item import items_document
    from anchorcheck.show.rules.records import Records

    found = look_up(map(Catalogue, _packs(settings, pack)), name)
    records = [Records(catalogue, settings.lang).item(item) for catalogue, item in found]
    deliver({"items": records} if form == "json" else items_document(records, settings.lang), None)


@rules.command("test", help=help_text("rules_test"))
@_pack_argument
@click.option("--only", multiple=True, metavar="GLOB", help=help_text("rules_only"))
@click.option("--mutate", is_flag=True, help=help_text("rules_mutate"))
@with_settings(evaluates=False)
def run_examples(settings: Settings, pack: str | None, only: tuple[str, ...], mutate: bool) -> None:
    from anchorcheck.audit.testing import examine
    from anchorcheck.show.rules.testing import examination_text

    results = [examine(one, only, mutate) for one in _packs(settings, pack)]
    if only and not (results := [result for result in results if result.rules or result.tables]):
        raise refusal(Origin("--only"), "rules.nothing_chosen", patterns=only)
    deliver("\n".join(examination_text(result, settings.lang) for result in results), None)
    sys.exit(EXIT_CODES["pass" if all(result.passed for result in results) else "fail"])


@rules.command("lint", help=help_text("rules_lint"))
@_pack_argument
@with_settings(evaluates=False)
def lint_packs(settings: Settings, pack: str | None) -> None:
    from anchorcheck.audit.lint.checks import lint
    from anchorcheck.show.rules.testing import lint_text

    found = {folder.name: lint(folder) for folder in _folders(settings, pack)}
    deliver(lint_text(found, settings.lang), None)
    sys.exit(EXIT_CODES["fail" if any(found.values()) else "pass"])
