"""The forms of a point: its contract, a reading and a request, and the fields that each rate needs."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from sadzobnik import OdberneMiesto, Period, Rulebooks, Sadzba, Sustava
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.equipment import PLECHY, SOURCES
from sadzobnik.domain.events import REASONS, WAIVERS
from sadzobnik.domain.skusobna_prevadzka import PURPOSES
from sadzobnik.domain.vyklad import CHOICES, meaning
from sadzobnik.domain.zmluva import METERING
from sadzobnik.reports.phrases import Detail

from ..fields import Field, flat, keyed
from .phrases import Choice, Said


def _choice(key: str, choices: Iterable[str]) -> Field:
    words, last = Choice.__members__ | Detail.__members__, key.rpartition(".")[2]
    return Field(key, "choice", {choice: words[f"{last}_{choice}"] for choice in choices})


def _vyklad(name: str, usual: str, *others: str) -> Field:
    return Field(
        f"vyklad.{name}", "choice", {each: meaning(name, each) for each in others}, meaning(name, usual)
    )


_MRK, _ISTIC = Field("mrk_kw"), Field("istic", "text")
_RK = Field("rk.kw"), _choice("rk.months", ("12", "3", "1")), Field("rk.a")
_PLANT = keyed(
    Field("odovzdavacie_miesto.id", "text"),
    Field("odovzdavacie_miesto.mrk_kw"),
    Field("odovzdavacie_miesto.installed_kw"),
    _choice("odovzdavacie_miesto.source", SOURCES),
)
_EQUIPMENT = keyed(
    *(
        Field(key, "answer", {"yes": Choice.yes, "no": Choice.no}, Choice.unchanged)
        for key in ("storage", "charger", "two_band_meter", "electric_heating")
    ),
    Field("facts", "text"),
)
USUAL = keyed(
    Field("id", "text"),
    Field("since", "date"),
    _MRK,
    _ISTIC,
    _choice("metering", METERING),
    *_RK,
    Field("installed_w"),
    Field("occasional", "flag"),
)
RARE = keyed(
    Field("until", "date"),
    Field("fallback_istic", "text"),
    Field("agreed_cos_phi"),
    Field("occasional", "flag"),
    Field("vulnerable", "flag"),
    Field("nadstandard", "flag"),
    Field("granted", "flag"),
    Field("transformer.losses_pct"),
    Field("transformer.kva"),
    Field("transformer.kv"),
    _choice("transformer.plechy", PLECHY),
    Field("transformer.compensated", "flag"),
    *_PLANT.values(),
)
VYKLAD = keyed(*(_vyklad(name, *choices) for name, choices in CHOICES.items()))
CONTRACT = USUAL | RARE | VYKLAD
ALWAYS = ("id", "since", "until", "granted", *VYKLAD)
READING = keyed(
    Field("from", "date"),
    Field("to", "date"),
    *map(Field, ("kwh", "kwh_vt", "kwh_nt", "max_kw", "feed_max_kw", "kvarh_ind", "kvarh_cap")),
)
REQUEST = keyed(
    _MRK,
    _ISTIC,
    Field("feed_mrk_kw"),
    *_RK,
    _choice("reason", REASONS),
    _choice("purpose", PURPOSES),
    _choice("what", WAIVERS),
    Field("month", "text"),
    Field("kvar"),
    *_PLANT.values(),
    *_EQUIPMENT.values(),
    Field("requested", "date"),
    Field("effective", "date"),
    Field("until", "date"),
    Field("revizna_sprava", "flag"),
)


def rk_keys(rate: Sadzba) -> list[str]:
    return ["rk.kw", "rk.a" if rate.level == "NN" else "rk.months"] if rate.has_rk else []


def _needs(rate: Sadzba) -> Iterator[str]:
    yield from (*ALWAYS, *rk_keys(rate))
    if rate.distribucia is None:
        yield from ("installed_w", "occasional")
        return
    if rate.level != "NN":
        yield "mrk_kw"
    else:
        yield "metering"
        yield from ["istic", "fallback_istic"] * (rate.needs_breaker or not rate.household)
    yield from (key for key in RARE if key in _PLANT or rate.provides(key.partition(".")[0]))


def rates_of(sustava: Sustava) -> dict[str, set[str]]:
    """Each rate of any decision of the network, with the fields that it needs."""
    found: dict[str, set[str]] = {}
    for _, decision in reversed(sustava.reigns):
        for name, rate in decision.sadzby.items():
            found.setdefault(name, set()).update(_needs(rate))
    return found


def networks(rulebooks: Rulebooks, held: Mapping[str, Any]) -> dict[str, dict[str, set[str]]]:
    """The rates of each network, the newest first. The rate that is `held` also needs all that was stated."""
    names = dict.fromkeys(decision.sustava for decision in reversed(rulebooks.decisions))
    found = {each.name: rates_of(each) for each in map(rulebooks.sustava, names) if each.reigns}
    if held.get("sustava") in found:
        found[held["sustava"]].setdefault(held["sadzba"], set(ALWAYS)).update(flat(held).keys() & CONTRACT)
    return found


def title_of(sustava: Sustava) -> Message:
    (first, _), (last, decision) = sustava.reigns[0], sustava.reigns[-1]
    return Said.network(operator=decision.operator, period=Period(first.from_, last.to))


def requests(point: OdberneMiesto) -> tuple[dict[str, set[str]], dict[str, set[str]]]:
    """The fields of each kind of request, and the further ones of a change to each rate."""
    needs, zmluva = rates_of(point.sustava), point.latest_era.zmluva
    rates = {name: {key for key in keys if key.startswith("rk.")} for name, keys in needs.items()}
    rk, days = rates.get(zmluva.sadzba, set()), {"requested", "effective"}
    mrk = {"mrk_kw"} if zmluva.mrk_kw else {"istic", "revizna_sprava"}
    kinds = {
        "change_rk": days | (rk or {"rk.kw"}),
        "change_sadzba": days | {"sadzba", "reason"},
        "change_mrk": days | rk | mrk | ({"feed_mrk_kw"} if zmluva.odovzdavacie_miesto else set()),
        "skusobna_prevadzka": days | {"until", "purpose"},
        "extend_skusobna_prevadzka": {"requested", "until"},
        "install": {"effective", *_PLANT, *_EQUIPMENT},
        "terminate": {"requested", "until"},
        "waive": {"what", "month", "requested"},
        "confirm_ancillary": {"month", "requested"},
        "capacitor_report": {"requested"},
        "compensation_outage": {"effective", "until", "kvar"},
    }
    return kinds, rates
