"""What the `rules` commands say."""

from sadzobnik.domain.basics.messages import Catalogue


class Word(Catalogue):
    yes = "yes", "áno"
    issued_for = "Issued for {period}", "Vydané na obdobie {period}"
    never_in_force = "never in force", "nikdy neplatí"
    extends = "Extends {number}", "Vychádza z {number}"
    amends = "Amends {number}, which returns afterwards", "Dočasne mení {number}, ktoré potom platí ďalej"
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
    corrected = "{key} = {value}; printed: {printed}", "{key} = {value}; v rozhodnutí sa uvádza {printed}"
    supplied = "{key} = {value}; not printed as such", "{key} = {value}; v rozhodnutí sa neuvádza"
    rules = "Rules", "Pravidlá"

    changed_prices = "Changed prices", "Zmenené ceny"
    changed_rules = "Changed rules", "Zmenené pravidlá"
    added = "Added", "Nové sadzby a pravidlá"
    removed = "Removed", "Vypustené sadzby a pravidlá"
    renumbered = "Cited under another number", "Prečíslované ustanovenia"
    was_corrected = (
        "* The rulebook corrects what the decision prints.",
        "* Pravidlá opravujú údaj z rozhodnutia.",
    )
    quotes = "The clauses in the decision's own words", "Ustanovenia v znení rozhodnutia"
    held_against = "Held against the text of: {numbers}.", "Porovnané s textom rozhodnutia: {numbers}."
    same = "No price or rule differs.", "Ceny ani pravidlá sa nelíšia."

    subjects = "Rules for each rate", "Pravidlá podľa sadzieb"
    of_decision = "Decision {number}", "Rozhodnutie {number}"
    inherited = "Inherited; hold it against the decision", "Zdedené údaje; porovnajte ich s rozhodnutím"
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
    word = "one of {allowed}", "jedna z hodnôt {allowed}"
    clause = "a clause, or a list of them", "ustanovenie alebo ich zoznam"
    sadzba = "the name of a rate", "názov sadzby"
    plain_text = "a text", "text"
    wording = "a text, or a table with `en` and `sk`", "text alebo tabuľka s kľúčmi `en` a `sk`"
    day = "a day", "deň"
    breaker = 'a breaker, such as "3x63"', 'istič, napríklad "3x63"'
    row = "a row with these keys", "riadok s týmito kľúčmi"
    list_of = "a list, each {each}", "zoznam, každá položka je {each}"
    table_of = "for each rate or level by name, {each}", "pre každú uvedenú sadzbu alebo úroveň {each}"


class Hint(Catalogue):
    """The comments of a new rulebook."""

    fill = (
        "Put the new decision's figure in place of each {blank}, and its unit if that differs.",
        "Každé {blank} nahraďte údajom z nového rozhodnutia; ak má inú jednotku, prepíšte aj tú.",
    )
    delete = (
        "A line that you delete keeps the figure of {number}.",
        "Ak riadok zmažete, ostane údaj z {number}.",
    )
    number = "such as 0123/2028/E", "napríklad 0123/2028/E"
    extends = "supplies what this file does not say", "odtiaľ sa dedí všetko, čo tu nie je"
    optional = (
        "To use one of these lines, delete its first #.",
        "Ak niektorý z týchto riadkov potrebujete, zmažte jeho prvý znak #.",
    )
    sustava = "if the network is not {sustava}", "ak nejde o sústavu {sustava}"
    operator = "if the operator is not {operator}", "ak prevádzkovateľom nie je {operator}"
    remove = "for a rate that is gone; delete its prices too", "ak sadzba zaniká; zmažte aj jej ceny"
    first_day = "the first day, such as 2028-01-01", "prvý deň platnosti, napríklad 1. 1. 2028"
    last_day = "the last day", "posledný deň platnosti"
    cancels = "if the new decision ends it early", "ak ho nové rozhodnutie predčasne ruší"
    row = (
        "The rows of a table are kept or deleted together.",
        "Riadky tabuľky ponechajte alebo zmažte všetky.",
    )
    was = "{clause}, was {value}", "{clause}, doteraz {value}"


class Column(Catalogue):
    """By the names of the subjects. The first word stands above the rest."""

    rk_bounds = "RK bounds", "hranice RK"
    rk_windows = "RK windows", "zmena RK"
    rk_types = "RK types", "typ RK"
    rk_deadline = "RK deadline", "lehota žiadosti"
    rk_excess = "RK excess", "nad RK"
    mrk_excess = "MRK excess", "nad MRK"
    power_factor = "power factor", "účinník"
    reactive_supply = "reactive supply", "jalová dodávka"
    rate_lock = "rate lock", "zmena sadzby"
    losses = "losses", "straty"


