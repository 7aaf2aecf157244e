"""A point of the workbook. The workbook is never written: what belongs in it is shown as a row to paste."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from hashlib import sha256
from typing import ClassVar

from attrs import define
from starlette.responses import Response

from sadzobnik import (
    InputError,
    OdberneMiesto,
    Period,
    SadzobnikError,
    invoicing,
    point_from_dict,
    point_to_dict,
)
from sadzobnik.domain.basics.messages import Message
from sadzobnik.invoicing import desk
from sadzobnik.reports.html import terms_table

from .. import fields, questions
from ..folder import plain_name
from ..month import uploads
from ..month.documents import listing, sealed
from ..network import network_of
from ..visit import GoneError, Visit
from . import form
from .phrases import Said
from .subject import Subject, require_billable


@define(eq=False)
class Listed(Subject):
    IS_LISTED: ClassVar = True

    id: str
    since: date

    @property
    def name(self) -> str:
        return self.id

    def row(self, visit: Visit) -> desk.Contract:
        """As the workbook has it now. A point's only row is the same one, though its first day was edited."""
        own = [each for each in network_of(visit).contracts if each.id == self.id]
        found = [each for each in own if each.days.from_ == self.since or len(own) == 1]
        if not found:
            raise GoneError(Said.not_listed(id=self.id))
        return found[0]

    def contract(self, visit: Visit) -> OdberneMiesto:
        return self.row(visit).terms()

    def point(self, visit: Visit, days: Period | None) -> tuple[OdberneMiesto, Sequence[Message]]:
        row = self.row(visit)
        point, warnings = row.metered(row.point(), days)
        return point, [*row.doubts(), *warnings]


def address_of(visit: Visit, contract: desk.Contract) -> str:
    """The same for as long as the row has its id and its first day."""
    listed = Listed(contract.id, contract.days.from_, with_levies=visit.folder.has(desk.LEVIES))
    id = sha256(ascii((listed.id, listed.since)).encode()).hexdigest()[:12]
    visit.bench.held.setdefault(id, listed)
    return f"point/{id}"


def contract(visit: Visit) -> Response:
    row = (listed := visit.held(Listed)).row(visit)
    errors, customer, terms = [], None, None
    try:
        terms = terms_table(row.terms(), visit.lang)
        customer = row.customer()
        row.point()
    except SadzobnikError as error:
        errors.append(error)
    others = {address_of(visit, each): each for each in row.network.of(row.id) if each is not row}
    shown = {"row": row, "customer": customer, "terms": terms, "others": others, "errors": errors}
    return visit.page("point/listed.html", subject=listed, **shown)


def meters(visit: Visit) -> Response:
    row = (listed := visit.held(Listed)).row(visit)
    errors, files, error, pasted = [], [], None, None
    warnings: Sequence[Message] = ()
    readings: list[fields.Table] = []
    try:
        files = [visit.folder.name_of(path) for path in row.meter_files]
        point, warnings = listed.point(visit, None)
        readings = point_to_dict(point).get("readings", [])
    except SadzobnikError as fault:
        errors.append(fault)
        with suppress(SadzobnikError):
            readings = point_to_dict(row.metered_by_month(row.point())).get("readings", [])
    if "from" in visit.values:
        try:
            typed = fields.meant(visit, form.READING.values())
            point = point_from_dict(point_to_dict(row.point()) | {"readings": [typed]}, visit.rulebooks)
            require_billable(point, typed, is_alone=not files)
            row.point().with_readings(point.readings)
            pasted = row.network.row_for("reading", typed | {"id": row.id})
        except SadzobnikError as fault:
            error = fault
    return visit.page(
        "point/listed_meters.html",
        422 if error else 200,
        subject=listed,
        errors=errors,
        warnings=warnings,
        questions=questions.of_folder(visit.folder, [*errors, *warnings]),
        files=files,
        readings=readings,
        fields=form.READING,
        values=fields.filled(visit, form.READING.values()),
        error=error,
        blamed=fields.blamed(error, form.READING),
        pasted=pasted,
    )


def add_meters(visit: Visit) -> Response:
    """Into a folder of the point's name, so that an export which names no point is this one's."""
    row = visit.held(Listed).row(visit)
    under = f"{desk.METERS}/{plain_name('OM ' + row.id.replace('/', '-'))}"
    taken = uploads.take(visit, [*map(visit.stored, visit.uploads("meters"))], under)
    if taken.warnings:
        return visit.go("month", taken=visit.bench.hold(taken))
    own = [visit.folder.name_of(path) for path in visit.held(Listed).row(visit).meter_files]
    return visit.go(f"point/{visit['held']}/meters", others=sum(name not in own for name in taken.names))


def documents(visit: Visit) -> Response:
    row, root = (listed := visit.held(Listed)).row(visit), sealed(visit.folder)
    issued = invoicing.list_documents(root, customer=row.customer_id) if visit.folder.has(desk.LEDGER) else []
    own = [each for each in reversed(issued) if row.is_on(invoicing.read_document(root, each.number or ""))]
    return visit.page("point/documents.html", subject=listed, **listing(own, issued))


def answer(visit: Visit) -> Response:
    """One request of a point, or all of the workbook's. What could not be answered stays on the screen."""
    root = sealed(visit.folder)
    if not visit["held"]:
        return visit.go("letters", answers=visit.bench.hold(desk.answer(root, visit["on"])))
    row = visit.held(Listed).row(visit)
    if not (request := next((each for each in row.requests if seen(each) == visit["seen"]), None)):
        raise InputError(Said.changed())
    last = desk.Replies(row.network).last_on(request)
    unsent = last if last and last.pdf == visit["again"] and last.answers(request) else None
    found = desk.answer(root, visit["on"], point=row.id, row=request.row.row, again=bool(unsent))
    if unsent and found.answers:
        visit.folder.set_aside(unsent.pdf)
    return visit.go("letters", answers=visit.bench.hold(found))


def seen(request: desk.Request) -> str:
    """Changes with the row and its outcome, so that no letter says what its sender has not seen."""
    said = request.row.row, request.contract.customer_id, request.row.values, request.outcome
    return sha256(ascii(said).encode()).hexdigest()[:16]


def letters(visit: Visit) -> Response:
    if not isinstance(found := visit.bench.held.get(visit["answers"]), desk.Answers):
        return visit.go("")
    return visit.page("letters.html", found=found)
