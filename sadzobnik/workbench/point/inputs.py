"""The pages where a point is stated: its contract, and what was measured."""

from attrs import evolve
from starlette.responses import Response

from sadzobnik.domain.basics.errors import InputError, SadzobnikError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.points import load_point, point_to_dict
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.meters.ownership import name_of
from sadzobnik.meters.phrases import Word
from sadzobnik.reports.meters import Summary, readings_table, summarise

from .. import questions
from ..folder import POINTS
from ..visit import Visit
from . import form
from .draft import Draft, stored
from .exports import doubts_in
from .form import Table


def new(visit: Visit) -> Response:
    return _contract_page(visit, None, {})


def contract(visit: Visit) -> Response:
    draft = visit.held(Draft)
    return _contract_page(visit, draft, draft.data)


def create(visit: Visit) -> Response:
    return _stated(visit, None)


def amend(visit: Visit) -> Response:
    return _stated(visit, visit.held(Draft))


def open_file(visit: Visit) -> Response:
    """From the folder if it is named, or else an upload."""
    name = visit["name"]
    path = visit.folder.path(name) if name else stored(visit, visit.uploads("point")[0])
    data = point_to_dict(load_point(path, visit.rulebooks))
    id = visit.bench.hold(Draft(data))
    return visit.go(f"point/{id}/{'invoices' if 'readings' in data else 'meters'}")


def _stated(visit: Visit, held: Draft | None) -> Response:
    draft = held or Draft()
    chosen = {key: visit[key] for key in ("sustava", "sadzba")}
    rates = form.networks(visit.rulebooks, draft.data).get(chosen["sustava"], {})
    fields = [each for key, each in form.CONTRACT.items() if key in rates.get(chosen["sadzba"], form.ALWAYS)]
    others = {key: value for key, value in form.flat(draft.data).items() if key not in form.CONTRACT}
    if chosen["sustava"] != draft.data.get("sustava"):
        others.pop("rulebooks", None)
    try:
        draft.require_seen(visit)
        data = form.nested(others | chosen | form.meant(visit, fields, form.flat(draft.data)))
        evolve(draft, data=data).contract(visit.rulebooks)
    except SadzobnikError as error:
        return _contract_page(visit, held, others | chosen | form.filled(visit, fields), error)
    draft.data = data
    return visit.go(f"point/{visit['held'] if held else visit.bench.hold(draft)}/meters")


def _contract_page(
    visit: Visit, draft: Draft | None, data: Table, error: SadzobnikError | None = None
) -> Response:
    values, shown = form.flat(data), {*form.CONTRACT, "sustava", "sadzba", "format", "events", "readings"}
    networks = form.networks(visit.rulebooks, draft.data if draft else {})
    return visit.page(
        "point/contract.html",
        422 if error else 200,
        draft=draft,
        form=form,
        values=values,
        error=error,
        blamed=form.blamed(error, form.CONTRACT),
        networks=networks,
        titles={name: form.title_of(visit.rulebooks.sustava(name)) for name in networks},
        kept=[key for key in values if key not in shown],
        drafts=visit.bench.all(Draft),
        files=visit.folder.find(POINTS, (".toml", ".json")),
    )


def meters(visit: Visit, error: SadzobnikError | None = None) -> Response:
    draft = visit.held(Draft)
    summaries, errors, warnings = _understood(draft, visit.rulebooks)
    doubts = questions.doubts(errors, warnings, (), visit.lang)
    return visit.page(
        "point/meters.html",
        422 if error else 200,
        draft=draft,
        summaries=[(each, readings_table(each.sorted_rows(), visit.lang)) for each in summaries],
        doubts=doubts,
        questions=draft.exports.addressed(doubts.questions),
        fields=form.READING,
        values=form.filled(visit, form.READING.values()) if error else {},
        error=error,
        blamed=form.blamed(error, form.READING),
        Meter=Word,
        name_of=name_of,
    )


def _understood(
    draft: Draft, rulebooks: Rulebooks
) -> tuple[list[Summary], list[SadzobnikError], list[Message]]:
    """What the files hold by themselves, and then what they give this point."""
    if faults := draft.exports.faults():
        return [], [*faults], []
    problems, warnings = doubts_in(summaries := summarise(draft.exports.data()))
    try:
        return summaries, [*problems], [*warnings, *draft.point(rulebooks, draft.days)[1]]
    except SadzobnikError as error:
        return summaries, [*problems, error], warnings


def add_meters(visit: Visit) -> Response:
    exports = visit.held(Draft).exports
    for path in [stored(visit, upload) for upload in visit.uploads("meters")]:
        exports.add(path)
    return _back(visit)


def add_reading(visit: Visit) -> Response:
    draft = visit.held(Draft)
    place = f"readings[{len(readings := draft.data.get('readings', []))}]"
    try:
        draft.amend(visit.rulebooks, readings=[*readings, form.meant(visit, form.READING.values())])
    except InputError as error:
        error.place = error.place.removeprefix(place).lstrip(".")
        return meters(visit, error)
    return _back(visit)


def answer(visit: Visit) -> Response:
    names = map(str, visit.values.getlist("file"))
    visit.held(Draft).exports.answer(names, visit["option"], visit["answer"])
    return _back(visit)


def remove(visit: Visit) -> Response:
    draft = visit.held(Draft)
    draft.exports.remove(visit.text("file"))
    if day := visit["reading"]:
        left = [each for each in draft.data.get("readings", ()) if each["from"] != day]
        draft.amend(visit.rulebooks, readings=left)
    return _back(visit)


def _back(visit: Visit) -> Response:
    return visit.go(f"point/{visit['held']}/meters")
