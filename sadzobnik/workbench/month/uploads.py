"""Files that are dropped in. Each goes where its content belongs, and is checked before it replaces any."""

import re
from collections.abc import Sequence
from pathlib import Path

from starlette.responses import Response

from sadzobnik import InputError, load_point
from sadzobnik.invoicing import desk
from sadzobnik.invoicing.desk import LETTERS, LEVIES, METERS, RULES, SETTINGS, WORKBOOK
from sadzobnik.meters import read_meters

from .. import questions
from ..folder import ABSENT, ASIDE, POINTS
from ..phrases import Trouble
from ..visit import Visit
from .phrases import Month

_SINGLE = {"settings": SETTINGS, "levies": LEVIES, "workbook": WORKBOOK}


def inputs(visit: Visit) -> Response:
    return _to_month(visit, take(visit, [*map(visit.stored, visit.uploads("inputs"))]))


def meters(visit: Visit) -> Response:
    return _to_month(visit, take(visit, [*map(visit.stored, visit.uploads("meters"))]))


def set_aside(visit: Visit) -> Response:
    if (name := visit.text("name")).partition("/")[0] not in (METERS, RULES) and not _is_letter(name):
        raise InputError(Trouble.bad_form())
    visit.folder.set_aside(name)
    return visit.back("month")


def bring_back(visit: Visit) -> Response:
    """A copy of it, so that this too can be undone."""
    path = visit.folder.path(name := visit.text("name"))
    if not (name.startswith(f"{ASIDE}/") and visit.folder.has(name)):
        raise InputError(Trouble.no_file(), file=name)
    if _is_letter(own := name.removeprefix(f"{ASIDE}/")):
        with path.open("rb") as content:
            visit.folder.save(own := f"{LETTERS}/{_bare(own)}.pdf", content, ABSENT)
        return _to_month(visit, [own])
    home = name.removeprefix(f"{ASIDE}/").rpartition("/")[0]
    return _to_month(visit, take(visit, [path], home if home.partition("/")[0] == METERS else METERS))


def _is_letter(name: str) -> bool:
    return name.rpartition("/")[0] == LETTERS


def _to_month(visit: Visit, names: Sequence[str]) -> Response:
    return visit.go("month", taken=visit.bench.hold(tuple(names)))


def take(visit: Visit, paths: Sequence[Path], meters_in: str = METERS) -> list[str]:
    """All or none. Returns their names in the folder."""
    folder, replacing, added = visit.folder, {}, []
    try:
        for path in paths:
            kind = desk.kind_of(path)
            name = _SINGLE.get(kind) or (_rulebook_like(visit, path) if kind == "rulebook" else None)
            if name in replacing:
                raise InputError(Month.twice(name=name))
            if name:
                replacing[name] = path
            else:
                added.append(({"rulebook": RULES, "point": POINTS}.get(kind, meters_in), path))
                _require_usable(visit, kind, path)
        _require_no_new_fault(visit, {name: path for name, path in replacing.items() if "/" in name})
    except InputError as error:
        raise InputError(Month.none_taken(cause=error)) from None
    for name, path in replacing.items():
        folder.replace(name, path.read_bytes(), folder.version(name))
    return [*replacing, *(_added(visit, under, path) for under, path in added)]


def _added(visit: Visit, under: str, path: Path) -> str:
    """Portals give every export one name, so only the same content is the same file."""
    folder = visit.folder
    name = f"{path.name.partition('.')[0]}.toml" if under == RULES else path.name
    size = path.stat().st_size
    alike = (each for each in folder.find(under) if folder.path(each).stat().st_size == size)
    for each in (each for each in alike if each.rpartition("/")[0] == under):
        if _bare(each) == _bare(name) and folder.path(each).read_bytes() == path.read_bytes():
            return each
    with path.open("rb") as content:
        folder.save(name := folder.unused(under, name, " ({})"), content, ABSENT)
    return name


def _bare(name: str) -> str:
    """Without the mark of a second download. The rest counts, since it may say whose the file is."""
    return re.sub(r" \(\d+\)$", "", Path(name).stem)


def _require_usable(visit: Visit, kind: str, path: Path) -> None:
    """A meter file that cannot be read would hold up invoices. One that only raises a question can be."""
    if kind == "point":
        load_point(path, visit.rulebooks)
    elif kind == "meters" and path.suffix.lower() == ".pdf":
        raise InputError(Month.is_decision(), file=path.name)
    elif kind == "meters":
        try:
            read_meters(path)
        except InputError as error:
            if not questions.raised_by([error]):
                raise


def _rulebook_like(visit: Visit, path: Path) -> str | None:
    own = desk.rulebook_like(visit.folder.root, path) if visit.folder.rule_folders() else None
    return visit.folder.name_of(own) if own else None


def _require_no_new_fault(visit: Visit, rulebooks: dict[str, Path]) -> None:
    instead = {visit.folder.path(name): path for name, path in rulebooks.items()}
    for fault in desk.survey_rulebooks(visit.folder.root, instead)[1] if instead else ():
        if fault.file not in {each.file for each in visit.survey[1]}:
            raise InputError(Month.would_spoil(name=fault.file))
