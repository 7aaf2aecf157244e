"""Titles and labels, with the differences that mean nothing taken out."""

import re
import unicodedata
from functools import lru_cache

# How many rows may stand above a header.
LONGEST_PREAMBLE = 100
# An OBIS code and a signed register (+A, -Rc) are one word each; so is a number.
_WORD = re.compile(r"\d+(?:\.\d+)+|(?<![a-z0-9])[+-](?:a|p|q|r[ic]?)\b|\b(?:a|p|q|r[ic]?)[+-]|[a-z0-9]+|%")
_TOTAL = re.compile(r"(spolu|celk\w+|sucet|soucet|suma?|total|max\w*|min\w*|priemer|prumer|average)\b")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Lower-case words without diacritics or punctuation: `Činný odber [kW]` is `cinny odber kw`."""
    plain = unicodedata.normalize("NFKD", _HUMP.sub(" ", text).casefold()).replace("−", "-")
    return " ".join(_WORD.findall("".join(c for c in plain if not unicodedata.combining(c))))


def is_total(label: str) -> bool:
    return bool(_TOTAL.match(fold(label)))


def fold_id(id: str) -> str:
    """An id without letter case, and without the differences that nobody can see."""
    seen = id if id.isascii() else unicodedata.normalize("NFKC", _INVISIBLE.sub("", id))
    return " ".join(seen.casefold().split())
