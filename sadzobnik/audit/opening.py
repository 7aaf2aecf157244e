"""A stored record taken apart: its head, its result, and whether its seal holds."""

import re
from base64 import b64decode, b64encode
from collections.abc import Mapping
from typing import Any, Self

import msgspec
from attrs import frozen

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.faktura import Faktura
from sadzobnik.domain.oprava import Oprava
from sadzobnik.files.documents import check_format, parse_json, shallow
from sadzobnik.files.objects import Table
from sadzobnik.files.text import decode
from sadzobnik.reports import shapes
from sadzobnik.reports.arguments import require
from sadzobnik.reports.data import encode
from sadzobnik.reports.results import from_shape

from . import arithmetic
from .findings import Fault, differences, finding, shown
from .phrases import Found
from .record import FORMAT, HEAD, checksum

DEEPEST = 200
# A record as JSON, or parsed.
Stored = bytes | str | Mapping[str, Any]
# Each result but a settlement, by a key that only it has. `kind` is not asked, as it may be what was edited.
_SHAPES: dict[str, type[shapes.Result]] = {"invoices": shapes.Invoices, "due": shapes.Correction}


@frozen
class Opened:
    data: Table
    # `None` if it is not in the format of a record.
    result: shapes.Result | None
    # The head as it was sealed, if the checksum holds.
    sealed: Table | None
    broken: list[Fault]

    @classmethod
    def of(cls, record: Stored) -> Self:
        """Raises `InputError` only if it is not a record at all."""
        data = parsed(record)
        if not data.keys() & {"inputs", "seal"}:
            raise InputError(Found.not_a_record())
        check_format(data, FORMAT)
        try:
            encode(data)
        except (TypeError, ValueError):
            raise InputError(Found.not_a_record()) from None
        result, malformed = _result(data)
        sealed, broken = _seal(data.get("seal"), _head(data), result)
        return cls(data, result, sealed, broken + malformed)

    @property
    def witness(self) -> Table:
        """What made the record. Where the seal vouches for it, the copy is the better witness."""
        return self.sealed or _head(self.data)

    @property
    def digests(self) -> dict[str, str]:
        named = self.witness.get("rulebooks")
        return {number: str(digest) for number, digest in named.items()} if isinstance(named, dict) else {}


def result_of(record: Stored) -> tuple[Faktura, ...] | Settlement | Oprava:
    """What a record holds, if its seal and arithmetic hold. Nothing is computed again; `replay` does that."""
    opened = Opened.of(record)
    if opened.broken or opened.result is None:
        raise InputError(Found.edited(finding=finding("seal", opened.data, *opened.broken[0])))
    require_sound(opened.result, opened.data)
    found: tuple[Faktura, ...] | Settlement | Oprava = from_shape(opened.result)
    return found


def require_sound(result: shapes.Result | shapes.Invoice, data: Table) -> None:
    for fault in arithmetic.faults(result):
        raise InputError(Found.edited(finding=finding("arithmetic", data, *fault)))


def parsed(record: Stored) -> Table:
    require("record", record, bytes, str, Mapping, bytearray, memoryview)
    if isinstance(record, Mapping):
        return shallow(dict(record), DEEPEST)
    return parse_json(record if isinstance(record, str) else decode(bytes(record)), DEEPEST)


def body(record: Table) -> Table:
    return {key: value for key, value in record.items() if key not in HEAD and key != "seal"}


def _head(record: Table) -> Table:
    return {key: record[key] for key in HEAD if key in record}


def _result(record: Table) -> tuple[shapes.Result | None, list[Fault]]:
    shape = next((shape for key, shape in _SHAPES.items() if key in record), shapes.Settlement)
    try:
        return msgspec.convert(body(record), shape), []
    except msgspec.ValidationError as error:
        cause, _, path = str(error).partition(" - at `$")
        place = [name or int(index) for name, index in re.findall(r"\.(\w+)|\[(\d+)\]", path)]
        return None, [(tuple(place) or ("$",), Found.malformed(cause=shown(cause)))]


def _seal(seal: Any, head: Table, result: shapes.Result | None) -> tuple[Table | None, list[Fault]]:
    try:
        copy = b64decode(seal["copy"])
        if seal.keys() != {"copy", "sha256"} or b64encode(copy).decode() != seal["copy"]:
            raise ValueError
        sealed = shallow(msgspec.json.decode(copy), DEEPEST)
    except (LookupError, TypeError, ValueError, RecursionError, msgspec.DecodeError, InputError):
        return None, [(("seal",), Found.bad_seal())]
    faults = [
        (place, Found.unsealed(found=shown(found), sealed=shown(due)))
        for place, found, due in differences(head, sealed)
    ]
    # Encoded afresh, so that spacing and the order of keys do not matter.
    if result and checksum(copy, encode(result)) == seal["sha256"]:
        return sealed, faults
    return None, [*faults, (("seal", "sha256"), Found.bad_checksum())]
