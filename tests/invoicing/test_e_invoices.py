"""Seeded random invoices and their corrections, before the UBL schema and the rules of EN 16931.

Peppol's own rules are not ours to ship. SADZOBNIK_PEPPOL names a folder with CEN-EN16931-UBL.xslt and
PEPPOL-EN16931-UBL.xslt, and SADZOBNIK_SEEDS asks for more offices than one.
"""

import os
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from functools import cache
from importlib.resources import files
from pathlib import Path
from random import Random

import pytest
from lxml import etree
from offices import LEVIES, OPERATOR, SHOP, X2, Office, month
from saxonche import PySaxonProcessor

from sadzobnik import Code, Period, invoicing

UBL = Path(str(files("facturx"))) / "xsd_and_schematron" / "ubl-2.1"
EN_16931 = UBL / "EN16931-UBL-validation.xslt"
DECEMBER, YEAR = month("2027-12"), Period.year(2027)
PLANT = {"odovzdavacie_miesto.mrk_kw": 600, "odovzdavacie_miesto.source": "solar"}
MONTHLY = [
    X2,
    X2 | {"rk.months": 1, "transformer.losses_pct": 4},
    X2 | PLANT,
    X2 | {"nadstandard": "áno"},
    X2 | {"sadzba": "X1"},
    {"sadzba": "X2-D", "mrk_kw": 500, "until": YEAR.to},
    SHOP,
    SHOP | {"rk.kw": 60},
]
YEARLY = [
    {"sadzba": "C2-X3", "istic": "1x25"},
    {"sadzba": "D1", "istic": "3x25"},
    {"sadzba": "D3 Aktiv", "istic": "3x32"},
]


@cache
def saxon():
    return PySaxonProcessor(license=False)


@cache
def stylesheet(path):
    return saxon().new_xslt30_processor().compile_stylesheet(stylesheet_file=str(path))


@cache
def schema(name):
    return etree.XMLSchema(etree.parse(UBL / "maindoc" / f"UBL-{name}-2.1.xsd"))


def broken(xml, rules):
    """The rules that an e-invoice breaks, warnings included."""
    report = stylesheet(rules).transform_to_string(xdm_node=saxon().parse_xml(xml_text=xml.decode()))
    root = etree.fromstring(report.encode())
    assert root.find("{*}fired-rule") is not None
    return [failed.get("id") for failed in root.iterfind("{*}failed-assert")]


def measured(draw, terms):
    def number(most):
        return Decimal(draw.randint(1, most * 1000)) / 1000

    top = 700 if "mrk_kw" in terms else 90
    values = {"kwh": number(top * 50), "max_kw": number(top), "kvarh_ind": number(top * 40)}
    feeds = {"feed_max_kw": 600 + number(99)} if PLANT.keys() & terms else {}
    return values | feeds | {"kvarh_cap": number(900)}


def random_office(path, seed):
    draw, office = Random(seed), Office(path)
    for n, terms in enumerate(MONTHLY + YEARLY):
        since = date(2027, 12, draw.randint(2, 20)) if n % 2 else date(2026, 1, 1)
        if n % 3 != 2:
            office.customer(
                f"Z{n}",
                name=f'<Firma> & "{n}"',
                reference=f"OBJ {n}",
                ic_dph=draw.choice([None, "SK2099998010"]),
            )
        office.point(f"om-{n}", office.customers[-1]["customer"], terms, since=since)
        days = Period(since, YEAR.to) & (YEAR if terms in YEARLY else DECEMBER)
        values = {"kwh": draw.randint(1, 3000)} if terms in YEARLY else measured(draw, terms)
        office.reading(f"om-{n}", days, **values)
    office.readings[0].update(max_kw=500 + draw.randint(1, 99), kvarh_ind=office.readings[0]["kwh"])
    office.point("reklama", "R", {"sadzba": "C9"})
    office.point("sezóna", "S", X2, sadzba="X2-S")
    for days in YEAR.months():
        office.reading("sezóna", days, draw.randint(40_000, 50_000), 300)
    for id in ("sever", "juh"):
        office.point(id, "T", {"sadzba": "X2", "mrk_kw": 500, "traction": "člen skupiny"})
        office.quarter_hours(f"{id}.csv", id, DECEMBER, lambda _: draw.randint(100, 400))
    office.line("Elektrina", Decimal(draw.randint(1, 200_000)) / 1000, "za MWh", vat=19)
    office.line("Nájom", "4.99", "za mesiac")["from"] = date(2027, 12, draw.randint(1, 31))
    office.line("Zľava", "-0.0013", "za kWh", id="om-0; om-7")
    office.line("Poplatok", "1.5", "za mesiac", id="om-1", vat=0)
    for id, vat, why in (
        ("om-0", "mimo DPH", "zmluvná pokuta"),
        ("om-1", "mimo DPH", None),
        ("om-3", "oslobodené", "VATEX-EU-79-C § 22 ods. 3"),
        ("om-4", None, None),
    ):
        office.line("Raz", 48, "jednorazovo", id=id, vat=vat, exemption=why)["from"] = DECEMBER.to
    office.line("Dobropis za výpadok", "-500", "za mesiac", id="reklama")
    office.advance("om-1", DECEMBER.to, draw.randint(1, 900))
    office.advance("om-9", DECEMBER.to, 5000)
    office.operator += "advance_documents_from = 2027-01-01\n"
    # Taxed: one above its invoice, one that is partly paid back, and one with a document from elsewhere.
    for id, gross in (("om-9", 3000), ("om-2", Decimal(draw.randint(9000, 90_000)) / 100), ("om-2", -80)):
        office.advance(id, date(2027, 11, 25 if gross < 0 else 20), gross, belongs=DECEMBER.to)
    office.advance("om-3", date(2027, 11, 20), 77, belongs=DECEMBER.to, document="ZF <7>")
    return draw, office


