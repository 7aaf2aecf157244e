"""Which days are spoken for, once the ledger has been held against today's inputs."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from attrs import define, evolve, field, frozen

from sadzobnik import Period
from sadzobnik.files.tables.titles import fold_id

from ..documents import Customer, PartKind
from .slots import Slot, without


@define
class Days:
    """Some days under each id, for each kind of part."""

    _held: dict[tuple[PartKind, str], list[Period]] = field(factory=lambda: defaultdict(list))

    def add(self, kind: PartKind, ids: Iterable[str], days: Period) -> None:
        for id in ids:
            self._held[kind, fold_id(id)].append(days)

    def of(self, kind: PartKind, keys: Iterable[str]) -> list[Period]:
        return [days for key in keys for days in self._held.get((kind, key), ())]

    def touching(self, slot: Slot, keys: Iterable[str]) -> list[Period]:
        return [days for days in self.of(slot.kind, keys) if slot.days & days]


@frozen
class Calendar:
    # By point: the days that are billed, those that wait for a correction, and those that one sets free.
    taken: Days = field(factory=Days)
    waiting: Days = field(factory=Days)
    freed: Days = field(factory=Days)
    # By a customer's id and name: the days of a point that is gone, and may only have been renamed.
    # The first are outdated; the second are of other periods, and are not judged.
    vanished: Days = field(factory=Days)
    dropped: Days = field(factory=Days)

    def unclaimed(self, slot: Slot) -> list[Slot]:
        left = without(slot.days, self.taken.of(slot.kind, slot.keys))
        if slot.kind != "bill":
            return [slot] if left == [slot.days] else []
        return [evolve(slot, days=days) for days in left]

    def is_freed(self, slot: Slot) -> bool:
        return bool(self.freed.touching(slot, slot.keys))

    def waits(self, customer: Customer, slot: Slot) -> bool:
        return bool(self.waiting.touching(slot, slot.keys) or self.vanished.touching(slot, _names(customer)))

    def may_be_renamed(self, customer: Customer, slot: Slot) -> bool:
        gone = self.dropped.touching(slot, _names(customer))
        known = self.taken.of(slot.kind, slot.keys) if gone else []
        return any(not any(own.from_ <= days.to for own in known) for days in gone)


def _names(customer: Customer) -> Sequence[str]:
    return fold_id(customer.id), fold_id(customer.name)
