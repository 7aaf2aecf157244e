"""A year-end test whose failure has the year priced again in another rate."""

from decimal import ROUND_DOWN, Decimal

from attrs import evolve

from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.billing.questions import YearEndTest
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.billing.year import Year
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.rezervovana_kapacita import MONTHLY
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity

from ..reading.keys import clause, keyed, sadzba_name


@keyed
class Recalculated(YearEndTest):
    NEEDS_RK = RECALCULATES = True
    # The rate in which a failed year is priced, with a monthly RK.
    sadzba: str = sadzba_name()
    recalculation_clause: tuple[str, ...] = clause()

    def instead(self, stretch: Stretch, year: Year) -> Terms | None:
        if stretch.terms.only_feeds_in:
            return None
        rk = self._rk(stretch, year).named(Label.billed_rk, self.recalculation_clauses())
        # The clause names the RK and its price, so a trial has no say in them.
        terms = Terms.of(evolve(stretch.terms.era, trial=None), stretch.terms.rozhodnutie)
        return terms.amended(sadzba=self.sadzba).with_rk_of(rk, MONTHLY)

    def recalculation_clauses(self) -> tuple[str, ...]:
        return self.recalculation_clause or self.clauses

    def _rk(self, stretch: Stretch, year: Year) -> Quantity:
        raise NotImplementedError


def percent(share: Quantity) -> Quantity:
    """For a sentence. Cut and not rounded, so that a share just short of its limit reads as short."""
    return Quantity("constant", share.to("%").quantize(Decimal("0.001"), ROUND_DOWN, EXACT), "%")
