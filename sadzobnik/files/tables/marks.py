"""What a survey of a workbook finds before calamine reads it: its size, and what calamine leaves out."""

import re
from collections import defaultdict
from collections.abc import Iterator
from posixpath import normpath
from typing import IO
from xml.parsers import expat
from zipfile import ZipFile

from attrs import define, field

from sadzobnik.domain.basics.errors import InputError

from ..phrases import Say
from .allowance import CELLS, TEXT, UNPACKED, VALUES, Allowance
from .cells import column_at
from .looks import Look
from .phrases import Flaw

# A row and a column, both from 0; and the first and the last cell of a range.
Place = tuple[int, int]
Range = tuple[Place, Place]
# An element's name without its prefix, its attributes, and the text from there to the next element.
Tag = tuple[str, dict[str, str], list[str]]

_ADDRESS = re.compile(r"\$?([A-Z]{1,3})\$?(\d+)")
_BLOCK, _DEEPEST = 2**16, 100
# Far more than the 32,767 characters that a cell can hold.
_LONGEST_TAG = 2**22


@define
class Marks:
    """Those of one sheet. Whatever is noted here is paid for from the allowance."""

    allowance: Allowance
    # By row, and then by column.
    errors: dict[int, dict[int, str]] = field(factory=lambda: defaultdict(dict))
    looks: dict[int, dict[int, Look]] = field(factory=lambda: defaultdict(dict))
    merged: list[Range] = field(factory=list)
    height: int = 0
    width: int = 0

    def hold(self, row: int, column: int, values: int, text: int) -> None:
        """Counts values that reach as far as that cell, and the bytes of their text."""
        height, width = max(self.height, row + 1), max(self.width, column + 1)
        self.allowance.spend(CELLS, height * width - self.height * self.width)
        self.allowance.spend(VALUES, values)
        self.allowance.spend(TEXT, text)
        self.height, self.width = height, width

    def spoil(self, cells: Range, error: str) -> None:
        (top, left), (bottom, right) = cells
        self.hold(bottom, right, _area(cells), 0)
        for row in range(top, bottom + 1):
            self.errors[row] |= dict.fromkeys(range(left, right + 1), error[:100])

    def merge(self, cells: Range) -> None:
        self.allowance.spend(CELLS, _area(cells))
        self.allowance.spend(VALUES, 1)
        self.merged.append(cells)


# Each sheet's name and marks.
Survey = Iterator[tuple[str, Marks]]


def _area(cells: Range) -> int:
    (top, left), (bottom, right) = cells
    if bottom < top or right < left or min(top, left) < 0:
        raise ValueError(cells)
    return (bottom - top + 1) * (right - left + 1)


def range_at(addresses: str) -> Range:
    """Of `B2:C3`, or of `B2`."""
    places = [(int(row) - 1, column_at(letters)) for letters, row in _ADDRESS.findall(addresses.upper())]
    return places[0], places[-1]


@define
class Package:
    """The zip that a workbook is."""

    _archive: ZipFile
    allowance: Allowance
    # Writers differ in letter case and in slashes.
    names: dict[str, str] = field(init=False)
    _opened: set[str] = field(factory=set, init=False)

    def __attrs_post_init__(self) -> None:
        self.names = {name.lower().replace("\\", "/"): name for name in self._archive.namelist()}
        if len(self.names) < len(self._archive.namelist()):
            raise InputError(Flaw.repeated_member())

    def open(self, name: str) -> IO[bytes]:
        member = self._archive.getinfo(self.names[name.lower()])
        if member.filename in self._opened:  # Many sheets can name one part.
            self.allowance.spend(UNPACKED, member.file_size)
        self._opened.add(member.filename)
        return self._archive.open(member)

    def listed(self, name: str) -> Iterator[Tag]:
        """The elements of a part that is no sheet; none if it is absent. calamine keeps most of them."""
        for tag in self.tags(name) if name.lower() in self.names else ():
            self.allowance.spend(CELLS, 4)
            yield tag

    def targets(self, book: str) -> dict[str, str]:
        """The parts that the workbook links to, by their ids."""
        for _, keys, _ in self.listed("_rels/.rels"):
            if keys.get("Type", "").endswith("/officeDocument") and _in_xl(keys["Target"]) != f"xl/{book}":
                raise ValueError(keys)
        links = (keys for _, keys, _ in self.listed(f"xl/_rels/{book}.rels") if "Id" in keys)
        return {keys["Id"]: _in_xl(keys["Target"]) for keys in links}

    def tags(self, name: str) -> Iterator[Tag]:
        """A part's elements as they open. No tree is built, so the memory taken does not grow."""
        tags: list[Tag] = [("", {}, [])]
        ends: list[str] = []
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = lambda tag, keys: tags.append((tag.rpartition(":")[2], keys, []))
        parser.CharacterDataHandler = lambda text: tags[-1][2].append(text)
        parser.EndElementHandler = ends.append
        parser.StartDoctypeDeclHandler = _refuse_entities
        depth = unfinished = 0
        with self.open(name) as part:
            while block := part.read(_BLOCK):
                parser.Parse(block)
                depth += len(tags) - 1 - len(ends)
                unfinished = unfinished + _BLOCK if len(tags) == 1 else 0
                if depth > _DEEPEST:
                    raise InputError(Say.too_deep(depth=_DEEPEST))
                if unfinished > _LONGEST_TAG:
                    raise InputError(Flaw.too_much_text(most=_LONGEST_TAG))
                yield from tags[:-1]
                del tags[:-1], ends[:]
        parser.Parse(b"", True)
        yield from tags


def _in_xl(path: str) -> str:
    return normpath("xl/" + path.lstrip("/").removeprefix("xl/")).lower()


def _refuse_entities(name: str, system: str | None, public: str | None, declares: bool) -> None:
    if declares:
        raise InputError(Flaw.entities())
