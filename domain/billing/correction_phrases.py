"""What a correction says."""

from ..basics.messages import Catalogue


class Because(Catalogue):
    """Why a line comes to another amount than was billed."""

    input_changed = "{what}: {now}, not {then}.", "{what}: správna hodnota je {now}, nie {then}."
    figure_changed = (
        "{what}: the decision sets {now}, not {then}.",
        "{what}: podľa rozhodnutia platí {now}, nie {then}.",
    )
    decision_changed = (
        "Decision {now} applies; the invoice was billed under {then}.",
        "Platí rozhodnutie {now}; fakturovalo sa podľa rozhodnutia {then}.",
    )
    sadzba_changed = "The rate is {now}, not {then}.", "Platí sadzba {now}, nie {then}."
    vyklad_changed = (
        "The interpretation {name} is {now}, not {then}.",
        "Pri výklade {name} platí voľba {now}, nie {then}.",
    )
    estimate_replaced = (
        "The invoice rested on an estimate, which a reading has replaced.",
        "Faktúra vychádzala z odhadu, ktorý bol nahradený odpočtom.",
    )
    days_changed = (
        "The days to bill are {now}, not {then}.",
        "Fakturovať sa má obdobie {now}, nie {then}.",
    )
    outside_contract = (
        "{then} was billed, but the contract does not cover those days.",
        "Obdobie {then} bolo fakturované, no zmluva v ňom neplatí.",
    )
    not_billed = "{now} had not been billed.", "Obdobie {now} nebolo fakturované."
    periods_changed = (
        "The same days fall into other billing periods; invoices before: {then}, now: {now}.",
        "Tie isté dni patria do iných fakturačných období; počet faktúr pôvodne: {then}, teraz: {now}.",
    )
    parts_changed = (
        "{charge} is priced for {now}, not for {then}.",
        "Položka „{charge}“ sa počíta za dni {now}, nie za dni {then}.",
    )
    now_relieved = "{charge} is not charged: {why}", "Položka „{charge}“ sa neúčtuje: {why}"
    was_relieved = (
        "{charge} had not been charged, for a reason that no longer holds: {why}",
        "Položka „{charge}“ sa neúčtovala z dôvodu, ktorý už neplatí: {why}",
    )
    now_counted = "{what}: {now} enters the calculation.", "{what}: do výpočtu vstupuje {now}."
    not_counted = (
        "{what}: {then} no longer enters the calculation.",
        "{what}: do výpočtu už nevstupuje {then}.",
    )
    base_changed = "VAT follows the corrected lines.", "DPH sa mení spolu s opravenými položkami."
    calculation_changed = (
        "{charge} is calculated differently from the same values; a rule, a day or the program changed.",
        "Položka „{charge}“ sa z rovnakých hodnôt počíta inak; zmenilo sa pravidlo, dátum alebo program.",
    )

    of_reading = "Reading from {day}, {name}", "Odpočet od {day}, {name}"
    of_charge = "{charge}, {name}", "{charge}, {name}"
    of_contract = "Contract, {name}", "Zmluva, {name}"


class Beware(Catalogue):
    """What a correction cannot see."""

    bears_on = (
        "The reading {period} also bears on {day}, which is not corrected here. "
        "If that day was billed, correct its invoice and those next to it too.",
        "Odpočet za obdobie {period} má vplyv aj na deň {day}, ktorý sa tu neopravuje. "
        "Ak už bol fakturovaný, opravte aj jeho faktúru a faktúry, ktoré na ňu nadväzujú.",
    )
    refunded_whole = (
        "The invoice for {period} lies outside the contract and is refunded whole. "
        "Check that it is not another customer's.",
        "Faktúra za obdobie {period} je mimo zmluvy a vracia sa celá. "
        "Skontrolujte, či nepatrí inému odberateľovi.",
    )


class Unfit(Catalogue):
    """Why what was billed cannot be corrected as it is given."""

    nothing_billed = "holds no invoice", "neobsahuje žiadnu faktúru"
    other_point = "is of {other}, not of {id}", "patrí miestu {other}, nie miestu {id}"
    other_contract = (
        "is of a contract since {other}, and this one runs since {since}; "
        "if it is the same customer's and its first day was put right, name the period to correct",
        "patrí zmluve od {other}, no táto zmluva platí od {since}; "
        "ak ide o toho istého odberateľa a opravil sa začiatok zmluvy, zadajte opravované obdobie",
    )
    before_contract = (
        "{period} begins before the contract, which runs since {since}; "
        "if it is the same customer's and its first day was put right, name the period to correct",
        "obdobie {period} sa začína pred zmluvou, ktorá platí od {since}; "
        "ak ide o toho istého odberateľa a opravil sa začiatok zmluvy, zadajte opravované obdobie",
    )
    original_missing = (
        "a correction replaces an invoice for {period} that is not given; "
        "give the invoice and each of its corrections once",
        "oprava nahrádza faktúru za obdobie {period}, ktorá nie je zadaná; "
        "zadajte faktúru a každú jej opravu práve raz",
    )
    billed_twice = (
        "{period} is billed twice; an invoice is repeated, or a correction is missing",
        "obdobie {period} je fakturované dvakrát; niektorá faktúra sa opakuje alebo chýba oprava",
    )
    gap = (
        "no invoice covers {period}; add it, or name the whole period to have those days billed too",
        "za obdobie {period} chýba faktúra; pridajte ju alebo zadajte celé obdobie, a tieto dni sa doúčtujú",
    )
    beyond = (
        "{period} leaves out days of {billed}; an invoice is corrected whole",
        "obdobie {period} nezahŕňa celé obdobie {billed}; faktúra sa opravuje celá",
    )
    reading_needed = (
        "“{charge}” was billed for {period}, and without the reactive energy it would be refunded; "
        "give it, with 0 if there was none",
        "položka „{charge}“ bola za obdobie {period} fakturovaná a bez odpočtu jalovej elektriny by sa "
        "vrátila; zadajte ho, a ak žiadna nebola, uveďte 0",
    )
    levies_needed = (
        "“{charge}” was billed, and without its rate it would be refunded; "
        "give the levies, with 0 if it is not due",
        "položka „{charge}“ bola fakturovaná a bez jej sadzby by sa vrátila; "
        "zadajte odvody, a ak sa účtovať nemá, uveďte 0",
    )
