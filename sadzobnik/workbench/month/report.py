"""The report of a month or a year: VAT, energy, levies and losses."""

from functools import partial

from attrs import evolve
from starlette.responses import Response

from sadzobnik import Period, SadzobnikError, invoicing

from ..jobs import Job
from ..network import kept
from ..visit import Visit, body_of, download
from .documents import sealed
from .inputs import usual_order
from .phrases import Month
from .runs import Order, period_of


def show(visit: Visit) -> Response:
    period = period_of(visit) if visit["year"] else usual_order(visit).period
    try:
        return visit.awaiting(_job(visit, period), partial(_page, visit, period))
    except SadzobnikError as error:
        return _page(visit, period, None, error)


def workbook(visit: Visit) -> Response:
    report = _job(visit, period := period_of(visit)).result()
    return download(_name(period, "xlsx"), invoicing.report_workbook(report, visit.lang))


def page(visit: Visit) -> Response:
    report = _job(visit, period := period_of(visit)).result()
    return download(_name(period, "html"), invoicing.report_page(report, visit.lang).encode())


def _job(visit: Visit, period: Period) -> Job[invoicing.Report]:
    root = sealed(visit.folder)
    return kept(visit, "report", lambda: Job(Month.reading, lambda _: invoicing.report(root, period)), period)


def _name(period: Period, ending: str) -> str:
    return f"vykaz-{period.to:{'%Y-%m' if period.is_whole_month() else '%Y'}}.{ending}"


def _page(
    visit: Visit, period: Period, report: invoicing.Report | None, error: SadzobnikError | None = None
) -> Response:
    """Its remarks are shown by the workbench, with the way to mend each."""
    body = report and body_of(invoicing.report_page(evolve(report, failed=(), warnings=()), visit.lang))
    shown = {"report": report, "body": body, "error": error, "order": Order(period, period.to)}
    return visit.page("month/report.html", 422 if error else 200, **shown)
