"""What a customer can ask for or report. Each event knows what it would do to the contract."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import takewhile
from typing import ClassVar

from attrs import evolve, field, frozen

from .basics.copies import replaced
from .basics.errors import InputError
from .basics.period import DAY, Period, next_month
from .basics.phrases import Aside, Problem
from .basics.values import (
    checked,
    each,
    instance_of,
    naming,
    one_of,
    ordered,
    to_day,
    to_flag,
    to_month,
    to_number,
    to_positive,
    to_text,
)
from .equipment import OdovzdavacieMiesto
from .era import Era
from .facts import NO_FACTS, Facts, to_facts
from .istic import Istic, to_istic
from .rezervovana_kapacita import RezervovanaKapacita
from .skusobna_prevadzka import PURPOSES, SkusobnaPrevadzka
from .trace.note import Alert, Breach, Note

REASONS = ("circumstances", "seasonal_appliances", "agreement", "wrong_rate")
WAIVERS = ("prekrocenie", "ucinnik", "jalova_dodavka", "prekazka")


@frozen(kw_only=True, slots=False, field_transformer=naming)
class Event:
    TYPE: ClassVar[str]
    # Most events are refused unless some clause provides for them.
    NEEDS_PROVISION: ClassVar[bool] = True
    # Whether the terms of all later days depend on it.
    SETS_TERMS: ClassVar[bool] = False
    # Whether the rules on changing an RK apply to it, even if it leaves the RK as it is.
    ASKS_FOR_RK: ClassVar[bool] = False

    # The operator granted it although a clause is against it.
    granted: bool = field(default=False, converter=to_flag)

    def placed(self, among: Sequence["Event"]) -> date:
        """The day that gives it its place in a history, whenever it was filed."""
        raise NotImplementedError

    def day(self, era: Era) -> date:
        """The day that picks the decision. Raises if it is outside the contract."""
        raise NotImplementedError

    def reach(self, before: Era, later: Iterable["Event"]) -> Period:
        """The days whose invoices it bears on."""
        raise NotImplementedError

    def applied(self, era: Era, source: str) -> Era:
        """The contract if the event is accepted. `source` is its place in the point's file."""
        return era

    def remarks(self, before: Era) -> Iterator[Note]:
        """What is to be said of it under any decision."""
        return iter(())

    @property
    def subject(self) -> str:
        """What a decision must provide for."""
        return self.TYPE

    @property
    def named_rk(self) -> RezervovanaKapacita | None:
        return getattr(self, "rk", None)


@frozen(kw_only=True, slots=False, field_transformer=naming)
class Dated(Event):
    effective: date = field(converter=to_day)

    def placed(self, among: Sequence[Event]) -> date:
        return self.effective

    def day(self, era: Era) -> date:
        era.zmluva.require_within(self.effective, "effective")
        return self.effective


@frozen(kw_only=True, slots=False, field_transformer=naming)
class Terminate(Dated):
    """The contract ends with the `effective` day. What was to take effect later lapses."""

    TYPE = "terminate"

    requested: date | None = field(default=None, converter=to_day)

    def placed(self, among: Sequence[Event]) -> date:
        return date.max


@frozen(kw_only=True, slots=False, field_transformer=naming)
class Change(Dated):
    """An event that opens a new era on its effective day."""

    SETS_TERMS = True

    def reach(self, before: Era, later: Iterable[Event]) -> Period:
        ends = (each.effective - DAY for each in later if isinstance(each, type(self)))
        return Period(self.effective, next(ends, date.max))

    def applied(self, era: Era, source: str) -> Era:
        return self._changed(replaced(era, since=self.effective), source)

    def _changed(self, era: Era, source: str) -> Era:
        raise NotImplementedError


@frozen(kw_only=True, slots=False, field_transformer=naming)
class Request(Change):
    requested: date = field(converter=to_day)


@frozen(kw_only=True, slots=False, field_transformer=naming)
class ChangeSadzba(Request):
    TYPE = "change_sadzba"

    sadzba: str = field(converter=to_text)
    rk: RezervovanaKapacita | None = checked(instance_of(RezervovanaKapacita), None)
    reason: str | None = checked(one_of(REASONS), None)

    def _changed(self, era: Era, source: str) -> Era:
        # Confirming the rate that it has is no change, and starts no new wait.
        since = era.sadzba_since if self.sadzba == era.zmluva.sadzba else self.effective
        era = replaced(era, sadzba_since=since).amended(sadzba=self.sadzba)
        return era if self.rk is None or self.rk == era.zmluva.rk else era.with_rk(self.rk, f"{source}rk")


@frozen(kw_only=True, slots=False, field_transformer=naming)
class ChangeRk(Request):
    TYPE = "change_rk"
    ASKS_FOR_RK = True

    rk: RezervovanaKapacita = checked(instance_of(RezervovanaKapacita))

    def _changed(self, era: Era, source: str) -> Era:
        return era.with_rk(self.rk, f"{source}rk")


