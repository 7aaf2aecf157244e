"""Gherkin's keywords as people type them."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from difflib import get_close_matches
from functools import cache
from itertools import dropwhile, takewhile
from typing import Any

from gherkin.dialect import DIALECTS

from sadzobnik.domain.basics.messages import Language

from .notation import fold, tidy

_PARTS = ("background", "scenario", "scenarioOutline")
_TITLES = ("feature", "rule", *_PARTS, "examples")
_STEPS = ("given", "when", "then", "and", "but")
_DECLARED = re.compile(r"\s*#\s*language\s*:\s*(en|sk)\s*", re.IGNORECASE)
_SPACES = re.compile(r"[^\S\t]")
_LIKENESS = 0.72


@cache
def _keywords(lang: Language, kinds: tuple[str, ...]) -> dict[str, str]:
    """Each keyword by its folded form: a title's ends in a colon and a step's in a space."""
    dialect: Mapping[str, Any] = DIALECTS[lang]
    words = [word + ":" * (kind in _TITLES) for kind in kinds for word in dialect[kind] if word != "* "]
    found = {fold(word): word for word in sorted(words, key=len, reverse=True)}
    # Gherkin has no Slovak word for it.
    return found | {"pravidlo:": "Rule:"} if lang == "sk" and "rule" in kinds else found


def language_of(lines: Sequence[str]) -> Language:
    """The language that a file declares or, failing that, the language of its first keyword."""
    for declared in filter(None, map(_DECLARED.fullmatch, takewhile(_is_preamble, lines))):
        return "sk" if declared[1].lower() == "sk" else "en"
    return "sk" if _opens_with(lines, "sk", ("feature", *_PARTS)) else "en"


def missing_heading(lines: Sequence[str], lang: Language) -> list[str]:
    """The line that Gherkin needs before scenarios that were pasted into an empty file."""
    return [*_keywords(lang, ("feature",)).values()][:1] if _opens_with(lines, lang, _PARTS) else []


def is_empty(lines: Iterable[str]) -> bool:
    """But for comments and tags."""
    return all(map(_is_preamble, lines))


def _is_preamble(line: str) -> bool:
    return line.strip()[:1] in "#@"


def _opens_with(lines: Sequence[str], lang: Language, kinds: tuple[str, ...]) -> bool:
    first = next(dropwhile(_is_preamble, lines), "")
    return fold(tidy(first)).startswith(tuple(_keywords(lang, kinds)))


def standard(lines: Iterable[str], lang: Language) -> Iterator[str]:
    """The lines with plain spaces, and with keywords as Gherkin spells them. Texts stay as they are."""
    fence = ""
    for line in lines:
        start = line.lstrip()[:3]
        if fence or start in ('"""', "```"):
            fence = "" if start == fence else fence or start
            yield line
        else:
            yield f"# language: {lang}" if _DECLARED.fullmatch(line) else _standard(line, lang)


def _standard(line: str, lang: Language) -> str:
    line = _SPACES.sub(" ", unicodedata.normalize("NFC", line))
    text = line.lstrip()
    # A lower-case first letter marks prose, in which “a” and “and” are only words.
    if text[:1].isupper():
        folded = fold(text).replace("\t", " ")
        for typed, keyword in _keywords(lang, _TITLES + _STEPS).items():
            if folded.startswith((typed, typed.rstrip() + ", ze ")):
                return line.removesuffix(text) + keyword + text[len(typed) :]
    return line


def step_in(line: str, lang: Language) -> tuple[str, str]:
    """The kind of keyword that a line begins with, if any, and the rest of the line."""
    text = line.lstrip()
    found = [
        (len(word), kind)
        for kind in _STEPS
        for word in _keywords(lang, (kind,))
        if fold(text).startswith(word)
    ]
    length, kind = max(found, default=(0, ""))
    return kind, text[length:]


def meant_by(line: str, lang: Language, kinds: tuple[str, ...] = _TITLES + _STEPS) -> str | None:
    """The keyword that a line seems to begin with."""
    keywords = _keywords(lang, kinds)
    words = fold(tidy(line)).split(" ")
    starts = [" ".join(words[:count]) for count in (2, 1)]
    for start in starts:
        alike = [typed.strip() for typed in keywords if typed.strip().count(" ") == start.count(" ")]
        for found in get_close_matches(start, alike, n=1, cutoff=_LIKENESS):
            return (keywords.get(found) or keywords[found + " "]).strip()
    return None


def title_meant_by(line: str, lang: Language) -> str | None:
    head, colon, _ = line.partition(":")
    return meant_by(head.rstrip() + colon, lang, _TITLES) if colon and len(head.split()) <= 2 else None
