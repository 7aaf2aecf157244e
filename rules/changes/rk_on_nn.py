"""Changing the RK or the breaker on NN."""

from collections.abc import Iterator

from attrs import evolve

from sadzobnik.domain.basics.period import add_months, next_month
from sadzobnik.domain.contract.case import Case
from sadzobnik.domain.contract.questions import Effect, Restriction
from sadzobnik.domain.events import ChangeMrk, Request
from sadzobnik.domain.istic import UNKNOWN
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.zmluva import METERING

from ..reading.keys import clause, count, keyed, word, words
from .phrases import Answer


@keyed
class RkWait(Restriction, Effect):
    """A lower RK or breaker, or any other RK, is asked for no sooner than `months` after the last change."""

    SK = "O nižšiu RK či istič, prípadne o každú inú RK, sa žiada najskôr `months` mesiacov po zmene."
    NEEDS_RK = True
    months: int = count()
    holds: str = word(("decrease", "any_rk"), "decrease")

    def affect(self, case: Case) -> None:
        """The same RK in other words, such as the breaker's own amps, is no change."""
        before, after = case.before, case.after
        since, held = before.era.capacity_since, before.zmluva.rk
        if after.era.capacity_since == since or after.sadzba is not before.sadzba:
            return
        is_known = before.zmluva.has_mrk and not (held and held.awaits_order)
        if is_known and after.rk().value == before.rk().value:
            case.amend(evolve(after.era, capacity_since=since))

    def concerns(self, case: Case) -> bool:
        return case.asks_for_rk or (self.holds == "decrease" and case.lowers_breaker)

    def check(self, case: Case) -> Iterator[Note]:
        held, since = case.before.zmluva.rk, case.before.era.capacity_since
        # After a trial the RK is agreed anew.
        if held is not None and (held.awaits_order or (held.renewed and case.day == held.since)):
            return
        falls = case.lowers_breaker or (case.before.zmluva.has_mrk and case.after.rk() < case.before.rk())
        free = add_months(since, self.months)
        if (falls or self.holds == "any_rk") and (day := min(case.rk_requested, case.day)) < free:
            phrase = Answer.decrease_too_soon if self.holds == "decrease" else Answer.change_too_soon
            said = phrase(since=since, months=self.months, free=free, day=day)
            yield self.breach(said, retry=free if case.rk_requested >= free else None, ask_from=free)


@keyed
class RevisionReport(Restriction):
    """With this `metering` a smaller breaker needs the report on its replacement."""

    SK = "Pri meraní `metering` treba k menšiemu ističu revíznu správu o jeho výmene."
    NEEDS_RK = True
    metering: tuple[str, ...] = words(METERING)
    not_needed_clause: tuple[str, ...] = clause()

    def concerns(self, case: Case) -> bool:
        return case.lowers_breaker or (case.asks_for_rk and case.before.metering not in self.metering)

    def check(self, case: Case) -> Iterator[Note]:
        if case.before.metering not in self.metering:
            yield Note(Answer.no_report_needed(), self.not_needed_clause)
        elif isinstance(case.event, ChangeMrk) and not case.event.revizna_sprava:
            yield self.breach(Answer.report_needed(metering=case.before.metering))


@keyed
class BreakerAfterUnknown(Restriction):
    """A breaker installed in place of an unknown one is billed from the month after it is agreed."""

    SK = "Istič osadený namiesto neznámeho sa fakturuje od mesiaca po jeho dohodnutí."

    def concerns(self, case: Case) -> bool:
        return case.before.zmluva.istic == UNKNOWN != case.after.zmluva.istic

    def check(self, case: Case) -> Iterator[Note]:
        assert isinstance(case.event, Request)
        if case.day < (first := next_month(case.event.requested)):
            yield self.breach(Answer.breaker_from(day=case.event.requested, first=first), retry=first)
