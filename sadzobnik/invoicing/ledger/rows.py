"""What the rows of the ledger stand for, and how they are sealed."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import lru_cache
from hashlib import sha256
from typing import Any, NamedTuple

import msgspec

from sadzobnik import Period
from sadzobnik.files.tables.titles import fold_id

from ..documents import Advance, Document, PartKind
from ..results import Entry

OUT, BODY, RECORD = "out", "document.json", "record-"
_BETWEEN_POINTS = "\x1f"
Row = tuple[Any, ...]


class Claim(NamedTuple):
    """A part that stands billed: which document holds it, and where. Ids are folded."""

    number: str
    place: int
    customer: str
    name: str
    kind: PartKind
    keys: tuple[str, ...]
    days: Period
    net: Decimal
    digest: str
    # The first document of the chain that `number` ends.
    original: str


class Receipt(NamedTuple):
    """An advance that bears VAT, with its customer's folded id."""

    customer: str
    advance: Advance


class Sent(NamedTuple):
    """A file of a document."""

    seq: int
    number: str
    customer: str
    folder: str
    name: str
    size: int

    @property
    def path(self) -> str:
        return f"{OUT}/{self.folder}/{self.name}"


class Written(NamedTuple):
    """The accountant's workbook of a folder."""

    # The last document that concerns it, and whether the workbook has it.
    seq: int
    is_current: bool
    # Unknown for one that version 1 wrote.
    sha256: str | None
    # Version 1 wrote none for a month without documents, so such a one is not missed.
    is_expected: bool


def seal_of(before: str, head: Row, claims: Sequence[Row], attachments: Sequence[Row]) -> str:
    return sha256(msgspec.json.encode([before, head, claims, sorted(attachments)])).hexdigest()


def is_sealed(before: str, row: Row, claims: Sequence[Row], attachments: Sequence[Row]) -> bool:
    try:
        return bool(seal_of(before, row[:-1], claims, attachments) == row[-1])
    except TypeError:
        return False


def claims_of(seq: int, document: Document) -> list[Row]:
    return [
        (seq, at, p.kind, _BETWEEN_POINTS.join(p.points), str(p.from_), str(p.to), str(p.net), p.digest())
        for at, p in enumerate(document.parts)
    ]


@lru_cache(maxsize=4096)
def days_of(first: str, last: str) -> Period:
    return Period(date.fromisoformat(first), date.fromisoformat(last))


@lru_cache(maxsize=4096)
def keys_of(points: str) -> tuple[str, ...]:
    return tuple(map(fold_id, points.split(_BETWEEN_POINTS)))


def entry_of(row: Row, files: list[str]) -> Entry:
    number, kind, corrects, customer, name = row[:5]
    issued, first, last = map(date.fromisoformat, row[5:8])
    net, vat, gross, due = map(Decimal, row[8:])
    pdf, xml = (next((file for file in files if file.endswith(ending)), None) for ending in (".pdf", ".xml"))
    return Entry(
        number=number,
        kind=kind,
        customer=customer,
        name=name,
        corrects=corrects,
        issued=issued,
        from_=first,
        to=last,
        net=net,
        vat=vat,
        gross=gross,
        due=due,
        pdf=pdf,
        xml=xml,
        annexes=tuple(file for file in files if file.endswith(".html")),
    )
