"""The month's first page, with the files that a run reads."""

from io import BytesIO
from typing import Any

from starlette.responses import Response

from sadzobnik import SadzobnikError, invoicing
from sadzobnik.domain.basics.period import DAY, month_of
from sadzobnik.invoicing.desk import LEVIES, METERS, RULES, SETTINGS, WORKBOOK, empty_workbook

from .. import questions
from ..folder import ABSENT, RULEBOOK_ENDINGS
from ..network import today
from ..visit import Visit
from .documents import answers_of, by_period, is_made_up, sealed
from .runs import Order, Run
from .uploads import Taken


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
        rulebooks=(rulebooks := folder.find(RULES, RULEBOOK_ENDINGS)),
        texts=[name for name in folder.find(RULES, (".pdf", ".txt")) if name not in rulebooks],
        meters=folder.find(METERS),
        answers=questions.given(answers),
        periods=periods,
        error=error,
        taken=taken if isinstance(taken, Taken) else None,
        order=usual_order(visit),
        made_up=is_made_up(folder),
        aside=folder.kept_aside(),
    )


def usual_order(visit: Visit) -> Order:
    if earlier := list(visit.bench.all(Run).values()):
        return Order(earlier[-1].order.period, earlier[-1].order.on)
    return Order(month_of((day := today(visit)).replace(day=1) - DAY), day)


def new_workbook(visit: Visit) -> Response:
    visit.folder.save(WORKBOOK, BytesIO(empty_workbook(visit.rulebooks)), ABSENT)
    return visit.go("")


def start(visit: Visit) -> Response:
    invoicing.init(sealed(visit.folder))
    return visit.back("month")
