"""A slot billed by the engine, with the operator's own lines and the advances."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from decimal import Decimal
from functools import cache, cached_property, partial
from itertools import pairwise

from attrs import define, evolve, frozen
from msgspec.structs import replace

import sadzobnik as sz
from sadzobnik import Faktura, InputError, MissingDataError, OdberneMiesto, Odvody, Period, meters
from sadzobnik.domain.basics.copies import replaced
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY
from sadzobnik.files.lists.forms import READINGS

from ..documents import OWN, Advance, Item, Part, cents, months_in, summed, total, trimmed
from ..folder.loading import Folder
from ..folder.names import METERS
from ..folder.own_lines import ONCE, in_force
from ..folder.places import Place
from ..outputs.words import euros, measure
from ..phrases import Fault, Paper, Warn
from . import forecasts, measured
from .items import item_of, lump, months_text, no_charge, shortened
from .slots import Slot

# The remarks that tell a customer how a quantity came about. The others are for the operator.
_PRINTED = (
    "reading_split",
    "stands_in",
    "estimated",
    "estimated_from",
    "substituted",
    "billed_earlier",
    "not_applied",
)


@frozen
class Priced:
    part: Part
    # Made only for what is issued: the audit record, and the page that goes with the document.
    record: Callable[[], bytes] | None = None
    page: Callable[..., str] | None = None
    warnings: tuple[Message, ...] = ()


@define
class Pricing:
    folder: Folder
    invoiced: measured.Invoiced

    def price(self, slot: Slot) -> Priced | None:
        """`None` if there is nothing to charge or settle."""
        pricers = {
            "bill": self._bill,
            "traction": self._traction,
            "settlement": self._settlement,
            "schedule": self._schedule,
            "advance": self._advance,
        }
        with slot.places[0].listed.located(), _naming(slot):
            priced = pricers[slot.kind](slot)
        return priced if priced and priced.part.items else None

    @cached_property
    def _levies(self) -> Odvody:
        """VAT is the document's business, and not each point's."""
        return replaced(self.folder.odvody, vat=())

    def vat(self, code: str | None, days: Period) -> Decimal | None:
        odvody = self.folder.odvody
        # The supply is complete on the period's last day.
        return trimmed(odvody.vat_percent(code, days.to)) if odvody.vat else None

    def vat_again(self, item: Item, then: Period, now: Period) -> Decimal | None:
        """The rate that a line of one period would bear in another."""
        if item.is_own:
            return self.vat(None, now) if item.vat == self.vat(None, then) else item.vat
        return self.vat(item.code.partition(" ")[0], now)

    def _items(self, faktura: Faktura, subject: str) -> list[Item]:
        return [item_of(line, subject, self.vat(line.code, faktura.period)) for line in faktura.lines]

    def _all_items(self, place: Place, point: OdberneMiesto, invoices: Sequence[Faktura]) -> list[Item]:
        return [i for f in invoices for i in (*self._items(f, point.id), *self._own(place, point, f.period))]

    def _record(self, point: OdberneMiesto, days: Period, warnings: Sequence[Message] = ()) -> bytes:
        """With only the readings that the days depend on, so that a record does not grow with the years."""
        point = evolve(point, readings=point.readings_behind(days))
        return sz.bill_record(point, days, odvody=self._levies, warnings=warnings)

    def _metered(self, slot: Slot) -> tuple[OdberneMiesto, Sequence[Message]]:
        if slot.readings is None:
            return self.folder.exports.metered(slot.places[0], slot.days)
        return evolve(slot.places[0].point, readings=slot.readings), ()

    def _bill(self, slot: Slot) -> Priced:
        [place], days = slot.places, slot.days
        point, warnings = self._metered(slot)
        record = partial(self._record, point, days, warnings)
        invoices = point.bill(days, odvody=self._levies)
        items = self._all_items(place, point, invoices)
        advances, first = slot.advances, place.days.from_
        for day, advance, row in place.payments:
            if day in days and row.values.get("belongs", advance.paid) < first:
                warnings = [*warnings, Warn.early_advance(amount=advance.amount, day=advance.paid)]
        if advances and not items:
            items.append(no_charge(point.id, days, self.vat(None, days)))
        states = self.folder.exports.states(place, days) if slot.readings is None else {}
        metering = measured.metering_of(place, point, days, states, self.invoiced)
        return Priced(
            replace(_part(slot, items, invoices, advances), metering=metering),
            record,
            partial(sz.bill_page, point, days, odvody=self._levies, rulebooks=self.folder.rulebooks),
            (*warnings, *_doubts(invoices)),
        )

    def _own(self, place: Place, point: OdberneMiesto, period: Period) -> Iterator[Item]:
        energy = cache(point.energy) if len(place.own_lines) > 1 else point.energy
        for line, days in in_force(place.own_lines, period):
            if line.per == ONCE:
                quantity = Decimal(1)
            elif line.per == "month":
                quantity = months_in(days)
            else:
                quantity = drawn.to(line.per) if (drawn := energy(days)) else Decimal(0)
            # Dropping the last digits makes a half cent, reached through a recurring fraction, a tie again.
            if amount := cents((quantity * line.price).quantize(Decimal("1e-14"))):
                general = self.vat(None, days if line.per == ONCE else period)
                yield Item(
                    point=place.point.id,
                    code=OWN + line.name.casefold(),
                    name=line.name,
                    from_=days.from_,
                    to=days.to,
                    quantity=shortened(quantity, line.price, amount),
                    unit="" if line.per == ONCE else line.per,
                    price=line.price,
                    amount=amount,
                    vat=line.vat_beside(general),
                    exemption=line.exemption,
                    vatex=line.vatex,
                    reference=line.reference,
                    detail=months_text(quantity, days) if line.per == "month" and quantity < 1 else "",
                )

    def _traction(self, slot: Slot) -> Priced:
        group, folder = sz.TrakcnaSkupina(tuple(place.point for place in slot.places)), self.folder
        ids = [place.meter_id for place in slot.active]
        data = folder.exports.during(folder.exports.named(*ids), slot.days)
        contracts = {id: [place.days for place in slot.active if place.meter_id == id] for id in ids}
        if not (peaks := data and meters.coincident_peaks(data, contracts, slot.days)):
            raise MissingDataError(Fault.no_group_peak(points=ids, period=slot.days, folder=METERS))
        invoices = group.bill(peaks)
        items = [item for faktura in invoices for item in self._items(faktura, slot.subject)]
        return Priced(
            replace(_part(slot, items, invoices), metering=measured.of_group(peaks)),
            partial(sz.traction_record, group, peaks),
            partial(sz.traction_page, group, peaks, rulebooks=folder.rulebooks),
        )

    def _settlement(self, slot: Slot) -> Priced | None:
        [place], days, year = slot.places, slot.days, slot.days.to.year
        _require_one_contract(self.folder, place, year)
        point, warnings = self._metered(slot)
        settlement = point.settle(year)
        if not settlement.final:
            raise MissingDataError(Fault.year_not_read(year=year, day=settlement.period.to))
        if alert := next((note for note in settlement.notes if note.message.code == "year_not_read"), None):
            # Tested on a part of the year, it could charge a point that passes, or pass one that fails.
            raise MissingDataError(alert.message)
        if not (amount := settlement.net.amount):
            return None
        rows = settlement.recalculations
        billed, due = (
            total(r.billed.trace.value for r in rows),
            total(r.recalculated.trace.value for r in rows),
        )
        name = (Paper.top_up if amount > 0 else Paper.refund)(year=year).text("sk")
        item = replace(
            lump(point.id, "vyhodnotenie", name, days, amount, self.vat("distribucia", days)),
            clauses=tuple(dict.fromkeys(clause for note in settlement.notes for clause in note.clauses)),
            detail=Paper.recalculated(due=euros(due), billed=euros(billed)).text("sk"),
        )
        part = Part(
            kind=slot.kind,
            points=(point.id,),
            from_=days.from_,
            to=days.to,
            address=place.cell("address"),
            sadzby=tuple(dict.fromkeys(point.terms_on(row.billed.period.from_).sadzba.name for row in rows)),
            decisions=settlement.decisions,
            items=(item,),
            notes=tuple(note.text("sk") for note in settlement.notes),
        )
        page = partial(sz.settle_page, point, year, rulebooks=self.folder.rulebooks)
        alerts = tuple(note.message for note in settlement.notes if isinstance(note, sz.Alert))
        return Priced(part, partial(sz.settle_record, point, year, warnings=warnings), page, alerts)

    def _advance(self, slot: Slot) -> Priced:
        taxes, name = summed([tax for each in slot.advances for tax in each.taxes]), Paper.advance.sk
        items = [lump(slot.subject, "preddavok", name, slot.days, t.base, t.percent) for t in taxes if t.base]
        return Priced(_part(slot, items, (), slot.advances))

    def _schedule(self, slot: Slot) -> Priced:
        [place], year = slot.places, Period.year(slot.days.to.year)
        point, cells = place.point, place.listed.item.values
        if before := Period.year(year.to.year - 1) & place.days:
            # Beside a forecast, last year's exports only check it, so a fault in them stops nothing.
            with suppress(InputError if "yearly_kwh" in cells else MissingDataError):
                point, _ = self.folder.exports.metered(place, before)
        reading, notes = forecasts.forecast(point, year, cells)
        foreseen, whole = evolve(point, readings=[reading]), reading.period
        invoices = foreseen.bill(whole, odvody=self._levies)
        recurring = evolve(place, own_lines=[line for line in place.own_lines if line.per != ONCE])
        expected = self._all_items(recurring, foreseen, invoices)

        kwh = reading.active_kwh() or 0
        net = euros(total(item.amount for item in expected))
        basis = Paper.foreseen(period=whole, kwh=measure(Decimal(round(kwh)), "kWh"), net=net)
        items = list(
            forecasts.payments(
                expected, whole, slot.days, lambda item, month: self.vat_again(item, whole, month)
            )
        )
        part = replace(_part(slot, items, invoices), notes=(*notes, basis.text("sk")))
        doubts = tuple(forecasts.doubts(point, year, cells))
        return Priced(part, partial(self._record, foreseen, whole), warnings=doubts)


def _require_one_contract(folder: Folder, place: Place, year: int) -> None:
    """Each half of a year may pass a test that the whole fails."""
    own = [p for p in folder.places(place.key) if folder.holder(p.listed) == folder.holder(place.listed)]
    for first, second in pairwise(sorted(own, key=lambda each: each.days.from_)):
        last, day = first.days.to, second.days.from_
        goes_on = place in (first, second) and last.year == year == day.year and last + DAY == day
        if goes_on and first.point.era_on(last).zmluva.sadzba == second.point.zmluva.sadzba:
            raise second.listed.item.error(Fault.split_year(row=first.listed.item.row), "since")


@contextmanager
def _naming(slot: Slot) -> Iterator[None]:
    """A reading that is not there has no cell of its own, so the point's stands for it."""
    try:
        yield
    except MissingDataError as error:
        if error.file or error.message.code != "no_reading":
            raise
        place = slot.places[0]
        # One that lies a year off is most likely that reading, mistyped.
        for row in place.listed.readings:
            read = [row.values[key] for key in ("from", "to")]
            is_like = [f"{day:%m%d}" for day in read] == [f"{slot.days.from_:%m%d}", f"{slot.days.to:%m%d}"]
            if is_like and (read[0] > slot.days.to or read[1] < place.days.from_):
                raise _missing(
                    row.error(Fault.other_year(id=slot.subject, cause=error.message), "from")
                ) from None
        cause = Fault.unread(id=slot.subject, cause=error.message, sheet=READINGS.sheet, folder=METERS)
        raise _missing(place.listed.item.error(cause, "id")) from None


