"""Rate X2 of 0162/2026/E as the peers are told it, and made-up months to bill on it."""

import random
from decimal import Decimal
from typing import Any, NamedTuple

from sadzobnik.domain.basics.period import Period

# Written out here, so that the peers check the rulebook's figures too. Euros per kWh, kW or kVArh.
PRICES = {
    "pristup": "4.9417",
    "distribucia": "0.010315",
    "straty": "0.004629",
    "prekrocenie_rk": "33.1939",
    "prekrocenie_mrk": "99.5818",
    "jalova_dodavka": "0.0166",
}
CHARGES = (*PRICES, "ucinnik")
SHARE_OF_DISTRIBUTION = "0.66807"
# The surcharge up to each tg φ, as far as the made-up months reach.
SURCHARGES = {
    "0.346": "0",
    "0.379": "0.0301",
    "0.410": "0.0610",
    "0.440": "0.0926",
    "0.470": "0.1250",
    "0.498": "0.1579",
}
MONTHS = Period.year(2026).months()
Amounts = dict[str, Decimal]


class Month(NamedTuple):
    kwh: int
    max_kw: int
    kvarh_ind: int
    kvarh_cap: int
    rk_kw: int
    mrk_kw: int


def years(count: int) -> list[list[Month]]:
    """Half of the months exceed the RK, one in six the MRK, and half miss the power factor."""
    dice = random.Random(2026)

    def month(rk: int) -> Month:
        kwh = rk * dice.randint(250, 450)
        reactive = kwh * dice.randint(200, 495) // 1000, kwh * dice.randint(0, 200) // 10_000
        return Month(kwh, rk * dice.randint(70, 130) // 100, *reactive, rk, rk * 6 // 5)

    return [[month(rk) for _ in MONTHS] for rk in (dice.randint(50, 6000) for _ in range(count))]


def contract(id: str, rk_kw: int, mrk_kw: int) -> dict[str, Any]:
    terms = {"sadzba": "X2", "mrk_kw": mrk_kw, "rk": {"kw": rk_kw, "months": 12}}
    return {"id": id, "sustava": "hydro-gen", "since": "2026-01-01", **terms}


def point(id: str, months: list[Month]) -> dict[str, Any]:
    """The point file of a point that was read in the first months of the year."""
    readings = [
        {"from": str(days.from_), "to": str(days.to), **dict(zip(Month._fields[:4], month, strict=False))}
        for days, month in zip(MONTHS, months, strict=False)
    ]
    return contract(id, months[0].rk_kw, months[0].mrk_kw) | {"readings": readings}
