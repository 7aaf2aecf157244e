"""What a rule has to say besides an amount."""

from collections.abc import Iterable
from datetime import date
from functools import lru_cache
from typing import ClassVar

from msgspec import Struct

from ..basics.messages import Language, Message
from .phrases import Code
from .quantity import Quantity


# A Struct, like the quantities in it: every invoice makes several.
class Note(Struct, frozen=True, gc=False):
    """A remark under its clauses. With a `charge`, it says why that charge is not due."""

    IS_BREACH: ClassVar[bool] = False
    IS_ALERT: ClassVar[bool] = False

    message: Message
    clauses: tuple[str, ...] = ()
    trace: tuple[Quantity, ...] = ()
    charge: Code | None = None
    vyklad: str | None = None

    def text(self, lang: Language = "en") -> str:
        return self.message.text(lang)

    def grounds(self) -> tuple[tuple[str, ...], tuple[str, ...]]:
        """Every clause and interpretation that the note and its figures rest on."""
        clauses, vyklad = grounds(*self.trace)
        return unique(self.clauses + clauses), (self.vyklad, *vyklad) if self.vyklad else vyklad


class Breach(Note, frozen=True):
    """A note that a clause forbids what was asked."""

    IS_BREACH: ClassVar[bool] = True

    # No effective day before this one mends it. `None`: none does while the terms and the decision stay.
    retry: date | None = None
    # Whether it stands even if the operator grants the request, because there is no way to bill that.
    firm: bool = False
    # Set where the request was filed too soon: no filing day before this one mends it.
    ask_from: date | None = None

    def bare(self) -> "Breach":
        """Without what only the judging needs."""
        return Breach(self.message, self.clauses, self.trace, self.charge, self.vyklad)


class Alert(Note, frozen=True):
    """A note that the reader must not miss, because the amount may not be the one that is due."""

    IS_ALERT: ClassVar[bool] = True


def each_once(notes: Iterable[Note]) -> tuple[Note, ...]:
    """Without those that say what another does."""
    return tuple({note.message.gist(): note for note in notes}.values())


def unique(words: tuple[str, ...] | list[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(words) if len(words) > 1 else words)


def grounds(*roots: Quantity) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The clauses and the interpretations in some traces, nearest to the result first."""
    clauses: tuple[str, ...] = ()
    vyklad: tuple[str, ...] = ()
    nodes = [*roots]
    for node in nodes:
        if node.args:
            nodes += node.args
        if node.clauses:
            clauses += node.clauses
        if node.vyklad:
            vyklad += (node.vyklad,)
    return _once_each(clauses) if len(clauses) > 1 else clauses, vyklad


# The lines of one charge cite the same few clauses over and over.
_once_each = lru_cache(maxsize=1024)(unique)
