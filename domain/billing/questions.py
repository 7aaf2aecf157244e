"""What an invoice and a settlement ask of a decision."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import TYPE_CHECKING, ClassVar

from ..contract.questions import Rule
from ..trace.note import Note
from ..trace.phrases import Code
from ..trace.quantity import Quantity

if TYPE_CHECKING:
    from ..contract.terms import Terms
    from .stretch import Stretch
    from .year import Year


# --- What is due?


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
    def prorate(self, fee: Quantity, stretch: Stretch) -> Quantity:
        raise NotImplementedError


class Stage(IntEnum):
    """The order in which adjustments see a stretch; each may build on those before."""

    AGREED = 1
    EXEMPTIONS = 2
    TRIAL = 3
    EMERGENCY = 4
    FEED_IN = 5
    PRICES = 6


class Adjustment(Rule):
    """Changes what a stretch is billed on, or exempts it from a charge."""

    STAGE: ClassVar[Stage] = Stage.EXEMPTIONS
    # Whether it acts only on a request, and so need not be asked about a point that has made none.
    NEEDS_EVENT: ClassVar[bool] = False

    def adjust(self, stretch: Stretch) -> None:
        raise NotImplementedError


class Charge(Rule):
    """Billed once for each stretch of unchanged terms."""

    CODE: ClassVar[Code]

    def charge(self, stretch: Stretch) -> Quantity | Note | None:
        """The unrounded amount, or why nothing is due, or `None` if the question does not arise."""
        raise NotImplementedError


class MonthlyCharge(Rule):
    """Evaluated once for each calendar month, over all the stretches in it."""

    CODE: ClassVar[Code]

    def arises(self, stretch: Stretch) -> bool:
        return True

    def charge_month(self, month: Sequence[Stretch]) -> Quantity | Note:
        raise NotImplementedError

    def charge_in_part(self, month: Sequence[Stretch]) -> Quantity | Note:
        """For a month of which some stretches are exempt."""
        return self.charge_month([stretch for stretch in month if self.CODE not in stretch.exemptions])


class LevyClause(Rule):
    def names(self, code: Code) -> bool:
        raise NotImplementedError


class GroupCapacity(Rule):
    def group_floor(self, members: Sequence[Terms]) -> Quantity:
        raise NotImplementedError

    def group_fee(self, peak: Quantity, floor: Quantity, terms: Terms) -> Quantity:
        raise NotImplementedError

    def beside_group(self, fee: Quantity, stretch: Stretch) -> Quantity:
        """What a member itself pays of a fee that another clause puts on it."""
        raise NotImplementedError

    def left_to_group(self) -> Note:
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

    def instead(self, stretch: Stretch) -> Terms | None:
        """The terms on which a stretch is recalculated after a failure, if the decision names any."""
        return None

    def recalculation_clauses(self) -> tuple[str, ...]:
        return self.clauses


class Rebilling(Rule):
    """Lets the operator bill again in the rate that the point should have had."""
