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
        "Cena ani sadzba položky nebola zadaná, preto sa neúčtuje.",
    )
    no_energy = "The point is not metered.", "Odber sa nemeria."
    only_feeds_in = "The point only feeds in.", "Miesto je len odovzdávacie."
    no_effect = (
        "“«{what}»” has no effect on rate {sadzba} under decision {decision}.",
        "Na údaj „«{what}»“ sa podľa rozhodnutia {decision} pri sadzbe {sadzba} neprihliada.",
    )
    reading_split = (
        "The consumption of the reading {period} is split by days.",
        "Spotreba z odpočtu za obdobie {period} je rozdelená pomerne podľa počtu dní.",
    )
    stands_in = (
        "A new rate applies from a meter reading. None was taken on {day}, so the split by days stands "
        "in for it.",
        "Nová sadzba sa uplatňuje po odpočte. K {day} odpočet chýba, preto je spotreba rozdelená "
        "podľa počtu dní.",
    )
    beyond_contract = (
        "The reading {period} includes days outside the contract, so this customer's part is only a share "
        "by days. Give a reading of the contract's days alone.",
        "Odpočet za obdobie {period} zahŕňa aj dni mimo zmluvy, preto je spotreba tohto odberateľa určená "
        "len pomerne podľa počtu dní. Zadajte odpočet len za dni zmluvy.",
    )
    estimated = "The reading {period} is an estimate.", "Odpočet za obdobie {period} je odhad."
    estimated_from = (
        "The reading {period} is an estimate, made from the consumption of {like}.",
        "Odpočet za obdobie {period} je odhad podľa spotreby v období {like}.",
    )
    beyond_connection = (
        "The reading {period} needs more than {times} times the power of the connection. Check its "
        "values and units.",
        "Odpočet za obdobie {period} zodpovedá viac ako {times}-násobku výkonu prípojky. Skontrolujte "
        "hodnoty a jednotky.",
    )
    beyond_plant = (
        "The feed-in peak of {peak} kW in {period} is more than the plant can deliver. Check it and its "
        "unit.",
        "Výkon dodávky {peak} kW v období {period} presahuje možnosti zdroja. Skontrolujte hodnotu a "
        "jednotku.",
    )
    undeclared_feed_in = (
        "In {period} the point fed in up to {peak} kW, but its contract has no feed-in "
        "(«odovzdavacie_miesto»).",
        "V období {period} miesto dodávalo do sústavy až {peak} kW, no v zmluve nemá odovzdávacie miesto.",
    )
    unpriced = (
        "The peak of {period} is above the {limit}, and no rule of {decision} prices that on rate {sadzba}.",
        "V období {period} bola prekročená {limit}, no pravidlá rozhodnutia {decision} pri sadzbe {sadzba} "
        "neurčujú za prekročenie cenu.",
    )
    billed_earlier = (
        "{charge} is evaluated for the calendar month, less what falls on its earlier days, {period}.",
        "{charge} sa vyhodnocuje za kalendárny mesiac; odpočítaná je suma za jeho skoršie dni ({period}).",
    )
    month_not_read = (
        "Excess and the power factor belong to the whole month, but {period} was not read. "
        "If those days were billed apart, a charge may be counted twice.",
        "Prekročenie a účinník sa vyhodnocujú za celý mesiac, no za obdobie {period} chýba odpočet. "
        "Ak sa tieto dni fakturovali osobitne, položka môže byť započítaná dvakrát.",
    )
    peak_in_doubt = (
        "Capacity rests on the peak of the whole month, {period}, but the readings are not of just those "
        "days. If its peak is another, this must be billed again.",
        "Prístup závisí od najvyššieho výkonu za celý mesiac ({period}), no odpočty nepokrývajú presne "
        "tieto dni. Ak je tento výkon iný, treba fakturáciu opraviť.",
    )
    member_in_part = (
        "{id} is a member only in {period}, but the joint peak is given for other days too. Check that it "
        "leaves out what {id} drew on those.",
        "Miesto {id} je členom skupiny len v období {period}, no súčasný výkon je zadaný aj za iné dni. "
        "Overte, či za ne nezahŕňa odber tohto miesta.",
    )
    last_decision = (
        "{charge} is priced for the whole month by the decision in force at its end, {decision}.",
        "{charge} sa za celý mesiac oceňuje podľa rozhodnutia platného na jeho konci ({decision}).",
    )
    exceeds_its_peak = (
        "The reading {period} has more energy than its peak could deliver. Check its values and units.",
        "Spotreba za obdobie {period} je vyššia, než umožňuje nameraný výkon. Skontrolujte hodnoty "
        "a jednotky.",
    )
    short_of_its_peak = (
        "The reading {period} has less energy than a quarter-hour at its peak. Check its values and units.",
        "Odpočet {period} má menej elektriny než štvrťhodina pri nameranom výkone. Skontrolujte hodnoty a "
        "jednotky.",
    )
    mrk_beyond_plant = (
        "The feed-in MRK is more than {times} times the installed power. Check them and their units.",
        "MRK odovzdávacieho miesta je viac ako {times}-násobkom inštalovaného výkonu. Skontrolujte hodnoty "
        "a jednotky.",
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
        "The point has been on {sadzba} since {since}. To bill earlier days again, give their period.",
        "Miesto má sadzbu {sadzba} už od {since}. Skoršie dni prefakturujete, ak zadáte ich obdobie.",
    )
    year_not_read = (
        "The test is of the whole year, but {period} was not read. With it the result may differ.",
        "Vyhodnocuje sa celý rok, no za obdobie {period} chýba odpočet. S ním môže byť výsledok iný.",
    )
    not_recalculated = (
        "No known decision covers {period}, so those days are tested but not priced again.",
        "Na obdobie {period} sa nevzťahuje žiadne známe rozhodnutie, preto je vyhodnotené, ale nie "
        "prepočítané.",
    )
    rk_prescribed = (
        "The agreed RK cannot stand on rate {sadzba}, so each month pays for the RK of a failed year.",
        "Dohodnutú RK nemožno v sadzbe {sadzba} použiť, preto sa RK určuje ako pri nesplnení ročných "
        "podmienok.",
    )
    not_entitled = (
        "The point is not entitled to rate {sadzba} either: {cause}",
        "Miesto nemá nárok ani na sadzbu {sadzba}: {cause}",
    )
    from_the_past = (
        "The advances are estimated from the rate and the consumption of {period}.",
        "Zálohy sú odhadnuté podľa sadzby a spotreby v období {period}.",
    )
    as_expected = (
        "The advances are estimated from the rate and the expected consumption.",
        "Zálohy sú odhadnuté podľa sadzby a očakávanej spotreby.",
    )
    wrongly_assigned = (
        "Rate {sadzba} was wrongly assigned, and the point is billed again in {right}.",
        "Sadzba {sadzba} bola pridelená neoprávnene, preto sa odber prefakturuje v sadzbe {right}.",
    )
