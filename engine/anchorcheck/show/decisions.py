"""Whose decisions a result rests on, which they are, and which have lapsed."""

from typing import Any

from anchorcheck.base.language import say
from anchorcheck.case.model import Lapse
from anchorcheck.infer.acceptances import address_of
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.show.describer import Describer
from anchorcheck.show.json_entries import finding_entry


def decision_lines(describer: Describer) -> list[str]:
    assessment = describer.assessment
    applied = map(describer.acceptance, (*assessment.acceptances, *assessment.confirmations))
    return [*applied, *lapse_lines(describer), *source_lines(describer)]


def source_lines(describer: Describer) -> list[str]:
    imposed, lang = describer.assessment.case.imposed, describer.lang
    if imposed is None:
        return _own_lines(describer)
    counts = {"set_aside": imposed.set_aside, "unchecked": imposed.unchecked, "compared": imposed.compared}
    lines = [say(lang, "decisions.from_file", file=imposed.file, sha256=imposed.sha256)] if imposed.file else []
    return lines + [say(lang, f"decisions.{key}", count=count) for key, count in counts.items() if count]


def _own_lines(describer: Describer) -> list[str]:
    assessment, lang = describer.assessment, describer.lang
    lines = [say(lang, "decisions.own")] if assessment.acceptances or assessment.confirmations else []
    if titles := [one.declared.title.say(lang) for one, _ in describer.readings() if _is_own(assessment, one.id)]:
        lines.append(say(lang, "decisions.own_readings", titles=describer.some(titles, 2, "; ")))
    return lines


def lapse_lines(describer: Describer) -> list[str]:
    lines = []
    for lapse, findings in _lapses(describer.assessment):
        checks = dict.fromkeys(f"{one.clause} {one.title.say(describer.lang)}" for one in findings)
        what, names = describer.some(list(checks), between="; "), describer.names(one.subject for one in findings)
        signed = {"by": lapse.by, "reason": lapse.reason, "place": lapse.origin}
        lines.append(say(describer.lang, "decisions.lapsed", what=what, names=names, **signed))
    return lines


def _lapses(assessment: Assessment) -> list[tuple[Lapse, list[Finding]]]:
    lapses = assessment.case.imposed.lapsed if assessment.case.imposed else ()
    unmet = [(address_of(assessment.namer, one), one) for one in assessment.findings if lapses and one.status != "pass"]
    return [(lapse, [one for address, one in unmet if address in lapse.findings]) for lapse in lapses]


def _is_own(assessment: Assessment, reading: str) -> bool:
    """Whether the case itself chose other than the default. The call's choices have an option for their origin."""
    given = assessment.case.readings.get(reading)
    default = assessment.pack.readings[reading].declared.default
    return given is not None and given.value != default and not given.origin.file.startswith("--")


def decisions_result(assessment: Assessment) -> dict[str, Any]:
    imposed = assessment.case.imposed
    if imposed is None:
        readings = any(_is_own(assessment, node.slot.name) for node in assessment.readings if node.slot)
        return {"source": "dossier" if assessment.acceptances or assessment.confirmations or readings else None}
    lapsed = [
        {
            "by": lapse.by,
            "reason": lapse.reason,
            "place": str(lapse.origin),
            "findings": [finding_entry(assessment, one) for one in findings],
        }
        for lapse, findings in _lapses(assessment)
    ]
    file = {"file": imposed.file, "sha256": imposed.sha256} if imposed.file else {}
    counts = {"set_aside": imposed.set_aside, "unchecked": imposed.unchecked}
    return {"source": "reviewer" if file else None, **file, **counts, "lapsed": lapsed}
