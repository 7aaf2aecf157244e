"""The inputs in a record: only those that its result depends on, and the way back from them."""

from collections.abc import Sequence
from datetime import date
from typing import Any, TypeVar

from attrs import evolve

from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import each, to_count, to_period
from sadzobnik.domain.faktura import Faktura
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.odvody import Dph, Odvod, Odvody
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.domain.trakcna_skupina import TrakcnaSkupina
from sadzobnik.files import levies
from sadzobnik.files.objects import Table, read_list, with_keys, writer
from sadzobnik.files.points import point_to_dict
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports import shapes
from sadzobnik.reports.arguments import require
from sadzobnik.reports.data import text_json
from sadzobnik.reports.results import shaped

from .narrowing import Check, behind_invoices
from .phrases import Found

D = TypeVar("D", Odvod, Dph)
# What the meter files warned of: as they said it, or as a record kept it.
Warnings = Sequence[Message | shapes.MeterWarning]
_LEVIES = ("levies", "levy_places")
# By kind of record: the inputs that it must have, and those that it may.
INPUTS = {
    "bill": (("point",), ("period", *_LEVIES, "warnings")),
    "settle": (("point", "year"), ("as_sadzba", "period", "warnings")),
    "traction": (("points", "peaks"), ("warnings",)),
    "correction": (("period",), ("point", *_LEVIES, "points", "peaks", "corrects", "warnings")),
}
_LAST_PLACE = 200_000
# These hold the places of entries that a record left out. No decision reaches back to their day.
_NEVER = date(1900, 1, 1)
_IDLE = {
    "levies": Odvod(from_=_NEVER, to=_NEVER, code="njf", eur_per_mwh=0, sustava="-"),
    "vat": Dph(from_=_NEVER, to=_NEVER, percent=0),
}


def bill_inputs(
    point: OdberneMiesto,
    period: Period | None,
    odvody: Odvody | None,
    invoices: Sequence[Faktura],
    also: Check = lambda _: True,
) -> Table:
    """`also` is what else must hold of the point once it is narrowed."""
    billed = Period(invoices[0].period.from_, invoices[-1].period.to) if invoices else None
    if period is not None:
        point = behind_invoices(
            point, period, lambda less: less.bill(period, odvody=odvody) == [*invoices] and also(less)
        )
    inputs: Table = {"point": point_to_dict(point)}
    if period is not None:
        inputs["period"] = period_to_dict(period)
    if odvody is not None and billed is not None:
        inputs |= levy_inputs(odvody, point, billed)
    return inputs


def group_inputs(group: TrakcnaSkupina, peaks: Sequence[Odpocet]) -> Table:
    # The group pays on its own peaks, whatever each member's meter read.
    points = [{k: v for k, v in point_to_dict(point).items() if k != "readings"} for point in group.points]
    return {"points": points, "peaks": list(map(writer(Odpocet), peaks))}


def levy_inputs(odvody: Odvody, point: OdberneMiesto, days: Period) -> Table:
    """The entries that can serve this point on these days, with no other customer's id.

    Traces name an entry by its place in the levy file, so the places are kept where they would shift.
    """
    id, network = point.id, point.sustava.name
    # A code that only another network's rulebook declares would be unknown where the record is replayed.
    known = {*Code, *point.sustava.declared}
    vat = [
        evolve(rate, codes=tuple(filter(known.__contains__, rate.codes))) if rate.codes else rate
        for rate in odvody.vat
    ]
    serving = [n for n in _in_force(vat, days) if vat[n].codes or not odvody.vat[n].codes]
    places = {
        "levies": [
            n
            for n in _in_force(odvody.levies, days)
            if (levy := odvody.levies[n]).sustava in (None, network) and (not levy.ids or id in levy.ids)
        ],
        # With no rate at all, an invoice would say that none was supplied.
        "vat": serving or [0] * bool(odvody.vat),
    }
    table: Table = {"format": levies.FORMAT}
    if places["levies"]:
        own = (odvody.levies[n] for n in places["levies"])
        table["levies"] = [writer(Odvod)(evolve(levy, ids=(id,)) if levy.ids else levy) for levy in own]
    if places["vat"]:
        table["vat"] = [writer(Dph)(vat[n]) for n in places["vat"]]
    shifted = {key: kept for key, kept in places.items() if kept and kept[-1] >= len(kept)}
    return {"levies": table, "levy_places": shifted} if shifted else {"levies": table}


def levies_of(inputs: Table, rulebooks: Rulebooks) -> Odvody | None:
    """The levies of a record or a request, each entry back in its place."""
    if inputs.get("levies") is None:
        return None
    with located("levies"):
        odvody = levies.levies_from_dict(inputs["levies"], rulebooks)
    with located("levy_places"):
        for key, places in with_keys(inputs.get("levy_places") or {}, _IDLE).items():
            with located(key):
                odvody = evolve(odvody, **{key: _placed(getattr(odvody, key), each(to_count)(places), key)})
    return odvody


def warning_inputs(warnings: Warnings) -> Table:
    require("warnings", warnings, list, tuple)
    for warning in warnings:
        require("warnings", warning, Message, shapes.MeterWarning)
    kept = (shapes.MeterWarning(x.code, text_json(x)) if isinstance(x, Message) else x for x in warnings)
    return {"warnings": list(dict.fromkeys(kept))}


def warnings_of(inputs: Table) -> Warnings:
    def read(each: Any) -> shapes.MeterWarning:
        return shaped(each, shapes.MeterWarning)

    return read_list(read, inputs.get("warnings") or (), "warnings")


def period_to_dict(days: Period) -> Table:
    return {"from": days.from_, "to": days.to}


def period_from_dict(data: object) -> Period:
    days = with_keys(data, ("from", "to"), ("from", "to"))
    return to_period((days["from"], days["to"]))


def _in_force(entries: Sequence[D], days: Period) -> list[int]:
    return [n for n, entry in enumerate(entries) if entry.from_ <= days.to and days.from_ <= entry.to]


def _placed(entries: Sequence[object], places: Sequence[int], key: str) -> Any:
    if not places or not len(set(places)) == len(places) == len(entries) or max(places) > _LAST_PLACE:
        raise InputError(Found.bad_places())
    by_place = dict(zip(places, entries, strict=True))
    return tuple(by_place.get(n, _IDLE[key]) for n in range(max(places) + 1))
