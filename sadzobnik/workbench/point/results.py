"""What a point comes to: invoices, a year's settlement, advice, an operator's invoice checked, and files."""

from collections.abc import Callable, Iterable, Sequence
from io import BytesIO

import tomlkit
from markupsafe import Markup
from starlette.responses import Response

from sadzobnik import (
    advise,
    bill_page,
    bill_record,
    load_billed,
    point_to_dict,
    reconcile,
    settle_page,
    settle_record,
)
from sadzobnik.advice.page import advice_page
from sadzobnik.domain.basics.errors import InputError, SadzobnikError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import to_period, to_year
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.invoicing.folder.names import LEVIES
from sadzobnik.reconciling import report
from sadzobnik.reconciling.phrases import Said as Compared
from sadzobnik.reports.layout import printable

from .. import questions
from ..folder import ABSENT, POINTS
from ..phrases import Ui
from ..visit import Visit, download
from .draft import Draft, stored
from .form import rates_of
from .phrases import Said, Tab


def invoices(visit: Visit) -> Response:
    return _result(visit, Tab.invoices, lambda point: _body(_bill_page(visit, point)), visit.held(Draft).days)


def settlement(visit: Visit) -> Response:
    # No period: a year that is not over has readings for only a part of it.
    return _result(visit, Tab.settlement, lambda point: _body(_settle_page(visit, point)), None)


def advice(visit: Visit) -> Response:
    draft = visit.held(Draft)

    def advised(point: OdberneMiesto) -> Markup:
        margin = visit["margin"].removesuffix("%") or 0
        found = advise(point, period=draft.days, from_=visit["from"] or None, margin=margin)
        return _body(advice_page(found, visit.lang))

    return _result(visit, Tab.advice, advised, draft.days)


def comparison(visit: Visit) -> Response:
    draft = visit.held(Draft)
    if not (billed := draft.billed):
        return _page(visit, Tab.compare, None, Markup(), [], ())
    named = [line.period for line in billed if line.period]
    span = Period(min(each.from_ for each in named), max(each.to for each in named)) if named else None

    def compared(point: OdberneMiesto) -> Markup:
        found = reconcile(point, billed, draft.days, odvody=draft.odvody(visit))
        return Markup(visit.html("point/differences.html", found=found, report=report, Compared=Compared))

    return _result(visit, Tab.compare, compared, draft.days or span)


def add_billed(visit: Visit) -> Response:
    draft, path = visit.held(Draft), stored(visit, visit.uploads("billed")[0])
    draft.billed, draft.billed_in = load_billed(path), path.name
    return visit.go(f"point/{visit['held']}/compare")


def set_view(visit: Visit) -> Response:
    draft, first, last = visit.held(Draft), visit["from"], visit["to"]
    if bool(first) != bool(last):
        raise InputError(Said.half_a_period())
    draft.days = to_period((first, last)) if first else None
    draft.with_levies = bool(visit["levies"])
    return visit.go(f"point/{visit['held']}/{visit['tab']}")


def page(visit: Visit) -> Response:
    """It travels without the screen, so it carries the screen's warnings."""
    draft, settles = visit.held(Draft), bool(visit["year"])
    point, found = draft.point(visit.rulebooks, None if settles else draft.days)
    text = (_settle_page if settles else _bill_page)(visit, point, _warnings(visit, found))
    return download(draft.file_name(f"{_ending(visit)}.html"), text.encode())


def record(visit: Visit) -> Response:
    draft = visit.held(Draft)
    if visit["year"]:
        point = draft.point(visit.rulebooks, None)[0]
        made = settle_record(point, _year(visit, point), as_sadzba=visit["as_sadzba"] or None)
    else:
        point = draft.point(visit.rulebooks, draft.days)[0]
        made = bill_record(point, draft.days, odvody=draft.odvody(visit))
    return download(draft.file_name(f"{_ending(visit)}.json"), made + b"\n")


def point_file(visit: Visit) -> Response:
    return download(visit.held(Draft).file_name(".toml"), _point_file(visit))


def save(visit: Visit) -> Response:
    """Never over the file that it was opened from, whose comments would be lost."""
    draft, text = visit.held(Draft), _point_file(visit)
    name, version = draft.saved or (visit.folder.unused(POINTS, draft.file_name(".toml")), ABSENT)
    # So that, after a refusal, the next try takes another name.
    draft.saved = None
    draft.saved = name, visit.folder.save(name, BytesIO(text), version)
    return visit.go(f"point/{visit['held']}/invoices", saved=1)


def toml_of(point: OdberneMiesto, remarks: Iterable[str] = ()) -> bytes:
    comments = "".join(f"# {printable(each)}\n" for each in remarks)
    return (comments + tomlkit.dumps(point_to_dict(point))).encode()


def _point_file(visit: Visit) -> bytes:
    """With the readings of all days, and of only those on the screen if the others have a fault."""
    draft = visit.held(Draft)
    try:
        point, found = draft.point(visit.rulebooks, None)
    except InputError as fault:
        point, found = draft.point(visit.rulebooks, draft.days)
        found = (Said.only_days(period=draft.days, cause=questions.plain(fault, visit.lang)), *found)
    return toml_of(point, _warnings(visit, found))


def _warnings(visit: Visit, found: Iterable[Message]) -> list[str]:
    unused = visit.distinct(fault.file for fault in visit.survey[1])
    faulty = [f"{visit.said(Ui.faulty_rulebooks)} {', '.join(unused)}"] if unused else []
    return faulty + visit.distinct(questions.plain(each, visit.lang) for each in found)


def _bill_page(visit: Visit, point: OdberneMiesto, warnings: Sequence[str] = ()) -> str:
    draft = visit.held(Draft)
    return bill_page(
        point,
        draft.days,
        odvody=draft.odvody(visit),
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


def _body(page: str) -> Markup:
    """Of one of our own pages, in which a user's text is escaped and so cannot be taken for these tags."""
    return Markup(page.partition("<body>")[2].rpartition("</body>")[0])


def _result(visit: Visit, tab: Tab, make: Callable[[OdberneMiesto], Markup], days: Period | None) -> Response:
    warnings: tuple[Message, ...] = ()
    point = None
    try:
        point, warnings = visit.held(Draft).point(visit.rulebooks, days)
        if not (point.readings or days or tab is Tab.settlement):
            raise InputError(Said.no_readings())
        return _page(visit, tab, point, make(point), [], warnings)
    except SadzobnikError as error:
        return _page(visit, tab, point, Markup(), [error], warnings)


def _page(
    visit: Visit,
    tab: Tab,
    point: OdberneMiesto | None,
    result: Markup,
    errors: list[SadzobnikError],
    warnings: tuple[Message, ...],
) -> Response:
    return visit.page(
        "point/result.html",
        422 if errors else 200,
        draft=visit.held(Draft),
        tab=tab.name,
        result=result,
        doubts=questions.doubts(errors, warnings, (), visit.lang),
        has_levies=visit.folder.has(LEVIES),
        year=visit["year"] or (str(_year(visit, point)) if point else ""),
        rates=rates_of(point.sustava) if point else (),
    )
