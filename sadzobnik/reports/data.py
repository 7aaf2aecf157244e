"""Results as JSON. Traces are not copied: msgspec writes them straight from their quantities."""

from collections.abc import Iterable, Sequence
from decimal import getcontext
from typing import Any

import msgspec

from sadzobnik.domain.basics.errors import InputError, SadzobnikError
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.contract.verdict import Refusal, Verdict
from sadzobnik.domain.faktura import Faktura

from . import shapes
from .mappings import ADVANCES, CORRECTION, INVOICE, SETTLEMENT, VERDICT
from .mappings import text_json as text_json


def encode(value: object) -> bytes:
    """Compact JSON of anything that this module returns, or of plain data that holds some."""
    # Even the text of a Decimal depends on the context: 1E-7 or 1e-7.
    if getcontext().capitals:
        return msgspec.json.encode(value)
    with exactly():
        return msgspec.json.encode(value)


def plain(value: object) -> Any:
    """The same as dicts, lists and strings."""
    return msgspec.json.decode(encode(value))


invoice_json, correction_json, settlement_json = INVOICE.write, CORRECTION.write, SETTLEMENT.write
advances_json, verdict_json = ADVANCES.write, VERDICT.write


def invoices_json(id: str, invoices: Iterable[Faktura]) -> shapes.Invoices:
    written: Any = tuple(map(invoice_json, invoices))
    return shapes.Invoices(id, written)


def verdicts_json(id: str, verdicts: Sequence[Verdict]) -> shapes.Verdicts:
    written: Any = tuple(map(verdict_json, verdicts))
    return shapes.Verdicts(id, written)


def error_json(error: SadzobnikError) -> dict[str, object]:
    found: dict[str, object] = {"code": error.code, "text": shapes.Text(error.text("en"), error.text("sk"))}
    if isinstance(error, InputError):
        found |= {"cause": error.message.code, "file": error.file, "place": error.place}
    elif isinstance(error, Refusal):
        found |= {"place": error.place, "verdict": verdict_json(error.verdict)}
    return found
