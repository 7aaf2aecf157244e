"""The table of power factors, whose rows decisions print in one, two or four columns."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise

from attrs import frozen

from .tokens import Token

_RATIO, _COS, _SHARE = (re.compile(each) for each in (r"\d\.\d{3}", r"\d\d?\.\d\d", r"\d{1,3}(\.\d\d?)?"))
_NONE = ("-", "x")
_STEP, _FEWEST = Decimal("0.001"), 5


@frozen
class Band:
    low: Token
    high: Token
    cos_phi: Token
    surcharge: Token | None


@frozen
class Bands:
    # In rising order, with no gap.
    rows: Sequence[Band] = ()
    # The surcharge above the last of them.
    beyond: Token | None = None


def without_bands(tokens: Sequence[Token]) -> tuple[list[Token], Bands]:
    """The table, and the other tokens. Rows that make no table stay among the tokens."""
    found = list(_rows(tokens))
    rows = sorted((band for _, band in found), key=lambda band: band.low.value)
    if len(rows) < _FEWEST or not all(_follows(*pair) for pair in pairwise(rows)):
        return list(tokens), Bands()
    last = _last_row(tokens, rows[-1])
    taken = {*last, *(n for places, _ in found for n in places)}
    others = [token for n, token in enumerate(tokens) if n not in taken]
    return others, Bands(rows, tokens[last[-1]] if last else None)


def _last_row(tokens: Sequence[Token], highest: Band) -> range:
    for above, below in ((["vyssi", "ako"], ["nizsi", "ako"]), ([">"], ["<"])):
        row = [*above, highest.high.value, *below, highest.cos_phi.value]
        for n in (n for n in range(len(tokens) - len(row)) if tokens[n].key == above[0]):
            *cells, share = tokens[n : n + len(row) + 1]
            if [cell.value or cell.key for cell in cells] == row and _SHARE.fullmatch(share.value):
                return range(n, n + len(row) + 1)
    return range(0)


def _rows(tokens: Sequence[Token]) -> Iterator[tuple[range, Band]]:
    for n in range(len(tokens) - 4):
        low, dash, high, cos_phi, last = tokens[n : n + 5]
        if dash.key == "-" and _RATIO.fullmatch(low.value) and _RATIO.fullmatch(high.value):
            is_priced = bool(_SHARE.fullmatch(last.value))
            if _COS.fullmatch(cos_phi.value) and (is_priced or last.key in _NONE or last.starts_line):
                size = 5 if is_priced or last.key in _NONE else 4
                yield range(n, n + size), Band(low, high, cos_phi, last if is_priced else None)


def _follows(before: Band, band: Band) -> bool:
    if Decimal(band.low.value) - Decimal(before.high.value) != _STEP:
        return False
    return bool(band.surcharge) or not before.surcharge
