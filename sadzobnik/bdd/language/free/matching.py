"""Holds the parts of a freely written step against the frames."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from attrs import frozen

from sadzobnik.domain.basics.messages import Catalogue, Language

from ..grammar import Meaning, Sentence, form_of
from ..vocabulary import TOPICS
from .frames import FRAMES, IDLE, WEAK
from .pairing import paired
from .values import Part

_ITEM = re.compile(r"(?:(\w+)=)?([\w|/]+)(\+*)(\??)")
_TIMES = {"day", "period", "span"}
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
            loose = not (self.slot or preposition or _is_value(part))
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
            n for n, part in enumerate(parts) if any(it.slot and it.value_in(part) for it in self.items)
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
        if "months" in blanks and not any(part.kinds.keys() & {"rk", "rk_is"} for part in parts):
            # Only an RK has a type.
            claimed -= {n for n, part in enumerate(parts) if "months" in part.kinds}
        if "requested" in self.slots and (doubtful := _doubtful_time(parts, blanks)) is not None:
            claimed.discard(doubtful)
        claimed -= {n for n, part in enumerate(parts) if self.barred & part.kinds.keys()}
        spare = [part for n, part in enumerate(parts) if n not in claimed and IDLE.isdisjoint(part.kinds)]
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
    for word in text.split():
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


def readings(parts: list[Part], lang: Language, *, checks: bool) -> list[Meaning]:
    """Every way to understand these parts: as one step or, failing that, as several joined by “and”."""
    if len(parts) > _MOST_PARTS or any("unknown" in part.kinds for part in parts):
        return []
    joined = paired(parts)
    fits = [fit for frame in frames() if frame.checks == checks and not (fit := frame.fit(joined)).missing]
    if whole := _sentences([fit for fit in fits if not fit.spare], lang):
        return whole
    for left, right in _halves(parts):
        if (first := readings(left, lang, checks=checks)) and (rest := readings(right, lang, checks=checks)):
            return [one + other for one in first for other in rest]
    loose = [fit for fit in fits if all(WEAK & part.kinds.keys() for part in fit.spare)]
    fewest = min((len(fit.spare) for fit in loose), default=0)
    return _sentences([fit for fit in loose if len(fit.spare) == fewest], lang)


def _sentences(fits: list[Fit], lang: Language) -> list[Meaning]:
    found = [Sentence(form_of(fit.frame.phrase, lang), fit.blanks) for fit in fits]
    found = [sentence for sentence in found if sentence.is_readable()] or found
    return [(sentence,) for sentence in {each.form: each for each in reversed(found)}.values()]


def _halves(parts: list[Part]) -> Iterator[tuple[list[Part], list[Part]]]:
    """The cuts that leave each half its meaning: a negation or a time in one half may be meant for both."""
    joints = [place for place, part in enumerate(parts) if "and" in part.kinds]
    for place in joints if len(joints) <= _MOST_JOINED else ():
        left, right = parts[:place], parts[place + 1 :]
        kinds = [{kind for part in half for kind in part.kinds} for half in (left, right)]
        # These say whose time it is.
        settled = (kinds[0] | kinds[1]) & {"sustava", "earliest", "accepted", "refused"}
        if not (left and right) or ("not" in kinds[0] and not kinds[1] & {"is", "has", "not", "pay"}):
            continue
        if settled or bool(kinds[0] & _TIMES) == bool(kinds[1] & _TIMES):
            yield left, right
        elif kinds[0] & _TIMES and (when := _opening_time(left)):
            yield left, [when, *right]


def _opening_time(parts: list[Part]) -> Part | None:
    """A time that comes before all else is said of the whole step."""
    first = next(part for part in parts if IDLE.isdisjoint(part.kinds))
    return first if first.kinds.keys() & _TIMES else None
