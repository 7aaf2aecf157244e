"""What a point comes to: its invoices, its advice, an operator's invoice held against it, and its files."""

from collections.abc import Callable
from io import BytesIO

import tomlkit
from markupsafe import Markup
from starlette.responses import Response

from sadzobnik import advise, bill_page, bill_record, load_billed, point_to_dict, reconcile
from sadzobnik.advice.page import advice_page
from sadzobnik.domain.basics.errors import InputError, SadzobnikError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import to_period
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.invoicing.folder.names import LEVIES
from sadzobnik.reconciling import report
from sadzobnik.reconciling.phrases import Said as Compared

from .. import questions
from ..folder import ABSENT, POINTS
from ..visit import Visit, download
from .draft import Draft, stored
from .phrases import Said, Tab


def invoices(visit: Visit) -> Response:
    return _result(visit, Tab.invoices, lambda draft, point: _body(_bill_page(visit, draft, point)))


def advice(visit: Visit) -> Response:
    def advised(draft: Draft, point: OdberneMiesto) -> Markup:
        margin = visit["margin"].removesuffix("%") or 0
        found = advise(point, period=draft.days, from_=visit["from"] or None, margin=margin)
        return _body(advice_page(found, visit.lang))

    return _result(visit, Tab.advice, advised)


def comparison(visit: Visit) -> Response:
    if not (billed := visit.held(Draft).billed):
        return _page(visit, Tab.compare, Markup(), [], ())
    named = [line.period for line in billed if line.period]
    span = Period(min(each.from_ for each in named), max(each.to for each in named)) if named else None

    def compared(draft: Draft, point: OdberneMiesto) -> Markup:
        found = reconcile(point, billed, draft.days, odvody=draft.odvody(visit))
        return Markup(visit.html("point/differences.html", found=found, report=report, Compared=Compared))

    return _result(visit, Tab.compare, compared, span)


def add_billed(visit: Visit) -> Response:
    visit.held(Draft).billed = load_billed(stored(visit, visit.uploads("billed")[0]))
    return visit.go(f"point/{visit['held']}/compare")


def set_view(visit: Visit) -> Response:
    draft, first, last = visit.held(Draft), visit["from"], visit["to"]
    if bool(first) != bool(last):
        raise InputError(Said.half_a_period())
    draft.days = to_period((first, last)) if first else None
    draft.with_levies = bool(visit["levies"])
    return visit.go(f"point/{visit['held']}/{visit['tab']}")


def page(visit: Visit) -> Response:
    draft = visit.held(Draft)
    text = _bill_page(visit, draft, draft.point(visit.rulebooks)[0])
    return download(draft.file_name(".html"), text.encode())


def record(visit: Visit) -> Response:
    draft = visit.held(Draft)
    made = bill_record(draft.point(visit.rulebooks)[0], draft.days, odvody=draft.odvody(visit))
    return download(draft.file_name(".json"), made + b"\n")


def point_file(visit: Visit) -> Response:
    draft = visit.held(Draft)
    text = toml_of(draft.point(visit.rulebooks)[0])
    return download(draft.file_name(".toml"), text)


def save(visit: Visit) -> Response:
    """Never over the file that it was opened from, whose comments would be lost."""
    draft = visit.held(Draft)
    text = toml_of(draft.point(visit.rulebooks)[0])
    name, version = draft.saved or (visit.folder.unused(POINTS, draft.file_name(".toml")), ABSENT)
    # So that, after a refusal, the next try takes another name.
    draft.saved = None
    draft.saved = name, visit.folder.save(name, BytesIO(text), version)
    return visit.go(f"point/{visit['held']}/invoices", saved=1)


def toml_of(point: OdberneMiesto) -> bytes:
    return tomlkit.dumps(point_to_dict(point)).encode()


def _bill_page(visit: Visit, draft: Draft, point: OdberneMiesto) -> str:
    return bill_page(
        point, draft.days, odvody=draft.odvody(visit), lang=visit.lang, rulebooks=visit.rulebooks
    )


def _body(page: str) -> Markup:
    """Of one of our own pages, in which a user's text is escaped and so cannot be taken for these tags."""
    return Markup(page.partition("<body>")[2].rpartition("</body>")[0])


def _result(
    visit: Visit, tab: Tab, make: Callable[[Draft, OdberneMiesto], Markup], days: Period | None = None
) -> Response:
    draft = visit.held(Draft)
    warnings: tuple[Message, ...] = ()
    try:
        point, warnings = draft.point(visit.rulebooks, days)
        if not (point.readings or draft.days or days):
            raise InputError(Said.no_readings())
        return _page(visit, tab, make(draft, point), [], warnings)
    except SadzobnikError as error:
        return _page(visit, tab, Markup(), [error], warnings)


def _page(
    visit: Visit, tab: Tab, result: Markup, errors: list[SadzobnikError], warnings: tuple[Message, ...]
) -> Response:
    return visit.page(
        "point/result.html",
        422 if errors else 200,
        draft=visit.held(Draft),
        tab=tab.name,
        result=result,
        doubts=questions.doubts(errors, warnings, (), visit.lang),
        has_levies=visit.folder.has(LEVIES),
    )
