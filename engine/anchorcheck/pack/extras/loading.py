"""One file of a pack's extras/, read into its model."""

from typing import Generic

from pydantic import BaseModel, ConfigDict

from anchorcheck.base.language import Text
from anchorcheck.base.problems import InputError, Problem
from anchorcheck.pack.files import EXTRAS, Entry, Model, read_tree, validated
from anchorcheck.pack.model import Pack
from anchorcheck.pack.scope import PackScope
from anchorcheck.read.source import Sources


class ExtraModel(BaseModel):
    """The base of the models of such files."""

    model_config = ConfigDict(extra="forbid", defer_build=True)


def load_extra(pack: Pack, name: str, model: type[Model]) -> Entry[Model] | None:
    """extras/`name`.yaml, or None if the pack has none. `PackScope(pack)` parses any formulas in it."""
    file = f"{EXTRAS}/{name}.yaml"
    if not (pack.folder / file).exists():
        return None
    problems: list[Problem] = []
    tree = read_tree(pack.folder, file, Sources(pack.folder).read(pack.folder / file), problems)
    entry = validated(model, tree, tree.origin, problems)
    if problems:
        raise InputError(problems)
    return entry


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
