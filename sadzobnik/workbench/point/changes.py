"""What can next be changed, and the verdict on a request."""

from datetime import date

from starlette.responses import Response

from sadzobnik import Event, InputError, OdberneMiesto, SadzobnikError, event_from_dict
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.values import one_of, to_day
from sadzobnik.domain.contract.phrases import Ruling
from sadzobnik.files.points import event_to_dict
from sadzobnik.reports.html.pages import decisions_of
from sadzobnik.reports.html.sections import summaries
from sadzobnik.reports.phrases import EventName
from sadzobnik.reports.timeline import terms_table
from sadzobnik.reports.verdicts import event_text

from .. import fields
from ..visit import Visit
from . import form
from .draft import Draft
from .subject import Subject


def changes(visit: Visit) -> Response:
    subject = visit.held(Subject)
    point = subject.contract(visit)
    kinds, rates = form.requests(point)
    verdict, error = None, None
    try:
        verdict = point.judge(asked(visit, point)) if visit["type"] else None
    except InputError as fault:
        is_last_day = (visit["type"], fault.field) == ("terminate", "effective")
        error = InputError(fault.message, "until" if is_last_day else fault.field)
    day = _usual_day(point)
    try:
        with located("on"):
            day = to_day(visit["on"]) if visit["on"] else day
        opportunities, closed = point.opportunities(day), None
    except SadzobnikError as fault:
        opportunities, closed = [], fault
    cited = verdict.clauses if verdict else ()
    notes = (*verdict.reasons, *verdict.notes) if verdict else ()
    return visit.page(
        "point/changes.html",
        422 if error else 200,
        subject=subject,
        terms=terms_table(point, visit.lang),
        events=[event_text(event, visit.lang) for event in point.events],
        day=day,
        opportunities=opportunities,
        closed=closed,
        kinds=kinds,
        rates=rates,
        fields=form.REQUEST,
        values={"requested": visit.said(day)} | fields.filled(visit, form.REQUEST.values()),
        error=error,
        blamed=fields.blamed(error, form.REQUEST),
        verdict=verdict,
        request=verdict and verdict.event and event_text(verdict.event, visit.lang),
        decisions=decisions_of(point, [citation.rpartition(" ")[0] for citation in cited]),
        clauses=summaries([*cited, *(c for note in notes for c in note.grounds()[0])], visit.rulebooks),
        explain=False,
        EventName=EventName,
        Ruling=Ruling,
    )


def asked(visit: Visit, point: OdberneMiesto) -> Event:
    kinds, rates = form.requests(point)
    needs = kinds[kind := one_of(kinds)(visit["type"])]
    event: fields.Table = {"type": kind, "granted": bool(visit["granted"])}
    if "sadzba" in needs:
        needs, event["sadzba"] = needs | rates.get(visit["sadzba"], set()), visit["sadzba"]
    event |= fields.meant(visit, [each for key, each in form.REQUEST.items() if key in needs])
    if kind == "terminate":
        # A file calls the contract's last day the day on which its end takes effect.
        event["effective"] = event.pop("until", visit["effective"] or None)
    return event_from_dict(fields.nested(event))


def apply(visit: Visit) -> Response:
    draft = visit.held(Draft)
    draft.require_seen(visit)
    event = asked(visit, draft.contract(visit))
    draft.amend(visit, events=[*draft.data.get("events", ()), event_to_dict(event)])
    return visit.go(f"point/{visit['held']}/changes")


def withdraw(visit: Visit) -> Response:
    draft = visit.held(Draft)
    draft.require_seen(visit)
    left = [each for place, each in enumerate(draft.data.get("events", ())) if str(place) != visit["event"]]
    draft.amend(visit, events=left)
    return visit.go(f"point/{visit['held']}/changes")


def _usual_day(point: OdberneMiesto) -> date:
    today = date.today()
    return today if today in point.zmluva.period and point.sustava.find(today) else point.zmluva.since
