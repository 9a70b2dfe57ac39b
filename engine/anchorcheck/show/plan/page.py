"""A plan or a comparison as a page. Another page can show the same outline with html/plan_outline.html."""

from anchorcheck.base.language import Lang
from anchorcheck.show.html.environment import render
from anchorcheck.show.plan.outline import Section


def outline_html(outline: Section, lang: Lang) -> str:
    return render("html/plan.html", lang, outline=outline)
