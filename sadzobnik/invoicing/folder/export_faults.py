"""Exports that no point takes, and those that cannot be read, which stop only whom they may concern."""

import re
from collections.abc import Iterator, Sequence

from sadzobnik.domain.basics.errors import abridged, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.lists.book import ListedPoint
from sadzobnik.files.tables.titles import fold_id

from ..phrases import Warn
from ..results import Failure
from .exports import Exports
from .places import Account

_ID_COLUMNS = ("id", "meter_id", "odovzdavacie_miesto.id")


def unused(exports: Exports, rows: Sequence[ListedPoint], intake: Sequence[str]) -> Iterator[Message]:
    used = {held.id for ids in (intake, *map(_ids, rows)) for held in exports.named(*ids)}
    if ids := [quoted(id) for id in exports.by_id if id and id not in used]:
        yield Warn.unused_meters(ids=abridged(ids, 5))
    if files := [str(held.path) for held in exports.by_id.get("", ())]:
        yield Warn.unnamed_meters(files=abridged(files, 5))


def unreadable(exports: Exports, accounts: Sequence[Account]) -> Iterator[Failure]:
    """A file is theirs whose point its name has. Any other may hold a part of anyone's data."""
    for path, fault in exports.faults.items():
        name = str(path.relative_to(exports.folder))
        stopped = [a for a in accounts if any(is_named_in(name, place.listed) for place in a.places)]
        stopped = stopped or [a for a in accounts if any(map(exports.of, a.places))]
        yield from [Failure(a.customer.id, fault) for a in stopped] or [Failure(None, fault)]


def _ids(listed: ListedPoint) -> list[str]:
    return [name for key in _ID_COLUMNS if (name := listed.item.values.get(key))]


def is_named_in(file: str, listed: ListedPoint) -> bool:
    """A short number, such as 1, is in any date."""
    ids = (fold_id(id) for id in _ids(listed) if len(id) > 4 or not id.isdecimal())
    return any(re.search(rf"(?<![^\W_]){re.escape(id)}(?![^\W_])", fold_id(file)) for id in ids)
