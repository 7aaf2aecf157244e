"""The words and numbers of a text, without what layout, accents and punctuation add to them."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from functools import cache

from attrs import define

from .numerals import goes_on, numeral

# What stands for any number, day or cross-reference when wordings are compared.
SLOT = "#"
_MONTHS = "jan feb mar apr maj jun jul aug sep okt nov dec".split()  # noqa: SIM905
_OF_MONTH = "januara februara marca aprila maja juna jula augusta septembra oktobra novembra decembra".split()  # noqa: SIM905
DATE = rf"(?<![\d.,])(\d\d?)\.\s*(?:(\d\d?)\.|({'|'.join(_MONTHS)})[a-z]*)\s*(\d{{4}})(?!\d)"
_TOKEN = re.compile(
    rf"(?P<date>{DATE})"
    r"|(?P<rate>(?<![^\W_])(?:[CDX]|DD)\d\d?(?:\s?-\s*[A-Z][A-Z0-9]{0,3}(?![a-z]))?(?:\s+Aktiv)?(?![^\W_]))"
    r"|(?P<number>\d+(?:[.,]\d+)*)(?:-\s*[tm](?:om|eho)\b)?"
    r"|(?P<word>\\?[^\W\d_](?:[^\W_]|['’`](?=[a-z])|-[ \t]*\n\s*(?=[a-z]{2}))*)"
    r"|(?P<dash>[-–—])|(?P<sign>[%‰€$<>≤≥=+±×√/§]|~~)"
)
# Two stars may be bold type.
_STAR = re.compile(r"[.\])]{0,3}\*(?!\*)")
_EMPTY_CELL = re.compile(r"[ \t|]+[-–—]")
_DOTTED = re.compile(r"\d\d?(\.\d\d?)+")
_LABEL = re.compile(r"[a-z]|[A-H]|[IVXL]{1,5}|[ivx]{1,4}|\d\d?(\.\d\d?)*")
_REFERS = re.compile(r"pism|pismen[aoe]|bod(u|e|om|ov|och)?|odsek(u|om)?|cast(i|ou)?|clan(ok|ku|kom)|cl")
_SAME = {"zo": "z", "vo": "v", "so": "s", "ku": "k", "eur": "€", "eura": "€", "\\cos": "cos", "\\varphi": "φ"}
_SAME |= {"\\times": "×", "\\sqrt": "√", "\\frac": "/", "percent": "%", "percenta": "%", "$": "", "ϕ": "φ"}
# The words that take their ending from the number before them.
_COUNTED = re.compile(
    r"(mesiac|kalendarn|nasledujuc|pracovn|desatinn|hodin|rok|nasobk)(?:[aeiuy]|o[vmu]|[oyia]ch|eho|ej|mi)?"
    r"|(d)(?:en|n[aiu]|noch|nom|nami)"
)


@define
class Token:
    # As it is compared: a word in lower case without accents, or `SLOT`.
    key: str
    start: int
    end: int
    # The characters between the token before and this one.
    gap: str
    # Of a slot: "0.0166", "2026-01-01", or the label of a clause.
    value: str = ""
    # The name of a rate, as rulebooks spell it.
    rate: str = ""
    # What it would number, if it stood before a clause: "a", "IV", "3.1".
    label: str = ""
    refers: bool = False
    capital: bool = False
    # Whether a footnote's star follows it.
    is_starred: bool = False

    @property
    def starts_line(self) -> bool:
        return "\n" in self.gap

    @property
    def is_decimal(self) -> bool:
        return not self.refers and self.value.count(".") == 1 and not self.label


@cache
def _unaccented(letter: str) -> str:
    return unicodedata.normalize("NFD", letter)[0]


def unaccented(text: str) -> str:
    """Letter for letter, so that places in it are places in the text."""
    return "".join(map(_unaccented, text))


def squeezed(text: str) -> str:
    return "".join(filter(str.isalnum, unaccented(text))).lower()


def day_in(found: Sequence[str | None]) -> date | None:
    """From the four groups of `DATE`."""
    day, month, name, year = found
    try:
        return date(int(year or 0), int(month) if month else _MONTHS.index(name or "") + 1, int(day or 0))
    except ValueError:
        return None


def number(value: str) -> Decimal | None:
    return Decimal(value) if re.fullmatch(r"\d{1,12}(\.\d{1,12})?", value, re.ASCII) else None


def same(one: str, other: str) -> bool:
    return one == other or (number(one) is not None and number(one) == number(other))


def tokens_of(plain: str, start: int, end: int) -> list[Token]:
    """Of a stretch of an unaccented text."""
    found: list[Token] = []
    for match in _TOKEN.finditer(plain, start, end):
        for token in _read(match, found[-1] if found else None):
            token.gap = plain[found[-1].end : token.start] if found else "\n"
            token.is_starred = bool(_STAR.match(plain, token.end))
            if not (found and _joins(found[-1], token, plain)):
                found.append(token)
    found = _without_idle_dashes(found, plain)
    return list(_with_thousands(found))


def _read(match: re.Match[str], before: Token | None) -> Iterator[Token]:
    text, token = match[match.lastgroup or 0], Token(SLOT, match.start(), match.end(), "")
    if match["date"]:
        day = day_in(match.group(2, 3, 4, 5))
        token.value = day.isoformat() if day else "".join(text.split())
    elif match["rate"]:
        token.rate, token.capital = re.sub(r"\s*-\s*", "-", " ".join(text.split())), True
        token.key = squeezed(text)
    elif match["dash"]:
        token.key = "-"
    else:
        closed = match.string[match.end() : match.end() + 1] in (".", ")")
        is_label = bool(_LABEL.fullmatch(text))
        is_named = is_label and before is not None and bool(_REFERS.fullmatch(before.key))
        if is_named and (closed or not text.islower()):
            token.value, token.refers = text, True
            yield token
            return
        token.label = text if is_label and (closed or _DOTTED.fullmatch(text)) else ""
        word = re.sub(r"['’`\s-]", "", text).lower()
        if match["number"]:
            token.value = text.replace(",", ".")
        elif spelt := numeral(word):
            token.value = str(spelt[0])
            if spelt[1]:
                yield token
                token = Token(spelt[1], match.end(), match.end(), "")
        elif word in _OF_MONTH:
            token.value = str(_OF_MONTH.index(word) + 1)
        elif counted := _COUNTED.fullmatch(word):
            token.key = (counted[1] or counted[2]).replace("nasobk", "nasobok")
        else:
            token.key = _SAME.get(word, "" if word[0] == "\\" else word)
        token.capital = text[0].isupper()
    if token.key:
        yield token


def _joins(before: Token, token: Token, plain: str) -> bool:
    """Makes one number of two words, such as "dvadsiatich piatich"."""
    spelt = all(t.value.isdecimal() and plain[t.start].isalpha() for t in (before, token))
    if not (spelt and token.gap.isspace() and goes_on(int(before.value), int(token.value))):
        return False
    before.value, before.end = str(int(before.value) + int(token.value)), token.end
    return True


def _without_idle_dashes(tokens: list[Token], plain: str) -> list[Token]:
    """A dash counts as a minus, a range or an empty cell. As a bullet or between words it does not."""
    kept: list[Token] = []
    dashes: list[Token] = []
    for token in tokens:
        if token.key == "-":
            dashes.append(token)
            continue
        if dashes and kept:
            is_number = token.key == SLOT and plain[token.start].isdigit()
            in_row = kept[-1].key == SLOT and not dashes[0].gap.strip(" \t\n|")
            is_bullet = token.label and dashes[-1].starts_line
            if is_number and in_row and not is_bullet:
                kept += dashes
            elif is_number and not token.label and _is_minus_or_cell(dashes[-1], token, plain):
                kept.append(dashes[-1])
            token.gap = plain[kept[-1].end : token.start]
        dashes = []
        kept.append(token)
    return kept


def _is_minus_or_cell(dash: Token, number: Token, plain: str) -> bool:
    if not number.gap:
        return dash.gap[-1:].isspace()
    is_priced = "," in plain[number.start : number.end]
    return is_priced and bool(not dash.starts_line or _EMPTY_CELL.match(plain, number.end))


def _with_thousands(tokens: list[Token]) -> Iterator[Token]:
    """Joins "1 512" between words. In a table it may be two cells, so there it is left as it is."""
    skip = -1
    for n, token in enumerate(tokens):
        if n == skip:
            continue
        if 0 < n < len(tokens) - 2 and re.fullmatch(r"[1-9]\d{0,2}", token.value) and not token.refers:
            rest, is_alone = tokens[n + 1], {tokens[n - 1].key, tokens[n + 2].key}.isdisjoint((SLOT, "-"))
            if is_alone and rest.gap.isspace() and re.fullmatch(r"\d{3}(\.\d+)?", rest.value):
                token.value, token.end, skip = token.value + rest.value, rest.end, n + 1
        yield token
