"""How a kind of rule declares the keys that a rulebook gives it, and how they are read."""

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from inspect import get_annotations
from typing import Any, TypeVar

from attrs import NOTHING, evolve
from attrs.exceptions import FrozenInstanceError

from sadzobnik.domain.basics.errors import InputError, located, quoted, unknown
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import one_of, to_count, to_day, to_flag, to_positive, to_text
from sadzobnik.domain.faktura import to_code
from sadzobnik.domain.istic import to_istic
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity

from .figures import read_figure
from .phrases import Fault
from .place import Figure, Place, Reported, Wording
from .shapes import Key, Reader, Shape, Shaped, keys_of, shape_of

T = TypeVar("T")

_PLAIN: dict[object, str] = {
    to_day: "day",
    to_flag: "flag",
    to_istic: "breaker",
    Wording.read: "wording",
    Wording.exactly: "wording",
}
# No clause counts further, and the calendar ends if one does.
_LARGEST_COUNT = 1000


def keyed(cls: type[T]) -> type[T]:
    """Makes a frozen class whose attributes are the keys of a table in a rulebook.

    attrs would compile methods for each of a hundred such classes, which was a tenth of a command's time.
    """
    made: Any = cls
    keys = {name: each for base in reversed(cls.__mro__[1:]) for name, each in keys_of(base).items()}
    for name, each in list(vars(cls).items()):
        if isinstance(each, Key):
            keys[name.rstrip("_")] = each._replace(name=name)
            delattr(cls, name)
    made.KEYS, made.__init__, made.__setattr__ = keys, _initialise, _refuse_change
    return cls


def _initialise(self: Any, **given: object) -> None:
    for name, value in ({each.name: each.default for each in self.KEYS.values()} | given).items():
        object.__setattr__(self, name, value)
    if hasattr(self, "__post_init__"):
        self.__post_init__()


def _refuse_change(*_: object) -> None:
    raise FrozenInstanceError


def key(read: Reader, default: object = NOTHING) -> Any:
    return Key(read, default)


def _bare(convert: Callable[[Any], object], name: str, *allowed: str) -> Reader:
    return Shaped(lambda value, _: convert(value), Shape(name, allowed))


def plain(convert: Callable[[Any], object], default: object = NOTHING) -> Any:
    return key(_bare(convert, _PLAIN.get(convert, "text")), default)


def count(default: object = NOTHING, least: int = 0, most: int = _LARGEST_COUNT) -> Any:
    def read(value: object) -> int:
        if not least <= (number := to_count(value)) <= most:
            raise InputError(Problem.above(value=number, most=most) if number else Problem.zero())
        return number

    return key(_bare(read, "count", str(least), str(most)), default)


def day_of_month(default: object = NOTHING) -> Any:
    """One that every month has."""
    return count(default, least=1, most=28)


def flag() -> Any:
    return plain(to_flag, False)


def word(choices: Collection[str], default: object = NOTHING) -> Any:
    return key(_bare(one_of(choices), "word", *choices), default)


def words(choices: Collection[str], default: object = NOTHING) -> Any:
    return key(listed(_bare(one_of(choices), "word", *choices)), default)


def charges(default: object = NOTHING) -> Any:
    """Members of `Code`, or charges that the rulebook declares."""
    read = Shaped(lambda name, at: to_code(name, at.gathered.declared), Shape("word", (*Code.__members__,)))
    return key(listed(read), default)


def texts() -> Any:
    return key(listed(_bare(to_text, "text")), ())


def clause(default: object = ()) -> Any:
    """A clause that is cited only in one of the rule's cases. Its key ends in `_clause`."""
    return key(Shaped(lambda value, place: place.cite(value), Shape("clause")), default)


def sadzba_name() -> Any:
    return key(Shaped(lambda value, place: one_of(place.gathered.sadzby)(value), Shape("sadzba")))


def figure(
    unit: str | tuple[str, ...], label: Label, default: object = NOTHING, positive: bool = False
) -> Any:
    """A figure that something is divided by must be `positive`."""
    read = figure_in(unit, label)

    def read_positive(value: object, place: Place) -> Quantity:
        found: Quantity = read(value, place)
        to_positive(found.value)
        return found

    return key(Shaped(read_positive, shape_of(read)) if positive else read, default)


