"""The audit record: a result, all that it was computed from, and a seal over both."""

from base64 import b64encode
from collections.abc import Iterable, Sequence
from hashlib import sha256

from sadzobnik import version
from sadzobnik.domain.basics.values import to_period
from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.faktura import Faktura
from sadzobnik.domain.odberne_miesto import OdberneMiesto, Span
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.odvody import Odvody
from sadzobnik.domain.rozhodnutie import Sustava
from sadzobnik.domain.trakcna_skupina import TrakcnaSkupina
from sadzobnik.files.objects import Table
from sadzobnik.files.points import point_to_dict
from sadzobnik.reports.arguments import require
from sadzobnik.reports.data import encode, invoices_json, settlement_json

from .inputs import Warnings, bill_inputs, group_inputs, period_to_dict, warning_inputs
from .narrowing import behind_settlement

FORMAT = 1
# The keys that say where the result came from. The others, but for `seal`, are the result.
HEAD = ("format", "kind", "engine", "rulebooks", "inputs")


def bill_record(
    point: OdberneMiesto, period: Span | None = None, *, odvody: Odvody | None = None, warnings: Warnings = ()
) -> bytes:
    """Bills the point, and returns the record as one line of UTF-8 JSON.

    `warnings` are those of the meter files, which the record keeps beside the readings made from them.
    """
    require("point", point, OdberneMiesto)
    require("odvody", odvody, Odvody, optional=True)
    return record_of(point, period, odvody, point.bill(period, odvody=odvody), warnings)


def record_of(
    point: OdberneMiesto,
    period: Span | None,
    odvody: Odvody | None,
    invoices: Iterable[Faktura],
    warnings: Warnings = (),
) -> bytes:
    """The same, for a caller that already holds `point.bill(period, odvody=odvody)`."""
    billed = list(invoices)
    inputs = bill_inputs(point, None if period is None else to_period(period), odvody, billed)
    return sealed("bill", point.sustava, inputs, invoices_json(point.id, billed), warnings)


def settle_record(
    point: OdberneMiesto,
    year: int,
    *,
    as_sadzba: str | None = None,
    period: Span | None = None,
    warnings: Warnings = (),
) -> bytes:
    """Settles the year, and returns the record as one line of UTF-8 JSON."""

    def settled(each: OdberneMiesto) -> Settlement:
        return each.settle(year, as_sadzba=as_sadzba, period=period)

    require("point", point, OdberneMiesto)
    require("as_sadzba", as_sadzba, str, optional=True)
    settlement = settled(point)
    needed = behind_settlement(point, settlement, lambda less: settled(less) == settlement)
    inputs: Table = {"point": point_to_dict(needed), "year": settlement.year}
    if as_sadzba is not None:
        inputs["as_sadzba"] = as_sadzba
    if period is not None:
        inputs["period"] = period_to_dict(to_period(period))
    return sealed("settle", point.sustava, inputs, settlement_json(settlement), warnings)


def traction_record(group: TrakcnaSkupina, peaks: Sequence[Odpocet], *, warnings: Warnings = ()) -> bytes:
    """Bills a traction group on its coincident peaks, and returns the record as one line of UTF-8 JSON."""
    require("group", group, TrakcnaSkupina)
    result = invoices_json(" + ".join(point.id for point in group.points), group.bill(peaks))
    return sealed("traction", group.points[0].sustava, group_inputs(group, peaks), result, warnings)


def checksum(head: bytes, result: bytes) -> str:
    digest = sha256(head)
    digest.update(result)
    return digest.hexdigest()


def sealed(kind: str, sustava: Sustava, inputs: Table, result: object, warnings: Warnings = ()) -> bytes:
    if warnings:
        inputs = inputs | warning_inputs(warnings)
    digests = dict(sorted([(decision.number, decision.digest) for decision in sustava.rozhodnutia]))
    made = {"format": FORMAT, "kind": kind, "engine": version.VERSION, "rulebooks": digests, "inputs": inputs}
    # A checksum only says that something changed. The copy lets replay say which input, and from what.
    head, body = encode(made), encode(result)
    seal = b',"seal":{"copy":"%b","sha256":"%b"}}' % (b64encode(head), checksum(head, body).encode())
    return b"".join((head[:-1], b",", memoryview(body)[1:-1], seal))