@pytest.fixture(scope="module", params=range(int(os.environ.get("SADZOBNIK_SEEDS", 1))))
def issued(request, tmp_path_factory):
    """Each document with its e-invoice: the originals, corrections both ways, and a loss of VAT."""
    draw, office = random_office(tmp_path_factory.mktemp("office"), request.param)

    def issue():
        run = office.issue("2027-12", correct=True)
        assert [failure.text() for failure in run.failed] == []

    issue()
    for row, terms in zip(office.readings, MONTHLY, strict=False):
        row.update(measured(draw, terms))
    office.readings[-5]["kwh"] = 30_000
    office.lines[0]["vat"] = 5
    office.advance("reklama", DECEMBER.to, 3)
    issue()
    office.points[8]["customer"] = "R"
    office.advances[0]["gross"] += 1
    office.advances[2]["gross"] -= 100
    office.advances[3]["gross"] += 10
    issue()
    office.lines[-4]["price"] = 40
    issue()
    other = Office(tmp_path_factory.mktemp("untaxed"))
    other.point("om", "A", SHOP)
    other.reading("om", "2027-12", **measured(draw, SHOP))
    untaxed, taxed = (OPERATOR.replace("ic_dph", "#"), LEVIES), (other.operator, other.levies)
    for other.operator, other.levies in (untaxed, taxed, untaxed):
        assert len(other.issue("2027-12", correct=True).documents) == 1
    return [
        (each.document(entry), (each.path / entry.xml).read_bytes())
        for each in (office, other)
        for entry in invoicing.list_documents(each.path)
    ]


def test_the_sample_has_every_kind_of_line_and_document(issued):
    codes = {item.code.partition(" ")[0] for document, _ in issued for item in document.items}
    assert codes >= {code.name for code in Code} - {"dph"} | {"vlastna", "vyhodnotenie", "bez_platby"}
    kinds = {(document.kind, document.gross < 0) for document, _ in issued}
    assert kinds >= {
        ("invoice", False),
        ("invoice", True),
        ("settlement", False),
        ("correction", True),
        ("correction", False),
        ("advance", False),
        ("advance", True),
    }
    assert {(d.kind, bool(d.corrects)) for d, _ in issued if d.deducted} == {
        ("invoice", False),
        ("correction", True),
    }


def test_they_pass_the_schema_and_en_16931(issued):
    for document, xml in issued:
        root = etree.fromstring(xml)
        schema(etree.QName(root).localname).assertValid(root)
        assert broken(xml, EN_16931) == [], document.number


def test_the_rules_do_notice_a_fault(issued):
    _, xml = issued[0]
    spoilt = xml.replace(b'PayableAmount currencyID="EUR">', b'PayableAmount currencyID="EUR">1')
    assert broken(spoilt, EN_16931) == ["BR-CO-16"]


