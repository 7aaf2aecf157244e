"""Holds the parts of a freely written step against the frames."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from itertools import groupby, pairwise, takewhile
from typing import NamedTuple

from attrs import frozen

from sadzobnik.domain.basics.messages import Catalogue, Language

from ..grammar import Sentence
from ..vocabulary import TOPICS
from .frames import FRAMES, IDLE, NEEDS
from .listing import listed
from .pairing import paired
from .parts import TIMES
from .values import UNITS, Part

_ITEM = re.compile(r"(?:(\w+)=)?([\w|/]+)(\+*)(\??)")
_EVERY = {"each_month", "each", "months_1", "months_3", "months_12", "same_month"}
_ANSWERS = ("bill", "accepted", "refused", "met")
_Reading = tuple[Sentence, ...]
_MOST_JOINED, _MOST_PARTS = 6, 40


class Item(NamedTuple):
    slot: str | None
    # Each a kind, and the preposition before it.
    choices: tuple[tuple[str, str], ...]
    # The fewest parts of a list, or 0 where it is no list.
    several: int
    optional: bool

    def value_in(self, part: Part) -> str | None:
        for kind, preposition in self.choices:
            # A word that fills no slot is the same after any preposition.
            loose = not (self.slot or preposition or part.is_value or part.after == "instead")
            if kind in part.kinds and (loose or part.preposition == preposition):
                return part.kinds[kind]
        return None


class Fit(NamedTuple):
    frame: "Frame"
    blanks: dict[str, str]
    missing: Sequence[Item]
    spare: Sequence[Part]


@frozen
class Frame:
    phrase: Catalogue
    items: tuple[Item, ...]
    fixed: tuple[tuple[str, str], ...]
    barred: frozenset[str]

    @property
    def checks(self) -> bool:
        return TOPICS[type(self.phrase)] == "then"

    @cached_property
    def needs(self) -> list[set[str]]:
        return [{kind for kind, _ in item.choices} for item in self.items if not item.optional]

    def fit(self, parts: Sequence[Part]) -> Fit:
        blanks, missing = dict(self.fixed), []
        claimed: set[int] = set()
        slotted = [item for item in self.items if item.slot]
        values = {n for n, it in enumerate(parts) if any(item.value_in(it) for item in slotted)}
        values |= {n for n, it in enumerate(parts) if it.has(*TIMES, *UNITS)}
        for item in self.items:
            found = {n: value for n, part in enumerate(parts) if (value := item.value_in(part)) is not None}
            if (item.slot and not item.several) or "not" in dict(item.choices):
                # A second value for one slot, or a second negation, is left over.
                first, *others = found or [0]
                for n in others:
                    if found[n] != found[first] or found[n] == "not" or parts[n].is_value:
                        del found[n]
            count = len(set(found.values())) if item.slot else len(found)
            if count < max(item.several, 1) and (found or not item.optional):
                missing.append(item)
            elif found and item.slot:
                text = "; ".join(dict.fromkeys(found.values()))
                blanks[item.slot] = f"{blanks.get(item.slot, '')} {text}".lstrip()
            # Only its slot can claim a value, so that none is dropped.
            claimed.update(found if item.slot else found.keys() - values)
        if "months" in blanks and not any(part.has("rk", "rk_is") for part in parts):
            # Only an RK has a type.
            claimed -= {n for n, part in enumerate(parts) if part.has("months")}
        if any(item.slot == "requested" for item in slotted):
            claimed -= _doubtful_time(parts, blanks)
        for n, pair in enumerate(pairwise(parts) if "charge" in blanks else ()):
            # “The losses and the total are 5 €” says two things.
            if any(it.has("and") for it in pair) and any(it.has("total", "net", "bill") for it in pair):
                claimed -= {n, n + 1}
        barred = self.barred | {"in_time" * ("requested" in blanks), "same_month" * ("period" in blanks)}
        spare = [it for n, it in enumerate(parts) if it.has(*barred) or not (n in claimed or it.has(*IDLE))]
        return Fit(self, blanks, missing, spare)


def _doubtful_time(parts: Sequence[Part], blanks: dict[str, str]) -> set[int]:
    """A request's only time may be either of its days: “in June they ask”, “on 1 June the RK rises”."""
    times = [n for n, part in enumerate(parts) if part.has(*TIMES)]
    if len(times) != 1 or (time := parts[times[0]]).preposition or blanks.keys() & {"until", "period"}:
        return set()
    asked = any(part.has("ask", "request", "hand_in") for part in parts)
    return {*times} if (not asked if time.has("day") else asked and not time.has("intended")) else set()


