"""Frozen objects from values that have already been checked."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import attrs

T = TypeVar("T")


def replaced(original: T, **changes: object) -> T:
    """Unlike `attrs.evolve`, it reads nothing again, and keeps the fields that no constructor takes.

    The class has no slots.
    """
    made = object.__new__(type(original))
    object.__setattr__(made, "__dict__", original.__dict__ | changes)
    return made


def maker(kind: type[T]) -> Callable[[dict[str, Any]], T]:
    """Makes an attrs object from the converted values of all its fields. Its post-init check still runs."""
    for field in attrs.fields(cast(Any, kind)):
        if field.validator or hasattr(field.default, "factory"):
            raise TypeError(f"only the constructor can fill {kind.__name__}.{field.name}")
    has_slots = any("__slots__" in vars(each) for each in kind.__mro__)
    check = getattr(kind, "__attrs_post_init__", lambda _: None)

    def make(values: dict[str, Any]) -> T:
        made = object.__new__(kind)
        for name, value in values.items() if has_slots else [("__dict__", values)]:
            object.__setattr__(made, name, value)
        check(made)
        return made

    return make
