"""Changed copies of frozen objects, for values that the engine has already checked."""

from typing import TypeVar

T = TypeVar("T")


def replaced(original: T, **changes: object) -> T:
    """Unlike `attrs.evolve`, it reads nothing again, and keeps the fields that no constructor takes.

    The class has no slots.
    """
    made = object.__new__(type(original))
    object.__setattr__(made, "__dict__", {**vars(original), **changes})
    return made
