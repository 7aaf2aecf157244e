"""The shipped rulebooks, each read when it is first needed: a command about one point needs one network's."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple, TypeVar

import sadzobnik.rules
from sadzobnik.domain.rozhodnutie import Sustava
from sadzobnik.rules.reading.rulebook import Rulebook, parent_named, read_rulebook

from .documents import read_document
from .rulebook_sources import rulebook_files

T = TypeVar("T")
FOLDER = Path(sadzobnik.rules.__file__).resolve().parent
_HEADING = re.compile(r'^(number|sustava) = "(.+)"', re.MULTILINE)


class _Entry(NamedTuple):
    path: Path
    sustava: str


class _OnDemand(Mapping[str, T]):
    def __init__(self, names: Collection[str], make: Callable[[str], T]) -> None:
        self._names, self._make = names, make

    def __getitem__(self, name: str) -> T:
        if name not in self._names:
            raise KeyError(name)
        return self._make(name)

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)

    def __reduce__(self) -> tuple[object, ...]:
        # A worker elsewhere must bill by these very rulebooks, and not by those of its own installation.
        return dict, (dict(self),)


@cache
def books() -> Mapping[str, Rulebook]:
    return _OnDemand(_index(), _book)


def networks() -> Mapping[str, Sustava]:
    return _OnDemand(sorted({entry.sustava for entry in _index().values()}), _network)


@cache
def _index() -> dict[str, _Entry]:
    """By number. A shipped rulebook always gives its number and its network itself."""
    found = {}
    for path in rulebook_files(FOLDER / "decisions"):
        heading = dict(_HEADING.findall(path.read_text("utf-8")))
        found[heading["number"]] = _Entry(path, heading["sustava"])
    return found


@cache
def _book(number: str) -> Rulebook:
    path = _index()[number].path
    link = parent_named(data := read_document(path))
    return read_rulebook(data, path.name, _book(link[1]) if link else None, shipped=True)


@cache
def _network(name: str) -> Sustava:
    return Sustava(name, [_book(n).rozhodnutie for n, entry in _index().items() if entry.sustava == name])
