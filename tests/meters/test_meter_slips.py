"""Spoil any one row of a good file, and the bill is unchanged, refused or warned about."""

import random
from datetime import date, timedelta
from decimal import Decimal
from itertools import accumulate

import pytest
from meter_files import AUTUMN, SPRING, comma, quarters, save

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.files.points import point_from_dict
from sadzobnik.meters import metered, read_meters

X2 = {"sadzba": "X2", "mrk_kw": 1100, "rk": {"kw": 900, "months": 12}}
D2 = {"sadzba": "D2", "istic": "3x25"}
MONTH_ENDS = [date(2026, month, 1) - timedelta(1) for month in range(1, 8)]
STATE, MULTIPLIER = "{state}", "{by}"


def profile(header, line, first=date(2026, 1, 13), opening=None):
    load = quarters(first, 2)
    states = accumulate(q.kw / 4 for q in load)
    rows = [(line(q), 50_000 + state) for q, state in zip(load, states, strict=True)]
    rows[:0] = [(f"{load[0].start:%d.%m.%Y %H:%M};{opening}", 50_000)] if opening else []
    return X2, first, first + timedelta(1), header, rows


def monthly(header, line, opening=False):
    rows = [(line(day, 9 + day.month % 3), 500 + 11 * at) for at, day in enumerate(MONTH_ENDS)]
    return D2, date(2026, 1, 1), MONTH_ENDS[-1], header, rows[not opening :]


def daily(header, line, opening=False):
    days = [date(2026, 1, 31) + timedelta(n) for n in range(29)]
    rows = [(line(day, 5 + day.day * 7 % 5), 500 + 8 * at + at % 3) for at, day in enumerate(days)]
    return D2, days[1], days[-1], header, rows[not opening :]


def start(q):
    return f"{q.start:%d.%m.%Y %H:%M}"


def end(q):
    return f"{q.end:%d.%m.%Y %H:%M}"


SSD = "Dátum a čas merania;1.5.0 - Činný odber (kW)"
FILES = {
    "starts": profile("Od;Odber (kW)", lambda q: f"{start(q)};{q.sk}"),
    "ends": profile(SSD, lambda q: f"{end(q)};{q.sk}"),
    "spring": profile(SSD, lambda q: f"{end(q)};{q.sk}", SPRING),
    "autumn": profile("Od;Odber (kW)", lambda q: f"{start(q)};{q.sk}", AUTUMN + timedelta(1)),
    "closing midnight": profile(SSD, lambda q: f"{q.start:%d.%m.%Y} {q.end:%H:%M};{q.sk}"),
    "24:00": profile(
        "Čas;Odber kW", lambda q: f"{q.start:%d.%m.%Y} {q.end:%H:%M};{q.sk}".replace("00:00", "24:00")
    ),
    "periods": profile("Dátum;Perióda;Odber (kW)", lambda q: f"{q.start:%d.%m.%Y};{q.period};{q.sk}"),
    "merged dates": profile(
        "Dátum;Od;Odber (kW)", lambda q: f"{q.start.date() if q.period == 1 else ''};{q.start:%H:%M};{q.sk}"
    ),
    "plain": profile("id,start,kw", lambda q: f"hala,{q.start.isoformat()},{q.kw}"),
    "register": profile("Čas;Odber (kWh)", lambda q: f"{end(q)};{STATE}", opening=STATE),
    "register beside": profile("Do;Stav (kWh);Odber (kWh)", lambda q: f"{end(q)};{STATE};{comma(q.kw / 4)}"),
    "multiplied": profile("Od;Odber (kW);Násobiteľ", lambda q: f"{start(q)};{comma(q.kw / 40)};{MULTIPLIER}"),
    "months": monthly("Mesiac;Odber (kWh);Násobiteľ", lambda day, kwh: f"{day:%m/%Y};{kwh};{MULTIPLIER}"),
    "monthly states": monthly("Dátum;Stav;Násobiteľ", lambda day, _: f"{day};{STATE};{MULTIPLIER}", True),
    "days": daily("Dátum;Odber (kWh)", lambda day, kwh: f"{day};{kwh}"),
    "daily states": daily("Dátum;1.8.0", lambda day, _: f"{day} 23:59;{STATE}", True),
}


def written(row, state=None, by="40"):
    return row[0].format(state=comma(Decimal(row[1])) if state is None else state, by=by)


def slips(rows, dice):
    lines, last = [written(row) for row in rows], len(rows) - 1
    for at in {0, 1, last, *(at for at in (9, 95, 96) if at < last), *dice.sample(range(last), 3)}:
        before, after = lines[:at], lines[at + 1 :]
        yield f"{at} dropped", before + after
        for to in (0, last, dice.randrange(last)):
            yield f"{at} moved to {to}", [*(before + after)[:to], lines[at], *(before + after)[to:]]
            yield f"{at} repeated at {to}", [*lines[:to], lines[at], *lines[to:]]
        if STATE in rows[at][0]:
            yield f"{at} zeroed", [*before, written(rows[at], state=0), *after]
        for by in ("", "0", "1", "400", "#REF!") if MULTIPLIER in rows[at][0] else ():
            yield f"{at} times {by!r}", [*before, written(rows[at], by=by), *after]


@pytest.mark.parametrize("name", FILES)
def test_one_spoilt_row_never_changes_a_bill_in_silence(tmp_path, name):
    terms, since, until, header, rows = FILES[name]
    point = point_from_dict({"id": "hala", "sustava": "hydro-gen", "since": since, "until": until, **terms})

    def billed(lines):
        read, warnings = metered(point, read_meters(save(tmp_path / "m.csv", header, *lines)))
        amounts = [(line.code, line.period, line.amount) for each in read.bill() for line in each.lines]
        return amounts, {warning.text() for warning in warnings}

    right, usual = billed(map(written, rows))
    for slip, lines in slips(rows, random.Random(name)):
        try:
            amounts, warnings = billed(lines)
        except InputError:
            continue
        assert amounts == right or warnings - usual, slip
