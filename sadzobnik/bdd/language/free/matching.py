"""Finds the frame that a step fits, whole or cut at an “and”."""

from collections.abc import Iterator
from itertools import groupby, takewhile

from sadzobnik.domain.basics.messages import Catalogue, Language

from ..grammar import Sentence
from .doubts import is_doubtful
from .frames import frames
from .listing import listed
from .pairing import paired
from .values import IDLE, TIMES, Part, kinds_of

_PENALTIES = "prekrocenie_rk prekrocenie_mrk prekrocenie_mrk_odm ucinnik jalova_dodavka excess draw not"
# A word is of such a kind only in a step that also has one of these.
_NEEDS = {
    **dict.fromkeys(("penalty", "extra"), _PENALTIES),
    "cite": "clauses quoted refused earliest reason estimate warn",
    "operator": "sustava network contract reading terminate estimate advance data",
    "standing": "lower raise change is has",
    "levy": "njf tss tps",
    "transformer": "kva secondary transformer_losses_is",
    "compensation": "trial waive draw_is supply_is kvarh",
    "both_bands": "distribucia straty kwh",
    "receives": "bill refund request ask accepted refused sadzba",
}
_EVERY = {"each_month", "each", "months_1", "months_3", "months_12", "same_month"}
_ANSWERS = ("bill", "accepted", "refused", "met")
_Reading = tuple[Sentence, ...]
_MOST_JOINED, _MOST_PARTS = 6, 40


def readings(parts: list[Part], lang: Language, *, checks: bool) -> list[_Reading]:
    """Every way to understand these parts: as one step or, failing that, as several joined by “and”."""
    if len(parts) > _MOST_PARTS or any(part.has("unknown") for part in parts):
        return []
    joined = [] if checks and _has_two_answers(parts) else settled(parts, checks=checks)
    found: dict[Catalogue, list[_Reading]] = {}
    kinds = kinds_of(joined)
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
    sides = ((part, parts[:place], parts[place + 1 :]) for place, part in enumerate(parts))
    parts = paired([Part(each[0].text, {}) if is_doubtful(*each) else each[0] for each in sides])
    kinds = kinds_of(parts)
    for part in parts:
        lacking = {kind for kind in part.kinds.keys() & _NEEDS if kinds.isdisjoint(_NEEDS[kind].split())}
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
        kinds = [kinds_of(half) for half in (left, right)]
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
