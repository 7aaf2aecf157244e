"""The two kinds of table under a step: rows under a header, and keys beside their values."""

import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from typing import Any

from attrs import evolve, frozen

from sadzobnik.domain.basics.errors import InputError, located, quoted
from sadzobnik.domain.basics.messages import Catalogue, Language
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import ordered
from sadzobnik.domain.trace.phrases import Code

from ..language import typed
from ..language.names import Days, RkType, Value
from ..language.naming import named
from ..language.notation import find, fold, key_of, tidy, wording
from ..language.own_charges import own_named
from ..language.periods import Calendar, is_day
from ..phrases import Say
from .failure import Failure

NOTHING = ("", "-", "–", "—")
_LISTS = ("earlier_connections", "capacitor_a", "sadzby", "ids", "feed_in_files", "valid_statuses")
_TEXTS = (
    "id",
    "ids",
    "facts",
    "sadzba",
    "sadzby",
    "sustava",
    "reference",
    "nt",
    "feed_in_files",
    "valid_statuses",
)
# The unit of a key, by a word in its name.
_UNITS = {unit.lower(): unit for unit in ("kW", "kWh", "kVA", "kV", "kVArh", "W", "A")} | {"pct": "%"}
_PRICES = {"pristup": "EUR/kW/month", "distribucia": "EUR/kWh"}
# A column's title with the unit of its bare numbers, as in “odber (MWh)”.
_TITLE = re.compile(r"(.+?),? (?:v |in )?[(\[]?([kM](?:Wh?|VArh|varh)|€|EUR)[)\]]?")
_OF_UNIT = {"kWh": "energy ", "MWh": "energy ", "kW": "peak ", "kVArh": "reactive draw "}

Row = dict[Catalogue, str]


@frozen
class Table:
    cells: Sequence[Sequence[str]]
    lang: Language
    calendar: Calendar

    def rows(self, columns: Iterable[Catalogue], needed: Iterable[Catalogue] = ()) -> list[Row]:
        """A `Code` among the columns is a charge that a rulebook declares."""
        columns = list(columns)
        own = [column for column in columns if isinstance(column, Code)]
        known = [column for column in columns if not isinstance(column, Code)]
        titles = [_TITLE.fullmatch(_OF_UNIT.get(cell, "") + tidy(cell)) for cell in self.cells[0]]
        bare = [title[1] if title else cell for title, cell in zip(titles, self.cells[0], strict=True)]
        header = [own_named(text, own) or named(text, known, self.lang) for text in bare]
        units = [title[2] if title else "" for title in titles]
        _require_distinct(self.cells[0], header)
        for column in needed:
            if column not in header:
                raise Failure(Say.column_missing(column=wording(column, self.lang)))
        if len(self.cells) < 2:
            raise Failure(Say.no_rows())
        return [dict(zip(header, map(_with_unit, row, units), strict=True)) for row in self.cells[1:]]

    def upright(self) -> "Table":
        """With its names in the first row, if they were in the first of two columns."""
        if len(self.cells[0]) == 2 and all(re.search(r"\d", row[1]) for row in self.cells):
            return evolve(self, cells=list(zip(*self.cells, strict=True)))
        return self

    def settings(self, keys: Iterable[Catalogue]) -> Iterator[tuple[str, object]]:
        """They may stand under a header, or in a row above their values."""
        pairs = self.cells if len(self.cells[0]) == 2 else list(zip(*self.cells, strict=True))
        if len(pairs[0]) != 2:
            raise Failure(Say.two_columns())
        pairs = pairs[fold(pairs[0][1]) in ("value", "hodnota") :]
        known = list(keys)
        found = [setting(key, value, known, self.lang) for key, value in pairs]
        _require_distinct([key for key, _ in pairs], [key for key, _ in found])
        yield from found

    def days_of(self, row: Row) -> Period | None:
        """The period of a row, from its one column or its two."""
        period = self.calendar.period
        if row.get(Days.period) and not (row.get(Days.from_) or row.get(Days.to)):
            return period(row[Days.period])
        if row.get(Days.from_) and row.get(Days.to) and not row.get(Days.period):
            return ordered(period(row[Days.from_]).from_, period(row[Days.to]).to)
        if any(row.get(column) for column in Days):
            raise Failure(Say.needs_period())
        return None

    def required_days(self, row: Row) -> Period:
        if days := self.days_of(row):
            return days
        raise Failure(Say.needs_period())

    def amount(self, cell: str) -> Decimal | None:
        return None if cell in NOTHING else typed.measure(cell, self.lang, "EUR")


def _with_unit(cell: str, unit: str) -> str:
    return tidy(f"{cell} {unit}" if cell.rstrip()[-1:].isdigit() else cell)


def _require_distinct(written: Sequence[str], meant: Sequence[object]) -> None:
    for place, each in enumerate(meant):
        if each in meant[:place]:
            raise Failure(Say.twice(word=quoted(written[place])))


def setting(name: str, text: str, keys: Iterable[Catalogue], lang: Language) -> tuple[str, object]:
    """A file's key and its value, from the words for them."""
    key = key_of(named(name, keys, lang))
    with located(key):
        last = key.rpartition(".")[2]
        if last in _LISTS:
            return key, [value_of(last, item, lang) for item in re.split(r"; ?|, ", tidy(text))]
        return key, value_of(last, tidy(text), lang)


def value_of(key: str, text: str, lang: Language) -> object:
    if not text:
        raise InputError(Say.empty_value())
    if key in _TEXTS:
        return text
    if word := find(text, Value):
        return {Value.true: True, Value.false: False}.get(word, word.name)
    if key == "months" and (kind := find(text, RkType)):
        return int(kind.name.removeprefix("months_"))
    if is_day(text):
        return Calendar().day(text)
    if re.fullmatch(typed.MEASURE, fold(text)):
        unit = next((_UNITS[part] for part in key.split("_") if part in _UNITS), _PRICES.get(key, ""))
        return typed.measure(text, lang, unit)
    return text


def put(data: dict[str, Any], key: str, value: object) -> None:
    """Sets a key that may be nested, as `transformer.kva` is."""
    outer, _, inner = key.partition(".")
    data[outer] = {**data.get(outer, {}), inner: value} if inner else value
