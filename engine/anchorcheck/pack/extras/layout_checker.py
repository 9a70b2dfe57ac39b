"""What the checks of a report's and of a document's layout share."""

from typing import Generic

from anchorcheck.base.language import Text
from anchorcheck.base.problems import Problem
from anchorcheck.pack.files import Entry, Model
from anchorcheck.pack.model import Pack
from anchorcheck.pack.scope import PackScope


class LayoutChecker(Generic[Model]):
    """Holds the formulas in the layout of a report or a document against the pack, and gathers what is wrong."""

    def __init__(self, pack: Pack, entry: Entry[Model]) -> None:
        self.pack, self.scope, self.entry = pack, PackScope(pack), entry
        self.problems: list[Problem] = []

    def _parse(self, kind: str, condition: str | None, *templates: Text | None) -> None:
        if condition is not None:
            self.scope.formula(condition, kind, "boolean")
        for template in filter(None, templates):
            self.scope.template(template, kind)
