"""A row of the sheet of points, with all that the folder says of it."""

from datetime import date
from functools import cached_property
from typing import NamedTuple

from attrs import define, field

from sadzobnik import OdberneMiesto, Period
from sadzobnik.files.lists.book import ListedPoint
from sadzobnik.files.lists.items import Item as Row
from sadzobnik.files.tables.titles import fold_id

from ..documents import Advance, Customer
from .own_lines import OwnLine


class Payment(NamedTuple):
    """A row of the sheet of advances."""

    # The day of the contract whose invoice deducts it.
    day: date
    advance: Advance
    row: Row


@define(eq=False)
class Place:
    listed: ListedPoint
    point: OdberneMiesto
    own_lines: list[OwnLine] = field(factory=list)
    payments: list[Payment] = field(factory=list)

    @cached_property
    def key(self) -> str:
        return fold_id(self.point.id)

    @cached_property
    def days(self) -> Period:
        return self.listed.days

    @property
    def meter_id(self) -> str:
        """What meter files call it."""
        return self.cell("meter_id") or self.point.id

    def cell(self, key: str) -> str:
        return str(self.listed.item.values.get(key, ""))

    def deducted_in(self, days: Period) -> tuple[Advance, ...]:
        found = (each.advance for each in self.payments if each.day in days)
        return tuple(sorted(found, key=lambda advance: (advance.paid, advance.amount)))


@define(eq=False)
class Account:
    """A customer with those of their rows that are sound."""

    customer: Customer
    places: list[Place] = field(factory=list)
