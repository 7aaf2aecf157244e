"""Holds the parts of a freely written step against the frames."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from itertools import pairwise, takewhile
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
_TIMES = {*TIMES}
_EVERY = {"each_month", "each", "months_1", "months_3", "months_12", "same_month"}
_Reading = tuple[Sentence, ...]
_MOST_JOINED, _MOST_PARTS = 6, 40


class Item(NamedTuple):
    slot: str | None
    # Each a kind, and the preposition before it.
    choices: tuple[tuple[str, str], ...]
    # The fewest parts of a list, or 0 where it is no list.
    several: int
    optional: bool

    @property
    def is_single(self) -> bool:
        return bool(self.slot and not self.several) or any(kind == "not" for kind, _ in self.choices)

    def value_in(self, part: Part) -> str | None:
        for kind, preposition in self.choices:
            # A word that fills no slot is the same after any preposition.
            loose = not (self.slot or preposition or _is_value(part) or part.after == "instead")
            if kind in part.kinds and (loose or part.preposition == preposition):
                return part.kinds[kind]
        return None


def _is_value(part: Part) -> bool:
    return any(letter.isdigit() for letter in part.text)


@frozen
class Fit:
    """How far a step's parts fit a frame."""

    frame: "Frame"
    blanks: tuple[tuple[str, str], ...]
    missing: Sequence[Item]
    spare: Sequence[Part]

    @property
    def is_near(self) -> bool:
        """Whether the step has more of what the frame needs than it lacks, a negation aside."""
        needed = [item for item in self.frame.items if not item.optional and item.choices[0][0] != "not"]
        return 2 * len(self.missing) + bool(self.missing and self.spare) <= len(needed)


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

    @property
    def kinds(self) -> set[str]:
        return {kind for item in self.items for kind, _ in item.choices}

    @property
    def slots(self) -> set[str | None]:
        return {item.slot for item in self.items}

    def fit(self, parts: Sequence[Part]) -> Fit:
        blanks, missing = dict(self.fixed), []
        claimed: set[int] = set()
        values = {
            n
            for n, part in enumerate(parts)
            if part.has(*TIMES, *UNITS) or any(it.slot and it.value_in(part) for it in self.items)
        }
        for item in self.items:
            found = {n: value for n, part in enumerate(parts) if (value := item.value_in(part)) is not None}
            if item.is_single:
                # A second value for one slot, or a second negation, is left over.
                first, *others = found or [0]
                for n in others:
                    if found[n] != found[first] or found[n] == "not" or _is_value(parts[n]):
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
        if "requested" in self.slots and (doubtful := _doubtful_time(parts, blanks)) is not None:
            claimed.discard(doubtful)
        for n, pair in enumerate(pairwise(parts) if "charge" in blanks else ()):
            # “The losses and the total are 5 €” says two things.
            if any(it.has("and") for it in pair) and any(it.has("total", "net", "bill") for it in pair):
                claimed -= {n, n + 1}
        barred = self.barred | {"in_time" * ("requested" in blanks), "same_month" * ("period" in blanks)}
        spare = [
            part
            for n, part in enumerate(parts)
            if part.has(*barred) or (n not in claimed and IDLE.isdisjoint(part.kinds))
        ]
        return Fit(self, tuple(blanks.items()), missing, spare)


def _doubtful_time(parts: Sequence[Part], blanks: dict[str, str]) -> int | None:
    """A request's only time may be either of its days: “in June they ask”, “on 1 June the RK rises”."""
    times = [n for n, part in enumerate(parts) if part.kinds.keys() & _TIMES]
    if len(times) != 1 or (time := parts[times[0]]).preposition or blanks.keys() & {"until", "period"}:
        return None
    asked = any(part.kinds.keys() & {"ask", "request", "hand_in"} for part in parts)
    return (
        times[0] if (not asked if "day" in time.kinds else asked and "intended" not in time.kinds) else None
    )


def _frame(phrase: Catalogue, text: str) -> Frame:
    items, fixed, barred = [], [], []
    for word in [*text.split(), "user=household|business+?"]:
        if found := _ITEM.fullmatch(word):
            choices = tuple(
                (kind, after) for kind, _, after in (c.partition("/") for c in found[2].split("|"))
            )
            items.append(Item(found[1], choices, len(found[3]), bool(found[4])))
        elif word.startswith("!"):
            barred.append(word[1:])
        else:
            slot, value = word.split(":")
            fixed.append((slot, value))
    return Frame(phrase, tuple(items), tuple(fixed), frozenset(barred))


@cache
def frames() -> tuple[Frame, ...]:
    return tuple(_frame(phrase, text) for phrase, texts in FRAMES.items() for text in texts)


def readings(parts: list[Part], lang: Language, *, checks: bool) -> list[_Reading]:
    """Every way to understand these parts: as one step or, failing that, as several joined by “and”."""
    if len(parts) > _MOST_PARTS or any(part.has("unknown") for part in parts):
        return []
    joined = settled(parts, checks=checks)
    found: dict[Catalogue, list[_Reading]] = {}
    kinds = {kind for part in joined for kind in part.kinds}
    for frame in frames():
        fit = frame.checks == checks and all(map(kinds.intersection, frame.needs)) and frame.fit(joined)
        if fit and not (fit.missing or fit.spare) and (steps := listed(frame.phrase, dict(fit.blanks), lang)):
            found.setdefault(frame.phrase, []).append(steps)
    if found:
        # Of the frames of one phrase, the first that fits counts.
        firsts = [min(each, key=_is_faulty) for each in found.values()]
        return [each for each in firsts if not _is_faulty(each)] or firsts
    for left, right in _halves(parts, checks=checks):
        if (first := readings(left, lang, checks=checks)) and (rest := readings(right, lang, checks=checks)):
            return [one + other for one in first for other in rest]
    return []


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
    return parts


def _halves(parts: list[Part], *, checks: bool) -> Iterator[tuple[list[Part], list[Part]]]:
    """The cuts that leave each half its meaning: a negation or a time in one half may be meant for both."""
    joints = [n for n, part in enumerate(parts) if part.has("and") or (part.has("plus") and not checks)]
    for place in joints if len(joints) <= _MOST_JOINED else ():
        left, right = parts[:place], parts[place + 1 :]
        kinds = [{kind for part in half for kind in part.kinds} for half in (left, right)]
        if not (left and right) or ("not" in kinds[0] and not kinds[1] & {"is", "has", "not", "pay"}):
            continue
        opening = list(takewhile(lambda part: part.has(*IDLE, *_TIMES, *_EVERY, "still", "original"), left))
        shared = [part for part in opening if part.has("still", "original") and checks]
        # These say whose time it is.
        own = (kinds[0] | kinds[1]) & {"sustava", "earliest", "accepted", "refused"}
        for group in () if own else (_TIMES, _EVERY if checks else set()):
            if bool(kinds[0] & group) != bool(kinds[1] & group):
                # What opens the step is said of all of it.
                if not (lent := [part for part in opening if part.has(*group)]):
                    break
                shared += lent
        else:
            yield left, [*shared, *right]
