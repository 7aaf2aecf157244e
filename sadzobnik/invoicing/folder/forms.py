"""The sheets and columns that the workbook has beside the engine's points, changes and readings."""

from decimal import Decimal

from attrs import evolve

from sadzobnik.files.lists.columns import Column, Form
from sadzobnik.files.lists.forms import ID

CUSTOMER = Column("customer", "Číslo odberateľa", "Customer number")
POINT_COLUMNS = [
    CUSTOMER,
    Column("address", "Adresa miesta", "Adresa|Address"),
    Column("group", "Trakčná skupina", "Traction group"),
    Column("yearly_kwh", "Predpoklad na rok", "Expected energy", kind="number", unit="kWh"),
    Column("yearly_kwh_nt", "Z toho predpoklad NT", "Expected energy in NT", kind="number", unit="kWh"),
    Column("meter_id", "EIC merania", "Meter EIC"),
    Column("meter_number", "Elektromer", "Číslo elektromera|Meter number"),
]
CUSTOMERS = Form(
    "Odberatelia",
    [
        CUSTOMER,
        Column("name", "Názov", "Meno|Obchodné meno|Name"),
        Column("street", "Ulica", "Ulica a číslo|Street"),
        Column("postcode", "PSČ", "Postcode"),
        Column("city", "Obec", "Mesto|City"),
        Column("ico", "IČO"),
        Column("dic", "DIČ"),
        Column("ic_dph", "IČ DPH", "VAT number"),
        Column("email", "E-mail"),
        Column("reference", "Referencia odberateľa", "Číslo objednávky|Buyer reference"),
    ],
    required=("customer", "name"),
)
ADVANCES = Form(
    "Preddavky",
    [
        ID,
        Column("paid", "Zaplatené dňa", "Paid on", kind="day"),
        Column("gross", "Suma s DPH", "Amount with VAT", kind="number", unit="EUR"),
        Column("belongs", "Patrí ku dňu", "Belongs to day", kind="day"),
        Column("document", "Daňový doklad", "Tax document"),
    ],
    required=("id", "paid", "gross"),
)
OWN_LINES = Form(
    "Položky",
    [
        Column("name", "Položka", "Názov položky|Item"),
        Column("price", "Cena bez DPH", "Cena|Price", kind="number", unit="EUR"),
        Column(
            "per",
            "Jednotka",
            "Unit",
            kind="word",
            words={
                "MWh": "za MWh|€/MWh|EUR/MWh|per MWh",
                "kWh": "za kWh|€/kWh|EUR/kWh|per kWh",
                "month": "za mesiac|mesiac|mesačne|€/mesiac|€/mes.|EUR/mesiac|per month",
                "once": "jednorazovo|jednorázovo|jednorazový poplatok|raz|one-off",
            },
        ),
        Column("from", "Od", "Platí od|From", kind="day"),
        Column("to", "Do", "Platí do|To", kind="day"),
        evolve(ID, many=True),
        Column(
            "vat",
            "DPH",
            "Sadzba DPH|VAT",
            kind="number",
            unit="%",
            words={
                "outside": "mimo DPH|bez DPH|žiadna|nie je predmetom DPH|nie je predmetom dane|none|no VAT",
                Decimal(0): "oslobodené|oslobodené od DPH|oslobodené od dane|exempt",
            },
        ),
        Column("exemption", "Dôvod bez DPH", "Dôvod oslobodenia|Reason for no VAT"),
        Column("reference", "Podklad", "Grounds"),
    ],
    required=("name", "price", "per", "from"),
)
