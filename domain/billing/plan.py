"""What some terms are billed on, before any reading is looked at."""

from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from attrs import NOTHING
from msgspec import Struct, field

from ..contract.terms import Terms
from ..events import Event
from ..sadzba import Sadzba
from ..skusobna_prevadzka import SkusobnaPrevadzka
from ..trace.note import Note
from ..trace.phrases import Code
from ..trace.quantity import Quantity
from .due import Due

T = TypeVar("T")
E = TypeVar("E", bound=Event)


class Capacity(Struct, frozen=True):
    """What is billed in place of the agreed RK: at the rate's price for a type, or at its own."""

    kw: Quantity
    months: int
    price: Quantity | None = None
    factor: Quantity | None = None


class Group(Struct, frozen=True):
    """A group that pays for the point's draw."""

    # Why the point itself has no line for capacity.
    note: Note
    # What the point itself pays of a monthly fee that another clause puts on it.
    beside: Callable[[Due], Due]


class Plan(Struct, eq=False):
    """The adjustments of a rate fill it in. After that it does not change, so many stretches can share it."""

    terms: Terms
    # The rate whose prices apply, which an additional feeder replaces.
    prices: Sadzba
    events: tuple[Event, ...] = ()
    trial: SkusobnaPrevadzka | None = None

    capacity: Capacity | None = None
    group: Group | None = None
    # Shares added to the energy and to the fee for a transformer.
    energy_losses: Quantity | None = None
    fee_losses: Quantity | None = None
    exemptions: dict[Code, Note] = field(default_factory=dict)
    # Clauses that confirm a charge in this situation, which its line cites.
    citations: dict[Code, tuple[str, ...]] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)
    _worked_out: dict[object, Any] = field(default_factory=dict)

    def once(self, work: Callable[["Plan"], T]) -> T:
        """The result of a function of the finished plan alone, which is kept for as long as the plan is."""
        found: T = self._worked_out.get(work, NOTHING)
        if found is NOTHING:
            found = self._worked_out[work] = work(self)
        return found

    def exempt(self, codes: Iterable[Code], note: Note) -> None:
        for code in codes:
            self.exemptions.setdefault(code, note)

    def cite(self, codes: Iterable[Code], clauses: tuple[str, ...]) -> None:
        for code in codes:
            self.citations[code] = self.citations.get(code, ()) + clauses

    def events_of(self, kind: type[E]) -> list[E]:
        return [event for event in self.events if isinstance(event, kind)]

    def billed_kw(self) -> Quantity:
        return self.capacity.kw if self.capacity else self.terms.rk()

    def reserved_kw(self) -> Quantity:
        """The RK, or what stands for it in a trial or at a plant that draws nothing. No waiver changes it."""
        return self.billed_kw() if self.trial or self.terms.only_feeds_in else self.terms.rk()
