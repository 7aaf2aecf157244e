"""When the type or the value of an RK may change."""

from collections.abc import Iterator
from datetime import date

from sadzobnik.domain.basics.period import DAY, add_months, next_month
from sadzobnik.domain.contract.case import Case
from sadzobnik.domain.contract.questions import Restriction
from sadzobnik.domain.events import ChangeMrk
from sadzobnik.domain.rezervovana_kapacita import YEARLY, RezervovanaKapacita
from sadzobnik.domain.trace.note import Note

from .. import working_days
from ..reading.keys import clause, count, flag, keyed, word, words
from .deadlines import late, not_first
from .phrases import Answer


@keyed
class FirstOfMonth(Restriction):
    """A change of the RK, which a smaller breaker is too, or of the MRK takes effect on the 1st."""

    SK = "Zmena RK, ktorou je aj menší istič, alebo zmena MRK platí od prvého dňa mesiaca."
    NEEDS_RK = True
    of: tuple[str, ...] = words(("rk", "mrk"))

    def concerns(self, case: Case) -> bool:
        of_mrk = "mrk" in self.of and (isinstance(case.event, ChangeMrk) or case.resizes_plant)
        return of_mrk or ("rk" in self.of and (case.sets_rk or case.lowers_breaker))

    def check(self, case: Case) -> Iterator[Note]:
        return not_first(self, case.day)


@keyed
class RkDeadline(Restriction):
    """An RK is asked for by the last day or working day of the month before, or by its first day."""

    SK = "O RK sa žiada do posledného (pracovného) dňa predošlého mesiaca alebo do jej prvého dňa."
    NEEDS_RK = True
    by: str = word(("last_day", "last_working_day", "effective_day"))

    def concerns(self, case: Case) -> bool:
        return case.asks_for_rk

    def check(self, case: Case) -> Iterator[Note]:
        deadline = case.day if self.by == "effective_day" else case.day.replace(day=1) - DAY
        if self.by == "last_working_day":
            deadline = working_days.on_or_before(deadline)
        requested = case.rk_requested
        retry = requested if self.by == "effective_day" else next_month(requested)
        return late(self, requested, deadline, retry)


class Window(Restriction):
    NEEDS_RK = True

    def concerns(self, case: Case) -> bool:
        held, asked = case.before.zmluva.rk, case.after.zmluva.rk
        return case.asks_for_rk and held is not None and asked is not None and self._covers(held, asked)

    def check(self, case: Case) -> Iterator[Note]:
        held, asked = case.before.zmluva.rk, case.after.zmluva.rk
        assert held is not None and asked is not None
        return self._check(held, asked, case)

    def _covers(self, held: RezervovanaKapacita, asked: RezervovanaKapacita) -> bool:
        raise NotImplementedError

    def _check(self, held: RezervovanaKapacita, asked: RezervovanaKapacita, case: Case) -> Iterator[Note]:
        raise NotImplementedError


@keyed
class RkValueTerm(Window):
    """Within one type the value changes only when a term ends, unless `rise_clause` lets it rise."""

    SK = "Hodnota RK sa mení až na konci jej obdobia; `rise_clause` dovoľuje zvýšiť ju skôr."
    fall_clause: tuple[str, ...] = clause()
    rise_clause: tuple[str, ...] = clause()
    renewal_clause: tuple[str, ...] = clause()

    def _covers(self, held: RezervovanaKapacita, asked: RezervovanaKapacita) -> bool:
        return held.term == asked.term

    def _check(self, held: RezervovanaKapacita, asked: RezervovanaKapacita, case: Case) -> Iterator[Note]:
        if held.renews_on(case.day) or held.awaits_order:
            yield Note(Answer.rk_term_ends(months=held.term, day=case.day - DAY), self.renewal_clause)
        elif self.rise_clause and asked.quantity() > held.quantity():
            yield Note(Answer.rk_may_rise(day=case.day), self.rise_clause)
        else:
            falls = asked.quantity() < held.quantity()
            last = held.next_renewal(case.day) - DAY
            runs = Answer.rk_term_runs(
                months=held.term, rk=held.quantity(), last=last, asked=asked.quantity()
            )
            yield self.breach(runs, under=self.fall_clause if falls else (), retry=last + DAY)


@keyed
class RkTypeSwitch(Window):
    """The type `from_months` may be left `after_months`, and for the twelve-month type `once_a_year`."""

    SK = (
        "Typ RK `from_months` možno zmeniť po `after_months` mesiacoch; pri `once_a_year` možno na "
        "12-mesačný prejsť raz za rok."
    )
    from_months: int = count(least=1)
    after_months: int = count()
    once_a_year: bool = flag()

    def _covers(self, held: RezervovanaKapacita, asked: RezervovanaKapacita) -> bool:
        return held.term == self.from_months != asked.term

    def _check(self, held: RezervovanaKapacita, asked: RezervovanaKapacita, case: Case) -> Iterator[Note]:
        day = case.day
        of_term, of_type = (
            held.wait_ends(self.after_months, day),
            add_months(held.type_since, self.after_months),
        )
        # After a trial the term begins as if the one before had been served.
        in_term = day >= of_term or held.awaits_order is not None or (held.renewed and day == held.since)
        in_type = in_term or day >= of_type
        from_first = case.before.zmluva.vyklad.lehota_rk == "first_term"
        vyklad = "lehota_rk" if in_term != in_type else None
        if not (in_type if from_first else in_term):
            start, free = (held.type_since, of_type) if from_first else (held.term_start(day), of_term)
            young = Answer.rk_type_too_young(months=held.term, since=start, free=free, day=day)
            yield self.breach(young, vyklad=vyklad, retry=free)
        elif vyklad:
            yield self.note(Answer.rk_type_served(months=held.term, since=held.type_since), vyklad=vyklad)
        last = case.before.era.yearly_since
        if self.once_a_year and asked.term == YEARLY and last is not None and last.year == day.year:
            yield self.breach(Answer.yearly_twice(day=last), retry=date(day.year + 1, 1, 1))
