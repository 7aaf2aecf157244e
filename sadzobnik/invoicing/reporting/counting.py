"""The energy of a period, from the readings. Every meter is either counted or named as unread."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal

from attrs import define, field, frozen

from sadzobnik import Code, MissingDataError, OdberneMiesto, Odpocet, Period, SadzobnikError
from sadzobnik.domain.basics.copies import replaced
from sadzobnik.files.tables.titles import fold_id

from ..documents import NOTHING, total, trimmed
from ..folder.loading import Folder
from ..folder.places import Place
from ..ledger.store import Store
from ..pricing.slots import without
from ..results import Failure

_LEVIES = [code for code in Code if code.declaration.levy]
_ENERGY = ("from", "to", "kwh", "kwh_vt", "kwh_nt")


@frozen
class Energy:
    sadzba: str
    level: str
    # A point that had two rates is counted under each.
    points: tuple[str, ...]
    kwh: Decimal


@frozen
class Levy:
    code: Code
    kwh: Decimal
    amount: Decimal


def kwh(values: Iterable[Decimal]) -> Decimal:
    return trimmed(sum(values, NOTHING).quantize(Decimal("0.001")))


@define
class Count:
    folder: Folder
    period: Period
    unread: list[str] = field(factory=list)
    unmetered: list[str] = field(factory=list)
    # Those with a reading that reaches beyond the period.
    apportioned: list[str] = field(factory=list)
    failed: list[Failure] = field(factory=list)
    # The meter of each point that feeds in, that of its plant, and the days.
    plants: list[tuple[str, str, Period]] = field(factory=list)
    _drawn: dict[tuple[str, str], list[tuple[str, Decimal]]] = field(factory=lambda: defaultdict(list))
    _levied: dict[Code, list[tuple[Decimal, Decimal]]] = field(factory=lambda: defaultdict(list))

    def points(self, store: Store) -> None:
        folder = self.folder
        places = {place.listed: place for account in folder.accounts.values() for place in account.places}
        for listed in (listed for rows in folder.rows.values() for listed in rows):
            if not (days := listed.days & self.period):
                continue
            point = None
            try:
                point = self._draw(places[listed], days) if listed in places else None
                for faktura in point.bill(days, odvody=replaced(folder.odvody, vat=())) if point else ():
                    for line in (line for line in faktura.lines if line.code in _LEVIES):
                        self._levied[line.code].append((line.quantity.to("kWh"), line.amount.amount))
            except SadzobnikError as error:
                if point or not isinstance(error, MissingDataError):
                    self.failed.append(Failure(folder.name(folder.holder(listed)), listed.placed(error)))
            self.unread += [] if point else [listed.id or "?"]
        # A contract whose row was deleted drew energy all the same.
        for claim in store.claims():
            rows = (row.days for row in folder.rows.get(claim.keys[0], ()))
            if claim.kind == "bill" and (days := claim.days & self.period) and without(days, rows) == [days]:
                self.unread.append(store.document(claim.number).parts[claim.place].subject)

    def _draw(self, place: Place, days: Period) -> OdberneMiesto:
        point, _ = self.folder.exports.metered(place, days)
        parts = days.cut([*(era.since for era in point.eras), *(month.from_ for month in days.months())])
        for part, terms, energy in [(part, point.terms_on(part.from_), point.energy(part)) for part in parts]:
            drawn = energy.to("kWh") if energy else NOTHING
            self._drawn[terms.sadzba.name, terms.sadzba.level].append((point.id, drawn))
            self.unmetered += [] if energy else [point.id]
            if plant := terms.zmluva.odovzdavacie_miesto:
                self.plants.append((place.meter_id, plant.id or place.meter_id, part))
        self._note_split(point.id, point.readings)
        return point

    def _note_split(self, id: str, readings: Iterable[Odpocet]) -> None:
        if any(each.period & self.period not in (None, each.period) for each in readings):
            self.apportioned.append(id)

    def energy(self) -> tuple[Energy, ...]:
        return tuple(
            Energy(name, level, tuple(dict.fromkeys(id for id, _ in drawn)), kwh(each for _, each in drawn))
            for (name, level), drawn in sorted(self._drawn.items())
        )

    def levies(self) -> tuple[Levy, ...]:
        return tuple(
            Levy(code, kwh(base for base, _ in lines), total(amount for _, amount in lines))
            for code in _LEVIES
            for lines in [self._levied[code]]
        )

    def inflow(self, meters: Sequence[tuple[str, str, Period]], *, is_fed: bool) -> Decimal | None:
        """What came in by the intake's meters or the plants', each given as in `plants`."""
        found, unread = [], len(self.unread)
        for meter, id, days in meters:
            readings: Sequence[Odpocet] = ()
            try:
                readings = self._readings(meter, id, days, is_fed)
            except SadzobnikError as error:
                self.failed.append(Failure(None, error))
            self._note_split(id, readings)
            shares = [
                (each, part) for each in readings if each.kwh is not None and (part := each.period & days)
            ]
            found += [(each.kwh or NOTHING) * part.days / each.period.days for each, part in shares]
            self.unread += [id] if without(days, (part for _, part in shares)) else []
        return kwh(found) if len(self.unread) == unread else None

    def _readings(self, meter: str, id: str, days: Period, is_fed: bool) -> Sequence[Odpocet]:
        from sadzobnik.meters.data import combined, fed_in

        readings = []
        for row in () if is_fed and id == meter else self.folder.other_readings.get(fold_id(id), ()):
            values = {key.replace("from", "from_"): row.values[key] for key in _ENERGY if key in row.values}
            with row.located():
                read = Odpocet(**values)
            readings.append(replaced(read, kwh=read.active_kwh()))
        if data := self.folder.exports.during(self.folder.exports.named(meter, id), days):
            readings += fed_in(data, meter, id, days) if is_fed else data.readings(id, within=days).readings
        return combined(readings, ())
