"""Numbers, units and headings as a Slovak document prints them."""

import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from sadzobnik.reports.layout import cited, printable

from ..documents import NOTHING, Document, Item, Part, cents, total, trimmed
from ..phrases import Paper
from .phrases import Printed

_PAYMENT_DAY = 15
_NOT_CHARACTERS = re.compile("[\ufffe\uffff]")
_THOUSANDTH = Decimal("0.001")
_FRACTION = re.compile(r"\d+/\d+\s\S+")
_SMALLER = {"MWh": "kWh", "MVArh": "kVArh", "MW": "kW"}
_SLOVAK = str.maketrans({",": "\u00a0", ".": ",", "-": "−"})


def plain(text: str) -> str:
    """A user's text, with what no page or XML file can hold spelt out."""
    return text if text.isprintable() else _NOT_CHARACTERS.sub("\ufffd", printable(text))


def number(value: Decimal) -> str:
    # Not through Babel, which is twenty times slower and cuts a long price short.
    return f"{value:,f}".translate(_SLOVAK)


def euros(amount: Decimal) -> str:
    return f"{number(amount)}\u00a0€"


def unit(name: str) -> str:
    return name.replace("month", Paper.months.sk)


def measure(quantity: Decimal, name: str) -> str:
    """To three places, as a meter shows it: 121.5286275 MWh is 121 528,628 kWh."""
    if name in _SMALLER and quantity != quantity.quantize(_THOUSANDTH):
        quantity, name = quantity * 1000, _SMALLER[name]
    return _with_unit(quantity.quantize(_THOUSANDTH), name)


def quantity(item: Item) -> str:
    """A part of a month is a fraction, or has the places that give the amount on a calculator."""
    if item.unit == "month" and _FRACTION.fullmatch(item.detail):
        return item.detail
    for places in range(3, 7) if "month" in item.unit else ():
        if cents((rounded := item.quantity.quantize(Decimal(10) ** -places)) * item.price) == item.amount:
            return _with_unit(rounded, item.unit)
    return measure(item.quantity, item.unit)


def _with_unit(quantity: Decimal, name: str) -> str:
    return f"{number(trimmed(quantity))}\u00a0{unit(name)}".rstrip()


def price(item: Item) -> str:
    padded = item.price + Decimal("0.00")
    return euros(padded) + (f"/{unit(item.unit).replace('·', '/')}" if item.unit else "")


def untaxed(item: Item) -> str:
    """Why a line of a VAT payer bears none, if it does not."""
    if item.vat:
        return ""
    return ": ".join(
        filter(None, ((Printed.is_outside if item.vat is None else Printed.is_exempt).sk, item.exemption))
    )


def title(document: Document) -> Paper:
    """By the sum that it declares, so that the PDF, the e-invoice and the VAT return agree."""
    gross = total(tax.base + tax.amount for tax in document.declared)
    if document.kind == "advance" and (gross < 0 or not document.corrects):
        return Paper.repaid if gross < 0 else Paper.received
    if not document.corrects or document.kind == "schedule":
        return Paper[document.kind]
    return Paper.credit_note if gross < 0 else Paper.debit_note if gross else Paper.correction


def deductions(document: Document) -> list[Item]:
    """A negative line for each rate of each advance whose VAT was declared before."""
    return [
        Item(
            point=advance.point,
            code="odpocet_preddavku",
            name=said(day=advance.paid).text("sk"),
            from_=document.from_,
            to=document.to,
            quantity=Decimal(-1 if tax.base > 0 else 1),
            unit="",
            price=abs(tax.base),
            amount=-tax.base,
            vat=tax.percent,
            reference=advance.document and f"{Paper.tax_document.sk} {advance.document}",
            detail=f"{Paper.vat.sk} {euros(NOTHING - tax.amount)}",
        )
        for advance in document.deducted
        for said in [Paper.advance_deducted if advance.amount > 0 else Paper.advance_restored]
        for tax in advance.taxes
    ]


def heading(part: Part) -> str:
    return (Paper.traction_of if part.kind == "traction" else Paper.bill_of)(subject=part.subject).text("sk")


def grounds(item: Item, decisions: Sequence[str] = ()) -> str:
    return "; ".join(filter(None, (cited(item.clauses, decisions), item.reference)))


def payment_day(document: Document, month: date) -> date:
    """When a schedule's payment for a month is due."""
    return max(month.replace(day=_PAYMENT_DAY), document.due_on)


def remarks(document: Document) -> list[str]:
    """The sentences that close a document."""
    operator, said = document.operator, []
    if document.corrects:
        replaces = Paper.replaces(number=document.corrects, day=document.from_)
        said.append(replaces if document.kind == "schedule" else Paper.amends(number=document.corrects))
    if document.follows:
        said.append(Paper.follows(numbers=document.follows))
    if document.kind == "schedule":
        said.append(Paper.about_schedule())
    if document.returns:
        said.append(Paper.returns(number=document.returns))
    if document.kind == "advance":
        said.append(Paper.about_receipt())
    elif document.advances and not document.deducted and operator.ic_dph:
        said.append(Paper.about_advances())
    if not operator.ic_dph:
        said.append(Paper.no_vat())
    said.append(Paper.quality_at(url=operator.quality_url) if operator.quality_url else Paper.quality())
    return [sentence.text("sk") for sentence in said]