@frozen(kw_only=True, slots=False, field_transformer=naming)
class ChangeMrk(Request):
    TYPE = "change_mrk"
    NEEDS_PROVISION = False

    mrk_kw: Decimal | None = field(default=None, converter=to_positive)
    istic: Istic | None = field(default=None, converter=to_istic)
    feed_mrk_kw: Decimal | None = field(default=None, converter=to_number)
    rk: RezervovanaKapacita | None = checked(instance_of(RezervovanaKapacita), None)
    revizna_sprava: bool = field(default=False, converter=to_flag)

    def __attrs_post_init__(self) -> None:
        if [self.mrk_kw, self.istic, self.feed_mrk_kw].count(None) != 2:
            raise InputError(Problem.exactly_one(keys=["mrk_kw", "istic", "feed_mrk_kw"]))

    def remarks(self, before: Era) -> Iterator[Note]:
        if self.requested > self.effective:
            yield Alert(Aside.backdated(day=self.effective, requested=self.requested))

    def _changed(self, era: Era, source: str) -> Era:
        if self.feed_mrk_kw is None:
            held = era.zmluva
            # The breaker is the RK unless another value is agreed.
            if held.rk and isinstance(held.istic, Istic) and held.rk.a == held.istic.amps:
                era = era.amended(rk=None)
            is_rk = era.zmluva.rk is None and (held.mrk_kw, held.istic) != (self.mrk_kw, self.istic)
            # An RK in amps is so many on each phase.
            phases = {each.phases for each in (held.istic, self.istic) if isinstance(each, Istic)}
            in_amps = held.rk is not None and held.rk.a is not None
            since = self.effective if is_rk or (in_amps and len(phases) > 1) else era.capacity_since
            era = replaced(era, capacity_since=since, mrk_source=source)
            era = era.amended(mrk_kw=self.mrk_kw, istic=self.istic, fallback_istic=None, unsealed_istic=None)
        elif feed := era.zmluva.odovzdavacie_miesto:
            era = replaced(era, feed_mrk_source=f"{source}feed_mrk_kw")
            era = era.amended(odovzdavacie_miesto=evolve(feed, mrk_kw=self.feed_mrk_kw))
        else:
            raise InputError(Problem.no_feed_in(), "feed_mrk_kw")
        return era if self.rk is None or self.rk == era.zmluva.rk else era.with_rk(self.rk, f"{source}rk")


@frozen(kw_only=True, slots=False, field_transformer=naming)
class StartTrial(Request):
    TYPE = "skusobna_prevadzka"

    until: date = field(converter=to_day)
    purpose: str | None = checked(one_of(PURPOSES), None)

    def __attrs_post_init__(self) -> None:
        ordered(self.effective, self.until, "until")

    def reach(self, before: Era, later: Iterable[Event]) -> Period:
        its_own = takewhile(lambda each: not isinstance(each, StartTrial), later)
        ends = [each.until for each in its_own if isinstance(each, ExtendTrial)]
        return Period(self.effective, max([self.until, *ends]))

    def _changed(self, era: Era, source: str) -> Era:
        earlier, zmluva = era.trial, era.zmluva
        same_year = earlier is not None and earlier.period.from_.year == self.effective.year
        trial = SkusobnaPrevadzka(
            Period(self.effective, self.until),
            self.purpose,
            of_new_point=self.effective == zmluva.since
            and (zmluva.connected or zmluva.since) >= zmluva.since,
            ordinal=earlier.ordinal + 1 if earlier and same_year else 1,
        )
        return replaced(era, trial=trial)


@frozen(kw_only=True, slots=False, field_transformer=naming)
class ExtendTrial(Event):
    TYPE = "extend_skusobna_prevadzka"
    SETS_TERMS = True

    requested: date = field(converter=to_day)
    until: date = field(converter=to_day)

    def placed(self, among: Sequence[Event]) -> date:
        """Right after the trial that it extends."""
        trials = [each for each in among if isinstance(each, StartTrial)]
        ending_sooner = [trial.effective for trial in trials if trial.until < self.until]
        return max(ending_sooner or [self.requested, *(trial.effective for trial in trials[:1])])

    def reach(self, before: Era, later: Iterable[Event]) -> Period:
        return Period(before.trial.day_after if before.trial else self.until, self.until)

    def day(self, era: Era) -> date:
        if era.trial is None:
            return max(self.requested, era.since)
        ordered(era.trial.day_after, self.until, "until")
        era.zmluva.require_within(era.trial.day_after, "until")
        return era.trial.period.to

    def applied(self, era: Era, source: str) -> Era:
        return replaced(era, trial=era.trial.extended(self.until)) if era.trial else era

    def remarks(self, before: Era) -> Iterator[Note]:
        if before.trial is None:
            yield Breach(Aside.no_trial(), firm=True)


