"""Days and periods as people write them, in any case of Slovak and with or without the year."""

import re
from datetime import date

from attrs import define, field
from babel.dates import get_day_names, get_month_names

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Language, show
from sadzobnik.domain.basics.period import DAY, Period, add_months, month_of, next_month
from sadzobnik.domain.basics.values import ordered, to_day

from ..phrases import Say, Time
from .notation import LANGUAGES, fold, tidy

_MONTHS = {
    fold(name): number
    for lang in LANGUAGES
    for width in ("wide", "abbreviated")
    for context in ("format", "stand-alone")
    for number, name in get_month_names(width, context, lang).items()
} | {
    fold(name)[:-1] + ending: number
    for number, name in get_month_names("wide", "format", "sk").items()
    for ending in ("i", "u", "om", "ova", "ovu", "ovy", "ove", "ovej")
}
_MONTHS["auguste"] = 8
# Without the last letter, which the Slovak case changes.
_WEEKDAYS = {
    fold(name)[:-1]: number
    for lang in LANGUAGES
    for number, name in get_day_names("wide", "format", lang).items()
}
_ORDINALS = ("prv|first", "druh|second", "tret|third", "stvrt|fourth")
_ROMAN = ("i", "ii", "iii", "iv")

_NAME = "|".join(sorted(_MONTHS, key=len, reverse=True))
_MONTH = rf"(?:(?:(?:za )?mesiac[a-z]{{0,3}} |months? of )?(?:{_NAME})\b)"
# A number with a unit or with more digits after it is no day and no year.
_ALONE = r"(?!\d|[.,]\d| ?(?:[km]?wh?\b|[km]va|€|eur|%))"
_YEAR = rf"(?:19|2\d)\d\d{_ALONE}"
_THE_YEAR = r"(?:(?:cely |celom |celeho |whole |full )?(?:kalendarn\w+ |calendar )?\b(?:rok[au]?|year))"
_OF_YEAR = rf"(?:,? (?:of )?(?:{_THE_YEAR} )?{_YEAR})?"
_NTH = rf"(?:[1-4](?:st|nd|rd|th|\.)?|(?:iv|i{{1,3}})\.?|(?:{'|'.join(_ORDINALS)})[a-z]{{0,3}})"
_DATE = r"\d\d?(?:st|nd|rd|th|\.)?"
_NEXT = (
    r"(?:next|following|new|nov\w+|buduc\w+|nasledujuc\w+|dalsi\w*) (?:month|year|mesiac\w*|rok[au]?)\b"
    rf"(?! {_YEAR})"
)
_ONE = "|".join(
    [
        r"\d{4}[-/]\d\d?[-/]\d\d?",
        r"\d\d?/\d\d?/\d{4}",
        rf"\d\d?\. ?\d\d?\.(?: ?{_YEAR}|(?!\d))",
        rf"{_NTH} ?(?:stvrtrok|kvartal|quarter|polrok|half|q)[a-z]{{0,2}}\b{_OF_YEAR}",
        rf"[qh][1-4](?:/{_YEAR}|\b{_OF_YEAR})",
        rf"{_DATE} ?(?:of )?{_MONTH}{_OF_YEAR}",
        rf"{_MONTH} \d\d?(?:st|nd|rd|th)?, {_YEAR}",
        rf"{_MONTH}{_OF_YEAR}",
        rf"\d{{4}}-\d\d?\b|\d\d?[./] ?{_YEAR}",
        rf"(?:{_THE_YEAR} )?{_YEAR}",
        _NEXT,
        rf"{_THE_YEAR}\b",
    ]
)
_THROUGH = (
    r" (?:az(?: do| po)?|to|through|until|till|-) | ?(?:[–—]|\.\.) ?|(?<=[a-z.])-|(?<=\d{4})-(?=\d\d?[./])"
)
# Its first day may lean on the last: “od 1. do 15. marca”.
_FIRST = rf"{_ONE}|{_DATE}"
_RANGES = (
    rf"(?:from |od )?({_FIRST})(?:{_THROUGH})({_ONE})",
    rf"(\d\d?) ?[-–] ?(\d\d?/{_YEAR})",
    rf"(?:od )({_FIRST}) do (?:konca )?({_ONE})",
    rf"(?:between |medzi )({_FIRST}) (?:and|a) ({_ONE})",
    rf"({_MONTH}{_OF_YEAR})(?:, {_MONTH})* (?:and|a) ({_MONTH}{_OF_YEAR})",
)
RANGE, SINGLE = re.compile("|".join(_RANGES)), re.compile(_ONE)
_LEAD = re.compile(r"(?:(?:the|period|obdobi[ea]|za|for|in|vo?|dna) )*")
_ANY_YEAR = 2000


