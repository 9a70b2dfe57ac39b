"""What stands around a passport's text: the draft mark, the footer and the letterhead."""

import re
from collections.abc import Iterator
from io import BytesIO

from anchorcheck.base.language import say
from anchorcheck.render.document import Document, Figure, Photograph
from anchorcheck.render.photographs import photograph
from anchorcheck.verify.differences import Difference
from anchorcheck.verify.earned import as_read
from anchorcheck.verify.shown import Item, Line, Picture, Shown

_THUMBNAIL = (256, 64)
_MOST_SHADE_APART = 48  # of 255, at any point of the thumbnails


class Margins:
    def __init__(self, document: Document, shown: Shown) -> None:
        self.document, self.shown = document, shown
        self._mark = say(document.lang, "documents.draft")
        self._marks = (self._mark, say(document.lang, "documents.watermark"))
        page = say(document.lang, "documents.page", page="0", pages="0").replace("0", r"\d+")
        number, title, rest = as_read(document.footer).rpartition(as_read(document.title))
        self._footer = re.compile(f"(?:(?:{re.escape(number)})?{re.escape(title + rest)})? ?(?:{page})?")
        is_title = [isinstance(one, Line) and one.text == as_read(document.title) for one in shown.items]
        self._above = shown.items[: is_title.index(True)] if any(is_title) else []

    def holds(self, item: Item) -> bool:
        """Saving in another format moves headers and footers into the text."""
        if isinstance(item, Picture):
            return bool(self._above) and item is next((one for one in self._above if isinstance(one, Picture)), None)
        return isinstance(item, Line) and (item.text in self._marks or bool(self._footer.fullmatch(item.text)))

    def differences(self) -> Iterator[Difference]:
        headers = self.shown.headers
        on_every_page = bool(headers) and all(one.text == self._mark for one in headers)
        at_the_top = any(isinstance(one, Line) and one.text == self._mark for one in self._above)
        if self.document.draft and not (on_every_page or at_the_top):
            yield Difference("draft_missing", earned=self._mark)
        for line in dict.fromkeys((*headers, *self.shown.footers)):
            if not self.holds(line):
                yield Difference("margin", line.text)
            yield from (Difference("unreadable", line.text or None, doubt=doubt) for doubt in sorted(line.doubts))
        for picture in self._above:
            if isinstance(picture, Picture) and self.holds(picture) and not self._is_letterhead(picture.data):
                yield Difference("unreadable", doubt="letterhead")

    def _is_letterhead(self, data: bytes) -> bool:
        """An office program may compress it anew."""
        own = (one.picture for one in self.document.letterhead if isinstance(one, Figure))
        earned = next((one.data for one in own if isinstance(one, Photograph)), None)
        if earned is None or data == earned:
            return earned is not None
        if (shown := photograph(data)) is None:
            return False
        from PIL import Image

        small = (Image.open(BytesIO(one)).convert("L").resize(_THUMBNAIL).tobytes() for one in (earned, shown.data))
        return all(abs(one - other) <= _MOST_SHADE_APART for one, other in zip(*small, strict=True))
