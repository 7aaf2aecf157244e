"""Domain objects from and to plain tables. Keys are checked here, values by the domain's converters."""

from collections.abc import Callable, Collection, Mapping
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Any, TypeVar, cast, get_args, get_origin

import attrs
from cattrs import Converter
from cattrs.gen import make_dict_unstructure_fn, override

from sadzobnik.domain.basics.copies import maker
from sadzobnik.domain.basics.errors import InputError, quoted, unknown
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.facts import Facts
from sadzobnik.domain.istic import Istic

from .documents import check_format
from .phrases import Say

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., object])
Table = dict[str, Any]

# The classes that a file holds as plain values. Any other attrs class is a table of its fields.
_AS_TEXT: dict[type, Callable[[Any], object]] = {
    Decimal: "{:f}".format,
    date: date.isoformat,
    Istic: str,
    Facts: Facts.written,
    Period: lambda month: month.from_.isoformat()[:7],
}
_CONVERTER = Converter()


def _made_once(make: F) -> F:
    """`functools.cache`, without its loss of a generic signature."""
    return cast(F, cache(make))


def keys_of(kind: type) -> dict[str, "attrs.Attribute[Any]"]:
    """The fields that a file holds, by their keys."""
    fields = attrs.fields(attrs.resolve_types(kind))
    return {field.name.rstrip("_"): field for field in fields if field.init}


def with_keys(data: object, known: Collection[str], required: Collection[str] = ()) -> Table:
    """The table under its proper keys, whatever their letter case."""
    if type(data) is not dict and not isinstance(data, Mapping):
        raise InputError(Problem.not_a_table(value=quoted(data)))
    table = dict(data) if all(map(known.__contains__, data)) else _respelt(data, known)
    for key in required:
        if table.get(key) is None:
            raise InputError(Problem.missing(), key)
    return table


def _respelt(data: Mapping[Any, object], known: Collection[str]) -> Table:
    table: Table = {}
    for written, value in data.items():
        key = written.strip().lower() if isinstance(written, str) else written
        if key not in known:
            raise InputError(unknown(written, known))
        if key in table:
            raise InputError(Say.repeated_key(key=quoted(key)))
        table[key] = value
    return table


def file_table(data: object, newest: int, known: Collection[str], required: Collection[str] = ()) -> Table:
    """The top table of a file, without its `format`."""
    # Before the keys, because a later format may well have some that this one lacks.
    if isinstance(data, dict):
        check_format(data, newest)
    table = with_keys(data, known, required)
    check_format(table, newest)
    table.pop("format", None)
    return table


@_made_once
def reader(kind: type[T]) -> Callable[[object], T]:
    """Gives what the constructor would, but spends no time on the many keys that a table leaves out."""
    fields = keys_of(kind)
    steps = {key: (field.name, _read(key, field)) for key, field in fields.items()}
    required = [key for key, field in fields.items() if field.default is attrs.NOTHING]
    least, most = frozenset(required), frozenset(fields)
    defaults = {field.name: field.default for field in attrs.fields(cast(Any, kind))}
    make = maker(kind)

    def read(data: object) -> T:
        if type(data) is not dict or not least <= data.keys() <= most:
            data = with_keys(data, fields, required)
        values = defaults.copy()
        for key, value in data.items():
            name, convert = steps[key]
            values[name] = convert(value)
        return make(values)

    return read


@_made_once
def writer(kind: type) -> Callable[[Any], Table]:
    """Writes what differs from the defaults, as values that JSON holds exactly."""
    hooks = {
        field.name: override(rename=key, omit_if_default=True, unstruct_hook=_write(field.type))
        for key, field in keys_of(kind).items()
    }
    every: Table = {field.name: hooks.get(field.name, override(omit=True)) for field in attrs.fields(kind)}
    return make_dict_unstructure_fn(kind, _CONVERTER, **every)


def read_list(read: Callable[[object], T], items: object, key: str) -> tuple[T, ...]:
    if not isinstance(items, list | tuple):
        raise InputError(Problem.not_a_list(value=quoted(items)), key)
    found: list[T] = []
    try:
        for item in items:
            found.append(read(item))
    except InputError as error:
        error.within(f"{key}[{len(found)}]")
        raise
    return tuple(found)


def _held(annotation: object) -> type:
    """The class of a field that may be optional, or of its items."""
    return cast(type, next(iter(get_args(annotation)), annotation))


def _is_table(kind: type) -> bool:
    return attrs.has(kind) and kind not in _AS_TEXT


def _read(key: str, field: "attrs.Attribute[Any]") -> Callable[[object], object]:
    convert: Any = field.converter or (lambda value: value)
    if not _is_table(kind := _held(field.type)):
        return cast(Callable[[object], object], convert)
    read: Callable[[object], object] = reader(kind)
    if get_origin(field.type) is tuple:
        return lambda items: convert(read_list(read, items, key))

    def read_table(value: object) -> object:
        try:
            if value is None and field.default is attrs.NOTHING:
                raise InputError(Problem.missing())
            table = field.default if value is None else read(value)
        except InputError as error:
            error.within(key)
            raise
        return convert(table)

    return read_table


def _write(annotation: object) -> Callable[[Any], object]:
    kind = _held(annotation)
    write: Callable[[Any], object] = writer(kind) if _is_table(kind) else _AS_TEXT.get(kind, lambda v: v)
    return (lambda items: [write(item) for item in items]) if get_origin(annotation) is tuple else write
