"""The words of the report."""

from sadzobnik.domain.basics.messages import Catalogue


class Said(Catalogue):
    title = "Report", "Výkaz"
    elsewhere = "Advances declared elsewhere", "Preddavky priznané inde"
    vat_by_month = "VAT by tax period", "DPH podľa období"
    tax_period = "Tax period", "Zdaňovacie obdobie"
    energy = "Energy by rate", "Distribúcia podľa sadzieb"
    levels = "Energy by voltage level", "Distribúcia podľa úrovní"
    levies = "Bases of the levies", "Základy odvodov"
    some_levies = "Levies of the read points only", "Odvody len za odčítané miesta"
    balance = "Balance of the network", "Bilancia sústavy"
    remarks = "Read this first", "Upozornenia"
    sadzba = "Rate", "Sadzba"
    level = "Level", "Napäťová úroveň"
    points = "Points", "Počet miest"
    kwh = "kWh", "kWh"
    levy = "Levy", "Odvod"
    intake = "Taken in", "Vstup do sústavy"
    fed = "Fed in by plants", "Dodávka z výrobní"
    delivered = "Delivered", "Distribuované odberateľom"
    losses = "Losses", "Straty"
    unknown = "not known", "nezistené"
    needs_file = "a workbook needs a file to go to", "zošit sa dá zapísať len do súboru"
    nothing = "None in this period.", "V tomto období žiadne."

    unread = (
        "not read for the whole period, so the energy is incomplete and the losses are not computed: {ids}",
        "za celé obdobie chýba odpočet, preto sú množstvá neúplné a straty sa nepočítajú: {ids}",
    )
    unmetered = (
        "these points have no meter, so what they drew counts as a loss: {ids}",
        "tieto miesta nemajú meranie, preto je ich odber zahrnutý v stratách: {ids}",
    )
    apportioned = (
        "a reading that reaches beyond the period was split by days: {ids}",
        "odpočet, ktorý presahuje obdobie, je rozdelený podľa dní: {ids}",
    )
    no_intake = (
        "{file} names no «intake», so the losses are not computed",
        "v súbore {file} nie sú vstupy do sústavy («intake»), preto sa straty nepočítajú",
    )
    negative = (
        "more was delivered than came in; check the readings and their multipliers",
        "distribuovalo sa viac, než do sústavy vstúpilo; skontrolujte odpočty a násobitele",
    )
    behind = (
        "the VAT is that of the issued documents, and the ledger is behind the folder. Still to be issued or "
        "corrected: {count}",
        "DPH je z vystavených dokladov a kniha zaostáva za údajmi v priečinku. Zostáva vystaviť alebo "
        "opraviť: {count}",
    )
