"""What the words of a header mean, in Slovak, Czech and English. Patterns match folded text."""

import re
from enum import Enum, auto
from functools import lru_cache
from typing import Self, TypeVar

from attrs import astuple, frozen

from sadzobnik.files.tables.titles import fold

T = TypeVar("T")


def words_of(patterns: dict[T, str]) -> dict[T, re.Pattern[str]]:
    return {key: re.compile(rf"(?<!\S)(?:{pattern})(?!\S)") for key, pattern in patterns.items()}


def first_of(patterns: dict[T, re.Pattern[str]], words: str) -> T | None:
    return next((key for key, pattern in patterns.items() if pattern.search(words)), None)


def _only(patterns: dict[T, re.Pattern[str]], words: str) -> T | None:
    found = [key for key, pattern in patterns.items() if pattern.search(words)]
    return found[0] if len(found) == 1 else None


class Role(Enum):
    other = auto()
    status = auto()
    value = auto()
    id = auto()
    meter = auto()
    multiplier = auto()
    # Columns whose cells say what the row's value is.
    descriptor = auto()
    band = auto()
    start = auto()
    end = auto()
    period = auto()
    month = auto()
    year = auto()
    stamp = auto()


TIMES = (Role.start, Role.end, Role.stamp, Role.period, Role.month, Role.year)

_FOREIGN = (
    r"kva|kvah|eur|%|cena|price|cos|tg|ucinn?ik|napatie|napeti|voltage|prud|proud|l[123]|rk|mrk|rezerv\w+"
    r"|plan(?:ovan\w+|ned)?|prognoz\w+|predikci\w+|forecast|zmluvn\w+|dohodnut\w+|instalovan\w+"
    r"|limit|power factor|pf|poznamk\w+|note|comment"
    r"|(?:cas|datum|time|date) (?:of )?(?:max\w*|peak|export\w*|vytvor\w+)"
)
_STATUS = (
    r"kvalit\w+|status|quality|priznak|flag|platnost|validity|stav (?:hodnoty|merania|dat)"
    r"|(?:typ|druh|sposob) (?:hodnoty|odpoctu)|(?:reading|value) type|^(?:odhad|odhadnute|estimated?)$"
)
# What else the title of a status may say, and still be about the value.
_OF_THE_VALUE = words_of(
    {
        True: r"\w{1,2}|[\d.]+|hodn[oa]t\w*|mer[ae]ni\w*|dat[ae]?|udaj\w*|profil\w*|zaznam\w*|odpoc\w+|kod"
        r"|value|reading|meter|measurement|interval|code|odber\w*|dodavk\w+|spotreb\w+|cinn\w+|jalov\w+"
        r"|draw|import|export|feed|consumption|(?:re)?active|energ\w+|vykon\w*|[+-]\w+|k?(?:w|var)h?"
    }
)[True]
MULTIPLIER = (
    r"(?:nasob(?:iac\w+ konstant|ic. konstant|itel|ic|ok|ek)\w*|koef\w*|coeff\w*|konstant(?:[ayu]|ou)\b"
    r"|multipli\w+|mnozn\w+|szorzo\w*|wandlerfaktor|scal(?:e|ing) ?factor)"
)
# Words that may name a multiplier, or only describe the metering.
RATIO = (
    r"(?:prevod(?:u|y|ov\w+)?\b|(?:(?<![a-z\d] )|(?<=\b[cvp]t )|(?<=meter )|(?<=former )|(?<=version )"
    r"|(?<=voltage )|(?<=current ))(?:ratio|fa[ck]tor|constant|scale)\b|[mp]t[pn]\b|ct\b|k(?= ?=|$)"
    r"|(?:vy|pre)nasob(?:it|te)\b|nasob(?!en[aeyo])\w*|multiply\b|transformator\w* (?:pro?udu|nap[ae]tia?)"
    r"|mf(?= ?[:=])|(?:transformer|transformator|trafo)(?=[ :;]+\d+0 ?/ ?[15]\b(?![.,]))"
    r"|(?:mierka|scaler|pomer|prepocet|konst|mult)(?=\.? ?(?:[:=;\d]|$)))"
)
_SCALES = re.compile(rf"\b(?:{MULTIPLIER}|{RATIO})")
_NOT_A_SCALE = words_of({True: r"eur|%|cen\w+|price|cos|tg|ucinn?ik\w*"})
_OPENING = r"(?:previous|opening|initial|start)(?: meter)? reading"
_CLOSING = r"(?:current|present|closing|final|end)(?: meter)? reading"
_BEFORE_UNITS = words_of({Role.other: _FOREIGN, Role.status: _STATUS})
_ROLES = words_of(
    {
        Role.meter: r"(?:cislo|id) (?:elektromer\w+|meradla)|^elektromer$|meter (?:no|number|serial)|serial",
        Role.other: r"nazov|nazev|name|adresa|address|odberatel|zakaznik|customer",
        Role.id: r"eic|ean|oom|^id$|^om$|^pod$|cislo om|odbern\w+ mi?est\w+|point",
        Role.descriptor: r"jednotka|unit|^mj$|velicina|obis|^register$|typ (?:profilu|merania)|smer"
        r"|direction",
        Role.band: r"^(?:tarif[af]?|pasmo|band|tarifne pasmo)$",
        Role.value: rf"stav|state|register|(?:{_OPENING}|{_CLOSING})$",
        Role.stamp: r"od do|from to",
        Role.start: r"od|zaciat\w+|zacat\w+|start\w*|from|begin\w*",
        Role.end: r"do|koniec|konec|konca|ukoncen\w+|end|ending|to|until",
        Role.period: r"period[ay]?|stvrthodin\w+|ctvrthodin\w+|quarter|^interval$",
        Role.month: r"mesiac|mesic|month|obdobie|obdobi",
        Role.year: r"^(?:rok|year)$",
    }
)
_STAMP = words_of({True: r"datum\w*|date\w*|cas|casova|hodina|time\w*|den|day|interval|utc"})
_VALUE = words_of({True: r"hodnot[ay]|mnozstv[oi]|value|quantity|vykon|power|energi[ae]|energy|profil"})

