"""Everything that Sadzobník raises on purpose. A refused request is `verdict.Refusal`."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import date
from itertools import islice
from typing import ClassVar, Self

from .messages import Language, Message, Quoted, nearest
from .period import Period
from .phrases import Problem


class SadzobnikError(Exception):
    code: ClassVar[str] = "error"

    def text(self, lang: Language = "en") -> str:
        raise NotImplementedError

    def gist(self) -> object:
        """Equal for two errors that say the same."""
        return type(self), *self.args

    def __str__(self) -> str:
        return self.text()


class InputError(SadzobnikError):
    """The input is unusable. Names the file, the place in it and the cause."""

    code = "invalid_input"

    def __init__(self, message: Message, place: str = "", file: str = "") -> None:
        super().__init__(message)
        self.message, self.place, self.file = message, place, file

    @property
    def field(self) -> str:
        """The key or the option that is at fault, without the entry of a list that it is in."""
        return self.place.rpartition("]")[2].lstrip(".-").replace("-", "_")

    def within(self, place: str = "", file: str = "") -> Self:
        """Add what an outer reader knows. An error that already names its file is complete."""
        if not self.file:
            joint = "." if place and self.place and not self.place.startswith("[") else ""
            self.place, self.file = place + joint + self.place, file
        return self

    def gist(self) -> object:
        return self.file, self.place, self.message.gist()

    def text(self, lang: Language = "en") -> str:
        # ISO dates in both languages: the reader will look for them in a file.
        values = {k: str(v) if isinstance(v, date | Period) else v for k, v in self.message.values.items()}
        cause = Message(self.message.phrase, values).text(lang)
        return ": ".join(part for part in (self.file, self.place, cause) if part)


class MissingDataError(InputError):
    """A reading or value that the rules need is not there."""

    code = "missing_data"


class NoDecisionError(InputError):
    """No known decision covers the day."""

    code = "no_decision"


class RulebookError(InputError):
    """A rulebook is unusable."""

    code = "invalid_rulebook"


@contextmanager
def located(place: str = "", file: str = "") -> Iterator[None]:
    try:
        yield
    except InputError as error:
        error.within(place, file)
        raise


def quoted(value: object) -> str:
    """A user's value, short and harmless enough for a message."""
    if isinstance(value, int) and value.bit_length() > 200:
        return "…"
    text = repr(value) if isinstance(value, str) else "{…}" if isinstance(value, dict | list) else str(value)
    short = text if len(text) <= 60 else text[:57] + "…"
    return Quoted(short) if isinstance(value, str) else short


def abridged(items: Iterable[str], most: int) -> list[str]:
    """The first few for a message, and an ellipsis if there are more."""
    shown = list(islice(items, most + 1))
    return shown if len(shown) <= most else [*shown[:most], "…"]


def unknown(word: object, known: Iterable[str]) -> Message:
    """Says that a word is not one of those known, and which was probably meant."""
    choices = list(known)
    meant = nearest(word, choices) if isinstance(word, str) else None
    if meant is None:
        return Problem.unknown(word=quoted(word), known=choices)
    return Problem.misspelt(word=quoted(word), meant=quoted(meant), known=choices)
