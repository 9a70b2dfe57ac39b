"""Why a claim is not earned even by the best of programmes."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from anchorcheck.advise.plan.layouts import Objection, Want
from anchorcheck.advise.plan.selection import Selection
from anchorcheck.base.language import Text
from anchorcheck.formula.gaps import Gap, Unknown
from anchorcheck.pack.extras.cheapest import Rehearsing

# beyond: no testing can earn it. results: those entered deny it. conflict: it can be had only at the cost of another.
# undecided: a fact is lacking.
Cause = Literal["beyond", "results", "conflict", "undecided"]


class Shortfall(NamedTuple):
    want: Want
    cause: Cause
    earned: Any  # the best that there is, or what is lacking; None for a check
    because: Objection | Text | None = None
    under: Sequence[Any] = ()  # the schemes that could earn it


def out_of_reach(
    chosen: Selection, afresh: Selection, schemes: Sequence[tuple[Any, Selection, Selection]], rehearsing: Rehearsing
) -> list[Shortfall]:
    """Each of `schemes` is given with its selection, and with that for a case without tests."""
    found = []
    for want, (held, earned) in chosen.outcomes.items():
        if isinstance(held, Unknown):
            found.append(Shortfall(want, "undecided", held))
        elif held:
            continue
        elif under := [choice for choice, selection, _ in schemes if _ever_holds(selection, want)]:
            found.append(Shortfall(want, "conflict", earned, under=under))
        elif any(_ever_holds(fresh, want) for *_, fresh in schemes):
            found.append(Shortfall(want, "results", earned))
        else:
            selections = [afresh, *(fresh for *_, fresh in schemes)]
            best = _best(want, selections)
            found.append(Shortfall(want, "beyond", best, _because(want, selections, rehearsing, best)))
    return found


def _ever_holds(selection: Selection, want: Want) -> bool:
    return any(want in outcomes and outcomes[want].held is not False for outcomes in selection.tried)


def _best(want: Want, selections: Sequence[Selection]) -> Any:
    earned = [outcomes[want].earned for one in selections for outcomes in one.tried if want in outcomes]
    numbers = [one for one in earned if isinstance(one, float)]
    if not numbers:
        return earned[0]
    side = next(one.value.passport for one in selections[0].assessment.pack.claimables if one.claimed.name == want[1])
    return min(numbers) if side == "higher" else max(numbers)


def _because(want: Want, selections: Sequence[Selection], rehearsing: Rehearsing, best: Any) -> Objection | Text | None:
    if isinstance(best, Gap):
        return None
    if barred := [one for each in selections for one in each.objections if one.want == want and one.is_final]:
        return barred[0]
    assessment = selections[0].assessment
    entries = assessment.world.subjects[assessment.pack.claimables[0].rule.kind]
    entry = next(one for one in entries if one.record is want[0])
    for values, when, text in rehearsing.ceilings:
        if want[1] in values and assessment.world.evaluate(when, entry) is True:
            return assessment.namer.fill(text, entry)
    return None
