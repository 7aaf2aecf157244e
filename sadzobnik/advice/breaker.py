"""The smallest usual breaker that the measured peaks would allow."""

from decimal import Decimal

from attrs import evolve, frozen

from sadzobnik.domain.basics.errors import SadzobnikError
from sadzobnik.domain.contract.terms import PowerConversion
from sadzobnik.domain.events import ChangeMrk, ChangeRk
from sadzobnik.domain.istic import Istic
from sadzobnik.domain.odberne_miesto import OdberneMiesto

from .plan import Plan

# The ratings in which breakers are commonly made.
_AMPS = (
    6,
    10,
    13,
    16,
    20,
    25,
    32,
    40,
    50,
    63,
    80,
    100,
    125,
    160,
    200,
    250,
    315,
    400,
    500,
    630,
    800,
    1000,
    1250,
    1600,
)


@frozen
class Breaker:
    istic: Istic
    kw: Decimal
    peak: Decimal
    # The whole period on that breaker, with no RK below it.
    plan: Plan


def smaller_breaker(current: Plan, peak: Decimal) -> Breaker | None:
    point, terms = current.point, current.last_stretch.terms
    # Household rates have no conversion of their own, so the decision's other rates lend theirs.
    rates = (terms.sadzba, *terms.rozhodnutie.sadzby.values())
    conversion = next((rule for rate in rates for rule in rate.all(PowerConversion)), None)
    if not (terms.sadzba.needs_breaker and terms.zmluva.has_mrk and conversion):
        return None
    held = terms.breaker()
    per_amp = conversion.kw_per_amp(held.phases, terms).value
    amps = next((amps for amps in _AMPS if peak <= amps * per_amp and amps < held.amps.value), None)
    if amps is None:
        return None
    istic = Istic(held.phases, amps)
    zmluva = evolve(point.zmluva, istic=istic, mrk_kw=None, fallback_istic=None, unsealed_istic=None, rk=None)
    events = [event for event in point.events if not isinstance(event, ChangeMrk | ChangeRk)]
    try:
        smaller = OdberneMiesto(zmluva, point.sustava, events=events, readings=point.readings)
    except SadzobnikError:
        # The rest of the history may rest on the capacity that was left out.
        return None
    return Breaker(istic, round(amps * per_amp, 1), peak, Plan.billed(smaller))
