"""Days and times of day, however a table spells them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple, Self

from attrs import field, frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.period import Period, month_of
from sadzobnik.domain.basics.values import ordered, to_day, to_period

from .cells import sound
from .phrases import Flaw
from .titles import fold

_MONTHS = {
    name: number
    for names in (
        "jan feb mar apr may jun jul aug sep oct nov dec",
        "jan feb mar apr maj jun jul aug sep okt",
    )
    for number, name in enumerate(names.split(), 1)
}
_ZONES = {"z": 0, "utc": 0, "gmt": 0, "cet": 3600, "seč": 3600, "cest": 7200, "selč": 7200, "lseč": 7200}
_NAME = r"[^\W\d]{3,10}"
_DAYS = [
    r"(?P<y>\d{4})[-/.] ?(?P<m>\d\d?)[-/.] ?(?P<d>\d\d?)\.?",
    r"(?P<d>\d\d?)\. ?(?P<m>\d\d?)\. ?(?P<y>\d{4}|\d\d)",
    r"(?P<a>\d\d?)[-/](?P<b>\d\d?)[-/](?P<y>\d{4}|\d\d)",
    rf"(?P<d>\d\d?)(?:\.|st|nd|rd|th)?[- ]?(?P<name>{_NAME})[.,]?[- ]?(?P<y>\d{{4}}|\d\d)",
    rf"(?P<name>{_NAME})\.? (?P<d>\d\d?)(?:st|nd|rd|th)?,? (?P<y>\d{{4}})",
]
_DAY_SHAPES = [re.compile(shape + r"(?![\d:])") for shape in _DAYS]
_COMPACT = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)(?:t?(\d\d)(\d\d)(\d\d)?(\D.*)?)?")
_TIME = re.compile(
    r"(?P<h>\d\d?)[:.](?P<m>\d\d)(?::(?P<s>\d\d)(?:[.,](?P<part>\d+))?)? ?(?P<half>[ap]m)? ?"
    r"(?:(?P<zone>[a-zč]+)? ?(?:(?P<sign>[+-])(?P<zh>\d\d)(?::?(?P<zm>00|30))?)?)"
)
_SERIAL = re.compile(r"([3-6]\d{4}|0)([.,]\d+)?")
_INTERVAL = re.compile(
    r"(.*\d[:.]\d\d|.*\.\d{4}) ?(?: - |–| až ) ?(\d.*)|([^t]*?(?<![\d:])\d\d?:\d\d)-(\d\d?:\d\d)"
)
_MONTH = re.compile(rf"(?P<y>\d{{4}})[-/.](?P<m>\d\d?)|(?P<n>\d\d?|{_NAME})[-/. ] ?(?P<z>\d{{4}}|\d\d)")
_BETWEEN = re.compile(r"\.\.|[-–—]| až | az | do | to ")
_LONGEST_PERIOD = 80


class Moment(NamedTuple):
    """What one cell tells of a time; any part may be missing."""

    day: date | None = None
    seconds: int | None = None
    offset: int | None = None


def _plain(cell: str) -> str:
    return " ".join(cell.lower().lstrip("'").split())


def halves(cell: str) -> tuple[str, str] | None:
    """The two ends of a cell such as `00:00 - 00:15`."""
    found = _INTERVAL.fullmatch(_plain(cell)) if len(cell) < 80 else None
    return (found[1] or found[3], found[2] or found[4]) if found else None


@frozen
class Moments:
    """Reads the dates of one table. With no `order`, a date such as 01/02/2026 is refused."""

    order: str | None = None
    _days: dict[str, date] = field(factory=dict, init=False, eq=False)

    @classmethod
    def of(cls, cells: Iterable[str], order: str | None = None) -> Self:
        pairs = [] if order else [f for cell in set(cells) if (f := _DAY_SHAPES[2].match(cell))]
        proven = {
            name for name, part in (("dmy", "a"), ("mdy", "b")) if any(int(f[part]) > 12 for f in pairs)
        }
        return cls(proven.pop() if len(proven) == 1 else order)

    def read(self, cell: str) -> Moment:
        text = _plain(cell)
        try:
            if _SERIAL.fullmatch(text) and not re.fullmatch(r"0\.(00|15|30|45)", text):
                return _serial(text)
            if found := _COMPACT.fullmatch(text):
                year, month, day, hour, minute, second, zone = found.groups("")
                text = f"{year}-{month}-{day}" + (f" {hour}:{minute}:{second or '00'}{zone}" if hour else "")
            for shape in _DAY_SHAPES:
                if found := shape.match(text):
                    if found[0] not in self._days:
                        self._days[found[0]] = self._day(found)
                    rest = text[found.end() :].lstrip("t, ")
                    return Moment(self._days[found[0]], *(_time(rest) if rest else ()))
            return Moment(None, *_time(text))
        except (ValueError, KeyError):
            raise InputError(Flaw.not_a_time(value=quoted(sound(cell)))) from None

    def day(self, cell: str) -> date:
        if (day := self.read(cell).day) is None:
            raise InputError(Flaw.not_a_time(value=quoted(cell)))
        return day

    def _day(self, found: re.Match[str]) -> date:
        parts = found.groupdict()
        if "a" in parts:
            first, second = int(parts["a"]), int(parts["b"])
            if self.order is None and first != second and max(first, second) <= 12:
                raise InputError(Flaw.which_date_order(value=quoted(found[0])))
            month_first = self.order == "mdy" or (self.order is None and second > 12)
            day, month = (second, first) if month_first else (first, second)
        else:
            day, month = int(parts["d"]), _month_number(parts.get("m") or parts["name"])
        return to_day(date(_year(parts["y"]), month, day))


def month_in(cell: str) -> Period | None:
    """The month of `2026-03`, `3/2026` or `marec 2026`."""
    if not (found := _MONTH.fullmatch(_plain(cell))) or (found["z"] and len(found[0]) < 6):
        return None
    try:
        first = date(_year(found["y"] or found["z"]), _month_number(found["m"] or found["n"]), 1)
        return month_of(to_day(first))
    except (ValueError, KeyError, InputError):
        return None


def period_in(cell: str, moments: Moments) -> Period:
    """A month, a year, or two days or months with a dash or a word between them."""
    if len(cell) <= _LONGEST_PERIOD:
        text = re.sub(r"^(od|from) ", "", " ".join(cell.lower().split()))
        if re.fullmatch(r"\d{4}", text):
            return to_period(text)
        if month := month_in(text):
            return month
        for mark in _BETWEEN.finditer(text):
            with suppress(InputError):
                return between(text[: mark.start()].strip(), text[mark.end() :].strip(), moments)
        with suppress(InputError):
            # A spreadsheet turns 3/2026 into the first day of that month.
            if (day := moments.day(text)).day == 1:
                return to_period(f"{day:%Y-%m}")
    raise InputError(Flaw.not_a_period(value=quoted(cell)))


def between(first: str, last: str, moments: Moments) -> Period:
    # The first of two days may leave its year to the second: 1. 3. – 31. 3. 2026.
    to = month.to if (month := month_in(last)) else moments.day(last)
    first += str(to.year) if re.fullmatch(r"\d\d?\. ?\d\d?\.", first) else ""
    return ordered(month.from_ if (month := month_in(first)) else moments.day(first), to)


def is_moment(cell: str) -> bool:
    """Whether a cell is a date, a time, a month or a span of them."""
    try:
        Moments("dmy" if re.match(r"\d\d?[-/](0?\d|1[012])\D", cell) else "mdy").read(cell)
    except InputError:
        return bool(month_in(cell) or halves(cell))
    return True


def _year(digits: str) -> int:
    return int(digits) + (2000 if len(digits) == 2 else 0)


def _month_number(word: str) -> int:
    return int(word) if word.isdigit() else _MONTHS[fold(word)[:3]]


def _serial(text: str) -> Moment:
    """A date that a spreadsheet shows as a count of days."""
    seconds = int(EXACT.to_integral_value(EXACT.multiply(Decimal(text.replace(",", ".")), 86_400)))
    days, seconds = divmod(seconds, 86_400)
    if not days:
        return Moment(None, seconds)
    return Moment(date(1899, 12, 30) + timedelta(days), seconds or None)


def _time(text: str) -> tuple[int, int | None]:
    if not (found := _TIME.fullmatch(text)):
        raise ValueError(text)
    hour, minute, second = int(found["h"]), int(found["m"]), int(found["s"] or 0)
    if found["half"]:
        hour = hour % 12 + (12 if found["half"] == "pm" else 0)
    seconds = hour * 3600 + minute * 60 + second + ((found["part"] or "0")[0] >= "5")
    if minute > 59 or second > 59 or seconds > 86_400:
        raise ValueError(text)
    if found["sign"]:
        return seconds, int(found["sign"] + "1") * (int(found["zh"]) * 3600 + int(found["zm"] or 0) * 60)
    return seconds, _ZONES[found["zone"]] if found["zone"] else None
