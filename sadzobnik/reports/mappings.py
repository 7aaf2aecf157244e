"""How each kind of result maps to its shape."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.billing.settlement import Recalculation, Settlement
from sadzobnik.domain.contract.verdict import Found, Prospect, Verdict
from sadzobnik.domain.faktura import Faktura, Line, sum_of, to_code
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.oprava import Difference, Oprava, lines_behind
from sadzobnik.domain.trace.note import Alert, Breach, Note
from sadzobnik.domain.trace.phrases import Code, Declaration, Measure, in_order
from sadzobnik.domain.zalohy import Zaloha, Zalohy
from sadzobnik.files.objects import reader, writer
from sadzobnik.files.points import event_from_dict, event_to_dict

from . import shapes
from .mapping import Declared, Mapping, Way
from .stored import Worded, phrase_of, quantity_of

# msgspec writes a quantity and a code as they are.
_TRACE = Way(None, quantity_of)
_TRACES = Way(None, lambda nodes, declared: tuple(quantity_of(node, declared) for node in nodes))
_CODE = Way(None, to_code)
_CHOICES = Way(lambda chosen: dict(sorted(chosen.items())), lambda chosen, _: chosen)
_EVENT = Way(event_to_dict, lambda table, _: event_from_dict(table))
_READING = Way(lambda reading: writer(Odpocet)(reading), lambda table, _: reader(Odpocet)(table))


def text_json(message: Message) -> shapes.Text:
    return shapes.Text(**message.texts)


def _charges(lines: Iterable[Line], notes: Iterable[Note] = ()) -> tuple[shapes.Charge, ...]:
    """A stored result must open without its rulebook, so it declares the charges that came from one."""
    codes = in_order([*(line.code for line in lines), *(note.charge for note in notes if note.charge)])
    own = (code.declaration for code in codes if not code.is_member)
    return tuple(shapes.Charge(x.code, shapes.Text(x.en, x.sk), x.measure.value, x.after) for x in own)


def _declared(shape: Any) -> Declared:
    return tuple(
        Code.declare(Declaration(x.code, x.label.en, x.label.sk, Measure(x.measure), after=to_code(x.after)))
        for x in shape.charges
    )


def _note_parts(note: shapes.Note) -> dict[str, object]:
    message = Worded(phrase_of(note.code), {"en": note.text.en, "sk": note.text.sk})
    return {"kind": Breach if note.breach else Alert if note.alert else Note, "message": message}


def _gross(result: Faktura) -> Decimal | None:
    return sum_of(result.lines + result.vat) if result.vat else None


def _oprava(of_charges: Any, of_vat: Any, billed: Any, due: Any, **others: Any) -> Oprava:
    rows = [
        Difference(x, lines_behind(x, billed), lines_behind(x, due), why) for x, why in of_charges + of_vat
    ]
    return Oprava(billed=billed, due=due, differences=tuple(rows), **others)


NOTE = Mapping(
    shapes.Note,
    lambda kind, **attributes: kind(**attributes),
    ways={"charge": _CODE, "trace": _TRACES},
    derived={
        "code": "message.phrase._name_",
        "text": "message.texts",
        "breach": "IS_BREACH",
        "alert": "IS_ALERT",
    },
    rest=_note_parts,
)
LINE = Mapping(
    shapes.Line,
    Line,
    renamed={"quantity": "units", "unit_price": "price"},
    ways={"code": _CODE, "trace": _TRACE},
    derived={"amount": "trace.value"},
)
INVOICE = Mapping(
    shapes.Invoice,
    Faktura,
    ways={"lines": LINE.each, "vat": LINE.each, "notes": NOTE.each, "vyklad": _CHOICES},
    derived={
        "net": lambda faktura: sum_of(faktura.lines),
        "gross": _gross,
        "charges": lambda faktura: faktura.declared and _charges(faktura.lines, faktura.notes),
    },
    rest=lambda invoice: {"declared": _declared(invoice)},
    declares=_declared,
)
_RECALCULATION = Mapping(
    shapes.Recalculation, Recalculation, ways={"billed": LINE.one, "recalculated": LINE.one}
)
SETTLEMENT = Mapping(
    shapes.Settlement,
    Settlement,
    ways={"notes": NOTE.each, "recalculations": _RECALCULATION.each, "trace": _TRACE, "vyklad": _CHOICES},
    derived={
        "net": "trace.value",
        "clauses": "clauses",
        "charges": lambda settlement: _charges(row.billed for row in settlement.recalculations),
    },
    declares=_declared,
)
# It is read as a line and its causes. The lines behind it are in the invoices of the correction.
_DIFFERENCE = Mapping(
    shapes.Difference,
    lambda causes, **attributes: (Line(**attributes), causes),
    renamed=LINE.renamed,
    ways=LINE.ways | {"causes": NOTE.each},
    derived=LINE.derived | {"billed": lambda row: sum_of(row.billed), "due": lambda row: sum_of(row.due)},
    holds=("line", shapes.Line),
)
CORRECTION = Mapping(
    shapes.Correction,
    _oprava,
    renamed={"lines": "of_charges", "vat": "of_vat"},
    ways={
        "lines": _DIFFERENCE.each,
        "vat": _DIFFERENCE.each,
        "billed": INVOICE.each,
        "due": INVOICE.each,
        "notes": NOTE.each,
    },
    derived={
        "net": "net.amount",
        "gross": lambda oprava: None if oprava.gross is None else oprava.gross.amount,
    },
    declares=lambda correction: [
        code for each in correction.due + correction.billed for code in _declared(each)
    ],
)
_PAYMENT = Mapping(shapes.Payment, Zaloha, ways={"trace": _TRACE}, derived={"amount": "trace.value"})
ADVANCES = Mapping(
    shapes.Advances,
    Zalohy,
    ways={
        "payments": _PAYMENT.each,
        "kwh": _TRACE,
        "reading": _READING,
        "invoices": INVOICE.each,
        "notes": NOTE.each,
    },
    derived={"total": "total.amount"},
    declares=lambda advances: [code for each in advances.invoices for code in _declared(each)],
)
VERDICT = Mapping(
    shapes.Verdict,
    lambda prospect, **attributes: Verdict(search=Found(prospect), **attributes),
    ways={
        "event": _EVENT,
        "prospect": Mapping(shapes.Prospect, Prospect).one,
        "reasons": NOTE.each,
        "notes": NOTE.each,
        "conflict": _EVENT,
        "vyklad": _CHOICES,
    },
    derived={
        "accepted": "accepted",
        "text": lambda verdict: shapes.Text(verdict.text("en"), verdict.text("sk")),
    },
)
RESULTS: dict[type, Mapping] = {
    Faktura: INVOICE,
    Settlement: SETTLEMENT,
    Oprava: CORRECTION,
    Zalohy: ADVANCES,
    Verdict: VERDICT,
}
