"""Made-up meter files. The expected figures are worked out here, with the standard library's clock."""

from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

import openpyxl
import pytest

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.meters import MeterOptions, read_meters

ZONE = ZoneInfo("Europe/Bratislava")
QUARTER = timedelta(minutes=15)
EIC, OTHER_EIC = "24ZZS0000000001V", "24ZZS0000000002T"
ORDINARY, SPRING, AUTUMN = date(2026, 1, 13), date(2026, 3, 28), date(2026, 10, 24)


class Quarter:
    def __init__(self, instant, period):
        self.start, self.end = instant.astimezone(ZONE), (instant + QUARTER).astimezone(ZONE)
        # The end as a clock shows it that is changed only afterwards.
        self.wall_end = self.start.replace(tzinfo=None) + QUARTER
        self.utc, self.period = instant, period
        self.kw = Decimal(int(instant.timestamp()) // 900 * 7919 % 100_003) / 100
        self.sk = comma(self.kw)


def comma(number):
    return str(number).replace(".", ",")


def quarters(first=ORDINARY, days=3):
    found = []
    for day in (first + timedelta(n) for n in range(days)):
        start = datetime(day.year, day.month, day.day, tzinfo=ZONE)
        count = int((start + timedelta(1)).timestamp() - start.timestamp()) // 900
        found += [Quarter(start.astimezone(UTC) + n * QUARTER, n + 1) for n in range(count)]
    return found


def energy(load):
    return sum(quarter.kw for quarter in load) / 4


def save(path, *lines, encoding="utf-8"):
    path.write_bytes("\r\n".join([*lines, ""]).encode(encoding))
    return path


def simple(path, load, header="Začiatok;Odber (kW)", title=()):
    return save(path, *title, header, *(f"{q.start:%d.%m.%Y %H:%M};{q.sk}" for q in load))


def workbook(path, merged=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for cells in merged:
        book.worksheets[0].merge_cells(cells)
    book.save(path)
    return path


def read(paths, id=None, within=None, **options):
    data = read_meters(paths, MeterOptions(**options))
    return data.readings(id or next(iter(data.ids), "hala"), within=within)


def refusal(paths, id=None, **options):
    with pytest.raises(InputError) as caught:
        read(paths, id, **options)
    assert caught.value.text("sk") != caught.value.text("en")
    return str(caught.value)


def warnings_of(metered):
    return "\n".join(warning.text() for warning in metered.warnings)


def assert_holds(metered, load):
    peak = max(load, key=lambda quarter: quarter.kw)
    highest = max(metered.readings, key=lambda reading: reading.max_kw)
    assert (metered.readings[0].from_, metered.readings[-1].to) == (
        load[0].start.date(),
        load[-1].start.date(),
    )
    assert sum(reading.kwh for reading in metered.readings) == energy(load)
    assert highest.max_kw == peak.kw
    assert highest.max_at.startswith(f"{peak.start:%Y-%m-%d %H:%M}")
