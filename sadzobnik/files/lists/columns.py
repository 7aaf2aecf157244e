"""What a column is called and what it holds, and the columns that make a kind of table."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from functools import cached_property
from typing import Any, Literal

from attrs import field, frozen

from sadzobnik.domain.basics.errors import InputError, unknown

from ..tables.numbers import is_unit, shift
from ..tables.titles import fold

Kind = Literal["text", "number", "count", "day", "moment", "month", "flag", "word"]
_WITH_UNIT = (
    re.compile(r"(.*)[(\[](?:v |in )?(.*)[)\]]"),
    re.compile(r"(.*?)(?:^|[\s_,]+)(?:v |in )?([^\s_,]+)"),
)
# Programs write a column of whole numbers as 12.0.
_AS_FLOAT = re.compile(r"(?<=\d)[.,]0+$")
_ENDING = re.compile(r"(?<=[a-z]{4})[aeiouy]\b")


@frozen(eq=False)
class Column:
    key: str
    # In Slovak, without the unit.
    name: str
    # Other titles, between bars.
    also: str = ""
    kind: Kind = field(default="text", kw_only=True)
    unit: str = field(default="", kw_only=True)
    # For each value its spellings, between bars; the first is the one to show. A number may have some too.
    words: Mapping[Any, str] = field(factory=dict, kw_only=True)
    # Whether a cell holds several values.
    many: bool = field(default=False, kw_only=True)

    @property
    def title(self) -> str:
        is_said = self.kind != "number" or not self.unit or split_title(self.name)[1]
        return self.name if is_said else f"{self.name} ({self.unit})"

    @property
    def choices(self) -> list[str]:
        return [spellings.partition("|")[0] for spellings in self.words.values()]

    @cached_property
    def adds_up(self) -> bool:
        """Whether it holds an amount, which two rows cannot share as they can a price or a limit."""
        return any(shift(self.unit, amount) is not None for amount in ("kWh", "kVArh", "EUR"))

    def word(self, cell: str) -> object:
        if (stem := _stem(_AS_FLOAT.sub("", cell))) not in self._values:
            raise InputError(unknown(str(cell), self.choices))
        return self._values[stem]

    @cached_property
    def _values(self) -> dict[str, object]:
        return {
            _stem(word): value
            for value, words in self.words.items()
            for word in (str(value), *words.split("|"))
        }


@frozen(eq=False)
class Form:
    """A kind of table. A header that has the required columns is one, whatever its sheet is called."""

    sheet: str
    columns: Sequence[Column]
    # Each a key, or several between bars of which one will do.
    required: tuple[str, ...] = field(kw_only=True)
    # A pattern of the folded words that mark a title as about money, though no column has it.
    telltale: str = field(default="(?!)", kw_only=True)

    def column(self, key: str) -> Column:
        return next(column for column in self.columns if column.key == key)

    def lacking(self, keys: Mapping[str, object]) -> list[Column]:
        wanted = (each.split("|") for each in self.required)
        return [self.column(either[0]) for either in wanted if not any(key in keys for key in either)]

    def match(self, title: str) -> tuple[Column, str] | None:
        """The column of that title, and the unit that the title gives, if any."""
        bare, unit = split_title(title)
        # A key such as `installed_w` has its unit in it.
        for column in (*self._by_title.get(fold(bare), ()), *self._by_title.get(fold(title), ())):
            if not unit or shift(unit, column.unit) is not None:
                return column, unit
        return None

    def nearest(self, title: str) -> Column | None:
        """The column whose title this may be, misspelt."""
        bare = fold(split_title(title)[0])
        known = [each for each in self._by_title if each]
        close = get_close_matches(bare, known, 1, 0.8) or [k for k in known if sorted(k) == sorted(bare)]
        return self._by_title[close[0]][0] if close else None

    def akin(self, word: str) -> list[Column]:
        """The columns that have a word of the same stem in their title."""
        titled = (column for column in self.columns if column.name != column.key)
        return [column for column in titled if f" {word[:5]}" in f" {fold(column.name)}"]

    @cached_property
    def _by_title(self) -> dict[str, list[Column]]:
        found: dict[str, list[Column]] = {}
        for column in self.columns:
            for title in (column.name, column.key, *filter(None, column.also.split("|"))):
                found.setdefault(fold(title), []).append(column)
        return found


def split_title(title: str) -> tuple[str, str]:
    """The words and the unit of `Spotreba (MWh)`."""
    plain = unicodedata.normalize("NFKC", title[:200])
    for shape in _WITH_UNIT:
        if (found := shape.fullmatch(plain)) and is_unit(found[2]):
            return found[1], found[2]
    return title, ""


def _stem(words: str) -> str:
    """Without spaces, and without the endings in which an adjective's genders differ."""
    return _ENDING.sub("", fold(words.lower())).replace(" ", "")
