"""Gherkin's keywords as people type them."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from functools import cache
from typing import Any

from gherkin.dialect import DIALECTS

from sadzobnik.domain.messages import Language

from .notation import fold, tidy

_TITLES = ("feature", "rule", "background", "scenario", "scenarioOutline", "examples")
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


def language_of(lines: Iterable[str]) -> Language:
    """The language that a file declares or, failing that, the language of its first keyword."""
    for line in lines:
        if declared := _DECLARED.fullmatch(line):
            return "sk" if declared[1].lower() == "sk" else "en"
        if line.strip() and not line.lstrip().startswith(("#", "@")):
            return "sk" if fold(tidy(line)).startswith(tuple(_keywords("sk", ("feature",)))) else "en"
    return "en"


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
