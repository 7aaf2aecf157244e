"""Reads the text files here. Their notation is explained in ../__init__.py."""

import re
from collections.abc import Iterator
from functools import cache
from importlib.resources import files

from sadzobnik.domain.basics.messages import Language

from ...notation import LANGUAGES, spellings

FRAMES = "frames"
_WORDS = ("abbreviations", "contract", "idle", "money", "requests", "small", "usage")


@cache
def rows(file: str) -> list[tuple[str, str, str]]:
    """Each row's heading, name and text."""
    text = re.sub(r"\n +(\|?)", lambda it: it[1] or " ", (files(__name__) / f"{file}.txt").read_text("utf-8"))
    sections = re.findall(r"^\[(\w+)\]\n((?:(?!\[).*\n)*)", text, re.MULTILINE)
    return [(heading, *row) for heading, body in sections for row in re.findall(r"(?m)^(\w+): (.*)", body)]


def spelt_words(lang: Language) -> Iterator[tuple[str, str, str]]:
    """Each spelling, with its heading and the name of its list."""
    for heading, name, both in (row for file in _WORDS for row in rows(file)):
        yield from ((it, heading, name) for it in spellings(both.split("//")[LANGUAGES.index(lang)].strip()))


@cache
def abbreviations(lang: Language) -> dict[str, str]:
    found = (text for text, heading, _ in spelt_words(lang) if heading == "short")
    return {re.split("[.=]", text)[0]: text.rpartition("=")[2].replace(".", "") for text in found}
