"""A hash of all that a slot depends on, so that the years in the ledger are not billed again each month."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from datetime import date
from hashlib import blake2b
from operator import itemgetter

from ..folder.loading import Folder
from ..folder.places import Place
from ..pricing.slots import Slot


class Bases:
    """A row or export that begins after a slot's last month is left out, so a new month changes no basis."""

    def __init__(self, folder: Folder, places: Sequence[Place]) -> None:
        contracts = [[row.values for row in (p.listed.item, *p.listed.events)] for p in places]
        running = blake2b(folder.digest + repr(contracts).encode())
        self._months, self._digests = [date.min], [running.digest()]
        for day, row in sorted(_dated(folder, places), key=itemgetter(0)):
            running.update(repr(row).encode())
            self._months.append(day.replace(day=1))
            self._digests.append(running.digest())

    def of(self, slots: Sequence[Slot], held: str) -> bytes:
        """`held` is the digest of the part that the slots were found to come to, or blank for none."""
        last = max((slot.days.to for slot in slots), default=date.min)
        what = f"{held} {[(slot.kind, slot.keys, str(slot.days)) for slot in slots]}"
        inputs = self._digests[bisect_right(self._months, last) - 1]
        return blake2b(inputs + what.encode(), digest_size=16).digest()


def _dated(folder: Folder, places: Sequence[Place]) -> Iterator[tuple[date, object]]:
    for at, place in enumerate(places):
        yield from ((row.values["from"], (at, row.values)) for row in place.listed.readings)
        yield from ((line.days.from_, (at, line.row.values)) for line in place.own_lines)
        yield from (
            (min(each.day, each.advance.paid), (at, each.day, each.advance)) for each in place.payments
        )
        yield from ((held.days.from_, (at, held.digest)) for held in folder.exports.of(place))
