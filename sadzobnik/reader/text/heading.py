"""What a decision says of itself, and where its operative part lies."""

import re
from collections.abc import Iterable, Iterator
from datetime import date

from attrs import frozen

from .tokens import DATE, day_in

_NUMBER = r"(\d{1,5})\s*/\s*(\d{4})\s*/\s*(E(?:-[A-Z]{1,4})?)\b"
_DAY = re.sub(r"\((?!\?)", "(?:", DATE)


def _spaced(word: str) -> str:
    return r"\s*".join(word)


_DECIDED = re.compile(rf"(?<![a-z]){_spaced('rozhodol')}(?![a-z])", re.IGNORECASE)
_REASONS = re.compile(
    rf"(?:O|^[ \t#*]*0){_spaced('dovodnenie')}[ *]*(?::|$)|{_spaced('ODOVODNENIE')}", re.MULTILINE
)
_FORM = (
    r"(?:(?:spol\.\s*)?s\.?\s*r\.\s*[o0]\.?|a\.\s*s\.?|k\.\s*s\.|v\.\s*o\.\s*s\.|s\.\s*p\.|j\.\s*s\.\s*a\."
    r"|(?<=,\s)(?:SE\b|druzstvo|akciova\s+spolocnost|statny\s+podnik))"
)
_ICO = r"I[CČ]O[:\s]*\d(?:\s{0,3}\d){5,7}"
_ADDRESS = rf"[^;:()„“]{{0,140}}?{_ICO}"
_SHORT_NAME = r"[\s*]*\(dalej\s+len\s+\W([A-Z][^“\"”)]{1,60})\W\)"
_OPERATOR = re.compile(
    rf"regulovan\w+\s+subjekt\w*[\s*]+(?:spolocnost\w*\s+)?([A-Z\d](?:(?!ICO)[^;:„]){{1,90}}?[\s,]{_FORM}(?![a-z])"
    rf"|[A-Z\d][^;:(),*]{{1,90}}(?={_ADDRESS}))"
)
_PERIOD = re.compile(
    rf"(?:obdobie|innostou|platnostou)[\s*]+"
    rf"(?:(?:od\s+|odo\s+dna\s+)?(?P<first>{_DAY})|odo\s+dna\s+\w+(?:\s+\w+){{0,2}}?)"
    rf"(?:\s+(?:az\s+do|az|do)\s+(?:dna\s+)?|\s*[-–—]\s*)(?:(?P<last>{_DAY})|konca\s+\d+\.\s+regulacneho\s+obdobia)"
)
_CITED = rf"(?:\S{{1,2}}\s*)?{_NUMBER}(?:\s+zo?\s+(?:dna\s+)?{_DAY})?"
_CANCELS = re.compile(rf"(?<![a-z]){_spaced('zrusuje')}[\s*]+[^;]{{0,60}}?rozhodnuti\w+\s+{_CITED}")
_AMENDS = re.compile(rf"(?<![a-z]){_spaced('meni')}[\s*]+(?:cenove\s+)?rozhodnutie\s+{_CITED}")
_DRAFT = re.compile(r"^\W*(?:NAVRH\b|Navrh(?: rozhodnutia)?\W*$)", re.MULTILINE)
_APPENDED = ("Priloha", "Prilohy", "Cennik", "Oprava", "Opravne", "Dodatok", "Doplnenie")
# Such a title, or else talk of prices in a footnote or after the list of those who are sent the decision.
_ANNEX = re.compile(
    rf"^[ \t#*\d.)]*(?=[A-Z])(?i:{'|'.join(map(_spaced, _APPENDED))})\b"
    r"|(?:^[ \t#*]*[¹²³⁴-⁹]|Rozhodnutie\s+sa\s+doru)[\s\S]{0,3000}?(?i:[€%]|\beur\b|sadzb|tarif|faktur)",
    re.MULTILINE,
)
_SITE = r"(?<=prevadzku)\s+M?DS(?:\s+(?:(?:nad|pod|pri|-|–)\s+)?[A-Z\d][\w-]*){1,5}"
# What differs from one operator's decision to another's, and changes no rule.
_PARTICULARS = re.compile(
    rf"{_CITED}(?:[\s,]+(?:a\s+)?v\s+zneni\s+rozhodnutia\s+{_CITED})*"
    r"|https?:\s*/\s*/|www\.\s*[\w-]+(?:\.\s*[a-z]{2,3}\b)+"
    rf"|{_SITE}"
    r"|(?<=energetike)\s+c\.\s*\d{4}\s*E\s*\d+(?:[\s–-]+\d+\.\s*zmena)?"
)


