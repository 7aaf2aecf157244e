"""A rulebook's own charge on the workbench's pages."""

from benches import new_point, text_of

RULEBOOK = """number = "9001/2027/E"
extends = "0162/2026/E"
from = 2027-01-01
to = 2027-12-31
[rules.odpocet]
kind = "fee"
clause = "A.VII"
applies_to = ["VN"]
code = "odpocet"
label = "Reading fee"
price = "6.20 EUR/month"
"""


def test_it_is_among_the_prices_and_on_an_invoice(client, put):
    put("rules/own.toml", RULEBOOK)
    assert "Reading fee 6.20" in text_of(client.get("decisions/show", params={"number": "9001/2027/E"}))
    at = new_point(client, since="2027-01-01")
    client.post(f"{at}reading", data={"from": "1. 3. 2027", "to": "31. 3. 2027", "kwh": "9", "max_kw": "5"})
    assert "Reading fee" in text_of(client.get(f"{at}invoices"))
