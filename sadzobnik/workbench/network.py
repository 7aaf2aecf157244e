"""The folder's workbook as the pages see it. It is read again whenever one of its inputs has changed."""

import os
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import TypeVar

from sadzobnik.invoicing import desk

from .folder import Folder
from .jobs import Job
from .month.documents import sealed
from .visit import Visit

T = TypeVar("T")


def network_of(visit: Visit) -> desk.Network:
    return kept(visit, "network", lambda: desk.load_network(sealed(visit.folder), visit.rulebooks))


def today(visit: Visit) -> date:
    return kept(visit, "today", lambda: desk.usual_day(sealed(visit.folder), date.today()), date.today())


def kept(visit: Visit, name: str, make: Callable[[], T], *depends_on: object) -> T:
    """What was made from the folder, for as long as the folder is as it was."""
    stamp, last = (_stamp(visit.folder), *depends_on), visit.bench.held.get(name)
    if not (isinstance(last, tuple) and last[0] == stamp):
        if isinstance(last, tuple) and isinstance(last[1], Job):
            last[1].is_obsolete = True
        visit.bench.held[name] = last = stamp, make()
    made: T = last[1]
    return made


def _stamp(folder: Folder) -> object:
    """Of `out` only the folders, whose times change when a file comes or goes."""
    names = [desk.SETTINGS, desk.LEVIES, desk.WORKBOOK, f"~${desk.WORKBOOK}", desk.LEDGER]
    paths = [folder.root / name for name in (*names, *folder.find(desk.RULES), *folder.find(desk.METERS))]
    found = {}
    for path in [*paths, *(Path(inside) for inside, _, _ in os.walk(folder.path(desk.OUT)))]:
        with suppress(OSError):
            said = path.stat()
            found[path] = said.st_size, said.st_mtime_ns, said.st_ctime_ns
    return found
