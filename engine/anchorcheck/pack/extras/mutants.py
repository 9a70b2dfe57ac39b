"""extras/mutants.yaml: the mutants that no example can kill, and why."""

from anchorcheck.pack.declarations import Words
from anchorcheck.pack.extras.loading import ExtraModel, load_extra
from anchorcheck.pack.files import Entry
from anchorcheck.pack.model import Pack


class Explanation(ExtraModel):
    rule: str  # or a table's name
    change: str
    because: Words


class Explanations(ExtraModel):
    survivors: tuple[Explanation, ...] = ()


def explained_survivors(pack: Pack) -> Entry[Explanations] | None:
    return load_extra(pack, "mutants", Explanations)