@frozen(kw_only=True)
class Heading:
    """None is what the text does not say plainly."""

    number: str | None
    operator: str | None
    site: str | None
    first: date | None
    last: date | None
    cancels: str | None
    # The day with which the cancelled decision ends, if the text names one.
    cancels_on: date | None
    # The decision that it changes.
    amends: str | None
    # The operative part: after "rozhodol", and before the reasons.
    start: int
    end: int
    # Whether both of those were found, so that the text is known to be whole.
    is_whole: bool
    # Whether an annex, a correction or a note about rates follows the reasons.
    has_annex: bool
    is_draft: bool


def heading_of(body: str, plain: str) -> Heading:
    """`plain` is the body without accents."""
    decided = _DECIDED.search(plain, 0, 6000)
    start = decided.end() if decided else 0
    reasons = _REASONS.search(plain, start)
    end = reasons.start() if reasons else len(plain)
    number = re.search(rf"(?i:slo|rozhodnutie\s+c\.)[\s:*]*{_NUMBER}", plain[: start or 2000])
    opening = start, start + 2500
    operator = _OPERATOR.search(plain, *opening) or _OPERATOR.search(plain, 0, start)
    site = re.compile(_SITE).search(plain, *opening)
    periods = {_days(each) for each in _PERIOD.finditer(plain, *opening)}
    first, last = periods.pop() if len(periods) == 1 else (None, None)
    if first and not last:
        # "Until the end of the regulatory period", which the reasons may put a day to.
        ends = re.search(rf"regulacneho\s+obdobia\s+\(do\s+({_DAY})", plain)
        last = _day(ends[1]) if ends else None
    cancels, amends = _CANCELS.search(plain, start, end), _AMENDS.search(plain, *opening)
    return Heading(
        number="/".join(number.groups()) if number else None,
        operator=" ".join(body[slice(*operator.span(1))].replace("*", "").split()) if operator else None,
        site=" ".join(body[slice(*site.span())].split()) if site else None,
        first=first,
        last=last,
        cancels="/".join(cancels.groups()) if cancels else None,
        cancels_on=_day(cancels[0].partition("rozhodnuti")[0]) if cancels else None,
        amends="/".join(amends.groups()) if amends else None,
        start=start,
        end=end,
        is_whole=bool(decided and reasons),
        is_draft=bool(_DRAFT.search(plain, 0, start)),
        has_annex=bool(_ANNEX.search(plain, end)),
    )


def _days(period: re.Match[str]) -> tuple[date | None, date | None]:
    return _day(period["first"]), _day(period["last"])


def _day(text: str | None) -> date | None:
    found = re.search(DATE, text or "")
    return day_in(found.groups()) if found else None


def impersonal(plain: str, heading: Heading, operators: Iterable[str]) -> str:
    """With the operator, its premises, the days and other decisions' numbers blanked out, place for place."""
    letters = list(plain)
    for start, end in _particulars(plain, heading, operators):
        letters[start:end] = re.sub(r"[^\n]", " ", plain[start:end])
    return "".join(letters)


def _particulars(plain: str, heading: Heading, operators: Iterable[str]) -> Iterator[tuple[int, int]]:
    yield from (found.span() for found in _PARTICULARS.finditer(plain, heading.start, heading.end))
    if period := _PERIOD.search(plain, heading.start, heading.start + 2500):
        yield period.span()
    short: set[str] = set()
    for operator in operators:
        name = r"[\W_]{0,4}".join("[o0]" if each == "o" else each for each in filter(str.isalnum, operator))
        pattern = rf"(?<!\w)({name}(?!\w)\.?(?:{_ADDRESS})?)(?:{_SHORT_NAME})?"
        for found in re.compile(pattern).finditer(plain, heading.start, heading.end):
            yield found.span(1)
            # A short name that the decision gives the operator, as against a term such as "MDS".
            if found[2] and not re.search(r"\bM?DS\b|revadzkovat", found[2]):
                short.add(found[2])
    for name in short:
        pattern = r"\s+".join(map(re.escape, name.split()))
        yield from (found.span() for found in re.finditer(rf"(?<!\w){pattern}(?!\w)", plain))
