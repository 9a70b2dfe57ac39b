"""A forecast as JSON. Its keys are the public contract; docs/results.md lists them."""

from anchorcheck.advise.whatif.forecast.laws import Event
from anchorcheck.advise.whatif.forecast.outlook import Chances, Forecast, Spread, Step
from anchorcheck.advise.whatif.forecast.risks import Risk
from anchorcheck.base.language import Lang
from anchorcheck.base.units import UNITS, in_unit, json_unit
from anchorcheck.infer.claims import Claim
from anchorcheck.show.forecast.assumptions import Assumptions, Used
from anchorcheck.show.forecast.view import SHARES, ForecastView
from anchorcheck.show.json_entries import Json, value_entry
from anchorcheck.show.result import RESULT_FORMAT

_DIGITS = 12  # platforms may differ in the last ones of a logarithm


def forecast_result(forecast: Forecast, lang: Lang) -> Json:
    view = ForecastView(forecast, lang)
    assumptions = Assumptions(view)
    return {
        "format": RESULT_FORMAT,
        "standard": view.assessment.pack.id,
        "draws": forecast.draws,
        "seed": forecast.seed,
        "margin": 0 if forecast.is_certain else round(view.margin, view.decimals + 1),
        **_chances(view, forecast.chances),
        "claims": [_claim(view, claim) | {"chance": view.rounded(chance)} for claim, chance in forecast.claims],
        "values": [_value(view, one) for one in forecast.values],
        "risks": [_risk(view, one) for one in forecast.risks],
        "budget": forecast.model.budget,
        "cost_in": "money" if forecast.model.priced else "anchors",
        "currency": view.currency,
        "advice": [_step(view, one) for one in forecast.advice],
        "cautions": list(assumptions.cautions()),
        "assumptions": [
            *(_law(assumptions, one) for one in assumptions.laws),
            *({"text": text} for text in assumptions.general()),
        ],
    }


def _chances(view: ForecastView, chances: Chances) -> Json:
    return {f"chance_{key}": view.rounded(chance) for key, chance in chances._asdict().items()}


def _trimmed(number: object) -> object:
    return float(f"{number:.{_DIGITS}g}") if isinstance(number, float) else number


def _claim(view: ForecastView, claim: Claim) -> Json:
    value, claimed = claim.value, claim.claimed
    return value_entry(view.assessment, value.published_as, claimed.subject, value.slot.type, claimed=claimed.value)


def _value(view: ForecastView, spread: Spread) -> Json:
    figures = {key: spread.at(share) for key, share in SHARES.items()}
    entry = value_entry(view.assessment, spread.value.published_as, spread.subject, spread.value.slot.type, **figures)
    return entry | {key: _trimmed(entry[key]) for key in figures} | {"chance": view.rounded(spread.chance)}


def _risk(view: ForecastView, risk: Risk) -> Json:
    sway = risk.sway
    return {
        "subject": view.keys(risk.subject),
        "chance_of_failure": view.rounded(risk.of_failure),
        "chance_of_limit": view.rounded(risk.of_limit),
        "rules": [rule.id for rule in (risk.failing, risk.limiting) if rule],
        "sways": sway
        and _claim(view, sway.claim) | {"if_low": view.rounded(sway.if_low), "if_high": view.rounded(sway.if_high)},
    }


def _step(view: ForecastView, step: Step) -> Json:
    cost = int(step.cost) if step.cost.is_integer() else step.cost
    return view.keys(step.series.subject) | {"add": step.add, "cost": cost} | _chances(view, step.chances)


def _law(assumptions: Assumptions, used: Used) -> Json:
    chosen, view = used.chosen, assumptions.view
    law, unit = chosen.law, chosen.measure.slot.type.unit
    figures: Json
    if isinstance(law, Event):
        figures = {"chance": _trimmed(law.chance)}
    else:
        figures = {
            "mean": _trimmed(in_unit(law.centre, unit)),
            "unit": json_unit(unit),
            "cv": _trimmed(in_unit(law.cv, UNITS["percent"])),
        }
    return {
        "name": chosen.measure.slot.name,
        "subject": view.keys(chosen.series),
        "law": chosen.basis,
        "entered": len(chosen.results),
        "drawn": used.drawn,
        **figures,
        "text": assumptions.sentence(chosen),
    }