@define
class Calendar:
    """Reads days and periods. One with no year is in the scenario's, if it has named only one."""

    years: set[int] = field(factory=set)
    # For a first look at a step, outside its scenario.
    lenient: bool = False
    # The day of the last request, from which “next month” is counted.
    filed: date | None = None

    def filing_day(self, text: str) -> date:
        self.filed = self.day(text)
        return self.filed

    def day(self, text: str) -> date:
        found = self.period(text)
        if found.days != 1:
            raise InputError(Say.not_one_day(value=quoted(text)))
        return found.from_

    def period(self, text: str) -> Period:
        folded = fold(tidy(text))
        folded = folded[lead.end() :] if (lead := _LEAD.match(folded)) else folded
        if SINGLE.fullmatch(folded):
            return self._one(folded, text)
        if not (found := RANGE.fullmatch(folded) or RANGE.fullmatch(f"od {folded}")):
            raise InputError(Say.not_a_period(value=quoted(text)))
        opening, closing = filter(None, found.groups())
        last = self._one(closing, text, _year_in(opening))
        if re.fullmatch(_DATE, opening) and last.days == 1:
            opening = f"{opening.rstrip('.stndrh')}. {last.to.month}."
        elif opening.isdigit() and len(opening) < 3 and "/" in closing:
            opening = f"{opening}/{last.to.year}"
        first = self._one(opening, text, last.to.year)
        if first.from_ > last.to and not _year_in(opening) and _year_in(closing):
            first = self._one(opening, text, last.to.year - 1)
        # “January and March” leaves February out.
        days = ordered(first.from_, last.to)
        named = [_MONTHS[word] for word in re.findall("[a-z]+", folded) if word in _MONTHS]
        if found.lastindex == 2 * len(_RANGES) and named != [month.to.month for month in days.months()]:
            raise InputError(Say.not_a_period(value=quoted(text)))
        return days

    def named_months(self, text: str) -> Period:
        """“The advance for 2026” may be each month's or their sum."""
        if is_year(_LEAD.sub("", fold(text))):
            raise InputError(Say.each_or_sum(value=quoted(text)))
        return self.period(text)

    def periods(self, text: str) -> list[Period]:
        """Of a list that may leave months out."""
        return [self.period(item) for item in items_of(text)]

    def note(self, text: str) -> None:
        if year := _year_in(text):
            self.years.add(year)

    def _one(self, text: str, written: str, year: int | None = None) -> Period:
        if re.fullmatch(_NEXT, text):
            return self._next(text, written)
        self.note(text)
        year = _year_in(text) or year or self._only_year(written)
        rest = re.sub(rf"\d{{4}}|{_THE_YEAR}|\bof\b|mesiac\w*|months?", "", text)
        words, numbers = re.findall("[a-z]+", rest), [int(each) for each in re.findall(r"\d+", rest)]
        month = next((_MONTHS[word] for word in words if word in _MONTHS), None)
        if part := re.search(r"stvrtrok|kvartal|quarter|(?<![a-z])q|(polrok|half|^h)", rest):
            length = 6 if part[1] else 3
            place = numbers[0] if numbers else _ordinal(words[0])
            return _months(year, (place - 1) * length + 1, length, written)
        if re.match(r"\d{4}/", text):
            rest = rest.replace("/", "-")
        if rest.count("/") == 2 or (not month and re.fullmatch(_DATE, text)):
            raise InputError(Say.not_a_period(value=quoted(written)))
        if month:
            numbers.append(month)
        elif rest.startswith("-"):
            numbers.reverse()
        if len(numbers) == 2:
            day = to_day(f"{numbers[0]}. {numbers[1]}. {year}")
            return Period(day, day)
        return _months(year, numbers[0], 1, written) if numbers else _months(year, 1, 12, written)

    def _next(self, text: str, written: str) -> Period:
        if not (filed := self.filed or (self.lenient and date(_ANY_YEAR, 1, 1))):
            raise InputError(Say.next_after_what(value=quoted(written)))
        return month_of(next_month(filed)) if re.search("month|mesiac", text) else Period.year(filed.year + 1)

    def _only_year(self, written: str) -> int:
        if self.lenient:
            return _ANY_YEAR
        if len(self.years) != 1:
            raise InputError(Say.which_year(value=quoted(written)))
        return min(self.years)