_UNITS = {
    prefix + base + hours: (base == "var", bool(hours), exponent)
    for prefix, exponent in (("k", 0), ("m", 3), ("g", 6), ("", -3))
    for base in ("w", "var")
    for hours in ("", "h")
}
# Or "K Wh" would be watt-hours.
_SPLIT_UNIT = re.compile(r"\b[km] ?(?:w|v ?a ?r)(?: ?h)?\b")
_REACTIVE = words_of(
    {
        True: r"jalov\w+|jal|qi|qiv|reactive|ind|induk\w+|induct\w+|cap|kap|kapacitn\w+|capacitive"
        r"|[+-](?:r[ic]?|q)|(?:r[ic]?|q)[+-]|[3-8]\.\d+\.\d|blind\w+|lagging|leading",
        False: r"cinn\w+|active|[+-][ap]|[ap][+-]|[12]\.\d+\.\d",
    }
)
_MARKED = words_of(
    {
        False: r"\+(?:[apqr]|ri)|(?:[apqr]|ri)\+|[135]\.\d+\.\d|ind|induk\w+|induct\w+|lagging"
        r"|ze site|zo (?:siete|sustavy)|from (?:the )?grid",
        True: r"-(?:[apqr]|rc)|(?:[apqr]|rc)-|[248]\.\d+\.\d|cap|kap|kapacitn\w+|capacitive|leading"
        r"|do (?:siete|site|sustavy)|to (?:the )?grid",
    }
)
# Signs that have this sense only in the title of a reactive quantity.
_CAPACITIVE = words_of(
    {
        False: r"lag|l|ql|[qr]1|qi|kvadrant (?:1|i)|quadrant (?:1|i)",
        True: r"lead|c|qc|[qr]4|qiv|kapa[cz]it\w+|pojemn\w+|kvadrant (?:4|iv)|quadrant (?:4|iv)",
    }
)
_EXPORTING_QUADRANT = words_of({True: r"[qr][23]|qiii?|(?:kvadrant|quadrant) (?:[23]|iii?)"})
# +E is another name for +A; and a code may lack its last group, or have more of them.
_SIGNED_ENERGY = re.compile(r"(?<![^\W_])(?:([+−–-])E([ar]?)|E([ar]?)([+−–-]))(?![^\W_])", re.IGNORECASE)
_CODE = re.compile(r"(?<![\d.])(\d-\d+:)?0?([1-8])\.0?([4-9]|29)(?:\.0?(\d))?(?:\.255)?(?![\d.])")
_CODED_UNITS = words_of({"kw": r"\d\.[4-7]\.\d", "kwh": r"\d\.(?:9|29)\.\d"})
_FEED = words_of(
    {
        False: r"odber|odberu|odb|odobrat\w+|odebran\w+|spotreb\w+|draw\w*|consum\w+|import\w*|usage"
        r"|load|demand|bezug|verbrauch",
        True: r"dodavk\w+|dod|dodan\w+|vyrob[ay]|pretok\w*|prebyt\w+|feed|export|exported|supply"
        r"|generation|einspeis\w+|production|injection",
    }
)
# The quadrants that no decision prices, and the registers of other quantities.
_UNPRICED = words_of({True: r"\+rc|rc\+|-ri|ri-|(?:[679]|\d\d)\.(?:[4-9]|29)\.\d"})
_BANDS = words_of({"vt": r"vt|t1|vysok\w+|high|[12]\.8\.1", "nt": r"nt|t2|nizk\w+|low|[12]\.8\.2"})
_STATES = words_of(
    {
        "opening": r"(?:pociatoc|pocatec|predch|star|open|prev)\w* (?:stav|state)"
        rf"|stav( [vn]t)? (?:od|na z\w+)|{_OPENING}",
        "closing": r"(?:konec|konc|nov|clos|end)\w* (?:stav|state)|stav( [vn]t)? (?:do|na konci)"
        rf"|{_CLOSING}",
        "state": r"stav|state|register|ciselnik\w*|counter|index|zahlerstand|cumul\w+|kumul\w+",
    }
)
_PEAK = words_of({True: r"max\w*|pmax|peak|[12]\.6\.\d"})
_REGISTER = words_of({True: r"\d\.8\.\d"})
# Beside a unit of energy, these may name a register's states too.
_READ_OFF = words_of({True: r"odpocet|odecet|meter reading|od zaciatku(?: roka)?|ytd"})
_PER_HOUR = re.compile(r"(?<=w|r)h ?/ ?h(?:od|our|r)?\b", re.IGNORECASE)
_NOT_A_QUANTITY = words_of({True: r"eur|%|cen\w+|price|ucinn?ik\w*|fa[ck]tor|pf"})
_ANGLE = words_of({True: r"cos|tg|tan"})


