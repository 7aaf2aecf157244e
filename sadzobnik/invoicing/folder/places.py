"""A row of the sheet of points, with all that the folder says of it."""

from datetime import date
from functools import cached_property

from attrs import define, field

from sadzobnik import OdberneMiesto, Period
from sadzobnik.files.lists.book import ListedPoint
from sadzobnik.files.tables.titles import fold_id

from ..documents import Advance, Customer
from .own_lines import OwnLine


@define(eq=False)
class Place:
    listed: ListedPoint
    point: OdberneMiesto
    own_lines: list[OwnLine] = field(factory=list)
    # Each with the day that it belongs to, which may be outside the contract.
    advances: list[tuple[date, Advance]] = field(factory=list)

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

    def deductions(self) -> list[tuple[date, Advance]]:
        """Each advance with the day of the contract whose invoice settles it."""
        return [(min(max(day, self.days.from_), self.days.to), advance) for day, advance in self.advances]


@define(eq=False)
class Account:
    """A customer whose rows are all sound."""

    customer: Customer
    places: list[Place] = field(factory=list)
