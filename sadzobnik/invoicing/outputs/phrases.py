"""What a document says of the meter and of VAT, and what its sender should know it lacks."""

from sadzobnik.domain.basics.messages import Catalogue


class Printed(Catalogue):
    eic = "EIC {value}", "EIC {value}"
    istic = "breaker {value} A", "istič {value}\u00a0A"
    mrk = "MRK {value}", "MRK {value}"
    rk = "RK {value}", "RK {value}"
    feed_mrk = "feed-in MRK {value}", "MRK odovzdávacieho miesta {value}"
    losses = "transformer losses {value}", "straty transformátora {value}"
    since = "from {day} {terms}", "od {day} {terms}"
    last_year = "consumption a year earlier {value}", "spotreba v rovnakom období vlani {value}"

    meter = "Meter", "Elektromer"
    days = "Period", "Obdobie odpočtu"
    band = "Band", "Pásmo"
    opening = "Opening state", "Počiatočný stav"
    closing = "Closing state", "Konečný stav"
    multiplier = "Multiplier", "Násobiteľ"
    kwh = "Consumption", "Spotreba"
    estimate = "{value} (estimate)", "{value} (odhad)"
    max_kw = "peak {value}", "nameraný výkon {value}"
    feed_max_kw = "feed-in peak {value}", "nameraný výkon dodávky {value}"
    kvarh_ind = "reactive draw {value}", "jalový odber {value}"
    kvarh_cap = "reactive supply {value}", "jalová dodávka {value}"

    whole = (
        "This is the whole calculation as corrected. The document itself holds only the difference.",
        "Toto je celý výpočet po oprave. Samotný doklad obsahuje len rozdiel.",
    )

    outside = "no VAT", "mimo DPH"
    exempt = "exempt", "oslob."
    is_outside = "Not subject to VAT", "Nie je predmetom DPH"
    # The words of § 74(1)(h) of the VAT act.
    is_exempt = "The supply is exempt from VAT", "Dodanie je oslobodené od dane"


class Lacks(Catalogue):
    own_street = (
        "{file} has no «street», and an invoice must give the seller's address (§ 74(1)(a) of the VAT act)",
        "v súbore {file} chýba ulica («street»); faktúra musí uvádzať adresu dodávateľa "
        "(§ 74 ods. 1 písm. a) zákona o DPH)",
    )
    registry = (
        "{file} has no «registry», the register entry that an invoice must give (§ 3a of act 513/1991)",
        "v súbore {file} chýba zápis v registri («registry»), ktorý musí faktúra uvádzať "
        "(§ 3a Obchodného zákonníka)",
    )
    bic = (
        "{file} has no «bic», and some banks' apps refuse a PAY by square code without it",
        "v súbore {file} chýba BIC («bic»); aplikácie niektorých bánk bez neho kód PAY by square odmietnu",
    )
    odd_bic = (
        "the BIC {bic} in {file} does not fit the IBAN, so a bank's app may refuse the PAY by square code",
        "BIC {bic} v súbore {file} nezodpovedá číslu IBAN, preto aplikácia banky môže kód PAY by square "
        "odmietnuť",
    )
    foreign_iban = (
        "the IBAN in {file} is not Slovak, so a bank's app may refuse the PAY by square code",
        "IBAN v súbore {file} nie je slovenský, preto aplikácia banky môže kód PAY by square odmietnuť",
    )
    bad_footer = "must be a text of at most {most} characters", "musí byť text s najviac {most} znakmi"
    point = "a one-off charge must name its point", "pri jednorazovej položke treba uviesť odberné miesto"
    contract = (
        "no contract of {id} has this day, so no invoice would carry the charge; give a day of the contract",
        "tento deň nepatrí do žiadnej zmluvy miesta {id}, preto by položka nebola na žiadnej faktúre; "
        "zadajte deň v rámci zmluvy",
    )
    one_day = (
        "a one-off charge has only the day in “Od”; clear this cell",
        "jednorazová položka má len deň v stĺpci „Od“; túto bunku vymažte",
    )
    bears_vat = (
        "gives a reason for no VAT, but the line bears VAT; put “mimo DPH” or “oslobodené” under “DPH”",
        "uvádza dôvod, prečo sa DPH neúčtuje, no položka sa zdaňuje; do stĺpca „DPH“ napíšte „mimo DPH“ "
        "alebo „oslobodené“",
    )
    vatex = (
        "an e-invoice should give the code of the exemption; write it here, such as VATEX-EU-135-1",
        "elektronická faktúra má uvádzať kód oslobodenia od dane; napíšte ho sem, napríklad VATEX-EU-135-1",
    )
    bad_vatex = (
        "{value} is none of VATEX-EU-79-C, VATEX-EU-132 with its letters, and VATEX-EU-135-1",
        "{value} nie je VATEX-EU-79-C, VATEX-EU-132 s písmenami ani VATEX-EU-135-1",
    )
