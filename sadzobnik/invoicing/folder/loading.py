"""The whole folder. A fault in one customer's rows is that customer's alone."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from functools import cached_property
from hashlib import sha256
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from attrs import define, field

from sadzobnik import (
    InputError,
    NoDecisionError,
    Odvody,
    Rulebooks,
    SadzobnikError,
    __version__,
    export_rulebooks,
    load_levies,
)
from sadzobnik.domain.basics.errors import located, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.values import to_number
from sadzobnik.files.lists.book import Book, ListedPoint, read_book
from sadzobnik.files.lists.items import Item as Row
from sadzobnik.files.lists.items import KnownIds
from sadzobnik.files.tables.titles import fold_id
from sadzobnik.reader import quoting

from ..documents import Advance, Customer, cents
from ..outputs.phrases import Lacks
from ..phrases import Fault, Warn
from ..results import Failure
from .export_faults import unreadable, unused
from .exports import Exports, Index
from .forms import ADVANCES, CUSTOMERS, OWN_LINES, POINT_COLUMNS
from .identifiers import party_fields, shortcomings
from .names import LEVIES, METERS, RULES, SETTINGS, WORKBOOK, files_in
from .oddities import leftovers, misplaced, odd_levies, odd_lines, second_sheets, unused_networks
from .own_lines import ONCE, OwnLine
from .places import Account, Payment, Place
from .settings import Settings, load_settings


class Stray(NamedTuple):
    """A row whose point or customer is blank or unknown."""

    row: Row
    fault: InputError
    # The folded id of its point.
    point: str
    is_contract: bool = False


@define
class Folder:
    """Customers and points are keyed by their folded ids."""

    settings: Settings
    rulebooks: Rulebooks
    odvody: Odvody
    exports: Exports
    accounts: dict[str, Account] = field(factory=dict)
    rows: dict[str, list[ListedPoint]] = field(factory=lambda: defaultdict(list))
    failures: list[Failure] = field(factory=list)
    # The failures of contracts that lack only a decision, and for which nothing has been paid.
    undecided: dict[ListedPoint, SadzobnikError] = field(factory=dict)
    strays: list[Stray] = field(factory=list)
    # By id, the readings that are no contract's: of the intake, of a plant, or between two customers.
    other_readings: dict[str, list[Row]] = field(factory=dict)
    # Every advance that could be placed.
    paid: list[Advance] = field(factory=list)
    warnings: list[Message] = field(factory=list)

    @cached_property
    def digest(self) -> bytes:
        """Of what every customer's amounts depend on."""
        shared = __version__, sorted(export_rulebooks(self.rulebooks)), self.odvody.levies, self.odvody.vat
        return sha256(repr(shared).encode()).digest()

    def holder(self, listed: ListedPoint) -> str:
        return fold_id(_customer_of(listed) or "")

    def name(self, customer: str) -> str:
        """A customer's id as it is written."""
        return self.accounts[customer].customer.id if customer in self.accounts else customer

    def places(self, key: str) -> list[Place]:
        holders = dict.fromkeys(map(self.holder, self.rows.get(key, ())))
        accounts = (self.accounts[holder] for holder in holders if holder in self.accounts)
        return [place for account in accounts for place in account.places if place.key == key]

    def has_paid(self, advance: Advance) -> bool:
        """Whether its row is still there, be it with another amount or another point."""
        same_day = (each for each in self.paid if each.paid == advance.paid)
        return any(each.amount == advance.amount or each.point == advance.point for each in same_day)


def require_folder(path: Path) -> None:
    if not (path / SETTINGS).is_file():
        raise InputError(Fault.not_a_folder(name=SETTINGS), file=str(path))


