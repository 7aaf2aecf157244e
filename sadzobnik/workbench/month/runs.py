"""A run: its preview, the confirmation, and the issue of just what was previewed."""

from collections.abc import Callable
from datetime import date
from functools import partial
from threading import Lock

from attrs import define
from starlette.responses import Response

from sadzobnik import invoicing
from sadzobnik.domain.basics.errors import SadzobnikError, located
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import to_day, to_period
from sadzobnik.invoicing.desk import LEDGER, METERS, draft_pdf

from .. import questions
from ..folder import Folder
from ..jobs import Job, Progress
from ..phrases import Trouble
from ..visit import GoneError, Visit
from .documents import answers_of, is_made_up, listing, policy_of, sealed, sums
from .phrases import Month

_ORDERING = Lock()


def worded(progress: Progress) -> invoicing.Progress:
    return lambda stage, done, count: progress(Month[stage], done, count)


@define
class Order:
    period: Period
    on: date
    correct: bool = False
    schedules: bool = False

    def start(self, work: Callable[..., invoicing.Run], folder: Folder) -> Job[invoicing.Run]:
        root, flags = sealed(folder), {"correct": self.correct, "schedules": self.schedules}

        return Job(
            Month.reading, lambda told: work(root, self.period, self.on, progress=worded(told), **flags)
        )

    @property
    def fields(self) -> dict[str, object]:
        """What a form sends to order the same again."""
        flags = {name: "on" for name in ("correct", "schedules") if getattr(self, name)}
        month = self.period.to.month if self.period.is_whole_month() else ""
        return {"year": self.period.to.year, "month": month, "on": self.on.isoformat(), **flags}


@define
class Run:
    order: Order
    preview: Job[invoicing.Run]
    issue: Job[invoicing.Run] | None = None


def period_of(visit: Visit) -> Period:
    with located("year"):
        return to_period("-".join(filter(None, (visit["year"], visit["month"]))))


def start_preview(visit: Visit) -> Response:
    period = period_of(visit)
    with located("on"):
        order = Order(period, to_day(visit["on"]), bool(visit["correct"]), bool(visit["schedules"]))
    return visit.go(f"month/run/{visit.bench.hold(Run(order, order.start(invoicing.preview, visit.folder)))}")


def show(visit: Visit) -> Response:
    run = visit.held(Run)
    try:
        return visit.awaiting(run.issue or run.preview, partial(_page, visit, run))
    except SadzobnikError as error:
        failed = (invoicing.Failure(None, error),)
        return _page(visit, run, invoicing.Run(documents=(), failed=failed, outdated=(), warnings=()), False)


def _page(visit: Visit, run: Run, result: invoicing.Run, ended: bool = True) -> Response:
    files = visit.folder.find(METERS)
    flags = [flag for entry in result.documents for flag in entry.flags]
    causes = [failure.cause for failure in result.failed]
    # Given for an earlier month's files, they settle this month's too.
    answers = answers_of(visit.folder) if files and result.documents and not run.issue else {}
    return visit.page(
        "month/run.html",
        200 if ended else 422,
        order=run.order,
        issued=run.issue is not None,
        ended=ended,
        result=result,
        **listing(result.documents),
        questions=questions.of_folder(visit.folder, [*causes, *result.warnings, *flags]),
        answers=questions.given(answers),
    )


def draft(visit: Visit) -> Response:
    run = visit.held(Run)
    drafts = run.preview.result().drafts if run.preview.ends_within(0) else ()
    if not (found := {str(place): each for place, each in enumerate(drafts)}.get(visit["place"])):
        raise GoneError(Trouble.gone())
    return Response(draft_pdf(found), media_type="application/pdf", headers=policy_of(".pdf"))


def confirm(visit: Visit) -> Response:
    run = visit.held(Run)
    if run.issue or not run.preview.ends_within(0):
        return visit.go(f"month/run/{visit['held']}")
    result, made_up = run.preview.result(), is_made_up(visit.folder)
    shown = {"order": run.order, "result": result, "sums": sums, "made_up": made_up}
    return visit.page("month/confirm.html", **shown, is_first=not visit.folder.has(LEDGER))


def issue(visit: Visit) -> Response:
    run = visit.held(Run)
    work = partial(invoicing.issue, expected=run.preview.result())
    # A second click comes to the same run.
    with _ORDERING:
        run.issue = run.issue or run.order.start(work, visit.folder)
    return visit.go(f"month/run/{visit['held']}")
