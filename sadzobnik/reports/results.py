"""Results to plain dicts and back."""

import re
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from typing import Any, TypeVar

import msgspec

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Catalogue, Language, Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.billing.settlement import Recalculation, Settlement
from sadzobnik.domain.contract.verdict import Found, Prospect, Verdict
from sadzobnik.domain.faktura import Faktura, Line, to_code
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.oprava import Difference, Oprava, lines_behind
from sadzobnik.domain.trace.note import Alert, Breach, Note
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.domain.zalohy import Zaloha, Zalohy
from sadzobnik.files.objects import reader
from sadzobnik.files.phrases import Say
from sadzobnik.files.points import event_from_dict

from . import shapes
from .arguments import require
from .data import advances_json, correction_json, invoice_json, plain, settlement_json, verdict_json

R = TypeVar("R", Faktura, Settlement, Oprava, Zalohy, Verdict)
S = TypeVar("S", bound=shapes.Shape)
_ENGINE = ("sadzobnik.domain.", "sadzobnik.rules.")
_CODE = re.compile(r"(?!mro$)[a-z][a-z0-9_]{0,80}")


def result_to_dict(result: Faktura | Settlement | Oprava | Zalohy | Verdict) -> dict[str, Any]:
    """A result as JSON-safe data, in the shape that the commands print."""
    require("result", result, *_KINDS)
    write = next(write for kind, (_, write, _) in _KINDS.items() if isinstance(result, kind))
    return dict(plain(write(result)))


def result_from_dict(kind: type[R], data: Mapping[str, Any]) -> R:
    """The result that `result_to_dict` wrote. Nothing is computed again; `replay` does that."""
    if not isinstance(kind, type) or kind not in _KINDS:
        expected = ", ".join(each.__name__ for each in _KINDS)
        raise InputError(Problem.wrong_type(value=quoted(kind), expected=expected), "kind")
    result: R = from_shape(shaped(data, _KINDS[kind][0]))
    return result


def shaped(data: Mapping[str, Any], shape: type[S]) -> S:
    try:
        return msgspec.convert(data, shape)
    except (msgspec.ValidationError, ValueError, RecursionError) as error:
        raise InputError(Say.bad_syntax(syntax=shape.__name__, cause=str(error))) from None


def from_shape(value: shapes.Shape) -> Any:
    if isinstance(value, shapes.Invoices):
        return tuple(map(_invoice, value.invoices))
    return next(read(value) for shape, _, read in _KINDS.values() if isinstance(value, shape))