def items_of(text: str) -> list[str]:
    return re.split("; " if re.search("between|medzi", fold(text)) else r"[;,] | and | a ", text)


def _year_in(text: str) -> int | None:
    return int(found[0]) if (found := re.search(r"\d{4}", text)) else None


def _ordinal(word: str) -> int:
    if word in _ROMAN:
        return _ROMAN.index(word) + 1
    return next(place for place, stems in enumerate(_ORDINALS, 1) if re.match(stems, word))


def _months(year: int, first: int, count: int, written: str) -> Period:
    if not 1 <= first <= 12:
        raise InputError(Say.not_a_period(value=quoted(written)))
    day = to_day(date(year or 1, first, 1))
    return Period(day, add_months(day, count) - DAY)


def is_day(text: str) -> bool:
    """By its shape alone: `31. 2.` is a day, if not a valid one."""
    dated = rf"\d+([-/])\d+\1\d+|\d\d?\. ?\d\d?\.|{_DATE} ?(?:of )?{_MONTH}|{_MONTH} \d\d?(?!\d)"
    return bool(re.match(dated, fold(text)))


def is_list(text: str) -> bool:
    return bool(re.fullmatch(_RANGES[-1], fold(text)))


def is_year(text: str) -> bool:
    return bool(re.fullmatch(rf"(?:{_THE_YEAR} )?{_YEAR}|{_THE_YEAR}", fold(text)))


def is_month(text: str) -> bool:
    return bool(re.fullmatch(rf"{_MONTH}{_OF_YEAR}|\d{{4}}-\d\d?|\d\d?[./] ?{_YEAR}", fold(text)))


def falls_on(day: str, weekday: str) -> bool:
    """Whether that is the name of its day of the week, which only a day with its year can tell."""
    meant = _WEEKDAYS.get(fold(weekday)[:-1])
    try:
        return meant is not None and Calendar().day(day).weekday() == meant
    except InputError:
        return False


def written(text: str, lang: Language, end: str = "") -> str:
    """A time as a listed step writes it, or its `from_` or `to` day. What has no year stays without."""
    if re.fullmatch(r"[\d.-]+(?: [\d.]+){0,2}", text) and is_day(text) and _year_in(text):
        return text
    days, dated = Calendar(lenient=True).period(text), bool(_year_in(text))
    is_year = days == Period.year(days.to.year)
    by_month = days.from_.day == 1 and (days.to + DAY).day == 1
    if re.search(_NEXT, fold(text)):
        words = (Time.next_year if is_year else Time.next_month).text(lang).split("|")
        return words[-1 if end else 0]
    if is_year and not end:
        return (Time.year(year=str(days.to.year)) if dated else Time.the_year).text(lang)

    def one(day: date) -> str:
        if dated and (end or not by_month):
            return show(day, lang)
        month = get_month_names("wide", "stand-alone" if by_month and not end else "format", lang)[day.month]
        number = "" if by_month else f"{day.day}{'.' * (lang == 'sk')} "
        return f"{number}{month}" + f" {day.year}" * dated

    ends = [getattr(days, end)] if end else [days.from_, days.to]
    return Time.through.text(lang).join(dict.fromkeys(map(one, ends)))
