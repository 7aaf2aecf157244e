"""The two breaches that many kinds of request share."""

from collections.abc import Iterator
from datetime import date

from sadzobnik.domain.basics.period import next_month
from sadzobnik.domain.contract.questions import Rule
from sadzobnik.domain.trace.note import Note

from .phrases import Answer


def late(
    rule: Rule, requested: date, deadline: date, retry: date | None, under: tuple[str, ...] = ()
) -> Iterator[Note]:
    if requested > deadline:
        yield rule.breach(Answer.late(day=requested, deadline=deadline), under=under, retry=retry)


def not_first(rule: Rule, effective: date) -> Iterator[Note]:
    if effective.day != 1:
        yield rule.breach(Answer.not_first(day=effective), retry=next_month(effective))
