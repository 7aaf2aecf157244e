"""What can next be changed, and the verdict on a request."""

from collections.abc import Iterator
from datetime import date

from attrs import evolve
from starlette.responses import Response

from sadzobnik import (
    Event,
    InputError,
    OdberneMiesto,
    SadzobnikError,
    Verdict,
    event_from_dict,
    event_to_dict,
    point_to_dict,
)
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.values import one_of, to_day
from sadzobnik.invoicing import desk
from sadzobnik.reports.html import decisions_of, event_text, summaries, terms_table
from sadzobnik.reports.phrases import EventName

from .. import fields
from ..network import kept, today
from ..visit import Visit
from . import form
from .draft import Draft
from .listed import Listed, seen
from .phrases import Said
from .subject import Subject


def changes(visit: Visit) -> Response:
    subject = visit.held(Subject)
    row = subject.row(visit) if isinstance(subject, Listed) else None
    recorded = {"requests": row and _recorded(visit, row), "today": row and today(visit), "seen": seen}
    if row and any(each.fault for each in row.requests if not each.is_turned_down):
        # Without that row the terms are not known, so nothing can be judged against them.
        return visit.page("point/requests.html", 422, subject=subject, **recorded)
    point = subject.contract(visit)
    kinds, rates = form.requests(point)
    verdict, error, entered = None, None, None
    try:
        if visit["type"]:
            event = asked(visit, point)
            entered = _entered(row, event) if row else None
            verdict = None if entered else point.judge(event)
    except InputError as fault:
        is_last_day = (visit["type"], fault.field) == ("terminate", "effective")
        error = InputError(fault.message, "until" if is_last_day else fault.field)
    day = _usual_day(point, today(visit) if row else date.today())
    try:
        with located("on"):
            day = to_day(visit["on"]) if visit["on"] else day
        # Kept, since finding them takes longer than all else on the page.
        terms = point_to_dict(point)
        opportunities, closed = kept(visit, "next", lambda: point.opportunities(day), terms, day), None
    except SadzobnikError as fault:
        opportunities, closed = [], fault
    cited = verdict.clauses if verdict else ()
    notes = (*verdict.reasons, *verdict.notes) if verdict else ()
    return visit.page(
        "point/changes.html",
        422 if error else 200,
        subject=subject,
        terms=terms_table(point, visit.lang),
        events=[(event_text(each.event, visit.lang), each) for each in point.verdicts if each.event],
        rows=_rows(row, verdict) if row and verdict else {},
        **recorded,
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
        entered=entered,
        request=verdict and verdict.event and event_text(verdict.event, visit.lang),
        decisions=decisions_of(point, [citation.rpartition(" ")[0] for citation in cited]),
        clauses=summaries([*cited, *(c for note in notes for c in note.grounds()[0])], visit.rulebooks),
        explain=False,
        EventName=EventName,
    )


def _recorded(visit: Visit, row: desk.Contract) -> Iterator[tuple[desk.Request, str, desk.Reply | None]]:
    replies = desk.Replies(row.network)
    for each in row.requests:
        text = event_text(each.verdict.event, visit.lang) if each.verdict and each.verdict.event else ""
        yield each, text, replies.last_on(each)


def _entered(row: desk.Contract, event: Event) -> int | None:
    """The row that already has this request, which would be judged against itself."""
    for each in row.requests:
        if (own := each.verdict and each.verdict.event) and evolve(own, granted=event.granted) == event:
            return each.row.row
    return None


def _rows(row: desk.Contract, verdict: Verdict) -> dict[Said | None, desk.Pasted]:
    """For a refusal, the row that records it, and the one that grants it all the same."""
    assert verdict.event
    values = fields.flat(event_to_dict(verdict.event)) | {"id": row.id}
    ways: dict[Said | None, dict[str, object]] = {None: {"status": "refused"} if verdict.refused else {}}
    ways |= {Said.record_granted: {"granted": True}} if verdict.grantable else {}
    return {way: row.network.row_for("request", values | more) for way, more in ways.items()}


def asked(visit: Visit, point: OdberneMiesto) -> Event:
    kinds, rates = form.requests(point)
    needs = kinds[kind := one_of(kinds)(visit["type"])]
    event: fields.Table = {"type": kind, "granted": bool(visit["granted"])}
    if "sadzba" in needs:
        needs, event["sadzba"] = needs | rates.get(visit["sadzba"], set()), visit["sadzba"]
    event |= fields.meant(visit, [each for key, each in form.REQUEST.items() if key in needs])
    if kind == "terminate":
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


def _usual_day(point: OdberneMiesto, day: date) -> date:
    return day if day in point.zmluva.period and point.sustava.find(day) else point.zmluva.since
