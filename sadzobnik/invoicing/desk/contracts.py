"""The workbook's points one by one, for a question about a single one. No other customer's fault matters."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date
from functools import cached_property
from os import PathLike
from pathlib import Path

from attrs import asdict, define, evolve, field

from sadzobnik import InputError, OdberneMiesto, Period, Refusal, Rulebooks, SadzobnikError, Verdict
from sadzobnik.domain.basics.errors import abridged, quoted
from sadzobnik.domain.basics.messages import Message, nearest
from sadzobnik.files.lists.book import Book, ListedPoint
from sadzobnik.files.lists.forms import EVENTS
from sadzobnik.files.lists.items import Item as Row
from sadzobnik.files.points import Unjudged, unjudged_from_dict
from sadzobnik.files.tables.titles import fold_id
from sadzobnik.meters import MeterOptions

from ..documents import Customer, Document
from ..folder.export_faults import is_named_in
from ..folder.exports import Exports
from ..folder.forms import CUSTOMERS, OWN_LINES
from ..folder.identifiers import party_fields
from ..folder.names import METERS, SETTINGS, WORKBOOK
from ..folder.places import Place
from ..folder.settings import Settings, load_settings
from ..ledger.store import opened
from ..phrases import Fault, Warn
from .inputs import read_workbook
from .phrases import Desk
from .requests import Request, is_before, left_blank, repeats
from .rows import Kind, Pasted, row_for, shown
from .rulebooks import rule_folders


@define(eq=False)
class Contract:
    """A row of the sheet of points. One point has a contract for each of its customers in turn."""

    network: "Network"
    listed: ListedPoint

    @property
    def id(self) -> str:
        return self.listed.id or ""

    @property
    def days(self) -> Period:
        return self.listed.days

    @property
    def customer_id(self) -> str:
        return self.cell("customer")

    def cell(self, key: str) -> str:
        return str(self.listed.item.values.get(key, ""))

    def cells(self) -> Iterator[tuple[str, object]]:
        """What its row says, under the workbook's own titles."""
        item = self.listed.item
        for key, value in item.values.items():
            if found := item.header.columns.get(key):
                yield found.title, shown(found.column, value, found.unit)

    def rate_on(self, day: date) -> str:
        """That of its row, while its terms have a fault."""
        try:
            return self.terms().era_on(day).zmluva.sadzba if self.listed.events else self.cell("sadzba")
        except SadzobnikError:
            return self.cell("sadzba")

    def is_on(self, document: Document) -> bool:
        parts = (id for part in document.parts for id in part.points)
        items = (item.point for item in document.items)
        return fold_id(self.id) in map(fold_id, (*parts, *items))

    def customer(self) -> Customer:
        rows = self.network.customers.get(fold_id(self.customer_id))
        if not rows:
            cause = Fault.no_such_customer(id=quoted(self.customer_id), sheet=CUSTOMERS.sheet)
            raise self.listed.item.error(cause, "customer")
        if len(rows) > 1:
            raise rows[1].error(Fault.customer_twice(id=quoted(self.customer_id)), "customer")
        if rows[0].fault:
            raise rows[0].fault
        with rows[0].located():
            values = {key: value for key, value in rows[0].values.items() if key != "customer"}
            return Customer(id=rows[0].values["customer"], **party_fields(values))

    def unjudged(self) -> Unjudged:
        """What the workbook says, before any rule has seen it."""
        return self._unjudged(self.listed)

    def point(self, vyklad: Mapping[str, str] | None = None) -> OdberneMiesto:
        """As a run bills it, with the readings of the workbook. A fault is raised at its cell."""
        if not vyklad:
            return self.listed.point(self.network.rulebooks)
        with self.listed.located():
            return self.unjudged().interpreted(vyklad).point()

    def terms(self) -> OdberneMiesto:
        """With no readings, and with only those changes that can stand, for another request to be put to."""
        for each in self.requests:
            if each.fault and not each.is_turned_down:
                raise each.fault
        sound = {each.row for each in self.requests if each.outcome not in ("refused", None)}
        standing = [row for row in self.listed.events if row in sound]
        return evolve(self.listed, events=standing, readings=[]).point(self.network.rulebooks)

    def metered(self, point: OdberneMiesto, days: Period | None) -> tuple[OdberneMiesto, list[Message]]:
        """With what the folder's meter files hold for those days or for all; and their warnings."""
        exports, place = self.network.exports, Place(self.listed, point)
        unsure = []
        for path, fault in exports.faults.items():
            name = str(path.relative_to(exports.folder))
            owners = [each for each in self.network.book.points if is_named_in(name, each)]
            if self.listed in owners or (not owners and exports.of(place)):
                raise fault
            unsure += [] if owners else [fault]
        point, warnings = exports.metered(place, days or self.days)
        return point, [*warnings, *(Warn.at(fault=fault) for fault in unsure)]

    def metered_by_month(self, point: OdberneMiesto) -> OdberneMiesto:
        """With those months of its meter files that are whole, for when the files have a gap between them."""
        held = (each.days & self.days for each in self.network.exports.of(Place(self.listed, point)))
        months = {
            month
            for days in held
            if days and days.from_ > date.min and days.to < date.max
            for month in days.months()
        }
        for month in sorted(months, key=lambda each: each.from_):
            with suppress(InputError):
                point, _ = self.metered(point, month)
        return point

    @property
    def traction_group(self) -> list["Contract"]:
        """A customer's members are one group, unless the workbook names several."""

        def group_of(each: Contract) -> tuple[str, ...]:
            return fold_id(each.customer_id), each.cell("traction"), each.cell("group").casefold()

        return [each for each in self.network.contracts if group_of(each) == group_of(self)]

    def doubts(self) -> list[Message]:
        """The rows that reach no contract, and may have been meant for this one."""
        settings, contracts = self.network.settings, self.network.contracts
        ids = [each.cell(key) for each in contracts for key in ("id", "odovzdavacie_miesto.id")]
        known = set(map(fold_id, [*ids, *(settings.intake if settings else ())])) - {fold_id(self.id), ""}
        rows = (row for row in self.network.book.strays if fold_id(row.values.get("id", "")) not in known)
        return [Warn.at(fault=row.fault) for row in rows if row.fault]

    @property
    def meter_files(self) -> list[Path]:
        ids = self.cell("meter_id") or self.id, self.cell("odovzdavacie_miesto.id")
        return list(dict.fromkeys(held.path for held in self.network.exports.named(*ids)))

    @property
    def has_own_lines(self) -> bool:
        """Whether its invoices have lines that are the operator's own, beside the decision's."""
        named = (row.values.get("id", [self.id]) for row in self.network.book.items(OWN_LINES))
        return any(fold_id(self.id) in map(fold_id, ids) for ids in named)

    @cached_property
    def requests(self) -> list[Request]:
        """In the order of their rows. One that was turned down is judged by what was filed before it."""
        events = self._events
        found = self._heard(events)
        for row in (each for each in self.listed.refused if each not in self.repeated):
            found += self._heard([*(each for each in events if is_before(each, row)), row])[-1:]
        for row, first in self.repeated.items():
            found.append(Request(self, row, None, row.error(Desk.repeats(row=first.row))))
        return sorted(found, key=lambda each: each.row.row)

    def refiled(self, request: Request, day: date) -> Verdict | None:
        """The verdict on the same request if it were filed on that day."""
        row = evolve(request.row, values=request.row.values | {"requested": day})
        return self._heard([*(each for each in self._events if each is not request.row), row])[-1].verdict

    @cached_property
    def repeated(self) -> dict[Row, Row]:
        """A request that was entered twice would be judged against itself."""
        return dict(repeats([*self.listed.events, *self.listed.refused]))

    @property
    def _events(self) -> list[Row]:
        return [each for each in self.listed.events if each not in self.repeated]

    def _heard(self, rows: Sequence[Row]) -> list[Request]:
        """A row with a fault leaves every other unjudged, since it may change their answers."""
        listed = evolve(self.listed, events=list(rows), readings=[])
        try:
            with listed.located():
                opening, *verdicts = self._unjudged(listed).verdicts() if rows else [None]
                if opening and opening.refused:
                    raise Refusal(opening)
        except SadzobnikError as error:
            return [Request(self, row, None, error) for row in rows]
        among = {f"events[{at}]": row for at, row in enumerate(rows)}
        return [
            Request(self, row, None, fault)
            if (fault := left_blank(row, verdict))
            else Request(self, row, verdict, among=among)
            for row, verdict in zip(rows, verdicts, strict=True)
        ]

    def _unjudged(self, listed: ListedPoint) -> Unjudged:
        if listed.rival:
            listed.point()
        with listed.located():
            return unjudged_from_dict(listed.table(), self.network.rulebooks)


