"""How a kind of rule declares the keys that a rulebook gives it, and how they are read."""

import re
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Any, TypeVar

import attrs
from attrs import NOTHING, evolve

from sadzobnik.domain import units
from sadzobnik.domain.errors import InputError, quoted, unknown
from sadzobnik.domain.labels import Code, Label
from sadzobnik.domain.problems import Problem
from sadzobnik.domain.quantity import Quantity
from sadzobnik.domain.values import one_of, to_count, to_flag, to_number, to_positive, to_text

from .phrases import Fault
from .place import Figure, Place, Reported, Wording

T = TypeVar("T")
Reader = Callable[[Any, Place], Any]

_FIGURE = re.compile(r"\s*(?P<number>\d[\d\s.,]*?)\s*(?P<unit>[^\d\s.,].*?)?\s*")
_UNITS = [
    "EUR",
    "W",
    "kW",
    "MW",
    "kWh",
    "MWh",
    "kVArh",
    "MVArh",
    "kVA",
    "kV",
    "A",
    "h",
    "day",
    "month",
    "year",
]
_SPELLINGS = {unit.lower(): unit for unit in _UNITS} | {
    "€": "EUR",
    **dict.fromkeys(["mes", "mesiac", "mo"], "month"),
    **dict.fromkeys(["deň", "den"], "day"),
    "rok": "year",
}
# No clause counts further, and the calendar ends if one does.
_LARGEST_COUNT = 1000


def keyed(cls: type[T]) -> type[T]:
    """Makes a class whose fields are the keys of a table in a rulebook."""
    return attrs.frozen(cls, kw_only=True, slots=False, eq=False)


def key(read: Reader, default: object = NOTHING) -> Any:
    return attrs.field(default=default, metadata={"read": read})


def plain(convert: Callable[[Any], object], default: object = NOTHING) -> Any:
    return key(lambda value, _: convert(value), default)


def count(default: object = NOTHING, least: int = 0, most: int = _LARGEST_COUNT) -> Any:
    def read(value: object) -> int:
        if not least <= (number := to_count(value)) <= most:
            raise InputError(Problem.above(value=number, most=most) if number else Problem.zero())
        return number

    return plain(read, default)


def day_of_month(default: object = NOTHING) -> Any:
    """One that every month has."""
    return count(default, least=1, most=28)


def flag() -> Any:
    return plain(to_flag, False)


def word(choices: Collection[str], default: object = NOTHING) -> Any:
    return plain(one_of(choices), default)


def words(choices: Collection[str], default: object = NOTHING) -> Any:
    return key(listed(lambda value, _: one_of(choices)(value)), default)


def charges(default: object = NOTHING) -> Any:
    return key(listed(lambda value, _: Code[one_of(Code.__members__)(value)]), default)


def clause(default: object = ()) -> Any:
    """A clause that is cited only in one of the rule's cases. Its key ends in `_clause`."""
    return key(lambda value, place: place.cite(value), default)


def sadzba_name() -> Any:
    return key(lambda value, place: one_of(place.gathered.sadzby)(value))


def figure(
    unit: str | tuple[str, ...], label: Label, default: object = NOTHING, positive: bool = False
) -> Any:
    """A figure that something is divided by must be `positive`."""
    read = figure_in(unit, label)

    def read_positive(value: object, place: Place) -> Quantity:
        found: Quantity = read(value, place)
        to_positive(found.value)
        return found

    return key(read_positive if positive else read, default)


def rows(cls: type) -> Any:
    return key(listed(lambda value, place: structure(cls, value, place), least=1))


def listed(read: Reader, least: int = 0) -> Reader:
    def read_list(value: object, place: Place) -> tuple[object, ...]:
        items = value if isinstance(value, list) else [value]
        if len(items) < least:
            raise InputError(Problem.missing())
        return tuple(_read_all({n: (read, item) for n, item in enumerate(items)}, place).values())

    return read_list


def by_name(read: Reader, names: Callable[[Place], Collection[str]]) -> Any:
    """A table with one value for each of some names."""

    def read_table(value: object, place: Place) -> dict[str, object]:
        return _read_all(
            {one_of(names(place))(name): (read, item) for name, item in table(value).items()}, place
        )

    return key(read_table)


