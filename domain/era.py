"""A point's contract from one day on, with the clocks that the decisions watch."""

from datetime import date
from typing import Self

from attrs import evolve, frozen

from .basics.copies import replaced
from .basics.messages import Message
from .basics.period import months_between
from .rezervovana_kapacita import YEARLY, RezervovanaKapacita
from .skusobna_prevadzka import SkusobnaPrevadzka
from .trace.note import Note
from .trace.quantity import Quantity
from .zmluva import Zmluva


@frozen
class Reduction:
    """An MRK that the customer gave up, and may want back."""

    day: date
    former: Quantity
    feed_in: bool


@frozen(kw_only=True, slots=False)
class Era:
    """Holds all that judging the next request needs, so a history is judged in one pass."""

    since: date
    zmluva: Zmluva
    sadzba_since: date
    # The last change of the RK, which the breaker is unless another is agreed.
    capacity_since: date
    # The last change to the twelve-month type of RK.
    yearly_since: date | None = None
    # The latest trial, running or over.
    trial: SkusobnaPrevadzka | None = None
    reductions: tuple[Reduction, ...] = ()
    # What the operator granted against a clause, and which therefore holds no later request back.
    tolerated: tuple[Message, ...] = ()
    # Where the file gives the MRK and the feed-in: "" for the opening contract, or "events[2].".
    mrk_source: str = ""
    feed_source: str = "odovzdavacie_miesto."
    feed_mrk_source: str = "odovzdavacie_miesto.mrk_kw"

    @classmethod
    def opening(cls, zmluva: Zmluva) -> Self:
        day = zmluva.since
        dated = replaced(zmluva, rk=zmluva.rk.agreed(day, "rk")) if zmluva.rk else zmluva
        return cls(since=day, zmluva=dated, sadzba_since=day, capacity_since=day)

    def amended(self, **changes: object) -> Self:
        return replaced(self, zmluva=evolve(self.zmluva, **changes))  # type: ignore[arg-type]

    def with_rk(self, asked: RezervovanaKapacita, source: str) -> Self:
        """With a newly agreed RK, whose term starts with this era."""
        held = self.zmluva.rk
        to_yearly = asked.months == YEARLY and held is not None and held.term != YEARLY
        yearly_since = self.since if to_yearly else self.yearly_since
        return replaced(
            self,
            zmluva=replaced(self.zmluva, rk=asked.agreed(self.since, source, after=held)),
            capacity_since=self.capacity_since if asked == held else self.since,
            yearly_since=yearly_since,
        )

    def rk_clocks(self, day: date) -> tuple[object, ...]:
        """Eras that differ only in past changes of the RK, and agree on this, allow the same next."""
        rk = self.zmluva.rk
        assert rk is not None
        from_first = self.zmluva.vyklad.lehota_rk == "first_term"
        return (
            rk.months,
            rk.months_served(day),
            rk.since.day > 1 and min(months_between(rk.since, day), YEARLY + 1),
            from_first and min(months_between(rk.type_since, day), YEARLY),
            rk.months is None and self.capacity_since,
            self.yearly_since is not None and self.yearly_since.year == day.year,
        )

    def tolerates(self, breach: Note) -> bool:
        return breach.message.gist() in map(Message.gist, self.tolerated)

    def trial_on(self, day: date) -> SkusobnaPrevadzka | None:
        return self.trial if self.trial and day in self.trial.period else None

    def sequel(self) -> "Era | None":
        """The era that begins by itself when a running trial ends."""
        trial = self.trial_on(self.since)
        if trial is None or trial.day_after not in self.zmluva.period:
            return None
        return evolve(self, since=trial.day_after).amended(rk=trial.rk_afterwards(self.zmluva.rk))

    def on(self, day: date) -> "Era":
        sequel = self.sequel()
        return sequel if sequel and sequel.since <= day else self
