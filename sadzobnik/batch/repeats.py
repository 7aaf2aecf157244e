"""A point may be on several lines, but none of its days may be billed twice."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from sadzobnik.domain.basics.errors import MissingDataError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.zmluva import is_eic
from sadzobnik.files.points import point_to_dict
from sadzobnik.files.tables.titles import fold_id
from sadzobnik.reports.data import encode

from .feed import Feed
from .phrases import Say
from .source import Entry
from .work import Job, bill_task, point_of


class _Claim(NamedTuple):
    """The days that an entry would bill."""

    position: int
    place: Message
    days: Period
    # A hash of the whole point.
    content: int


def survey(entries: Iterable[Entry]) -> tuple[int, set[int]]:
    """The number of entries, and the ids that more than one has. Hashes take half the memory of ids."""
    count, seen, repeated = 0, set(), set()
    for entry in entries:
        count += 1
        if (key := _key(entry)) in seen:
            repeated.add(key)
        seen.add(key)
    return count, repeated - {hash("")}


def remarks_on(entries: Iterable[Entry], repeated: set[int], job: Job, feed: Feed) -> dict[int, Message]:
    """By the position of an entry, why it fails, is skipped or is warned of. Only billing tells its days."""
    claims: dict[tuple[str, str], list[_Claim]] = defaultdict(list)
    unread = []
    for position, entry in enumerate(entries if repeated else ()):
        if _key(entry) not in repeated:
            continue
        with suppress(Exception):  # The worker meets the same fault, and reports it.
            point = point_of(job, entry)
            # Each network numbers its own points.
            own = claims[fold_id(point.id), "" if is_eic(point.id.strip()) else point.sustava.name]
            try:
                point, invoices, _ = bill_task(job, feed.task(entry), point)
            except MissingDataError:
                if due := _unread_days(point, job.period):
                    unread.append((position, due, own))
            else:
                days = Period(invoices[0].period.from_, invoices[-1].period.to)
                own.append(_Claim(position, entry.place(), days, hash(encode(point_to_dict(point)))))
    remarks = dict(remark for own in claims.values() if own for remark in _remarks(own))
    for position, due, own in unread:
        if other := next((claim for claim in own if claim.days & due == due), None):
            remarks[position] = Say.other_days(other=other.place)
    return remarks


def _unread_days(point: OdberneMiesto, period: Period | None) -> Period | None:
    """Its days of the period, if it has only readings of others, as when each month has a line."""
    if period and point.readings and not any(reading.period & period for reading in point.readings):
        return period & point.zmluva.period
    return None


def _remarks(claims: list[_Claim]) -> Iterator[tuple[int, Message]]:
    """A copy fails. Of two that differ both do, since either may be the wrong one. The last remark holds."""
    yield from ((claim.position, Say.repeated_id()) for claim in claims[1:])
    originals: dict[int, _Claim] = {}
    for claim in claims:
        if (first := originals.setdefault(claim.content, claim)) is not claim:
            yield claim.position, Say.copy(other=first.place)
    latest, *others = sorted(originals.values(), key=lambda claim: claim.days.from_)
    for claim in others:
        if shared := latest.days & claim.days:
            yield claim.position, Say.billed_twice(days=shared, other=latest.place)
            yield latest.position, Say.billed_twice(days=shared, other=claim.place)
        latest = max(latest, claim, key=lambda claim: claim.days.to)


def _key(entry: Entry) -> int:
    return hash(fold_id(entry.id() or ""))
