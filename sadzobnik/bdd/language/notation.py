"""The notation of phrases: parsed once, then matched against what people type or shown to them."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple, TypeVar

from sadzobnik.domain.basics.errors import InputError, unknown
from sadzobnik.domain.basics.messages import Catalogue, Language

C = TypeVar("C", bound=Catalogue)
LANGUAGES: tuple[Language, ...] = ("en", "sk")
_TOKEN = re.compile(r"\{[^}]*\}|[\[\]()|]|[^{\[\]()|]+")
_ENDING = {
    "en": re.compile(r"(?<=[a-z]{3})(?:ing|ed|[eiy]|(?<!s)s|(?<=t)t)$"),
    "sk": re.compile(
        r"(?<=[a-z]{3})(?:[aeiouy]|[aeioy](?:m|ch)|[ai][lt]|(?<=r)el|[ae]n|ov|um|[aeu]j|eh|(?<=n)ut|(?<=[jt])m)$"
    ),
}
# As in poplatok and poplatku, or položiek and položka.
_FLEETING = re.compile(r"(?<=[a-z]{3})(?:ie|e|o)(?=[bckt]$)")
# As in prebehol, prebehla and prebehne.
_PAST = re.compile(r"(?<=[a-z]{3}[dhkpst])o?l$")
# Cut further, these would be other words: výška, výkon, vráti, straty, oprava, mení, minie, čiastka, trvá.
_LOOK_ALIKES = re.compile(
    "vysok|vykona|vratane|stran|opravnen|menovit|minul(?=[ye]|o[mu]|u$)|min(im|ut|$)|ciastkov|trval(?=[uey]|om)"
    "|dost$|dlh(?=[yaeuo])|stat$|urcit(?=[uyae])|bare$|ready|lasting"
)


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


def outlined(parts: Parts, blank: Callable[[Blank], str]) -> str:
    """With every choice that takes other values, and what may be left out in brackets."""

    def one(part: str | Blank | Choice) -> str:
        if not isinstance(part, Choice):
            return blank(part) if isinstance(part, Blank) else part
        distinct: dict[frozenset[str], str] = {}
        for form in part.forms:
            distinct.setdefault(_slots(form), outlined(form, blank))
        texts = [text for text in distinct.values() if text]
        if texts and (part.optional or len(texts) < len(distinct)):
            return f"[{'|'.join(texts)}]"
        return f"({'|'.join(texts)})" if texts[1:] else "".join(texts)

    return "".join(map(one, parts))


def _slots(parts: Parts) -> frozenset[str]:
    nested = (_slots(form) for part in parts if isinstance(part, Choice) for form in part.forms)
    return frozenset(part.slot for part in parts if isinstance(part, Blank)).union(*nested)


def filled(parts: Parts, value: Callable[[Blank], str | None]) -> tuple[str, frozenset[str]] | None:
    """The form that takes the most of the values, and their slots. None if it needs one that is not there."""
    text, used = "", frozenset[str]()
    for part in parts:
        if isinstance(part, Choice):
            nothing: list[Parts] = [[]] * part.optional
            forms = (filled(form, value) for form in nothing + part.forms)
            found = max(filter(None, forms), key=lambda form: len(form[1]), default=None)
        elif isinstance(part, Blank):
            found = (written, frozenset([part.slot])) if (written := value(part)) else None
        else:
            found = part, frozenset()
        if found is None:
            return None
        text, used = text + found[0], used | found[1]
    return text, used


def key_of(word: Catalogue) -> str:
    return word.name.replace("__", ".").rstrip("_")


def wording(word: Catalogue, lang: Language) -> str:
    return shown(parse(word.text(lang)))


def spellings(phrase: str) -> list[str]:
    """Every text that a phrase with no blanks stands for."""

    def every(parts: Parts) -> list[str]:
        return ["".join(each) for each in product(*map(choices, parts))]

    def choices(part: str | Blank | Choice) -> list[str]:
        if isinstance(part, Choice):
            return [text for form in part.forms for text in every(form)] + [""] * part.optional
        return [str(part)]

    return every(parse(f"({phrase})"))


def stems(words: Iterable[str], lang: Language) -> tuple[str, ...]:
    """Folded words without their endings. Not a linguist's stems, but the same for every form of a word."""
    return tuple(_stem(word, lang) for word in words)


@lru_cache(maxsize=8192)
def _stem(word: str, lang: Language) -> str:
    if found := _LOOK_ALIKES.match(word):
        return found[0]
    while (shorter := _ENDING[lang].sub("", word)) != word:
        word = shorter
    return _PAST.sub("n", _FLEETING.sub("", word)) if lang == "sk" else word


@cache
def _index(words: tuple[C, ...]) -> dict[object, set[C]]:
    found: dict[object, set[C]] = defaultdict(set)
    for word in words:
        found[key_of(word)].add(word)
        for lang in LANGUAGES:
            for text in map(fold, spellings(word.text(lang))):
                found[text].add(word)
                found[lang, stems(text.split(), lang)].add(word)
    return dict(found)


def find(text: str, words: Iterable[C]) -> C | None:
    """The word that a text names: by its key, or in either language and any case."""
    folded, known = fold(tidy(text)), tuple(words)
    for key in (folded, *((lang, stems(folded.split(), lang)) for lang in LANGUAGES)):
        found = _index(known).get(key, ())
        if len(found) == 1 or (found and key == folded):
            return next(word for word in known if word in found)
    return None


def pick(text: str, words: Iterable[C], lang: Language) -> C:
    known = list(words)
    if found := find(text, known):
        return found
    raise InputError(unknown(text, [wording(word, lang) for word in known]))
