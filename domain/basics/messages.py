"""Words in English and Slovak. A message is data until someone asks for its text."""

from collections.abc import Callable, Hashable, Mapping
from datetime import date
from decimal import Decimal
from enum import Enum
from functools import cached_property
from typing import Literal, NamedTuple, Protocol, runtime_checkable

from attrs import field, frozen

from .exact import exactly

Language = Literal["en", "sk"]
_SHOWN_PLACES = 8
# Babel writes the same, and took a third of the time of a page.
_SLOVAK_MARKS = str.maketrans({",": "\u00a0", ".": ","})


class Remedy(NamedTuple):
    """What to type in a terminal to mend a fault. A page has its own words for it, or asks a question."""

    en: str
    sk: str
    # The options that would settle it, as the library names them.
    asks: tuple[str, ...] = ()


class Catalogue(Enum):
    """A set of phrases, each `name = "English", "slovensky"`. The name is its stable code.

    A phrase marks what only a terminal's or a file's user would know, so that a page can word it otherwise:
    a key of a file stands in «guillemets», and `{remedy}` stands for a `Remedy`, given as a third item.
    """

    def __init__(self, en: str, sk: str, remedy: Remedy | None = None) -> None:
        self._value_ = self._name_
        self.marked, self.remedy = {"en": en, "sk": sk}, remedy
        if remedy:
            en, sk = en.replace("{remedy}", remedy.en), sk.replace("{remedy}", remedy.sk)
        self.en, self.sk = en.replace("«", "").replace("»", ""), sk.replace("«", "").replace("»", "")

    # Enum's own hash runs in Python, and phrases are looked up all the time.
    __hash__ = object.__hash__

    def __call__(self, **values: object) -> "Message":
        return Message(self, values)

    def __reduce_ex__(self, protocol: object) -> tuple[Callable[..., object], tuple[object, ...]]:
        return getattr, (type(self), self._name_)

    def text(self, lang: Language = "en") -> str:
        return self.sk if lang == "sk" else self.en


@frozen(slots=False)
class Message:
    phrase: Catalogue
    values: Mapping[str, object] = field(factory=dict, hash=False)

    @property
    def code(self) -> str:
        return self.phrase.name

    def gist(self) -> object:
        """Equal for two messages with one phrase and the same values, wherever their figures came from."""
        return self.phrase, *map(_gist, self.values.values())

    @cached_property
    def texts(self) -> dict[str, str]:
        """In each language. The notes of a plan stand on invoice after invoice, and are worded once."""
        return {"en": self.text("en"), "sk": self.text("sk")}

    def text(self, lang: Language = "en") -> str:
        template = self.phrase.text(lang)
        if not self.values:
            return template
        text = template.format_map({name: show(value, lang) for name, value in self.values.items()})
        # The stop of an abbreviated unit ends the sentence too.
        return text[:-1] if template.endswith("}.") and text.endswith("..") else text


def _gist(value: object) -> object:
    if isinstance(value, list | tuple):
        return tuple(map(_gist, value))
    return value.gist() if hasattr(value, "gist") else value if isinstance(value, Hashable) else repr(value)


class Quoted(str):
    """A user's text in Python's quotes, which Slovak replaces with its own."""

    def in_slovak(self) -> str:
        return f"„{self[1:].removesuffix(self[0])}“"


@runtime_checkable
class _Worded(Protocol):
    def text(self, lang: Language) -> str: ...


def show(value: object, lang: Language) -> str:
    """Any value, as a reader of that language writes it."""
    match value:
        case Catalogue():
            return value.text(lang)
        case Quoted() if lang == "sk":
            return value.in_slovak()
        case str():
            return value
        case Decimal():
            return _number(value, lang)
        case date():
            return f"{value.day}. {value.month}. {value.year}" if lang == "sk" else value.isoformat()
        case list() | tuple():
            return ", ".join(show(item, lang) for item in value)
        case _Worded():
            return value.text(lang)
    return str(value)


def _number(value: Decimal, lang: Language) -> str:
    places = len(f"{value:f}".partition(".")[2])
    with exactly():
        text = f"{value:,.{min(places, _SHOWN_PLACES)}f}" + ("…" if places > _SHOWN_PLACES else "")
    return text.translate(_SLOVAK_MARKS) if lang == "sk" else text


def nearest(word: str, known: list[str]) -> str | None:
    """The known word that a misspelt one most likely means."""
    from difflib import get_close_matches

    by_lower = {name.lower(): name for name in known}
    found = get_close_matches(word.lower()[:80], by_lower, n=1)
    return by_lower[found[0]] if found else None
