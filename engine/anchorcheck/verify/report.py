"""A verification for people, as a document, and for programs, as JSON."""

from typing import Any

from anchorcheck.base.language import Lang, say
from anchorcheck.infer.assessment import Assessment
from anchorcheck.render.document import Document, Paragraph, Section, printable
from anchorcheck.show.decisions import decision_lines, decisions_result
from anchorcheck.show.describer import Describer
from anchorcheck.show.documents.reader import PROVISIONAL
from anchorcheck.show.result import RESULT_FORMAT
from anchorcheck.verify.differences import Difference, Verification

_MOST_QUOTED = 240


def document(found: Verification, assessment: Assessment, lang: Lang) -> Document:
    describer = Describer(assessment, lang)
    outcome = say(lang, "verify.holds" if found.holds else "verify.differs", count=len(found.differences))
    blocks: list[Paragraph | Section] = [
        Paragraph(outcome, "verdict"),
        Paragraph(say(lang, "verify.compared", count=found.figures, verdict=describer.verdict())),
        Paragraph(say(lang, "verify.only_draft") * found.is_draft, "warning"),
        *(Paragraph(line, "warning") for line in decision_lines(describer)),
    ]
    for key, listed in (("differences", found.differences), ("notes", found.notes)):
        blocks.append(Section(say(lang, f"verify.{key}"), [Paragraph(_message(one, lang), "item") for one in listed]))
    return Document(lang, say(lang, "verify.title", file=found.file, case=describer.heading()), blocks)


def result(found: Verification, assessment: Assessment, lang: Lang) -> dict[str, Any]:
    def entries(listed: list[Difference]) -> list[dict[str, Any]]:
        return [one._asdict() | {"message": _message(one, lang)} for one in listed]

    return {
        "format": RESULT_FORMAT,
        "standard": assessment.pack.id,
        "verified": found.holds,
        "verdict": assessment.verdict,
        "draft": found.is_draft,
        "decisions": decisions_result(assessment),
        "passport": {"file": found.file, "sha256": found.sha256, "lang": found.lang},
        "figures": found.figures,
        "differences": entries(found.differences),
        "notes": entries(found.notes),
    }


def _quoted(text: str | None) -> str:
    """Signs that cannot be seen, or that turn a line round, are spelt out."""
    seen = "".join(one if one.isprintable() else f"<U+{ord(one):04X}>" for one in (text or "")[:_MOST_QUOTED])
    return seen + "…" * (len(text or "") > _MOST_QUOTED)


def _message(one: Difference, lang: Lang) -> str:
    if one.doubt:
        what = say(lang, "verify.unreadable", doubt=say(lang, f"verify.doubt_{one.doubt}"))
        what += say(lang, "verify.near", text=_quoted(one.shown)) if one.shown else ""
    else:
        what = say(lang, f"verify.{one.kind}", shown=_quoted(one.shown), earned=_quoted(one.earned))
        what += say(lang, "verify.provisional") * (one.kind == "figure" and str(one.earned).endswith(PROVISIONAL.text))
    is_quoted = one.kind.startswith("row_")
    place = "; ".join(
        _quoted(part) for part in (one.table, not is_quoted and one.row, one.size) if isinstance(part, str)
    )
    return printable(f"{place}: {what}" if place else what[:1].upper() + what[1:])
