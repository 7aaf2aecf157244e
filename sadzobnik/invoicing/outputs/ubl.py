"""The e-invoice: UBL 2.1 in Peppol BIS Billing 3.0."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ..documents import Dated, Document, Item, Party, Tax, summed, total
from ..phrases import Paper
from . import metering, words

_UBL = "urn:oasis:names:specification:ubl:schema:xsd:"
_CUSTOMIZATION = "urn:cen.eu:en16931:2017#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0"
_PROFILE = "urn:fdc:peppol.eu:2017:poacc:billing:01:1.0"
_DIC, _ICO, _CREDIT_TRANSFER, _PIECE = "0245", "0158", "30", "C62"
_OUTSIDE = "VATEX-EU-O"
_UNITS = {
    "kWh": "KWH",
    "MWh": "MWH",
    "kW": "KWT",
    "MW": "MAW",
    "A": "AMP",
    "kVArh": "K3",
    "MVArh": "MAH",
    "month": "MON",
}


def ubl(document: Document) -> bytes:
    """What the PDF calls a credit note is one here, with every sign turned. An invoice may be negative."""
    credit = words.title(document) in (Paper.credit_note, Paper.repaid)
    name, sign = ("CreditNote", -1) if credit else ("Invoice", 1)
    spaces = {
        "xmlns:cac": f"{_UBL}CommonAggregateComponents-2",
        "xmlns:cbc": f"{_UBL}CommonBasicComponents-2",
    }
    root = Element(name, {"xmlns": f"{_UBL}{name}-2", **spaces})
    _values(root, CustomizationID=_CUSTOMIZATION, ProfileID=_PROFILE, ID=document.number)
    _values(root, IssueDate=document.issued, DueDate=None if credit else document.due_on)
    note, tax_point = (
        " ".join(_notes(document)),
        None if document.supplied == document.issued else document.supplied,
    )
    # The two schemas order these differently.
    if credit:
        _values(root, TaxPointDate=tax_point, CreditNoteTypeCode="381", Note=note)
    else:
        _values(
            root,
            InvoiceTypeCode="388" if words.title(document) is Paper.received else "380",
            Note=note,
            TaxPointDate=tax_point,
        )
    order = document.customer.reference
    _values(root, DocumentCurrencyCode="EUR", BuyerReference=order or document.customer.id)
    _period(root, document)
    if order:
        _values(_group(root, "OrderReference"), ID=order)
    named = (document.corrects, *document.follows, document.returns, *(a.document for a in document.deducted))
    for number in filter(None, dict.fromkeys(named)):
        _values(_group(root, "BillingReference", "InvoiceDocumentReference"), ID=number)
    taxed = any(tax.percent is not None for tax in document.declared)
    _party(
        _group(root, "AccountingSupplierParty", "Party"), document.operator, taxed, document.operator.registry
    )
    _party(_group(root, "AccountingCustomerParty", "Party"), document.customer, taxed)
    _values(_group(root, "Delivery"), ActualDeliveryDate=document.supplied)
    _payment(_group(root, "PaymentMeans"), document, credit)
    _totals(root, document, sign, taxed)
    for place, item in enumerate([*document.items, *words.deductions(document)], 1):
        _line(_group(root, f"{name}Line"), place, item, sign, taxed)
    indent(root)
    return bytes(tostring(root, "UTF-8", xml_declaration=True)) + b"\n"


def _notes(document: Document) -> Iterator[str]:
    """Peppol allows one note, so they are joined."""
    for part in document.parts:
        if part.metering and (read := "; ".join(metering.sentences(part.metering))):
            yield f"{part.subject}: {read}."
        yield from (f"{part.subject}: {note}" for note in part.notes)
    yield from document.operator.footer.splitlines()
    yield from words.remarks(document)


def _party(parent: Element, party: Party, taxed: bool, registry: str = "") -> None:
    _value(parent, "EndpointID", party.dic, schemeID=_DIC)
    address = _group(parent, "PostalAddress")
    _values(address, StreetName=party.street, CityName=party.city, PostalZone=party.postcode)
    _values(_group(address, "Country"), IdentificationCode="SK")
    if party.ic_dph and taxed:
        scheme = _group(parent, "PartyTaxScheme")
        _values(scheme, CompanyID=party.ic_dph)
        _values(_group(scheme, "TaxScheme"), ID="VAT")
    entity = _group(parent, "PartyLegalEntity")
    _values(entity, RegistrationName=party.name)
    _value(entity, "CompanyID", party.ico, schemeID=_ICO)
    _values(entity, CompanyLegalForm=registry)
    if party.email:
        _values(_group(parent, "Contact"), ElectronicMail=party.email)


def _payment(means: Element, document: Document, credit: bool) -> None:
    due_on = document.due_on if credit else None
    _values(means, PaymentMeansCode=_CREDIT_TRANSFER, PaymentDueDate=due_on, PaymentID=document.number)
    account = _group(means, "PayeeFinancialAccount")
    _values(account, ID=document.operator.iban)
    if document.operator.bic:
        _values(_group(account, "FinancialInstitutionBranch"), ID=document.operator.bic)


def _totals(root: Element, document: Document, sign: int, taxed: bool) -> None:
    taxes = _group(root, "TaxTotal")
    declared = document.declared
    net, vat = total(tax.base for tax in declared), total(tax.amount for tax in declared)
    _amounts(taxes, sign, Tax=vat)
    # The norm has one subtotal for all that bears no VAT.
    for tax in summed([Tax(tax.percent or None, tax.base, tax.amount) for tax in declared]):
        subtotal = _group(taxes, "TaxSubtotal")
        _amounts(subtotal, sign, Taxable=tax.base, Tax=tax.amount)
        why = {} if tax.percent else _exemption(document, taxed)
        _category(_group(subtotal, "TaxCategory"), tax.percent, taxed, **why)
    totals = _group(root, "LegalMonetaryTotal")
    _amounts(totals, sign, LineExtension=net, TaxExclusive=net, TaxInclusive=net + vat)
    _amounts(totals, sign, Prepaid=net + vat - document.due, Payable=document.due)


def _exemption(document: Document, taxed: bool) -> dict[str, str]:
    """The code, if all the lines without VAT have the same, and every reason."""
    items = [item for item in (*document.items, *words.deductions(document)) if not item.vat]
    codes = {item.vatex for item in items} if taxed else {_OUTSIDE}
    reasons = dict.fromkeys(map(words.untaxed, items))
    return {
        "TaxExemptionReasonCode": codes.pop() if len(codes) == 1 else "",
        "TaxExemptionReason": _joined(reasons),
    }


def _category(category: Element, percent: Decimal | None, taxed: bool, **why: str) -> None:
    """The norm allows "O", outside VAT, only where every line is. Beside others, such a line is an "E"."""
    _values(
        category,
        ID="S" if percent else "E" if taxed else "O",
        Percent=(percent or 0) if taxed else None,
        **why,
    )
    _values(_group(category, "TaxScheme"), ID="VAT")


def _line(line: Element, place: int, item: Item, sign: int, taxed: bool) -> None:
    _values(line, ID=place, Note=_joined([item.detail, words.untaxed(item) if taxed else ""]))
    # A price may not be negative, so a discount is a negative quantity.
    quantity = item.quantity * (-sign if item.price < 0 else sign)
    unit = _UNITS.get(item.unit.partition("·")[0], _PIECE)
    _value(line, "InvoicedQuantity" if sign > 0 else "CreditedQuantity", quantity, unitCode=unit)
    _amounts(line, sign, LineExtension=item.amount)
    _period(line, item)
    product = _group(line, "Item")
    _values(product, Description=_joined([item.point, words.grounds(item)]), Name=item.name)
    _values(_group(product, "SellersItemIdentification"), ID=item.code)
    _category(_group(product, "ClassifiedTaxCategory"), item.vat, taxed)
    _values(_group(product, "AdditionalItemProperty"), Name=Paper.point.sk, Value=item.point)
    _amounts(_group(line, "Price"), 1, Price=abs(item.price))


def _joined(texts: Iterable[str]) -> str:
    return "; ".join(filter(None, texts))


def _period(parent: Element, days: Dated) -> None:
    _values(_group(parent, "InvoicePeriod"), StartDate=days.from_, EndDate=days.to)


def _group(parent: Element, *names: str) -> Element:
    for name in names:
        parent = SubElement(parent, f"cac:{name}")
    return parent


def _value(parent: Element, name: str, value: object, **attributes: str) -> None:
    """Peppol allows no empty element."""
    if value is not None and value != "":
        text = f"{value + 0:f}" if isinstance(value, Decimal) else words.plain(str(value))
        SubElement(parent, f"cbc:{name}", attributes).text = text


def _values(parent: Element, **values: object) -> None:
    for name, value in values.items():
        _value(parent, name, value)


def _amounts(parent: Element, sign: int, **amounts: Decimal) -> None:
    for name, amount in amounts.items():
        _value(parent, f"{name}Amount", amount * sign, currencyID="EUR")