@define(eq=False, slots=False)
class Network:
    """Made by `load_network`."""

    root: Path
    rulebooks: Rulebooks
    book: Book = field(repr=False)
    _meters: MeterOptions | None = None

    @cached_property
    def contracts(self) -> list[Contract]:
        return [Contract(self, listed) for listed in self.book.points]

    @cached_property
    def customers(self) -> dict[str, list[Row]]:
        found: dict[str, list[Row]] = {}
        for row in self.book.items(CUSTOMERS):
            found.setdefault(fold_id(row.values.get("customer", "")), []).append(row)
        return found

    @cached_property
    def settings(self) -> Settings | None:
        return load_settings(path) if (path := self.root / SETTINGS).is_file() else None

    @cached_property
    def exports(self) -> Exports:
        options = self.settings.meters if self.settings else MeterOptions()
        given = {name: value for name, value in asdict(self._meters or options).items() if value}
        exports = Exports(self.root / METERS, evolve(options, **given))
        with opened(self.root) as store:
            exports.survey(store.exports(), self.book.points)
        return exports

    @property
    def unplaced(self) -> list[InputError]:
        """The faults of the requests that name no contract, turned down or not."""
        rows = [*self.book.strays, *self.book.unplaced]
        return [row.fault for row in rows if row.header.form is EVENTS and row.fault]

    def by_customer(self) -> Iterator[tuple[str, str, list[Contract]]]:
        """Each customer's id and name with their contracts, and last those that name no known customer."""
        held: dict[str, list[Contract]] = {key: [] for key in self.customers}
        for contract in self.contracts:
            held.setdefault(fold_id(contract.customer_id), []).append(contract)
        for key, contracts in held.items():
            values = (
                self.customers[key][0].values if key in self.customers else contracts[0].listed.item.values
            )
            yield values.get("customer", ""), values.get("name", ""), contracts

    def row_for(self, kind: Kind, values: Mapping[str, object]) -> Pasted:
        """A row to paste into the workbook. `values` has the dotted keys of a point file."""
        return row_for(self.book, kind, values)

    def of(self, id: str) -> list[Contract]:
        """A point's contracts, the latest last."""
        if not (found := [each for each in self.contracts if fold_id(each.id) == fold_id(id)]):
            ids = list(dict.fromkeys(each.id for each in self.contracts))
            known = Desk.meant(id=quoted(meant)) if (meant := nearest(id, ids)) else abridged(ids, 10)
            raise InputError(Desk.no_point(id=quoted(id), known=known), file=str(self.root / WORKBOOK))
        return sorted(found, key=lambda each: each.days.from_)


def load_network(
    folder: str | PathLike[str], rulebooks: Rulebooks | None = None, meters: MeterOptions | None = None
) -> Network:
    """Needs only the workbook. `rulebooks` replace the folder's, and `meters` add to its settings."""
    root = Path(folder)
    if not (root / WORKBOOK).is_file():
        raise InputError(Fault.not_a_folder(name=WORKBOOK), file=str(root))
    rulebooks = rulebooks or Rulebooks.load(*rule_folders(root))
    return Network(root, rulebooks, read_workbook(root / WORKBOOK), meters)
