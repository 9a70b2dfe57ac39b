"""One file of a pack's extras/, read into its model."""

from pydantic import BaseModel, ConfigDict

from anchorcheck.base.problems import InputError, Problem
from anchorcheck.pack.files import EXTRAS, Entry, Model, read_tree, validated
from anchorcheck.pack.model import Pack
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
