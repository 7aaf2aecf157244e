"""Numbers in a table. The table as a whole says which mark is the decimal one."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Self

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.phrases import Problem

from .phrases import Flaw
from .sheets import Stored

BLANKS = frozenset(["", "-", "--", "–", "—", "?", "n/a", "#n/a", "na", "nan", "null", "none"])
_MARKS = {"comma": ",", "point": "."}
# A file separated by one of these nearly always has that decimal mark.
_USUAL = {";": ",", ",": "."}
_SPACES = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_SHAPES = {
    mark: re.compile(
        rf"[+-]?(\d+|[1-9]\d{{0,2}}(\{other}\d{{3}})+|(?=\{mark}\d))(\{mark}\d*)?([eE][+-]?\d\d?)?", re.ASCII
    )
    for mark, other in (".,", ",.")
}


def is_blank(cell: str) -> bool:
    return cell.lower() in BLANKS


def _tidy(cell: str) -> str:
    return _SPACES.sub("", cell.lstrip("'")).replace("−", "-")


def is_number(cell: str) -> bool:
    return any(shape.fullmatch(_tidy(cell)) for shape in _SHAPES.values())


@frozen
class Numbers:
    """Reads the numbers of one table. With no `mark`, a cell such as 1.234 is refused."""

    mark: str | None = None

    @classmethod
    def of(cls, cells: Iterable[str], separator: str = "", decimal: str | None = None) -> Self:
        if decimal:
            return cls(_MARKS[decimal])
        proven, doubtful = set(), set()
        for cell in {_tidy(cell) for cell in set(cells) if not isinstance(cell, Stored)}:
            fits = [mark for mark, shape in _SHAPES.items() if shape.fullmatch(cell)]
            if len(fits) == 1:
                proven.add(fits[0])
            elif _EITHER.fullmatch(cell):
                doubtful.add(cell[-4])
        if not proven and doubtful == {_USUAL.get(separator)}:
            proven = doubtful
        return cls(proven.pop() if len(proven) == 1 else None)

    def read(self, cell: str) -> Decimal:
        if isinstance(cell, Stored) and _SHAPES["."].fullmatch(cell):
            return Decimal(cell)
        text = _tidy(cell)
        if self.mark is None and _EITHER.fullmatch(text):
            raise InputError(Flaw.which_decimal(value=quoted(cell)))
        for mark in self.mark or ".,":
            if len(text) <= 60 and _SHAPES[mark].fullmatch(text):
                return Decimal(text.replace("," if mark == "." else ".", "").replace(",", "."))
        raise InputError(Problem.not_a_number(value=quoted(cell)))
