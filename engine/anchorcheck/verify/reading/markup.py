"""HTML as a tree. Browsers mend bad markup in ways of their own, so markup that needs mending is not trusted."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser

from anchorcheck.read import limits

_VOID = frozenset(("meta", "link", "br", "col", "img", "hr", "base", "input", "wbr", "embed", "source", "area"))


@dataclass(eq=False)
class Tag:
    name: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: "list[Tag | str]" = field(default_factory=list)

    @property
    def classes(self) -> set[str]:
        return set(self.attributes.get("class", "").lower().split())

    @property
    def tags(self) -> "list[Tag]":
        return [one for one in self.children if isinstance(one, Tag)]

    @property
    def text(self) -> str:
        return "".join(one if isinstance(one, str) else one.text for one in self.children)

    def walk(self) -> "Iterator[Tag]":
        yield self
        for child in self.tags:
            yield from child.walk()


class Markup(HTMLParser):
    def __init__(self, text: str) -> None:
        super().__init__()
        self.root = Tag("html")
        self.is_ambiguous = any(odd in text for odd in ("<!-->", "<!--->", "--!>"))  # ends of comments
        self._open = [self.root]
        self.feed(text)
        self.is_ambiguous |= bool(self.rawdata.strip())
        self.close()
        self.is_ambiguous |= any(one.name not in ("html", "body") for one in self._open)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        opened = Tag(tag, {name: value or "" for name, value in reversed(attrs)})  # the first of a name holds
        self._in_title()
        self._open[-1].children.append(opened)
        if tag not in _VOID:
            if len(self._open) > 2 * limits.NESTING:
                raise ValueError(f"<{tag}>")
            self._open.append(opened)

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.is_ambiguous |= tag not in _VOID
        super().handle_startendtag(tag, attrs)

    def handle_endtag(self, tag: str) -> None:
        if tag in _VOID:
            return
        names = [one.name for one in self._open[1:]]
        self.is_ambiguous |= names[-1:] != [tag]
        if tag in names:
            del self._open[len(names) - names[::-1].index(tag) :]

    def handle_data(self, data: str) -> None:
        self.is_ambiguous |= self._open[-1].name == "style" and "</" in data
        self._open[-1].children.append(data)

    def handle_comment(self, data: str) -> None:
        self._in_title()
        # Word shows what a conditional comment holds; for itself it keeps only settings there.
        self.is_ambiguous |= data.startswith("[if") and not data.partition(">")[2].lstrip().startswith("<xml>")
        self.is_ambiguous |= "--" in data

    def unknown_decl(self, data: str) -> None:
        self.is_ambiguous = True

    def _in_title(self) -> None:
        """There a browser takes tags and comments for text."""
        self.is_ambiguous |= self._open[-1].name == "title"
