"""Changed copies of frozen objects, for values that the engine has already checked."""

from collections.abc import Callable
from functools import cache
from operator import attrgetter
from typing import Any, TypeVar

import attrs

T = TypeVar("T")


@cache
def _copier(kind: type) -> tuple[Callable[[object], tuple[object, ...]], dict[str, Any]]:
    names = [field.name for field in attrs.fields(kind)]
    return attrgetter(*names), {name: getattr(kind, name).__set__ for name in names}


def replaced(original: T, **changes: object) -> T:
    """Unlike `attrs.evolve`, it reads nothing again, and keeps the fields that no constructor takes."""
    kind: Any = type(original)
    made: T = object.__new__(kind)
    values, setters = _copier(kind)
    for put, value in zip(setters.values(), values(original), strict=True):
        put(made, value)
    for name, value in changes.items():
        setters[name](made, value)
    return made