def load_folder(path: Path, known: Index, ids: KnownIds | None = None) -> Folder:
    """Raises `InputError` only if nothing can be issued."""
    settings = load_settings(path / SETTINGS)
    rulebooks = quoting(Rulebooks.load(*[path / RULES] if files_in(path / RULES) else []))
    odvody = load_levies(path / LEVIES, rulebooks)
    if bool(odvody.vat) != bool(settings.operator.ic_dph):
        cause, file = (Fault.vat_without_number, SETTINGS) if odvody.vat else (Fault.no_vat_rate, LEVIES)
        raise InputError(cause(), file=str(path / file))
    book = read_book(
        [path / WORKBOOK], forms=[CUSTOMERS, ADVANCES, OWN_LINES], point_columns=POINT_COLUMNS, ids=ids
    )
    if not book.items(CUSTOMERS):
        raise InputError(Fault.no_customers(sheet=CUSTOMERS.sheet), file=str(path / WORKBOOK))
    exports = Exports(path / METERS, settings.meters)
    folder = Folder(settings, rulebooks, odvody, exports, warnings=list(book.warnings))
    if not settings.operator.quality_url:
        folder.warnings.append(Warn.no_quality_url(file=SETTINGS))
    folder.warnings += [*shortcomings(settings.operator), *leftovers(settings.operator, odvody)]
    if (path / f"~${WORKBOOK}").exists():
        folder.warnings.append(Warn.open_in_excel(file=WORKBOOK))
    folder.warnings += second_sheets(book)
    _Reading(folder).read(book)
    places = (place for account in folder.accounts.values() for place in account.places)
    folder.warnings += odd_lines(dict.fromkeys(line for place in places for line in place.own_lines))
    folder.warnings += [*odd_levies(odvody, {each.id for each in book.points}), *misplaced(path, rulebooks)]
    folder.warnings += unused_networks(
        rulebooks, {each.item.values.get("sustava", "") for each in book.points}
    )
    if odvody.vat and not settings.advance_documents_from:
        untaxed = any("document" not in row.values for row in book.items(ADVANCES))
        folder.warnings += [Warn.advances_untaxed(file=SETTINGS)] if untaxed else []
    exports.survey(known, book.points)
    folder.warnings += unused(exports, book.points, settings.intake)
    folder.failures += unreadable(exports, list(folder.accounts.values()))
    return folder


