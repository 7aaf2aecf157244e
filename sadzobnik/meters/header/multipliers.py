"""What scales a table's values, wherever it stands: in a label, a title or a column of its own."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import groupby, zip_longest
from math import prod
from pathlib import Path
from typing import NamedTuple

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.files.tables.cells import is_merged, sound
from sadzobnik.files.tables.numbers import Numbers, is_blank
from sadzobnik.files.tables.sheets import Row, Table
from sadzobnik.files.tables.titles import multiplier_in_name

from ..options import MeterOptions
from ..series.runs import Origin
from .layouts import Body, Sheet
from .phrases import Doubt
from .vocabulary import MULTIPLIER, RATIO, Role, role_of

_LARGEST = 10**7
_PARTS = {
    "voltage": re.compile(r"\b(?:u|vt|pt|[mp]tn|nap[ae]t\w+|voltage)\b", re.IGNORECASE),
    "current": re.compile(r"\b(?:i|ct|[mp]tp|pro?ud\w+|current)\b", re.IGNORECASE),
}
_WHOSE = (
    "|".join(part.pattern for part in _PARTS.values())
    + r"|elektromer\w+|mera[dn]\w+|transform\w+|pomer\w*|prevodom|fa[ck]tor\w*|ratio|hodn[oô]t\w*"
    + r"|je|is|cislom|by|a|the|all|values|readings|of"
)
_NUMBER = r"\d+(?: \d{3})*(?:[.,]\d+)*"
_RATIO = re.compile(
    rf"[x×*]? ?({_NUMBER})(?: ?[av]\b)?(?: ?[/:] ?({_NUMBER})(?: ?[av]\b)?)?(?: ?[x×])?", re.I
)
_NAME = rf"(?:(?:{_WHOSE}) )?(?:{MULTIPLIER}|{RATIO})(?:[ .(]*(?:{_WHOSE}|{MULTIPLIER})\b\)?)*"
# A figure counts only if nothing after it could change its sense, as "imp/kWh" would.
_LABEL = re.compile(
    rf"\b(?P<name>{_NAME})[ .]?[ :=;]*"
    rf"(?P<figures>(?:{_RATIO.pattern}(?: ; )?)+(?=$|[)\]]|(?<=; )\D|,? (?!imp|[km]?wh)[a-z]{{3}}))?",
    re.IGNORECASE,
)
# A small x, since X2 is a rate; and after a unit or a bracket, since 3 x 25 is a breaker.
_TIMES = re.compile(
    rf"(?:(?:^|wh?|varh?|hodnoty|values|odber|spotreba|[(\[)\]]),? ?(?-i:x)"
    rf"|(?<!\d)(?<!\d )×|[h)\]w] ?\*) ?({_NUMBER})"
    rf"|(?:[(\[]|wh? )({_NUMBER}) ?[x×](?! ?\d)",
    re.IGNORECASE,
)
# A current transformer is known by its secondary of 5 A or 1 A, whatever the line calls it.
_SECONDARY = re.compile(r"(?<![\d.,/])([1-9]\d*[05]) ?A? ?/ ?([15]) ?A\b")
_SCALED_UNIT = re.compile(r"(?<![\w.,:/-])(10+|0[.,]0*1) ?[km]?(?:w|var)h?\b", re.IGNORECASE)
_THOUSANDS = re.compile(r"\b(?:tis\.?|tisic\w*|thousands?(?: of)?) ?[(\[]?[km]?(?:w|var)h?\b", re.IGNORECASE)
_DIVIDED = re.compile(r"(?:w|var)h?[)\]]? ?/ ?([1-9]\d*0)\b(?! ?(?:min|s\b|sek|sec))", re.IGNORECASE)
_IN_WORDS = re.compile(
    r"\b(?:(?:des[ia]+t[ki]\w+|stov[ki]\w+|(?:ten|hundred)(?:th)?s of) "
    r"|1 (?:diel\w*|jednotka|unit) ?= ?[\d.,]+ ?)[km]?(?:w|var)h?\b",
    re.IGNORECASE,
)
_ORDER = re.compile(r"nasob(?:it|te)\b|multiply", re.IGNORECASE)
_INCLUDED = re.compile(
    r"\b(?:uz|jiz|vratane|vcetne|zahrn\w+|zapocit\w+|(?:vy|pre)nasoben\w+|(?:s|po) nasob\w+"
    r"|already|incl\w*|applied)\b",
    re.IGNORECASE,
)


class Factor(NamedTuple):
    # An instrument transformer's, or "" for the whole.
    part: str
    value: Decimal
    # Surely yet to be applied. A transformer's ratio is often only for information.
    sure: bool
    text: str
    table: Table
    row: int

    def error(self, cause: Doubt, **values: object) -> InputError:
        return self.table.error(self.row, cause(text=quoted(self.text), **values))


class Multipliers:
    def __init__(self, sheet: Sheet, body: Body, numbers: Numbers, options: MeterOptions) -> None:
        self.sheet, self.numbers, self.options = sheet, numbers, options
        titled = sheet.columns(Role.multiplier)
        self.columns = [c for c in titled if not all(is_blank(row.cell(c)) for row in body.rows)]
        self.labels: list[Factor] = []
        self.empty = []
        for column in sorted({*titled} - {*self.columns}):
            # With no cells under it, a title is a label, and its figure may stand beside it.
            title, beside = sheet.header.cell(column), sheet.header.cell(column + 1)
            text = f"{title} ; {beside}" if beside[:1].isdigit() and not sheet.wide else title
            if any(map(str.isdigit, text)):
                self.labels += self._said(text, sheet.table, sheet.header.number)
            else:
                self.empty.append(title)
        own = [Row(sheet.header.number, [sheet.table.sheet]), *sheet.preamble, *body.remarks, *body.asides]
        for table, rows in ((sheet.table, own), *sheet.elsewhere):
            for row, below in zip_longest(rows, rows[1:], fillvalue=Row(0, [])):
                self.labels += self._said(_line(row, below), table, row.number)
        if by := multiplier_in_name(file := sheet.table.file):
            self.labels.append(
                Factor("", Decimal(by), False, Path(file).name, sheet.table, sheet.header.number)
            )

    def of(self, rows: Sequence[Row], title: str, origin: Origin) -> list[Decimal]:
        """What to multiply the value of each row by."""
        table = self.sheet.table
        fixed = [*self.labels, *self._said(title, table, self.sheet.header.number, titled=True)]
        for name in self.empty:
            origin.note(Doubt.no_multiplier(column=quoted(name)))
        if not (fixed or self.columns) or not rows:
            return [Decimal(1)] * len(rows)
        if origin.settle("multiplier", self.options.multiplier) == "ignore":
            origin.note(Doubt.not_multiplied())
            return [Decimal(1)] * len(rows)
        known: dict[tuple[str, ...], Decimal] = {}
        found = []
        for row in rows:
            if (cells := tuple(map(row.cell, self.columns))) not in known:
                known[cells] = self._product([*fixed, *(self._cell(row, c) for c in self.columns)])
            found.append(known[cells])
        self._report(rows, found, origin)
        return found

    def _report(self, rows: Sequence[Row], found: list[Decimal], origin: Origin) -> None:
        table, before = self.sheet.table, found[0]
        if (distinct := [*dict.fromkeys(found)][:5]) != [1]:
            origin.multiplied = True
            origin.note(Doubt.multiplied(by=distinct))
        for row, by in zip(rows, found, strict=True):
            if by != before:
                origin.note_at(table.place(row.number), Doubt.multiplier_changes(first=before, second=by))
                break

    def _product(self, factors: list[Factor]) -> Decimal:
        """The two transformers' ratios multiply; a multiplier that is given twice counts once."""
        parts: dict[str, Factor] = {}
        for factor in factors:
            if (first := parts.setdefault(factor.part, factor)).value != factor.value:
                raise factor.error(Doubt.multipliers_differ, other=quoted(first.text))
        whole = parts.pop("", None)
        product = Decimal(prod(factor.value for factor in parts.values()))
        if whole and parts and whole.value != product:
            raise whole.error(Doubt.multipliers_differ, other=[quoted(part.text) for part in parts.values()])
        needed = [f for f in factors if f.value != 1 and (not whole or not f.part)]
        for part in dict.fromkeys(factor.part for factor in needed):
            own = [factor for factor in needed if factor.part == part]
            if not self.options.multiplier and not any(factor.sure for factor in own):
                raise own[0].error(Doubt.which_multiplier)
        return whole.value if whole else product

    def _cell(self, row: Row, column: int) -> Factor:
        title, cell, table = self.sheet.header.cell(column), row.cell(column), self.sheet.table
        try:
            if is_blank(sound(cell)):
                raise InputError(Doubt.blank_multiplier())
            ratio = _RATIO.fullmatch(cell) if not cell.replace(".", "").isdigit() else None
            figures = ratio.groups("1") if ratio else (cell, "1")
            primary, secondary = map(self.numbers.read, figures)
            value = _quotient(primary, secondary, cell)
        except InputError as error:
            raise table.error(row.number, error.message, title, column) from None
        name = _plain(title)
        return Factor(_part(name), value, _is_sure(name, name), f"{title} {cell}", table, row.number)

    def _said(self, text: str, table: Table, row: int, titled: bool = False) -> list[Factor]:
        if self.options.multiplier == "ignore":
            patterns = (_LABEL, _TIMES, _SECONDARY, _THOUSANDS, *((_SCALED_UNIT, _DIVIDED) if titled else ()))
            found = any(pattern.search(_plain(text)) for pattern in patterns)
            return [Factor("", Decimal(1), True, text, table, row)] if found else []
        try:
            return [Factor(*each, text, table, row) for each in self._figures(_plain(text), text, titled)]
        except InputError as error:
            raise table.error(row, error.message) from None

    def _figures(self, plain: str, text: str, titled: bool) -> Iterator[tuple[str, Decimal, bool]]:
        def number(figure: str, divisor: str = "1") -> Decimal:
            own = Numbers.of([figure, divisor], decimal=self.options.decimal)
            return _quotient(own.read(figure), own.read(divisor), text)

        if _IN_WORDS.search(plain):
            raise InputError(Doubt.bad_multiplier(text=quoted(text)))
        for label in _LABEL.finditer(plain):
            name, rest = label["name"], plain[label.end() :]
            for ratio in _RATIO.finditer(label["figures"] or ""):
                yield _part(name), number(*ratio.groups("1")), _is_sure(name, plain)
            figure_follows = re.match(r"[-#=]|.*\d" if _ORDER.search(name) else r"[-#=]|\d", rest)
            if not label["figures"] and (_is_sure(name, plain) or figure_follows):
                raise InputError(Doubt.bad_multiplier(text=quoted(text)))
        plain = _LABEL.sub("", plain)
        for times in _TIMES.finditer(plain):
            yield "", number(times[1] or times[2]), False
        for ratio in _SECONDARY.finditer(plain):
            yield "current", number(ratio[1], ratio[2]), False
        if _THOUSANDS.search(plain):
            yield "", Decimal(1000), True
        if titled or role_of(re.split("[:=;]", plain)[0]) is Role.descriptor:
            yield from (("", number(found[1]), False) for found in _SCALED_UNIT.finditer(plain))
            yield from (("", number("1", found[1]), False) for found in _DIVIDED.finditer(plain))


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text[:2000].replace("_", " "))
    return " ".join("".join(c for c in letters if not unicodedata.combining(c)).split())


def _line(row: Row, below: Row) -> str:
    """A row as one text. A bare name with no figure beside it takes the one under it."""
    cells = [(at, cell) for at, cell in enumerate(row.cells) if cell and not is_merged(cell)]
    texts = []
    for (at, cell), (_, beside) in zip_longest(cells, cells[1:], fillvalue=(0, "")):
        label = _LABEL.fullmatch(_plain(cell))
        bare = label and not label["figures"] and not _RATIO.match(beside)
        under = below.cell(at) if bare and below.number == row.number + 1 else ""
        texts.append(f"{cell} {under}" if _RATIO.fullmatch(under) else cell)
    return " ; ".join(text for text, _ in groupby(texts))


def _part(name: str) -> str:
    return next((part for part, words in _PARTS.items() if words.search(name)), "")


def _is_sure(name: str, line: str) -> bool:
    return bool(re.search(MULTIPLIER, name, re.IGNORECASE)) and not _INCLUDED.search(line)


def _quotient(primary: Decimal, secondary: Decimal, text: str) -> Decimal:
    if not (secondary > 0 and 0 < primary / secondary < _LARGEST):
        raise InputError(Doubt.bad_multiplier(text=quoted(text)))
    return primary / secondary
