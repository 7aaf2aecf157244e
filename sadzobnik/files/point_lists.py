"""A list of points in a CSV file or workbook, a row for each."""

import os
import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any, Protocol

from attrs import fields

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.values import to_count
from sadzobnik.domain.equipment import AgreedPrices, OdovzdavacieMiesto, Transformer
from sadzobnik.domain.rezervovana_kapacita import RezervovanaKapacita
from sadzobnik.domain.vyklad import Vyklad
from sadzobnik.domain.zmluva import Zmluva

from .tables.dates import Moments
from .tables.numbers import Numbers
from .tables.phrases import Flaw
from .tables.sheets import Row, Table, read_tables
from .tables.titles import LONGEST_PREAMBLE, fold, is_total

_NESTED = {
    "rk": RezervovanaKapacita,
    "transformer": Transformer,
    "odovzdavacie_miesto": OdovzdavacieMiesto,
    "nadstandard_prices": AgreedPrices,
    "vyklad": Vyklad,
}
_READING = ("kwh", "kwh_vt", "kwh_nt", "max_kw", "feed_max_kw", "kvarh_ind", "kvarh_cap")
# Key of a point file: the name of its type.
_TYPES = {
    **{field.name: str(field.type) for field in fields(Zmluva) if field.name not in _NESTED},
    **{f"{name}.{field.name}": str(field.type) for name, kind in _NESTED.items() for field in fields(kind)},
    **{f"readings.{key}": "Decimal" for key in _READING},
    "sustava": "str",
    "readings.from": "date",
    "readings.to": "date",
}
_ALIASES = {
    "id": "eic|eic kod|kod eic|om|odberne miesto|point",
    "sustava": "network|siet|distribucna sustava",
    "since": "od|platnost od|zmluva od|zaciatok",
    "until": "do|platnost do|zmluva do|koniec",
    "sadzba": "rate|distribucna sadzba",
    "metering": "meranie|typ merania",
    "mrk_kw": "mrk",
    "istic": "hlavny istic|breaker",
    "rk.kw": "rk",
    "rk.months": "typ rk|rk mesiace|rk mesiacov",
    "vulnerable": "zranitelny|zranitelny odberatel",
    "readings.from": "from|odpocet od|obdobie od",
    "readings.to": "to|odpocet do|obdobie do",
    "readings.kwh": "spotreba kwh",
    "readings.kwh_vt": "vt kwh|spotreba vt kwh",
    "readings.kwh_nt": "nt kwh|spotreba nt kwh",
    # Columns for people, which no rule reads.
    "": "|nazov|meno|name|adresa|address|odberatel|zakaznik|customer|poznamka|note|notes|remarks"
    "|ico|obec|ulica",
}
_KEYS = {
    **{fold(key.removeprefix("readings.")): key for key in _TYPES},
    **{alias: key for key, aliases in _ALIASES.items() for alias in aliases.split("|")},
}
_FLAGS = {
    **dict.fromkeys(("true", "yes", "y", "ano", "a", "pravda", "1", "x"), True),
    **dict.fromkeys(("false", "no", "n", "nie", "nepravda", "0"), False),
}


class Notation(Protocol):
    """What a user says of numbers and dates, where a table leaves them open."""

    @property
    def decimal(self) -> str | None: ...

    @property
    def date_order(self) -> str | None: ...


def read_point_list(
    path: str | os.PathLike[str], options: Notation | None = None
) -> Iterator[dict[str, Any]]:
    """Each row as the keys of a point file.

    An unknown column or an unreadable cell is passed on as it is, for that point's reader to refuse.
    """
    return (_raised(point) for _, point in point_rows(path, options))


def point_rows(
    path: str | os.PathLike[str], options: Notation | None = None
) -> Iterator[tuple[int, dict[str, Any] | InputError]]:
    """Each row's number, with its point or with why it has none, so that one bad row stops no other."""
    headed = [(table, header) for table in read_tables(path) if (header := _header(table))]
    if not headed:
        raise InputError(Flaw.not_a_point_list(), file=str(path))
    return (point for table, header in headed for point in _points(table, header, options))


def _raised(point: dict[str, Any] | InputError) -> dict[str, Any]:
    if isinstance(point, InputError):
        raise point
    return point


def _header(table: Table) -> Row | None:
    for row in islice(table.rows(), LONGEST_PREAMBLE):
        keys = [key for cell in row.cells if (key := _KEYS.get(fold(cell)))]
        if {"id", "sadzba"} <= set(keys):
            if twice := next((key for key in keys if keys.count(key) > 1), None):
                first, second, *_ = (quoted(cell) for cell in row.cells if _KEYS.get(fold(cell)) == twice)
                raise table.error(row.number, Flaw.same_quantity(first=first, second=second))
            return row
    return None


def _points(
    table: Table, header: Row, options: Notation | None
) -> Iterator[tuple[int, dict[str, Any] | InputError]]:
    keys = [_KEYS.get(fold(cell), cell.replace(".", " ")) for cell in header.cells]
    kinds = [_kind(key) for key in keys]

    def body() -> Iterator[Row]:
        return (row for row in table.rows() if row.number > header.number and row.cells != header.cells)

    def cells(kind: str) -> Iterator[str]:
        return (row.cell(column) for row in body() for column, own in enumerate(kinds) if own == kind)

    parsers: dict[str, Callable[[str], object]] = {
        "Decimal": Numbers.of(cells("Decimal"), table.separator, options.decimal if options else None).read,
        "int": to_count,
        "date": Moments.of(cells("date"), options.date_order if options else None).day,
        "bool": lambda cell: _FLAGS.get(fold(cell), cell),
    }

    def point_in(row: Row) -> dict[str, Any] | InputError:
        if any(row.cells[len(keys) :]):
            return table.error(row.number, Flaw.extra_cells())
        point: dict[str, Any] = {}
        for key, kind, cell in zip(keys, kinds, row.cells, strict=False):
            if key and cell not in ("", "-", "–"):
                outer, _, inner = key.rpartition(".")
                try:
                    value = parsers.get(kind, str)(cell)
                except InputError as error:
                    if error.message.phrase in (Flaw.which_decimal, Flaw.which_date_order):
                        return table.error(row.number, error.message, key)
                    value = str(cell)
                (point.setdefault(outer, {}) if outer else point)[inner] = value
        if "sadzba" not in point and is_total(next(filter(None, row.cells))):
            return {}
        return point | {"readings": [point["readings"]]} if "readings" in point else point

    return ((row.number, point) for row in body() if (point := point_in(row)))


def _kind(key: str) -> str:
    words = re.findall(r"\w+", _TYPES.get(key, ""))
    return next((kind for kind in ("Decimal", "int", "date", "bool") if kind in words), "str")
