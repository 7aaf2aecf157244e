"""Readings made up from those of a like period."""

from decimal import Decimal

from ..basics.errors import InputError, MissingDataError
from ..basics.period import Period, add_months, month_of
from ..basics.phrases import Problem
from ..odpocet import UNITS, Odpocet
from ..trace.phrases import Label
from ..trace.quantity import Quantity, constant
from . import readings
from .account import Account
from .questions import Estimation

_PLACES = 3
# What an outage explains does not come again.
_CARRIED = [what for what in UNITS if what is not Label.kvarh_offset]


def estimates(account: Account, period: Period) -> list[Odpocet]:
    """An estimated reading for each billing period of these days."""
    history, made = account.history, []
    for days in account.billing_periods(period):
        terms = history.terms_on(days.to)
        if not terms.sadzba.all(Estimation) or terms.sadzba.distribucia is None:
            raise InputError(
                Problem.no_estimates(decision=terms.rozhodnutie.number, sadzba=terms.sadzba.name)
            )
        like = like_period(account, days)
        values = {what.name: amount.value for what, amount in scaled(account, like, days).items()}
        made.append(reading_of(days, values, estimated=True, estimated_from=str(like)))
    return made


def like_period(account: Account, days: Period) -> Period:
    """The same days of the year before if they were read, else the last reading. No estimate counts."""
    last = add_months(days.to, -12)
    like = Period(add_months(days.from_, -12), month_of(last).to if days.to == month_of(days.to).to else last)
    taken = [reading for reading in account.readings if not reading.estimated and reading.to < days.from_]
    try:
        readings.covering(taken, like)
    except MissingDataError:
        if not taken:
            raise MissingDataError(Problem.nothing_to_estimate_from(period=days), "readings") from None
        return taken[-1].period
    return like


def scaled(account: Account, like: Period, days: Period) -> dict[Label, Quantity]:
    """The values that all the readings of the like period have: energies by days, and peaks as they were."""
    read = readings.covering(account.readings, like)
    found: dict[Label, Quantity] = {}
    for what in (what for what in _CARRIED if all(reading.measured(what) for reading in read)):
        if UNITS[what] == "kW":
            found[what] = readings.peak(read, what)
        elif energy := readings.energy(read, what, like):
            found[what] = by_days(energy, like, days)
    if Label.kwh_vt in found:
        # Or the rounding of the bands might not add up to it.
        del found[Label.kwh]
    return found


def by_days(energy: Quantity, like: Period, days: Period) -> Quantity:
    if like.days == days.days and energy.op == "input":
        return energy
    share = energy * constant(days.days, "day", Label.days) / constant(like.days, "day", Label.days_read)
    return share.rounded(_PLACES)


def reading_of(days: Period, values: dict[str, Decimal], **keys: object) -> Odpocet:
    return Odpocet(days.from_, days.to, **values, **keys)  # type: ignore[arg-type]
