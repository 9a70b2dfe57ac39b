"""What verifying finds."""

from dataclasses import dataclass, field
from typing import NamedTuple

from anchorcheck.base.language import Lang


class Difference(NamedTuple):
    """Its words are the passport's own. `kind` and `doubt` are keys of messages in verify.yaml."""

    kind: str
    shown: str | None = None
    earned: str | None = None
    table: str | None = None
    row: str | None = None
    size: str | None = None
    doubt: str | None = None


@dataclass
class Verification:
    file: str
    sha256: str
    lang: Lang  # the passport's
    is_draft: bool  # whether the case earns only a draft
    figures: int = 0  # the cells compared in the tables of values
    differences: list[Difference] = field(default_factory=list)
    notes: list[Difference] = field(default_factory=list)  # what differs, and bears on no figure

    @property
    def holds(self) -> bool:
        return not self.differences
