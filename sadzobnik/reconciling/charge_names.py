"""What operators call the charges on their invoices."""

import re
from functools import lru_cache
from typing import NamedTuple

from sadzobnik.domain.trace.phrases import Code
from sadzobnik.files.tables.titles import fold

# Patterns over folded words. A name is the first charge for which it has every pattern.
_EXCESS, _MRK = r"prekroc|excess", r"mrk\b|max\w* (rez|rk\b)"
_CHARGES: tuple[tuple[Code | None, *tuple[str, ...]], ...] = (
    # Fees and goods that borrow the words of a charge, such as the restoring of distribution.
    (None, r"pripojen|odpojen|obnoven|prerusen|vymen|montaz|upomienk|urok|zaloh|preddav|silov|spotrebn"),
    (Code.dph, r"dph\b|vat\b|dan z pridanej"),
    (Code.njf, r"njf\b|jadrov|nuclear"),
    (Code.tss, r"tss\b|syst\w* (sluzb|services)"),
    (Code.tps, r"tps\b|prev\w* syst|system operation"),
    (Code.prekrocenie_mrk_odm, _EXCESS, _MRK, r"odovzd|dodavk|odm\b|feed"),
    (Code.prekrocenie_mrk, _EXCESS, _MRK),
    (Code.prekrocenie_rk, _EXCESS, r"rk\b|rez\w* kap"),
    (Code.ucinnik, r"ucinnik|cos\b|power factor"),
    (Code.jalova_dodavka, r"jalov|reactive", r"dodav|dodan|kapacitn|supply"),
    (None, rf"{_EXCESS}|jalov|transformacn"),
    (Code.straty, r"strat(y|ach)?\b|losses"),
    (Code.distribucia, r"variabiln|za pracu|za distribuovan"),
    (Code.pristup, r"pristup|rez\w* (kap|vykon)|rk\b|istic|pevn|fixn|stal[ay]\b|za vykon|capacity|fixed"),
    (Code.pristup, r"mesacn\w* (plat|popl)|za odberne miesto"),
    (Code.distribucia, r"distribuci|distr\b|distribution"),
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


@lru_cache(maxsize=1024)
def named(name: str) -> Named:
    folded = fold(name)
    words = _ASIDE.sub("", folded)
    rest = _TOTAL.sub("", words)
    code = next((code for code, *marks in _CHARGES if all(re.search(rf"\b({m})", rest) for m in marks)), None)
    bands = [band for band, pattern in _BANDS.items() if code is Code.distribucia and pattern.search(rest)]
    # Letters of another alphabet fold to nothing, and yet they name something.
    unnamed = rest.strip() in ("", "suma", "cena") and (bool(folded) or not any(map(str.isalpha, name)))
    is_total = rest != words or unnamed
    return Named(code, bands[0] if len(bands) == 1 else None, is_total, bool(_WITH_VAT.search(folded)))
