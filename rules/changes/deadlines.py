"""The deadlines and breaches that many kinds of request share."""

from collections.abc import Iterator
from datetime import date

from sadzobnik.domain.basics.period import DAY, next_month
from sadzobnik.domain.sadzba import Rule
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.vyklad import Vyklad

from .. import working_days
from .phrases import Answer


def moved(deadline: date, vyklad: Vyklad, requested: date | None) -> tuple[date, str | None]:
    """A deadline that passes over days off and holidays, and the interpretation if the answer hangs on it."""
    short = working_days.on_or_after(deadline)
    long = working_days.on_or_after(deadline + DAY) if working_days.is_worked_holiday(deadline) else short
    matters = short != long and (requested is None or requested > short)
    return long if vyklad.sviatok == "any_holiday" else short, "sviatok" if matters else None


def late(
    rule: Rule,
    requested: date,
    deadline: date,
    retry: date | None,
    under: tuple[str, ...] = (),
    vyklad: str | None = None,
) -> Iterator[Note]:
    if requested > deadline:
        yield rule.breach(
            Answer.late(day=requested, deadline=deadline), under=under, retry=retry, vyklad=vyklad
        )
    elif vyklad:
        yield Note(Answer.in_time(deadline=deadline), under or rule.clauses, vyklad=vyklad)


def not_first(rule: Rule, effective: date) -> Iterator[Note]:
    if effective.day != 1:
        yield rule.breach(Answer.not_first(day=effective), retry=next_month(effective))
