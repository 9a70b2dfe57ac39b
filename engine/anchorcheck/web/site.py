"""What all requests share, and how any page is put together."""

import getpass
from pathlib import Path
from urllib.parse import quote, unquote, urlencode

from flask import current_app, request, url_for

from anchorcheck.base.language import LANGUAGES, Lang, say
from anchorcheck.base.problems import Problem
from anchorcheck.pack.loader import load_pack, pack_folders
from anchorcheck.pack.model import Pack
from anchorcheck.read.limits import MEGABYTE
from anchorcheck.read.scratch import ScratchFolder
from anchorcheck.render.html import render
from anchorcheck.web import limits
from anchorcheck.web.dossiers import Dossiers

LANGUAGE_COOKIE, AUTHOR_COOKIE = "anchorcheck-lang", "anchorcheck-by"
_SECTIONS = {  # each with the key of its words, and its endpoint
    "plan": ("web.plan", "entry.plan"),
    "check": ("web.check", "entry.check"),
    "review": ("reviewing.review", "review.start"),
    "calculate": ("web.calculate", "entry.calculate"),
    "rules": ("web.rules", "rules.packs"),
}


class Site:
    def __init__(self, lang: Lang, rules: Path | None = None, folder: Path | None = None) -> None:
        self.lang = lang
        self.rules = rules
        self.dossiers = Dossiers(folder, rules)
        self.scratch = ScratchFolder()  # the server makes its temporary files in here

    def packs(self) -> list[Pack]:
        """The largest first. They are read anew, so an edited rule takes effect without a restart."""
        return sorted(map(load_pack, pack_folders(self.rules).values()), key=lambda pack: -len(pack.rules))

    def pack(self, name: str) -> Pack | None:
        folder = pack_folders(self.rules).get(name)
        return load_pack(folder) if folder else None

    def close(self) -> None:
        self.dossiers.clear()
        self.scratch.close()


def site() -> Site:
    shared: Site = current_app.extensions["site"]
    return shared


def language() -> Lang:
    asked = (request.args.get("lang"), request.cookies.get(LANGUAGE_COOKIE))
    return next((lang for choice in asked for lang in LANGUAGES if lang == choice), site().lang)


def author_name() -> str:
    """As it was last typed on the page, or else that of the computer's account."""
    try:
        return unquote(request.cookies.get(AUTHOR_COOKIE, "")).strip() or getpass.getuser()
    except (OSError, KeyError, ImportError):
        return ""


def frame(section: str) -> dict[str, object]:
    """The names that the templates of web/ rely on."""
    here = request.path if request.method == "GET" and request.url_rule else "/"
    switches = {lang: f"{quote(here)}?{urlencode(request.args.to_dict() | {'lang': lang})}" for lang in LANGUAGES}
    return {
        "url": url_for,
        "site_section": section,
        "site_sections": _SECTIONS,
        "switches": switches,
        "language_names": {lang: say(lang, "web.own_name") for lang in LANGUAGES},
        "working_folder": site().dossiers.shelf,
        "author": author_name(),
        "limits": limits,
        "megabyte": MEGABYTE,
    }


def distinct(problems: list[Problem]) -> list[Problem]:
    return list({problem.say(language()): problem for problem in problems}.values())


def page(template: str, section: str, **context: object) -> str:
    return render(f"web/{template}.html", language(), **frame(section), **context)
