"""The pages where a point is typed in: its contract, and what was measured."""

from contextlib import suppress
from functools import partial

from attrs import evolve
from starlette.responses import Response

from sadzobnik import InputError, SadzobnikError, point_to_dict
from sadzobnik.invoicing.desk import WORKBOOK, Pasted
from sadzobnik.meters.phrases import Word
from sadzobnik.reports.forms import ALWAYS
from sadzobnik.reports.meters import Summary, name_of, readings_table
from sadzobnik.reports.plain import title_of

from .. import fields, questions
from ..fields import Table
from ..folder import POINTS
from ..network import network_of
from ..visit import Visit
from . import form
from .draft import Draft
from .exports import doubts_in
from .subject import require_billable


def new(visit: Visit) -> Response:
    return _contract_page(None, {}, None, visit)


def contract(visit: Visit) -> Response:
    draft = visit.held(Draft)
    return _contract_page(draft, draft.data, None, visit)


def create(visit: Visit) -> Response:
    return _stated(visit, None)


def amend(visit: Visit) -> Response:
    return _stated(visit, visit.held(Draft))


def _stated(visit: Visit, held: Draft | None) -> Response:
    draft = held or Draft()
    chosen = {key: visit[key] for key in ("sustava", "sadzba")}
    rates = form.networks(visit.rulebooks, draft.data).get(chosen["sustava"], {})
    asked = [each for key, each in form.CONTRACT.items() if key in rates.get(chosen["sadzba"], ALWAYS)]
    others = {key: value for key, value in fields.flat(draft.data).items() if key not in form.CONTRACT}
    if chosen["sustava"] != draft.data.get("sustava"):
        others.pop("rulebooks", None)
    try:
        draft.require_seen(visit)
        data = fields.nested(others | chosen | fields.meant(visit, asked, fields.flat(draft.data)))
        evolve(draft, data=data).contract(visit)
    except SadzobnikError as error:
        return visit.refused(
            partial(_contract_page, held, others | chosen | fields.filled(visit, asked), error)
        )
    draft.data = data
    return visit.go(f"point/{visit['held'] if held else visit.bench.hold(draft)}/meters")


def _contract_page(draft: Draft | None, data: Table, error: SadzobnikError | None, visit: Visit) -> Response:
    values = fields.flat(data)
    shown = {*form.CONTRACT, "sustava", "sadzba", "format", "events", "readings", "rulebooks"}
    networks = form.networks(visit.rulebooks, draft.data if draft else {})
    kept = (title_of(key) or title_of(key.partition(".")[0]) for key in values if key not in shown)
    return visit.page(
        "point/contract.html",
        422 if error else 200,
        subject=draft,
        form=form,
        values=values,
        error=error,
        blamed=fields.blamed(error, form.CONTRACT),
        networks=networks,
        titles={name: form.title_of(visit.rulebooks.sustava(name)) for name in networks},
        kept=list(dict.fromkeys(filter(None, kept))),
        drafts=visit.bench.all(Draft),
        files=visit.folder.find(POINTS, (".toml", ".json")),
        pasted=_as_row(visit, draft) if draft and not error and visit.folder.has(WORKBOOK) else None,
    )


def _as_row(visit: Visit, draft: Draft) -> Pasted | None:
    with suppress(SadzobnikError):
        return network_of(visit).row_for("contract", fields.flat(point_to_dict(draft.contract(visit))))
    return None


def meters(visit: Visit, error: SadzobnikError | None = None) -> Response:
    draft = visit.held(Draft)
    summaries, errors, warnings = _understood(visit, draft)
    return visit.page(
        "point/meters.html",
        422 if error else 200,
        subject=draft,
        summaries=[(each, readings_table(each.sorted_rows(), visit.lang)) for each in summaries],
        errors=errors,
        warnings=warnings,
        questions=draft.exports.addressed(questions.raised_by([*errors, *warnings])),
        readings=draft.data.get("readings", []),
        fields=form.READING,
        values=fields.filled(visit, form.READING.values()) if error else {},
        error=error,
        blamed=fields.blamed(error, form.READING),
        Meter=Word,
        name_of=name_of,
    )


def _understood(visit: Visit, draft: Draft) -> tuple[list[Summary], list[object], list[object]]:
    """What the files hold by themselves, and then what they give this point."""
    if faults := draft.exports.faults():
        return [], [*faults], []
    problems, warnings = doubts_in(summaries := draft.exports.summaries())
    try:
        return summaries, [*problems], [*warnings, *draft.point(visit, draft.days)[1]]
    except SadzobnikError as error:
        return summaries, [*problems, error], [*warnings]


def add_meters(visit: Visit) -> Response:
    exports = visit.held(Draft).exports
    for path in [visit.stored(upload) for upload in visit.uploads("meters")]:
        exports.add(path)
    return _back(visit)


def add_reading(visit: Visit) -> Response:
    draft = visit.held(Draft)
    try:
        typed = fields.meant(visit, form.READING.values())
        readings = [*draft.data.get("readings", []), typed]
        tried = evolve(draft, data=draft.data | {"readings": readings})
        require_billable(tried.contract(visit), typed, is_alone=not draft.exports.paths)
        draft.amend(visit, readings=readings)
    except InputError as error:
        return visit.refused(partial(meters, error=error))
    return _back(visit)


def answer(visit: Visit) -> Response:
    names = map(str, visit.values.getlist("file"))
    visit.held(Draft).exports.answer(names, visit["option"], visit["answer"])
    return _back(visit)


def remove(visit: Visit) -> Response:
    draft = visit.held(Draft)
    draft.exports.remove(visit.text("file"))
    if day := visit["reading"]:
        draft.amend(visit, readings=[each for each in draft.data.get("readings", ()) if each["from"] != day])
    return _back(visit)


def _back(visit: Visit) -> Response:
    return visit.go(f"point/{visit['held']}/meters")
