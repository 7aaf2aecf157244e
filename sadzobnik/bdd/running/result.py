"""What the last action gave, with its grounds in one shape whatever it was."""

from collections.abc import Sequence
from typing import Self

from attrs import frozen

from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.contract.verdict import Verdict
from sadzobnik.domain.faktura import Faktura
from sadzobnik.domain.oprava import Oprava
from sadzobnik.domain.trace.note import Note, unique
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.domain.zalohy import Zalohy


@frozen
class Result:
    clauses: tuple[str, ...]
    vyklad: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()
    traces: tuple[Quantity, ...] = ()

    @classmethod
    def of_verdict(cls, verdict: Verdict) -> Self:
        notes = verdict.reasons + verdict.notes
        cited = [*verdict.clauses, *(clause for note in notes for clause in note.grounds()[0])]
        return cls(unique(cited), tuple(verdict.vyklad), notes)

    @classmethod
    def of_invoices(cls, invoices: Sequence[Faktura]) -> Self:
        return cls(
            unique([clause for invoice in invoices for clause in invoice.clauses]),
            unique([name for invoice in invoices for name in invoice.vyklad]),
            tuple(note for invoice in invoices for note in invoice.notes),
            tuple(line.trace for invoice in invoices for line in invoice.lines + invoice.vat),
        )

    @classmethod
    def of_settlement(cls, settlement: Settlement) -> Self:
        return cls(settlement.clauses, tuple(settlement.vyklad), settlement.notes, (settlement.trace,))

    @classmethod
    def of_correction(cls, oprava: Oprava) -> Self:
        due = cls.of_invoices(oprava.due)
        differences = tuple(row.line.trace for row in oprava.differences)
        notes = oprava.causes + oprava.notes + due.notes
        return cls(due.clauses, due.vyklad, notes, differences + due.traces)

    @classmethod
    def of_advances(cls, zalohy: Zalohy) -> Self:
        traces = (zalohy.kwh, *(payment.trace for payment in zalohy.payments))
        return cls(zalohy.clauses, cls.of_invoices(zalohy.invoices).vyklad, zalohy.notes, traces)

    def quantities(self) -> list[Quantity]:
        roots = [*self.traces, *(trace for note in self.notes for trace in note.trace)]
        return [node for root in roots for node in root.nodes()]
