"""The supply point: the root through which everything is asked and billed."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Self

from attrs import field, frozen

from .basics.copies import replaced
from .basics.errors import located
from .basics.period import DAY, Period
from .basics.values import checked, instance_of, naming, to_day, to_period
from .billing import invoices, readings, settlement
from .billing.account import Account
from .billing.readings import to_readings
from .billing.settlement import Settlement
from .contract.era import Era
from .contract.history import History
from .contract.opportunities import Opportunity, opportunities
from .contract.terms import Terms
from .contract.verdict import Refusal, Verdict
from .events import (
    ChangeMrk,
    ChangeRk,
    ChangeSadzba,
    Event,
    ExtendTrial,
    StartTrial,
    Terminate,
    Waive,
    to_events,
)
from .faktura import Faktura
from .istic import Istic
from .odpocet import Odpocet
from .odvody import Odvody
from .rezervovana_kapacita import RezervovanaKapacita
from .rozhodnutie import Sustava
from .zmluva import Zmluva

Day = date | str
Span = Period | tuple[Day, Day] | int | str


@frozen(field_transformer=naming)
class OdberneMiesto:
    """Immutable, and never invalid: building one with a refused contract or event raises `Refusal`."""

    zmluva: Zmluva = checked(instance_of(Zmluva))
    sustava: Sustava = checked(instance_of(Sustava))
    events: tuple[Event, ...] = field(default=(), converter=to_events, kw_only=True)
    readings: tuple[Odpocet, ...] = field(default=(), converter=to_readings, kw_only=True)

    # The contract before any termination; `zmluva` has the last day that one gave it.
    signed: Zmluva = field(init=False, eq=False, repr=False)
    history: History = field(init=False, eq=False, repr=False)

    def __attrs_post_init__(self) -> None:
        history = History.of(self.zmluva, self.sustava, self.events)
        object.__setattr__(self, "signed", self.zmluva)
        object.__setattr__(self, "zmluva", history.zmluva)
        object.__setattr__(self, "history", history)

    @property
    def id(self) -> str:
        return self.zmluva.id

    # --- The contract through time

    @property
    def until(self) -> date | None:
        return self.zmluva.until

    @property
    def verdicts(self) -> tuple[Verdict, ...]:
        """On the opening contract, then on each event."""
        return self.history.verdicts

    @property
    def latest_era(self) -> Era:
        """The era that the last event left."""
        return self.history.hearings[-1].era

    @property
    def eras(self) -> tuple[Era, ...]:
        return self.history.eras

    def era_on(self, day: date) -> Era:
        return self.history.era_on(day)

    def terms_on(self, day: Day) -> Terms:
        day = to_day(day)
        self.zmluva.require_within(day, "")
        return Terms.of(self.era_on(day), self.sustava.on(day))

    def opportunities(self, on: Day) -> list[Opportunity]:
        """What can next be changed by someone who asks on that day or later."""
        day = to_day(on)
        filed = (
            getattr(event, "requested", None) or getattr(event, "effective", day) for event in self.events
        )
        known = next((place for place, when in enumerate(filed) if when > day), len(self.events))
        then = OdberneMiesto(self.zmluva, self.sustava, events=self.events[:known])
        return opportunities(then.latest_era, self.sustava, day)

    # --- Requests: each returns the changed point, or raises Refusal

    def judge(self, event: Event) -> Verdict:
        """What the answer to an event would be."""
        try:
            return self.apply(event).verdicts[-1]
        except Refusal as refusal:
            return refusal.verdict

    def apply(self, event: Event) -> Self:
        """Events come in the order in which they are filed. Those for later days are judged again."""
        history = self.history.with_event(instance_of(Event)(event))
        return replaced(self, zmluva=history.zmluva, events=history.events, history=history)

    def change_sadzba(
        self,
        sadzba: str,
        *,
        requested: Day,
        effective: Day,
        rk: RezervovanaKapacita | None = None,
        reason: str | None = None,
    ) -> Self:
        return self.apply(
            ChangeSadzba(sadzba=sadzba, requested=requested, effective=effective, rk=rk, reason=reason)
        )

    def change_rk(self, rk: RezervovanaKapacita, *, requested: Day, effective: Day) -> Self:
        return self.apply(ChangeRk(rk=rk, requested=requested, effective=effective))

    def change_mrk(
        self,
        *,
        requested: Day,
        effective: Day,
        mrk_kw: Decimal | int | str | None = None,
        istic: Istic | str | None = None,
        feed_mrk_kw: Decimal | int | str | None = None,
        rk: RezervovanaKapacita | None = None,
        revizna_sprava: bool = False,
    ) -> Self:
        change = ChangeMrk(
            requested=requested,
            effective=effective,
            mrk_kw=mrk_kw,
            istic=istic,
            feed_mrk_kw=feed_mrk_kw,
            rk=rk,
            revizna_sprava=revizna_sprava,
        )
        return self.apply(change)

    def start_trial(self, *, requested: Day, effective: Day, until: Day, purpose: str | None = None) -> Self:
        return self.apply(StartTrial(requested=requested, effective=effective, until=until, purpose=purpose))

    def extend_trial(self, *, requested: Day, until: Day) -> Self:
        return self.apply(ExtendTrial(requested=requested, until=until))

    def waive(self, what: str, *, month: str, requested: Day | None = None) -> Self:
        return self.apply(Waive(what=what, month=month, requested=requested))

    def terminate(self, last_day: Day) -> Self:
        """Ends the contract. What was accepted for a later day lapses, and the verdict says so."""
        return self.apply(Terminate(effective=last_day))

    def hand_over(self, first_day: Day, **terms: object) -> tuple[Self, Self]:
        """A change of customer: this contract ended, and a new one on the same terms but for `terms`."""
        with located("first_day"):
            day = to_day(first_day)
        ended = self.terminate(day - DAY)
        zmluva = ended.era_on(day - DAY).zmluva.handed_over(day, terms)
        return (
            replaced(ended, readings=tuple(each for each in self.readings if each.from_ < day)),
            type(self)(zmluva, self.sustava, readings=[each for each in self.readings if each.to >= day]),
        )

    # --- Money

    @property
    def account(self) -> Account:
        return Account(self.history, self.readings)

    def with_readings(self, more: Sequence[Odpocet]) -> Self:
        with located("readings"):
            return replaced(self, readings=to_readings((*self.readings, *more)))

    def bill(self, period: Span | None = None, *, odvody: Odvody | None = None) -> list[Faktura]:
        """The invoices for a year, a month or a pair of days; by default, for all that was read."""
        asked = readings.span(self.readings) if period is None else to_period(period)
        days = self.zmluva.cut_to_contract(asked, "readings" if period is None else "")
        return [
            invoices.invoice(stretches, odvody) for stretches in invoices.billing_periods(self.account, days)
        ]

    def settle(self, year: int, *, as_sadzba: str | None = None) -> Settlement:
        """The year-end test of the rate; or, with `as_sadzba`, the year billed again in that rate."""
        return settlement.settle(self.account, Period.year(to_period(year).from_.year), as_sadzba)
