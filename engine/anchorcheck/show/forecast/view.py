"""The parts of a forecast in words, shared by its views."""

import math
from typing import Any

from anchorcheck.advise.whatif.forecast.outlook import Forecast
from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import format_money, format_number
from anchorcheck.formula.notation import symbol_or_label
from anchorcheck.infer.claims import Claim
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.planning import planning_of
from anchorcheck.pack.model import Rule, Value
from anchorcheck.show.describer import Describer
from anchorcheck.show.value_table import safely_rounded

NOTHING = "—"
SHARES = {"p10": 0.1, "p50": 0.5, "p90": 0.9}


class ForecastView(Describer):
    area = "forecast"

    def __init__(self, forecast: Forecast, lang: Lang) -> None:
        super().__init__(forecast.model.completed, lang)
        self.forecast, self.model = forecast, forecast.model
        self.decimals = 1 if forecast.draws < 100 else 2 if forecast.draws < 100_000 else 3
        self.margin = 0.98 / math.sqrt(forecast.draws)  # of a chance near one half, 19 times in 20
        term, world = planning_of(self.assessment.pack).currency, self.assessment.world
        currency = world.evaluate(term, world.root) if term else None
        self.currency = currency if isinstance(currency, str) else None

    def rounded(self, chance: float) -> float:
        """To the digits that the draws support, and never up to a certainty."""
        return chance if chance == 1 else min(round(chance, self.decimals), round(1 - 10**-self.decimals, 3))

    def percent(self, chance: float, is_certain: bool | None = None) -> str:
        """No number of draws shows that a thing is sure, or impossible."""
        step = 10.0**-self.decimals
        exact = self.forecast.is_certain if is_certain is None else is_certain
        shown = chance if exact else min(max(round(chance, self.decimals), step), 1 - step)
        sign = "" if exact else "< " if chance < step / 2 else "> " if chance > 1 - step / 2 else ""
        return f"{sign}{format_number(100 * shown, self.lang)} %"

    def figure(self, number: Any, value: Value) -> str:
        """As a passport would give it, without its unit."""
        if not isinstance(number, float):
            return NOTHING if number is None else self.words(number, value.slot.type)
        return safely_rounded(number, value, self.lang)

    def claim(self, claim: Claim) -> str:
        slot = claim.value.slot
        return f"{symbol_or_label(slot, self.lang)} = {self.words(claim.claimed.value, slot.type)}"

    def check(self, rule: Rule) -> str:
        return say(self.lang, "explain.check_named", clause=rule.clause, title=rule.declared.title)

    def cost(self, amount: float) -> str:
        return format_money(amount, self.lang)

    def cost_title(self) -> str:
        if not self.model.priced:
            return say(self.lang, "plan.anchors")
        return say(self.lang, "plan.cost") + (f", {self.currency}" if self.currency else "")

    def keys(self, series: Subject) -> dict[str, Any]:
        """Those of its row, which stands for it in JSON. A series that is only drawn has no test to name."""
        row = next((one.row for one in self.model.series if one.subject is series), series)
        return dict(self.assessment.namer.identity(row))