def _spelt_out(text: str) -> str:
    """Folded, with units, signs and codes in the one spelling that the patterns know."""

    def signed(found: re.Match[str]) -> str:
        sign = "+" if "+" in found[0] else "-"
        return f" {sign}{(found[2] or found[3] or 'A').upper()} "

    def coded(found: re.Match[str]) -> str:
        # Beside a word for the direction, a bare 2.5 is more likely a figure or a day.
        if not (found[1] or found[4]) and first_of(_FEED, fold(text)) is not None and found[3] != "8":
            return found[0]
        return f" {found[2]}.{found[3]}.{found[4] or 0} "

    words = fold(_CODE.sub(coded, _SIGNED_ENERGY.sub(signed, _PER_HOUR.sub("", text))))
    return _SPLIT_UNIT.sub(lambda found: found[0].replace(" ", ""), words)


def coded_unit(header: str) -> str | None:
    """The usual unit of an OBIS code."""
    return first_of(_CODED_UNITS, _spelt_out(header))


def is_foreign(header: str) -> bool:
    """Whether a title is known to name something else, such as a price or a voltage."""
    words = fold(header)
    return Role.other in (first_of(_BEFORE_UNITS, words), first_of(_ROLES, words))


def names_reactive(header: str) -> bool:
    """Whether a title names reactive power or energy, whatever else it says."""
    words, meaning = fold(header), Meaning.of(header)
    other = first_of(_NOT_A_QUANTITY, words) or (first_of(_ANGLE, words) and not meaning.unit)
    return bool(meaning.reactive and not meaning.unpriced and not other)


