"""Who may have trial operation, when, and for how long."""

from collections.abc import Iterator
from datetime import date

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.period import DAY, add_months, month_of, months_between, next_month
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.contract.case import Case
from sadzobnik.domain.contract.questions import Restriction
from sadzobnik.domain.events import ExtendTrial, StartTrial
from sadzobnik.domain.sadzba import LEVELS
from sadzobnik.domain.skusobna_prevadzka import PURPOSES, SkusobnaPrevadzka
from sadzobnik.domain.trace.note import Alert, Note
from sadzobnik.domain.zmluva import METERING

from ..reading.keys import clause, count, day_of_month, flag, keyed, words
from .deadlines import late, moved
from .phrases import Answer, Thing


class OnTrial(Restriction):
    NEEDS_RK = True

    def concerns(self, case: Case) -> bool:
        return isinstance(case.event, StartTrial)

    def check(self, case: Case) -> Iterator[Note]:
        assert isinstance(case.event, StartTrial) and case.after.era.trial is not None
        return self._check(case.event, case.after.era.trial, case)

    def _check(self, event: StartTrial, trial: SkusobnaPrevadzka, case: Case) -> Iterator[Note]:
        raise NotImplementedError


@keyed
class TrialEligibility(OnTrial):
    """A trial is for these `levels`, on NN with this metering, and for no point with one of `not_with`."""

    SK = "Skúšobná prevádzka je pre úrovne `levels`, na NN s daným meraním, nie pre miesta s `not_with`."
    levels: tuple[str, ...] = words(LEVELS, LEVELS)
    nn_metering: tuple[str, ...] = words(METERING, METERING)
    not_with: tuple[str, ...] = words(("odovzdavacie_miesto", "nadstandard"), ())

    def concerns(self, case: Case) -> bool:
        """Also what is installed while a trial runs."""
        installs = any(getattr(case.event, thing, None) for thing in self.not_with)
        return super().concerns(case) or (installs and case.before.era.trial_on(case.day) is not None)

    def check(self, case: Case) -> Iterator[Note]:
        terms = case.after
        if terms.sadzba.level not in self.levels:
            yield self.breach(Answer.no_trial_on(level=terms.sadzba.level))
        elif terms.on_nn and terms.metering not in self.nn_metering:
            yield self.breach(Answer.trial_metering(allowed=self.nn_metering, own=terms.metering))
        for thing in self.not_with:
            if getattr(terms.zmluva, thing):
                yield self.breach(Answer.no_trial_with(thing=Thing[thing]))


@keyed
class TrialPurpose(OnTrial):
    """A trial has one of these `purposes`."""

    SK = "Skúšobná prevádzka má jeden z účelov `purposes`."
    purposes: tuple[str, ...] = words(PURPOSES)

    def _check(self, event: StartTrial, trial: SkusobnaPrevadzka, case: Case) -> Iterator[Note]:
        if trial.purpose is None:
            raise InputError(Problem.needed_by_clause(clause=self.clauses[0]), "purpose")
        if not trial.serves(self.purposes):
            yield self.breach(Answer.trial_purpose(purpose=trial.purpose, allowed=self.purposes))


@keyed
class TrialDeadline(OnTrial):
    """A trial is asked for by `day` or the end of the month before; a new point's in `new_point_days`."""

    SK = "Žiada sa do dňa `day` alebo do konca predošlého mesiaca; nové miesto do `new_point_days` dní."
    day: int | None = day_of_month(None)
    new_point_days: int | None = count(None)
    # Whether a point that is not yet connected can ask only for a trial from the day of its connection.
    from_connection: bool = flag()
    existing_point_clause: tuple[str, ...] = clause()
    new_point_clause: tuple[str, ...] = clause()

    def _check(self, event: StartTrial, trial: SkusobnaPrevadzka, case: Case) -> Iterator[Note]:
        zmluva, vyklad = case.before.zmluva, None
        if trial.of_new_point and self.new_point_days is not None:
            deadline, under = event.effective + self.new_point_days * DAY, self.new_point_clause
            if self.new_point_days:
                deadline, vyklad = moved(deadline, zmluva.vyklad, event.requested)
        else:
            end = event.effective.replace(day=1) - DAY
            deadline, under = end.replace(day=self.day or end.day), self.existing_point_clause
            connected = min(zmluva.connected or zmluva.since, zmluva.since)
            if self.from_connection and event.requested < connected:
                early = Answer.not_yet_connected(day=event.requested, connected=connected)
                yield self.breach(early, under=self.new_point_clause, ask_from=connected)
        if not vyklad:
            yield Note(Answer.in_time(deadline=deadline), under)
        yield from late(self, event.requested, deadline, next_month(event.requested), under, vyklad)


@keyed
class TrialLength(OnTrial):
    """A trial runs in calendar months, `months` at most, and at most `per_year` begin in a year."""

    SK = "Skúšobná prevádzka trvá najviac `months` kalendárnych mesiacov, najviac `per_year`-krát za rok."
    months: int = count()
    per_year: int | None = count(None)

    def _check(self, event: StartTrial, trial: SkusobnaPrevadzka, case: Case) -> Iterator[Note]:
        if running := case.before.era.trial_on(case.day):
            yield self.breach(Answer.trial_running(last=running.period.to), firm=True)
        elif (earlier := case.before.era.trial) and earlier.day_after == case.day:
            together = months_between(earlier.period.from_, event.until) + 1
            yield Alert(Answer.back_to_back(earlier=earlier.period, months=together), self.clauses)
        if not trial.keeps_to_months():
            retry = next_month(case.day) if event.until == month_of(event.until).to else None
            yield self.breach(Answer.trial_not_months(period=trial.period), retry=retry)
        if trial.months > self.months:
            too_long = Answer.trial_too_long(period=trial.period, months=trial.months, most=self.months)
            yield self.breach(too_long, retry=add_months(next_month(event.until), -self.months))
        if self.per_year is not None and trial.ordinal > self.per_year:
            too_often = Answer.trial_too_often(year=str(case.day.year), most=self.per_year)
            yield self.breach(too_often, retry=date(case.day.year + 1, 1, 1))


@keyed
class TrialExtension(Restriction):
    """Before it ends, a trial may be extended by `months`, as many `times` as given."""

    SK = "Skúšobnú prevádzku možno pred koncom predĺžiť o `months` mesiacov, najviac `times`-krát."
    NEEDS_RK = True
    months: int = count(0)
    times: int | None = count(None)

    def concerns(self, case: Case) -> bool:
        return isinstance(case.event, ExtendTrial)

    def check(self, case: Case) -> Iterator[Note]:
        event, trial = case.event, case.before.era.trial
        assert isinstance(event, ExtendTrial)
        if trial is None:
            return
        if self.times is not None and trial.extensions >= self.times:
            yield self.breach(
                Answer.extensions_used(times=self.times) if self.times else Answer.no_extension()
            )
            return
        yield from late(self, event.requested, trial.period.to, None)
        if event.until != month_of(event.until).to:
            yield self.breach(Answer.trial_not_months(period=trial.extended(event.until).period))
        if (added := months_between(trial.period.to, event.until)) > self.months:
            yield self.breach(Answer.extension_too_long(months=added, most=self.months))