def rows(cls: type) -> Any:
    read = Shaped(lambda value, place: structure(cls, value, place), Shape("row", row=cls))
    return key(listed(read, least=1))


def listed(read: Reader, least: int = 0) -> Reader:
    def read_list(value: object, place: Place) -> tuple[object, ...]:
        items = value if isinstance(value, list) else [value]
        if len(items) < least:
            raise InputError(Problem.missing())
        return tuple(_read_all({n: (read, item) for n, item in enumerate(items)}, place).values())

    return Shaped(read_list, evolve(shape_of(read), many="list"))


def by_name(read: Reader, names: Callable[[Place], Collection[str]]) -> Any:
    """A table with one value for each of some names."""

    def read_table(value: object, place: Place) -> dict[str, object]:
        given = known_keys(value, place, names(place))
        return _read_all({name: (read, item) for name, item in given.items()}, place)

    return key(Shaped(read_table, evolve(shape_of(read), many="table")))


def figure_in(unit: str | tuple[str, ...], label: Label, implied: bool = False) -> Reader:
    """Reads `"4.9417 EUR/kW/month"`, or a table with that as its `value`. A cell's unit is `implied`."""
    allowed = (unit,) if isinstance(unit, str) else unit

    def read(value: object, place: Place) -> Quantity:
        printed, around = None, place.evidence
        if isinstance(value, Mapping):
            given, place = _scope(value, place, ["value", "printed"])
            if "value" not in given:
                raise InputError(Problem.missing(), "value")
            with located("printed"):
                value, printed = given["value"], to_text(given["printed"]) if "printed" in given else None
        number, found = read_figure(value, allowed, implied)
        if not place.clauses:
            raise InputError(Fault.no_clause())
        if printed and not place.evidence:
            raise InputError(Problem.missing(), "evidence")
        # The evidence of a rule with a table is for its corrected cells, and does not vouch for the others.
        is_plain_cell = place.in_table and not printed and place.evidence is around
        quantity = Quantity("figure", number, found, (), label, place.clauses[:1], place.key)
        evidence = None if is_plain_cell else place.evidence
        place.gathered.figures.append(Figure(place.key, quantity, printed, evidence))
        return quantity

    return Shaped(read, Shape("figure", allowed))


def table(value: object) -> Mapping[str, Any]:
    if not isinstance(value, Mapping) or not all(isinstance(name, str) for name in value):
        raise InputError(Problem.not_a_table(value=quoted(value)))
    return value


def known_keys(value: object, place: Place, known: Collection[str]) -> dict[str, Any]:
    """The table with its keys spelt as known. An unknown key is reported and left out."""
    spelt = {name.lower(): name for name in known}
    found: dict[str, Any] = {}
    for written, item in table(value).items():
        if (name := spelt.get(written.lower())) is None:
            place.at(written).report(unknown(written, known))
        elif name in found:
            place.at(written).report(Fault.twice())
        else:
            found[name] = item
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
    clauses, evidence = own.get("clause", place.clauses), own.get("evidence", place.evidence)
    return given, place._replace(clauses=clauses, evidence=evidence)


def structure(cls: type[T], value: object, place: Place, also: Collection[str] = (), **supplied: object) -> T:
    """An instance of a `keyed` class. Every fault in the table is reported, not only the first."""
    fields = keys_of(cls)
    given, place = _scope(value, place, [*fields, *also])
    if any(shape_of(field.read).row for field in fields.values()):
        place = place._replace(in_table=True)
    missing = [name for name, field in fields.items() if field.default is NOTHING and name not in given]
    for name in missing:
        place.at(name).report(Problem.missing())
    if any("clauses" in get_annotations(base) for base in cls.__mro__):
        supplied["clauses"] = place.clauses
        if not place.clauses:
            place.report(Fault.no_clause())
            raise Reported
    found = _read_all({name: (fields[name].read, given[name]) for name in fields if name in given}, place)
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
