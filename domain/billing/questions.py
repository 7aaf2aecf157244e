"""What an invoice asks of a decision. A kind of rule answers one or more such questions."""

from collections.abc import Iterator, Sequence
from datetime import date
from enum import IntEnum
from typing import ClassVar, Protocol

from ..basics.period import Period
from ..contract.terms import Terms
from ..sadzba import Pricing, Rule
from ..trace.note import Note
from ..trace.phrases import Code
from ..trace.quantity import Quantity
from .due import Due
from .plan import Capacity, Plan
from .runs import energy_basis
from .stretch import Stretch
from .year import Year

# --- What are these terms billed on?


class BillingCycle(Rule):
    def is_monthly(self, terms: Terms) -> bool:
        raise NotImplementedError

    def split_clauses(self) -> tuple[str, ...]:
        """What allows consumption to be determined for the day of a change."""
        raise NotImplementedError

    def wants_reading(self) -> bool:
        """Whether a new rate applies only from a reading of the meter."""
        raise NotImplementedError


class Proration(Rule):
    def is_one_month(self, period: Period, terms: Terms) -> bool:
        """Whether these days pay one monthly fee, with nothing more to say about it."""
        raise NotImplementedError

    def prorate(self, fee: Quantity, period: Period, terms: Terms) -> Quantity:
        raise NotImplementedError


class Stage(IntEnum):
    """The order in which adjustments see a plan; each may build on those before."""

    AGREED = 1
    EXEMPTIONS = 2
    TRIAL = 3
    EMERGENCY = 4
    FEED_IN = 5
    PRICES = 6


class Days(Protocol):
    """What an adjustment may ask beyond the terms. A plan for which none asks serves all their days."""

    # Whether anything below has been asked.
    asked: bool

    @property
    def period(self) -> Period:
        """The days for which the plan is being made."""

    def peak_of_month(self, day: date) -> Quantity:
        """The highest peak read in the calendar month of a day."""

    def rest_on_peak_of(self, day: date) -> None:
        """Warns if the readings may not show the peak of that day's month, which sets what is paid."""

    def terms_on(self, day: date) -> Terms:
        """Of an earlier day. One that no decision covers is read under the plan's."""

    def terms_since(self, day: date) -> list[Terms]:
        """Each era from that day to the last of these, read under the plan's decision."""

    def plan_on(self, day: date) -> Plan:
        """How an earlier day was billed."""

    def whole_month(self, up_to: Stage) -> list[Stretch]:
        """The stretches of the calendar month as far as it is read, adjusted only up to a stage."""


class Adjustment(Rule):
    """Changes what some terms are billed on, or exempts them from a charge."""

    STAGE: ClassVar[int] = Stage.EXEMPTIONS
    # Whether it acts only on a request, and so need not be asked about a point that has made none.
    NEEDS_EVENT: ClassVar[bool] = False

    def adjust(self, plan: Plan, days: Days) -> None:
        raise NotImplementedError


# --- What is due?


class Charge(Pricing):
    """Billed once for each run of days with the same basis. It is not asked about days exempt from it."""

    def basis(self, stretch: Stretch) -> object:
        """What it depends on besides its own keys. Neighbours with an equal basis share a line."""
        return energy_basis(stretch)

    def charge(self, stretch: Stretch) -> Sequence[Due | Note]:
        """What is due, or why nothing is. Empty if the question does not arise."""
        raise NotImplementedError


class MonthlyCharge(Pricing):
    """Evaluated once for each calendar month, over all the stretches in it."""

    def arises(self, stretch: Stretch) -> bool:
        return True

    def charge_month(self, month: Sequence[Stretch]) -> Due | Note:
        raise NotImplementedError

    def charge_in_part(self, month: Sequence[Stretch]) -> Due | Note:
        """For a month of which some stretches are exempt."""
        return self.charge_month([each for each in month if self.CODE not in each.plan.exemptions])


class LevyClause(Rule):
    def names(self, code: Code) -> bool:
        raise NotImplementedError


class GroupCapacity(Rule):
    def group_floor(self, members: Sequence[Terms]) -> Quantity:
        raise NotImplementedError

    def group_capacity(self, peak: Quantity, floor: Quantity) -> Capacity:
        raise NotImplementedError


class Estimation(Rule):
    """Lets a reading that could not be taken be estimated."""


class Advances(Rule):
    """Has a point that is billed yearly pay an estimate each month."""


# --- Was it the right rate?


class YearEndTest(Rule):
    # Whether a failure is charged for.
    RECALCULATES: ClassVar[bool] = False

    def test(self, year: Year) -> Iterator[Note]:
        """The findings. The test is failed if one is a breach."""
        raise NotImplementedError

    def instead(self, stretch: Stretch, year: Year) -> Terms | None:
        """The terms on which a stretch is recalculated after a failure, if the decision names any."""
        return None

    def recalculation_clauses(self) -> tuple[str, ...]:
        return self.clauses


class Rebilling(Rule):
    """Lets the operator bill again in the rate that the point should have had."""