def _frame(phrase: Catalogue, text: str) -> Frame:
    words, items = [*text.split(), "user=household|business+?"], []
    for found in filter(None, map(_ITEM.fullmatch, words)):
        choices = tuple(each.partition("/")[::2] for each in found[2].split("|"))
        items.append(Item(found[1], choices, len(found[3]), bool(found[4])))
    fixed = tuple(word.partition(":")[::2] for word in words if ":" in word)
    return Frame(phrase, tuple(items), fixed, frozenset(word[1:] for word in words if word[0] == "!"))


@cache
def frames() -> tuple[Frame, ...]:
    return tuple(_frame(phrase, text) for phrase, texts in FRAMES.items() for text in texts)


def readings(parts: list[Part], lang: Language, *, checks: bool) -> list[_Reading]:
    """Every way to understand these parts: as one step or, failing that, as several joined by “and”."""
    if len(parts) > _MOST_PARTS or any(part.has("unknown") for part in parts):
        return []
    joined = [] if checks and _has_two_answers(parts) else settled(parts, checks=checks)
    found: dict[Catalogue, list[_Reading]] = {}
    kinds = {kind for part in joined for kind in part.kinds}
    for frame in frames():
        fit = frame.checks == checks and all(map(kinds.intersection, frame.needs)) and frame.fit(joined)
        if fit and not (fit.missing or fit.spare) and (steps := listed(frame.phrase, fit.blanks, lang)):
            found.setdefault(frame.phrase, []).append(steps)
    if found:
        # Of the frames of one phrase, the first that fits counts.
        firsts = [min(each, key=_is_faulty) for each in found.values()]
        return [each for each in firsts if not _is_faulty(each)] or firsts
    for left, right in _halves(parts, checks=checks):
        if (first := readings(left, lang, checks=checks)) and (rest := readings(right, lang, checks=checks)):
            return [one + other for one in first for other in rest]
    return []


def _has_two_answers(parts: list[Part]) -> bool:
    """As “losses are charged and distribution is not” has."""
    clauses = [list(each) for _, each in groupby(parts, lambda it: it.has("and") and it.text != "nor")]
    said = [each for each in clauses if any(it.has("is", "has", "pay", "not", *_ANSWERS) for it in each)]
    return len({any(it.has("not") for it in c) for c in said if not c[0].has("because")}) > 1


def _is_faulty(reading: _Reading) -> bool:
    return not all(sentence.is_readable() for sentence in reading)


def settled(parts: list[Part], *, checks: bool) -> list[Part]:
    """With each part's kinds as the rest of the step leaves them."""
    parts = paired(parts)
    kinds = {kind for part in parts for kind in part.kinds}
    for part in parts:
        lacking = {kind for kind in part.kinds.keys() & NEEDS if kinds.isdisjoint(NEEDS[kind].split())}
        part.kinds = {kind: value for kind, value in part.kinds.items() if kind not in lacking}
        if (part.has("plus") and not checks) or (part.has("or") and "not" in kinds):
            part.kinds = {"and": "and"}
        part.kinds |= {"link": ""} if checks and part.has("ought") else {}
    return parts


def _halves(parts: list[Part], *, checks: bool) -> Iterator[tuple[list[Part], list[Part]]]:
    """The cuts that leave each half its meaning: a negation or a time in one half may be meant for both."""
    joints = [n for n, part in enumerate(parts) if part.has("and") or (part.has("plus") and not checks)]
    for place in joints if len(joints) <= _MOST_JOINED else ():
        left, right = parts[:place], parts[place + 1 :]
        kinds = [{kind for part in half for kind in part.kinds} for half in (left, right)]
        if not (left and right) or ("not" in kinds[0] and not kinds[1] & {"is", "has", "not", "pay"}):
            continue
        opening = list(takewhile(lambda part: part.has(*IDLE, *TIMES, *_EVERY, "still", "original"), left))
        shared = [part for part in opening if part.has("still", "original") and checks]
        # These say whose time it is.
        own = (kinds[0] | kinds[1]) & {"sustava", "earliest", "accepted", "refused"}
        for group in () if own else ({*TIMES}, _EVERY if checks else set()):
            if bool(kinds[0] & group) != bool(kinds[1] & group):
                # What opens the step is said of all of it.
                if not (lent := [part for part in opening if part.has(*group)]):
                    break
                shared += lent
        else:
            yield left, [*shared, *right]
