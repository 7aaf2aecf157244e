"""The operator's own lines, such as the electricity, excise or meter rent."""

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
from sadzobnik.files.lists.items import Item as Row
from sadzobnik.files.tables.titles import fold, fold_id

from ..documents import trimmed
from ..phrases import Fault, Paper

_MOST_FOR_KWH = 1


@frozen(eq=False)
class OwnLine:
    name: str
    price: Decimal
    per: str
    days: Period
    # Folded ids; all points if empty.
    points: frozenset[str]
    vat: Decimal | None
    reference: str
    row: Row

    @cached_property
    def key(self) -> str:
        """The name, however its capitals and accents are typed."""
        return fold(self.name)

    @property
    def is_implausible(self) -> bool:
        return self.per == "kWh" and abs(self.price) >= _MOST_FOR_KWH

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
            if (vat := values.get("vat")) and not 1 <= vat <= 100:
                raise InputError(Fault.bad_vat(value=vat), "vat")
            days = ordered(values["from"], values.get("to", date.max), "to")
        points = frozenset(map(fold_id, values.get("id", ())))
        reference = " ".join(values.get("reference", Paper.as_agreed.sk).split())
        vat = None if vat is None else trimmed(vat)
        return cls(name, trimmed(values["price"]), values["per"], days, points, vat, reference, row)


def in_force(lines: Sequence[OwnLine], days: Period) -> Iterator[tuple[OwnLine, Period]]:
    """Each of a point's lines with its days. Of two with one name, that which lists the point wins."""
    current = [line for line in lines if line.days & days]
    for key in dict.fromkeys(line.key for line in current):
        namesakes = [line for line in current if line.key == key]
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
        raise second.row.error(Fault.two_prices(name=quoted(first.name), day=day, row=first.row.row), "from")
    return rivals[0] if rivals else None


def lapsed(lines: Sequence[OwnLine], days: Period, period: Period) -> Iterator[OwnLine]:
    """A point's lines that end in a period or on its eve, with no price for the point's days after them."""
    for line in lines:
        if period.from_ - DAY <= line.days.to < period.to and line.days & days:
            after = line.days.to + DAY
            if after in days and not any(other.key == line.key and after in other.days for other in lines):
                yield line
