"""Whatever is written under any key of a rulebook, the answer is a result or one of our errors.

The suite tries a sample. Running this file tries every value at every one;
the arguments `3 7` run only the fourth of seven parts.
"""

import re
import sys
import traceback
from contextlib import suppress
from copy import deepcopy
from datetime import date, datetime
from decimal import Decimal

import pytest

from sadzobnik import Rulebooks, SadzobnikError, analyst, point_from_dict
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.reports.invoice import invoices_text

GONE = object()
WRONG = [
    *(GONE, "", "x", "-", "-1", True, False, 0, 1, -1, 13, 1000, 10**40, 0.5),
    *map(Decimal, ("NaN", "Infinity", "1E+999", "1E-999", "0.0")),
    *([], [[]], ["x"], [1], [{}], {}, {"value": []}, {"clause": 1}, {1: 2}, None),
    *(date(1, 1, 1), date(2199, 12, 31), datetime(2026, 1, 1, 12)),
]
UNITS = ["EUR/month", "EUR/month/A", "EUR/MW/month", "EUR/MWh", "EUR/A/month/%", "kW"]
YEARS = {"0162/2026/E": 2026, "0154/2021/E": 2021, "0144/2015/E": 2015, "0139/2012/E": 2012}


def sites(value, path=()):
    steps = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for step, item in steps:
        yield (*path, step), item
        yield from sites(item, (*path, step))


def plausible(path, value, data):
    """Values that the reader is likely to accept, and that the engine must then cope with."""
    if isinstance(value, str) and (figure := re.fullmatch(r"[\d.]+ (.+)", value)):
        yield from (f"{number} {figure[1]}" for number in ("0", "999999999999", f"0.{1:020}"))
        yield from (f"1 {unit}" for unit in UNITS)
    if path[-1] in ("exempt", "charges"):
        yield from ([code] for code in Code.__members__)
    if path[-1] == "level":
        yield from ("VVN", "VN", "NN")
    if path[-1] in ("sadzba", "becomes"):
        yield from data["sadzby"]
    if len(path) == 2 and path[0] == "rules":
        yield {**value, "applies_to": ["business", "household"], "except": []}
    if len(path) == 2 and path[0] == "sadzby":
        yield {**value, "household": not value.get("household")}
        yield from ({**other, "clause": value["clause"]} for other in data["sadzby"].values())
        yield from ({**value, key: "1 EUR/kW/month"} for key in ("pristup", "pristup_kw"))
        yield {**value, "distribucia_nt": "1 EUR/kWh"}


def mutations():
    """One place of each sort: every key of every rate, and of every kind of rule."""
    seen = set()
    for number in YEARS:
        data = Rulebooks.load().book(number).data
        for path, value in sites(data):
            owner = data["rules"][path[1]]["kind"] if path[0] == "rules" and path[1:] else path[1:2]
            steps = [step if isinstance(step, str) else 0 for step in path[2:]]
            is_common = path[2:3] in (("kind",), ("clause",), ("applies_to",), ("except",), ("evidence",))
            sort = (path[0], None if is_common else owner, *steps)
            if sort not in seen:
                seen.add(sort)
                yield from ((number, path, each) for each in [*plausible(path, value, data), *WRONG])


def mutated(number, path, value):
    """A whole copy that takes over on 1 November, with one thing changed."""
    data = deepcopy(dict(Rulebooks.load().book(number).data))
    table = data = data | {"number": "9001/2099/E", "from": date(YEARS[number], 11, 1)}
    for step in path[:-1]:
        table = table[step]
    if value is GONE:
        del table[path[-1]]
    else:
        table[path[-1]] = value
    return data


def points(sadzba, sustava, year):
    """Contracts that begin before the change and after it, each with the requests that it then makes."""
    on_nn, rk = sadzba.level == "NN", {"kw": 30, "months": 12}
    contract = {"istic": "3x63", "metering": "A"} if on_nn else {"mrk_kw": 40, "rk": rk}
    if not sadzba.has_rk:
        contract.pop("rk", None)
    read = {"kwh_vt": 700, "kwh_nt": 300, "max_kw": 60, "kvarh_ind": 900, "kvarh_cap": 5, "feed_max_kw": 300}
    transformer = {"kva": 630, "kv": 22, "plechy": "nove", "capacitor_a": [1, 1, 1]}
    extras = [{}, {"odovzdavacie_miesto": {"mrk_kw": 250, "installed_kw": 250}}]
    extras += (
        []
        if on_nn
        else [{"transformer": transformer}, {"nadstandard": True}, {"traction": "member", "rk": None}]
    )
    day = {"requested": f"{year}-11-02", "effective": f"{year}-12-01"}
    events = [
        {"type": "change_rk", "rk": {"kw": 25, "months": 1}, **day},
        {"type": "change_mrk", **({"istic": "3x25"} if on_nn else {"mrk_kw": 90}), **day},
        {"type": "change_sadzba", "sadzba": "D2" if sadzba.household else "X2-S", **day},
        {"type": "skusobna_prevadzka", "until": f"{year}-12-31", "purpose": "both", **day},
        {"type": "waive", "what": "prekrocenie", "month": f"{year}-12"},
    ]
    for first in (10, 11):
        months = Period(date(year, first, 1), date(year, 12, 31)).months()
        readings = [{"from": month.from_, "to": month.to, **read} for month in months]
        base = {"id": "p", "sustava": sustava, "since": months[0].from_, "sadzba": sadzba.name, **contract}
        for more in [*extras, *({"events": [event]} for event in events)]:
            yield {key: value for key, value in {**base, **more, "readings": readings}.items() if value}


def exercise(number, path, value):
    """Returns how many invoices were made under the changed rulebook."""
    try:
        rulebooks = Rulebooks.load().adding([("mutant.toml", mutated(number, path, value))])
    except SadzobnikError as error:
        assert error.text("en").startswith("mutant.toml: ") and error.text("sk")
        return 0
    [new], old = rulebooks.books.keys() - Rulebooks.load().books.keys(), rulebooks.book(number)
    analyst.price_list(new, rulebooks).text("sk")
    analyst.diff(number, new, rulebooks).text()
    rates, billed = list(old.rozhodnutie.sadzby.values()), 0
    if path[0] == "sadzby" and path[1:]:
        rates = [rate for rate in rates if rate.name == path[1]]
    elif path[0] == "rules" and path[2:]:
        rates = [rate for rate in rates if old.rules[path[1]] in rate.rules][:2]
    for data in (p for rate in rates for p in points(rate, old.rozhodnutie.sustava, YEARS[number])):
        with suppress(SadzobnikError):
            point = point_from_dict(data, rulebooks)
            invoices = point.bill()
            billed += sum(new in invoice.decisions for invoice in invoices)
            invoices_text(invoices[-1:], "en", False)
            point.settle(YEARS[number])
    return billed


@pytest.mark.parametrize("part", range(2))
def test_no_mutation_gives_a_traceback(part):
    billed = [exercise(*mutation) for mutation in list(mutations())[part * 97 :: 401]]
    assert any(billed) and not all(billed)


if __name__ == "__main__":
    part, parts = map(int, sys.argv[1:] or (0, 1))
    tried, crashed = list(mutations())[part::parts], 0
    for mutation in tried:
        try:
            exercise(*mutation)
        except Exception as error:
            crashed += 1
            print(mutation, repr(error), traceback.extract_tb(error.__traceback__)[-1], flush=True)
    print(f"{crashed} of {len(tried)} mutations crashed")
    sys.exit(crashed > 0)
