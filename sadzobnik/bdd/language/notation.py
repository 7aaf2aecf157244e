"""The notation of phrases: parsed once, then matched against what people type or shown to them."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import NamedTuple, TypeVar

from sadzobnik.domain.basics.errors import InputError, unknown
from sadzobnik.domain.basics.messages import Catalogue, Language

C = TypeVar("C", bound=Catalogue)
LANGUAGES: tuple[Language, ...] = ("en", "sk")
_TOKEN = re.compile(r"\{[^}]*\}|[\[\]()|]|[^{\[\]()|]+")


class Blank(NamedTuple):
    slot: str
    sample: str


class Choice(NamedTuple):
    forms: list["Parts"]
    optional: bool


Parts = list[str | Blank | Choice]


def tidy(text: str) -> str:
    """With composed letters and single plain spaces."""
    return " ".join(unicodedata.normalize("NFC", text).split())


def fold(text: str) -> str:
    """Without case and diacritics, letter for letter, so that a match's place holds in the original."""
    if text.isascii():
        return text.lower()
    return "".join(unicodedata.normalize("NFD", letter)[0].lower()[0] for letter in text)


def parse(phrase: str) -> Parts:
    return _forms(iter(_TOKEN.findall(phrase)))[0]


def _forms(tokens: Iterator[str]) -> list[Parts]:
    forms: list[Parts] = [[]]
    for token in tokens:
        if token in ("]", ")"):
            break
        if token == "|":
            forms.append([])
        elif token in ("[", "("):
            forms[-1].append(Choice(_forms(tokens), optional=token == "["))
        elif token.startswith("{"):
            slot, _, sample = token[1:-1].partition(":")
            forms[-1].append(Blank(slot, sample))
        else:
            forms[-1].append(token)
    return forms


def pattern(parts: Parts, blank: Callable[[Blank], str] = str, lang: Language = "sk") -> str:
    """A regular expression for folded text. Commas may be left out, and `a` is as good as `an`."""

    def one(part: str | Blank | Choice) -> str:
        if isinstance(part, Blank):
            return blank(part)
        if isinstance(part, Choice):
            forms = "|".join(pattern(form, blank, lang) for form in part.forms)
            return f"(?:{forms})" + "?" * part.optional
        literal = re.escape(fold(part)).replace(",", ",?")
        return re.sub(r"\ban?(?=\\ )", "an?", literal) if lang == "en" else literal

    return "".join(map(one, parts))


def shown(parts: Parts, blank: Callable[[Blank], str] = str, optional: Callable[[str], str] = str) -> str:
    def one(part: str | Blank | Choice) -> str:
        if isinstance(part, Blank):
            return blank(part)
        if isinstance(part, Choice):
            first = shown(part.forms[0], blank, optional)
            return optional(first) if part.optional else first
        return part

    return "".join(map(one, parts))


def key_of(word: Catalogue) -> str:
    return word.name.replace("__", ".").rstrip("_")


def wording(word: Catalogue, lang: Language) -> str:
    return shown(parse(word.text(lang)))


@cache
def _spellings(word: Catalogue) -> re.Pattern[str]:
    return re.compile("|".join([re.escape(key_of(word)), *(pattern(parse(word.text(n))) for n in LANGUAGES)]))


def find(text: str, words: Iterable[C]) -> C | None:
    """The word that a text names: in either language, or by its key."""
    folded = fold(tidy(text))
    return next((word for word in words if _spellings(word).fullmatch(folded)), None)


def pick(text: str, words: Iterable[C], lang: Language) -> C:
    known = list(words)
    if found := find(text, known):
        return found
    raise InputError(unknown(text, [wording(word, lang) for word in known]))
