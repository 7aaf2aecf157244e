"""A month's peak above the RK, the MRK or the feed-in MRK. It is never prorated."""

from collections.abc import Sequence
from typing import ClassVar

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.billing import readings
from sadzobnik.domain.billing.due import Due, priced
from sadzobnik.domain.billing.questions import MonthlyCharge
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.trace.note import Alert, Note
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import ZERO, Quantity, constant, greatest, least

from ..reading.keys import clause, count, figure, keyed, word
from .phrases import Why

_WITHIN, _ONLY_MRK = Why.within_limit(), Why.only_mrk_excess()
_NO_CAPACITY = constant(0, "kW", Label.feed_mrk)


@keyed
class Excess(MonthlyCharge):
    PEAK: ClassVar[Label] = Label.max_kw
    price: Quantity = figure("EUR/kW", Label.price)
    times: Quantity | None = figure("", Label.factor, None)
    # The decimal places to which the excess kW are rounded.
    places: int | None = count(None, most=12)

    def charge_month(self, month: Sequence[Stretch]) -> Due | Note:
        excess = self._over(month[0]) if len(month) == 1 else self._most_over(month)
        if not isinstance(excess, Quantity):
            return excess
        if excess.value > ZERO and self.places is not None:
            excess = excess.rounded(self.places)
        if excess.value <= ZERO:
            return self.note(_WITHIN, excess)
        for stretch in month:
            read, zmluva = stretch.readings, stretch.terms.zmluva
            if self.CODE in stretch.plan.exemptions:
                continue
            if read[0].from_ < zmluva.since or (zmluva.until and read[-1].to > zmluva.until):
                self._doubt(stretch, self._highest(stretch))
        excess = excess.named(Label.excess, self.clauses)
        return priced(excess, self.price * self.times if self.times else self.price)

    def charge_in_part(self, month: Sequence[Stretch]) -> Due | Note:
        # The exempt days stay in view, because a reading's peak may have fallen on them.
        return self.charge_month(month)

    def _most_over(self, month: Sequence[Stretch]) -> Quantity | Note:
        found = [
            (stretch, stretch.plan.exemptions.get(self.CODE) or self._over(stretch)) for stretch in month
        ]
        over = [(stretch, each) for stretch, each in found if isinstance(each, Quantity)]
        if not over:
            return found[0][1]
        top, most = max(over, key=lambda pair: pair[1].value)
        if most.value <= 0:
            return most
        # One reading may span a change of the limit. Its peak then counts on the side where it fell.
        reading = self._highest(top)
        if any(
            each is not most and reading in s.readings and (isinstance(each, Note) or each < most)
            for s, each in found
        ):
            self._doubt(top, reading)
            day = reading.peak_day(self.PEAK)
            over = [
                (s, each)
                for s, each in over
                if day is None or day in s.period or self._highest(s) is not reading
            ]
        distinct = {each.value: each for _, each in reversed(over)}
        return greatest(*reversed(distinct.values())) if distinct else self.note(_WITHIN)

    def _highest(self, stretch: Stretch) -> Odpocet:
        return max(stretch.readings, key=lambda reading: getattr(reading, self.PEAK.name) or 0)

    def _doubt(self, stretch: Stretch, reading: Odpocet) -> None:
        day = reading.peak_day(self.PEAK)
        if day is None or day not in stretch.period:
            doubt = Why.peak_unplaced if day is None else Why.peak_elsewhere
            stretch.notes.append(
                Alert(doubt(charge=self.CODE, read=reading.period, period=stretch.period), self.clauses)
            )

    def _over(self, stretch: Stretch) -> Quantity | Note:
        """The peak less its limit, or why they are not compared."""
        raise NotImplementedError


class DrawExcess(Excess):
    """An excess of the power drawn, which an emergency can excuse."""


@keyed
class RkExcess(DrawExcess):
    """A price on each kW of the peak above the RK. On NN it is not due where the RK is the MRK."""

    SK = "Tarifa za každý kW výkonu nad RK. Na NN sa neplatí, ak sa RK rovná MRK."
    CODE = Code.prekrocenie_rk
    NEEDS_RK = True
    equal_clause: tuple[str, ...] = clause()

    def _over(self, stretch: Stretch) -> Quantity | Note:
        terms = stretch.terms
        rk, mrk = terms.rk(), terms.mrk()
        if rk.value >= mrk.value and terms.on_nn:
            return Note(_ONLY_MRK, self.equal_clause or self.clauses)
        peak = stretch.peak()
        if peak.value <= mrk.value:
            return peak - rk
        banded = terms.zmluva.vyklad.prekrocenie == "banded"
        return ((least(peak, mrk) if banded else peak) - rk).citing((), "prekrocenie")


@keyed
class MrkExcess(DrawExcess):
    """A price on each kW of the peak above the MRK. A rate with no RK need not measure a peak."""

    SK = "Tarifa za každý kW výkonu nad MRK. V sadzbe bez RK sa výkon nemusí merať."
    CODE = Code.prekrocenie_mrk

    def arises(self, stretch: Stretch) -> bool:
        terms = stretch.terms
        if terms.sadzba.has_rk:
            return True
        return _is_measured(stretch, Label.max_kw) or (terms.zmluva.has_mrk and not terms.on_nn)

    def _over(self, stretch: Stretch) -> Quantity | Note:
        if stretch.terms.sadzba.has_rk:
            return stretch.peak() - stretch.terms.mrk()
        if not (stretch.terms.zmluva.has_mrk and _is_measured(stretch, Label.max_kw)):
            return self.note(Why.nothing_to_compare())
        return _peak_over(stretch.terms.mrk(), stretch, Label.max_kw)


@keyed
class FeedInExcess(Excess):
    """A price on each kW fed in above the feed-in MRK."""

    SK = "Tarifa za každý kW dodaný nad MRK odovzdávacieho miesta."
    CODE = Code.prekrocenie_mrk_odm
    PEAK = Label.feed_max_kw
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
