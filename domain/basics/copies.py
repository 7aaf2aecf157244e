"""Changed copies of frozen objects, for values that the engine has already checked."""

from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar

import attrs

T = TypeVar("T")


@cache
def _slots(kind: type) -> list[tuple[str, Callable[[object], Any], Callable[[object, object], None]]]:
    slots = {field.name: getattr(kind, field.name) for field in attrs.fields(kind)}
    return [(name, slot.__get__, slot.__set__) for name, slot in slots.items()]


def replaced(original: T, **changes: object) -> T:
    """Unlike `attrs.evolve`, it reads nothing again, and keeps the fields that no constructor takes."""
    kind: Any = type(original)
    made: T = object.__new__(kind)
    for name, get, put in _slots(kind):
        put(made, changes[name] if name in changes else get(original))
    return made