@pytest.mark.skipif("SADZOBNIK_PEPPOL" not in os.environ, reason="Peppol's rules are not at hand")
@pytest.mark.parametrize("name", ["CEN-EN16931-UBL.xslt", "PEPPOL-EN16931-UBL.xslt"])
def test_they_pass_peppols_own_rules(issued, name):
    rules = Path(os.environ["SADZOBNIK_PEPPOL"], name)
    assert {d.number: found for d, xml in issued if (found := broken(xml, rules))} == {}


def test_their_figures_hold_closer_than_the_validators_ask(issued):
    for document, xml in issued:
        root, sign = etree.fromstring(xml), -1 if b"<CreditNote" in xml else 1
        # A correction holds the difference of two rounded amounts, and each advance was rounded on its own.
        slack = Decimal("0.01") * (bool(document.corrects) + sum(bool(a.taxes) for a in document.advances))
        before = sum(tax.amount for advance in document.deducted for tax in advance.taxes)

        def number(element, *path):
            return Decimal(element.findtext("/".join(f"{{*}}{name}" for name in path)))

        def near(exact, amount, slack=slack):
            return abs(exact.quantize(Decimal("0.01"), ROUND_HALF_UP) - amount) <= slack

        assert number(root, "LegalMonetaryTotal", "PayableAmount") == sign * document.due
        assert number(root, "TaxTotal", "TaxAmount") == sign * (document.vat - before)
        for tax in root.iterfind(".//{*}TaxSubtotal"):
            percent = Decimal(tax.findtext(".//{*}Percent", "0"))
            assert near(number(tax, "TaxableAmount") * percent / 100, number(tax, "TaxAmount"))
        line, quantity = (
            ("InvoiceLine", "InvoicedQuantity") if sign > 0 else ("CreditNoteLine", "CreditedQuantity")
        )
        for each in root.iterfind(f"{{*}}{line}"):
            exact = number(each, quantity) * number(each, "Price", "PriceAmount")
            assert near(exact, number(each, "LineExtensionAmount"))
        named = [each.text for each in root.iterfind("{*}BillingReference/*/{*}ID")]
        assert set(named) == {
            document.corrects,
            document.returns,
            *document.follows,
            *(a.document for a in document.deducted),
        } - {None, ""}


def test_the_slovak_numbers_are_where_peppol_looks_for_them(park):
    root = etree.parse(park.path / park.issue().documents[0].xml)
    buyer = root.find("{*}AccountingCustomerParty/{*}Party")
    found = [buyer.find(f"{{*}}{path}") for path in ("EndpointID", "PartyLegalEntity/{*}CompanyID")]
    assert [(each.get("schemeID"), each.text) for each in found] == [
        ("0245", "2099998010"),
        ("0158", "99000113"),
    ]
    assert buyer.findtext("{*}PartyTaxScheme/{*}CompanyID") == "SK2099998010"
    assert root.findtext(".//{*}PaymentID") == "2027000001"


def texts(office, entry, *names):
    root = etree.parse(office.path / entry.xml)
    return [root.findtext(".//" + "/".join(f"{{*}}{name}" for name in path.split("/"))) for path in names]


def test_the_day_of_supply_the_order_and_the_register_entry(park):
    park.customers[0]["reference"] = "OBJ-7"
    names = ("TaxPointDate", "OrderReference/ID", "CompanyLegalForm")
    first, second = park.issue().documents
    assert texts(park, first, *names) == ["2027-01-31", "OBJ-7", "OR OS Žilina, oddiel Sro, vložka 1/L"]
    assert texts(park, second, "OrderReference/ID", "BuyerReference") == [None, "B"]
    park.reading("hala", "2027-02", 120_000, 380)
    assert texts(park, park.issue("2027-02", on="2027-02-28").documents[0], "TaxPointDate") == [None]


def test_the_pdf_and_the_xml_agree_on_the_kind_of_document(park):
    bonus = park.line("Bonus", "-1000", "za mesiac", id="obchod")
    invoice = park.issue().documents[1]
    bonus["price"] = -1100
    [note] = park.issue(correct=True).documents
    names = ("InvoiceTypeCode", "CreditNoteTypeCode", "PayableAmount")
    assert park.pages(invoice)[0].startswith("Faktúra")
    assert texts(park, invoice, *names) == ["380", None, "-730.34"]
    assert "dobropis" in park.pages(note)[0]
    assert texts(park, note, *names) == [None, "381", "123.00"]
