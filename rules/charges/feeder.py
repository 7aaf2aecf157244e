"""The additional feeder (nadštandardná distribúcia), which has prices of its own."""

from itertools import pairwise

from attrs import evolve

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.billing.plan import Plan
from sadzobnik.domain.billing.questions import Adjustment, Days, Stage
from sadzobnik.domain.sadzba import PER_KW
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity, given

from ..reading.keys import clause, figure, keyed, rows
from ..reading.phrases import Fault
from .phrases import Why


@keyed
class Tier:
    up_to: Quantity | None = figure("kW", Label.limit, None)
    distribucia: Quantity = figure("EUR/kWh", Label.price)
    pristup_12: Quantity = figure(PER_KW, Label.price)
    pristup_3: Quantity = figure(PER_KW, Label.price)
    pristup_1: Quantity = figure(PER_KW, Label.price)


class Feeder(Adjustment):
    PROVIDES = "nadstandard"
    NEEDS_RK = True
    STAGE = Stage.PRICES

    def adjust(self, plan: Plan, days: Days) -> None:
        if plan.terms.zmluva.nadstandard:
            unpriced = dict.fromkeys(("pristup", "pristup_kw", "pristup_12", "pristup_3", "pristup_1"))
            plan.prices = evolve(plan.prices, **(unpriced | self._prices(plan)))  # type: ignore[arg-type]
            plan.cite((Code.pristup, Code.distribucia), self.clauses)

    def _prices(self, plan: Plan) -> dict[str, Quantity]:
        raise NotImplementedError


@keyed
class FeederPrices(Feeder):
    """An additional feeder pays the prices of the first tier that its whole RK fits in."""

    SK = "Pre ďalšie napájacie vedenie platia ceny prvého pásma, ktoré pokryje celú jeho RK."
    tiers: tuple[Tier, ...] = rows(Tier)
    trial_clause: tuple[str, ...] = clause()

    def __post_init__(self) -> None:
        for index, tier in enumerate(self.tiers):
            if (tier.up_to is None) != (tier is self.tiers[-1]):
                raise InputError(Fault.open_end(), f"tiers[{index}]")
        for index, (before, tier) in enumerate(pairwise(self.tiers), start=1):
            if before.up_to and tier.up_to and tier.up_to <= before.up_to:
                raise InputError(Fault.not_ascending(before=before.up_to), f"tiers[{index}].up_to")

    def _prices(self, plan: Plan) -> dict[str, Quantity]:
        if plan.trial:
            plan.cite([Code.pristup], self.trial_clause)
        keys = [plan.reserved_kw()] if len(self.tiers) > 1 else []
        tier = next(tier for tier in self.tiers if tier.up_to is None or keys[0] <= tier.up_to)
        prices = {
            name: getattr(tier, name) for name in ("distribucia", "pristup_12", "pristup_3", "pristup_1")
        }
        return {name: price.picked_by(*keys) if keys else price for name, price in prices.items()}


@keyed
class FeederByAgreement(Feeder):
    """An additional feeder pays the prices in its contract."""

    SK = "Pre ďalšie napájacie vedenie platia ceny dohodnuté v zmluve."

    def _prices(self, plan: Plan) -> dict[str, Quantity]:
        if (agreed := plan.terms.zmluva.nadstandard_prices) is None:
            raise InputError(Why.no_agreed_price(clause=self.clauses[0]), "nadstandard_prices")
        prices = {"pristup": given(agreed.pristup, PER_KW, Label.agreed_price, "nadstandard_prices.pristup")}
        if agreed.distribucia is not None:
            source = "nadstandard_prices.distribucia"
            prices["distribucia"] = given(agreed.distribucia, "EUR/kWh", Label.agreed_price, source)
        return prices
