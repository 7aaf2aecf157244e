"""The sheets and files of a list, with each point's readings and events joined to its row."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date
from typing import Any

from attrs import define, evolve, field, frozen

from sadzobnik.domain.basics.errors import InputError, SadzobnikError, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.contract.verdict import Refusal
from sadzobnik.domain.odberne_miesto import OdberneMiesto

from ..points import point_from_dict
from ..rulebooks import Rulebooks
from ..tables.allowance import Allowance
from ..tables.phrases import Flaw
from ..tables.sheets import read_tables
from ..tables.titles import fold_id
from .columns import Column, Form
from .forms import EVENT_KEYS, EVENTS, MEASURED, POINTS, READING_KEYS, READINGS
from .headers import Header, header_of, join_halves, unused_columns
from .items import Item, KnownIds, Notation, Unread, items_of
from .phrases import Say
from .states import read_states, shared_states
from .surroundings import check_surroundings, unused_table
from .titles import METER

_PLACE = re.compile(r"(?:(events|readings)\[(\d+)]\.?)?(.*)", re.DOTALL)
_CONTRACT_KEYS = frozenset(column.key for column in POINTS.columns) - READING_KEYS


@define(eq=False)
class ListedPoint:
    """A row of the table of points, with the rows of the others that belong to it."""

    item: Item
    events: list[Item] = field(factory=list)
    # Its own row is the first, if that holds a reading.
    readings: list[Item] = field(factory=list)
    # Requests that the operator turned down. They change nothing, so a fault in one stops nothing.
    refused: list[Item] = field(factory=list)
    # The row of another contract of this point that shares a day with this one.
    rival: Message | None = None

    @property
    def id(self) -> str | None:
        return self.item.values.get("id")

    @property
    def days(self) -> Period:
        """Those of its contract, as far as the cells tell."""
        ends = [
            each.values.get("effective") for each in self.events if each.values.get("type") == "terminate"
        ]
        last = min(filter(None, [self.item.values.get("until"), *ends]), default=date.max)
        return Period(self.item.values.get("since", date.min), last)

    def unread(self) -> Iterator[tuple[str, Unread]]:
        """Each cell that gave no value, with the place that a point file has for it."""
        yield from ((each.key, each) for each in self.item.unread if each.key not in READING_KEYS)
        for name, items in (("events", self.events), ("readings", self.readings)):
            for at, item in enumerate(items):
                own = (each for each in item.unread if item is not self.item or each.key in READING_KEYS)
                yield from ((f"{name}[{at}].{each.key}".rstrip("."), each) for each in own)

    def table(self, *, lenient: bool = False) -> dict[str, Any]:
        """The keys of its point file. If `lenient`, a cell that gave no value is there as text."""
        for place, unread in () if lenient else self.unread():
            raise InputError(unread.cause, place)

        def values(item: Item) -> dict[str, Any]:
            return item.values | {each.key: each.text for each in item.unread} if lenient else item.values

        table = _nested({key: value for key, value in values(self.item).items() if key in _CONTRACT_KEYS})
        if self.events:
            table["events"] = [event_table(values(item)) for item in self.events]
        if self.readings:
            table["readings"] = [
                {k: v for k, v in values(i).items() if k in READING_KEYS} for i in self.readings
            ]
        return table

    def point(self, rulebooks: Rulebooks | None = None) -> OdberneMiesto:
        with self.located():
            if self.rival:
                raise InputError(Say.two_contracts(other=self.rival), "id")
            return point_from_dict(self.table(), rulebooks)

    @contextmanager
    def located(self) -> Iterator[None]:
        try:
            yield
        except (InputError, Refusal) as error:
            raise self.placed(error) from None

    def placed(self, error: SadzobnikError, *, briefly: bool = False) -> SadzobnikError:
        """The same fault at its cell, unless it is another file's. `briefly` omits what the row implies."""
        if not isinstance(error, InputError | Refusal) or (isinstance(error, InputError) and error.file):
            return error
        found = _PLACE.fullmatch(error.place)
        assert found
        items = {"events": self.events, "readings": self.readings}.get(found[1], [])
        item = items[int(found[2])] if found[2] and int(found[2]) < len(items) else self.item
        cause = Say.refused(verdict=error.verdict) if isinstance(error, Refusal) else error.message
        if isinstance(error, Refusal) and item is not self.item:
            cause = (Say.refused_or_granted if error.verdict.grantable else Say.refused_request)(cause=cause)
        key = item.key_at(found[3])
        if cause.phrase in (Problem.value_not_read, Problem.not_monthly, Problem.bands_not_read):
            for reading in self.readings:
                if _days_of(reading) == cause.values["period"]:
                    item, key = (
                        reading,
                        str(cause.values["key"]) if cause.phrase is Problem.value_not_read else "",
                    )
        placed = item.error(cause, key)
        if briefly and item is self.item and not key and not item.header.table.sheet:
            return error
        if briefly and placed.file == self.item.header.table.file:
            placed.file = ""
        return (InputError if isinstance(error, Refusal) else type(error))(placed.message, file=placed.file)


