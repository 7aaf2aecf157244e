"""The supply point: the root through which everything is asked and billed."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from typing import Self

from attrs import field, frozen

from .basics.arguments import Day
from .basics.copies import replaced
from .basics.errors import InputError, SadzobnikError, located
from .basics.period import DAY, Period
from .basics.phrases import Problem
from .basics.values import (
    Number,
    instance_of,
    naming,
    optional,
    to_day,
    to_flag,
    to_number,
    to_period,
    to_text,
    to_year,
)
from .billing import estimates, invoices, readings, settlement
from .billing.account import Account
from .billing.questions import BillingCycle, YearEndTest
from .billing.readings import to_readings
from .billing.rebilling import rebill
from .billing.runs import energy_of
from .billing.settlement import Settlement
from .contract.history import History
from .contract.opportunities import Opportunity, opportunities, with_undecided
from .contract.terms import Terms
from .contract.verdict import Refusal, Verdict
from .era import Era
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
from .trace.quantity import Quantity
from .zalohy import Zalohy, schedule
from .zmluva import Zmluva

Span = Period | tuple[Day, Day] | int | str


def _zmluva(value: Zmluva) -> Zmluva:
    return instance_of(Zmluva)(value)


def _sustava(value: Sustava) -> Sustava:
    return instance_of(Sustava)(value)


@frozen(slots=False, field_transformer=naming)
class OdberneMiesto:
    """Immutable. Building one with a refused contract or event raises `Refusal`.

    An event on a day that only a later decision covers raises it only when that day is billed.
    """

    zmluva: Zmluva = field(converter=_zmluva)
    sustava: Sustava = field(converter=_sustava)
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
        decision = self.sustava.on(day)
        self.history.require_known(day)
        return Terms.of(self.era_on(day), decision)

    def opportunities(self, on: Day, *, undecided: bool = False) -> list[Opportunity]:
        """What can next be changed by someone who asks on that day or later.

        With `undecided`, also on days that no known decision covers, by the rules of the nearest one.
        """
        day, undecided = to_day(on), to_flag(undecided)
        filed = (
            getattr(event, "requested", None) or getattr(event, "effective", day) for event in self.events
        )
        known = next((place for place, when in enumerate(filed) if when > day), len(self.events))
        # Some events stand only with the next: one for the same day, or a new point's trial.
        for count in range(known, len(self.events)):
            with suppress(SadzobnikError):
                then = History.of(self.zmluva, self.sustava, self.events[:count])
                break
        else:
            then = self.history
        found = opportunities(then, day)
        return with_undecided(found, then, day, self.judge) if undecided else found

    # --- Requests: each returns the changed point, or raises Refusal

    def judge(self, event: Event) -> Verdict:
        """What the answer to an event would be."""
        try:
            return self.apply(event).verdicts[-1]
        except Refusal as refusal:
            return refusal.verdict

    def apply(self, event: Event) -> Self:
        """Events come in the order in which they are filed. Those for later days are judged again.

        One for a day that no known decision covers is kept as pending, and changes nothing yet.
        """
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
        mrk_kw: Number | None = None,
        istic: Istic | str | None = None,
        feed_mrk_kw: Number | None = None,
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
            if day <= self.zmluva.since:
                raise InputError(Problem.not_after_since(day=day, since=self.zmluva.since))
        # A place may stand empty between two customers.
        ended = self if day > self.zmluva.period.to else self.terminate(day - DAY)
        ended.history.require_known(day - DAY)
        held, decision = ended.era_on(day - DAY).zmluva, self.sustava.find(day)
        if decision and (successor := decision.successor(held.sadzba)) and successor.since <= day:
            held = replaced(held, sadzba=successor.sadzba)
        zmluva = held.handed_over(day, terms)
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
            return replaced(self, readings=to_readings(self.readings + to_readings(more)))

    def with_corrected_readings(self, right: Sequence[Odpocet]) -> Self:
        """These readings take the place of those of the same days, such as an estimate."""
        with located("readings"):
            return replaced(
                self, readings=readings.corrected(self.readings, to_readings(right), self.zmluva.period)
            )

    def with_estimate(self, period: Span) -> Self:
        """With readings for days that could not be read, made from the last like period."""
        days = self.zmluva.cut_to_contract(to_period(period))
        return self.with_readings(estimates.estimates(self.account, days))

    def readings_behind(self, period: Span) -> tuple[Odpocet, ...]:
        """The readings on which the invoices of a period depend."""
        return self.account.readings_behind(to_period(period))

    def billing_periods(self, period: Span) -> list[Period]:
        """The days of each invoice that `bill` would make. It needs no readings."""
        days = to_period(period) & self.zmluva.period
        return list(self.account.billing_periods(days)) if days else []

    def is_billed_monthly(self, day: Day) -> bool:
        terms = self.terms_on(day)
        return terms.sadzba.one(BillingCycle).is_monthly(terms)

    def energy(self, period: Span) -> Quantity | None:
        """The energy as it is billed, with any transformer losses; `None` where it is not metered."""
        return energy_of(self.account.as_billed(self.zmluva.cut_to_contract(to_period(period))))

    def bill(self, period: Span | None = None, *, odvody: Odvody | None = None) -> list[Faktura]:
        """The invoices for a year, a month or a pair of days; by default, for all that was read."""
        asked = readings.span(self.readings) if period is None else to_period(period)
        days = self.zmluva.cut_to_contract(asked, "readings" if period is None else "")
        return invoices.bill(self.account, days, optional(Odvody, odvody, "odvody"))

    def advances(
        self,
        year: int,
        *,
        kwh: Number | None = None,
        kwh_nt: Number | None = None,
        odvody: Odvody | None = None,
    ) -> Zalohy:
        """A year's advances, from past consumption or from the `kwh` expected of a whole year."""
        with located("kwh"):
            whole = None if kwh is None and kwh_nt is None else to_number(kwh)
        with located("kwh_nt"):
            low = None if kwh_nt is None else to_number(kwh_nt)
        return schedule(self.account, to_year(year), whole, low, optional(Odvody, odvody, "odvody"))

    def settles(self, year: int) -> bool:
        """Whether a rate that it held in that year has a test that can charge. It needs no readings."""
        days = to_year(year) & self.zmluva.period
        starts = [part.from_ for part in days.cut(self.history.turns)] if days else []
        rates = (self.history.terms_on(day).sadzba for day in starts if self.sustava.find(day))
        return any(test.RECALCULATES for sadzba in rates for test in sadzba.all(YearEndTest))

    def settle(self, year: int, *, as_sadzba: str | None = None, period: Span | None = None) -> Settlement:
        """The year-end test; or, with `as_sadzba`, the last rate's days or a `period` billed again in it."""
        if as_sadzba is None:
            if period is not None:
                raise InputError(Problem.period_without_rate(), "period")
            return settlement.settle(self.account, to_year(year))
        with located("as_sadzba"):
            name = to_text(as_sadzba)
        return rebill(self.account, to_year(year), name, None if period is None else to_period(period))