class _Worded(Message):
    """A message read back: its sentences are there, but not the values they were made from."""

    __slots__ = ()

    def text(self, lang: Language = "en") -> str:
        return str(self.values[lang])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and _said(self) == _said(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = Message.__hash__


def _said(message: Message) -> tuple[str, str, str]:
    return message.code, message.text("en"), message.text("sk")


@cache
def _phrases() -> dict[str, list[Catalogue]]:
    """The engine's phrases by their codes, the names of quantities first."""
    catalogues: list[type[Catalogue]] = [Label, Code]
    catalogues += [each for each in Catalogue.__subclasses__() if each.__module__.startswith(_ENGINE)]
    found: dict[str, list[Catalogue]] = {}
    for catalogue in dict.fromkeys(catalogues):
        for phrase in catalogue.__members__.values():
            found.setdefault(phrase.name, []).append(phrase)
    return found


def _phrase(code: str, text: str = "") -> Catalogue:
    if code not in _phrases():
        return _retired(code)
    namesakes = _phrases()[code]
    return next((each for each in namesakes if text.startswith(each.en.partition("{")[0])), namesakes[0])


@lru_cache(maxsize=256)
def _retired(code: str) -> Catalogue:
    """A code that only another release knows. A stored result opens all the same."""
    if not _CODE.fullmatch(code):
        raise InputError(Problem.wrong_type(value=quoted(code), expected="code"))
    words = code.replace("_", " ")
    catalogue: Any = Catalogue
    phrase: Catalogue = catalogue("Retired", {code: (words, words)})[code]
    return phrase


def _quantity(node: shapes.Node) -> Quantity:
    args, name = tuple(map(_quantity, node.args)), _phrase(node.name) if node.name else None
    return Quantity(
        node.op, node.value, node.unit, args, name, node.clauses, node.source, node.detail, node.vyklad
    )


def _notes(notes: tuple[shapes.Note, ...]) -> tuple[Note, ...]:
    return tuple(
        (Breach if note.breach else Alert if note.alert else Note)(
            _Worded(_phrase(note.code, note.text.en), {"en": note.text.en, "sk": note.text.sk}),
            note.clauses,
            tuple(map(_quantity, note.trace)),
            to_code(note.charge) if note.charge else None,
            note.vyklad,
        )
        for note in notes
    )


def _line(line: shapes.Line) -> Line:
    days, trace = Period(line.from_, line.to), _quantity(line.trace)
    return Line(to_code(line.code), days, trace, line.clauses, line.vyklad, line.variant)


def _invoice(invoice: shapes.Invoice) -> Faktura:
    return Faktura(
        id=invoice.id,
        period=Period(invoice.from_, invoice.to),
        decisions=invoice.decisions,
        sadzby=invoice.sadzby,
        lines=tuple(map(_line, invoice.lines)),
        notes=_notes(invoice.notes),
        vyklad=invoice.vyklad,
        basis=invoice.basis,
        vat=tuple(map(_line, invoice.vat)),
    )


def _settlement(settlement: shapes.Settlement) -> Settlement:
    rows = settlement.recalculations
    return Settlement(
        id=settlement.id,
        year=settlement.year,
        period=Period(settlement.from_, settlement.to),
        decisions=settlement.decisions,
        final=settlement.final,
        passed=settlement.passed,
        notes=_notes(settlement.notes),
        recalculations=tuple(Recalculation(_line(row.billed), _line(row.recalculated)) for row in rows),
        trace=_quantity(settlement.trace),
        vyklad=settlement.vyklad,
    )


def _verdict(verdict: shapes.Verdict) -> Verdict:
    return Verdict(
        event=event_from_dict(verdict.event) if verdict.event else None,
        clauses=verdict.clauses,
        reasons=_notes(verdict.reasons),
        notes=_notes(verdict.notes),
        pending=verdict.pending,
        earliest=verdict.earliest,
        search=Found(Prospect(**msgspec.structs.asdict(verdict.prospect)) if verdict.prospect else None),
        connection_fee_waived=verdict.connection_fee_waived,
        conflict=event_from_dict(verdict.conflict) if verdict.conflict else None,
        grantable=verdict.grantable,
        vyklad=verdict.vyklad,
    )


def _correction(correction: shapes.Correction) -> Oprava:
    billed, due = tuple(map(_invoice, correction.billed)), tuple(map(_invoice, correction.due))
    rows = [(_line(row), _notes(row.causes)) for row in correction.lines + correction.vat]
    return Oprava(
        id=correction.id,
        period=Period(correction.from_, correction.to),
        billed=billed,
        due=due,
        differences=tuple(
            Difference(line, lines_behind(line, billed), lines_behind(line, due), why) for line, why in rows
        ),
        notes=_notes(correction.notes),
    )


def _advances(advances: shapes.Advances) -> Zalohy:
    return Zalohy(
        id=advances.id,
        period=Period(advances.from_, advances.to),
        kwh=_quantity(advances.kwh),
        reading=reader(Odpocet)(advances.reading),
        invoices=tuple(map(_invoice, advances.invoices)),
        payments=tuple(Zaloha(Period(x.from_, x.to), _quantity(x.trace)) for x in advances.payments),
        clauses=advances.clauses,
        notes=_notes(advances.notes),
    )


# For each kind of result: its shape, the way there and the way back.
_KINDS: dict[type, tuple[type[shapes.Shape], Callable[[Any], object], Callable[[Any], object]]] = {
    Faktura: (shapes.Invoice, invoice_json, _invoice),
    Settlement: (shapes.Settlement, settlement_json, _settlement),
    Oprava: (shapes.Correction, correction_json, _correction),
    Zalohy: (shapes.Advances, advances_json, _advances),
    Verdict: (shapes.Verdict, verdict_json, _verdict),
}
