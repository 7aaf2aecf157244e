"""What a point comes to: invoices, a year's settlement, advice and an operator's invoice checked."""

from collections.abc import Callable, Sequence
from functools import partial

from markupsafe import Markup
from starlette.responses import Response

from sadzobnik import (
    InputError,
    MissingDataError,
    NoDecisionError,
    OdberneMiesto,
    Period,
    SadzobnikError,
    advice_page,
    advise,
    bill_page,
    bill_record,
    load_billed,
    reconcile,
    reconciling,
    settle_page,
    settle_record,
)
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.values import ordered, to_day, to_year
from sadzobnik.invoicing.desk import LEVIES, WORKBOOK
from sadzobnik.reconciling.phrases import Said as Compared
from sadzobnik.reports.forms import keys_by_rate

from .. import questions
from ..visit import Visit, body_of, download
from .form import CONTRACT
from .phrases import Said, Tab, Way
from .subject import Subject

# The fields of the form above a result.
_ON_VIEW = ("from", "to", "period", "year", "as_sadzba", "margin")


def invoices(visit: Visit) -> Response:
    days = visit.held(Subject).days
    return _result(visit, Tab.invoices, lambda point: body_of(_bill_page(visit, point)), days)


def settlement(visit: Visit) -> Response:
    # No period: a year that is not over has readings for only a part of it.
    return _result(visit, Tab.settlement, lambda point: body_of(_settle_page(visit, point)), None)


def advice(visit: Visit) -> Response:
    days = visit.held(Subject).days

    def advised(point: OdberneMiesto) -> Markup:
        margin = visit["margin"].removesuffix("%") or 0
        found = advise(point, period=days, from_=visit["from"] or None, margin=margin)
        return body_of(advice_page(found, visit.lang))

    return _result(visit, Tab.advice, advised, days)


def comparison(visit: Visit) -> Response:
    subject = visit.held(Subject)
    if not (billed := subject.billed):
        return _page(visit, Tab.compare)
    named = [line.period for line in billed if line.period]
    span = Period(min(each.from_ for each in named), max(each.to for each in named)) if named else None

    def compared(point: OdberneMiesto) -> Markup:
        found = reconcile(point, billed, subject.days, odvody=subject.odvody(visit))
        return Markup(
            visit.html("point/differences.html", found=found, report=reconciling, Compared=Compared)
        )

    return _result(visit, Tab.compare, compared, subject.days or span)


def add_billed(visit: Visit) -> Response:
    subject, path = visit.held(Subject), visit.stored(visit.uploads("billed")[0])
    subject.billed, subject.billed_in = load_billed(path), path.name
    return visit.go(f"point/{visit['held']}/compare")


def set_view(visit: Visit) -> Response:
    subject, tab = visit.held(Subject), Tab.__members__.get(visit["tab"], Tab.invoices)
    try:
        subject.days = _asked_days(visit)
    except InputError as error:
        return visit.refused(partial(_page, tab=tab, error=error))
    subject.with_levies = bool(visit["levies"])
    return visit.go(f"point/{visit['held']}/{tab.name}")


def _asked_days(visit: Visit) -> Period | None:
    if bool(visit["from"]) != bool(visit["to"]):
        raise InputError(Said.half_a_period(), "period")
    with located("period"):
        return ordered(to_day(visit["from"]), to_day(visit["to"])) if visit["from"] else None


def page(visit: Visit) -> Response:
    """It travels without the screen, so it carries the screen's warnings."""
    subject, settles = visit.held(Subject), bool(visit["year"])
    point, found = subject.point(visit, None if settles else subject.days)
    text = (_settle_page if settles else _bill_page)(visit, point, visit.with_unused_rulebooks(found))
    return download(subject.file_name(f"{_ending(visit)}.html"), text.encode())


def record(visit: Visit) -> Response:
    subject = visit.held(Subject)
    if visit["year"]:
        point, found = subject.point(visit, None)
        made = settle_record(point, _year(visit, point), as_sadzba=visit["as_sadzba"] or None, warnings=found)
    else:
        point, found = subject.point(visit, subject.days)
        made = bill_record(point, subject.days, odvody=subject.odvody(visit), warnings=found)
    return download(subject.file_name(f"{_ending(visit)}.json"), made + b"\n")


def _bill_page(visit: Visit, point: OdberneMiesto, warnings: Sequence[str] = ()) -> str:
    subject = visit.held(Subject)
    return bill_page(
        point,
        subject.days,
        odvody=subject.odvody(visit),
        lang=visit.lang,
        rulebooks=visit.rulebooks,
        warnings=warnings,
    )


def _settle_page(visit: Visit, point: OdberneMiesto, warnings: Sequence[str] = ()) -> str:
    return settle_page(
        point,
        _year(visit, point),
        as_sadzba=visit["as_sadzba"] or None,
        lang=visit.lang,
        rulebooks=visit.rulebooks,
        warnings=warnings,
    )


def _year(visit: Visit, point: OdberneMiesto) -> int:
    """Unless one is asked for, that of the last reading."""
    if visit["year"]:
        return to_year(visit["year"]).to.year
    return max((reading.to for reading in point.readings), default=point.zmluva.since).year


def _ending(visit: Visit) -> str:
    return f"-{visit['year']}" if visit["year"] else ""


def _result(visit: Visit, tab: Tab, make: Callable[[OdberneMiesto], Markup], days: Period | None) -> Response:
    warnings: Sequence[object] = ()
    point = None
    try:
        point, warnings = visit.held(Subject).point(visit, days)
        if not (point.readings or days or tab is Tab.settlement):
            raise MissingDataError(Said.no_readings())
        return _page(visit, tab, point, make(point), None, warnings)
    except SadzobnikError as error:
        return _page(visit, tab, point, None, error, warnings)


def _way(visit: Visit, error: SadzobnikError) -> tuple[Way, str] | None:
    """The page on which an error is mended. There is none if it is this page's own form."""
    at = f"point/{visit['held']}"
    if not isinstance(error, InputError):
        return Way.changes, f"{at}/changes"
    if error.file == str(visit.folder.path(LEVIES)):
        return Way.levies, "month/levies"
    if isinstance(error, NoDecisionError):
        return Way.decisions, "decisions"
    if not error.file and error.place in _ON_VIEW:
        return None
    if error.file == str(visit.folder.path(WORKBOOK)):
        return None
    if error.place in CONTRACT or error.place in ("sadzba", "rk"):
        return Way.contract, f"{at}/contract"
    is_metering = (
        isinstance(error, MissingDataError) or error.file or error.place.startswith(("readings", "--"))
    )
    return (Way.meters, f"{at}/meters") if is_metering else None


def _page(
    visit: Visit,
    tab: Tab,
    point: OdberneMiesto | None = None,
    result: Markup | None = None,
    error: SadzobnikError | None = None,
    warnings: Sequence[object] = (),
) -> Response:
    asking = (
        (Way.questions, f"point/{visit['held']}/meters") if questions.raised_by([error, *warnings]) else None
    )
    return visit.page(
        "point/result.html",
        422 if error else 200,
        subject=visit.held(Subject),
        tab=tab.name,
        result=result or "",
        errors=[error] if error else [],
        warnings=warnings,
        way=(error and _way(visit, error)) or asking,
        has_levies=visit.folder.has(LEVIES),
        year=visit["year"] or (str(_year(visit, point)) if point else ""),
        rates=keys_by_rate(point.sustava) if point else (),
    )
