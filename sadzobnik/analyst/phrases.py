"""What the `rules` commands say."""

from sadzobnik.domain.basics.messages import Catalogue


class Word(Catalogue):
    yes = "yes", "áno"
    issued_for = "Issued for {period}", "Vydané na obdobie {period}"
    never_in_force = "never in force", "nikdy neplatí"
    extends = "Extends {number}", "Rozširuje {number}"
    cancels = "Cancels {number}", "Ruší {number}"
    from_file = "File: {file}", "Súbor: {file}"
    with_rates = "Rates: {names}", "Sadzby: {names}"
    no_rates = "Applies to no rate of this decision.", "Netýka sa žiadnej sadzby tohto rozhodnutia."

    rates = "Rates, without VAT", "Sadzby bez DPH"
    household = "households", "domácnosti"
    business = "not households", "okrem domácností"
    in_vt = "Distribution in VT", "Distribúcia vo VT"
    abolished = "Abolished rates", "Zrušené sadzby"
    becomes = "{old} becomes {new} on {day}", "{old} sa od {day} mení na {new}"
    corrections = (
        "Recorded corrections and assumptions (the decision prints something else)",
        "Zaznamenané opravy a predpoklady (rozhodnutie uvádza niečo iné)",
    )
    corrected = "{key} = {value}; printed: {printed}", "{key} = {value}; v texte: {printed}"
    supplied = "{key} = {value}; not printed as such", "{key} = {value}; v texte takto nie je"
    rules = "Rules", "Pravidlá"

    changed_prices = "Changed prices", "Zmenené ceny"
    changed_rules = "Changed rules", "Zmenené pravidlá"
    added = "Added", "Pribudlo"
    removed = "Removed", "Ubudlo"
    renumbered = "Cited under another number", "Citované pod iným číslom"
    same = "No price or rule differs.", "Ceny ani pravidlá sa nelíšia."

    faults = "Faults", "Chyby"
    warnings = "Warnings", "Upozornenia"
    checked = "Checked: {numbers}.", "Skontrolované: {numbers}."
    sums = "Faults: {faults}, warnings: {warnings}.", "Chyby: {faults}, upozornenia: {warnings}."

    required = "required", "povinné"
    by_default = "by default {value}", "predvolene {value}"
    needs_rk = "Only for rates with an RK.", "Len pre sadzby s RK."
    common_keys = (
        "Every rule has `kind` and `clause`, and may have `applies_to`, `except` and `evidence`.",
        "Každé pravidlo má `kind` a `clause` a môže mať `applies_to`, `except` a `evidence`.",
    )
    one_rulebook = (
        "holds {count} rulebooks; name one file or one decision",
        "obsahuje viac rozhodnutí ({count}); zadajte jeden súbor alebo jedno číslo",
    )


class Price(Catalogue):
    """By the keys of a rate, in the order of the price list."""

    pristup = "Capacity or fixed fee", "Prístup do sústavy"
    pristup_kw = "Capacity agreed in kW", "Prístup pri kapacite v kW"
    pristup_12 = "Twelve-month RK", "Dvanásťmesačná RK"
    pristup_3 = "Three-month RK", "Trojmesačná RK"
    pristup_1 = "Monthly RK", "Mesačná RK"
    distribucia = "Distribution", "Distribúcia"
    distribucia_nt = "Distribution in NT", "Distribúcia v NT"
    straty = "Losses", "Straty"
    nt_hours = "Hours of NT a day", "Trvanie NT za deň"
    nt_unbroken_hours = "Of those, unbroken", "Z toho bez prerušenia"


class Takes(Catalogue):
    """By the names of the shapes of keys."""

    figure = "a figure in {allowed}", "údaj v {allowed}"
    ratio = "a number", "číslo"
    number = "a number", "číslo"
    count = "a whole number, {allowed}", "celé číslo, {allowed}"
    flag = "true or false", "true alebo false"
    word = "one of {allowed}", "jedno z: {allowed}"
    clause = "a clause, or a list of them", "ustanovenie alebo ich zoznam"
    sadzba = "the name of a rate", "názov sadzby"
    plain_text = "a text", "text"
    wording = "a text, or a table with `en` and `sk`", "text alebo tabuľka s kľúčmi `en` a `sk`"
    day = "a day", "deň"
    breaker = 'a breaker, such as "3x63"', 'istič, napríklad "3x63"'
    row = "a row with these keys", "riadok s týmito kľúčmi"
    list_of = "a list, each {each}", "zoznam, každá položka je {each}"
    table_of = "for each rate or level by name, {each}", "pre každú uvedenú sadzbu alebo úroveň {each}"


