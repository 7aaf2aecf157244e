"""A month's peak above the RK, the MRK or the feed-in MRK. It is never prorated."""

from collections.abc import Sequence

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.billing import readings
from sadzobnik.domain.billing.questions import MonthlyCharge
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity, constant, greatest, least

from ..reading.keys import clause, count, figure, keyed, word
from .phrases import Why

_WITHIN, _ONLY_MRK = Why.within_limit(), Why.only_mrk_excess()
_NO_CAPACITY = constant(0, "kW", Label.feed_mrk)


@keyed
class Excess(MonthlyCharge):
    price: Quantity = figure("EUR/kW", Label.price)
    times: Quantity | None = figure("", Label.factor, None)
    # The decimal places to which the excess kW are rounded.
    places: int | None = count(None, most=12)

    def charge_month(self, month: Sequence[Stretch]) -> Quantity | Note:
        excess = self._over(month[0]) if len(month) == 1 else self._most_over(month)
        if isinstance(excess, Note):
            return excess
        if excess.value > 0 and self.places is not None:
            excess = excess.rounded(self.places)
        if excess.value <= 0:
            return self.note(_WITHIN, excess)
        excess = excess.named(Label.excess, self.clauses)
        return excess * (self.price * self.times if self.times else self.price)

    def _most_over(self, month: Sequence[Stretch]) -> Quantity | Note:
        found = [self._over(stretch) for stretch in month]
        over = [each for each in found if isinstance(each, Quantity)]
        return greatest(*over) if over else found[0]

    def _over(self, stretch: Stretch) -> Quantity | Note:
        """The peak less its limit, or why they are not compared."""
        raise NotImplementedError


class DrawExcess(Excess):
    """An excess of the power drawn, which an emergency can excuse."""


@keyed
class RkExcess(DrawExcess):
    """A price on each kW of the peak above the RK. On NN it is not due where the RK is the MRK."""

    CODE = Code.prekrocenie_rk
    NEEDS_RK = True
    equal_clause: tuple[str, ...] = clause()

    def _over(self, stretch: Stretch) -> Quantity | Note:
        terms = stretch.terms
        rk, mrk = terms.rk(), terms.mrk()
        if terms.on_nn and rk >= mrk:
            return Note(_ONLY_MRK, self.equal_clause or self.clauses)
        peak = stretch.peak()
        if peak <= mrk:
            return peak - rk
        banded = terms.zmluva.vyklad.prekrocenie == "banded"
        return ((least(peak, mrk) if banded else peak) - rk).citing((), "prekrocenie")


@keyed
class MrkExcess(DrawExcess):
    """A price on each kW of the peak above the MRK. A rate with no RK need not measure a peak."""

    CODE = Code.prekrocenie_mrk

    def arises(self, stretch: Stretch) -> bool:
        terms = stretch.terms
        return terms.sadzba.has_rk or (terms.zmluva.has_mrk and _is_measured(stretch, Label.max_kw))

    def _over(self, stretch: Stretch) -> Quantity:
        if stretch.terms.sadzba.has_rk:
            return stretch.peak() - stretch.terms.mrk()
        return _peak_over(stretch.terms.mrk(), stretch, Label.max_kw)


@keyed
class FeedInExcess(Excess):
    """A price on each kW fed in above the feed-in MRK."""

    CODE = Code.prekrocenie_mrk_odm
    # What stands for the MRK where there is no connection contract.
    without_contract: str = word(("none", "zero", "installed"), "none")
    without_contract_clause: tuple[str, ...] = clause()

    def arises(self, stretch: Stretch) -> bool:
        if stretch.terms.zmluva.odovzdavacie_miesto is not None:
            return bool(stretch.readings)
        return self.without_contract == "zero" and any(reading.feed_max_kw for reading in stretch.readings)

    def _over(self, stretch: Stretch) -> Quantity | Note:
        terms = stretch.terms
        if terms.metering == "C" and not _is_measured(stretch, Label.feed_max_kw):
            return self.note(Why.no_feed_peak())
        if (limit := terms.feed_mrk()) is None:
            if self.without_contract == "none":
                return self.note(Why.no_feed_mrk())
            stand_in = _NO_CAPACITY if self.without_contract == "zero" else terms.installed()
            if stand_in is None:
                raise InputError(
                    Problem.needed_by_clause(clause=self.clauses[0]), "odovzdavacie_miesto.installed_kw"
                )
            limit = stand_in.named(Label.feed_mrk, self.without_contract_clause)
        return _peak_over(limit, stretch, Label.feed_max_kw)


def _is_measured(stretch: Stretch, what: Label) -> bool:
    return any(reading.measured(what) for reading in stretch.readings)


def _peak_over(limit: Quantity, stretch: Stretch, what: Label) -> Quantity:
    """A reading of several months will do, as long as none of them can have an excess."""
    over = readings.peak(stretch.readings, what) - limit
    if over.value > 0:
        readings.require_monthly(stretch.readings, what)
    return over
