"""Which days of which points are due, before any amount is known."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from attrs import frozen

from sadzobnik import Odpocet, Period
from sadzobnik.domain.basics.period import DAY, month_of

from ..documents import Advance, PartKind
from ..folder.places import Place


@frozen
class Slot:
    """What one part of a document is for."""

    kind: PartKind
    # Several for a traction group.
    places: tuple[Place, ...]
    days: Period
    # In place of the folder's, to check an invoice whose readings were removed.
    readings: Sequence[Odpocet] | None = None

    @property
    def active(self) -> list[Place]:
        return [place for place in self.places if len(self.places) == 1 or place.days & self.days]

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(place.key for place in self.active)

    @property
    def subject(self) -> str:
        return " + ".join(place.point.id for place in self.active)

    @property
    def advances(self) -> tuple[Advance, ...]:
        if self.kind == "advance":
            return tuple(each for each in _documented(self.places[0]) if each.paid in self.days)
        return self.places[0].deducted_in(self.days) if self.kind == "bill" else ()


def without(days: Period, taken: Iterable[Period]) -> list[Period]:
    """What is left of some days."""
    left, first = [], days.from_
    for gone in sorted(filter(None, (each & days for each in taken)), key=lambda each: each.from_):
        if first < gone.from_:
            left.append(Period(first, gone.from_ - DAY))
        first = max(first, gone.to + DAY)
    return [*left, Period(first, days.to)] if first <= days.to else left


def billing_periods(place: Place, window: Period) -> Iterator[Period]:
    """Those that end in the window, whole. A year ends early with the contract or its yearly billing."""
    inside = Period(month_of(window.from_).from_, month_of(window.to).to) & place.days
    for month in inside.months() if inside else ():
        if month.to not in window:
            continue
        if place.point.is_billed_monthly(place.point.sustava.first_day_from(month.from_)):
            yield month
        elif month.to in (place.days.to, date(month.to.year, 12, 31)) or _is_monthly(place, month.to + DAY):
            earlier = Period(max(place.days.from_, date(month.to.year, 1, 1)), month.to).months()
            monthly = [each.to + DAY for each in earlier[:-1] if _is_monthly(place, each.from_)]
            yield Period(max(monthly, default=earlier[0].from_), month.to)


def _is_monthly(place: Place, day: date) -> bool:
    return place.point.sustava.find(day) is not None and place.point.is_billed_monthly(day)


def _settled_years(place: Place, window: Period) -> Iterator[Period]:
    for year in range(window.from_.year, window.to.year + 1):
        if (days := Period.year(year) & place.days) and days.to in window and place.point.settles(year):
            yield days


def _scheduled(place: Place, window: Period) -> list[Period]:
    """Households pay advances by the decisions, and a business that is billed yearly by its contract."""
    if not (days := window & place.days):
        return []
    is_home = place.point.terms_on(days.from_).sadzba.household
    return [days] if is_home or not place.point.is_billed_monthly(days.from_) else []


def _documented(place: Place) -> list[Advance]:
    return [each.advance for each in place.payments if each.advance.issued_here]


def _paid_days(place: Place, window: Period) -> list[Period]:
    return [
        Period(day, day) for day in sorted({each.paid for each in _documented(place)}) if day <= window.to
    ]


_PERIODS = {
    "bill": billing_periods,
    "settlement": _settled_years,
    "schedule": _scheduled,
    "advance": _paid_days,
}


def slots_of(kind: PartKind, places: Sequence[Place], window: Period) -> list[Slot]:
    if kind == "traction":
        months = Period(month_of(window.from_).from_, month_of(window.to).to).months()
        found = (_month(group, month) for group in _groups(places) for month in months)
        return [slot for slot in found if slot and slot.days.to in window]
    slots = []
    for place in places:
        with place.listed.located():
            slots += [Slot(kind, (place,), days) for days in _PERIODS[kind](place, window)]
    return slots


def _groups(places: Sequence[Place]) -> Iterable[list[Place]]:
    """A customer's members are one group, unless the workbook names several."""
    groups = defaultdict(list)
    for place in places:
        if place.point.zmluva.traction == "member":
            groups[place.cell("group").casefold()].append(place)
    return groups.values()


def _month(group: list[Place], month: Period) -> Slot | None:
    active = {place: days for place in group if (days := place.days & month)}
    if not active:
        return None
    days = Period(min(each.from_ for each in active.values()), max(each.to for each in active.values()))
    return Slot("traction", tuple(active if len(active) > 1 else group), days)
