"""The words of a point's pages."""

from sadzobnik.domain.basics.messages import Catalogue


class Tab(Catalogue):
    contract = "Contract", "Zmluva"
    meters = "Metering", "Meranie"
    invoices = "Invoices", "Faktúry"
    settlement = "Year end", "Vyhodnotenie"
    advice = "Advice", "Odporúčanie"
    changes = "Changes", "Zmeny"
    compare = "Check an invoice", "Kontrola faktúry"


class Said(Catalogue):
    new = "A new supply point", "Nové odberné miesto"
    sustava = "Network", "Sústava"
    network = "{operator}, {period}", "{operator}, {period}"
    rare = "Less usual terms", "Menej bežné podmienky"
    vyklad = "Other interpretations", "Iné výklady"
    go_on = "Go on", "Pokračovať"
    known = "Or one that you have", "Alebo vyberte existujúce"
    in_hand = "Open now", "Práve otvorené"
    in_folder = "In the folder", "V priečinku"
    point_file = "A point file, TOML or JSON", "Súbor odberného miesta, TOML alebo JSON"
    kept = (
        "The point file also has these keys, which stay as they are: {keys}.",
        "Súbor miesta obsahuje aj tieto údaje, ktoré zostanú bez zmeny: {keys}.",
    )

    changed = (
        "The point has changed meanwhile, perhaps in another tab, so nothing was done. Check it first.",
        "Miesto sa medzitým zmenilo, možno v inej karte, preto sa nič nevykonalo. Skontrolujte ho.",
    )

    exports = "Exports from the operator's portal", "Exporty z portálu prevádzkovateľa"
    formats = (
        "CSV, Excel, XML or zip, as they were downloaded.",
        "CSV, Excel, XML alebo zip, tak ako sa stiahli.",
    )
    understood = "What was understood", "Čo sa načítalo"
    typed = "Readings", "Odpočty"
    add_reading = "Type a reading", "Zadať odpočet ručne"
    add = "Add", "Pridať"
    to_invoices = "Show the invoices", "Zobraziť faktúry"
    no_readings = (
        "There is nothing to bill yet. Add meter files or a reading, or for an unmetered point a period.",
        "Zatiaľ nie je čo fakturovať. Pridajte súbory či odpočet, pri nemeranom odbere zvoľte obdobie.",
    )
    half_a_period = "Give both days of the period, or neither.", "Zadajte oba dni obdobia alebo ani jeden."
    see_meters = "Go to the metering", "Prejsť na meranie"

    with_levies = "With the folder's levies and VAT", "S odvodmi a DPH z priečinka"
    get_file = "Download the point file", "Stiahnuť súbor miesta"
    get_record = "Download the record", "Stiahnuť záznam výpočtu"
    get_page = "Download this page", "Stiahnuť túto stránku"
    keep = "Save the point in the folder", "Uložiť miesto do priečinka"
    saved_as = "Saved as {name}.", "Uložené ako {name}."
    as_scenario = "Save as a scenario", "Uložiť ako scenár"
    plan_from = "Plan only from", "Plánovať až od"
    plan = "Plan again", "Prepočítať"
    about_settlement = (
        "Tests whether the point met the conditions of its rate that year, and prices the outcome.",
        "Overí, či miesto v danom roku splnilo podmienky svojej sadzby, a vyčísli prípadný doplatok.",
    )
    only_days = (
        "The meter files were taken only for {period}, because: {cause}",
        "Zo súborov z elektromera sa prevzalo len obdobie {period}, pretože: {cause}",
    )

    operators_invoice = "The operator's invoice", "Faktúra od prevádzkovateľa"
    billed_format = (
        "CSV or Excel, with a charge and its amount on each row.",
        "CSV alebo Excel, v každom riadku položka a jej suma.",
    )
    sign = (
        "A positive difference was billed in excess, and a negative one was not billed.",
        "Kladný rozdiel prevádzkovateľ vyfakturoval navyše, záporný nevyfakturoval.",
    )
    compared_with = "Compared: {name}", "Porovnáva sa: {name}"

    terms = "The terms through time", "Podmienky v čase"
    events = "Recorded requests and events", "Zapísané žiadosti a udalosti"
    as_of = "As of", "Stav k"
    may_i = "May I change it?", "Môžem to zmeniť?"
    kind = "Request", "Žiadosť"
    new_rate = "New rate", "Nová sadzba"
    judge = "Judge", "Posúdiť"
    verdict = "The verdict", "Výsledok posúdenia"
    record = "Record it on the point", "Zapísať k odbernému miestu"
    record_granted = "The operator granted it all the same", "Prevádzkovateľ to napriek tomu povolil"
    fee_waived = "The connection fee is waived.", "Cena za pripojenie sa neplatí."
    fee_due = "The connection fee is not waived.", "Cena za pripojenie sa neodpúšťa."