def _missing(error: InputError) -> MissingDataError:
    return MissingDataError(error.message, error.place, error.file)


def _remarks(invoices: Sequence[Faktura]) -> list[sz.Note]:
    notes = (note for faktura in invoices for note in faktura.notes)
    return [n for n in notes if isinstance(n, sz.Alert) or not (n.charge or n.message.code == "no_levies")]


def _doubts(invoices: Sequence[Faktura]) -> Iterator[Message]:
    yield from (note.message for note in _remarks(invoices))
    for faktura in invoices:
        for note in faktura.notes:
            if note.charge and note.charge.name != "dph" and note.message.code == "not_supplied":
                yield Warn.no_levy(levy=note.charge)


def _part(
    slot: Slot, items: Sequence[Item], invoices: Sequence[Faktura], advances: tuple[Advance, ...] = ()
) -> Part:
    return Part(
        kind=slot.kind,
        points=tuple(place.point.id for place in slot.active),
        from_=slot.days.from_,
        to=slot.days.to,
        address=slot.places[0].cell("address") if len(slot.places) == 1 else "",
        sadzby=tuple(dict.fromkeys(name for faktura in invoices for name in faktura.sadzby)),
        decisions=tuple(dict.fromkeys(number for faktura in invoices for number in faktura.decisions)),
        items=tuple(items),
        advances=advances,
        notes=tuple(dict.fromkeys(n.text("sk") for n in _remarks(invoices) if n.message.code in _PRINTED)),
    )
