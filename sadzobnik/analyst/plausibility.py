"""Rates and prices that can be billed, but look like a slip of the pen."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from sadzobnik.domain.sadzba import PER_POINT, Sadzba
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.rules.changes.eligibility import TemporaryConnection, Unmetered
from sadzobnik.rules.charges.fee import Fee
from sadzobnik.rules.reading.extension import states
from sadzobnik.rules.reading.rulebook import Rulebook

from .comparing import comparable
from .findings import Said
from .phrases import Found, Lack
from .values import Steps, is_tariff, kind_of, tariffs

# A figure that is off this many times over is more likely in the wrong unit.
_SUSPECT_FACTOR = 10
# The level of each rate that Decree 154/2024, § 22(7)–(9), names, and whether it is for households.
_NAMED = {r"X1": ("VVN", False), r"X2": ("VN", False), r"C\d+": ("NN", False), r"D\d": ("NN", True)}
# From the cheapest to the dearest.
_ORDERS = (("pristup_12", "pristup_3", "pristup_1"), ("distribucia_nt", "distribucia"))


def doubts(book: Rulebook) -> Iterator[Said]:
    for sadzba in book.rozhodnutie.sadzby.values():
        yield from _unpriced(sadzba, book)
        yield from _misnamed(sadzba, book)
    yield from odd_sizes(book)


def odd_sizes(book: Rulebook) -> Iterator[Said]:
    """A figure that has `evidence` is as the analyst means it."""
    explained = {figure.key for figure in book.figures if figure.evidence}
    for key, said in (*_far_from_parent(book), *_far_from_shipped(book), *_out_of_order(book)):
        if key not in explained:
            yield key, said


def _lacking(sadzba: Sadzba) -> Iterator[str]:
    if not (sadzba.pristup or sadzba.pristup_12 or sadzba.all(TemporaryConnection)):
        yield "pristup"
    if not (sadzba.distribucia or sadzba.all(Unmetered)):
        yield "distribucia"
    if sadzba.nt_hours and not sadzba.distribucia_nt:
        yield "distribucia_nt"


def _unpriced(sadzba: Sadzba, book: Rulebook) -> Iterator[Said]:
    before = book.parent.rozhodnutie.sadzby.get(sadzba.name) if book.parent else None
    meant = {*book.no_rule_for[sadzba.name], *(_lacking(before) if before else ())}
    for key in _lacking(sadzba):
        if key not in meant:
            yield f"sadzby.{sadzba.name}", Found.no_price(key=key, lack=Lack[key])


def _misnamed(sadzba: Sadzba, book: Rulebook) -> Iterator[Said]:
    key = f"sadzby.{sadzba.name}"
    for name, (level, household) in _NAMED.items():
        if re.match(rf"{name}\b", sadzba.name, re.IGNORECASE):
            if sadzba.level != level:
                yield f"{key}.level", Found.other_level(level=sadzba.level, usual=level)
            if household and not states(book.data, "sadzby", sadzba.name, "household"):
                yield key, Found.not_household()


def _is_far(one: Quantity, other: Quantity) -> bool:
    low, high = sorted((one, other))
    return bool(high.value) and low.value * _SUSPECT_FACTOR <= high.to(low.unit)


def _far_from_parent(book: Rulebook) -> Iterator[Said]:
    if not book.parent:
        return
    before = {figure.key: figure.quantity for figure in book.parent.figures}
    for figure in book.figures:
        key, new, old = figure.key, figure.quantity, before.get(figure.key)
        # A row of percentages may have moved within its table.
        is_watched = is_tariff(new) or (new.unit == "%" and "[" not in key)
        if is_watched and old and old.value and comparable(old, new) and _is_far(old, new):
            yield key, Found.far_off(new=new, old=old, parent=book.parent.rozhodnutie.number)


def _role(steps: Steps, book: Rulebook) -> Steps:
    """What a price is for, whatever its rate or rule is called."""
    section, name, key = steps[:3]
    return kind_of(book.rules[str(name)]) if section == "rules" else section, key


@cache
def _shipped() -> list[tuple[Steps, Quantity]]:
    books = Rulebooks.load().books.values()
    return [(_role(steps, book), price) for book in books for steps, price in tariffs(book) if price.value]


def _is_outside(price: Quantity, like: list[Quantity]) -> bool:
    return _is_far(price, min(max(price, min(like)), max(like)))


def _is_dearest(fee: Quantity, shipped: list[Quantity]) -> bool:
    """A fee above every shipped price is likely one per MWh or MW that was written per kWh or kW."""
    return fee.unit != PER_POINT and fee > max(shipped)


def _far_from_shipped(book: Rulebook) -> Iterator[Said]:
    """For the prices that have no like in a parent."""
    before = dict(tariffs(book.parent)) if book.parent else {}
    for steps, price in tariffs(book):
        if comparable(before.get(steps), price) or not price.value:
            continue
        is_fee = steps[0] == "rules" and isinstance(book.rules[str(steps[1])], Fee)
        like = [
            each
            for role, each in _shipped()
            if (is_fee or role == _role(steps, book)) and comparable(each, price)
        ]
        if like and (_is_dearest if is_fee else _is_outside)(price, like):
            yield price.source or "", Found.unusual_price(price=price, low=min(like), high=max(like))


def _out_of_order(book: Rulebook) -> Iterator[Said]:
    for name, sadzba in book.rozhodnutie.sadzby.items():
        for cheap, dear in (pair for order in _ORDERS for pair in pairwise(order)):
            low, high = getattr(sadzba, cheap), getattr(sadzba, dear)
            if low and high and low > high:
                yield f"sadzby.{name}.{cheap}", Found.swapped(price=low, other=dear, other_price=high)