def is_plain_status(header: str) -> bool:
    """Whether a title says that its column is the status of the values, and of nothing else."""
    words = re.sub(_STATUS.partition("|(?:typ")[0] + "|^stav$", "", fold(header))
    return not _OF_THE_VALUE.sub("", words).strip()


@frozen
class Meaning:
    """What some words say of a quantity. `None` is "they do not say"."""

    unit: str | None = None
    reactive: bool | None = None
    feed: bool | None = None
    band: str | None = None
    state: str | None = None
    peak: bool | None = None
    # Titled by the code of a register, which may hold states or the steps between them.
    register: bool | None = None
    unpriced: bool | None = None

    @staticmethod
    @lru_cache(maxsize=1024)
    def of(text: str) -> "Meaning":
        words = _spelt_out(text)
        units = [word for word in words.split() if word in _UNITS]
        unit = units[-1] if units else None
        reactive = _UNITS[unit][0] or _only(_REACTIVE, words) or False if unit else _only(_REACTIVE, words)
        said = (_only(_CAPACITIVE, words) if reactive else None, _only(_MARKED, words), _only(_FEED, words))
        return Meaning(
            unit,
            reactive,
            next((feed for feed in said if feed is not None), None),
            _only(_BANDS, words),
            first_of(_STATES, words),
            first_of(_PEAK, words),
            first_of(_REGISTER, words) or (first_of(_READ_OFF, words) if unit and _UNITS[unit][1] else None),
            first_of(_UNPRICED, words) or (first_of(_EXPORTING_QUADRANT, words) if reactive else None),
        )

    def __or__(self, other: Self) -> "Meaning":
        return Meaning(*(b if a is None else a for a, b in zip(astuple(self), astuple(other), strict=True)))

    @property
    def is_energy(self) -> bool:
        return _UNITS[self.unit or "kw"][1]

    @property
    def exponent(self) -> int:
        """The power of ten that turns the unit into kilo-units."""
        return _UNITS[self.unit or "kw"][2]

    @property
    def channel(self) -> str:
        if self.reactive:
            return "kvar_cap" if self.feed else "kvar_ind"
        return "feed_kw" if self.feed else "kw"


def role_of(header: str) -> Role:
    words, meaning = fold(header), Meaning.of(header)
    if words == "stav":
        return Role.status
    scale = _SCALES.search(words)
    # "Odber (kW), násobiteľ 40" holds values, and "Násobiteľ (kWh/imp)" none.
    if scale and not first_of(_NOT_A_SCALE, words) and not (meaning.unit and scale.start()):
        return Role.multiplier
    if role := first_of(_BEFORE_UNITS, words):
        return role
    if meaning.unit:
        return Role.value
    if role := first_of(_ROLES, words):
        return (
            Role.value if role in TIMES and meaning.feed is not None and not first_of(_STAMP, words) else role
        )
    if first_of(_STAMP, words):
        return Role.stamp
    return Role.value if meaning != Meaning() or first_of(_VALUE, words) else Role.other
