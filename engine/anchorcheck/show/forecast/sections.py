"""A forecast as a document."""

from collections.abc import Iterator

from anchorcheck.advise.whatif.forecast.outlook import Chances, Forecast, Spread
from anchorcheck.advise.whatif.forecast.risks import Risk
from anchorcheck.base.language import Lang
from anchorcheck.render.document import Block, Document, Paragraph, Row, Section, Table, headed
from anchorcheck.show.forecast.assumptions import Assumptions
from anchorcheck.show.forecast.plots import figures
from anchorcheck.show.forecast.view import NOTHING, SHARES, ForecastView
from anchorcheck.show.value_table import value_table

_MOST_RISKS = 12


def forecast_document(forecast: Forecast, lang: Lang) -> Document:
    view = ForecastView(forecast, lang)
    assumptions = Assumptions(view)
    method = view.say("method", draws=forecast.draws, seed=forecast.seed, margin=max(round(100 * view.margin), 1))
    preamble = [
        Paragraph(view.heading(), "subtitle"),
        Paragraph(view.say("caveat") + " " + (view.say("nothing_to_draw") if forecast.is_certain else method), "prose"),
        *(Paragraph(words, "warning") for words in assumptions.cautions()),
    ]
    sections = {
        "chances": _chances(view),
        "risks": _risks(view),
        "advice": _advice(view),
        "values": _values(view),
        "assumptions": _assumptions(assumptions),
    }
    blocks = [Section(view.say(f"heading_{key}"), list(blocks), spaced=True) for key, blocks in sections.items()]
    return Document(lang, view.say("title"), blocks, preamble)


def _named(view: ForecastView, chances: Chances) -> dict[str, float]:
    shown = chances._asdict() if view.forecast.claims else {"of_pass": chances.of_pass}
    return {view.say(key): chance for key, chance in shown.items()}


def _chances(view: ForecastView) -> Iterator[Block]:
    forecast = view.forecast
    for words, chance in _named(view, forecast.chances).items():
        yield Paragraph(f"{words}: {view.percent(chance)}", "verdict")
    if not forecast.claims:
        yield Paragraph(view.say("no_claims"), "note")
        return
    rows = [[view.name(one.claimed.subject), view.claim(one), view.percent(chance)] for one, chance in forecast.claims]
    is_any_unearned = not forecast.is_certain and not all(chance for _, chance in forecast.claims)
    notes = [view.say("never_earned")] if is_any_unearned else []
    yield Table(rows, [[view.say(key) for key in ("where", "claim", "chance")]], figures_from=2, notes=notes)


def _risks(view: ForecastView) -> Iterator[Block]:
    risks = [one for one in view.forecast.risks if any(_risk(view, one))]  # others round to nothing
    for risk in risks[:_MOST_RISKS]:
        yield Paragraph(f"{view.name(risk.subject)}: {'; '.join(_risk(view, risk))}.", "item")
    if rest := risks[_MOST_RISKS:]:
        yield Paragraph(view.say("lesser_risks", names=view.names((one.subject for one in rest), most=None)), "item")


def _risk(view: ForecastView, risk: Risk) -> Iterator[str]:
    for key, rule, chance in (("fails", risk.failing, risk.of_failure), ("limits", risk.limiting, risk.of_limit)):
        if rule and view.rounded(chance):
            yield view.say(key, chance=view.percent(chance), check=view.check(rule))
    if sway := risk.sway:
        low, high, where = view.percent(sway.if_low), view.percent(sway.if_high), view.name(sway.claim.claimed.subject)
        yield view.say("sways", claim=view.claim(sway.claim), where=where, low=low, high=high)


def _advice(view: ForecastView) -> Iterator[Block]:
    forecast, model = view.forecast, view.model
    if forecast.chances.of_both == 1:
        return
    if model.budget is not None:
        amount = " ".join(filter(None, (view.cost(model.budget), view.currency if model.priced else None)))
        yield Paragraph(view.say("budget" if model.priced else "budget_in_anchors", amount=amount))
    if forecast.advice:
        now = _named(view, forecast.chances)
        rows = [[view.say("as_planned"), "", "", *map(view.percent, now.values())]]
        for step in forecast.advice:
            then = (view.percent(chance, is_certain=False) for chance in _named(view, step.chances).values())
            rows.append([view.name(step.series.subject), f"+{step.add}", view.cost(step.cost), *then])
        total = view.cost(sum(step.cost for step in forecast.advice))
        rows += [[view.say("total"), f"+{sum(step.add for step in forecast.advice)}", total, *[""] * len(now)]]
        head = [view.say("series"), view.say("add"), view.cost_title(), *now]
        yield Table(rows, [head], figures_from=1, notes=[view.say("advice_note")], style="dense")
    else:
        chances = forecast.chances
        why = "never_passes" if not chances.of_pass else "out_of_reach" if not chances.of_claims else "no_advice"
        yield Paragraph(view.say(why), "prose")
    unpriced = [one.subject for one in model.series if one.amounts and one.amounts.price is None and one.may_grow]
    if model.priced and unpriced:
        yield Paragraph(view.say("unpriced", names=view.names(unpriced, most=6)), "note")


def _values(view: ForecastView) -> Iterator[Block]:
    spreads = {(one.subject, one.value): one for one in view.forecast.values}
    table, rows = value_table(view), []
    for row in table.rows:
        results = (row.cells.get(column) for column in table.columns)
        cells = [_spread(view, spreads[one.node.subject, one.value]) if one else "" for one in results]
        rows.append([row.heading(view.lang), row.qualifier, *cells])
    notes = [] if view.forecast.is_certain else [view.say("values_note")]
    yield Table(rows, [["", "", *map(view.name, table.columns)]], figures_from=2, notes=notes, style="dense")
    yield from () if view.forecast.is_certain else figures(view)


def _spread(view: ForecastView, spread: Spread) -> str:
    shown = [view.figure(spread.at(share), spread.value) for share in SHARES.values()]
    return shown[0] if len(set(shown)) == 1 else " / ".join(shown)


def _assumptions(assumptions: Assumptions) -> Iterator[Block]:
    view = assumptions.view
    rows: list[Row] = [
        [
            view.name(chosen.series),
            len(chosen.results) or NOTHING,
            drawn or NOTHING,
            assumptions.mean(chosen),
            assumptions.scatter(chosen),
            assumptions.basis(chosen),
        ]
        for chosen, drawn in assumptions.laws
        if chosen.measure.main
    ]
    if rows:
        head = [view.say(key) for key in ("series", "entered", "drawn", "mean", "cv", "basis")]
        yield Table(rows, [head], widths=(14, 10, 18, 13, 10, 43), notes=[view.say("laws_note")])
    yield from (headed(label, lines) for label, lines in assumptions.other_results())
    yield from (Paragraph(words, "item") for words in assumptions.general())