@frozen
class Book:
    points: list[ListedPoint]
    # The readings and events that belong to no point.
    strays: list[Item]
    warnings: list[Message]
    headers: list[Header]
    _items: Mapping[Form, list[Item]]
    # The requests that were turned down, and belong to no point.
    unplaced: Sequence[Item] = ()

    def items(self, form: Form) -> list[Item]:
        return self._items.get(form, [])

    def require_whole_points(self) -> None:
        """Says once what every row would lack."""
        for header in self.headers:
            if header.form.sheet == POINTS.sheet:
                header.require("sustava", "since")
            if any(key in READING_KEYS and found.column.unit for key, found in header.columns.items()):
                header.require("from|period", "to|period")


def read_book(
    paths: Iterable[str | os.PathLike[str]],
    *,
    forms: Sequence[Form] = (),
    point_columns: Sequence[Column] = (),
    notation: Notation | None = None,
    ids: KnownIds | None = None,
) -> Book:
    """Raises only for a fault of a file or a header. The first file has the points."""
    points = evolve(POINTS, columns=[*point_columns, *POINTS.columns]) if point_columns else POINTS
    known = [points, EVENTS, READINGS, *forms]
    items: dict[Form, list[Item]] = {}
    headers: list[Header] = []
    warnings: list[Message] = []
    allowance = Allowance()
    for path in paths:
        before = len(headers)
        for table in read_tables(path, hidden=True, allowance=allowance):
            rows = list(table.rows())
            header = header_of(table, rows, known)
            if table.hidden:
                warnings += [Flaw.at(place=table.where(), cause=Say.hidden_table())] if header else []
            elif header:
                headers.append(header)
                join_halves(header, rows)
                warnings += filter(None, [unused_columns(header, rows)])
                check_surroundings(header, rows, known)
                items.setdefault(header.form, []).extend(items_of(header, rows, notation, ids or {}))
            elif rows:
                warnings.append(unused_table(table, rows, known))
        if points not in items or len(headers) == before:
            raise InputError(Say.no_events() if before else Say.no_points(), file=str(path))
    listed = [ListedPoint(item) for item in map(_with_days, items[points])]
    for each in listed:
        if _has_reading(each.item):
            each.readings.append(each.item)
    # A row that only awaits its values is no reading yet.
    readings = [_with_days(item) for item in items.get(READINGS, ()) if _has_reading(item, measured=True)]
    events = list(map(_as_event, items.get(EVENTS, ())))
    if any(not METER.keys().isdisjoint(header.columns) for header in headers if header.form is READINGS):
        warnings += _read_states(readings)
    strays = _join(listed, events, readings)
    warnings += [
        Flaw.at(place=row.header.table.file, cause=row.fault.message)
        for row in strays
        if _is_refused(row) and row.fault
    ]
    unplaced = [row for row in strays if _is_refused(row)]
    strays = [row for row in strays if not _is_refused(row)]
    _fail_shared_eics(listed)
    return Book(listed, strays, warnings, headers, items, unplaced)


def _join(listed: list[ListedPoint], events: list[Item], readings: list[Item]) -> list[Item]:
    """Gives each row to the contracts of its days, and returns those that have none."""
    by_id = defaultdict(list)
    for each in listed:
        if each.id:
            by_id[fold_id(each.id)].append(each)
    strays = []
    # Terminations first, since they say which contract has the later days.
    for item in sorted([*events, *readings], key=lambda item: item.values.get("type") != "terminate"):
        contracts = by_id.get(id := fold_id(item.values.get("id", "")), [])
        days = _days_of(item) if len(contracts) > 1 else None
        owners = [each for each in contracts if days is None or each.days & days]
        for owner in owners:
            changes = owner.refused if _is_refused(item) else owner.events
            (changes if item.header.form is EVENTS else owner.readings).append(item)
        if not owners:
            cause = (Say.outside_contracts if contracts else Say.unlisted)(id=quoted(item.values.get("id")))
            strays.append(evolve(item, unread=(Unread("id", cause),)) if id else item)
    written = {item: position for position, item in enumerate(events)}
    for each in listed:
        each.events = _as_filed(sorted(each.events, key=written.__getitem__))
    for contracts in by_id.values():
        for one, other in _overlapping(contracts):
            one.rival = other.item.place
    return strays


