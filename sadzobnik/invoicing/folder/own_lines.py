"""The operator's own lines, such as the electricity, excise or meter rent."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import Self

from attrs import frozen

from sadzobnik import InputError, Period
from sadzobnik.domain.basics.errors import located, quoted
from sadzobnik.domain.basics.period import DAY
from sadzobnik.domain.basics.values import ordered, to_number, to_text
from sadzobnik.files.lists.items import Item as Row
from sadzobnik.files.tables.titles import fold_id

from ..documents import trimmed
from ..phrases import Fault, Paper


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
    for name in dict.fromkeys(line.name.casefold() for line in current):
        namesakes = [line for line in current if line.name.casefold() == name]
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


def lapsed(lines: Sequence[OwnLine], period: Period) -> Iterator[OwnLine]:
    """The lines for all points that end just before a period's last day, with no price after them."""
    general = [line for line in lines if not line.points]
    for line in general:
        if period.from_ - DAY <= line.days.to < period.to and not any(
            other.name.casefold() == line.name.casefold() and line.days.to + DAY in other.days
            for other in general
        ):
            yield line
