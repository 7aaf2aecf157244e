"""The forms of a point: its contract, a reading and a request, and the fields that each rate needs."""

from collections.abc import Mapping
from typing import Any

from sadzobnik import OdberneMiesto, Period, Rulebooks, Sustava
from sadzobnik.domain.basics.messages import Message
from sadzobnik.reports.forms import ALWAYS, INTERPRETATIONS, choices_of, keys_by_rate, keys_by_request
from sadzobnik.reports.plain_phrases import Choice

from ..fields import Field, flat, keyed
from .phrases import Said


def _choice(key: str) -> Field:
    return Field(key, "choice", choices_of(key))


def _vyklad(key: str) -> Field:
    (_, usual), *others = choices_of(key).items()
    return Field(key, "choice", dict(others), usual)


_MRK, _ISTIC = Field("mrk_kw"), Field("istic", "text")
_RK = Field("rk.kw"), _choice("rk.months"), Field("rk.a")
_PLANT = keyed(
    Field("odovzdavacie_miesto.id", "text"),
    Field("odovzdavacie_miesto.mrk_kw"),
    Field("odovzdavacie_miesto.installed_kw"),
    _choice("odovzdavacie_miesto.source"),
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
    _choice("metering"),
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
    _choice("transformer.plechy"),
    Field("transformer.compensated", "flag"),
    *_PLANT.values(),
)
VYKLAD = keyed(*map(_vyklad, INTERPRETATIONS))
CONTRACT = USUAL | RARE | VYKLAD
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
    _choice("reason"),
    _choice("purpose"),
    _choice("what"),
    Field("month", "text"),
    Field("kvar"),
    *_PLANT.values(),
    *_EQUIPMENT.values(),
    Field("requested", "date"),
    Field("effective", "date"),
    Field("until", "date"),
    Field("revizna_sprava", "flag"),
)


def networks(rulebooks: Rulebooks, held: Mapping[str, Any]) -> dict[str, dict[str, set[str]]]:
    """The rates of each network, the newest first. The rate that is `held` also needs all that was stated."""
    names = dict.fromkeys(decision.sustava for decision in reversed(rulebooks.decisions))
    found = {each.name: keys_by_rate(each) for each in map(rulebooks.sustava, names) if each.reigns}
    if held.get("sustava") in found:
        found[held["sustava"]].setdefault(held["sadzba"], set(ALWAYS)).update(flat(held).keys() & CONTRACT)
    return found


def title_of(sustava: Sustava) -> Message:
    (first, _), (last, decision) = sustava.reigns[0], sustava.reigns[-1]
    return Said.network(operator=decision.operator, period=Period(first.from_, last.to))


def requests(point: OdberneMiesto) -> tuple[dict[str, set[str]], dict[str, set[str]]]:
    """The form asks for a contract's last day, which a file calls the day on which its end takes effect."""
    kinds, rates = keys_by_request(point)
    return kinds | {"terminate": {"requested", "until"}}, rates
