"""Slovak numbers in words, in any case and without accents: siedmych, dvakrat, patnastnasobku."""

import re
from functools import lru_cache

_ENDING = "(?:y|a|e|u|i|o|eho|emu|om|ym|ej|ou|ych|ymi|ich|im|imi|ia|ie|ieho|iemu|iu)"
_UNITS = {
    1: f"jeden|jedn{_ENDING}|prv{_ENDING}",
    2: f"dva|dve|dvoch|dvom|dvoma|dvomi|dvaja|dvoj|druh{_ENDING}",
    3: f"tri|troch|trom|troma|tromi|traja|troj|tret{_ENDING}",
    4: f"styri|styroch|styrom|styrmi|stvor|stvrt{_ENDING}",
    5: f"pat|piat{_ENDING}",
    6: f"sest|siest{_ENDING}",
    7: f"sedem|siedm{_ENDING}",
    8: f"osem|osm{_ENDING}",
    9: f"devat|deviat{_ENDING}",
}
_TEENS = "jede dva tri str pat sest sedem osem devat".split()  # noqa: SIM905
_TENS = {10: "de", 20: "dvad", 30: "trid", 40: "styrid"}
_PARTS = {
    **_UNITS,
    **{11 + n: f"{stem}nast{_ENDING}?" for n, stem in enumerate(_TEENS)},
    **{value: f"{stem}si?at{_ENDING}?" for value, stem in _TENS.items()},
    **{50 + 10 * n: f"{stem}desiat{_ENDING}?" for n, stem in enumerate(_TEENS[4:])},
    **{100 * n: f"{stem}sto" for n, stem in enumerate(["(?:jedno)?", "dve", "tri", "styri", *_TEENS[4:]], 1)},
    1000: "tisic",
}
_PATTERNS = [(value, re.compile(pattern)) for value, pattern in _PARTS.items()]
_SUFFIX = re.compile("(.+?)(krat|nasob(?:ok|k[uoy]m?|n[a-z]+))?")


@lru_cache(maxsize=16384)
def numeral(word: str) -> tuple[int, str] | None:
    """The number in a word, and "krat" or "nasobok" if the word ends so."""
    if word == "raz":
        return 1, "krat"
    if len(word) > 40 or not (found := _SUFFIX.fullmatch(word)) or not (value := _sum(found[1], 1001)):
        return None
    return value, "nasobok" if found[2] and found[2] != "krat" else found[2] or ""


def goes_on(value: int, part: int) -> bool:
    """Whether two words make one number, as twenty and five do."""
    return part < _room(value)


def _room(value: int) -> int:
    return next((size for size in (1000, 100, 10) if value % size == 0 and value % 100 != 10), 0)


def _sum(word: str, below: int) -> int | None:
    for value, pattern in _PATTERNS:
        if value < below and pattern.match(word):
            for end in range(len(word), 2, -1):
                if pattern.fullmatch(word, 0, end):
                    rest = 0 if end == len(word) else _sum(word[end:], _room(value))
                    if rest is not None:
                        return value + rest
    return None