def figure_in(unit: str | tuple[str, ...], label: Label, implied: bool = False) -> Reader:
    """Reads `"4.9417 EUR/kW/month"`, or a table with that as its `value`. A cell's unit is `implied`."""
    allowed = (unit,) if isinstance(unit, str) else unit

    def read(value: object, place: Place) -> Quantity:
        printed = None
        if isinstance(value, Mapping):
            given, place = _scope(value, place, ["value", "printed"])
            if "value" not in given:
                raise InputError(Problem.missing(), "value")
            value, printed = given["value"], to_text(given["printed"]) if "printed" in given else None
        number, found = _split(value, allowed, implied)
        if not place.clauses:
            raise InputError(Fault.no_clause())
        quantity = Quantity("figure", number, found, (), label, place.clauses[:1], place.key)
        place.gathered.figures.append(Figure(place.key, quantity, printed, place.evidence))
        return quantity

    return read


def _split(value: object, allowed: tuple[str, ...], implied: bool) -> tuple[Decimal, str]:
    found = _FIGURE.fullmatch(str(value)[:100]) if isinstance(value, str | int | Decimal) else None
    if not found or not (found["unit"] or implied or "" in allowed):
        raise InputError(Fault.not_a_figure(value=quoted(value), example=f"1.5 {allowed[0]}".strip()))
    parts = [part.strip(" .") for part in (found["unit"] or allowed[0]).split("/")]
    unit = "/".join(_SPELLINGS.get(part.lower(), part) for part in parts)
    # A share must say "%", or 50 would pass for fifty times.
    if not any(
        unit == fit or (fit not in ("", "%") and not units.combine(unit, fit, -1)[0]) for fit in allowed
    ):
        raise InputError(Fault.wrong_unit(unit=quoted(unit), units=[quoted(fit) for fit in allowed]))
    return to_number(found["number"]), unit


def table(value: object) -> Mapping[str, Any]:
    if not isinstance(value, Mapping):
        raise InputError(Problem.not_a_table(value=quoted(value)))
    return value


def known_keys(value: object, place: Place, known: Collection[str]) -> dict[str, Any]:
    """The table with its keys in lower case. An unknown key is reported and left out."""
    found: dict[str, Any] = {}
    for name, item in table(value).items():
        if name.lower() not in known:
            place.at(name).report(unknown(name, known))
        elif name.lower() in found:
            place.at(name).report(Fault.twice())
        else:
            found[name.lower()] = item
    return found


def _scope(value: object, place: Place, known: list[str]) -> tuple[dict[str, Any], Place]:
    """The keys of a table, and its place under the table's own clause and evidence."""
    given = known_keys(value, place, [*known, "clause", "evidence"])
    own = _read_all(
        {
            name: (read, given[name])
            for name, read in (
                ("clause", lambda v, at: at.cite(v)),
                ("evidence", lambda v, _: Wording.read(v)),
            )
            if name in given
        },
        place,
    )
    return given, evolve(
        place, clauses=own.get("clause", place.clauses), evidence=own.get("evidence", place.evidence)
    )


def structure(cls: type[T], value: object, place: Place, also: Collection[str] = (), **supplied: object) -> T:
    """An instance of a `keyed` class. Every fault in the table is reported, not only the first."""
    declared = attrs.fields_dict(cls)  # type: ignore[arg-type]
    fields = {name.rstrip("_"): field for name, field in declared.items() if "read" in field.metadata}
    given, place = _scope(value, place, [*fields, *also])
    missing = [name for name, field in fields.items() if field.default is NOTHING and name not in given]
    for name in missing:
        place.at(name).report(Problem.missing())
    if "clauses" in declared:
        supplied["clauses"] = place.clauses
        if not place.clauses:
            place.report(Fault.no_clause())
            raise Reported
    found = _read_all(
        {name: (fields[name].metadata["read"], given[name]) for name in fields if name in given}, place
    )
    if missing:
        raise Reported
    return cls(**{fields[name].name: item for name, item in found.items()}, **supplied)


def attempt(read: Reader, value: object, place: Place) -> Any:
    """The value read, or `NOTHING` once its faults are reported."""
    with suppress(Reported):
        try:
            return read(value, place)
        except InputError as error:
            place.report(error.message, error.place)
    return NOTHING


def _read_all(items: Mapping[Any, tuple[Reader, object]], place: Place) -> dict[Any, Any]:
    found = {step: attempt(read, value, place.at(step)) for step, (read, value) in items.items()}
    if any(item is NOTHING for item in found.values()):
        raise Reported
    return found
