"""Results as JSON. Traces are not copied: msgspec writes them straight from their quantities."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import getcontext
from functools import cache
from typing import Any

import attrs
import msgspec

from sadzobnik.domain.basics.errors import InputError, SadzobnikError
from sadzobnik.domain.basics.exact import EXACT, exactly
from sadzobnik.domain.basics.messages import Catalogue, Message
from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.contract.verdict import Refusal, Verdict
from sadzobnik.domain.faktura import Faktura, Line, sum_of
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.oprava import Difference, Oprava
from sadzobnik.domain.trace.note import Alert, Breach, Note
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.domain.zalohy import Zaloha, Zalohy
from sadzobnik.files.objects import writer
from sadzobnik.files.points import event_to_dict

from . import shapes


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


def invoice_json(faktura: Faktura) -> shapes.Invoice:
    net, period, vat = sum_of(faktura.lines), faktura.period, faktura.vat
    return shapes.Invoice(
        id=faktura.id,
        from_=period.from_,
        to=period.to,
        decisions=faktura.decisions,
        sadzby=faktura.sadzby,
        basis=faktura.basis,
        net=net,
        gross=EXACT.add(net, sum_of(vat)) if vat else None,
        lines=tuple(map(_line, faktura.lines)),
        vat=tuple(map(_line, vat)) if vat else (),
        notes=tuple(map(_note, faktura.notes)),
        vyklad=_choices(faktura.vyklad),
    )


def invoices_json(id: str, invoices: Iterable[Faktura]) -> shapes.Invoices:
    return shapes.Invoices(id, tuple(map(invoice_json, invoices)))


def correction_json(oprava: Oprava) -> shapes.Correction:
    gross = oprava.gross
    return shapes.Correction(
        id=oprava.id,
        from_=oprava.period.from_,
        to=oprava.period.to,
        net=oprava.net.amount,
        gross=None if gross is None else gross.amount,
        lines=tuple(_difference(row) for row in oprava.differences if row.line.code is not Code.dph),
        vat=tuple(_difference(row) for row in oprava.differences if row.line.code is Code.dph),
        billed=tuple(map(invoice_json, oprava.billed)),
        due=tuple(map(invoice_json, oprava.due)),
        notes=tuple(map(_note, oprava.notes)),
    )


def settlement_json(settlement: Settlement) -> shapes.Settlement:
    trace: Any = settlement.trace
    return shapes.Settlement(
        id=settlement.id,
        year=settlement.year,
        from_=settlement.period.from_,
        to=settlement.period.to,
        decisions=settlement.decisions,
        final=settlement.final,
        passed=settlement.passed,
        net=settlement.trace.value,
        clauses=settlement.clauses,
        notes=tuple(map(_note, settlement.notes)),
        recalculations=tuple(
            shapes.Recalculation(_line(row.billed), _line(row.recalculated))
            for row in settlement.recalculations
        ),
        trace=trace,
        vyklad=_choices(settlement.vyklad),
    )


def advances_json(zalohy: Zalohy) -> shapes.Advances:
    kwh: Any = zalohy.kwh
    return shapes.Advances(
        id=zalohy.id,
        from_=zalohy.period.from_,
        to=zalohy.period.to,
        total=zalohy.total.amount,
        clauses=zalohy.clauses,
        payments=tuple(map(_payment, zalohy.payments)),
        kwh=kwh,
        reading=writer(Odpocet)(zalohy.reading),
        invoices=tuple(map(invoice_json, zalohy.invoices)),
        notes=tuple(map(_note, zalohy.notes)),
    )


def verdict_json(verdict: Verdict) -> shapes.Verdict:
    return shapes.Verdict(
        event=event_to_dict(verdict.event) if verdict.event else None,
        accepted=verdict.accepted,
        clauses=verdict.clauses,
        pending=verdict.pending,
        earliest=verdict.earliest,
        prospect=shapes.Prospect(**attrs.asdict(verdict.prospect)) if verdict.prospect else None,
        text=shapes.Text(verdict.text("en"), verdict.text("sk")),
        reasons=tuple(map(_note, verdict.reasons)),
        notes=tuple(map(_note, verdict.notes)),
        connection_fee_waived=verdict.connection_fee_waived,
        conflict=event_to_dict(verdict.conflict) if verdict.conflict else None,
        grantable=verdict.grantable,
        vyklad=_choices(verdict.vyklad),
    )


def verdicts_json(id: str, verdicts: Sequence[Verdict]) -> shapes.Verdicts:
    return shapes.Verdicts(id, tuple(map(verdict_json, verdicts)))


def error_json(error: SadzobnikError) -> dict[str, object]:
    found: dict[str, object] = {"code": error.code, "text": shapes.Text(error.text("en"), error.text("sk"))}
    if isinstance(error, InputError):
        found |= {"cause": error.message.code, "file": error.file, "place": error.place}
    elif isinstance(error, Refusal):
        found |= {"place": error.place, "verdict": verdict_json(error.verdict)}
    return found


def text_json(message: Message) -> shapes.Text:
    return shapes.Text(message.text("en"), message.text("sk")) if message.values else _fixed(message.phrase)


@cache
def _fixed(phrase: Catalogue) -> shapes.Text:
    return shapes.Text(phrase.en, phrase.sk)


def _line(line: Line) -> shapes.Line:
    trace: Any = line.trace
    return shapes.Line(
        code=line.code._name_,
        variant=line.variant,
        from_=line.period.from_,
        to=line.period.to,
        amount=trace.value,
        clauses=line.clauses,
        vyklad=line.vyklad,
        trace=trace,
    )


def _difference(row: Difference) -> shapes.Difference:
    return shapes.Difference(
        **msgspec.structs.asdict(_line(row.line)),
        billed=sum_of(row.billed),
        due=sum_of(row.due),
        causes=tuple(map(_note, row.causes)),
    )


def _payment(zaloha: Zaloha) -> shapes.Payment:
    trace: Any = zaloha.trace
    return shapes.Payment(from_=zaloha.period.from_, to=zaloha.period.to, amount=trace.value, trace=trace)


def _note(note: Note) -> shapes.Note:
    trace: Any = note.trace
    message, charge = note.message, None if note.charge is None else note.charge._name_
    breach, alert = isinstance(note, Breach), isinstance(note, Alert)
    return shapes.Note(
        message.phrase._name_, text_json(message), note.clauses, charge, note.vyklad, breach, trace, alert
    )


def _choices(vyklad: Mapping[str, str]) -> dict[str, str]:
    return dict(sorted(vyklad.items())) if vyklad else {}
