"""All that may honestly differ between an issued passport and the one written today. None of it is a figure."""

import re
from collections.abc import Sequence

from anchorcheck.base.language import Lang, say
from anchorcheck.base.version import VERSION
from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.extras.documents import Description
from anchorcheck.show.banner import banner_lines
from anchorcheck.show.decisions import source_lines
from anchorcheck.show.describer import Describer
from anchorcheck.verify.earned import EarnedLine
from anchorcheck.verify.shown import Row, row_text, tidy

_ANY = "\ue000"  # holds the place of a message's argument
_BLANK = "_{4,}"
_HANDWRITTEN = r"[\w ./«»\"№–-]{1,32}"
_NUMBER = re.compile(r"\d+(?:[.,]\d+)*")
_DATE = re.compile(r"\b\d\d?[./]\d\d[./]\d\d(\d\d)?\b|\b\d{4}-\d\d-\d\d\b|\b\d\d?\W{1,3}[^\W\d]{3,9} \d{4}")
_NAME = re.compile(r"(?:[^\W\d]|[ .,/«»\"'’()-]){0,90}")
_FOOTNOTE = "[⁰¹²³⁴⁵⁶⁷⁸⁹]+⁾"
_FILE = re.compile(r"[^\n]{1,200}\.\w{2,5}")


def _with_any(text: str, places: str, pattern: str) -> str:
    return pattern.join(map(re.escape, re.split(places, text)))


def is_signature(shown: Row, earned: Sequence[Row]) -> bool:
    """Names, positions and dates may be written in; other numbers may not."""
    texts = (_DATE.sub("", cell.text) for cell in shown)
    return len(shown) == len(earned[0]) and all(_NAME.fullmatch(text) for text in texts)


def is_hash_row(shown: Row, earned: Sequence[Row]) -> bool:
    """A hash changes whenever a file is saved or the rules are revised."""
    if len(shown) != 2 or not re.fullmatch("[0-9a-f]{64}", shown[1].text):
        return False
    known = (_with_any(row[0].text, r"[\d.]+$", r"[\d.]+") for row in earned)
    return bool(_FILE.fullmatch(shown[0].text)) or any(re.fullmatch(one, shown[0].text) for one in known)


class Leeway:
    """`is_earlier` is for the first release's passport, which had no annex and said less beside its verdict."""

    def __init__(
        self, assessment: Assessment, lang: Lang, description: Description, is_draft: bool, is_earlier: bool
    ) -> None:
        self._new_rows = tuple(label.say(lang) for label in description.formerly_absent)
        self.assessment, self.lang, self.is_earlier = assessment, lang, is_earlier
        self._is_earlier_draft = is_draft and is_earlier
        describer = Describer(assessment, lang)
        self._accepted = {tidy(describer.acceptance(one)) for one in assessment.acceptances}
        self._optional = {tidy(line) for line in banner_lines(describer)} - self._accepted if is_earlier else set()
        self._of_drafts = [
            self._pattern("documents.not_met", "what", "names"),
            self._pattern("documents.more_not_met", "count"),
            "(?:(?:{}) — [^\\d;.]+[;.] ?)+".format(
                "|".join(re.escape(part.title.say(lang)) for part in assessment.pack.declared.parts.values())
            ),
        ]
        self._of_sources: list[str] = []
        if assessment.case.imposed:  # the passport may have been written before the reviewer decided
            self._optional |= set(map(tidy, source_lines(describer)))
            self._of_sources = [
                self._pattern("decisions.own"),
                self._pattern("decisions.own_readings", "titles"),
                self._pattern("decisions.from_file", "file", "sha256"),
            ]

    def _pattern(self, key: str, *arguments: str) -> str:
        return _with_any(tidy(say(self.lang, key, **dict.fromkeys(arguments, _ANY))), _ANY, ".{1,300}")

    def allows_wording(self, earned: EarnedLine, shown: str) -> bool:
        if earned.sort == "number":  # written in by hand, or entered in the case afterwards
            pairs = ((earned.text, shown), (shown, earned.text))
            return shown.count("____") < 8 and any(
                re.fullmatch(_with_any(form, _BLANK, _HANDWRITTEN), filled) for form, filled in pairs
            )
        if earned.sort == "grid" and self._is_earlier_draft:  # a value that is still unknown may wait for other facts
            unknown = f"({_FOOTNOTE}) {self._pattern('documents.unknown', 'reason')}"
            both = [re.fullmatch(unknown, text) for text in (earned.text, shown)]
            return bool(both[0] and both[1] and both[0][1] == both[1][1])
        if earned.sort in ("caveat", "record"):
            return bool(re.fullmatch(_with_any(earned.text, re.escape(VERSION), r"\d[\w.]{1,15}"), shown))
        return earned.sort == "verdict" and (
            self._is_unqualified(earned.text, shown) or self._is_decided(earned, shown)
        )

    def _is_unqualified(self, earned: str, shown: str) -> bool:
        count = len(self.assessment.confirmations)
        qualifier = say(self.lang, "credibility.verdict_confirmed", verdict="", count=count)
        return self.is_earlier and earned.replace(qualifier, "") == shown

    def _is_decided(self, earned: EarnedLine, shown: str) -> bool:
        """The reviewer has made the same decision as the passport names, in other words."""
        for key in ("claims.accepted", "credibility.confirmed") if self.assessment.case.imposed else ():
            sign = say(self.lang, key, detail=_ANY, by=_ANY, reason=_ANY).split(_ANY)[1]
            if sign in earned.text and shown.startswith(earned.text.partition(sign)[0] + sign):
                return True
        return False

    def allows_absence(self, earned: EarnedLine) -> bool:
        if earned.sort == "annex":
            return self.is_earlier
        return earned.sort == "verdict" and (earned.text in self._optional or self._tells_why_draft(earned.text))

    def allows_addition(self, shown: str) -> bool:
        return self._tells_why_draft(shown) or any(re.fullmatch(pattern, shown) for pattern in self._of_sources)

    def _tells_why_draft(self, text: str) -> bool:
        """There are more checks now, so the same draft has other reasons."""
        return self._is_earlier_draft and any(re.fullmatch(pattern, text) for pattern in self._of_drafts)

    def allows_missing_row(self, earned: Row) -> bool:
        return self.is_earlier and earned[0].text.startswith(self._new_rows)

    def allows_basis(self, shown: Row | None, earned: Row | None) -> bool:
        """There are more assumptions and readings now, and they may apply to more."""
        if shown and earned and shown[0].text == earned[0].text and len(shown) == len(earned) == 2:
            return self.is_earlier and set(_NUMBER.findall(row_text(shown))) <= set(_NUMBER.findall(row_text(earned)))
        return self.is_earlier and not shown
