"""Titles and labels, with the differences that mean nothing taken out."""

import re
import unicodedata
from functools import lru_cache
from pathlib import PurePath

# How many rows may stand above a header.
LONGEST_PREAMBLE = 100
# An OBIS code and a signed register (+A, -Rc) are one word each; so is a number.
_WORD = re.compile(r"\d+(?:\.\d+)+|(?<![a-z0-9])[+-](?:a|p|q|r[ic]?)\b|\b(?:a|p|q|r[ic]?)[+-]|[a-z0-9]+|%")
_TOTAL = re.compile(r"(spolu|celk\w+|sucet|soucet|suma?|total|max\w*|min\w*|priemer|prumer|average)\b")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
# In a file's name, 2026 is a year, x2 a rate, 3x40 a breaker and 100 kW a size.
_NAMED_MULTIPLIER = re.compile(
    r"\b(?:(?:nasob(?:itel|ic)|koef\w*?|konstanta|multiplier) ?x?(?!20[1-3]\d|[01]\b|0\d)"
    r"|(?<!\b[13] )x(?=\d+0\b))(\d{1,7})(?![\w.])"
)
_NAMED_UNIT = re.compile(r"\b(?:[km]?wh|(?<!\d )[km]w)\b")


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Lower-case words without diacritics or punctuation: `Činný odber [kW]` is `cinny odber kw`."""
    plain = unicodedata.normalize("NFKD", _HUMP.sub(" ", text).casefold()).replace("−", "-")
    return " ".join(_WORD.findall("".join(c for c in plain if not unicodedata.combining(c))))


def is_total(label: str) -> bool:
    return bool(_TOTAL.match(fold(label)))


def multiplier_in_name(path: str) -> int | None:
    found = _NAMED_MULTIPLIER.search(_name(path))
    return int(found[1]) if found else None


def unit_in_name(path: str) -> str | None:
    found = set(_NAMED_UNIT.findall(_name(path)))
    return found.pop() if len(found) == 1 else None


def _name(path: str) -> str:
    return fold(PurePath(path).stem)


def skeleton(id: str) -> str:
    """Without punctuation and leading zeros too, to tell which id a slip meant."""
    return re.sub(r"(?<!\d)0+(?=\d)|[\W_]", "", fold_id(id))


def fold_id(id: str) -> str:
    """An id without letter case, and without the differences that nobody can see."""
    seen = id if id.isascii() else unicodedata.normalize("NFKC", _INVISIBLE.sub("", id))
    return " ".join(seen.casefold().split())
