"""Advances: the monthly payments of a point that is billed once a year."""

from decimal import Decimal

from attrs import field, frozen
from moneyed import Money

from .basics.errors import InputError, MissingDataError
from .basics.messages import Message
from .basics.money import money
from .basics.period import DAY, Period, add_months, month_of
from .basics.phrases import Problem
from .billing import estimates, invoices, readings
from .billing.account import Account
from .billing.phrases import Remark
from .billing.questions import Advances
from .faktura import CENTS, Faktura, added
from .odpocet import Odpocet
from .odvody import Odvody
from .trace.note import Note
from .trace.phrases import Label
from .trace.quantity import Quantity, constant, given, total


@frozen
class Zaloha:
    """One month's advance. The amount is the top of its trace."""

    period: Period
    trace: Quantity

    @property
    def amount(self) -> Money:
        return money(self.trace.value)


@frozen(kw_only=True)
class Zalohy:
    """A year's schedule. The payments include VAT if the expected invoices do."""

    id: str
    period: Period
    # The consumption expected in the period, and what it would be billed.
    kwh: Quantity
    invoices: tuple[Faktura, ...]
    payments: tuple[Zaloha, ...]
    clauses: tuple[str, ...]
    notes: tuple[Note, ...]
    # What the invoices were billed on. A schedule that is read back from JSON has none.
    reading: Odpocet | None = field(default=None, eq=False)

    @property
    def total(self) -> Money:
        return money(added(payment.trace.value for payment in self.payments))


def schedule(
    account: Account, year: Period, kwh: Decimal | None, kwh_nt: Decimal | None, odvody: Odvody | None
) -> Zalohy:
    """The invoice for the expected consumption, spread evenly over the months."""
    history = account.history
    days = history.zmluva.cut_to_contract(year, "year")
    days = Period(min(history.sustava.first_day_from(days.from_), days.to), days.to)
    terms = history.terms_on(days.from_)
    if not (rules := terms.sadzba.all(Advances)):
        raise InputError(Problem.no_advances(decision=terms.rozhodnutie.number, sadzba=terms.sadzba.name))
    clauses = rules[0].clauses
    energies, basis = _from_the_past(account, days) if kwh is None else _as_given(kwh, kwh_nt, year, days)
    values = {what.name: each.value for what, each in energies.items()}
    if any(era.zmluva.odovzdavacie_miesto for era in history.eras):
        # No excess is expected of a plant.
        values[Label.feed_max_kw.name] = Decimal(0)
    reading = estimates.reading_of(days, values)
    expected = invoices.bill(Account(history, (reading,)), days, odvody)
    lines = [line.trace.named(line.code) for invoice in expected for line in invoice.lines + invoice.vat]
    whole = total(lines or [constant(0, "EUR")]).named(Label.expected_invoice)
    shares = [_share_of_month(month) for month in days.months()]
    monthly = (whole / total(shares).named(Label.months_covered)).named(Label.monthly_advance, clauses)
    return Zalohy(
        id=history.zmluva.id,
        period=days,
        kwh=total(list(energies.values())).named(Label.expected_energy),
        reading=reading,
        invoices=tuple(expected),
        payments=tuple(
            Zaloha(month, (monthly * share).rounded(CENTS))
            for month, share in zip(days.months(), shares, strict=True)
        ),
        clauses=clauses,
        notes=(Note(basis, clauses, tuple(energies.values())),),
    )


def _from_the_past(account: Account, days: Period) -> tuple[dict[Label, Quantity], Message]:
    """From the last twelve months that were read before these days, or as many of them as there are."""
    if not (earlier := [reading for reading in account.readings if reading.to < days.from_]):
        raise MissingDataError(Problem.no_past_consumption(period=days), "kwh")
    last = earlier[-1]
    year = Period(min(add_months(last.to + DAY, -12), last.from_), last.to)
    like = readings.unbroken(earlier, last.period, year)
    found = estimates.scaled(account, like, days)
    energies: dict[Label, Quantity] = {
        what: found[what] for what in found if what in (Label.kwh, Label.kwh_vt, Label.kwh_nt)
    }
    if not energies:
        raise readings.not_read(readings.covering(earlier, like), Label.kwh)
    return energies, Remark.from_the_past(period=like)


def _as_given(
    kwh: Decimal, kwh_nt: Decimal | None, year: Period, days: Period
) -> tuple[dict[Label, Quantity], Message]:
    whole = given(kwh, "kWh", Label.yearly_energy, "kwh")
    energies = {Label.kwh: whole}
    if kwh_nt is not None:
        if kwh_nt > kwh:
            raise InputError(Problem.above(value=kwh_nt, most=kwh), "kwh_nt")
        low = given(kwh_nt, "kWh", Label.kwh_nt, "kwh_nt")
        energies = {Label.kwh_vt: (whole - low).named(Label.kwh_vt), Label.kwh_nt: low}
    return {
        what: estimates.by_days(each, year, days) for what, each in energies.items()
    }, Remark.as_expected()


def _share_of_month(month: Period) -> Quantity:
    if month.is_whole_month():
        return constant(1, "month")
    return constant(month.days, "day", Label.days) / constant(
        month_of(month.from_).days, "day/month", Label.days_of_month
    )
