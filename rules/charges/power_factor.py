"""The surcharge for drawing at a poor power factor, in its two forms."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import groupby
from operator import attrgetter

from sadzobnik.domain.billing import readings
from sadzobnik.domain.billing.draft import charged_runs
from sadzobnik.domain.billing.due import Due, priced
from sadzobnik.domain.billing.questions import Charge, MonthlyCharge
from sadzobnik.domain.billing.runs import energy_basis, runs
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.sadzba import Rule
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity, constant, greatest, total

from ..reading.keys import by_name, clause, figure, figure_in, keyed, rows
from .access import ACCESS, ONE_MONTH, fee_for
from .bands import PLACES, Band, check_bands, upper_ends
from .energy import DISTRIBUTION
from .phrases import Why

_NOT_MEASURED, _WITHIN = Why.no_reactive(), Why.power_factor_kept()
_RATE = attrgetter("terms.sadzba.name")


class ReactiveCorrection(Rule):
    """Changes the month's reactive draw before tg φ is worked out."""

    def correct(self, reactive: Quantity, month: Sequence[Stretch]) -> Quantity:
        raise NotImplementedError


class SurchargeRelief(Rule):
    """Spares a month the surcharge of its band."""

    def relieve(self, band: Band, energy: Quantity, month: Sequence[Stretch]) -> Note | None:
        raise NotImplementedError


@keyed
class Surcharge(MonthlyCharge):
    CODE = Code.ucinnik
    bands: tuple[Band, ...] = rows(Band)
    # The clauses that say how tg φ is measured.
    ratio_clause: tuple[str, ...] = clause()
    _ends: list[Decimal]

    def __post_init__(self) -> None:
        check_bands(self.bands)
        object.__setattr__(self, "_ends", upper_ends(self.bands))

    def arises(self, stretch: Stretch) -> bool:
        return bool(stretch.readings)

    def charge_month(self, month: Sequence[Stretch]) -> Due | Note:
        joined = runs(month, energy_basis)
        if (reactive := self._reactive(month, joined)) is None:
            return self.note(_NOT_MEASURED)
        energy = total(list(map(Stretch.energy, joined)))
        if energy.value:
            tg_phi = (reactive / energy).rounded(PLACES).named(Label.tg_phi, self.ratio_clause)
            band, keys = self.bands[bisect_left(self._ends, tg_phi.value)], [tg_phi]
        else:
            band, keys = self.bands[-1 if reactive.value else 0], [reactive, energy]
        if band.surcharge is None:
            return self.note(_WITHIN, *keys)
        for relief in month[-1].terms.sadzba.all(SurchargeRelief):
            if note := relief.relieve(band, energy, month):
                return Note(note.message, note.clauses, (*note.trace, *keys))
        base = self._base(month, energy)
        if not isinstance(base, Quantity):
            return base
        if not energy.value:
            month[-1].notes.append(self.note(Why.no_active_energy(period=month[-1].period)))
        percent = band.surcharge.picked_by(*keys).named(Label.surcharge)
        return priced(base.named(Label.surcharge_base, self.clauses), percent)

    def _reactive(self, month: Sequence[Stretch], joined: Sequence[Stretch]) -> Quantity | None:
        read, parts = [], []
        for run in joined:
            read += run.readings
            if part := run.measured(Label.kvarh_ind):
                parts.append(part)
        if not parts:
            return None
        if len(parts) < len(joined):
            raise readings.not_read(read, Label.kvarh_ind)
        readings.require_monthly(read, Label.kvarh_ind)
        reactive = total(parts)
        for correction in month[-1].terms.sadzba.all(ReactiveCorrection):
            reactive = correction.correct(reactive, month)
        return reactive

    def _base(self, month: Sequence[Stretch], energy: Quantity) -> Quantity | Note:
        """The unrounded amount of which the surcharge is a percentage."""
        raise NotImplementedError


@keyed
class SurchargeOnShare(Surcharge):
    """A percentage of the month's capacity charge and of the rate's share of its distribution charge."""

    SK = "Percento z mesačnej platby za prístup a z podielu platby za distribúciu podľa sadzby."
    shares: Mapping[str, Quantity] = by_name(
        figure_in("%", Label.energy_share), lambda at: at.gathered.sadzby
    )

    def charge_month(self, month: Sequence[Stretch]) -> Due | Note:
        for stretch in month:
            if stretch.terms.sadzba.has_rk or stretch.terms.sadzba.name in self.shares:
                return super().charge_month(month)
        return self.note(Why.no_share(sadzba=month[-1].terms.sadzba.name))

    def _base(self, month: Sequence[Stretch], energy: Quantity) -> Quantity | Note:
        """The month has one power factor, but each rate held in it has its own share."""
        if len(month) == 1:
            return self._base_on_rate(month)
        found = [self._base_on_rate(list(days)) for _, days in groupby(month, _RATE)]
        if not (bases := [each for each in found if isinstance(each, Quantity)]):
            return found[-1]
        month[-1].notes += [each for each in found if isinstance(each, Note)]
        return total(bases)

    def _base_on_rate(self, month: Sequence[Stretch]) -> Quantity | Note:
        terms = month[-1].terms
        capacity = [amount.named(Code.pristup) for amount in _amounts(ACCESS, month)]
        if share := self.shares.get(terms.sadzba.name):
            return total([*capacity, _distribution(month) * share])
        if capacity and terms.zmluva.vyklad.ucinnik_bez_podielu == "rk_only":
            return total(capacity).citing((), "ucinnik_bez_podielu")
        return self.note(Why.no_share(sadzba=terms.sadzba.name), vyklad="ucinnik_bez_podielu")


@keyed
class SurchargeOnPeakAndEnergy(Surcharge):
    """A percentage of the peak (on NN at `peak_price`), of distribution, and of energy less transmission."""

    SK = "Percento z ceny výkonu (na NN za `peak_price`), z distribúcie a z hodnoty elektriny bez prenosu."
    # On NN. Above it the peak pays the price of the point's RK.
    peak_price: Quantity = figure("EUR/kW", Label.price)
    energy_price: Quantity = figure("EUR/kWh", Label.energy_price)
    transmission_price: Quantity = figure("EUR/kWh", Label.transmission_price)

    def _base(self, month: Sequence[Stretch], energy: Quantity) -> Quantity:
        peak = greatest(*(stretch.peak() for stretch in month))
        added = total([self._priced(peak, month[-1]), _distribution(month), energy * self.energy_price])
        return added - energy * self.transmission_price

    def _priced(self, peak: Quantity, stretch: Stretch) -> Quantity:
        terms = stretch.terms
        if terms.on_nn or (rk := terms.zmluva.rk) is None:
            return peak * self.peak_price
        return fee_for(stretch.plan.prices, peak, rk.term, terms).amount * ONE_MONTH


def _distribution(month: Sequence[Stretch]) -> Quantity:
    # There is none where a rule exempts the point from distribution.
    return total(_amounts(DISTRIBUTION, month) or [constant(0, "EUR")]).named(Code.distribucia)


def _amounts(charge: Charge, month: Sequence[Stretch]) -> list[Quantity]:
    """What another charge comes to in these days, unrounded."""
    amounts = []
    for run in charged_runs(charge.CODE, month):
        for found in () if charge.CODE in run.plan.exemptions else charge.charge(run):
            if isinstance(found, Due):
                amounts.append(found.amount)
    return amounts
