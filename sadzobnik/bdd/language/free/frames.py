"""The frames of words/frames.txt, and how the parts of a step fill one."""

import re
from collections.abc import Sequence
from functools import cache, cached_property
from itertools import pairwise
from typing import NamedTuple

from attrs import frozen

from sadzobnik.domain.basics.messages import Catalogue

from ..vocabulary import TOPICS
from .values import IDLE, TIMES, UNITS, Part
from .words import FRAMES, rows

_DIGIT = re.compile(r"\d")
_ITEM = re.compile(r"(?:(\w+)=)?([\w|/]+)(\+*)(\??)")
# Such a word says something else in a step that fills these slots: “5 € a month in total”.
_CLASHES = {"in_time": "requested", "same_month": "period", "total": "charge every", "later": "report"}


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
            loose = not (self.slot or preposition or _DIGIT.search(part.text) or part.after == "instead")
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
    checks: bool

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
                    if found[n] != found[first] or found[n] == "not" or _DIGIT.search(parts[n].text):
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
        for n, pair in enumerate(pairwise(parts) if blanks.keys() >= {"charge", "amount"} else ()):
            # “The losses and the total are 5 €” says two things.
            if any(it.has("and") for it in pair) and any(it.has("total", "net", "bill") for it in pair):
                claimed -= {n, n + 1}
        barred = self.barred | {kind for kind, slots in _CLASHES.items() if {*slots.split()} <= {*blanks}}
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
    barred = frozenset(word[1:] for word in words if word[0] == "!")
    return Frame(phrase, tuple(items), fixed, barred, TOPICS[type(phrase)] == "then")


@cache
def frames() -> tuple[Frame, ...]:
    topics = {topic.__name__: topic for topic in TOPICS}
    found = ((topics[topic][name], text) for topic, name, text in rows(FRAMES) if topic != "pieces")
    return tuple(_frame(phrase, each) for phrase, text in found for each in _written_out(text))


def _written_out(text: str) -> list[str]:
    if not (piece := re.search(r"\{(\w+)\}", text)):
        return [text]
    forms = [text.replace(piece[0], own) for _, name, own in rows(FRAMES) if name == piece[1]]
    return [each for form in forms for each in _written_out(form)]