def _as_filed(events: list[Item]) -> list[Item]:
    """Of like requests for one day the last stands, and sorting the sheet must not change which that is."""
    rivals = defaultdict(list)
    for at, item in enumerate(events):
        if {"type", "requested", "effective"} <= item.values.keys():
            rivals[item.values["type"], item.values["effective"]].append(at)
    found = list(events)
    for places in rivals.values():
        filed = sorted((events[at] for at in places), key=lambda item: item.values["requested"])
        for at, item in zip(places, filed, strict=True):
            found[at] = item
    return found


def _is_refused(item: Item) -> bool:
    return item.values.get("status") == "refused"


def _read_states(readings: list[Item]) -> list[Message]:
    """By the point and not by the contract, since a meter goes on counting for the next customer."""
    by_id = defaultdict(list)
    for item in readings:
        by_id[fold_id(item.values.get("id", ""))].append(item)
    return [*(warning for rows in by_id.values() for warning in read_states(rows)), *shared_states(readings)]


def _fail_shared_eics(listed: list[ListedPoint]) -> None:
    """Two numbers with one EIC are one point, which would be billed twice."""
    by_eic = defaultdict(list)
    for each in listed:
        if each.item.eic:
            by_eic[each.item.eic].append(each)
    for eic, contracts in by_eic.items():
        for one, other in _overlapping(contracts):
            if fold_id(one.id or "") != fold_id(other.id or ""):
                fault = Unread("id", Say.same_eic(eic=eic, other=other.item.place))
                one.item.unread = (*one.item.unread, fault)


def _overlapping(contracts: list[ListedPoint]) -> Iterator[tuple[ListedPoint, ListedPoint]]:
    """Each contract that shares a day with another, and that other."""
    latest = None
    for each in sorted(contracts, key=lambda each: each.days.from_) if len(contracts) > 1 else ():
        if latest and latest.days & each.days:
            yield from ((each, latest), (latest, each))
        latest = each if latest is None or each.days.to > latest.days.to else latest


def _days_of(item: Item) -> Period | None:
    """The days by which a reading or an event finds its contract."""
    values = item.values
    if "from" in values and "to" in values:
        return Period(values["from"], values["to"])
    day = values.get("effective") or values.get("until") or values.get("requested")
    return values.get("month") or (day and Period(day, day))


def _has_reading(item: Item, measured: bool = False) -> bool:
    keys = frozenset(MEASURED) if measured else READING_KEYS
    return not keys.isdisjoint(item.values) or any(measured or each.key in keys for each in item.unread)


def _with_days(item: Item) -> Item:
    """A reading's month as its first and last day. Days that are given as well must be in it."""
    if (month := item.values.get("period")) is None:
        return item
    values = {"from": month.from_, "to": month.to} | _without(item.values, "period")
    wrong = [Unread(key, Say.other_month(month=month)) for key in ("from", "to") if values[key] not in month]
    return evolve(item, values=values, unread=(*item.unread, *wrong))


def _as_event(item: Item) -> Item:
    """One table has the columns of every type of event, and each type takes only its own."""
    values = dict(item.values)
    if (keys := EVENT_KEYS.get(values.get("type", ""))) is None:
        return item
    if "requested" not in keys:
        values.pop("requested", None)
    if values["type"] == "terminate" and values.get("effective", values.get("until")) == values.get(
        "until", 0
    ):
        values["effective"] = values.pop("until")
    if "feed_mrk_kw" in keys and "odovzdavacie_miesto.mrk_kw" in values:
        values.setdefault("feed_mrk_kw", values.pop("odovzdavacie_miesto.mrk_kw"))
    foreign = [
        Unread(key, Say.not_for_event()) for key in values if key not in ("id", "type", "status", *keys)
    ]
    return evolve(item, values=values, unread=(*item.unread, *foreign))


def event_table(values: Mapping[str, Any]) -> dict[str, Any]:
    """A row of changes, as an event of a point file."""
    return _nested({key: value for key, value in values.items() if key not in ("id", "status")})


def _without(values: dict[str, Any], key: str) -> dict[str, Any]:
    return {other: value for other, value in values.items() if other != key}


def _nested(values: dict[str, Any]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for key, value in values.items():
        outer, _, inner = key.rpartition(".")
        (table.setdefault(outer, {}) if outer else table)[inner] = value
    return table
