"""The unit that a text prints with a number."""

import re
from collections.abc import Sequence

from .tokens import Token

# Each unit that a price may be per, as a token has it, and what it measures.
_MEASURES = {
    **dict.fromkeys(("w", "kw", "mw", "a", "kva"), "power"),
    **dict.fromkeys(("kwh", "mwh", "kvarh", "mvarh"), "energy"),
    **dict.fromkeys(("d", "mes", "rok"), "time"),
}
_SAME = {"mesiac": "mes", "mesacne": "/ mes", "rocne": "/ rok", "month": "mes", "year": "rok", "day": "d"}
_PRICE = re.compile(rf"€(?: (?:/|za) (?:{'|'.join(_MEASURES)})\b)*")
_AMOUNT = re.compile(r"(?:[km]?wh?|[km]varh)\b|[%‰]")


def other_unit(tokens: Sequence[Token], at: int, clause: range, unit: str) -> str | None:
    """The printed unit of the number that ends at a token, if it cannot be `unit`.

    It is the one after the number, or else one before it in its clause, as in a table's head.
    """
    after = _keys(tokens[at + 1 : min(at + 8, clause.stop)])
    if not unit.startswith("EUR"):
        found = _AMOUNT.match(after)
        is_other = found and _AMOUNT.fullmatch(unit.lower()) and found[0] != unit.lower()
        return _spelt(found[0]) if found and is_other else None
    own = {_SAME.get(part, part) for part in unit.lower().split("/")[1:]}
    if found := _PRICE.match(after):
        printed = [found[0]]
    else:
        # A head also has the units of the other columns.
        heads = _PRICE.findall(_keys(tokens[clause.start : at]))
        printed = [each for each in heads if _measures(_parts(each)) == _measures(own)]
    # A text may say a part of the unit in words: "za 1 A mesačne".
    if not printed or any(_parts(each) <= own or own < _parts(each) for each in printed):
        return None
    return _spelt(printed[-1])


def _spelt(keys: str) -> str:
    return re.sub(r"w|m(?=[wv])|va|\ba\b", lambda found: found[0].upper(), keys).replace(" / ", "/")


def _keys(tokens: Sequence[Token]) -> str:
    return " ".join(_SAME.get(token.key, token.key) for token in tokens)


def _parts(price: str) -> set[str]:
    return set(price.split()) & _MEASURES.keys()


def _measures(parts: set[str]) -> set[str | None]:
    return set(map(_MEASURES.get, parts))
