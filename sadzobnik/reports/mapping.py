"""A result and its shape in JSON, mapped both ways by one declaration."""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import starmap
from operator import attrgetter
from typing import Any, NamedTuple

import msgspec
from attrs import field, frozen
from msgspec import UNSET, Struct

from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.trace.phrases import Code

from .shapes import Shape

# The charges beside the members of `Code` that the result being read has declared.
Declared = Sequence[Code]
_DAYS = {"from_": "period.from_", "to": "period.to"}


class Way(NamedTuple):
    """For an attribute that is not written as it is. An empty value passes both by."""

    write: Callable[[Any], object] | None
    read: Callable[[Any, Declared], object]


@frozen(slots=False)
class Mapping:
    """Each field of the shape is the attribute of that name, and `from` and `to` are the `period`.

    The other arguments list the exceptions, by the name of the field.
    """

    shape: type[Shape]
    # Takes the attributes by their names.
    make: Callable[..., object]
    renamed: dict[str, str] = field(factory=dict)
    ways: dict[str, Way] = field(factory=dict)
    # Written for the reader's sake, from a dotted path or by a function of the result. Not read back.
    derived: dict[str, str | Callable[[Any], object]] = field(factory=dict)
    # The attributes that no one field holds, from the whole shape.
    rest: Callable[[Any], dict[str, object]] = lambda _: {}
    declares: Callable[[Any], Declared] = lambda _: ()
    # Where the shape extends another: the attribute that holds that one's fields.
    holds: tuple[str, type[Shape]] | None = None

    @property
    def one(self) -> Way:
        return Way(self.write, self.read)

    @property
    def each(self) -> Way:
        return Way(self.write_all, lambda shapes, known: tuple(self.read(each, known) for each in shapes))

    def write(self, result: object) -> Struct:
        row, get, converted, computed = self._writing
        values = [*get(result)]
        for place, convert in converted:
            if values[place]:
                values[place] = convert(values[place])
        for place, compute in computed:
            values[place] = compute(result)
        return row(*values)

    def write_all(self, results: Sequence[object]) -> tuple[Struct, ...]:
        row, get, converted, computed = self._writing
        return tuple(map(self.write, results) if converted or computed else starmap(row, map(get, results)))

    def read(self, shape: Any, declared: Declared = ()) -> Any:
        found = self.rest(shape)
        declared = (*declared, *self.declares(shape))
        for name in self.shape.__struct_fields__:
            if name == "to":
                found["period"] = Period(shape.from_, shape.to)
            elif name not in self.derived and name not in _DAYS:
                value, way = getattr(shape, name), self.ways.get(name)
                found[self.renamed.get(name, name)] = way.read(value, declared) if way and value else value
        return self.make(**found)

    @cached_property
    def _writing(self) -> tuple[type[Struct], Any, list[tuple[int, Any]], list[tuple[int, Any]]]:
        names = self.shape.__struct_fields__
        sources = [(_DAYS | self.renamed | self.derived).get(name, name) for name in names]
        if self.holds:
            inner, count = self.holds[0], len(self.holds[1].__struct_fields__)
            sources[:count] = [f"{inner}.{source}" for source in sources[:count]]
        get = attrgetter(*(source if isinstance(source, str) else "__class__" for source in sources))
        converted = [(names.index(name), way.write) for name, way in self.ways.items() if way.write]
        computed = [(place, source) for place, source in enumerate(sources) if callable(source)]
        return _positional(self.shape), get, converted, computed


def _positional(shape: type[Shape]) -> type[Struct]:
    """A twin that is written as the same JSON, but is built from a tuple, which takes half the time."""
    fields = [
        (
            each.name,
            Any,
            msgspec.field(name=each.encode_name, default=UNSET if each.required else each.default),
        )
        for each in msgspec.structs.fields(shape)
    ]
    return msgspec.defstruct(shape.__name__, fields, frozen=True, gc=False, omit_defaults=True)
