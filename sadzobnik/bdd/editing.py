"""For an editor: the faults of a text that is not saved, and what could be typed next."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from sadzobnik.domain.basics.messages import Language
from sadzobnik.files.rulebooks import Rulebooks

from .language import keywords
from .language.grammar import KEYWORDS, LONGEST_STEP, forms
from .language.notation import fold
from .reports.step_list import example_lines, steps_with
from .rewriting import Rewording, rewordings
from .running.declared import declared_in_file
from .running.failure import Failure
from .running.features import read_feature
from .running.runner import faults_of
from .running.shelf import Shelf

_NETWORK = re.compile(r"\b(?:network|sustav\w+) (\S*)$")
_RATE = re.compile(r"\b(?:rate(?: is)?|sadzb\w+(?: je)?) (\S*)$")
_CLAUSE = re.compile(r"\b(?:under|cites?|podla|(?:ne)?cituje) (?:\S+(?:,| and| a) )*(\S*)$")
_TAG = re.compile(r"^\s*(?:@\S+\s+)*@(\S*)$")
_TITLES = {"sk": ("Funkcia:", "Scenár:"), "en": ("Feature:", "Scenario:")}


class Completion(NamedTuple):
    text: str
    # How many characters before the caret it takes the place of.
    replaces: int
    hint: str = ""
    # And how many after it.
    ahead: int = 0


def check(text: str, shelf: Shelf | None = None) -> tuple[list[Failure], list[Rewording]]:
    """The flaws and unknown steps, and what each free step means. Nothing is run, and no path is followed."""
    file = read_feature(Path("unsaved.feature"), text)
    own = declared_in_file(file, shelf or Shelf(), None)
    return faults_of(file, own), rewordings(file, own)


def complete(text: str, line: int, column: int, rulebooks: Rulebooks) -> list[Completion]:
    """`line` counts from 1, and `column` is the number of characters before the caret."""
    lines = re.split(r"\r\n?|\n", text)
    lang, whole = keywords.language_of(lines), "".join(lines[line - 1 : line])
    before, after = whole[:column], whole[column:]
    rest_of_word = len(re.split(r"[\s,;|]", after)[0])
    for looks in (_TAG, _NETWORK, _RATE, _CLAUSE):
        if found := looks.search(fold(before)):
            names, typed = dict(_names(looks, lines[:line], lang, rulebooks)), found[1]
            if hits := [name for name in names if fold(name).startswith(typed)]:
                return [Completion(name, len(typed), names[name], rest_of_word) for name in hits]
    kind, typed = keywords.step_in(before, lang)
    if kind:
        return [each._replace(ahead=len(after)) for each in _steps([*lines[: line - 1], before], lang)]
    words = [f"{word} " for word in (*KEYWORDS[lang].values(), _TITLES[lang][1])]
    if keywords.is_empty(lines[: line - 1]):
        # The first keyword settles the file's language.
        declared = any("language" in each for each in lines[: line - 1])
        words = [f"{word} " for each in _TITLES if each == lang or not declared for word in _TITLES[each]]
    ahead = rest_of_word + after[rest_of_word:].startswith(" ")
    return [Completion(it, len(typed), "", ahead) for it in words if fold(it).startswith(fold(typed))]


def _names(
    looks: re.Pattern[str], above: Sequence[str], lang: Language, rulebooks: Rulebooks
) -> Iterator[tuple[str, str]]:
    text = "\n".join(above).lower()
    named = {each.sustava: text.rfind(each.sustava.lower()) for each in rulebooks.decisions}
    nearest = max(named.values(), default=-1)
    for decision in rulebooks.decisions:
        if looks is _NETWORK:
            yield decision.sustava, decision.operator
        elif looks is _TAG or named[decision.sustava] == nearest:
            if looks is _RATE:
                yield from ((name, sadzba.level) for name, sadzba in decision.sadzby.items())
                continue
            prefix, cited = f"{decision.number}:" * (looks is _TAG), rulebooks.book(decision.number).citations
            register = rulebooks.register(decision.number)
            yield from ((prefix + id, clause.text(lang)) for id, clause in register.items() if id in cited)


def _steps(lines: Sequence[str], lang: Language) -> list[Completion]:
    typed = keywords.step_in(lines[-1], lang)[1]
    kinds = (keywords.step_in(each, lang)[0] for each in reversed(lines))
    checks = next((each for each in kinds if each in KEYWORDS[lang]), "given") == "then"
    begun = [f for f in forms() if f.lang == lang and fold(f.example()).startswith(fold(typed))]
    indent = "\n" + " " * (len(lines[-1]) - len(lines[-1].lstrip()))
    return [
        Completion(indent.join([form.example(), *example_lines(form)[1:]]), len(typed), form.outline())
        for form in dict.fromkeys(begun + steps_with(typed[:LONGEST_STEP], lang))
        if form.checks == checks
    ]
