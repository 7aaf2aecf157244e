"""Trial operation."""

from datetime import date
from typing import Literal, Self

from attrs import evolve, frozen

from .basics.copies import replaced
from .basics.period import DAY, Period, month_of, months_between
from .rezervovana_kapacita import MONTHLY, RezervovanaKapacita

PURPOSES = ("rk", "ucinnik", "both")
Afterwards = Literal["runs_on", "new_term", "awaits_order"]


@frozen
class SkusobnaPrevadzka:
    period: Period
    purpose: str | None
    of_new_point: bool
    # Its place among the trials that began in the same calendar year.
    ordinal: int = 1
    extensions: int = 0
    afterwards: Afterwards = "runs_on"
    # Whether an RK that awaits its order has a type. On NN it has none.
    typed: bool = False

    @property
    def months(self) -> int:
        """A started month counts as one."""
        return months_between(self.period.from_, self.period.to) + 1

    @property
    def day_after(self) -> date:
        return self.period.to + DAY

    @property
    def last_month(self) -> Period:
        return self.period.months()[-1]

    @property
    def finds_first_rk(self) -> bool:
        """Whether the point can be in it with no RK agreed."""
        return self.of_new_point and self.purpose != "ucinnik"

    def keeps_to_months(self) -> bool:
        starts_well = self.of_new_point or self.period.from_.day == 1
        return starts_well and self.period.to == month_of(self.period.to).to

    def serves(self, purposes: tuple[str, ...]) -> bool:
        """Whether it has one of these purposes. A decision that names none means every trial."""
        return not purposes or self.purpose in purposes

    def extended(self, until: date) -> Self:
        return evolve(self, period=Period(self.period.from_, until), extensions=self.extensions + 1)

    def rk_afterwards(self, rk: RezervovanaKapacita | None) -> RezervovanaKapacita | None:
        day = self.day_after
        if self.afterwards == "awaits_order":
            months = MONTHLY if self.typed or (rk and rk.months) else None
            waiting = RezervovanaKapacita.unagreed(months, awaits_order=self.last_month)
            return replaced(waiting.agreed(day, "rk"), renewed=True)
        if self.afterwards == "new_term" and rk is not None:
            return replaced(rk, since=day, renewed=True)
        return rk
