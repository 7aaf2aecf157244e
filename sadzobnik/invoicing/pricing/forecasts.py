"""What a point is expected to draw in the year of its schedule, and to pay each month."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from sadzobnik import InputError, MissingDataError, OdberneMiesto, Odpocet, Period
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.phrases import Problem

from ..documents import Item, cents, months_in, total
from ..phrases import Paper, Warn
from .items import lump

# A forecast is doubted if last year's readings are this many times it, or it them.
_FAR = Decimal("1.25")


class Forecast(NamedTuple):
    reading: Odpocet
    # What it rests on, for the customer.
    notes: Sequence[str]


def forecast(point: OdberneMiesto, year: Period, cells: Mapping[str, Any]) -> Forecast:
    """The point's cells come before last year's readings."""
    kwh, kwh_nt = cells.get("yearly_kwh"), cells.get("yearly_kwh_nt")
    days = year & point.zmluva.period or year
    try:
        if point.terms_on(days.to).sadzba.household:
            zalohy = point.advances(year.to.year, kwh=kwh, kwh_nt=kwh_nt)
            assert zalohy.reading
            return Forecast(zalohy.reading, [note.text("sk") for note in zalohy.notes])
    except InputError as error:
        error.place = {"kwh": "yearly_kwh", "kwh_nt": "yearly_kwh_nt"}.get(error.place, error.place)
        raise
    # No decision sets a business's advances, so the engine has no forecast for it.
    if kwh is None:
        kwh, kwh_nt = _last_year(point, year)
    if kwh is None and point.terms_on(days.to).sadzba.distribucia:
        raise MissingDataError(Problem.no_past_consumption(period=days), "yearly_kwh")
    whole, low = (round((each or Decimal(0)) * days.days / year.days) for each in (kwh, kwh_nt))
    bands: dict[str, Any] = {} if kwh_nt is None else {"kwh_vt": whole - low, "kwh_nt": low}
    return Forecast(Odpocet(days.from_, days.to, kwh=whole, **bands), [Paper.agreed_advances.sk])


def doubts(point: OdberneMiesto, year: Period, cells: Mapping[str, Any]) -> list[Message]:
    given, (read, _) = cells.get("yearly_kwh"), _last_year(point, year)
    if given is None or read is None or given / _FAR <= read <= given * _FAR:
        return []
    return [Warn.old_forecast(forecast=given, read=round(read, 0))]


def _last_year(point: OdberneMiesto, year: Period) -> tuple[Decimal | None, Decimal | None]:
    """All the energy and its NT, scaled from the days that were read to a whole year."""
    read = [r for r in point.readings if r.to.year == year.to.year - 1 and (r.kwh, r.kwh_nt) != (None, None)]
    if not read:
        return None, None
    scale = Decimal(year.days) / sum(each.period.days for each in read)
    low = sum(each.kwh_nt or 0 for each in read) * scale
    whole = sum(each.active_kwh() or 0 for each in read) * scale
    return whole, low if all(each.kwh_nt is not None for each in read) else None


def payments(
    expected: Sequence[Item], whole: Period, days: Period, vat: Callable[[Item, Period], Decimal | None]
) -> Iterator[Item]:
    """For each month of `days`, its share of what is expected for `whole`, at that month's rates of VAT."""
    for month in days.months():
        rates = [vat(item, month) for item in expected]
        for rate in dict.fromkeys(rates):
            base = total(item.amount for item, own in zip(expected, rates, strict=True) if own == rate)
            if amount := cents(base * months_in(month) / months_in(whole)):
                yield lump(expected[0].point, "preddavok", Paper.advance.sk, month, amount, rate)