class Legend(Catalogue):
    """By the statuses of a cell."""

    ruled = "has a rule", "má pravidlo"
    exempt = "exempt", "nefakturuje sa"
    meant = "none, as meant", "zámerne bez pravidla"
    usual = "none, as in like rates", "bez pravidla ako podobné sadzby"
    hole = "a hole", "pravidlo chýba"


class Lack(Catalogue):
    """What follows from a hole, by the names of the subjects and prices."""

    rk_bounds = "any RK is accepted, even above the MRK", "prijme sa akákoľvek RK, aj vyššia ako MRK"
    rk_windows = "nothing says when the RK may change", "nie je určené, kedy možno zmeniť RK"
    rk_types = "nothing says when a type of RK may be left", "nie je určené, kedy možno zmeniť typ RK"
    rk_deadline = "a request for an RK has no deadline", "žiadosť o zmenu RK nemá lehotu"
    rk_excess = "a peak above the RK costs nothing", "prekročenie RK sa nefakturuje"
    mrk_excess = "a peak above the MRK has no price", "prekročenie MRK sa nefakturuje"
    power_factor = "a poor power factor costs nothing", "nedodržanie účinníka sa nefakturuje"
    reactive_supply = "reactive supply costs nothing", "jalová dodávka sa nefakturuje"
    rate_lock = "nothing says when the rate may be changed", "nie je určené, kedy možno sadzbu zmeniť"
    losses = "losses cost nothing", "straty sa nefakturujú"
    pristup = "no capacity or fixed fee is billed", "prístup do sústavy sa nefakturuje"
    distribucia = "no energy is billed", "odobratá elektrina sa nefakturuje"
    distribucia_nt = "NT is billed at the price of VT", "NT sa fakturuje za cenu VT"


