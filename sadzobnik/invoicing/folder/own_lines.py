"""The operator's own lines, such as the electricity, meter rent or a fee for reconnecting."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Self

from attrs import frozen

from sadzobnik import InputError, Period
from sadzobnik.domain.basics.errors import located, quoted
from sadzobnik.domain.basics.period import DAY
from sadzobnik.domain.basics.values import ordered, to_number, to_text
from sadzobnik.files.lists.book import ListedPoint
from sadzobnik.files.lists.items import Item as Row
from sadzobnik.files.tables.titles import fold, fold_id

from ..documents import trimmed
from ..outputs.phrases import Lacks
from ..phrases import Fault, Paper

ONCE = "once"
_MOST_FOR_KWH = 1
_ANY_CODE = re.compile(r"[(\[]?(VATEX[\w-]*)[)\]]?[\s,;:]*", re.IGNORECASE)
# The grounds of the VAT directive on which a domestic supply can be exempt.
_CODE = re.compile(r"VATEX-EU-(79-C|132(-1[A-Q])?|135-1)")


@frozen(eq=False)
class OwnLine:
    name: str
    price: Decimal
    per: str
    days: Period
    # Folded ids; all points if empty.
    points: frozenset[str]
    # Blank for the general rate, and 0 for an exempt supply.
    vat: Decimal | None
    is_outside_vat: bool
    exemption: str
    vatex: str
    reference: str
    row: Row

    @cached_property
    def key(self) -> str:
        """The name, however its capitals and accents are typed."""
        return fold(self.name)

    @property
    def is_implausible(self) -> bool:
        return self.per == "kWh" and abs(self.price) >= _MOST_FOR_KWH

    def vat_beside(self, general: Decimal | None) -> Decimal | None:
        """`general` is `None` if the operator is not registered for VAT."""
        if general is None or self.is_outside_vat:
            return None
        return general if self.vat is None else self.vat

    def require_contract(self, rows: Sequence[ListedPoint]) -> None:
        """No invoice is for a day outside a point's contracts, so a charge on that day would be lost."""
        covered = {fold_id(row.id or "") for row in rows if self.days.from_ in row.days}
        for row in rows if self.per == ONCE else ():
            if fold_id(row.id or "") not in covered:
                raise self.row.error(Lacks.contract(id=quoted(row.id)), "from")

    @classmethod
    def of(cls, row: Row) -> Self:
        if row.fault:
            raise row.fault
        values = row.values
        with row.located():
            with located("price"):
                to_number(abs(values["price"]))
            with located("name"):
                name = " ".join(to_text(values["name"]).split())
            is_outside = values.get("vat") == "outside"
            if (vat := None if is_outside else values.get("vat")) and not 1 <= vat <= 100:
                raise InputError(Fault.bad_vat(value=vat), "vat")
            days = _days(values["from"], values.get("to"), values["per"])
            with located("exemption"):
                why = _exemption(values.get("exemption", ""), is_outside, is_exempt=vat == 0)
        points = frozenset(map(fold_id, values.get("id", ())))
        reference = " ".join(values.get("reference", Paper.as_agreed.sk).split())
        vat = None if vat is None else trimmed(vat)
        return cls(
            name, trimmed(values["price"]), values["per"], days, points, vat, is_outside, *why, reference, row
        )


def _days(first: date, last: date | None, per: str) -> Period:
    if per == ONCE and last not in (None, first):
        raise InputError(Lacks.one_day(), "to")
    return ordered(first, first if per == ONCE else last or date.max, "to")


def _exemption(text: str, is_outside: bool, *, is_exempt: bool) -> tuple[str, str]:
    """The words, and the VATEX code that stood among them."""
    if text and not (is_outside or is_exempt):
        raise InputError(Lacks.bears_vat())
    code = found[1].upper() if (found := _ANY_CODE.search(text)) else ""
    if code and not _CODE.fullmatch(code) and (code, is_outside) != ("VATEX-EU-O", True):
        raise InputError(Lacks.bad_vatex(value=quoted(code)))
    return " ".join(_ANY_CODE.sub("", text).split()).strip(" ,;"), code if _CODE.fullmatch(code) else ""


def in_force(lines: Sequence[OwnLine], days: Period) -> Iterator[tuple[OwnLine, Period]]:
    """Each of a point's lines with its days. Of two with one name, that which lists the point wins."""
    current = [line for line in lines if line.days & days]
    # A one-off charge takes the place of no price.
    for key in dict.fromkeys((line.key, line.per == ONCE) for line in current):
        namesakes = [line for line in current if (line.key, line.per == ONCE) == key]
        turns = [day for line in namesakes for day in (line.days.from_, min(line.days.to, days.to) + DAY)]
        runs: list[tuple[OwnLine, Period]] = []
        for part in days.cut(turns):
            if line := _winner([line for line in namesakes if part.from_ in line.days], part.from_):
                goes_on = runs and runs[-1][0] is line
                runs.append((line, Period(runs.pop()[1].from_ if goes_on else part.from_, part.to)))
        yield from runs


def _winner(lines: list[OwnLine], day: date) -> OwnLine | None:
    rivals = [line for line in lines if line.points] or lines
    if len(rivals) > 1:
        first, second, *_ = rivals
        if first.per == ONCE:
            raise second.row.error(Fault.charged_twice(row=first.row.row), "name")
        raise second.row.error(Fault.two_prices(name=quoted(first.name), day=day, row=first.row.row), "from")
    return rivals[0] if rivals else None


def lapsed(lines: Sequence[OwnLine], days: Period, period: Period) -> Iterator[OwnLine]:
    """A point's lines that end in a period or on its eve, with no price for the point's days after them."""
    for line in lines:
        if line.per != ONCE and period.from_ - DAY <= line.days.to < period.to and line.days & days:
            after = line.days.to + DAY
            if after in days and not any(other.key == line.key and after in other.days for other in lines):
                yield line
