"""What a key of a rulebook takes, so that the kinds of rule can describe themselves."""

from collections.abc import Callable
from typing import Any, NamedTuple

from attrs import frozen

from .place import Place

Reader = Callable[[Any, Place], Any]


@frozen
class Shape:
    # figure, count, flag, word, clause, sadzba, day, breaker, number, or a row with the keys of `row`.
    name: str
    # A figure's units, a word's choices, or a count's least and most.
    allowed: tuple[str, ...] = ()
    row: type | None = None
    # "list" or "table" if the key takes several.
    many: str = ""


@frozen
class Shaped:
    """A reader that knows what it reads."""

    read: Reader
    shape: Shape

    def __call__(self, value: object, place: Place) -> Any:
        return self.read(value, place)


def shape_of(read: Reader) -> Shape:
    return read.shape if isinstance(read, Shaped) else Shape("number")


class Key(NamedTuple):
    read: Reader
    # `NOTHING` if it is required.
    default: Any
    # Of its attribute, which ends in an underscore where Python has taken the word.
    name: str = ""

    @property
    def metadata(self) -> dict[str, Reader]:
        return {"read": self.read}


def keys_of(cls: type) -> dict[str, Key]:
    """The keys of a `keyed` class, under the names that a rulebook gives them."""
    keys: dict[str, Key] = getattr(cls, "KEYS", {})
    return keys