class Found(Catalogue):
    hole = (
        "{lack}, though like rates have a rule. Add one ({kinds}), or, if that is meant, "
        'no_rule_for = ["{subject}"]',
        "{lack}, hoci podobné sadzby pravidlo majú. Doplňte ho ({kinds}); ak je to zámer, uveďte "
        'pri sadzbe no_rule_for = ["{subject}"]',
    )
    unfinished = (
        '{lack}, as its rules lack {keys}. Add that, or, if it is meant, no_rule_for = ["{subject}"]',
        "{lack}, lebo v pravidlách chýba {keys}. Doplňte to; ak je to zámer, uveďte pri sadzbe "
        'no_rule_for = ["{subject}"]',
    )
    no_price = (
        'has no {key}, so {lack}. Add it, or, if that is meant, no_rule_for = ["{key}"]',
        'chýba cena {key}: {lack}. Doplňte ju; ak je to zámer, uveďte no_rule_for = ["{key}"]',
    )
    other_level = (
        "is {level}, but a rate of this name is for {usual}; correct the level or the name",
        "úroveň je {level}, no sadzba s týmto názvom patrí na {usual}; opravte úroveň alebo názov",
    )
    not_household = (
        "is named like a household's rate, but is billed as a business's; say household = true or false",
        "podľa názvu ide o sadzbu pre domácnosti, no ich pravidlá sa na ňu nevzťahujú; uveďte "
        "household = true alebo false",
    )
    idle_inherited = (
        "some inherited rules apply to no rate any more; add them to `remove`: {keys}",
        "niektoré zdedené pravidlá sa už netýkajú žiadnej sadzby; pridajte ich do `remove`: {keys}",
    )
    has_rule = (
        "names {subject}, but that switches nothing off: {rules} still applies. Narrow it with `except`",
        "uvádza {subject}, no tým sa nič nevypína a naďalej platí {rules}. Sadzbu vylúčite kľúčom `except`",
    )
    idle_rule = (
        'applies to no rate; correct its `applies_to`, or drop it with remove = ["{key}"]',
        "pravidlo sa netýka žiadnej sadzby; opravte `applies_to` alebo ho odstráňte zápisom "
        'remove = ["{key}"]',
    )
    foreign_prices = (
        "this network inherits prices of {operator} ({count}, in {names}). Give its own, and `remove` what "
        'it does not have; if it adopts that operator\'s tariffs, write adopts = "{parent}" in place of '
        "`extends`",
        "sústava dedí ceny prevádzkovateľa {operator} (počet: {count}; {names}). Zadajte vlastné "
        "a nepotrebné sadzby uveďte v `remove`; ak ide o prevzaté tarify, namiesto `extends` "
        'napíšte adopts = "{parent}"',
    )
    foreign_transition = (
        '{said}, which is of another network. State it in this file, or drop it with remove = ["{key}"]',
        '{said}, hoci ide o inú sústavu. Uveďte ju v tomto súbore alebo ju odstráňte: remove = ["{key}"]',
    )
    kept_prices = (
        "keeps prices of {parent} ({count}, in {names})",
        "z {parent} sa dedia ceny (počet: {count}; {names})",
    )
    kept_transition = (
        "keeps the change of {old} to {new} on {day} from {parent}",
        "z {parent} sa dedí zmena sadzby {old} na {new} od {day}",
    )
    kept_rules = (
        "keeps rules of {parent} ({count}) with their limits, deadlines and exemptions",
        "z {parent} sa dedia pravidlá (počet: {count}) aj s hranicami, lehotami a výnimkami",
    )
    kept_operator = (
        "keeps summaries that name {operator}: {clauses}",
        "zdedené zhrnutia spomínajú prevádzkovateľa {operator}: {clauses}",
    )
    kept_day = "keeps the day {day} from {parent}", "z {parent} sa dedí dátum {day}"
    kept_years = (
        "keeps summaries that name a year of {parent}: {clauses}",
        "zdedené zhrnutia spomínajú rok platnosti rozhodnutia {parent}: {clauses}",
    )
    stale_summary = (
        "rate {sadzba} is gone, but inherited summaries still describe it: {clauses}. Rewrite each, as "
        'register."{first}" = "…", or drop it with remove = ["register.{first}"]',
        "sadzba {sadzba} zanikla, no zdedené zhrnutia ju stále opisujú: {clauses}. Prepíšte ich "
        '(register."{first}" = "…") alebo odstráňte (remove = ["register.{first}"])',
    )
    same_operator = (
        "the network is new, but its operator is still {operator}, from {parent}; give `operator`",
        "sústava je nová, no z {parent} dedí prevádzkovateľa {operator}; uveďte kľúč `operator`",
    )
    adopts_lapsed = (
        "{other} is not in force in its own network on {day}; check which tariffs are adopted then",
        "{other} dňa {day} vo svojej sústave neplatí; overte, ktoré tarify sa vtedy preberajú",
    )
    amendment_cut = (
        "the amendment does not apply on {day}; in force then: {other}",
        "dočasná zmena dňa {day} neplatí; platné rozhodnutie: {other}",
    )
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
        "register chýba, preto sa odkazy na ustanovenia nedajú overiť ani použiť v scenároch",
    )
    cancels_unknown = (
        "{number} is not a known decision, so cancelling it has no effect",
        "{number} nie je známe rozhodnutie, preto jeho zrušenie nemá účinok",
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
        "ends before {other} would have; that one does not return, so no decision covers {day}. "
        'If it should, write amends = "{other}" in place of `extends` and `cancels`',
        "rozhodnutie sa končí skôr než {other}, ktoré sa už neobnoví, takže dňa {day} neplatí žiadne. "
        'Ak sa obnoviť má, namiesto `extends` a `cancels` napíšte amends = "{other}"',
    )
    uncovered = (
        "no decision of {sustava} covers {days}",
        "v období {days} neplatí v sústave {sustava} žiadne rozhodnutie",
    )
    far_off = (
        "is {new}, and was {old} in {parent}; check the unit and the decimal point, or give `evidence`",
        "hodnota je {new}, v {parent} bola {old}; skontrolujte jednotku a desatinnú čiarku alebo ju "
        "zdôvodnite kľúčom `evidence`",
    )
    unusual_price = (
        "is {price}, and the shipped decisions have from {low} to {high}; check the unit and the decimal "
        "point, or give `evidence`",
        "cena je {price}, no dodané rozhodnutia uvádzajú {low} až {high}; skontrolujte jednotku a desatinnú "
        "čiarku alebo ju zdôvodnite kľúčom `evidence`",
    )
    swapped = (
        "is {price}, above {other} at {other_price}; check that they are not swapped, or give `evidence`",
        "cena {price} je vyššia ako {other} ({other_price}); overte, či nie sú zamenené, alebo ju zdôvodnite "
        "kľúčom `evidence`",
    )
    overlooked = (
        "stays at {value} from {parent}, though most prices are given anew; state it, even if it is the same",
        "z {parent} sa dedí cena {value}, hoci väčšina cien je zadaná nanovo; uveďte ju, aj keď sa nemení",
    )
    left_behind = (
        "stays at {value}, but {twin} had the same price and is now {new}",
        "cena ostáva {value}, hoci rovnaká cena v {twin} sa mení na {new}",
    )
    not_in_text = (
        "{value} does not occur in the text; correct it, or record why with `printed` and `evidence`",
        "údaj {value} sa v rozhodnutí neuvádza; opravte ho alebo uveďte dôvod kľúčmi `printed` a `evidence`",
    )
    inherited_not_in_text = (
        "{value}, as in {parent}, does not occur in the text; give the new figure, or remove what is gone",
        "údaj {value} z {parent} sa v rozhodnutí neuvádza; zadajte nový alebo sadzbu či pravidlo odstráňte",
    )
    converted = (
        "{value} occurs in the text only as {other}",
        "údaj {value} sa v rozhodnutí uvádza len ako {other}",
    )
    one_text = (
        "is the text of one decision; name one of: {numbers}",
        "text patrí jednému rozhodnutiu; vyberte jedno z týchto: {numbers}",
    )
    other_decision = "the text is that of {number}", "text patrí rozhodnutiu {number}"
    other_day = "is {day}, but the decision says {printed}", "uvádza {day}, no v rozhodnutí je {printed}"
    other_figure = (
        "is {value}, but {clause} has {printed} in its place; correct it, or record why with "
        "`printed` and `evidence`",
        "hodnota je {value}, no ustanovenie {clause} má na jej mieste {printed}; opravte ju alebo "
        "uveďte dôvod kľúčmi `printed` a `evidence`",
    )
    not_in_clause = (
        "{value} does not occur in its clause, {clause}; correct the figure or the clause",
        "údaj {value} sa v ustanovení {clause} neuvádza; opravte údaj alebo ustanovenie",
    )
    perhaps_other = (
        "{clause} seems to have {printed} in its place; check which is right",
        "ustanovenie {clause} má na jeho mieste zrejme {printed}; overte, čo platí",
    )
    unused_figure = (
        "{clause} now has {printed}, which no rule of that clause uses; add it, or settle the clause as "
        "not enforced",
        "ustanovenie {clause} po novom uvádza {printed}, čo nepoužíva žiadne jeho pravidlo; údaj doplňte "
        "alebo ustanovenie uzavrite ako neuplatňované",
    )
    other_unit = (
        "is {value}, but {clause} prints that number in {printed}; correct the unit or convert the figure",
        "je {value}, no ustanovenie {clause} uvádza toto číslo v {printed}; opravte jednotku alebo údaj "
        "prepočítajte",
    )
    two_values = (
        "{clause} has {printed} for it, which would not be billed; give that clause a rule of its own, "
        "or settle it as not enforced",
        "ustanovenie {clause} preň uvádza {printed}, čo by sa nefakturovalo; doplňte preň pravidlo "
        "alebo ho uzavrite ako neuplatnené",
    )
    only_in_clause = (
        "some figures occur in their clause, but their own place in it is not known, so check them and "
        "their units by eye ({count}): {keys}",
        "niektoré údaje sa vo svojom ustanovení našli, no ich presné miesto nie je známe, preto si ich "
        "overte aj s jednotkami ({count}): {keys}",
    )
    only_in_text = (
        "some figures occur in the text, but their clause was not found in it ({count}): {keys}",
        "niektoré údaje sa v texte našli, no ich ustanovenie nie ({count}): {keys}",
    )
    left_out = (
        "{clause} still has a figure for {key}, which the rulebook leaves out",
        "ustanovenie {clause} stále obsahuje údaj pre {key}, ktorý v pravidlách chýba",
    )
    other_clause = (
        "cites {clause}, but the text numbers that clause {printed}",
        "cituje {clause}, no v texte má toto ustanovenie číslo {printed}",
    )
    clause_reworded = (
        "{clause} is worded otherwise than in {like}, and no one has reviewed it; settle it under [[review]]",
        "ustanovenie {clause} má iné znenie ako v {like} a nikto ho neposúdil; uzavrite ho v časti "
        "[[review]]",
    )
    clause_added = (
        "{clause} is not in {like}, and no one has reviewed it; settle it under [[review]]",
        "ustanovenie {clause} v {like} nie je a nikto ho neposúdil; uzavrite ho v časti [[review]]",
    )
    clause_dropped = (
        "{clause} of {like} is not in the text, and no one has reviewed that; settle it under [[review]]",
        "ustanovenie {clause} z {like} v texte nie je a nikto to neposúdil; uzavrite ho v časti [[review]]",
    )
    parent_unread = (
        "the text of {parent} is not beside its rulebook, so the wording was compared with {like}",
        "pri pravidlách {parent} nie je text rozhodnutia, preto sa znenie porovnalo s {like}",
    )
    not_compared = (
        "the text is too unlike that of {parent} to compare their wording; read every inherited rule",
        "text sa od {parent} líši natoľko, že znenie nemožno porovnať; prečítajte si všetky zdedené pravidlá",
    )
