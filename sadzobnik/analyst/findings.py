"""One thing that the check says, and where in a rulebook it belongs."""

import re
from functools import lru_cache

from attrs import frozen

from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.reports.layout import printable

# A key, and what is said about it.
Said = tuple[str, Message]

_KEY = r"""(?:[\w. \t-]|"[^"]*"|'[^']*')+"""
_STATEMENT = re.compile(rf"\s*+(?:(\[\[?)({_KEY})\]|({_KEY})=)")
_IGNORED = re.compile(r"""["'\s]""")


@frozen
class Finding:
    file: str
    key: str
    message: Message
    # In a rulebook given as text: the line of the key, or else of the nearest table that holds it.
    line: int | None = None

    def text(self, lang: Language = "en") -> str:
        where = f"{self.file}:{self.line}" if self.line else self.file
        return printable(": ".join(filter(None, (where, self.key, self.message.text(lang)))))


def line_of(key: str, toml: str) -> int | None:
    lines, wanted = _lines(toml), _IGNORED.sub("", key).lower()
    while wanted and wanted not in lines:
        wanted = wanted[: max(wanted.rfind("."), wanted.rfind("["), 0)]
    return lines.get(wanted)


@lru_cache(maxsize=1)
def _lines(toml: str) -> dict[str, int]:
    """The first line of each key and table. tomllib keeps no positions."""
    found: dict[str, int] = {}
    rows: dict[str, int] = {}
    within = ""
    for number, line in enumerate(toml.split("\n"), 1):
        if not (statement := _STATEMENT.match(line[:500])):
            continue
        key = _IGNORED.sub("", statement[2] or statement[3]).lower()
        if statement[1] == "[[":
            rows[key] = rows.get(key, -1) + 1
            key += f"[{rows[key]}]"
        key, within = (key, f"{key}.") if statement[1] else (within + key, within)
        for end in re.finditer(r"[.\[]|$", key):
            found.setdefault(key[: end.start()], number)
    return found
