"""A recorded result held against the one that another release or rulebook gives.

Who is billed, for which days, in which rate, under which decision and how much must be the same. Sentences
may be worded in any way. Every other difference is listed.
"""

from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.faktura import added
from sadzobnik.files.objects import Table

from .findings import ABSENT, Fault, Place, difference, differences, shown
from .phrases import Found

_BINDING = {
    *("id", "from", "to", "year", "sadzby", "decisions"),
    *("passed", "final", "amount", "net", "gross", "billed", "due"),
}
_INVOICES, _LINES = ("invoices", "billed", "due"), ("lines", "vat", "recalculations")
# They restate the trace, and lines made before 1.2.0 lack them.
_RESTATING = ("quantity", "unit", "unit_price", "months")
# What tells an item of a list from its siblings, wherever it stands.
_IDENTITY = ("from", "to", "code", "variant", "charge")


class _Difference(NamedTuple):
    binding: bool
    place: Place
    message: Message


def compared(recorded: Table, fresh: Table) -> tuple[list[Fault], list[Fault]]:
    """The differences that fail a replay, and the others. Both results are in the format of a record."""
    found = list(_tables(recorded, fresh, ()))
    failing = [(each.place, each.message) for each in found if each.binding]
    # A changed figure explains a changed amount. On its own it is listed with its trace.
    if failing:
        failing += _figures(recorded, fresh)
    failing += _foreign_citations(recorded, fresh)
    named = {place for place, _ in failing}
    return failing, [(each.place, each.message) for each in found if each.place not in named]


def _tables(found: Table, due: Table, place: Place) -> Iterator[_Difference]:
    # Lines before their totals, since the first finding should be the one to look into.
    for key in sorted(found | due, key=lambda key: key in ("net", "gross")):
        one, other, here = found.get(key, ABSENT), due.get(key, ABSENT), (*place, key)
        if one == other or key == "text" or (one is ABSENT and key in _RESTATING):
            continue
        if key == "trace":
            at, then, now = next(differences(one, other, here))
            yield _Difference(False, at, difference(then, now))
        elif _holds_tables(one) or _holds_tables(other):
            yield from _items([] if one is ABSENT else one, [] if other is ABSENT else other, here)
        elif isinstance(one, dict) and isinstance(other, dict):
            yield from _tables(one, other, here)
        else:
            yield _Difference(key in _BINDING, here, difference(_listed(one), _listed(other)))


def _items(found: list[Table], due: list[Table], place: Place) -> Iterator[_Difference]:
    """An invoice, line or note is compared with its like, or else is one that only one side has."""
    sums, fresh = (_sums(found), _sums(due)), _identified(due)

    def binding(item: Table) -> bool:
        # Lines that are only cut otherwise come to the same.
        charge = _charge(item)
        then, now = (each.get(charge, 0) for each in sums)
        return place[-1] in _INVOICES or (place[-1] in _LINES and then != now)

    for n, (key, item) in enumerate(_identified(found).items()):
        if key in fresh:
            yield from _tables(item, fresh.pop(key), (*place, n))
        elif total := next((name for name in ("amount", "net") if name in item), None):
            yield _Difference(binding(item), (*place, n, total), difference(item[total], ABSENT))
        else:
            yield _Difference(binding(item), (*place, n), difference(_described(item), ABSENT))
    for item in fresh.values():
        yield _Difference(binding(item), place, difference(ABSENT, _described(item)))


def _identified(items: list[Table]) -> dict[tuple[object, ...], Table]:
    seen, found = Counter[tuple[object, ...]](), {}
    for item in items:
        key = tuple(map(_face(item).get, _IDENTITY))
        seen[key] += 1
        found[(*key, seen[key])] = item
    return found


def _face(item: Table) -> Table:
    """A row of a settlement is known by its recalculated line."""
    face: Table = item.get("recalculated", item)
    return face


def _charge(item: Table) -> tuple[object, object]:
    return _face(item).get("code"), _face(item).get("variant")


def _sums(items: list[Table]) -> dict[object, Decimal]:
    amounts: dict[object, list[Decimal]] = {}
    for item in items:
        billed = [_amount(item["billed"]).copy_negate()] if "recalculated" in item else []
        amounts.setdefault(_charge(item), []).extend([_amount(_face(item)), *billed])
    return {charge: added(each) for charge, each in amounts.items()}


def _amount(line: Table) -> Decimal:
    amount = Decimal(line.get("amount", 0))
    # What cannot be added is arithmetic's to report.
    return amount if amount.is_finite() and abs(amount.adjusted()) < 40 else Decimal("NaN")


def _described(item: Table) -> str:
    face = _face(item)
    days = f"{face['from']}..{face['to']}" if "from" in face else None
    return " ".join(filter(None, (days, *map(face.get, ("charge", "code", "variant", "amount", "net")))))


def _holds_tables(value: object) -> bool:
    return isinstance(value, list) and any(isinstance(item, dict) for item in value)


def _listed(value: object) -> object:
    return (", ".join(value) or ABSENT) if isinstance(value, list) else value


def _walk(value: Any, place: Place = ()) -> Iterator[tuple[Place, Table]]:
    """Every table within, with its place."""
    if isinstance(value, dict):
        yield place, value
    for key, item in value.items() if isinstance(value, dict) else enumerate(value):
        if isinstance(item, dict | list):
            yield from _walk(item, (*place, key))


def _figures(recorded: Table, fresh: Table) -> Iterator[Fault]:
    def figures(result: Table) -> Iterator[tuple[Place, tuple[object, ...], str]]:
        for place, node in _walk(result):
            if node.get("op") == "figure" and "source" in node:
                said = f"{shown(node['value'])} {shown(node.get('unit', ''))}".rstrip()
                yield place, (node["source"], *node.get("clauses", ())), said

    today: dict[tuple[object, ...], list[str]] = {}
    for _, key, said in figures(fresh):
        today.setdefault(key, []).append(said)
    for place, key, said in figures(recorded):
        if said not in today.get(key, [said]):
            yield (*place, "value"), Found.figure(found=said, due=today.pop(key)[-1])


def _foreign_citations(recorded: Table, fresh: Table) -> Iterator[Fault]:
    """A clause may be cited otherwise, but not from another decision."""

    def cited(result: Table) -> Iterator[tuple[Place, str]]:
        for place, table in _walk(result):
            for key in ("decisions", "basis", "clauses"):
                if isinstance(citations := table.get(key), list):
                    yield from (((*place, key), each.partition(" ")[0]) for each in citations)

    known = {number for _, number in cited(fresh)}
    for place, number in cited(recorded):
        if number not in known:
            known.add(number)
            if place[-1] != "decisions":
                yield place, Found.foreign_decision(number=shown(number))
