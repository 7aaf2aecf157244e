"""A draft as a point file. It holds the whole point, whatever is on view, and says what it cannot hold."""

import json
from collections.abc import Iterable, Sequence
from contextlib import suppress

from attrs import frozen
from starlette.responses import Response

from sadzobnik import InputError, OdberneMiesto, load_point, point_to_dict
from sadzobnik.meters import metered

from .. import editor
from ..amending import amended
from ..folder import ABSENT, POINTS
from ..visit import Visit, download
from .draft import Draft, Saved
from .exports import doubts_in
from .phrases import Said


@frozen
class Whole:
    point: OdberneMiesto
    warnings: Sequence[object]
    left_out: Sequence[InputError] = ()


def open_file(visit: Visit) -> Response:
    """From the folder if it is named, or else an upload."""
    if not (name := visit["name"]):
        point = load_point(visit.stored(visit.uploads("point")[0]), visit.rulebooks)
        return _opened(visit, visit.bench.hold(Draft(point_to_dict(point))))
    version = visit.folder.version(name)
    for id, each in visit.bench.all(Draft).items():
        if each.saved and (each.saved.name, each.saved.version) == (name, version):
            return _opened(visit, id)
    draft = Draft(point_to_dict(load_point(visit.folder.path(name), visit.rulebooks)))
    draft.saved = Saved(name, version, draft.state)
    return _opened(visit, visit.bench.hold(draft))


def _opened(visit: Visit, id: str) -> Response:
    draft = visit.bench.all(Draft)[id]
    return visit.go(f"point/{id}/{'invoices' if draft.data.get('readings') else 'meters'}")


def point_file(visit: Visit) -> Response:
    draft = visit.held(Draft)
    return download(draft.file_name(".toml"), _text(visit, _whole(visit, draft)).encode())


def save(visit: Visit) -> Response:
    """Into the file that it came from or last went to, whose comments stay."""
    draft, folder = visit.held(Draft), visit.folder
    state, whole, saved = draft.state, _whole(visit, draft), draft.saved
    if saved and folder.has(saved.name) and folder.version(saved.name) != saved.version:
        draft.saved = None
        raise InputError(Said.changed_on_disk(), file=saved.name)
    name = saved.name if saved else folder.unused(POINTS, draft.file_name(".toml"))
    old, version = editor.read(folder, name) if saved and folder.has(name) else ("", ABSENT)
    is_json = old.lstrip().startswith("{")
    text = json.dumps(point_to_dict(whole.point), indent=2) if is_json else _text(visit, whole, old)
    version = folder.replace(name, text.encode(), version)
    draft.saved = Saved(name, version, state, whole.point.readings, whole.left_out)
    return visit.back(f"point/{visit['held']}/invoices")


def toml_of(point: OdberneMiesto, remarks: Iterable[str] = (), old: str = "") -> str:
    comments = (f"# {' '.join(filter(str.isprintable, each.split()))}\n" for each in remarks)
    return "".join(each for each in comments if each not in old) + amended(old, point_to_dict(point))


def _text(visit: Visit, whole: Whole, old: str = "") -> str:
    remarks = [*(Said.left_out(cause=each) for each in whole.left_out), *whole.warnings]
    return toml_of(whole.point, visit.with_unused_rulebooks(remarks), old)


def _whole(visit: Visit, draft: Draft) -> Whole:
    """A fault in a meter file costs only its own days, and never those that were saved before."""
    with suppress(InputError):
        return Whole(*draft.point(visit, None))
    point, sound = draft.contract(visit), draft.exports.sound()
    problems, _ = doubts_in(summaries := sound.summaries())
    left_out = [*draft.exports.faults(), *problems]
    warnings: list[object] = []
    for days in sorted({days for each in summaries for days in each.rows}, key=lambda days: days.from_):
        try:
            point, found = metered(point, sound.data(), days)
            warnings += found
        except InputError as error:
            left_out.append(error)
    for reading in draft.saved.readings if draft.saved else ():
        if reading.file and not any(reading.period & each.period for each in point.readings):
            point = point.with_readings([reading])
    return Whole(point, warnings, left_out)