@frozen(kw_only=True, slots=False, field_transformer=naming)
class Install(Change):
    """New equipment at the point. What is left out stays as it was."""

    TYPE = "install"
    NEEDS_PROVISION = False

    odovzdavacie_miesto: OdovzdavacieMiesto | None = checked(instance_of(OdovzdavacieMiesto), None)
    storage: bool | None = field(default=None, converter=to_flag)
    charger: bool | None = field(default=None, converter=to_flag)
    two_band_meter: bool | None = field(default=None, converter=to_flag)
    electric_heating: bool | None = field(default=None, converter=to_flag)
    facts: Facts = field(default=NO_FACTS, converter=to_facts)

    _KEYS: ClassVar = ("odovzdavacie_miesto", "storage", "charger", "two_band_meter", "electric_heating")

    def __attrs_post_init__(self) -> None:
        if not (self._equipment() or self.facts):
            raise InputError(Problem.at_least_one(keys=[*self._KEYS, "facts"]))

    def remarks(self, before: Era) -> Iterator[Note]:
        if self.odovzdavacie_miesto and before.zmluva.odovzdavacie_miesto:
            yield Note(Aside.plant_replaced())

    def _equipment(self) -> dict[str, object]:
        return {key: getattr(self, key) for key in self._KEYS if getattr(self, key) is not None}

    def _changed(self, era: Era, source: str) -> Era:
        if self.odovzdavacie_miesto:
            place = f"{source}odovzdavacie_miesto."
            era = replaced(era, feed_source=place, feed_mrk_source=f"{place}mrk_kw")
        return era.amended(**self._equipment(), facts={**era.zmluva.facts, **self.facts})


@frozen(kw_only=True, slots=False, field_transformer=naming)
class MonthEvent(Event):
    """An event about one month's invoice. It changes no terms."""

    month: Period = field(converter=to_month)

    def placed(self, among: Sequence[Event]) -> date:
        return self.month.to

    def reach(self, before: Era, later: Iterable[Event]) -> Period:
        return self.month

    def day(self, era: Era) -> date:
        return era.zmluva.cut_to_contract(self.month, "month").to

    def _require_begun(self, requested: date) -> None:
        if requested < self.month.from_:
            raise InputError(Problem.before_its_month(day=requested, month=self.month), "requested")


@frozen(kw_only=True, slots=False, field_transformer=naming)
class Waive(MonthEvent):
    TYPE = "waive"

    what: str = checked(one_of(WAIVERS))
    requested: date | None = field(default=None, converter=to_day)

    def __attrs_post_init__(self) -> None:
        if self.requested and self.what == "prekazka":
            self._require_begun(self.requested)

    @property
    def subject(self) -> str:
        return self.what


@frozen(kw_only=True, slots=False, field_transformer=naming)
class ConfirmAncillary(MonthEvent):
    """The transmission operator's confirmation of ancillary services, handed in on `requested`."""

    TYPE = "confirm_ancillary"

    requested: date = field(converter=to_day)

    def __attrs_post_init__(self) -> None:
        self._require_begun(self.requested)


@frozen(kw_only=True, slots=False, field_transformer=naming)
class CapacitorReport(Event):
    """The report that the transformer's capacitor works, delivered on `requested`."""

    TYPE = "capacitor_report"

    requested: date = field(converter=to_day)

    def placed(self, among: Sequence[Event]) -> date:
        return next_month(self.requested)

    def reach(self, before: Era, later: Iterable[Event]) -> Period:
        return Period(next_month(self.requested), date.max)

    def day(self, era: Era) -> date:
        day = max(next_month(self.requested), era.zmluva.since)
        era.zmluva.require_within(day, "requested")
        return day


@frozen(kw_only=True, slots=False, field_transformer=naming)
class CompensationOutage(Dated):
    """Compensation of `kvar` is out of service through an emergency or a reconstruction."""

    TYPE = "compensation_outage"

    until: date = field(converter=to_day)
    kvar: Decimal = field(converter=to_positive)

    def __attrs_post_init__(self) -> None:
        ordered(self.effective, self.until, "until")

    @property
    def period(self) -> Period:
        return Period(self.effective, self.until)

    def reach(self, before: Era, later: Iterable[Event]) -> Period:
        return self.period


def to_events(value: Sequence[Event] | Iterator[Event]) -> tuple[Event, ...]:
    return each(instance_of(Event))(value)


EVENTS: dict[str, type[Event]] = {
    kind.TYPE: kind
    for kind in (
        *(ChangeSadzba, ChangeRk, ChangeMrk, StartTrial, ExtendTrial, Install, Terminate),
        *(Waive, ConfirmAncillary, CapacitorReport, CompensationOutage),
    )
}
