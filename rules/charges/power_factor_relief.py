"""What can lower the power-factor surcharge, or lift it for a month."""

from collections.abc import Sequence

from sadzobnik.domain import events
from sadzobnik.domain.basics.errors import InputError, MissingDataError
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.billing.runs import energy_basis, runs
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.contract.case import Case
from sadzobnik.domain.contract.questions import Restriction
from sadzobnik.domain.faktura import added
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.trace.note import Alert, Note
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity, constant, given, greatest, total

from ..reading.keys import figure, keyed
from .bands import Band
from .phrases import Why
from .power_factor import ReactiveCorrection, SurchargeRelief

_NONE = constant(0, "kVArh")


@keyed
class AgreedPowerFactor(SurchargeRelief):
    """No surcharge while the power factor is no worse than the one agreed with the operator."""

    SK = "Prirážka sa neplatí, kým účinník nie je horší než dohodnutý s prevádzkovateľom."
    PROVIDES = "agreed_cos_phi"

    def relieve(self, band: Band, energy: Quantity, month: Sequence[Stretch]) -> Note | None:
        agreed = month[-1].terms.zmluva.agreed_cos_phi
        if agreed is None:
            return None
        limit = given(agreed, "", Label.agreed_cos_phi, "agreed_cos_phi")
        if band.cos_phi is not None and band.cos_phi >= limit:
            return self.note(Why.agreed_power_factor_kept(agreed=agreed), band.cos_phi, limit)
        month[-1].notes.append(self.note(Why.agreed_power_factor_missed(agreed=agreed)))
        return None


@keyed
class SmallDrawOfProducer(SurchargeRelief):
    """No surcharge for a point that feeds in and draws less than a `share` of its RK over `hours`."""

    SK = "Prirážku neplatí výrobca, ktorý odoberie menej než `share` svojej RK za `hours`."
    NEEDS_RK = True
    share: Quantity = figure("%", Label.share)
    hours: Quantity = figure("h", Label.hours)

    def relieve(self, band: Band, energy: Quantity, month: Sequence[Stretch]) -> Note | None:
        terms = month[-1].terms
        if terms.zmluva.odovzdavacie_miesto is None:
            return None
        limit = (terms.rk() * self.share * self.hours).named(Label.limit)
        if energy >= limit:
            return None
        if month[0].terms.zmluva.odovzdavacie_miesto is None:
            month[-1].notes.append(Alert(Why.plant_in_part(), self.clauses))
        return self.note(Why.small_draw(energy=energy, limit=limit), energy, limit)


@keyed
class CompensationOutage(ReactiveCorrection, Restriction):
    """While compensation is out of service, what it would have covered is taken off the reactive draw."""

    SK = "Počas odstávky kompenzácie sa jalový odber zníži o časť, ktorú by pokryla."
    PROVIDES = "kvarh_offset"

    def concerns(self, case: Case) -> bool:
        return isinstance(case.event, events.CompensationOutage)

    def correct(self, reactive: Quantity, month: Sequence[Stretch]) -> Quantity:
        plan = month[0].plan
        if not plan.events and not any(each.kvarh_offset for stretch in month for each in stretch.readings):
            return reactive
        calendar = month[0].month
        offsets_in = [
            (run, each)
            for run in runs(month, energy_basis)
            for each in run.readings
            if each.kvarh_offset is not None
        ]
        outages = [each for each in plan.events_of(events.CompensationOutage) if each.period & calendar]
        if not outages:
            if any(reading.kvarh_offset for _, reading in offsets_in):
                raise InputError(Why.offset_without_outage(period=calendar), "readings")
            return reactive
        for _, reading in offsets_in:
            _require_possible(reading, outages)
        if offsets := [
            offset for run, each in offsets_in if (offset := each.share(Label.kvarh_offset, run.period))
        ]:
            return greatest(reactive - total(offsets), _NONE).named(Label.adjusted_reactive, self.clauses)
        if any(outage.period & stretch.period for outage in outages for stretch in month):
            raise MissingDataError(Problem.value_not_read(period=calendar, key="kvarh_offset"), "readings")
        return reactive


def _require_possible(reading: Odpocet, outages: Sequence[events.CompensationOutage]) -> None:
    """Idle compensation covers no more than its power over the hours of its outage, nor than was drawn."""
    idle = [(each.kvar, days) for each in outages if (days := each.period & reading.period)]
    most = added(EXACT.multiply(kvar, days.hours) for kvar, days in idle)
    offset, draw = reading.kvarh_offset or 0, reading.kvarh_ind
    place = f"readings[{reading.from_}].kvarh_offset"
    if offset > most:
        raise InputError(Why.offset_too_large(offset=offset, most=most, period=reading.period), place)
    if draw is not None and offset > draw:
        raise InputError(Why.offset_above_draw(offset=offset, draw=draw, period=reading.period), place)
