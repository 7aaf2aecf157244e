"""Reserved capacity, and the self-renewing terms in which it runs."""

from datetime import date
from decimal import Decimal
from typing import Self

from attrs import field, frozen

from .basics import arguments
from .basics.copies import replaced
from .basics.errors import InputError, unknown
from .basics.period import Period, add_months, months_between
from .basics.phrases import Problem
from .basics.values import naming
from .trace.phrases import Label
from .trace.quantity import Quantity, given

MONTHLY, QUARTERLY, YEARLY = TYPES = (1, 3, 12)


@frozen(kw_only=True, slots=False, field_transformer=naming)
class RezervovanaKapacita:
    """An RK in kW or, on NN, in amps. `months` is its type on VVN and VN."""

    kw: Decimal | None = field(default=None, converter=arguments.maybe_number)
    a: Decimal | None = field(default=None, converter=arguments.maybe_number)
    months: int | None = field(default=None, converter=arguments.maybe_count)

    since: date = field(default=date.min, init=False, eq=False, repr=False)
    type_since: date = field(default=date.min, init=False, eq=False, repr=False)
    source: str = field(default="rk", init=False, eq=False, repr=False)
    # Set where a clause, and not the customer, gave the value.
    imposed: Quantity | None = field(default=None, init=False, repr=False)
    # Set while the RK is the peak of this last trial month, until the customer orders one.
    awaits_order: Period | None = field(default=None, init=False, repr=False)
    # Set when the term began as if the one before had run its course.
    renewed: bool = field(default=False, init=False, eq=False, repr=False)

    def __attrs_post_init__(self) -> None:
        if (self.kw is None) == (self.a is None):
            raise InputError(Problem.exactly_one(keys=["kw", "a"]))
        if self.months is not None and self.months not in TYPES:
            raise InputError(unknown(self.months, map(str, TYPES)), "months")

    @classmethod
    def unagreed(
        cls, months: int | None, imposed: Quantity | None = None, awaits_order: Period | None = None
    ) -> "RezervovanaKapacita":
        """An RK whose value comes from a clause."""
        return replaced(_BLANK, kw=None, months=months, imposed=imposed, awaits_order=awaits_order)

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
        return replaced(self, since=day, type_since=type_since, source=source)

    def as_agreed(self) -> "RezervovanaKapacita | None":
        """Its value and type as a new contract would give them; `None` while it has no value."""
        if self.awaits_order:
            return None
        held = self.set_to(self.quantity())
        return RezervovanaKapacita(kw=held.kw, a=held.a, months=self.months)

    def set_to(self, value: Quantity) -> Self:
        """A value that a clause imposes. The type and the term run on."""
        kw, amps = (None, value.value) if value.unit == "A" else (value.value, None)
        return replaced(self, kw=kw, a=amps, imposed=value, awaits_order=None)

    def months_served(self, day: date) -> int:
        """The months of the running term that are over when a change takes effect on that day."""
        elapsed = months_between(self.since, day)
        if elapsed == 0 and not self.renewed:
            return 0
        return elapsed % self.term or (self.term if day.day == 1 else 0)

    def wait_ends(self, months: int, day: date) -> date:
        """When so many months of the running term are over. A wait runs from the day, unlike a term."""
        start, first_wait = self.term_start(day), add_months(self.since, months)
        # A renewal inside the first wait does not restart it.
        return first_wait if start < first_wait else add_months(start, months)

    def renews_on(self, day: date) -> bool:
        return day.day == 1 and self.months_served(day) == self.term

    def term_start(self, day: date) -> date:
        """The first day of the term that a change on that day would end."""
        return max(self.since, add_months(day.replace(day=1), -self.months_served(day)))

    def next_renewal(self, day: date) -> date:
        return add_months(self.term_start(day).replace(day=1), self.term)


_BLANK = RezervovanaKapacita(kw=0)
