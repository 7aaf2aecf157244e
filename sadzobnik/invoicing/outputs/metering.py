"""What was measured at a point, in the words and the table that a document prints."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ..documents import Metering, Register
from . import words
from .phrases import Printed

_DAY = re.compile(r"(\d{4})-(\d\d)-(\d\d)")
_COLUMNS = (
    *(Printed.meter, Printed.days, Printed.band),
    *(Printed.opening, Printed.closing, Printed.multiplier, Printed.kwh),
)


def facts(metering: Metering) -> list[str]:
    """All but the registers. With no states there is no table, so the consumption stands here too."""
    said = [Printed.eic(value=metering.eic).text("sk")] if metering.eic else []
    said += metering.terms
    if not table(metering):
        said += map(_sentence, metering.registers)
    for name, unit, value, moment in (
        (Printed.max_kw, "kW", metering.max_kw, metering.max_at),
        (Printed.feed_max_kw, "kW", metering.feed_max_kw, metering.feed_max_at),
        (Printed.kvarh_ind, "kVArh", metering.kvarh_ind, ""),
        (Printed.kvarh_cap, "kVArh", metering.kvarh_cap, ""),
        (Printed.last_year, "kWh", metering.last_year_kwh, ""),
    ):
        if value is not None:
            said.append(name(value=words.measure(value, unit) + _when(moment)).text("sk"))
    return said


def table(metering: Metering) -> list[list[str]]:
    """The titles and a row for each register, without the columns that are empty."""
    if len(metering.registers) <= 2 and all(each.closing is None for each in metering.registers):
        return []
    rows = list(map(_cells, metering.registers))
    titles = [title for title in _COLUMNS if any(row[title] for row in rows)]
    return [[title.sk for title in titles], *([row[title] for title in titles] for row in rows)]


def sentences(metering: Metering) -> Iterator[str]:
    """The same with no table, for an e-invoice."""
    yield from facts(metering)
    yield from map(_sentence, metering.registers if table(metering) else ())


def _cells(register: Register) -> dict[Printed, str]:
    def figure(value: Decimal | None) -> str:
        return "" if value is None else words.number(value)

    used = words.measure(register.kwh, "kWh")
    return {
        Printed.meter: register.meter,
        Printed.days: register.period.text("sk"),
        Printed.band: register.band,
        Printed.opening: figure(register.opening),
        Printed.closing: figure(register.closing),
        Printed.multiplier: figure(register.multiplier),
        Printed.kwh: Printed.estimate(value=used).text("sk") if register.estimated else used,
    }


def _sentence(register: Register) -> str:
    cells = _cells(register)
    days, band = cells.pop(Printed.days), cells.pop(Printed.band)
    cells[Printed.kwh] = f"{band} {cells[Printed.kwh]} ({days})".lstrip()
    return ", ".join(f"{title.sk.lower()} {cell}" for title, cell in cells.items() if cell)


def _when(moment: str) -> str:
    said = _DAY.sub(lambda day: f"{int(day[3])}.\u00a0{int(day[2])}.\u00a0{day[1]}", moment)
    return f" ({said})" if said else ""
