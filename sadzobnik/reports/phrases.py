"""The headings and sentences of the reports."""

from sadzobnik.domain.basics.messages import Catalogue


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

    as_above = "as above", "ako vyššie"
    round = "round", "zaokrúhlenie"
    ceil = "round up", "zaokrúhlenie nahor"
    lookup = "{cell}, from the table for {keys}", "{cell}, z tabuľky pre {keys}"

    opening = "Opening contract", "Počiatočná zmluva"
    accepted = "accepted", "vyhovuje"
    checked = "Checked: {clauses}", "Posúdené podľa: {clauses}"
    refused = "REFUSED", "NEVYHOVUJE"
    pending = "PENDING", "ČAKÁ NA ROZHODNUTIE"
    awaiting = (
        "Pending until their days' decision is known, and not in these terms",
        "Čakajú na rozhodnutie pre svoje dni a v podmienkach nie sú zahrnuté",
    )
    requested = "requested {day}", "žiadosť z {day}"
    effective = "from {day}", "od {day}"
    until = "until {day}", "do {day}"
    alert = "Attention", "Pozor"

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
    ask_from = "Ask from", "Požiadať od"
    ask_by = "Ask by", "Požiadať do"
    clauses = "Clauses", "Ustanovenia"
    not_open = (
        "No possible day under these terms and the known decisions: {changes}",
        "Zmeny, ktoré tieto podmienky a známe rozhodnutia neumožňujú: {changes}",
    )


class Origin(Catalogue):
    figure = "rulebook", "pravidlá"
    contract = "contract", "zmluva"
    event = "change no. {number} to the contract", "zmena zmluvy č. {number}"
    reading = "reading of the period from {day}", "odpočet za obdobie od {day}"
    expected = "expected consumption", "očakávaná spotreba"
    levies = "levies and VAT as supplied", "zadané odvody a DPH"
    line = "invoice line", "riadok faktúry"


class EventName(Catalogue):
    change_sadzba = "Change of rate", "Zmena sadzby"
    change_rk = "Change of RK", "Zmena RK"
    change_mrk = "Change of MRK", "Zmena MRK"
    skusobna_prevadzka = "Trial operation", "Skúšobná prevádzka"
    extend_skusobna_prevadzka = "Extension of the trial", "Predĺženie skúšobnej prevádzky"
    terminate = "End of the contract", "Ukončenie zmluvy"
    install = "New equipment", "Nové zariadenie"
    waive = "Waiver", "Odpustenie platby"
    confirm_ancillary = "Confirmation of ancillary services", "Potvrdenie o podporných službách"
    capacitor_report = "Capacitor report", "Hlásenie o kondenzátore"
    compensation_outage = "Compensation out of service", "Odstávka kompenzácie"


class Detail(Catalogue):
    """A key of an event, or a key with the word that it holds."""

    reason_circumstances = "changed circumstances", "zmena odberových pomerov"
    reason_seasonal_appliances = "seasonal appliances", "sezónne spotrebiče"
    reason_agreement = "by agreement", "po dohode"
    reason_wrong_rate = "on the operator's notice", "na výzvu prevádzkovateľa"
    purpose_rk = "to set the RK", "na určenie RK"
    purpose_ucinnik = "to set the power factor", "na nastavenie účinníka"
    purpose_both = "to set the RK and the power factor", "na určenie RK a nastavenie účinníka"
    what_prekrocenie = "excess", "prekročenie"
    what_ucinnik = "power factor", "účinník"
    what_jalova_dodavka = "reactive supply", "jalová dodávka"
    what_prekazka = "excess through an obstacle", "prekročenie z dôvodu prekážky"
    mrk_kw = "MRK {value} kW", "MRK {value} kW"
    feed_mrk_kw = "feed-in MRK {value} kW", "MRK odovzdávacieho miesta {value} kW"
    kvar = "{value} kVAr", "{value} kVAr"
    revizna_sprava = "revision report", "revízna správa"
    odovzdavacie_miesto = "feed-in ({value})", "odovzdávacie miesto ({value})"
    installed_kw = "{value} kW installed", "inštalovaný výkon {value} kW"
    istic = "breaker {value}", "istič {value}"
    month = "for {value}", "za {value}"
    storage = "storage", "uskladňovanie"
    charger = "charger", "nabíjacia stanica"
    two_band_meter = "two-band meter", "dvojtarifné meranie"
    electric_heating = "electric heating", "elektrické vykurovanie"
    granted = "granted by the operator", "s povolením prevádzkovateľa"
    facts = "stated facts", "skutočnosti o mieste"
    without = "{what} removed", "odstránené: {what}"
