"""The figures, days, rates and clauses in a freely written step, known by their shape."""

import re
from collections.abc import Callable, Iterable

from attrs import define

from .. import periods
from ..notation import fold

TIMES = ("day", "period", "span")
PARTIES = ("customer", "household", "business", "point", "place")
# What every listed step says in its own way.
IDLE = frozenset({"is", "has", "link", "size", "and", "we", "they", "them", *PARTIES})


@define
class Part:
    text: str
    # All that it can be, each with the value that it has as that.
    kinds: dict[str, str]
    # The preposition as frames know it, the list in which it is, and the word itself.
    preposition: str = ""
    after: str = ""
    lead: str = ""

    def has(self, *kinds: str) -> bool:
        return not self.kinds.keys().isdisjoint(kinds)


def kinds_of(parts: Iterable[Part]) -> set[str]:
    return {kind for part in parts for kind in part.kinds}


_NUMBER = r"[-−–+]?(?:\d{1,3}(?: \d{3})+(?!\d)|\d+)(?:[.,]\d+)*…?"
_EURO = r"(?:€|eur[ao]?s?)"
UNITS = {
    "price": rf"{_EURO}(?:/[a-z]+\.?)+",
    "money": _EURO,
    "kwh": "[km]wh",
    "kvarh": "[km]varh",
    "kvar": "kvar",
    "kva": "kva",
    "kw": "[km]w",
    "watts": "w",
    "measure": "kv",
    "amps": "A",
    "percent": "%|percent[ao]?",
}
_CLAUSE = r"(?:\d{4}/\d{4}/[a-z]+[ :])?(?:(?:[a-z]|[ivx]+)(?:\.\w+)+|\d+(?:\.\w{1,2}){2,})"
_END = r"(?![\w/]|-\w)"
_VALUES = {
    kind: re.compile(f"(?:{looks}){_END}")
    for kind, looks in {
        "quoted": '["„“][^"„“”]+["“”]',
        "filler": r"s\. ?r\. ?o\.?|a\. ?s\.",
        "span": periods.RANGE.pattern,
        "period": periods.SINGLE.pattern,
        "clauses": rf"{_CLAUSE}(?:(?:,| and| a| ani) {_CLAUSE})*",
        "number_of_decision": r"\d{4}/\d{4}/[a-z]+",
        "istic": r"\d ?[x×*] ?\d+(?:[.,]\d+)?(?: ?A|a)?",
        "sadzba": r"[cdx]\d\d?(?:-[a-z\d]+)?(?: aktiv)?",
        "level": "vvn|vn|nn",
        **{kind: rf"{_NUMBER} ?(?:{unit})" for kind, unit in UNITS.items()},
        "euros": rf"[-−]?(?:€|eur) ?{_NUMBER}",
        "number": _NUMBER,
    }.items()
}
# As a decision cites itself: “časť A. článok I. písm. g) bod 2”.
_CITED = r"casti? ([ab])\.?,? (?:clan\w+|cl\.) ([ivx]+)\b\.?(?:,? pism\w*\.? ([a-z])\)?(?!\w))?"
_CITED += r"(?:,? bod\w* (\d+(?:\.\d+)*))?"
_LEVELS, _VOLTAGE = {"110": "VVN", "22": "VN"}, r"\w*[- ](?:napat\w+|voltage)"
_METERING = r"(?:meran\w+|metering)(?: (?:je|is|of))?(?: typ[ue]?)? ([abc])\b|type ([abc]) metering"
_WITH_VAT = r"(?:with|including|incl\.?|s|vratane) ([\d.,]+ ?%) (?:vat|dph)\b"
# Values that a listed step writes in another way.
_REWORDED: dict[str, Callable[[re.Match[str]], dict[str, str]]] = {
    _METERING: lambda it: {"metering": (it[1] or it[2]).upper()},
    f"(?:nizk|low){_VOLTAGE}": lambda _: {"level": "NN"},
    f"(velmi |very )?(?:vysok|high|medium){_VOLTAGE}": lambda it: {"level": "VVN" if it[1] else "VN"},
    r"(110|22|0[.,]4) ?kv\b": lambda it: {"level": _LEVELS.get(it[1], "NN"), "measure": f"{it[1]} kV"},
    _WITH_VAT: lambda it: {"gross": "gross", "percent": it[1]},
    _CITED: lambda it: {"clauses": ".".join(filter(None, [it[1].upper(), it[2].upper(), it[3], it[4]]))},
    # A breaker by its tripping curve. C25 and D25 could be rates.
    r"b(\d{1,3})\b(?!\.\w)": lambda it: {"amps": f"{it[1]} A"},
}
# “12 mesačná RK” is a type, and “12 mesačných faktúr” a count.
_SPACED_TYPE = re.compile(r"(?:(?<=\b[13])|(?<=\b12)) (?=mesacn(?:a|u|ou|ej)\b(?! (?:fakt|zal)))")
_SPELT_OUT = [
    (re.compile(rf"(?<=\d)[- ]?(?:{spelt})\b"), f" {symbol}")
    for spelt, symbol in {
        r"amps?|amper[a-z]*": "A",
        r"kilowatt[- ]?(?:hours?|hodin[ay]?)": "kWh",
        r"megawatt[- ]?(?:hours?|hodin[ay]?)": "MWh",
        r"kilowatt(?:s|y|ov)?": "kW",
        r"megawatt(?:s|y|ov)?": "MW",
        r"per cent": "%",
    }.items()
]
_AMPS = re.compile(r"(?<=\d)( ?)A(?!\.?\w)")


def prepared(text: str) -> tuple[str, str]:
    """The text with symbols for its units, and the same folded, letter for letter."""
    for spelt, symbol in _SPELT_OUT:
        for found in reversed(list(spelt.finditer(fold(text)))):
            text = text[: found.start()] + symbol + text[found.end() :]
    # Only its capital tells the ampere from the Slovak “and”.
    letters = list(fold(text))
    for found in _AMPS.finditer(text):
        letters[found.end() - 1] = "A"
    return text, _SPACED_TYPE.sub("-", "".join(letters))


def value_at(text: str, folded: str, place: int) -> tuple[Part | None, int]:
    for pattern, kinds_in in _REWORDED.items():
        if found := re.compile(pattern).match(folded, place):
            return Part(text[place : found.end()], kinds_in(found)), found.end()
    for kind, looks in _VALUES.items():
        if found := looks.match(folded, place):
            written = text[place : found.end()]
            kind = "day" if kind == "period" and periods.is_day(written) else kind.replace("euros", "money")
            kinds = [kind]
            if kind in ("period", "span"):
                kinds.append("year" if periods.is_year(written) else "part_of_year")
            kinds += ["month_list"] * periods.is_list(written)
            return Part(written, dict.fromkeys(kinds, written)), found.end()
    return None, place
