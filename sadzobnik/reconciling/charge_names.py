"""What operators call the charges on their invoices."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from sadzobnik.domain.trace.phrases import Code
from sadzobnik.files.tables.titles import fold

# Fees and goods that borrow the words of a charge, such as the restoring of distribution.
_NO_CHARGE = r"pripojen|odpojen|obnoven|prerusen|vymen|montaz|upomienk|urok|zaloh|preddav|silov|spotrebn"
# A later charge of an invoice is often named after an earlier one, so the later ones are tried first.
_LATER = [code for code in reversed(Code) if code.place > Code.straty.place]
_EARLIER = [code for code in reversed(Code) if code.place <= Code.straty.place]
# A name is the first of these for which it has every mark.
_MARKED: tuple[tuple[Code | None, tuple[str, ...]], ...] = (
    (None, (_NO_CHARGE,)),
    *((code, code.declaration.marks) for code in _LATER),
    # An excess or a loss of some other kind.
    (None, (r"prekroc|excess|jalov|transformacn",)),
    *((code, code.declaration.marks) for code in _EARLIER),
    # Any line of such an invoice may say "distribution", so the word counts only where no other does.
    (Code.distribucia, (r"distribuci|distr\b|distribution",)),
)
_WITH_VAT = re.compile(r"\b((s|vratane|vr|with|including|incl) (dph|vat)|(k|na) uhrad\w+)\b")
# Words that say what a line leaves out or includes, and not what it is.
_ASIDE = re.compile(r"\b(bez|s|so|vratane|vr|without|with|including|incl) (dph|vat|strat\w*|losses)\b")
_TOTAL = re.compile(
    r"\b(spolu|celkom|celkov\w+|(medzi)?sucet|(sub)?total|zaklad (dane|dph)|(k|na) uhrad\w+)\b"
)
_BANDS = {
    "VT": re.compile(r"\b(vt|vysok\w+ (tarif|pasm)\w+)\b"),
    "NT": re.compile(r"\b(nt|nizk\w+ (tarif|pasm)\w+)\b"),
}


class Named(NamedTuple):
    code: Code | None
    band: str | None
    is_total: bool
    with_vat: bool


def named(name: str, declared: Sequence[Code] = ()) -> Named:
    """A charge that a rulebook `declared` is known by its code, its label or a synonym, as whole words."""
    found = _among_members(name)
    folded = fold(name)
    names = {fold(each): code for code in declared for each in code.names}
    for own in sorted(filter(None, names), key=len, reverse=True):
        # One word in a longer name is too little to outweigh a member of `Code`.
        if f" {own} " in f" {folded} " and (" " in own or own == folded or found.code is None):
            rest = _among_members(f" {folded} ".replace(f" {own} ", " x ", 1))
            return Named(names[own], None, rest.is_total, rest.with_vat)
    return found


@lru_cache(maxsize=1024)
def _among_members(name: str) -> Named:
    folded = fold(name)
    words = _ASIDE.sub("", folded)
    rest = _TOTAL.sub("", words)
    code = next((code for code, marks in _MARKED if all(re.search(rf"\b({m})", rest) for m in marks)), None)
    bands = [band for band, pattern in _BANDS.items() if code is Code.distribucia and pattern.search(rest)]
    # Letters of another alphabet fold to nothing, and yet they name something.
    unnamed = rest.strip() in ("", "suma", "cena") and (bool(folded) or not any(map(str.isalpha, name)))
    is_total = rest != words or unnamed
    return Named(code, bands[0] if len(bands) == 1 else None, is_total, bool(_WITH_VAT.search(folded)))
