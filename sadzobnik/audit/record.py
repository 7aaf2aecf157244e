"""The audit record: a result, all that it was computed from, and a seal over both."""

from base64 import b64encode
from collections.abc import Iterable, Sequence
from hashlib import sha256

from sadzobnik import version
from sadzobnik.domain.basics.values import to_period
from sadzobnik.domain.faktura import Faktura
from sadzobnik.domain.odberne_miesto import OdberneMiesto, Span
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.odvody import Odvody
from sadzobnik.domain.rozhodnutie import Sustava
from sadzobnik.domain.trakcna_skupina import TrakcnaSkupina
from sadzobnik.files.levies import levies_to_dict
from sadzobnik.files.objects import Table, writer
from sadzobnik.files.points import point_to_dict
from sadzobnik.reports.data import encode, invoice_json, settlement_json

FORMAT = 1
# The keys that say where the result came from. The others, but for `seal`, are the result.
HEAD = ("format", "kind", "engine", "rulebooks", "inputs")
_OTHERS = "(other points)"


def bill_record(point: OdberneMiesto, period: Span | None = None, *, odvody: Odvody | None = None) -> bytes:
    """Bills the point, and returns the record as one line of UTF-8 JSON."""
    return record_of(point, period, odvody, point.bill(period, odvody=odvody))


def record_of(
    point: OdberneMiesto, period: Span | None, odvody: Odvody | None, invoices: Iterable[Faktura]
) -> bytes:
    """The same, for a caller that already holds `point.bill(period, odvody=odvody)`."""
    inputs: Table = {"point": point_to_dict(point)}
    if period is not None:
        days = to_period(period)
        inputs["period"] = {"from": days.from_, "to": days.to}
    if odvody is not None:
        inputs["levies"] = _levies_of(point.id, odvody)
    return _sealed("bill", point.sustava, inputs, _invoices(point.id, invoices))


def settle_record(point: OdberneMiesto, year: int, *, as_sadzba: str | None = None) -> bytes:
    """Settles the year, and returns the record as one line of UTF-8 JSON."""
    settlement = point.settle(year, as_sadzba=as_sadzba)
    inputs: Table = {"point": point_to_dict(point), "year": settlement.year}
    if as_sadzba is not None:
        inputs["as_sadzba"] = as_sadzba
    return _sealed("settle", point.sustava, inputs, settlement_json(settlement))


def traction_record(group: TrakcnaSkupina, peaks: Sequence[Odpocet]) -> bytes:
    """Bills a traction group on its coincident peaks, and returns the record as one line of UTF-8 JSON."""
    result = _invoices(" + ".join(point.id for point in group.points), group.bill(peaks))
    inputs = {"points": list(map(point_to_dict, group.points)), "peaks": list(map(writer(Odpocet), peaks))}
    return _sealed("traction", group.points[0].sustava, inputs, result)


def digests(sustava: Sustava) -> dict[str, str]:
    return dict(sorted([(decision.number, decision.digest) for decision in sustava.rozhodnutia]))


def checksum(head: bytes, result: bytes) -> str:
    digest = sha256(head)
    digest.update(result)
    return digest.hexdigest()


def _sealed(kind: str, sustava: Sustava, inputs: Table, result: object) -> bytes:
    # A checksum only says that something changed. The copy lets replay say which input, and from what.
    values = (FORMAT, kind, version.VERSION, digests(sustava), inputs)
    head, body = encode(dict(zip(HEAD, values, strict=True))), encode(result)
    seal = b',"seal":{"copy":"%b","sha256":"%b"}}' % (b64encode(head), checksum(head, body).encode())
    return b"".join((head[:-1], b",", memoryview(body)[1:-1], seal))


def _invoices(id: str, invoices: Iterable[Faktura]) -> object:
    return {"id": id, "invoices": list(map(invoice_json, invoices))}


def _levies_of(id: str, odvody: Odvody) -> Table:
    """The levies without other customers' ids. Each entry keeps its place, which traces refer to."""
    table = levies_to_dict(odvody)
    for levy in table.get("levies", ()):
        if "ids" in levy:
            levy["ids"] = [id] if id in levy["ids"] else [_OTHERS if id != _OTHERS else "-"]
    return table