class Found(Catalogue):
    unknown_clause = (
        "{clause} is not in the register; if the clause is new, add it under [register]",
        "{clause} nie je v registri; ak je ustanovenie nové, pridajte ho do časti [register]",
    )
    misspelt_clause = (
        "{clause} is not in the register. Did you mean {meant}? If it is new, add it under [register]",
        "{clause} nie je v registri. Mysleli ste {meant}? Ak je nové, pridajte ho do časti [register]",
    )
    not_of_parent = "{parent} has no clause {clause}", "{parent} nemá ustanovenie {clause}"
    number_taken = (
        "{old} becomes {new}, but the old {new} is still cited; renumber it too, "
        'or keep it with "{new}" = "{new}"',
        "{old} sa mení na {new}, no pôvodné {new} sa stále cituje; prečíslujte ho tiež alebo ho ponechajte "
        'zápisom "{new}" = "{new}"',
    )
    no_register = (
        "is missing, so citations cannot be checked and scenarios cannot name its clauses",
        "chýba, preto sa citácie nedajú overiť a scenáre nemôžu uvádzať ustanovenia",
    )
    cancels_unknown = (
        "{number} is not a known decision, so this has no effect",
        "{number} nie je známe rozhodnutie, preto tento kľúč nemá účinok",
    )
    same_network = (
        "the operator changes, but the network is still {sustava} of {operator}; "
        "another network needs its own name",
        "mení sa prevádzkovateľ, no sústavou ostáva {sustava} ({operator}); "
        "iná sústava potrebuje vlastný názov",
    )
    takes_over = (
        'overlaps {other} in {days}, and takes over from it; if that is meant, say cancels = "{other}"',
        'prekrýva sa s {other} v období {days} a nahrádza ho; ak je to zámer, uveďte cancels = "{other}"',
    )
    taken_over = (
        "overlaps {other} in {days}; that one begins later and takes over",
        "prekrýva sa s {other} v období {days}; to sa začína neskôr, preto má prednosť",
    )
    never_returns = (
        "ends before {other} would have; that one does not return, so no decision covers {day}",
        "končí sa skôr než {other}; to sa už neobnoví, takže dňa {day} neplatí žiadne rozhodnutie",
    )
    uncovered = (
        "no decision of {sustava} covers {days}",
        "v období {days} neplatí v sústave {sustava} žiadne rozhodnutie",
    )
    far_off = (
        "is {new}, and was {old} in {parent}; check the unit and the decimal point",
        "je {new}, v {parent} bolo {old}; skontrolujte jednotku a desatinnú čiarku",
    )
    left_behind = (
        "stays at {value}, but {twin} had the same price and is now {new}",
        "ostáva {value}, no v {twin} bola rovnaká cena a teraz je {new}",
    )
    not_in_text = (
        "{value} does not occur in the text; correct it, or record why with `printed` and `evidence`",
        "{value} sa v texte nenachádza; opravte údaj alebo uveďte dôvod kľúčmi `printed` a `evidence`",
    )
    inherited_not_in_text = (
        "{value}, as in {parent}, does not occur in the text; give the new figure, or remove what is gone",
        "{value} z {parent} sa v texte nenachádza; zadajte nový údaj alebo sadzbu či pravidlo odstráňte",
    )
    converted = "{value} occurs in the text only as {other}", "{value} je v texte len ako {other}"
    one_text = (
        "is the text of one decision; name one of: {numbers}",
        "je text jedného rozhodnutia; zadajte jedno z: {numbers}",
    )
    not_plain_text = (
        "is a PDF or Word file; save the decision as plain text (.txt) first",
        "je súbor PDF alebo Word; rozhodnutie najprv uložte ako obyčajný text (.txt)",
    )
    no_numbers = (
        "holds no number; a scanned decision needs text recognition (OCR) first",
        "neobsahuje žiadne číslo; naskenované rozhodnutie treba najprv previesť na text (OCR)",
    )
