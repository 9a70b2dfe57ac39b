"""The public Python interface. It imports the engine only when called, which keeps `--help` quick."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from anchorcheck.base.language import LANGUAGES, Lang
from anchorcheck.base.memory import collector_paused
from anchorcheck.base.problems import InputError, refusal

if TYPE_CHECKING:
    from anchorcheck.infer.assessment import Assessment

_Path = str | os.PathLike[str]


def check(
    case: _Path | Mapping[str, Any],
    *,
    lang: Lang = "en",
    readings: Mapping[str, str] | None = None,
    rules: _Path | None = None,
    matcher: str | None = None,
    trace: bool = False,
) -> dict[str, Any]:
    """The JSON result of `anchorcheck check`, as a dict. Raises InputError where the command would exit 2."""
    from anchorcheck.show.result import check_result

    with collector_paused():
        assessment = _assess(case, lang, readings, rules, matcher)
        result = check_result(assessment, lang, trace)
        assessment.dismantle()
    return result


def plan(
    case: _Path | Mapping[str, Any],
    *,
    lang: Lang = "en",
    readings: Mapping[str, str] | None = None,
    rules: _Path | None = None,
    matcher: str | None = None,
    trace: bool = False,
    compare: bool = False,
    cheapest: bool = False,
) -> dict[str, Any]:
    """The JSON result of `anchorcheck plan`, as a dict. Raises InputError where the command would exit 2."""
    from anchorcheck.show.plan.result import plan_json

    with collector_paused():
        return plan_json(_assess(case, lang, readings, rules, matcher), lang, trace, compare, cheapest)


def _assess(
    case: _Path | Mapping[str, Any],
    lang: Lang,
    readings: Mapping[str, str] | None,
    rules: _Path | None,
    matcher: str | None,
) -> "Assessment":
    from anchorcheck.case.loader import load_case
    from anchorcheck.infer.assessment import assess

    if lang not in LANGUAGES:
        raise refusal(None, "case.bad_choice", text=lang, choices=LANGUAGES, hint="")
    try:
        return assess(load_case(case, None if rules is None else Path(rules), readings), matcher)
    except InputError as error:
        raise InputError(error.problems, lang) from None
