"""The headings and sentences of the reports."""

from sadzobnik.domain.messages import Catalogue


class Word(Catalogue):
    invoice = "Distribution invoice: {id}", "Faktúra za distribúciu: {id}"
    billed_under = "Rate {sadzby}, decision {decisions}", "Sadzba {sadzby}, rozhodnutie {decisions}"
    net = "Total without VAT", "Spolu bez DPH"
    gross = "Total with VAT", "Spolu s DPH"
    all_net = "All {count} invoices, without VAT", "Všetky faktúry ({count}) bez DPH"
    all_gross = "All {count} invoices, with VAT", "Všetky faktúry ({count}) s DPH"
    not_due = "Considered and not charged", "Posúdené a neúčtované"
    notes = "Notes", "Poznámky"
    vyklad = (
        "Interpretations relied on (model-written; no lawyer or regulator has confirmed them)",
        "Použité výklady (napísal ich jazykový model; nepotvrdil ich právnik ani regulátor)",
    )
    under_vyklad = "interpretation {name}", "výklad {name}"

    input = "input {source}", "vstup {source}"
    figure = "rulebook {source}", "pravidlá {source}"
    from_line = "invoice line", "riadok faktúry"
    as_above = "as above", "ako vyššie"
    round = "round", "zaokrúhli"
    ceil = "round up", "zaokrúhli nahor"
    lookup = "{cell}, from the table for {keys}", "{cell}, z tabuľky pre {keys}"

    opening = "Opening contract", "Úvodná zmluva"
    accepted = "accepted", "prijaté"
    checked = "Checked: {clauses}", "Posúdené podľa: {clauses}"
    refused = "REFUSED", "ZAMIETNUTÉ"
    no_earliest = "No later day would pass.", "Nevyhovie ani žiadny neskorší deň."
    fee_waived = "No connection fee is due.", "Cena za pripojenie sa neplatí."
    fee_due = "The connection fee is due.", "Cena za pripojenie sa platí."
    requested = "requested {day}", "podané {day}"
    effective = "from {day}", "od {day}"
    until = "until {day}", "do {day}"

    settlement = "Year-end settlement {year}: {id}", "Ročné vyhodnotenie {year}: {id}"
    passed = "Passed", "Splnené"
    failed = "Not passed", "Nesplnené"
    passed_so_far = "Passed so far", "Zatiaľ splnené"
    failed_so_far = "Not passed so far", "Zatiaľ nesplnené"
    to_pay = "To pay, without VAT", "Doplatok bez DPH"
    to_refund = "To refund, without VAT", "Preplatok bez DPH"
    would_pay = "The difference so far, without VAT", "Doterajší rozdiel bez DPH"
    period = "Period", "Obdobie"
    total = "Total", "Spolu"
    charge = "Charge", "Položka"
    billed = "Billed", "Fakturované"
    recalculated = "Recalculated", "Prepočítané"
    difference = "Difference", "Rozdiel"

    terms = "Terms of {id}", "Zmluvné podmienky: {id}"
    from_ = "From", "Od"
    to = "To", "Do"
    decision = "Decision", "Rozhodnutie"
    sadzba = "Rate", "Sadzba"
    no_decision = "none known", "neznáme"
    unknown_istic = "unknown breaker", "neznámy istič"
    rk_type = "{value}, {months}-month", "{value}, {months}-mesačná"
    rk_of_peak = "peak of {month}", "výkon za {month}"
    trial = "trial", "skúšobná prev."
    next = "What can next be changed, as of {day}", "Čo možno najbližšie zmeniť, stav k {day}"
    change = "Change", "Zmena"
    takes_effect = "Takes effect", "Účinnosť"
    ask_from = "Ask from", "Žiadať od"
    ask_by = "Ask by", "Žiadať do"
    clauses = "Clauses", "Ustanovenia"
    not_open = (
        "No possible day under these terms and the known decisions: {changes}",
        "Za týchto podmienok a podľa známych rozhodnutí nie je možné: {changes}",
    )


class EventName(Catalogue):
    change_sadzba = "Change of rate", "Zmena sadzby"
    change_rk = "Change of RK", "Zmena RK"
    change_mrk = "Change of MRK", "Zmena MRK"
    skusobna_prevadzka = "Trial operation", "Skúšobná prevádzka"
    extend_skusobna_prevadzka = "Extension of the trial", "Predĺženie skúšobnej prevádzky"
    install = "New equipment", "Nové zariadenie"
    waive = "Waiver", "Upustenie od platby"
    confirm_ancillary = "Confirmation of ancillary services", "Potvrdenie o podporných službách"
    capacitor_report = "Capacitor report", "Správa o kondenzátore"
    compensation_outage = "Compensation out of service", "Odstávka kompenzácie"
