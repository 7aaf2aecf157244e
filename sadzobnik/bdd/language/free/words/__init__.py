"""The words of a free step, in the text files here. The notation is explained in ../__init__.py."""

import re
from collections.abc import Iterator
from functools import cache
from importlib.resources import files

from sadzobnik.domain.basics.messages import Language

from ...notation import LANGUAGES, spellings


def spelt_words(lang: Language) -> Iterator[tuple[str, str, str]]:
    """Each spelling, with its section and the name of its list."""
    for file in sorted((it for it in files(__name__).iterdir() if it.name.endswith(".txt")), key=str):
        section = ""
        for line in re.sub(r"\n +", "", file.read_text(encoding="utf-8")).splitlines():
            if line.startswith("["):
                section = line.strip("[]")
            elif line and not line.startswith("#"):
                name, _, both = line.partition(": ")
                own = both.split("//")[LANGUAGES.index(lang)].strip()
                yield from ((text, section, name) for text in spellings(own))


@cache
def abbreviations(lang: Language) -> dict[str, str]:
    found = (text for text, section, _ in spelt_words(lang) if section == "short")
    return {re.split("[.=]", text)[0]: text.rpartition("=")[2].replace(".", "") for text in found}
