"""The headings and sentences that only the page has."""

from sadzobnik.domain.basics.messages import Catalogue


class Page(Catalogue):
    invoice = "Distribution invoice", "Faktúra za distribúciu elektriny"
    statement = "Distribution statement", "Vyúčtovanie distribúcie elektriny"
    traction = "Capacity of a traction group", "Prístup do sústavy pre trakčnú skupinu"
    settlement = "Year-end settlement {year}", "Ročné vyhodnotenie {year}"
    annex = "Annex to document {number}", "Príloha k dokladu č. {number}"
    of_annex = (
        "The calculation in detail; it is not a tax document. "
        "VAT, advances and other items are on the document.",
        "Podrobný výpočet; nie je daňovým dokladom. DPH, preddavky a ďalšie položky sú uvedené na doklade.",
    )
    network = "Distribution network of {operators}", "Distribučná sústava {operators}"
    point = "Supply point", "Odberné miesto"
    points = "Supply points", "Odberné miesta"
    istic = "Breaker", "Istič"
    energy = "Energy", "Odber"
    of_net = "{amount} without VAT", "{amount} bez DPH"

    overview = "Invoices", "Prehľad faktúr"
    lines = "Charges", "Položky faktúry"
    calculation = "Calculation", "Výpočet"
    amount = "Amount", "Suma"
    net = "Without VAT", "Bez DPH"
    gross = "With VAT", "S DPH"
    nothing_due = "Nothing is charged.", "Neúčtuje sa nič."
    alerts_in = "These invoices carry a warning:", "Pri týchto faktúrach je upozornenie:"
    hint = (
        "Open a line to see its arithmetic and its clauses.",
        "Po rozbalení riadka uvidíte výpočet a ustanovenia.",
    )

    costs = "Cost by charge", "Náklady podľa položiek"
    peaks = "Monthly peaks against RK and MRK", "Mesačné maximá výkonu oproti RK a MRK"
    peaks_alone = "Monthly peaks", "Mesačné maximá výkonu"
    coincident = "Coincident peaks of the group", "Súčasné maximá výkonu skupiny"
    bar = "Highest quarter-hour, kW", "Najvyšší štvrťhodinový výkon, kW"
    above_rk = "above the RK", "nad RK"
    above_mrk = "above the MRK", "nad MRK"
    earlier = "earlier months", "predchádzajúce mesiace"
    rk = "Reserved capacity (RK)", "Rezervovaná kapacita (RK)"
    mrk = "Maximum reserved capacity (MRK)", "Maximálna rezervovaná kapacita (MRK)"
    plan = "Proposed RK", "Navrhovaná RK"

    findings = "The year-end test", "Vyhodnotenie sadzby"
    recalculation = "Recalculation", "Prepočet"

    vyklad = "Interpretations relied on", "Použité výklady"
    vyklad_caveat = (
        "The decision can be read in more than one way here. These readings are model-written; "
        "no lawyer or regulator has confirmed them. Each change is for that one alternative, without VAT.",
        "Rozhodnutie tu pripúšťa viac výkladov. Napísal ich jazykový model a nepotvrdil ich právnik "
        "ani regulátor. Zmena sumy platí pre každý iný výklad samostatne a je bez DPH.",
    )
    no_vyklad = (
        "No amount here depends on any of the interpretations that can be switched.",
        "Žiadna z týchto súm nezávisí od voľby výkladu.",
    )
    applied = "Applied", "Použitý výklad"
    alternative = "Alternative", "Iný výklad"
    change = "It would change", "Zmena sumy"
    no_change = "no change", "bez zmeny"
    no_result = "no result", "bez výsledku"
    would_fail = "Under it: {cause}", "Pri tomto výklade: {cause}"

    cited = "Clauses cited", "Citované ustanovenia"
    cited_caveat = (
        "Quotes are the decision's own. The summaries are model-written. The text of the decision prevails.",
        "Citáty sú z rozhodnutia. Zhrnutia napísal jazykový model. Záväzné je znenie rozhodnutia.",
    )
    no_summary = "The rulebook has no summary of it.", "Zhrnutie ustanovenia nie je k dispozícii."
    made_by = (
        "Computed by Sadzobník {version}. This page explains a calculation; it is not a tax document.",
        "Vypočítal Sadzobník {version}. Táto strana vysvetľuje výpočet a nie je daňovým dokladom.",
    )
    digest = "Rulebook {number}: {digest}", "Pravidlá {number}: {digest}"
