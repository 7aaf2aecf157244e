"""The tables of points, readings and events. Their columns are the fields of the domain's classes."""

import re
from collections.abc import Iterator, Mapping
from datetime import date, datetime
from decimal import Decimal
from typing import get_args, get_origin

import attrs

from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.events import EVENTS as EVENT_TYPES
from sadzobnik.domain.istic import Istic
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.zmluva import Zmluva

from ..objects import keys_of
from .columns import Column, Form, Kind
from .titles import CONTRACT, EVENT, METER, READING, TELLTALE, UNITS, WORDS

_KINDS: dict[object, Kind] = {
    Decimal: "number",
    int: "count",
    date: "day",
    datetime: "moment",
    Period: "month",
    bool: "flag",
    Istic: "text",
}
_FROM_METER_FILES = ("file", "max_at", "feed_max_at", "substituted")


def _fields(kind: type, prefix: str = "") -> Iterator[tuple[str, object]]:
    """Each key with its annotation; those of a nested table with a dot."""
    for key, field in keys_of(kind).items():
        held = _held(field.type)
        if isinstance(held, type) and attrs.has(held) and held not in _KINDS:
            yield from _fields(held, f"{prefix}{key}.")
        else:
            yield prefix + key, field.type


def _held(annotation: object) -> object:
    return next(iter(get_args(annotation)), annotation)


def _columns(fields: Mapping[str, object], titles: Mapping[str, str]) -> list[Column]:
    def column(key: str, annotation: object) -> Column:
        name, _, also = titles.get(key, key).partition("|")
        unit = next((unit for end, unit in UNITS.items() if re.fullmatch(rf"(.*[._])?({end})", key)), "")
        kind = "word" if key in WORDS else _KINDS.get(_held(annotation), "text")
        many = get_origin(annotation) is tuple
        return Column(key, name, also, kind=kind, unit=unit, words=WORDS.get(key, {}), many=many)

    return [column(*field) for field in fields.items()]


_READING = {key: kind for key, kind in _fields(Odpocet) if key not in _FROM_METER_FILES} | {"period": Period}
# The keys that a reading in a point's own row has, and those that each type of event has.
READING_KEYS = frozenset(_READING)
EVENT_KEYS = {name: dict(_fields(kind)) for name, kind in EVENT_TYPES.items()}
_EVENT = {key: kind for keys in EVENT_KEYS.values() for key, kind in keys.items()}

POINTS = Form(
    "Miesta",
    _columns({"id": str, "sustava": str, **dict(_fields(Zmluva)), **_READING}, CONTRACT | READING),
    required=("id", "sadzba"),
    telltale=TELLTALE,
)
ID = POINTS.column("id")
# In a table of their own, readings need not be told from the contract.
_DAYS = {"from": f"Od|Dátum od|{READING['from']}", "to": f"Do|Dátum do|{READING['to']}"}
_METER = dict.fromkeys(METER, Decimal) | {"meter": str, "peak_at": datetime}
# What makes a row a reading, and not only one that awaits its values.
MEASURED = [key for key, kind in _READING.items() if _held(kind) is Decimal]
MEASURED += [key for key in METER if key.startswith("closing")]
READINGS = Form(
    "Odpočty",
    [ID, *_columns(_READING | _METER, READING | METER | _DAYS)],
    required=("id", "from|period", "|".join(MEASURED)),
    telltale=TELLTALE,
)
EVENTS = Form(
    "Zmeny",
    [ID, *_columns({"type": str, **_EVENT, "status": str}, CONTRACT | EVENT)],
    required=("id", "type"),
    telltale=TELLTALE,
)
