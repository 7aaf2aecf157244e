"""What the entities themselves remark on an invoice or a settlement."""

from ..basics.messages import Catalogue


class Remark(Catalogue):
    comes_to_zero = "It comes to 0.00 €.", "Suma vychádza na 0,00 €."
    no_levies = (
        "Levies (NJF, TSS, TPS) and VAT were not supplied and are not included.",
        "Odvody (NJF, TSS, TPS) a DPH neboli zadané a nie sú zahrnuté.",
    )
    not_supplied = (
        "No rate was supplied, so it is not included.",
        "Sadzba nebola zadaná, preto položka nie je zahrnutá.",
    )
    no_energy = "The point is not metered.", "Odber sa nemeria."
    only_feeds_in = "The point only feeds in.", "Miesto je len odovzdávacie."
    no_effect = (
        "“{what}” has no effect on rate {sadzba} under decision {decision}.",
        "„{what}“ nemá podľa rozhodnutia {decision} pri sadzbe {sadzba} žiadny účinok.",
    )
    reading_split = (
        "The reading {period} is split by days; a peak in it counts whole.",
        "Odpočet {period} je rozdelený podľa dní; nameraný výkon platí celý.",
    )
    exceeds_its_peak = (
        "The reading {period} has more energy than its peak could deliver. Check its values and units.",
        "Odpočet {period} má viac elektriny, než umožňuje nameraný výkon. Skontrolujte hodnoty a jednotky.",
    )
    substituted = (
        "Quarter-hours of {period} with a substituted value: {count}.",
        "Počet štvrťhodín s náhradnou hodnotou v období {period}: {count}.",
    )

    no_test = "Rate {sadzba} has no year-end test.", "Sadzba {sadzba} sa po skončení roka nevyhodnocuje."
    so_far = (
        "The year is not over: this is where the point stands on {day}, and nothing is due yet.",
        "Rok sa ešte neskončil: toto je stav k {day} a zatiaľ sa nič nefakturuje.",
    )
    already_on = (
        "In {period} the point was already on {sadzba}.",
        "V období {period} už miesto malo sadzbu {sadzba}.",
    )
    wrongly_assigned = (
        "Rate {sadzba} was wrongly assigned, and the point is billed again in {right}.",
        "Sadzba {sadzba} bola pridelená neoprávnene a miesto sa prefakturuje v sadzbe {right}.",
    )
