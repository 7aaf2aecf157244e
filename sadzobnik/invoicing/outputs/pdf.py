"""The PDF. Every text reaches the template as data, so none of it is ever read as markup."""

import unicodedata
from collections.abc import Iterator
from datetime import UTC, date, datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

import font_source_sans_pro
import msgspec
import pay_by_square
import segno
import typst
from babel.dates import format_date
from stdnum import iban

from sadzobnik.domain.basics.messages import show

from ..documents import Customer, Document, Item, Part, Party, Tax, payments_of, total
from ..phrases import Paper
from . import metering, words
from .phrases import Printed

_TEMPLATE = Path(__file__).with_name("templates") / "document.typ"
# The longest name that PAY by square holds.
_BENEFICIARY = 70


class Printer:
    """Keeps the fonts and the template between documents."""

    def __init__(self, template: Path = _TEMPLATE) -> None:
        # No font of the system, so that every machine prints the same page.
        fonts = typst.Fonts(include_system_fonts=False, font_paths=[font_source_sans_pro.font_directory])
        self._compiler = typst.Compiler(template, font_paths=fonts)

    def pdf(self, document: Document, annexes: int) -> tuple[bytes, bool]:
        return self.printed(page_of(document, annexes), document.issued)

    def printed(self, page: str, day: date) -> tuple[bytes, bool]:
        """The file, and whether the fonts had every letter. PDF/A allows no missing one."""
        try:
            return self.typeset(page, day), True
        except typst.TypstError:
            return self.typeset(page, day, archival=False), False

    def typeset(self, page: str, day: date, archival: bool = True) -> bytes:
        made = self._compiler.compile(
            sys_inputs={"page": page},
            pdf_standards=["a-2b"] if archival else [],
            timestamp=datetime(day.year, day.month, day.day, tzinfo=UTC),
            pdf_tags=False,
        )
        assert isinstance(made, bytes)
        return made


def page_of(document: Document, annexes: int) -> str:
    """All that the template prints, as JSON."""
    operator, scheduled = document.operator, document.kind == "schedule"
    remarks = ([Paper.annexes(count=annexes).text("sk")] if annexes else []) + words.remarks(document)
    page = {
        "title": words.title(document).sk,
        "number": document.number or Paper.draft.sk,
        "is_draft": not document.number,
        "subtitle": Paper.to_invoice(number=document.corrects).text("sk")
        if document.corrects and not scheduled
        else Paper.subtitle.sk,
        "parties": [
            _party(Paper.supplier, operator, [operator.email, operator.phone]),
            _party(Paper.customer, document.customer, _references(document.customer)),
        ],
        "facts": [(label.sk, show(value, "sk")) for label, value in _facts(document)],
        "head": [word.sk for word in _COLUMNS],
        "sections": [] if scheduled else list(_sections(document)),
        "schedule": _schedule(document) if scheduled else None,
        "taxes": [[word.sk for word in _TAXES], *map(_tax, document.declared or document.taxes)]
        if operator.ic_dph
        else [],
        "deducted": _deducted(document) if document.deducted else None,
        "totals": [(label, words.euros(amount)) for label, amount in _totals(document)],
        "payment": [(label.sk, value) for label, value in _payment(document)],
        "code": _code(document) if document.due > 0 and document.number and not scheduled else None,
        "remarks": remarks,
        "closing": operator.footer.splitlines(),
        "footer": " · ".join(filter(None, (operator.name, operator.registry))),
        "page": Paper.page.sk,
    }
    return encoded(page)


def encoded(page: object) -> str:
    return msgspec.json.encode(_plain(page)).decode()


def draft_pdf(document: Document) -> bytes:
    """One of a preview's `drafts`, marked as such, with no number and no code to pay by."""
    return Printer().pdf(document, 0)[0]


