"""The month's first page, with the files that a run reads."""

from datetime import date
from typing import Any

from babel.dates import get_month_names
from starlette.responses import Response

from sadzobnik import SadzobnikError, invoicing
from sadzobnik.domain.basics.period import DAY, month_of
from sadzobnik.domain.basics.values import to_day, to_period
from sadzobnik.invoicing.desk import LEVIES, METERS, RULES, SETTINGS, WORKBOOK
from sadzobnik.invoicing.folder import starter

from .. import questions
from ..folder import ASIDE, RULEBOOK_ENDINGS
from ..visit import Visit
from .documents import answers_of, by_period, is_made_up, sealed
from .runs import Order, Run


def overview(visit: Visit) -> Response:
    folder = visit.folder
    periods: dict[str, list[invoicing.Entry]] = {}
    answers: dict[str, Any] = {}
    error = None
    try:
        if folder.has(SETTINGS):
            periods, answers = by_period(folder), answers_of(folder)
    except SadzobnikError as fault:
        error = fault
    taken = visit.bench.held.get(visit["taken"])
    return visit.page(
        "month/overview.html",
        has={name: folder.has(name) for name in (SETTINGS, LEVIES, WORKBOOK)},
        rulebooks=folder.find(RULES, RULEBOOK_ENDINGS),
        meters=folder.find(METERS),
        answers=questions.given(answers),
        periods=periods,
        error=error,
        taken=taken if isinstance(taken, tuple) else (),
        order=_usual_order(visit),
        months=get_month_names("wide", "stand-alone", visit.lang),
        made_up=is_made_up(folder),
        aside=folder.kept_aside(),
        ASIDE=ASIDE,
    )


def _usual_order(visit: Visit) -> Order:
    if earlier := list(visit.bench.all(Run).values()):
        return Order(earlier[-1].order.period, earlier[-1].order.on)
    if is_made_up(visit.folder):
        return Order(to_period(starter.PERIOD), to_day(starter.ON))
    return Order(month_of((today := date.today()).replace(day=1) - DAY), today)


def start(visit: Visit) -> Response:
    invoicing.init(sealed(visit.folder))
    return visit.back("month")
