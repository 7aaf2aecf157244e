"""A short made-up decision with its rulebook. It serves as the template for others."""

import json
import textwrap

from attrs import evolve

from sadzobnik.reader import templates

TEXT = """ROZHODNUTIE
Číslo: 9001/2030/E

Úrad vo veci taríf za distribúciu elektriny

rozhodol

tak, že pre regulovaný subjekt Lesná sieť, a. s., Horská 3, 977 01 Brezno, IČO 99 000 105 \
schvaľuje na obdobie od 01. 01. 2030 do 31. 12. 2030 nasledujúci cenník distribúcie elektriny:

I. Spoločné pravidlá cenníka

a) Cenník zaväzuje každého, kto odoberá zo siete spoločnosti Lesná sieť, a. s., \
Horská 3, 977 01 Brezno, IČO 99 000 105.
b) Zákazník dostane vyúčtovanie po každom mesiaci odberu.
c) Za necelý mesiac sa účtuje iba toľko, koľko dní trvala zmluva.
d) Dohodnutý výkon
1. Zákazník si musí dohodnúť aspoň 50 % zo svojho pripojovacieho výkonu.
2. Špička nad dohodnutým výkonom sa pri sadzbe X2-S neúčtuje.
3. Kým trvá skúška zariadenia, dohodnutý výkon ostáva zmrazený.
4. Každý kilowatt špičky nad dohodnutým výkonom stojí 30,5000 €/kW.
e) Sezónnym zákazníkom je ten, kto v siedmych najsilnejších mesiacoch minie aspoň 80 % ročnej spotreby.
f) Spor o výkon podľa článku I. písm. e) rieši zákaznícke centrum do 14 dní.

II. Tarify na vysokom napätí

Sadzba\tPráca [€/kWh]\t12-mesačná [€/kW/mesiac]\t3-mesačná [€/kW/mesiac]\tmesačná [€/kW/mesiac]
X2 sadzba pre celoročné prevádzky\t0,010100\t4,1000\t5,2000\t6,3000
X2-S sadzba pre sezónne prevádzky\t0,029100\t0,1100\t0,2200\t0,3300

III. Straty v sieti

Za straty sa pri každej sadzbe pripočíta 0,004500 €/kWh.

Odôvodnenie:

Úrad návrh preskúmal a našiel v ňom 3 prílohy.
"""
PRICES = ("distribucia", "pristup_12", "pristup_3", "pristup_1")
RULEBOOK = """number = "9001/2030/E"
sustava = "les"
operator = "Lesná sieť, a. s."
from = 2030-01-01
to = 2030-12-31

[sadzby.X2]
clause = "II"
level = "VN"
distribucia = "0.010100 EUR/kWh"
pristup_12 = "4.1000 EUR/kW/month"
pristup_3 = "5.2000 EUR/kW/month"
pristup_1 = "6.3000 EUR/kW/month"

[sadzby.X2-S]
clause = "II"
level = "VN"
distribucia = "0.029100 EUR/kWh"
pristup_12 = "0.1100 EUR/kW/month"
pristup_3 = "0.2200 EUR/kW/month"
pristup_1 = "0.3300 EUR/kW/month"

[rules]
billing = { kind = "billing_period", clause = "I.b" }
proration = { kind = "days_of_month", clause = "I.c" }
bounds = { kind = "rk_bounds", clause = "I.d.1", minimum = "50 %" }
spared = { kind = "on_rate", clause = "I.d.2", applies_to = ["X2-S"], exempt = ["prekrocenie_rk"] }
frozen = { kind = "rk_frozen_in_trial", clause = "I.d.3" }
excess = { kind = "rk_excess", clause = "I.d.4", price = "30.5000 EUR/kW" }
season = { kind = "top_months_share", clause = "I.e", applies_to = ["X2-S"], months = 7, \
share = "80 %", sadzba = "X2" }
losses = { kind = "losses", clause = "III", price = "0.004500 EUR/kWh" }

[register]
""" + "".join(
    f'"{id}" = "Summary of {id}."\n'
    for id in ["I", "I.a", "I.b", "I.c", "I.d", "I.d.1", "I.d.2", "I.d.3", "I.d.4", "I.e", "I.f", "II", "III"]
)
NEXT = TEXT.replace("9001/2030/E", "9002/2031/E").replace("2030", "2031")
NEGATED = ("X2-S neúčtuje", "X2-S účtuje")
DROPPED = ("3. Kým trvá skúška zariadenia, dohodnutý výkon ostáva zmrazený.\n4.", "3.")
ADDED = ("\nII. Tarify", "g) Za výjazd technika k zákazníkovi sa platí 48,00 €.\n\nII. Tarify")


def changed(*edits, text=NEXT):
    for old, new in edits:
        assert old in text
        text = text.replace(old, new)
    return text


def put_known(folder):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "9001-2030-E.toml").write_text(RULEBOOK, "utf-8")
    (folder / "9001-2030-E.txt").write_text(TEXT, "utf-8")
    return folder


def wrapped(text, width):
    return "\n".join(part for line in text.split("\n") for part in textwrap.wrap(line, width) or [""])


def as_pdf(text):
    """On small numbered pages, with a running head and hyphenation."""
    import typst

    head = '#set page(paper: "a6", numbering: "- 1 -", header: [Úrad, spis 12])\n'
    head += '#set text(lang: "sk", hyphenate: true)\n'
    lines = (f"#{json.dumps(line.expandtabs(1), ensure_ascii=False)}\n" for line in text.split("\n") if line)
    return typst.compile((head + "\n".join(lines)).encode())


def as_if_shipped(monkeypatch):
    """The places of the made-up figures are then sure, as those in a shipped fingerprint are."""
    made = templates.fingerprint_of

    def sure(decision, number, cuts, bound):
        if number == "9001/2030/E":
            bound = {key: [evolve(spot, is_guessed=False) for spot in own] for key, own in bound.items()}
        return made(decision, number, cuts, bound)

    monkeypatch.setattr(templates, "fingerprint_of", sure)
