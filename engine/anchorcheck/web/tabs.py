"""What stands around every view of a dossier: its tabs, its downloads, and the bar that tells what is saved."""

from collections.abc import Callable
from pathlib import PurePosixPath
from typing import Any

from anchorcheck.pack.extras.curves import curve_guide
from anchorcheck.pack.extras.planning import planning_of
from anchorcheck.read.curves.folders import BESIDE
from anchorcheck.web.curves.doubts import waiting
from anchorcheck.web.dossiers import Answers
from anchorcheck.web.downloads import WORKBOOK, offered
from anchorcheck.web.forms import is_for_planning
from anchorcheck.web.opening import Opened
from anchorcheck.web.site import language
from anchorcheck.web.switching import switches

# In their order: the endpoint, the key of the title, and whether a dossier has it.
_TABS: list[tuple[str, str, Callable[[Opened], object]]] = [
    ("case.edit", "web.view_edit", lambda one: isinstance(one.visit.dossier, Answers)),
    ("case.report", "web.view_report", lambda one: section_of(one) != "plan"),
    ("data.data", "work.view_data", lambda one: one.is_editable),
    ("curves.curves", "judging.tab", lambda one: one.is_editable and curve_guide(one.assessment.pack)),
    ("case.plan", "web.view_plan", lambda one: section_of(one) == "plan" or one.assessment.programme),
    ("choosing.cheapest", "choosing.tab", lambda one: _has_questions(one)),
    ("case.compare", "web.view_compare", lambda one: _has_alternatives(one)),
    ("case.readings", "web.view_readings", lambda one: one.assessment.readings),
    ("journal.journal", "work.view_journal", lambda one: one.workspace),
    ("review.preview", "reviewing.view_preview", lambda one: one.is_editable and section_of(one) == "check"),
]


def section_of(one: Opened) -> str:
    """Of the site."""
    if not isinstance(one.visit.dossier, Answers):
        return "check"
    return "plan" if is_for_planning(one.assessment.pack) else "calculate"


def around(one: Opened, endpoint: str) -> dict[str, Any]:
    """The names that web/toolbar.html relies on, for the view at `endpoint`."""
    only_planned = section_of(one) == "plan"
    downloads = offered(one.assessment.pack).items()
    return {
        "opened": one,
        "view": endpoint,
        "views": {endpoint: title for endpoint, title, present in _TABS if present(one)},
        "downloads": {name: file for name, file in downloads if name == WORKBOOK or not only_planned},
        "curves_waiting": len(waiting(one.assessment)) if one.is_editable else 0,
        "may_hold_curves": _may_hold_curves(one),
        "switched": switches(one, language()),
    }


def _may_hold_curves(one: Opened) -> bool:
    """Among the files that the case does not name."""
    is_likely = not all(BESIDE.search(PurePosixPath(name).name) for name in one.unused)
    return is_likely and one.is_editable and curve_guide(one.assessment.pack) is not None


def _has_questions(one: Opened) -> bool:
    pack = one.assessment.pack
    return bool(pack.programme and planning_of(pack).questions)


def _has_alternatives(one: Opened) -> bool:
    pack = one.assessment.pack
    return bool(pack.programme and planning_of(pack).alternatives)
