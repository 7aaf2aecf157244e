"""A rulebook's own charge on the documents of a month."""

from decimal import Decimal

FEE = """[rules.odpocet]
kind = "fee"
clause = "A.VIII"
applies_to = ["VN"]
code = "odpocet"
label = {{ en = "Reading fee", sk = "Poplatok za odpočet" }}
price = "{}"
"""


def fees(document):
    return [item for part in document.parts for item in part.items if item.code == "odpocet"]


def test_it_is_on_the_pdf_and_the_e_invoice_with_its_own_vat_rate(park):
    park.rulebook(FEE.format("2.5 EUR/MWh"))
    park.levies += '[[vat]]\nfrom = 2026-01-01\nto = 2027-12-31\npercent = 5\ncodes = ["odpocet"]\n'
    factory, shop = park.issue().documents
    [item] = fees(park.document(factory))
    assert (item.quantity, item.unit, item.price, item.amount, item.vat) == (
        120,
        "MWh",
        Decimal("2.5"),
        300,
        5,
    )
    assert "Poplatok za odpočet" in park.pages(factory)[0]
    assert "Poplatok za odpočet" in (park.path / factory.xml).read_text("utf-8")
    assert not fees(park.document(shop))


def test_a_mended_price_is_corrected(park, no_pages):
    park.rulebook(FEE.format("6.20 EUR/month"))
    park.issue()
    park.rulebook(FEE.format("6.50 EUR/month"))
    [correction] = park.issue(correct=True).documents
    assert correction.net == Decimal("0.30")
