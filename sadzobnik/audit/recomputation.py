"""A record made again from its inputs."""

from collections.abc import Callable, Mapping
from typing import Any

import msgspec

from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import each, one_of, to_count, to_text
from sadzobnik.domain.faktura import Faktura
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.trakcna_skupina import TrakcnaSkupina
from sadzobnik.files.objects import Table, read_list, reader, with_keys
from sadzobnik.files.points import point_from_dict
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports.results import result_from_dict

from .corrections import Billed, Correcting
from .inputs import INPUTS, levies_of, period_from_dict
from .record import bill_record, settle_record, traction_record


def recompute(record: Mapping[str, Any], rulebooks: Rulebooks) -> Table:
    with located("kind"):
        kind = one_of(INPUTS)(record.get("kind"))
    required, optional = INPUTS[kind]
    # What a correction corrects is given, and stands in its result.
    billed = read_list(_invoice, record.get("billed"), "billed") if kind == "correction" else ()
    with located("inputs"):
        inputs = with_keys(record.get("inputs"), required + optional, required)
        fresh: Table = msgspec.json.decode(_remade(kind, inputs, billed, rulebooks))
    return fresh


def _invoice(data: Any) -> Faktura:
    return result_from_dict(Faktura, data)


def _remade(kind: str, inputs: Table, billed: tuple[Faktura, ...], rulebooks: Rulebooks) -> bytes:
    def read_point(data: Any) -> OdberneMiesto:
        # Replay itself says which rulebooks are absent, and what difference that makes.
        return point_from_dict(data | {"rulebooks": None} if isinstance(data, dict) else data, rulebooks)

    def read(key: str, reading: Callable[[Any], object]) -> Any:
        with located(key):
            return reading(inputs[key]) if key in inputs else None

    point = read("point", read_point)
    group = read("points", lambda items: TrakcnaSkupina(read_list(read_point, items, "")))
    peaks = read("peaks", lambda items: read_list(reader(Odpocet), items, ""))
    period, odvody = read("period", period_from_dict), levies_of(inputs, rulebooks)
    match kind:
        case "bill":
            return bill_record(point, period, odvody=odvody)
        case "settle":
            year, as_sadzba = read("year", to_count), read("as_sadzba", to_text)
            return settle_record(point, year, as_sadzba=as_sadzba, period=period)
        case "traction":
            return traction_record(group, peaks)
    if not (point or group):
        raise InputError(Problem.missing(), "point")
    corrected = Billed(billed, read("corrects", each(to_text)) or ())
    return Correcting.of(point or group, corrected, period, odvody, peaks).record()
