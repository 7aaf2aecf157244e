"""A table's cell or title in a writer's own words, such as “tarifa za straty pri distribúcii”."""

from collections.abc import Iterable
from typing import TypeVar

from sadzobnik.domain.basics.messages import Catalogue, Language

from .free.pairing import paired
from .free.parts import scan
from .free.values import IDLE
from .notation import find, pick

C = TypeVar("C", bound=Catalogue)
# The names that a kind of word can stand for, whichever of them the table has.
_NAMES = {
    "rk": ("pristup", "rk__kw"),
    "mrk": ("mrk_kw",),
    "breaker": ("pristup", "istic"),
    "peak": ("max_kw",),
    "power": ("pristup",),
    "feed_peak": ("feed_max_kw",),
    "vt": ("kwh_vt",),
    "nt": ("kwh_nt",),
    "draw": ("kvarh_ind",),
    "supply": ("kvarh_cap", "jalova_dodavka"),
    "ucinnik": ("ucinnik", "cos"),
    "months_1": ("period",),
    "each_month": ("period",),
    "net": ("net", "amount"),
    "gross": ("gross",),
}
# These name something only where nothing else does.
_VAGUE = {
    "energy": ("kwh",),
    "rate": ("sadzba",),
    "network": ("sustava",),
    "amount": ("amount",),
    "total": ("amount",),
    "line": ("charge",),
    **dict.fromkeys(("reading", "penalty", "agreed", "tariff"), ()),
    "bill": (),
}
_TOTALS = ("net", "gross", "total")


class Title(Catalogue):
    """Names of keys in a table, which in a sentence would be taken for its own words."""

    since = (
        "(from|since|start( date|)|valid from|contract start)",
        "((platnosť |platí |zmluva |)od|začiatok( zmluvy| odberu|)|dátum začiatku)",
    )
    until = "(until|to|end( date|)|contract end)", "((platnosť |platí |zmluva |)do|koniec( zmluvy| odberu|))"
    metering = "(metering type|type of metering)", "typ merania"
    rk__months = (
        "(RK term|type of RK|reserved capacity type)",
        "typ rezervovanej kapacity",
    )


def named(text: str, words: Iterable[C], lang: Language) -> C:
    known = {word.name: word for word in words}
    if found := find(text, known.values()):
        return found
    if (title := find(text, Title)) and title.name in known:
        return known[title.name]
    parts = [part for part in paired(scan(text, lang)) if IDLE.isdisjoint(part.kinds)]
    # slots.py sees to the “monthly” of a fee.
    parts = [it for it in parts if not (it.has("each_month") and any(each.has("pristup") for each in parts))]
    telling = [part for part in parts if "charge" in part.kinds or part.kinds.keys().isdisjoint(_VAGUE)]
    meant = {
        next((name for kind in part.kinds for name in _names(kind) if name in known), None)
        for part in telling or parts
        if telling or any(map(_names, part.kinds.keys() & _VAGUE))
    }
    if len(meant) == 1 and (name := meant.pop()):
        return known[name]
    return pick(text, known.values(), lang)


def total_named(text: str, lang: Language) -> str:
    """`net`, `gross` or `total` for the row that sums a table up, and else nothing."""
    parts = [part for part in scan(text, lang) if IDLE.isdisjoint(part.kinds)]
    kinds = {next((kind for kind in (*_TOTALS, "amount") if kind in part.kinds), None) for part in parts}
    if None in kinds or {"net", "gross"} <= kinds:
        return ""
    return next((kind for kind in _TOTALS if kind in kinds), "")


def _names(kind: str) -> tuple[str, ...]:
    return (_NAMES | _VAGUE).get(kind, (kind,) if kind != "charge" else ())
