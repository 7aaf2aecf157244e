"""The point that a meter file's name, or its folder's, stands for."""

import re
from collections.abc import Sequence
from pathlib import PurePath

from sadzobnik.files.lists.book import ListedPoint
from sadzobnik.files.tables.titles import fold_id

# The mark of a second download; and what may follow an id: a year with its month and days, and a version.
_COPY = re.compile(r" \(\d+\)$")
_WHEN = re.compile(r"( (\d\d? )?20\d\d(\d\d){0,2}( \d\d?){0,2}){0,2}( v\d+)?")


def _words(name: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", fold_id(name)))


class FileNames:
    def __init__(self, rows: Sequence[ListedPoint]) -> None:
        self._meters: dict[str, set[str]] = {}
        for row in (each for each in rows if each.id):
            meter, words = str(row.item.values.get("meter_id", row.id)), _words(row.id or "")
            # A short number alone may be a month or a year, so it counts only after OM.
            is_vague = words.replace(" ", "").isdecimal() and len(words) < 9
            for name in [f"om {words}", *[words] * (not is_vague)]:
                self._meters.setdefault(name, set()).add(meter)

    def meter_in(self, path: PurePath) -> str | None:
        """The id under which that point's data is known. A name that fits two points gives neither."""
        words = _words(_COPY.sub("", path.stem)).split()
        cuts = (
            (" ".join(words[:n]), "".join(f" {word}" for word in words[n:])) for n in range(len(words) + 1)
        )
        names = [*(name for name, rest in cuts if _WHEN.fullmatch(rest)), *map(_words, path.parts[:-1])]
        found = {meter for name in names for meter in self._meters.get(name, ())}
        return found.pop() if len(found) == 1 else None
