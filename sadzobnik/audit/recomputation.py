"""A record made again from its inputs, and held against the original."""

from collections.abc import Iterator, Mapping
from typing import Any

import msgspec

from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import one_of, to_count, to_period, to_text
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.trakcna_skupina import TrakcnaSkupina
from sadzobnik.files.levies import levies_from_dict
from sadzobnik.files.objects import Table, read_list, reader, with_keys
from sadzobnik.files.points import point_from_dict
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports.shapes import Invoices, Line, Node, Settlement

from .arithmetic import Faults
from .findings import ABSENT, Place, difference, shown
from .phrases import Found
from .record import bill_record, settle_record, traction_record

Result = Invoices | Settlement
# By kind of record: the inputs that it must have, and those that it may.
INPUTS = {
    "bill": (("point",), ("period", "levies")),
    "settle": (("point", "year"), ("as_sadzba",)),
    "traction": (("points", "peaks"), ()),
}


def recompute(record: Mapping[str, Any], rulebooks: Rulebooks) -> Table:
    with located("kind"):
        kind = one_of(INPUTS)(record.get("kind"))
    required, optional = INPUTS[kind]
    with located("inputs"):
        inputs = with_keys(record.get("inputs"), required + optional, required)
        fresh: Table = msgspec.json.decode(_remade(kind, inputs, rulebooks))
    return fresh


def _remade(kind: str, inputs: Table, rulebooks: Rulebooks) -> bytes:
    def read_point(data: Any) -> OdberneMiesto:
        return point_from_dict(data, rulebooks)

    def read(key: str, reading: Any) -> Any:
        with located(key):
            return reading(inputs[key]) if key in inputs else None

    if kind == "traction":
        group = TrakcnaSkupina(read_list(read_point, inputs["points"], "points"))
        return traction_record(group, read_list(reader(Odpocet), inputs["peaks"], "peaks"))
    point = read("point", read_point)
    if kind == "settle":
        return settle_record(point, read("year", to_count), as_sadzba=read("as_sadzba", to_text))
    return bill_record(point, read("period", period_from_dict), odvody=read("levies", levies_from_dict))


def period_from_dict(data: object) -> Period:
    days = with_keys(data, ("from", "to"), ("from", "to"))
    return to_period((days["from"], days["to"]))


def outcomes_compared(found: Result, due: Result) -> Faults:
    """The amounts and the rulebooks' figures, matched by what they are and not by their place."""
    recorded, fresh = _amounts(found), _amounts(due)
    for key, (place, value) in recorded.items():
        if value != (other := fresh[key][1] if key in fresh else ABSENT):
            yield place, difference(value, other)
    for key, (place, other) in fresh.items():
        if key not in recorded:
            yield _beside(place), difference(ABSENT, " ".join(filter(None, (*key, other))))
    figures = {(node.source, node.clauses): node for _, node in _figures(due)}
    for place, node in _figures(found):
        now = figures.get((node.source, node.clauses), node)
        if (str(node.value), node.unit) != (str(now.value), now.unit) and node.source:
            del figures[node.source, node.clauses]
            yield (*place, "value"), Found.figure(found=_figure(node), due=_figure(now))


def _beside(place: Place) -> Place:
    """The list that an amount belongs in, since the record has no item for it."""
    return place[: max(n for n, step in enumerate(place) if isinstance(step, int))]


def _figure(node: Node) -> str:
    return f"{shown(node.value)} {shown(node.unit)}".rstrip()


def _lines(result: Result) -> Iterator[tuple[Place, str, Line]]:
    if isinstance(result, Settlement):
        for n, row in enumerate(result.recalculations):
            yield ("recalculations", n, "billed"), "billed", row.billed
            yield ("recalculations", n, "recalculated"), "recalculated", row.recalculated
        return
    for n, invoice in enumerate(result.invoices):
        for key, lines in (("lines", invoice.lines), ("vat", invoice.vat)):
            yield from ((("invoices", n, key, m), "", line) for m, line in enumerate(lines))


def _amounts(result: Result) -> dict[tuple[str, ...], tuple[Place, str]]:
    found: dict[tuple[str, ...], tuple[Place, str]] = {}
    for place, side, line in _lines(result):
        key: tuple[str, ...] = (f"{line.from_}..{line.to}", line.code, line.variant or "", side)
        while key in found:
            key += ("",)
        found[key] = (*place, "amount"), str(line.amount)
    if isinstance(result, Settlement):
        return found | {(key,): ((key,), str(getattr(result, key))) for key in ("net", "passed", "final")}
    for n, invoice in enumerate(result.invoices):
        for name, total in (("net", invoice.net), ("gross", invoice.gross)):
            if total is not None:
                found[f"{invoice.from_}..{invoice.to}", name] = ("invoices", n, name), str(total)
    return found


def _figures(result: Result) -> Iterator[tuple[Place, Node]]:
    nodes = [((*place, "trace"), line.trace) for place, _, line in _lines(result)]
    for place, node in nodes:
        nodes += [((*place, "args", n), arg) for n, arg in enumerate(node.args)]
        if node.op == "figure":
            yield place, node
