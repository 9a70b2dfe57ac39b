"""Names and labels fitted into a sentence."""

from collections.abc import Sequence

from anchorcheck.base.language import Lang, say


def first_few(names: Sequence[str], lang: Lang, most: int | None, between: str) -> str:
    """The first `most`, and how many more there are. A single one left over is named rather than counted."""
    if most is None or len(names) <= most + 1:
        return between.join(names)
    return say(lang, "result.and_more", names=between.join(names[:most]), count=len(names) - most)


def in_sentence(label: str) -> str:
    """For the middle of a sentence. An abbreviation keeps its capitals."""
    return label[0].lower() + label[1:] if label[1:2].islower() else label