class Key(Catalogue):
    """The label of a field, by its key in a point file."""

    id = "EIC or name", "EIC alebo názov"
    since = "The contract's first day", "Prvý deň zmluvy"
    until = "Last day", "Posledný deň"
    mrk_kw = "MRK, kW", "MRK, kW"
    istic = "Main breaker", "Hlavný istič"
    fallback_istic = "Breaker billed if the main one is unknown", "Náhradný istič, ak je hlavný neznámy"
    metering = "Type of metering", "Typ merania"
    rk_kw = "RK, kW", "RK, kW"
    rk_a = "RK, A", "RK, A"
    rk_months = "Type of RK", "Typ RK"
    installed_w = "Installed load, W", "Inštalovaný príkon, W"
    occasional = "In occasional use", "Občasná prevádzka"
    vulnerable = "A vulnerable customer", "Zraniteľný odberateľ"
    nadstandard = "An additional feeder", "Nadštandardná distribúcia"
    agreed_cos_phi = "Agreed power factor", "Dohodnutý účinník"
    granted = "Agreed although a clause is against it", "Dohodnuté, hoci to odporuje rozhodnutiu"
    transformer_losses_pct = "Transformer losses, %", "Straty transformátora, %"
    transformer_kva = "Transformer rating, kVA", "Výkon transformátora, kVA"
    transformer_kv = "Transformer voltage, kV", "Napätie transformátora, kV"
    transformer_plechy = "Transformer sheets", "Plechy transformátora"
    transformer_compensated = "The transformer is compensated", "Transformátor je kompenzovaný"
    odovzdavacie_miesto_id = "The plant's own EIC", "Vlastný EIC zdroja"
    odovzdavacie_miesto_mrk_kw = "Feed-in MRK, kW", "MRK odovzdávacieho miesta, kW"
    odovzdavacie_miesto_installed_kw = "The plant's installed power, kW", "Inštalovaný výkon zdroja, kW"
    odovzdavacie_miesto_source = "Kind of plant", "Druh zdroja"
    from_ = "From", "Od"
    to = "To", "Do"
    kwh = "Energy, kWh", "Odber, kWh"
    kwh_vt = "VT, kWh", "VT, kWh"
    kwh_nt = "NT, kWh", "NT, kWh"
    max_kw = "Peak, kW", "Nameraný výkon, kW"
    feed_max_kw = "Feed-in peak, kW", "Výkon dodávky, kW"
    kvarh_ind = "Reactive draw, kVArh", "Jalový odber, kVArh"
    kvarh_cap = "Reactive supply, kVArh", "Jalová dodávka, kVArh"
    reason = "Reason", "Dôvod"
    purpose = "Purpose", "Účel"
    requested = "Asked on", "Deň podania"
    effective = "Takes effect on", "Deň účinnosti"
    revizna_sprava = "With a revision report", "S revíznou správou"
    year = "Year", "Rok"
    as_sadzba = "Bill again in the rate", "Prepočítať v sadzbe"
    margin = "Margin on the peaks, %", "Rezerva na výkon, %"
    vyklad_prekrocenie = "A peak above the MRK", "Výkon nad MRK"
    vyklad_pomerna_cast = "Part of a month", "Časť mesiaca"
    vyklad_alikvotne = "Part of a billing period", "Neúplné fakturačné obdobie"
    vyklad_cos_phi = "Amperes as kW", "Prepočet ampérov na kW"
    vyklad_lehota_rk = "The wait before another type of RK", "Lehota na zmenu typu RK"
    vyklad_skusobna_minimum = "The least RK of a trial", "Najnižšia RK v skúšobnej prevádzke"
    vyklad_doplatok = "A recalculation that is cheaper", "Prepočet, ktorý vyjde lacnejšie"
    vyklad_ucinnik_bez_podielu = "The power factor surcharge", "Prirážka za účinník"
    vyklad_vodna = "A small hydro plant", "Malá vodná elektráreň"
    vyklad_trakcia = "A traction group", "Trakčná skupina"


def label_of(key: str) -> Key | None:
    return Key.__members__.get("from_" if key == "from" else key.replace(".", "_"))


class Help(Catalogue):
    id = "Left empty, it is taken from the meter files.", "Ak zostane prázdne, prevezme sa zo súborov."
    mrk_kw = "The maximum reserved capacity.", "Maximálna rezervovaná kapacita."
    rk_kw = "The reserved capacity.", "Rezervovaná kapacita."
    istic = "Such as 3x25.", "Napríklad 3x25."
    fallback_istic = "Then write unknown as the main breaker.", "Ako hlavný istič potom napíšte unknown."
    rk_a = "With no RK in kW or A, the breaker counts.", "Bez RK v kW alebo A platí hodnota ističa."
    transformer_losses_pct = "Only if the meter is behind it.", "Len pri meraní za transformátorom."
    kwh = "Or VT and NT apart.", "Alebo osobitne VT a NT."


class Choice(Catalogue):
    """By the last word of its key, and its value in a point file."""

    months_12 = "twelve-month", "dvanásťmesačná"
    months_3 = "three-month", "trojmesačná"
    months_1 = "monthly", "mesačná"
    metering_A = "A: quarter-hours, read remotely", "A: priebehové s diaľkovým odpočtom"
    metering_B = "B: quarter-hours", "B: priebehové"
    metering_C = "C: no quarter-hours", "C: bez priebehového merania"
    plechy_stare = "old", "staré"
    plechy_nove = "new", "nové"
    source_solar = "solar", "slnko"
    source_wind = "wind", "vietor"
    source_hydro = "hydro", "voda"
    source_pumped_hydro = "pumped hydro", "prečerpávanie"
    source_biomass = "biomass", "biomasa"
    source_biogas = "biogas", "bioplyn"
    source_gas = "gas", "plyn"
    source_cogeneration = "cogeneration", "kogenerácia"
    source_storage = "storage", "úložisko"
    source_ancillary = "ancillary services", "podporné služby"
    source_traction = "traction", "trakcia"
    source_other = "other", "iný"
