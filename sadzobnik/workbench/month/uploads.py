"""Files that are dropped in. Each goes where its content belongs, and is checked before it replaces any."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from attrs import frozen
from starlette.responses import Response

from sadzobnik import InputError, load_point
from sadzobnik.domain.basics.messages import Message
from sadzobnik.invoicing import desk
from sadzobnik.invoicing.desk import LETTERS, LEVIES, METERS, RULES, SETTINGS, WORKBOOK
from sadzobnik.meters import read_meters

from .. import questions
from ..folder import ABSENT, ASIDE, POINTS
from ..phrases import Trouble
from ..visit import Visit
from .phrases import Month

_SINGLE = {"settings": SETTINGS, "levies": LEVIES, "workbook": WORKBOOK}


@frozen
class Taken:
    # In the folder.
    names: Sequence[str]
    # What they replaced.
    warnings: Sequence[Message] = ()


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
        return _to_month(visit, Taken([own]))
    home = name.removeprefix(f"{ASIDE}/").rpartition("/")[0]
    return _to_month(visit, take(visit, [path], home if home.partition("/")[0] == METERS else METERS))


def _is_letter(name: str) -> bool:
    return name.rpartition("/")[0] == LETTERS


def _to_month(visit: Visit, taken: Taken) -> Response:
    return visit.go("month", taken=visit.bench.hold(taken))


def take(visit: Visit, paths: Sequence[Path], meters_in: str = METERS) -> Taken:
    """All or none."""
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
    warnings = [each for name, path in replacing.items() for each in _losses(visit, name, path)]
    for name, path in replacing.items():
        folder.replace(name, path.read_bytes(), folder.version(name))
    names = [*replacing, *(_added(visit, under, path) for under, path in added)]
    if any(name.startswith(f"{RULES}/") for name in names):
        warnings += desk.odd_figures(desk.survey_rulebooks(folder.root)[0])
    return Taken(names, warnings)


def _losses(visit: Visit, name: str, new: Path) -> Iterator[Message]:
    if visit.folder.has(name) and visit.folder.version(name) != sha256(new.read_bytes()).hexdigest():
        yield Month.replaced(name=name)
        with suppress(InputError):
            if lost := name == WORKBOOK and desk.rows_lost(visit.folder.path(name), new):
                yield Month.rows_lost(sheets=[f"{sheet} ({count})" for sheet, count in lost.items()])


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
