"""What a reader of the verdict must know of the case's files: what was left out, and what came from elsewhere."""

from typing import Any

from anchorcheck.base.language import Lang, say
from anchorcheck.base.sentences import first_few
from anchorcheck.case.model import Case

_MOST_NAMED = 3


def file_lines(case: Case, lang: Lang) -> list[str]:
    left_out = case.unread.left_out
    remarks = [one for one in left_out if one.what not in ("row", "curves")]
    listed = {
        "rows_left_out": [str(one.origin) for one in left_out if one.what == "row"],
        "remarks_skipped": [say(lang, f"case.a_{one.what}", text=one.text) for one in remarks],
        "curves_left_out": [one.text for one in left_out if one.what == "curves"],
        "outside_files": case.sources.outside,
    }
    return [
        say(lang, f"case.{key}", names=first_few(list(dict.fromkeys(names)), lang, _MOST_NAMED, ", "))
        for key, names in listed.items()
        if names
    ]


def file_keys(case: Case) -> dict[str, Any]:
    left_out = [{"what": one.what, "place": str(one.origin), "text": one.text} for one in case.unread.left_out]
    return {"left_out": left_out, "outside_files": case.sources.outside}