@define
class _Reading:
    folder: Folder
    # The first row whose own id is blank, among the customers and among the points. A row that names an
    # unknown one most likely means it, and is not to blame.
    _nameless: dict[str, InputError] = field(factory=dict)
    _places: dict[ListedPoint, Place] = field(factory=dict)

    def read(self, book: Book) -> None:
        folder = self.folder
        for row in book.items(CUSTOMERS):
            with self._blaming(row.values.get("customer")):
                self._customer(row)
        for listed in book.points:
            folder.rows[key := fold_id(listed.id or "")].append(listed)
            if not key and listed.item.fault:
                self._nameless.setdefault("id", listed.item.fault)
            if folder.holder(listed) in folder.accounts:
                with self._blaming(_customer_of(listed)):
                    self._place(listed)
            else:
                folder.strays.append(Stray(listed.item, self._unowned(listed), key, is_contract=True))
        self._shared_meters()
        for row in book.items(ADVANCES):
            if rows := self._rows_of(row.values.get("id", ""), row):
                self._advance(row, rows)
        for row in book.items(OWN_LINES):
            self._own_line(row)
        plants = (listed.item.values.get("odovzdavacie_miesto.id", "") for listed in book.points)
        meters = set(map(fold_id, (*folder.settings.intake, *plants)))
        for row in book.strays:
            key = fold_id(row.values.get("id", ""))
            is_reading = {"from", "to"} <= row.values.keys() and len(row.unread) == 1
            if key and is_reading and (key in folder.rows or key in meters):
                folder.other_readings.setdefault(key, []).append(row)
            elif row.fault:
                self._stray(row, row.fault, key)

    @contextmanager
    def _blaming(self, *customers: str | None) -> Iterator[None]:
        try:
            yield
        except SadzobnikError as error:
            names = (self.folder.name(fold_id(name or "")) or None for name in customers)
            self.folder.failures += [Failure(name, error) for name in dict.fromkeys(names)]

    def _customer(self, row: Row) -> None:
        values = dict(row.values)
        id = values.pop("customer", "")
        if not (key := fold_id(id)):
            raise self._nameless.setdefault(
                "customer", row.fault or row.error(Fault.needed_on_invoice(), "customer")
            )
        if key in self.folder.accounts:
            raise row.error(Fault.customer_twice(id=quoted(id)), "customer")
        # One whose details have a fault gets no document, and still owes their days.
        self.folder.accounts[key] = account = Account(Customer(id=id, name="", postcode="", city=""))
        if row.fault:
            raise row.fault
        with row.located():
            account.customer = Customer(id=id, **party_fields(values))

    def _unowned(self, listed: ListedPoint) -> InputError:
        if not (name := _customer_of(listed)):
            return listed.item.fault or listed.item.error(Fault.needed_on_invoice(), "customer")
        unknown = Fault.no_such_customer(id=quoted(name), sheet=CUSTOMERS.sheet)
        return self._nameless.get("customer") or listed.item.error(unknown, "customer")

    def _stray(self, row: Row, fault: InputError, key: str) -> None:
        is_unknown = key and key not in self.folder.rows
        self.folder.strays.append(Stray(row, self._nameless.get("id", fault) if is_unknown else fault, key))

    def _place(self, listed: ListedPoint) -> None:
        _require_read_once(listed)
        try:
            self._places[listed] = place = Place(listed, listed.point(self.folder.rulebooks))
        except NoDecisionError as error:
            self.folder.undecided[listed] = error
            raise
        self.folder.accounts[self.folder.holder(listed)].places.append(place)

    def _shared_meters(self) -> None:
        """Two points on one meter would both be billed for its energy."""
        users: dict[str, list[Place]] = defaultdict(list)
        for place in self._places.values():
            users[fold_id(place.meter_id)].append(place)
        for place in self._places.values():
            same = users[fold_id(place.meter_id)]
            if other := next((o for o in same if o.key != place.key and o.days & place.days), None):
                with self._blaming(_customer_of(place.listed)):
                    cause = Fault.shared_meter(id=quoted(place.meter_id), row=other.listed.item.row)
                    raise place.listed.item.error(cause, "meter_id" if place.cell("meter_id") else "id")

    def _rows_of(self, id: str, row: Row) -> Sequence[ListedPoint]:
        if not (id and (rows := self.folder.rows.get(fold_id(id)))):
            self._stray(row, row.fault or row.error(Fault.no_such_point(id=quoted(id)), "id"), fold_id(id))
            return ()
        return rows

    def _advance(self, row: Row, rows: Sequence[ListedPoint]) -> None:
        with self._blaming(*map(_customer_of, rows)), row.located():
            if row.fault:
                raise row.fault
            with located("gross"):
                if cents(to_number(abs(amount := row.values["gross"]))) != abs(amount):
                    raise InputError(Fault.not_cents(value=amount))
            if not re.search("[1-9]", row.values.get("document", "1")):
                raise InputError(Fault.no_number(value=quoted(row.values["document"])), "document")
            day = row.values.get("belongs", row.values["paid"])
            # The contract of that day; failing that, the last one before it, or the first.
            in_order = sorted(rows, key=lambda listed: listed.days.from_)
            owner = next((each for each in reversed(in_order) if each.days.from_ <= day), in_order[0])
            self.folder.paid.append(advance := Advance(owner.id or "", row.values["paid"], cents(amount)))
            self.folder.undecided.pop(owner, None)
            if place := self._places.get(owner):
                payment = Payment(min(max(day, place.days.from_), place.days.to), advance, row)
                if any(each[:2] == payment[:2] for each in place.payments):
                    self.folder.warnings.append(Warn.at(fault=row.error(Warn.same_advance())))
                place.payments.append(payment)

    def _own_line(self, row: Row) -> None:
        named = [listed for id in row.values.get("id", ()) for listed in self._rows_of(id, row)]
        if "id" not in row.values and row.values.get("per") == ONCE:
            self._stray(row, row.fault or row.error(Lacks.point(), "id"), "")
            return
        if "id" not in row.values:
            # It is everyone's, and so is its fault.
            line = self._line_of(row)
            for place in self._places.values():
                place.own_lines.append(line)
            return
        with self._blaming(*map(_customer_of, named)):
            line = self._line_of(row)
            line.require_contract(named)
            for listed in self._places.keys() & named:
                self._places[listed].own_lines.append(line)

    def _line_of(self, row: Row) -> OwnLine:
        if (line := OwnLine.of(row)).is_implausible:
            self.folder.warnings.append(Warn.at(fault=row.error(Warn.per_kwh(price=line.price), "per")))
        if line.vat == 0 and not line.vatex and self.folder.odvody.vat:
            self.folder.warnings.append(Warn.at(fault=row.error(Lacks.vatex(), "exemption")))
        return line


def _require_read_once(listed: ListedPoint) -> None:
    """The engine refuses it too, but cannot say which rows."""
    rows = sorted(
        (row for row in listed.readings if not row.fault), key=lambda r: r.values.get("from", date.min)
    )
    for first, second in pairwise(rows):
        if (day := second.values.get("from", date.max)) <= first.values.get("to", date.min):
            raise second.error(Fault.read_twice(day=day, row=first.row), "from")


def _customer_of(listed: ListedPoint) -> str | None:
    return listed.item.values.get("customer")
