"""How far an input may swell when it is read.

A few bytes of a workbook can stand for millions of cells, and calamine aborts the process when memory runs
out. So every table is measured before it is read, against one allowance for all the files of the input.
"""

from pathlib import Path

from attrs import define, field, frozen

from sadzobnik.domain.basics.errors import InputError

from ..text import MEGABYTE
from .phrases import Flaw


@frozen(eq=False)
class Limit:
    exceeded: Flaw
    # For the whole input: what any may have, and what each of its bytes on disk adds.
    free: int
    for_a_byte: int
    in_a_workbook: int


# Empty cells count out to a sheet's farthest value, since calamine fills that rectangle.
CELLS = Limit(Flaw.too_many_cells, 20_000_000, 2, 20_000_000)
VALUES = Limit(Flaw.too_many_values, 1_000_000, 6, 5_000_000)
# In bytes. A text that the workbook keeps once counts in every cell that shows it.
TEXT = Limit(Flaw.too_much_text, 32_000_000, 32, 128_000_000)
UNPACKED = Limit(Flaw.unpacks_too_far, 32 * MEGABYTE, 300, 512 * MEGABYTE)


@define
class Allowance:
    _paths: set[Path] = field(factory=set)
    _bytes: int = 0
    _spent: dict[Limit, int] = field(factory=lambda: dict.fromkeys((CELLS, VALUES, TEXT, UNPACKED), 0))
    # What the count may reach in the file that is being read.
    _most: dict[Limit, int] = field(factory=dict)
    _before: dict[Limit, int] = field(factory=dict)

    def begin(self, path: Path, *, workbook: bool) -> None:
        """Turns to the next file, which lies at `path` or is packed in what does."""
        if path not in self._paths:
            self._paths.add(path)
            self._bytes += path.stat().st_size
        self._before = dict(self._spent)
        for limit, spent in self._spent.items():
            most = limit.free + limit.for_a_byte * self._bytes
            self._most[limit] = min(most, spent + limit.in_a_workbook) if workbook else most

    def spend(self, limit: Limit, amount: int) -> None:
        self._spent[limit] += max(amount, 0)
        if self._spent[limit] > self._most[limit]:
            raise InputError(limit.exceeded(most=self._most[limit] - self._before[limit]))
