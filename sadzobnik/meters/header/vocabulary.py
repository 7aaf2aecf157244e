"""What the words of a header mean, in Slovak, Czech and English. Patterns match folded text."""

import re
from enum import Enum, auto
from functools import lru_cache
from typing import Self, TypeVar

from attrs import astuple, frozen

from sadzobnik.files.tables.titles import fold

T = TypeVar("T")


def _words(patterns: dict[T, str]) -> dict[T, re.Pattern[str]]:
    return {key: re.compile(rf"(?<!\S)(?:{pattern})(?!\S)") for key, pattern in patterns.items()}


def _first(patterns: dict[T, re.Pattern[str]], words: str) -> T | None:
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
    r"|limit|poznamk\w+|note|comment|(?:cas|datum|time|date) (?:of )?(?:max\w*|peak|export\w*|vytvor\w+)"
)
_STATUS = r"kvalit\w+|status|quality|priznak|flag|platnost|validity|stav (?:hodnoty|merania|dat)"
_BEFORE_UNITS = _words({Role.other: _FOREIGN, Role.status: _STATUS})
_ROLES = _words(
    {
        Role.meter: r"(?:cislo|id) (?:elektromer\w+|meradla)|^elektromer$|meter (?:no|number|serial)|serial",
        Role.other: r"nazov|nazev|name|adresa|address|odberatel|zakaznik|customer",
        Role.id: r"eic|ean|oom|^id$|^om$|^pod$|cislo om|odbern\w+ mi?est\w+|point",
        Role.multiplier: r"nasobitel|koeficient|konstanta|multiplier",
        Role.descriptor: r"jednotka|unit|^mj$|velicina|obis|^register$|typ (?:profilu|merania)|smer"
        r"|direction",
        Role.band: r"^(?:tarif[af]?|pasmo|band|tarifne pasmo)$",
        Role.value: r"stav|state|register",
        Role.stamp: r"od do|from to",
        Role.start: r"od|zaciat\w+|zacat\w+|start\w*|from|begin\w*",
        Role.end: r"do|koniec|konec|konca|ukoncen\w+|end|ending|to|until",
        Role.period: r"period[ay]?|stvrthodin\w+|ctvrthodin\w+|quarter|^interval$",
        Role.month: r"mesiac|mesic|month|obdobie|obdobi",
        Role.year: r"^(?:rok|year)$",
    }
)
_STAMP = _words({True: r"datum\w*|date\w*|cas|casova|hodina|time\w*|den|day|interval|utc"})
_VALUE = _words({True: r"hodnot[ay]|mnozstv[oi]|value|quantity|vykon|power|energi[ae]|energy|profil"})

_UNITS = {
    prefix + base + hours: (base == "var", bool(hours), exponent)
    for prefix, exponent in (("k", 0), ("m", 3), ("", -3))
    for base in ("w", "var")
    for hours in ("", "h")
}
# Or "K Wh" would be watt-hours.
_SPLIT_UNIT = re.compile(r"\b[km] ?(?:w|v ?a ?r)(?: ?h)?\b")
_REACTIVE = _words(
    {
        True: r"jalov\w+|reactive|ind|induk\w+|induct\w+|cap|kap|kapacitn\w+|capacitive"
        r"|[+-](?:r[ic]?|q)|(?:r[ic]?|q)[+-]|[3458]\.\d+\.\d",
        False: r"cinn\w+|active|[+-][ap]|[ap][+-]|[12]\.\d+\.\d",
    }
)
_MARKED = _words(
    {
        False: r"\+(?:[apqr]|ri)|(?:[apqr]|ri)\+|[135]\.\d+\.\d|ind|induk\w+|induct\w+"
        r"|ze site|zo (?:siete|sustavy)|from (?:the )?grid",
        True: r"-(?:[apqr]|rc)|(?:[apqr]|rc)-|[248]\.\d+\.\d|cap|kap|kapacitn\w+|capacitive"
        r"|do (?:siete|site|sustavy)|to (?:the )?grid",
    }
)
_FEED = _words(
    {
        False: r"odber|odberu|odobrat\w+|odebran\w+|spotreb\w+|draw\w*|consum\w+|import\w*|usage|load|demand",
        True: r"dodavk\w+|dodan\w+|vyrob[ay]|pretok\w*|prebyt\w+|feed|export|exported|supply|generation",
    }
)
# The quadrants that no decision prices, and the registers of other quantities.
_UNPRICED = _words({True: r"\+rc|rc\+|-ri|ri-|(?:[679]|\d\d)\.[4-8]\.\d"})
_BANDS = _words({"vt": r"vt|t1|vysok\w+|high|1\.8\.1", "nt": r"nt|t2|nizk\w+|low|1\.8\.2"})
_STATES = _words(
    {
        "opening": r"(?:pociatoc|pocatec|predch|star|open|prev)\w* (?:stav|state)"
        r"|stav( [vn]t)? (?:od|na z\w+)",
        "closing": r"(?:konec|konc|nov|clos|end)\w* (?:stav|state)|stav( [vn]t)? (?:do|na konci)",
        "state": r"stav|state|register|ciselnik\w*|counter|index",
    }
)
_PEAK = _words({True: r"max\w*|pmax|peak|[12]\.6\.\d"})
_REGISTER = _words({True: r"\d\.8\.\d"})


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
        words = _SPLIT_UNIT.sub(lambda found: found[0].replace(" ", ""), fold(text))
        units = [word for word in words.split() if word in _UNITS]
        unit = units[-1] if units else None
        marked = _only(_MARKED, words)
        return Meaning(
            unit,
            _UNITS[unit][0] or _only(_REACTIVE, words) or False if unit else _only(_REACTIVE, words),
            _only(_FEED, words) if marked is None else marked,
            _only(_BANDS, words),
            _first(_STATES, words),
            _first(_PEAK, words),
            _first(_REGISTER, words),
            _first(_UNPRICED, words),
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
    if role := _first(_BEFORE_UNITS, words):
        return role
    if meaning.unit:
        return Role.value
    if role := _first(_ROLES, words):
        return (
            Role.value if role in TIMES and meaning.feed is not None and not _first(_STAMP, words) else role
        )
    if _first(_STAMP, words):
        return Role.stamp
    return Role.value if meaning != Meaning() or _first(_VALUE, words) else Role.other


class Quality(Enum):
    invalid = auto()
    substituted = auto()
    measured = auto()


_QUALITIES = _words(
    {
        Quality.invalid: r"ne(?:plat|znam|namer|mer|dostup|defin|over|valid)\w+|chyb\w+|invalid|missing"
        r"|unknown|error|bad|not|no",
        Quality.substituted: r"nahrad\w+|oprav\w+|odhad\w*|dopocit\w+|vypocit\w+|doplnen\w+|interpol\w+"
        r"|substit\w+|estimat\w+|correct\w+|calculated",
        Quality.measured: r"namer\w+|meran\w+|platn\w+|skutocn\w+|ok|valid|measured|good|actual",
    }
)


def quality_of(status: str, valid: tuple[str, ...]) -> Quality | None:
    """`None` for a status that nobody has explained."""
    if status in ("", "-") or status.casefold() in (word.casefold() for word in valid):
        return Quality.measured
    return _first(_QUALITIES, fold(status))