_COLUMNS = (Paper.item, Paper.clause, Paper.quantity, Paper.price, Paper.vat, Paper.amount)
_TAXES = (Paper.vat_rate, Paper.base, Paper.vat, Paper.gross)


def _plain(value: Any) -> Any:
    if isinstance(value, str):
        return words.plain(value)
    if isinstance(value, dict):
        return {key: _plain(each) for key, each in value.items()}
    return list(map(_plain, value)) if isinstance(value, list | tuple) else value


def _party(role: Paper, party: Party, more: list[str]) -> dict[str, object]:
    numbers = {Paper.ico: party.ico, Paper.dic: party.dic, Paper.ic_dph: party.ic_dph}
    return {
        "role": role.sk,
        "name": party.name,
        "address": list(filter(None, (party.street, f"{party.postcode} {party.city}"))),
        "numbers": [
            f"{label.sk}:\u00a0{value}".replace(" ", "\u00a0") for label, value in numbers.items() if value
        ],
        "more": list(filter(None, more)),
    }


def _references(customer: Customer) -> list[str]:
    said = {Paper.customer_id: customer.id, Paper.reference: customer.reference}
    return [f"{label.sk}: {value}" for label, value in said.items() if value]


def _facts(document: Document) -> Iterator[tuple[Paper, object]]:
    yield Paper.issued, document.issued
    if document.kind == "advance":
        yield (
            Paper.repaid_on if document.gross < 0 and not document.corrects else Paper.received_on,
            document.to,
        )
        return
    if document.kind != "schedule":
        yield Paper.supplied, document.supplied
        yield Paper.due_on, document.due_on
    yield Paper.period, document.period


def _sections(document: Document) -> Iterator[dict[str, object]]:
    """The lines of each point. A correction may hold lines of a part that no longer stands."""
    parts: dict[str, list[Part]] = {}
    for part in document.parts:
        parts.setdefault(part.subject, []).append(part)
    taxed = bool(document.operator.ic_dph)
    held: dict[tuple[str, int | None], list[Item]] = {}
    for item in document.items:
        places = (n for n, part in enumerate(parts.get(item.point, ())) if part.period & item.period)
        held.setdefault((item.point, next(places, None)), []).append(item)
    for (subject, place), items in held.items():
        if place is None:
            title = Paper.bill_of(subject=subject).text("sk")
            rows = [_row(item, None, taxed) for item in items]
            yield {"title": title, "about": "", "rows": rows, "notes": [], "metering": None}
            continue
        part = parts[subject][place]
        rate = Paper.under(sadzby=part.sadzby, decisions=part.decisions).text("sk") if part.sadzby else ""
        about = " · ".join(
            filter(None, (part.address, "" if part.kind == "advance" else part.period.text("sk"), rate))
        )
        rows = [_row(item, part, taxed) for item in items]
        read = part.metering and {
            "facts": metering.facts(part.metering),
            "table": metering.table(part.metering),
        }
        yield {
            "title": words.heading(part),
            "about": about,
            "rows": rows,
            "notes": part.notes,
            "metering": read,
        }


def _row(item: Item, part: Part | None, taxed: bool) -> list[str]:
    days = item.from_ if item.from_ == item.to else item.period
    when = "" if part and item.period == part.period else show(days, "sk")
    quantity = words.quantity(item)
    detail = "" if item.detail == quantity else item.detail
    return [
        item.name,
        "; ".join(filter(None, (when, detail, words.untaxed(item) if taxed else ""))),
        words.grounds(item, part.decisions if part else ()),
        quantity,
        words.price(item),
        _percent(item.vat, taxed),
        words.euros(item.amount),
    ]


def _percent(percent: Decimal | None, taxed: bool) -> str:
    if percent:
        return f"{words.number(percent)}\u00a0%"
    return (Printed.outside if percent is None else Printed.exempt).sk if taxed else "–"


