"""For a host's forms: the keys that a rate or a request takes, and the words that a key may have."""

from collections.abc import Iterator

from sadzobnik.domain.basics.messages import Catalogue
from sadzobnik.domain.equipment import PLECHY, SOURCES
from sadzobnik.domain.events import REASONS, WAIVERS
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.rozhodnutie import Sustava
from sadzobnik.domain.sadzba import Sadzba
from sadzobnik.domain.skusobna_prevadzka import PURPOSES
from sadzobnik.domain.vyklad import CHOICES, meaning
from sadzobnik.domain.zmluva import METERING

from .phrases import Detail
from .plain_phrases import Choice

__all__ = ["ALWAYS", "INTERPRETATIONS", "choices_of", "keys_by_rate", "keys_by_request", "meaning"]

INTERPRETATIONS = tuple(f"vyklad.{name}" for name in CHOICES)
ALWAYS = ("id", "since", "until", "granted", *INTERPRETATIONS)
_PLANT = {f"odovzdavacie_miesto.{key}" for key in ("id", "mrk_kw", "installed_kw", "source")}
_TRANSFORMER = {f"transformer.{key}" for key in ("losses_pct", "kva", "kv", "plechy", "compensated")}
_EQUIPMENT = {"storage", "charger", "two_band_meter", "electric_heating", "facts"}
_WORDS = {
    "rk.months": ("12", "3", "1"),
    "metering": METERING,
    "transformer.plechy": PLECHY,
    "odovzdavacie_miesto.source": SOURCES,
    "reason": REASONS,
    "purpose": PURPOSES,
    "what": WAIVERS,
}


def choices_of(key: str) -> dict[str, Catalogue]:
    """Each value of a key, with its words. An interpretation's default is the first."""
    last = key.rpartition(".")[2]
    if key in INTERPRETATIONS:
        return {choice: meaning(last, choice) for choice in CHOICES[last]}
    words = Choice.__members__ | Detail.__members__
    return {choice: words[f"{last}_{choice}"] for choice in _WORDS[key]}


def keys_by_rate(sustava: Sustava) -> dict[str, set[str]]:
    """Each rate of any decision of the network, with the dotted keys that bear on it."""
    found: dict[str, set[str]] = {}
    for _, decision in reversed(sustava.reigns):
        for name, rate in decision.sadzby.items():
            found.setdefault(name, set()).update(_keys(rate))
    return found


def _keys(rate: Sadzba) -> Iterator[str]:
    yield from ALWAYS
    yield from ["rk.kw", "rk.a" if rate.level == "NN" else "rk.months"] * rate.has_rk
    if rate.distribucia is None:
        yield from ("installed_w", "occasional")
        return
    if rate.level != "NN":
        yield "mrk_kw"
    else:
        yield "metering"
        yield from ["istic", "fallback_istic"] * (rate.needs_breaker or not rate.household)
    yield from _PLANT
    provided = ("agreed_cos_phi", "vulnerable", "nadstandard", *_TRANSFORMER)
    yield from (key for key in provided if rate.provides(key.partition(".")[0]))


def keys_by_request(point: OdberneMiesto) -> tuple[dict[str, set[str]], dict[str, set[str]]]:
    """The keys of each kind of event at this point, and the further ones of a change to each rate."""
    zmluva = point.latest_era.zmluva
    rates = {
        name: {k for k in keys if k.startswith("rk.")} for name, keys in keys_by_rate(point.sustava).items()
    }
    rk, days = rates.get(zmluva.sadzba, set()), {"requested", "effective"}
    mrk = {"mrk_kw"} if zmluva.mrk_kw else {"istic", "revizna_sprava"}
    kinds = {
        "change_rk": days | (rk or {"rk.kw"}),
        "change_sadzba": days | {"sadzba", "reason"},
        "change_mrk": days | rk | mrk | ({"feed_mrk_kw"} if zmluva.odovzdavacie_miesto else set()),
        "skusobna_prevadzka": days | {"until", "purpose"},
        "extend_skusobna_prevadzka": {"requested", "until"},
        "install": {"effective", *_PLANT, *_EQUIPMENT},
        "terminate": days,
        "waive": {"what", "month", "requested"},
        "confirm_ancillary": {"month", "requested"},
        "capacitor_report": {"requested"},
        "compensation_outage": {"effective", "until", "kvar"},
    }
    return kinds, rates
