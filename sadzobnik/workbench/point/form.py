"""The fields of the forms, which are keys of the point file, and those that each rate needs."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from copy import deepcopy
from decimal import Decimal
from typing import Any, Literal

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, SadzobnikError, quoted
from sadzobnik.domain.basics.messages import Catalogue, Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import to_day
from sadzobnik.domain.equipment import PLECHY, SOURCES
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.rozhodnutie import Sustava
from sadzobnik.domain.sadzba import Sadzba
from sadzobnik.domain.skusobna_prevadzka import PURPOSES
from sadzobnik.domain.vyklad import CHOICES, meaning
from sadzobnik.domain.zmluva import METERING
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports.phrases import Detail

from ..visit import Visit
from .phrases import Choice, Help, Said, label_of

Table = dict[str, Any]
_ONE_MARK = re.compile(r"([1-9]\d{0,2})([.,])(\d{3})")


@frozen
class Field:
    # Dotted, as errors name it.
    key: str
    kind: Literal["text", "number", "date", "flag", "choice"] = "number"
    choices: tuple[str, ...] = ()

    @property
    def label(self) -> Catalogue | str:
        return label_of(self.key) or self.key

    @property
    def help(self) -> Catalogue | None:
        return Help.__members__.get(self._name)

    @property
    def options(self) -> dict[str, Catalogue]:
        if self._vyklad:
            return {choice: meaning(self._vyklad, choice) for choice in self.choices}
        words = Detail if self.key in ("reason", "purpose") else Choice
        return {choice: words[f"{self._name.rpartition('_')[2]}_{choice}"] for choice in self.choices}

    def read(self, stored: str) -> object:
        """A day or a number of a sound point, to be shown."""
        return to_day(stored) if self.kind == "date" else Decimal(stored)

    @property
    def blank(self) -> Catalogue | str:
        """What it means to choose nothing."""
        return meaning(self._vyklad, CHOICES[self._vyklad][0]) if self._vyklad else "–"

    @property
    def _vyklad(self) -> str:
        return self.key.partition("vyklad.")[2]

    @property
    def _name(self) -> str:
        return self.key.replace(".", "_")


def _fields(*fields: Field) -> dict[str, Field]:
    return {field.key: field for field in fields}


_MRK, _ISTIC = Field("mrk_kw"), Field("istic", "text")
_RK = Field("rk.kw"), Field("rk.months", "choice", ("12", "3", "1")), Field("rk.a")
USUAL = _fields(
    Field("id", "text"),
    Field("since", "date"),
    _MRK,
    _ISTIC,
    Field("metering", "choice", METERING),
    *_RK,
    Field("installed_w"),
    Field("occasional", "flag"),
)
RARE = _fields(
    Field("until", "date"),
    Field("fallback_istic", "text"),
    Field("agreed_cos_phi"),
    Field("vulnerable", "flag"),
    Field("nadstandard", "flag"),
    Field("granted", "flag"),
    Field("transformer.losses_pct"),
    Field("transformer.kva"),
    Field("transformer.kv"),
    Field("transformer.plechy", "choice", PLECHY),
    Field("transformer.compensated", "flag"),
    Field("odovzdavacie_miesto.id", "text"),
    Field("odovzdavacie_miesto.mrk_kw"),
    Field("odovzdavacie_miesto.installed_kw"),
    Field("odovzdavacie_miesto.source", "choice", SOURCES),
)
VYKLAD = _fields(*(Field(f"vyklad.{name}", "choice", choices[1:]) for name, choices in CHOICES.items()))
CONTRACT = USUAL | RARE | VYKLAD
ALWAYS = ("id", "since", "until", "granted", *VYKLAD)
READING = _fields(
    Field("from", "date"),
    Field("to", "date"),
    *map(Field, ("kwh", "kwh_vt", "kwh_nt", "max_kw", "feed_max_kw", "kvarh_ind", "kvarh_cap")),
)
REQUEST = _fields(
    _MRK,
    _ISTIC,
    *_RK,
    Field("reason", "choice", ("circumstances", "seasonal_appliances", "agreement")),
    Field("purpose", "choice", PURPOSES),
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
    for key in RARE:
        table = key.partition(".")[0]
        if rate.provides(table) or table == "odovzdavacie_miesto":
            yield key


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
    kinds = {
        "change_rk": rk and days | rk,
        "change_sadzba": days | {"sadzba", "reason"},
        "change_mrk": days | rk | ({"mrk_kw"} if zmluva.mrk_kw else {"istic", "revizna_sprava"}),
        "skusobna_prevadzka": rk and days | {"until", "purpose"},
        "terminate": {"effective"},
    }
    return {kind: keys for kind, keys in kinds.items() if keys}, rates


def filled(visit: Visit, fields: Iterable[Field]) -> Table:
    """What was typed, by dotted keys. An empty field states nothing."""
    return {each.key: each.kind == "flag" or visit[each.key] for each in fields if visit[each.key]}


def meant(visit: Visit, fields: Collection[Field], held: Mapping[str, Any] | None = None) -> Table:
    """What was typed, as a file has it. In Slovak 1,200 is a fraction, and 1.200 may well be a thousand."""
    found = filled(visit, fields)
    for key in (each.key for each in fields if each.kind == "number" and visit.lang == "sk"):
        if (marked := _ONE_MARK.fullmatch(typed := visit[key])) and typed != (held or {}).get(key):
            whole, mark, rest = marked.groups()
            if mark == ".":
                doubt = Problem.ambiguous_number(
                    value=quoted(typed), whole=whole + rest, decimal=f"{whole},{rest}"
                )
                raise InputError(doubt, key)
            found[key] = f"{whole}.{rest}"
    return found


def flat(data: Mapping[str, Any]) -> Table:
    found: Table = {}
    for key, value in data.items():
        is_table = isinstance(value, dict) and value
        found |= {f"{key}.{inner}": item for inner, item in value.items()} if is_table else {key: value}
    return found


def nested(values: Mapping[str, Any]) -> Table:
    found: Table = {}
    for key, value in deepcopy(values).items():
        table, dot, inner = key.partition(".")
        found[table] = {**found.get(table, {}), inner: value} if dot else value
    return found


def blamed(error: SadzobnikError | None, keys: Collection[str]) -> str | None:
    """The field that an error is about."""
    if not isinstance(error, InputError) or error.file or not error.place:
        return None
    return next((key for key in keys if error.place in (key, key.partition(".")[0])), None)
