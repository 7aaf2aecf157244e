"""Reserved capacity, and the self-renewing terms in which it runs."""

from datetime import date
from decimal import Decimal
from typing import Self

from attrs import evolve, field, frozen

from .basics.errors import InputError, unknown
from .basics.period import Period, add_months, months_between
from .basics.phrases import Problem
from .basics.values import DERIVED, naming, to_count, to_number
from .trace.phrases import Label
from .trace.quantity import Quantity, given

MONTHLY, QUARTERLY, YEARLY = TYPES = (1, 3, 12)


@frozen(kw_only=True, field_transformer=naming)
class RezervovanaKapacita:
    """An RK in kW or, on NN, in amps. `months` is its type on VVN and VN."""

    kw: Decimal | None = field(default=None, converter=to_number)
    a: Decimal | None = field(default=None, converter=to_number)
    months: int | None = field(default=None, converter=to_count)

    since: date = field(default=date.min, metadata=DERIVED, eq=False, repr=False)
    type_since: date = field(default=date.min, metadata=DERIVED, eq=False, repr=False)
    source: str = field(default="rk", metadata=DERIVED, eq=False, repr=False)
    # Set where a clause, and not the customer, gave the value.
    imposed: Quantity | None = field(default=None, metadata=DERIVED, repr=False)
    # Set while the RK is the peak of this last trial month, until the customer orders one.
    awaits_order: Period | None = field(default=None, metadata=DERIVED, repr=False)
    # Set when the term began as if the one before had run its course.
    renewed: bool = field(default=False, metadata=DERIVED, eq=False, repr=False)

    def __attrs_post_init__(self) -> None:
        if self.imposed is None and self.awaits_order is None and (self.kw is None) == (self.a is None):
            raise InputError(Problem.exactly_one(keys=["kw", "a"]))
        if self.months is not None and self.months not in TYPES:
            raise InputError(unknown(self.months, map(str, TYPES)), "months")

    @property
    def term(self) -> int:
        """The length of one term in months."""
        return self.months or YEARLY

    def quantity(self) -> Quantity:
        if self.imposed is not None:
            return self.imposed
        if self.a is not None:
            return given(self.a, "A", Label.rk, f"{self.source}.a")
        assert self.kw is not None, "an RK that awaits its order is imposed before it is billed"
        return given(self.kw, "kW", Label.rk, f"{self.source}.kw")

    def agreed(self, day: date, source: str, after: "RezervovanaKapacita | None" = None) -> Self:
        """This RK, starting a new term on that day."""
        type_since = after.type_since if after and after.term == self.term else day
        return evolve(self, since=day, type_since=type_since, source=source)

    def set_to(self, value: Quantity) -> Self:
        """A value that a clause imposes. The type and the term run on."""
        return evolve(self, imposed=value, awaits_order=None)

    def months_served(self, day: date) -> int:
        """The months of the running term that are over when a change takes effect on that day."""
        elapsed = months_between(self.since, day)
        if elapsed == 0 and not self.renewed:
            return 0
        return elapsed % self.term or (self.term if day.day == 1 else 0)

    def renews_on(self, day: date) -> bool:
        return day.day == 1 and self.months_served(day) == self.term

    def term_start(self, day: date) -> date:
        """The first day of the term that a change on that day would end."""
        return max(self.since, add_months(day.replace(day=1), -self.months_served(day)))

    def next_renewal(self, day: date) -> date:
        return add_months(self.term_start(day).replace(day=1), self.term)
