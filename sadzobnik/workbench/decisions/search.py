"""Finding clauses by words in any of their forms, and by figures."""

import re
from collections.abc import Iterable

from sadzobnik.reader.hosting import unaccented

_WORD = re.compile(r"\d+(?:[.,]\d+)+|[^\W_]+(?:\.[^\W_]+)*")
_ENDING = re.compile(
    r"(?<=\w{4})(?:ovanie|ovania|eni[aeiu]m?|ami|ach|och|ych|ymi|eho|emu|ov|om|ou|ej|ia|ie|iu|ing|ed|[aeiouys])$"
)


def _words(text: str) -> list[str]:
    found = _WORD.findall(re.sub(r"(?<=\d)\s(?=\d{3}\b)", "", unaccented(text).lower()))
    # 3,3030 is 3.303.
    return [
        word.replace(",", ".").rstrip("0").rstrip(".")
        if re.fullmatch(r"\d+[.,]\d{3,}", word)
        else word.replace(",", ".")
        for word in found
    ]


def has_all(asked: str, texts: Iterable[str]) -> bool:
    """A word is found by its stem, a clause by its beginning, and a number only whole."""
    words = {word for text in texts for word in _words(text)}

    def is_there(word: str) -> bool:
        if word[0].isdigit() or "." in word:
            return any(f"{each}.".startswith(f"{word}.") for each in words)
        return (
            word in words if len(word) < 4 else any(each.startswith(_ENDING.sub("", word)) for each in words)
        )

    return all(map(is_there, _words(asked)))
