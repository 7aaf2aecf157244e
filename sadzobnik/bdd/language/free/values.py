"""The figures, days, rates and clauses in a freely written step, known by their shape."""

import re

from attrs import define

from .. import periods
from ..notation import fold


@define
class Part:
    text: str
    # All that it can be, each with the value that it has as that.
    kinds: dict[str, str]
    # The preposition as frames know it, and the list in which it is.
    preposition: str = ""
    after: str = ""

    @property
    def is_value(self) -> bool:
        return any(map(str.isdigit, self.text))

    def has(self, *kinds: str) -> bool:
        return not self.kinds.keys().isdisjoint(kinds)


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
_METERING = re.compile(
    r"(?:meran\w+|metering)(?: (?:je|is|of))?(?: typ[ue]?)? ([abc])\b|type ([abc]) metering"
)
_LEVEL = re.compile(r"(velmi |very )?(vysok|nizk|high|medium|low)\w*[- ](?:napat\w+|voltage)")
_WITH_VAT = re.compile(r"(?:with|including|incl\.?|s|vratane) ([\d.,]+ ?%) (?:vat|dph)\b")
# As a decision cites itself: “časť A. článok I. písm. g) bod 2”.
_SPELT_CLAUSE = re.compile(
    r"casti? ([ab])\.?,? (?:clan\w+|cl\.) ([ivx]+)\b\.?"
    r"(?:,? pism\w*\.? ([a-z])\)?(?!\w))?(?:,? bod\w* (\d+(?:\.\d+)*))?"
)
_VOLTAGE = re.compile(r"([\d.,]+) ?kv\b")
_LEVELS = {"110": "VVN", "22": "VN", "0.4": "NN"}
# A breaker by its tripping curve. C25 and D25 could be rates.
_CURVE = re.compile(r"b(\d{1,3})\b(?!\.\w)")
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
    if found := _METERING.match(folded, place):
        return Part(text[place : found.end()], {"metering": (found[1] or found[2]).upper()}), found.end()
    if found := _LEVEL.match(folded, place):
        level = "NN" if found[2] in ("nizk", "low") else "VVN" if found[1] else "VN"
        return Part(text[place : found.end()], {"level": level}), found.end()
    if (found := _VOLTAGE.match(folded, place)) and (known := _LEVELS.get(found[1].replace(",", "."))):
        return Part(written := text[place : found.end()], {"level": known, "measure": written}), found.end()
    if found := _WITH_VAT.match(folded, place):
        return Part(text[place : found.end()], {"gross": "gross", "percent": found[1]}), found.end()
    if found := _SPELT_CLAUSE.match(folded, place):
        part, article, *rest = filter(None, found.groups())
        clause = ".".join([part.upper(), article.upper(), *rest])
        return Part(text[place : found.end()], {"clauses": clause}), found.end()
    if found := _CURVE.match(folded, place):
        return Part(text[place : found.end()], {"amps": f"{found[1]} A"}), found.end()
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
