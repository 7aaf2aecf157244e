"""What an invoice shows of the meter and the contract, so that its quantities can be checked."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from msgspec.structs import replace

from sadzobnik import Istic, OdberneMiesto, Odpocet, Period, Quantity, SadzobnikError
from sadzobnik.domain.basics.ids import is_eic
from sadzobnik.domain.basics.period import DAY, add_months
from sadzobnik.reports.timeline import rk_text

from ..documents import Metering, Register, trimmed
from ..folder.places import Place
from ..outputs.phrases import Printed
from ..outputs.words import measure

# By the days of a reading, what its row or its export says of the meter.
States = Mapping[Period, Mapping[str, Any]]
# The readings that a point's invoices for some days were made from.
Invoiced = Callable[[str, Period], Iterable[Sequence[Odpocet]]]


def metering_of(
    place: Place, point: OdberneMiesto, days: Period, exported: States, invoiced: Invoiced
) -> Metering | None:
    readings = [each for each in point.readings if each.period & days]
    rows = (row.values for row in place.listed.readings if row.values["from"] <= days.to)
    states = {**exported}
    for values in (values for values in rows if values["to"] >= days.from_):
        read = Period(values["from"], values["to"])
        states[read] = {**states.get(read, {}), **values}
    peak, feed = _highest(readings, "max_kw"), _highest(readings, "feed_max_kw")
    names = (point.id, place.listed.item.eic, place.meter_id)
    found = Metering(
        eic=next(filter(is_eic, names), "").upper(),
        terms=tuple(_terms(point, days, in_kw=peak is not None)),
        registers=_joined([each for reading in readings for each in _registers(place, reading, states)]),
        max_kw=peak.max_kw if peak else None,
        max_at=_moment(peak.max_at or states.get(peak.period, {}).get("peak_at")) if peak else "",
        feed_max_kw=feed.feed_max_kw if feed else None,
        feed_max_at=_moment(feed.feed_max_at) if feed else "",
        kvarh_ind=_sum([each.kvarh_ind for each in readings]),
        kvarh_cap=_sum([each.kvarh_cap for each in readings]),
        last_year_kwh=_last_year(place, point, days, invoiced),
    )
    return None if found == Metering() else found


def of_group(peaks: Sequence[Odpocet]) -> Metering | None:
    peak = _highest(peaks, "max_kw")
    return Metering(max_kw=peak.max_kw, max_at=_moment(peak.max_at)) if peak else None


def _last_year(place: Place, point: OdberneMiesto, days: Period, invoiced: Invoiced) -> Decimal | None:
    """The customer's own: from the workbook, or else from the ledger, since old rows may be removed."""
    first = add_months(days.from_, -12)
    then = Period(first, max(first, add_months(days.to + DAY, -12) - DAY))
    if first not in place.days:
        return None
    if (kwh := _energy_in(point.readings, then)) is not None:
        return kwh
    return _energy_in(
        list({each.period: each for found in invoiced(place.key, then) for each in found}.values()), then
    )


def _energy_in(readings: Sequence[Odpocet], days: Period) -> Decimal | None:
    """Only if readings of exactly these days tell it."""
    own = [each for each in readings if days.from_ <= each.from_ and each.to <= days.to]
    return (
        _sum([each.active_kwh() for each in own])
        if sum(each.period.days for each in own) == days.days
        else None
    )


def _sum(values: Sequence[Decimal | None]) -> Decimal | None:
    return trimmed(sum(filter(None, values), Decimal(0))) if values and None not in values else None


def _highest(readings: Sequence[Odpocet], key: str) -> Odpocet | None:
    measured = (each for each in readings if getattr(each, key) is not None)
    return max(measured, key=lambda each: getattr(each, key), default=None)


def _moment(text: str | None) -> str:
    """Without the file that it is from."""
    return (text or "").partition(" (")[0]


def _terms(point: OdberneMiesto, days: Period, *, in_kw: bool) -> Iterator[str]:
    """Those of the first day, and then each that changes."""
    before: list[str] = []
    for stretch in days.cut(era.since for era in point.eras):
        terms = list(_capacities(point, stretch.from_, in_kw))
        for term in (term for term in terms if term not in before):
            yield Printed.since(day=stretch.from_, terms=term).text("sk") if before else term
        before = terms


def _capacities(point: OdberneMiesto, day: date, in_kw: bool) -> Iterator[str]:
    """`in_kw` also gives the kW that amps stand for, since a peak is held against those."""
    zmluva = point.era_on(day).zmluva
    if isinstance(zmluva.istic, Istic):
        yield Printed.istic(value=str(zmluva.istic).replace("x", "×")).text("sk")
    if zmluva.mrk_kw:
        yield Printed.mrk(value=measure(zmluva.mrk_kw, "kW")).text("sk")
    elif in_kw and (kw := _in_kw(lambda: point.terms_on(day).mrk())):
        yield Printed.mrk(value=kw).text("sk")
    if rk := zmluva.rk:
        kw = _in_kw(lambda: point.terms_on(day).rk()) if in_kw and rk.a is not None else ""
        yield Printed.rk(value=" = ".join(filter(None, (rk_text(rk, "sk"), kw)))).text("sk")
    if (plant := zmluva.odovzdavacie_miesto) and plant.mrk_kw:
        yield Printed.feed_mrk(value=measure(plant.mrk_kw, "kW")).text("sk")
    if zmluva.transformer and (losses := zmluva.transformer.losses_pct):
        yield Printed.losses(value=measure(losses, "%")).text("sk")


def _in_kw(capacity: Callable[[], Quantity]) -> str:
    """Nothing, where the rate converts no amps."""
    try:
        return measure(capacity().value, "kW")
    except SadzobnikError:
        return ""


def _registers(place: Place, reading: Odpocet, states: States) -> Iterator[Register]:
    said = states.get(reading.period, {})
    bands = {"": reading.active_kwh()} if reading.kwh_vt is None or "closing" in said else {}
    for band, kwh in (bands | {"VT": reading.kwh_vt, "NT": reading.kwh_nt}).items():
        if kwh is not None:
            key = f"_{band.lower()}" if band else ""
            closing = said.get(f"closing{key}")
            yield Register(
                from_=reading.from_,
                to=reading.to,
                meter=str(said.get("meter") or place.cell("meter_number")),
                band=band,
                opening=said.get(f"opening{key}"),
                closing=closing,
                multiplier=None if closing is None else trimmed(said.get("multiplier", Decimal(1))),
                kwh=trimmed(kwh),
                estimated=reading.estimated,
            )


def _joined(registers: Sequence[Register]) -> tuple[Register, ...]:
    """A register that runs on from one reading to the next is one row."""
    rows: list[Register] = []
    latest: dict[str, int] = {}
    for each in registers:
        if (at := latest.get(each.band)) is not None and _runs_on(last := rows[at], each):
            rows[at] = replace(last, to=each.to, closing=each.closing, kwh=last.kwh + each.kwh)
        else:
            latest[each.band] = len(rows)
            rows.append(each)
    return tuple(rows)


def _runs_on(one: Register, other: Register) -> bool:
    is_same = (one.meter, one.multiplier, one.estimated) == (other.meter, other.multiplier, other.estimated)
    return is_same and (one.to + DAY, one.closing) == (other.from_, other.opening)
