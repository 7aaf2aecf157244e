"""How long a point is held to its rate."""

from collections.abc import Iterator
from datetime import date

from sadzobnik.domain.basics.period import DAY, add_months, months_between, next_month
from sadzobnik.domain.contract.case import Case
from sadzobnik.domain.contract.questions import Restriction
from sadzobnik.domain.events import REASONS, ChangeSadzba
from sadzobnik.domain.trace.note import Note

from ..reading.keys import count, day_of_month, flag, keyed, word, words
from .deadlines import late, not_first
from .phrases import Answer, Thing


class Reassignment(Restriction):
    def concerns(self, case: Case) -> bool:
        return isinstance(case.event, ChangeSadzba) and case.event.reason == "wrong_rate"


def is_reassigned(case: Case) -> bool:
    return any(rule.concerns(case) for rule in case.before.sadzba.all(Reassignment))


@keyed
class Lock(Restriction):
    months: int = count(least=1)
    notice_days: int = count(0)

    def concerns(self, case: Case) -> bool:
        # The operator's reassignment is not a request.
        return isinstance(case.event, ChangeSadzba) and not is_reassigned(case)

    def _no_ground(self, event: ChangeSadzba) -> Iterator[Note]:
        if event.reason is not None:
            yield self.breach(Answer.no_ground(reason=Thing[event.reason]), retry=event.effective)


@keyed
class RateTerms(Lock):
    """A rate runs in self-renewing terms. With `circumstances_by`, changed circumstances end one early."""

    SK = "Sadzba platí na obdobia, ktoré sa obnovujú. Pri `circumstances_by` ich skráti zmena pomerov."
    # The day of the month before by which a household with changed circumstances must ask.
    circumstances_by: int | None = day_of_month(None)

    def check(self, case: Case) -> Iterator[Note]:
        event = case.event
        assert isinstance(event, ChangeSadzba)
        breaches = list(self._at_end_of_term(event, case.before.era.sadzba_since))
        if breaches and event.reason == "circumstances" and self.circumstances_by:
            deadline = add_months(event.effective, -1).replace(day=self.circumstances_by)
            yield from not_first(self, event.effective)
            yield from late(
                self, event.requested, deadline, next_month(max(event.requested, event.effective))
            )
        elif breaches:
            yield from breaches
            yield from self._no_ground(event)

    def _at_end_of_term(self, event: ChangeSadzba, since: date) -> Iterator[Note]:
        start = since if since.day == 1 else next_month(since)
        over = max(months_between(start, event.effective - DAY), 0) // self.months
        last_day = add_months(start, (over + 1) * self.months) - DAY
        if event.effective != last_day + DAY:
            runs = Answer.rate_term_runs(months=self.months, last=last_day, day=event.effective)
            yield self.breach(runs, retry=last_day + DAY)
        else:
            yield from late(self, event.requested, last_day - self.notice_days * DAY, event.effective)


@keyed
class RateWait(Lock):
    """A rate may change once `months` have passed by the day it takes effect, or by the day it is asked."""

    SK = "Sadzbu možno zmeniť, keď ku dňu účinnosti alebo ku dňu žiadosti uplynulo `months` mesiacov."
    counts_to: str = word(("effective", "requested"), "effective")
    first_of_month: bool = flag()
    sooner_with: tuple[str, ...] = words(REASONS, ())

    def check(self, case: Case) -> Iterator[Note]:
        event, since = case.event, case.before.era.sadzba_since
        assert isinstance(event, ChangeSadzba)
        free = add_months(since, self.months)
        if (day := getattr(event, self.counts_to)) < free and event.reason not in self.sooner_with:
            phrase = Answer.rate_too_young if self.counts_to == "effective" else Answer.rate_asked_too_soon
            retry, ask_from = (free, None) if self.counts_to == "effective" else (None, free)
            said = phrase(since=since, months=self.months, free=free, day=day)
            yield self.breach(said, retry=retry, ask_from=ask_from)
            yield from self._no_ground(event)
        if self.first_of_month:
            yield from not_first(self, event.effective)
        notice = self.notice_days * DAY
        yield from late(self, event.requested, event.effective - notice, event.requested + notice)


@keyed
class OperatorReassignment(Reassignment):
    """The operator replaces a wrong rate from any day, and no lock holds it."""

    SK = "Nesprávnu sadzbu nahradí prevádzkovateľ od ktoréhokoľvek dňa, bez viazanosti."

    def check(self, case: Case) -> Iterator[Note]:
        yield self.note(Answer.reassigned_by_operator(sadzba=case.after.sadzba.name, day=case.day))


@keyed
class RateReassignment(Reassignment):
    """The operator replaces a wrong rate from the month after its notice has run for `days`."""

    SK = "Nesprávnu sadzbu zmení prevádzkovateľ od mesiaca po uplynutí `days` dní od výzvy."
    days: int = count()

    def check(self, case: Case) -> Iterator[Note]:
        assert isinstance(case.event, ChangeSadzba)
        deadline = case.event.requested + self.days * DAY
        first = next_month(deadline)
        answer = Answer.reassigned_from(day=case.event.requested, deadline=deadline, first=first)
        if case.day == first:
            yield self.note(answer)
        else:
            yield self.breach(answer, under=self.clauses, retry=first if case.day < first else None)
