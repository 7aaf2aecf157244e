"""Numbers in a table. The table as a whole says which mark is the decimal one."""

import re
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal
from typing import Self

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import doubtful_mark

from .cells import Stored, sound
from .phrases import Flaw

BLANKS = frozenset(["", "-", "--", "–", "—", "?", "n/a", "na", "nan", "null", "none"])
_LONGEST = 60
_MARKS = {"comma": ",", "point": "."}
# A file separated by one of these nearly always has that decimal mark.
_USUAL = {";": ",", ",": "."}
_SPACES = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_SHAPES = {
    mark: re.compile(
        rf"[+-]?(\d+|[1-9]\d{{0,2}}(\{other}\d{{3}})+|(?=\{mark}\d))(\{mark}\d*)?([eE][+-]?\d\d?)?", re.ASCII
    )
    for mark, other in (".,", ",.")
}
# What each unit measures, and its power of ten. Nobody here means a milliwatt.
_UNITS = {
    **{
        prefix + base: (base, power)
        for prefix, power in (("", 0), ("k", 3), ("m", 6), ("g", 9))
        for base in ("w", "wh", "var", "varh", "va", "v")
    },
    **{
        f"eur/{prefix}{base}": (f"eur/{base}", -power)
        for prefix, power in (("k", 3), ("m", 6))
        for base in ("w", "wh")
    },
    **{unit: (unit, 0) for unit in ("a", "%", "eur")},
}
_WITH_UNIT = re.compile(r"([^a-zA-Z]*\d)\s*([a-zA-Z%€][a-zA-Z€/ ]{0,9})")


def is_blank(cell: str) -> bool:
    return cell.lower() in BLANKS


def _unit(written: str) -> tuple[str, int] | None:
    return _UNITS.get(written.lower().replace(" ", "").replace("€", "eur"))


def is_unit(text: str) -> bool:
    return _unit(text) is not None


def split_unit(cell: str) -> tuple[str, str]:
    """The number and the unit of `12,5 kWh`. A cell with no unit stays whole."""
    if (
        cell[-1:].isdigit()
        or len(cell) > 80
        or not (found := _WITH_UNIT.fullmatch(cell))
        or not is_unit(found[2])
    ):
        return cell, ""
    return Stored(found[1]) if isinstance(cell, Stored) else found[1], found[2]


def shift(written: str, wanted: str) -> int | None:
    """The power of ten from one unit to another, if they measure the same thing."""
    one, other = _unit(written), _unit(wanted)
    return one[1] - other[1] if one and other and one[0] == other[0] else None


def _tidy(cell: str) -> str:
    return _SPACES.sub("", cell.lstrip("'")).replace("−", "-")


def is_number(cell: str) -> bool:
    return any(shape.fullmatch(_tidy(cell)) for shape in _SHAPES.values())


def _may_tell(cell: str) -> bool:
    """Whether a cell can say anything of the decimal mark."""
    return not (cell.isdigit() or isinstance(cell, Stored))


@frozen
class Numbers:
    """Reads the numbers of one table. With no `mark`, a cell such as 1.234 is refused."""

    mark: str | None = None

    @classmethod
    def of(cls, cells: Iterable[str], separator: str = "", decimal: str | None = None) -> Self:
        if decimal:
            return cls(_MARKS[decimal])
        proven, doubtful = Counter[str](), Counter[str]()
        for cell in {_tidy(split_unit(cell)[0]) for cell in set(cells) if _may_tell(cell)}:
            fits = [mark for mark, shape in _SHAPES.items() if shape.fullmatch(cell)]
            if len(fits) == 1:
                proven[fits[0]] += 1
            elif either := doubtful_mark(cell):
                doubtful[either] += 1
        if not proven and {*doubtful} == {_USUAL.get(separator)}:
            proven = doubtful
        if len(proven) != 1:
            return cls()
        [(mark, proofs)] = proven.items()
        # A few cells typed with the other mark must not make thousands of all the rest.
        weight = 20 if mark == _USUAL.get(separator) else 2
        return cls(None if doubtful["," if mark == "." else "."] > weight * proofs else mark)

    def read(self, cell: str, unit: str = "") -> Decimal:
        """In that unit, if one is given; the cell may then name its own."""
        if cell.isdigit() and cell.isascii() and len(cell) <= _LONGEST:
            return Decimal(cell)
        if unit and (parts := split_unit(cell))[1]:
            if (power := shift(parts[1], unit)) is None:
                raise InputError(Flaw.other_unit(value=quoted(cell), unit=unit))
            return scaled(self.read(parts[0]), power)
        if isinstance(cell, Stored) and _SHAPES["."].fullmatch(cell):
            return Decimal(cell)
        text = _tidy(cell)
        if self.mark is None and doubtful_mark(text):
            raise InputError(Flaw.which_decimal(value=quoted(cell)))
        for mark in self.mark or ".,":
            if len(text) <= _LONGEST and _SHAPES[mark].fullmatch(text):
                return Decimal(text.replace("," if mark == "." else ".", "").replace(",", "."))
        raise InputError(Problem.not_a_number(value=quoted(sound(cell))))


def scaled(number: Decimal, power: int) -> Decimal:
    """Times a power of ten, with no exponent for a trace to show."""
    return Decimal(f"{EXACT.scaleb(number, power):f}") if power else number
