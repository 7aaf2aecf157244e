"""What a rule has to say besides an amount."""

from attrs import frozen

from .labels import Code
from .messages import Language, Message
from .quantity import Quantity


@frozen
class Note:
    """A remark under its clauses. With a `charge`, it says why that charge is not due."""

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


class Breach(Note):
    """A note that a clause forbids what was asked."""

    __slots__ = ()


def unique(words: tuple[str, ...] | list[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(words))


def grounds(*roots: Quantity) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The clauses and the interpretations in some traces, nearest to the result first."""
    clauses: tuple[str, ...] = ()
    vyklad: tuple[str, ...] = ()
    nodes = list(roots)
    for node in nodes:
        nodes += node.args
        clauses += node.clauses
        if node.vyklad:
            vyklad += (node.vyklad,)
    return unique(clauses), vyklad