def _tax(tax: Tax, taxed: bool = True) -> list[str]:
    return [_percent(tax.percent, taxed), *map(words.euros, (tax.base, tax.amount, tax.base + tax.amount))]


def _deducted(document: Document) -> dict[str, object]:
    """The supply by rate, and each advance whose VAT was declared before. The totals hold what is left."""
    rows = [
        [show(advance.paid, "sk"), advance.document or "–", *_tax(-tax)]
        for advance in document.deducted
        for tax in advance.taxes
    ]
    return {
        "title": Paper.taxed_advances.sk,
        "head": [word.sk for word in (Paper.paid_on, Paper.tax_document, *_TAXES)],
        "rows": rows,
        "before": [[Paper.before_advances.sk, *_tax(tax)] for tax in document.taxes],
    }


def _schedule(document: Document) -> dict[str, object]:
    rows = []
    for month, taxes in payments_of(document.items).items():
        when = [format_date(month, "LLLL y", locale="sk"), show(words.payment_day(document, month), "sk")]
        amount = words.euros(total(tax.base + tax.amount for tax in taxes))
        for at, tax in enumerate(taxes):
            # One payment a month, however many rates it has.
            rate = _tax(tax, bool(document.operator.ic_dph))[:-1]
            rows.append(["", "", *rate, ""] if at else [*when, *rate, amount])
    points = [
        {"title": words.heading(part), "about": part.address, "notes": part.notes} for part in document.parts
    ]
    return {
        "points": points,
        "head": [word.sk for word in (Paper.month, Paper.due_on, *_TAXES[:-1], Paper.monthly)],
        "rows": rows,
    }


def _totals(document: Document) -> Iterator[tuple[str, Decimal]]:
    """As in the e-invoice: after the advances that bore VAT, and before any other."""
    taxes = document.declared or document.taxes
    net, vat = total(tax.base for tax in taxes), total(tax.amount for tax in taxes)
    if document.operator.ic_dph:
        yield (Paper.net_after if document.deducted else Paper.net).sk, net
        yield (Paper.vat_after if document.deducted else Paper.vat).sk, vat
    if advances := [each for each in document.advances if each not in document.deducted]:
        yield (Paper.gross if document.operator.ic_dph else Paper.total).sk, net + vat
        for advance in advances if len(advances) <= 3 else ():
            said = Paper.advance_of if advance.amount > 0 else Paper.advance_undone
            yield said(day=advance.paid).text("sk"), -advance.amount
        if len(advances) > 3:
            yield Paper.advances_paid(count=len(advances)).text("sk"), document.due - net - vat
    if document.kind == "schedule":
        yield Paper.all_payments.sk, document.due
    else:
        yield (Paper.to_refund if document.due < 0 else Paper.to_pay).sk, abs(document.due)


def _payment(document: Document) -> Iterator[tuple[Paper, str]]:
    if document.due > 0:
        yield Paper.iban, iban.format(document.operator.iban)
        if document.operator.bic:
            yield Paper.bic, document.operator.bic
    yield Paper.symbol, document.number or "–"


def payment_code(document: Document) -> str:
    # Banks refuse a code with diacritics in the name.
    name = unicodedata.normalize("NFKD", words.plain(document.operator.name)).encode("ascii", "ignore")
    code: str = pay_by_square.generate(
        amount=document.due,  # It only formats the amount, so a Decimal stays exact.
        iban=document.operator.iban,
        swift=document.operator.bic,
        date=document.due_on,
        variable_symbol=document.number or "",
        beneficiary_name=name.decode()[:_BENEFICIARY],
    )
    return code


def _code(document: Document) -> str:
    # Any mask is valid, and trying all eight takes a third as long as the page.
    code = segno.make_qr(payment_code(document), error="m", mask=2, boost_error=False)
    return code.svg_inline(border=0, omitsize=True, svgclass=None, lineclass=None).replace(
        "<svg ", '<svg xmlns="http://www.w3.org/2000/svg" '
    )
